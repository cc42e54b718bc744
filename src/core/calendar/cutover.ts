/**
 * The Julian calendar up to some day, and the Gregorian from then on. Java allows any day: a late
 * one skips months or whole years, and one before AD 200 makes dates repeat.
 */
import { type Int64, LONG_MAX } from '../integers';
import { epochDayOf } from '../millis';
import {
  type CalendarDay,
  type CalendarSystem,
  plainMonthLength,
  yearLength,
} from './calendar-system';
import { type SolarCalendar, gregorian, julian } from './solar';
import type { DaySpan } from './weeks';

export const BC = 0;
export const AD = 1;

export function solarDay(solar: SolarCalendar, epochDay: number): CalendarDay {
  const { year, month, day } = solar.fromEpochDay(epochDay);
  const era = year > 0 ? AD : BC;
  return {
    epochDay,
    era,
    yearOfEra: (year > 0 ? year : 1 - year) | 0,
    year: year | 0,
    month,
    day,
    solar,
  };
}

export class Cutover implements CalendarSystem {
  readonly millis: Int64;
  /** The first Gregorian day. */
  readonly first: CalendarDay;
  /** The last Julian day. */
  readonly last: CalendarDay;

  constructor(millis: Int64) {
    // Long.MAX_VALUE asks for a purely Julian calendar, its own last day included.
    const day = epochDayOf(millis) + (millis === LONG_MAX ? 1 : 0);
    this.millis = millis;
    this.first = solarDay(gregorian, day);
    this.last = solarDay(julian, day - 1);
  }

  /** Whether one year has both its Julian start and its Gregorian end. */
  get splitsYear(): boolean {
    return this.first.year === this.last.year;
  }

  /** The calendar in which the first Gregorian day's year begins. */
  get openingCalendar(): SolarCalendar {
    return this.last.year < this.first.year ? gregorian : julian;
  }

  solarAt(epochDay: number): SolarCalendar {
    return epochDay >= this.first.epochDay ? gregorian : julian;
  }

  eraAt(_epochDay: number, year: number): number {
    return year > 0 ? AD : BC;
  }

  yearOfEra(era: number, year: number): number {
    return era === AD ? year : 1 - year;
  }

  dateAt(epochDay: number): CalendarDay {
    return solarDay(this.solarAt(epochDay), epochDay);
  }

  isLeapYear(year: number): boolean {
    const { first, last } = this;
    const isGregorian =
      year > first.year ||
      (year === first.year && year >= last.year && (!this.splitsYear || first.month < 2));
    return (isGregorian ? gregorian : julian).isLeapYear(year);
  }

  dependsOnZone(): boolean {
    return false;
  }

  isIrregularYear(date: CalendarDay): boolean {
    return date.year === (date.solar === gregorian ? this.first.year : this.last.year);
  }

  /** Whether either side of the cutover has this year. */
  touchesYear(year: number): boolean {
    return year === this.first.year || year === this.last.year;
  }

  yearStart(date: CalendarDay): number {
    if (!this.#followsGap(date)) return date.solar.toEpochDay(date.year, 0, 1);
    return this.splitsYear ? julian.toEpochDay(date.year, 0, 1) : this.first.epochDay;
  }

  monthStart(date: CalendarDay): number {
    return this.#followsGap(date) ? this.irregularMonthStart(date) : date.epochDay - date.day + 1;
  }

  ordinalStart(date: CalendarDay): number {
    return this.monthStart(date);
  }

  /** Whether the date is in the Gregorian rest of a year that has lost days. */
  #followsGap(date: CalendarDay): boolean {
    const { first } = this;
    return date.year === first.year && date.solar === gregorian && this.last.year <= first.year;
  }

  previousYearStart(date: CalendarDay, yearStart: number): number {
    const { first, last } = this;
    if (date.year > first.year + 1) return yearStart - yearLength(gregorian, date.year - 1);
    if (date.year <= last.year) return yearStart - yearLength(julian, date.year - 1);
    const { year } = this.dateAt(yearStart - 1);
    if (year === first.year && last.year < year) return first.epochDay;
    return year <= last.year ? julian.toEpochDay(year, 0, 1) : yearStart - 365;
  }

  nextYearStart(date: CalendarDay, yearStart: number, week: number): number | undefined {
    const { first, last } = this;
    if (date.year > first.year || date.year < last.year - 1) {
      return week < 52 ? undefined : yearStart + yearLength(date.solar, date.year);
    }
    const year = date.year === last.year ? Math.max(date.year + 1, first.year) : date.year + 1;
    if (year <= first.year && year !== last.year) return first.epochDay;
    return (year === first.year ? this.openingCalendar : date.solar).toEpochDay(year, 0, 1);
  }

  /** Where the date's month begins, in a year that the cutover touches. */
  irregularMonthStart(date: CalendarDay): number {
    const { first, last } = this;
    const startsYear = first.month === 0 && first.day === 1;
    if (startsYear || date.month !== first.month) return date.epochDay - date.day + 1;
    const splitsMonth = this.splitsYear && first.month === last.month;
    return splitsMonth ? julian.toEpochDay(date.year, date.month, 1) : first.epochDay;
  }

  irregularMonth(date: CalendarDay): DaySpan {
    const start = this.irregularMonthStart(date);
    const plainEnd = start + plainMonthLength(date);
    const end =
      plainEnd < this.first.epochDay
        ? plainEnd
        : this.irregularMonthStart(solarDay(gregorian, plainEnd));
    return { start, length: (end - start) | 0 };
  }
}

/** 15 October 1582. */
export const DEFAULT_CUTOVER: Cutover = /* @__PURE__ */ new Cutover(-12_219_292_800_000);
