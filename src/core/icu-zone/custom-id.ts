/** IDs such as `GMT+5:30`. ICU reads their numbers with a lenient number parser. */
import { ASCII_DIGITS } from '../icu-format/numerals';
import { parseIcuNumber } from '../icu-number/parse';
import { BLANK_STYLE } from '../icu-number/pattern';
import type { IcuStyle, IcuSymbols } from '../icu-number/style';
import { INT_MAX, INT_MIN } from '../integers';

export interface CustomZone {
  readonly id: string;
  readonly offset: number;
}

const STYLE: IcuStyle = { ...BLANK_STYLE, groupingSize: 3, parseIntegerOnly: true };
const ENGLISH = {
  digits: ASCII_DIGITS,
  decimal: '.',
  group: ',',
  minus: '-',
  plus: '+',
  exponent: 'E',
  infinity: '∞',
  nan: 'NaN',
} as IcuSymbols;

/** The low 32 bits of the number that the whole text spells. */
function readNumber(text: string): number {
  const { value, end } = parseIcuNumber(STYLE, ENGLISH, text, 0);
  if (value === null || end < text.length) return NaN;
  if (Math.abs(value) < 1e15 || Number.isNaN(value)) return value | 0;
  if (text.includes('∞')) return value < 0 ? INT_MIN : INT_MAX;
  // Past the doubles, a number is a power of ten whose low bits are zero.
  if (!Number.isFinite(value)) return 0;
  // Six characters leave room for few digits, so the shortest text of the double is exact.
  const [digits, exponent] = value.toExponential(3).replace('.', '').split('e');
  return Number(BigInt.asIntN(32, BigInt(digits) * 10n ** BigInt(Number(exponent) - 3)));
}

/** Hours, minutes and seconds; NaN where the text is not a number. */
function readParts(text: string): number[] {
  const parts = text.split(':');
  if (parts.length === 1) {
    const value = text.length > 6 ? NaN : readNumber(text);
    if (text.length <= 2) return [value];
    if (text.length <= 4) return [Math.trunc(value / 100), value % 100];
    return [Math.trunc(value / 10_000), Math.trunc(value / 100) % 100, value % 100];
  }
  const fits =
    parts.length <= 3 &&
    parts.every((part, i) => part.length === 2 || (i === 0 && part.length === 1));
  return fits ? parts.map(readNumber) : [NaN];
}

export function parseCustomZone(id: string): CustomZone | null {
  if (!/^gmt[+-]/i.test(id)) return null;
  const [hours, minutes = 0, seconds = 0] = readParts(id.slice(4));
  if (!(hours <= 23 && minutes <= 59 && seconds <= 59)) return null;
  const sign = id[3];
  const two = (value: number): string => (value < 10 ? `0${value}` : `${value}`);
  const clock = `${sign}${two(hours)}:${two(minutes)}${seconds === 0 ? '' : `:${two(seconds)}`}`;
  const millis = ((hours * 60 + minutes) * 60 + seconds) * 1000;
  // An offset of under a minute is kept, but not shown.
  return {
    id: hours === 0 && minutes === 0 ? 'GMT' : `GMT${clock}`,
    offset: (sign === '-' ? -millis : millis) | 0,
  };
}
