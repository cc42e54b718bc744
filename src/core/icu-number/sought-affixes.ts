/** The prefixes and suffixes that ICU's lenient parser looks for, and their order. */
import { hashString } from '../integers';
import { affixParts } from './format';
import { type AffixPair, affixTokens, type IcuSymbols } from './style';

/** Characters that stand in for each other. */
export const MINUS: string = '-⁻₋−➖﹣－‒';
export const PLUS: string = '+⁺₊➕﬩﹢＋';
export const PERCENT: string = '%٪﹪％';
export const PER_MILL: string = '‰؉';
export const IGNORABLE: RegExp = /[\p{Zs}\t\p{Bidi_Control}\p{Variation_Selector}]/u;

export interface Candidate {
  readonly pair: AffixPair;
  readonly isNegative: boolean;
}

/** Each sign's pair, and either half of it alone. Longer ones come first, and hash codes settle ties. */
export function candidatesOf(positive: AffixPair, negative: AffixPair): Candidate[] {
  const withHalves = (pair: AffixPair, isNegative: boolean): Candidate[] => {
    const isOwn = (side: number): boolean => !isNegative || pair[side] !== positive[side];
    const pairs: AffixPair[] = isOwn(0) || isOwn(1) ? [pair] : [];
    if (!pair.includes('')) {
      if (isOwn(0)) pairs.push([pair[0], '']);
      if (isOwn(1)) pairs.push(['', pair[1]]);
    }
    return pairs.map((found) => ({ pair: found, isNegative }));
  };
  const hash = ({ pair, isNegative }: Candidate): number =>
    hashString(pair[0]) ^ hashString(pair[1]) ^ Number(isNegative);
  return [...withHalves(positive, false), ...withHalves(negative, true)].sort(
    (a, b) =>
      b.pair[0].length - a.pair[0].length ||
      b.pair[1].length - a.pair[1].length ||
      hash(b) - hash(a),
  );
}

/** An affix as it is looked for, worked out once since it is tried at every character. */
export interface SoughtAffix {
  /** Its currency, percent and per mille signs. */
  readonly units: readonly string[];
  /** For each character or symbol, its text (null for the currency) and the characters like it. */
  readonly pieces: readonly { readonly text: string | null; readonly alike: string }[];
}

export function soughtAffix(affix: string, symbols: IcuSymbols): SoughtAffix {
  const units = affixTokens(affix).flatMap(({ text, isSymbol }) =>
    isSymbol && !'+-'.includes(text) ? text[0] : [],
  );
  const pieces = affixParts(affix, symbols).flatMap(([text, name]): SoughtAffix['pieces'] => {
    if (name === undefined) {
      const visible = [...text].filter((char) => !IGNORABLE.test(char));
      return visible.map((char) => ({ text: char, alike: '' }));
    }
    const alike = [MINUS, PLUS, PERCENT, PER_MILL].find((kind) =>
      [...text].some((char) => kind.includes(char)),
    );
    return [{ text: name === 'CURRENCY' ? null : text, alike: alike ?? '' }];
  });
  return { units, pieces };
}
