import type { ChronoField, TemporalAccessor, ValueRange } from '@js-joda/core';
import { checkLong, overloadError } from '../../lang/checks';
import { checkAccessor, checkChronoField } from '../temporal/arguments';
import { outerRange } from '../temporal/fields';
import { epochDayFrom } from '../temporal/queries';
import { AbstractChronology, checkInts } from './chronology';
import type { DateSystem, YearMonthDay } from './date-system';
import { type Era, eraNumbered } from './era';
import type { ChronoLocalDate } from './types';

/** The overloads that Java's five chronologies share. `E` is the class of their eras. */
export abstract class BuiltInChronology<
  D extends ChronoLocalDate,
  E extends Era,
> extends AbstractChronology<D> {
  readonly #calendarType: string;

  /** @internal */
  protected constructor(
    private readonly id: string,
    calendarType: string,
  ) {
    super();
    this.#calendarType = calendarType;
  }

  /** Such as `ThaiBuddhist`. */
  getId(): string {
    return this.id;
  }

  /** The Unicode calendar type, such as `buddhist`. */
  getCalendarType(): string {
    return this.#calendarType;
  }

  /** The same day as another value. */
  date(temporal: TemporalAccessor): D;
  /** A date by its proleptic year. */
  date(prolepticYear: number, month: number, dayOfMonth: number): D;
  /** A date by its era. */
  date(era: Era, yearOfEra: number, month: number, dayOfMonth: number): D;
  date(...args: unknown[]): D {
    const method = 'Chronology.date';
    // Java's `chronology::date` keeps its receiver, and the same words in JavaScript do not.
    if (this === undefined) {
      throw new TypeError(
        `${method} was passed without its chronology. Pass (t) => chronology.date(t).`,
      );
    }
    if (args.length === 1) return this.dateEpochDay(this.epochDayOf(args[0], method));
    if (args.length !== 3 && args.length !== 4) throw overloadError(method, args);
    const [year, month, dayOfMonth] = args.slice(-3) as number[];
    checkInts(method, { year, month, dayOfMonth });
    if (args.length === 4) return this.dateInEra(args[0] as Era, year, month, dayOfMonth);
    return this.make(this.system().of(year + 0, month, dayOfMonth));
  }

  /** A day of a proleptic year. */
  dateYearDay(prolepticYear: number, dayOfYear: number): D;
  /** A day of an era's year. */
  dateYearDay(era: Era, yearOfEra: number, dayOfYear: number): D;
  dateYearDay(...args: unknown[]): D {
    const method = 'Chronology.dateYearDay';
    if (args.length !== 2 && args.length !== 3) throw overloadError(method, args);
    const [year, dayOfYear] = args.slice(-2) as number[];
    checkInts(method, { year, dayOfYear });
    if (args.length === 3) return this.yearDayInEra(args[0] as Era, year, dayOfYear);
    return this.make(this.system().ofYearDay(year, dayOfYear));
  }

  /** The date that many days after 1970-01-01. */
  dateEpochDay(epochDay: number | bigint): D {
    return this.make(
      this.system().ofEpochDay(checkLong(epochDay, 'Chronology.dateEpochDay', 'epochDay')),
    );
  }

  /** The era with a number. */
  eraOf(eraValue: number): E {
    return eraNumbered(this.eras(), eraValue, 'Chronology.eraOf');
  }

  /** The eras, oldest first. */
  abstract override eras(): E[];

  /** The values that a field can take in this chronology. */
  range(field: ChronoField): ValueRange {
    return this.ownRange(checkChronoField(field, 'Chronology.range')) ?? outerRange(field);
  }

  /** @internal */
  protected abstract system(): DateSystem;

  /** @internal */
  protected abstract make(ymd: YearMonthDay): D;

  /** @internal */
  protected abstract ownRange(field: ChronoField): ValueRange | null;

  /** @internal */
  protected epochDayOf(temporal: unknown, method: string): number {
    return epochDayFrom(checkAccessor(temporal, method));
  }

  /** @internal */
  protected dateInEra(era: Era, yearOfEra: number, month: number, dayOfMonth: number): D {
    return this.date(this.prolepticYear(era, yearOfEra), month, dayOfMonth);
  }

  /** @internal */
  protected yearDayInEra(era: Era, yearOfEra: number, dayOfYear: number): D {
    return this.dateYearDay(this.prolepticYear(era, yearOfEra), dayOfYear);
  }
}
