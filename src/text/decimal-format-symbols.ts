import { hashString } from '../core/integers';
import { present } from '../core/number/affix';
import { type CurrencyNames, type NumberSymbols, sameValues } from '../core/number/style';
import { argumentError, checkInstance, checkString } from '../lang/checks';
import { copyAs } from '../lang/objects';
import { availableLocaleTags } from '../profile/locale-names';
import {
  currencyDigits,
  currencyNames,
  currencyOf,
  numberSymbols,
  profileOf,
} from '../profile/number-data';
import { currentProfile } from '../profile/profile';
import { Currency } from '../util/currency';
import { checkLocale, displayLocale, formatLocale, Locale, localeOf } from '../util/locale';

/** The characters and texts with which a `DecimalFormat` writes numbers. */
export class DecimalFormatSymbols {
  /** Replaced on every change, so formats and clones may share it. @internal */
  symbols: NumberSymbols;

  /** A locale's symbols, by default the format locale's. */
  constructor(locale: Locale = formatLocale()) {
    const { id } = checkLocale(locale, 'new DecimalFormatSymbols', 'locale');
    this.symbols = numberSymbols(currentProfile(), id);
  }

  /** The same as the constructor. */
  static getInstance(locale?: Locale): DecimalFormatSymbols {
    return new DecimalFormatSymbols(locale);
  }

  /** The locales that have number symbols. */
  static getAvailableLocales(): Locale[] {
    const tags = availableLocaleTags(currentProfile(), 'DecimalFormatSymbols');
    return tags.map((tag) => Locale.forLanguageTag(tag));
  }

  /** The locale that the symbols were made for. */
  getLocale(): Locale {
    return localeOf(this.symbols.locale);
  }

  /** The digit zero; the other nine follow it in Unicode. */
  getZeroDigit(): string {
    return this.symbols.zeroDigit;
  }

  /** Changes what {@link getZeroDigit} returns. */
  setZeroDigit(value: string): void {
    this.#change({ zeroDigit: checkChar(value, 'setZeroDigit') });
  }

  /** What stands between groups of digits. */
  getGroupingSeparator(): string {
    return this.symbols.grouping;
  }

  /** Changes what {@link getGroupingSeparator} returns. */
  setGroupingSeparator(value: string): void {
    this.#change({ grouping: checkChar(value, 'setGroupingSeparator') });
  }

  /** The point. */
  getDecimalSeparator(): string {
    return this.symbols.decimal;
  }

  /** Changes what {@link getDecimalSeparator} returns. */
  setDecimalSeparator(value: string): void {
    this.#change({ decimal: checkChar(value, 'setDecimalSeparator') });
  }

  /** The grouping separator in amounts of money. */
  getMonetaryGroupingSeparator(): string {
    return this.symbols.monetaryGrouping;
  }

  /** Changes what {@link getMonetaryGroupingSeparator} returns. */
  setMonetaryGroupingSeparator(value: string): void {
    this.#change({ monetaryGrouping: checkChar(value, 'setMonetaryGroupingSeparator') });
  }

  /** The point in amounts of money. */
  getMonetaryDecimalSeparator(): string {
    return this.symbols.monetaryDecimal;
  }

  /** Changes what {@link getMonetaryDecimalSeparator} returns. */
  setMonetaryDecimalSeparator(value: string): void {
    this.#change({ monetaryDecimal: checkChar(value, 'setMonetaryDecimalSeparator') });
  }

  /** The minus sign, without direction marks. */
  getMinusSign(): string {
    return this.symbols.minus;
  }

  /** Changes what {@link getMinusSign} returns. */
  setMinusSign(value: string): void {
    this.#change({ minus: checkChar(value, 'setMinusSign'), minusText: value });
  }

  /** The percent sign, without direction marks. */
  getPercent(): string {
    return this.symbols.percent;
  }

  /** Changes what {@link getPercent} returns. */
  setPercent(value: string): void {
    this.#change({ percent: checkChar(value, 'setPercent'), percentText: value });
  }

  /** The per mille sign, without direction marks. */
  getPerMill(): string {
    return this.symbols.perMill;
  }

  /** Changes what {@link getPerMill} returns. */
  setPerMill(value: string): void {
    this.#change({ perMill: checkChar(value, 'setPerMill'), perMillText: value });
  }

  /** The `#` of a localized pattern. */
  getDigit(): string {
    return this.symbols.digit;
  }

  /** Changes what {@link getDigit} returns. */
  setDigit(value: string): void {
    this.#change({ digit: checkChar(value, 'setDigit') });
  }

  /** The `;` of a localized pattern. */
  getPatternSeparator(): string {
    return this.symbols.patternSeparator;
  }

  /** Changes what {@link getPatternSeparator} returns. */
  setPatternSeparator(value: string): void {
    this.#change({ patternSeparator: checkChar(value, 'setPatternSeparator') });
  }

  /** What stands before an exponent. */
  getExponentSeparator(): string {
    return this.symbols.exponent;
  }

  /** Changes what {@link getExponentSeparator} returns. */
  setExponentSeparator(value: string): void {
    this.#change({
      exponent: checkString(value, 'DecimalFormatSymbols.setExponentSeparator', 'value'),
    });
  }

  /** The text for infinity. */
  getInfinity(): string {
    return this.symbols.infinity as string;
  }

  /** Changes what {@link getInfinity} returns. */
  setInfinity(value: string): void {
    this.#change({ infinity: this.#checkText(value, 'setInfinity') });
  }

  /** The text for NaN. */
  getNaN(): string {
    return this.symbols.nan as string;
  }

  /** Changes what {@link getNaN} returns. */
  setNaN(value: string): void {
    this.#change({ nan: this.#checkText(value, 'setNaN') });
  }

  /** What `¤` prints. */
  getCurrencySymbol(): string {
    return currencyOf(this.symbols).symbol as string;
  }

  /** Changes what `¤` prints, and leaves the currency alone. */
  setCurrencySymbol(value: string): void {
    const symbol = this.#checkText(value, 'setCurrencySymbol');
    this.#change({ currency: { ...currencyOf(this.symbols), symbol } });
  }

  /** What `¤¤` prints. */
  getInternationalCurrencySymbol(): string {
    return currencyOf(this.symbols).internationalSymbol as string;
  }

  /** An ISO 4217 code sets the currency and its symbol too. */
  setInternationalCurrencySymbol(value: string): void {
    const internationalSymbol = this.#checkText(value, 'setInternationalCurrencySymbol');
    const profile = profileOf(this.symbols);
    const locale = profile.switches.currencyCodeUsesOwnLocale
      ? this.symbols.locale
      : displayLocale().id;
    const current = currencyOf(this.symbols);
    const code = profile.switches.unknownCurrencyCodeIsIgnored ? current.code : null;
    this.#change({
      currency:
        currencyDigits(profile, internationalSymbol ?? '') === null
          ? { ...current, internationalSymbol, code }
          : currencyNames(profile, locale, value),
    });
  }

  /** The currency. Older JVMs have none after an international symbol that is no code. */
  getCurrency(): Currency | null {
    const { code } = currencyOf(this.symbols);
    return code === null ? null : Currency.of(code);
  }

  /** Sets the currency and both of its symbols. */
  setCurrency(currency: Currency): void {
    checkInstance(currency, Currency, 'a Currency', 'DecimalFormatSymbols.setCurrency', 'currency');
    const [profile, locale] = [profileOf(this.symbols), this.symbols.locale];
    this.#change({ currency: currencyNames(profile, locale, currency.getCurrencyCode()) });
  }

  /** A copy, of the same class. */
  clone(): this {
    return copyAs(this, DecimalFormatSymbols, Locale.ROOT);
  }

  /** Compares the class, every symbol and the locale. */
  equals(other: unknown): boolean {
    if (other === this) return true;
    return (
      other instanceof DecimalFormatSymbols &&
      other.constructor === this.constructor &&
      sameSymbols(this.symbols, other.symbols)
    );
  }

  /** Agrees with `equals`. The JVM's differs from run to run. */
  hashCode(): number {
    const { zeroDigit, grouping, decimal, locale } = this.symbols;
    return hashString(zeroDigit + grouping + decimal + locale.key);
  }

  /** The class and the hash code. */
  toString(): string {
    return `java.text.DecimalFormatSymbols@${(this.hashCode() >>> 0).toString(16)}`;
  }

  /** Every symbol by name. */
  toJSON(): Record<string, unknown> {
    const { symbols } = this;
    const locale = this.getLocale().toLanguageTag();
    return { ...symbols, currency: currencyOf(symbols), locale, profile: profileOf(symbols).name };
  }

  [Symbol.for('nodejs.util.inspect.custom')](): unknown {
    return this.toJSON();
  }

  #change(changes: Partial<NumberSymbols>): void {
    this.symbols = { ...this.symbols, ...changes };
  }

  #checkText(value: string | null, name: string): string | null {
    if (value === null && !profileOf(this.symbols).switches.numberSymbolsRefuseNull) return null;
    return checkString(value, `DecimalFormatSymbols.${name}`, 'value');
  }
}

/** @internal */
export function sameSymbols(a: NumberSymbols, b: NumberSymbols): boolean {
  const sameText = (own: string | null, other: string | null): boolean => present(own) === other;
  const sameCurrency = ([own, other]: CurrencyNames[]): boolean =>
    sameText(own.symbol, other.symbol) &&
    sameText(own.internationalSymbol, other.internationalSymbol) &&
    own.code === other.code;
  // In the JVM's order, which decides whether a null text is reached.
  const later = ['monetaryDecimal', 'monetaryGrouping', 'exponent'] as const;
  return (
    sameValues(a, b, ['infinity', 'nan', 'currency', 'locale', 'profile', ...later]) &&
    sameText(a.infinity, b.infinity) &&
    sameText(a.nan, b.nan) &&
    (!(a.currency ?? b.currency) || sameCurrency([a, b].map(currencyOf))) &&
    later.every((key) => a[key] === b[key]) &&
    a.locale.key === b.locale.key
  );
}

/** @internal */
export function decimalSymbolsOf(symbols: NumberSymbols): DecimalFormatSymbols {
  return Object.assign(new DecimalFormatSymbols(Locale.ROOT), { symbols });
}

function checkChar(value: unknown, name: string): string {
  if (typeof value === 'string' && value.length === 1) return value;
  throw argumentError(
    value,
    `DecimalFormatSymbols.${name}`,
    'value',
    'a char (a string of length 1)',
  );
}
