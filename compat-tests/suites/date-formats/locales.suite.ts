import {
  type Call,
  type Expression,
  assign,
  call,
  callStatic,
  constant,
  construct,
  double,
  long,
  ref,
} from '../../../src/core/call-script';
import { locale, localeTag } from '../../generators/locales';
import type { Random } from '../../harness/random';
import type { Suite, World } from '../../harness/suite';
import { references } from './steps';

const words = (text: string): string[] => text.split(' ');

const SUBTAGS = words(
  'en EN de ja th no nn zh iw he in id ji und UND yue cmn abcd Latn hANT US jp JP TH NO NY 419 12 POSIX ' +
    '1996 valencia u U x X t a 1 ca nu japanese thai attr lvariant LVARIANT toolongsubtag é _ __proto__ ',
);
const LEGACY_TAGS = words(
  'i-klingon I-Default zh-min-nan zh-min no-bok no-nyn en-GB-oed sgn-BE-FR art-lojban cel-gaulish i-enochian i-mingo zh-xiang',
);
const CONSTANTS = words(
  'ROOT ENGLISH FRENCH GERMAN ITALIAN JAPANESE KOREAN CHINESE SIMPLIFIED_CHINESE TRADITIONAL_CHINESE FRANCE GERMANY ITALY JAPAN KOREA UK US CANADA CANADA_FRENCH CHINA PRC TAIWAN',
);
const GETTERS = words(
  'getLanguage getScript getCountry getVariant hasExtensions stripExtensions getExtensionKeys getUnicodeLocaleAttributes getUnicodeLocaleKeys toLanguageTag toLanguageTag getISO3Language getISO3Country clone hashCode',
);

function subtags(random: Random, most: number, separators = '-'): string {
  return random.repeat(1, most, () => random.pick(SUBTAGS)).join(random.pick([...separators]));
}

function anyTag(random: Random, world: World): string {
  return random.weighted([
    [3, () => subtags(random, 6)],
    [
      4,
      () =>
        `${localeTag(random, world)}-${random.pick(['', 'u-', 'x-', 'x-lvariant-'])}${subtags(random, 5)}`,
    ],
    [2, () => localeTag(random, world)],
    [0.5, () => random.pick(LEGACY_TAGS)],
  ]);
}

function anyLocale(random: Random, world: World): Expression & Call {
  const special = random.pick([
    ['ja', 'JP', 'JP'],
    ['th', 'th', 'TH'],
    ['no', 'NO', 'NY'],
    ['en', 'US', subtags(random, 3, '_')],
  ]);
  const parts = random.chance(0.3)
    ? special
    : random.repeat(1, 3, () => (random.chance(0.02) ? null : random.pick(SUBTAGS)));
  return random.weighted([
    [5, () => callStatic('Locale', 'forLanguageTag', anyTag(random, world))],
    [
      3,
      () =>
        world.reference === 'jdk25' && random.chance(0.5)
          ? callStatic('Locale', 'of', ...parts)
          : construct('Locale', ...parts),
    ],
    [1, () => constant('Locale', random.pick(CONSTANTS))],
  ]);
}

function localeRead(random: Random, world: World): Call {
  const category = random.pick([
    [],
    ...words('FORMAT DISPLAY').map((name) => [constant('Locale.Category', name)]),
  ]);
  return random.weighted([
    [12, () => call('l', random.pick(GETTERS))],
    [1, () => call('l', 'getExtension', { char: random.pick([...'uUxta1-é']) })],
    [1, () => call('l', 'getUnicodeLocaleType', random.pick(['ca', 'NU', 'tz', 'c', 'abc', null]))],
    [
      1,
      () =>
        call(
          'l',
          'equals',
          random.pick([
            anyLocale(random, world),
            callStatic('Locale', 'forLanguageTag', call('l', 'toLanguageTag')),
          ]),
        ),
    ],
    [
      1,
      () => callStatic('Locale', 'setDefault', ...category, random.chance(0.9) ? ref('l') : null),
    ],
    [2, () => callStatic('Locale', 'getDefault', ...category)],
    [
      world.reference === 'jdk25' ? 1 : 0,
      () => callStatic('Locale', 'caseFoldLanguageTag', anyTag(random, world)),
    ],
  ]);
}

function builderStep(random: Random, world: World): Call {
  const text = (most: number): string | null =>
    random.chance(0.05) ? null : subtags(random, most, '--_');
  return random.weighted([
    [2, () => call('b', 'setLocale', anyLocale(random, world))],
    [
      2,
      () =>
        call(
          'b',
          'setLanguageTag',
          random.chance(0.05) ? random.pick([null, '']) : anyTag(random, world),
        ),
    ],
    [4, () => call('b', random.pick(words('setLanguage setScript setRegion')), text(1))],
    [1, () => call('b', 'setVariant', text(2))],
    [3, () => call('b', 'setExtension', { char: random.pick([...'uuUxXta1-']) }, text(4))],
    [2, () => call('b', 'setUnicodeLocaleKeyword', random.pick(['ca', 'NU', 'c', null]), text(2))],
    [
      2,
      () =>
        call(
          'b',
          `${random.pick(['add', 'remove'])}UnicodeLocaleAttribute`,
          random.pick(['attr', 'THAI', text(1)]),
        ),
    ],
    [0.5, () => call('b', random.pick(['clear', 'clearExtensions']))],
  ]);
}

function bufferStep(random: Random, world: World): Call {
  const index = (): number => random.int(-1, 8);
  const text = (): string | null => random.pick(['', 'a', 'bc', '😀', 'hello', null]);
  const characters = { array: 'char', of: [...'hello'].map((char) => ({ char })) };
  const value = random.pick([
    characters,
    text() ?? 'x',
    { char: 'c' },
    -7,
    long(2n ** 60n),
    true,
    double(random.pick([1.5, 1e-5, 1e21, NaN])),
    ref('s'),
  ]);
  return random.pick([
    call('s', 'append', value),
    call('s', 'append', random.pick(['hello', characters]), index(), index()),
    call('s', 'insert', index(), 'hello', index(), index()),
    ...(world.reference === 'jdk25'
      ? [call('s', 'repeat', random.pick(['ab', 65, -1]), index())]
      : []),
    call('s', 'appendCodePoint', random.pick([65, 0x1f600, -1, 0x110000])),
    call('s', 'insert', index(), text() ?? 5),
    call('s', 'replace', index(), index(), text()),
    call('s', random.pick(words('delete substring subSequence')), index(), index()),
    call('s', random.pick(words('charAt deleteCharAt codePointAt setLength substring')), index()),
    call('s', 'setCharAt', index(), { char: 'z' }),
    call('s', random.pick(['indexOf', 'lastIndexOf']), text(), ...random.repeat(0, 1, index)),
    call('s', random.pick(words('reverse length isEmpty toString'))),
    call('s', random.pick(['compareTo', 'equals']), ref('t')),
  ]);
}

export const suites: Suite[] = [
  {
    name: 'date-formats/locale',
    references,
    weight: 0.3,
    generate: (random, world) => [
      assign('l', anyLocale(random, world)),
      ...random.repeat(2, 6, () => localeRead(random, world)),
    ],
  },
  {
    name: 'date-formats/locale-builder',
    references,
    weight: 0.2,
    generate: (random, world) => [
      assign('b', construct('Locale.Builder')),
      ...random.repeat(1, 6, () => builderStep(random, world)),
      assign('l', call('b', 'build')),
      call('l', 'toLanguageTag'),
    ],
  },
  {
    name: 'date-formats/locale-names',
    references,
    weight: 0.2,
    generate: (random, world) => [
      assign('l', random.chance(0.8) ? locale(random, world) : anyLocale(random, world)),
      ...random.repeat(1, 3, () =>
        call(
          'l',
          `getDisplay${random.pick(words('Name Name Language Script Country Variant'))}`,
          ...(random.chance(0.3) ? [] : [random.chance(0.98) ? locale(random, world) : null]),
        ),
      ),
    ],
  },
  {
    name: 'date-formats/string-builders',
    references,
    weight: 0.1,
    generate: (random, world) => {
      const type = random.pick(['StringBuffer', 'StringBuilder']);
      return [
        assign('s', construct(type, ...random.pick([[], ['abcdef'], ['abc'], [5], [-1]]))),
        assign('t', construct(type, random.pick(['', 'abd']))),
        ...random.repeat(1, 6, () => bufferStep(random, world)),
      ];
    },
  },
];
