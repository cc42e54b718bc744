/** What calendars ask of a `TimeZone`, without allocating. A subclass's overrides are honoured. */
import type { Int64 } from '../core/integers';
import type { ZoneOffsets } from '../core/zone/table-reader';
import type { TimeZone } from './time-zone';

export type { ZoneOffsets };

/** @internal */
export const AT_INSTANT: unique symbol = Symbol('offsets at an instant');
/** @internal */
export const AT_WALL: unique symbol = Symbol('offsets at a wall time');
/** @internal */
export const FROM_DATABASE: unique symbol = Symbol('from the database');
/** @internal */
export const WAS_MOVED: unique symbol = Symbol('raw offset was changed');

/** Whether `zone` came from `getTimeZone`, and so knows the history of its raw offset. */
export function isDatabaseZone(zone: TimeZone): boolean {
  return zone[FROM_DATABASE];
}

/** Whether `zone` is a database zone whose raw offset `setRawOffset` has ever changed. */
export function isChangedDatabaseZone(zone: TimeZone): boolean {
  return zone[WAS_MOVED];
}

/** The total offset at an instant. A database zone tells the raw offset of that time. */
export function offsetsAtInstant(zone: TimeZone, millis: Int64, out: ZoneOffsets): number {
  return zone[AT_INSTANT](millis, out);
}

/**
 * The total offset at a wall time: in a gap the one before it, and in an overlap the one after. A
 * zone that is not from the database first guesses the instant, from `assumedRaw` or its raw offset.
 */
export function offsetsAtWall(
  zone: TimeZone,
  wallMillis: Int64,
  out: ZoneOffsets,
  assumedRaw?: number,
): number {
  return zone[AT_WALL](wallMillis, out, assumedRaw);
}
