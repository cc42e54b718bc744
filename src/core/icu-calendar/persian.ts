/** The Persian calendar by the 33-year rule. */
import { floorDiv, floorMod } from '../integers';

const EPOCH = 1_948_320;

export function isPersianLeapYear(year: number): boolean {
  return floorMod((Math.imul(25, year) + 11) | 0, 33) < 8;
}

/** Six months of 31 days come first, then months of 30. */
export function daysBeforePersianMonth(month: number): number {
  return 30 * month + Math.min(month, 6);
}

/** The Julian day before the year's first. */
export function persianYearEve(year: number): number {
  return (EPOCH - 1 + Math.imul(365, year - 1) + floorDiv((Math.imul(8, year) + 21) | 0, 33)) | 0;
}

export function persianYearOf(julianDay: number): number {
  return 1 + floorDiv(33 * ((julianDay - EPOCH) | 0) + 3, 12_053);
}

/** `daysIn` is 0 on the year's first day. */
export function persianMonthOf(daysIn: number): number {
  return daysIn < 186 ? floorDiv(daysIn, 31) : floorDiv(daysIn - 6, 30);
}
