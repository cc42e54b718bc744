import * as joda from '@js-joda/core';
import { ChronoField, ChronoUnit } from '@js-joda/core';
import { type Int64, floorMod, hashString, truncDiv, truncMod } from '../../core/integers';
import { checkLong } from '../../lang/checks';
import { runAdjuster } from '../temporal/adjusters';
import {
  type Adjuster,
  type Query,
  checkField,
  checkLocalTime,
  checkTemporal,
  checkUnit,
  isUnit,
  type Amount,
} from '../temporal/arguments';
import { addExact, exactInt, multiplyExact, subtractBy } from '../temporal/exact';
import { checkValue, intValueOf, unsupportedField, unsupportedUnit } from '../temporal/fields';
import { ownField, ownUnit } from '../temporal/iso-fields';
import { castError } from '../temporal/java-type';
import { orderBy, showAsText } from '../temporal/manners';
import { answer } from '../temporal/queries';
import { CalendarDateTime } from './chrono-date-time';
import { applyAmount } from './chrono-period';
import type { Chronology } from './chronology';
import {
  checkChronoDate,
  checkFormatter,
  checkSameChronology,
  compareDates,
  dateOrder,
} from './comparison';
import {
  type DateSystem,
  type YearMonthDay,
  hashDate,
  isoSystem,
  monthDayText,
} from './date-system';
import type { Era } from './era';
import { chronologies } from './registry';
import type { ChronoLocalDate, ChronoPeriod, Formatter } from './types';
import { ValueRange } from '../temporal/value-range';

const YEARS_IN = new Map<joda.TemporalUnit, number>([
  [ChronoUnit.YEARS, 1],
  [ChronoUnit.DECADES, 10],
  [ChronoUnit.CENTURIES, 100],
  [ChronoUnit.MILLENNIA, 1000],
]);

/** What the Japanese, Thai Buddhist, Minguo and Hijrah dates have in common. */
export abstract class ChronoDate extends joda.ChronoLocalDate implements ChronoLocalDate {
  /** @internal */
  readonly calendar: string;
  /** @internal */
  readonly ymd: YearMonthDay;
  readonly #system: DateSystem;

  /** @internal */
  protected constructor(calendar: string, system: DateSystem, ymd: YearMonthDay) {
    super();
    this.calendar = calendar;
    this.ymd = Object.freeze(ymd);
    this.#system = system;
    Object.freeze(this);
  }

  /** The calendar system that this date is in. */
  abstract getChronology(): Chronology;

  /** The era that this date falls in. */
  getEra(): Era {
    return this.getChronology().eraOf(this.getLong(ChronoField.ERA));
  }

  /** Whether this date's year is a leap year. */
  isLeapYear(): boolean {
    return this.getChronology().isLeapYear(this.ymd.year);
  }

  /** The number of days in this date's month. */
  lengthOfMonth(): number {
    return this.#system.monthLength(this.ymd.year, this.ymd.month);
  }

  /** The number of days in this date's year. */
  lengthOfYear(): number {
    return this.#system.yearLength(this.ymd.year);
  }

  /** Days since 1970-01-01. */
  toEpochDay(): number {
    return this.#system.toEpochDay(this.ymd);
  }

  /** Whether a field can be read and set, or a unit added. */
  override isSupported(fieldOrUnit: joda.TemporalField | joda.TemporalUnit | null): boolean {
    if (fieldOrUnit === null) return false;
    if (fieldOrUnit instanceof ChronoUnit) return fieldOrUnit.isDateBased();
    if (fieldOrUnit instanceof ChronoField) return fieldOrUnit.isDateBased();
    if (isUnit(fieldOrUnit)) return ownUnit(fieldOrUnit).isSupportedBy(this);
    return ownField(checkField(fieldOrUnit, 'ChronoLocalDate.isSupported')).isSupportedBy(this);
  }

  /** The values that a field can take around this date. */
  override range(field: joda.TemporalField): ValueRange {
    if (!isChronoField(field)) return otherField(field, 'range').rangeRefinedBy(this);
    if (!this.isSupported(field)) throw unsupportedField(field);
    if (field === ChronoField.DAY_OF_MONTH) return ValueRange.of(1, this.lengthOfMonth());
    if (field === ChronoField.DAY_OF_YEAR) return ValueRange.of(1, this.lengthOfYear());
    if (field === ChronoField.ALIGNED_WEEK_OF_MONTH) {
      return ValueRange.of(1, Math.ceil(this.lengthOfMonth() / 7));
    }
    if (field === ChronoField.YEAR_OF_ERA) return this.yearOfEraRange();
    return this.getChronology().range(field);
  }

  /** A field's value, for fields that fit an `int`. */
  override get(field: joda.TemporalField): number {
    return intValueOf(this, field);
  }

  /** A field's value. */
  getLong(field: joda.TemporalField): number {
    if (!isChronoField(field)) return otherField(field, 'getLong').getFrom(this);
    const { year, month, day } = this.ymd;
    switch (field) {
      case ChronoField.DAY_OF_WEEK:
        return floorMod(this.toEpochDay() + 3, 7) + 1;
      case ChronoField.ALIGNED_DAY_OF_WEEK_IN_MONTH:
        return ((day - 1) % 7) + 1;
      case ChronoField.ALIGNED_DAY_OF_WEEK_IN_YEAR:
        return ((this.#dayOfYear() - 1) % 7) + 1;
      case ChronoField.DAY_OF_MONTH:
        return day;
      case ChronoField.DAY_OF_YEAR:
        return this.#dayOfYear();
      case ChronoField.EPOCH_DAY:
        return this.toEpochDay();
      case ChronoField.ALIGNED_WEEK_OF_MONTH:
        return Math.ceil(day / 7);
      case ChronoField.ALIGNED_WEEK_OF_YEAR:
        return Math.ceil(this.#dayOfYear() / 7);
      case ChronoField.MONTH_OF_YEAR:
        return month;
      case ChronoField.PROLEPTIC_MONTH:
        return year * 12 + month - 1;
      case ChronoField.YEAR_OF_ERA:
        return year >= 1 ? year : 1 - year;
      case ChronoField.YEAR:
        return year;
      case ChronoField.ERA:
        return year >= 1 ? 1 : 0;
      default:
        throw unsupportedField(field);
    }
  }

  /** This date as an adjuster changes it. */
  override with(adjuster: Adjuster<this>): this;
  /** This date with one field changed. */
  override with(field: joda.TemporalField, newValue: number | bigint): this;
  override with(first: unknown, newValue?: number | bigint): this {
    const method = 'ChronoLocalDate.with';
    if (newValue === undefined) return this.#adopt(runAdjuster(first, this, method));
    const value = checkLong(newValue, method, 'newValue');
    if (isChronoField(first)) return this.withField(first, value);
    return this.#adopt(otherField(first, 'with').adjustInto(this, value as number));
  }

  /** This date moved forward by a period of its chronology. */
  override plus(amount: Amount): this;
  /** This date moved forward by some days, weeks, months, years or eras. */
  override plus(amountToAdd: number | bigint, unit: joda.TemporalUnit): this;
  override plus(amount: unknown, unit?: joda.TemporalUnit): this {
    const method = 'ChronoLocalDate.plus';
    if (unit === undefined) return this.#adopt(applyAmount(this, amount, 'addTo', method));
    return this.#plus(checkLong(amount, method, 'amountToAdd'), checkUnit(unit, method));
  }

  /** This date moved back by a period of its chronology. */
  override minus(amount: Amount): this;
  /** This date moved back by some days, weeks, months, years or eras. */
  override minus(amountToSubtract: number | bigint, unit: joda.TemporalUnit): this;
  override minus(amount: unknown, unit?: joda.TemporalUnit): this {
    const method = 'ChronoLocalDate.minus';
    if (unit === undefined) return this.#adopt(applyAmount(this, amount, 'subtractFrom', method));
    const count = checkLong(amount, method, 'amountToSubtract');
    return subtractBy<this>(this, count, (date, step) => date.plus(step, unit));
  }

  /** The years, months and days from this date to another. */
  until(endDateExclusive: ChronoLocalDate): ChronoPeriod;
  /** The whole units from this date to another. */
  until(endExclusive: joda.Temporal, unit: joda.TemporalUnit): number;
  until(end: joda.Temporal, unit?: joda.TemporalUnit): ChronoPeriod | number {
    const method = 'ChronoLocalDate.until';
    if (unit === undefined) {
      if (end !== null) checkChronoDate(end, method);
      // Counting in ISO lets the end be a day that this chronology does not have.
      const own = this.getChronology();
      const counted = own.isIsoBased() ? chronologies.get().wideIso : own;
      return own.period(...(counted.date(this) as this).#periodUntil(counted.date(end) as this));
    }
    const endDate = this.getChronology().date(checkTemporal(end, method, 'endExclusive')) as this;
    if (!(checkUnit(unit, method, 'unit') instanceof ChronoUnit))
      return ownUnit(unit).between(this, endDate);

    const days = endDate.toEpochDay() - this.toEpochDay();
    const months = truncDiv(endDate.#monthAndDay() - this.#monthAndDay(), 32);
    const years = YEARS_IN.get(unit);
    if (years !== undefined) return truncDiv(months, 12 * years);
    if (unit === ChronoUnit.MONTHS) return months;
    if (unit === ChronoUnit.WEEKS) return truncDiv(days, 7);
    if (unit === ChronoUnit.DAYS) return days;
    if (unit !== ChronoUnit.ERAS) throw unsupportedUnit(unit);
    return endDate.getLong(ChronoField.ERA) - this.getLong(ChronoField.ERA);
  }

  /** Runs a query, or a function in its place, on this date. */
  override query<R>(query: Query<R>): R | null {
    return answer(this, query, { chronology: this.getChronology(), precision: ChronoUnit.DAYS });
  }

  /** Moves another value to this day. */
  override adjustInto(temporal: joda.Temporal): joda.Temporal {
    checkTemporal(temporal, 'ChronoLocalDate.adjustInto', '?temporal');
    return temporal.with(ChronoField.EPOCH_DAY, this.toEpochDay());
  }

  /** This date as text. */
  override format(formatter: Formatter): string {
    return checkFormatter(formatter, 'ChronoLocalDate.format').format(this);
  }

  /** This date at a time of day. */
  atTime(time: joda.LocalTime): CalendarDateTime<this> {
    return new CalendarDateTime(this, checkLocalTime(time, 'ChronoLocalDate.atTime'));
  }

  /** Orders by day, then by the chronology's ID. */
  compareTo(other: ChronoLocalDate): number {
    return compareDates(this, other);
  }

  /** Whether this is a later day, whatever the chronologies. */
  isAfter(other: ChronoLocalDate): boolean {
    return dateOrder(this, other, 'ChronoLocalDate.isAfter') > 0;
  }

  /** Whether this is an earlier day, whatever the chronologies. */
  isBefore(other: ChronoLocalDate): boolean {
    return dateOrder(this, other, 'ChronoLocalDate.isBefore') < 0;
  }

  /** Whether this is the same day, whatever the chronologies. */
  isEqual(other: ChronoLocalDate): boolean {
    return dateOrder(this, other, 'ChronoLocalDate.isEqual') === 0;
  }

  /** Whether this is the same day in the same chronology. */
  equals(other: unknown): boolean {
    return other instanceof ChronoDate && other.calendar === this.calendar && this.isEqual(other);
  }

  /** The JVM's hash code. */
  hashCode(): number {
    return hashString(this.calendar) ^ hashDate(isoSystem.ofEpochDay(this.toEpochDay()));
  }

  /** Such as `Japanese Heisei 13-02-23`. */
  override toString(): string {
    const year = this.getLong(ChronoField.YEAR_OF_ERA);
    return `${this.calendar} ${this.getEra()} ${year}${monthDayText(this.ymd.month, this.ymd.day)}`;
  }

  /** @internal */
  protected abstract sibling(ymd: YearMonthDay): this;

  /** @internal */
  protected yearOfEraRange(): ValueRange {
    const years = this.getChronology().range(ChronoField.YEAR);
    return ValueRange.of(1, this.ymd.year >= 1 ? years.maximum() : 1 - years.minimum());
  }

  /** @internal */
  protected withField(field: ChronoField, newValue: Int64): this {
    const current = this.getLong(field);
    if (current === newValue) return this;
    const value = checkValue(field, newValue, this.getChronology().range(field));
    const { year, month, day } = this.ymd;
    switch (field) {
      case ChronoField.DAY_OF_MONTH:
        return this.sibling(this.#system.of(year, month, value));
      case ChronoField.DAY_OF_YEAR:
        return this.sibling(this.#system.ofYearDay(year, value));
      case ChronoField.MONTH_OF_YEAR:
        return this.sibling(this.#system.clamped(year, value, day));
      case ChronoField.YEAR_OF_ERA:
        return this.withYear(year >= 1 ? value : 1 - value);
      case ChronoField.YEAR:
        return this.withYear(value);
      case ChronoField.ERA:
        return this.withYear(1 - year);
      default:
        return this.#plus(value - current, field.baseUnit());
    }
  }

  /** @internal */
  protected withYear(year: number): this {
    return this.sibling(this.#system.clamped(year, this.ymd.month, this.ymd.day));
  }

  protected _plusUnit(amount: number, unit: joda.TemporalUnit): this {
    return this.plus(amount, unit);
  }

  protected _withField(field: joda.TemporalField, newValue: number): this {
    return this.with(field, newValue);
  }

  #plus(amount: Int64, unit: joda.TemporalUnit): this {
    if (!(unit instanceof ChronoUnit))
      return this.#adopt(ownUnit(unit).addTo(this, amount as number));
    if (unit === ChronoUnit.DAYS || unit === ChronoUnit.WEEKS) {
      const days = unit === ChronoUnit.DAYS ? amount : multiplyExact(amount, 7);
      return this.sibling(this.#system.plusDays(this.ymd, days));
    }
    if (unit === ChronoUnit.MONTHS) return this.sibling(this.#system.plusMonths(this.ymd, amount));
    if (unit === ChronoUnit.ERAS) {
      return this.withField(ChronoField.ERA, addExact(this.getLong(ChronoField.ERA), amount));
    }
    const years = YEARS_IN.get(unit);
    if (years === undefined) throw unsupportedUnit(unit);
    return this.sibling(this.#system.plusYears(this.ymd, multiplyExact(amount, years)));
  }

  #periodUntil(end: this): [years: number, months: number, days: number] {
    let months =
      end.getLong(ChronoField.PROLEPTIC_MONTH) - this.getLong(ChronoField.PROLEPTIC_MONTH);
    let days = end.ymd.day - this.ymd.day;
    if (months > 0 && days < 0) {
      days = end.toEpochDay() - this.#plus(--months, ChronoUnit.MONTHS).toEpochDay();
    } else if (months < 0 && days > 0) {
      months++;
      days -= end.lengthOfMonth();
    }
    return [exactInt(truncDiv(months, 12)), truncMod(months, 12), days];
  }

  #dayOfYear(): number {
    return this.toEpochDay() - this.#system.toEpochDay({ year: this.ymd.year, month: 1, day: 0 });
  }

  /** One number that orders dates, with 32 to a month. */
  #monthAndDay(): number {
    return this.getLong(ChronoField.PROLEPTIC_MONTH) * 32 + this.ymd.day;
  }

  #adopt(result: unknown): this {
    if (!(result instanceof joda.ChronoLocalDate))
      throw castError(result, 'java.time.chrono.ChronoLocalDate');
    checkSameChronology(this.getChronology(), (result as this).getChronology(), 'expected');
    return result as this;
  }
}

showAsText(ChronoDate);
orderBy(ChronoDate, (date) => date.toEpochDay());

function isChronoField(field: unknown): field is ChronoField {
  return field instanceof ChronoField;
}

function otherField(field: unknown, member: string): joda.TemporalField {
  return ownField(checkField(field, `ChronoLocalDate.${member}`));
}
