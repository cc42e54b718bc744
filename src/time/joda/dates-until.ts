import type { LocalDate, Period } from '@js-joda/core';
import { ArithmeticException, IllegalArgumentException } from '../../core/exceptions';
import { checkLocalDate, checkPeriod } from '../temporal/arguments';

/** Java's stream is lazy, and an array is not. This is every day of 2,700 years. */
const MOST_DATES = 1_000_000;
const MEAN_MONTH_DAYS = 365.2425 / 12;

const monthNumber = (date: LocalDate): number => date.year() * 12 + date.monthValue();

export function datesUntil(start: LocalDate, end: LocalDate, step: Period): LocalDate[] {
  checkLocalDate(end, 'LocalDate.datesUntil', '?endExclusive');
  if (checkPeriod(step, 'LocalDate.datesUntil', '?step').isZero()) {
    throw new IllegalArgumentException('step is zero');
  }
  const [months, days] = [step.toTotalMonths(), step.days()];
  if (months * days < 0) {
    throw new IllegalArgumentException('period months and days are of opposite sign');
  }
  const direction = months > 0 || days > 0 ? 1 : -1;
  const daysLeft = (date: LocalDate): number => direction * (end.toEpochDay() - date.toEpochDay());
  if (daysLeft(start) === 0) return [];
  if (daysLeft(start) < 0) {
    throw new IllegalArgumentException(`${end} ${direction > 0 ? '<' : '>'} ${start}`);
  }
  if (months === 0 && days === 0) throw new ArithmeticException('/ by zero');
  if (daysLeft(start) / Math.abs(months * MEAN_MONTH_DAYS + days) > MOST_DATES) {
    throw new IllegalArgumentException(`LocalDate.datesUntil gives at most ${MOST_DATES} dates`);
  }

  // Months and days are each held against the end first, so no date beyond the last year is made.
  const dates: LocalDate[] = [];
  const monthsLeft = Math.abs(monthNumber(end) - monthNumber(start));
  for (let count = 0; Math.abs(months * count) <= monthsLeft; count++) {
    const inMonth = start.plusMonths(months * count);
    if (Math.abs(days * count) >= daysLeft(inMonth)) break;
    dates.push(inMonth.plusDays(days * count));
  }
  return dates;
}
