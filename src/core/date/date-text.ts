/** The fixed English forms in which `Date` and its SQL subclasses print. */
import { gregorian } from '../calendar/solar';
import type { Int64 } from '../integers';
import { epochDayOf, millisOfDay } from '../millis';

export const MONTH_NAMES: readonly string[] = [
  'January',
  'February',
  'March',
  'April',
  'May',
  'June',
  'July',
  'August',
  'September',
  'October',
  'November',
  'December',
];

export const WEEKDAY_NAMES: readonly string[] = [
  'Sunday',
  'Monday',
  'Tuesday',
  'Wednesday',
  'Thursday',
  'Friday',
  'Saturday',
];

export function padded(value: number, width: number): string {
  return String(value).padStart(width, '0');
}

export function clockText(hours: number, minutes: number, seconds: number): string {
  return `${padded(hours, 2)}:${padded(minutes, 2)}:${padded(seconds, 2)}`;
}

/** What JavaScript's `toISOString` gives, continued over the whole `long` range. */
export function isoText(time: Int64): string {
  const { year, month, day } = gregorian.fromEpochDay(epochDayOf(time));
  const millis = millisOfDay(time);
  const seconds = Math.floor(millis / 1000);
  const yearText =
    year >= 0 && year <= 9999
      ? padded(year, 4)
      : (year < 0 ? '-' : '+') + padded(Math.abs(year), 6);
  const clock = clockText(Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60);
  return `${yearText}-${padded(month + 1, 2)}-${padded(day, 2)}T${clock}.${padded(millis % 1000, 3)}Z`;
}
