import { NullPointerException } from '../../core/exceptions';
import { INT_MAX } from '../../core/integers';
import type { LocaleId } from '../../core/locale/locale-id';
import { decimalDigit, intValue, parseNumber } from '../../core/number/parse';
import { DOUBLE_INTEGER_DIGITS, type NumberStyle } from '../../core/number/style';
import type { TextWriter } from '../../core/pattern/text-writer';
import { StringBuffer } from '../../lang/string-buffer';
import { profileOf } from '../../profile/number-data';
import type { DecimalFormat } from '../decimal-format';
import { decimalSupport } from '../decimal-support';
import { FieldPosition } from '../field-position';
import type { NumberFormat } from '../number-format';
import { ParsePosition } from '../parse-position';

/** In place of a zero that has not been looked up, or that the number format does not tell. */
const UNKNOWN = -1;

const INT_DIGITS = 10;
const POWERS_OF_TEN: readonly number[] = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];

/** Writes and reads a formatter's numbers. Its `NumberFormat` is made only if someone asks for it. */
export class FieldNumbers {
  #value: number = 0;
  /** The locale's style, which stands in for the number format until that exists. */
  #style: NumberStyle | null;
  readonly #locale: LocaleId;
  #format: NumberFormat | null = null;
  /** The JVM leaves these in the number format, where `equals` sees them. */
  #minDigits: number = 1;
  #maxDigits: number = INT_MAX;
  /** The JVM looks the zero up once, and keeps it whatever number format comes later. */
  #zero: number = UNKNOWN;
  #examined: NumberFormat | null = null;
  #trailingMinus: string | undefined;

  constructor(style: NumberStyle | null, locale: LocaleId) {
    this.#style = style;
    this.#locale = locale;
  }

  get format(): NumberFormat | null {
    if (this.#style !== null) {
      const profile = profileOf(this.#style.symbols);
      const format = decimalSupport.get().forLocale('date', profile, this.#locale);
      format.numberFormatState = {
        ...format.numberFormatState,
        minInteger: this.#minDigits,
        maxInteger: this.#maxDigits,
      };
      this.#format = format;
      if (this.#trailingMinus !== undefined) this.#examined = this.#format;
      this.#style = null;
    }
    return this.#format;
  }

  set format(format: NumberFormat | null) {
    this.#style = null;
    this.#format = format;
  }

  /** After `setNumberFormat(null)`. */
  get isAbsent(): boolean {
    return this.#style === null && this.#format === null;
  }

  /** What `read` found. */
  get value(): number {
    return this.#value;
  }

  copy(): FieldNumbers {
    const copy = new FieldNumbers(this.#style, this.#locale);
    copy.#minDigits = this.#minDigits;
    copy.#maxDigits = this.#maxDigits;
    if (this.#style === null) copy.#format = this.#present().clone() as NumberFormat;
    copy.#zero = this.#zero;
    copy.#examined = this.#examined;
    copy.#trailingMinus = this.#trailingMinus;
    return copy;
  }

  /** `max` is 2 for a two-digit year, and otherwise no limit. */
  write(out: TextWriter, value: number, min: number, max?: number): void {
    // Most fields are two digits, and this much is small enough for V8 to inline.
    const zero = this.#zero;
    if (min === 2 && value >>> 0 < 100 && zero !== UNKNOWN) out.addTwoDigits(value, zero);
    else this.#writeAny(out, value, min, max ?? INT_MAX);
  }

  #writeAny(out: TextWriter, value: number, min: number, max: number): void {
    const zero = this.#zero === UNKNOWN ? this.#findZero() : this.#zero;
    // The JVM writes these common shapes itself, past the number format.
    if (zero !== UNKNOWN && value >= 0) {
      if (value < 10 && min === 1) return out.addCode(zero + value);
      if (value < 100 && min <= 2) return out.addTwoDigits(value, zero);
      if (value >= 1000 && value < 10_000 && (min === 4 || max === 2)) {
        if (min === 4) out.addTwoDigits((value / 100) | 0, zero);
        return out.addTwoDigits(value % 100, zero);
      }
    }
    const style = this.#style;
    if (min !== 3 || value >>> 0 > 999 || style === null || !isBare(style))
      return this.#writeByFormat(out, value, min, max);
    this.#minDigits = min;
    this.#maxDigits = max;
    out.addDigits(value, min, zero);
  }

  #writeByFormat(out: TextWriter, value: number, min: number, max: number): void {
    const style = this.#style;
    if (style === null) {
      const format = this.#present();
      format.setMinimumIntegerDigits(min);
      format.setMaximumIntegerDigits(max);
      return out.add(format.format(value, new StringBuffer(), new FieldPosition(0)).toString());
    }
    this.#minDigits = min;
    this.#maxDigits = max;
    const size = Math.abs(value);
    let length = Math.min(min, INT_DIGITS);
    while (length < Math.min(max, INT_DIGITS) && size >= POWERS_OF_TEN[length]) length++;
    out.add((value < 0 ? style.negativePrefix : style.positivePrefix).text as string);
    for (let zeros = Math.min(min, DOUBLE_INTEGER_DIGITS) - length; zeros > 0; zeros--)
      out.addCode(this.#zero);
    out.addDigits(size, length, this.#zero);
    out.add((value < 0 ? style.negativeSuffix : style.positiveSuffix).text as string);
  }

  /** What `equals` would say of the two number formats, if that is plain without making them. */
  sameAs(other: FieldNumbers): boolean | undefined {
    const [mine, theirs] = [this.#style?.symbols, other.#style?.symbols];
    if (mine === undefined || mine.profile !== theirs?.profile) return undefined;
    return (
      mine.locale.key === theirs.locale.key &&
      this.#minDigits === other.#minDigits &&
      this.#maxDigits === other.#maxDigits
    );
  }

  /** Reads a number that ends by `limit` into `value`. Returns its end, or `~` where it gave up. */
  read(text: string, start: number, limit: number): number {
    const end = this.#style === null ? start : this.#readDigits(this.#style, text, start, limit);
    if (end > start) return end;

    const format = this.#format;
    const isOurs = isDecimal(format) && format.parse === decimalSupport.get().type.prototype.parse;
    const style = isOurs ? (format.numberFormatState as NumberStyle) : this.#style;
    if (style !== null) {
      const parsed = parseNumber(style, text.slice(0, limit), start);
      this.#value = intValue(parsed);
      return parsed.value === null ? ~start : parsed.end;
    }
    const pos = new ParsePosition(start);
    const value = this.#present().parse(text.slice(0, limit), pos);
    // An override that passes on its superclass's result has only rounded it.
    const inherited = decimalSupport.ifSupplied?.lastParsedBy(this.#present());
    const isInherited = value !== null && Number(inherited?.value) === value;
    const own = { value, isDouble: !Number.isSafeInteger(value), end: 0 };
    this.#value = intValue(inherited && isInherited ? inherited : own);
    return value === null ? ~pos.getIndex() : pos.getIndex();
  }

  /** The minus sign if negative numbers end with it, as in `5-`; otherwise the empty string. */
  trailingMinus(): string {
    const format = this.#format;
    if (this.#style !== null) {
      const { negativeSuffix, symbols } = this.#style;
      return (this.#trailingMinus ??= negativeSuffix.text?.includes(symbols.minusText)
        ? symbols.minus
        : '');
    }
    // The JVM does not look again at the same object, even after it has changed.
    if (isDecimal(format) && !format.equals(this.#examined)) {
      const trails = /^[^;]*;.*[0#][^0#-]*-[^0#]*$/s.test(format.toPattern());
      this.#trailingMinus = trails ? format.numberFormatState.symbols.minus : '';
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
    const next = text.charCodeAt(end);
    const goesOn =
      next === style.symbols.exponent.charCodeAt(0) || style.negativeSuffix.text !== '';
    return goesOn || (next >= 128 && decimalDigit(text[end]) >= 0) ? start : end;
  }

  #findZero(): number {
    const format = this.#format;
    const style = isDecimal(format) ? format.numberFormatState : this.#style;
    if (style !== null) this.#zero = style.symbols.zeroDigit.charCodeAt(0);
    return this.#zero;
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

function isDecimal(format: NumberFormat | null): format is DecimalFormat {
  const type = decimalSupport.ifSupplied?.type;
  return type !== undefined && format instanceof type;
}
