/** What one of ICU's decimal formats knows. */
import type { Rounding } from '../number/digits';
import type { DigitSettings } from '../number/style';

export interface IcuSymbols {
  readonly digits: readonly string[];
  readonly decimal: string;
  readonly group: string;
  readonly monetaryDecimal: string;
  readonly monetaryGroup: string;
  readonly minus: string;
  readonly plus: string;
  readonly percent: string;
  readonly perMill: string;
  readonly exponent: string;
  readonly infinity: string;
  readonly nan: string;
  readonly currencySymbol: string;
  readonly currencyCode: string;
  readonly currencyDigits: number;
}

/** As the pattern writes them, quotes and all. */
export type AffixPair = readonly [prefix: string, suffix: string];

/** A count of -1 is one that nothing has set. */
export interface IcuStyle extends DigitSettings {
  readonly strict: boolean;
  readonly positive: AffixPair;
  readonly negative: AffixPair | null;
  readonly groupingSize: number;
  readonly secondaryGroupingSize: number;
  readonly minSignificant: number;
  readonly maxSignificant: number;
  readonly decimalAlwaysShown: boolean;
  /** Zero for no scientific notation. */
  readonly exponentDigits: number;
  readonly exponentSignShown: boolean;
  /** The power of ten that numbers are multiplied by. */
  readonly scale: number;
  readonly rounding: Rounding;
  /** Whether it formats money whatever its pattern. */
  readonly forMoney: boolean;
  /** As in `0¤00`, which prints escudos as 1$50. */
  readonly currencyAsPoint: boolean;
}

/** Plain text, or one of `-`, `+`, `%`, `‰` and a run of `¤`. */
export interface AffixToken {
  readonly text: string;
  readonly isSymbol: boolean;
}

export function affixTokens(affix: string): AffixToken[] {
  return Array.from(
    affix.matchAll(/''|'((?:[^']|'')*)'|([-+%‰]|¤+)|[^'+%‰¤-]+/g),
    ([all, quoted, symbol]) => ({
      text: all === "''" ? "'" : (quoted?.replaceAll("''", "'") ?? all),
      isSymbol: symbol !== undefined,
    }),
  );
}

export function hasSymbol(affixes: readonly string[], symbol: string): boolean {
  return affixes.some(
    (affix) =>
      affix.includes(symbol) &&
      affixTokens(affix).some(({ text, isSymbol }) => isSymbol && text[0] === symbol),
  );
}

export function isMonetary({ positive, negative, forMoney, currencyAsPoint }: IcuStyle): boolean {
  return forMoney || currencyAsPoint || hasSymbol([...positive, ...(negative ?? [])], '¤');
}

/** The most digits that ICU lets a count ask for. */
export const MOST_DIGITS: number = 999;

/** The counts that are in force, which is what the getters answer. */
export function effectiveCounts(style: IcuStyle, { currencyDigits }: IcuSymbols): IcuStyle {
  let { minInteger, maxInteger, minFraction, maxFraction } = style;
  if (isMonetary(style) && (minFraction < 0 || maxFraction < 0)) {
    if (minFraction < 0)
      minFraction = maxFraction < 0 ? currencyDigits : Math.min(maxFraction, currencyDigits);
    if (maxFraction < 0) maxFraction = Math.max(minFraction, currencyDigits);
  }
  if (minInteger === 0 && maxFraction !== 0) {
    if (minFraction < 0 || (minFraction === 0 && maxInteger === 0)) minFraction = 1;
  } else {
    minFraction = Math.max(minFraction, 0);
    if (minInteger <= 0 || minInteger > MOST_DIGITS) minInteger = 1;
    if (maxInteger >= 0) maxInteger = Math.max(maxInteger, minInteger);
  }
  if (maxFraction >= 0) maxFraction = Math.max(maxFraction, minFraction);
  if (maxInteger > MOST_DIGITS) maxInteger = -1;
  if (style.exponentDigits > 0) {
    if (maxInteger > 8) maxInteger = minInteger;
    else if (maxInteger > minInteger && minInteger > 1) minInteger = 1;
  }
  return { ...style, minInteger, maxInteger, minFraction, maxFraction };
}
