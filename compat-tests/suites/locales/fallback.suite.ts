/** Locales that no JVM lists, and `-u-` keywords: whose data do they get? */
import {
  type Call,
  type Invocation,
  assign,
  call,
  callStatic,
  construct,
  long,
} from '../../../src/core/call-script';
import type { Random } from '../../harness/random';
import type { Suite, World } from '../../harness/suite';
import {
  CALENDARS,
  LOCALE,
  NAMED_FIELDS,
  NAME_STYLES,
  STYLES,
  TELLING_INSTANTS,
  calendarCalls,
  calendarOfType,
  displayNameOf,
  styleCalls,
  symbolCalls,
  tagged,
  zoneNameCalls,
  zoneStrings,
} from './questions';

const words = (text: string): string[] => text.split(' ');

/** Languages with several scripts, parent locales, aliases or variants, and some with no data. */
const LANGUAGES = words(
  'en en es pt fr de zh zh sr no nb nn ja th he iw id in yi ji hi az uz pa bs ca be el ar yue ff' +
    ' sh tl mo cnr jw ht und xx qaa deu root',
);
const SCRIPTS = words('Latn Latn Cyrl Hans Hant Arab Deva Thai Jpan Zzzz');
const REGIONS = words(
  'US GB DE FR CH JP TH TW CN HK MO SG NO RS ME BA CS IN PK AF IL ID BR PT ES MX EG MV YY 001 150 419',
);
const VARIANTS = words('POSIX posix VALENCIA valencia TARASK polyton JP TH NY WIN 1996 POSIX_WIN');
const ILL_FORMED = words('en_US en-US e 12 __proto__ ../x USA');

const KEYWORDS: Readonly<Record<string, readonly string[]>> = {
  ca: words('gregory buddhist japanese iso8601 islamic roc gregorian unknown'),
  nu: words('latn arab arabext thai deva fullwide hanidec roman unknown'),
  fw: words('sun mon tue wed thu fri sat unknown'),
  rg: words('uszzzz gbzzzz dezzzz thzzzz jpzzzz twzzzz egzzzz inzzzz qqzzzz 419zzz 001zzzz gbsct'),
  tz: words('uslax jptyo gblon utc utce01 gmt est5edt camtr usnavajo jeruslm gaza unk unknown'),
  co: words('phonebk'),
};

function anyParts(random: Random, world: World): string[] {
  const listed = (): string[] => random.pick(world.locales).split('-');
  const [language, ...rest] = listed();
  const regionIn = (parts: string[]): string =>
    parts.find((part) => /^[A-Z\d]{2,3}$/.test(part)) ?? '';
  const keepsListed = random.chance(0.5);
  return [
    keepsListed ? language : random.pick(LANGUAGES),
    random.chance(0.3) ? random.pick(SCRIPTS) : '',
    random.weighted([
      [2, () => ''],
      [3, () => random.pick(REGIONS)],
      [2, () => regionIn(listed())],
      [keepsListed ? 4 : 0, () => regionIn(rest)],
    ]),
    random.chance(0.15) ? random.pick(VARIANTS) : '',
  ];
}

function anyLocale(random: Random, world: World): Invocation {
  const parts = random.chance(0.06)
    ? random.pick(['ja--JP-JP', 'th--TH-TH', 'no--NO-NY', 'en--US-POSIX', 'und---']).split('-')
    : anyParts(random, world);
  if (random.chance(0.25)) {
    if (random.chance(0.15)) parts[random.pick([0, 2, 3])] = random.pick(['', ...ILL_FORMED]);
    return construct('Locale', parts[0], parts[2], parts[3]);
  }
  const keywords = Object.keys(KEYWORDS)
    .filter(() => random.chance(0.15))
    .flatMap((key) => [key, random.pick(KEYWORDS[key])]);
  const subtags = [
    ...parts.slice(0, 3),
    ...(keywords.length > 0 ? ['u', ...keywords] : []),
    ...(parts[3] === '' ? [] : ['x-lvariant', parts[3].replace('_', '-')]),
  ];
  return tagged(subtags.filter((subtag) => subtag !== '').join('-'));
}

function calendarNameCalls(random: Random): Call[] {
  const field = (): number => random.pick(NAMED_FIELDS);
  return [
    calendarOfType(random.pick(CALENDARS)),
    call('c', 'setTimeInMillis', long(random.pick(TELLING_INSTANTS))),
    ...random.repeat(4, 4, () =>
      call('c', 'getDisplayName', field(), random.pick(NAME_STYLES), LOCALE),
    ),
    call('c', 'getDisplayNames', field(), random.pick([0, ...NAME_STYLES]), LOCALE),
  ];
}

export const suites: Suite[] = [
  {
    name: 'locales/fallback',
    references: ['jdk25', 'jdk17', 'compat'],
    generate: (random, world) => [
      assign('l', anyLocale(random, world)),
      ...random.weighted<Call[]>([
        [30, () => styleCalls(random.pick([-1, ...STYLES]), random.pick(STYLES))],
        [
          10,
          () => [
            callStatic('Locale', 'setDefault', LOCALE),
            call(construct('SimpleDateFormat'), 'toPattern'),
          ],
        ],
        [20, symbolCalls],
        [20, calendarCalls],
        [30, () => calendarNameCalls(random)],
        [20, () => random.repeat(2, 4, () => zoneNameCalls(random.pick(world.zones))).flat()],
        [10, () => random.repeat(2, 4, () => displayNameOf(anyLocale(random, world)))],
        [0.3, () => [zoneStrings()]],
      ]),
    ],
  },
];
