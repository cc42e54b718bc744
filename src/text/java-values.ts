/** JavaScript values as the Java objects that they stand for in a message or a format string. */
import { ClassCastException, StringIndexOutOfBoundsException } from '../core/exceptions';
import { hashLong, hashString, type Int64, LONG_MAX, LONG_MIN, toInt64 } from '../core/integers';
import { checkLimit } from '../core/limits';
import { argumentError, checkLong } from '../lang/checks';
import { Double } from '../lang/double';
import { type JavaNumber, integerOf, isJavaNumber } from '../lang/numbers';
import { identityHashCode, javaClassName } from '../lang/objects';
import { currentProfile } from '../profile/profile';
import { checkDate, isDate } from '../util/date';

/** Varargs: a lone array or null is the whole list, as it is in Java. */
export function spreadArguments(args: readonly unknown[]): readonly unknown[] | null {
  return args.length === 1 && (args[0] === null || Array.isArray(args[0])) ? args[0] : args;
}

/** The argument at `index`, which Java could not have left undefined. */
export function argumentAt(args: readonly unknown[], index: number, method: string): unknown {
  if (args[index] !== undefined) return args[index];
  throw argumentError(undefined, method, `argument ${index}`, 'a value or null');
}

/** 32 for an `Integer`, 64 for a `Long` (any bigint that fits), and null for a `BigInteger`. */
export function integerBits(value: Int64): 32 | 64 | null {
  if (typeof value === 'number' && (value | 0) === value) return 32;
  return value >= LONG_MIN && value <= LONG_MAX ? 64 : null;
}

/** `value.getClass().getName()`. */
export function javaTypeName(value: unknown): string {
  if (typeof value === 'string') return 'java.lang.String';
  if (typeof value === 'boolean') return 'java.lang.Boolean';
  if (isJavaNumber(value)) {
    const integer = integerOf(value);
    if (integer === null) return 'java.lang.Double';
    const bits = integerBits(integer);
    if (bits === null) return 'java.math.BigInteger';
    return bits === 32 ? 'java.lang.Integer' : 'java.lang.Long';
  }
  if (Array.isArray(value)) return 'java.util.ArrayList';
  if (isDate(value)) return javaClassName(checkDate(value, 'getClass', 'date'));
  return Object(value).constructor === undefined
    ? 'java.lang.Object'
    : javaClassName(Object(value));
}

/** `String.valueOf(value)`. Arrays and sets are written as Java's collections are. */
export function javaText(value: unknown, depth: number = 0): string {
  if (typeof value === 'string') return value;
  if (isJavaNumber(value)) return String(integerOf(value) ?? Double.valueOf(Number(value)));
  if (isDate(value)) return checkDate(value, 'toString', 'date').toString();
  checkLimit('messageNesting', depth);
  const text = (item: unknown): string => javaText(item, depth + 1);
  if (Array.isArray(value) || value instanceof Set)
    return `[${Array.from(value, text).join(', ')}]`;
  if (value instanceof Map) {
    return `{${Array.from(value, (entry) => entry.map(text).join('=')).join(', ')}}`;
  }
  return String(typeof value === 'object' && value !== null ? value.toString() : value);
}

/** `value.hashCode()`. */
export function javaHash(value: unknown): number {
  if (typeof value === 'string') return hashString(value);
  if (typeof value === 'boolean') return value ? 1231 : 1237;
  if (isJavaNumber(value)) {
    const integer = integerOf(value);
    if (integer === null) return Double.valueOf(Number(value)).hashCode();
    return integerBits(integer) === 32 ? Number(integer) : hashLong(toInt64(BigInt(integer)));
  }
  const object: { hashCode?(): number } = isDate(value)
    ? checkDate(value, 'hashCode', 'date')
    : Object(value);
  return object.hashCode?.() ?? identityHashCode(object);
}

/** Java's `format(Object)` compiles with anything, and then casts it to an array. */
export function argumentList(args: unknown, method: string): readonly unknown[] | null {
  if (args === null || Array.isArray(args)) return args;
  if (args === undefined) throw argumentError(args, method, 'args', 'an array');
  const types = [javaTypeName(args), '[Ljava.lang.Object;'];
  const where = `${types.join(' and ')} are in module java.base of loader 'bootstrap'`;
  throw new ClassCastException(`class ${types.join(' cannot be cast to class ')} (${where})`);
}

/** Java's `String.substring`, which throws for a range that is outside the text. */
export function substring(text: string, start: number, end: number): string {
  const { length } = text;
  if (start >= 0 && start <= end && end <= length) return text.slice(start, end);
  throw new StringIndexOutOfBoundsException(
    currentProfile().switches.stringIndexErrorsAreUniform
      ? `Range [${start}, ${end}) out of bounds for length ${length}`
      : `begin ${start}, end ${end}, length ${length}`,
  );
}

/** Where Java needs an integer, also -0 from ported arithmetic and a `long` past 2^53 are one. */
export function neededInteger(value: JavaNumber): Int64 | null {
  const isWhole = typeof value === 'number' && Number.isInteger(value) && Math.abs(value) < 2 ** 63;
  return isWhole ? checkLong(value, 'String.format', 'argument') : integerOf(value);
}
