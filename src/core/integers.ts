/** Java's integer semantics. No function here returns `-0`. */

export const INT_MIN: number = -0x80000000;
export const INT_MAX: number = 0x7fffffff;
export const LONG_MIN: bigint = -(2n ** 63n);
export const LONG_MAX: bigint = 2n ** 63n - 1n;

/**
 * A Java `long`, held exactly: a `number` when it is a safe integer and a `bigint` only when it is
 * not. Each value has one form, so `===`, `<` and `>` all work, and ordinary dates never allocate.
 */
export type Int64 = number | bigint;

/** Wraps to 64 bits, as Java's `long` arithmetic does. */
export function toInt64(value: bigint): Int64 {
  const wrapped = BigInt.asIntN(64, value);
  const rounded = Number(wrapped);
  return Number.isSafeInteger(rounded) ? rounded : wrapped;
}

export function addLong(a: Int64, b: Int64): Int64 {
  if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a + b)) return a + b;
  return toInt64(BigInt(a) + BigInt(b));
}

export function subtractLong(a: Int64, b: Int64): Int64 {
  if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a - b)) return a - b;
  return toInt64(BigInt(a) - BigInt(b));
}

export function multiplyLong(a: Int64, b: Int64): Int64 {
  if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a * b)) {
    return a * b + 0;
  }
  return toInt64(BigInt(a) * BigInt(b));
}

export function compareLong(a: Int64, b: Int64): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Java's `(int)` cast. */
export function longToInt(value: Int64): number {
  return typeof value === 'number' ? value | 0 : Number(BigInt.asIntN(32, value));
}

/** `Long.hashCode`. */
export function hashLong(value: Int64): number {
  const high = typeof value === 'number' ? Math.floor(value / 2 ** 32) : Number(value >> 32n);
  return longToInt(value) ^ high;
}

/** `String.hashCode`. */
export function hashString(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  return hash;
}

/** Java's `/` on safe integers: rounds toward zero. */
export function truncDiv(dividend: number, divisor: number): number {
  return Math.trunc(dividend / divisor) + 0;
}

/** Java's `%` on safe integers: takes the dividend's sign. */
export function truncMod(dividend: number, divisor: number): number {
  return (dividend % divisor) + 0;
}

export function floorDiv(dividend: number, divisor: number): number {
  return Math.floor(dividend / divisor) + 0;
}

/** For a positive divisor. */
export function floorMod(dividend: number, divisor: number): number {
  const remainder = dividend % divisor;
  return remainder < 0 ? remainder + divisor : remainder + 0;
}
