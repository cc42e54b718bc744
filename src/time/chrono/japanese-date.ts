import {
  ChronoField,
  type Clock,
  type TemporalAccessor,
  type TemporalField,
  type TemporalUnit,
  type ZoneId,
} from '@js-joda/core';
import { NullPointerException } from '../../core/exceptions';
import type { Int64 } from '../../core/integers';
import { checkInstance, overloadError } from '../../lang/checks';
import { Calendar } from '../../util/calendar';
import { createCalendar } from '../../util/calendar-factory';
import { Locale } from '../../util/locale';
import { DateTimeException } from '../exceptions';
import { checkValue, unsupportedField } from '../temporal/fields';
import { ChronoDate } from './chrono-date';
import { type YearMonthDay, isoSystem } from './date-system';
import type { JapaneseChronology } from './japanese-chronology';
import { JapaneseEra, japaneseEraOn } from './japanese-era';
import { chronologies } from './registry';
import { ValueRange } from '../temporal/value-range';

const { DAY_OF_YEAR, ERA, YEAR_OF_ERA } = ChronoField;

/** Meiji 6, when Japan took up the Gregorian calendar. */
export const FIRST_YEAR: number = 1873;

/** A year can start on any day here, so its weeks align with nothing. */
export const UNSUPPORTED_FIELDS: readonly unknown[] = [
  ChronoField.ALIGNED_DAY_OF_WEEK_IN_MONTH,
  ChronoField.ALIGNED_DAY_OF_WEEK_IN_YEAR,
  ChronoField.ALIGNED_WEEK_OF_MONTH,
  ChronoField.ALIGNED_WEEK_OF_YEAR,
];

function chronology(): JapaneseChronology {
  return chronologies.get().japanese;
}

/** A date in the Japanese imperial calendar, from Meiji 6 (1873) on. */
export class JapaneseDate extends ChronoDate {
  /** @internal */
  static readonly javaName: string = 'java.time.chrono.JapaneseDate';

  // Kept, so that declaring an era later does not change a date that exists.
  readonly #era: JapaneseEra;

  /** @internal */
  constructor(ymd: YearMonthDay) {
    if (ymd.year < FIRST_YEAR)
      throw new DateTimeException('JapaneseDate before Meiji 6 is not supported');
    super('Japanese', isoSystem, ymd);
    this.#era = japaneseEraOn(this.toEpochDay());
  }

  /** Today: in the default zone, in another, or by a clock. */
  static now(zoneOrClock?: ZoneId | Clock): JapaneseDate {
    return chronology().dateNow(zoneOrClock);
  }

  /** A date by its era, which it must fall in. */
  static of(era: JapaneseEra, yearOfEra: number, month: number, dayOfMonth: number): JapaneseDate;
  /** A date by its ISO year. */
  static of(prolepticYear: number, month: number, dayOfMonth: number): JapaneseDate;
  static of(...args: unknown[]): JapaneseDate {
    if (args.length === 3) return chronology().date(...(args as [number, number, number]));
    if (args.length !== 4) throw overloadError('JapaneseDate.of', args);
    if (args[0] === null) throw new NullPointerException('era');
    checkInstance(args[0], JapaneseEra, 'a JapaneseEra', 'JapaneseDate.of', 'era');
    return chronology().date(...(args as [JapaneseEra, number, number, number]));
  }

  /** The same day as another value. */
  static from(temporal: TemporalAccessor): JapaneseDate {
    return chronology().date(temporal);
  }

  /** The Japanese chronology. */
  getChronology(): JapaneseChronology {
    return chronology();
  }

  /** The era that this date falls in. */
  override getEra(): JapaneseEra {
    return this.#era;
  }

  /** The days in this date's year, of those that are in its era. */
  override lengthOfYear(): number {
    return this.#legacy().getActualMaximum(Calendar.DAY_OF_YEAR);
  }

  /** Whether a field can be read and set, or a unit added. The aligned-week fields cannot. */
  override isSupported(fieldOrUnit: TemporalField | TemporalUnit | null): boolean {
    return !UNSUPPORTED_FIELDS.includes(fieldOrUnit) && super.isSupported(fieldOrUnit);
  }

  /** A field's value. `DAY_OF_YEAR` starts again with each era. */
  override getLong(field: TemporalField): number {
    if (UNSUPPORTED_FIELDS.includes(field)) throw unsupportedField(field);
    if (field === ERA) return this.getEra().getValue();
    if (field === YEAR_OF_ERA) return this.ymd.year - this.getEra().facts.year + 1;
    return field === DAY_OF_YEAR ? this.#legacy().get(Calendar.DAY_OF_YEAR) : super.getLong(field);
  }

  /** @internal */
  protected sibling(ymd: YearMonthDay): this {
    return new JapaneseDate(ymd) as this;
  }

  /** @internal */
  protected override yearOfEraRange(): ValueRange {
    return ValueRange.of(1, this.#legacy().getActualMaximum(Calendar.YEAR));
  }

  /** @internal */
  protected override withField(field: ChronoField, newValue: Int64): this {
    if (this.getLong(field) === newValue) return this;
    // Quirk: a day of the year is set as ISO counts it, though it is read as the era does.
    if (field === DAY_OF_YEAR)
      return this.sibling(isoSystem.ofYearDay(this.ymd.year, checkValue(field, newValue)));
    if (field !== ERA && field !== YEAR_OF_ERA) return super.withField(field, newValue);
    const value = checkValue(field, newValue, chronology().range(field));
    const era = field === ERA ? JapaneseEra.of(value) : this.getEra();
    return this.withYear(
      chronology().prolepticYear(era, field === ERA ? this.getLong(YEAR_OF_ERA) : value),
    );
  }

  /**
   * The JVM answers three questions through the legacy calendar, at the current time of day in the
   * default zone. That shows on a day that the zone skipped, and past year 292,278,994.
   */
  #legacy(): Calendar {
    const calendar = createCalendar(undefined, Locale.forLanguageTag('und-u-ca-japanese'));
    calendar.set(Calendar.ERA, this.getLong(ERA) + 2);
    calendar.set(this.getLong(YEAR_OF_ERA), this.ymd.month - 1, this.ymd.day);
    return calendar;
  }
}
