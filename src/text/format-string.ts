/** `String.format`: matches specifiers with arguments, and converts those. */
import { checkLimit } from '../core/limits';
import {
  IllegalFormatCodePointException,
  IllegalFormatConversionException,
  MissingFormatArgumentException,
} from '../core/printf/exceptions';
import { upperCase } from '../core/printf/letter-case';
import {
  decimalText,
  floatingText,
  type Numerals,
  PLAIN_NUMERALS,
  radixText,
} from '../core/printf/numbers';
import {
  readFormatString,
  refuseFlags,
  type Specifier,
  specifierText,
} from '../core/printf/specifiers';
import { checkDouble, isJavaNumber } from '../lang/numbers';
import { currentProfile } from '../profile/profile';
import { formatLocale, type Locale } from '../util/locale';
import { dateTimeText } from './format-string-dates';
import {
  argumentAt,
  integerBits,
  javaHash,
  javaText,
  javaTypeName,
  neededInteger,
} from './java-values';
import { localeStyle } from './number-styles';

const METHOD = 'String.format';

/** A null locale localizes nothing, and null arguments are all null. */
export function formatString(
  locale: Locale | null,
  format: string,
  args: readonly unknown[] | null,
): string {
  let nextIndex = 0;
  let lastIndex = -1;
  const take = (specifier: Specifier): unknown => {
    if (!specifier.flags.includes('<')) lastIndex = (specifier.index ?? ++nextIndex) - 1;
    if (lastIndex < 0 || (args !== null && lastIndex >= args.length)) {
      throw new MissingFormatArgumentException(specifierText(specifier));
    }
    return args === null ? null : argumentAt(args, lastIndex, METHOD);
  };
  let result = '';
  let asked = 0;
  const defaultZero = (): string => numeralsOf(formatLocale()).zeroDigit;
  for (const piece of readFormatString(format, currentProfile().switches, defaultZero)) {
    if (typeof piece === 'string') {
      result += piece;
      continue;
    }
    const { conversion, width, flags } = piece;
    const fixed = piece.isDateTime ? undefined : { '%': '%', n: '\n' }[conversion];
    const value = fixed ?? take(piece);
    const isNumber = !piece.isDateTime && 'efga'.includes(conversion);
    const digits = isNumber && isJavaNumber(value) ? (piece.precision ?? 0) : 0;
    // In all, since many wide fields would outgrow a string as surely as one.
    checkLimit('formatWidth', (asked += Math.max(width ?? 0, digits)));
    let text = fixed ?? convert(piece, value, locale);
    // INFINITY has no Turkish dots.
    if (piece.upperCase)
      text = upperCase(text, isNumber ? '' : (locale ?? formatLocale()).getLanguage());
    result += flags.includes('-') ? text.padEnd(width ?? 0) : text.padStart(width ?? 0);
  }
  return result;
}

function convert(specifier: Specifier, value: unknown, locale: Locale | null): string {
  const { conversion, precision } = specifier;
  const cut = (text: string): string => text.slice(0, precision ?? undefined);
  if (!specifier.isDateTime) {
    if (conversion === 'b') return cut(String(value !== null && value !== false));
    if (conversion === 's') refuseFlags(specifier, '#', currentProfile().switches);
  }
  if (value === null) return cut('null');
  let text: string | null;
  if (specifier.isDateTime)
    text = dateTimeText(conversion, value, locale, numeralsOf(locale).zeroDigit);
  else if (conversion === 's') text = cut(javaText(value));
  else if (conversion === 'h') text = cut((javaHash(value) >>> 0).toString(16));
  else if (conversion === 'c') text = characterText(value);
  else text = numberText(specifier, value, locale);
  if (text === null) throw new IllegalFormatConversionException(conversion, javaTypeName(value));
  return text;
}

function characterText(value: unknown): string | null {
  if (typeof value === 'string') return value.length === 1 ? value : null;
  if (typeof value !== 'number' || !Object.is(value | 0, value)) return null;
  if (value < 0 || value > 0x10ffff) throw new IllegalFormatCodePointException(value);
  return String.fromCodePoint(value);
}

function numberText(specifier: Specifier, value: unknown, locale: Locale | null): string | null {
  if (!isJavaNumber(value)) return null;
  const { switches } = currentProfile();
  if ('efga'.includes(specifier.conversion)) {
    // A whole number may well have been a double in Java, but a bigint cannot.
    if (typeof value === 'bigint') return null;
    const double = checkDouble(value, METHOD, 'argument');
    return floatingText(specifier, double, numeralsOf(locale), switches.shortestDoubleText);
  }
  const integer = neededInteger(value);
  if (integer === null) return null;
  if (specifier.conversion === 'd') return decimalText(specifier, integer, numeralsOf(locale));
  const bits = integerBits(integer);
  if (bits !== null) refuseFlags(specifier, '( +', switches);
  return radixText(specifier, integer, bits);
}

function numeralsOf(locale: Locale | null): Numerals {
  if (locale === null) return PLAIN_NUMERALS;
  const { symbols, groupingUsed, groupingSize } = localeStyle(
    'number',
    currentProfile(),
    locale.id,
  );
  const { zeroDigit, decimal, grouping } = symbols;
  return { zeroDigit, decimal, grouping, groupingSize: groupingUsed ? groupingSize : 0 };
}
