/** ICU's locales, patterns, skeletons and formats. */
import {
  type Expression,
  type Invocation,
  callStatic,
  constant,
  construct,
  long,
} from '../../src/core/call-script';
import type { Random } from '../harness/random';
import type { World } from '../harness/suite';
import { uLocale } from './icu-calendars';
import { instant, instantNearTransition, ordinaryInstant } from './instants';

export const CALENDAR_TYPES = (
  'gregorian japanese buddhist roc hebrew islamic islamic-civil islamic-tbla islamic-umalqura ' +
  'islamic-rgsa chinese dangi coptic ethiopic ethiopic-amete-alem indian persian iso8601'
).split(' ');

const SYSTEMS = (
  'latn arab arabext thai deva hanidec fullwide mathbold adlm native traditional finance default ' +
  'hebr jpanyear jpan jpanfin roman romanlow hanidays hans hant hansfin hantfin grek greklow armn ' +
  'armnlow geor ethi cyrl taml foo'
).split(' ');

const COMMON_LOCALES =
  'en_US en_US en_GB ja_JP ja de_DE fr zh_CN zh_TW ko th_TH he ar_EG fa ru es cs'.split(' ');
const UNLISTED_LOCALES =
  'xx und _US en_XX iw_IL no_NO_NY sh zh_US ja_JP_JP ja_JP_TRADITIONAL th_TH_TRADITIONAL de_Latn_LI sr_ME pt_FR'.split(
    ' ',
  );

export { uLocale };

/** One locale's language, perhaps with its script, in another's region, as a phone allows: `en_JP`. */
export function travellingLocaleName(random: Random, world: World): string {
  const [language, script] = random
    .pick(random.chance(0.4) ? COMMON_LOCALES : world.locales)
    .split('_');
  const region = /_([A-Z]{2}|\d{3})$/.exec(random.pick(world.locales))?.[1] ?? 'JP';
  const written =
    script?.length === 4 ? script : random.pick(['Latn', 'Arab', 'Cyrl', 'Hant', 'Jpan']);
  return [language, ...(random.chance(0.3) ? [written] : []), region].join('_');
}

export function baseLocaleName(random: Random, world: World): string {
  return random.weighted([
    [9, () => random.pick(COMMON_LOCALES)],
    [10, () => random.pick(world.locales)],
    [1, () => random.pick(UNLISTED_LOCALES)],
    [2, () => travellingLocaleName(random, world)],
  ]);
}

/** `calendar` is the keyword's value, or empty for none. */
export function localeName(random: Random, world: World, calendar: string): string {
  const keywords = calendar === '' ? [] : [`calendar=${calendar}`];
  if (random.chance(0.08)) keywords.push(`numbers=${random.pick(SYSTEMS)}`);
  if (random.chance(0.03)) keywords.push(`hours=${random.pick(['h11', 'h12', 'h23', 'h24', 'x'])}`);
  if (random.chance(0.02))
    keywords.push(`rg=${random.pick(['gbzzzz', 'uszzzz', 'thzzzz', 'USZZZZ', 'usca'])}`);
  if (random.chance(0.01)) keywords.push('timezone=Asia/Tokyo');
  const base = baseLocaleName(random, world);
  const unusual = keywords.some((keyword) => /^(hours|rg)|iso8601/.test(keyword));
  return (
    (unusual ? unseen(random, base) : base) +
    (keywords.length === 0 ? '' : `@${keywords.join(';')}`)
  );
}

/**
 * ICU caches style patterns by base name and calendar type alone, so the first use of a name decides
 * for all later ones. A variant that no other sequence has gets the answer of a fresh JVM.
 */
export function unseen(random: Random, name: string): string {
  return `${name}${/_([A-Z]{2}|\d{3})(_|$)/.test(name) ? '_' : '__'}V${random.int(1e6, 1e7 - 1)}`;
}

export function calendarType(random: Random): string {
  return random.weighted([
    [5, () => ''],
    [1, () => 'japanese'],
    [3, () => random.pick(CALENDAR_TYPES)],
  ]);
}

const COMMON_ZONES = (
  'UTC GMT Asia/Tokyo America/Los_Angeles America/New_York America/Phoenix America/Vancouver ' +
  'Europe/London Europe/Berlin Europe/Dublin Asia/Kolkata Australia/Lord_Howe Etc/GMT+5 GMT+5:30 ' +
  'GMT-01:02:03 Nowhere'
).split(' ');

export const ZONE_TEXTS =
  'Z|z|UT|UTC|GMT|utc+9|GMT+9|GMT-0:30|GMT+130|GMT+24|+09|+0930|-09:30:15|+9|+24|+1:2|-5:30|+5:30:1|+123|+12345|+2360|+1:23:45|+12:345|GMT+|GMT+x|PST|PDT|PT|EST|BST|CET|JST|Pacific Time|Pacific Standard Time|Japan Time|Los Angeles Time|Asia/Tokyo|jptyo|Tokyo|Unknown City|unk'.split(
    '|',
  );

export function zoneName(random: Random, world: World): string {
  return random.pick(random.chance(0.55) ? COMMON_ZONES : world.zones);
}

export function icuZone(id: string): Invocation {
  return callStatic('icu.TimeZone', 'getTimeZone', id);
}

/** Whether a calendar goes by the moon's place, for which ICU's answers hold only near the present. */
export function isAstronomical(type: string): boolean {
  return /^(chinese|dangi|islamic|islamic-rgsa)$/.test(type);
}

const ERA_STARTS = [
  '0645-06-22',
  '1868-09-08',
  '1912-07-30',
  '1926-12-25',
  '1989-01-08',
  '2019-05-01',
];

export function dateFor(random: Random, world: World, type: string, zone: string): Expression {
  const nearEra = (): bigint =>
    BigInt(
      Date.parse(`${random.pick(ERA_STARTS)}T00:00:00Z`) +
        random.int(-3, 400) * random.pick([3_600_000, 86_400_000]),
    );
  const millis = isAstronomical(type)
    ? ordinaryInstant(random)
    : random.weighted([
        [6, () => ordinaryInstant(random)],
        [1, () => (ordinaryInstant(random) / 43_200_000n) * 43_200_000n],
        [2, () => instantNearTransition(random, world, zone)],
        [2, () => instant(random, world, zone)],
        [type === 'japanese' ? 6 : 0, nearEra],
        [type === 'japanese' ? 3 : 0, () => BigInt(random.int(-42e12, 0))],
      ]);
  return construct('Date', long(millis));
}

const DATE_LETTERS = 'GGyyyyYuUrQqMMMMLLwWdddDFgEEecc';
const TIME_LETTERS = 'aabBhhHHkKmmssSSA';
const ZONE_LETTERS = 'zzzZOvvVVXx';
const LITERALS = [
  ' ',
  ' ',
  ' ',
  '',
  '',
  '-',
  '/',
  '.',
  ':',
  ', ',
  '. ',
  '年',
  "'T'",
  " 'at' ",
  "''",
  "'o''c'",
  '  ',
  '\u202f',
  '\u200f/',
  '0',
];

const USUAL_PATTERNS = (
  "yyyy-MM-dd|yyyyMMdd|yyyyMMddHHmmss|yyMMdd|HHmm|yyyy-MM-dd'T'HH:mm:ss.SSSXXX|M/d/yy h:mm a|" +
  'EEE, dd MMM yyyy HH:mm:ss zzz|EEEE, MMMM d, y G|MMM d y, h:mm B|y-MM-dd HH:mm zzzz|' +
  "y-MM-dd HH:mm vvvv|y-MM-dd HH:mm VV|YYYY-'W'ww-e|QQQ y|U MMM d|r(U) M d|d.M.y"
).split('|');

export const JAPANESE_PATTERNS = (
  "Gy年M月d日|GGGGy年M月d日EEEE|Gyy年MM月dd日|GGGGGyy.MM.dd|GGGGGy/M/d|GGGGGyyMMdd|y年M月|Gy'年'|" +
  'Gy年M月d日 aK:mm|Gy-M-d|MMMM d, y G|G y年 (u)|GY年w週|Gy年QQQQ|r年 Gy年M月d日(E) H時mm分ss秒 zzzz'
).split('|');

export function fieldRun(random: Random, letters: string): string {
  const letter = random.pick([...letters]);
  return letter.repeat(random.pick([1, 1, 1, 2, 2, 3, 3, 4, 4, 5, 6, 7, 11]));
}

export function pattern(random: Random): string {
  if (random.chance(0.25)) return random.pick(USUAL_PATTERNS);
  const letters = random.pick([
    DATE_LETTERS,
    TIME_LETTERS,
    DATE_LETTERS + TIME_LETTERS + ZONE_LETTERS,
    'yMdHm' + ZONE_LETTERS,
  ]);
  const pieces = random.repeat(1, 5, () => fieldRun(random, letters) + random.pick(LITERALS));
  if (random.chance(0.03))
    pieces.splice(random.int(0, pieces.length), 0, random.pick(['l', 'i', 'j', "'", "'x", 'é']));
  return (random.chance(0.05) ? random.pick(LITERALS) : '') + pieces.join('');
}

export const COMMON_SKELETONS = (
  'y yM yMd yMEd yMMM yMMMd yMMMEd yMMMM yMMMMd yMMMMEEEEd yyyyMMdd yyMMdd GyMMMd M Md MEd MMM MMMd ' +
  'MMMEd MMMM MMMMd MMMMEEEEd EMMMd EEEEMMMMd d Ed E EEEE EEEEE QQQ yQQQ yQQQQ j jm jms jjmm Jm Cm ' +
  'h hm hms H Hm Hms hma ms mmssSSS jmz jmv jmszzzz Ejm EEEEHm Bhm yMdjm yMMMdjms yMMMMdHm ' +
  'yMMMMEEEEdjmsz MMMdhm yw'
).split(' ');

export function skeleton(random: Random): string {
  if (random.chance(0.3)) return random.pick(COMMON_SKELETONS);
  const kinds = 'G yyyyYuUr Qq MMMLl w W EEec dddg D F abB jjjJChHkK m sssA S vzZOVXx'.split(' ');
  const usual = (kind: string): boolean => /^[yMEdjms]/.test(kind);
  const fields = kinds
    .filter((kind) => random.chance(usual(kind) ? 0.45 : 0.1))
    .map((kind) => fieldRun(random, kind));
  if (random.chance(0.05)) fields.push(random.pick(['y', 'i', "'x'", ' ', '-', "'", 'H']));
  return (random.chance(0.2) ? fields.reverse() : fields).join('');
}

function numberOverride(random: Random): string {
  const forField = (): string => `${random.pick([...'yyMdHu'])}=${random.pick(SYSTEMS)}`;
  return random.weighted([
    [3, () => random.pick(SYSTEMS)],
    [5, () => random.repeat(1, 3, forField).join(';')],
    [2, () => random.pick(['y=jpanyear', 'hebr', 'y=hebr', 'd=hanidays', 'hanidec', 'M=romanlow'])],
    [1, () => random.pick(['', 'y=', `${forField()};thai`, `thai;${forField()}`, 'y=thai;'])],
  ]);
}

export function style(random: Random): number {
  return random.chance(0.97) ? random.int(0, 3) : random.pick([-1, -2, 4, 132]);
}

/** A format of any origin. */
export function dateFormat(
  random: Random,
  locale: Expression,
  patternOf: (random: Random) => string,
): Invocation {
  const factory = (method: string, ...args: Expression[]): Invocation =>
    callStatic('icu.DateFormat', method, ...args);
  const calendar = callStatic('icu.Calendar', 'getInstance', locale);
  const withCalendar = random.chance(0.2) ? [calendar] : [];
  const anyLocale = random.chance(0.1) ? { on: locale, call: 'toLocale' } : locale;
  return random.weighted([
    [10, () => construct('icu.SimpleDateFormat', patternOf(random), anyLocale)],
    [
      1.5,
      () => construct('icu.SimpleDateFormat', patternOf(random), numberOverride(random), locale),
    ],
    [
      0.5,
      () =>
        construct(
          'icu.SimpleDateFormat',
          patternOf(random),
          construct('icu.DateFormatSymbols', locale),
          locale,
        ),
    ],
    [2, () => factory('getDateInstance', ...withCalendar, style(random), anyLocale)],
    [1, () => factory('getTimeInstance', ...withCalendar, style(random), anyLocale)],
    [
      2,
      () =>
        factory('getDateTimeInstance', ...withCalendar, style(random), style(random), anyLocale),
    ],
    [0.2, () => factory('getInstance', calendar, anyLocale)],
    [
      2,
      () =>
        factory(
          random.pick(['getInstanceForSkeleton', 'getPatternInstance']),
          ...withCalendar,
          skeleton(random),
          anyLocale,
        ),
    ],
  ]);
}

export function enumConstant(random: Random, type: string, names: string): Invocation {
  return constant(`icu.${type}`, random.pick(names.split(' ')));
}
