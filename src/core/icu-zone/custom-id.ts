/** IDs such as `GMT+5:30`. ICU reads their numbers with a lenient number parser. */

export interface CustomZone {
  readonly id: string;
  readonly offset: number;
}

const DIGIT = /\p{Nd}/u;
/** Blanks around a sign, digits that one kind of separator may group in twos or more, an exponent. */
const NUMBER =
  /^[\t\p{Zs}]*([+-]?)[\t\p{Zs}]*(\p{Nd}+|\p{Nd}*([ ,'])(?:\3*\p{Nd}{2,})+)(?:[eE]([+-]?)(\p{Nd}+))?$/u;

/** Unicode keeps each set of digits together, in order from 0. */
function valueOfDigits(digits: string): number {
  let value = 0;
  for (const digit of digits) {
    const code = digit.codePointAt(0) as number;
    let first = code;
    while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
    value = value * 10 + ((code - first) % 10);
  }
  return value;
}

function readNumber(text: string): number {
  if (text === 'NaN') return 0;
  const match = NUMBER.exec(text);
  if (match === null) return NaN;
  const [, sign, digits, , exponentSign = '', exponent = ''] = match;
  const value = BigInt(valueOfDigits(digits.replace(/\P{Nd}/gu, '')));
  const scale = 10n ** BigInt(valueOfDigits(exponent));
  const scaled = exponentSign === '-' ? value / scale : value * scale;
  return Number(BigInt.asIntN(32, sign === '-' ? -scaled : scaled));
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
