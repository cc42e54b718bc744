/** Turns parsed fields into a date, through nothing but a chronology's public members. */
import { ChronoField, ChronoUnit, ResolverStyle, type TemporalField } from '@js-joda/core';
import { type Int64, floorMod } from '../../core/integers';
import { DateTimeException } from '../exceptions';
import { addExact, divideFloor, exactInt, subtractExact } from '../temporal/exact';
import { type FieldValues, deduce, hasAll, peek, take } from '../temporal/field-values';
import { checkIntValue, checkValue } from '../temporal/fields';
import type { Chronology } from './chronology';
import type { ChronoLocalDate } from './types';

const {
  ALIGNED_DAY_OF_WEEK_IN_MONTH,
  ALIGNED_DAY_OF_WEEK_IN_YEAR,
  ALIGNED_WEEK_OF_MONTH,
  ALIGNED_WEEK_OF_YEAR,
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  DAY_OF_YEAR,
  ERA,
  MONTH_OF_YEAR,
  PROLEPTIC_MONTH,
  YEAR,
  YEAR_OF_ERA,
} = ChronoField;

/** One call of `resolveDate`. */
export interface Resolving {
  readonly chronology: Chronology;
  readonly values: FieldValues;
  readonly style: ResolverStyle;
}

/** The fields that place a day in a year, in the order that they are tried. */
const WAYS_TO_A_DAY: readonly (readonly ChronoField[])[] = [
  [MONTH_OF_YEAR, DAY_OF_MONTH],
  [MONTH_OF_YEAR, ALIGNED_WEEK_OF_MONTH, ALIGNED_DAY_OF_WEEK_IN_MONTH],
  [MONTH_OF_YEAR, ALIGNED_WEEK_OF_MONTH, DAY_OF_WEEK],
  [DAY_OF_YEAR],
  [ALIGNED_WEEK_OF_YEAR, ALIGNED_DAY_OF_WEEK_IN_YEAR],
  [ALIGNED_WEEK_OF_YEAR, DAY_OF_WEEK],
];

export function takeValid({ chronology, values }: Resolving, field: ChronoField): number {
  const range = chronology.range(field);
  return checkIntValue(field, take(values, field), range);
}

export function splitProlepticMonth({ chronology, values, style }: Resolving): void {
  const months = take(values, PROLEPTIC_MONTH);
  if (style !== ResolverStyle.LENIENT) checkValue(PROLEPTIC_MONTH, months);
  const date = chronology
    .dateNow()
    .with(DAY_OF_MONTH, 1)
    .with(PROLEPTIC_MONTH, months as number);
  deduce(values, MONTH_OF_YEAR, date.get(MONTH_OF_YEAR));
  deduce(values, YEAR, date.get(YEAR));
}

/** Replaces an era and its year with a proleptic year. Only strict resolving will not guess the era. */
export function deduceYear(resolving: Resolving): null {
  const { chronology, values, style } = resolving;
  if (!values.has(YEAR_OF_ERA)) {
    if (values.has(ERA)) checkValue(ERA, peek(values, ERA) as Int64, chronology.range(ERA));
    return null;
  }
  const given = take(values, YEAR_OF_ERA);
  const eraValue = values.has(ERA) ? take(values, ERA) : null;
  const yearOfEra =
    style === ResolverStyle.LENIENT
      ? exactInt(given)
      : checkIntValue(YEAR_OF_ERA, given, chronology.range(YEAR_OF_ERA));
  let era;
  if (eraValue !== null) {
    era = chronology.eraOf(checkIntValue(ERA, eraValue, chronology.range(ERA)));
  } else if (values.has(YEAR)) {
    const year = checkIntValue(YEAR, peek(values, YEAR) as Int64, chronology.range(YEAR));
    era = chronology.dateYearDay(year, 1).getEra();
  } else if (style === ResolverStyle.STRICT) {
    values.set(YEAR_OF_ERA, given);
    return null;
  } else {
    era = chronology.eras().at(-1);
  }
  deduce(values, YEAR, era === undefined ? yearOfEra : chronology.prolepticYear(era, yearOfEra));
  return null;
}

export function resolveInYear(resolving: Resolving): ChronoLocalDate | null {
  const { values, style } = resolving;
  const way = values.has(YEAR) && WAYS_TO_A_DAY.find((fields) => hasAll(values, ...fields));
  if (!way) return null;
  const year = takeValid(resolving, YEAR);
  return style === ResolverStyle.LENIENT
    ? countFromNewYear(resolving, year, way)
    : locate(resolving, year, way);
}

/** Lenient resolving: each field says how many of its units to add. */
export function countFromNewYear(
  { chronology, values }: Resolving,
  year: number,
  way: readonly TemporalField[],
): ChronoLocalDate {
  const amounts = way.map((field) => subtractExact(take(values, field), 1));
  let date = chronology.date(year, 1, 1);
  way.forEach((field, index) => {
    if (field !== DAY_OF_WEEK) {
      date = date.plus(amounts[index] as number, field.baseUnit());
      return;
    }
    const [weeks, weekday] = divideFloor(addExact(amounts[index], -1), 7);
    // Quirk: a lenient day of the week is taken one too low.
    date = date.plus(weeks as number, ChronoUnit.WEEKS);
    // Quirk: more than a week back, all weekdays but Monday come out below 1 and are refused.
    if (weeks < -1 && weekday > 0) {
      throw new DateTimeException(`Invalid value for DayOfWeek: ${weekday - 6}`);
    }
    date = onOrAfter(date, weekday + 1);
  });
  return date;
}

function onOrAfter(date: ChronoLocalDate, dayOfWeek: number): ChronoLocalDate {
  return date.plus(floorMod(dayOfWeek - date.get(DAY_OF_WEEK), 7), ChronoUnit.DAYS);
}

function locate(resolving: Resolving, year: number, way: readonly ChronoField[]): ChronoLocalDate {
  const { chronology, style } = resolving;
  const numbers = way.map((field) => takeValid(resolving, field));
  if (way[0] === DAY_OF_YEAR) return chronology.dateYearDay(year, numbers[0]);
  if (way[1] === DAY_OF_MONTH) {
    const [month, day] = numbers;
    return style === ResolverStyle.SMART
      ? dateOrMonthEnd(chronology, year, month, day)
      : chronology.date(year, month, day);
  }

  const month = way[0] === MONTH_OF_YEAR ? numbers[0] : null;
  const [week, day] = numbers.slice(-2);
  const byWeekday = way.includes(DAY_OF_WEEK);
  const moved = chronology
    .date(year, month ?? 1, 1)
    .plus((week - 1) * 7 + (byWeekday ? 0 : day - 1), ChronoUnit.DAYS);
  const date = byWeekday ? onOrAfter(moved, day) : moved;
  if (
    style === ResolverStyle.STRICT &&
    date.get(month === null ? YEAR : MONTH_OF_YEAR) !== (month ?? year)
  ) {
    throw new DateTimeException(
      `Strict mode rejected resolved date as it is in a different ${month === null ? 'year' : 'month'}`,
    );
  }
  return date;
}

export function dateOrMonthEnd(
  chronology: Chronology,
  year: number,
  month: number,
  day: number,
): ChronoLocalDate {
  const first = chronology.date(year, month, 1);
  return first.with(DAY_OF_MONTH, Math.min(day, first.lengthOfMonth()));
}
