/** What zones are called, in each locale and in language tags. */
import type { LocaleId } from '../core/locale/locale-id';
import type { Profile } from './profile';
import { zoneNames } from './starters';
import { LocaleSection } from './store/locale-section';

/** The ID; then the long and short names for standard time, daylight time and either. */
export type ZoneRow = readonly string[];

interface ZoneNames {
  /** By ID: a row without its ID. */
  readonly names: Readonly<Partial<Record<string, readonly (string | null)[]>>>;
  /** Rows that disagree with `TimeZone.getDisplayName`. */
  readonly oddRows: Readonly<Partial<Record<string, readonly string[]>>>;
  /** The IDs that have a row, in runs separated by spaces. */
  readonly order: readonly string[];
}

const section = /* @__PURE__ */ new LocaleSection<ZoneNames>('zoneNames', zoneNames);
const shortIds = /* @__PURE__ */ new LocaleSection<Partial<Record<string, string>>>('shortZoneIds');
const rowsByNames = new WeakMap<ZoneNames, readonly ZoneRow[]>();

/** `null` where the JVM has no name, and shows the offset instead. */
export function zoneName(
  profile: Profile,
  locale: LocaleId,
  zoneId: string,
  daylight: boolean,
  long: boolean,
): string | null {
  return section.get(profile, locale).names[zoneId]?.[(daylight ? 2 : 0) + (long ? 0 : 1)] ?? null;
}

/** The name that holds all year, such as "Pacific Time". */
export function genericZoneName(
  profile: Profile,
  locale: LocaleId,
  zoneId: string,
  long: boolean,
): string | null {
  return section.get(profile, locale).names[zoneId]?.[long ? 4 : 5] ?? null;
}

/** In the JVM's order, which decides the zone that an ambiguous name parses as. */
export function zoneStrings(profile: Profile, locale: LocaleId): readonly ZoneRow[] {
  const data = section.get(profile, locale);
  let rows = rowsByNames.get(data);
  if (rows === undefined) {
    rows = data.order
      .flatMap((run) => run.split(' '))
      .map((id) => [id, ...((data.oddRows[id] ?? data.names[id]) as string[])]);
    rowsByNames.set(data, rows);
  }
  return rows;
}

/** The zone that a `-u-tz` value such as `uslax` selects. */
export function zoneOfShortId(profile: Profile, shortId: string): string | null {
  return shortIds.get(profile)[shortId] ?? null;
}
