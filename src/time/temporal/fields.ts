/** The standard fields with Java's ranges: js-joda's stop at year 999,999. */
import { ChronoField, type LocalTime, type TemporalField, type TemporalUnit } from '@js-joda/core';
import { INT_MAX, INT_MIN, type Int64, LONG_MAX, LONG_MIN } from '../../core/integers';
import { UnsupportedTemporalTypeException } from '../exceptions';
import { ValueRange, invalidValue } from './value-range';
import { currentProfile } from '../../profile/profile';

export const MAX_YEAR: number = 999_999_999;

/** The constants' names, in Java's order. */
export const CHRONO_FIELD_NAMES: readonly string[] = (
  'NANO_OF_SECOND NANO_OF_DAY MICRO_OF_SECOND MICRO_OF_DAY MILLI_OF_SECOND MILLI_OF_DAY ' +
  'SECOND_OF_MINUTE SECOND_OF_DAY MINUTE_OF_HOUR MINUTE_OF_DAY HOUR_OF_AMPM CLOCK_HOUR_OF_AMPM ' +
  'HOUR_OF_DAY CLOCK_HOUR_OF_DAY AMPM_OF_DAY DAY_OF_WEEK ALIGNED_DAY_OF_WEEK_IN_MONTH ' +
  'ALIGNED_DAY_OF_WEEK_IN_YEAR DAY_OF_MONTH DAY_OF_YEAR EPOCH_DAY ALIGNED_WEEK_OF_MONTH ' +
  'ALIGNED_WEEK_OF_YEAR MONTH_OF_YEAR PROLEPTIC_MONTH YEAR_OF_ERA YEAR ERA INSTANT_SECONDS OFFSET_SECONDS'
).split(' ');

export const CHRONO_FIELDS: readonly ChronoField[] = CHRONO_FIELD_NAMES.map(
  (name) => Reflect.get(ChronoField, name) as ChronoField,
);

export const INSTANT_RANGE: ValueRange = ValueRange.of(
  -31_557_014_167_219_200n,
  31_556_889_864_403_199n,
);

function copyOf(range: ValueRange): ValueRange {
  return ValueRange.of(
    range.minimum(),
    range.largestMinimum(),
    range.smallestMaximum(),
    range.maximum(),
  );
}

const RANGES = new Map<TemporalField, ValueRange>([
  ...CHRONO_FIELDS.map((field) => [field, copyOf(field.range())] as const),
  [ChronoField.YEAR, ValueRange.of(-MAX_YEAR, MAX_YEAR)],
  [ChronoField.YEAR_OF_ERA, ValueRange.of(1, MAX_YEAR, MAX_YEAR + 1)],
  [ChronoField.PROLEPTIC_MONTH, ValueRange.of(-MAX_YEAR * 12, MAX_YEAR * 12 + 11)],
  [ChronoField.EPOCH_DAY, ValueRange.of(-365_243_219_162, 365_241_780_471)],
  [ChronoField.INSTANT_SECONDS, ValueRange.of(LONG_MIN, LONG_MAX)],
]);

export function outerRange(field: TemporalField): ValueRange {
  const isNarrowed =
    field === ChronoField.INSTANT_SECONDS &&
    currentProfile().switches.instantSecondsHaveInstantRange;
  return isNarrowed ? INSTANT_RANGE : (RANGES.get(field) ?? field.range());
}

function fitsInt(range: ValueRange): boolean {
  return range.minimum() >= INT_MIN && range.maximum() <= INT_MAX;
}

export function checkValue(
  field: TemporalField,
  value: Int64,
  range: ValueRange = outerRange(field),
): number {
  if (value >= range.minimum() && value <= range.maximum()) return Number(value);
  throw invalidValue(field, range, value);
}

/** What `get` answers, given the value's own range and `getLong`. */
export function intValueOf(
  temporal: { range(field: TemporalField): ValueRange; getLong(field: TemporalField): number },
  field: TemporalField,
): number {
  const range = temporal.range(field);
  if (!fitsInt(range)) {
    throw new UnsupportedTemporalTypeException(
      `Invalid field ${field} for get() method, use getLong() instead`,
    );
  }
  return checkValue(field, temporal.getLong(field), range);
}

export function unsupportedField(field: TemporalField): UnsupportedTemporalTypeException {
  return new UnsupportedTemporalTypeException(`Unsupported field: ${field}`);
}

export function unsupportedUnit(unit: TemporalUnit): UnsupportedTemporalTypeException {
  return new UnsupportedTemporalTypeException(`Unsupported unit: ${unit}`);
}

/** A field too wide for an `int` has no valid `int` value at all. */
export function checkIntValue(
  field: TemporalField,
  value: Int64,
  range: ValueRange = outerRange(field),
): number {
  if (fitsInt(range)) return checkValue(field, value, range);
  throw invalidValue(field, range, value);
}

/** `LocalTime.get`, which in js-joda also returns the fields that do not fit an `int`. */
export function intTimeField(time: LocalTime, field: TemporalField): number {
  if (fitsInt(field.range())) return time.getLong(field);
  throw new UnsupportedTemporalTypeException(
    `Invalid field '${field}' for get() method, use getLong() instead`,
  );
}
