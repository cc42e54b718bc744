import { IllegalArgumentException } from '../../core/exceptions';
import { hashString } from '../../core/integers';
import { checkInstance, checkInt, checkString, overloadError } from '../../lang/checks';
import { copyAs } from '../../lang/objects';
import { checkArray } from '../../text/format-checks';
import type { Locale } from '../../util/locale';
import { Calendar } from '../util/calendar';
import { calendarOf } from '../util/calendar-locales';
import { ULocale, bundleOf, checkULocale, formatULocale, toULocale } from '../util/u-locale';
import { isSpelled, numberingSystem, numbersSection } from './engine/locale-facts';
import {
  CONTEXTS,
  type Names,
  type SymbolTable,
  WIDTHS,
  symbolTable,
  withOwnLeapMonths,
} from './engine/symbol-table';
import { zoneStringsOf } from './engine/zone-names';

const USUAL: readonly number[] = [0, 1];

/** The names and markers of one calendar in one locale. */
export class DateFormatSymbols {
  /** @internal */
  static readonly javaName: string = 'com.ibm.icu.text.DateFormatSymbols';

  /** The form of a name within a date. */
  static readonly FORMAT: number = 0;
  /** The form of a name on its own. */
  static readonly STANDALONE: number = 1;
  /** @deprecated Internal to ICU. A leap month's number, for `getLeapMonthPattern`. */
  static readonly NUMERIC: number = 2;
  /** @deprecated The number of contexts varies by version; there is no replacement. */
  static readonly DT_CONTEXT_COUNT: number = 3;
  /** `Tue` */
  static readonly ABBREVIATED: number = 0;
  /** `Tuesday` */
  static readonly WIDE: number = 1;
  /** `T` */
  static readonly NARROW: number = 2;
  /** `Tu` */
  static readonly SHORT: number = 3;
  /** @deprecated The number of widths varies by version; there is no replacement. */
  static readonly DT_WIDTH_COUNT: number = 4;

  /** Replaced, and never changed but for the leap months' patterns. @internal */
  table!: SymbolTable;
  /** Without its calendar and other keywords, but with its numbering system. @internal */
  requestedLocale!: ULocale;
  #bundle: string = 'root';
  #hash: number = 0;
  /** ICU tells the Islamic calendars' symbols apart, though no getter differs. */
  #islamicType: string = '';
  #zoneStrings: readonly Names[] | undefined;

  /** For a locale's own calendar; by default the format locale's. */
  constructor(locale?: Locale | ULocale);
  /** For a calendar, or a calendar's class, in a locale. */
  constructor(calendar: Calendar | { readonly prototype: Calendar }, locale: Locale | ULocale);
  constructor(...args: unknown[]) {
    const method = 'new DateFormatSymbols';
    if (args.length > 2) throw overloadError(method, args);
    const locale = args.length === 0 ? formatULocale() : toULocale(args.at(-1), method);
    this.initializeData(locale, args.length === 2 ? typeOf(args[0]) : calendarOf(locale).type);
  }

  /** The symbols of a locale; by default the format locale's. */
  static getInstance(locale?: Locale | ULocale): DateFormatSymbols;
  static getInstance(...args: [(Locale | ULocale)?]): DateFormatSymbols {
    return new DateFormatSymbols(...args);
  }

  /** The locales that have symbols. */
  static getAvailableLocales(): Locale[] {
    return Calendar.getAvailableLocales();
  }

  /** The locales that have symbols. */
  static getAvailableULocales(): ULocale[] {
    return ULocale.getAvailableLocales();
  }

  /** @deprecated Always null, as in ICU. Use a constructor. */
  static getDateFormatBundle(_calendar: unknown, _locale: Locale | ULocale): null {
    return null;
  }

  /** Loads the names of a calendar type such as `japanese`. */
  protected initializeData(locale: ULocale, type: string): void {
    const numbers = checkULocale(locale, 'DateFormatSymbols.initializeData').getKeywordValue(
      'numbers',
    );
    this.table = withOwnLeapMonths(symbolTable(locale, type));
    this.requestedLocale = new ULocale(
      locale.getBaseName() + (numbers === null ? '' : `@numbers=${numbers}`),
    );
    this.#bundle = bundleOf(locale);
    this.#islamicType = type.startsWith('islamic') ? type : '';
    this.#hash = hashString(locale.getName());
  }

  /** The eras' abbreviations. */
  getEras(): string[] {
    return this.#get('eras.abbreviated');
  }

  /** Replaces the eras' abbreviations. */
  setEras(names: readonly string[]): void {
    this.#set('eras.abbreviated', names, 'setEras');
  }

  /** The eras' full names. */
  getEraNames(): string[] {
    return this.#get('eras.wide');
  }

  /** Replaces the eras' full names. */
  setEraNames(names: readonly string[]): void {
    this.#set('eras.wide', names, 'setEraNames');
  }

  /** The eras' narrowest names. */
  getNarrowEras(): string[] {
    return this.#get('eras.narrow');
  }

  /** Replaces the eras' narrowest names. */
  setNarrowEras(names: readonly string[]): void {
    this.#set('eras.narrow', names, 'setNarrowEras');
  }

  /** The months' abbreviations. */
  getShortMonths(): string[] {
    return this.#get('months.format.abbreviated');
  }

  /** Replaces the months' abbreviations. */
  setShortMonths(names: readonly string[]): void {
    this.#set('months.format.abbreviated', names, 'setShortMonths');
  }

  /** The weekdays' abbreviations, with Sunday's at 1. */
  getShortWeekdays(): string[] {
    return this.#get('weekdays.format.abbreviated');
  }

  /** Replaces the weekdays' abbreviations, with Sunday's at 1. */
  setShortWeekdays(names: readonly string[]): void {
    this.#set('weekdays.format.abbreviated', names, 'setShortWeekdays');
  }

  /** The markers for before and after noon. */
  getAmPmStrings(): string[] {
    return this.#get('amPm.abbreviated');
  }

  /** Replaces the markers for before and after noon. */
  setAmPmStrings(names: readonly string[]): void {
    this.#set('amPm.abbreviated', names, 'setAmPmStrings');
  }

  /** The months' names: by default the full ones, as used within a date. */
  getMonths(): string[];
  getMonths(context: number, width: number): string[];
  getMonths(...args: number[]): string[] {
    return this.#get(readKey('months', args.length === 0 ? USUAL : args, 'getMonths'));
  }

  /** Replaces the months' names. */
  setMonths(names: readonly string[]): void;
  setMonths(names: readonly string[], context: number, width: number): void;
  setMonths(names: readonly string[], ...args: number[]): void {
    this.#set(keyOf('months', args.length === 0 ? USUAL : args, 'setMonths'), names, 'setMonths');
  }

  /** The weekdays' names, with Sunday's at 1: by default the full ones, as used within a date. */
  getWeekdays(): string[];
  getWeekdays(context: number, width: number): string[];
  getWeekdays(...args: number[]): string[] {
    return this.#get(readKey('weekdays', args.length === 0 ? USUAL : args, 'getWeekdays'));
  }

  /** Replaces the weekdays' names, with Sunday's at 1. */
  setWeekdays(names: readonly string[]): void;
  setWeekdays(names: readonly string[], context: number, width: number): void;
  setWeekdays(names: readonly string[], ...args: number[]): void {
    this.#set(
      keyOf('weekdays', args.length === 0 ? USUAL : args, 'setWeekdays'),
      names,
      'setWeekdays',
    );
  }

  /** The names of a cycle's years, or null if the calendar has none. ICU has them in one width. */
  getYearNames(context: number, width: number): string[] | null {
    checkForm([context, width], 'getYearNames');
    return this.table.yearNames === undefined ? null : this.#get('yearNames');
  }

  /** Replaces the names of a cycle's years. Only `FORMAT` with `ABBREVIATED` has an effect. */
  setYearNames(names: readonly string[], context: number, width: number): void {
    const usual =
      keyOf('yearNames', [context, width], 'setYearNames') === 'yearNames.format.abbreviated';
    this.#set(usual ? 'yearNames' : undefined, names, 'setYearNames');
  }

  /** The zodiac's animals, or null if the calendar has none. ICU has them in one width. */
  getZodiacNames(context: number, width: number): string[] | null {
    checkForm([context, width], 'getZodiacNames');
    return this.table.zodiacNames === undefined ? null : this.#get('zodiacNames');
  }

  /** Replaces the zodiac's animals. Only `FORMAT` with `ABBREVIATED` has an effect. */
  setZodiacNames(names: readonly string[], context: number, width: number): void {
    const usual =
      keyOf('zodiacNames', [context, width], 'setZodiacNames') === 'zodiacNames.format.abbreviated';
    this.#set(usual ? 'zodiacNames' : undefined, names, 'setZodiacNames');
  }

  /** The quarters' names. */
  getQuarters(context: number, width: number): string[] {
    return this.#get(readKey('quarters', [context, width], 'getQuarters'));
  }

  /** Replaces the quarters' names. */
  setQuarters(names: readonly string[], context: number, width: number): void {
    this.#set(keyOf('quarters', [context, width], 'setQuarters'), names, 'setQuarters');
  }

  /**
   * How a leap month is marked, such as `{0}bis`; null if the calendar has none.
   * @deprecated Internal to ICU.
   */
  getLeapMonthPattern(context: number, width: number): string | null {
    checkForm([context, width], 'getLeapMonthPattern');
    if (this.table['leapMonth.numeric'] === undefined) return null;
    const key = leapKey(context, () =>
      readKey('leapMonth', [context, width], 'getLeapMonthPattern'),
    );
    return this.table[key]?.[0] ?? null;
  }

  /** @deprecated Internal to ICU. Replaces how a leap month is marked, here and in clones. */
  setLeapMonthPattern(pattern: string, context: number, width: number): void {
    const key = keyOf('leapMonth', [context, width], 'setLeapMonthPattern') ?? '';
    if (pattern !== null) checkString(pattern, 'DateFormatSymbols.setLeapMonthPattern', 'pattern');
    const shared = this.table[leapKey(context, () => key)];
    if (shared !== undefined) (shared as (string | null)[])[0] = pattern;
  }

  /**
   * What separates hours from minutes in the locale. No pattern letter uses it.
   * @deprecated Internal to ICU.
   */
  getTimeSeparatorString(): string {
    const chosen = this.table.timeSeparator;
    return chosen
      ? (chosen[0] as string)
      : isSpelled(numberingSystem(this.requestedLocale))
        ? ':'
        : numbersSection(this.requestedLocale).text('timeSeparator');
  }

  /** @deprecated Internal to ICU. Replaces what `getTimeSeparatorString` returns. */
  setTimeSeparatorString(separator: string): void {
    this.#set('timeSeparator', [separator], 'setTimeSeparatorString');
  }

  /** For each zone: its ID, then its long and short standard names, then its daylight ones. */
  getZoneStrings(): (string | null)[][] {
    this.#zoneStrings ??= zoneStringsOf(new ULocale(this.#bundle));
    return this.#zoneStrings.map((row) => [...row]);
  }

  /** Replaces what `getZoneStrings` returns. As in ICU, formats take no notice. */
  setZoneStrings(rows: readonly (readonly (string | null)[])[]): void {
    const method = 'setZoneStrings';
    this.#zoneStrings = checkArray(rows, `DateFormatSymbols.${method}`, 'rows').map((row) =>
      copyNames(row, method),
    );
  }

  /** The letters of localized patterns. */
  getLocalPatternChars(): string {
    return this.table.patternLetters?.[0] as string;
  }

  /** Replaces the letters of localized patterns. */
  setLocalPatternChars(letters: string): void {
    this.#set('patternLetters', [letters], 'setLocalPatternChars');
  }

  /** The locale that the names came from. */
  getLocale(type: ULocale.Type): ULocale {
    if (type !== null)
      checkInstance(type, ULocale.Type, 'a ULocale.Type', 'DateFormatSymbols.getLocale', 'type');
    return new ULocale(this.#bundle);
  }

  /** A copy that can be changed on its own. */
  clone(): this {
    const copy = copyAs(this, DateFormatSymbols, ULocale.ROOT);
    copy.#bundle = this.#bundle;
    copy.#hash = this.#hash;
    copy.#islamicType = this.#islamicType;
    copy.#zoneStrings = this.#zoneStrings;
    return copy;
  }

  /** Compares the locale and most of the names; ICU overlooks quarters and cyclic years. */
  equals(other: unknown): boolean {
    if (!(other instanceof DateFormatSymbols) || other.constructor !== this.constructor)
      return false;
    const compared = (symbols: DateFormatSymbols): string =>
      JSON.stringify([
        Object.keys(symbols.table)
          .filter((key) => COMPARED.test(key))
          .sort()
          .map((key) => symbols.table[key]),
        symbols.getTimeSeparatorString(),
        symbols.#zoneStrings,
        symbols.#islamicType,
        // So `iw` equals `he`.
        symbols.requestedLocale.getDisplayName(ULocale.ENGLISH),
      ]);
    return compared(this) === compared(other);
  }

  /** The locale's hash code. */
  hashCode(): number {
    return this.#hash;
  }

  #get(key: string): string[] {
    return [...(this.table[key] as readonly string[])];
  }

  /** With no key, ICU does nothing, and does not mind null. */
  #set(key: string | undefined, names: unknown, method: string): void {
    if (key === undefined && names === null) return;
    const copy = copyNames(names, method);
    if (key !== undefined) this.table = { ...this.table, [key]: copy };
  }
}

const COMPARED = /^(amPm|dayPeriods|eras|months|patternLetters|weekdays)/;

function copyNames(names: unknown, method: string): Names {
  const name = `DateFormatSymbols.${method}`;
  return Array.from(checkArray(names, name, 'names'), (item) =>
    item === null ? null : checkString(item, name, 'each name'),
  );
}

function checkForm(form: readonly number[], method: string): void {
  if (form.length !== 2) throw overloadError(`DateFormatSymbols.${method}`, form);
  checkInt(form[0], `DateFormatSymbols.${method}`, 'context');
  checkInt(form[1], `DateFormatSymbols.${method}`, 'width');
}

/** Undefined for a context or a width that there is none of. Only weekdays have a short one. */
function keyOf(kind: string, form: readonly number[], method: string): string | undefined {
  checkForm(form, method);
  const [context, width] = [CONTEXTS[form[0]], WIDTHS[form[1]]];
  const exists = context && width && (width !== 'short' || kind === 'weekdays');
  return exists ? `${kind}.${context}.${width}` : undefined;
}

/** For reading, the abbreviation stands in for a short name. */
function readKey(kind: string, form: readonly number[], method: string): string {
  const short = form[1] === DateFormatSymbols.SHORT;
  const key = keyOf(kind, form, method) ?? (short ? keyOf(kind, [form[0], 0], method) : undefined);
  if (key === undefined) throw new IllegalArgumentException('Bad context or width argument');
  return key;
}

/** For the standalone abbreviation, ICU's getter and setter reach the format one. */
function leapKey(context: number, named: () => string): string {
  if (context === DateFormatSymbols.NUMERIC) return 'leapMonth.numeric';
  return named().replace('standalone.abbreviated', 'format.abbreviated');
}

/** ICU goes by a class's name, so a subclass of a calendar gets the Gregorian names. */
function typeOf(calendar: unknown): string {
  if (typeof calendar !== 'function') {
    return checkInstance(
      calendar,
      Calendar,
      'an ICU Calendar',
      'new DateFormatSymbols',
      'calendar',
    ).getType();
  }
  const name = Object.hasOwn(calendar, 'javaName')
    ? (calendar as unknown as typeof Calendar).javaName
    : '';
  const type = /(\w+)Calendar$/.exec(name)?.[1].toLowerCase() ?? 'gregorian';
  return type === 'taiwan' ? 'roc' : type === 'dangi' ? 'gregorian' : type;
}
