import {
  ChronoField,
  type Clock,
  type TemporalAccessor,
  type TemporalField,
  type ZoneId,
} from '@js-joda/core';
import { type Int64, hashString } from '../../core/integers';
import { checkInstance, checkInt, checkLong } from '../../lang/checks';
import { DateTimeException } from '../exceptions';
import { checkAccessor } from '../temporal/arguments';

import { checkValue } from '../temporal/fields';
import { BuiltInChronology } from './built-in-chronology';
import { ChronoDate } from './chrono-date';
import { type YearMonthDay, hashDate } from './date-system';
import { EnumEra, type Era, checkEra, eraNamed, eraNumbered } from './era';
import { type HijrahSystem, ummAlQura } from './hijrah-system';
import { ValueRange } from '../temporal/value-range';

const ID = 'Hijrah-umalqura';

/** The one era of the Hijrah calendar. */
export class HijrahEra extends EnumEra {
  /** @internal */
  static readonly javaName: string = 'java.time.chrono.HijrahEra';
  /** Anno Hegirae. */
  static readonly AH: HijrahEra = new HijrahEra('AH', 0);

  /** The one era. */
  static values(): HijrahEra[] {
    return [HijrahEra.AH];
  }

  /** The era with a number, which must be 1. */
  static of(era: number): HijrahEra {
    return eraNumbered(HijrahEra.values(), era, 'HijrahEra.of');
  }

  /** The era with a constant's name. */
  static override valueOf(name: string): HijrahEra {
    return eraNamed(HijrahEra.values(), HijrahEra.javaName, name);
  }

  /** Always 1. */
  override getValue(): number {
    return 1;
  }

  /** The values that a field can take. */
  override range(field: TemporalField): ValueRange {
    return field === ChronoField.ERA ? ValueRange.of(1, 1) : super.range(field);
  }

  /** @internal */
  protected override chronologyId(): string {
    return 'Hijrah-umalqura';
  }
}

/** The Umm al-Qura calendar of Saudi Arabia, for the years 1300 to 1600. */
export class HijrahChronology extends BuiltInChronology<HijrahDate, HijrahEra> {
  /** The one instance. */
  static readonly INSTANCE: HijrahChronology = new HijrahChronology(ID, 'islamic-umalqura');

  /** Whether a year has more than 354 days; `false` outside the table. */
  isLeapYear(prolepticYear: number | bigint): boolean {
    const year = checkLong(prolepticYear, 'Chronology.isLeapYear', 'prolepticYear');
    const system = ummAlQura();
    return (
      year >= system.firstYear && year <= system.lastYear && system.yearLength(Number(year)) > 354
    );
  }

  /** The year itself, since there is one era. */
  prolepticYear(era: Era, yearOfEra: number): number {
    const year = checkInt(yearOfEra, 'Chronology.prolepticYear', 'yearOfEra');
    checkEra(era, HijrahEra, 'HijrahEra', 'Chronology.prolepticYear');
    return year;
  }

  /** The era with a number, which must be 1. */
  override eraOf(eraValue: number): HijrahEra {
    if (checkInt(eraValue, 'Chronology.eraOf', 'eraValue') === 1) return HijrahEra.AH;
    throw new DateTimeException('invalid Hijrah era');
  }

  /** The one era. */
  eras(): HijrahEra[] {
    return HijrahEra.values();
  }

  /** @internal */
  protected system(): HijrahSystem {
    return ummAlQura();
  }

  /** @internal */
  protected make(ymd: YearMonthDay): HijrahDate {
    return new HijrahDate(ymd);
  }

  /** @internal */
  protected override epochDayOf(temporal: unknown, method: string): number {
    return checkAccessor(temporal, method, '?temporal').getLong(ChronoField.EPOCH_DAY);
  }

  /** @internal */
  protected ownRange(field: ChronoField): ValueRange | null {
    switch (field) {
      case ChronoField.DAY_OF_MONTH:
        return ValueRange.of(1, 29, 30);
      case ChronoField.DAY_OF_YEAR:
        return ValueRange.of(1, 355);
      case ChronoField.ALIGNED_WEEK_OF_MONTH:
        return ValueRange.of(1, 5);
      case ChronoField.YEAR:
      case ChronoField.YEAR_OF_ERA:
        return ValueRange.of(ummAlQura().firstYear, ummAlQura().lastYear);
      case ChronoField.ERA:
        return ValueRange.of(1, 1);
      default:
        return null;
    }
  }
}

/** A date in the Hijrah calendar. */
export class HijrahDate extends ChronoDate {
  /** @internal */
  static readonly javaName: string = 'java.time.chrono.HijrahDate';

  /** @internal */
  constructor(ymd: YearMonthDay) {
    super(ID, ummAlQura(), ymd);
  }

  /** Today: in the default zone, in another, or by a clock. */
  static now(zoneOrClock?: ZoneId | Clock): HijrahDate {
    return HijrahChronology.INSTANCE.dateNow(zoneOrClock);
  }

  /** A date by its Hijrah year. */
  static of(prolepticYear: number, month: number, dayOfMonth: number): HijrahDate {
    return HijrahChronology.INSTANCE.date(prolepticYear, month, dayOfMonth);
  }

  /** The same day as another value. */
  static from(temporal: TemporalAccessor): HijrahDate {
    return HijrahChronology.INSTANCE.date(temporal);
  }

  /** The Hijrah chronology. */
  getChronology(): HijrahChronology {
    return HijrahChronology.INSTANCE;
  }

  /** Always `AH`. */
  override getEra(): HijrahEra {
    return HijrahEra.AH;
  }

  /** This date, since Umm al-Qura is the only variant. */
  withVariant(chronology: HijrahChronology): HijrahDate {
    checkInstance(
      chronology,
      HijrahChronology,
      'a HijrahChronology',
      'HijrahDate.withVariant',
      'chronology',
    );
    return this;
  }

  /** A field's value. */
  override getLong(field: TemporalField): number {
    // A year can be negative, since the JVM lets one through whose month count overflows into the table.
    return field === ChronoField.YEAR_OF_ERA ? this.ymd.year : super.getLong(field);
  }

  /** The JVM's hash code. */
  override hashCode(): number {
    return hashString(ID) ^ hashDate(this.ymd);
  }

  /** @internal */
  protected sibling(ymd: YearMonthDay): this {
    return new HijrahDate(ymd) as this;
  }

  /** @internal */
  protected override yearOfEraRange(): ValueRange {
    return this.getChronology().range(ChronoField.YEAR_OF_ERA);
  }

  /** @internal */
  protected override withField(field: ChronoField, newValue: Int64): this {
    const value = checkValue(field, newValue, this.getChronology().range(field));
    // Quirk: a day past the end of the month or year is clamped, and ERA flips the year's sign.
    if (field === ChronoField.DAY_OF_MONTH)
      return super.withField(field, Math.min(value, this.lengthOfMonth()));
    if (field === ChronoField.DAY_OF_YEAR)
      return super.withField(field, Math.min(value, this.lengthOfYear()));
    if (field === ChronoField.ERA) return this.withYear(1 - this.ymd.year);
    return super.withField(field, value);
  }
}
