/** The two kinds of `NumberFormat` that dates need beside `DecimalFormat`. Both are for whole numbers. */
import { BoundedCache } from '../../core/bounded-cache';
import { UnsupportedOperationException, arrayIndexError } from '../../core/exceptions';
import { type ParsedNumber, paddedDigits, readDigits } from '../../core/icu-format/numerals';
import { type Decimals, SpelledNumerals } from '../../core/icu-format/spelled-numerals';
import type { Int64 } from '../../core/integers';
import type { DigitCount } from '../../core/number/style';
import type { StringBuffer } from '../../lang/string-buffer';
import type { FieldPosition } from '../../text/field-position';
import { checkBuffer, checkParseArguments } from '../../text/format-checks';
import { ParsePosition } from '../../text/parse-position';
import { ULocale } from '../util/u-locale';
import { DecimalFormat, exactNumber } from './decimal-format';
import { NumberFormat } from './number-format';

/** @internal */
export abstract class WholeNumberFormat extends NumberFormat {
  static override readonly javaName: string = 'com.ibm.icu.text.NumberFormat';

  /** Takes a `long` as a bigint and a `double` as a number, and throws for one that it cannot write. */
  protected abstract wholeNumber(value: number | bigint): Int64;
  abstract write(value: Int64): string;
  abstract read(
    text: string,
    start: number,
    allowNegative: boolean,
  ): ParsedNumber<Int64> | undefined;

  override format(number: unknown): string;
  override format(number: unknown, toAppendTo: StringBuffer, pos: FieldPosition): StringBuffer;
  override format(number: unknown, toAppendTo?: StringBuffer): string | StringBuffer {
    const text = this.write(this.wholeNumber(exactNumber(number)));
    return toAppendTo === undefined
      ? text
      : checkBuffer(toAppendTo, 'NumberFormat.format').append(text);
  }

  override parse(source: string): number;
  override parse(source: string, pos: ParsePosition): number | null;
  override parse(source: string, pos?: ParsePosition): number | null {
    if (pos === undefined) return super.parse(source);
    checkParseArguments(source, pos, 'NumberFormat.parse');
    const number = this.read(source, pos.getIndex(), true);
    if (number) pos.setIndex(number.end);
    return number ? Number(number.value) : null;
  }
}

/** ICU writes these into a buffer of this size. */
const MOST_DIGITS = 20;

/** A locale's own digits, without grouping. @internal */
export class DateDigits extends WholeNumberFormat {
  static override readonly javaName: string = 'com.ibm.icu.impl.DateNumberFormat';

  readonly digits: readonly string[];
  /** Only the sign's first character, which in right-to-left locales is a directional mark. */
  private readonly minus: string;
  private least: number = 0;
  private most: number = 0;

  constructor(digits: readonly string[], minus: string) {
    super();
    this.digits = digits;
    this.minus = minus[0];
  }

  protected wholeNumber(value: number | bigint): Int64 {
    if (typeof value === 'bigint') return value;
    throw new UnsupportedOperationException(
      'StringBuffer format(double, StringBuffer, FieldPosition) is not implemented',
    );
  }

  write(value: Int64): string {
    if (this.most <= 0 || this.least > Math.min(this.most, MOST_DIGITS))
      throw arrayIndexError(-1, MOST_DIGITS);
    return (
      (value < 0 ? this.minus : '') +
      paddedDigits(value < 0 ? -value : value, this.least, this.most, this.digits)
    );
  }

  read(text: string, start: number, allowNegative: boolean): ParsedNumber<Int64> | undefined {
    if (text[start] !== this.minus) return readDigits(text, start, this.digits);
    const size = allowNegative ? readDigits(text, start + 1, this.digits) : undefined;
    return size && { value: size.value === 0 ? 0 : -size.value, end: size.end };
  }

  override getMinimumIntegerDigits(): number {
    return this.least;
  }

  override getMaximumIntegerDigits(): number {
    return this.most;
  }

  override equals(other: unknown): boolean {
    const identity = ({ digits, minus, least, most }: DateDigits): string =>
      [digits, minus, least, most].join();
    return super.equals(other) && identity(this) === identity(other as DateDigits);
  }

  /** Neither count of whole digits moves the other. */
  protected override setCount(key: DigitCount, count: number): void {
    if (key === 'minInteger') this.least = count;
    else if (key === 'maxInteger') this.most = count;
    else super.setCount(key, count);
  }
}

const spelledNumerals = /* @__PURE__ */ new BoundedCache(32, (key: string) => {
  const split = key.indexOf(' ');
  return new SpelledNumerals(key.slice(0, split), decimalsOf(new ULocale(key.slice(split + 1))));
});

/** Numerals that go by rules, such as Hebrew or Roman ones. @internal */
export class SpelledNumbers extends WholeNumberFormat {
  static override readonly javaName: string = 'com.ibm.icu.text.RuleBasedNumberFormat';

  private readonly identity: string;
  private readonly numerals: SpelledNumerals;

  /** `locale` has the digits and symbols to fall back on. */
  constructor(system: string, locale: ULocale) {
    super();
    this.identity = `${system} ${locale.getName()}`;
    this.numerals = spelledNumerals.get(this.identity);
  }

  protected wholeNumber(value: number | bigint): Int64 {
    if (Number.isSafeInteger(Number(value))) return Number(value) + 0;
    throw new UnsupportedOperationException(
      `jvm-dates spells only whole numbers below 2^53 in numerals without digits, not ${value}`,
    );
  }

  write(value: Int64): string {
    return this.numerals.format(Number(value));
  }

  read(text: string, start: number): ParsedNumber {
    return this.numerals.parse(text, start);
  }

  override compared(): unknown {
    return this.identity;
  }

  override equals(other: unknown): boolean {
    return other instanceof SpelledNumbers && this.identity === other.identity;
  }
}

function decimalsOf(locale: ULocale): Decimals {
  const formats = new Map<string, DecimalFormat>();
  const formatFor = (pattern: string): DecimalFormat => {
    if (!formats.has(pattern)) formats.set(pattern, new DecimalFormat(pattern, locale));
    return formats.get(pattern) as DecimalFormat;
  };
  const { exponent, nan } = formatFor('0').symbols;
  const letters = exponent + nan;
  return {
    letters: letters + letters.toLowerCase() + letters.toUpperCase(),
    format: (value, pattern) => formatFor(pattern).format(value),
    parse: (text, pattern) => readWith(formatFor(pattern), text, 0),
  };
}

/** @internal */
export function readWith(
  format: NumberFormat,
  text: string,
  start: number,
): ParsedNumber | undefined {
  const pos = new ParsePosition(start);
  const value = format.parse(text, pos);
  return value === null ? undefined : { value, end: pos.getIndex() };
}
