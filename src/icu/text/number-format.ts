import { IllegalArgumentException, UnsupportedOperationException } from '../../core/exceptions';
import {
  DEFAULT_DIGITS,
  type DigitCount,
  type DigitSettings,
  sameValues,
  withCount,
} from '../../core/number/style';
import { checkBoolean, checkInt } from '../../lang/checks';
import type { Overloaded } from '../../lang/overrides';
import { Provider } from '../../lang/provider';
import { parseFromStart, unboxed } from '../../text/number-format';
import type { ParsePosition } from '../../text/parse-position';
import type { Locale } from '../../util/locale';
import { formatULocale, toULocale, type ULocale } from '../util/u-locale';
import { NumberField } from './number-field';
import { UFormat } from './u-format';

/** @internal */
export const icuNumberFormats: Provider<(locale: ULocale, style: number) => NumberFormat> =
  /* @__PURE__ */ new Provider('jvm-dates/icu');

/**
 * ICU's number formats, as far as messages and date formats need them. A subclass writes
 * `format(number, toAppendTo, pos)` and `parse(source, pos)`.
 */
export abstract class NumberFormat extends UFormat {
  /** @internal */
  static override readonly javaName: string = 'com.ibm.icu.text.NumberFormat';
  /** @internal */
  static override readonly overloaded: Overloaded = { format: unboxed, parse: null };

  /** The class of the keys that name parts of a number. */
  static override readonly Field: typeof NumberField = NumberField;
  /** Asks a `FieldPosition` for the whole part. */
  static readonly INTEGER_FIELD: number = 0;
  /** Asks a `FieldPosition` for the part after the point. */
  static readonly FRACTION_FIELD: number = 1;
  /** General numbers. */
  static readonly NUMBERSTYLE: number = 0;
  /** Money, as the locale's `cf` keyword says. */
  static readonly CURRENCYSTYLE: number = 1;
  /** Percentages. */
  static readonly PERCENTSTYLE: number = 2;
  /** Numbers with an exponent. */
  static readonly SCIENTIFICSTYLE: number = 3;
  /** Whole numbers. */
  static readonly INTEGERSTYLE: number = 4;
  /** Money, with the currency's code. */
  static readonly ISOCURRENCYSTYLE: number = 5;
  /** Money, with the currency's name. It is refused. */
  static readonly PLURALCURRENCYSTYLE: number = 6;
  /** Money, as accountants write it. */
  static readonly ACCOUNTINGCURRENCYSTYLE: number = 7;
  /** Money, rounded to coins. It is refused. */
  static readonly CASHCURRENCYSTYLE: number = 8;
  /** Money, whatever the `cf` keyword says. */
  static readonly STANDARDCURRENCYSTYLE: number = 9;

  /** Replaced on every change, so clones may share it. @internal */
  settings: DigitSettings & { readonly strict: boolean } = { ...DEFAULT_DIGITS, strict: false };

  /** A format in one of the `*STYLE`s, for the format locale. */
  static getInstance(style: number): NumberFormat;
  /** A locale's format, by default the format locale's general one. */
  static getInstance(locale?: Locale | ULocale, style?: number): NumberFormat;
  static getInstance(locale?: Locale | ULocale | number, style: number = 0): NumberFormat {
    if (typeof locale === 'number') return NumberFormat.getInstance(undefined, locale);
    const method = 'NumberFormat.getInstance';
    if (checkInt(style, method, 'style') < 0 || style > NumberFormat.STANDARDCURRENCYSTYLE) {
      throw new IllegalArgumentException(
        'choice should be from NUMBERSTYLE to STANDARDCURRENCYSTYLE',
      );
    }
    return icuNumberFormats.get()(
      locale === undefined ? formatULocale() : toULocale(locale, method),
      style,
    );
  }

  /** A locale's general format. */
  static getNumberInstance(locale?: Locale | ULocale): NumberFormat {
    return NumberFormat.getInstance(locale, NumberFormat.NUMBERSTYLE);
  }

  /** A format for whole numbers. */
  static getIntegerInstance(locale?: Locale | ULocale): NumberFormat {
    return NumberFormat.getInstance(locale, NumberFormat.INTEGERSTYLE);
  }

  /** A format for amounts in the locale's currency. */
  static getCurrencyInstance(locale?: Locale | ULocale): NumberFormat {
    return NumberFormat.getInstance(locale, NumberFormat.CURRENCYSTYLE);
  }

  /** A format for percentages. */
  static getPercentInstance(locale?: Locale | ULocale): NumberFormat {
    return NumberFormat.getInstance(locale, NumberFormat.PERCENTSTYLE);
  }

  /** A format with an exponent. */
  static getScientificInstance(locale?: Locale | ULocale): NumberFormat {
    return NumberFormat.getInstance(locale, NumberFormat.SCIENTIFICSTYLE);
  }

  /** Parses the start of `source`, or throws `ParseException`. */
  parse(source: string): number;
  /** Parses from `pos` and advances it, or returns null. */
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

  /** Whether parsing stops at the point. */
  isParseIntegerOnly(): boolean {
    return this.settings.parseIntegerOnly;
  }

  /** Chooses whether parsing stops at the point. */
  setParseIntegerOnly(value: boolean): void {
    const parseIntegerOnly = checkBoolean(value, 'NumberFormat.setParseIntegerOnly', 'value');
    this.settings = { ...this.settings, parseIntegerOnly };
  }

  /** Whether parsing is strict. */
  isParseStrict(): boolean {
    return this.settings.strict;
  }

  /** Chooses whether parsing is strict. */
  setParseStrict(value: boolean): void {
    const strict = checkBoolean(value, 'NumberFormat.setParseStrict', 'value');
    this.settings = { ...this.settings, strict };
  }

  /** Whether the whole part is grouped. */
  isGroupingUsed(): boolean {
    return this.settings.groupingUsed;
  }

  /** Chooses whether the whole part is grouped. */
  setGroupingUsed(value: boolean): void {
    const groupingUsed = checkBoolean(value, 'NumberFormat.setGroupingUsed', 'value');
    this.settings = { ...this.settings, groupingUsed };
  }

  /** The most digits in the whole part. */
  getMaximumIntegerDigits(): number {
    return this.settings.maxInteger;
  }

  /** Moves the minimum too, if need be. */
  setMaximumIntegerDigits(count: number): void {
    this.setCount('maxInteger', checkInt(count, 'NumberFormat.setMaximumIntegerDigits', 'count'));
  }

  /** The fewest digits in the whole part. */
  getMinimumIntegerDigits(): number {
    return this.settings.minInteger;
  }

  /** Moves the maximum too, if need be. */
  setMinimumIntegerDigits(count: number): void {
    this.setCount('minInteger', checkInt(count, 'NumberFormat.setMinimumIntegerDigits', 'count'));
  }

  /** The most digits after the point. */
  getMaximumFractionDigits(): number {
    return this.settings.maxFraction;
  }

  /** Moves the minimum too, if need be. */
  setMaximumFractionDigits(count: number): void {
    this.setCount('maxFraction', checkInt(count, 'NumberFormat.setMaximumFractionDigits', 'count'));
  }

  /** The fewest digits after the point. */
  getMinimumFractionDigits(): number {
    return this.settings.minFraction;
  }

  /** Moves the maximum too, if need be. */
  setMinimumFractionDigits(count: number): void {
    this.setCount('minFraction', checkInt(count, 'NumberFormat.setMinimumFractionDigits', 'count'));
  }

  /** A `BigDecimal.ROUND_*` number. Throws unless a subclass supports it. */
  getRoundingMode(): number {
    throw new UnsupportedOperationException(
      'getRoundingMode must be implemented by the subclass implementation.',
    );
  }

  /** Takes a `BigDecimal.ROUND_*` number. Throws unless a subclass supports it. */
  setRoundingMode(mode: number): void;
  setRoundingMode(): void {
    throw new UnsupportedOperationException(
      'setRoundingMode must be implemented by the subclass implementation.',
    );
  }

  /** A copy, of the same class. */
  override clone(): this {
    return super.clone() as this;
  }

  /** @internal All that `equals` looks at. */
  compared(): unknown {
    return this;
  }

  /** Compares the class and the settings. */
  override equals(other: unknown): boolean {
    return (
      other instanceof NumberFormat &&
      other.constructor === this.constructor &&
      sameValues(this.settings, other.settings)
    );
  }

  /** Agrees with `equals`. */
  override hashCode(): number {
    return (Math.imul(this.settings.maxInteger, 37) + 3) | 0;
  }

  /** @internal */
  protected setCount(key: DigitCount, count: number): void {
    this.settings = withCount(this.settings, key, Math.max(count, 0));
  }
}

/** The types nested in {@link NumberFormat}. */
export declare namespace NumberFormat {
  /** Names a part of a formatted number. */
  type Field = NumberField;
}
