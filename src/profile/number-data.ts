/** A locale's number symbols, patterns and currency. */
import type { LocaleId } from '../core/locale/locale-id';
import type { CurrencyNames, NumberSymbols } from '../core/number/style';
import type { Profile } from './profile';
import * as starters from './starters';
import { withRegionOverride } from './store/fallback';
import { LocaleSection } from './store/locale-section';

export type NumberPatterns = Readonly<
  Record<'number' | 'percent' | 'currency' | 'accounting', string>
>;

interface NumberData extends NumberPatterns {
  /** The one-character symbols, in the order that `numberSymbols` reads them. */
  readonly letters: string;
  readonly minusText: string;
  readonly percentText: string;
  readonly perMillText: string;
  readonly exponent: string;
  readonly infinity: string;
  readonly nan: string;
}

interface Currencies {
  /** Codes, joined by spaces, under their number of fraction digits. */
  readonly byDigits: Readonly<Record<string, string>>;
  /** Such as `AQ: AR:ARS`. */
  readonly countries: string;
}

const numbers = /* @__PURE__ */ new LocaleSection<NumberData>('numbers', starters.numbers);
const systems = /* @__PURE__ */ new LocaleSection<Record<string, NumberData>>('numberSystems');
const symbols = /* @__PURE__ */ new LocaleSection<Record<string, string>>('currencySymbols');
const currencies = /* @__PURE__ */ new LocaleSection<Currencies>('currencies');

/** A `-u-rg` keyword counts for numbers only where there is no `-u-nu`. */
export function numberLocale(locale: LocaleId): LocaleId {
  return locale.keywords.has('nu') ? locale : withRegionOverride(locale);
}

export function numberData(profile: Profile, locale: LocaleId): NumberData {
  const id = numberLocale(locale);
  const system = id.keywords.get('nu');
  if (system !== undefined) {
    const bySystem = systems.get(profile, id);
    if (Object.hasOwn(bySystem, system)) return bySystem[system];
  }
  return numbers.get(profile, id);
}

/** A JVM picks the root's provider of patterns before it looks at `-u-rg`. */
export function numberPatterns(profile: Profile, locale: LocaleId): NumberPatterns {
  const isRoot = locale.language + locale.script + locale.country + locale.variant === '';
  return isRoot && !locale.keywords.has('nu')
    ? numbers.get(profile, locale)
    : numberData(profile, locale);
}

export function numberSymbols(profile: Profile, locale: LocaleId): NumberSymbols {
  const data = numberData(profile, locale);
  const { letters, minusText, percentText, perMillText, exponent, infinity, nan } = data;
  const [zeroDigit, digit, patternSeparator, grouping, decimal, ...rest] = letters.split('');
  const [monetaryGrouping, monetaryDecimal, minus, percent, perMill] = rest;
  return {
    zeroDigit,
    digit,
    patternSeparator,
    grouping,
    decimal,
    monetaryGrouping,
    monetaryDecimal,
    minus,
    percent,
    perMill,
    minusText,
    percentText,
    perMillText,
    exponent,
    infinity,
    nan,
    locale,
    profile,
  };
}

/** Only `numberSymbols` makes symbols, so theirs is a whole profile. */
export function profileOf({ profile }: NumberSymbols): Profile {
  return profile as Profile;
}

export function currencyCodes(profile: Profile): string[] {
  return Object.values(currencies.get(profile).byDigits).join(' ').split(' ');
}

/** -1 for a currency with no minor unit, and null for a code that names none. */
export function currencyDigits(profile: Profile, code: string): number | null {
  const lists = /^[A-Z]{3}$/.test(code) ? Object.entries(currencies.get(profile).byDigits) : [];
  const found = lists.find(([, codes]) => codes.includes(code));
  return found === undefined ? null : Number(found[0]);
}

/** Empty for a country with no currency, and null for what is no country. */
export function currencyCodeOf(profile: Profile, locale: LocaleId): string | null {
  const chosen = locale.keywords.get('cu')?.toUpperCase() ?? '';
  if (currencyDigits(profile, chosen) !== null) return chosen;
  const { country } = withRegionOverride(locale);
  if (!/^[A-Z]{2}$/.test(country)) return null;
  return new RegExp(`${country}:(\\w*)`).exec(currencies.get(profile).countries)?.[1] ?? null;
}

export function currencyNames(profile: Profile, locale: LocaleId, code: string): CurrencyNames {
  const symbol = symbols.get(profile, withRegionOverride(locale))[code] ?? code;
  return { symbol, internationalSymbol: code, code };
}

/** The symbols' currency: the one that was set, or else their locale's. */
export function currencyOf(given: NumberSymbols): CurrencyNames {
  const { currency, locale } = given;
  const profile = profileOf(given);
  if (currency !== undefined) return currency;
  const code = locale.country !== '' && currencyCodeOf(profile, locale);
  if (code) return currencyNames(profile, locale, code);
  return { symbol: '¤', internationalSymbol: 'XXX', code: 'XXX' };
}
