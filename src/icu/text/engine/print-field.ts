/** One field of a pattern, as text. */
import { IllegalArgumentException } from '../../../core/exceptions';
import * as F from '../../../core/icu-calendar/fields';
import { isHebrewLeapYear } from '../../../core/icu-calendar/hebrew';
import { capitalize } from '../../../core/icu-format/characters';
import { NOON, dayPeriodsOf } from '../../../core/icu-format/day-periods';
import type { Token } from '../../../core/icu-format/pattern';
import { fillPattern } from '../../../core/icu-locale/display-names';
import { INT_MAX, truncDiv } from '../../../core/integers';
import type { ULocale } from '../../util/u-locale';
import { DisplayContext } from '../display-context';
import { type Job, abbreviatesYears, countsCycles } from './format-state';
import { generalSection } from './locale-facts';
import { numberFormatOf, writeField, writeWith } from './numbers';
import type { Names } from './symbol-table';
import { printZone } from './print-zone';

/** Writes a number for a field. A subclass can take this over. */
export type NumberPrinter = (
  job: Job,
  letter: string,
  value: number,
  min: number,
  max: number,
) => string;

export const printNumber: NumberPrinter = (job, letter, value, min, max) =>
  writeField(job, numberFormatOf(job, letter), value, min, max);

function widthKeys(prefix: string): readonly string[] {
  return ['abbreviated', 'wide', 'narrow', 'short'].map((width) => `${prefix}.${width}`);
}

/** By letter: the keys of its names for three (or fewer), four, five and six letters. */
export const NAME_KEYS: Readonly<Record<string, readonly string[]>> = {
  G: /* @__PURE__ */ widthKeys('eras'),
  M: /* @__PURE__ */ widthKeys('months.format'),
  L: /* @__PURE__ */ widthKeys('months.standalone'),
  E: /* @__PURE__ */ widthKeys('weekdays.format'),
  e: /* @__PURE__ */ widthKeys('weekdays.format'),
  c: /* @__PURE__ */ widthKeys('weekdays.standalone'),
  Q: /* @__PURE__ */ widthKeys('quarters.format'),
  q: /* @__PURE__ */ widthKeys('quarters.standalone'),
  B: /* @__PURE__ */ widthKeys('dayPeriods'),
};

/** A run that is too long for any width is abbreviated. */
function widthOf(count: number, widest: number): number {
  return count > 3 && count <= widest ? count - 3 : 0;
}

/** A value that has no name is left out. */
function nameIn(names: Names | undefined, index: number): string {
  return names !== undefined && index >= 0 && index < names.length ? String(names[index]) : '';
}

export function printField(job: Job, token: Token, number: NumberPrinter): string {
  const { letter, count, field } = token;
  const { calendar, names } = job;
  if (token.index < 0) {
    if (letter === 'l') return '';
    const { source } = job.state;
    throw new IllegalArgumentException(`Illegal pattern character '${letter}' in "${source}"`);
  }
  let value = letter === 'r' ? calendar.getRelatedYear() : field < 0 ? 0 : calendar.get(field);
  switch (letter) {
    case 'G':
      if (countsCycles(calendar)) return number(job, letter, value, 1, 9);
      return nameIn(names[NAME_KEYS.G[widthOf(count, 5)]], value);
    case 'U':
    case 'y':
    case 'Y':
      if (letter === 'U' && names.yearNames && value <= names.yearNames.length) {
        return nameIn(names.yearNames, value - 1);
      }
      if (abbreviatesYears(job.state) && value > 5000 && value < 6000) value -= 5000;
      return number(job, letter, value, count, count === 2 ? 2 : INT_MAX);
    case 'M':
    case 'L':
      return printMonth(job, token, value, number);
    case 'k':
      if (value === 0) value = calendar.getMaximum(F.HOUR_OF_DAY) + 1;
      break;
    case 'h':
      if (value === 0) value = calendar.getLeastMaximum(F.HOUR) + 1;
      break;
    case 'S':
      return printFraction(job, count, value);
    case 'e':
    case 'c':
    case 'E':
      if (token.numeric) return number(job, letter, value, letter === 'c' ? 1 : count, INT_MAX);
      return nameIn(names[NAME_KEYS[letter][widthOf(count, 6)]], calendar.get(F.DAY_OF_WEEK));
    case 'Q':
    case 'q':
      if (count < 3) return number(job, letter, truncDiv(value, 3) + 1, count, INT_MAX);
      return nameIn(names[NAME_KEYS[letter][Math.min(count, 5) - 3]], truncDiv(value, 3));
    case 'a':
      return printMarker(job, count);
    case 'b':
    case 'B':
      return periodName(job, token) ?? printMarker(job, count);
    default:
      if (field === F.ZONE_OFFSET) return printZone(job, token);
  }
  return number(job, letter, value, count, INT_MAX);
}

function printMonth(
  job: Job,
  { letter, count }: Token,
  month: number,
  number: NumberPrinter,
): string {
  const { calendar, names } = job;
  let index = month;
  if (calendar.getType() === 'hebrew') {
    // Adar I is always month 5. Adar has another name after it, and a lower number without it.
    const leapYear = isHebrewLeapYear(calendar.get(F.YEAR));
    if (leapYear && month === 6 && count >= 3) index = 13;
    if (!leapYear && month >= 6 && count < 3) index--;
  }
  const key = count >= 3 && count <= 5 ? NAME_KEYS[letter][count - 3] : undefined;
  const text = key ? nameIn(names[key], index) : number(job, letter, index + 1, count, INT_MAX);
  if (names['leapMonth.numeric'] === undefined || calendar.get(F.IS_LEAP_MONTH) === 0) return text;
  const leap = names[key?.replace('months', 'leapMonth') ?? 'leapMonth.numeric']?.[0];
  return leap && (!key || index < (names[key]?.length ?? 0)) ? fillPattern(leap, text) : text;
}

/** A fraction is cut short, never rounded, and ignores an override for its own letter. */
function printFraction({ numberFormat }: Job, count: number, millis: number): string {
  const kept = Math.min(count, 3);
  const digits = writeWith(numberFormat, truncDiv(millis, 10 ** (3 - kept)), kept, INT_MAX);
  return count > 3 ? digits + writeWith(numberFormat, 0, count - 3, INT_MAX) : digits;
}

function printMarker({ calendar, names }: Job, count: number): string {
  return nameIn(names[count < 5 ? 'amPm.abbreviated' : 'amPm.narrow'], calendar.get(F.AM_PM));
}

/** ICU never says midnight, which could be either end of a day. */
function periodName(
  { calendar, names, state }: Job,
  { letter, count }: Token,
): string | null | undefined {
  const { hasMinute, hasSecond } = state.pattern;
  const periodNames = names[NAME_KEYS.B[count === 5 ? 2 : count > 3 ? 1 : 0]];
  const hour = calendar.get(F.HOUR_OF_DAY);
  const atNoon =
    hour === 12 &&
    (!hasMinute || calendar.get(F.MINUTE) === 0) &&
    (!hasSecond || calendar.get(F.SECOND) === 0);
  if (letter === 'b') return atNoon ? periodNames?.[NOON] : null;
  const periods = dayPeriodsOf(state.locale.getBaseName());
  if (periods === null) return null;
  return (
    (atNoon && periods.hasNoon ? periodNames?.[NOON] : null) ?? periodNames?.[periods.byHour[hour]]
  );
}

/** What CLDR calls the use of a field's names, where it says how to capitalize them. */
function usageOf({ letter, count, numeric }: Token): string {
  if (numeric || (count > 5 && 'ML'.includes(letter))) return 'number';
  if (letter === 'G') return count === 5 ? 'era-narrow' : count === 4 ? 'era-name' : 'era-abbr';
  const kind = 'ML'.includes(letter) ? 'month' : 'Eec'.includes(letter) ? 'day' : 'other';
  if (count === 5) return `${kind}-narrow`;
  return `${kind}-${'Lc'.includes(letter) ? 'standalone' : 'format'}-except-narrow`;
}

export function wantsCapital(locale: ULocale, context: DisplayContext, usage: string): boolean {
  if (context === DisplayContext.CAPITALIZATION_FOR_BEGINNING_OF_SENTENCE) return true;
  const [inMenu, alone] = generalSection(locale).list(`capitalize.${usage}`) ?? [];
  if (context === DisplayContext.CAPITALIZATION_FOR_UI_LIST_OR_MENU) return inMenu === '1';
  return context === DisplayContext.CAPITALIZATION_FOR_STANDALONE && alone === '1';
}

/** The text of a pattern's first field, as the context wants it. */
export function capitalizeField(
  { state }: Job,
  token: Token,
  text: string,
  context: DisplayContext,
): string {
  if (context === DisplayContext.CAPITALIZATION_NONE) return text;
  const wanted = wantsCapital(state.symbols.requestedLocale, context, usageOf(token));
  return wanted ? capitalize(text, state.locale.getLanguage()) : text;
}
