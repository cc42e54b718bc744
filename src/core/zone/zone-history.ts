/** A zone's past and future as the tz database tells it. Times and offsets are in seconds. */
import { dayOfWeek, gregorian, monthLength } from '../calendar/solar';
import { floorMod } from '../integers';

export const DAY_SECONDS: number = 86_400;

/** The clocks that a rule's time of day can be read on, numbered as `SimpleTimeZone` does. */
export const WALL_CLOCK: number = 0;
export const STANDARD_CLOCK: number = 1;
export const UTC_CLOCK: number = 2;

/** A change of offset that comes back every year. */
export interface AnnualRule {
  /** 0 for January. */
  readonly month: number;
  /** The day to search forward from, or when negative (-1 is the month's last) backward from. */
  readonly dayOfMonth: number;
  /** The day to search for, 1 for Sunday to 7 for Saturday, or 0 for `dayOfMonth` itself. */
  readonly dayOfWeek: number;
  /** Up to 86,400, which is the midnight that ends the day. */
  readonly secondOfDay: number;
  readonly clock: number;
  readonly standard: number;
  readonly before: number;
  readonly after: number;
}

export interface ZoneHistory {
  /** The epoch seconds, ascending, at which the wall offset, the standard offset or both change. */
  readonly times: readonly number[];
  /** `wall[i]` holds until `times[i]`, and the one extra entry from the last change on. */
  readonly wall: readonly number[];
  readonly standard: readonly number[];
  /** What follows the last change, in order of date within a year. */
  readonly lastRules: readonly AnnualRule[];
}

/** The epoch second at which `rule` takes effect in a proleptic Gregorian year. */
export function annualTransition(rule: AnnualRule, year: number): number {
  const backward = rule.dayOfMonth < 0;
  const dayOfMonth = backward
    ? monthLength(rule.month, gregorian.isLeapYear(year)) + 1 + rule.dayOfMonth
    : rule.dayOfMonth;
  const anchor = gregorian.toEpochDay(year, rule.month, dayOfMonth);
  const day = rule.dayOfWeek === 0 ? anchor : nearestWeekday(anchor, rule.dayOfWeek, backward);
  const offset =
    rule.clock === WALL_CLOCK ? rule.before : rule.clock === STANDARD_CLOCK ? rule.standard : 0;
  return day * DAY_SECONDS + rule.secondOfDay - offset;
}

/** The first `weekday` on or after `epochDay`, or with `backward` the last on or before it. */
export function nearestWeekday(epochDay: number, weekday: number, backward: boolean): number {
  const ahead = weekday - dayOfWeek(epochDay);
  return backward ? epochDay - floorMod(-ahead, 7) : epochDay + floorMod(ahead, 7);
}

/** How many of the ascending `times` are at or before `time`. */
export function countUpTo(times: ArrayLike<number>, time: number): number {
  let low = 0;
  let high = times.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (times[middle] <= time) low = middle + 1;
    else high = middle;
  }
  return low;
}
