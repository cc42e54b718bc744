import { dayOfWeek, gregorian } from '../core/calendar/solar';
import { MONTH_NAMES, WEEKDAY_NAMES, clockText, isoText, padded } from '../core/date/date-text';
import { NO_ZONE, parseLoosely } from '../core/date/loose-parse';
import { ArithmeticException, IllegalArgumentException } from '../core/exceptions';
import { type Int64, addLong, compareLong, hashLong, truncDiv } from '../core/integers';
import { MINUTE_MILLIS } from '../core/millis';
import { checkInt, checkLong, checkString, overloadError } from '../lang/checks';
import { currentTimeMillis } from '../lang/clock';
import { copyAs } from '../lang/objects';
import { Provider } from '../lang/provider';
import { type Instant, javaTime } from '../lang/time-bridge';
import { hooks } from '../pitfalls/hooks';
import {
  type LocalFields,
  type Reading,
  calendarAt,
  calendarOfYear,
  instantForComparing,
  read,
  resolve,
  resolveIn,
  yearAndMonth,
  yearOfEra,
} from './date-fields';
import { type DateLike, EXACT_TIME, TIME, checkTime, exactTimeOf, isNativeDate } from './date-like';
import { Locale } from './locale';
import { TimeZone, sharedDefaultZone } from './time-zone';

export { type DateLike, exactTimeOf };

/** Formats a date for `toLocaleString`. @internal */
export const localeDateText: Provider<(date: Date) => string> = /* @__PURE__ */ new Provider(
  'jvm-dates',
);

/** The farthest that JavaScript's `Date` reaches either way. */
const NATIVE_LIMIT = 8.64e15;

/** The deprecated methods' state: the last reading, and what setters have made of it since. */
interface Local {
  readonly reading: Reading;
  readonly edited: LocalFields | null;
}

/**
 * An instant, in milliseconds since 1970-01-01T00:00Z. Also exported as `JavaDate`.
 *
 * Pitfalls: `date-identity`, `global-date`, `date-as-key`.
 */
export class Date {
  /** @internal */
  static readonly javaName: string = 'java.util.Date';

  /** While setters' changes are pending, the instant that they would give. @internal */
  declare [TIME]: Int64;
  #local: Local | null = null;

  /** The present, or the given instant. */
  constructor(millis?: number | bigint);
  /** The instant of a JavaScript `Date`. */
  constructor(date: globalThis.Date);
  /** @deprecated Use `DateFormat.parse`. */
  constructor(text: string);
  /** @deprecated Use `new GregorianCalendar(year + 1900, month, date).getTime()`. */
  constructor(year: number, month: number, date: number);
  /** @deprecated Use `new GregorianCalendar(year + 1900, …).getTime()`. */
  constructor(
    year: number,
    month: number,
    date: number,
    hours: number,
    minutes: number,
    seconds?: number,
  );
  constructor(...args: unknown[]) {
    const first = args[0];
    this[TIME] =
      args.length === 1 && typeof first === 'number'
        ? checkLong(first, 'new Date', 'millis')
        : instantFrom(args);
    if (args.length > 1 || typeof first === 'string') hooks.watcher?.constructed(this, args);
  }

  /** @deprecated Use a `GregorianCalendar` in UTC. `year` counts from 1900. */
  static UTC(
    year: number,
    month: number,
    date: number,
    hours: number,
    minutes: number,
    seconds: number,
  ): number {
    return Number(Date.UTCBigInt(year, month, date, hours, minutes, seconds));
  }

  /** @deprecated The exact form of `UTC`. */
  static UTCBigInt(
    year: number,
    month: number,
    date: number,
    hours: number,
    minutes: number,
    seconds: number,
  ): bigint {
    return BigInt(
      resolve(fieldsFrom([year, month, date, hours, minutes, seconds], 'Date.UTC'), null).time,
    );
  }

  /** @deprecated Use `DateFormat.parse`. */
  static parse(text: string): number {
    return Number(parseInstant(text));
  }

  /** @deprecated The exact form of `parse`. */
  static parseBigInt(text: string): bigint {
    return BigInt(parseInstant(text));
  }

  /** The date of a java.time instant, rounded down to the millisecond. */
  static from(instant: Instant): Date {
    const time = javaTime();
    return new Date(
      withinLongRange(() => time.epochMillis(time.checkInstant(instant, 'Date.from'))),
    );
  }

  /**
   * Milliseconds since 1970. Past 2^53 this rounds; `getTimeBigInt` does not.
   *
   * Pitfalls: `integer-division`, `millis-truncation`, `rounded-long`.
   */
  getTime(): number {
    const time = this[EXACT_TIME]();
    return typeof time === 'number' ? time : Number(time);
  }

  /** Milliseconds since 1970, exactly. */
  getTimeBigInt(): bigint {
    return BigInt(exactTimeOf(this));
  }

  /** Moves to another instant. */
  setTime(millis: number | bigint): void {
    this[TIME] = checkLong(millis, 'Date.setTime', 'millis');
    this.#local = null;
  }

  /** Whether this is earlier than `when`. */
  before(when: DateLike): boolean {
    return this.#compare(when, 'Date.before') < 0;
  }

  /** Whether this is later than `when`. */
  after(when: DateLike): boolean {
    return this.#compare(when, 'Date.after') > 0;
  }

  /** -1, 0 or 1 as this is before, at or after `when`. */
  compareTo(when: DateLike): number {
    return this.#compare(when, 'Date.compareTo');
  }

  /** Whether `other` is a date with the same millisecond. */
  equals(other: unknown): boolean {
    if (other instanceof Date) return exactTimeOf(this) === exactTimeOf(other);
    return isNativeDate(other) && exactTimeOf(this) === other.getTime();
  }

  /** The same number as on the JVM. */
  hashCode(): number {
    return hashLong(exactTimeOf(this));
  }

  /** A shallow copy of the same class. */
  clone(): this {
    const copy = this.constructor === Date ? (new Date(this[TIME]) as this) : copyAs(this, Date, 0);
    copy.#local = this.#local;
    return copy;
  }

  /** @deprecated Use `Calendar.get(Calendar.YEAR)`; this is 1900 less. */
  getYear(): number {
    return yearOfEra(this.#reading()) - 1900;
  }

  /** @deprecated Use `Calendar.get(Calendar.MONTH)`. */
  getMonth(): number {
    return this.#reading().month;
  }

  /** @deprecated Use `Calendar.get(Calendar.DAY_OF_MONTH)`. */
  getDate(): number {
    return this.#reading().day;
  }

  /** @deprecated Use `Calendar.get(Calendar.DAY_OF_WEEK)`; this is 1 less. */
  getDay(): number {
    return dayOfWeek(this.#reading().epochDay) - 1;
  }

  /** @deprecated Use `Calendar.get(Calendar.HOUR_OF_DAY)`. */
  getHours(): number {
    return this.#reading().hours;
  }

  /** @deprecated Use `Calendar.get(Calendar.MINUTE)`. */
  getMinutes(): number {
    return this.#reading().minutes;
  }

  /** @deprecated Use `Calendar.get(Calendar.SECOND)`. */
  getSeconds(): number {
    return this.#reading().seconds;
  }

  /** @deprecated Use `TimeZone.getOffset`; this is in minutes, and has the other sign. */
  getTimezoneOffset(): number {
    const offset =
      this.#local === null ? sharedDefaultZone().getOffset(this[TIME]) : this.#reading().offset;
    return truncDiv(-offset | 0, MINUTE_MILLIS);
  }

  /** @deprecated Use `Calendar.set(Calendar.YEAR, year + 1900)`. */
  setYear(year: number): void {
    this.#edit({ year: (checkInt(year, 'Date.setYear', 'year') + 1900) | 0 });
  }

  /** @deprecated Use `Calendar.set(Calendar.MONTH, month)`. */
  setMonth(month: number): void {
    const checked = checkInt(month, 'Date.setMonth', 'month');
    const { reading, edited } = this.#ensureLocal();
    this.#edit(yearAndMonth((edited ?? reading).year, checked));
  }

  /** @deprecated Use `Calendar.set(Calendar.DAY_OF_MONTH, date)`. */
  setDate(date: number): void {
    this.#edit({ day: checkInt(date, 'Date.setDate', 'date') });
  }

  /** @deprecated Use `Calendar.set(Calendar.HOUR_OF_DAY, hours)`. */
  setHours(hours: number): void {
    this.#edit({ hours: checkInt(hours, 'Date.setHours', 'hours') });
  }

  /** @deprecated Use `Calendar.set(Calendar.MINUTE, minutes)`. */
  setMinutes(minutes: number): void {
    this.#edit({ minutes: checkInt(minutes, 'Date.setMinutes', 'minutes') });
  }

  /** @deprecated Use `Calendar.set(Calendar.SECOND, seconds)`. */
  setSeconds(seconds: number): void {
    this.#edit({ seconds: checkInt(seconds, 'Date.setSeconds', 'seconds') });
  }

  /** Such as `Sun Mar 14 03:30:00 EDT 2021`: in the default zone, and always in English. */
  toString(): string {
    const local = this.#reading();
    const weekday = WEEKDAY_NAMES[dayOfWeek(local.epochDay) - 1].slice(0, 3);
    const date = `${weekday} ${MONTH_NAMES[local.month].slice(0, 3)} ${padded(local.day, 2)}`;
    const zone = sharedDefaultZone().getDisplayName(local.isDaylight, TimeZone.SHORT, Locale.US);
    return `${date} ${clockText(local.hours, local.minutes, local.seconds)} ${zone} ${yearOfEra(local)}`;
  }

  /** @deprecated Use a `DateFormat` in GMT. */
  toGMTString(): string {
    const time = exactTimeOf(this);
    const utc = read(time, null, calendarAt(time));
    const date = `${utc.day} ${MONTH_NAMES[utc.month].slice(0, 3)} ${yearOfEra(utc)}`;
    return `${date} ${clockText(utc.hours, utc.minutes, utc.seconds)} GMT`;
  }

  /** @deprecated Use `DateFormat.getDateTimeInstance().format(date)`. */
  toLocaleString(): string {
    return localeDateText.get()(this);
  }

  /** The same instant in java.time. */
  toInstant(): Instant {
    return javaTime().instantOfMillis(exactTimeOf(this));
  }

  /** The same instant as a JavaScript `Date`. Throws `RangeError` if that cannot hold it. */
  toJSDate(): globalThis.Date {
    const time = exactTimeOf(this.#observable());
    if (Math.abs(Number(time)) <= NATIVE_LIMIT) return new globalThis.Date(Number(time));
    throw new RangeError(`Date.toJSDate: JavaScript's Date cannot hold ${isoText(time)}.`);
  }

  /** The instant in ISO 8601, as JavaScript's `Date` gives it. */
  toJSON(): string {
    return isoText(exactTimeOf(this.#observable()));
  }

  /** `<` and `-` see the instant, and `+` joins the text, as in Java. */
  [Symbol.toPrimitive](hint: string): number | string {
    return hint === 'number' ? this.#observable().getTime() : this.toString();
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `${this.constructor.name} ${this.toJSON()}`;
  }

  /** This date, or a copy if reading it would settle pending changes. */
  #observable(): Date {
    return this.#local?.edited ? Date.prototype.clone.call(this) : this;
  }

  /** @internal */
  [EXACT_TIME](): Int64 {
    return this.#local !== null && this.#local.edited !== null ? this.#reading().time : this[TIME];
  }

  #ensureLocal(): Local {
    if (this.#local !== null) return this.#local;
    const reading = read(this[TIME], sharedDefaultZone(), calendarAt(this[TIME]));
    return (this.#local = { reading, edited: null });
  }

  /** Settles pending changes in the zone that they began in, then follows the default zone. */
  #reading(): Reading {
    const local = this.#ensureLocal();
    let reading = local.edited === null ? local.reading : resolve(local.edited, local.reading.zone);
    const zone = sharedDefaultZone();
    if (reading.zone !== zone) reading = read(reading.time, zone, reading.calendar);
    if (reading !== local.reading) {
      this.#local = { reading, edited: null };
      this[TIME] = reading.time;
    }
    return reading;
  }

  #edit(changes: Partial<LocalFields>): void {
    const { reading, edited } = this.#ensureLocal();
    const fields = edited ?? reading;
    // Setting what is there already leaves the first pass through a repeated hour where it is.
    if (
      Object.entries(changes).every(([name, value]) => fields[name as keyof LocalFields] === value)
    )
      return;
    const changed = { ...fields, ...changes };
    this.#local = { reading, edited: changed };
    this[TIME] = resolve(changed, reading.zone?.clone() ?? null, sharedDefaultZone().clone()).time;
  }

  #compare(when: DateLike, method: string): number {
    const time = this.#timeForComparing();
    return compareLong(time, checkDate(when, method, 'when').#timeForComparing());
  }

  #timeForComparing(): Int64 {
    if (this.constructor !== Date) return exactTimeOf(this);
    const local = this.#local;
    return local?.edited ? instantForComparing(local.edited, local.reading) : this[TIME];
  }
}

/** Whether `value` is a date, ours or JavaScript's. */
export function isDate(value: unknown): value is DateLike {
  return value instanceof Date || isNativeDate(value);
}

/** Wraps a JavaScript `Date` from any realm. */
export function checkDate(value: unknown, method: string, argument: string): Date {
  return value instanceof Date ? value : new Date(checkTime(value, method, argument));
}

function instantFrom(args: readonly unknown[]): Int64 {
  const [first] = args;
  if (args.length === 0) return currentTimeMillis();
  if (args.length === 1) {
    if (typeof first === 'string' || first === null) return parseInstant(first);
    return isNativeDate(first)
      ? checkTime(first, 'new Date', 'date')
      : checkLong(first, 'new Date', 'millis');
  }
  if (![3, 5, 6].includes(args.length)) throw overloadError('new Date', args);
  return resolve(fieldsFrom([...args, 0, 0, 0], 'new Date'), sharedDefaultZone()).time;
}

function fieldsFrom(args: readonly unknown[], method: string): LocalFields {
  const { year, month } = yearAndMonth(
    checkInt(args[0], method, 'year') + 1900,
    checkInt(args[1], method, 'month'),
  );
  return {
    year,
    month,
    day: checkInt(args[2], method, 'date'),
    hours: checkInt(args[3], method, 'hours'),
    minutes: checkInt(args[4], method, 'minutes'),
    seconds: checkInt(args[5], method, 'seconds'),
    millis: 0,
  };
}

function parseInstant(text: string | null): Int64 {
  if (text === null) throw new IllegalArgumentException();
  const parsed = parseLoosely(checkString(text, 'Date.parse', 'text'));
  const year = parsed.year < 100 ? nearYear(parsed.year) : parsed.year;
  const carried = yearAndMonth(year, parsed.month);
  const fields = {
    year: carried.year,
    month: carried.month,
    day: parsed.day,
    hours: Math.max(parsed.hours, 0),
    minutes: Math.max(parsed.minutes, 0),
    seconds: Math.max(parsed.seconds, 0),
    millis: 0,
  };
  if (parsed.zone === NO_ZONE)
    return resolveIn(calendarOfYear(year), fields, sharedDefaultZone()).time;
  return addLong(
    resolveIn(calendarOfYear(year), fields, null).time,
    Math.imul(parsed.zone, MINUTE_MILLIS),
  );
}

/** The year with these last two digits in the hundred years that began eighty years ago. */
function nearYear(twoDigits: number): number {
  // On a copy, since a SimpleTimeZone's answers depend on what it was asked before.
  const first = read(currentTimeMillis(), sharedDefaultZone().clone(), gregorian).year - 80;
  const year = truncDiv(first, 100) * 100 + twoDigits;
  return year < first ? year + 100 : year;
}

/** Reports java.time's overflow as `Date.from` and `Timestamp.from` do. */
export function withinLongRange<T>(compute: () => T): T {
  try {
    return compute();
  } catch (error) {
    if (error instanceof ArithmeticException)
      throw new IllegalArgumentException(String(error), error);
    throw error;
  }
}
