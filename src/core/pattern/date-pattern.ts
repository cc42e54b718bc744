/** Reads `SimpleDateFormat` patterns. */
import { BoundedCache } from '../bounded-cache';
import { IllegalArgumentException } from '../exceptions';
import { checkLimit } from '../limits';

/** Every pattern letter, in the order of `DateFormatSymbols.getLocalPatternChars()`. */
export const PATTERN_LETTERS: string = 'GyMdkHmsSEDFwWahKzZYuXL';

/** The `Calendar` field behind each of `PATTERN_LETTERS`. */
const CALENDAR_FIELDS: readonly number[] = [
  0, 1, 2, 5, 11, 11, 12, 13, 14, 7, 6, 8, 3, 4, 9, 10, 10, 15, 15, 1, 7, 15, 2,
];

/** A run of one pattern letter, or the literal text between two runs. */
export interface PatternToken {
  /** Empty for literal text. */
  readonly letter: string;
  /** How often the letter is repeated. */
  readonly count: number;
  /** The `Calendar` field that the letter stands for, or -1. */
  readonly field: number;
  /** Whether the field is written as a number in the formatter's digits. */
  readonly numeric: boolean;
  /** The literal text, without its quotes. */
  readonly text: string;
  /** The character code of a literal that is one character long, or -1. */
  readonly code: number;
  /** The token's place in the pattern, quotes included. */
  readonly start: number;
  readonly end: number;
}

export interface DatePattern {
  readonly source: string;
  /** Up to the error, if there is one. */
  readonly tokens: readonly PatternToken[];
  /** A month that is the only field takes the form that stands alone (`январь`, not `января`). */
  readonly monthStandsAlone: boolean;
  /** Why the JVM refuses the pattern. */
  readonly error?: { readonly message: string; readonly start: number; readonly end: number };
}

const LONGEST_CACHED = 200;
const cache = /* @__PURE__ */ new BoundedCache(512, scanDatePattern);
let last: DatePattern | undefined;

/** Throws what the JVM throws for a bad pattern. */
export function compileDatePattern(source: string): DatePattern {
  if (last?.source === source) return last;
  const pattern = source.length > LONGEST_CACHED ? scanDatePattern(source) : cache.get(source);
  if (pattern.error) throw new IllegalArgumentException(pattern.error.message);
  if (source.length <= LONGEST_CACHED) last = pattern;
  return pattern;
}

/** Reports a bad pattern in the result's `error`. */
export function scanDatePattern(source: string): DatePattern {
  checkLimit('patternLength', source.length);
  const tokens: PatternToken[] = [];
  let error: DatePattern['error'];
  for (let start = 0; start < source.length && !error;) {
    const token = isLetter(source[start]) ? fieldAt(source, start) : literalAt(source, start);
    error = errorIn(token, source);
    if (!error) tokens.push(token);
    start = token.end;
  }
  const fields = tokens.filter(({ letter }) => letter !== '');
  const monthStandsAlone = fields.length === 1 && fields[0].letter === 'M';
  return { source, tokens, monthStandsAlone, error };
}

/** Swaps each letter of `from` for the one at its place in `to`, outside quotes. */
export function translatePattern(source: string, from: string, to: string): string {
  checkLimit('patternLength', source.length);
  let quoted = false;
  const translated = source.replace(/['a-z]/gi, (char) => {
    if (char === "'") quoted = !quoted;
    if (quoted || char === "'") return char;
    if (from.includes(char)) return to[from.indexOf(char)] ?? char;
    // The JVM's message has two spaces.
    throw new IllegalArgumentException(`Illegal pattern  character '${char}'`);
  });
  if (quoted) throw new IllegalArgumentException('Unfinished quote in pattern');
  return translated;
}

function isLetter(char: string): boolean {
  return (char >= 'a' && char <= 'z') || (char >= 'A' && char <= 'Z');
}

function fieldAt(source: string, start: number): PatternToken {
  const letter = source[start];
  let end = start + 1;
  while (source[end] === letter) end++;
  const count = end - start;
  const field = CALENDAR_FIELDS[PATTERN_LETTERS.indexOf(letter)] ?? -1;
  const numeric = 'ML'.includes(letter) ? count < 3 : !'GEazZX'.includes(letter);
  return { letter, count, field, numeric, text: '', code: -1, start, end };
}

/** An unterminated quote runs to one past the pattern's end. */
function literalAt(source: string, start: number): PatternToken {
  let text = '';
  let quoted = false;
  let end = start;
  for (; end < source.length && (quoted || !isLetter(source[end])); end++) {
    if (source[end] !== "'") text += source[end];
    else if (source[end + 1] === "'") text += source[end++];
    else quoted = !quoted;
  }
  const code = text.length === 1 ? text.charCodeAt(0) : -1;
  return { letter: '', count: 0, field: -1, numeric: false, text, code, start, end: end + +quoted };
}

function errorIn(token: PatternToken, source: string): DatePattern['error'] {
  const { letter, count, field, start, end } = token;
  if (end > source.length) return { message: 'Unterminated quote', start, end: source.length };
  if (letter !== '' && field < 0) {
    return { message: `Illegal pattern character '${letter}'`, start, end };
  }
  if (letter !== 'X' || count < 4) return undefined;
  // The JVM checks the next letter before it checks this one's count.
  const following = isLetter(source[end] ?? '') ? fieldAt(source, end) : token;
  if (following.field < 0) return errorIn(following, source);
  return { message: `invalid ISO 8601 format: length=${count}`, start, end };
}
