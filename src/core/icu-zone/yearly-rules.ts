/** ICU's reading of a pair of yearly rules. Unlike the JDK's, it compares dates and not instants. */
import { dayOfWeek, gregorian, monthLength } from '../calendar/solar';
import { IllegalArgumentException } from '../exceptions';
import { type Int64, floorDiv, floorMod, subtractLong } from '../integers';
import { DAY_MILLIS, epochDayOf, millisOfDay } from '../millis';
import {
  type Boundary,
  type DaylightRules,
  EXACT_DAY,
  NTH_WEEKDAY,
  WEEKDAY_ON_OR_AFTER,
  WEEKDAY_ON_OR_BEFORE,
  decodeBoundary,
} from '../zone/daylight-rule';
import { type AnnualRule, STANDARD_CLOCK, UTC_CLOCK, WALL_CLOCK } from '../zone/zone-history';
import type { SideChoice } from './local-time';

export interface YearlyRules extends DaylightRules {
  readonly useDaylight: boolean;
}

/** A proleptic Gregorian date and a time of day, on the standard clock. */
export interface StandardTime {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly weekday: number;
  readonly millis: number;
}

/** Days since 1970. Past about 5.9 million years, one of ICU's terms overflows an int. */
export function wrappingEpochDay(year: number, month: number, day: number): number {
  return gregorian.toEpochDay(year, month, day) - 365 * (year - 1) + Math.imul(365, year - 1);
}

export function standardTimeAt(localMillis: Int64): StandardTime {
  const epochDay = epochDayOf(localMillis);
  const { year, month, day } = gregorian.fromEpochDay(epochDay);
  return { year, month, day, weekday: dayOfWeek(epochDay), millis: millisOfDay(localMillis) };
}

/** Gives the rule as far as it was decoded, and whether ICU accepts it. ICU allows 29 February. */
export function decodeRule(given: Boundary): [Boundary, boolean] {
  if (given.day !== 0 && (given.clock < WALL_CLOCK || given.clock > UTC_CLOCK))
    return [given, false];
  const [decoded, complaint] = decodeBoundary(given, 'rule');
  return [
    decoded,
    complaint === null || (complaint === 'Illegal rule day 29' && given.month === 1),
  ];
}

export function boundaryOf({
  month,
  dayOfMonth,
  dayOfWeek,
  secondOfDay,
  clock,
}: AnnualRule): Boundary {
  const mode = dayOfMonth > 0 ? WEEKDAY_ON_OR_AFTER : WEEKDAY_ON_OR_BEFORE;
  const day = dayOfMonth > 0 ? dayOfMonth : monthLength(month, true) + 1 + dayOfMonth;
  return { mode, month, day, dayOfWeek, time: secondOfDay * 1000, clock };
}

/** The day of the month that a rule names, given that `day` falls on `weekday`. */
function dayNamedBy(rule: Boundary, day: number, weekday: number, length: number): number {
  const named = Math.min(rule.day, length);
  if (rule.mode === EXACT_DAY) return named;
  let from = named;
  if (rule.mode === NTH_WEEKDAY) from = named > 0 ? 7 * named - 6 : length + 7 * (named + 1);
  const backward = rule.mode === NTH_WEEKDAY ? named <= 0 : rule.mode === WEEKDAY_ON_OR_BEFORE;
  const ahead = rule.dayOfWeek - weekday - from + day;
  if (!backward) return from + floorMod(ahead, 7);
  // A weekday that a setter refused and kept can outweigh these weeks, and ICU then counts forward.
  const spareWeeks = rule.mode === NTH_WEEKDAY ? -named : 7;
  return from - ((7 * spareWeeks - ahead) % 7);
}

/** Whether `time`, moved by `shift` onto the rule's clock, is at or past the rule within its year. */
function hasReached(rule: Boundary, time: StandardTime, shift: number): boolean {
  const leapYear = gregorian.isLeapYear(time.year);
  const length = monthLength(time.month, leapYear);
  const millis = (time.millis + shift) | 0;
  const days = floorDiv(millis, DAY_MILLIS);
  let { month, day } = time;
  // ICU keeps the first month's length, and lets the month leave the year.
  for (day += days; day > length; day -= length) month++;
  for (; day < 1; month--) day += time.month === 0 ? 31 : monthLength(time.month - 1, leapYear);
  if (month !== rule.month) return month > rule.month;
  const ruleDay = dayNamedBy(rule, day, time.weekday + days, length);
  return day === ruleDay ? millis - days * DAY_MILLIS >= rule.time : day > ruleDay;
}

export function savingsAt(rules: YearlyRules, time: StandardTime): number {
  if (!rules.useDaylight || time.year < rules.startYear) return 0;
  const { start, end, rawOffset, savings } = rules;
  const started = hasReached(start, time, start.clock === UTC_CLOCK ? -rawOffset : 0);
  const spansNewYear = start.month > end.month;
  if (started === spansNewYear) return started ? savings : 0;
  const shift = end.clock === WALL_CLOCK ? savings : end.clock === STANDARD_CLOCK ? 0 : -rawOffset;
  return hasReached(end, time, shift) ? 0 : savings;
}

/** `savingsOn` takes local standard time; this reads a wall time with it. */
export function savingsAtWall(
  savingsOn: (millis: Int64) => number,
  savings: number,
  wall: Int64,
  ifSkipped: SideChoice,
  ifRepeated: SideChoice,
): number {
  const asStandard = savingsOn(wall);
  const looksBack =
    asStandard > 0
      ? !(ifSkipped.daylight ?? ifSkipped.latter)
      : (ifRepeated.daylight ?? !ifRepeated.latter);
  return looksBack ? savingsOn(subtractLong(wall, savings)) : asStandard;
}

/** The arguments of the six-argument `getOffset`. */
export function checkLocalDate(
  era: number,
  { year, month, day, weekday, millis }: StandardTime,
): void {
  const isValid =
    (era === 0 || era === 1) &&
    month >= 0 &&
    month <= 11 &&
    day >= 1 &&
    day <= monthLength(month, gregorian.isLeapYear(year)) &&
    weekday >= 1 &&
    weekday <= 7 &&
    millis >= 0 &&
    millis < DAY_MILLIS;
  if (!isValid) throw new IllegalArgumentException();
}

export function haveSameEffect(a: YearlyRules, b: YearlyRules): boolean {
  const effect = ({
    rawOffset,
    useDaylight,
    savings,
    startYear,
    start,
    end,
  }: YearlyRules): string => {
    const sides = [start, end].map((s) => [s.mode, s.month, s.day, s.dayOfWeek, s.time, s.clock]);
    return String(useDaylight ? [rawOffset, savings, startYear, sides] : rawOffset);
  };
  return effect(a) === effect(b);
}
