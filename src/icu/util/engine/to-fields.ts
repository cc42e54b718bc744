/** From the instant to the fields. */
import { gregorian } from '../../../core/calendar/solar';
import {
  AM_PM,
  COMPUTED,
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  DAY_OF_WEEK_IN_MONTH,
  DAY_OF_YEAR,
  DOW_LOCAL,
  DST_OFFSET,
  EPOCH_JULIAN_DAY,
  ERA,
  EXTENDED_YEAR,
  HOUR,
  HOUR_OF_DAY,
  IS_LEAP_MONTH,
  JULIAN_DAY,
  MILLISECOND,
  MILLISECONDS_IN_DAY,
  MINUTE,
  MONTH,
  SECOND,
  UNSET,
  WEEK_OF_MONTH,
  WEEK_OF_YEAR,
  YEAR_WOY,
  ZONE_OFFSET,
  weekdayOfJulianDay,
} from '../../../core/icu-calendar/fields';
import { epochDayOfJulianDay } from '../../../core/icu-calendar/solar-months';
import { placeInWeek } from '../../../core/icu-calendar/weeks';
import { addLong, truncDiv } from '../../../core/integers';
import { HOUR_MILLIS, MINUTE_MILLIS, epochDayOf, millisOfDay } from '../../../core/millis';
import { type CalendarState, type OpenCalendar, STATE, present } from './state';

/** Whether `handleComputeFields` is the one to set a field. */
export function isSystemField(field: number): boolean {
  return (
    (field >= ERA && field <= MONTH) ||
    field === DAY_OF_MONTH ||
    field === DAY_OF_YEAR ||
    field === EXTENDED_YEAR ||
    field >= IS_LEAP_MONTH
  );
}

const FIRST_STAMPS = /* @__PURE__ */ Array.from({ length: IS_LEAP_MONTH }, (_, field) =>
  isSystemField(field) ? UNSET : COMPUTED,
);

export function computeFields(calendar: OpenCalendar): void {
  const state = calendar[STATE];
  const { fields, stamps } = state;
  const offsets = [0, 0];
  present(calendar.getTimeZone()).getOffset(state.time, false, offsets);
  const wallTime = addLong(state.time, offsets[0] + offsets[1]);
  for (let field = 0; field < stamps.length; field++) {
    stamps[field] = field < IS_LEAP_MONTH ? FIRST_STAMPS[field] : UNSET;
  }

  const julianDay = (epochDayOf(wallTime) + EPOCH_JULIAN_DAY) | 0;
  fields[JULIAN_DAY] = julianDay;
  computeGregorianDate(state, julianDay);
  fields[DAY_OF_WEEK] = weekdayOfJulianDay(julianDay);
  fields[DOW_LOCAL] = placeInWeek(fields[DAY_OF_WEEK], calendar.getFirstDayOfWeek()) + 1;
  calendar.handleComputeFields(julianDay);
  computeWeeks(calendar, fields);

  const millis = millisOfDay(wallTime) | 0;
  const hour = (millis / HOUR_MILLIS) | 0;
  fields[MILLISECONDS_IN_DAY] = millis;
  fields[MILLISECOND] = millis % 1000;
  fields[SECOND] = ((millis / 1000) | 0) % 60;
  fields[MINUTE] = ((millis / MINUTE_MILLIS) | 0) % 60;
  fields[HOUR_OF_DAY] = hour;
  fields[AM_PM] = hour < 12 ? 0 : 1;
  fields[HOUR] = hour % 12;
  fields[ZONE_OFFSET] = offsets[0];
  fields[DST_OFFSET] = offsets[1];
}

export function computeGregorianDate(state: CalendarState, julianDay: number): void {
  const epochDay = epochDayOfJulianDay(julianDay);
  const { year, month, day } = gregorian.fromEpochDay(epochDay);
  state.gregorianYear = year;
  state.gregorianMonth = month;
  state.gregorianDayOfMonth = day;
  state.gregorianDayOfYear = epochDay - gregorian.toEpochDay(year, 0, 0);
}

function computeWeeks(calendar: OpenCalendar, fields: number[]): void {
  const year = fields[EXTENDED_YEAR];
  const weekday = fields[DAY_OF_WEEK];
  const dayOfYear = fields[DAY_OF_YEAR];
  const firstDayOfWeek = calendar.getFirstDayOfWeek();
  const minimalDays = calendar.getMinimalDaysInFirstWeek();
  // ICU's 7001 keeps this positive only for a day within a real year.
  const lead = ((weekday - dayOfYear + 7001 - firstDayOfWeek) | 0) % 7;
  let week = truncDiv((dayOfYear - 1 + lead) | 0, 7) + (7 - lead >= minimalDays ? 1 : 0);
  let weekYear = year;

  if (week === 0) {
    weekYear = (year - 1) | 0;
    const dayOfThatYear = (dayOfYear + calendar.handleGetYearLength(weekYear)) | 0;
    week = calendar.weekNumber(dayOfThatYear, dayOfThatYear, weekday);
  } else {
    const daysLeft = calendar.handleGetYearLength(year) - dayOfYear;
    const daysInNextYear = 6 - placeInWeek(weekday, firstDayOfWeek) - daysLeft;
    if (
      daysLeft <= 5 &&
      daysInNextYear >= minimalDays &&
      endsInThisWeek(daysLeft, daysInNextYear, minimalDays)
    ) {
      week = 1;
      weekYear = (year + 1) | 0;
    }
  }
  fields[WEEK_OF_YEAR] = week;
  fields[YEAR_WOY] = weekYear;

  const day = fields[DAY_OF_MONTH];
  fields[WEEK_OF_MONTH] = calendar.weekNumber(day, day, weekday);
  fields[DAY_OF_WEEK_IN_MONTH] = truncDiv((day - 1) | 0, 7) + 1;
}

/** A day can lie past its year's length (in the cutover year); ICU then looks at the last day's week. */
function endsInThisWeek(daysLeft: number, daysInNextYear: number, minimalDays: number): boolean {
  return daysLeft >= 0 || daysInNextYear % 7 >= minimalDays;
}
