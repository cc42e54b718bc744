/** What zones are called, in each locale and in language tags. */
import { type LocaleId, makeLocaleId } from '../core/locale/locale-id';
import { numberData } from './number-data';
import type { Profile } from './profile';
import { zoneNames } from './starters';
import { LocaleSection } from './store/locale-section';
import { idsOfRuns } from './zone-order';

/** The ID; then the long and short names for standard time, daylight time and either. */
export type ZoneRow = readonly string[];

type Names = readonly (string | null)[];

/**
 * A row's names, usually joined by `|`. There, `@` stands for the city in the ID, and `#` starts a
 * name that takes the locale's digits.
 */
type StoredNames = string | Names;

interface ZoneNames {
  /** By ID. A zone with only the first four names has no row. */
  readonly names: Readonly<Record<string, StoredNames>>;
  /** Rows that disagree with `TimeZone.getDisplayName`. */
  readonly oddRows: Readonly<Record<string, StoredNames>>;
  /** The IDs of the rows, or runs in them sorted by length. */
  readonly order: string | readonly string[];
}

const ASCII_ZERO = 0x30;

/** One locale's names with one set of digits, spelled out on first use. */
class ZoneNameTable {
  readonly #data: ZoneNames;
  readonly #zero: number;
  readonly #names = new Map<string, Names>();
  #rows: readonly ZoneRow[] | undefined;

  constructor(data: ZoneNames, zero: number) {
    this.#data = data;
    this.#zero = zero;
  }

  namesOf(id: string): Names | undefined {
    let names = this.#names.get(id);
    if (names === undefined && id in this.#data.names) {
      this.#names.set(id, (names = this.#spellOut(id, this.#data.names[id])));
    }
    return names;
  }

  get rows(): readonly ZoneRow[] {
    return (this.#rows ??= this.#orderedIds().map((id) => {
      const { names, oddRows } = this.#data;
      return [id, ...this.#spellOut(id, oddRows[id] ?? names[id])] as ZoneRow;
    }));
  }

  #orderedIds(): readonly string[] {
    const { names, oddRows, order } = this.#data;
    if (typeof order !== 'string') return order;
    const sorted = Object.keys({ ...names, ...oddRows })
      .filter((id) => id in oddRows || (this.namesOf(id) as Names).length > 4)
      .sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
    return idsOfRuns(order, sorted);
  }

  #spellOut(id: string, stored: StoredNames): Names {
    if (typeof stored !== 'string') return stored;
    const city = id.slice(id.lastIndexOf('/') + 1).replaceAll('_', ' ');
    const localDigit = (digit: string): string => String.fromCharCode(this.#zero + Number(digit));
    return stored
      .replaceAll('@', city)
      .split('|')
      .map((name) => (name.startsWith('#') ? name.slice(1).replace(/\d/g, localDigit) : name));
  }
}

const section = /* @__PURE__ */ new LocaleSection<ZoneNames>('zoneNames', zoneNames);
const shortIds = /* @__PURE__ */ new LocaleSection<Partial<Record<string, string>>>('shortZoneIds');
const tables = new WeakMap<ZoneNames, Map<number, ZoneNameTable>>();
const digitUse = new WeakMap<ZoneNames, boolean>();

function anyDigits(data: ZoneNames): boolean {
  if (!digitUse.has(data)) {
    const rows = [...Object.values(data.names), ...Object.values(data.oddRows)];
    digitUse.set(
      data,
      rows.some((row) => row.includes('#')),
    );
  }
  return digitUse.get(data) as boolean;
}

/** Finding the locale's digits can load data or throw, so only names that have digits do it. */
function tableOf(profile: Profile, locale: LocaleId, zoneId?: string): ZoneNameTable {
  const data = section.get(profile, locale);
  const needsDigits = zoneId === undefined ? anyDigits(data) : data.names[zoneId]?.includes('#');
  const zero = needsDigits ? numberData(profile, locale).letters.charCodeAt(0) : ASCII_ZERO;
  let byZero = tables.get(data);
  if (byZero === undefined) tables.set(data, (byZero = new Map()));
  let table = byZero.get(zero);
  if (table === undefined) byZero.set(zero, (table = new ZoneNameTable(data, zero)));
  return table;
}

let last: { profile: Profile; locale: LocaleId; zoneId: string; names?: Names } | undefined;

/** `null` where the JVM has no name, and shows the offset instead. */
export function zoneName(
  profile: Profile,
  locale: LocaleId,
  zoneId: string,
  daylight: boolean,
  long: boolean,
): string | null {
  if (last?.zoneId !== zoneId || last.locale !== locale || last.profile !== profile)
    last = { profile, locale, zoneId, names: tableOf(profile, locale, zoneId).namesOf(zoneId) };
  return last.names?.[(daylight ? 2 : 0) + (long ? 0 : 1)] ?? null;
}

/** The name that holds all year, such as "Pacific Time". */
export function genericZoneName(
  profile: Profile,
  locale: LocaleId,
  zoneId: string,
  long: boolean,
): string | null {
  // With an extension, JDK 25's root has English rows, but still its own generic names.
  const isOddRoot = locale.language === '' && zoneId in section.get(profile, locale).oddRows;
  const names = tableOf(profile, isOddRoot ? makeLocaleId('', '', '', '') : locale, zoneId).namesOf(
    zoneId,
  );
  // A zone without a row goes by its standard name.
  return names?.[long ? 4 : 5] ?? names?.[long ? 0 : 1] ?? null;
}

export function hasZoneRow(profile: Profile, locale: LocaleId, zoneId: string): boolean {
  return (
    zoneId in section.get(profile, locale).oddRows ||
    (tableOf(profile, locale, zoneId).namesOf(zoneId)?.length ?? 0) > 4
  );
}

/** In the JVM's order, which decides the zone that an ambiguous name parses as. */
export function zoneStrings(profile: Profile, locale: LocaleId): readonly ZoneRow[] {
  return tableOf(profile, locale).rows;
}

/** The zone that a `-u-tz` value such as `uslax` selects. */
export function zoneOfShortId(profile: Profile, shortId: string): string | null {
  return shortIds.get(profile)[shortId] ?? null;
}
