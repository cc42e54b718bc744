/** Weeks within a month or a year. Days are epoch days; weekdays run from 1 for Sunday. */
import { floorMod } from '../integers';
import { dayOfWeek } from './solar';

/** Java checks neither number, so any `int` may turn up. */
export interface WeekRule {
  readonly firstDayOfWeek: number;
  readonly minimalDays: number;
}

/** A run of days, such as a month. */
export interface DaySpan {
  readonly start: number;
  readonly length: number;
}

/** Weekdays outside 1 to 7 wrap round. */
export function weekdayOnOrBefore(day: number, weekday: number): number {
  return day - floorMod(day + 4 - ((weekday - 1) | 0), 7);
}

export function weekdayOnOrAfter(day: number, weekday: number): number {
  return weekdayOnOrBefore(day + 6, weekday);
}

/** The first day of week 1 of the month or year that begins on `start`. */
export function firstWeekStart(start: number, rule: WeekRule): number {
  const firstWholeWeek = weekdayOnOrAfter(start, rule.firstDayOfWeek);
  return firstWholeWeek - start >= rule.minimalDays ? firstWholeWeek - 7 : firstWholeWeek;
}

/** The week that `day` lies in, where days before week 1 are in week 0. */
export function weekNumber(start: number, day: number, rule: WeekRule): number {
  return (Math.floor(((day - firstWeekStart(start, rule)) | 0) / 7) + 1) | 0;
}

/** Whether `day` is already in week 1 of a year that begins later, on `nextStart`. */
export function isInNextFirstWeek(day: number, nextStart: number, rule: WeekRule): boolean {
  const firstWholeWeek = weekdayOnOrAfter(nextStart, rule.firstDayOfWeek);
  return firstWholeWeek - nextStart >= rule.minimalDays && day >= firstWholeWeek - 7;
}

/** How far into its week a weekday is. A first day that is out of range is not reduced. */
export function daysIntoWeek(weekday: number, firstDayOfWeek: number): number {
  const days = (weekday - firstDayOfWeek) | 0;
  return days < 0 ? days + 7 : days;
}

/** Whether week 1 has `weekday` in the old year, if the new one begins on weekday `newYear`. */
export function isBeforeNewYearInFirstWeek(
  weekday: number,
  newYear: number,
  rule: WeekRule,
): boolean {
  if (((7 - daysIntoWeek(newYear, rule.firstDayOfWeek)) | 0) < rule.minimalDays) return false;
  const lastWeekday = (rule.firstDayOfWeek - 1) | 0 || 7;
  const [isEarly, isLate] = [weekday < newYear, weekday > lastWeekday];
  return lastWeekday >= newYear ? isEarly || isLate : isEarly && isLate;
}

/** 52 or 53, for a year of 365 or 366 days. */
export function weeksInYear(year: DaySpan, rule: WeekRule): number {
  // A year has 53 weeks when its spare day or two fall on the weekday that decides a week's year.
  const lead = daysIntoWeek(dayOfWeek(year.start), rule.firstDayOfWeek);
  const reach = (lead + rule.minimalDays) | 0;
  return reach === 7 || (year.length === 366 && (reach === 6 || reach === 13)) ? 53 : 52;
}

/** The number of the last week, for a month of 28 to 31 days. */
export function weeksInMonth(month: DaySpan, rule: WeekRule): number {
  const opening = (7 - daysIntoWeek(dayOfWeek(month.start), rule.firstDayOfWeek)) | 0;
  const afterThreeWeeks = (month.length - opening - 21) | 0;
  const closing = afterThreeWeeks > 7 ? 2 : afterThreeWeeks > 0 ? 1 : 0;
  return (opening >= rule.minimalDays ? 4 : 3) + closing;
}

/** How often a weekday occurs in `length` days, when it first does after `lead` of them. */
export function weekdayCount(length: number, lead: number): number {
  return ((length - lead + 6) / 7) | 0;
}
