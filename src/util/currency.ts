import { BoundedCache } from '../core/bounded-cache';
import { IllegalArgumentException } from '../core/exceptions';
import { hashString } from '../core/integers';
import { checkString } from '../lang/checks';
import {
  currencyCodeOf,
  currencyCodes,
  currencyDigits,
  currencyNames,
} from '../profile/number-data';
import { currentProfile } from '../profile/profile';
import { checkLocale, displayLocale, Locale } from './locale';

/** An ISO 4217 currency, with what number formats need of it. */
export class Currency {
  // Larger than the list of currencies, so that each stays one object, as in Java.
  static readonly #instances = new BoundedCache(4096, (code: string) => new Currency(code));

  private constructor(private readonly code: string) {}

  /** The currency with this code. */
  static getInstance(code: string): Currency;
  /** The currency of the locale's country, or null if it has none. */
  static getInstance(locale: Locale): Currency | null;
  static getInstance(source: string | Locale): Currency | null {
    const profile = currentProfile();
    if (source instanceof Locale) {
      const code = currencyCodeOf(profile, source.id);
      if (code !== null) return code === '' ? null : Currency.of(code);
      throw new IllegalArgumentException(
        profile.switches.currencyErrorsHaveMessages
          ? `The country of the input locale: "${source}" is not a valid ISO 3166 country code`
          : null,
      );
    }
    checkString(source, 'Currency.getInstance', 'code');
    if (currencyDigits(profile, source) !== null) return Currency.of(source);
    throw new IllegalArgumentException(
      profile.switches.currencyErrorsHaveMessages ? codeProblem(source) : null,
    );
  }

  /** For a code that is known to be one. @internal */
  static of(code: string): Currency {
    return Currency.#instances.get(code);
  }

  /** Every currency, past ones too. */
  static getAvailableCurrencies(): Set<Currency> {
    return new Set(currencyCodes(currentProfile()).map(Currency.of));
  }

  /** The three-letter code. */
  getCurrencyCode(): string {
    return this.code;
  }

  /** The symbol in a locale, by default the display locale. */
  getSymbol(locale: Locale = displayLocale()): string {
    const { id } = checkLocale(locale, 'Currency.getSymbol', 'locale');
    return currencyNames(currentProfile(), id, this.code).symbol ?? this.code;
  }

  /** The digits of the minor unit, or -1 if there is none. */
  getDefaultFractionDigits(): number {
    return currencyDigits(currentProfile(), this.code) ?? -1;
  }

  /** There is one object for each currency. */
  equals(other: unknown): boolean {
    return this === other;
  }

  /** Agrees with `equals`. */
  hashCode(): number {
    return hashString(this.code);
  }

  /** The three-letter code. */
  toString(): string {
    return this.code;
  }

  /** The three-letter code. */
  toJSON(): string {
    return this.code;
  }
}

function codeProblem(code: string): string {
  if (code.length === 3 && !/^[A-Z]{2}/.test(code))
    return `The country code: "${code.slice(0, 2)}" is not a valid ISO 3166 code`;
  return code.length === 3
    ? `The input currency code: "${code}" is not a valid ISO 4217 code`
    : `The input currency code: "${code}" must have a length of 3 characters`;
}
