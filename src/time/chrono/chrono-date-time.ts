import * as joda from '@js-joda/core';
import { ChronoField, ChronoUnit, LocalTime } from '@js-joda/core';
import { type Int64, hashLong, truncDiv } from '../../core/integers';
import { checkLong } from '../../lang/checks';
import { runAdjuster } from '../temporal/adjusters';
import {
  type Adjuster,
  type Query,
  checkField,
  checkOffset,
  checkTemporal,
  checkUnit,
  checkZoneId,
  isUnit,
  type Amount,
} from '../temporal/arguments';
import {
  addExact,
  divideFloor,
  divideTruncated,
  multiplyExact,
  subtractBy,
} from '../temporal/exact';
import { checkIntValue, checkValue, intTimeField } from '../temporal/fields';
import { instantAt } from '../temporal/instants';
import { ownField, ownUnit } from '../temporal/iso-fields';
import { castError } from '../temporal/java-type';
import { orderBy, showAsText } from '../temporal/manners';
import { answer } from '../temporal/queries';
import { DAY_NANOS, nanosIn } from '../temporal/time-units';
import type { ChronoDate } from './chrono-date';
import { applyAmount } from './chrono-period';
import { CalendarZonedDateTime } from './chrono-zoned-date-time';
import type { Chronology } from './chronology';
import {
  checkFormatter,
  checkSameChronology,
  compareDateTimes,
  dateTimeOrder,
  epochSecondOf,
} from './comparison';
import type { ChronoLocalDateTime, Formatter } from './types';

/** The JVM adds whole days first for these units, this many of them at a time. */
const SPLIT_UNITS = new Map<joda.TemporalUnit, number>([
  [ChronoUnit.MICROS, 86_400_000_000],
  [ChronoUnit.MILLIS, 86_400_000],
  [ChronoUnit.HALF_DAYS, 256],
]);

/** A date outside the ISO chronology, with a time of day. */
export class CalendarDateTime<D extends ChronoDate>
  extends joda.Temporal
  implements ChronoLocalDateTime<D>
{
  /** @internal */
  static readonly javaName: string = 'java.time.chrono.ChronoLocalDateTimeImpl';

  /** @internal */
  constructor(
    private readonly date: D,
    private readonly time: LocalTime,
  ) {
    super();
    Object.freeze(this);
  }

  /** The date's calendar system. */
  getChronology(): Chronology {
    return this.date.getChronology();
  }

  /** The date part. */
  toLocalDate(): D {
    return this.date;
  }

  /** The time part. */
  toLocalTime(): LocalTime {
    return this.time;
  }

  /** Whether a field can be read and set, or a unit added. */
  isSupported(fieldOrUnit: joda.TemporalField | joda.TemporalUnit | null): boolean {
    if (fieldOrUnit === null) return false;
    if (fieldOrUnit instanceof ChronoUnit) return fieldOrUnit !== ChronoUnit.FOREVER;
    if (fieldOrUnit instanceof ChronoField)
      return fieldOrUnit.isDateBased() || fieldOrUnit.isTimeBased();
    if (isUnit(fieldOrUnit)) return ownUnit(fieldOrUnit).isSupportedBy(this);
    return ownField(checkField(fieldOrUnit, 'ChronoLocalDateTime.isSupported')).isSupportedBy(this);
  }

  /** The values that a field can take around this moment. */
  override range(field: joda.TemporalField): joda.ValueRange {
    const part = this.#partFor(field, 'range');
    return part === null ? ownField(field).rangeRefinedBy(this) : part.range(field);
  }

  /** A field's value, for fields that fit an `int`. */
  override get(field: joda.TemporalField): number {
    const part = this.#partFor(field, 'get');
    if (part === this.time) return intTimeField(this.time, field);
    return part === null
      ? checkIntValue(field, this.getLong(field), this.range(field))
      : part.get(field);
  }

  /** A field's value. */
  getLong(field: joda.TemporalField): number {
    const part = this.#partFor(field, 'getLong');
    return part === null ? ownField(field).getFrom(this) : part.getLong(field);
  }

  /** This value as an adjuster changes it. A date or a time replaces that part. */
  override with(adjuster: Adjuster<this>): this;
  /** This value with one field changed. */
  override with(field: joda.TemporalField, newValue: number | bigint): this;
  override with(first: unknown, newValue?: number | bigint): this {
    const method = 'ChronoLocalDateTime.with';
    if (newValue === undefined) {
      if (first instanceof LocalTime) return this.#with(this.date, first);
      if (first instanceof CalendarDateTime) return this.#adopt(first);
      if (!(first instanceof joda.ChronoLocalDate))
        return this.#adopt(runAdjuster(first, this, method));
      checkSameChronology(this.getChronology(), (first as D).getChronology(), 'expected');
      return this.#with(first as D, this.time);
    }
    const value = checkLong(newValue, method, 'newValue');
    const field = first as joda.TemporalField;
    const part = this.#partFor(field, 'with');
    if (part === null) return this.#adopt(ownField(field).adjustInto(this, value as number));
    if (part === this.date) return this.#with(this.date.with(field, value), this.time);
    return this.#with(this.date, this.time.with(field, checkValue(field, value)));
  }

  /** This value moved forward by a period of its chronology, or a duration. */
  override plus(amount: Amount): this;
  /** This value moved forward by some units. */
  override plus(amountToAdd: number | bigint, unit: joda.TemporalUnit): this;
  override plus(amount: unknown, unit?: joda.TemporalUnit): this {
    const method = 'ChronoLocalDateTime.plus';
    if (unit === undefined) return this.#adopt(applyAmount(this, amount, 'addTo', method));
    const count = checkLong(amount, method, 'amountToAdd');
    if (!(checkUnit(unit, method) instanceof ChronoUnit)) {
      return this.#adopt(ownUnit(unit).addTo(this, count as number));
    }
    if (!unit.isTimeBased()) return this.#with(this.date.plus(count, unit), this.time);
    const split = SPLIT_UNITS.get(unit);
    if (split === undefined) return this.#plusTime(count, unit);
    // Quirk: the JVM takes 256 half-days for one day.
    const [days, rest] = divideTruncated(count, split);
    return this.plus(days, ChronoUnit.DAYS).#plusTime(rest, unit);
  }

  /** This value moved back by a period of its chronology, or a duration. */
  override minus(amount: Amount): this;
  /** This value moved back by some units. */
  override minus(amountToSubtract: number | bigint, unit: joda.TemporalUnit): this;
  override minus(amount: unknown, unit?: joda.TemporalUnit): this {
    const method = 'ChronoLocalDateTime.minus';
    if (unit === undefined) return this.#adopt(applyAmount(this, amount, 'subtractFrom', method));
    const count = checkLong(amount, method, 'amountToSubtract');
    return subtractBy<this>(this, count, (value, step) => value.plus(step, unit));
  }

  /** The whole units from this value to another. */
  until(endExclusive: joda.Temporal, unit: joda.TemporalUnit): number {
    return Number(this.untilBigInt(endExclusive, unit));
  }

  /** `until`, exact beyond 2^53. */
  untilBigInt(endExclusive: joda.Temporal, unit: joda.TemporalUnit): bigint {
    const method = 'ChronoLocalDateTime.until';
    checkTemporal(endExclusive, method, 'endExclusive');
    const end = this.getChronology().localDateTime(endExclusive) as this;
    if (!(checkUnit(unit, method, 'unit') instanceof ChronoUnit))
      return BigInt(ownUnit(unit).between(this, end));
    const nanos = end.time.toNanoOfDay() - this.time.toNanoOfDay();
    if (!unit.isTimeBased()) {
      return BigInt(
        this.date.until(nanos < 0 ? end.date.minus(1, ChronoUnit.DAYS) : end.date, unit),
      );
    }
    // Quirk: the days and the times are counted apart, so a part of a unit can round up.
    const days = end.date.toEpochDay() - this.date.toEpochDay();
    return BigInt(
      addExact(multiplyExact(days, DAY_NANOS / nanosIn(unit)), truncDiv(nanos, nanosIn(unit))),
    );
  }

  /** Runs a query, or a function in its place, on this value. */
  override query<R>(query: Query<R>): R | null {
    return answer(this, query, { chronology: this.getChronology(), precision: ChronoUnit.NANOS });
  }

  /** Moves another value to this day and time. */
  adjustInto(temporal: joda.Temporal): joda.Temporal {
    return this.date.adjustInto(temporal).with(ChronoField.NANO_OF_DAY, this.time.toNanoOfDay());
  }

  /** This value as text. */
  format(formatter: Formatter): string {
    return checkFormatter(formatter, 'ChronoLocalDateTime.format').format(this);
  }

  /** This time in a zone: later by its length in a gap, and at the earlier offset in an overlap. */
  atZone(zone: joda.ZoneId): CalendarZonedDateTime<D> {
    return CalendarZonedDateTime.ofLocal(
      this,
      checkZoneId(zone, 'ChronoLocalDateTime.atZone'),
      null,
    );
  }

  /** The instant that this is at an offset. */
  toInstant(offset: joda.ZoneOffset): joda.Instant {
    return instantAt(this.#epochSecond(offset), this.time.nano());
  }

  /** Seconds since 1970 at an offset. */
  toEpochSecond(offset: joda.ZoneOffset): number {
    return Number(this.#epochSecond(offset));
  }

  /** `toEpochSecond`, exact beyond 2^53. */
  toEpochSecondBigInt(offset: joda.ZoneOffset): bigint {
    return BigInt(this.#epochSecond(offset));
  }

  /** Orders by date, chronology included, then by time. */
  compareTo(other: ChronoLocalDateTime): number {
    return compareDateTimes(this, other);
  }

  /** Whether this is later, whatever the chronologies. */
  isAfter(other: ChronoLocalDateTime): boolean {
    return dateTimeOrder(this, other, 'ChronoLocalDateTime.isAfter') > 0;
  }

  /** Whether this is earlier, whatever the chronologies. */
  isBefore(other: ChronoLocalDateTime): boolean {
    return dateTimeOrder(this, other, 'ChronoLocalDateTime.isBefore') < 0;
  }

  /** Whether this is the same day and time, whatever the chronologies. */
  isEqual(other: ChronoLocalDateTime): boolean {
    return dateTimeOrder(this, other, 'ChronoLocalDateTime.isEqual') === 0;
  }

  /** Whether this is the same day and time in the same chronology. */
  equals(other: unknown): boolean {
    return other instanceof CalendarDateTime && this.compareTo(other) === 0;
  }

  /** The JVM's hash code. */
  hashCode(): number {
    return this.date.hashCode() ^ hashLong(this.time.toNanoOfDay());
  }

  /** Such as `Japanese Heisei 13-02-23T10:15`. */
  override toString(): string {
    return `${this.date}T${this.time}`;
  }

  protected _plusUnit(amount: number, unit: joda.TemporalUnit): this {
    return this.plus(amount, unit);
  }

  protected _withField(field: joda.TemporalField, newValue: number): this {
    return this.with(field, newValue);
  }

  /** `null` for a field that does its own work. */
  #partFor(field: joda.TemporalField, member: string): D | LocalTime | null {
    if (!(checkField(field, `ChronoLocalDateTime.${member}`) instanceof ChronoField)) return null;
    return field.isTimeBased() ? this.time : this.date;
  }

  #with(date: D, time: LocalTime): this {
    return new CalendarDateTime(date, time) as this;
  }

  #plusTime(count: Int64, unit: joda.TemporalUnit): this {
    if (count === 0) return this;
    const [wholeDays, rest] = divideTruncated(count, DAY_NANOS / nanosIn(unit));
    const [carry, nanoOfDay] = divideFloor(
      rest * nanosIn(unit) + this.time.toNanoOfDay(),
      DAY_NANOS,
    );
    const date = this.date.plus(addExact(wholeDays, carry), ChronoUnit.DAYS);
    return this.#with(date, LocalTime.ofNanoOfDay(nanoOfDay));
  }

  #epochSecond(offset: joda.ZoneOffset): Int64 {
    checkOffset(offset, 'ChronoLocalDateTime.toEpochSecond');
    return epochSecondOf(this.date.toEpochDay(), this.time.toSecondOfDay(), offset);
  }

  #adopt(result: unknown): this {
    if (!(result instanceof CalendarDateTime)) throw castError(result, CalendarDateTime.javaName);
    checkSameChronology(this.getChronology(), result.getChronology(), 'required');
    return result as this;
  }
}

// At run time only: js-joda's typings tie its ChronoLocalDateTime to the ISO chronology.
Object.setPrototypeOf(CalendarDateTime.prototype, joda.ChronoLocalDateTime.prototype);
showAsText(CalendarDateTime);
orderBy(
  CalendarDateTime,
  (value) =>
    BigInt(value.toLocalDate().toEpochDay()) * BigInt(DAY_NANOS) +
    BigInt(value.toLocalTime().toNanoOfDay()),
);
