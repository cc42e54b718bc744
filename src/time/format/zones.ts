/** Elements for a zone's ID or name. */
import { ChronoField, TemporalQueries, TextStyle, type ZoneId, ZoneOffset } from '@js-joda/core';
import { BoundedCache } from '../../core/bounded-cache';
import type { Profile } from '../../profile/profile';
import { type ZoneRow, genericZoneName, zoneName, zoneStrings } from '../../profile/zone-names';
import type { Locale } from '../../util/locale';
import { exactField } from '../temporal/instants';
import { epochDayFrom, namedQuery, timeFrom } from '../temporal/queries';
import { zoneOfName } from '../temporal/tables';
import { isDaylightAtSecond, offsetsAtLocal } from '../zone/far-offsets';
import { offsetOfSeconds, prefixedOffset, zoneIdOf } from '../zone/zone-ids';
import { epochSecondOf } from '../chrono/comparison';
import { type Element, Reader, type Settings, type Source } from './element';
import { plainStyle } from './locale-texts';
import { offset } from './offsets';

export const STANDARD_NAME: number = 0;
const DAYLIGHT_NAME = 1;
export const GENERIC_NAME: number = 2;
const NO_NAME = -1;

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
interface Vocabulary {
  readonly long: boolean;
  readonly preferredIds: readonly string[];
}

const lexicons = new WeakMap<Profile, BoundedCache<string, { lexicon?: Lexicon }>>();

function lexiconFor({ profile, locale }: Settings, vocabulary: Vocabulary | null): Lexicon {
  if (!lexicons.has(profile)) lexicons.set(profile, new BoundedCache(16, () => ({})));
  const key = vocabulary === null ? '' : JSON.stringify([locale.id.key, vocabulary]);
  const slot = lexicons.get(profile)?.get(key) as { lexicon?: Lexicon };
  return (slot.lexicon ??= buildLexicon(profile, locale, vocabulary));
}

/** A name that several zones have goes to the last of them, and preferred zones come last. */
function buildLexicon(profile: Profile, locale: Locale, vocabulary: Vocabulary | null): Lexicon {
  const entries = new Map<string, readonly [string, number]>(
    profile.zones.ids.map((id) => [id, [id, NO_NAME]]),
  );
  if (vocabulary === null) return lexiconOf(entries);
  const addNames = (row: ZoneRow, zoneId: string): void => {
    for (let i = vocabulary.long ? 1 : 2; i < row.length; i += 2)
      entries.set(row[i], [zoneId, (i - 1) >> 1]);
  };
  const rows = zoneStrings(profile, locale.id).filter(([id]) => profile.zones.has(id));
  for (const row of rows) {
    entries.set(row[0], [row[0], NO_NAME]);
    addNames(row, zoneOfName(profile, row[0], locale.getCountry()));
  }
  for (const row of rows) if (vocabulary.preferredIds.includes(row[0])) addNames(row, row[0]);
  return lexiconOf(entries);
}

const BARE_OFFSET = offset('+HH:MM:ss', 'Z');
const PREFIXED_OFFSET = offset('+HH:MM:ss', '0');

function parseZone(reader: Reader, position: number, vocabulary: Vocabulary | null): number {
  const { text, settings } = reader;
  const accept = (zone: ZoneId, end: number, kind = NO_NAME): number => {
    reader.found.zone = zone;
    if (kind !== NO_NAME) reader.found.zoneNameKind = kind;
    return end;
  };
  const prefix = ['UTC', 'UT', 'GMT'].find((each) => reader.sees(each, position)) ?? '';
  if (prefix === 'GMT' && text[position + 3] === '0')
    return accept(zoneIdOf('GMT0', settings.profile), position + 4);

  if (prefix !== '' || text[position] === '+' || text[position] === '-') {
    const start = position + prefix.length;
    const inner = Object.assign(new Reader(text, settings), {
      strict: reader.strict,
      caseSensitive: reader.caseSensitive,
    });
    const end =
      text[start] === '+' || text[start] === '-'
        ? (prefix === '' ? BARE_OFFSET : PREFIXED_OFFSET).parse(inner, start)
        : -1;
    if (end < 0)
      return prefix === '' ? ~position : accept(zoneIdOf(prefix, settings.profile), start);
    const seconds = inner.found.values.get(ChronoField.OFFSET_SECONDS) as number;
    return Math.abs(seconds) > ZoneOffset.MAX.totalSeconds()
      ? ~position
      : accept(prefixedOffset(prefix, offsetOfSeconds(seconds)), end);
  }

  const candidates = lexiconFor(settings, vocabulary).get(text.charAt(position).toLowerCase());
  const match = candidates?.find(
    ([candidate]) => candidate !== '' && reader.sees(candidate, position),
  );
  if (match !== undefined)
    return accept(zoneIdOf(match[1], settings.profile), position + match[0].length, match[2]);
  return reader.sees('Z', position) ? accept(ZoneOffset.UTC, position + 1) : ~position;
}

function idElement(label: string, zoneIn: (source: Source) => ZoneId | null): Element {
  return {
    print: (source) => zoneIn(source)?.id() ?? null,
    parse: (reader, position) => parseZone(reader, position, null),
    toString: () => label,
  };
}

export const ZONE_ID: Element = idElement('ZoneId()', (source) =>
  source.query(TemporalQueries.zoneId(), 'ZoneId'),
);
export const ZONE_OR_OFFSET_ID: Element = idElement('ZoneOrOffsetId()', (source) =>
  source.query(TemporalQueries.zone(), 'Zone'),
);

const REGION_QUERY = namedQuery('ZoneRegion', (temporal) => {
  const zone = temporal.query(TemporalQueries.zoneId());
  return zone instanceof ZoneOffset ? null : zone;
});
export const ZONE_REGION_ID: Element = idElement('ZoneRegionId()', (source) =>
  source.query(REGION_QUERY, 'ZoneRegion'),
);

/** Without a moment to judge by, or in a gap or an overlap, the name is the one for all year. */
function nameKind({ temporal }: Source, zone: ZoneId): number {
  let second;
  if (temporal.isSupported(ChronoField.INSTANT_SECONDS)) {
    second = exactField(temporal, ChronoField.INSTANT_SECONDS);
  } else {
    if (
      !temporal.isSupported(ChronoField.EPOCH_DAY) ||
      !temporal.isSupported(ChronoField.NANO_OF_DAY)
    )
      return GENERIC_NAME;
    const [epochDay, time] = [epochDayFrom(temporal), timeFrom(temporal)];
    const { offsets, gap } = offsetsAtLocal(zone, epochDay, time);
    if (gap !== 0 || offsets.length > 1) return GENERIC_NAME;
    second = epochSecondOf(epochDay, time.toSecondOfDay(), offsets[0]);
  }
  return isDaylightAtSecond(zone, second) ? DAYLIGHT_NAME : STANDARD_NAME;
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
  const long = plainStyle(style) === TextStyle.FULL;
  const name =
    kind === GENERIC_NAME
      ? genericZoneName(profile, locale.id, id, long)
      : zoneName(profile, locale.id, id, kind === DAYLIGHT_NAME, long);
  return name ?? id;
}

export function zoneText(
  style: TextStyle,
  generic: boolean,
  preferredIds: readonly string[] = [],
): Element {
  const vocabulary =
    style === TextStyle.NARROW ? null : { long: style === TextStyle.FULL, preferredIds };
  return {
    print(source) {
      const zone = source.query(TemporalQueries.zoneId(), 'ZoneId');
      if (zone === null) return null;
      const { profile, locale } = source.settings;
      return zoneDisplayName(
        profile,
        locale,
        zone,
        style,
        generic ? GENERIC_NAME : nameKind(source, zone),
      );
    },
    parse: (reader, position) => parseZone(reader, position, vocabulary),
    toString: () => `ZoneText(${style})`,
  };
}
