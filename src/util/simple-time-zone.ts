import { gregorian, julian, monthLength } from '../core/calendar/solar';
import { IllegalArgumentException } from '../core/exceptions';
import { type Int64, floorMod, hashString, subtractLong } from '../core/integers';
import { HOUR_MILLIS, millisAt } from '../core/millis';
import {
  type Boundary,
  CUTOVER_MILLIS,
  type DaylightPeriod,
  type DaylightRules,
  NO_BOUNDARY,
  decodeBoundary,
  describeRules,
  isDaylightAt,
  isDaylightInYear,
  noPeriod,
  usesDaylight,
} from '../core/zone/daylight-rule';
import { WALL_CLOCK } from '../core/zone/zone-history';
import { checkBoolean, checkInt, checkLong, overloadError } from '../lang/checks';
import { copyAs, javaClassName } from '../lang/objects';
import { type DateLike, checkTime } from './date-like';
import { PROFILE, TimeZone, checkLocalTime, checkZone, isWeekTime } from './time-zone';
import { AT_WALL, type ZoneOffsets } from './zone-offsets';

// Enumerable, so that deep equality sees it.
const RULES: unique symbol = Symbol('rules');

// The years in which a `long` of milliseconds ends.
const LAST_YEAR = 292_278_994;
const FIRST_YEAR = -292_269_054;

type Side = 'start' | 'end';

/**
 * A zone with one raw offset and one yearly pair of daylight saving rules.
 *
 * A rule names its day by `day` and `dayOfWeek`. With `dayOfWeek` 0 it is that day of the month.
 * With a positive one it is the `day`-th such weekday, counted from the end if `day` is negative.
 * With a negative one it is that weekday on or after `day`, or on or before `-day`.
 */
export class SimpleTimeZone extends TimeZone {
  /** @internal */
  static override readonly javaName: string = 'java.util.SimpleTimeZone';

  /** A rule's time is what the clocks show just before it. */
  static readonly WALL_TIME: number = 0;
  /** A rule's time is standard time. */
  static readonly STANDARD_TIME: number = 1;
  /** A rule's time is UTC. */
  static readonly UTC_TIME: number = 2;

  /** @internal */
  [RULES]: DaylightRules;
  #known: DaylightPeriod = noPeriod();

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
    super();
    const given = rulesFrom(args);
    this[RULES] = given;
    // Not through an override, which `clone` would then call too.
    super.setID(args[1] as string);
    this.#setBoundary('start', given.start);
    this.#setBoundary('end', given.end);
    checkSavings(given.savings);
  }

  /** The first year that has daylight saving. */
  setStartYear(year: number): void {
    this.#change({ startYear: checkInt(year, 'SimpleTimeZone.setStartYear', 'year') });
    this.#known = noPeriod();
  }

  /** Daylight saving starts on a fixed date. */
  setStartRule(month: number, day: number, time: number): void;
  /** Daylight saving starts on a weekday; with `after`, the nearest one after or before `day`. */
  setStartRule(month: number, day: number, dayOfWeek: number, time: number, after?: boolean): void;
  setStartRule(...args: unknown[]): void {
    this.#setRule('start', 'SimpleTimeZone.setStartRule', args);
  }

  /** Daylight saving ends on a fixed date. */
  setEndRule(month: number, day: number, time: number): void;
  /** Daylight saving ends on a weekday; with `after`, the nearest one after or before `day`. */
  setEndRule(month: number, day: number, dayOfWeek: number, time: number, after?: boolean): void;
  setEndRule(...args: unknown[]): void {
    this.#setRule('end', 'SimpleTimeZone.setEndRule', args);
  }

  /** The offset at an instant, daylight saving included. */
  override getOffset(date: number | bigint): number;
  /** The offset at a local date and a time of day in standard time. */
  override getOffset(
    era: number,
    year: number,
    month: number,
    day: number,
    dayOfWeek: number,
    millis: number,
  ): number;
  override getOffset(...args: unknown[]): number {
    const rules = this[RULES];
    const isDaylight =
      args.length === 1
        ? isDaylightAt(rules, checkLong(args[0], 'TimeZone.getOffset', 'date'), this.#known)
        : isDaylightOn(rules, checkLocalTime(args), this.#known);
    return (rules.rawOffset + (isDaylight ? rules.savings : 0)) | 0;
  }

  /** The offset in standard time. */
  getRawOffset(): number {
    return this[RULES].rawOffset;
  }

  /** Changes the offset in standard time. */
  setRawOffset(offsetMillis: number): void {
    this.#change({
      rawOffset: checkInt(offsetMillis, 'SimpleTimeZone.setRawOffset', 'offsetMillis'),
    });
  }

  /** What daylight saving adds, or 0 if the zone has none. */
  override getDSTSavings(): number {
    return usesDaylight(this[RULES]) ? this[RULES].savings : 0;
  }

  /** Changes what daylight saving adds, which must be positive. */
  setDSTSavings(millis: number): void {
    this.#change({
      savings: checkSavings(checkInt(millis, 'SimpleTimeZone.setDSTSavings', 'millis')),
    });
  }

  /** Whether both rules are set. */
  useDaylightTime(): boolean {
    return usesDaylight(this[RULES]);
  }

  /** The same as `useDaylightTime`. */
  override observesDaylightTime(): boolean {
    return this.useDaylightTime();
  }

  /** Whether daylight saving is in force at `date`. */
  inDaylightTime(date: DateLike): boolean {
    const millis = checkTime(date, 'TimeZone.inDaylightTime', 'date');
    return this.getOffset(millis) !== this[RULES].rawOffset;
  }

  /** Whether `other` is a `SimpleTimeZone` that differs in no more than its ID. */
  override hasSameRules(other: TimeZone | null): boolean {
    if (other !== null) checkZone(other, 'TimeZone.hasSameRules', 'other');
    if (!(other instanceof SimpleTimeZone)) return false;
    const [mine, theirs] = [this[RULES], other[RULES]];
    if (usesDaylight(mine)) return describeRules(null, mine) === describeRules(null, theirs);
    return mine.rawOffset === theirs.rawOffset && !usesDaylight(theirs);
  }

  /** A shallow copy of the same class. */
  override clone(): SimpleTimeZone {
    const copy = copyAs<SimpleTimeZone>(this, SimpleTimeZone, 0, '');
    copy[PROFILE] = this[PROFILE];
    copy.#known = { ...this.#known };
    return copy;
  }

  /** Whether `other` has the same ID and rules. */
  override equals(other: unknown): boolean {
    return (
      other instanceof SimpleTimeZone && this.getID() === other.getID() && this.hasSameRules(other)
    );
  }

  /** The same number as on the JVM. */
  override hashCode(): number {
    const rules = this[RULES];
    const parts = [rules.start, rules.end].flatMap(({ month, day, dayOfWeek, time }) => [
      month,
      day,
      dayOfWeek,
      time,
    ]);
    if (!this[PROFILE].switches.simpleZoneHashCoversId)
      return parts.reduce((hash, part) => hash ^ part, rules.rawOffset);
    // 1231 and 1237 are Java's hash codes of true and false.
    const rest = usesDaylight(rules) ? [rules.rawOffset, 1231, ...parts] : [rules.rawOffset, 1237];
    return rest.reduce((hash, part) => (hash * 31 + part) | 0, hashString(this.getID()));
  }

  /** Lists the ID and the rules. */
  override toString(): string {
    return javaClassName(this) + describeRules(this.getID(), this[RULES]);
  }

  /** @internal */
  override [AT_WALL](wallMillis: Int64, out: ZoneOffsets, assumedRaw?: number): number {
    const millis = subtractLong(wallMillis, assumedRaw ?? this.getRawOffset());
    const rules = this[RULES];
    out.dst = isDaylightAt(rules, millis, this.#known) ? rules.savings : 0;
    out.raw = rules.rawOffset;
    return (out.raw + out.dst) | 0;
  }

  #change(changes: Partial<DaylightRules>): void {
    this[RULES] = { ...this[RULES], ...changes };
  }

  #setRule(side: Side, method: string, args: readonly unknown[]): void {
    if (args.length < 3 || args.length > 5) throw overloadError(method, args);
    const values = args.length === 3 ? [args[0], args[1], 0, args[2]] : args;
    const rule = boundaryFrom([...values.slice(0, 4), WALL_CLOCK], method, side);
    const isSearch = args.length === 5;
    const isBackward = isSearch && !checkBoolean(args[4], method, 'after');
    this.#setBoundary(side, {
      ...rule,
      mode: this[RULES][side].mode,
      day: isBackward ? -rule.day | 0 : rule.day,
      dayOfWeek: isSearch ? -rule.dayOfWeek | 0 : rule.dayOfWeek,
    });
    this.#known = noPeriod();
  }

  #setBoundary(side: Side, given: Boundary): void {
    const [boundary, complaint] = decodeBoundary(given, side);
    this.#change({ [side]: boundary });
    if (complaint !== null) throw new IllegalArgumentException(complaint);
  }
}

function rulesFrom(args: readonly unknown[]): DaylightRules {
  const method = 'new SimpleTimeZone';
  if (![2, 10, 11, 13].includes(args.length)) throw overloadError(method, args);
  const rawOffset = checkInt(args[0], method, 'rawOffset');
  const plain = {
    rawOffset,
    savings: HOUR_MILLIS,
    startYear: 0,
    start: NO_BOUNDARY,
    end: NO_BOUNDARY,
  };
  if (args.length === 2) return plain;
  const width = args.length === 13 ? 5 : 4;
  return {
    ...plain,
    start: boundaryFrom([...args.slice(2, 2 + width), WALL_CLOCK], method, 'start'),
    end: boundaryFrom([...args.slice(2 + width, 2 + 2 * width), WALL_CLOCK], method, 'end'),
    savings: args.length === 10 ? HOUR_MILLIS : checkInt(args.at(-1), method, 'dstSavings'),
  };
}

function boundaryFrom(values: readonly unknown[], method: string, side: Side): Boundary {
  const [month, day, dayOfWeek, time, clock] = [
    'Month',
    'Day',
    'DayOfWeek',
    'Time',
    'TimeMode',
  ].map((name, i) => checkInt(values[i], method, side + name));
  return { ...NO_BOUNDARY, month, day, dayOfWeek, time, clock };
}

function checkSavings(savings: number): number {
  if (savings > 0) return savings;
  throw new IllegalArgumentException(`Illegal daylight saving value: ${savings}`);
}

function isDaylightOn(rules: DaylightRules, localTime: number[], known: DaylightPeriod): boolean {
  const [era, yearOfEra, month, day, dayOfWeek, time] = localTime;
  if (era !== 0 && era !== 1) throw new IllegalArgumentException(`Illegal era ${era}`);
  let year = era === 0 ? (1 - yearOfEra) | 0 : yearOfEra;
  const hasStarted = era === 1 && year >= rules.startYear;
  // A year that a `long` cannot reach gives way to one with the same days of the week.
  if (year >= LAST_YEAR) year = 2800 + (year % 2800);
  else if (year <= FIRST_YEAR) year = floorMod(year, 28);
  if (month < 0 || month > 11 || !isWeekTime(dayOfWeek, time)) throw new IllegalArgumentException();

  const sinceMidnight = (time - rules.rawOffset) | 0;
  const isJulian = millisAt(gregorian.toEpochDay(year, month, day), sinceMidnight) < CUTOVER_MILLIS;
  const calendar = isJulian ? julian : gregorian;
  if (day < 1 || day > monthLength(month, calendar.isLeapYear(year)))
    throw new IllegalArgumentException();
  if (!usesDaylight(rules) || !hasStarted) return false;
  // Only for a Gregorian date does the JVM let this difference overflow.
  const timeOfDay = isJulian ? time - rules.rawOffset : sinceMidnight;
  const millis = millisAt(calendar.toEpochDay(year, month, day), timeOfDay);
  return isDaylightInYear(rules, { calendar, year, day, timeOfDay: 0 }, millis, known);
}
