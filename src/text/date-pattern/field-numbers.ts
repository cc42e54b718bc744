import { BoundedCache } from '../../core/bounded-cache';
import { NullPointerException } from '../../core/exceptions';
import { INT_MAX } from '../../core/integers';
import { formatLong } from '../../core/number/format';
import { decimalDigit, intValue, parseNumber } from '../../core/number/parse';
import { toPattern } from '../../core/number/pattern';
import { DOUBLE_INTEGER_DIGITS, type NumberStyle } from '../../core/number/style';
import { StringBuffer } from '../../lang/string-buffer';
import { DecimalFormat, decimalFormatOf } from '../decimal-format';
import { FieldPosition } from '../field-position';
import type { NumberFormat } from '../number-format';
import { ParsePosition } from '../parse-position';

/** By a script's zero: 0 to 9, and then 00 to 99. */
const digitTables = /* @__PURE__ */ new BoundedCache(64, (zero: string): readonly string[] => {
  const digit = (value: number): string => String.fromCharCode(zero.charCodeAt(0) + value);
  return Array.from({ length: 110 }, (_, i) => (i < 10 ? '' : digit(i / 10 - 1)) + digit(i % 10));
});

const PAIRS = 10;

/** Writes and reads a formatter's numbers. Its `NumberFormat` is made only if someone asks for it. */
export class FieldNumbers {
  #value: number = 0;
  /** The locale's style, which stands in for the number format until that exists. */
  #style: NumberStyle | null;
  #format: NumberFormat | null = null;
  /** The JVM leaves these in the number format, where `equals` sees them. */
  #minDigits: number;
  #maxDigits: number;
  /** The JVM looks the zero up once, and keeps it whatever number format comes later. */
  #digits: readonly string[] | undefined;
  #examined: NumberFormat | null = null;
  #trailingMinus: string | undefined;

  constructor(style: NumberStyle | null) {
    this.#style = style;
    this.#minDigits = style?.minInteger ?? 0;
    this.#maxDigits = style?.maxInteger ?? 0;
  }

  get format(): NumberFormat | null {
    if (this.#style !== null) {
      this.#format = decimalFormatOf(this.#styleWithDigits(this.#style));
      if (this.#trailingMinus !== undefined) this.#examined = this.#format;
      this.#style = null;
    }
    return this.#format;
  }

  set format(format: NumberFormat | null) {
    this.#style = null;
    this.#format = format;
  }

  /** What `read` found. */
  get value(): number {
    return this.#value;
  }

  copy(): FieldNumbers {
    const copy = new FieldNumbers(this.#style && this.#styleWithDigits(this.#style));
    if (this.#style === null) copy.#format = this.#present().clone() as NumberFormat;
    copy.#digits = this.#digits;
    copy.#examined = this.#examined;
    copy.#trailingMinus = this.#trailingMinus;
    return copy;
  }

  /** `max` is 2 for a two-digit year, and otherwise no limit. */
  write(value: number, min: number, max: number = INT_MAX): string {
    const digits = this.#digits ?? this.#findDigits();
    // The JVM writes these common shapes itself, past the number format.
    if (digits !== undefined && value >= 0) {
      if (value < 100 && min <= 2) return digits[value < 10 && min === 1 ? value : PAIRS + value];
      if (value >= 1000 && value < 10_000) {
        const low = digits[PAIRS + (value % 100)];
        if (min === 4) return digits[PAIRS + ((value / 100) | 0)] + low;
        if (max === 2) return low;
      }
    }
    const style = this.#style;
    if (style === null) {
      const format = this.#present();
      format.setMinimumIntegerDigits(min);
      format.setMaximumIntegerDigits(max);
      return format.format(value, new StringBuffer(), new FieldPosition(0)).toString();
    }
    this.#minDigits = min;
    this.#maxDigits = max;
    if (digits === undefined || value < 0 || min > DOUBLE_INTEGER_DIGITS || !isBare(style)) {
      return formatLong(this.#styleWithDigits(style), value);
    }
    let text = '';
    for (
      let rest = value;
      (rest > 0 || text.length < min) && text.length < max;
      rest = (rest / 10) | 0
    ) {
      text = digits[rest % 10] + text;
    }
    return text;
  }

  /** Reads a number that ends by `limit` into `value`. Returns its end, or `~` where it gave up. */
  read(text: string, start: number, limit: number): number {
    const end = this.#style === null ? start : this.#readDigits(this.#style, text, start, limit);
    if (end > start) return end;

    const format = this.#format;
    const isOurs =
      format instanceof DecimalFormat && format.parse === DecimalFormat.prototype.parse;
    const style = isOurs ? (format.style as NumberStyle) : this.#style;
    if (style !== null) {
      const parsed = parseNumber(style, text.slice(0, limit), start);
      this.#value = intValue(parsed);
      return parsed.value === null ? ~start : parsed.end;
    }
    const pos = new ParsePosition(start);
    const value = this.#present().parse(text.slice(0, limit), pos);
    this.#value = intValue({ value, isDouble: !Number.isSafeInteger(value), end: 0 });
    return value === null ? ~pos.getIndex() : pos.getIndex();
  }

  /** The minus sign if negative numbers end with it, as in `5-`; otherwise the empty string. */
  trailingMinus(): string {
    const format = this.#format;
    if (this.#style !== null) return (this.#trailingMinus ??= trailingMinuses.get(this.#style));
    // The JVM does not look again at the same object, even after it has changed.
    if (format instanceof DecimalFormat && !format.equals(this.#examined)) {
      this.#trailingMinus = trailingMinuses.get(format.style as NumberStyle);
      this.#examined = format;
    }
    return this.#trailingMinus ?? '';
  }

  /** Takes up to nine plain digits where they are the whole number, as they nearly always are. */
  #readDigits(style: NumberStyle, text: string, start: number, limit: number): number {
    const zero = style.symbols.zeroDigit.charCodeAt(0);
    let value = 0;
    let end = start;
    for (; end < limit; end++) {
      const code = text.charCodeAt(end);
      const digit = code - (code < 128 ? 48 : zero);
      if (digit < 0 || digit > 9) break;
      value = value * 10 + digit;
    }
    this.#value = value;
    if (end - start > 9 || !isBare(style)) return start;
    if (end === limit) return end;
    const next = text[end];
    const goesOn = next === style.symbols.exponent[0] || style.negativeSuffix.text !== '';
    return goesOn || decimalDigit(next) >= 0 ? start : end;
  }

  #findDigits(): readonly string[] | undefined {
    const format = this.#format;
    const style = format instanceof DecimalFormat ? (format.style as NumberStyle) : this.#style;
    if (style !== null) this.#digits = digitTables.get(style.symbols.zeroDigit);
    return this.#digits;
  }

  #styleWithDigits(style: NumberStyle): NumberStyle {
    return { ...style, minInteger: this.#minDigits, maxInteger: this.#maxDigits };
  }

  #present(): NumberFormat {
    if (this.#format === null) throw new NullPointerException();
    return this.#format;
  }
}

/** Not every locale's numbers are: Azerbaijani in Arabic digits has a prefix. */
function isBare({ positivePrefix, positiveSuffix }: NumberStyle): boolean {
  return positivePrefix.text === '' && positiveSuffix.text === '';
}

const trailingMinuses = /* @__PURE__ */ new BoundedCache(64, (style: NumberStyle): string => {
  const trails = /;.*[0#][^0#]*-[^0#]*$/s.test(toPattern(style));
  return trails ? style.symbols.minus : '';
});
