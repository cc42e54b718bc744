/** ICU's week arithmetic. Its `int`s wrap, which shows when fields are set far out of range. */
import { floorMod, truncDiv } from '../integers';

export interface WeekRule {
  readonly firstDayOfWeek: number;
  readonly minimalDays: number;
}

/** 0 to 6, counted from the first day of the week. */
export function placeInWeek(weekday: number, firstDayOfWeek: number): number {
  return floorMod((weekday - firstDayOfWeek) | 0, 7);
}

/** The week that `day` is in, in a month or year whose day `knownDay` falls on `weekday`. */
export function weekOfPeriod(
  rule: WeekRule,
  day: number,
  knownDay: number,
  weekday: number,
): number {
  const lead = placeInWeek(weekday - knownDay + 1, rule.firstDayOfWeek);
  return truncDiv((day + lead - 1) | 0, 7) + (7 - lead >= rule.minimalDays ? 1 : 0);
}

/** The day of a period, perhaps outside it, at `place` in `week`. `lead` is its first day's place. */
export function dayInWeek(rule: WeekRule, lead: number, week: number, place: number): number {
  const weeksToSkip = 7 - lead < rule.minimalDays ? week : week - 1;
  return (1 - lead + place + 7 * weeksToSkip) | 0;
}

/**
 * Where `day` lands when rolled by weeks through a month or year, whose partial weeks count as whole ones
 * and then give their nearest real day. `place` is the day's place in its week.
 */
export function rollByWeeks(
  rule: WeekRule,
  day: number,
  place: number,
  length: number,
  weeks: number,
): number {
  const first = firstDayOfWeekOne(rule, day, place);
  const end = length + 7 - ((length - day + place) % 7);
  return Math.min(
    Math.max(first + floorMod((day + 7 * weeks - first) | 0, end - first), 1),
    length,
  );
}

function firstDayOfWeekOne(rule: WeekRule, day: number, place: number): number {
  return dayInWeek(rule, floorMod(place - day + 1, 7), 1, 0);
}
