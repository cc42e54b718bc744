/** Prefixes and suffixes: their symbols, and how a pattern writes them. */
import { NullPointerException } from '../exceptions';
import type { Affix, Affixes, AffixPart, NumberStyle, NumberSymbols } from './style';

export const AFFIX_KEYS: readonly (keyof Affixes)[] = [
  'positivePrefix',
  'positiveSuffix',
  'negativePrefix',
  'negativeSuffix',
];

/** A template splits into plain text (even places) and marked symbols (odd places). */
const MARKED = /'(¤¤|[^])/;

/** `textOf` decides what becomes of a null currency symbol. */
export function affixParts(
  template: string,
  symbols: NumberSymbols,
  textOf: (text: string | null) => string = String,
): AffixPart[] {
  return template.split(MARKED).map((part, index): AffixPart => {
    if (index % 2 === 0) return [part];
    if (part === '-') return [symbols.minusText, 'SIGN'];
    if (part === '%') return [symbols.percentText, 'PERCENT'];
    if (part === '‰') return [symbols.perMillText, 'PERMILLE'];
    if (part[0] !== '¤') return [part];
    return [
      textOf(symbols.currency?.[part === '¤' ? 'symbol' : 'internationalSymbol'] ?? null),
      'CURRENCY',
    ];
  });
}

export function makeAffix(template: string, symbols: NumberSymbols): Affix {
  const texts = affixParts(template, symbols).map(([text]) => text);
  return { template, text: texts.join('') };
}

/** Brings the affixes that came from a pattern up to date with new symbols. */
export function withSymbols(style: NumberStyle, symbols: NumberSymbols): NumberStyle {
  const next = { ...style, symbols };
  for (const key of AFFIX_KEYS) {
    const { template } = style[key];
    if (template !== null) next[key] = makeAffix(template, symbols);
  }
  return next;
}

/** The JVM stores a null text, and fails on using it. */
export function present(text: string | null): string {
  if (text === null) throw new NullPointerException();
  return text;
}

export function sameAffix(a: Affix, b: Affix): boolean {
  return a.template === b.template && (a.template !== null || present(a.text) === b.text);
}

/** The characters that have a meaning in a pattern. */
export type PatternLetters = Pick<
  NumberSymbols,
  | 'zeroDigit'
  | 'digit'
  | 'patternSeparator'
  | 'grouping'
  | 'decimal'
  | 'minus'
  | 'percent'
  | 'perMill'
  | 'exponent'
>;

export function affixPattern({ template, text }: Affix, letters: PatternLetters): string {
  const { zeroDigit, digit, patternSeparator, grouping, decimal, minus, percent, perMill } =
    letters;
  const special = [zeroDigit, digit, patternSeparator, grouping, decimal, minus, percent, perMill];
  const quoted = (literal: string): string => {
    const doubled = literal.replaceAll("'", "''");
    return [...special, '¤'].some((letter) => literal.includes(letter)) ? `'${doubled}'` : doubled;
  };
  if (template === null) return quoted(present(text));
  const marks: Record<string, string> = { "'": "''", '-': minus, '%': percent, '‰': perMill };
  const parts = template.split(MARKED);
  return parts.map((part, index) => (index % 2 ? (marks[part] ?? part) : quoted(part))).join('');
}
