/** Whole numbers in a locale's ten digits. */
import type { Int64 } from '../integers';
import { checkLimit } from '../limits';
import { digitAt } from './characters';

export interface ParsedNumber<Value = number> {
  readonly value: Value;
  readonly end: number;
}

export const ASCII_DIGITS: readonly string[] = /* @__PURE__ */ Array.from('0123456789');

export function inDigits(text: string, digits: readonly string[]): string {
  return digits[0] === '0' ? text : text.replace(/\d/g, (digit) => digits[Number(digit)]);
}

/** With zeros in front up to `least` digits, and without the digits beyond the last `most`. */
export function paddedDigits(
  size: Int64,
  least: number,
  most: number,
  digits: readonly string[],
): string {
  let text = String(size);
  if (text.length > most) text = text.slice(text.length - most);
  if (text.length < least) {
    checkLimit('formatWidth', least);
    text = text.padStart(least, '0');
  }
  return inDigits(text, digits);
}

/** Past this, ICU leaves the remaining digits unread. */
const LAST_READABLE = 922_337_203_685_477_579n;

/** Reads `digits`, and those of any other script. */
export function readDigits(
  text: string,
  start: number,
  digits: readonly string[],
): ParsedNumber<Int64> | undefined {
  let end = start;
  let small = 0;
  let large: bigint | undefined;
  for (; end < text.length && (large === undefined || large < LAST_READABLE); end++) {
    const code = text.charCodeAt(end) - 48;
    const digit = code < 80 ? code : (digitAt(text[end], 0, digits)?.value ?? -1);
    if (digit < 0 || digit > 9) break;
    if (end - start < 15) small = small * 10 + digit;
    else large = (large ?? BigInt(small)) * 10n + BigInt(digit);
  }
  return end === start ? undefined : { value: large ?? small, end };
}
