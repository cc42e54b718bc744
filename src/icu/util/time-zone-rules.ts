import { dayOfWeek, gregorian, monthLength } from '../../core/calendar/solar';
import { IllegalArgumentException, arrayIndexError } from '../../core/exceptions';
import { wrappingEpochDay } from '../../core/icu-zone/yearly-rules';
import { INT_MAX, type Int64, compareLong, subtractLong } from '../../core/integers';
import { epochDayOf, millisAt } from '../../core/millis';
import { UTC_CLOCK, WALL_CLOCK } from '../../core/zone/zone-history';
import { checkBoolean, checkInstance, checkInt, checkLong, checkString } from '../../lang/checks';
import { Date, exactTimeOf } from '../../util/date';
import { DateTimeRule } from './date-time-rule';
import { checkArray } from './out-array';

/** A pair of offsets, and when a zone changes to them. A start depends on the offsets before it. */
export abstract class TimeZoneRule {
  private readonly name: string;
  private readonly rawOffset: number;
  private readonly dstSavings: number;

  constructor(name: string, rawOffset: number, dstSavings: number) {
    this.name = name === null ? name : checkString(name, 'new TimeZoneRule', 'name');
    this.rawOffset = checkInt(rawOffset, 'new TimeZoneRule', 'rawOffset');
    this.dstSavings = checkInt(dstSavings, 'new TimeZoneRule', 'dstSavings');
  }

  /** Such as `Asia/Tokyo(STD)`. */
  getName(): string {
    return this.name;
  }

  /** Standard time minus UTC. */
  getRawOffset(): number {
    return this.rawOffset;
  }

  /** 0 for standard time. */
  getDSTSavings(): number {
    return this.dstSavings;
  }

  /** Whether `other` differs in nothing but its name. */
  isEquivalentTo(other: TimeZoneRule): boolean {
    checkInstance(other, TimeZoneRule, 'a TimeZoneRule', 'TimeZoneRule.isEquivalentTo', 'other');
    return this.rawOffset === other.rawOffset && this.dstSavings === other.dstSavings;
  }

  /** When the rule first takes effect, or null. */
  abstract getFirstStart(prevRawOffset: number, prevDSTSavings: number): Date | null;

  /** When it last does, or null if it has no end. */
  abstract getFinalStart(prevRawOffset: number, prevDSTSavings: number): Date | null;

  /** When it next does after `base`, or null. */
  abstract getNextStart(
    base: number | bigint,
    prevRawOffset: number,
    prevDSTSavings: number,
    inclusive: boolean,
  ): Date | null;

  /** When it last did before `base`, or null. */
  abstract getPreviousStart(
    base: number | bigint,
    prevRawOffset: number,
    prevDSTSavings: number,
    inclusive: boolean,
  ): Date | null;

  /** Whether it has any start. */
  abstract isTransitionRule(): boolean;

  /** The name and the offsets. */
  toString(): string {
    return `name=${this.name}, stdOffset=${this.rawOffset}, dstSaving=${this.dstSavings}`;
  }
}

/** The offsets that a zone has before its first transition. */
export class InitialTimeZoneRule extends TimeZoneRule {
  override isEquivalentTo(other: TimeZoneRule): boolean {
    return other instanceof InitialTimeZoneRule && super.isEquivalentTo(other);
  }

  getFirstStart(_prevRawOffset: number, _prevDSTSavings: number): null {
    return null;
  }

  getFinalStart(_prevRawOffset: number, _prevDSTSavings: number): null {
    return null;
  }

  getNextStart(
    _base: number | bigint,
    _prevRawOffset: number,
    _prevDSTSavings: number,
    _inclusive: boolean,
  ): null {
    return null;
  }

  getPreviousStart(
    _base: number | bigint,
    _prevRawOffset: number,
    _prevDSTSavings: number,
    _inclusive: boolean,
  ): null {
    return null;
  }

  isTransitionRule(): boolean {
    return false;
  }
}

function toUtc(time: Int64, clock: number, rawOffset: number, savings: number): Int64 {
  checkInt(rawOffset, 'TimeZoneRule', 'prevRawOffset');
  checkInt(savings, 'TimeZoneRule', 'prevDSTSavings');
  if (clock === UTC_CLOCK) return time;
  return subtractLong(time, clock === WALL_CLOCK ? rawOffset + savings : rawOffset);
}

/** Whether `time` lies beyond `base`: after it for a `direction` of 1, and before it for -1. */
export function isBeyond(time: Int64, base: Int64, direction: number, inclusive: boolean): boolean {
  return time === base ? inclusive : compareLong(time, base) === direction;
}

export function checkSearch(base: unknown, inclusive: unknown, method: string): Int64 {
  checkBoolean(inclusive, method, 'inclusive');
  return checkLong(base, method, 'base');
}

/** A rule that takes effect at listed times. */
export class TimeArrayTimeZoneRule extends TimeZoneRule {
  private readonly startTimes: readonly Int64[];
  private readonly timeType: number;

  /** `timeType` is one of `DateTimeRule`'s three. */
  constructor(
    name: string,
    rawOffset: number,
    dstSavings: number,
    startTimes: (number | bigint)[],
    timeType: number,
  ) {
    super(name, rawOffset, dstSavings);
    const method = 'new TimeArrayTimeZoneRule';
    this.timeType = checkInt(timeType, method, 'timeType');
    const times = startTimes === null ? [] : checkArray(startTimes, method, 'startTimes');
    if (times.length === 0) throw new IllegalArgumentException('No start times are specified.');
    this.startTimes = Array.from(times, (time) => checkLong(time, method, 'startTimes')).sort(
      compareLong,
    );
  }

  /** In order. */
  getStartTimes(): number[] {
    return this.startTimes.map(Number);
  }

  /** The same, exact past 2^53. */
  getStartTimesBigInt(): bigint[] {
    return this.startTimes.map(BigInt);
  }

  /** The clock that the times are on. */
  getTimeType(): number {
    return this.timeType;
  }

  #instants(rawOffset: number, savings: number): Int64[] {
    return this.startTimes.map((time) => toUtc(time, this.timeType, rawOffset, savings));
  }

  getFirstStart(prevRawOffset: number, prevDSTSavings: number): Date {
    return new Date(this.#instants(prevRawOffset, prevDSTSavings)[0]);
  }

  getFinalStart(prevRawOffset: number, prevDSTSavings: number): Date {
    return new Date(this.#instants(prevRawOffset, prevDSTSavings)[this.startTimes.length - 1]);
  }

  getNextStart(
    base: number | bigint,
    prevRawOffset: number,
    prevDSTSavings: number,
    inclusive: boolean,
  ): Date | null {
    const from = checkSearch(base, inclusive, 'TimeZoneRule.getNextStart');
    const instants = this.#instants(prevRawOffset, prevDSTSavings);
    const next = instants.findLastIndex((time) => !isBeyond(time, from, 1, inclusive)) + 1;
    return next === instants.length ? null : new Date(instants[next]);
  }

  getPreviousStart(
    base: number | bigint,
    prevRawOffset: number,
    prevDSTSavings: number,
    inclusive: boolean,
  ): Date | null {
    const from = checkSearch(base, inclusive, 'TimeZoneRule.getPreviousStart');
    const found = this.#instants(prevRawOffset, prevDSTSavings).findLast((time) =>
      isBeyond(time, from, -1, inclusive),
    );
    return found === undefined ? null : new Date(found);
  }

  override isEquivalentTo(other: TimeZoneRule): boolean {
    return (
      other instanceof TimeArrayTimeZoneRule &&
      other.timeType === this.timeType &&
      other.startTimes.join() === this.startTimes.join() &&
      super.isEquivalentTo(other)
    );
  }

  isTransitionRule(): boolean {
    return true;
  }

  override toString(): string {
    return `${super.toString()}, timeType=${this.timeType}, startTimes=[${this.startTimes.join(', ')}]`;
  }
}

/** A rule that takes effect once a year. */
export class AnnualTimeZoneRule extends TimeZoneRule {
  /** The end year of a rule that has no end. */
  static readonly MAX_YEAR = 2_147_483_647;

  private readonly rule: DateTimeRule;
  private readonly startYear: number;
  private readonly endYear: number;

  constructor(
    name: string,
    rawOffset: number,
    dstSavings: number,
    rule: DateTimeRule,
    startYear: number,
    endYear: number,
  ) {
    super(name, rawOffset, dstSavings);
    const method = 'new AnnualTimeZoneRule';
    this.rule = checkInstance(rule, DateTimeRule, 'a DateTimeRule', method, 'rule');
    this.startYear = checkInt(startYear, method, 'startYear');
    this.endYear = checkInt(endYear, method, 'endYear');
  }

  /** The date and time. */
  getRule(): DateTimeRule {
    return this.rule;
  }

  /** The first Gregorian year. */
  getStartYear(): number {
    return this.startYear;
  }

  /** The last Gregorian year, or `MAX_YEAR`. */
  getEndYear(): number {
    return this.endYear;
  }

  /** When the rule takes effect in a year, or null outside its years. */
  getStartInYear(year: number, prevRawOffset: number, prevDSTSavings: number): Date | null {
    checkInt(year, 'AnnualTimeZoneRule.getStartInYear', 'year');
    if (year < this.startYear || year > this.endYear) return null;
    const local = millisAt(dayIn(this.rule, year), this.rule.getRuleMillisInDay());
    return new Date(toUtc(local, this.rule.getTimeRuleType(), prevRawOffset, prevDSTSavings));
  }

  getFirstStart(prevRawOffset: number, prevDSTSavings: number): Date | null {
    return this.getStartInYear(this.startYear, prevRawOffset, prevDSTSavings);
  }

  getFinalStart(prevRawOffset: number, prevDSTSavings: number): Date | null {
    return this.endYear === INT_MAX
      ? null
      : this.getStartInYear(this.endYear, prevRawOffset, prevDSTSavings);
  }

  getNextStart(
    base: number | bigint,
    prevRawOffset: number,
    prevDSTSavings: number,
    inclusive: boolean,
  ): Date | null {
    const from = checkSearch(base, inclusive, 'TimeZoneRule.getNextStart');
    if (yearOf(from) < this.startYear) return this.getFirstStart(prevRawOffset, prevDSTSavings);
    return this.#search(from, 1, prevRawOffset, prevDSTSavings, inclusive);
  }

  getPreviousStart(
    base: number | bigint,
    prevRawOffset: number,
    prevDSTSavings: number,
    inclusive: boolean,
  ): Date | null {
    const from = checkSearch(base, inclusive, 'TimeZoneRule.getPreviousStart');
    if (yearOf(from) > this.endYear) return this.getFinalStart(prevRawOffset, prevDSTSavings);
    return this.#search(from, -1, prevRawOffset, prevDSTSavings, inclusive);
  }

  #search(
    from: Int64,
    direction: number,
    rawOffset: number,
    savings: number,
    inclusive: boolean,
  ): Date | null {
    const start = this.getStartInYear(yearOf(from), rawOffset, savings);
    if (start === null || isBeyond(exactTimeOf(start), from, direction, inclusive)) return start;
    return this.getStartInYear(yearOf(from) + direction, rawOffset, savings);
  }

  /** ICU compares the `DateTimeRule` by identity. */
  override isEquivalentTo(other: TimeZoneRule): boolean {
    return (
      other instanceof AnnualTimeZoneRule &&
      other.startYear === this.startYear &&
      other.endYear === this.endYear &&
      other.rule === this.rule &&
      super.isEquivalentTo(other)
    );
  }

  isTransitionRule(): boolean {
    return true;
  }

  override toString(): string {
    const years = `startYear=${this.startYear}, endYear=${this.endYear === INT_MAX ? 'max' : this.endYear}`;
    return `${super.toString()}, rule={${this.rule.toString()}}, ${years}`;
  }
}

export function yearOf(millis: Int64): number {
  return gregorian.fromEpochDay(epochDayOf(millis)).year;
}

function dayIn(rule: DateTimeRule, year: number): number {
  // ICU looks a month up among those of a common year followed by those of a leap year.
  const index = (rule.getRuleMonth() + (gregorian.isLeapYear(year) ? 12 : 0)) | 0;
  if (index < 0 || index >= 24) throw arrayIndexError(index, 24);
  const [month, modelYear] = [index % 12, index < 12 ? 1970 : 1972];
  const length = monthLength(month, index >= 12);
  const eve =
    wrappingEpochDay(year, 0, 0) +
    gregorian.toEpochDay(modelYear, month, 0) -
    gregorian.toEpochDay(modelYear, 0, 0);

  const kind = rule.getDateRuleType();
  const week = rule.getRuleWeekInMonth();
  let day = rule.getRuleDayOfMonth();
  if (kind === DateTimeRule.DOM) return eve + day;
  if (kind === DateTimeRule.DOW) day = week > 0 ? 1 + 7 * (week - 1) : length + 7 * (week + 1);
  else if (kind === DateTimeRule.DOW_LEQ_DOM && rule.getRuleMonth() === 1 && day === 29)
    day = length;
  const backward = kind === DateTimeRule.DOW ? week <= 0 : kind === DateTimeRule.DOW_LEQ_DOM;
  // One week is all that ICU corrects by, whatever the weekday's number.
  const ahead = rule.getRuleDayOfWeek() - dayOfWeek(eve + day);
  if (backward) return eve + day + (ahead > 0 ? ahead - 7 : ahead);
  return eve + day + (ahead < 0 ? ahead + 7 : ahead);
}
