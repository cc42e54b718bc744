/** ICU's calendar fields: the JDK's seventeen and six more. */
import { FIELD_NAMES } from '../calendar/fields';

export {
  ERA,
  YEAR,
  MONTH,
  WEEK_OF_YEAR,
  WEEK_OF_MONTH,
  DAY_OF_MONTH,
  DAY_OF_YEAR,
  DAY_OF_WEEK,
  DAY_OF_WEEK_IN_MONTH,
  AM_PM,
  HOUR,
  HOUR_OF_DAY,
  MINUTE,
  SECOND,
  MILLISECOND,
  ZONE_OFFSET,
  DST_OFFSET,
} from '../calendar/fields';

export const YEAR_WOY = 17;
export const DOW_LOCAL = 18;
export const EXTENDED_YEAR = 19;
export const JULIAN_DAY = 20;
export const MILLISECONDS_IN_DAY = 21;
export const IS_LEAP_MONTH = 22;
export const BASE_FIELD_COUNT = 23;
export const MAX_FIELD_COUNT = 32;

/** A field's stamp says when it got its value: never, from the instant, or from the nth `set`. */
export const UNSET = 0;
export const COMPUTED = 1;
export const FIRST_USER_STAMP = 2;

/** The Julian day number of 1970-01-01. */
export const EPOCH_JULIAN_DAY = 2_440_588;
export const MIN_MILLIS = -184_303_902_528_000_000n;
export const MAX_MILLIS = 183_882_168_921_600_000n;

const ADDED_NAMES = ['YEAR_WOY', 'DOW_LOCAL', 'EXTENDED_YEAR', 'JULIAN_DAY', 'MILLISECONDS_IN_DAY'];

/** ICU has no name for IS_LEAP_MONTH, and calls it `Field 22`. */
export function nameOfField(field: number): string {
  return FIELD_NAMES[field] ?? ADDED_NAMES[field - YEAR_WOY] ?? `Field ${field}`;
}

/** 1 for Sunday to 7 for Saturday. */
export function weekdayOfJulianDay(julianDay: number): number {
  const weekday = ((julianDay + 2) | 0) % 7;
  return weekday < 1 ? weekday + 7 : weekday;
}
