/** Which day some fields name, when they could be read as a Julian or as a Gregorian date. */
import { IllegalArgumentException } from '../exceptions';
import { AD, BC, type Cutover } from './cutover';
import { type Request, monthOfYear, resolveDay, yearsInMonths } from './field-resolution';
import { ERA, MONTH, YEAR, includes } from './fields';
import { type SolarCalendar, gregorian, julian, monthLength } from './solar';

/** What settles a date that the cutover skips or repeats. */
export interface Leaning {
  readonly lenient: boolean;
  /** The calendar of the last date that was computed. */
  readonly solar: SolarCalendar;
}

/** The astronomical year; 1970 if none is set. */
export function resolveYear({ record }: Request): number {
  const year = includes(record.present, YEAR) ? record.values[YEAR] : 1970;
  const era = includes(record.present, ERA) ? record.values[ERA] : AD;
  if (era !== AD && era !== BC) throw new IllegalArgumentException('Invalid era');
  return era === AD ? year : (1 - year) | 0;
}

/** `extraDays` is what the time fields overflow by. */
export function resolveHybridDay(
  cutover: Cutover,
  request: Request,
  year: number,
  extraDays: number,
  leaning: Leaning,
): number {
  const { first, last } = cutover;
  const asGregorian = extraDays + dayIn(gregorian, cutover, request, year);
  if (year > Math.max(first.year, last.year) && asGregorian >= first.epochDay) return asGregorian;
  const asJulian = extraDays + dayIn(julian, cutover, request, year);
  if (year < Math.min(first.year, last.year)) return asJulian;

  if (!includes(request.choice.used, MONTH)) {
    // Days and weeks of the year count on through the gap.
    if (cutover.splitsYear) return asJulian;
    if (year === first.year) return asGregorian;
  }
  const isGregorian = asGregorian >= first.epochDay;
  const isJulian = asJulian < first.epochDay;
  if (isGregorian) return isJulian && leaning.solar === julian ? asJulian : asGregorian;
  if (isJulian || leaning.lenient) return asJulian;
  throw new IllegalArgumentException("the specified date doesn't exist");
}

function dayIn(solar: SolarCalendar, cutover: Cutover, request: Request, year: number): number {
  if (includes(request.choice.used, MONTH)) {
    const months = request.record.values[MONTH];
    const month = monthOfYear(months);
    const monthsYear = (year + yearsInMonths(months)) | 0;
    return resolveDay(request, {
      start: solar.toEpochDay(monthsYear, month, 1),
      startDay: 1,
      monthLength: monthLength(month, month === 1 && cutover.isLeapYear(monthsYear)),
    });
  }
  const opensYear = solar === gregorian && year === cutover.first.year && !cutover.splitsYear;
  const start = opensYear ? cutover.first.epochDay : solar.toEpochDay(year, 0, 1);
  return resolveDay(request, { start, startDay: 1, monthLength: 31 });
}
