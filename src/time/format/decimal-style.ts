import { argumentError } from '../../lang/checks';
import { availableLocaleTags } from '../../profile/locale-names';
import { numberSymbols } from '../../profile/number-data';
import { currentProfile } from '../../profile/profile';
import { Locale, formatLocale } from '../../util/locale';
import { checkLocaleArgument } from '../temporal/arguments';
import { showAsText } from '../temporal/manners';

/** The digits and signs of a formatter's numbers. A formatter's locale alone does not change them. */
export class DecimalStyle {
  /** ASCII digits and signs, with a point. */
  static readonly STANDARD: DecimalStyle = new DecimalStyle('0+-.');

  /** The zero digit, the plus sign, the minus sign and the decimal separator. */
  private constructor(private readonly symbols: string) {
    Object.freeze(this);
  }

  /** The locales that have number symbols. */
  static getAvailableLocales(): Set<Locale> {
    const tags = availableLocaleTags(currentProfile(), 'DecimalFormatSymbols');
    return new Set(tags.map((tag) => Locale.forLanguageTag(tag)));
  }

  /** The symbols of the default format locale. */
  static ofDefaultLocale(): DecimalStyle {
    return DecimalStyle.of(formatLocale());
  }

  /** The symbols of a locale. */
  static of(locale: Locale): DecimalStyle {
    const { zeroDigit, minus, decimal } = numberSymbols(
      currentProfile(),
      checkLocaleArgument(locale, 'DecimalStyle.of').id,
    );
    return new DecimalStyle(`${zeroDigit}+${minus}${decimal}`);
  }

  /** The digit 0; the others follow it. */
  getZeroDigit(): string {
    return this.symbols[0];
  }

  /** A copy with other digits. */
  withZeroDigit(zeroDigit: string): DecimalStyle {
    return this.#with(0, zeroDigit, 'withZeroDigit');
  }

  /** The plus sign. */
  getPositiveSign(): string {
    return this.symbols[1];
  }

  /** A copy with another plus sign. */
  withPositiveSign(positiveSign: string): DecimalStyle {
    return this.#with(1, positiveSign, 'withPositiveSign');
  }

  /** The minus sign. */
  getNegativeSign(): string {
    return this.symbols[2];
  }

  /** A copy with another minus sign. */
  withNegativeSign(negativeSign: string): DecimalStyle {
    return this.#with(2, negativeSign, 'withNegativeSign');
  }

  /** What comes before a fraction. */
  getDecimalSeparator(): string {
    return this.symbols[3];
  }

  /** A copy with another decimal separator. */
  withDecimalSeparator(decimalSeparator: string): DecimalStyle {
    return this.#with(3, decimalSeparator, 'withDecimalSeparator');
  }

  /** Whether `other` has the same symbols. */
  equals(other: unknown): boolean {
    return other instanceof DecimalStyle && other.symbols === this.symbols;
  }

  /** The JVM's hash code. */
  hashCode(): number {
    return this.symbols.split('').reduce((sum, symbol) => sum + symbol.charCodeAt(0), 0);
  }

  /** Such as `DecimalStyle[0+-.]`. */
  toString(): string {
    return `DecimalStyle[${this.symbols}]`;
  }

  #with(index: number, symbol: string, member: string): DecimalStyle {
    if (typeof symbol !== 'string' || symbol.length !== 1) {
      throw argumentError(symbol, `DecimalStyle.${member}`, 'the symbol', 'a char');
    }
    return new DecimalStyle(this.symbols.slice(0, index) + symbol + this.symbols.slice(index + 1));
  }
}

showAsText(DecimalStyle as { prototype: DecimalStyle });
