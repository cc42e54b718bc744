/** One locale's names for zones (UTS #35, "Using Time Zone Names"). */
import { BoundedCache } from '../../../core/bounded-cache';
import { metazoneAt, referenceZone } from '../../../core/icu-format/metazones';
import { FORMAT_TABLES } from '../../../core/icu-format/tables';
import { fillPattern } from '../../../core/icu-locale/display-names';
import { IDENTIFIERS, entryOf } from '../../../core/icu-locale/tables';
import type { Int64 } from '../../../core/integers';
import { currentTimeMillis } from '../../../lang/clock';
import { type Section, sectionOf } from '../../data/locale-data';
import { OlsonTimeZone } from '../../util/olson-time-zone';
import { TimeZone } from '../../util/time-zone';
import { canonicalSystemId } from '../../util/zone-catalog';
import { ULocale, bundleOf } from '../../util/u-locale';
import { present } from './format-state';

/** A name's place among a zone's six: long ones, then short ones. */
export const GENERIC = 0;
export const STANDARD = 1;
export const DAYLIGHT = 2;
export const SHORT = 3;

const WORLD = '001';

/** CLDR's ID for a zone; null for a custom one. */
export function canonicalId(zone: TimeZone): string | null {
  return zone instanceof OlsonTimeZone
    ? zone.getCanonicalID()
    : canonicalSystemId(present(zone.getID()));
}

/** BCP 47's ID for a canonical zone, such as `jptyo`. */
export function shortId(zoneId: string | null): string | undefined {
  return entryOf(IDENTIFIERS.types.timezone, zoneId ?? '');
}

export function canonicalZoneIds(): string[] {
  return [...TimeZone.getAvailableIDs(TimeZone.SystemTimeZoneType.CANONICAL, null, null)];
}

function countryOf(zoneId: string): string | undefined {
  const region = zoneId === TimeZone.UNKNOWN_ZONE_ID ? WORLD : TimeZone.getRegion(zoneId);
  return region === WORLD ? undefined : region;
}

/** Whether a zone may go by its country's name: it is the only one there, or the main one. */
const standsForCountry = /* @__PURE__ */ new BoundedCache(1024, (zoneId: string) => {
  const country = TimeZone.getRegion(zoneId);
  const zones = TimeZone.getAvailableIDs(
    TimeZone.SystemTimeZoneType.CANONICAL_LOCATION,
    country,
    null,
  );
  return zones.size === 1 || FORMAT_TABLES.primaryZones[country] === zoneId;
});

/** Zone IDs given to its methods are canonical. */
export class ZoneNames {
  /** Where the reader is taken to be, which decides what "Pacific Time" means. */
  readonly region: string;
  readonly section: Section;
  readonly #bundle: string;

  constructor(bundle: string, region: string) {
    this.region = region;
    this.section = sectionOf(bundle, 'zones');
    this.#bundle = bundle;
  }

  ownName(zoneId: string, kind: number): string | undefined {
    return this.section.list(`zone.${zoneId}`)?.[kind] || undefined;
  }

  metazoneName(metazone: string | undefined, kind: number): string | undefined {
    return this.section.list(`meta.${metazone}`)?.[kind] || undefined;
  }

  nameAt(zoneId: string, kind: number, time: Int64): string | undefined {
    return this.ownName(zoneId, kind) ?? this.metazoneName(metazoneAt(zoneId, time), kind);
  }

  city(zoneId: string): string | undefined {
    const named = this.section.text(`city.${zoneId}`);
    if (named !== '' || !zoneId.includes('/') || /^(Etc|SystemV)\//.test(zoneId))
      return named || undefined;
    return zoneId.slice(zoneId.lastIndexOf('/') + 1).replaceAll('_', ' ');
  }

  /** "Japan Time" or "Los Angeles Time". */
  locationName(zoneId: string): string | undefined {
    const country = countryOf(zoneId);
    if (country === undefined) return undefined;
    const place = standsForCountry.get(zoneId) ? this.#countryName(country) : this.city(zoneId);
    return fillPattern(this.section.text('regionFormat'), String(place));
  }

  /** "Mountain Time (Phoenix)", for a zone that departs from the rest of its metazone. */
  qualifiedName(zoneId: string, metazone: string, name: string): string {
    const country = countryOf(zoneId);
    const byCountry = country !== undefined && referenceZone(metazone, country) === zoneId;
    const place = byCountry ? this.#countryName(country) : (this.city(zoneId) ?? zoneId);
    return fillPattern(this.section.text('fallbackFormat'), place, name);
  }

  #countryName(country: string): string {
    return sectionOf(this.#bundle, 'names').text(`region.${country}`) || country;
  }
}

const regions = /* @__PURE__ */ new BoundedCache(256, (name: string) => {
  const locale = new ULocale(name);
  return locale.getCountry() || ULocale.addLikelySubtags(locale).getCountry() || WORLD;
});

const cache = /* @__PURE__ */ new BoundedCache(16, (key: string) => {
  const split = key.indexOf(' ');
  return new ZoneNames(key.slice(0, split), key.slice(split + 1));
});

export function zoneNamesOf(locale: ULocale): ZoneNames {
  return cache.get(`${bundleOf(locale)} ${regions.get(locale.getName())}`);
}

/** `DateFormatSymbols.getZoneStrings`, by the names in use today. */
export function zoneStringsOf(locale: ULocale): (string | null)[][] {
  const names = zoneNamesOf(locale);
  const now = currentTimeMillis();
  const kinds = [STANDARD, SHORT + STANDARD, DAYLIGHT, SHORT + DAYLIGHT];
  return TimeZone.getAvailableIDs().map((id) => [
    id,
    ...kinds.map((kind) => names.nameAt(canonicalSystemId(id) ?? id, kind, now) ?? null),
  ]);
}
