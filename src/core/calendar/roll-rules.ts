/**
 * Where a roll of a day, week or month leads. Each picks another member of a cycle: the days of a
 * week, month or year, or every seventh of them. The answer is a list of assignments, because the
 * JVM leaves a roll pending, and which fields it assigned decides how later `set`s combine.
 */
import {
  type CalendarDay,
  type CalendarSystem,
  plainMonth,
  plainMonthLength,
} from './calendar-system';
import { DAY_OF_MONTH, DAY_OF_WEEK, DAY_OF_WEEK_IN_MONTH, MONTH } from './fields';
import type { ImperialSystem } from './imperial';
import type { JapaneseEra } from './japanese-eras';
import { dayInWeekOfMonth, rollValue, rollWithinSpan, sameWeekdayCount } from './rolling';
import { dayOfWeek } from './solar';
import type { WeekRule } from './weeks';

export type Assignments = readonly (readonly [field: number, value: number])[];

export interface Range {
  readonly min: number;
  readonly max: number;
}

/** A roll of `field`, which now has `value`, on `date`. */
export interface Turn {
  readonly system: CalendarSystem;
  readonly date: CalendarDay;
  readonly field: number;
  readonly value: number;
  readonly amount: number;
}

function turned({ value, amount }: Turn, { min, max }: Range): number {
  return rollValue(value, amount, min, max);
}

export function byNumber(turn: Turn, range: Range): Assignments {
  return [[turn.field, turned(turn, range)]];
}

/** In an irregular year a number may name another day, so the day is given by its date. */
export function byDate(turn: Turn, range: Range, daysPerStep: number): Assignments {
  const steps = turned(turn, range) - turn.value;
  const { month, day } = turn.system.dateAt(turn.date.epochDay + daysPerStep * steps);
  return [
    [MONTH, month],
    [DAY_OF_MONTH, day],
  ];
}

function byDayOfMonth({ system }: Turn, epochDay: number): Assignments {
  return [[DAY_OF_MONTH, system.dateAt(epochDay).day]];
}

export function amongDaysOfMonth(turn: Turn, min: number): Assignments {
  const { system, date, amount } = turn;
  return system.isIrregularYear(date)
    ? byDayOfMonth(turn, rollWithinSpan(date.epochDay, amount, system.irregularMonth(date)))
    : byNumber(turn, { min, max: plainMonthLength(date) });
}

export function amongDaysOfYear(turn: Turn, days: Range): Assignments {
  return turn.system.isIrregularYear(turn.date) ? byDate(turn, days, 1) : byNumber(turn, days);
}

/** Among the month's days that have this weekday. */
export function amongSameWeekdays(turn: Turn, weekday: number): Assignments {
  const { system, date } = turn;
  const isIrregular = system.isIrregularYear(date);
  const month = isIrregular ? system.irregularMonth(date) : plainMonth(date);
  const offset = (date.epochDay - month.start) | 0;
  const nth = turned(turn, { min: 1, max: sameWeekdayCount(month.length, offset) });
  if (isIrregular) return byDayOfMonth(turn, month.start + (offset % 7) + 7 * (nth - 1));
  return [
    [DAY_OF_WEEK, weekday],
    [DAY_OF_WEEK_IN_MONTH, nth],
  ];
}

export function amongWeeksOfMonth(turn: Turn, lastWeek: number, rule: WeekRule): Assignments {
  const { system, date } = turn;
  const isIrregular = system.isIrregularYear(date);
  const month = isIrregular ? system.irregularMonth(date) : plainMonth(date);
  const week = turned(turn, { min: 1, max: lastWeek });
  const day = dayInWeekOfMonth(month, week, dayOfWeek(date.epochDay), rule);
  return isIrregular ? byDayOfMonth(turn, day) : [[DAY_OF_MONTH, day - month.start + 1]];
}

/** Of a year's `weeks`, those in which the weekday of `day`, a day of `week`, is inside the year. */
export function weeksWithWeekday(
  day: number,
  week: number,
  { min, max }: Range,
  hasBegun: (day: number) => boolean,
  hasNotEnded: (day: number) => boolean = hasBegun,
): Range {
  return {
    min: hasBegun(day + 7 * (min - week)) ? min : min + 1,
    max: hasNotEnded(day + 7 * (max - week)) ? max : max - 1,
  };
}

/** Whether the roll stops short of the first and last weeks, the only ones that can lack a day. */
export function staysInInnerWeeks({ value, amount }: Turn, { min, max }: Range): boolean {
  const week = (value + amount) | 0;
  return week > min && week < max;
}

/** From a day whose week is counted in the next year (`side` 1) or the previous one (-1). */
export function weekFromOutside({ value, amount }: Turn, weeks: Range, side: number): number {
  const { min, max } = weeks;
  // December's days in week 1 stand just after the last week, so one step back reaches that.
  if (side > 0) return rollValue(max, amount < 0 ? amount + 1 : amount, min, max);
  return rollValue(min, amount > 0 ? (amount + max - value) | 0 : amount, min, max);
}

/** Among the months that the date's era has in a year which it shares with another. */
export function amongMonthsOfEra(turn: Turn, system: ImperialSystem): Assignments {
  const { date } = turn;
  const opening = system.openingOf(date);
  const change = opening ?? (system.closingOf(date) as JapaneseEra);
  const months =
    opening === undefined
      ? { min: 0, max: change.day === 1 ? change.month - 1 : change.month }
      : { min: opening.month, max: 11 };
  if (months.min === months.max) return [];
  const month = turned(turn, months);
  // The JVM raises the day in the first month even of an era's last year.
  const earliest = month === months.min ? change.day : 1;
  const latest = month === months.max && month === change.month ? change.day - 1 : 31;
  return monthAndNearestDay(month, date.day, earliest, latest);
}

/** The day is assigned only if it has to move. */
export function monthAndNearestDay(
  month: number,
  day: number,
  earliest: number,
  latest: number,
): Assignments {
  const nearest = Math.min(Math.max(day, earliest), latest);
  if (nearest === day) return [[MONTH, month]];
  return [
    [MONTH, month],
    [DAY_OF_MONTH, nearest],
  ];
}
