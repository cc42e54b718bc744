/** What the JDK's Gregorian and Japanese calendars each say about days, and the fields from that. */
import { HOUR_MILLIS, MINUTE_MILLIS, SECOND_MILLIS } from '../millis';
import {
  AM_PM,
  DAY_OF_WEEK_IN_MONTH,
  DAY_OF_YEAR,
  HOUR,
  HOUR_OF_DAY,
  MILLISECOND,
  MINUTE,
  SECOND,
  WEEK_OF_MONTH,
  WEEK_OF_YEAR,
} from './fields';
import { type CivilDate, type SolarCalendar, monthLength } from './solar';
import { type DaySpan, type WeekRule, isInNextFirstWeek, weekNumber } from './weeks';

export interface CalendarDay extends CivilDate {
  readonly epochDay: number;
  readonly era: number;
  readonly yearOfEra: number;
  /** The calendar that `year`, `month` and `day` are in. */
  readonly solar: SolarCalendar;
}

/** Where time begins: the local day of Long.MIN_VALUE. */
export interface Horizon {
  readonly earliestDay: number;
}

/** A year is irregular when a cutover or a change of era falls in it. */
export interface CalendarSystem {
  dateAt(epochDay: number): CalendarDay;
  isIrregularYear(date: CalendarDay): boolean;
  /** The day that DAY_OF_YEAR and WEEK_OF_YEAR count from. */
  yearStart(date: CalendarDay, horizon: Horizon): number;
  /** The day that WEEK_OF_MONTH counts from. */
  monthStart(date: CalendarDay): number;
  /** The day that DAY_OF_WEEK_IN_MONTH counts from. */
  ordinalStart(date: CalendarDay): number;
  previousYearStart(date: CalendarDay, yearStart: number): number;
  /** `undefined` where the JVM would not look for the next year's first week. */
  nextYearStart(date: CalendarDay, yearStart: number, week: number): number | undefined;
  /** The days that rolling stays within, in an irregular year. */
  irregularMonth(date: CalendarDay): DaySpan;
}

/** The date's month, were nothing to interrupt it. */
export function plainMonth(date: CalendarDay): DaySpan {
  return { start: date.epochDay - date.day + 1, length: plainMonthLength(date) };
}

export function plainMonthLength({ solar, year, month }: CalendarDay): number {
  return monthLength(month, solar.isLeapYear(year));
}

/** The date's year, were nothing to interrupt it. */
export function plainYear({ solar, year }: CalendarDay): DaySpan {
  return { start: solar.toEpochDay(year, 0, 1), length: yearLength(solar, year) };
}

export function yearLength(solar: SolarCalendar, year: number): number {
  return solar.isLeapYear(year) ? 366 : 365;
}

export function writeTimeFields(values: number[], timeOfDay: number): void {
  const minutes = (timeOfDay / MINUTE_MILLIS) | 0;
  const millis = timeOfDay - minutes * MINUTE_MILLIS;
  writeHourFields(values, timeOfDay);
  values[MINUTE] = minutes % 60;
  values[SECOND] = (millis / SECOND_MILLIS) | 0;
  values[MILLISECOND] = millis % SECOND_MILLIS;
}

export function writeHourFields(values: number[], timeOfDay: number): void {
  const hour = (timeOfDay / HOUR_MILLIS) | 0;
  values[HOUR_OF_DAY] = hour;
  values[AM_PM] = (hour / 12) | 0;
  values[HOUR] = hour % 12;
}

export function writeCountingFields(
  values: number[],
  system: CalendarSystem,
  date: CalendarDay,
  rule: WeekRule,
  horizon: Horizon,
): void {
  const day = date.epochDay;
  const yearStart = system.yearStart(date, horizon);
  values[DAY_OF_YEAR] = (day - yearStart + 1) | 0;
  values[WEEK_OF_YEAR] = weekOfYear(system, date, yearStart, rule);
  values[WEEK_OF_MONTH] = weekNumber(system.monthStart(date), day, rule);
  values[DAY_OF_WEEK_IN_MONTH] = ((((day - system.ordinalStart(date)) | 0) / 7) | 0) + 1;
}

function weekOfYear(
  system: CalendarSystem,
  date: CalendarDay,
  yearStart: number,
  rule: WeekRule,
): number {
  const week = weekNumber(yearStart, date.epochDay, rule);
  if (week === 0) return weekNumber(system.previousYearStart(date, yearStart), yearStart - 1, rule);
  const nextStart = system.nextYearStart(date, yearStart, week);
  return nextStart !== undefined && isInNextFirstWeek(date.epochDay, nextStart, rule) ? 1 : week;
}
