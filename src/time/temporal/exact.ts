/** `long` arithmetic that refuses to overflow, as java.time's does. */
import { ArithmeticException } from '../../core/exceptions';
import {
  INT_MAX,
  INT_MIN,
  type Int64,
  LONG_MAX,
  LONG_MIN,
  floorDiv,
  floorMod,
  toInt64,
} from '../../core/integers';

export function exactLong(value: bigint): Int64 {
  if (value < LONG_MIN || value > LONG_MAX) throw new ArithmeticException('long overflow');
  return toInt64(value);
}

export function exactInt(value: Int64): number {
  if (value < INT_MIN || value > INT_MAX) throw new ArithmeticException('integer overflow');
  return Number(value) + 0;
}

export function addExact(a: Int64, b: Int64): Int64 {
  if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a + b)) return a + b;
  return exactLong(BigInt(a) + BigInt(b));
}

export function subtractExact(a: Int64, b: Int64): Int64 {
  return exactLong(BigInt(a) - BigInt(b));
}

export function multiplyExact(a: Int64, b: Int64): Int64 {
  return exactLong(BigInt(a) * BigInt(b));
}

/** The floored quotient and remainder, for a positive divisor. */
export function divideFloor(value: Int64, divisor: number): [Int64, number] {
  if (typeof value === 'number') return [floorDiv(value, divisor), floorMod(value, divisor)];
  const remainder = floorMod(Number(value % BigInt(divisor)), divisor);
  return [toInt64((value - BigInt(remainder)) / BigInt(divisor)), remainder];
}

/** The quotient and remainder of Java's `/` and `%`. */
export function divideTruncated(value: Int64, divisor: number): [Int64, number] {
  const big = BigInt(value);
  return [toInt64(big / BigInt(divisor)), Number(big % BigInt(divisor))];
}

/** Subtracts by adding, in two steps for the one `long` that has no negation. */
export function subtractBy<T>(start: T, amount: Int64, add: (from: T, amount: Int64) => T): T {
  if (amount === LONG_MIN) return add(add(start, LONG_MAX), 1);
  return add(start, subtractExact(0, amount));
}

export function rotateLeft(value: number, bits: number): number {
  return (value << bits) | (value >>> (32 - bits));
}
