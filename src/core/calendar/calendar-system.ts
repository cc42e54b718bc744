/** What the JDK's Gregorian and Japanese calendars each say about days. */
import { type CivilDate, type SolarCalendar, monthLength } from './solar';
import type { DaySpan } from './weeks';

export interface CalendarDay extends CivilDate {
  readonly epochDay: number;
  readonly era: number;
  readonly yearOfEra: number;
  /** The calendar that `year`, `month` and `day` are in. */
  readonly solar: SolarCalendar;
}

/** What a calendar's zone adds to the counting of days. */
export interface Horizon {
  /** The local day of Long.MIN_VALUE. */
  readonly earliestDay: number;
  /** The day on which this day's midnight turns out to fall: in a gap, maybe another. */
  dayOfMidnight(epochDay: number): number;
}

/** A year is irregular when a cutover or a change of era falls in it. */
export interface CalendarSystem {
  solarAt(epochDay: number): SolarCalendar;
  eraAt(epochDay: number, year: number): number;
  yearOfEra(era: number, year: number): number;
  /** Those three together. */
  dateAt(epochDay: number): CalendarDay;
  /** Whether counting the weeks of this day may ask the `Horizon`. */
  dependsOnZone(epochDay: number): boolean;
  isIrregularYear(date: CalendarDay): boolean;
  /** The day that DAY_OF_YEAR and WEEK_OF_YEAR count from. */
  yearStart(date: CalendarDay, horizon: Horizon): number;
  /** The day that WEEK_OF_MONTH counts from. */
  monthStart(date: CalendarDay): number;
  /** The day that DAY_OF_WEEK_IN_MONTH counts from. */
  ordinalStart(date: CalendarDay): number;
  previousYearStart(date: CalendarDay, yearStart: number): number;
  /** `undefined` where the JVM would not look for the next year's first week. */
  nextYearStart(
    date: CalendarDay,
    yearStart: number,
    week: number,
    horizon: Horizon,
  ): number | undefined;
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
