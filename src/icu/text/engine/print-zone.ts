/** A zone as text, in each of ICU's styles, with their fallbacks. */
import { foldCase } from '../../../core/icu-format/characters';
import { metazoneAt, referenceZone } from '../../../core/icu-format/metazones';
import { isoOffset } from '../../../core/icu-format/offset-formats';
import type { Token } from '../../../core/icu-format/pattern';
import { type Int64, addLong, subtractLong } from '../../../core/integers';
import { DAY_MILLIS } from '../../../core/millis';
import { currentTimeMillis } from '../../../lang/clock';
import { Date } from '../../../util/date';
import { BasicTimeZone } from '../../util/basic-time-zone';
import { exactTime, open } from '../../util/engine/state';
import { TimeZone } from '../../util/time-zone';
import type { ULocale } from '../../util/u-locale';
import type { Job } from './format-state';
import {
  DAYLIGHT,
  GENERIC,
  SHORT,
  STANDARD,
  type ZoneNames,
  canonicalId,
  shortId,
} from './zone-names';
import { type ZoneSettings, type ZoneStyle, styleOf, zoneKit } from './zone-styles';

/** A zone that keeps standard time for this long either side is called by its standard name. */
const STEADY_MILLIS = 184 * DAY_MILLIS;

function offsetsAt(zone: TimeZone, time: Int64, local: boolean = false): number[] {
  const offsets = [0, 0];
  zone.getOffset(time, local, offsets);
  return offsets;
}

export interface ZoneText {
  readonly text: string;
  /** `STANDARD` or `DAYLIGHT` if the text says which, otherwise `GENERIC`. */
  readonly season: number;
}

export function printZone({ calendar, state }: Job, token: Token): string {
  const { letter, count } = token;
  const unknown = 'vO'.includes(letter)
    ? count !== 1 && count !== 4
    : count > (letter === 'V' ? 4 : 5) && !'zZ'.includes(letter);
  // For a width that means nothing, ICU appends a null string.
  if (unknown) return 'null';
  return formatZone(state.zones, styleOf(token), calendar.getTimeZone(), exactTime(open(calendar)))
    .text;
}

export function formatZone(
  settings: ZoneSettings,
  style: ZoneStyle,
  zone: TimeZone,
  time: Int64,
): ZoneText {
  const named =
    style.kind === 'iso' || style.kind === 'gmt'
      ? undefined
      : nameOf(zoneKit(settings).names, style, zone, time);
  if (named) return named;
  const [raw, saving] = offsetsAt(zone, time);
  const short = 'length' in style && style.length === SHORT;
  const text =
    style.kind === 'iso'
      ? isoOffset(raw + saving, style)
      : zoneKit(settings).gmt.format(raw + saving, short);
  return { text, season: saving === 0 ? STANDARD : DAYLIGHT };
}

function said(text: string | undefined, season: number = GENERIC): ZoneText | undefined {
  return text === undefined ? undefined : { text, season };
}

function nameOf(
  names: ZoneNames,
  style: ZoneStyle,
  zone: TimeZone,
  time: Int64,
): ZoneText | undefined {
  const id = canonicalId(zone);
  if (style.kind === 'id') return said(zone.getID());
  if (style.kind === 'shortId') return said(shortId(id) ?? 'unk');
  if (style.kind === 'city')
    return said((id && names.city(id)) ?? names.city(TimeZone.UNKNOWN_ZONE_ID) ?? 'Unknown');
  if (id === null) return undefined;
  if (style.kind === 'generic') return said(genericName(names, zone, id, style.length, time));
  if (style.kind !== 'specific') return said(names.locationName(id));
  const season = zone.inDaylightTime(new Date(time)) ? DAYLIGHT : STANDARD;
  return said(names.nameAt(id, style.length + season, time), season);
}

/** A name that holds all year, such as "Pacific Time"; failing that, the zone's place. */
function genericName(
  names: ZoneNames,
  zone: TimeZone,
  id: string,
  length: number,
  time: Int64,
): string | undefined {
  const own = names.ownName(id, length + GENERIC);
  const metazone = metazoneAt(id, time);
  if (own !== undefined || metazone === undefined) return own ?? names.locationName(id);

  const shared = names.metazoneName(metazone, length + GENERIC);
  const [raw, saving] = offsetsAt(zone, time);
  if (saving === 0 && !savesDaylightNear(zone, time)) {
    const standard = names.nameAt(id, length + STANDARD, time);
    if (standard !== undefined && foldCase(standard) !== foldCase(shared ?? '')) return standard;
  }
  if (shared === undefined) return names.locationName(id);
  const reference = referenceZone(metazone, names.region);
  if (reference === undefined || reference === id) return shared;
  const usual = offsetsAt(TimeZone.getFrozenTimeZone(reference), addLong(time, raw + saving), true);
  return usual[0] === raw && usual[1] === saving
    ? shared
    : names.qualifiedName(id, metazone, shared);
}

function savesDaylightNear(zone: TimeZone, time: Int64): boolean {
  if (!(zone instanceof BasicTimeZone)) {
    return [-1, 1].some((side) => offsetsAt(zone, addLong(time, side * STEADY_MILLIS))[1] !== 0);
  }
  const last = zone.getPreviousTransition(time, true);
  if (
    last &&
    subtractLong(time, last.getTime()) < STEADY_MILLIS &&
    last.getFrom().getDSTSavings() !== 0
  ) {
    return true;
  }
  const next = zone.getNextTransition(time, false);
  return (
    !!next &&
    subtractLong(next.getTime(), time) < STEADY_MILLIS &&
    next.getTo().getDSTSavings() !== 0
  );
}

/** `TimeZone.getDisplayName`, which goes by the names in use today. */
export function zoneDisplayName(
  zone: TimeZone,
  daylight: boolean,
  style: number,
  locale: ULocale,
): string {
  const settings = { locale };
  const { names, gmt } = zoneKit(settings);
  const now = currentTimeMillis();
  const short = [TimeZone.SHORT, TimeZone.SHORT_GENERIC, TimeZone.SHORT_COMMONLY_USED].includes(
    style,
  );
  const length = short ? SHORT : 0;
  const season = daylight ? DAYLIGHT : STANDARD;
  const offset = (saves: boolean): number =>
    zone.getRawOffset() + (saves ? zone.getDSTSavings() : 0);
  if ([TimeZone.GENERIC_LOCATION, TimeZone.LONG_GENERIC, TimeZone.SHORT_GENERIC].includes(style)) {
    const kind = style === TimeZone.GENERIC_LOCATION ? 'location' : 'generic';
    const today = formatZone(settings, { kind, length }, zone, now);
    return today.season === GENERIC || today.season === season
      ? today.text
      : gmt.format(offset(daylight), short);
  }
  const usual = offset(daylight && zone.useDaylightTime());
  if (style === TimeZone.SHORT_GMT) {
    return isoOffset(usual, { extended: false, utcLetter: false, short: false, seconds: true });
  }
  const id = style === TimeZone.LONG_GMT ? null : canonicalId(zone);
  return (id && names.nameAt(id, length + season, now)) ?? gmt.format(usual, short);
}
