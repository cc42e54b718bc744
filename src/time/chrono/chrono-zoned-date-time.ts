import * as joda from '@js-joda/core';
import { ChronoField, ChronoUnit, LocalTime, ZoneOffset } from '@js-joda/core';
import { type Int64, hashString, subtractLong } from '../../core/integers';
import { checkLong } from '../../lang/checks';
import { UnsupportedTemporalTypeException } from '../exceptions';
import { runAdjuster } from '../temporal/adjusters';
import {
  type Adjuster,
  type Query,
  checkField,
  checkTemporal,
  checkUnit,
  checkZoneId,
  isUnit,
  type Amount,
} from '../temporal/arguments';
import { addExact, divideFloor, rotateLeft, subtractBy } from '../temporal/exact';
import { checkValue, intValueOf, outerRange } from '../temporal/fields';
import { checkEpochSecond, instantAt } from '../temporal/instants';
import { ownField, ownUnit } from '../temporal/iso-fields';
import { castError, obtain, unobtainableFromClass } from '../temporal/java-type';
import { orderBy, showAsText } from '../temporal/manners';
import { answer } from '../temporal/queries';
import { SECOND_NANOS } from '../temporal/time-units';
import { offsetAtSecond, offsetsAtLocal } from '../zone/far-offsets';
import type { ChronoDate } from './chrono-date';
import type { CalendarDateTime } from './chrono-date-time';
import { applyAmount } from './chrono-period';
import type { Chronology } from './chronology';
import {
  checkFormatter,
  checkSameChronology,
  compareZoned,
  epochSecondOf,
  zonedEpochSecond,
  zonedOrder,
} from './comparison';
import type { ChronoZonedDateTime, Formatter } from './types';

/** A date outside the ISO chronology, with a time of day and a zone. */
export class CalendarZonedDateTime<D extends ChronoDate>
  extends joda.Temporal
  implements ChronoZonedDateTime<D>
{
  /** @internal */
  static readonly javaName: string = 'java.time.chrono.ChronoZonedDateTimeImpl';

  private constructor(
    private readonly local: CalendarDateTime<D>,
    private readonly zoneOffset: ZoneOffset,
    private readonly zoneId: joda.ZoneId,
  ) {
    super();
    Object.freeze(this);
  }

  /** @internal */
  static ofLocal<D extends ChronoDate>(
    local: CalendarDateTime<D>,
    zone: joda.ZoneId,
    preferred: ZoneOffset | null,
  ): CalendarZonedDateTime<D> {
    const { offsets, gap } = offsetsAtLocal(
      zone,
      local.toLocalDate().toEpochDay(),
      local.toLocalTime(),
    );
    const shifted = gap === 0 ? local : local.plus(gap, ChronoUnit.SECONDS);
    return new CalendarZonedDateTime(
      shifted,
      offsets.find((offset) => offset.equals(preferred)) ?? offsets[0],
      zone,
    );
  }

  /** @internal */
  static ofEpochSecond<D extends ChronoDate>(
    chronology: Chronology,
    epochSecond: Int64,
    nanos: number,
    zone: joda.ZoneId,
  ): CalendarZonedDateTime<D> {
    const offset = offsetAtSecond(zone, checkEpochSecond(epochSecond));
    const [epochDay, secondOfDay] = divideFloor(
      addExact(epochSecond, offset.totalSeconds()),
      86_400,
    );
    checkValue(ChronoField.EPOCH_DAY, epochDay);
    const date = obtain(
      () => chronology.dateEpochDay(epochDay) as D,
      (cause) => unobtainableFromClass('ChronoLocalDateTime', joda.LocalDateTime.MIN, cause),
    );
    const time = LocalTime.ofNanoOfDay(secondOfDay * SECOND_NANOS + nanos);
    return new CalendarZonedDateTime(date.atTime(time), offset, zone);
  }

  /** The date's calendar system. */
  getChronology(): Chronology {
    return this.local.getChronology();
  }

  /** The date part. */
  toLocalDate(): D {
    return this.local.toLocalDate();
  }

  /** The time part. */
  toLocalTime(): LocalTime {
    return this.local.toLocalTime();
  }

  /** The date and time, without the zone. */
  toLocalDateTime(): CalendarDateTime<D> {
    return this.local;
  }

  /** The offset from UTC at this moment. */
  getOffset(): ZoneOffset {
    return this.zoneOffset;
  }

  /** The zone. */
  getZone(): joda.ZoneId {
    return this.zoneId;
  }

  /** In an overlap, the first of the two moments with this local time. */
  withEarlierOffsetAtOverlap(): this {
    return this.#atOverlap(0);
  }

  /** In an overlap, the second of the two moments with this local time. */
  withLaterOffsetAtOverlap(): this {
    return this.#atOverlap(1);
  }

  /** The same local time in another zone. */
  withZoneSameLocal(zone: joda.ZoneId): this {
    checkZoneId(zone, 'ChronoZonedDateTime.withZoneSameLocal');
    return CalendarZonedDateTime.ofLocal(this.local, zone, this.zoneOffset) as this;
  }

  /** The same instant in another zone. */
  withZoneSameInstant(zone: joda.ZoneId): this {
    checkZoneId(zone, 'ChronoZonedDateTime.withZoneSameInstant');
    return this.zoneId.equals(zone) ? this : this.#readAt(this.zoneOffset, zone);
  }

  /** Whether a field can be read and set, or a unit added. */
  isSupported(fieldOrUnit: joda.TemporalField | joda.TemporalUnit | null): boolean {
    if (fieldOrUnit === null) return false;
    if (fieldOrUnit instanceof ChronoUnit) return fieldOrUnit !== ChronoUnit.FOREVER;
    if (fieldOrUnit instanceof ChronoField) return true;
    if (isUnit(fieldOrUnit)) return ownUnit(fieldOrUnit).isSupportedBy(this);
    return ownField(checkField(fieldOrUnit, 'ChronoZonedDateTime.isSupported')).isSupportedBy(this);
  }

  /** The values that a field can take around this moment. */
  override range(field: joda.TemporalField): joda.ValueRange {
    if (field === ChronoField.INSTANT_SECONDS || field === ChronoField.OFFSET_SECONDS)
      return outerRange(field);
    if (isStandard(field, 'range')) return this.local.range(field);
    return ownField(field).rangeRefinedBy(this);
  }

  /** A field's value, for fields that fit an `int`. */
  override get(field: joda.TemporalField): number {
    if (field === ChronoField.INSTANT_SECONDS) {
      throw new UnsupportedTemporalTypeException(
        "Invalid field 'InstantSeconds' for get() method, use getLong() instead",
      );
    }
    if (field === ChronoField.OFFSET_SECONDS) return this.zoneOffset.totalSeconds();
    return isStandard(field, 'get') ? this.local.get(field) : intValueOf(this, field);
  }

  /** A field's value. */
  getLong(field: joda.TemporalField): number {
    if (field === ChronoField.INSTANT_SECONDS) return this.toEpochSecond();
    if (field === ChronoField.OFFSET_SECONDS) return this.zoneOffset.totalSeconds();
    return isStandard(field, 'getLong') ? this.local.getLong(field) : ownField(field).getFrom(this);
  }

  /** `getLong`, exact beyond 2^53. */
  getLongBigInt(field: joda.TemporalField): bigint {
    return field === ChronoField.INSTANT_SECONDS
      ? this.toEpochSecondBigInt()
      : BigInt(this.getLong(field));
  }

  /** This value as an adjuster changes it. */
  override with(adjuster: Adjuster<this>): this;
  /** This value with one field changed. */
  override with(field: joda.TemporalField, newValue: number | bigint): this;
  override with(first: unknown, newValue?: number | bigint): this {
    const method = 'ChronoZonedDateTime.with';
    if (newValue === undefined) return this.#adopt(runAdjuster(first, this, method));
    const value = checkLong(newValue, method, 'newValue');
    const field = first as joda.TemporalField;
    if (field === ChronoField.INSTANT_SECONDS) {
      return this.plus(subtractLong(value, zonedEpochSecond(this)), ChronoUnit.SECONDS);
    }
    if (field === ChronoField.OFFSET_SECONDS) {
      return this.#readAt(ZoneOffset.ofTotalSeconds(checkValue(field, value)), this.zoneId);
    }
    if (!isStandard(field, 'with'))
      return this.#adopt(ownField(field).adjustInto(this, value as number));
    return CalendarZonedDateTime.ofLocal(
      this.local.with(field, value),
      this.zoneId,
      this.zoneOffset,
    ) as this;
  }

  /** This value moved forward by a period of its chronology, or a duration. */
  override plus(amount: Amount): this;
  /** This value moved forward by some units. Unlike `ZonedDateTime`, even hours follow the wall clock. */
  override plus(amountToAdd: number | bigint, unit: joda.TemporalUnit): this;
  override plus(amount: unknown, unit?: joda.TemporalUnit): this {
    const method = 'ChronoZonedDateTime.plus';
    if (unit === undefined) return this.#adopt(applyAmount(this, amount, 'addTo', method));
    const count = checkLong(amount, method, 'amountToAdd');
    if (checkUnit(unit, method) instanceof ChronoUnit)
      return this.with(this.local.plus(count, unit));
    return this.#adopt(ownUnit(unit).addTo(this, count as number));
  }

  /** This value moved back by a period of its chronology, or a duration. */
  override minus(amount: Amount): this;
  /** This value moved back by some units. */
  override minus(amountToSubtract: number | bigint, unit: joda.TemporalUnit): this;
  override minus(amount: unknown, unit?: joda.TemporalUnit): this {
    const method = 'ChronoZonedDateTime.minus';
    if (unit === undefined) return this.#adopt(applyAmount(this, amount, 'subtractFrom', method));
    const count = checkLong(amount, method, 'amountToSubtract');
    return subtractBy<this>(this, count, (value, step) => value.plus(step, unit));
  }

  /** The whole units from this moment to another. */
  until(endExclusive: joda.Temporal, unit: joda.TemporalUnit): number {
    return Number(this.untilBigInt(endExclusive, unit));
  }

  /** `until`, exact beyond 2^53. */
  untilBigInt(endExclusive: joda.Temporal, unit: joda.TemporalUnit): bigint {
    const method = 'ChronoZonedDateTime.until';
    checkTemporal(endExclusive, method, 'endExclusive');
    const end = this.getChronology().zonedDateTime(endExclusive) as this;
    if (!(checkUnit(unit, method, 'unit') instanceof ChronoUnit))
      return BigInt(ownUnit(unit).between(this, end));
    return this.local.untilBigInt(end.withZoneSameInstant(this.zoneOffset).local, unit);
  }

  /** Runs a query, or a function in its place, on this value. */
  override query<R>(query: Query<R>): R | null {
    const chronology = this.getChronology();
    return answer(this, query, { chronology, precision: ChronoUnit.NANOS, zoneId: this.zoneId });
  }

  /** This value as text. */
  format(formatter: Formatter): string {
    return checkFormatter(formatter, 'ChronoZonedDateTime.format').format(this);
  }

  /** This moment on the time-line. */
  toInstant(): joda.Instant {
    return instantAt(zonedEpochSecond(this), this.toLocalTime().nano());
  }

  /** Seconds since 1970. */
  toEpochSecond(): number {
    return Number(zonedEpochSecond(this));
  }

  /** `toEpochSecond`, exact beyond 2^53. */
  toEpochSecondBigInt(): bigint {
    return BigInt(zonedEpochSecond(this));
  }

  /** Orders by instant, then by local time and chronology, then by the zone's ID. */
  compareTo(other: ChronoZonedDateTime): number {
    return compareZoned(this, other);
  }

  /** Whether this is a later instant. */
  isAfter(other: ChronoZonedDateTime): boolean {
    return zonedOrder(this, other, 'ChronoZonedDateTime.isAfter') > 0;
  }

  /** Whether this is an earlier instant. */
  isBefore(other: ChronoZonedDateTime): boolean {
    return zonedOrder(this, other, 'ChronoZonedDateTime.isBefore') < 0;
  }

  /** Whether this is the same instant. */
  isEqual(other: ChronoZonedDateTime): boolean {
    return zonedOrder(this, other, 'ChronoZonedDateTime.isEqual') === 0;
  }

  /** Whether this is the same instant in the same zone and chronology. */
  equals(other: unknown): boolean {
    return other instanceof CalendarZonedDateTime && this.compareTo(other) === 0;
  }

  /** The JVM's hash code. */
  hashCode(): number {
    const zone =
      this.zoneId instanceof ZoneOffset ? this.zoneId.totalSeconds() : hashString(this.zoneId.id());
    return this.local.hashCode() ^ this.zoneOffset.totalSeconds() ^ rotateLeft(zone, 3);
  }

  /** Such as `Japanese Heisei 13-02-23T10:15+09:00[Asia/Tokyo]`. */
  override toString(): string {
    return `${this.local}${this.zoneOffset}${this.zoneId instanceof ZoneOffset ? '' : `[${this.zoneId}]`}`;
  }

  protected _plusUnit(amount: number, unit: joda.TemporalUnit): this {
    return this.plus(amount, unit);
  }

  protected _withField(field: joda.TemporalField, newValue: number): this {
    return this.with(field, newValue);
  }

  #atOverlap(index: number): this {
    const { offsets } = offsetsAtLocal(
      this.zoneId,
      this.toLocalDate().toEpochDay(),
      this.toLocalTime(),
    );
    return offsets.length === 1
      ? this
      : (new CalendarZonedDateTime(this.local, offsets[index], this.zoneId) as this);
  }

  /** The instant that the local time is at `offset`, seen in `zone`. */
  #readAt(offset: ZoneOffset, zone: joda.ZoneId): this {
    const time = this.toLocalTime();
    const second = epochSecondOf(this.toLocalDate().toEpochDay(), time.toSecondOfDay(), offset);
    return CalendarZonedDateTime.ofEpochSecond<D>(
      this.getChronology(),
      second,
      time.nano(),
      zone,
    ) as this;
  }

  #adopt(result: unknown): this {
    if (!(result instanceof CalendarZonedDateTime))
      throw castError(result, CalendarZonedDateTime.javaName);
    checkSameChronology(this.getChronology(), result.getChronology(), 'required');
    return result as this;
  }
}

// At run time only: js-joda's typings tie its ChronoZonedDateTime to its own formatter and chronology.
Object.setPrototypeOf(CalendarZonedDateTime.prototype, joda.ChronoZonedDateTime.prototype);
showAsText(CalendarZonedDateTime);
orderBy(
  CalendarZonedDateTime as { prototype: CalendarZonedDateTime<ChronoDate> },
  (value) =>
    value.toEpochSecondBigInt() * BigInt(SECOND_NANOS) + BigInt(value.toLocalTime().nano()),
);

function isStandard(field: joda.TemporalField, member: string): boolean {
  return checkField(field, `ChronoZonedDateTime.${member}`) instanceof ChronoField;
}
