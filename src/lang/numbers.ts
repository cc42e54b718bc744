/** Which Java number a JavaScript value stands for. */
import { type Int64, LONG_MAX, LONG_MIN } from '../core/integers';
import { argumentError } from './checks';

/** The part of `Double` that formats need, so that a bundle can do without the rest. */
export class BoxedDouble {
  private readonly value: number;

  protected constructor(value: number) {
    this.value = value;
  }

  /** The plain number. */
  doubleValue(): number {
    return this.value;
  }
}

/** A Java number: a safe integer or a bigint is a `long`, and any other number a `double`. */
export type JavaNumber = number | bigint | BoxedDouble;

export function isJavaNumber(value: unknown): value is JavaNumber {
  return typeof value === 'number' || typeof value === 'bigint' || value instanceof BoxedDouble;
}

/** The integer that `value` stands for, or null if it is a double. */
export function integerOf(value: JavaNumber): Int64 | null {
  if (typeof value === 'bigint') return value;
  if (Number.isSafeInteger(value)) return Object.is(value, -0) ? null : (value as number);
  // Long.MAX_VALUE and Long.MIN_VALUE are numbers.
  return value === 2 ** 63 ? LONG_MAX : value === -(2 ** 63) ? LONG_MIN : null;
}

/** Widens a `long`, as Java would. */
export function checkDouble(value: unknown, method: string, argument: string): number {
  if (!isJavaNumber(value)) throw argumentError(value, method, argument, 'a double');
  return value instanceof BoxedDouble ? value.doubleValue() : Number(value);
}
