/** All that a number format knows, as immutable records. */
import type { LocaleId } from '../locale/locale-id';
import type { Rounding } from './digits';

/** Null texts are what older JVMs let a setter store. */
export interface CurrencyNames {
  readonly symbol: string | null;
  readonly internationalSymbol: string | null;
  /** The ISO 4217 code, unless the international symbol is none. */
  readonly code: string | null;
}

type NumberSwitch =
  | 'emptyNumberPatternIsBounded'
  | 'integerParseReadsPastFraction'
  | 'parsedExponentSaturates'
  | 'tinyHalvesAreWeighed';

export interface NumberSymbols {
  readonly zeroDigit: string;
  readonly digit: string;
  readonly patternSeparator: string;
  readonly grouping: string;
  readonly decimal: string;
  readonly monetaryGrouping: string;
  readonly monetaryDecimal: string;
  readonly minus: string;
  readonly percent: string;
  readonly perMill: string;
  /** These three are what is printed: the character above, with any direction marks. */
  readonly minusText: string;
  readonly percentText: string;
  readonly perMillText: string;
  readonly exponent: string;
  readonly infinity: string | null;
  readonly nan: string | null;
  /** Absent means the locale's own, whose data is loaded only if it is asked for. */
  readonly currency?: CurrencyNames;
  readonly locale: LocaleId;
  /** The profile that the symbols came from, of which the core reads only these switches. */
  readonly profile: { readonly switches: Readonly<Record<NumberSwitch, boolean>> };
}

/** What every `NumberFormat` has. */
export interface DigitSettings {
  readonly minInteger: number;
  readonly maxInteger: number;
  readonly minFraction: number;
  readonly maxFraction: number;
  readonly groupingUsed: boolean;
  readonly parseIntegerOnly: boolean;
}

/** A prefix or a suffix. */
export interface Affix {
  /** In a template `'` marks the next character as a symbol. Null for text given to a setter. */
  readonly template: string | null;
  readonly text: string | null;
  /** The JVM goes on marking the fields of an affix that it printed before a setter replaced it. */
  readonly staleParts?: readonly AffixPart[];
}

export type AffixPart = readonly [text: string, name?: NumberSpan['name']];

export interface Affixes {
  readonly positivePrefix: Affix;
  readonly positiveSuffix: Affix;
  readonly negativePrefix: Affix;
  readonly negativeSuffix: Affix;
}

export interface NumberStyle extends DigitSettings, Affixes {
  readonly symbols: NumberSymbols;
  readonly multiplier: number;
  readonly groupingSize: number;
  readonly decimalAlwaysShown: boolean;
  /** The fewest digits of the exponent, or null for no scientific notation. */
  readonly exponentDigits: number | null;
  /** Whether the monetary separators apply. */
  readonly monetary: boolean;
  readonly rounding: Rounding;
  readonly strict: boolean;
}

/** A part of a formatted number, named as in `NumberFormat.Field`. */
export interface NumberSpan {
  readonly name:
    | 'INTEGER'
    | 'FRACTION'
    | 'EXPONENT'
    | 'DECIMAL_SEPARATOR'
    | 'SIGN'
    | 'GROUPING_SEPARATOR'
    | 'EXPONENT_SYMBOL'
    | 'PERCENT'
    | 'PERMILLE'
    | 'CURRENCY'
    | 'EXPONENT_SIGN';
  readonly start: number;
  readonly end: number;
  /** The length of the text so far, which a stale part of an affix can overrun. */
  readonly written?: number;
}

export const DEFAULT_DIGITS: DigitSettings = {
  minInteger: 1,
  maxInteger: 40,
  minFraction: 0,
  maxFraction: 3,
  groupingUsed: true,
  parseIntegerOnly: false,
};

/** The most integer and fraction digits that the JVM prints for a double or a long. */
export const DOUBLE_INTEGER_DIGITS: number = 309;
export const DOUBLE_FRACTION_DIGITS: number = 340;

export function separators({
  symbols,
  monetary,
}: NumberStyle): [grouping: string, decimal: string] {
  return monetary
    ? [symbols.monetaryGrouping, symbols.monetaryDecimal]
    : [symbols.grouping, symbols.decimal];
}

export type DigitCount = `${'min' | 'max'}${'Integer' | 'Fraction'}`;

/** Sets one count, and moves the other bound if that is in its way. */
export function withCount<T extends DigitSettings>(settings: T, key: DigitCount, count: number): T {
  const isMinimum = key.startsWith('min');
  const other = `${isMinimum ? 'max' : 'min'}${key.slice(3)}` as DigitCount;
  // ICU leaves a bound unset as -1.
  const moved =
    settings[other] < 0
      ? settings[other]
      : (isMinimum ? Math.max : Math.min)(settings[other], count);
  return { ...settings, [key]: count, [other]: moved };
}

/** Whether two flat records agree on everything but the `ignored` keys. */
export function sameValues<T extends object>(a: T, b: T, ignored: readonly string[] = []): boolean {
  return (Object.keys(a) as (keyof T & string)[]).every(
    (key) => a[key] === b[key] || ignored.includes(key),
  );
}
