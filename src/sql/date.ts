import { padded } from '../core/date/date-text';
import { parseJdbcDate } from '../core/date/jdbc-text';
import { IllegalArgumentException, UnsupportedOperationException } from '../core/exceptions';
import { checkLong, checkString, overloadError } from '../lang/checks';
import { type LocalDate, javaTime } from '../lang/time-bridge';
import { Date as UtilDate } from '../util/date';

/** An SQL `DATE`: an instant that is meant to be a midnight in the default zone. */
export class Date extends UtilDate {
  /** @internal */
  static override readonly javaName: string = 'java.sql.Date';

  /** The given instant. Its time of day is kept. */
  constructor(millis: number | bigint);
  /** @deprecated Use `Date.valueOf`. `year` counts from 1900. */
  constructor(year: number, month: number, day: number);
  constructor(...args: unknown[]) {
    if (args.length === 1) checkLong(args[0], 'new sql.Date', 'millis');
    else if (args.length !== 3) throw overloadError('new sql.Date', args);
    super(...(args as [number]));
  }

  /** The start of a day, given as `yyyy-[m]m-[d]d` or as a `LocalDate`, in the default zone. */
  static override valueOf(date: string | LocalDate): Date {
    if (date === null) throw new IllegalArgumentException();
    if (typeof date !== 'object')
      return new Date(...parseJdbcDate(checkString(date, 'sql.Date.valueOf', 'date')));
    const local = javaTime().checkLocalDate(date, 'sql.Date.valueOf');
    return new Date(local.year() - 1900, local.monthValue() - 1, local.dayOfMonth());
  }

  /** `yyyy-mm-dd` in the default zone. A longer year loses its first digits, as on the JVM. */
  override toString(): string {
    const year = (super.getYear() + 1900) % 10_000;
    return `${padded(year, 4)}-${padded(super.getMonth() + 1, 2)}-${padded(super.getDate(), 2)}`;
  }

  /** The year, month and day in the default zone. */
  toLocalDate(): LocalDate {
    return javaTime().localDate(this.getYear() + 1900, this.getMonth() + 1, this.getDate());
  }

  /** Always throws `UnsupportedOperationException`: a `DATE` has no time. */
  override toInstant(): never {
    throw new UnsupportedOperationException();
  }

  /** @deprecated Always throws `IllegalArgumentException`: a `DATE` has no time. */
  override getHours(): never {
    throw new IllegalArgumentException();
  }

  /** @deprecated Always throws `IllegalArgumentException`: a `DATE` has no time. */
  override getMinutes(): never {
    throw new IllegalArgumentException();
  }

  /** @deprecated Always throws `IllegalArgumentException`: a `DATE` has no time. */
  override getSeconds(): never {
    throw new IllegalArgumentException();
  }

  /** @deprecated Always throws `IllegalArgumentException`: a `DATE` has no time. */
  override setHours(_hours: number): never {
    throw new IllegalArgumentException();
  }

  /** @deprecated Always throws `IllegalArgumentException`: a `DATE` has no time. */
  override setMinutes(_minutes: number): never {
    throw new IllegalArgumentException();
  }

  /** @deprecated Always throws `IllegalArgumentException`: a `DATE` has no time. */
  override setSeconds(_seconds: number): never {
    throw new IllegalArgumentException();
  }
}
