/** A zone as text, in each of ICU's styles, with their fallbacks. */
import { foldCase } from '../../../core/icu-format/characters';
import { metazoneAt, referenceZone } from '../../../core/icu-format/metazones';
import { isoOffset } from '../../../core/icu-format/offset-formats';
import type { Token } from '../../../core/icu-format/pattern';
import { type Int64, addLong, subtractLong, toInt64 } from '../../../core/integers';
import { DAY_MILLIS } from '../../../core/millis';
import { currentTimeMillis } from '../../../lang/clock';
import { BasicTimeZone } from '../../util/basic-time-zone';
import { TimeZone } from '../../util/time-zone';
import type { ULocale } from '../../util/u-locale';
import type { Job } from './format-state';
import { digitsOf, numberingSystem } from './locale-facts';
import {
  DAYLIGHT,
  GENERIC,
  SHORT,
  STANDARD,
  type ZoneNames,
  canonicalId,
  shortId,
  zoneNamesOf,
} from './zone-names';

/** A zone that keeps standard time for this long either side is called by its standard name. */
const STEADY_MILLIS = 184 * DAY_MILLIS;

function offsetsAt(zone: TimeZone, time: Int64, local: boolean = false): number[] {
  const offsets = [0, 0];
  zone.getOffset(time, local, offsets);
  return offsets;
}

export function printZone({ calendar, state }: Job, { letter, count }: Token): string {
  const zone = calendar.getTimeZone();
  const rounded = calendar.getTimeInMillis();
  const time = Number.isSafeInteger(rounded) ? rounded : toInt64(calendar.getTimeInMillisBigInt());
  const [raw, saving] = offsetsAt(zone, time);
  const iso = letter === 'X' || letter === 'x';
  if ((iso && count <= 5) || (letter === 'Z' && (count < 4 || count === 5))) {
    const width = letter === 'Z' ? Math.max(count, 4) : count;
    const utcLetter = letter === 'X' || (count === 5 && letter === 'Z');
    const shape = {
      extended: width === 3 || width === 5,
      utcLetter,
      short: width === 1,
      seconds: width > 3,
    };
    return isoOffset(raw + saving, shape);
  }

  const names = zoneNamesOf(state.locale);
  const id = canonicalId(zone);
  const gmt = (short: boolean): string =>
    names.gmtFormat(state.zoneDigits).format(raw + saving, short);
  if (letter === 'z') {
    const kind =
      (count < 4 ? SHORT : 0) + (zone.inDaylightTime(calendar.getTime()) ? DAYLIGHT : STANDARD);
    return (id === null ? undefined : names.nameAt(id, kind, time)) ?? gmt(count < 4);
  }
  switch (letter === 'Z' ? 'O4' : letter + count) {
    case 'O1':
    case 'O4':
      return gmt(count === 1);
    case 'v1':
    case 'v4':
      return genericName(names, zone, count === 1 ? SHORT : 0, time) ?? gmt(count === 1);
    case 'V1':
      return shortId(id) ?? 'unk';
    case 'V2':
      return zone.getID();
    case 'V3':
      return (
        (id === null ? undefined : names.city(id)) ??
        names.city(TimeZone.UNKNOWN_ZONE_ID) ??
        'Unknown'
      );
    case 'V4':
      return (id === null ? undefined : names.locationName(id)) ?? gmt(false);
    default:
      // For a width that means nothing, ICU appends a null string.
      return 'null';
  }
}

/** A name that holds all year, such as "Pacific Time"; failing that, the zone's place. */
function genericName(
  names: ZoneNames,
  zone: TimeZone,
  length: number,
  time: Int64,
): string | undefined {
  const id = canonicalId(zone);
  if (id === null) return undefined;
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
  const names = zoneNamesOf(locale);
  const id = canonicalId(zone);
  const now = currentTimeMillis();
  const offset =
    zone.getRawOffset() + (daylight && zone.useDaylightTime() ? zone.getDSTSavings() : 0);
  const short = [TimeZone.SHORT, TimeZone.SHORT_GENERIC, TimeZone.SHORT_COMMONLY_USED].includes(
    style,
  );
  const gmt = (millis: number): string =>
    names.gmtFormat(digitsOf(numberingSystem(locale))).format(millis, short);
  if (style === TimeZone.LONG_GMT) return gmt(offset);
  if (style === TimeZone.SHORT_GMT) {
    return isoOffset(offset, { extended: false, utcLetter: false, short: false, seconds: true });
  }
  const length = short ? SHORT : 0;
  if ([TimeZone.LONG, TimeZone.SHORT, TimeZone.SHORT_COMMONLY_USED].includes(style)) {
    const name =
      id === null ? undefined : names.nameAt(id, length + (daylight ? DAYLIGHT : STANDARD), now);
    return name ?? gmt(offset);
  }
  const located = style === TimeZone.GENERIC_LOCATION;
  const name = located ? id && names.locationName(id) : genericName(names, zone, length, now);
  const [raw, saving] = offsetsAt(zone, now);
  const other = zone.getRawOffset() + (daylight ? zone.getDSTSavings() : 0);
  return name ?? gmt(daylight === (saving !== 0) ? raw + saving : other);
}
