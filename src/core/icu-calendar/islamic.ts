/** The Islamic calendars. Days are counted from 1 Muharram of the year 1. */
import { BoundedCache } from '../bounded-cache';
import { floorDiv, floorMod, truncDiv, truncMod } from '../integers';
import { DAY_MILLIS } from '../millis';
import { EPOCH_JULIAN_DAY } from './fields';
import type { LunarTable } from './lunar-table';
import { SYNODIC_MONTH, elongation } from './sky';
import { UnsupportedYear } from './unsupported-year';

export interface IslamicRules {
  /** The Julian day of day 0. */
  readonly epoch: number;
  /** `month` may lie outside the year. */
  monthStart(year: number, month: number): number;
  monthLength(year: number, month: number): number;
  yearLength(year: number): number;
  /** `millis` is the instant, which the astronomical calendar looks at too. */
  monthAt(day: number, millis: number): { readonly year: number; readonly month: number };
}

const FRIDAY_EPOCH = 1_948_440;

function isTabularLeapYear(year: number): boolean {
  return ((14 + Math.imul(11, year)) | 0) % 30 < 11;
}

function tabularYearStart(year: number): number {
  return Math.imul(year - 1, 354) + floorDiv((3 + Math.imul(11, year)) | 0, 30);
}

/** Months of 30 and 29 days in turn, with 11 leap years in 30. */
export const civil: IslamicRules = {
  epoch: FRIDAY_EPOCH,
  monthStart: (year, month) =>
    tabularYearStart((year + truncDiv(month, 12)) | 0) + Math.ceil(29.5 * (month % 12)),
  monthLength: (year, month) =>
    29 + truncMod((month + 1) | 0, 2) + (month === 11 && isTabularLeapYear(year) ? 1 : 0),
  yearLength: (year) => (isTabularLeapYear(year) ? 355 : 354),
  monthAt(day) {
    const year = floorDiv(30 * day + 10_646, 10_631);
    return { year, month: Math.min(Math.ceil((day - 29 - tabularYearStart(year)) / 29.5), 11) + 0 };
  },
};

/** The same from a Thursday, one day earlier. */
export function tabular(): IslamicRules {
  return { ...civil, epoch: FRIDAY_EPOCH - 1 };
}

/** Past this, the two sets of floating-point errors could put a new moon on different days. */
const MAX_ASTRONOMICAL_MONTHS = 12 * 10_000;

function isWaxing(day: number): boolean {
  return elongation((day + FRIDAY_EPOCH - EPOCH_JULIAN_DAY) * DAY_MILLIS) >= 0;
}

function findMonthStart(months: number): number {
  if (Math.abs(months) > MAX_ASTRONOMICAL_MONTHS) {
    throw new UnsupportedYear(
      'The astronomical Islamic calendar is supported within 10,000 years of AH 1',
    );
  }
  // ICU's months start a day after the first midnight UTC that follows the new moon, unless
  // the search for it runs backward.
  let day = Math.floor(months * SYNODIC_MONTH);
  const guessIsLate = isWaxing(day);
  do day += guessIsLate ? -1 : 1;
  while (isWaxing(day) === guessIsLate);
  return day + 1;
}

const monthStarts = /* @__PURE__ */ new BoundedCache(4096, findMonthStart);

function observedStart(year: number, month: number): number {
  return monthStarts.get((Math.imul(12, year - 1) + month) | 0);
}

export const astronomical: IslamicRules = {
  epoch: FRIDAY_EPOCH,
  monthStart: observedStart,
  monthLength: (year, month) => observedStart(year, month + 1) - observedStart(year, month),
  yearLength: (year) => observedStart(year, 12) - observedStart(year, 0),
  monthAt(day, millis) {
    let months = Math.floor(day / SYNODIC_MONTH);
    const isLate = day - Math.floor(months * SYNODIC_MONTH - 1) >= 25;
    if (isLate && elongation(millis) > 0) months++;
    while (monthStarts.get(months) > day) months--;
    return { year: floorDiv(months, 12) + 1, month: floorMod(months, 12) };
  },
};

/** Saudi Arabia's calendar for the years of `table`, and the civil one outside them. */
export function ummAlQura(table: LunarTable): IslamicRules {
  const yearStart = (year: number): number =>
    table.hasYear(year) ? table.yearStart(year) - FRIDAY_EPOCH : tabularYearStart(year);
  // ICU reads a month outside the year from a 12-bit mask, with a shift that wraps at 32.
  const monthLength = (year: number, month: number): number => {
    if (!table.hasYear(year)) return civil.monthLength(year, month);
    return (month & 31) < 12 ? table.monthLength(year, month & 31) : 29;
  };
  const daysInMonths = (year: number, count: number): number => {
    let days = 0;
    for (let month = 0; month < count; month++) days += monthLength(year, month);
    return days;
  };
  const daysBefore = (year: number, month: number): number => {
    if (month <= 32) return daysInMonths(year, month);
    if (!table.hasYear(year)) return Math.ceil(29.5 * month) + (isTabularLeapYear(year) ? 1 : 0);
    return (month >> 5) * daysInMonths(year, 32) + daysInMonths(year, month & 31);
  };
  return {
    epoch: FRIDAY_EPOCH,
    monthStart: (year, month) =>
      year < table.firstYear
        ? civil.monthStart(year, month)
        : yearStart(year) + daysBefore(year, month),
    monthLength,
    yearLength: (year) => (table.hasYear(year) ? daysInMonths(year, 12) : civil.yearLength(year)),
    monthAt: (day, millis) =>
      table.hasDay(day + FRIDAY_EPOCH)
        ? table.monthAt(day + FRIDAY_EPOCH)
        : civil.monthAt(day, millis),
  };
}
