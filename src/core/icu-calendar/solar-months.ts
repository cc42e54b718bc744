/** Julian day numbers for the Gregorian and Julian calendars, in ICU's wrapping `int`s. */
import { type SolarCalendar } from '../calendar/solar';
import { floorDiv, floorMod } from '../integers';
import { EPOCH_JULIAN_DAY } from './fields';

/** The year that a month number outside 0 to 11 falls in. */
export function carriedYear(year: number, month: number): number {
  return (year + floorDiv(month, 12)) | 0;
}

/** The day before the month's first. `month` may lie outside the year. */
export function solarMonthEve(calendar: SolarCalendar, year: number, month: number): number {
  const yearsBefore = (carriedYear(year, month) - 1) | 0;
  return (calendar.toEpochDay(yearsBefore + 1, floorMod(month, 12), 0) + EPOCH_JULIAN_DAY) | 0;
}

/** ICU counts from 1 January of the year 1 on the way, which wraps for the lowest Julian days. */
export function epochDayOfJulianDay(julianDay: number): number {
  return ((julianDay - 1_721_426) | 0) - 719_162;
}
