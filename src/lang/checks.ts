/**
 * Run-time stand-ins for javac. What it would have rejected is a `TypeError`; `null`, which it
 * accepts for any object, is a `NullPointerException`. `method` reads like `Calendar.set`.
 */
import { NullPointerException } from '../core/exceptions';
import { type Int64, LONG_MAX, LONG_MIN, toInt64 } from '../core/integers';

// By prototype, because a constructor type would rule out protected and private constructors.
type ClassOf<T> = { readonly prototype: T };

export function checkInt(value: unknown, method: string, argument: string): number {
  if (typeof value === 'number' && (value | 0) === value) return value | 0;
  throw argumentError(value, method, argument, 'an int');
}

/** A second argument. In `ids.map(f)`, the port of a method reference, it is only the index. */
export function optionalInt(
  rest: readonly unknown[],
  fallback: number,
  method: string,
  argument: string,
): number {
  if (Array.isArray(rest[1])) return fallback;
  if (rest.length > 1) throw new TypeError(`${method}: no overload takes more than two arguments.`);
  return rest[0] === undefined ? fallback : checkInt(rest[0], method, argument);
}

export function checkLong(value: unknown, method: string, argument: string): Int64 {
  if (Number.isSafeInteger(value)) return (value as number) + 0;
  // Long.MAX_VALUE rounds up to 2^63 as a number.
  if (value === 2 ** 63) return LONG_MAX;
  if (typeof value === 'bigint' || Number.isInteger(value)) {
    const exact = BigInt(value as number | bigint);
    if (exact >= LONG_MIN && exact <= LONG_MAX) return toInt64(exact);
  }
  throw argumentError(value, method, argument, 'a long');
}

export function checkBoolean(value: unknown, method: string, argument: string): boolean {
  if (typeof value === 'boolean') return value;
  throw argumentError(value, method, argument, 'a boolean');
}

export function checkString(value: unknown, method: string, argument: string): string {
  if (typeof value === 'string') return value;
  throw referenceError(value, method, argument, 'a String');
}

/** `expected` names the class for the message, such as `a TimeZone`. */
export function checkInstance<T>(
  value: unknown,
  type: ClassOf<T>,
  expected: string,
  method: string,
  argument: string,
): T {
  if (value instanceof (type as unknown as new () => unknown)) return value as T;
  throw referenceError(value, method, argument, expected);
}

/** The error for a call that fits none of a method's overloads. */
export function overloadError(method: string, args: ArrayLike<unknown>): TypeError {
  const given = Array.from(args, describe).join(', ');
  return new TypeError(
    `${method}: no overload takes (${given}). Check the arguments' number and order.`,
  );
}

/** The error for a bad argument where Java takes an object. */
export function referenceError(
  value: unknown,
  method: string,
  argument: string,
  expected: string,
): Error {
  return value === null
    ? new NullPointerException()
    : argumentError(value, method, argument, expected);
}

export function argumentError(
  value: unknown,
  method: string,
  argument: string,
  expected: string,
): TypeError {
  const cause = likelyCause(value, expected);
  return new TypeError(
    `${method}: ${argument} must be ${expected}, not ${describe(value)}. ${cause}`,
  );
}

function describe(value: unknown): string {
  if (typeof value === 'string') return `the string ${JSON.stringify(value.slice(0, 60))}`;
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  return `an instance of ${value.constructor?.name ?? 'Object'}`;
}

function likelyCause(value: unknown, expected: string): string {
  const wantsInteger = expected === 'an int' || expected === 'a long';
  if (value === undefined) return 'An argument is missing, or a constant is misspelled.';
  if (typeof value === 'function') return 'A call may be missing its parentheses.';
  if (Number.isNaN(value)) return 'A failed parse or arithmetic on undefined gives NaN.';
  if (wantsInteger) {
    if (typeof value === 'string') return 'Parse the text first; + joins strings.';
    if (typeof value === 'bigint' && expected === 'an int') return 'Convert it with Number().';
    if (typeof value === 'bigint' || Number.isInteger(value)) {
      return 'It is out of range: Java would have needed a cast, or would have wrapped.';
    }
    if (typeof value === 'number') return "Java's / truncates integers; use Math.trunc(a / b).";
  }
  if (typeof value === 'string' && expected === 'a TimeZone')
    return 'Use TimeZone.getTimeZone(id).';
  if (typeof value === 'string' && expected === 'a Locale')
    return 'Use Locale.forLanguageTag(tag).';
  if (typeof value === 'number' && expected === 'a Date') return 'Use new Date(millis).';
  return "Check the arguments' order, and where the class was imported from.";
}
