import { parseInteger } from '../core/integer-text';
import { compareLong } from '../core/integers';
import { checkInt, checkString } from './checks';

/** The limits of `int`, and the static methods that date code uses. Values are plain numbers. */
export const Integer = {
  /** -2^31. */
  MIN_VALUE: -2_147_483_648,
  /** 2^31 - 1. */
  MAX_VALUE: 2_147_483_647,

  /** Reads all of `text`, or throws `NumberFormatException`. */
  parseInt(text: string, radix: number = 10): number {
    if (text !== null) checkString(text, 'Integer.parseInt', 'text');
    return Number(parseInteger(text, checkInt(radix, 'Integer.parseInt', 'radix'), 32));
  },

  /** The number itself, or the one that a text spells. */
  valueOf(value: number | string, radix: number = 10): number {
    if (typeof value === 'string' || value === null) return Integer.parseInt(value, radix);
    return checkInt(value, 'Integer.valueOf', 'value');
  },

  /** The digits of `value`; decimal ones if `radix` is not from 2 to 36. */
  toString(value: number, radix: number = 10): string {
    checkInt(radix, 'Integer.toString', 'radix');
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
