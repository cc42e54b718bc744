import * as joda from '@js-joda/core';
import { ChronoField, ResolverStyle } from '@js-joda/core';
import type { Int64 } from '../../core/integers';
import { DateTimeException } from '../exceptions';
import { checkAccessor, checkInstant, checkZoneId } from '../temporal/arguments';
import { divideFloor, subtractExact } from '../temporal/exact';
import { type FieldValues, deduce, peek, take } from '../temporal/field-values';
import { checkValue } from '../temporal/fields';
import { localDateOf } from '../temporal/instants';
import { localDateTimeFrom, zonedDateTimeFrom } from '../temporal/iso-values';
import { ChronoDate } from './chrono-date';
import { checkInts } from './chronology';
import { type YearMonthDay, isoSystem, isoText } from './date-system';
import { EnumEra, eraNamed, eraNumbered } from './era';
import type { Resolving } from './resolve-date';
import { TwoEraChronology } from './two-era-chronology';

const { ERA, MONTH_OF_YEAR, PROLEPTIC_MONTH, YEAR, YEAR_OF_ERA } = ChronoField;

/** The eras of the ISO calendar. */
export class IsoEra extends EnumEra {
  /** @internal */
  static readonly javaName: string = 'java.time.chrono.IsoEra';
  /** The years before year 1, counted backward. */
  static readonly BCE: IsoEra = new IsoEra('BCE', 0);
  /** The current era. */
  static readonly CE: IsoEra = new IsoEra('CE', 1);

  /** Both eras, oldest first. */
  static values(): IsoEra[] {
    return [IsoEra.BCE, IsoEra.CE];
  }

  /** The era with a number. */
  static of(era: number): IsoEra {
    return eraNumbered(IsoEra.values(), era, 'IsoEra.of');
  }

  /** The era with a constant's name. */
  static override valueOf(name: string): IsoEra {
    return eraNamed(IsoEra.values(), IsoEra.javaName, name);
  }
}

/** The proleptic Gregorian calendar. Its dates are js-joda's. */
export class IsoChronology extends TwoEraChronology<joda.LocalDate, IsoEra> {
  /** The one instance. */
  static readonly INSTANCE: IsoChronology = new IsoChronology('ISO', 'iso8601', 0, 'IsoEra');

  /** The eras, oldest first. */
  eras(): IsoEra[] {
    return IsoEra.values();
  }

  /** The same day and time as another value. */
  override localDateTime(temporal: joda.TemporalAccessor): joda.LocalDateTime {
    return localDateTimeFrom(checkAccessor(temporal, 'Chronology.localDateTime'));
  }

  /** The same moment and zone as another value. */
  override zonedDateTime(temporal: joda.TemporalAccessor): joda.ZonedDateTime;
  /** An instant as seen in a zone. */
  override zonedDateTime(instant: joda.Instant, zone: joda.ZoneId): joda.ZonedDateTime;
  override zonedDateTime(temporal: joda.TemporalAccessor, zone?: joda.ZoneId): joda.ZonedDateTime {
    const method = 'Chronology.zonedDateTime';
    if (zone === undefined) return zonedDateTimeFrom(checkAccessor(temporal, method, '?temporal'));
    return joda.ZonedDateTime.ofInstant(checkInstant(temporal, method), checkZoneId(zone, method));
  }

  /** Makes a date of parsed fields, taking the ones that it uses out of the map; `null` if they are too few. */
  override resolveDate(
    fieldValues: FieldValues,
    resolverStyle: ResolverStyle,
  ): joda.LocalDate | null {
    const date = wideIso.resolveDate(fieldValues, resolverStyle);
    return date === null ? null : localDateOf(date.ymd);
  }

  /** Years, months and days. */
  override period(years: number, months: number, days: number): joda.Period {
    checkInts('Chronology.period', { years, months, days });
    return joda.Period.of(years, months, days);
  }

  /** @internal */
  protected make(ymd: YearMonthDay): joda.LocalDate {
    return localDateOf(ymd);
  }
}

/** Lets parsing work over Java's whole range of years, and with its messages. */
class WideIsoDate extends ChronoDate {
  static readonly javaName: string = 'java.time.LocalDate';

  constructor(ymd: YearMonthDay) {
    super('ISO', isoSystem, ymd);
  }

  getChronology(): WideIsoChronology {
    return wideIso;
  }

  override toString(): string {
    return isoText(this.ymd);
  }

  protected sibling(ymd: YearMonthDay): this {
    return new WideIsoDate(ymd) as this;
  }
}

class WideIsoChronology extends TwoEraChronology<WideIsoDate, IsoEra> {
  constructor() {
    super('ISO', 'iso8601', 0, 'IsoEra');
  }

  eras(): IsoEra[] {
    return IsoEra.values();
  }

  protected make(ymd: YearMonthDay): WideIsoDate {
    return new WideIsoDate(ymd);
  }

  protected override resolveProlepticMonth({ values, style }: Resolving): void {
    const months = take(values, PROLEPTIC_MONTH);
    if (style !== ResolverStyle.LENIENT) checkValue(PROLEPTIC_MONTH, months);
    const [year, month] = divideFloor(months, 12);
    deduce(values, MONTH_OF_YEAR, month + 1);
    deduce(values, YEAR, year);
  }

  protected override resolveEra({ values, style }: Resolving): null {
    if (!values.has(YEAR_OF_ERA)) {
      if (values.has(ERA)) checkValue(ERA, peek(values, ERA) as Int64);
      return null;
    }
    const yearOfEra = take(values, YEAR_OF_ERA);
    if (style !== ResolverStyle.LENIENT) checkValue(YEAR_OF_ERA, yearOfEra);
    const year = peek(values, YEAR);
    if (style === ResolverStyle.STRICT && year === undefined && !values.has(ERA)) {
      values.set(YEAR_OF_ERA, yearOfEra);
      return null;
    }
    const era = values.has(ERA) ? take(values, ERA) : Number((year ?? 1) > 0);
    if (era !== 0 && era !== 1) throw new DateTimeException(`Invalid value for era: ${era}`);
    deduce(values, YEAR, era === 1 ? yearOfEra : subtractExact(1, yearOfEra));
    return null;
  }
}

/** @internal */
export const wideIso: WideIsoChronology = new WideIsoChronology();
