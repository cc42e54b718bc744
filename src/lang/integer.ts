import { parseInteger } from '../core/integer-text';
import { compareLong } from '../core/integers';
import { checkInt, checkString, optionalInt } from './checks';

/** The limits of `int`, and the static methods that date code uses. Values are plain numbers. */
export const Integer = {
  /** -2^31. */
  MIN_VALUE: -2_147_483_648,
  /** 2^31 - 1. */
  MAX_VALUE: 2_147_483_647,

  /** Reads all of `text`, or throws `NumberFormatException`. */
  parseInt(text: string, ...rest: [radix?: number]): number {
    if (text !== null) checkString(text, 'Integer.parseInt', 'text');
    return Number(parseInteger(text, optionalInt(rest, 10, 'Integer.parseInt', 'radix'), 32));
  },

  /** The number itself, or the one that a text spells. */
  valueOf(value: number | string, ...rest: [radix?: number]): number {
    if (typeof value === 'string' || value === null) return Integer.parseInt(value, ...rest);
    return checkInt(value, 'Integer.valueOf', 'value');
  },

  /** The digits of `value`; decimal ones if `radix` is not from 2 to 36. */
  toString(value: number, ...rest: [radix?: number]): string {
    const radix = optionalInt(rest, 10, 'Integer.toString', 'radix');
    return checkInt(value, 'Integer.toString', 'value').toString(
      radix >= 2 && radix <= 36 ? radix : 10,
    );
  },

  /** -1, 0 or 1 as `x` is less than, equal to or greater than `y`. */
  compare(x: number, y: number): number {
    return compareLong(checkInt(x, 'Integer.compare', 'x'), checkInt(y, 'Integer.compare', 'y'));
  },

  /** -1, 0 or 1, by the sign of `value`. */
  signum(value: number): number {
    return compareLong(checkInt(value, 'Integer.signum', 'value'), 0);
  },
} as const;
