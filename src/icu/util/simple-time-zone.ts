import { IllegalArgumentException, NullPointerException } from '../../core/exceptions';
import { MAX_MILLIS, MIN_MILLIS } from '../../core/icu-calendar/fields';
import { hashYearlyRules } from '../../core/icu-zone/hashes';
import {
  type StandardTime,
  type YearlyRules,
  checkLocalDate,
  decodeRule,
  haveSameEffect,
  savingsAt,
  savingsAtWall,
} from '../../core/icu-zone/yearly-rules';
import { type Int64 } from '../../core/integers';
import { HOUR_MILLIS } from '../../core/millis';
import { type Boundary, EXACT_DAY, NO_BOUNDARY, usesDaylight } from '../../core/zone/daylight-rule';
import { WALL_CLOCK } from '../../core/zone/zone-history';
import { checkBoolean, checkInt, checkLong, checkString, overloadError } from '../../lang/checks';
import { type DateLike, checkDate, exactTimeOf } from '../../util/date';
import { BasicTimeZone, refuseStartTime } from './basic-time-zone';
import { type LocalOption, sideOf } from './local-option';
import { fillArray } from './out-array';
import { type TimeZone, checkZone, isMarkedFrozen, markFrozen, requireThawed } from './time-zone';
import { InitialTimeZoneRule, type TimeZoneRule, checkSearch } from './time-zone-rules';
import type { TimeZoneTransition } from './time-zone-transition';
import { YearlyTransitions } from './yearly-transitions';

type Side = 'start' | 'end';

/** More than a cache: a refused rule changes a zone's offsets, but not transitions already listed. */
const knownTransitions = /* @__PURE__ */ new WeakMap<SimpleTimeZone, YearlyTransitions | null>();

/**
 * ICU's zone with one raw offset and one yearly pair of rules. A rule names its day as in
 * `java.util.SimpleTimeZone`, by the signs of `day` and `dayOfWeek`.
 */
export class SimpleTimeZone extends BasicTimeZone {
  /** @internal */
  static override readonly javaName: string = 'com.ibm.icu.util.SimpleTimeZone';
  /** A rule's time is what the clocks show just before it. */
  static readonly WALL_TIME = 0;
  /** A rule's time is standard time. */
  static readonly STANDARD_TIME = 1;
  /** A rule's time is UTC. */
  static readonly UTC_TIME = 2;

  private rules: YearlyRules;

  /** A zone without daylight saving. */
  constructor(rawOffset: number, id: string);
  /** A zone whose rules are in wall time. `dstSavings` is an hour by default. */
  constructor(
    rawOffset: number,
    id: string,
    startMonth: number,
    startDay: number,
    startDayOfWeek: number,
    startTime: number,
    endMonth: number,
    endDay: number,
    endDayOfWeek: number,
    endTime: number,
    dstSavings?: number,
  );
  /** A zone whose rules say which clock their times are on. */
  constructor(
    rawOffset: number,
    id: string,
    startMonth: number,
    startDay: number,
    startDayOfWeek: number,
    startTime: number,
    startTimeMode: number,
    endMonth: number,
    endDay: number,
    endDayOfWeek: number,
    endTime: number,
    endTimeMode: number,
    dstSavings: number,
  );
  constructor(...args: unknown[]) {
    const method = 'new SimpleTimeZone';
    if (![2, 10, 11, 13].includes(args.length)) throw overloadError(method, args);
    const ints = args
      .filter((_, i) => i !== 1)
      .map((value) => checkInt(value, method, 'each number'));
    super(checkString(args[1], method, 'id'));
    const size = args.length === 13 ? 5 : 4;
    const boundaryAt = (at: number): Boundary => {
      const [month = 0, day = 0, dayOfWeek = 0, time = 0, clock = WALL_CLOCK] = ints.slice(
        at,
        at + size,
      );
      return { mode: EXACT_DAY, month, day, dayOfWeek, time, clock };
    };
    const savings = ints[1 + 2 * size] ?? HOUR_MILLIS;
    const [start, end] = [boundaryAt(1), boundaryAt(1 + size)];
    this.rules = { rawOffset: ints[0], savings, startYear: 0, start, end, useDaylight: false };
    this.setBoundary('start', start);
    this.setBoundary('end', end);
    if (savings === 0) throw new IllegalArgumentException();
  }

  private change(changes: Partial<YearlyRules>, isValid: boolean = true): void {
    requireThawed(this, 'SimpleTimeZone');
    this.rules = { ...this.rules, ...changes };
    if (isValid) knownTransitions.delete(this);
  }

  /** ICU keeps a rule that it refuses. */
  private setBoundary(side: Side, given: Boundary): void {
    const [decoded, isValid] = decodeRule(given);
    const useDaylight = usesDaylight({ ...this.rules, [side]: decoded });
    this.change({ [side]: decoded, useDaylight }, isValid);
    if (!isValid) throw new IllegalArgumentException();
  }

  private setRule(side: Side, method: string, args: unknown[]): void {
    if (args.length < 3 || args.length > 5) throw overloadError(method, args);
    const month = checkInt(args[0], method, 'month');
    let day = checkInt(args[1], method, 'day');
    let dayOfWeek = args.length === 3 ? 0 : checkInt(args[2], method, 'dayOfWeek');
    const time = checkInt(args[args.length === 3 ? 2 : 3], method, 'time');
    if (args.length === 5) {
      day = checkBoolean(args[4], method, 'after') ? day : -day | 0;
      dayOfWeek = -dayOfWeek | 0;
    }
    const { mode } = this.rules[side];
    this.setBoundary(side, { ...NO_BOUNDARY, mode, month, day, dayOfWeek, time });
  }

  /** Daylight saving starts on a fixed date. */
  setStartRule(month: number, dayOfMonth: number, time: number): void;
  /** Daylight saving starts on a weekday; with `after`, the nearest one after or before `day`. */
  setStartRule(month: number, day: number, dayOfWeek: number, time: number, after?: boolean): void;
  setStartRule(...args: unknown[]): void {
    this.setRule('start', 'SimpleTimeZone.setStartRule', args);
  }

  /** Daylight saving ends on a fixed date. */
  setEndRule(month: number, dayOfMonth: number, time: number): void;
  /** Daylight saving ends on a weekday; with `after`, the nearest one after or before `day`. */
  setEndRule(month: number, day: number, dayOfWeek: number, time: number, after?: boolean): void;
  setEndRule(...args: unknown[]): void {
    this.setRule('end', 'SimpleTimeZone.setEndRule', args);
  }

  /** The first year that has daylight saving. */
  setStartYear(year: number): void {
    this.change({ startYear: checkInt(year, 'SimpleTimeZone.setStartYear', 'year') });
  }

  /** Any amount but 0. */
  setDSTSavings(millis: number): void {
    const savings = checkInt(millis, 'SimpleTimeZone.setDSTSavings', 'millis');
    requireThawed(this, 'SimpleTimeZone');
    if (savings === 0) throw new IllegalArgumentException();
    this.change({ savings });
  }

  /** An hour by default, even in a zone without daylight saving. */
  override getDSTSavings(): number {
    return this.rules.savings;
  }

  override setID(id: string): void {
    requireThawed(this, 'SimpleTimeZone');
    super.setID(id);
    knownTransitions.delete(this);
  }

  getRawOffset(): number {
    return this.rules.rawOffset;
  }

  setRawOffset(offsetMillis: number): void {
    this.change({
      rawOffset: checkInt(offsetMillis, 'SimpleTimeZone.setRawOffset', 'offsetMillis'),
    });
  }

  /** @internal */
  protected override offsetOnDate(era: number, time: StandardTime): number {
    checkLocalDate(era, time);
    return (this.rules.rawOffset + (era === 1 ? savingsAt(this.rules, time) : 0)) | 0;
  }

  override getOffsetFromLocal(
    date: number | bigint,
    ifSkipped: LocalOption,
    ifRepeated: LocalOption,
    offsets: number[],
  ): void {
    const method = 'SimpleTimeZone.getOffsetFromLocal';
    const wall = checkLong(date, method, 'date');
    const savingsOn = (millis: Int64): number => this.savingsOn(millis);
    const savings = savingsAtWall(
      savingsOn,
      this.getDSTSavings(),
      wall,
      sideOf(ifSkipped, method),
      sideOf(ifRepeated, method),
    );
    fillArray(offsets, [this.getRawOffset(), savings], method, 'offsets');
  }

  useDaylightTime(): boolean {
    return this.rules.useDaylight;
  }

  override observesDaylightTime(): boolean {
    return this.rules.useDaylight;
  }

  inDaylightTime(date: DateLike): boolean {
    const time = exactTimeOf(checkDate(date, 'SimpleTimeZone.inDaylightTime', 'date'));
    // ICU asks a lenient calendar, which cannot go past its bounds.
    const held = time > MAX_MILLIS ? MAX_MILLIS : time < MIN_MILLIS ? MIN_MILLIS : time;
    return this.useDaylightTime() && this.offsetsAt(held, false)[1] !== 0;
  }

  private listed(): YearlyTransitions | null {
    if (!knownTransitions.has(this)) {
      knownTransitions.set(
        this,
        this.rules.useDaylight ? new YearlyTransitions(this.getID(), this.rules) : null,
      );
    }
    return knownTransitions.get(this) ?? null;
  }

  private transitions(): YearlyTransitions | null {
    if (!this.rules.useDaylight) return null;
    const yearly = this.listed();
    // A refused rule switched daylight saving on after ICU had listed none.
    if (yearly === null) throw new NullPointerException();
    return yearly;
  }

  getNextTransition(base: number | bigint, inclusive: boolean): TimeZoneTransition | null {
    const from = checkSearch(base, inclusive, 'SimpleTimeZone.getNextTransition');
    return this.transitions()?.next(from, inclusive) ?? null;
  }

  getPreviousTransition(base: number | bigint, inclusive: boolean): TimeZoneTransition | null {
    const from = checkSearch(base, inclusive, 'SimpleTimeZone.getPreviousTransition');
    return this.transitions()?.previous(from, inclusive) ?? null;
  }

  getTimeZoneRules(): TimeZoneRule[];
  getTimeZoneRules(...args: unknown[]): TimeZoneRule[] {
    refuseStartTime(args);
    const yearly = this.listed();
    if (yearly !== null) return [yearly.first.getFrom(), yearly.standard, yearly.daylight];
    const initial = new InitialTimeZoneRule(this.getID(), this.getRawOffset(), 0);
    return this.rules.useDaylight ? ([initial, null, null] as TimeZoneRule[]) : [initial];
  }

  override hasSameRules(other: TimeZone | null): boolean {
    if (other !== null) checkZone(other, 'SimpleTimeZone.hasSameRules');
    return other instanceof SimpleTimeZone && haveSameEffect(this.rules, other.rules);
  }

  /** Whether `other` has the same class, ID and rules. */
  override equals(other: unknown): boolean {
    return super.equals(other) && haveSameEffect(this.rules, (other as this).rules);
  }

  override hashCode(): number {
    return hashYearlyRules(this.getID(), this.rules);
  }

  /** The ID, after `SimpleTimeZone: `. */
  override toString(): string {
    return `SimpleTimeZone: ${this.getID()}`;
  }

  override cloneAsThawed(): this {
    const copy = super.cloneAsThawed();
    if (knownTransitions.has(this)) knownTransitions.set(copy, this.listed());
    return copy;
  }

  override isFrozen(): boolean {
    return isMarkedFrozen(this);
  }

  override freeze(): this {
    return markFrozen(this);
  }
}
