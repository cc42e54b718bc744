import * as joda from '@js-joda/core';
import { IllegalArgumentException } from '../../core/exceptions';
import { INT_MAX, INT_MIN, type Int64, hashLong, toInt64 } from '../../core/integers';
import { checkLong, overloadError } from '../../lang/checks';
import { DateTimeException } from '../exceptions';
import { withStatics } from '../joda/facade';

type Bounds = readonly [min: Int64, largestMin: Int64, smallestMax: Int64, max: Int64];

const JodaRange = joda.ValueRange as unknown as new (...bounds: number[]) => joda.ValueRange;

/** js-joda's range, with Java's `int` (js-joda's is any safe integer), hash code and exact bounds. */
class ExactRange extends JodaRange {
  readonly #bounds: Bounds;

  constructor(bounds: Bounds) {
    super(...bounds.map(Number));
    this.#bounds = bounds;
  }

  override isIntValue(): boolean {
    return this.minimum() >= INT_MIN && this.maximum() <= INT_MAX;
  }

  override isValidValue(value: number | bigint): boolean {
    const exact = checkLong(value, 'ValueRange.isValidValue', 'value');
    return exact >= this.#bounds[0] && exact <= this.#bounds[3];
  }

  override isValidIntValue(value: number | bigint): boolean {
    return this.isValidValue(value) && this.isIntValue();
  }

  override checkValidValue(value: number | bigint, field: joda.TemporalField | null): number {
    if (this.isValidValue(value)) return Number(value);
    throw invalidValue(field, this, value);
  }

  override checkValidIntValue(value: number | bigint, field: joda.TemporalField | null): number {
    if (this.isValidIntValue(value)) return Number(value);
    throw invalidValue(field, this, value);
  }

  override hashCode(): number {
    const [a, b, c, d] = this.#bounds.map(BigInt);
    return hashLong(
      toInt64(a + (b << 16n) + (b >> 48n) + (c << 32n) + (c >> 32n) + (d << 48n) + (d >> 16n)),
    );
  }

  override toString(): string {
    const [min, largestMin, smallestMax, max] = this.#bounds;
    return `${min}${min === largestMin ? '' : `/${largestMin}`} - ${smallestMax}${smallestMax === max ? '' : `/${max}`}`;
  }
}

export function invalidValue(
  field: joda.TemporalField | null,
  range: joda.ValueRange,
  value: Int64,
): DateTimeException {
  return new DateTimeException(
    `Invalid value${field === null ? '' : ` for ${field}`} (valid values ${range}): ${value}`,
  );
}

function refuseIf(wrong: boolean, message: string): void {
  if (wrong) throw new IllegalArgumentException(message);
}

/** The values that a field can take. */
export type ValueRange = joda.ValueRange;
export const ValueRange = withStatics(joda.ValueRange, {
  /** A range by its minimum and maximum; with three bounds the maximum varies, and with four both do. */
  of(...given: (number | bigint)[]): joda.ValueRange {
    if (given.length < 2 || given.length > 4) throw overloadError('ValueRange.of', given);
    const bounds = given.map((bound) => checkLong(bound, 'ValueRange.of', 'a bound'));
    refuseIf(
      given.length === 2 && bounds[0] > bounds[1],
      'Minimum value must be less than maximum value',
    );
    if (given.length < 4) bounds.unshift(bounds[0]);
    const [min, largestMin, smallestMax, max = smallestMax] = bounds;
    refuseIf(
      given.length === 3 && min > smallestMax,
      'Minimum value must be less than smallest maximum value',
    );
    refuseIf(min > largestMin, 'Smallest minimum value must be less than largest minimum value');
    refuseIf(smallestMax > max, 'Smallest maximum value must be less than largest maximum value');
    refuseIf(largestMin > max, 'Largest minimum value must be less than largest maximum value');
    refuseIf(min > smallestMax, 'Smallest minimum value must be less than smallest maximum value');
    return new ExactRange([min, largestMin, smallestMax, max]);
  },
});
