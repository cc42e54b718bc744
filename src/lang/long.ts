import { parseInteger } from '../core/integer-text';
import { compareLong, hashLong } from '../core/integers';
import { checkLong, checkString, optionalInt } from './checks';

/** The limits of `long`, and the static methods that date code uses. Values are plain numbers. */
export const Long = {
  /** -2^63. */
  MIN_VALUE: -9_223_372_036_854_775_808,
  /** 2^63, the nearest number to 2^63 - 1. The library takes it for that. */
  MAX_VALUE: 9_223_372_036_854_775_808,

  /** Reads all of `text`, or throws `NumberFormatException`. Past 2^53 this rounds. */
  parseLong(text: string, ...rest: [radix?: number]): number {
    return Number(Long.parseLongBigInt(text, ...rest));
  },

  /** The exact form of `parseLong`. */
  parseLongBigInt(text: string, ...rest: [radix?: number]): bigint {
    if (text !== null) checkString(text, 'Long.parseLong', 'text');
    return BigInt(parseInteger(text, optionalInt(rest, 10, 'Long.parseLong', 'radix'), 64));
  },

  /** The number itself, or the one that a text spells. Past 2^53 this rounds. */
  valueOf(value: number | bigint | string, ...rest: [radix?: number]): number {
    if (typeof value === 'string' || value === null) return Long.parseLong(value, ...rest);
    return Number(checkLong(value, 'Long.valueOf', 'value'));
  },

  /** The digits of `value`; decimal ones if `radix` is not from 2 to 36. */
  toString(value: number | bigint, ...rest: [radix?: number]): string {
    const radix = optionalInt(rest, 10, 'Long.toString', 'radix');
    return checkLong(value, 'Long.toString', 'value').toString(
      radix >= 2 && radix <= 36 ? radix : 10,
    );
  },

  /** -1, 0 or 1 as `x` is less than, equal to or greater than `y`. */
  compare(x: number | bigint, y: number | bigint): number {
    return compareLong(checkLong(x, 'Long.compare', 'x'), checkLong(y, 'Long.compare', 'y'));
  },

  /** -1, 0 or 1, by the sign of `value`. */
  signum(value: number | bigint): number {
    return compareLong(checkLong(value, 'Long.signum', 'value'), 0);
  },

  /** The same number as on the JVM. */
  hashCode(value: number | bigint): number {
    return hashLong(checkLong(value, 'Long.hashCode', 'value'));
  },
} as const;
