import {
  type Call,
  type Expression,
  assign,
  call,
  callStatic,
  constant,
  construct,
  long,
} from '../../../src/core/call-script';
import { icuZone, uLocale } from '../../generators/icu-formats';
import type { Suite } from '../../harness/suite';

const at = (iso: string): Expression => construct('Date', long(Date.parse(iso)));
const MAY_DAY = at('2019-05-01T12:05:45.678Z');

function format(pattern: string, locale: string = 'en_US'): Call {
  return construct('icu.SimpleDateFormat', pattern, uLocale(locale));
}

function styled(dateStyle: number, timeStyle: number, locale: string): Call {
  return callStatic('icu.DateFormat', 'getDateTimeInstance', dateStyle, timeStyle, uLocale(locale));
}

function parses(pattern: string, locale: string, ...texts: string[]): Call[] {
  return texts.map((text) => call(format(pattern, locale), 'parse', text));
}

function best(locale: string, ...skeletons: string[]): Call[] {
  const generator = callStatic('icu.DateTimePatternGenerator', 'getInstance', uLocale(locale));
  return skeletons.map((skeleton) => call(generator, 'getBestPattern', skeleton));
}

const JAPANESE = 'ja_JP@calendar=japanese';
const HEBREW = 'en_US@calendar=hebrew';

const cases: Record<string, Call[]> = {
  'the example in the docs': [
    assign('f', callStatic('icu.DateFormat', 'getDateInstance', 1, uLocale(JAPANESE))),
    call('f', 'setTimeZone', icuZone('Asia/Tokyo')),
    call('f', 'format', construct('Date', long(1556668800000))),
    call('f', 'parse', '平成31年4月30日'),
    ...best('de_DE', 'yMMMd'),
  ],
  'gannen comes and goes with 年': [
    assign('f', format('Gy年', JAPANESE)),
    ...['Gy年', 'Gy/M', "Gy'年'"].flatMap((pattern) => [
      call('f', 'applyPattern', pattern),
      call('f', 'format', MAY_DAY),
    ]),
    ...parses(
      'Gy年M月d日',
      JAPANESE,
      '令和元年5月1日',
      '令和1年5月1日',
      '平成三十一年4月30日',
      '平成32年1月1日',
      '令和年5月1日',
    ),
  ],
  'letters that the JDK reads otherwise': [
    call(format('u MMMMM EEEEE GGGGG S cccc kk'), 'format', MAY_DAY),
  ],
  'a bad letter fails only in format': [
    assign('f', format('y i')),
    call('f', 'format', MAY_DAY),
    call('f', 'parse', '2019 1'),
  ],
  'widths that mean nothing': [call(format('OO vv VVVVV XXXXXX l'), 'format', MAY_DAY)],
  'setCalendar keeps the names': [
    assign('f', format('G y')),
    call('f', 'setCalendar', construct('icu.JapaneseCalendar')),
    call('f', 'format', MAY_DAY),
  ],
  'Adar II is read as a fourteenth month': parses('d MMMM y', HEBREW, '18 Adar II 5776'),
  'a Hebrew month waits for the next year parsed': [
    ...parses('M', HEBREW, '7'),
    ...parses('M/y', 'en_US', '1/2019', '1/2019'),
  ],
  'a used pattern outlives applyLocalizedPattern': [
    assign('f', format('y')),
    call('f', 'format', MAY_DAY),
    call('f', 'applyLocalizedPattern', 'M'),
    call('f', 'toPattern'),
    call('f', 'format', MAY_DAY),
  ],
  'a clone shares its attributes': [
    assign('f', format('y')),
    call(call('f', 'clone'), 'setLenient', false),
    call('f', 'isLenient'),
    call('f', 'isCalendarLenient'),
  ],
  'abutting fields': [
    ...parses('HHmm', 'en_US', '0', '', '1 9', '12345', '1x'),
    ...parses('dHx', 'en_US', '1712+00'),
    ...parses('hkkB', 'en_US', '416in the afternoon'),
  ],
  'strict fields need their full width': [
    assign('f', format('y-MM-dd')),
    call('f', 'setCalendarLenient', false),
    call('f', 'parse', '2019-5-01'),
    call('f', 'parse', '2019-05-1'),
  ],
  'any space matches any other': parses(
    'h:mm\u202fa',
    'en_US',
    '8:11 AM',
    '8:11\u00a0AM',
    '\u00a08:11AM',
  ),
  'quarters try names before numbers': parses('QQQ y', 'en_US', '2 2019', '22 2019', '7 2019'),
  'the longer of two month names wins': ['MMM', 'MMMM', 'MMMMM', 'LLL'].flatMap((pattern) => [
    ...parses(pattern, 'cv', 'ҫур.', 'ҫурла'),
    ...parses(pattern, 'cv@calendar=chinese', 'M01', 'M01bis'),
    assign('f', format(pattern, 'cv')),
    call(
      'f',
      'setBooleanAttribute',
      constant('icu.DateFormat.BooleanAttribute', 'PARSE_MULTIPLE_PATTERNS_FOR_MATCH'),
      false,
    ),
    call('f', 'parse', 'ҫур.'),
    call('f', 'parse', 'ҫурла'),
  ]),
  'a daylight name takes the next saving within thirty years': parses(
    'y-MM-dd zzzz',
    'en_US',
    ...['0101-01-01', '1940-01-01', '1960-01-01', '1985-03-20', '1985-10-01'].map(
      (day) => `${day} Lord Howe Daylight Time`,
    ),
  ),
  'more digits than a double holds': [
    call(
      construct('icu.SimpleDateFormat', 'S', 'thai', uLocale('en')),
      'parse',
      '19678901234567890123',
    ),
  ],
  'the region of rg is not put in capitals': [
    'usca',
    'USCA',
    'US',
    'us',
    'U',
    'uszzzz',
    'GBzzzz',
  ].flatMap((region) => best(`en_NZ_V4@rg=${region}`, 'j')),
  'offsets in odd forms': parses('z', 'en_US', 'UTC', 'GMT-x', '+5:30', '+24', 'GMT+130', 'PDT'),
  'an override for one field after one for all': [
    construct('icu.SimpleDateFormat', 'y', 'thai;y=roman', uLocale('en')),
  ],
  'an inherited time style is made from skeletons': [
    'de_LI_V1@calendar=iso8601',
    'en_US_V2@hours=h23',
    'en_US_V3@rg=uszzzz',
    'xx',
  ].map((locale) => call(styled(-1, 2, locale), 'toPattern')),
  'skeletons that ICU4J 72 gets wrong': [...best('en_US', 'yw', 'MMMMW'), ...best('cs', 'C')],
  'relative styles join without "at"': [
    call(styled(128, 1, 'en_US'), 'format', MAY_DAY),
    call(styled(128, 1, 'en_US'), 'parse', 'today'),
  ],
  'narrow day periods have no fallback': [
    call(format('BBBBB B', 'gsw'), 'format', at('1970-01-01T00:00:00Z')),
  ],
  'a month in numerals is not capitalized as a name': ['M', 'MMMMMM'].flatMap((pattern) => [
    assign('f', construct('icu.SimpleDateFormat', pattern, 'greklow', uLocale('es'))),
    call('f', 'setContext', constant('icu.DisplayContext', 'CAPITALIZATION_FOR_STANDALONE')),
    call('f', 'format', MAY_DAY),
  ]),
  'capitalization rules are not inherited one by one': [
    assign('f', format('E', 'pt_AO')),
    call('f', 'setContext', constant('icu.DisplayContext', 'CAPITALIZATION_FOR_UI_LIST_OR_MENU')),
    call('f', 'format', MAY_DAY),
  ],
  'locale names in odd forms': [
    'ja_JP_JP',
    'de@euro',
    'x_ab_cd',
    '__proto__',
    'en@a=b;;c=d',
    'sh_YU',
    'und_Hant',
  ].flatMap((name) => [
    assign('u', uLocale(name)),
    ...['toLanguageTag', 'getFallback', 'getDisplayName'].map((method) => call('u', method)),
    ...['addLikelySubtags', 'minimizeSubtags', 'createCanonical'].map((method) =>
      callStatic('icu.ULocale', method, uLocale(name)),
    ),
  ]),
  "parentheses in a language's name": ['nb', 'nb_NO', 'zh_Hans_RS'].flatMap((name) =>
    ['getDisplayName', 'getDisplayNameWithDialect', 'getDisplayLanguage'].map((method) =>
      callStatic('icu.ULocale', method, name, 'de'),
    ),
  ),
  'a language that became a language and a script': ['pa', 'root'].map((reader) =>
    callStatic('icu.ULocale', 'getDisplayLanguage', 'sh', reader),
  ),
  'old tags and names with more to them': [
    callStatic('icu.ULocale', 'forLanguageTag', 'art-lojban-u-hc-h23'),
    callStatic('icu.ULocale', 'canonicalize', 'nb_001_NY'),
    ...['i_', 'i_@a=b'].map((name) => callStatic('icu.ULocale', 'canonicalize', name)),
    call(uLocale('fr@sd=ab'), 'getUnicodeLocaleKeys'),
    callStatic('icu.ULocale', 'minimizeSubtags', uLocale('__proto__-Arab-u-hc-h23')),
  ],
  'an extended language after a long one': [
    callStatic('icu.ULocale', 'forLanguageTag', 'abcd-usa-hepburn'),
    call(construct('icu.ULocale.Builder'), 'setLanguageTag', 'abcd-usa'),
  ],
  'the default pattern is not made from skeletons': [
    callStatic('icu.ULocale', 'setDefault', uLocale('en_NL@calendar=japanese')),
    call(construct('icu.SimpleDateFormat'), 'toPattern'),
    callStatic('icu.ULocale', 'setDefault', uLocale('he@calendar=hebrew')),
    construct('icu.SimpleDateFormat'),
  ],
  'the lists of locales and codes': [
    ...['getAvailableLocales', 'getISOCountries', 'getISOLanguages'].map((method) =>
      callStatic('icu.ULocale', method),
    ),
    callStatic(
      'icu.ULocale',
      'getAvailableLocalesByType',
      constant('icu.ULocale.AvailableType', 'ONLY_LEGACY_ALIASES'),
    ),
    callStatic('icu.DateFormat', 'getAvailableLocales'),
  ],
  'fields and contexts': [
    ...Array.from({ length: 25 }, (_, field) =>
      callStatic('icu.DateFormat.Field', 'ofCalendarField', field - 1),
    ),
    ...['DIALECT_NAMES', 'CAPITALIZATION_FOR_STANDALONE', 'LENGTH_FULL', 'NO_SUBSTITUTE'].flatMap(
      (name) =>
        ['type', 'value'].map((method) => call(constant('icu.DisplayContext', name), method)),
    ),
    ...['DATE', 'TIME', 'ZONE'].map((kind) => constant('icu.DateFormat', `${kind}_SKELETONS`)),
  ],
};

export const suites: Suite[] = [{ name: 'icu-text/cases', references: ['icu'], cases }];
