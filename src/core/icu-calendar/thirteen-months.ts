/** The Coptic and Ethiopic calendars: twelve months of 30 days and one of 5 or 6. */
import type { CivilDate } from '../calendar/solar';
import { type Int64, floorDiv, floorMod, longToInt } from '../integers';

/** `epoch` is the Julian day on which the year 0 starts. `month` and `day` may be out of range. */
export function toJulianDay(epoch: number, year: Int64, month: number, day: number): number {
  const carried = floorDiv(month, 13);
  // The result is an int, which only the year's lowest 34 bits can change.
  const years = (typeof year === 'number' ? year % 2 ** 34 : Number(year % 2n ** 34n)) + carried;
  return longToInt(epoch + 365 * years + floorDiv(years, 4) + 30 * floorMod(month, 13) + day - 1);
}

export function fromJulianDay(epoch: number, julianDay: number): CivilDate {
  const days = (julianDay - epoch) | 0;
  const year = floorDiv(4 * days + 3, 1461);
  const dayOfYear = days - 365 * year - floorDiv(year, 4);
  return { year, month: floorDiv(dayOfYear, 30), day: (dayOfYear % 30) + 1 };
}
