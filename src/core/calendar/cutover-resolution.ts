/** Which day some fields name, when they could be read as a Julian or as a Gregorian date. */
import { IllegalArgumentException } from '../exceptions';
import type { CalendarDay } from './calendar-system';
import { AD, BC, type Cutover } from './cutover';
import { type Request, monthOfYear, resolveDay, yearsInMonths } from './field-resolution';
import { ERA, MONTH, YEAR, includes } from './fields';
import { type SolarCalendar, gregorian, julian, monthLength } from './solar';

/** What a subclass may override. */
interface Hooks {
  isLenient(): boolean;
  isLeapYear(year: number): boolean;
}

/** The astronomical year; 1970 if none is set. */
export function resolveYear({ record }: Request): number {
  const year = includes(record.present, YEAR) ? record.value(YEAR) : 1970;
  const era = includes(record.present, ERA) ? record.value(ERA) : AD;
  if (era !== AD && era !== BC) throw new IllegalArgumentException('Invalid era');
  return era === AD ? year : (1 - year) | 0;
}

/**
 * A date that the cutover repeats is read in the calendar of the `previous` one computed. One that
 * it skips is Julian, or an error.
 */
export function resolveHybridDay(
  cutover: Cutover,
  request: Request,
  year: number,
  hooks: Hooks,
  previous: { readonly date: CalendarDay },
): number {
  const { first, last } = cutover;
  const asGregorian = request.extraDays + dayIn(gregorian, cutover, request, year, hooks);
  if (year > Math.max(first.year, last.year) && asGregorian >= first.epochDay) return asGregorian;
  const asJulian = request.extraDays + dayIn(julian, cutover, request, year, hooks);
  if (year < Math.min(first.year, last.year)) return asJulian;

  if (!includes(request.used, MONTH)) {
    // Days and weeks of the year count on through the gap.
    if (cutover.splitsYear) return asJulian;
    if (year === first.year) return asGregorian;
  }
  const isGregorian = asGregorian >= first.epochDay;
  const isJulian = asJulian < first.epochDay;
  if (isGregorian) return isJulian && previous.date.solar === julian ? asJulian : asGregorian;
  if (isJulian || hooks.isLenient()) return asJulian;
  throw new IllegalArgumentException("the specified date doesn't exist");
}

function dayIn(
  solar: SolarCalendar,
  cutover: Cutover,
  request: Request,
  year: number,
  hooks: Hooks,
): number {
  if (includes(request.used, MONTH)) {
    const months = request.record.value(MONTH);
    const month = monthOfYear(months);
    const monthsYear = (year + yearsInMonths(months)) | 0;
    const length = monthLength(month, month === 1 && hooks.isLeapYear(monthsYear));
    return resolveDay(request, solar.toEpochDay(monthsYear, month, 1), 1, length);
  }
  const opensYear = solar === gregorian && year === cutover.first.year && !cutover.splitsYear;
  const start = opensYear ? cutover.first.epochDay : solar.toEpochDay(year, 0, 1);
  return resolveDay(request, start, 1, 31);
}
