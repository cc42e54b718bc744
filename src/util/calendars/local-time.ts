/** Local days and times. Adding an offset never wraps here, even at the ends of `long`. */
import type { Int64 } from '../../core/integers';
import { subtractLong } from '../../core/integers';
import { DAY_MILLIS, epochDayOf, millisAt, millisOfDay } from '../../core/millis';
import type { TimeZone } from '../time-zone';
import { type ZoneOffsets, isDatabaseZone, offsetsAtInstant, offsetsAtWall } from '../zone-offsets';

/** An instant as a zone's clocks show it, whatever offsets a caller has set on the calendar. */
export interface LocalMoment extends ZoneOffsets {
  readonly time: Int64;
  readonly epochDay: number;
  readonly timeOfDay: number;
}

export function localDay(time: Int64, offset: number): number {
  if (typeof time === 'number' && Math.abs(time) < 2 ** 52)
    return Math.floor((time + offset) / DAY_MILLIS);
  return epochDayOf(time) + Math.floor((millisOfDay(time) + offset) / DAY_MILLIS);
}

/** `day` is the `localDay`. */
export function localTimeOfDay(time: Int64, offset: number, day: number): number {
  const sinceMidnight =
    typeof time === 'number'
      ? time - day * DAY_MILLIS
      : Number(time - BigInt(day) * BigInt(DAY_MILLIS));
  return (sinceMidnight + offset) | 0;
}

/** No zone means UTC here. */
export function momentAt(zone: TimeZone | null, time: Int64): LocalMoment {
  const offsets = { raw: 0, dst: 0 };
  const offset = zone === null ? 0 : offsetsAtInstant(zone, time, offsets);
  const epochDay = localDay(time, offset);
  const timeOfDay = localTimeOfDay(time, offset, epochDay);
  return { time, epochDay, timeOfDay, raw: offsets.raw, dst: offsets.dst };
}

/** The moment that a wall time names, which in a gap shows another time. */
export function momentAtWall(
  zone: TimeZone | null,
  epochDay: number,
  timeOfDay: number,
): LocalMoment {
  const wall = millisAt(epochDay, timeOfDay);
  return momentAt(zone, zone === null ? wall : subtractLong(wall, offsetOfWall(zone, wall)));
}

/** Unlike `computeTime`, this goes through a `getOffset(long)` that a user's zone overrides. */
function offsetOfWall(zone: TimeZone, wall: Int64): number {
  if (isDatabaseZone(zone)) return offsetsAtWall(zone, wall, { raw: 0, dst: 0 });
  return zone.getOffset(subtractLong(wall, zone.getRawOffset()));
}
