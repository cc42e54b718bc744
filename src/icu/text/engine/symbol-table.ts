/** The names in a `DateFormatSymbols`, as an immutable record that objects share until one changes. */
import { PATTERN_LETTERS } from '../../../core/icu-format/pattern';
import type { Section } from '../../data/locale-data';
import type { ULocale } from '../../util/u-locale';
import { calendarSection, generalSection } from './locale-facts';

export type Names = readonly (string | null)[];

/**
 * By keys such as `months.format.wide` and `eras.narrow`; undefined where a calendar has none.
 * A single string, such as a leap month's pattern, is a list of one.
 */
export type SymbolTable = Readonly<Record<string, Names | undefined>>;

const NAME_KEYS = /^(amPm|eras|leapMonth|months|quarters|weekdays|yearNames|zodiacNames)/;
const tables = /* @__PURE__ */ new WeakMap<Section, SymbolTable>();

export function symbolTable(locale: ULocale, calendarType: string): SymbolTable {
  const calendar = calendarSection(locale, calendarType);
  const cached = tables.get(calendar);
  if (cached) return cached;
  const table: Record<string, Names> = { patternLetters: [PATTERN_LETTERS] };
  for (const [key, value] of calendar.items) {
    if (NAME_KEYS.test(key)) table[key] = value.split('|');
  }
  for (const [key, value] of generalSection(locale).items) {
    if (key.startsWith('dayPeriods.')) table[key] = value.split('|').map((name) => name || null);
  }
  tables.set(calendar, table);
  return table;
}

/** ICU changes a leap month's pattern in place, where clones see it, so each original needs its own. */
export function withOwnLeapMonths(table: SymbolTable): SymbolTable {
  if (table['leapMonth.numeric'] === undefined) return table;
  return Object.fromEntries(
    Object.entries(table).map(([key, names]) => [
      key,
      key.startsWith('leapMonth') ? names?.slice() : names,
    ]),
  );
}

/** The widths of names, at the index of their `DateFormatSymbols` constants. */
export const WIDTHS: readonly string[] = ['abbreviated', 'wide', 'narrow', 'short'];
export const CONTEXTS: readonly string[] = ['format', 'standalone'];
