/** From a local day and time to field values. */
import { HOUR_MILLIS, MINUTE_MILLIS, SECOND_MILLIS } from '../millis';
import type { CalendarDay, CalendarSystem, Horizon } from './calendar-system';
import {
  AM_PM,
  COUNTING_FIELDS,
  TIME_FIELDS,
  YEAR_FIELDS,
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

const CIVIL_DATE_FIELDS: FieldSet = YEAR_FIELDS | (1 << MONTH) | (1 << DAY_OF_MONTH);

/**
 * Works out the `needed` ones among the `open` fields, and any others of those that come cheaply
 * with them. Returns a set that covers the fields written.
 */
export function writeFields(
  values: number[],
  open: FieldSet,
  needed: FieldSet,
  reading: LocalReading,
  horizon: Horizon,
): FieldSet {
  let due = open & needed;
  if (due & CIVIL_DATE_FIELDS) {
    writeDateFields(values, open, reading);
    due |= CIVIL_DATE_FIELDS;
  }
  if (due & TIME_FIELDS) {
    writeTimeFields(values, open, reading.timeOfDay);
    due |= TIME_FIELDS;
  }
  if (due & (1 << DAY_OF_WEEK)) values[DAY_OF_WEEK] = dayOfWeek(reading.day) | 0;
  if (due & COUNTING_FIELDS) writeCountingFields(values, due, reading, horizon);
  return due;
}

function writeDateFields(values: number[], wanted: FieldSet, reading: LocalReading): void {
  const { system, day: epochDay } = reading;
  const { year, month, day } = system.solarAt(epochDay).fromEpochDay(epochDay, scratch);
  const era = system.eraAt(epochDay, year);
  if (wanted & (1 << ERA)) values[ERA] = era;
  if (wanted & (1 << YEAR)) values[YEAR] = system.yearOfEra(era, year) | 0;
  if (wanted & (1 << MONTH)) values[MONTH] = month;
  if (wanted & (1 << DAY_OF_MONTH)) values[DAY_OF_MONTH] = day;
}

export function writeTimeFields(values: number[], wanted: FieldSet, timeOfDay: number): void {
  // Divisions of ints by constants are cheap, where `%` has to watch for -0.
  const seconds = (timeOfDay / SECOND_MILLIS) | 0;
  const minutes = (timeOfDay / MINUTE_MILLIS) | 0;
  const hour = (timeOfDay / HOUR_MILLIS) | 0;
  const half = (hour / 12) | 0;
  if (wanted & (1 << AM_PM)) values[AM_PM] = half;
  if (wanted & (1 << HOUR)) values[HOUR] = (hour - 12 * half) | 0;
  if (wanted & (1 << HOUR_OF_DAY)) values[HOUR_OF_DAY] = hour;
  if (wanted & (1 << MINUTE)) values[MINUTE] = (minutes - 60 * hour) | 0;
  if (wanted & (1 << SECOND)) values[SECOND] = (seconds - 60 * minutes) | 0;
  if (wanted & (1 << MILLISECOND)) values[MILLISECOND] = (timeOfDay - SECOND_MILLIS * seconds) | 0;
}

function writeCountingFields(
  values: number[],
  wanted: FieldSet,
  reading: LocalReading,
  horizon: Horizon,
): void {
  const { system, day } = reading;
  const date = system.dateAt(day);
  const yearStart = system.yearStart(date, horizon);
  if (wanted & (1 << DAY_OF_YEAR)) values[DAY_OF_YEAR] = (day - yearStart + 1) | 0;
  if (wanted & (1 << WEEK_OF_YEAR))
    values[WEEK_OF_YEAR] = weekOfYear(reading, date, yearStart, horizon);
  if (wanted & (1 << WEEK_OF_MONTH))
    values[WEEK_OF_MONTH] = weekNumber(system.monthStart(date), day, reading);
  if (wanted & (1 << DAY_OF_WEEK_IN_MONTH)) {
    values[DAY_OF_WEEK_IN_MONTH] = ((((day - system.ordinalStart(date)) | 0) / 7) | 0) + 1;
  }
}

function weekOfYear(
  reading: LocalReading,
  date: CalendarDay,
  yearStart: number,
  horizon: Horizon,
): number {
  const { system, day } = reading;
  const week = weekNumber(yearStart, day, reading);
  if (week === 0)
    return weekNumber(system.previousYearStart(date, yearStart), yearStart - 1, reading);
  const nextStart = system.nextYearStart(date, yearStart, week, horizon);
  return nextStart !== undefined && isInNextFirstWeek(day, nextStart, reading) ? 1 : week;
}
