/** Calendars of every kind, and calls on them. Most calls write, so that state stays pending. */
import * as F from '../../src/core/calendar/fields';
import { gregorian, julian } from '../../src/core/calendar/solar';
import {
  type Call,
  type Expression,
  type Invocation,
  assign,
  call,
  constant,
  construct,
  long,
  ref,
} from '../../src/core/call-script';
import { INT_MAX, INT_MIN, LONG_MAX, LONG_MIN } from '../../src/core/integers';
import { DAY_MILLIS, HOUR_MILLIS } from '../../src/core/millis';
import type { Random } from '../harness/random';
import type { World } from '../harness/suite';
import { instant, nudge } from './instants';
import { locale, localeTagged } from './locales';
import { zone, zoneId } from './zones';

export type CalendarKind = 'gregory' | 'iso8601' | 'buddhist' | 'japanese';

/** What a sequence's calls aim at, so that they keep meeting the same boundary. */
export interface Scene {
  readonly random: Random;
  readonly world: World;
  readonly kind: CalendarKind;
  readonly zoneId: string;
  instant(): bigint;
  /** The share of arguments that are far out of range. */
  readonly wildness: number;
}

const WEEK_LOCALES = [
  'en-US',
  'en-GB',
  'de-DE',
  'fr-FR',
  'ar-EG',
  'fa-IR',
  'pt-PT',
  'en-US-u-fw-wed',
  'und',
];
const ERA_YEARS = [1868, 1912, 1926, 1989, 2019];

export function calendarKind(random: Random): CalendarKind {
  return random.pick(['gregory', 'gregory', 'gregory', 'iso8601', 'buddhist', 'japanese']);
}

export function scene(random: Random, world: World, kind: CalendarKind, aim?: () => bigint): Scene {
  const id = zoneId(random, world);
  const anchor = aim?.() ?? instant(random, world, id);
  const anywhere = aim ?? ((): bigint => instant(random, world, id));
  return {
    random,
    world,
    kind,
    zoneId: id,
    instant: () => (random.chance(0.6) ? clampLong(anchor + BigInt(nudge(random))) : anywhere()),
    wildness: random.pick([0, 0, 0.03, 0.15]),
  };
}

export function clampLong(value: bigint): bigint {
  return value < LONG_MIN ? LONG_MIN : value > LONG_MAX ? LONG_MAX : value;
}

export function weekLocale(random: Random): Invocation {
  return localeTagged(random.pick(WEEK_LOCALES));
}

/** Applies builder calls, each a method and its arguments, to a new `Calendar.Builder`. */
export function build(...steps: (readonly [string, ...Expression[]])[]): Invocation {
  const start = construct('Calendar.Builder');
  const builder = steps.reduce((target, [method, ...args]) => call(target, method, ...args), start);
  return call(builder, 'build');
}

/** A calendar of any kind, at a known instant. */
export function calendar(random: Random, world: World, kind = calendarKind(random)): Invocation {
  return calendarIn(scene(random, world, kind));
}

export function calendarIn(where: Scene): Invocation {
  const { random, world, kind } = where;
  return build(
    ['setCalendarType', kind],
    ['setTimeZone', zone(random, world, where.zoneId)],
    ['setLocale', weekLocale(random)],
    ['setInstant', long(where.instant())],
  );
}

/** A cutover that skips days, months or years, repeats days, or falls at a month's or year's edge. */
export function cutover(random: Random): bigint {
  const year = random.weighted([
    [3, () => random.int(1583, 2100)],
    [2, () => random.int(-3, 330)],
    [2, () => random.int(-3000, 1582)],
    [2, () => random.int(3000, 60_000)],
    [1, () => random.pick([-1, 1]) * random.int(40_000, 200_000)],
    [0.3, () => random.int(-290_000_000, 290_000_000)],
  ]);
  const month = random.pick([0, 0, 1, 2, 11, random.int(0, 11), random.int(0, 11)]);
  const day = random.pick([1, 1, 2, 14, 28, 29, 31, random.int(1, 31), random.int(1, 15)]);
  const midnight = BigInt(random.pick([gregorian, gregorian, julian]).toEpochDay(year, month, day));
  return random.weighted([
    [12, () => midnight * BigInt(DAY_MILLIS)],
    [2, () => midnight * BigInt(DAY_MILLIS) + BigInt(random.int(0, DAY_MILLIS))],
    [2, () => random.pick([LONG_MIN, LONG_MAX])],
    [2, () => random.pick([-12_219_292_800_000n, -6_857_222_400_000n, -1_637_193_600_000n, 0n])],
  ]);
}

export function wildInt(random: Random): number {
  return random.weighted([
    [3, () => random.pick([INT_MAX, INT_MIN, INT_MAX - 1, INT_MIN + 1, INT_MAX - 11, 2 ** 30])],
    [2, () => random.int(INT_MIN, INT_MAX)],
    [2, () => random.int(INT_MIN, INT_MAX) >> random.int(1, 24)],
    [
      1,
      () => random.pick([292_278_994, 292_269_055, -292_275_055, 292_276_976]) + random.int(-1, 1),
    ],
  ]);
}

export function field({ random, wildness }: Scene): number {
  if (random.chance(wildness / 3))
    return random.pick([-1, 17, 18, 32, 33, 34, 35, 37, 46, -31, INT_MIN]);
  return random.chance(0.5) ? random.int(F.YEAR, F.DAY_OF_WEEK_IN_MONTH) : random.int(0, 16);
}

/** The fields of an instant in UTC, near enough to aim at it. */
export function roughFields(where: Scene, time = where.instant()): number[] {
  const day = Number(time / BigInt(DAY_MILLIS));
  const isJulian = where.kind !== 'japanese' && where.random.chance(day < -141_427 ? 0.8 : 0.1);
  const date = (isJulian ? julian : gregorian).fromEpochDay(day);
  const eraStart = ERA_YEARS.findLast((year) => year <= date.year - where.random.int(0, 1)) ?? 1;
  const year =
    where.kind === 'japanese'
      ? date.year - eraStart + 1
      : date.year + (where.kind === 'buddhist' ? 543 : 0);
  const { random } = where;
  const hour = random.pick([0, 1, 2, 2, 3, 23, random.int(0, 23)]);
  return [year, date.month, date.day, hour, random.pick([0, 30, 59]), random.int(0, 59)];
}

const USUAL_RANGES = [
  [0, 1],
  [1, 70],
  [0, 11],
  [1, 53],
  [0, 6],
  [1, 31],
  [1, 366],
  [1, 7],
  [-5, 5],
  [0, 1],
  [0, 11],
  [0, 23],
  [0, 59],
  [0, 59],
  [0, 999],
];

export function fieldValue(where: Scene, which: number): number {
  const { random } = where;
  if (random.chance(where.wildness)) return wildInt(random);
  if (which === F.ZONE_OFFSET) return (random.int(-28, 30) * HOUR_MILLIS) / 2;
  if (which === F.DST_OFFSET) return random.pick([0, 0, 1, 1, 2, 0.5, -1, 3]) * HOUR_MILLIS;
  if (which === F.ERA) {
    const last = where.kind === 'japanese' ? 5 : 1;
    return random.chance(0.1) ? random.pick([-1, last + 1, last + 2]) : random.int(0, last);
  }
  const position = [F.YEAR, F.MONTH, F.DAY_OF_MONTH, F.HOUR_OF_DAY].indexOf(which);
  if (position >= 0 && random.chance(which === F.YEAR ? 0.7 : 0.4))
    return roughFields(where)[position];
  const [min, max] = USUAL_RANGES[which] ?? [0, 1];
  return random.weighted([
    [6, () => random.int(min, max)],
    [3, () => random.pick([min, min + 1, max - 1, max])],
    [1, () => random.pick([min - 1, max + 1, 0, -1])],
    [1, () => random.int(-3 * max, 3 * max)],
  ]);
}

export function amount({ random, wildness }: Scene): number {
  if (random.chance(wildness)) return wildInt(random);
  const size = random.weighted([
    [5, () => 1],
    [4, () => random.int(0, 8)],
    [2, () => random.pick([7, 12, 24, 48, 52, 53, 60, 365, 366])],
    [2, () => random.int(0, 60)],
    [1, () => random.int(0, 5000)],
  ]);
  return random.chance(0.5) ? size : -size | 0;
}

export function dateAndTime(where: Scene): number[] {
  const { random } = where;
  const fields = [F.YEAR, F.MONTH, F.DAY_OF_MONTH, F.HOUR_OF_DAY, F.MINUTE, F.SECOND];
  const values = roughFields(where).map((value, i) =>
    random.chance(0.15) ? fieldValue(where, fields[i]) : value,
  );
  return values.slice(0, random.pick([3, 3, 5, 6]));
}

export function weekDate(where: Scene): number[] {
  return [F.YEAR, F.WEEK_OF_YEAR, F.DAY_OF_WEEK].map((which) => fieldValue(where, which));
}

function weekSetting({ random, wildness }: Scene): number {
  if (!random.chance(wildness)) return random.int(1, 7);
  return random.chance(0.7) ? random.int(-8, 15) : wildInt(random);
}

/** A call that leaves something pending, or changes a setting. */
export function write(where: Scene, name: string): Call {
  const { random, world } = where;
  const which = field(where);
  return random.weighted([
    [24, () => call(name, 'set', which, fieldValue(where, which))],
    [5, () => call(name, 'set', ...dateAndTime(where))],
    [4, () => call(name, 'clear', which)],
    [1.5, () => call(name, 'clear')],
    [2, () => call(name, 'setLenient', random.chance(0.4))],
    [2, () => call(name, 'setFirstDayOfWeek', weekSetting(where))],
    [2, () => call(name, 'setMinimalDaysInFirstWeek', weekSetting(where))],
    [
      1.5,
      () =>
        call(
          name,
          'setTimeZone',
          zone(random, world, random.chance(0.5) ? where.zoneId : undefined),
        ),
    ],
  ]);
}

/** A call that settles the calendar and moves it. */
export function move(where: Scene, name: string): Call {
  const { random } = where;
  return random.weighted([
    [8, () => call(name, 'add', field(where), amount(where))],
    [12, () => call(name, 'roll', field(where), amount(where))],
    [2, () => call(name, 'roll', field(where), random.chance(0.5))],
    [3, () => call(name, 'setTimeInMillis', long(where.instant()))],
    [1, () => call(name, 'setTime', construct('Date', long(where.instant())))],
    [1.5, () => call(name, 'setWeekDate', ...weekDate(where))],
  ]);
}

const LIMITS = [
  'getMinimum',
  'getMaximum',
  'getGreatestMinimum',
  'getLeastMaximum',
  'getActualMinimum',
  'getActualMinimum',
];
const GETTERS = [
  'getTime',
  'getWeekYear',
  'getWeekYear',
  'getWeeksInWeekYear',
  'getWeeksInWeekYear',
  'hashCode',
  'isLenient',
  'getFirstDayOfWeek',
  'getMinimalDaysInFirstWeek',
  'isWeekDateSupported',
  'getCalendarType',
];

/** A question. Some settle the calendar and some must not. */
export function read(where: Scene, name: string): Call {
  const { random } = where;
  return random.weighted([
    [4, () => call(name, 'get', field(where))],
    [4, () => call(name, 'getTimeInMillis')],
    [4, () => call(name, 'toString')],
    [1, () => call(name, 'isSet', field(where))],
    [5, () => call(name, 'getActualMaximum', field(where))],
    [3, () => call(name, random.pick(LIMITS), field(where))],
    [4, () => call(name, random.pick(GETTERS))],
  ]);
}

export function comparison({ random }: Scene, name: string, other: string): Call {
  const stranger = random.pick([null, construct('Date', long(0)), constant('Locale', 'US')]);
  const method = random.pick(['equals', 'equals', 'before', 'after', 'compareTo']);
  return call(
    name,
    method,
    random.chance(0.9) ? ref(other) : method === 'compareTo' ? null : stranger,
  );
}

/** Shows everything: first what is pending, then the instant alone, then every field. */
export function reveal(name: string): Call[] {
  const show = call(name, 'toString');
  return [show, call(name, 'getTimeInMillis'), show, call(name, 'get', F.ERA), show];
}

/** Runs of writes, moves and reads on the calendar `name` and, in time, on a clone of it. */
export function exercise(where: Scene, name: string, extra?: (name: string) => Call): Call[] {
  const { random } = where;
  const names = [name];
  const runs = random.repeat(1, 7, () => {
    const target = random.pick(names);
    return random.weighted<Call[]>([
      [6, () => random.repeat(1, random.pick([2, 4, 9]), () => write(where, target))],
      [7, () => [move(where, target), ...(random.chance(0.5) ? [call(target, 'toString')] : [])]],
      [5, () => random.repeat(1, 3, () => read(where, target))],
      [extra === undefined ? 0 : 1.5, () => [extra?.(target) as Call]],
      [1, () => [comparison(where, target, random.pick(names))]],
      [0.7, () => [assign(names[names.push(`${name}${names.length}`) - 1], call(target, 'clone'))]],
    ]);
  });
  return [...runs.flat(), ...names.flatMap(reveal)];
}

export const NAME_STYLES: readonly number[] = [0, 1, 2, 4, 32_769, 32_770, 32_772];

export function displayName(where: Scene, name: string): Call {
  const { random, world } = where;
  const which = random.chance(0.85)
    ? random.pick([F.ERA, F.ERA, F.YEAR, F.MONTH, F.DAY_OF_WEEK, F.AM_PM])
    : field(where);
  const style = random.pick(
    random.chance(0.93) ? NAME_STYLES : [-1, 3, 5, 6, 32_768, 32_771, 65_537],
  );
  const method = random.pick(['getDisplayName', 'getDisplayNames']);
  return call(name, method, which, style, random.chance(0.98) ? locale(random, world) : null);
}
