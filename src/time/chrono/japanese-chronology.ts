import { ChronoField, ResolverStyle } from '@js-joda/core';
import { japaneseEras } from '../../core/calendar/japanese-eras';
import { gregorian } from '../../core/calendar/solar';
import { NullPointerException } from '../../core/exceptions';
import type { Int64 } from '../../core/integers';
import { checkInt } from '../../lang/checks';
import { DateTimeException } from '../exceptions';
import { hasAll, peek } from '../temporal/field-values';
import { MAX_YEAR, checkIntValue, unsupportedField } from '../temporal/fields';
import { castError } from '../temporal/java-type';
import { BuiltInChronology } from './built-in-chronology';
import { type DateSystem, type YearMonthDay, isoSystem } from './date-system';
import { Era, checkEra } from './era';
import { IsoChronology } from './iso';
import { FIRST_YEAR, JapaneseDate, UNSUPPORTED_FIELDS } from './japanese-date';
import { JapaneseEra, japaneseEraOn } from './japanese-era';
import { type Resolving, countFromNewYear, dateOrMonthEnd, takeValid } from './resolve-date';
import type { ChronoLocalDate } from './types';
import { ValueRange } from '../temporal/value-range';

const { DAY_OF_MONTH, DAY_OF_YEAR, ERA, MONTH_OF_YEAR, YEAR, YEAR_OF_ERA } = ChronoField;

/** The Japanese imperial calendar from Meiji 6 (1873). Its proleptic years are ISO's. */
export class JapaneseChronology extends BuiltInChronology<JapaneseDate, JapaneseEra> {
  /** The one instance. */
  static readonly INSTANCE: JapaneseChronology = new JapaneseChronology('Japanese', 'japanese');

  /** Whether an ISO year is a leap year. */
  isLeapYear(prolepticYear: number | bigint): boolean {
    return IsoChronology.INSTANCE.isLeapYear(prolepticYear);
  }

  /** The ISO year that an era's year is. */
  prolepticYear(era: Era, yearOfEra: number): number {
    checkInt(yearOfEra, 'Chronology.prolepticYear', 'yearOfEra');
    const known = checkEra(era, JapaneseEra, 'JapaneseEra', 'Chronology.prolepticYear');
    const year = isoYearOf(known, yearOfEra);
    if (
      yearOfEra === 1 ||
      (Math.abs(year) <= MAX_YEAR && isIn(known, gregorian.toEpochDay(year, 0, 1)))
    )
      return year;
    throw new DateTimeException('Invalid yearOfEra value');
  }

  /** The eras, oldest first. */
  eras(): JapaneseEra[] {
    return JapaneseEra.values();
  }

  /** Its months and days are ISO's. */
  override isIsoBased(): boolean {
    return true;
  }

  /** @internal */
  protected system(): DateSystem {
    return isoSystem;
  }

  /** @internal */
  protected make(ymd: YearMonthDay): JapaneseDate {
    return new JapaneseDate(ymd);
  }

  /** @internal */
  protected override dateInEra(
    era: Era,
    yearOfEra: number,
    month: number,
    day: number,
  ): JapaneseDate {
    const known = checkEra(era, JapaneseEra, 'JapaneseEra', 'Chronology.date');
    const year = isoYearOf(known, yearOfEra);
    const exists =
      month >= 1 && month <= 12 && day >= 1 && day <= isoSystem.monthLength(year, month);
    if (exists && isIn(known, isoSystem.toEpochDay({ year, month, day })))
      return this.date(year, month, day);
    throw new DateTimeException('year, month, and day not valid for Era');
  }

  /** @internal */
  protected override yearDayInEra(era: Era, yearOfEra: number, dayOfYear: number): JapaneseDate {
    if (era === null) throw new NullPointerException('era');
    if (era instanceof Era && !(era instanceof JapaneseEra))
      throw castError(era, JapaneseEra.javaName);
    const known = checkEra(era, JapaneseEra, 'JapaneseEra', 'Chronology.dateYearDay');
    const year = isoYearOf(known, yearOfEra);
    // The first year's days are counted from the day that the era began.
    const epochDay =
      (yearOfEra === 1 ? known.facts.epochDay : gregorian.toEpochDay(year, 0, 1)) + dayOfYear - 1;
    if (gregorian.fromEpochDay(epochDay).year === year && isIn(known, epochDay)) {
      return this.make(isoSystem.of(year, ...monthAndDay(epochDay)));
    }
    throw new DateTimeException('Invalid parameters');
  }

  /** @internal */
  protected ownRange(field: ChronoField): ValueRange | null {
    if (UNSUPPORTED_FIELDS.includes(field)) throw unsupportedField(field);
    const eras = japaneseEras();
    if (field === ERA) return ValueRange.of(-1, eras.length - 2);
    if (field === YEAR) return ValueRange.of(FIRST_YEAR, MAX_YEAR);
    if (field === YEAR_OF_ERA) {
      const spans = eras.slice(1).map((era, index) => era.year - eras[index].year + 1);
      return ValueRange.of(1, Math.min(...spans), MAX_YEAR - eras[eras.length - 1].year);
    }
    if (field !== DAY_OF_YEAR) return null;
    const partYears = eras
      .slice(1)
      .flatMap(({ year, epochDay }) => [
        epochDay - gregorian.toEpochDay(year, 0, 1),
        gregorian.toEpochDay(year + 1, 0, 1) - epochDay,
      ]);
    return ValueRange.of(1, Math.min(...partYears), 366);
  }

  /** @internal */
  protected override resolveEra(resolving: Resolving): ChronoLocalDate | null {
    const { values, style } = resolving;
    const valid = (field: ChronoField): number | null =>
      values.has(field)
        ? checkIntValue(field, peek(values, field) as Int64, this.range(field))
        : null;
    const [eraValue, yearOfEra] = [valid(ERA), valid(YEAR_OF_ERA)];
    if (
      yearOfEra === null ||
      (eraValue === null && (values.has(YEAR) || style === ResolverStyle.STRICT))
    )
      return null;
    const way = [[MONTH_OF_YEAR, DAY_OF_MONTH], [DAY_OF_YEAR]].find((fields) =>
      hasAll(values, ...fields),
    );
    if (way === undefined) return null;

    values.delete(ERA);
    values.delete(YEAR_OF_ERA);
    const era = this.eraOf(eraValue ?? japaneseEras().length - 2);
    const year = isoYearOf(era, yearOfEra);
    if (style === ResolverStyle.LENIENT) return countFromNewYear(resolving, year, way);
    if (way.length === 1)
      return this.dateYearDay(era, yearOfEra, takeValid(resolving, DAY_OF_YEAR));
    const [month, day] = way.map((field) => takeValid(resolving, field));
    if (style !== ResolverStyle.SMART) return this.date(era, yearOfEra, month, day);

    // Smart resolving lets either era's name stand for the whole year in which the era changed.
    const date = dateOrMonthEnd(this, year, month, day);
    if (date.getEra() !== era && date.get(YEAR_OF_ERA) > 1 && yearOfEra > 1) {
      throw new DateTimeException(`Invalid YearOfEra for Era: ${era} ${yearOfEra}`);
    }
    return date;
  }
}

function isoYearOf(era: JapaneseEra, yearOfEra: number): number {
  return (era.facts.year + yearOfEra - 1) | 0;
}

function isIn(era: JapaneseEra, epochDay: number): boolean {
  return epochDay >= era.facts.epochDay && japaneseEraOn(epochDay) === era;
}

function monthAndDay(epochDay: number): [number, number] {
  const { month, day } = gregorian.fromEpochDay(epochDay);
  return [month + 1, day];
}
