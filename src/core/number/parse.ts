/** Reads numbers as `DecimalFormat` does. */
import { INT_MAX, INT_MIN, type Int64, LONG_MAX, LONG_MIN, longToInt, toInt64 } from '../integers';
import { present } from './affix';
import { makeDigits } from './digits';
import { type NumberStyle, separators } from './style';

export interface ParsedNumber {
  /** Null if there is no number. */
  readonly value: Int64 | null;
  /** Whether the JVM's result is a `Double` rather than a `Long`. */
  readonly isDouble?: boolean;
  /** The index after the number, or of the error. */
  readonly end: number;
}

/** The digits between the affixes. */
interface Body {
  /** Leading zeros and all; null for infinity. */
  readonly digits: string | null;
  /** How many of the digits, scaled by the exponent, are before the point. */
  readonly point: number;
  readonly end: number;
  /** Where an integer-only parse found a fraction that it then passed over. */
  readonly integerEnd?: number;
}

/** `Number.intValue()` of a result that has a value. */
export function intValue({ value, isDouble }: ParsedNumber): number {
  if (!isDouble) return longToInt(value ?? 0);
  return Math.max(INT_MIN, Math.min(INT_MAX, Number(value))) | 0;
}

/** `Character.digit(char, 10)`. Each script's digits start at a code that ends in hex 0 or 6. */
export function decimalDigit(char: string): number {
  const code = char.charCodeAt(0);
  if (code < 128) return code >= 48 && code <= 57 ? code - 48 : -1;
  if (!/\p{Nd}/u.test(char)) return -1;
  return (code & 15) - (/\p{Nd}/u.test(String.fromCharCode(code & ~15)) ? 0 : 6);
}

/** Java's `regionMatches`: nothing, not even the empty text, matches outside the string. */
export function matchesAt(text: string, at: number, part: string | null): boolean {
  return at + present(part).length <= text.length && at >= 0 && text.startsWith(part as string, at);
}

export function parseNumber(style: NumberStyle, text: string, start: number): ParsedNumber {
  const { nan } = style.symbols;
  if (matchesAt(text, start, present(nan))) {
    return { value: NaN, isDouble: true, end: start + present(nan).length };
  }
  const prefixes = [style.positivePrefix, style.negativePrefix].map(({ text }) => present(text));
  const prefixLengths = longestOf(prefixes.map((p) => (matchesAt(text, start, p) ? p.length : -1)));
  const bodyStart = start + Math.max(...prefixLengths);
  if (bodyStart < start) return { value: null, end: start };

  const body = readBody(style, text, bodyStart, false);
  if (body === null) return { value: null, end: start };

  const [positive, negative] = longestOf(
    [style.positiveSuffix, style.negativeSuffix].map(({ text: suffix }, side) => {
      if (prefixLengths[side] < 0 || !matchesAt(text, body.end, present(suffix))) return -1;
      const { length } = present(suffix);
      return style.strict && body.end + length < text.length ? -1 : length;
    }),
  );
  if (positive < 0 === negative < 0) return { value: null, end: body.end };
  const end = body.integerEnd ?? body.end + Math.max(positive, negative);
  if (end === start) return { value: null, end };
  return { ...valueOf(style, body, negative >= 0), end };
}

/** Of two matches, by length or -1, the shorter one is dropped. */
function longestOf(lengths: number[]): number[] {
  return lengths.map((length) => (length < Math.max(...lengths) ? -1 : length));
}

/** Null if there are no digits. */
function readBody(
  style: NumberStyle,
  text: string,
  start: number,
  inExponent: boolean,
): Body | null {
  const { symbols, strict, groupingUsed, groupingSize } = style;
  if (!inExponent && matchesAt(text, start, symbols.infinity)) {
    return { digits: null, point: 0, end: start + present(symbols.infinity).length };
  }
  const [grouping, decimal] = separators(style);
  const zero = symbols.zeroDigit.charCodeAt(0);
  const checksGroups = strict && groupingUsed;
  let digits = '';
  let point = -1;
  let integerEnd: number | undefined;
  let lastSeparator = start - 1;
  let pendingSeparator = -1;
  let exponent: [value: bigint, end: number] | null = null;
  let at = start;
  // Strict parsing only stops at a fault, and fails if no suffix is there. If one is, the digits
  // are taken as they stand, which without a point is as a fraction.
  const stopAt = (end: number): Body => ({
    digits,
    point: point < 0 ? digits.search(/[^0]|$/) : point,
    end,
  });
  // A bad group is reported where it should have ended, which with no separator is taken to be 1.
  const stopInGroup = (end: number): Body =>
    stopAt(Math.min(end, lastSeparator < start ? 1 : lastSeparator + groupingSize + 1));
  const digitAt = (index: number): number => {
    const digit = text.charCodeAt(index) - zero;
    return digit >= 0 && digit <= 9 ? digit : decimalDigit(text.charAt(index));
  };
  const isBadGroup = (): boolean =>
    checksGroups && lastSeparator >= start && at - lastSeparator - 1 !== groupingSize;
  for (; at < text.length; at++) {
    const char = text[at];
    const digit = digitAt(at);
    if (digit >= 0) {
      if (checksGroups && point < 0 && at - lastSeparator > groupingSize) {
        if (inExponent) break;
        // In a later group the JVM has by now taken the whole run of digits.
        for (let next = at; lastSeparator >= start && digitAt(next) >= 0; next++)
          digits += digitAt(next);
        return stopAt(at);
      }
      digits += digit;
      pendingSeparator = -1;
    } else if (!inExponent && char === decimal) {
      if (isBadGroup()) return stopInGroup(at);
      if (point >= 0) break;
      if (style.parseIntegerOnly) {
        if (!symbols.profile.switches.integerParseReadsPastFraction || at === start) break;
        integerEnd = at;
      }
      point = digits.length;
    } else if (!inExponent && char === grouping && groupingUsed) {
      if (strict && at === start) return stopAt(at);
      if (strict && (point >= 0 || isBadGroup())) return stopInGroup(at);
      if (point >= 0) break;
      lastSeparator = pendingSeparator = at;
    } else {
      if (!inExponent && matchesAt(text, at, symbols.exponent)) {
        exponent = readExponent(style, text, at + symbols.exponent.length);
      }
      break;
    }
  }
  if (exponent !== null) at = exponent[1];
  if (point < 0 && isBadGroup()) return stopInGroup(at - 1);
  if (digits === '') return null;
  // A grouping separator with no digit after it is not part of the number.
  const end = pendingSeparator < 0 ? at : pendingSeparator;
  if (integerEnd !== undefined) return { digits: digits.slice(0, point), point, end, integerEnd };
  if (point < 0) point = digits.length;
  return { digits, point: shiftPoint(style, digits, point, exponent?.[0] ?? 0n), end };
}

function readExponent(style: NumberStyle, text: string, start: number): [bigint, number] | null {
  const { minusText, profile } = style.symbols;
  const negative = matchesAt(text, start, minusText);
  const first = negative ? start + minusText.length : start;
  // Groups of no digits stop strict parsing at once, but by then it has taken the minus sign.
  const isStopped = style.strict && style.groupingUsed && style.groupingSize === 0;
  if (negative && isStopped && decimalDigit(text.charAt(first)) >= 0) return [0n, first];
  const body = readBody(style, text, first, true);
  if (!body?.digits) return null;
  const magnitude = BigInt(body.digits.replace(/^0+/, '').slice(0, 20));
  const value = negative ? -magnitude : magnitude;
  const fits = value >= LONG_MIN && value <= LONG_MAX;
  return fits || profile.switches.parsedExponentSaturates ? [value, body.end] : null;
}

function shiftPoint(style: NumberStyle, digits: string, point: number, exponent: bigint): number {
  if (exponent === 0n) return point;
  if (style.symbols.profile.switches.parsedExponentSaturates) return point + Number(exponent);
  // Older JVMs count from the first digit that is not zero, in an int that wraps.
  const zeros = digits.search(/[^0]|$/);
  return ((point - zeros + longToInt(exponent)) | 0) + zeros;
}

function valueOf(style: NumberStyle, body: Body, negative: boolean): Omit<ParsedNumber, 'end'> {
  const { multiplier, parseIntegerOnly } = style;
  if (body.digits === null) {
    const infinity = negative ? -Infinity : Infinity;
    return { value: multiplier < 0 ? -infinity : infinity, isDouble: true };
  }
  const zeros = body.digits.search(/[^0]|$/);
  const { digits, point } = makeDigits(body.digits.slice(zeros), body.point - zeros);
  const sign = negative ? '-' : '';
  if (multiplier === 0)
    return { value: digits === '' ? NaN : negative ? -Infinity : Infinity, isDouble: true };

  const isWhole = digits.length <= point && point < 20;
  const whole = isWhole ? BigInt(sign + digits.padEnd(Math.max(point, 1), '0')) : null;
  const isMinusZero = negative && digits === '' && !parseIntegerOnly;
  const isLong = whole !== null && whole >= LONG_MIN && whole <= LONG_MAX && !isMinusZero;
  if (isLong && whole % BigInt(multiplier) === 0n) {
    return { value: toInt64(whole / BigInt(multiplier)) };
  }
  const double = Number(`${sign}0.${digits}e${Math.max(-999, Math.min(999, point))}`) / multiplier;
  // After dividing, a double that is whole becomes a long again, and any does if only those count.
  const isWholeAgain =
    Number.isInteger(double) && Math.abs(double) <= 2 ** 63 && !Object.is(double, -0);
  if (multiplier === 1 || !(isWholeAgain || parseIntegerOnly))
    return { value: double, isDouble: true };
  const truncated = Math.max(Math.trunc(double), -(2 ** 63)) || 0;
  return { value: truncated >= 2 ** 63 ? LONG_MAX : toInt64(BigInt(truncated)) };
}
