/** The names that java.time gives zones, and the zones that it takes names for. */
import { TextStyle, type ZoneId, ZoneOffset } from '@js-joda/core';
import { BoundedCache } from '../../core/bounded-cache';
import { type LocaleId, makeLocaleId } from '../../core/locale/locale-id';
import { localizeDigits } from '../../core/number/digits';
import { numberData } from '../../profile/number-data';
import type { Profile } from '../../profile/profile';
import {
  type ZoneRow,
  genericZoneName,
  hasZoneRow,
  zoneName,
  zoneStrings,
} from '../../profile/zone-names';
import { byHash } from '../../profile/zone-order';
import type { Locale } from '../../util/locale';
import { zoneOfName } from '../temporal/tables';
import type { Settings } from './element';
import { plainStyle } from './locale-texts';

/** The kinds of name, numbered as the JVM shows them in a parse result. */
export const NO_NAME: number = -1;
export const STANDARD_NAME: number = 0;
export const DAYLIGHT_NAME: number = 1;
export const GENERIC_NAME: number = 2;

const isArtificial = (id: string): boolean => /^(Etc|GMT)/.test(id);

function nameOf(
  profile: Profile,
  locale: Locale,
  id: string,
  kind: number,
  long: boolean,
): string | null {
  if (kind !== GENERIC_NAME) return zoneName(profile, locale.id, id, kind === DAYLIGHT_NAME, long);
  const [inLocale, zoneId] = lenderOf(profile, locale.id, id);
  const name =
    genericZoneName(profile, inLocale, zoneId, long) ??
    zoneName(profile, locale.id, id, false, long);
  // The root's generic names are captured with no keyword, so without a mark on their digits.
  if (locale.id.language !== '' || !name?.match(/^GMT[+-]/)) return name;
  return localizeDigits(name, numberData(profile, locale.id).letters[0]);
}

/**
 * Profiles have generic names only for the rows of DateFormatSymbols. JDK 17 lends them to the
 * other zones, but for its fixed offsets.
 */
function lenderOf(profile: Profile, locale: LocaleId, id: string): [LocaleId, string] {
  if (hasZoneRow(profile, locale, id)) return [locale, id];
  if (/^(SystemV|Etc)\/.*[1-9]\d?$/.test(id)) return [locale, id];
  if (isArtificial(id) && hasZoneRow(profile, locale, 'Etc/GMT')) return [locale, 'Etc/GMT'];
  const names = [0, 1, 2, 3].map((i) => zoneName(profile, locale, id, i >= 2, i % 2 === 0));
  const isTwin = (row: ZoneRow): boolean => names.every((name, i) => name === row[i + 1]);
  const twin = zoneStrings(profile, locale).find(isTwin);
  if (twin !== undefined) return [locale, twin[0]];
  // th_TH_TH and ja_JP_JP have fewer rows than th_TH and ja_JP.
  return [makeLocaleId(locale.language, locale.script, locale.country, '', locale.extensions), id];
}

export function zoneDisplayName(
  profile: Profile,
  locale: Locale,
  zone: ZoneId,
  style: TextStyle,
  kind: number = GENERIC_NAME,
): string {
  const id = zone.id();
  if (zone instanceof ZoneOffset || style === TextStyle.NARROW || !profile.zones.has(id)) return id;
  return nameOf(profile, locale, id, kind, plainStyle(style) === TextStyle.FULL) ?? id;
}

/** Texts with the zone and the kind of name that each is, by first letter and longest first. */
type Lexicon = ReadonlyMap<
  string,
  readonly (readonly [text: string, zoneId: string, kind: number])[]
>;

function lexiconOf(entries: ReadonlyMap<string, readonly [string, number]>): Lexicon {
  const lexicon = new Map<string, [string, string, number][]>();
  for (const [text, meaning] of [...entries].sort(([a], [b]) => b.length - a.length)) {
    const initial = text.charAt(0).toLowerCase();
    if (!lexicon.has(initial)) lexicon.set(initial, []);
    lexicon.get(initial)?.push([text, ...meaning]);
  }
  return lexicon;
}

/** Which names a zone element reads beside the IDs. */
export interface Vocabulary {
  readonly long: boolean;
  readonly preferredIds: readonly string[];
}

const lexicons = new WeakMap<Profile, BoundedCache<string, { lexicon?: Lexicon }>>();

export function lexiconFor({ profile, locale }: Settings, vocabulary: Vocabulary | null): Lexicon {
  if (!lexicons.has(profile)) lexicons.set(profile, new BoundedCache(16, () => ({})));
  const key = vocabulary === null ? '' : JSON.stringify([locale.id.key, vocabulary]);
  const slot = lexicons.get(profile)?.get(key) as { lexicon?: Lexicon };
  return (slot.lexicon ??=
    vocabulary === null
      ? lexiconOf(new Map(profile.zones.ids.map((id) => [id, [id, NO_NAME]])))
      : buildLexicon(profile, locale, vocabulary));
}

/** A name goes to the last zone that has it: first come the rows, then the other zones, then preferred ones. */
function buildLexicon(
  profile: Profile,
  locale: Locale,
  { long, preferredIds }: Vocabulary,
): Lexicon {
  const entries = new Map<string, readonly [string, number]>();
  const addNames = (row: ZoneRow, zoneId: string): void => {
    for (let i = long ? 1 : 2; i < row.length; i += 2) entries.set(row[i], [zoneId, (i - 1) >> 1]);
  };
  const rows = zoneStrings(profile, locale.id).filter(([id]) => profile.zones.has(id));
  for (const row of rows) {
    entries.set(row[0], [row[0], NO_NAME]);
    addNames(row, zoneOfName(profile, row[0], locale.getCountry()));
  }
  const listed = new Set(rows.map(([id]) => id));
  const others = profile.zones.ids.filter((id) => !listed.has(id) && !isArtificial(id));
  for (const id of others.sort(byHash)) {
    for (const kind of [STANDARD_NAME, DAYLIGHT_NAME, GENERIC_NAME]) {
      entries.set(nameOf(profile, locale, id, kind, long) ?? '', [id, kind]);
    }
  }
  for (const row of rows) if (preferredIds.includes(row[0])) addNames(row, row[0]);
  return lexiconOf(entries);
}
