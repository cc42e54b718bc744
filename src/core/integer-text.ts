/** Reading integers as `Integer.parseInt` and `Long.parseLong` do. */
import { NumberFormatException } from './exceptions';
import { type Int64, toInt64 } from './integers';
import { decimalDigit } from './number/parse';

/** A signed integer of `bits` bits, or the index at which `text` stops being one. */
export function scanInteger(
  text: string,
  radix: number,
  bits: number,
): { value: Int64 } | { errorIndex: number } {
  const negative = text[0] === '-';
  const start = negative || text[0] === '+' ? 1 : 0;
  if (start === text.length) return { errorIndex: start };
  const limit = 2n ** BigInt(bits - 1) - (negative ? 0n : 1n);
  let size = 0n;
  for (let index = start; index < text.length; index++) {
    const digit = digitOrLetterValue(text[index]);
    size = size * BigInt(radix) + BigInt(digit);
    if (digit < 0 || digit >= radix || size > limit) return { errorIndex: index };
  }
  return { value: toInt64(negative ? -size : size) };
}

export function parseInteger(text: string | null, radix: number, bits: number): Int64 {
  if (text === null) throw new NumberFormatException('Cannot parse null string');
  if (radix < 2) throw new NumberFormatException(`radix ${radix} less than Character.MIN_RADIX`);
  if (radix > 36)
    throw new NumberFormatException(`radix ${radix} greater than Character.MAX_RADIX`);
  const result = scanInteger(text, radix, bits);
  if ('value' in result) return result.value;
  throw new NumberFormatException(
    `For input string: "${text}"${radix === 10 ? '' : ` under radix ${radix}`}`,
  );
}

/** Java also takes the full-width Latin letters. */
function digitOrLetterValue(char: string): number {
  return /[a-zA-Zａ-ｚＡ-Ｚ]/.test(char) ? (char.charCodeAt(0) & 31) + 9 : decimalDigit(char);
}
