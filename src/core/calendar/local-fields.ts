/** From a local day and time to field values. */
import { HOUR_MILLIS, MINUTE_MILLIS, SECOND_MILLIS } from '../millis';
import type { CalendarDay, CalendarSystem, Horizon } from './calendar-system';
import {
  AM_PM,
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  DAY_OF_WEEK_IN_MONTH,
  DAY_OF_YEAR,
  ERA,
  type FieldSet,
  HOUR,
  HOUR_OF_DAY,
  MILLISECOND,
  MINUTE,
  MONTH,
  SECOND,
  WEEK_OF_MONTH,
  WEEK_OF_YEAR,
  YEAR,
  includes,
} from './fields';
import { dateBuffer, dayOfWeek } from './solar';
import { type WeekRule, isInNextFirstWeek, weekNumber } from './weeks';

/** All that the fields of an instant depend on, once its offset is known. */
export interface LocalReading extends WeekRule {
  readonly system: CalendarSystem;
  readonly day: number;
  readonly timeOfDay: number;
}

const scratch = /* @__PURE__ */ dateBuffer();

// Each function leaves alone the fields that are not `wanted`: a caller may have set them since.

export function writeDateFields(values: number[], wanted: FieldSet, reading: LocalReading): void {
  const { system, day: epochDay } = reading;
  const { year, month, day } = system.solarAt(epochDay).fromEpochDay(epochDay, scratch);
  const era = system.eraAt(epochDay, year);
  if (wanted & (1 << ERA)) values[ERA] = era;
  if (wanted & (1 << YEAR)) values[YEAR] = system.yearOfEra(era, year) | 0;
  if (wanted & (1 << MONTH)) values[MONTH] = month;
  if (wanted & (1 << DAY_OF_MONTH)) values[DAY_OF_MONTH] = day;
}

export function writeTimeFields(values: number[], wanted: FieldSet, timeOfDay: number): void {
  const hour = (timeOfDay / HOUR_MILLIS) | 0;
  if (includes(wanted, AM_PM)) values[AM_PM] = (hour / 12) | 0;
  if (includes(wanted, HOUR)) values[HOUR] = hour % 12;
  if (includes(wanted, HOUR_OF_DAY)) values[HOUR_OF_DAY] = hour;
  if (includes(wanted, MINUTE)) values[MINUTE] = ((timeOfDay / MINUTE_MILLIS) | 0) % 60;
  if (includes(wanted, SECOND)) values[SECOND] = ((timeOfDay / SECOND_MILLIS) | 0) % 60;
  if (includes(wanted, MILLISECOND)) values[MILLISECOND] = timeOfDay % SECOND_MILLIS;
}

export function writeWeekday(values: number[], day: number): void {
  values[DAY_OF_WEEK] = dayOfWeek(day) | 0;
}

export function writeCountingFields(
  values: number[],
  wanted: FieldSet,
  reading: LocalReading,
  horizon: Horizon,
): void {
  const { system, day } = reading;
  const date = system.dateAt(day);
  const yearStart = system.yearStart(date, horizon);
  if (includes(wanted, DAY_OF_YEAR)) values[DAY_OF_YEAR] = (day - yearStart + 1) | 0;
  if (includes(wanted, WEEK_OF_YEAR)) values[WEEK_OF_YEAR] = weekOfYear(reading, date, yearStart);
  if (includes(wanted, WEEK_OF_MONTH))
    values[WEEK_OF_MONTH] = weekNumber(system.monthStart(date), day, reading);
  if (includes(wanted, DAY_OF_WEEK_IN_MONTH)) {
    values[DAY_OF_WEEK_IN_MONTH] = ((((day - system.ordinalStart(date)) | 0) / 7) | 0) + 1;
  }
}

function weekOfYear(reading: LocalReading, date: CalendarDay, yearStart: number): number {
  const { system, day } = reading;
  const week = weekNumber(yearStart, day, reading);
  if (week === 0)
    return weekNumber(system.previousYearStart(date, yearStart), yearStart - 1, reading);
  const nextStart = system.nextYearStart(date, yearStart, week);
  return nextStart !== undefined && isInNextFirstWeek(day, nextStart, reading) ? 1 : week;
}
