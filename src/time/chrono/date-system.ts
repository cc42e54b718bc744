/** The arithmetic behind a chronology: twelve months a year, pivoting on the epoch day. */
import { ChronoField, Month } from '@js-joda/core';
import { gregorian, monthLength } from '../../core/calendar/solar';
import { type Int64, addLong } from '../../core/integers';
import { DateTimeException } from '../exceptions';
import { addExact, divideFloor } from '../temporal/exact';
import { checkValue } from '../temporal/fields';

/** A proleptic year with its month and day, both counted from 1. */
export interface YearMonthDay {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

/** Whatever makes a date throws as the JVM does when there is no such date. */
export interface DateSystem {
  of(year: number, month: number, day: number): YearMonthDay;
  /** Takes the month's last day in place of a later one. */
  clamped(year: number, month: number, day: number): YearMonthDay;
  ofYearDay(year: number, dayOfYear: number): YearMonthDay;
  ofEpochDay(epochDay: Int64): YearMonthDay;
  toEpochDay(date: YearMonthDay): number;
  monthLength(year: number, month: number): number;
  yearLength(year: number): number;
  plusDays(date: YearMonthDay, days: Int64): YearMonthDay;
  plusMonths(date: YearMonthDay, months: Int64): YearMonthDay;
  plusYears(date: YearMonthDay, years: Int64): YearMonthDay;
}

/** The ISO calendar with its years numbered `yearsAhead` higher. Errors quote the ISO year. */
export function shiftedIsoSystem(yearsAhead: number): DateSystem {
  const isoYear = (year: number): number => checkValue(ChronoField.YEAR, (year - yearsAhead) | 0);
  const isLeap = (year: number): boolean => gregorian.isLeapYear(year - yearsAhead);

  const system: DateSystem = {
    of(year, month, day) {
      const checkedYear = isoYear(year);
      checkValue(ChronoField.MONTH_OF_YEAR, month);
      checkValue(ChronoField.DAY_OF_MONTH, day);
      if (day <= system.monthLength(year, month)) return { year, month, day };
      throw new DateTimeException(
        day === 29
          ? `Invalid date 'February 29' as '${checkedYear}' is not a leap year`
          : `Invalid date '${Month.of(month)} ${day}'`,
      );
    },

    clamped(year, month, day) {
      isoYear(year);
      checkValue(ChronoField.MONTH_OF_YEAR, month);
      return { year, month, day: Math.min(day, system.monthLength(year, month)) };
    },

    ofYearDay(year, dayOfYear) {
      const checkedYear = isoYear(year);
      if (checkValue(ChronoField.DAY_OF_YEAR, dayOfYear) > system.yearLength(year)) {
        throw new DateTimeException(
          `Invalid date 'DayOfYear 366' as '${checkedYear}' is not a leap year`,
        );
      }
      return system.ofEpochDay(gregorian.toEpochDay(checkedYear, 0, dayOfYear));
    },

    ofEpochDay(epochDay) {
      const date = gregorian.fromEpochDay(checkValue(ChronoField.EPOCH_DAY, epochDay));
      return { year: date.year + yearsAhead, month: date.month + 1, day: date.day };
    },

    toEpochDay: ({ year, month, day }) => gregorian.toEpochDay(year - yearsAhead, month - 1, day),
    monthLength: (year, month) => monthLength(month - 1, isLeap(year)),
    yearLength: (year) => (isLeap(year) ? 366 : 365),

    plusDays(date, days) {
      // The JVM steps into the next month directly, so just past the last year it blames the year.
      if (date.month === 12 && days > 31 - date.day && days <= 59 - date.day)
        isoYear(date.year + 1);
      return system.ofEpochDay(addExact(system.toEpochDay(date), days));
    },

    plusMonths({ year, month, day }, months) {
      const total = addLong((year - yearsAhead) * 12 + month - 1, months);
      const [newYear, newMonth] = divideFloor(total, 12);
      return system.clamped(checkValue(ChronoField.YEAR, newYear) + yearsAhead, newMonth + 1, day);
    },

    plusYears({ year, month, day }, years) {
      const newYear = checkValue(ChronoField.YEAR, addLong(year - yearsAhead, years));
      return system.clamped(newYear + yearsAhead, month, day);
    },
  };
  return system;
}

export const isoSystem: DateSystem = shiftedIsoSystem(0);

/** `LocalDate.hashCode`, on which the other dates' hash codes build. */
export function hashDate({ year, month, day }: YearMonthDay): number {
  return (year & 0xfffff800) ^ ((year << 11) + (month << 6) + day);
}

/** `LocalDate.toString`. */
export function isoText({ year, month, day }: YearMonthDay): string {
  const sign = year < 0 ? '-' : year > 9999 ? '+' : '';
  return `${sign}${String(Math.abs(year)).padStart(4, '0')}${monthDayText(month, day)}`;
}

export function monthDayText(month: number, day: number): string {
  return `-${String(month).padStart(2, '0')}-${String(day).padStart(2, '0')}`;
}
