/** The syntax of `java.text.MessageFormat` patterns. */
import { IllegalArgumentException, NumberFormatException } from '../exceptions';
import { checkLimit } from '../limits';
import { decimalDigit } from '../number/parse';

/** One `{argument,type,style}`, whose place in the literal text is `offset`. */
export interface Placeholder {
  readonly offset: number;
  readonly argument: string;
  readonly type: string;
  readonly style: string;
}

/**
 * Reports each placeholder as soon as it is read, as its errors come before any later ones.
 * Returns the literal text, or null if a brace is left open.
 */
export function readMessage(
  pattern: string,
  onPlaceholder: (found: Placeholder) => void,
): string | null {
  checkLimit('patternLength', pattern.length);
  let text = '';
  let quoted = false;
  for (let at = 0; at < pattern.length; at++) {
    const char = pattern[at];
    if (char === '{' && !quoted) {
      const { parts, end, depth } = readPlaceholder(pattern, at + 1);
      // With two braces open, the JVM drops the rest of the pattern without a word.
      if (end === pattern.length) return depth === 0 ? null : text;
      const [argument, type = '', style = ''] = parts;
      onPlaceholder({ offset: text.length, argument, type, style });
      at = end;
    } else if (char === "'" && pattern[at + 1] !== "'") {
      quoted = !quoted;
    } else {
      if (char === "'") at++;
      text += char;
    }
  }
  return text;
}

/** Quotes are kept, for the subformat to read. */
function readPlaceholder(
  pattern: string,
  start: number,
): { parts: string[]; end: number; depth: number } {
  const parts = [''];
  let depth = 0;
  let quoted = false;
  let end = start;
  for (; end < pattern.length; end++) {
    const char = pattern[end];
    const last = parts.length - 1;
    if (char === "'") quoted = !quoted;
    if (!quoted) {
      if (char === '}' && depth === 0) break;
      if (char === '{') depth++;
      if (char === '}') depth--;
      if (char === ' ' && last === 1 && parts[1] === '') continue;
      if (char === ',' && last < 2) {
        parts.push('');
        continue;
      }
    }
    parts[last] += char;
  }
  return { parts, end, depth };
}

/** As `Integer.parseInt` reads it: with a sign, and in any script's digits. */
export function argumentNumber(text: string): number {
  const ascii = text.replace(/[^+-]/g, (char) => String(decimalDigit(char)).replace('-1', '?'));
  const number = /^[+-]?\d+$/.test(ascii) ? Number(ascii) : NaN;
  if ((number | 0) !== number) {
    const cause = new NumberFormatException(`For input string: "${text}"`);
    throw new IllegalArgumentException(`can't parse argument number: ${text}`, cause);
  }
  if (number < 0) throw new IllegalArgumentException(`negative argument number: ${number}`);
  return number | 0;
}

/** Literal text as a pattern. Only an opening brace is quoted. */
export function quoteText(text: string): string {
  return text.replace(/\{[{']*|'/g, (run) => {
    const doubled = run.replaceAll("'", "''");
    return run === "'" ? doubled : `'${doubled}'`;
  });
}

/** A subformat's pattern with every brace inside quotes. */
export function quoteBraces(pattern: string): string {
  let result = '';
  let wasQuoted = false;
  let quoted = false;
  let changed = false;
  for (const [token] of pattern.matchAll(/''|[^]/g)) {
    if (token === "'") {
      wasQuoted = !wasQuoted;
      continue;
    }
    const wanted: boolean = token === "''" ? quoted : wasQuoted || token === '{' || token === '}';
    changed ||= token !== "''" && wanted !== wasQuoted;
    result += wanted === quoted ? token : `'${token}`;
    quoted = wanted;
  }
  if (!changed) return pattern;
  return quoted ? `${result}'` : result;
}
