/** The numeric conversions of `String.format`, before padding with spaces. */
import type { Int64 } from '../integers';
import { digitRun, type Digits, localizeDigits, roundDigits } from '../number/digits';
import { binaryParts } from '../number/double-digits';
import { textDigits } from '../number/double-text';
import type { Specifier } from './specifiers';

/** What a locale changes in a number. */
export interface Numerals {
  readonly zeroDigit: string;
  readonly decimal: string;
  readonly grouping: string;
  /** Zero for no grouping. */
  readonly groupingSize: number;
}

export const PLAIN_NUMERALS: Numerals = {
  zeroDigit: '0',
  decimal: '.',
  grouping: ',',
  groupingSize: 3,
};

export function decimalText(specifier: Specifier, value: Int64, numerals: Numerals): string {
  const digits = grouped(specifier, String(value < 0 ? -value : value), numerals);
  return signed(specifier, value < 0, '', digits, numerals.zeroDigit);
}

/** `%o` and `%x`: two's complement in `bits`, or with a sign for a `BigInteger`. */
export function radixText(specifier: Specifier, value: Int64, bits: number | null): string {
  const isHex = specifier.conversion === 'x';
  const shown = bits === null ? BigInt(value) : BigInt.asUintN(bits, BigInt(value));
  const digits = (shown < 0 ? -shown : shown).toString(isHex ? 16 : 8);
  const prefix = specifier.flags.includes('#') ? (isHex ? '0x' : '0') : '';
  return signed(specifier, shown < 0, prefix, digits, '0');
}

export function floatingText(
  specifier: Specifier,
  value: number,
  numerals: Numerals,
  shortestDigits: boolean,
): string {
  if (Number.isNaN(value)) return 'NaN';
  const negative = value < 0 || Object.is(value, -0);
  if (!Number.isFinite(value))
    return signed({ ...specifier, width: null }, negative, '', 'Infinity', '');
  if (specifier.conversion === 'a') return hexText(specifier, value, negative);
  const body = decimalBody(specifier, textDigits(value, shortestDigits), numerals);
  return signed(specifier, negative, '', body, numerals.zeroDigit);
}

/** The digits of `Double.toString` are rounded, so 0.15 gives 0.2 although it is a little less. */
function decimalBody(specifier: Specifier, exact: Digits, numerals: Numerals): string {
  const { conversion, flags } = specifier;
  const precision = specifier.precision ?? 6;
  const keep =
    conversion === 'g' ? precision || 1 : precision + (conversion === 'e' ? 1 : exact.point);
  const value = roundDigits(exact, keep, 'HALF_UP', false);
  const exponent = value.digits === '' ? 0 : value.point - 1;
  const fraction = (start: number, count: number): string =>
    count > 0 || flags.includes('#')
      ? numerals.decimal + localizeDigits(digitRun(value, start, count), numerals.zeroDigit)
      : '';
  if (conversion === 'f' || (conversion === 'g' && exponent >= -4 && exponent < keep)) {
    const integer = grouped(specifier, digitRun(value, 0, value.point) || '0', numerals);
    return integer + fraction(value.point, conversion === 'f' ? precision : keep - 1 - exponent);
  }
  const power = `e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
  const localized = (text: string): string => localizeDigits(text, numerals.zeroDigit);
  return localized(digitRun(value, 0, 1)) + fraction(1, keep - 1) + localized(power);
}

function hexText(specifier: Specifier, value: number, negative: boolean): string {
  const places = specifier.precision === null ? null : specifier.precision || 1;
  let [significand, exponent] = binaryParts(value);
  if (value !== 0 && places !== null && places < 13) {
    // Rounding, which is half to even, also normalizes a subnormal number.
    const shift = 53 - significand.toString(2).length;
    const unit = 1n << BigInt(52 - 4 * places);
    significand <<= BigInt(shift);
    exponent -= shift;
    significand += unit / 2n - 1n + ((significand / unit) & 1n);
    significand -= significand % unit;
    if (significand === 2n ** 53n) [significand, exponent] = [2n ** 52n, exponent + 1];
  }
  const hex = significand.toString(16).padStart(14, '0');
  const fraction = hex.slice(1).replace(/0+$/, '') || '0';
  const text = (digits: string): string => `${hex[0]}.${digits}p${value === 0 ? 0 : exponent + 52}`;
  const padded = text(fraction.padEnd(places ?? 0, '0'));
  // The JVM works out the leading zeros before it adds the trailing ones.
  const width = specifier.width && specifier.width + padded.length - text(fraction).length;
  return signed({ ...specifier, width }, negative, '0x', padded, '0');
}

function grouped({ flags }: Specifier, digits: string, numerals: Numerals): string {
  const localized = localizeDigits(digits, numerals.zeroDigit);
  const size = flags.includes(',') ? numerals.groupingSize : 0;
  if (size === 0) return localized;
  let at = digits.length % size || size;
  let text = localized.slice(0, at);
  for (; at < digits.length; at += size) text += numerals.grouping + localized.slice(at, at + size);
  return text;
}

/** Adds the sign, and with the `0` flag zeros between `prefix` and `body`. */
function signed(
  { flags, width }: Specifier,
  negative: boolean,
  prefix: string,
  body: string,
  zero: string,
): string {
  const bracketed = negative && flags.includes('(');
  const sign = negative ? (bracketed ? '(' : '-') : (/[+ ]/.exec(flags)?.[0] ?? '');
  const tail = bracketed ? `${body})` : body;
  const room = flags.includes('0') ? (width ?? 0) - sign.length - prefix.length : 0;
  return sign + prefix + tail.padStart(room, zero);
}
