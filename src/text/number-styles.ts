/** The number formats that a locale comes with, as shared immutable styles. */
import { BoundedCache } from '../core/bounded-cache';
import type { LocaleId } from '../core/locale/locale-id';
import { AFFIX_KEYS, withSymbols } from '../core/number/affix';
import { applyPattern, blankStyle } from '../core/number/pattern';
import type { NumberStyle, NumberSymbols } from '../core/number/style';
import {
  currencyDigits,
  currencyOf,
  numberLocale,
  numberPatterns,
  numberSymbols,
} from '../profile/number-data';
import type { Profile } from '../profile/profile';
import type { NumberKind } from './number-format';

/** `date` is the integer format without grouping, which a date format prints its fields with. */
export type StyleKind = NumberKind | 'date';
type Styles = Partial<Record<StyleKind, NumberStyle>>;

const caches = /* @__PURE__ */ new WeakMap<Profile, BoundedCache<LocaleId, Styles>>();

export function localeStyle(kind: StyleKind, profile: Profile, locale: LocaleId): NumberStyle {
  let cache = caches.get(profile);
  if (cache === undefined) caches.set(profile, (cache = new BoundedCache(256, () => ({}))));
  return (cache.get(locale)[kind] ??= makeStyle(kind, profile, locale));
}

function makeStyle(kind: StyleKind, profile: Profile, locale: LocaleId): NumberStyle {
  const data = numberPatterns(profile, locale);
  const money = locale.keywords.get('cf') === 'account' ? data.accounting : data.currency;
  const pattern = kind === 'currency' ? money : kind === 'percent' ? data.percent : data.number;
  const style = restyled(
    applyPattern(blankStyle(numberSymbols(profile, numberLocale(locale))), pattern),
  );
  if (kind === 'number' || kind === 'percent') return style;
  if (kind === 'currency') {
    const digits = currencyDigits(profile, currencyOf(style.symbols).code ?? '') ?? -1;
    if (digits < 0) return style;
    const fixed = style.minFraction === style.maxFraction;
    const minFraction = fixed ? digits : Math.min(digits, style.minFraction);
    return { ...style, minFraction, maxFraction: digits };
  }
  return {
    ...style,
    minFraction: 0,
    maxFraction: 0,
    decimalAlwaysShown: false,
    parseIntegerOnly: true,
    groupingUsed: style.groupingUsed && kind !== 'date',
  };
}

/** Spells the affixes out with `symbols`, looking the currency up only if one of them shows it. */
export function restyled(style: NumberStyle, symbols: NumberSymbols = style.symbols): NumberStyle {
  const showsCurrency = AFFIX_KEYS.some((key) => style[key].template?.includes("'¤"));
  return withSymbols(
    style,
    showsCurrency ? { ...symbols, currency: currencyOf(symbols) } : symbols,
  );
}
