/** Skeletons: which fields a pattern has, and how wide, without their order or punctuation. */
import { IllegalArgumentException } from '../exceptions';
import { type Token, tokenize } from './pattern';

/** The letters of each kind of field, at the index of its `DateTimePatternGenerator` constant. */
// prettier-ignore
const KINDS: readonly string[] = [
  'G', 'yYurU', 'Qq', 'MLl', 'w', 'W', 'Eec', 'dg', 'D', 'F', 'abB', 'HkhK', 'm', 'sA', 'S',
  'vzZOVXx',
];
export const KIND_COUNT = 16;
export const KIND = {
  year: 1,
  month: 3,
  weekday: 6,
  dayPeriod: 10,
  hour: 11,
  minute: 12,
  second: 13,
  fraction: 14,
} as const;

export interface SkeletonField {
  readonly letter: string;
  readonly count: number;
  /** The least count that has the same look. */
  readonly baseCount: number;
  /** Near numbers look alike. Numeric forms are positive, and names negative. */
  readonly look: number;
}

export interface Skeleton {
  /** By kind. */
  readonly fields: readonly (SkeletonField | undefined)[];
  /** The am/pm marker was not asked for, and came with a twelve-hour clock. */
  readonly impliedMarker: boolean;
}

/** How far a letter is from the usual one of its kind. */
// prettier-ignore
const REMOTENESS: Readonly<Record<string, number>> = {
  Y: 1, u: 2, r: 3, q: 1, L: 1, l: 1, e: 1, c: 2, g: 1, b: 1, B: 3, K: 1, H: 10, k: 11, A: 1,
  v: 2, Z: 1, O: 1, V: 1, X: 1, x: 1,
};

/**
 * By letter, a digit for each count from one up; the last goes for all longer runs. 0 is numeric,
 * and names go from 1, the narrowest, through 2 (short) and 3 (abbreviated) to 4 (wide) and beyond.
 */
// prettier-ignore
const WIDTHS: Readonly<Record<string, string>> = {
  G: '33341', U: '33341', a: '33341', b: '33341', B: '33341', E: '333412',
  Q: '00341', q: '00341', M: '00341', L: '00341', e: '003412', c: '003412',
  v: '34', z: '3334', Z: '11143', O: '34', V: '3456', X: '134', x: '134',
};

export function kindOf(letter: string): number {
  return KINDS.findIndex((letters) => letters.includes(letter));
}

/** The first letter of a kind, which stands for it in a canonical skeleton. */
function usualLetter(kind: number): string {
  return KINDS[kind][0];
}

export function describeField(letter: string, count: number): SkeletonField {
  const widths = WIDTHS[letter] ?? '0';
  const width = widths[Math.min(count, widths.length) - 1];
  const remoteness = 16 * (REMOTENESS[letter] ?? 0);
  const look = width === '0' ? 256 + remoteness + count : -256 - remoteness - Number(width);
  let baseCount = widths.indexOf(width) + 1;
  if ('GEzvQ'.includes(letter)) baseCount = 1;
  else if ('OXx'.includes(letter) && width === '4') baseCount = 4;
  return { letter, count, baseCount, look };
}

/** The tokens of a pattern whose letters all name fields. */
export function checkedTokens(pattern: string): Token[] {
  const tokens = tokenize(pattern);
  for (const { letter, count } of tokens) {
    if (letter !== '' && kindOf(letter) < 0) {
      throw new IllegalArgumentException(`Illegal datetime field:\t${letter.repeat(count)}`);
    }
  }
  return tokens;
}

export function skeletonOf(pattern: string, allowDuplicates: boolean): Skeleton {
  const fields = new Array<SkeletonField | undefined>(KIND_COUNT).fill(undefined);
  for (const { letter, count } of checkedTokens(pattern)) {
    if (letter === '') continue;
    const earlier = fields[kindOf(letter)]?.letter;
    if (earlier === undefined) fields[kindOf(letter)] = describeField(letter, count);
    // A related year may stand beside the year that it explains.
    else if (!allowDuplicates && !/^(r[Uy]|[Uy]r)$/.test(earlier + letter)) {
      throw new IllegalArgumentException(
        `Conflicting fields:\t${earlier}, ${letter.repeat(count)}\t in ${pattern}`,
      );
    }
  }
  if (fields[KIND.minute] && fields[KIND.fraction]) fields[KIND.second] ??= describeField('s', 1);
  const hour = fields[KIND.hour]?.letter;
  const impliedMarker = (hour === 'h' || hour === 'K') && fields[KIND.dayPeriod] === undefined;
  if (impliedMarker) fields[KIND.dayPeriod] = describeField('a', 1);
  if (hour === 'H' || hour === 'k') fields[KIND.dayPeriod] = undefined;
  return { fields, impliedMarker };
}

/** `write` gives one field's letters. An implied am/pm marker is left out. */
export function skeletonText(
  { fields, impliedMarker }: Skeleton,
  write: (field: SkeletonField, kind: number) => string = ({ letter, count }) =>
    letter.repeat(count),
): string {
  const shown = (kind: number): boolean => !impliedMarker || kind !== KIND.dayPeriod;
  return fields.map((field, kind) => (field && shown(kind) ? write(field, kind) : '')).join('');
}

export function baseText(skeleton: Skeleton): string {
  return skeletonText(skeleton, ({ letter, baseCount }) => letter.repeat(baseCount));
}

export function canonicalText(skeleton: Skeleton): string {
  return skeletonText(skeleton, ({ letter, count }, kind) =>
    (letter === 'h' || letter === 'K' ? 'h' : usualLetter(kind)).repeat(count),
  );
}

/** The order in which ICU lists skeletons, which also settles ties between them. */
export function compareSkeletons(first: Skeleton, second: Skeleton): number {
  for (let kind = 0; kind < KIND_COUNT; kind++) {
    const [a, b] = [first.fields[kind], second.fields[kind]];
    const byLetter = (b?.letter.charCodeAt(0) ?? 0) - (a?.letter.charCodeAt(0) ?? 0);
    const difference = byLetter || (b?.count ?? 0) - (a?.count ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}
