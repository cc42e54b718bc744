/** The constants of `Calendar`, apart so that the class itself stays readable. */
import { Date } from '../../util/date';

/** The constants that `Calendar` inherits. */
export abstract class CalendarConstants {
  /** The era. */
  static readonly ERA = 0;
  /** The year within the era. */
  static readonly YEAR = 1;
  /** The month, from 0. */
  static readonly MONTH = 2;
  /** The week within `YEAR_WOY`. */
  static readonly WEEK_OF_YEAR = 3;
  /** The week within the month; 0 before its first week. */
  static readonly WEEK_OF_MONTH = 4;
  /** The same as `DAY_OF_MONTH`. */
  static readonly DATE = 5;
  /** The day of the month, from 1. */
  static readonly DAY_OF_MONTH = 5;
  /** The day of the year, from 1. */
  static readonly DAY_OF_YEAR = 6;
  /** `SUNDAY` to `SATURDAY`. */
  static readonly DAY_OF_WEEK = 7;
  /** 2 for the second Monday, say, and -1 for the last. */
  static readonly DAY_OF_WEEK_IN_MONTH = 8;
  /** `AM` or `PM`. */
  static readonly AM_PM = 9;
  /** 0 to 11. */
  static readonly HOUR = 10;
  /** 0 to 23. */
  static readonly HOUR_OF_DAY = 11;
  /** 0 to 59. */
  static readonly MINUTE = 12;
  /** 0 to 59. */
  static readonly SECOND = 13;
  /** 0 to 999. */
  static readonly MILLISECOND = 14;
  /** Standard time minus UTC, in milliseconds. */
  static readonly ZONE_OFFSET = 15;
  /** The daylight saving in force, in milliseconds. */
  static readonly DST_OFFSET = 16;
  /** The extended year that `WEEK_OF_YEAR` belongs to. */
  static readonly YEAR_WOY = 17;
  /** 1 to 7, from the first day of the week. */
  static readonly DOW_LOCAL = 18;
  /** The year as one number that runs through all eras. */
  static readonly EXTENDED_YEAR = 19;
  /** The Julian day number, which here changes at local midnight. */
  static readonly JULIAN_DAY = 20;
  /** The wall time as milliseconds since midnight. */
  static readonly MILLISECONDS_IN_DAY = 21;
  /** 1 in a leap month of the Chinese or Dangi calendar. */
  static readonly IS_LEAP_MONTH = 22;

  static readonly SUNDAY = 1;
  static readonly MONDAY = 2;
  static readonly TUESDAY = 3;
  static readonly WEDNESDAY = 4;
  static readonly THURSDAY = 5;
  static readonly FRIDAY = 6;
  static readonly SATURDAY = 7;

  static readonly JANUARY = 0;
  static readonly FEBRUARY = 1;
  static readonly MARCH = 2;
  static readonly APRIL = 3;
  static readonly MAY = 4;
  static readonly JUNE = 5;
  static readonly JULY = 6;
  static readonly AUGUST = 7;
  static readonly SEPTEMBER = 8;
  static readonly OCTOBER = 9;
  static readonly NOVEMBER = 10;
  static readonly DECEMBER = 11;
  static readonly UNDECIMBER = 12;

  static readonly AM = 0;
  static readonly PM = 1;

  /** @deprecated Use `getWeekData`. */
  static readonly WEEKDAY = 0;
  /** @deprecated Use `getWeekData`. */
  static readonly WEEKEND = 1;
  /** @deprecated Use `getWeekData`. */
  static readonly WEEKEND_ONSET = 2;
  /** @deprecated Use `getWeekData`. */
  static readonly WEEKEND_CEASE = 3;

  /** Reads a skipped or repeated wall time as the later instant. */
  static readonly WALLTIME_LAST = 0;
  /** Reads a skipped or repeated wall time as the earlier instant. */
  static readonly WALLTIME_FIRST = 1;
  /** Reads a skipped wall time as the end of the gap. */
  static readonly WALLTIME_NEXT_VALID = 2;

  protected static readonly BASE_FIELD_COUNT = 23;
  protected static readonly MAX_FIELD_COUNT = 32;
  protected static readonly ONE_SECOND = 1000;
  protected static readonly ONE_MINUTE = 60_000;
  protected static readonly ONE_HOUR = 3_600_000;
  protected static readonly ONE_DAY = 86_400_000;
  protected static readonly ONE_WEEK = 604_800_000;
  protected static readonly JAN_1_1_JULIAN_DAY = 1_721_426;
  protected static readonly EPOCH_JULIAN_DAY = 2_440_588;
  protected static readonly MIN_JULIAN = -0x7f000000;
  protected static readonly MAX_JULIAN = 0x7f000000;
  protected static readonly MIN_MILLIS = -184_303_902_528_000_000;
  protected static readonly MAX_MILLIS = 183_882_168_921_600_000;
  protected static readonly UNSET = 0;
  protected static readonly INTERNALLY_SET = 1;
  protected static readonly MINIMUM_USER_STAMP = 2;
  protected static readonly MINIMUM = 0;
  protected static readonly GREATEST_MINIMUM = 1;
  protected static readonly LEAST_MAXIMUM = 2;
  protected static readonly MAXIMUM = 3;
  protected static readonly RESOLVE_REMAP = 32;

  protected static get MIN_DATE(): Date {
    return new Date(CalendarConstants.MIN_MILLIS);
  }

  protected static get MAX_DATE(): Date {
    return new Date(CalendarConstants.MAX_MILLIS);
  }
}
