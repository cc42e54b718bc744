/** Elements for a zone's ID or name. */
import { ChronoField, TemporalQueries, TextStyle, type ZoneId, ZoneOffset } from '@js-joda/core';
import { exactField } from '../temporal/instants';
import { epochDayFrom, namedQuery, timeFrom } from '../temporal/queries';
import { isDaylightAtSecond, offsetsAtLocal } from '../zone/far-offsets';
import { Region, namedZone, offsetOfSeconds, prefixedOffset, zoneIdOf } from '../zone/zone-ids';
import { epochSecondOf } from '../chrono/comparison';
import { type Element, Reader, type Source } from './element';
import { offset } from './offsets';
import {
  DAYLIGHT_NAME,
  GENERIC_NAME,
  STANDARD_NAME,
  type Vocabulary,
  lexiconFor,
  zoneDisplayName,
} from './zone-names';

const BARE_OFFSET = offset('+HH:MM:ss', 'Z');
const PREFIXED_OFFSET = offset('+HH:MM:ss', '0');

function parseZone(reader: Reader, position: number, vocabulary: Vocabulary | null): number {
  const { text, settings } = reader;
  if (position > text.length) reader.checkPosition(position);
  reader.charAt(position);
  const accept = (zone: ZoneId, end: number, kind = reader.found.zoneNameKind): number => {
    reader.found.zone = zone;
    reader.found.zoneNameKind = kind;
    return end;
  };
  const prefix = ['UTC', 'UT', 'GMT'].find((each) => reader.sees(each, position)) ?? '';
  if (prefix === 'GMT' && text[position + 3] === '0')
    return accept(zoneIdOf('GMT0', settings.profile), position + 4);

  const start = position + prefix.length;
  const { switches } = settings.profile;
  const isMinus = prefix === 'UTC' && text[start] === '\u2212' && switches.utcTakesUnicodeMinus;
  const signed = isMinus || text[start] === '+' || text[start] === '-';
  const mayBeName = prefix === 'UTC' && start < text.length && !switches.parsedUtcIsNeverAName;
  if (signed || (prefix !== '' && !mayBeName)) {
    const inner = Object.assign(
      new Reader(isMinus ? `${text.slice(0, start)}-${text.slice(start + 1)}` : text, settings),
      {
        strict: reader.strict,
        caseSensitive: reader.caseSensitive,
      },
    );
    const end = signed ? (prefix === '' ? BARE_OFFSET : PREFIXED_OFFSET).parse(inner, start) : -1;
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
  const isOverrun =
    match !== undefined &&
    switches.zoneNameFailsAtFork &&
    reachesFork(reader, position, match[0].length, candidates?.map(([name]) => name) ?? []);
  if (match !== undefined && !isOverrun)
    return accept(zoneIdOf(match[1], settings.profile), position + match[0].length, match[2]);
  return reader.sees('Z', position) ? accept(ZoneOffset.UTC, position + 1) : ~position;
}

/** Whether more than `matched` characters of the text are the start that two of the names share. */
function reachesFork(reader: Reader, position: number, matched: number, names: string[]): boolean {
  for (let length = matched + 1, rivals = names; rivals.length > 1; length++) {
    rivals = rivals.filter(
      (name) => name.length > length && reader.sees(name.slice(0, length), position),
    );
    const next = rivals.map((name) => (reader.caseSensitive ? name : name.toLowerCase())[length]);
    if (new Set(next).size > 1) return true;
  }
  return false;
}

function idElement(label: string, zoneIn: (source: Source) => ZoneId | null): Element {
  return {
    print(source) {
      const zone = zoneIn(source);
      return zone === null ? null : namedZone(zone).id();
    },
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
function nameKind({ temporal, settings }: Source, given: ZoneId): number {
  if (!settings.profile.zones.has(given.id())) return GENERIC_NAME;
  // The rules of @js-joda/timezone's zones cannot tell daylight time.
  const zone = given instanceof Region ? given : zoneIdOf(given.id(), settings.profile);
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

export function zoneText(
  style: TextStyle,
  generic: boolean,
  preferredIds: readonly string[] = [],
): Element {
  const vocabulary =
    style === TextStyle.NARROW ? null : { long: style === TextStyle.FULL, preferredIds };
  return {
    print(source) {
      const given = source.query(TemporalQueries.zoneId(), 'ZoneId');
      if (given === null) return null;
      const zone = namedZone(given);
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
