import { clockText, padded } from '../core/date/date-text';
import { parseJdbcTimestamp } from '../core/date/jdbc-text';
import { ArithmeticException, IllegalArgumentException } from '../core/exceptions';
import {
  type Int64,
  addLong,
  compareLong,
  floorDiv,
  multiplyLong,
  subtractLong,
  toInt64,
} from '../core/integers';
import { millisOfDay } from '../core/millis';
import { checkInt, checkLong, checkString, overloadError } from '../lang/checks';
import { type Instant, type LocalDateTime, javaTime } from '../lang/time-bridge';
import { currentProfile } from '../profile/profile';
import { Date, type DateLike, exactTimeOf, withinLongRange } from '../util/date';
import { EXACT_TIME, checkTime } from '../util/date-like';

// Enumerable, so that deep equality sees it.
const NANOS: unique symbol = Symbol('nanos');

const NANOS_PER_MILLI = 1_000_000;

/** An SQL `TIMESTAMP`: a `Date` of whole seconds, with nanoseconds beside it. */
export class Timestamp extends Date {
  /** @internal */
  static override readonly javaName: string = 'java.sql.Timestamp';

  /** @internal */
  [NANOS]: number = 0;

  /** The given instant. */
  constructor(millis: number | bigint);
  /** @deprecated Use `Timestamp.valueOf`. `year` counts from 1900. */
  constructor(
    year: number,
    month: number,
    date: number,
    hours: number,
    minutes: number,
    seconds: number,
    nanos: number,
  );
  constructor(...args: unknown[]) {
    if (args.length !== 1 && args.length !== 7) throw overloadError('new Timestamp', args);
    super(...((args.length === 1 ? [0] : args.slice(0, 6)) as [number]));
    if (args.length === 1) setMillis(this, checkLong(args[0], 'new Timestamp', 'millis'));
    else this[NANOS] = checkNanos(args[6], 'new Timestamp');
  }

  /** A time in the default zone, given as `yyyy-[m]m-[d]d hh:mm:ss[.f…]` or as a `LocalDateTime`. */
  static override valueOf(dateTime: string | LocalDateTime): Timestamp {
    const method = 'Timestamp.valueOf';
    if (dateTime === null) throw new IllegalArgumentException('null string');
    if (typeof dateTime !== 'object')
      return new Timestamp(...parseJdbcTimestamp(checkString(dateTime, method, 'dateTime')));
    const local = javaTime().checkLocalDateTime(dateTime, method);
    const date = [local.year() - 1900, local.monthValue() - 1, local.dayOfMonth()] as const;
    return new Timestamp(...date, local.hour(), local.minute(), local.second(), local.nano());
  }

  /** The timestamp of a java.time instant, to the nanosecond. */
  static override from(instant: Instant): Timestamp {
    const checked = javaTime().checkInstant(instant, 'Timestamp.from');
    const timestamp = new Timestamp(withinLongRange(() => secondsToMillis(checked.epochSecond())));
    timestamp[NANOS] = checked.nano();
    return timestamp;
  }

  /** Moves to another instant, and replaces the nanoseconds. */
  override setTime(millis: number | bigint): void {
    setMillis(this, checkLong(millis, 'Timestamp.setTime', 'millis'));
  }

  /** The fraction of the second, milliseconds included. */
  getNanos(): number {
    return this[NANOS];
  }

  /** Replaces the fraction of the second. */
  setNanos(nanos: number): void {
    this[NANOS] = checkNanos(nanos, 'Timestamp.setNanos');
  }

  /** Whether `other` is a `Timestamp` with the same nanosecond. No plain `Date` is equal. */
  override equals(other: unknown): boolean {
    return other instanceof Timestamp && super.equals(other) && this[NANOS] === other[NANOS];
  }

  /** To the nanosecond if `when` is a `Timestamp`, and otherwise to the millisecond. */
  override before(when: DateLike): boolean {
    return when instanceof Timestamp ? this.compareTo(when) < 0 : super.before(when);
  }

  /** To the nanosecond if `when` is a `Timestamp`, and otherwise to the millisecond. */
  override after(when: DateLike): boolean {
    return when instanceof Timestamp ? this.compareTo(when) > 0 : super.after(when);
  }

  /** -1, 0 or 1 as this is before, at or after `when`, to the nanosecond. */
  override compareTo(when: DateLike): number {
    // Pending fields are settled even if the argument is then refused as null.
    if (when === null) exactTimeOf(this);
    const other =
      when instanceof Timestamp
        ? when
        : new Timestamp(checkTime(when, 'Timestamp.compareTo', 'when'));
    return (
      compareLong(exactTimeOf(this), exactTimeOf(other)) || compareLong(this[NANOS], other[NANOS])
    );
  }

  /** `yyyy-mm-dd hh:mm:ss.f…` in the default zone. */
  override toString(): string {
    const date = `${padded(super.getYear() + 1900, 4)}-${padded(super.getMonth() + 1, 2)}-${padded(super.getDate(), 2)}`;
    const fraction = padded(this[NANOS], 9).replace(/0{1,8}$/, '');
    return `${date} ${clockText(super.getHours(), super.getMinutes(), super.getSeconds())}.${fraction}`;
  }

  /** The date and time in the default zone. */
  toLocalDateTime(): LocalDateTime {
    const time = javaTime();
    const date = time.localDate(this.getYear() + 1900, this.getMonth() + 1, this.getDate());
    return date.atTime(
      time.localTime(this.getHours(), this.getMinutes(), this.getSeconds(), this.getNanos()),
    );
  }

  /** The same instant in java.time, to the nanosecond. */
  override toInstant(): Instant {
    return javaTime().instantOfSeconds(toInt64(BigInt(super[EXACT_TIME]()) / 1000n), this[NANOS]);
  }

  /** The instant in ISO 8601, with as many of the nanoseconds as it has. */
  override toJSON(): string {
    const rest = this[NANOS] % NANOS_PER_MILLI;
    return rest === 0 ? super.toJSON() : super.toJSON().replace('Z', `${padded(rest, 6)}Z`);
  }

  /** @internal */
  override [EXACT_TIME](): Int64 {
    return addLong(super[EXACT_TIME](), floorDiv(this[NANOS], NANOS_PER_MILLI));
  }
}

function setMillis(timestamp: Timestamp, millis: Int64): void {
  const fraction = millisOfDay(millis) % 1000;
  Date.prototype.setTime.call(timestamp, subtractLong(millis, fraction));
  timestamp[NANOS] = fraction * NANOS_PER_MILLI;
}

function checkNanos(value: unknown, method: string): number {
  const nanos = checkInt(value, method, 'nanos');
  if (nanos >= 0 && nanos <= 999_999_999) return nanos;
  throw new IllegalArgumentException('nanos > 999999999 or < 0');
}

function secondsToMillis(seconds: number): Int64 {
  const millis = multiplyLong(seconds, 1000);
  const wrapped = BigInt(millis) !== BigInt(seconds) * 1000n;
  if (wrapped && currentProfile().switches.timestampFromChecksRange)
    throw new ArithmeticException('long overflow');
  return millis;
}
