import {
  type Call,
  type Expression,
  assign,
  call,
  callStatic,
  constant,
  construct,
  ref,
} from '../../../src/core/call-script';
import { baseLocaleName, enumConstant, uLocale } from '../../generators/icu-formats';
import type { Random } from '../../harness/random';
import type { Suite, World } from '../../harness/suite';
import { icuStepsClass } from '../../subclasses/icu-format-subclasses';

const words = (text: string): string[] => text.split(' ');
const LANGUAGES = words(
  'en ja zh sr iw in sh no nb und root eng deu tl mo art sgn hy aa xx x i e1 EN cmn __proto__',
);
const SCRIPTS = words('Latn Hant hans Cyrl Arab Zzzz Qaai');
const REGIONS = words('US jp TW 419 USA 840 YU SU DD ZZ NO 001 TH IL');
const VARIANTS = words(
  'POSIX posix JP NY 1996 fonipa lojban heploc hepburn TRADITIONAL a REVISED arevela',
);
const KEYS = words(
  'calendar ca CA numbers nu timezone tz rg sd colnumeric kn collation attribute va x t u zz abc hours',
);
const VALUES = words(
  'japanese Gregorian gregory islamicc thai Asia/Tokyo asia/kolkata jptyo gbzzzz cn11 yes true posix phonebook ab a-b foo h23',
);
const TAGS = words(
  'i-klingon zh-min-nan x-foo en-GB-oed art-lojban zh-yue-HK en-x-lvariant-Foo en-a-bc-u-foo-nu-thai-x-y en-u en--US',
);

function subtags(random: Random): string[] {
  const maybe = (chance: number, choices: string[]): string[] =>
    random.chance(chance) ? [random.pick(choices)] : [];
  return [
    random.pick(LANGUAGES),
    ...maybe(0.3, SCRIPTS),
    ...maybe(0.6, REGIONS),
    ...maybe(0.25, VARIANTS),
    ...maybe(0.05, VARIANTS),
  ];
}

function tag(random: Random): string {
  if (random.chance(0.1)) return random.pick(TAGS);
  const keywords = random.repeat(0, 2, () =>
    random.pick(
      words('ca-japanese ca-gregory nu-thai tz-jptyo kn va-posix rg-gbzzzz hc-h23 zz-abc'),
    ),
  );
  return [...subtags(random), ...(keywords.length > 0 ? ['u', ...keywords] : [])].join('-');
}

function name(random: Random, world: World): string {
  const base = random.weighted([
    [4, () => baseLocaleName(random, world)],
    [5, () => subtags(random).join(random.pick(['_', '_', '_', '-']))],
    [1, () => tag(random)],
    [0.5, () => subtags(random).join('_') + random.pick(['_', '.utf8', '@euro', '__X', ' '])],
    [0.2, () => ''],
  ]);
  const keywords = random.repeat(0, 2, () => `${random.pick(KEYS)}=${random.pick(VALUES)}`);
  return random.chance(0.5) || keywords.length === 0
    ? base
    : `${base}@${keywords.join(random.pick([';', ';', ' ; ']))}`;
}

const PARTS = words(
  'getLanguage getScript getCountry getVariant getName getBaseName getFallback getISO3Language getISO3Country',
);
const GETTERS = words(
  'toLanguageTag toLocale hashCode clone isRightToLeft getCharacterOrientation getLineOrientation getExtensionKeys getUnicodeLocaleAttributes getUnicodeLocaleKeys',
);
const DISPLAYS = words(
  'Language LanguageWithDialect Script ScriptInContext Country Variant Name NameWithDialect',
);

function step(random: Random, world: World): Call {
  const shared = (method: string, ...args: Expression[]): Call =>
    callStatic('icu.ULocale', method, ...args);
  const orNull = (choices: string[]): string | null =>
    random.chance(0.1) ? random.pick([null, '']) : random.pick(choices);
  const reader = (): Expression => uLocale(random.chance(0.03) ? '' : random.pick(world.locales));
  const category = (): Expression => enumConstant(random, 'ULocale.Category', 'DISPLAY FORMAT');
  return random.weighted<Call>([
    [6, () => call('u', random.pick([...PARTS, ...GETTERS]))],
    [
      2,
      () => shared(random.pick([...PARTS, 'canonicalize', 'createCanonical']), name(random, world)),
    ],
    [
      3,
      () =>
        shared(random.pick(['addLikelySubtags', 'minimizeSubtags', 'createCanonical']), ref('u')),
    ],
    [
      0.5,
      () =>
        shared(
          'minimizeSubtags',
          ref('u'),
          enumConstant(random, 'ULocale.Minimize', 'FAVOR_SCRIPT FAVOR_REGION'),
        ),
    ],
    [0.5, () => shared('getRegionForSupplementalData', ref('u'), random.chance(0.5))],
    [0.5, () => callStatic('IcuSteps', 'keywords', ref('u'))],
    [1, () => call('u', 'getKeywordValue', orNull(KEYS))],
    [1, () => assign('u', call('u', 'setKeywordValue', orNull(KEYS), orNull(VALUES)))],
    [0.3, () => shared('setKeywordValue', name(random, world), orNull(KEYS), orNull(VALUES))],
    [0.3, () => shared('getKeywordValue', name(random, world), random.pick(KEYS))],
    [
      2,
      () =>
        call('u', `getDisplay${random.pick(DISPLAYS)}`, ...(random.chance(0.2) ? [] : [reader()])),
    ],
    [
      0.5,
      () =>
        shared(
          `getDisplay${random.pick(DISPLAYS)}`,
          name(random, world),
          random.chance(0.5) ? reader() : 'de',
        ),
    ],
    [0.3, () => shared('getDisplayKeyword', random.pick(KEYS), reader())],
    [0.5, () => call('u', 'getDisplayKeywordValue', random.pick(KEYS), reader())],
    [0.5, () => call('u', 'getExtension', { char: random.pick([...'uxtaU1!']) })],
    [0.5, () => call('u', 'getUnicodeLocaleType', random.pick(KEYS))],
    [1, () => call('u', random.pick(['equals', 'compareTo']), uLocale(name(random, world)))],
    [0.5, () => shared(random.pick(['toUnicodeLocaleKey', 'toLegacyKey']), random.pick(KEYS))],
    [
      0.5,
      () =>
        shared(
          random.pick(['toUnicodeLocaleType', 'toLegacyType']),
          random.pick(KEYS),
          random.pick(VALUES),
        ),
    ],
    [
      1,
      () =>
        call(
          construct('icu.DateFormatSymbols', ref('u')),
          'getLocale',
          constant('icu.ULocale', 'VALID_LOCALE'),
        ),
    ],
    [0.5, () => shared('getDefault', ...(random.chance(0.5) ? [] : [category()]))],
    [0.2, () => callStatic('Locale', 'getDefault')],
  ]);
}

function built(random: Random, world: World): Call[] {
  const changes = random.repeat(1, 5, () =>
    random.weighted([
      [1, () => call('b', 'setLocale', uLocale(name(random, world)))],
      [1, () => call('b', 'setLanguageTag', tag(random))],
      [2, () => call('b', 'setLanguage', random.pick(LANGUAGES))],
      [1, () => call('b', 'setScript', random.pick([...SCRIPTS, 'x', '']))],
      [1, () => call('b', 'setRegion', random.pick([...REGIONS, null]))],
      [1, () => call('b', 'setVariant', random.pick(VARIANTS))],
      [
        1,
        () =>
          call(
            'b',
            'setExtension',
            { char: random.pick([...'uxa!']) },
            random.pick(['ca-roc', 'abc', 'a', null]),
          ),
      ],
      [
        2,
        () =>
          call(
            'b',
            'setUnicodeLocaleKeyword',
            random.pick(KEYS),
            random.pick([...VALUES, '', null]),
          ),
      ],
      [
        1,
        () =>
          call(
            'b',
            `${random.pick(['add', 'remove'])}UnicodeLocaleAttribute`,
            random.pick(['foo', 'a', null]),
          ),
      ],
      [0.5, () => call('b', random.pick(['clear', 'clearExtensions']))],
    ]),
  );
  return [
    assign('b', construct('icu.ULocale.Builder')),
    ...changes,
    assign('u', call('b', 'build')),
  ];
}

/** ICU's caches outlive a change of default, so only what goes by the default's name is read. */
function defaults(random: Random, world: World): Call[] {
  const category = (): Expression[] =>
    random.chance(0.5) ? [] : [enumConstant(random, 'ULocale.Category', 'DISPLAY FORMAT')];
  return random.repeat(2, 6, () =>
    random.weighted([
      [
        2,
        () =>
          callStatic(
            'icu.ULocale',
            'setDefault',
            ...category(),
            uLocale(baseLocaleName(random, world) + random.pick(['', '@calendar=roc'])),
          ),
      ],
      [
        1,
        () =>
          callStatic(
            'Locale',
            'setDefault',
            constant('Locale', random.pick(['JAPAN', 'US', 'GERMAN'])),
          ),
      ],
      [3, () => callStatic('icu.ULocale', 'getDefault', ...category())],
      [1, () => callStatic('Locale', 'getDefault')],
    ]),
  );
}

export const suites: Suite[] = [
  {
    name: 'icu-text/locales',
    references: ['icu'],
    classes: [icuStepsClass],
    weight: 0.4,
    generate(random, world) {
      if (random.chance(0.05)) return defaults(random, world);
      const part = (choices: string[]): string | null => random.pick([...choices, '', null]);
      const start = random.weighted<Call[]>([
        [6, () => [assign('u', uLocale(name(random, world)))]],
        [2, () => [assign('u', callStatic('icu.ULocale', 'forLanguageTag', tag(random)))]],
        [
          1,
          () => [
            assign(
              'u',
              callStatic(
                'icu.ULocale',
                'forLocale',
                callStatic('Locale', 'forLanguageTag', tag(random)),
              ),
            ),
          ],
        ],
        [
          1,
          () => [
            assign(
              'u',
              construct(
                'icu.ULocale',
                part(LANGUAGES),
                part(REGIONS),
                ...random.repeat(0, 1, () => part(VARIANTS)),
              ),
            ),
          ],
        ],
        [1, () => built(random, world)],
      ]);
      return [...start, ...random.repeat(2, 8, () => step(random, world))];
    },
  },
];
