/** Week years and week dates of the Julian and Gregorian calendar, as sums over epoch days. */
import type { Int64 } from '../integers';
import { epochDayOf, millisAt, millisOfDay } from '../millis';
import type { CalendarDay } from './calendar-system';
import { BC, type Cutover } from './cutover';
import { resolveHybridDay } from './cutover-resolution';
import type { Request } from './field-resolution';
import { DAY_OF_YEAR, WEEK_OF_YEAR } from './fields';
import { dayOfWeek } from './solar';
import { type WeekRule, daysIntoWeek } from './weeks';

/** What it takes to find a year's first days. */
export interface YearContext extends WeekRule {
  readonly cutover: Cutover;
  /** Where the cutover repeats a year, the one on this date's side of it is meant. */
  readonly date: CalendarDay;
}

export function astronomicalYear(era: number, yearOfEra: number): number {
  return era === BC ? 1 - yearOfEra : yearOfEra;
}

/** The first day of day 1 or of week 1 of a year. */
function firstOf(field: number, year: number, context: YearContext): number {
  const { cutover, firstDayOfWeek, minimalDays } = context;
  const used = 1 << field;
  const request: Request = {
    record: { present: used, assigned: used, order: [], value: () => 1 },
    used,
    timeOfDay: 0,
    extraDays: 0,
    firstDayOfWeek,
    minimalDays,
  };
  const hooks = { isLenient: () => true, isLeapYear: () => false };
  return resolveHybridDay(cutover, request, year | 0, hooks, context);
}

/** Weeks past the year's last count on. */
export function daysAfterWeekOne(week: number, weekday: number, firstDayOfWeek: number): number {
  return (7 * (week - 1) + daysIntoWeek(weekday, firstDayOfWeek)) | 0;
}

/** Midnight UTC, `days` after the start of a year's week 1. It may wrap round `long`. */
export function weekDateMillis(year: number, days: number, context: YearContext): Int64 {
  return millisAt(firstOf(WEEK_OF_YEAR, year, context) + days, 0);
}

/** `timeOfDay`, in UTC, on the day that opens a year's first whole week. */
function firstWholeWeek(year: number, timeOfDay: number, context: YearContext): Int64 {
  const newYear = firstOf(DAY_OF_YEAR, year, context);
  // The weekday is the instant's, which beyond the ends of `long` is another day's.
  const weekday = dayOfWeek(epochDayOf(millisAt(newYear, timeOfDay)));
  return millisAt(newYear + daysIntoWeek(context.firstDayOfWeek, weekday), timeOfDay);
}

/** A week year less its calendar year, told by a week number that is out of season. */
export function shiftByWeekNumber(month: number, week: number): number {
  if (month === 0) return week >= 52 ? -1 : 0;
  return week === 1 ? 1 : 0;
}

/** How many days of a year, and of the next, come before their first whole weeks. */
export interface Leads {
  readonly lead: number;
  nextLead(): number;
}

/** `nextNumber` is read in the era that `year` opens in, so a year BC meets its mirror image. */
export function leadsOf(
  year: number,
  nextNumber: number,
  timeOfDay: number,
  context: YearContext,
): Leads {
  const { cutover } = context;
  const leadTo = (date: CalendarDay): number => (date.epochDay - cutover.yearStart(date)) | 0;
  const millis = firstWholeWeek(year, timeOfDay, context);
  const date = cutover.dateAt(epochDayOf(millis));
  const nextYear = astronomicalYear(date.era, nextNumber);
  const next = firstWholeWeek(nextYear, millisOfDay(millis), { ...context, date });
  return { lead: leadTo(date), nextLead: () => leadTo(cutover.dateAt(epochDayOf(next))) };
}

/** Only so near an end of the year can a day share its week with another year. */
export function isNearYearEnd(dayOfYear: number, length: number, minimalDays: number): boolean {
  return dayOfYear <= minimalDays || length - dayOfYear < 7;
}

/** The same shift by days: a week across New Year is the new year's if that has enough of it. */
export function shiftByDays(
  dayOfYear: number,
  length: number,
  leads: Leads,
  minimalDays: number,
): number {
  if (dayOfYear <= leads.lead) return leads.lead < minimalDays ? -1 : 0;
  const daysInNextYear = leads.nextLead() || 7;
  const sharedWeekEnd = length + daysInNextYear;
  return daysInNextYear >= minimalDays && sharedWeekEnd - dayOfYear < 7 ? 1 : 0;
}
