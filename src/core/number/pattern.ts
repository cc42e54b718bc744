/** Reads and writes `DecimalFormat` patterns. */
import { IllegalArgumentException, NullPointerException } from '../exceptions';
import { INT_MAX } from '../integers';
import { checkLimit } from '../limits';
import {
  AFFIX_KEYS,
  affixPattern,
  makeAffix,
  type PatternLetters,
  present,
  sameAffix,
  withSymbols,
} from './affix';
import { DEFAULT_DIGITS, DOUBLE_FRACTION_DIGITS, separators } from './style';
import type { NumberStyle, NumberSymbols } from './style';

export const PLAIN_LETTERS: PatternLetters = {
  zeroDigit: '0',
  digit: '#',
  patternSeparator: ';',
  grouping: ',',
  decimal: '.',
  minus: '-',
  percent: '%',
  perMill: '‰',
  exponent: 'E',
};

/** One side of the `;`. */
interface Subpattern {
  /** The prefix's and the suffix's templates. */
  affixes: [string, string];
  /** The number's part in plain letters, without its exponent. */
  number: string;
  /** Where reading is, relative to the run of zeros. */
  zeros: 'none' | 'within' | 'past';
  exponentDigits: number | null;
  multiplier: number;
  monetary: boolean;
}

/** A format before any pattern is applied. */
export function blankStyle(symbols: NumberSymbols): NumberStyle {
  const none = makeAffix('', symbols);
  return {
    ...DEFAULT_DIGITS,
    symbols,
    positivePrefix: none,
    positiveSuffix: none,
    negativePrefix: none,
    negativeSuffix: none,
    multiplier: 1,
    groupingSize: 3,
    decimalAlwaysShown: false,
    exponentDigits: null,
    monetary: false,
    rounding: 'HALF_EVEN',
    strict: false,
  };
}

/** The JVM changes a format as it reads, so `onError` is given what a bad pattern leaves behind. */
export function applyPattern(
  base: NumberStyle,
  pattern: string | null,
  letters: PatternLetters = PLAIN_LETTERS,
  onError?: (remains: NumberStyle) => void,
): NumberStyle {
  checkLimit('patternLength', pattern?.length ?? 0);
  const { symbols } = base;
  const positive = emptySubpattern();
  const negative = emptySubpattern();
  const style = { ...base, decimalAlwaysShown: false };
  const reached = (): NumberStyle => ({
    ...style,
    exponentDigits: positive.exponentDigits,
    monetary: positive.monetary || negative.monetary,
  });
  try {
    if (pattern === null) throw new NullPointerException();
    const next = readSubpattern(pattern, 0, letters, positive, true);
    Object.assign(
      style,
      pattern === '' ? unlimitedDigits(symbols) : digitCounts(positive, pattern),
    );
    AFFIX_KEYS.forEach(
      (key, index) => (style[key] = { ...base[key], template: positive.affixes[index % 2] }),
    );
    if (next < pattern.length) readSubpattern(pattern, next, letters, negative, false);
    else negative.affixes = positive.affixes;
  } catch (error) {
    onError?.(reached());
    throw error;
  }
  const [prefix, suffix] = negative.affixes;
  const signless = prefix === positive.affixes[0] && suffix === positive.affixes[1];
  style.negativePrefix = makeAffix(signless ? `'-${prefix}` : prefix, symbols);
  style.negativeSuffix = makeAffix(suffix, symbols);
  return withSymbols(reached(), symbols);
}

function emptySubpattern(): Subpattern {
  return {
    affixes: ['', ''],
    number: '',
    zeros: 'none',
    exponentDigits: null,
    multiplier: 1,
    monetary: false,
  };
}

function unlimitedDigits({ profile }: NumberSymbols): Partial<NumberStyle> {
  const maxFraction = profile.switches.emptyNumberPatternIsBounded
    ? DOUBLE_FRACTION_DIGITS
    : INT_MAX;
  return { minInteger: 0, maxInteger: INT_MAX, minFraction: 0, maxFraction };
}

function patternError(problem: string, pattern: string): Error {
  return new IllegalArgumentException(`${problem} pattern "${pattern}"`);
}

/** Returns where the next subpattern starts. Without a `;` the JVM reads the same one again. */
function readSubpattern(
  pattern: string,
  start: number,
  letters: PatternLetters,
  result: Subpattern,
  positive: boolean,
): number {
  const numberLetters = [letters.digit, letters.zeroDigit, letters.grouping, letters.decimal];
  let side = 0;
  let quoted = false;
  for (let at = start; at < pattern.length;) {
    if (!quoted && numberLetters.includes(pattern[at])) {
      // Digits in the suffix still count towards the number: `0x0` is `00x`.
      at = readNumber(pattern, at, numberLetters, letters.exponent, positive ? result : null);
      side = 1;
      continue;
    }
    let text = pattern[at++];
    if (text === "'") {
      const doubled = pattern[at] === "'";
      if (doubled) at++;
      else quoted = !quoted;
      text = doubled ? "''" : '';
    } else if (quoted) {
      // Stands for itself.
    } else if (text === '¤') {
      result.monetary = true;
      text = pattern[at] === '¤' ? `'¤${pattern[at++]}` : "'¤";
    } else if (text === letters.patternSeparator) {
      if (side === 0 || !positive) {
        throw patternError(`Unquoted special character '${text}' in`, pattern);
      }
      return at;
    } else if (text === letters.percent || text === letters.perMill) {
      if (result.multiplier !== 1) {
        throw patternError('Too many percent/per mille characters in', pattern);
      }
      result.multiplier = text === letters.percent ? 100 : 1000;
      text = text === letters.percent ? "'%" : "'‰";
    } else if (text === letters.minus) {
      text = "'-";
    }
    result.affixes[side] += text;
  }
  if (quoted) throw patternError('Malformed', pattern);
  return start;
}

/** Reads a run of the number's letters, and returns its end. The negative side's are skipped. */
function readNumber(
  pattern: string,
  start: number,
  numberLetters: readonly string[],
  exponent: string,
  into: Subpattern | null,
): number {
  let at = start;
  for (; at < pattern.length; at++) {
    const letter = '#0,.'[numberLetters.indexOf(pattern[at])];
    if (letter === undefined && !pattern.startsWith(exponent, at)) break;
    if (into === null) {
      if (letter === undefined) at += Math.max(exponent.length - 1, 0);
      continue;
    }
    if (letter === undefined)
      return readExponent(pattern, at + exponent.length, numberLetters[1], into);
    if (letter === '0' && into.zeros === 'past') {
      throw patternError("Unexpected '0' in", pattern);
    }
    if (letter === '.' && into.number.includes('.')) {
      throw patternError('Multiple decimal separators in', pattern);
    }
    if (letter === '0' || (letter === '#' && into.zeros !== 'none'))
      into.zeros = letter === '0' ? 'within' : 'past';
    into.number += letter;
  }
  return at;
}

function readExponent(pattern: string, start: number, zero: string, into: Subpattern): number {
  if (into.exponentDigits !== null) throw patternError('Multiple exponential symbols in', pattern);
  let end = start;
  while (pattern[end] === zero) end++;
  into.exponentDigits = asByte(end - start);
  if (into.exponentDigits < 1 || !/[#0]/.test(into.number)) {
    throw patternError('Malformed exponential', pattern);
  }
  return end;
}

function asByte(count: number): number {
  return (count << 24) >> 24;
}

function digitCounts(positive: Subpattern, pattern: string): Partial<NumberStyle> {
  const { number, exponentDigits, multiplier } = positive;
  const [grouped, afterPoint] = number.split('.');
  let integer = grouped.replaceAll(',', '');
  let fraction = afterPoint?.replaceAll(',', '') ?? '';
  const decimalAlwaysShown = afterPoint !== undefined && (integer === '' || fraction === '');
  // A pattern with a point and no zero gets one: `#.#` is `0.#`, and `.#` is `.0`.
  if (afterPoint !== undefined && !number.includes('0')) {
    if (integer === '') fraction = fraction.replace('#', '0');
    else integer = `${integer.slice(1)}0`;
  }
  const group = grouped.includes(',') ? grouped.length - grouped.lastIndexOf(',') - 1 : -1;
  // The JVM counts a group in a byte, and takes one that overflows for none.
  const groupingSize = afterPoint?.includes(',') ? 0 : group > 127 ? -1 : group;
  if (groupingSize === 0 || !/^#*0*\.0*#*$/.test(`${integer}.${fraction}`)) {
    throw patternError('Malformed', pattern);
  }
  return {
    minInteger: integer.replaceAll('#', '').length,
    maxInteger: exponentDigits === null ? INT_MAX : integer.length,
    minFraction: fraction.replaceAll('#', '').length,
    maxFraction: fraction.length,
    groupingUsed: groupingSize > 0,
    groupingSize: Math.max(groupingSize, 0),
    decimalAlwaysShown,
    multiplier,
  };
}

export function toPattern(style: NumberStyle, localized: boolean = false): string {
  const { positivePrefix, positiveSuffix, negativePrefix, negativeSuffix, symbols } = style;
  // Unlike a pattern that is read, one that is written has the signs with their direction marks.
  const signs = {
    minus: symbols.minusText,
    percent: symbols.percentText,
    perMill: symbols.perMillText,
  };
  const letters = localized ? { ...symbols, ...signs } : PLAIN_LETTERS;
  const [grouping, decimal] = separators(style);
  const number = numberPattern(style, localized ? { ...letters, grouping, decimal } : letters);
  const positive =
    affixPattern(positivePrefix, letters) + number + affixPattern(positiveSuffix, letters);
  const plainMinus =
    negativePrefix.template === positivePrefix.template
      ? present(negativePrefix.text) === style.symbols.minusText + positivePrefix.text
      : positivePrefix.template !== null &&
        negativePrefix.template === `'-${positivePrefix.template}`;
  if (plainMinus && sameAffix(negativeSuffix, positiveSuffix)) return positive;
  const negative =
    affixPattern(negativePrefix, letters) + number + affixPattern(negativeSuffix, letters);
  return positive + letters.patternSeparator + negative;
}

function numberPattern(style: NumberStyle, letters: PatternLetters): string {
  const { minInteger, minFraction, maxFraction, groupingSize, exponentDigits } = style;
  const { zeroDigit, digit } = letters;
  const width = exponentDigits === null ? Math.max(groupingSize, minInteger) + 1 : style.maxInteger;
  checkLimit('formatWidth', Math.max(width, maxFraction));
  let text = '';
  for (let place = width; place > 0; place--) {
    if (place < width && style.groupingUsed && place % groupingSize === 0) text += letters.grouping;
    text += place > minInteger ? digit : zeroDigit;
  }
  if (maxFraction > 0 || style.decimalAlwaysShown) text += letters.decimal;
  text += zeroDigit.repeat(minFraction).padEnd(maxFraction, digit);
  return exponentDigits === null
    ? text
    : text + letters.exponent + zeroDigit.repeat(exponentDigits);
}
