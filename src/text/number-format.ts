import {
  IllegalArgumentException,
  ParseException,
  UnsupportedOperationException,
} from '../core/exceptions';
import { DEFAULT_DIGITS, type DigitSettings, sameValues, withCount } from '../core/number/style';
import { argumentError, checkBoolean, checkInt, checkString } from '../lang/checks';
import { BoxedDouble, isJavaNumber, type JavaNumber } from '../lang/numbers';
import type { RoundingMode } from '../lang/rounding-mode';
import { availableLocaleTags } from '../profile/locale-names';
import { currentProfile } from '../profile/profile';
import type { Currency } from '../util/currency';
import { checkLocale, formatLocale, Locale } from '../util/locale';
import { decimalSupport } from './decimal-support';
import { Format, missingOverride } from './format';
import { NumberField } from './number-field';
import type { Overloaded } from '../lang/overrides';
import { ParsePosition } from './parse-position';

/** @internal */
export type NumberKind = 'number' | 'integer' | 'percent' | 'currency';

/**
 * Formats and parses numbers. A subclass writes `format(number, toAppendTo, pos)`, which stands for
 * both the `long` and the `double` overload, and `parse(source, pos)`.
 */
export abstract class NumberFormat extends Format {
  /** @internal */
  static override readonly javaName: string = 'java.text.NumberFormat';
  /** @internal */
  static override readonly overloaded: Overloaded = { format: unboxed, parse: null };

  /** The class of the keys that name parts of a number. */
  static override readonly Field: typeof NumberField = NumberField;
  /** Asks a `FieldPosition` for the digits before the point. */
  static readonly INTEGER_FIELD: number = 0;
  /** Asks a `FieldPosition` for the digits after the point. */
  static readonly FRACTION_FIELD: number = 1;

  /** Replaced on every change, so clones may share it. @internal */
  numberFormatState: DigitSettings = DEFAULT_DIGITS;

  /** The same as `getNumberInstance`. */
  static getInstance(locale?: Locale): NumberFormat {
    return instance('number', locale, 'getInstance');
  }

  /** A locale's general format, by default the format locale's. */
  static getNumberInstance(locale?: Locale): NumberFormat {
    return instance('number', locale, 'getNumberInstance');
  }

  /** A format that rounds to whole numbers, and parses only those. */
  static getIntegerInstance(locale?: Locale): NumberFormat {
    return instance('integer', locale, 'getIntegerInstance');
  }

  /** A format for amounts in the locale's currency. */
  static getCurrencyInstance(locale?: Locale): NumberFormat {
    return instance('currency', locale, 'getCurrencyInstance');
  }

  /** A format that shows 0.5 as 50%. */
  static getPercentInstance(locale?: Locale): NumberFormat {
    return instance('percent', locale, 'getPercentInstance');
  }

  /** Always throws `UnsupportedOperationException`. */
  static getCompactNumberInstance(): never {
    throw new UnsupportedOperationException('jvm-dates has no compact number formats');
  }

  /** The locales that have number data. */
  static getAvailableLocales(): Locale[] {
    const tags = availableLocaleTags(currentProfile(), 'NumberFormat');
    return tags.map((tag) => Locale.forLanguageTag(tag));
  }

  /** Parses the start of `source`, or throws `ParseException`. */
  parse(source: string): number;
  /** Parses from `pos` and advances it, or returns null and sets its error index. */
  parse(source: string, pos: ParsePosition): number | null;
  parse(source: string, ...rest: unknown[]): number | null {
    return parseFromStart(this, source, rest);
  }

  /** Parses the start of `source`, or throws `ParseException`. */
  override parseObject(source: string): number;
  /** The same as `parse(source, pos)`. */
  override parseObject(source: string, pos: ParsePosition): number | null;
  override parseObject(source: string, pos?: ParsePosition): unknown {
    return pos === undefined ? super.parseObject(source) : this.parse(source, pos);
  }

  /** Whether parsing stops at the decimal separator. */
  isParseIntegerOnly(): boolean {
    return this.numberFormatState.parseIntegerOnly;
  }

  /** Chooses whether parsing stops at the decimal separator. */
  setParseIntegerOnly(value: boolean): void {
    const parseIntegerOnly = checkBoolean(value, 'NumberFormat.setParseIntegerOnly', 'value');
    this.numberFormatState = { ...this.numberFormatState, parseIntegerOnly };
  }

  /** Whether integer digits are grouped. */
  isGroupingUsed(): boolean {
    return this.numberFormatState.groupingUsed;
  }

  /** Chooses whether integer digits are grouped. */
  setGroupingUsed(value: boolean): void {
    const groupingUsed = checkBoolean(value, 'NumberFormat.setGroupingUsed', 'value');
    this.numberFormatState = { ...this.numberFormatState, groupingUsed };
  }

  /** The most digits before the point. Higher digits are dropped. */
  getMaximumIntegerDigits(): number {
    return this.numberFormatState.maxInteger;
  }

  /** Lowers the minimum too, if need be. */
  setMaximumIntegerDigits(count: number): void {
    this.numberFormatState = withCount(
      this.numberFormatState,
      'maxInteger',
      checkCount(count, 'setMaximumIntegerDigits'),
    );
  }

  /** The fewest digits before the point. */
  getMinimumIntegerDigits(): number {
    return this.numberFormatState.minInteger;
  }

  /** Raises the maximum too, if need be. */
  setMinimumIntegerDigits(count: number): void {
    this.numberFormatState = withCount(
      this.numberFormatState,
      'minInteger',
      checkCount(count, 'setMinimumIntegerDigits'),
    );
  }

  /** The most digits after the point. */
  getMaximumFractionDigits(): number {
    return this.numberFormatState.maxFraction;
  }

  /** Lowers the minimum too, if need be. */
  setMaximumFractionDigits(count: number): void {
    this.numberFormatState = withCount(
      this.numberFormatState,
      'maxFraction',
      checkCount(count, 'setMaximumFractionDigits'),
    );
  }

  /** The fewest digits after the point. */
  getMinimumFractionDigits(): number {
    return this.numberFormatState.minFraction;
  }

  /** Raises the maximum too, if need be. */
  setMinimumFractionDigits(count: number): void {
    this.numberFormatState = withCount(
      this.numberFormatState,
      'minFraction',
      checkCount(count, 'setMinimumFractionDigits'),
    );
  }

  /** Whether the whole text must be one well-formed number. Throws unless a subclass supports it. */
  isStrict(): boolean {
    throw notOverridden();
  }

  /** Chooses strict parsing. Throws unless a subclass supports it. */
  setStrict(strict: boolean): void;
  setStrict(): void {
    throw notOverridden();
  }

  /** The currency that is printed. Throws unless a subclass supports it. */
  getCurrency(): Currency | null {
    throw new UnsupportedOperationException();
  }

  /** Chooses the currency. Throws unless a subclass supports it. */
  setCurrency(currency: Currency): void;
  setCurrency(): void {
    throw new UnsupportedOperationException();
  }

  /** How digits are dropped. Throws unless a subclass supports it. */
  getRoundingMode(): RoundingMode {
    throw new UnsupportedOperationException();
  }

  /** Chooses how digits are dropped. Throws unless a subclass supports it. */
  setRoundingMode(mode: RoundingMode): void;
  setRoundingMode(): void {
    throw new UnsupportedOperationException();
  }

  /** A copy, of the same class. */
  override clone(): this {
    return super.clone() as this;
  }

  /** Compares the class, the digit counts, grouping and integer-only parsing. */
  override equals(other: unknown): boolean {
    return (
      other instanceof NumberFormat &&
      other.constructor === this.constructor &&
      sameValues(this.numberFormatState, other.numberFormatState)
    );
  }

  /** The JVM's hash code, in which only the most integer digits count. */
  override hashCode(): number {
    return (Math.imul(this.numberFormatState.maxInteger, 37) + 3) | 0;
  }
}

/** The types nested in {@link NumberFormat}. */
export declare namespace NumberFormat {
  /** Names a part of a formatted number. */
  type Field = NumberField;
}

/** What `format(Object)` accepts. @internal */
export function checkNumber(value: unknown): JavaNumber {
  if (isJavaNumber(value)) return value;
  if (value === undefined) throw argumentError(value, 'NumberFormat.format', 'number', 'a number');
  throw new IllegalArgumentException('Cannot format given Object as a Number');
}

/** `parse(source)` by way of `parse(source, pos)`, which `format` must implement. @internal */
export function parseFromStart(
  format: Format & Pick<NumberFormat, 'parse'>,
  source: string,
  rest: readonly unknown[],
): number | null {
  if (rest.length > 0) throw missingOverride(format, 'parse', [source, ...rest], 2);
  if (source !== null) checkString(source, 'NumberFormat.parse', 'source');
  const pos = new ParsePosition(0);
  const result = format.parse(source, pos);
  if (pos.getIndex() !== 0) return result;
  throw new ParseException(`Unparseable number: "${source}"`, pos.getErrorIndex());
}

/** @internal */
export function unboxed(value: unknown): number | bigint {
  const number = checkNumber(value);
  return number instanceof BoxedDouble ? number.doubleValue() : number;
}

function instance(kind: NumberKind, locale: Locale | undefined, name: string): NumberFormat {
  const chosen = locale === undefined ? formatLocale() : locale;
  const { id } = checkLocale(chosen, `NumberFormat.${name}`, 'locale');
  return decimalSupport.get().forLocale(kind, currentProfile(), id);
}

function checkCount(count: number, name: string): number {
  return Math.max(0, checkInt(count, `NumberFormat.${name}`, 'count'));
}

function notOverridden(): Error {
  return new UnsupportedOperationException(
    'Subclasses should override this method when implementing strict parsing',
  );
}
