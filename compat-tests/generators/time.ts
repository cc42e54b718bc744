/** java.time's values and arguments. */
import {
  type Expression,
  type Invocation,
  call,
  callStatic,
  constant,
  long,
} from '../../src/core/call-script';
import type { Random } from '../harness/random';
import type { World } from '../harness/suite';
import { transitionsOf } from './instants';

export const words = (text: string): string[] => text.split(' ');

export const CALENDARS = words('Japanese ThaiBuddhist Minguo Hijrah');
export const CHRONOLOGIES = [...CALENDARS, 'Iso'];

export const DATE_FIELDS = words(
  'DAY_OF_WEEK ALIGNED_DAY_OF_WEEK_IN_MONTH ALIGNED_DAY_OF_WEEK_IN_YEAR DAY_OF_MONTH DAY_OF_YEAR ' +
    'EPOCH_DAY ALIGNED_WEEK_OF_MONTH ALIGNED_WEEK_OF_YEAR MONTH_OF_YEAR PROLEPTIC_MONTH YEAR_OF_ERA YEAR ERA',
);
export const OTHER_FIELDS = words(
  'NANO_OF_SECOND NANO_OF_DAY MICRO_OF_SECOND MICRO_OF_DAY MILLI_OF_SECOND MILLI_OF_DAY SECOND_OF_MINUTE ' +
    'SECOND_OF_DAY MINUTE_OF_HOUR MINUTE_OF_DAY HOUR_OF_AMPM CLOCK_HOUR_OF_AMPM HOUR_OF_DAY ' +
    'CLOCK_HOUR_OF_DAY AMPM_OF_DAY INSTANT_SECONDS OFFSET_SECONDS',
);
const DATE_UNITS = words(
  'DAYS WEEKS MONTHS YEARS DAYS MONTHS YEARS DECADES CENTURIES MILLENNIA ERAS',
);
const OTHER_UNITS = words('NANOS MICROS MILLIS SECONDS MINUTES HOURS HALF_DAYS FOREVER');
const WEEKDAYS = words('MONDAY TUESDAY WEDNESDAY THURSDAY FRIDAY SATURDAY SUNDAY');
const TEXT_STYLES = words('FULL FULL_STANDALONE SHORT SHORT_STANDALONE NARROW NARROW_STANDALONE');

const ERAS: Readonly<Record<string, string[]>> = {
  Japanese: words('MEIJI TAISHO SHOWA HEISEI REIWA'),
  ThaiBuddhist: words('BEFORE_BE BE BE'),
  Minguo: words('BEFORE_ROC ROC ROC'),
  Hijrah: ['AH'],
  Iso: words('BCE CE CE'),
};

/** Proleptic years worth a visit: the usual span, then the edges. */
const YEARS: Readonly<Record<string, readonly number[]>> = {
  Japanese: [1865, 2110, 1872, 1873, 1912, 1926, 1989, 2019, 2040, 292_278_994, 999_999_999],
  ThaiBuddhist: [2400, 2650, 0, 1, 543, 544, -999_999_456, 1_000_000_542],
  Minguo: [-50, 200, 0, 1, -1911, -1_000_001_910, 999_998_088],
  Hijrah: [1295, 1605, 1299, 1300, 1600, 1601],
  Iso: [1860, 2110, 0, 1, -1, 9999, 10_000],
};

/** Meiji 6, the later eras, Minguo 1, both ends of the Hijrah table and Buddhist year 1. */
const LANDMARK_DAYS = [
  -35_428, -20_974, -15_713, 6947, 18_017, 25_688, -21_185, -31_826, 74_838, -917_489,
];

export function orNull<T>(random: Random, value: T): T | null {
  return random.chance(0.01) ? null : value;
}

export function wildInt(random: Random): number {
  return random.weighted([
    [4, () => random.int(-3, 70)],
    [2, () => random.int(-3000, 3000)],
    [1, () => random.pick([-(2 ** 31), 2 ** 31 - 1, 999_999_999, -999_999_999, 1_000_000_000])],
    [1, () => random.int(-(2 ** 31), 2 ** 31 - 1) >> random.int(0, 16)],
  ]);
}

export function wildLong(random: Random): Expression {
  if (random.chance(0.6)) return long(wildInt(random));
  return long(
    random.chance(0.3)
      ? random.pick([-(2n ** 63n), 2n ** 63n - 1n, 2n ** 32n + 5n])
      : random.long() >> BigInt(random.int(0, 40)),
  );
}

export function within(random: Random, min: number, max: number): number {
  if (random.chance(0.04)) return wildInt(random);
  return random.chance(0.15)
    ? random.pick([min - 1, min, min, max, max, max + 1])
    : random.int(min, max);
}

export function amount(random: Random): Expression {
  return random.chance(0.12)
    ? wildLong(random)
    : long(random.int(-40, 40) * random.pick([1, 1, 1, 1, 13, 400]));
}

export function year(random: Random, calendar: string): number {
  const [min, max, ...edges] = YEARS[calendar];
  return random.chance(0.25) ? random.pick(edges) : within(random, min, max);
}

export function yearOfEra(random: Random, calendar: string): number {
  if (calendar !== 'Japanese') return year(random, calendar);
  return random.chance(0.5) ? random.pick([1, 1, 2, 6, 15, 22, 31, 45, 64]) : within(random, 1, 66);
}

export function epochDay(random: Random): number {
  return random.chance(0.35)
    ? random.pick(LANDMARK_DAYS) + random.int(-3, 3) * random.pick([1, 1, 10, 120])
    : random.int(-36_000, 50_000);
}

export const chronologyNamed = (calendar: string): Invocation =>
  constant(`${calendar}Chronology`, 'INSTANCE');
export const chronology = (random: Random): Invocation =>
  chronologyNamed(random.pick(CHRONOLOGIES));
export const chronoField = (name: string): Invocation => constant('ChronoField', name);
export const weekday = (random: Random): Invocation => constant('DayOfWeek', random.pick(WEEKDAYS));
export const textStyle = (random: Random): Invocation =>
  constant('TextStyle', random.pick(TEXT_STYLES));
export const resolverStyle = (random: Random): Invocation =>
  constant('ResolverStyle', random.pick(words('STRICT SMART LENIENT')));
export const formatStyle = (random: Random): Invocation =>
  constant('FormatStyle', random.pick(words('FULL LONG MEDIUM SHORT')));

export function era(random: Random, calendar: string): Invocation {
  const name = random.chance(0.04) ? random.pick(CHRONOLOGIES) : calendar;
  if (name === 'Japanese' && random.chance(0.2))
    return callStatic('JapaneseEra', 'of', random.int(2, 4));
  return constant(`${name}Era`, random.pick(ERAS[name]));
}

export function derivedField(random: Random): Invocation {
  return random.weighted([
    [
      3,
      () =>
        constant(
          'IsoFields',
          random.pick(
            words('DAY_OF_QUARTER QUARTER_OF_YEAR WEEK_OF_WEEK_BASED_YEAR WEEK_BASED_YEAR'),
          ),
        ),
    ],
    [
      1,
      () => constant('JulianFields', random.pick(words('JULIAN_DAY MODIFIED_JULIAN_DAY RATA_DIE'))),
    ],
    [
      3,
      () =>
        call(
          callStatic('WeekFields', 'of', weekday(random), random.int(1, 7)),
          random.pick(words('dayOfWeek weekOfMonth weekOfYear weekOfWeekBasedYear weekBasedYear')),
        ),
    ],
  ]);
}

/** `timeShare` is the chance of a field or unit that dates lack. */
export function field(random: Random, timeShare = 0.08): Invocation {
  if (random.chance(0.12)) return derivedField(random);
  return chronoField(random.pick(random.chance(timeShare) ? OTHER_FIELDS : DATE_FIELDS));
}

export function unit(random: Random, timeShare = 0.08): Invocation {
  if (random.chance(0.05))
    return constant('IsoFields', random.pick(['WEEK_BASED_YEARS', 'QUARTER_YEARS']));
  return constant('ChronoUnit', random.pick(random.chance(timeShare) ? OTHER_UNITS : DATE_UNITS));
}

/** Mostly valid for the field. */
export function valueFor(random: Random, fieldName: string, calendar: string): Expression {
  if (random.chance(0.04)) return wildLong(random);
  const spans: readonly (readonly [RegExp, () => number])[] = [
    [
      /^ERA$/,
      () => within(random, calendar === 'Japanese' ? -1 : 0, calendar === 'Japanese' ? 4 : 1),
    ],
    [/^YEAR_OF_ERA$/, () => yearOfEra(random, calendar)],
    [/^YEAR$|^WEEK_BASED_YEAR$/, () => year(random, calendar)],
    [/^PROLEPTIC/, () => year(random, calendar) * 12 + random.int(0, 11)],
    [/^EPOCH_DAY$/, () => epochDay(random)],
    [/^INSTANT/, () => epochDay(random) * 86_400 + random.int(0, 86_399)],
    [/^OFFSET/, () => within(random, -72, 72) * 900],
    [
      /DAY_OF_WEEK|WEEK_OF_MONTH|QUARTER_OF|AMPM_OF/,
      () => within(random, 1, random.pick([1, 4, 7])),
    ],
    [/^DAY_OF_MONTH$/, () => within(random, 1, 31)],
    [/^DAY_OF_YEAR$/, () => within(random, 1, 366)],
    [
      /^MONTH|HOUR/,
      () => within(random, 1, random.pick([12, 24]) / (fieldName.startsWith('MONTH') ? 2 : 1)),
    ],
  ];
  return long(spans.find(([names]) => names.test(fieldName))?.[1]() ?? within(random, 0, 59));
}

export function fieldAndValue(random: Random, calendar: string, timeShare?: number): Expression[] {
  const chosen = field(random, timeShare);
  return [
    orNull(random, chosen),
    valueFor(random, 'field' in chosen ? chosen.field : '', calendar),
  ];
}

export function date(random: Random, calendar: string): Invocation {
  if (random.chance(0.75))
    return call(chronologyNamed(calendar), 'dateEpochDay', long(epochDay(random)));
  const type = calendar === 'Iso' ? 'LocalDate' : `${calendar}Date`;
  return callStatic(
    type,
    'of',
    year(random, calendar),
    random.int(1, 12),
    random.pick([1, 15, 28, 29, 30, 31]),
  );
}

export function time(random: Random): Invocation {
  const nanos = random.pick([0, 0, 120_000_000, 123_456_000, random.int(0, 999_999_999)]);
  if (random.chance(0.15)) return constant('LocalTime', random.pick(words('MIDNIGHT NOON MAX')));
  return callStatic(
    'LocalTime',
    'of',
    random.int(0, 23),
    random.pick([0, random.int(0, 59)]),
    random.pick([0, random.int(0, 59)]),
    nanos,
  );
}

export function offset(random: Random): Invocation {
  return callStatic(
    'ZoneOffset',
    'ofTotalSeconds',
    random.pick([
      0,
      random.int(-18, 18) * 3600,
      random.int(-72, 72) * 900,
      random.int(-64_800, 64_800),
    ]),
  );
}

export function regionId(random: Random, world: World): string {
  const common = words(
    'Asia/Tokyo America/New_York Europe/London America/Belem Pacific/Apia Australia/Lord_Howe Europe/Dublin Africa/Casablanca UTC',
  );
  const id = random.pick(random.chance(0.4) ? common : world.zones);
  return id.length === 3 && id !== 'UTC' ? 'Europe/Paris' : id;
}

export const zoneNamed = (id: string): Invocation => callStatic('ZoneId', 'of', id);

export function zone(random: Random, world: World): Invocation {
  if (random.chance(0.05)) return zoneNamed(random.pick(words('UT GMT+1 UTC-05:30 GMT')));
  return random.chance(0.2) ? offset(random) : zoneNamed(regionId(random, world));
}

/** Mostly within hours of one of the zone's transitions. */
function epochSecondIn(random: Random, world: World, id: string): number {
  const transitions = transitionsOf(world, id, [random.int(2005, 2100), random.int(2100, 9999)]);
  if (transitions.length === 0 || random.chance(0.2))
    return epochDay(random) * 86_400 + random.int(0, 86_399);
  return (
    random.pick(transitions) / 1000 +
    random.pick([0, -1, 1, random.int(-4, 4) * 900, random.int(-30, 30) * 3600])
  );
}

export function instantIn(random: Random, world: World, id: string): Invocation {
  return callStatic(
    'Instant',
    'ofEpochSecond',
    long(epochSecondIn(random, world, id)),
    long(random.pick([0, 0, 1, 999_999_999, 120_000_000])),
  );
}

/** Often in a gap or an overlap of the zone. */
export function localTimeIn(random: Random, world: World, id: string): Invocation {
  const local = call(
    call(instantIn(random, world, id), 'atZone', zoneNamed(id)),
    'toLocalDateTime',
  );
  return call(local, 'plusMinutes', long(random.pick([0, 0, -1, 1, -30, 30, -60, 60])));
}

export function period(random: Random, calendar: string): Invocation {
  const part = (): number => (random.chance(0.3) ? 0 : within(random, -30, 30));
  return call(
    chronologyNamed(random.chance(0.1) ? random.pick(CHRONOLOGIES) : calendar),
    'period',
    part(),
    part(),
    part(),
  );
}

export function duration(random: Random): Invocation {
  return callStatic(
    'Duration',
    'ofSeconds',
    long(random.int(-200_000, 200_000)),
    long(random.pick([0, 5])),
  );
}

export function query(random: Random): Invocation {
  return callStatic(
    'TemporalQueries',
    random.pick(words('chronology zoneId zone offset precision localDate localTime')),
  );
}

/** Any kind of value, most often one that has a date. */
export function temporal(random: Random, world: World, calendar: string): Invocation {
  const day = (): Invocation =>
    date(random, random.chance(0.3) ? random.pick(CHRONOLOGIES) : calendar);
  const local = (): Invocation => call(day(), 'atTime', time(random));
  const month = random.int(1, 12);
  return random.weighted([
    [8, day],
    [4, local],
    [6, () => call(local(), 'atZone', zone(random, world))],
    [1, () => call(call(date(random, 'Iso'), 'atTime', time(random)), 'atOffset', offset(random))],
    [1, () => instantIn(random, world, 'UTC')],
    [1, () => time(random)],
    [
      1,
      () =>
        random.pick([
          callStatic('YearMonth', 'of', 2001, month),
          callStatic('Year', 'of', 1989),
          callStatic('MonthDay', 'of', month, 28),
          callStatic('Month', 'of', month),
          weekday(random),
          offset(random),
          era(random, calendar),
        ]),
    ],
  ]);
}

export function adjuster(random: Random, world: World, calendar: string): Invocation {
  const adjusters = (name: string, ...args: Expression[]): Invocation =>
    callStatic('TemporalAdjusters', name, ...args);
  const other = random.chance(0.3) ? random.pick(CHRONOLOGIES) : calendar;
  return random.weighted([
    [
      4,
      () =>
        adjusters(
          random.pick(
            words(
              'firstDayOfMonth lastDayOfMonth firstDayOfNextMonth firstDayOfYear lastDayOfYear firstDayOfNextYear',
            ),
          ),
        ),
    ],
    [
      3,
      () =>
        adjusters(
          random.pick(words('firstInMonth lastInMonth next nextOrSame previous previousOrSame')),
          weekday(random),
        ),
    ],
    [1, () => adjusters('dayOfWeekInMonth', random.int(-6, 6), weekday(random))],
    [2, () => date(random, other)],
    [1, () => call(date(random, other), 'atTime', time(random))],
    [1, () => era(random, calendar)],
    [
      2,
      () =>
        random.pick([
          time(random),
          weekday(random),
          offset(random),
          instantIn(random, world, 'UTC'),
          callStatic('Month', 'of', random.int(1, 12)),
          callStatic('Year', 'of', 1989),
          callStatic('YearMonth', 'of', 2001, 2),
          callStatic('MonthDay', 'of', 2, 29),
        ]),
    ],
  ]);
}
