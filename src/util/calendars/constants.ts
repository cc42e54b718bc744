/** `Calendar`'s constants, which it inherits from here. */
export abstract class CalendarConstants {
  /** The era: BC or AD in the Gregorian calendar. */
  static readonly ERA: number = 0;
  /** The year within the era. */
  static readonly YEAR: number = 1;
  /** The month, counted from 0. */
  static readonly MONTH: number = 2;
  /** The week of the year; around New Year it may belong to the neighbouring year. */
  static readonly WEEK_OF_YEAR: number = 3;
  /** The week of the month; days before the first week are in week 0. */
  static readonly WEEK_OF_MONTH: number = 4;
  /** Another name for `DAY_OF_MONTH`. */
  static readonly DATE: number = 5;
  /** The day of the month, counted from 1. */
  static readonly DAY_OF_MONTH: number = 5;
  /** The day of the year, counted from 1. */
  static readonly DAY_OF_YEAR: number = 6;
  /** The weekday, from `SUNDAY` (1) to `SATURDAY` (7). */
  static readonly DAY_OF_WEEK: number = 7;
  /** Which occurrence of its weekday in the month; set -1 for the last. */
  static readonly DAY_OF_WEEK_IN_MONTH: number = 8;
  /** The half of the day: `AM` or `PM`. */
  static readonly AM_PM: number = 9;
  /** The hour within the half of the day, 0 to 11. */
  static readonly HOUR: number = 10;
  /** The hour, 0 to 23. */
  static readonly HOUR_OF_DAY: number = 11;
  /** The minute of the hour. */
  static readonly MINUTE: number = 12;
  /** The second of the minute. */
  static readonly SECOND: number = 13;
  /** The millisecond of the second. */
  static readonly MILLISECOND: number = 14;
  /** The standard offset from UTC, in milliseconds. */
  static readonly ZONE_OFFSET: number = 15;
  /** What daylight saving adds to the offset, in milliseconds. */
  static readonly DST_OFFSET: number = 16;
  /** How many fields there are. */
  static readonly FIELD_COUNT: number = 17;

  /** A `DAY_OF_WEEK`. */
  static readonly SUNDAY: number = 1;
  /** A `DAY_OF_WEEK`. */
  static readonly MONDAY: number = 2;
  /** A `DAY_OF_WEEK`. */
  static readonly TUESDAY: number = 3;
  /** A `DAY_OF_WEEK`. */
  static readonly WEDNESDAY: number = 4;
  /** A `DAY_OF_WEEK`. */
  static readonly THURSDAY: number = 5;
  /** A `DAY_OF_WEEK`. */
  static readonly FRIDAY: number = 6;
  /** A `DAY_OF_WEEK`. */
  static readonly SATURDAY: number = 7;

  /** A `MONTH`. */
  static readonly JANUARY: number = 0;
  /** A `MONTH`. */
  static readonly FEBRUARY: number = 1;
  /** A `MONTH`. */
  static readonly MARCH: number = 2;
  /** A `MONTH`. */
  static readonly APRIL: number = 3;
  /** A `MONTH`. */
  static readonly MAY: number = 4;
  /** A `MONTH`. */
  static readonly JUNE: number = 5;
  /** A `MONTH`. */
  static readonly JULY: number = 6;
  /** A `MONTH`. */
  static readonly AUGUST: number = 7;
  /** A `MONTH`. */
  static readonly SEPTEMBER: number = 8;
  /** A `MONTH`. */
  static readonly OCTOBER: number = 9;
  /** A `MONTH`. */
  static readonly NOVEMBER: number = 10;
  /** A `MONTH`. */
  static readonly DECEMBER: number = 11;
  /** A thirteenth `MONTH`, for lunar calendars. */
  static readonly UNDECIMBER: number = 12;

  /** An `AM_PM`: before noon. */
  static readonly AM: number = 0;
  /** An `AM_PM`: from noon on. */
  static readonly PM: number = 1;

  /** Asks `getDisplayNames` for every style at once. */
  static readonly ALL_STYLES: number = 0;
  /** Another name for `SHORT_FORMAT`. */
  static readonly SHORT: number = 1;
  /** Another name for `LONG_FORMAT`. */
  static readonly LONG: number = 2;
  /** An abbreviated name, as used within a date. */
  static readonly SHORT_FORMAT: number = 1;
  /** A full name, as used within a date. */
  static readonly LONG_FORMAT: number = 2;
  /** The briefest name, as used within a date. */
  static readonly NARROW_FORMAT: number = 4;
  /** An abbreviated name, as used on its own. */
  static readonly SHORT_STANDALONE: number = 32769;
  /** A full name, as used on its own. */
  static readonly LONG_STANDALONE: number = 32770;
  /** The briefest name, as used on its own. */
  static readonly NARROW_STANDALONE: number = 32772;

  // Written out, because V8 does not inline an implicit constructor.
  protected constructor() {}
}
