/** The yearly daylight saving rules of a `SimpleTimeZone`. Times and offsets are in milliseconds. */
import { type SolarCalendar, gregorian, julian, monthLength } from '../calendar/solar';
import { IllegalArgumentException } from '../exceptions';
import { type Int64, addLong, floorDiv, floorMod } from '../integers';
import { DAY_MILLIS, epochDayOf, millisAt, millisOfDay } from '../millis';
import { UTC_CLOCK, WALL_CLOCK, nearestWeekday } from './zone-history';

/** How a rule finds its day, numbered as `SimpleTimeZone.toString` shows it. */
const NO_DAY: number = 0;
export const EXACT_DAY: number = 1;
export const NTH_WEEKDAY: number = 2;
export const WEEKDAY_ON_OR_AFTER: number = 3;
export const WEEKDAY_ON_OR_BEFORE: number = 4;

/** 1582-10-15T00:00Z. Zones and `Date` read earlier instants in the Julian calendar. */
export const CUTOVER_MILLIS: number = -12_219_292_800_000;

/** When daylight time starts, or ends. */
export interface Boundary {
  readonly mode: number;
  readonly month: number;
  /** A day of the month, or for `NTH_WEEKDAY` the count. 0 turns daylight time off. */
  readonly day: number;
  readonly dayOfWeek: number;
  readonly time: number;
  readonly clock: number;
}

export interface DaylightRules {
  readonly rawOffset: number;
  readonly savings: number;
  readonly startYear: number;
  readonly start: Boundary;
  readonly end: Boundary;
}

export const NO_BOUNDARY: Boundary = { mode: 0, month: 0, day: 0, dayOfWeek: 0, time: 0, clock: 0 };

export function usesDaylight({ start, end }: DaylightRules): boolean {
  return start.day !== 0 && end.day !== 0;
}

/**
 * Turns the signs of `day` and `dayOfWeek` into a mode. The JVM keeps a rule that it refuses, as
 * far as it got with it, so that comes back together with the complaint.
 */
export function decodeBoundary(given: Boundary, which: string): [Boundary, string | null] {
  const { month, time } = given;
  if (given.day === 0) return [given, null];
  if (month < 0 || month > 11) return [given, `Illegal ${which} month ${month}`];
  if (time < 0 || time > DAY_MILLIS) return [given, `Illegal ${which} time ${time}`];

  const mode = modeOf(given);
  const day = mode === WEEKDAY_ON_OR_BEFORE ? -given.day | 0 : given.day;
  const dayOfWeek = Math.abs(given.dayOfWeek) | 0;
  const decoded = { ...given, mode, day, dayOfWeek };
  if (dayOfWeek > 7) return [decoded, `Illegal ${which} day of week ${dayOfWeek}`];
  if (mode === NTH_WEEKDAY) {
    return [decoded, Math.abs(day) > 5 ? `Illegal ${which} day of week in month ${day}` : null];
  }
  const fits = day >= 1 && day <= monthLength(month, false);
  return [decoded, fits ? null : `Illegal ${which} day ${day}`];
}

function modeOf({ day, dayOfWeek }: Boundary): number {
  if (dayOfWeek >= 0) return dayOfWeek === 0 ? EXACT_DAY : NTH_WEEKDAY;
  return day > 0 ? WEEKDAY_ON_OR_AFTER : WEEKDAY_ON_OR_BEFORE;
}

export function describeRules(id: string | null, rules: DaylightRules): string {
  const side = (name: string, { mode, month, day, dayOfWeek, time, clock }: Boundary): string =>
    `${name}Mode=${mode},${name}Month=${month},${name}Day=${day},${name}DayOfWeek=${dayOfWeek},` +
    `${name}Time=${time},${name}TimeMode=${clock}`;
  return (
    `[id=${id},offset=${rules.rawOffset},dstSavings=${rules.savings},` +
    `useDaylight=${usesDaylight(rules)},startYear=${rules.startYear},` +
    `${side('start', rules.start)},${side('end', rules.end)}]`
  );
}

/** The date being asked about. Each rule that is worked out leaves its own day of the month there. */
export interface DateAtHand {
  readonly calendar: SolarCalendar;
  readonly year: number;
  day: number;
  /** Midnight, unless a rule's date has wrapped around the end of the `long` range. */
  timeOfDay: number;
}

function startOfDay(boundary: Boundary, at: DateAtHand, year: number): Int64 {
  const { mode, day } = boundary;
  // A refused rule stays in force, with any numbers. The JVM shifts these by one, in an `int`.
  const month = ((boundary.month + 1) | 0) - 1;
  const dayOfWeek = ((boundary.dayOfWeek - 1) | 0) + 1;
  if (mode === NTH_WEEKDAY) at.day = day > 0 ? 1 : lengthOf(month, at.calendar.isLeapYear(year));
  // If a zone's first rule was refused, it has no mode, and takes whatever day is at hand.
  else if (mode !== NO_DAY) at.day = day;

  const anchor = at.calendar.toEpochDay(year + floorDiv(month, 12), floorMod(month, 12), at.day);
  if (mode === NTH_WEEKDAY) {
    const days = Math.imul(7, day) - 7 * Math.sign(day);
    return millisAt(nearestWeekday(anchor, dayOfWeek, day < 0) + days, at.timeOfDay);
  }
  if (mode >= WEEKDAY_ON_OR_AFTER) {
    return millisAt(nearestWeekday(anchor, dayOfWeek, mode === WEEKDAY_ON_OR_BEFORE), at.timeOfDay);
  }
  const millis = millisAt(anchor, at.timeOfDay);
  at.day = at.calendar.fromEpochDay(epochDayOf(millis)).day;
  at.timeOfDay = millisOfDay(millis);
  return millis;
}

function lengthOf(month: number, leapYear: boolean): number {
  if (month >= 0 && month <= 11) return monthLength(month, leapYear);
  throw new IllegalArgumentException(`Illegal month value: ${month + 1}`);
}

function startIn({ start, rawOffset }: DaylightRules, at: DateAtHand, year: number): Int64 {
  const time = start.clock === UTC_CLOCK ? start.time : start.time - rawOffset;
  return addLong(startOfDay(start, at, year), time | 0);
}

function endIn({ end, rawOffset, savings }: DaylightRules, at: DateAtHand, year: number): Int64 {
  const offset = end.clock === UTC_CLOCK ? 0 : rawOffset + (end.clock === WALL_CLOCK ? savings : 0);
  return addLong(startOfDay(end, at, year), (end.time - offset) | 0);
}

/** The daylight period that a zone found last. */
export interface DaylightPeriod {
  /** The year that has no other daylight time. */
  year: number;
  start: Int64;
  end: Int64;
}

export function noPeriod(): DaylightPeriod {
  return { year: NaN, start: 0, end: 0 };
}

/**
 * `known` is consulted first and then updated. It is more than a cache: on the JVM it outlives a
 * change of offset and reaches into the next year, so earlier questions can change an answer.
 */
export function isDaylightAt(rules: DaylightRules, millis: Int64, known: DaylightPeriod): boolean {
  if (!usesDaylight(rules)) return false;
  if (millis >= known.start && millis < known.end) return true;
  const calendar = millis < CUTOVER_MILLIS ? julian : gregorian;
  const { year, day } = calendar.fromEpochDay(epochDayOf(addLong(millis, rules.rawOffset)));
  return (
    year >= rules.startYear &&
    isDaylightInYear(rules, { calendar, year, day, timeOfDay: 0 }, millis, known)
  );
}

export function isDaylightInYear(
  rules: DaylightRules,
  at: DateAtHand,
  millis: Int64,
  known: DaylightPeriod,
): boolean {
  const { year } = at;
  if (millis >= known.start && millis < known.end) return true;
  if (year === known.year) return false;
  let start = startIn(rules, at, year);
  let end = endIn(rules, at, year);
  const spansNewYear = start > end;
  if (spansNewYear && millis < end) start = startIn(rules, at, year - 1);
  else if (spansNewYear && millis >= start) end = endIn(rules, at, year + 1);
  if (start > end) return false;
  known.year = spansNewYear ? NaN : year;
  known.start = start;
  known.end = end;
  return millis >= start && millis < end;
}
