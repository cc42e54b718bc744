import type * as joda from '@js-joda/core';
import { ChronoField } from '@js-joda/core';
import { NullPointerException } from '../../core/exceptions';
import { hashString } from '../../core/integers';
import { checkInstance, checkInt, overloadError } from '../../lang/checks';
import { currentProfile } from '../../profile/profile';
import type { Locale } from '../../util/locale';
import { DateTimeException } from '../exceptions';
import { chronologyName } from '../format/locale-texts';
import {
  type Check,
  checkAccessor,
  checkInstant,
  checkLocaleArgument,
  checkOffset,
  checkResolverStyle,
  checkText,
  checkTextStyle,
  checkZoneId,
  checker,
} from '../temporal/arguments';
import { type FieldValues, take } from '../temporal/field-values';
import { checkValue } from '../temporal/fields';
import { obtain, unobtainableFromClass } from '../temporal/java-type';
import { showAsText } from '../temporal/manners';
import { exactField } from '../temporal/instants';
import { timeFrom, zoneFrom } from '../temporal/queries';
import { nowIn } from '../zone/clock';
import type { ChronoDate } from './chrono-date';
import type { CalendarDateTime } from './chrono-date-time';
import { CalendarPeriod } from './chrono-period';
import { CalendarZonedDateTime } from './chrono-zoned-date-time';
import { compareText, epochSecondOf } from './comparison';
import type { Era } from './era';
import { chronologies, chronologyOrIso, isIso, ownChronology, widened } from './registry';
import { type Resolving, deduceYear, resolveInYear, splitProlepticMonth } from './resolve-date';
import type {
  ChronoLocalDate,
  ChronoLocalDateTime,
  ChronoPeriod,
  ChronoZonedDateTime,
} from './types';

const ALIASES = new Map([
  ['Hijrah', 'Hijrah-umalqura'],
  ['islamic', 'Hijrah-umalqura'],
]);

/** A calendar system. `D` is the class of its dates. */
export abstract class Chronology<D extends ChronoLocalDate = ChronoLocalDate> {
  /** A value's chronology, or ISO if it has none. */
  static from(temporal: joda.TemporalAccessor): Chronology {
    return chronologyOrIso(checkAccessor(temporal, 'Chronology.from'));
  }

  /** The chronology that a locale's `-u-ca-` key names, or ISO. `th_TH` alone gives ISO. */
  static ofLocale(locale: Locale): Chronology {
    const type = checkLocaleArgument(locale, 'Chronology.ofLocale').getUnicodeLocaleType('ca');
    if (type === null || type === 'iso') return chronologies.get().iso;
    const found = chronologies.get().all.find((known) => known.getCalendarType() === type);
    if (found === undefined) throw new DateTimeException(`Unknown calendar system: ${type}`);
    return found;
  }

  /** A chronology by its ID (`Japanese`) or its calendar type (`japanese`). */
  static of(id: string): Chronology {
    const name = ALIASES.get(checkText(id, 'Chronology.of', 'id')) ?? id;
    const found = chronologies
      .get()
      .all.find((known) => known.getId() === name || known.getCalendarType() === name);
    if (found === undefined) throw new DateTimeException(`Unknown chronology: ${id}`);
    return found;
  }

  /** ISO, Japanese, Thai Buddhist, Minguo and Hijrah. */
  static getAvailableChronologies(): Set<Chronology> {
    return new Set(chronologies.get().all);
  }

  /** Such as `ThaiBuddhist`. */
  abstract getId(): string;
  /** The Unicode calendar type, such as `buddhist`. */
  abstract getCalendarType(): string | null;
  /** The same day as another value. */
  abstract date(temporal: joda.TemporalAccessor): D;
  /** A date by its proleptic year. */
  abstract date(prolepticYear: number, month: number, dayOfMonth: number): D;
  /** A date by its era. */
  abstract date(era: Era, yearOfEra: number, month: number, dayOfMonth: number): D;
  /** A day of a proleptic year. */
  abstract dateYearDay(prolepticYear: number, dayOfYear: number): D;
  /** A day of an era's year. */
  abstract dateYearDay(era: Era, yearOfEra: number, dayOfYear: number): D;
  /** The date that many days after 1970-01-01. */
  abstract dateEpochDay(epochDay: number | bigint): D;
  /** Whether a proleptic year is a leap year. */
  abstract isLeapYear(prolepticYear: number | bigint): boolean;
  /** The proleptic year that an era's year is. */
  abstract prolepticYear(era: Era, yearOfEra: number): number;
  /** The era with a number. */
  abstract eraOf(eraValue: number): Era;
  /** The eras, oldest first. */
  abstract eras(): Era[];
  /** The values that a field can take in this chronology. */
  abstract range(field: ChronoField): joda.ValueRange;

  /** Today: in the default zone, in another, or by a clock. */
  dateNow(zoneOrClock?: joda.ZoneId | joda.Clock): D {
    return this.date(nowIn(zoneOrClock, 'Chronology.dateNow'));
  }

  /** The same day and time as another value. */
  localDateTime(temporal: joda.TemporalAccessor): ChronoLocalDateTime<D> {
    return obtain(
      () => this.date(temporal).atTime(timeFrom(temporal)) as ChronoLocalDateTime<D>,
      (cause) => unobtainableFromClass('ChronoLocalDateTime', temporal, cause),
    );
  }

  /** The same moment and zone as another value. */
  zonedDateTime(temporal: joda.TemporalAccessor): ChronoZonedDateTime<D>;
  /** An instant as seen in a zone. */
  zonedDateTime(instant: joda.Instant, zone: joda.ZoneId): ChronoZonedDateTime<D>;
  zonedDateTime(temporal: joda.TemporalAccessor, zone?: joda.ZoneId): ChronoZonedDateTime<D> {
    const method = 'Chronology.zonedDateTime';
    if (zone === undefined) {
      const source = checkAccessor(temporal, method, '?temporal');
      return obtain(
        () => this.#zonedLike(source),
        (cause) => unobtainableFromClass('ChronoZonedDateTime', temporal, cause),
      );
    }
    checkZoneId(zone, method, '?zone');
    return this.#zonedAt(checkInstant(temporal, method), zone);
  }

  /** The chronology's name in a language. */
  getDisplayName(style: joda.TextStyle, locale: Locale): string {
    checkTextStyle(style, 'Chronology.getDisplayName');
    return chronologyName(
      currentProfile(),
      checkLocaleArgument(locale, 'Chronology.getDisplayName'),
      this.getId(),
    );
  }

  /** Makes a date of parsed fields, taking the ones that it uses out of the map; `null` if they are too few. */
  resolveDate(fieldValues: FieldValues, resolverStyle: joda.ResolverStyle): D | null {
    const values = checkInstance<FieldValues>(
      fieldValues,
      Map,
      'a Map',
      'Chronology.resolveDate',
      'fieldValues',
    );
    if (resolverStyle !== null) checkResolverStyle(resolverStyle, 'Chronology.resolveDate');
    if (values.has(ChronoField.EPOCH_DAY))
      return this.dateEpochDay(take(values, ChronoField.EPOCH_DAY));
    const resolving = { chronology: this, values, style: resolverStyle };
    if (values.has(ChronoField.PROLEPTIC_MONTH)) this.resolveProlepticMonth(resolving);
    return (this.resolveEra(resolving) ?? resolveInYear(resolving)) as D | null;
  }

  /** Years, months and days of this chronology. */
  period(years: number, months: number, days: number): ChronoPeriod {
    checkInts('Chronology.period', { years, months, days });
    return new CalendarPeriod(this, years + 0, months + 0, days + 0);
  }

  /** Seconds since 1970, by proleptic year. */
  epochSecond(
    prolepticYear: number,
    month: number,
    dayOfMonth: number,
    hour: number,
    minute: number,
    second: number,
    zoneOffset: joda.ZoneOffset,
  ): number;
  /** Seconds since 1970, by era. */
  epochSecond(
    era: Era,
    yearOfEra: number,
    month: number,
    dayOfMonth: number,
    hour: number,
    minute: number,
    second: number,
    zoneOffset: joda.ZoneOffset,
  ): number;
  epochSecond(...args: unknown[]): number {
    const method = 'Chronology.epochSecond';
    if (args.length === 8) {
      if (args[0] === null) throw new NullPointerException('era');
      args.splice(0, 2, this.prolepticYear(args[0] as Era, args[1] as number));
    }
    if (args.length !== 7) throw overloadError(method, args);
    const [year, month, day, hour, minute, second] = args as number[];
    checkInts(method, { year, month, day, hour, minute, second });
    if (isIso(this)) {
      checkValue(ChronoField.YEAR, year);
      checkValue(ChronoField.MONTH_OF_YEAR, month);
      checkValue(ChronoField.DAY_OF_MONTH, day);
    } else {
      checkOffset(args[6], method, 'zoneOffset');
    }
    const secondOfDay =
      checkValue(ChronoField.HOUR_OF_DAY, hour) * 3600 +
      checkValue(ChronoField.MINUTE_OF_HOUR, minute) * 60 +
      checkValue(ChronoField.SECOND_OF_MINUTE, second);
    const offset = checkOffset(args[6], method, 'zoneOffset');
    return Number(
      epochSecondOf(widened(this).date(year, month, day).toEpochDay(), secondOfDay, offset),
    );
  }

  /** Whether its months and days are ISO's. */
  isIsoBased(): boolean {
    return false;
  }

  /** Orders chronologies by ID. */
  compareTo(other: Chronology): number {
    return compareText(
      this.getId(),
      checkChronology(other, 'Chronology.compareTo', '?other').getId(),
    );
  }

  /** Whether `other` is a chronology with the same ID. */
  equals(other: unknown): boolean {
    const own = ownChronology(other);
    return own instanceof Chronology && own.getId() === this.getId();
  }

  /** Stable, where the JVM's changes from run to run. */
  hashCode(): number {
    return hashString(this.getId());
  }

  /** The ID. */
  toString(): string {
    return this.getId();
  }

  /** @internal */
  protected resolveProlepticMonth(resolving: Resolving): void {
    splitProlepticMonth(resolving);
  }

  /** @internal */
  protected resolveEra(resolving: Resolving): ChronoLocalDate | null {
    return deduceYear(resolving);
  }

  #zonedAt(moment: joda.TemporalAccessor, zone: joda.ZoneId): ChronoZonedDateTime<D> {
    const second = exactField(moment, ChronoField.INSTANT_SECONDS);
    const zoned = CalendarZonedDateTime.ofEpochSecond(
      this,
      second,
      moment.get(ChronoField.NANO_OF_SECOND),
      zone,
    );
    return zoned as unknown as ChronoZonedDateTime<D>;
  }

  #zonedLike(temporal: joda.TemporalAccessor): ChronoZonedDateTime<D> {
    const zone = zoneFrom(temporal);
    try {
      return this.#zonedAt(temporal, zone);
    } catch (error) {
      if (!(error instanceof DateTimeException)) throw error;
      const local = this.localDateTime(temporal) as unknown as CalendarDateTime<ChronoDate>;
      return CalendarZonedDateTime.ofLocal(local, zone, null) as unknown as ChronoZonedDateTime<D>;
    }
  }
}

showAsText(Chronology);

const checkOwnChronology = checker<Chronology>(
  'a Chronology',
  'chrono',
  (value) => value instanceof Chronology,
);

export const checkChronology: Check<Chronology> = (value, method, name) =>
  checkOwnChronology(ownChronology(value), method, name);

export function checkInts(method: string, values: Record<string, unknown>): void {
  for (const name in values) checkInt(values[name], method, name);
}

/** The class to extend for a chronology of your own. */
export abstract class AbstractChronology<
  D extends ChronoLocalDate = ChronoLocalDate,
> extends Chronology<D> {
  protected constructor() {
    super();
  }
}
