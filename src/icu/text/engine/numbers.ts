/** How a date format chooses its number formats, and writes and reads numbers with them. */
import { digitAt } from '../../../core/icu-format/characters';
import { type ParsedNumber, paddedDigits } from '../../../core/icu-format/numerals';
import { FORMAT_TABLES } from '../../../core/icu-format/tables';
import { INT_MAX, INT_MIN, type Int64, longToInt } from '../../../core/integers';
import { checkInstance } from '../../../lang/checks';
import { ULocale } from '../../util/u-locale';
import { DateDigits, SpelledNumbers, WholeNumberFormat, readWith } from '../date-numerals';
import {
  DecimalFormat,
  listedLocale,
  listedNumberFormat,
  localeNumberFormat,
} from '../decimal-format';
import { NumberFormat } from '../number-format';
import { type Job, type PatternState, type Settings, present } from './format-state';
import { digitsOf, isSpelled, numberingSystem, numbersSection } from './locale-facts';
import type { ZoneSettings } from './zone-styles';

/** 元 for the first year of an era. */
const GANNEN = 'y=jpanyear';

export function checkNumberFormat(value: unknown, method: string): NumberFormat {
  return checkInstance(value, NumberFormat, 'an ICU NumberFormat', method, 'format');
}

/** Switches off what would spoil a date: grouping and fractions. */
export function fitForDates(format: NumberFormat): NumberFormat {
  format.setGroupingUsed(false);
  if (format instanceof DecimalFormat) format.setDecimalSeparatorAlwaysShown(false);
  format.setParseIntegerOnly(true);
  format.setMinimumFractionDigits(0);
  return format;
}

function numberFormatFor(locale: ULocale, system: string): NumberFormat {
  const named = (name: string): ULocale => new ULocale(`${locale.getBaseName()}@numbers=${name}`);
  if (isSpelled(system)) return new SpelledNumbers(system, rulesLocale(system) ?? named('latn'));
  return localeNumberFormat(named(system), NumberFormat.NUMBERSTYLE);
}

/** Rules that belong to a language fall back on its symbols, whichever locale uses them. */
function rulesLocale(system: string): ULocale | undefined {
  const [book] = FORMAT_TABLES.spelledNumerals[system].split(' ');
  return book === 'root' ? undefined : new ULocale(book);
}

/** What `NumberFormat`'s factories return. Numerals that go by rules have but one style. */
export function factoryNumberFormat(locale: ULocale, style: number): NumberFormat {
  const listed = listedLocale(locale);
  const system = numberingSystem(listed);
  const format = isSpelled(system)
    ? numberFormatFor(listed, system)
    : listedNumberFormat(listed, locale, style);
  format.setDataLocales(new ULocale(listed.getName().replace(/^root/, '')));
  return format;
}

/** The number format that a date format starts with. */
export function localNumberFormat(locale: ULocale): NumberFormat {
  const system = numberingSystem(locale);
  const digits = digitsOf(system);
  if (isSpelled(system)) {
    const listed = listedLocale(locale);
    return numberFormatFor(listed, numberingSystem(listed));
  }
  if (digits[0].length > 1) return fitForDates(numberFormatFor(locale, system));
  return new DateDigits(digits, numbersSection(locale, system).text('minus'));
}

/** A format's ten digits, if it goes by digits. */
function digitsIn(format: NumberFormat): readonly string[] | undefined {
  if (format instanceof DateDigits) return format.digits;
  return format instanceof DecimalFormat ? format.symbols.digits : undefined;
}

/** Offsets from GMT are written in the number format's digits. */
export function zonesFor(locale: ULocale, format: NumberFormat): ZoneSettings {
  return { locale, digits: digitsIn(format) };
}

/** `override` is `hebr` for every field, or `y=jpanyear;d=hanidays` for some. */
export function applyOverride(settings: Settings, state: PatternState, override: string): void {
  // After an override for every field, ICU has no table left for those of single ones.
  let byLetter: Map<string, NumberFormat> | null = new Map();
  for (const entry of override === '' ? [] : override.split(';')) {
    const split = entry.indexOf('=');
    const format = numberFormatFor(
      state.locale,
      numberingSystem(state.locale, entry.slice(split + 1).trim()),
    );
    format.setGroupingUsed(false);
    if (split >= 0) present(byLetter).set(entry[0], format);
    else {
      byLetter = null;
      settings.numberFormat = fitForDates(format);
      state.zones = zonesFor(state.locale, format);
    }
  }
  state.override = override;
  state.fieldFormats = byLetter ?? new Map();
  state.hadFieldFormats = state.fieldFormats.size > 0;
}

/** In Japanese, a Japanese year in a pattern with 年 counts from 元, unless there is an override. */
export function chooseGannen(settings: Settings, state: PatternState): void {
  if (state.locale.getLanguage() !== 'ja' || settings.calendar?.getType() !== 'japanese') return;
  if (state.override === null && state.pattern.hasHanYear) {
    const others = state.fieldFormats;
    applyOverride(settings, state, GANNEN);
    state.fieldFormats = new Map([...others, ...state.fieldFormats]);
  } else if (state.override === GANNEN && !state.pattern.hasHanYear) {
    state.override = null;
    state.fieldFormats = new Map();
  }
}

export function numberFormatOf(
  { state, numberFormat, ownNumberFormat }: Job,
  letter: string,
): NumberFormat {
  if (ownNumberFormat !== undefined) return ownNumberFormat(letter);
  return state.fieldFormats.size === 0
    ? numberFormat
    : (state.fieldFormats.get(letter) ?? numberFormat);
}

/** Leaves the digit counts set in `format`, as ICU does, where `equals` can see them. */
export function writeWith(format: NumberFormat, value: Int64, least: number, most: number): string {
  const isWhole = format instanceof WholeNumberFormat;
  if (
    !isWhole ||
    format.getMinimumIntegerDigits() !== least ||
    format.getMaximumIntegerDigits() !== most
  ) {
    format.setMinimumIntegerDigits(least);
    format.setMaximumIntegerDigits(most);
  }
  return isWhole ? format.write(value) : format.format(value);
}

/** Unless some field has its own format, ICU takes only the digits from one, and not its affixes. */
export function writeField(
  { state, numberFormat }: Job,
  format: NumberFormat,
  value: number,
  least: number,
  most: number,
): string {
  const digits = value >= 0 && !state.hadFieldFormats ? digitsIn(numberFormat) : undefined;
  return digits?.[0].length === 1
    ? paddedDigits(value, least, most, digits)
    : writeWith(format, value, least, most);
}

/** With a `width`, ICU reads a whole run of digits, and then divides away those of later fields. */
export function readNumber(
  format: NumberFormat,
  text: string,
  start: number,
  width: number | undefined,
  allowNegative: boolean,
): ParsedNumber | undefined {
  const number =
    format instanceof WholeNumberFormat
      ? format.read(text, start, allowNegative)
      : readWith(format, text, start);
  if (number === undefined) return undefined;
  const { value, end } = number;
  if (width !== undefined && end - start > width) {
    return { value: saturatedInt(Number(value) / 10 ** (end - start - width)), end: start + width };
  }
  if (typeof value === 'bigint' || Math.abs(value) < 2 ** 53)
    return { value: longToInt(value), end };
  if (format instanceof DecimalFormat)
    return { value: lowBits(text.slice(start, end), value, format), end };
  return { value: Math.abs(value) < 2 ** 63 ? value | 0 : saturatedInt(value), end };
}

/** ICU's decimal numbers are exact at any size, so the digits count and not the rounded `value`. */
function lowBits(text: string, value: number, { symbols }: DecimalFormat): number {
  const digits = Array.from(text, (char) => digitAt(char, 0, symbols.digits)?.value ?? '').join('');
  if (Number(digits) !== Math.abs(value))
    return Number.isFinite(value) ? value | 0 : saturatedInt(value);
  // Ten to the 32nd is a multiple of two to the 32nd, so earlier digits do not reach an int.
  return longToInt(BigInt(digits.slice(-32)) * (value < 0 ? -1n : 1n));
}

/** Java's `(int)` of a double. */
function saturatedInt(value: number): number {
  return Math.max(INT_MIN, Math.min(value, INT_MAX)) | 0;
}
