import { IllegalArgumentException } from '../core/exceptions';
import { hashString } from '../core/integers';
import { argumentError, checkString, referenceError } from '../lang/checks';
import { copyAs } from '../lang/objects';
import { type DateSymbols, dateSymbols } from '../profile/date-texts';
import { availableLocaleTags } from '../profile/locale-names';
import { type Profile, currentProfile } from '../profile/profile';
import { type ZoneRow, zoneStrings } from '../profile/zone-names';
import { Locale, checkLocale, formatLocale } from '../util/locale';

type ListName = Exclude<keyof DateSymbols, 'localPatternChars'>;

const LISTS: readonly ListName[] = [
  'eras',
  'months',
  'shortMonths',
  'weekdays',
  'shortWeekdays',
  'amPmStrings',
];

/** The names that a `SimpleDateFormat` can be told to use. Arrays are copied in and out. */
export class DateFormatSymbols {
  /** Replaced on every change, so copies share it. */
  private texts: DateSymbols;
  /** Absent while the locale's own are in use, which are loaded only if needed. */
  private ownZoneRows: readonly ZoneRow[] | undefined;
  #locale: Locale;
  #lastRow: number = 0;
  #profile: Profile = currentProfile();

  /** The names of a locale, by default the format locale. */
  constructor(locale: Locale = formatLocale()) {
    this.#locale = checkLocale(locale, 'new DateFormatSymbols', 'locale');
    this.texts = dateSymbols(this.#profile, locale.id);
  }

  /** The names of a locale, by default the format locale. */
  static getInstance(locale?: Locale): DateFormatSymbols {
    return new DateFormatSymbols(locale);
  }

  /** The locales that have names. */
  static getAvailableLocales(): Locale[] {
    return availableLocaleTags(currentProfile(), 'DateFormatSymbols').map(Locale.forLanguageTag);
  }

  /** The locale that names the zones. @internal */
  get zoneLocale(): Locale {
    return this.#locale;
  }

  /** @internal */
  get hasOwnZoneRows(): boolean {
    return this.ownZoneRows !== undefined;
  }

  /** Whether `zoneRows` are the locale's, which never change. @internal */
  get sharesZoneRows(): boolean {
    return !this.hasOwnZoneRows && !this.#suppliesZoneRows();
  }

  /** The zone strings without a copy, unless a subclass supplies them. @internal */
  get zoneRows(): readonly ZoneRow[] {
    return this.#suppliesZoneRows() ? this.getZoneStrings() : this.#storedZoneRows();
  }

  /** The JVM tries the row that it found last first, which decides between two with one ID. @internal */
  zoneRow(
    id: string,
    rows: readonly ZoneRow[],
    indexes?: ReadonlyMap<string, number>,
  ): ZoneRow | undefined {
    if (rows[this.#lastRow]?.[0] !== id) {
      const index = indexes ? (indexes.get(id) ?? -1) : rows.findIndex((row) => row[0] === id);
      if (index < 0) return undefined;
      this.#lastRow = index;
    }
    return rows[this.#lastRow];
  }

  /** By `Calendar.ERA`: BC, then AD. */
  getEras(): string[] {
    return [...this.texts.eras];
  }

  /** Replaces the names of the eras. */
  setEras(names: readonly string[]): void {
    this.#replace('eras', names, 'setEras');
  }

  /** By `Calendar.MONTH`, with an empty thirteenth. */
  getMonths(): string[] {
    return [...this.texts.months];
  }

  /** Replaces the full names of the months. */
  setMonths(names: readonly string[]): void {
    this.#replace('months', names, 'setMonths');
  }

  /** By `Calendar.MONTH`, with an empty thirteenth. */
  getShortMonths(): string[] {
    return [...this.texts.shortMonths];
  }

  /** Replaces the short names of the months. */
  setShortMonths(names: readonly string[]): void {
    this.#replace('shortMonths', names, 'setShortMonths');
  }

  /** By `Calendar.DAY_OF_WEEK`, so the first is empty. */
  getWeekdays(): string[] {
    return [...this.texts.weekdays];
  }

  /** Replaces the full names of the days. */
  setWeekdays(names: readonly string[]): void {
    this.#replace('weekdays', names, 'setWeekdays');
  }

  /** By `Calendar.DAY_OF_WEEK`, so the first is empty. */
  getShortWeekdays(): string[] {
    return [...this.texts.shortWeekdays];
  }

  /** Replaces the short names of the days. */
  setShortWeekdays(names: readonly string[]): void {
    this.#replace('shortWeekdays', names, 'setShortWeekdays');
  }

  /** By `Calendar.AM_PM`. */
  getAmPmStrings(): string[] {
    return [...this.texts.amPmStrings];
  }

  /** Replaces the names of the halves of the day. */
  setAmPmStrings(names: readonly string[]): void {
    this.#replace('amPmStrings', names, 'setAmPmStrings');
  }

  /** A row for each zone: its ID, then long and short names for standard and daylight time. */
  getZoneStrings(): string[][] {
    return this.#storedZoneRows().map((row) => [...row]);
  }

  /** Replaces the zones' names. Each row has at least five entries. */
  setZoneStrings(rows: readonly (readonly string[])[]): void {
    const method = 'DateFormatSymbols.setZoneStrings';
    if (!Array.isArray(rows)) throw referenceError(rows, method, 'rows', 'a String[][]');
    this.ownZoneRows = Array.from(rows, (row: unknown, index) => {
      const names = checkNames(row, method);
      if (names.length >= 5) return names;
      const message = `Row ${index} of the input array does not have a length of at least 5`;
      throw new IllegalArgumentException(
        this.#profile.switches.shortZoneRowIsNamed ? message : null,
      );
    });
  }

  /** The letters that localized patterns use, in the order of `GyMdkHmsSEDFwWahKzZYuXL`. */
  getLocalPatternChars(): string {
    return this.texts.localPatternChars;
  }

  /** Replaces the letters that localized patterns use. */
  setLocalPatternChars(letters: string): void {
    const localPatternChars = checkString(
      letters,
      'DateFormatSymbols.setLocalPatternChars',
      'letters',
    );
    this.texts = { ...this.texts, localPatternChars };
  }

  /** A copy that can be changed on its own. */
  clone(): DateFormatSymbols {
    const copy = copyAs(this, DateFormatSymbols, this.#locale);
    copy.#profile = this.#profile;
    copy.#lastRow = this.#lastRow;
    copy.ownZoneRows = this.ownZoneRows?.map((row) => [...row]);
    return copy;
  }

  /** Compares the class and every name, but not the locale. */
  equals(other: unknown): boolean {
    if (!(other instanceof DateFormatSymbols) || other.constructor !== this.constructor)
      return false;
    const same = (a: unknown, b: unknown): boolean =>
      a === b || JSON.stringify(a) === JSON.stringify(b);
    return (
      LISTS.every((list) => same(this.texts[list], other.texts[list])) &&
      this.texts.localPatternChars === other.texts.localPatternChars &&
      same(this.zoneRows, other.zoneRows)
    );
  }

  /** The JVM's hash code. */
  hashCode(): number {
    const parts = [
      ...LISTS.map((list) => this.texts[list]),
      this.zoneRows,
      this.texts.localPatternChars,
    ];
    return parts.reduce((hash: number, part) => (Math.imul(hash, 11) + deepHash(part)) | 0, 5);
  }

  #suppliesZoneRows(): boolean {
    return this.getZoneStrings !== DateFormatSymbols.prototype.getZoneStrings;
  }

  #storedZoneRows(): readonly ZoneRow[] {
    return this.ownZoneRows ?? zoneStrings(this.#profile, this.#locale.id);
  }

  #replace(list: ListName, names: readonly string[], setter: string): void {
    this.texts = { ...this.texts, [list]: checkNames(names, `DateFormatSymbols.${setter}`) };
  }
}

/** A copy of a `String[]`, whose entries may be null. */
function checkNames(names: unknown, method: string): string[] {
  if (!Array.isArray(names)) throw referenceError(names, method, 'names', 'a String[]');
  return Array.from(names, (name: unknown) => {
    if (typeof name === 'string' || name === null) return name as string;
    throw argumentError(name, method, 'each name', 'a String');
  });
}

/** `Arrays.deepHashCode`. */
function deepHash(value: string | null | readonly unknown[]): number {
  if (value === null || typeof value === 'string') return hashString(value ?? '');
  return value.reduce(
    (hash: number, item) => (Math.imul(hash, 31) + deepHash(item as string)) | 0,
    1,
  );
}
