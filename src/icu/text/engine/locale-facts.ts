/** What a locale and its keywords choose: the calendar's data, the numerals and the clock. */
import { BoundedCache } from '../../../core/bounded-cache';
import { ASCII_DIGITS } from '../../../core/icu-format/numerals';
import { FORMAT_TABLES } from '../../../core/icu-format/tables';
import { IDENTIFIERS, entryOf } from '../../../core/icu-locale/tables';
import { type Section, sectionOf } from '../../data/locale-data';
import { type ULocale, bundleOf } from '../../util/u-locale';

/** A type that ICU has no names for, such as a user's own calendar's, gets the Gregorian ones. */
export function calendarSection(locale: ULocale, type: string): Section {
  return sectionOf(bundleOf(locale), `calendar.${hasData(type) ? type : 'gregorian'}`);
}

export function hasData(calendarType: string): boolean {
  return (
    entryOf(IDENTIFIERS.types.calendar, calendarType) !== undefined && calendarType !== 'iso8601'
  );
}

export function generalSection(locale: ULocale): Section {
  return sectionOf(bundleOf(locale), 'general');
}

export function isSpelled(system: string): boolean {
  return entryOf(FORMAT_TABLES.spelledNumerals, system) !== undefined;
}

/** `asked` is a system's name, or a role such as `native`. Anything else means the default. */
export function numberingSystem(
  locale: ULocale,
  asked: string | null = locale.getKeywordValue('numbers'),
): string {
  if (asked !== null && (entryOf(FORMAT_TABLES.digits, asked) || isSpelled(asked))) return asked;
  const general = generalSection(locale);
  return general.text(`numbers.${asked}`) || general.text('numbers.default');
}

/** A system that spells its numbers has the Latin digits and symbols to fall back on. */
export function numbersSection(locale: ULocale, system: string = numberingSystem(locale)): Section {
  return sectionOf(bundleOf(locale), `numbers.${isSpelled(system) ? 'latn' : system}`);
}

const digitLists = /* @__PURE__ */ new BoundedCache(128, (system: string) =>
  isSpelled(system) ? ASCII_DIGITS : Array.from(FORMAT_TABLES.digits[system]),
);

export function digitsOf(system: string): readonly string[] {
  return digitLists.get(system);
}
