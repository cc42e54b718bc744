import * as F from '../../../src/core/calendar/fields';
import {
  type Call,
  type Invocation,
  assign,
  call,
  callStatic,
  constant,
  construct,
  long,
  ref,
} from '../../../src/core/call-script';
import {
  NAME_STYLES,
  type Scene,
  build,
  calendarIn,
  calendarKind,
  comparison,
  displayName,
  field,
  fieldValue,
  reveal,
  roughFields,
  scene,
  weekDate,
  write,
} from '../../generators/calendars';
import { locale, localeTagged } from '../../generators/locales';
import { zone } from '../../generators/zones';
import type { Reference, Suite } from '../../harness/suite';

const references: Reference[] = ['jdk25', 'jdk17', 'compat'];

const CALENDAR_LOCALES = [
  'th-TH',
  'th',
  'th-TH-u-ca-gregory',
  'th-TH-u-ca-roc',
  'ja-JP-u-ca-japanese',
  'ja-JP-x-lvariant-JP',
  'en-u-ca-buddhist',
  'en-US-u-ca-iso8601',
  'de-u-ca-iso8601-fw-sun',
  'en-u-ca-islamic',
  'en-u-ca-gregorian',
  'en-u-tz-jptyo',
  'en-u-tz-zzzzz',
];

function anyLocale({ random, world }: Scene): Invocation {
  return random.chance(0.4) ? localeTagged(random.pick(CALENDAR_LOCALES)) : locale(random, world);
}

function builderStep(where: Scene): Call {
  const { random, world } = where;
  const orNull = <T>(value: T): T | null => (random.chance(0.03) ? null : value);
  const pair = (): number[] => {
    const which = field(where);
    return [which, fieldValue(where, which)];
  };
  const pairs = (): number[] => [
    ...random.repeat(0, 3, pair).flat(),
    ...(random.chance(0.05) ? [1] : []),
  ];
  const time = [F.HOUR_OF_DAY, F.MINUTE, F.SECOND, F.MILLISECOND].map((which) =>
    fieldValue(where, which),
  );
  const type = random.pick([
    where.kind,
    where.kind,
    where.kind,
    calendarKind(random),
    'gregorian',
    'roc',
    '',
  ]);
  return random.weighted([
    [4, () => call('b', 'set', ...pair())],
    [2, () => call('b', 'setFields', { array: 'int', of: pairs() })],
    [3, () => call('b', 'setDate', ...roughFields(where).slice(0, 3))],
    [2, () => call('b', 'setTimeOfDay', ...time.slice(0, random.int(3, 4)))],
    [2, () => call('b', 'setWeekDate', ...weekDate(where))],
    [1, () => call('b', 'setInstant', long(where.instant()))],
    [1, () => call('b', 'setInstant', orNull(construct('Date', long(where.instant()))))],
    [2, () => call('b', 'setTimeZone', orNull(zone(random, world, where.zoneId)))],
    [1, () => call('b', 'setLenient', random.chance(0.4))],
    [3, () => call('b', 'setCalendarType', orNull(type))],
    [2, () => call('b', 'setLocale', orNull(anyLocale(where)))],
    [1, () => call('b', 'setWeekDefinition', random.int(0, 8), random.int(0, 8))],
    [
      0.5,
      () =>
        callStatic('Locale', 'setDefault', constant('Locale.Category', 'FORMAT'), anyLocale(where)),
    ],
    [0.5, () => callStatic('Locale', 'setDefault', anyLocale(where))],
    [0.05, () => call('b', 'setFields', null)],
  ]);
}

export const suites: Suite[] = [
  {
    name: 'calendars/builder',
    references,
    generate(random, world) {
      const where = scene(random, world, calendarKind(random));
      const round = (name: string): Call[] => [
        ...random.repeat(0, 6, () => builderStep(where)),
        assign(name, call('b', 'build')),
        call(name, random.pick(['hashCode', 'getCalendarType'])),
        call(name, 'getActualMaximum', field(where)),
        ...reveal(name),
      ];
      return [
        assign('b', construct('Calendar.Builder')),
        ...round('c'),
        ...round('d'),
        comparison(where, 'c', 'd'),
      ];
    },
  },
  {
    name: 'calendars/instances',
    references,
    weight: 0.4,
    generate(random, world) {
      const where = scene(random, world, calendarKind(random));
      const orNull = <T>(value: T): T | null => (random.chance(0.03) ? null : value);
      const [own, place] = [zone(random, world), anyLocale(where)];
      const args = random.pick([[], [own], [place], [orNull(own), orNull(place)]]);
      const time = long(where.instant());
      return [
        callStatic('Locale', 'setDefault', constant('Locale.Category', 'FORMAT'), anyLocale(where)),
        assign('z', own),
        assign(
          'c',
          random.chance(0.7)
            ? callStatic('Calendar', 'getInstance', ...args)
            : construct('GregorianCalendar', ...args),
        ),
        call('c', 'setTimeInMillis', time),
        call('c', 'toString'),
        call(call('c', 'getTimeZone'), 'equals', ref('z')),
        assign(
          'd',
          build(
            ['setCalendarType', where.kind],
            ['setTimeZone', call('c', 'getTimeZone')],
            ['setLocale', localeTagged('en-US')],
            ['setInstant', time],
          ),
        ),
        comparison(where, 'c', 'd'),
        comparison(where, 'd', 'c'),
      ];
    },
  },
  {
    name: 'calendars/names',
    references,
    weight: 0.5,
    generate(random, world) {
      const where = scene(random, world, calendarKind(random));
      const steps = random.repeat(1, 4, () => [
        ...random.repeat(0, 1, () => write(where, 'c')),
        displayName(where, 'c'),
        call('c', 'toString'),
      ]);
      return [assign('c', calendarIn(where)), ...steps.flat()];
    },
  },
  {
    name: 'calendars/every-locale',
    references,
    *enumerate(world) {
      for (const [index, tag] of world.locales.entries()) {
        for (const kind of ['gregory', 'buddhist', 'japanese']) {
          const made = build(
            ['setCalendarType', kind],
            ['setLocale', ref('l')],
            ['setInstant', long(1_556_668_800_000 + index * 4e8)],
          );
          const questions = [F.ERA, F.YEAR, F.MONTH, F.DAY_OF_WEEK, F.AM_PM].flatMap((which) =>
            NAME_STYLES.flatMap((style) => [
              call('c', 'getDisplayNames', which, style, ref('l')),
              ...(style === 0 ? [] : [call('c', 'getDisplayName', which, style, ref('l'))]),
            ]),
          );
          yield [
            assign('l', localeTagged(tag)),
            assign('c', made),
            call('c', 'toString'),
            ...questions,
          ];
        }
      }
    },
  },
];
