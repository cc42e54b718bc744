import {
  type Call,
  type Expression,
  assign,
  call,
  callStatic,
  constant,
  construct,
  long,
  ref,
} from '../../../src/core/call-script';
import { localeTagged } from '../../generators/locales';
import { zoneNamed } from '../../generators/zones';
import type { Suite } from '../../harness/suite';
import { classes, references } from './steps';

const US = constant('Locale', 'US');
const THAI = construct('Locale', 'th', 'TH');
const JAPANESE = construct('Locale', 'ja', 'JP', 'JP');
const RUSSIAN = localeTagged('ru');

function formatter(pattern: string, locale: Expression = US, zone = 'UTC'): Call[] {
  return [
    assign('f', construct('SimpleDateFormat', pattern, locale)),
    call('f', 'setTimeZone', zoneNamed(zone)),
  ];
}

function format(iso: string): Call {
  return call('f', 'format', construct('Date', long(Date.parse(iso))));
}

function parse(...texts: string[]): Call[] {
  return texts.map((text) => call('f', 'parse', text));
}

const medium = assign('f', callStatic('DateFormat', 'getDateTimeInstance', 2, 2, US));
const strict = call('f', 'setLenient', false);
const zoneId = call(call('f', 'getTimeZone'), 'getID');
const EPOCH = '1970-01-01T00:00:00Z';

const cases: Record<string, Call[]> = {
  'of two rows for one zone, the one at the place last found': [
    assign(
      'f',
      construct('SimpleDateFormat', 'z', construct('DateFormatSymbols', localeTagged('en-GB'))),
    ),
    call('f', 'parse', 'UTC'),
    assign('symbols', call('f', 'getDateFormatSymbols')),
    call('symbols', 'setZoneStrings', {
      array: 'String[]',
      of: ['a', 'b', 'c'].map((name) => ({ array: 'String', of: ['UTC', name, name, name, name] })),
    }),
    call('f', 'setDateFormatSymbols', ref('symbols')),
    format('1970-01-01T00:00:00Z'),
  ],
  'null for a buffer, a number format and a zone': [
    ...formatter(''),
    call('f', 'format', construct('Date', long(0)), null, construct('FieldPosition', 0)),
    ...formatter('MMM'),
    call('f', 'setNumberFormat', null),
    call('f', 'formatToCharacterIterator', construct('Date', long(0))),
    call(
      'f',
      'format',
      construct('Date', long(0)),
      construct('StringBuffer'),
      construct('FieldPosition', 0),
    ),
    call('f', 'format', 5),
    format('1970-01-01T00:00:00Z'),
    assign('f', construct('SimpleDateFormat', ':')),
    call('f', 'setTimeZone', null),
    format('1970-01-01T00:00:00Z'),
    call(call('f', 'getCalendar'), 'setFirstDayOfWeek', 4),
    ...formatter('Y'),
    call('f', 'setCalendar', null),
    call('f', 'parse', ''),
  ],
  "a year past 2^53, through a user's number format": [
    ...formatter('y'),
    call('f', 'setNumberFormat', construct('MarkedNumberFormat')),
    call('f', 'parse', '293142504294967297'),
  ],
  'a failed format leaves what it had written': [
    ...formatter('d MMM'),
    assign('symbols', call('f', 'getDateFormatSymbols')),
    call('symbols', 'setShortMonths', { array: 'String', of: [] }),
    call('f', 'setDateFormatSymbols', ref('symbols')),
    assign('field', construct('FieldPosition', 3)),
    assign('buffer', construct('StringBuffer', '>')),
    call('f', 'format', construct('Date', long(0)), ref('buffer'), ref('field')),
    call('buffer', 'toString'),
    call('field', 'toString'),
  ],
  'the default pattern of the root with an extension': [
    '',
    '-u-rg-thzzzz',
    '-u-rg-dezzzz',
    '-u-ca-buddhist',
    '-u-ca-japanese',
    '-x-a',
    '-US',
  ].flatMap((rest) => [
    callStatic('Locale', 'setDefault', localeTagged(`und${rest}`)),
    call(construct('SimpleDateFormat'), 'toPattern'),
  ]),
  'the default pattern of a language that no tag can hold': [
    callStatic('Locale', 'setDefault', construct('Locale', 'en_US')),
    call(construct('SimpleDateFormat'), 'toPattern'),
    call(callStatic('DateFormat', 'getInstance'), 'toPattern'),
  ],
  'quoted literals': [
    ...formatter("d.' of 'MMM"),
    format('2015-02-14T00:00:00Z'),
    ...formatter("yyyy-MM-dd'T'HH:mm:ss.SSS'Z' h 'o''clock'", US, 'Europe/Berlin'),
    format('2015-02-14T00:00:00Z'),
  ],
  'illegal letters and counts': ['h:mm A', 'cccc', 'XXXX', 'XXXXb', "XXXX'", "'open"].map(
    (pattern) => construct('SimpleDateFormat', pattern),
  ),
  'yyyyy, F and W': [...formatter('yyyyy F W'), format('2000-01-09T00:00:00Z')],
  'five letters are the full name': [...formatter('MMMMM EEEEE'), format('2024-12-09T00:00:00Z')],
  'an ISO round trip ignores the default zone': [
    callStatic('TimeZone', 'setDefault', zoneNamed('Australia/Sydney')),
    ...formatter("yyyy-MM-dd'T'HH:mm:ss.SSSXXX"),
    assign('text', format('2016-04-02T23:18:00Z')),
    call('f', 'parse', ref('text')),
  ],
  'z refuses an offset with a colon': [
    ...formatter("yyyy-MM-dd'T'HH:mm:ssz"),
    ...parse('2018-01-02T03:04:05+01:00'),
  ],
  'the comma that came after Java 8': [
    medium,
    format(EPOCH),
    ...parse('Jan 1, 1970 12:00:00 AM'),
    assign('f', callStatic('DateFormat', 'getDateTimeInstance', 0, 0, US)),
    format(EPOCH),
  ],
  'U+202F before AM': [
    medium,
    format('2024-06-03T08:11:02Z'),
    ...parse('Jun 3, 2024, 8:11:02 AM', 'Jun 3, 2024, 8:11:02\u202fAM'),
    strict,
    ...parse('Jun 3, 2024, 8:11:02 AM'),
  ],
  'X and Y': [...formatter('YYYY X XX XXX', US, 'Asia/Kolkata'), format(EPOCH)],
  'zzz in GMT': [...formatter('zzz', US, 'GMT'), format(EPOCH)],
  'kk at midnight': [...formatter('kk:mm HH:mm'), format('1970-01-01T00:30:00Z')],
  'a time in a gap': [
    ...formatter("yyyyMMdd'T'HHmmss", US, 'Asia/Jerusalem'),
    call('f', 'format', call('f', 'parse', '20160325T020000')),
    strict,
    ...parse('20160325T020000'),
  ],
  'no local mean time before 1900': [
    ...formatter('yyyy-MM-dd', US, 'Europe/Berlin'),
    ...parse('1890-01-01'),
  ],
  'the start of Meiji': [...formatter('GGGGy-M-d', JAPANESE), format('1869-10-11T00:00:00Z')],
  'Thailand counts Buddhist years': [
    ...formatter('yyyy-MM-dd', THAI),
    format('2020-09-04T00:00:00Z'),
    ...parse('2020-09-04'),
    format('1580-01-01T00:00:00Z'),
  ],
  'the first year of an era, and a missing year': [
    ...formatter('GGGGyyyy', JAPANESE),
    format('1989-05-01T00:00:00Z'),
    ...parse('平成元', '平成1', '平成x', '平成'),
  ],
  'a month alone takes another form': ['MMMM', 'MMMM d', 'LLLL d'].flatMap((pattern) => [
    ...formatter(pattern, RUSSIAN),
    format(EPOCH),
    ...parse('январь 1', 'января 1'),
  ]),
  'a parsed zone name replaces the zone': [
    ...formatter('z!', US, 'Asia/Kolkata'),
    ...['IST!', 'PST?', 'IST!', 'GMT!', ' GMT!', 'BST!'].flatMap((text) => [
      ...parse(text),
      zoneId,
    ]),
  ],
  'numbers are read by a DecimalFormat': [
    ...formatter('d'),
    ...parse(
      '1E2',
      '1e2',
      '-1',
      '+1',
      'NaN',
      '∞',
      '٣',
      '4294967297',
      '99999999999999999999',
      '1.5',
    ),
  ],
  'blanks count toward the width of abutting fields': [
    ...formatter('HHmm'),
    ...parse('123', ' 1234', '1', '-123'),
  ],
  'a weekday past Sunday in a week date': [
    ...formatter('Y w u'),
    ...parse('2020 3 9', '2020 3 0', '2020 3 -9'),
    strict,
    ...parse('2020 3 9'),
  ],
  'a trailing minus that is also the separator': [
    ...formatter('d-M'),
    call('f', 'setNumberFormat', construct('DecimalFormat', '0;0-')),
    ...parse('5-2', '5--2', '5-2-'),
  ],
  'formatting changes what equals compares': [
    ...formatter('SSS'),
    assign('copy', call('f', 'clone')),
    format(EPOCH),
    call('f', 'equals', ref('copy')),
  ],
  'the first zero digit outlives its number format': [
    ...formatter('dd ddd'),
    format(EPOCH),
    call(
      'f',
      'setNumberFormat',
      callStatic('NumberFormat', 'getInstance', localeTagged('th-TH-u-nu-thai')),
    ),
    format(EPOCH),
  ],
  'a number format that moves before it fails': [
    ...formatter('m'),
    call('f', 'setNumberFormat', construct('MarkedNumberFormat')),
    ...parse('#x'),
  ],
  'the factories let -u-rg choose the calendar': [
    assign('f', callStatic('DateFormat', 'getDateInstance', 3, localeTagged('th-TH-u-rg-uszzzz'))),
    format(EPOCH),
    ...formatter('y', localeTagged('th-TH-u-rg-uszzzz')),
    format(EPOCH),
  ],
  'a locale whose numbers have a prefix': [
    ...formatter('SSS', localeTagged('az-u-nu-arab')),
    assign('text', format(EPOCH)),
    call('f', 'parse', ref('text')),
    ...parse('1'),
  ],
  'a negative start': [
    ...formatter('d'),
    ...['1', '日'].map((text) => call('f', 'parse', text, construct('ParsePosition', -1))),
  ],
  'a variant in the private use stays there until build': [
    assign('b', call(construct('Locale.Builder'), 'setLanguageTag', 'ru-x-lvariant-4')),
    call('b', 'build'),
    call(call('b', 'clearExtensions'), 'build'),
  ],
  'lists of locales and codes': [
    ...['Locale', 'DateFormat', 'DateFormatSymbols'].map((type) =>
      callStatic('Texts', 'digest', callStatic(type, 'getAvailableLocales')),
    ),
    callStatic('Locale', 'getISOLanguages'),
    callStatic('Locale', 'getISOCountries'),
    ...['PART1_ALPHA2', 'PART1_ALPHA3', 'PART3'].map((name) =>
      callStatic('Locale', 'getISOCountries', constant('Locale.IsoCountryCode', name)),
    ),
    callStatic('Locale.Category', 'values'),
    ...['FORMAT', 'format', null].map((name) => callStatic('Locale.Category', 'valueOf', name)),
  ],
};

export const suites: Suite[] = [
  { name: 'date-formats/cases', references, classes, cases },
  {
    name: 'date-formats/cases-since-21',
    references: ['jdk25'],
    cases: {
      'a tag that starts with lvariant keeps its case': [
        callStatic('Locale', 'caseFoldLanguageTag', 'lvariant-attr-U-ca'),
      ],
    },
  },
];
