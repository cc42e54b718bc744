/** From chosen fields to a day and a time of day. Values out of range overflow, as `int`s do. */
import { floorDiv, floorMod } from '../integers';
import { DAY_MILLIS, HOUR_MILLIS, MINUTE_MILLIS, SECOND_MILLIS } from '../millis';
import type { FieldChoice } from './field-choice';
import {
  AM_PM,
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  DAY_OF_WEEK_IN_MONTH,
  DAY_OF_YEAR,
  type FieldRecord,
  HOUR,
  HOUR_OF_DAY,
  MILLISECOND,
  MINUTE,
  SECOND,
  WEEK_OF_MONTH,
  WEEK_OF_YEAR,
  includes,
} from './fields';
import { type WeekRule, firstWeekStart, weekdayOnOrAfter, weekdayOnOrBefore } from './weeks';

/** Fields that are to become an instant. */
export interface Request {
  readonly record: FieldRecord;
  readonly choice: FieldChoice;
  readonly rule: WeekRule;
}

/** The month or year in which the chosen fields place a day. */
export interface Period {
  readonly start: number;
  /** The day of the month that `start` is; an era may begin in mid-month. */
  readonly startDay: number;
  readonly monthLength: number;
}

/** The whole years in a month number that is out of range. */
export function yearsInMonths(months: number): number {
  return floorDiv(months, 12);
}

export function monthOfYear(months: number): number {
  return floorMod(months, 12);
}

/** The time fields, which may run to many days either way, as whole days and the rest. */
export function resolveTime({ record, choice }: Request): { days: number; timeOfDay: number } {
  const { values } = record;
  const hours = includes(choice.used, HOUR_OF_DAY)
    ? values[HOUR_OF_DAY]
    : values[HOUR] + (includes(choice.used, AM_PM) ? Math.imul(12, values[AM_PM]) : 0);
  // Hours go first: two ints' worth of them would not be exact as milliseconds.
  const hourDays = Math.floor(hours / 24);
  const millis =
    (hours - 24 * hourDays) * HOUR_MILLIS +
    values[MINUTE] * MINUTE_MILLIS +
    values[SECOND] * SECOND_MILLIS +
    values[MILLISECOND];
  const moreDays = Math.floor(millis / DAY_MILLIS);
  return { days: hourDays + moreDays, timeOfDay: millis - moreDays * DAY_MILLIS };
}

export function resolveDay({ record, choice, rule }: Request, period: Period): number {
  const { values } = record;
  const { start } = period;
  const weekday = includes(choice.used, DAY_OF_WEEK) ? values[DAY_OF_WEEK] : rule.firstDayOfWeek;
  switch (choice.dayField) {
    case DAY_OF_MONTH:
      if (!includes(record.present, DAY_OF_MONTH)) return start;
      return start + values[DAY_OF_MONTH] - period.startDay;
    case DAY_OF_YEAR:
      return start + values[DAY_OF_YEAR] - 1;
    case WEEK_OF_YEAR:
      return (
        weekdayOnOrAfter(firstWeekStart(start, rule), weekday) + 7 * (values[WEEK_OF_YEAR] - 1)
      );
    case WEEK_OF_MONTH:
      return (
        weekdayOnOrAfter(firstWeekStart(start, rule), weekday) +
        Math.imul(7, values[WEEK_OF_MONTH] - 1)
      );
    default: {
      const nth = includes(choice.used, DAY_OF_WEEK_IN_MONTH) ? values[DAY_OF_WEEK_IN_MONTH] : 1;
      // A negative ordinal counts back from the end of the month.
      const days = nth >= 0 ? Math.imul(7, nth) : (period.monthLength + 7 * (nth + 1)) | 0;
      return weekdayOnOrBefore(start + days - 1, weekday);
    }
  }
}
