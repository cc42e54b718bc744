/** Reads ICU's date patterns. Unlike the JDK, ICU finds a bad letter only when it comes to use it. */
import { BoundedCache } from '../bounded-cache';
import { IllegalArgumentException, StringIndexOutOfBoundsException } from '../exceptions';
import { checkLimit } from '../limits';

/** Every pattern letter, at the index of its `DateFormat.*_FIELD` constant. */
export const PATTERN_LETTERS: string = 'GyMdkHmsSEDFwWahKzYeugAZvcLQqVUOXxrbB';

/** The `Calendar` field behind each of `PATTERN_LETTERS`, or -1. */
// prettier-ignore
const CALENDAR_FIELDS: readonly number[] = [
  0, 1, 2, 5, 11, 11, 12, 13, 14, 7, 6, 8, 3, 4, 9, 10, 10, 15, 17, 18, 19, 20, 21, 15, 15, 18, 2,
  2, 2, 15, 1, 15, 15, 15, 19, -1, -1,
];

/** A run of one letter, or the literal text between two runs. */
export interface Token {
  /** Empty for literal text. */
  readonly letter: string;
  readonly count: number;
  /** The letter's index in `PATTERN_LETTERS`, or -1. */
  readonly index: number;
  /** The `Calendar` field that the letter stands for, or -1. */
  readonly field: number;
  readonly numeric: boolean;
  /** The literal text, without its quotes. */
  readonly text: string;
}

export interface Pattern {
  readonly source: string;
  readonly tokens: readonly Token[];
  readonly hasMinute: boolean;
  readonly hasSecond: boolean;
  /** Whether it has 年, which asks for 元 as the first year of a Japanese era. */
  readonly hasHanYear: boolean;
}

const LONGEST_CACHED = 200;
const cache = /* @__PURE__ */ new BoundedCache(512, scan);

export function compilePattern(source: string): Pattern {
  return source.length > LONGEST_CACHED ? scan(source) : cache.get(source);
}

export function fieldToken(letter: string, count: number): Token {
  const index = PATTERN_LETTERS.indexOf(letter);
  const numeric = 'ADdFgHhKkmrSsuWwYy'.includes(letter) || (count < 3 && 'ceLMQq'.includes(letter));
  return { letter, count, index, field: CALENDAR_FIELDS[index] ?? -1, numeric, text: '' };
}

/** Splits a pattern into runs and literals. A quote that is never closed runs to the end. */
export function tokenize(source: string): Token[] {
  checkLimit('patternLength', source.length);
  const tokens: Token[] = [];
  let text = '';
  let quoted = false;
  const endLiteral = (): void => {
    if (text !== '')
      tokens.push({ letter: '', count: 0, index: -1, field: -1, numeric: false, text });
    text = '';
  };
  for (let at = 0; at < source.length;) {
    const char = source[at];
    const start = at++;
    if (char === "'") {
      if (source[at] === "'") text += source[at++];
      else quoted = !quoted;
    } else if (quoted || !/[a-z]/i.test(char)) text += char;
    else {
      while (source[at] === char) at++;
      endLiteral();
      tokens.push(fieldToken(char, at - start));
    }
  }
  endLiteral();
  return tokens;
}

function scan(source: string): Pattern {
  const tokens = tokenize(source);
  const has = (wanted: string): boolean => tokens.some(({ letter }) => letter === wanted);
  const hasHanYear = source.includes('年');
  return { source, tokens, hasMinute: has('m'), hasSecond: has('s'), hasHanYear };
}

/** Swaps each letter of `from` for the one at its place in `to`, outside quotes. */
export function translatePattern(source: string, from: string, to: string): string {
  checkLimit('patternLength', source.length);
  let quoted = false;
  const translated = source.replace(/['a-z]/gi, (char) => {
    if (char === "'") quoted = !quoted;
    const index = quoted || char === "'" ? -1 : from.indexOf(char);
    if (index >= to.length)
      throw new StringIndexOutOfBoundsException(`String index out of range: ${index}`);
    return index < 0 ? char : to[index];
  });
  if (quoted) throw new IllegalArgumentException('Unfinished quote in pattern');
  return translated;
}
