/** The character classes and case rules that ICU's parsing and capitalizing go by. */
import { decimalDigit } from '../number/parse';
import { foldedLetters } from '../pattern/name-matcher';

/** Unicode's Pattern_White_Space, which has the directional marks and lacks the no-break space. */
export function isPatternSpace(char: string | undefined): boolean {
  if (char === undefined || (char > ' ' && char < '\x85')) return false;
  return '\t\n\v\f\r \x85\u200e\u200f\u2028\u2029'.includes(char);
}

export function skipPatternSpace(text: string, start: number): number {
  let at = start;
  while (isPatternSpace(text[at])) at++;
  return at;
}

/** Between fields, no-break spaces and the like count too. */
export function skipAnySpace(text: string, start: number): number {
  let at = start;
  while (isPatternSpace(text[at]) || (text[at] > '\x7f' && /\p{White_Space}/u.test(text[at]))) at++;
  return at;
}

export interface Digit {
  readonly value: number;
  readonly end: number;
}

/** A decimal digit of any script, or one of `digits`, which need not be such: 〇一二. */
export function digitAt(text: string, at: number, digits: readonly string[]): Digit | undefined {
  const code = text.codePointAt(at);
  if (code === undefined) return undefined;
  const char = String.fromCodePoint(code);
  const own = digits.indexOf(char);
  const value = own >= 0 ? own : code > 0xffff ? astralDigitValue(code) : decimalDigit(char);
  return value < 0 ? undefined : { value, end: at + char.length };
}

/** Digits come in runs of ten that start at zero, and some runs follow each other directly. */
function astralDigitValue(code: number): number {
  let first = code + 1;
  while (/\p{Nd}/u.test(String.fromCodePoint(first - 1))) first--;
  return first > code ? -1 : (code - first) % 10;
}

/** Java's `regionMatches(true, ...)`. */
export function startsWithIgnoringCase(text: string, start: number, name: string): boolean {
  if (start < 0 || start + name.length > text.length) return false;
  if (text.startsWith(name, start)) return true;
  const region = text.slice(start, start + name.length);
  // The JVM pairs surrogates only where two units differ, so it can step over half a pair.
  for (let i = 0, k = 0; i < name.length && k < name.length; i++, k++) {
    if (simpleFold(name.charCodeAt(i)) === simpleFold(region.charCodeAt(k))) continue;
    const [wanted, found] = [pairStart(name, i), pairStart(region, k)];
    const codes = [name.codePointAt(wanted), region.codePointAt(found)] as number[];
    if (simpleFold(codes[0]) !== simpleFold(codes[1])) return false;
    [i, k] = [wanted + 1, found + 1];
  }
  return true;
}

/** Where the character starts that the unit at `at` is part of. */
function pairStart(text: string, at: number): number {
  return (text.codePointAt(at - 1) ?? 0) > 0xffff ? at - 1 : at;
}

/** One code for all the cases of a letter. */
export function simpleFold(code: number): number {
  if (code < 0x80) return code >= 65 && code <= 90 ? code + 32 : code;
  // Kana and ideographs have no case, and the 237 Japanese eras make this a hot path.
  if (code >= 0x3000 && code < 0xa000) return code;
  return foldedLetters.get(code);
}

/** Unicode's full case folding, as far as names of zones need it. */
export function foldCase(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.toLowerCase();
  return Array.from(text, (char) => (char === 'ı' ? char : char.toUpperCase().toLowerCase())).join(
    '',
  );
}

/** Puts a lower-case first letter in title case. */
export function capitalize(text: string, language: string): string {
  const first = /^\p{Ll}/u.exec(text)?.[0];
  // Georgian has capitals, but does not start words with them.
  if (first === undefined || /\p{Script=Georgian}/u.test(first)) return text;
  const dotted = first === 'i' && (language === 'tr' || language === 'az');
  return (dotted ? 'İ' : first.toUpperCase()) + text.slice(first.length);
}
