/** From chosen fields to a day and a time of day. Values out of range overflow, as `int`s do. */
import { floorDiv } from '../integers';
import { DAY_MILLIS, HOUR_MILLIS, MINUTE_MILLIS, SECOND_MILLIS } from '../millis';
import { chooseFields } from './field-choice';
import {
  AM_PM,
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  DAY_OF_WEEK_IN_MONTH,
  DAY_OF_YEAR,
  type FieldRecord,
  type FieldSet,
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
export interface Request extends WeekRule {
  readonly record: FieldRecord;
  /** The fields that take part. */
  readonly used: FieldSet;
  readonly timeOfDay: number;
  /** What the time fields overflow by, either way. */
  readonly extraDays: number;
}

export function requestFor(
  record: FieldRecord,
  firstDayOfWeek: number,
  minimalDays: number,
): Request {
  const used = chooseFields(record);
  const hours = includes(used, HOUR_OF_DAY)
    ? record.value(HOUR_OF_DAY)
    : record.value(HOUR) + (includes(used, AM_PM) ? Math.imul(12, record.value(AM_PM)) : 0);
  // Whole days come off the hours first, which as milliseconds might not be exact.
  const hourDays = (hours / 24) | 0;
  const millis =
    (hours - 24 * hourDays) * HOUR_MILLIS +
    record.value(MINUTE) * MINUTE_MILLIS +
    record.value(SECOND) * SECOND_MILLIS +
    record.value(MILLISECOND);
  const days = millis >= 0 && millis < DAY_MILLIS ? 0 : Math.floor(millis / DAY_MILLIS);
  const timeOfDay = (millis - days * DAY_MILLIS) | 0;
  return { record, used, timeOfDay, extraDays: (hourDays + days) | 0, firstDayOfWeek, minimalDays };
}

/** The whole years in a month number that is out of range. */
export function yearsInMonths(months: number): number {
  return months >= 0 ? (months / 12) | 0 : floorDiv(months, 12);
}

export function monthOfYear(months: number): number {
  return (months - 12 * yearsInMonths(months)) | 0;
}

/**
 * The day within the month or year that begins on the epoch day `start`. `startDay` is the day of
 * the month that it begins with, which is not 1 where an era or time itself begins.
 */
export function resolveDay(
  request: Request,
  start: number,
  startDay: number,
  monthLength: number,
): number {
  const { record, used } = request;
  if (includes(used, DAY_OF_MONTH)) {
    return includes(record.present, DAY_OF_MONTH)
      ? start + record.value(DAY_OF_MONTH) - startDay
      : start;
  }
  if (includes(used, DAY_OF_YEAR)) return start + record.value(DAY_OF_YEAR) - 1;
  return resolveWeekday(request, start, monthLength);
}

function resolveWeekday(request: Request, start: number, monthLength: number): number {
  const { record, used } = request;
  const weekday = includes(used, DAY_OF_WEEK) ? record.value(DAY_OF_WEEK) : request.firstDayOfWeek;
  const inFirstWeek = weekdayOnOrAfter(firstWeekStart(start, request), weekday);
  if (includes(used, WEEK_OF_YEAR)) return inFirstWeek + 7 * (record.value(WEEK_OF_YEAR) - 1);
  if (includes(used, WEEK_OF_MONTH))
    return inFirstWeek + Math.imul(7, record.value(WEEK_OF_MONTH) - 1);
  const nth = includes(used, DAY_OF_WEEK_IN_MONTH) ? record.value(DAY_OF_WEEK_IN_MONTH) : 1;
  // A negative ordinal counts back from the end of the month.
  const days = nth >= 0 ? Math.imul(7, nth) : (monthLength + 7 * (nth + 1)) | 0;
  return weekdayOnOrBefore(start + days - 1, weekday);
}
