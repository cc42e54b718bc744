/** From the instant to the fields. */
import { gregorian } from '../../../core/calendar/solar';
import * as F from '../../../core/icu-calendar/fields';
import { epochDayOfJulianDay } from '../../../core/icu-calendar/solar-months';
import { placeInWeek } from '../../../core/icu-calendar/weeks';
import { addLong, truncDiv } from '../../../core/integers';
import { HOUR_MILLIS, MINUTE_MILLIS, epochDayOf, millisOfDay } from '../../../core/millis';
import { type CalendarState, type OpenCalendar, STATE, present } from './state';

/** Whether `handleComputeFields` is the one to set a field. */
export function isSystemField(field: number): boolean {
  return (
    (field >= F.ERA && field <= F.MONTH) ||
    field === F.DAY_OF_MONTH ||
    field === F.DAY_OF_YEAR ||
    field === F.EXTENDED_YEAR ||
    field >= F.IS_LEAP_MONTH
  );
}

export function computeFields(calendar: OpenCalendar): void {
  const state = calendar[STATE];
  const { fields, stamps } = state;
  const offsets = [0, 0];
  present(calendar.getTimeZone()).getOffset(state.time, false, offsets);
  const wallTime = addLong(state.time, offsets[0] + offsets[1]);
  for (let field = 0; field < stamps.length; field++) {
    stamps[field] = isSystemField(field) ? F.UNSET : F.COMPUTED;
  }

  const julianDay = (epochDayOf(wallTime) + F.EPOCH_JULIAN_DAY) | 0;
  fields[F.JULIAN_DAY] = julianDay;
  computeGregorianDate(state, julianDay);
  fields[F.DAY_OF_WEEK] = F.weekdayOfJulianDay(julianDay);
  fields[F.DOW_LOCAL] = placeInWeek(fields[F.DAY_OF_WEEK], calendar.getFirstDayOfWeek()) + 1;
  calendar.handleComputeFields(julianDay);
  computeWeeks(calendar, fields);

  const millis = millisOfDay(wallTime) | 0;
  const hour = (millis / HOUR_MILLIS) | 0;
  fields[F.MILLISECONDS_IN_DAY] = millis;
  fields[F.MILLISECOND] = millis % 1000;
  fields[F.SECOND] = ((millis / 1000) | 0) % 60;
  fields[F.MINUTE] = ((millis / MINUTE_MILLIS) | 0) % 60;
  fields[F.HOUR_OF_DAY] = hour;
  fields[F.AM_PM] = hour < 12 ? 0 : 1;
  fields[F.HOUR] = hour % 12;
  fields[F.ZONE_OFFSET] = offsets[0];
  fields[F.DST_OFFSET] = offsets[1];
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
  const year = fields[F.EXTENDED_YEAR];
  const weekday = fields[F.DAY_OF_WEEK];
  const dayOfYear = fields[F.DAY_OF_YEAR];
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
  fields[F.WEEK_OF_YEAR] = week;
  fields[F.YEAR_WOY] = weekYear;

  const day = fields[F.DAY_OF_MONTH];
  fields[F.WEEK_OF_MONTH] = calendar.weekNumber(day, day, weekday);
  fields[F.DAY_OF_WEEK_IN_MONTH] = truncDiv((day - 1) | 0, 7) + 1;
}

/** A day can lie past its year's length (in the cutover year); ICU then looks at the last day's week. */
function endsInThisWeek(daysLeft: number, daysInNextYear: number, minimalDays: number): boolean {
  return daysLeft >= 0 || daysInNextYear % 7 >= minimalDays;
}
