/** The five fields of one way to number weeks, in any chronology. */
import {
  ChronoField,
  ChronoUnit,
  ResolverStyle,
  type TemporalAccessor,
  type TemporalField,
  type TemporalUnit,
} from '@js-joda/core';
import { type Int64, floorMod, truncDiv } from '../../core/integers';
import type { Chronology } from '../chrono/chronology';
import { chronologies, chronologyOrIso, widened } from '../chrono/registry';
import type { ChronoLocalDate } from '../chrono/types';
import { DateTimeException } from '../exceptions';
import { DerivedField, type FieldDefinition } from './derived-field';
import { addExact, exactInt, multiplyExact, subtractExact } from './exact';
import { type FieldValues, hasAll, peek, take } from './field-values';
import { checkIntValue, outerRange } from './fields';
import { IsoFields } from './iso-fields';
import { ValueRange } from './value-range';
import { currentProfile } from '../../profile/profile';

const { DAY_OF_MONTH, DAY_OF_WEEK, DAY_OF_YEAR, MONTH_OF_YEAR, YEAR } = ChronoField;
const { DAYS, MONTHS, WEEKS, YEARS } = ChronoUnit;

export interface WeekNumbering {
  readonly dayOfWeek: TemporalField;
  readonly weekOfMonth: TemporalField;
  readonly weekOfYear: TemporalField;
  readonly weekOfWeekBasedYear: TemporalField;
  readonly weekBasedYear: TemporalField;
}

/** `firstDay` is 1 for Monday; `label` ends each field's name. */
export function weekNumbering(firstDay: number, minimalDays: number, label: string): WeekNumbering {
  const localDay = (isoDay: number): number => floorMod(isoDay - firstDay, 7) + 1;
  const dayIn = (temporal: TemporalAccessor): number => localDay(temporal.get(DAY_OF_WEEK));
  const dateOf = (temporal: TemporalAccessor): ChronoLocalDate =>
    widened(chronologyOrIso(temporal)).date(temporal);

  /** The day of the month or year on which week 1 starts; it can be 0 or less. */
  function weekOneStart(temporal: TemporalAccessor, dayField: TemporalField): number {
    const weekday = dayIn(temporal);
    const daysBefore = floorMod(temporal.get(dayField) - weekday, 7);
    return daysBefore >= minimalDays ? daysBefore - 6 : daysBefore + 1;
  }

  const weekAt = (start: number, day: number): number => truncDiv(day - start + 7, 7);
  const weekIn = (temporal: TemporalAccessor, dayField: TemporalField): number =>
    weekAt(weekOneStart(temporal, dayField), temporal.get(dayField));

  /** The number that next year's week 1 has in this year's count. */
  function nextYearsWeek(temporal: TemporalAccessor): number {
    return weekAt(
      weekOneStart(temporal, DAY_OF_YEAR),
      temporal.range(DAY_OF_YEAR).maximum() + minimalDays,
    );
  }

  const lastYearsEnd = (temporal: TemporalAccessor, daysBefore = 0): ChronoLocalDate =>
    dateOf(temporal).minus(temporal.get(DAY_OF_YEAR) + daysBefore, DAYS);

  function basedWeek(temporal: TemporalAccessor): number {
    const week = weekIn(temporal, DAY_OF_YEAR);
    if (week === 0) return basedWeek(lastYearsEnd(temporal));
    return week > 50 && week >= nextYearsWeek(temporal) ? week - nextYearsWeek(temporal) + 1 : week;
  }

  function basedYear(temporal: TemporalAccessor): number {
    dayIn(temporal);
    const year = temporal.get(YEAR);
    const week = weekIn(temporal, DAY_OF_YEAR);
    return week === 0 ? year - 1 : week >= nextYearsWeek(temporal) ? year + 1 : year;
  }

  function basedWeekRange(temporal: TemporalAccessor): ValueRange {
    if (!temporal.isSupported(DAY_OF_YEAR)) return fields.weekOfYear.range();
    const week = weekIn(temporal, DAY_OF_YEAR);
    if (week === 0) return basedWeekRange(lastYearsEnd(temporal, 7));
    if (week < nextYearsWeek(temporal)) return ValueRange.of(1, nextYearsWeek(temporal) - 1);
    const daysLeft = temporal.range(DAY_OF_YEAR).maximum() - temporal.get(DAY_OF_YEAR);
    return basedWeekRange(dateOf(temporal).plus(daysLeft + 8, DAYS));
  }

  function weekRange(temporal: TemporalAccessor, dayField: TemporalField): ValueRange {
    const start = weekOneStart(temporal, dayField);
    const days = temporal.range(dayField);
    return ValueRange.of(weekAt(start, days.minimum()), weekAt(start, days.maximum()));
  }

  /** A week past the year's last is taken as the last. */
  function dateInBasedYear(
    chronology: Chronology,
    year: number,
    week: number,
    day: number,
  ): ChronoLocalDate {
    const newYear = chronology.date(year, 1, 1);
    const daysBefore = floorMod(1 - dayIn(newYear), 7);
    const start = daysBefore >= minimalDays ? daysBefore - 6 : daysBefore + 1;
    const lastWeek = weekAt(start, newYear.lengthOfYear() + minimalDays) - 1;
    return newYear.plus(start - 1 + (Math.min(week, lastWeek) - 1) * 7 + day - 1, DAYS);
  }

  /** Quirk: the JVM takes the number for an ISO year, whatever the chronology. */
  function weeksInIsoYear(year: number): number {
    return basedWeek(dateInBasedYear(chronologies.get().wideIso, floorMod(year, 400), 53, 1));
  }

  /** The local day of the week that was parsed, once this field's own value is known to be an `int`. */
  function parsedDay(values: FieldValues, field: TemporalField): number | null {
    exactInt(peek(values, field) as Int64);
    const isoDay = peek(values, DAY_OF_WEEK);
    return isoDay === undefined ? null : localDay(checkIntValue(DAY_OF_WEEK, isoDay));
  }

  function resolveWeekOf(
    unit: TemporalUnit,
    values: FieldValues,
    chronology: Chronology,
    style: ResolverStyle,
  ): ChronoLocalDate | null {
    const inMonth = unit === MONTHS;
    const field = inMonth ? fields.weekOfMonth : fields.weekOfYear;
    const day = parsedDay(values, field);
    if (day === null || !values.has(YEAR)) return null;
    const year = checkIntValue(YEAR, peek(values, YEAR) as Int64);
    const month = inMonth ? peek(values, MONTH_OF_YEAR) : 1;
    if (month === undefined) return null;
    const lenient = style === ResolverStyle.LENIENT;
    const start = lenient
      ? chronology.date(year, 1, 1).plus(subtractExact(month, 1) as number, MONTHS)
      : chronology.date(year, checkIntValue(MONTH_OF_YEAR, month), 1);
    const week = peek(values, field) as Int64;
    const weeks = subtractExact(lenient ? week : checkIntValue(field, week), field.getFrom(start));
    const date = start.plus(addExact(multiplyExact(weeks, 7), day - dayIn(start)) as number, DAYS);
    if (
      style === ResolverStyle.STRICT &&
      date.getLong(inMonth ? MONTH_OF_YEAR : YEAR) !== (inMonth ? month : year)
    ) {
      throw new DateTimeException(
        `Strict mode rejected resolved date as it is in a different ${inMonth ? 'month' : 'year'}`,
      );
    }
    for (const used of [field, YEAR, DAY_OF_WEEK]) values.delete(used);
    if (inMonth) values.delete(MONTH_OF_YEAR);
    return date;
  }

  function resolveBased(
    field: TemporalField,
    values: FieldValues,
    chronology: Chronology,
    style: ResolverStyle,
  ): ChronoLocalDate | null {
    const { weekBasedYear, weekOfWeekBasedYear } = fields;
    const day = parsedDay(values, field);
    if (day === null) return null;
    if (values.has(YEAR)) {
      // Quirk: with a plain year present, the JVM leaves these fields to be cross-checked.
      checkIntValue(YEAR, peek(values, YEAR) as Int64);
      return null;
    }
    if (!hasAll(values, weekBasedYear, weekOfWeekBasedYear)) return null;
    const year = checkIntValue(weekBasedYear, take(values, weekBasedYear));
    const week = take(values, weekOfWeekBasedYear);
    values.delete(DAY_OF_WEEK);
    if (style === ResolverStyle.LENIENT) {
      return dateInBasedYear(chronology, year, 1, day).plus(
        subtractExact(week, 1) as number,
        WEEKS,
      );
    }
    const weeks = currentProfile().switches.parsedWeekMustExist
      ? ValueRange.of(1, weeksInIsoYear(year))
      : weekOfWeekBasedYear.range();
    const date = dateInBasedYear(
      chronology,
      year,
      checkIntValue(weekOfWeekBasedYear, week, weeks),
      day,
    );
    if (style === ResolverStyle.STRICT && basedYear(date) !== year) {
      throw new DateTimeException(
        'Strict mode rejected resolved date as it is in a different week-based-year',
      );
    }
    return date;
  }

  function define(
    needs: TemporalField,
    definition: Omit<FieldDefinition, 'supports' | 'write'>,
  ): TemporalField {
    const field: TemporalField = new DerivedField({
      ...definition,
      name: `${definition.name}[${label}]`,
      supports: (temporal) => temporal.isSupported(DAY_OF_WEEK) && temporal.isSupported(needs),
      write(temporal, newValue) {
        const value = checkIntValue(field, newValue);
        const current = temporal.get(field);
        if (value === current) return temporal;
        if (field !== fields.weekBasedYear)
          return temporal.plus(value - current, definition.baseUnit);
        // Quirk: the result is a date, whatever was given.
        const [day, week] = [dayIn(temporal), temporal.get(fields.weekOfWeekBasedYear)];
        return dateInBasedYear(chronologyOrIso(temporal), value, week, day);
      },
    });
    return field;
  }

  const fields: WeekNumbering = {
    dayOfWeek: define(DAY_OF_WEEK, {
      name: 'DayOfWeek',
      baseUnit: DAYS,
      rangeUnit: WEEKS,
      range: ValueRange.of(1, 7),
      rangeIn: () => fields.dayOfWeek.range(),
      read: dayIn,
      resolve(values) {
        const day = checkIntValue(fields.dayOfWeek, exactInt(take(values, fields.dayOfWeek)));
        values.set(DAY_OF_WEEK, floorMod(firstDay + day - 2, 7) + 1);
        return null;
      },
    }),
    weekOfMonth: define(DAY_OF_MONTH, {
      name: 'WeekOfMonth',
      baseUnit: WEEKS,
      rangeUnit: MONTHS,
      range: ValueRange.of(0, 1, 4, 6),
      rangeIn: (temporal) => weekRange(temporal, DAY_OF_MONTH),
      read: (temporal) => weekIn(temporal, DAY_OF_MONTH),
      resolve: (...args) => resolveWeekOf(MONTHS, ...args),
    }),
    weekOfYear: define(DAY_OF_YEAR, {
      name: 'WeekOfYear',
      baseUnit: WEEKS,
      rangeUnit: YEARS,
      range: ValueRange.of(0, 1, 52, 54),
      rangeIn: (temporal) => weekRange(temporal, DAY_OF_YEAR),
      read: (temporal) => weekIn(temporal, DAY_OF_YEAR),
      resolve: (...args) => resolveWeekOf(YEARS, ...args),
    }),
    weekOfWeekBasedYear: define(DAY_OF_YEAR, {
      name: 'WeekOfWeekBasedYear',
      baseUnit: WEEKS,
      rangeUnit: IsoFields.WEEK_BASED_YEARS,
      range: ValueRange.of(1, 52, 53),
      rangeIn: basedWeekRange,
      read: basedWeek,
      resolve: (...args) => resolveBased(fields.weekOfWeekBasedYear, ...args),
    }),
    weekBasedYear: define(YEAR, {
      name: 'WeekBasedYear',
      baseUnit: IsoFields.WEEK_BASED_YEARS,
      rangeUnit: ChronoUnit.FOREVER,
      range: outerRange(YEAR),
      rangeIn: () => outerRange(YEAR),
      read: basedYear,
      resolve: (...args) => resolveBased(fields.weekBasedYear, ...args),
    }),
  };
  return fields;
}
