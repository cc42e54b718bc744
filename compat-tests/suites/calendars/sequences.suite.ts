import * as F from '../../../src/core/calendar/fields';
import { gregorian, julian } from '../../../src/core/calendar/solar';
import {
  type Call,
  type Invocation,
  assign,
  call,
  callStatic,
  construct,
  long,
} from '../../../src/core/call-script';
import { LONG_MAX, LONG_MIN } from '../../../src/core/integers';
import { DAY_MILLIS, HOUR_MILLIS } from '../../../src/core/millis';
import {
  type Scene,
  amount,
  calendarIn,
  calendarKind,
  clampLong,
  cutover,
  dateAndTime,
  exercise,
  fieldValue,
  reveal,
  scene,
  weekLocale,
} from '../../generators/calendars';
import { instantNearTransition, nudge } from '../../generators/instants';
import { rawOffset, zone, zoneId, zoneNamed } from '../../generators/zones';
import type { Random } from '../../harness/random';
import type { Reference, Suite, World } from '../../harness/suite';
import { declareJapaneseEra } from '../../../src/util/japanese-era-declaration';

const references: Reference[] = ['jdk25', 'jdk17', 'compat'];

const ERA_DAYS = [-37_255, -20_974, -15_713, 6947, 18_017];

/** Close to a day, to the New Years and months around it, or within a couple of years. */
function around(random: Random, epochDay: number): bigint {
  const solar = random.pick([gregorian, julian]);
  const { year, month } = solar.fromEpochDay(epochDay - random.int(0, 1));
  const day = random.weighted([
    [4, () => epochDay],
    [2, () => epochDay + random.int(-35, 35)],
    [3, () => solar.toEpochDay(year + random.int(-1, 2), 0, 1) + random.int(-7, 7)],
    [1, () => solar.toEpochDay(year, month, 1)],
    [2, () => epochDay + random.int(-800, 800)],
  ]);
  return clampLong(BigInt(day) * BigInt(DAY_MILLIS) + BigInt(nudge(random)));
}

function setCutover(name: string, millis: bigint): Invocation {
  return call(name, 'setGregorianChange', construct('Date', long(millis)));
}

function gregorianOnly(where: Scene, name: string, change: () => bigint): Call {
  const { random } = where;
  const year = random.chance(0.5) ? fieldValue(where, F.YEAR) : 100 * random.int(-5, 30);
  return random.weighted([
    [2, () => call(name, 'isLeapYear', year)],
    [1, () => call(name, 'getGregorianChange')],
    [2, () => setCutover(name, change())],
    [0.05, () => call(name, 'setGregorianChange', null)],
  ]);
}

/** Calls that reach the calendar through its zone, and the nulls that Java lets through. */
function meddle({ random }: Scene, name: string): Call {
  return random.weighted([
    [3, () => call(call(name, 'getTimeZone'), 'setRawOffset', rawOffset(random))],
    [2, () => call(call(name, 'getTimeZone'), 'getID')],
    [1, () => call(call(name, 'getTimeZone'), 'setID', 'Renamed')],
    [1, () => callStatic('TimeZone', 'setDefault', zoneNamed('Asia/Tokyo'))],
    [2, () => call(name, 'setTimeInMillis', call(name, 'getTimeInMillis'))],
    [0.3, () => call(name, 'setTime', null)],
    [0.3, () => call(name, 'setTimeZone', null)],
  ]);
}

/** By one of the constructors; those that read the clock are then given an instant or cleared. */
function constructed(where: Scene): Call[] {
  const { random, world } = where;
  const useDefault = callStatic('TimeZone', 'setDefault', zone(random, world, where.zoneId));
  if (random.chance(0.6))
    return [useDefault, assign('c', construct('GregorianCalendar', ...dateAndTime(where)))];
  const [own, locale] = [zone(random, world, where.zoneId), weekLocale(random)];
  const args = random.pick([[], [own], [locale], [own, locale]]);
  const made = random.chance(0.5)
    ? construct('GregorianCalendar', ...args)
    : callStatic('Calendar', 'getInstance', ...args);
  return [
    useDefault,
    assign('c', made),
    random.chance(0.7) ? call('c', 'setTimeInMillis', long(where.instant())) : call('c', 'clear'),
  ];
}

function imperial(random: Random, world: World, eraDays: readonly number[]): Call[] {
  const aim = random.chance(0.75) ? (): bigint => around(random, random.pick(eraDays)) : undefined;
  const where = scene(random, world, 'japanese', aim);
  return [assign('c', calendarIn(where)), ...exercise(where, 'c', (name) => meddle(where, name))];
}

function declaredEraSuite(name: string, year: number, month: number, day: number): Suite {
  const epochDay = gregorian.toEpochDay(year, month, day);
  const since = epochDay * DAY_MILLIS;
  return {
    name: `calendars/declared-era-${name}`,
    references,
    weight: 0.2,
    jvmFlags: [`-Djdk.calendar.japanese.supplemental.era=name=Mirai,abbr=Mi,since=${since}`],
    setUp() {
      declareJapaneseEra({ name: 'Mirai', abbreviation: 'Mi', since });
      return () => declareJapaneseEra(null);
    },
    generate(random, world) {
      const names = random.pick(['getDisplayName', 'getDisplayNames']);
      const style = random.pick([0, 1, 2, 4, 32_769, 32_770, 32_772]);
      const locale = callStatic(
        'Locale',
        'forLanguageTag',
        random.pick(['ja-JP', 'en', random.pick(world.locales)]),
      );
      return [
        ...imperial(random, world, [epochDay, epochDay, 18_017]),
        call('c', names, random.int(F.ERA, F.YEAR), style, locale),
      ];
    },
  };
}

export const suites: Suite[] = [
  {
    name: 'calendars/gregorian',
    references,
    weight: 4,
    generate(random, world) {
      const where = scene(random, world, random.pick(['gregory', 'gregory', 'gregory', 'iso8601']));
      const start = random.chance(0.5) ? constructed(where) : [assign('c', calendarIn(where))];
      const extra = (name: string): Call =>
        random.chance(0.5)
          ? meddle(where, name)
          : gregorianOnly(where, name, () => cutover(random));
      return [...start, ...exercise(where, 'c', extra)];
    },
  },
  {
    name: 'calendars/cutover',
    references,
    weight: 2,
    generate(random, world) {
      const change = cutover(random);
      const aim = (): bigint => around(random, Number(change / BigInt(DAY_MILLIS)));
      const where = scene(random, world, random.chance(0.9) ? 'gregory' : 'buddhist', aim);
      return [
        assign('c', calendarIn(where)),
        setCutover('c', change),
        ...(random.chance(0.6) ? [call('c', 'setTimeInMillis', long(where.instant()))] : []),
        ...exercise(where, 'c', (name) => gregorianOnly(where, name, aim)),
      ];
    },
  },
  {
    name: 'calendars/buddhist',
    references,
    weight: 0.5,
    generate(random, world) {
      const where = scene(random, world, 'buddhist');
      const extra = (name: string): Call => gregorianOnly(where, name, () => cutover(random));
      return [assign('c', calendarIn(where)), ...exercise(where, 'c', extra)];
    },
  },
  {
    name: 'calendars/japanese',
    references,
    weight: 2,
    generate: (random, world) => imperial(random, world, ERA_DAYS),
  },
  declaredEraSuite('future', 2140, 2, 18),
  declaredEraSuite('new-year', 2024, 0, 1),
  declaredEraSuite('at-once', 2020, 11, 31),
  {
    name: 'calendars/ends-of-time',
    references,
    weight: 0.7,
    generate(random, world) {
      const edge = random.pick([LONG_MIN, LONG_MAX]);
      const days = (): number =>
        random.pick([0, 0, random.int(0, 40), random.int(0, 400), 30 * random.int(0, 12)]);
      const aim = (): bigint =>
        clampLong(edge + BigInt((edge < 0 ? 1 : -1) * days() * DAY_MILLIS + nudge(random)));
      const where = scene(random, world, random.pick(['japanese', calendarKind(random)]), aim);
      return [assign('c', calendarIn(where)), ...exercise(where, 'c')];
    },
  },
  {
    name: 'calendars/transitions',
    references,
    generate(random, world) {
      const id = zoneId(random, world);
      const time = instantNearTransition(random, world, id);
      const where = { ...scene(random, world, calendarKind(random), () => time), zoneId: id };
      const fields = [
        F.HOUR,
        F.HOUR_OF_DAY,
        F.HOUR,
        F.HOUR_OF_DAY,
        F.AM_PM,
        F.DAY_OF_MONTH,
        F.MINUTE,
        F.WEEK_OF_YEAR,
        F.MONTH,
        F.YEAR,
      ];
      const steps = random.repeat(1, 4, () => {
        const [method, which, size] = [
          random.pick(['add', 'roll']),
          random.pick(fields),
          amount(where),
        ];
        const near = long(time + BigInt(random.int(-3, 3) * (HOUR_MILLIS / 2)));
        // Away and back again, at another time of day, lands in the gap or overlap.
        const away = [
          call('c', 'add', which, -size | 0),
          call('c', 'add', F.MINUTE, 30 * random.int(-3, 3)),
        ];
        return [
          call('c', 'setTimeInMillis', near),
          ...(random.chance(0.5) ? away : []),
          random.chance(0.8)
            ? call('c', method, which, size)
            : call('c', 'set', which, fieldValue(where, which)),
          ...reveal('c'),
        ];
      });
      return [
        assign('c', calendarIn(where)),
        call('c', 'setLenient', random.chance(0.8)),
        ...steps.flat(),
      ];
    },
  },
  {
    name: 'calendars/new-year-weeks',
    references,
    generate(random, world) {
      const year = random.pick([
        random.int(1990, 2030),
        random.int(1990, 2030),
        random.int(-1000, 1590),
      ]);
      const newYear = (year < 1583 ? julian : gregorian).toEpochDay(year, 0, 1);
      const aim = (): bigint =>
        BigInt((newYear + random.int(-15, 15)) * DAY_MILLIS + 12 * HOUR_MILLIS);
      const where = scene(random, world, calendarKind(random), aim);
      const steps = random.repeat(1, 4, () => [
        call('c', 'setTimeInMillis', long(aim())),
        call('c', random.pick(['getWeekYear', 'getWeeksInWeekYear'])),
        call(
          'c',
          'roll',
          random.pick([F.WEEK_OF_YEAR, F.WEEK_OF_YEAR, F.DAY_OF_WEEK, F.WEEK_OF_MONTH]),
          amount(where),
        ),
        ...reveal('c'),
      ]);
      return [
        assign('c', calendarIn(where)),
        call('c', 'setFirstDayOfWeek', random.chance(0.7) ? random.int(1, 7) : random.int(-9, 16)),
        call(
          'c',
          'setMinimalDaysInFirstWeek',
          random.chance(0.7) ? random.int(1, 7) : random.int(-9, 16),
        ),
        ...steps.flat(),
      ];
    },
  },
];
