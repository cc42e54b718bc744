import { clockText } from '../core/date/date-text';
import { parseJdbcTime } from '../core/date/jdbc-text';
import { IllegalArgumentException, UnsupportedOperationException } from '../core/exceptions';
import { checkLong, checkString, overloadError } from '../lang/checks';
import { type LocalTime, javaTime } from '../lang/time-bridge';
import { Date } from '../util/date';

/** An SQL `TIME`: an instant that is meant to fall on 1 January 1970 in the default zone. */
export class Time extends Date {
  /** @internal */
  static override readonly javaName: string = 'java.sql.Time';

  /** The given instant. Its date is kept. */
  constructor(millis: number | bigint);
  /** @deprecated Use `Time.valueOf`. */
  constructor(hours: number, minutes: number, seconds: number);
  constructor(...args: unknown[]) {
    if (args.length === 1) checkLong(args[0], 'new Time', 'millis');
    else if (args.length !== 3) throw overloadError('new Time', args);
    super(...((args.length === 1 ? args : [70, 0, 1, ...args]) as [number]));
  }

  /** A time, given as `hh:mm:ss` or as a `LocalTime`, whose fraction of a second is dropped. */
  static override valueOf(time: string | LocalTime): Time {
    if (time === null) throw new IllegalArgumentException();
    if (typeof time !== 'object')
      return new Time(...parseJdbcTime(checkString(time, 'Time.valueOf', 'time')));
    const local = javaTime().checkLocalTime(time, 'Time.valueOf');
    return new Time(local.hour(), local.minute(), local.second());
  }

  /** `hh:mm:ss` in the default zone. */
  override toString(): string {
    return clockText(super.getHours(), super.getMinutes(), super.getSeconds());
  }

  /** The hour, minute and second in the default zone. */
  toLocalTime(): LocalTime {
    return javaTime().localTime(this.getHours(), this.getMinutes(), this.getSeconds(), 0);
  }

  /** Always throws `UnsupportedOperationException`: a `TIME` has no date. */
  override toInstant(): never {
    throw new UnsupportedOperationException();
  }

  /** @deprecated Always throws `IllegalArgumentException`: a `TIME` has no date. */
  override getYear(): never {
    throw new IllegalArgumentException();
  }

  /** @deprecated Always throws `IllegalArgumentException`: a `TIME` has no date. */
  override getMonth(): never {
    throw new IllegalArgumentException();
  }

  /** @deprecated Always throws `IllegalArgumentException`: a `TIME` has no date. */
  override getDay(): never {
    throw new IllegalArgumentException();
  }

  /** @deprecated Always throws `IllegalArgumentException`: a `TIME` has no date. */
  override getDate(): never {
    throw new IllegalArgumentException();
  }

  /** @deprecated Always throws `IllegalArgumentException`: a `TIME` has no date. */
  override setYear(_year: number): never {
    throw new IllegalArgumentException();
  }

  /** @deprecated Always throws `IllegalArgumentException`: a `TIME` has no date. */
  override setMonth(_month: number): never {
    throw new IllegalArgumentException();
  }

  /** @deprecated Always throws `IllegalArgumentException`: a `TIME` has no date. */
  override setDate(_date: number): never {
    throw new IllegalArgumentException();
  }
}
