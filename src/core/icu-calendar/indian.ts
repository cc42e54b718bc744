/** The Indian national calendar, whose year starts on the 81st day of the Gregorian one. */
import { gregorian } from '../calendar/solar';
import { floorDiv } from '../integers';

export const SAKA_OFFSET = 78;
export const DAYS_BEFORE_NEW_YEAR = 80;

export function indianMonthLength(year: number, month: number): number {
  if (month === 0) return gregorian.isLeapYear((year + SAKA_OFFSET) | 0) ? 31 : 30;
  return month <= 5 ? 31 : 30;
}

export function daysBeforeIndianMonth(year: number, month: number): number {
  return month === 0 ? 0 : indianMonthLength(year, 0) + 30 * (month - 1) + Math.min(month - 1, 5);
}

/** `daysIn` is 0 on the year's first day. */
export function indianMonthOf(year: number, daysIn: number): number {
  const rest = daysIn - indianMonthLength(year, 0);
  return 1 + (rest < 155 ? floorDiv(rest, 31) : floorDiv(rest - 5, 30));
}
