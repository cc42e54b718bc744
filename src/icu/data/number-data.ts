/** ICU's number symbols, currencies and plural rules, as jvm/icu/CaptureIcuNumbers.java stored them. */
import stored from '../../../data/icu/numbers.json';
import { BoundedCache } from '../../core/bounded-cache';
import { canonicalName } from '../../core/icu-locale/canonical';
import { entryOf } from '../../core/icu-locale/tables';
import { compilePluralRules, type PluralRules } from '../../core/icu-number/plural-rules';
import type { IcuSymbols } from '../../core/icu-number/style';

interface NumberTables {
  /** Symbols and then patterns, joined by `|`. */
  readonly records: readonly string[];
  /** By numbering system a record's number, and by currency code `symbol|decimal|group|pattern`. */
  readonly bundles: Readonly<Record<string, Readonly<Record<string, string | number>>>>;
  readonly currencyDigits: Readonly<Record<string, number>>;
  readonly regionCurrencies: Readonly<Record<string, string>>;
  /** Locales, joined by spaces, under their rules. */
  readonly cardinals: Readonly<Record<string, string>>;
  readonly ordinals: Readonly<Record<string, string>>;
}

export interface LocaleNumbers {
  readonly symbols: Omit<IcuSymbols, 'digits'>;
  readonly patterns: Readonly<Record<'number' | 'percent' | 'scientific' | 'currency' | 'accounting', string>>;
}

const TABLES = stored as NumberTables;

/** `de_CH` and then `de`. */
function namesFor(locale: string): string[] {
  return locale.split('_').map((_, index, parts) => parts.slice(0, parts.length - index).join('_'));
}

function inherited(bundle: string, key: string): string | number {
  for (const name of [...namesFor(bundle), 'root']) {
    const value = entryOf(entryOf(TABLES.bundles, name) ?? {}, key);
    if (value !== undefined) return value;
  }
  return '';
}

export function regionCurrency(region: string): string | undefined {
  return entryOf(TABLES.regionCurrencies, region);
}

export function localeNumbers(bundle: string, system: string, currencyCode: string): LocaleNumbers {
  const own = inherited(bundle, system);
  const record = TABLES.records[Number(own === '' ? inherited(bundle, 'latn') : own)].split('|');
  const [decimal, group, usualDecimal, usualGroup, minus, plus, percentSign, perMill, exponent, infinity, nan, ...patterns] = record;
  const [number, percent, scientific, currency, accounting] = patterns;
  const [symbol, monetaryDecimal = usualDecimal, monetaryGroup = usualGroup, pattern] = String(inherited(bundle, currencyCode)).split('|');
  return {
    symbols: {
      decimal,
      group,
      monetaryDecimal,
      monetaryGroup,
      minus,
      plus,
      percent: percentSign,
      perMill,
      exponent,
      infinity,
      nan,
      currencySymbol: symbol || currencyCode,
      currencyCode,
      currencyDigits: entryOf(TABLES.currencyDigits, currencyCode) ?? 2,
    },
    patterns: { number, percent, scientific, currency: pattern ?? currency, accounting: pattern ?? accounting },
  };
}

const pluralRules = /* @__PURE__ */ new BoundedCache(256, (key: string): PluralRules => {
  const [type, locale] = key.split(' ');
  const lists = Object.entries(type === 'ordinal' ? TABLES.ordinals : TABLES.cardinals);
  const found = namesFor(canonicalName(locale)).flatMap((name) => lists.filter(([, names]) => names.split(' ').includes(name)));
  return compilePluralRules(found[0]?.[0] ?? '');
});

export function pluralRulesOf(baseName: string, type: 'cardinal' | 'ordinal'): PluralRules {
  return pluralRules.get(`${type} ${baseName}`);
}
