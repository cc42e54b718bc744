/** Numbers as decimal digits, and rounding on those digits. */
import { ArithmeticException } from '../exceptions';

/** The magnitude 0.`digits` × 10^`point`. No leading or trailing zeros; zero has no digits. */
export interface Digits {
  readonly digits: string;
  readonly point: number;
}

export type Rounding =
  'UP' | 'DOWN' | 'CEILING' | 'FLOOR' | 'HALF_UP' | 'HALF_DOWN' | 'HALF_EVEN' | 'UNNECESSARY';

export const ZERO: Digits = { digits: '', point: 0 };

/** Drops the trailing zeros. */
export function makeDigits(digits: string, point: number): Digits {
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return end === 0 ? ZERO : { digits: digits.slice(0, end), point };
}

export function integerDigits(value: number | bigint): Digits {
  const text = String(value < 0 ? -value : value);
  return makeDigits(text, text.length);
}

/** The fewest digits that identify a finite double. */
export function shortestDigits(value: number): Digits {
  const [mantissa, exponent] = Math.abs(value).toExponential().split('e');
  return makeDigits(mantissa.replace('.', ''), Number(exponent) + 1);
}

/** The first `keep` digits, plus one in the last place if `up`. `keep` may be negative. */
function cutDigits({ digits, point }: Digits, keep: number, up: boolean): Digits {
  if (!up) return makeDigits(digits.slice(0, Math.max(keep, 0)), point);
  if (keep <= 0) return { digits: '1', point: point - keep + 1 };
  let last = keep - 1;
  while (digits[last] === '9') last--;
  if (last < 0) return { digits: '1', point: point + 1 };
  return { digits: digits.slice(0, last) + (Number(digits[last]) + 1), point };
}

/**
 * Rounds to `keep` digits. Where the digits end in an exact half, `excess` gives the sign of what
 * the true value has over them.
 */
export function roundDigits(
  value: Digits,
  keep: number,
  rounding: Rounding,
  negative: boolean,
  excess?: () => number,
): Digits {
  const { digits } = value;
  if (keep >= digits.length || digits === '') return value;
  if (rounding === 'UNNECESSARY') {
    throw new ArithmeticException(
      'Rounding needed with the rounding mode being set to RoundingMode.UNNECESSARY',
    );
  }
  if (!rounding.startsWith('HALF')) {
    return cutDigits(
      value,
      keep,
      rounding === 'UP' || rounding === (negative ? 'FLOOR' : 'CEILING'),
    );
  }
  let overHalf = keep < 0 ? -1 : Number(digits[keep]) - 5;
  if (overHalf === 0) overHalf = keep + 1 < digits.length ? 1 : (excess?.() ?? 0);
  if (overHalf !== 0) return cutDigits(value, keep, overHalf > 0);
  const odd = Number(digits[keep - 1]) % 2 === 1;
  return cutDigits(value, keep, rounding === 'HALF_UP' || (rounding === 'HALF_EVEN' && odd));
}

/** `count` digits from position `start`, with zeros wherever the number has none. */
export function digitRun({ digits }: Digits, start: number, count: number): string {
  if (count <= 0) return '';
  const leading = '0'.repeat(Math.min(Math.max(-start, 0), count));
  return (leading + digits.slice(Math.max(start, 0), Math.max(start + count, 0))).padEnd(
    count,
    '0',
  );
}

/** Rewrites ASCII digits in the script whose zero is given. */
export function localizeDigits(text: string, zeroDigit: string): string {
  if (zeroDigit === '0') return text;
  const zero = zeroDigit.charCodeAt(0);
  return text.replace(/\d/g, (digit) => String.fromCharCode(zero + Number(digit)));
}
