/** Where a roll lands, as values and epoch days. */
import {
  type DaySpan,
  type WeekRule,
  daysIntoWeek,
  firstWeekStart,
  weekdayOnOrBefore,
} from './weeks';
import { ArithmeticException } from '../exceptions';

/** Wraps round at most once, so a value that starts out of range may stay so. */
export function rollValue(value: number, amount: number, min: number, max: number): number {
  const size = (max - min + 1) | 0;
  if (size === 0) throw new ArithmeticException('/ by zero');
  const moved = (value + (amount % size)) | 0;
  return (moved > max ? moved - size : moved < min ? moved + size : moved) | 0;
}

export function rollWithinSpan(day: number, amount: number, span: DaySpan): number {
  return span.start + rollValue((day - span.start) | 0, amount, 0, span.length - 1);
}

export function rollWithinWeek(day: number, amount: number, firstDayOfWeek: number): number {
  return rollWithinSpan(day, amount, { start: weekdayOnOrBefore(day, firstDayOfWeek), length: 7 });
}

/** The same weekday in another week of the month, or the nearest day that the month has. */
export function dayInWeekOfMonth(
  month: DaySpan,
  week: number,
  weekday: number,
  rule: WeekRule,
): number {
  const day =
    firstWeekStart(month.start, rule) + 7 * (week - 1) + daysIntoWeek(weekday, rule.firstDayOfWeek);
  return day < month.start ? month.start : Math.min(day, month.start + month.length - 1);
}

/** How many of the month's days share a weekday with the one `offset` days into it. */
export function sameWeekdayCount(monthLength: number, offset: number): number {
  return ((monthLength / 7) | 0) + (offset % 7 < monthLength % 7 ? 1 : 0);
}
