import { DEFAULT_CUTOVER } from '../../core/calendar/cutover';
import type { LocalReading } from '../../core/calendar/local-fields';
import type { ZoneOffsets } from '../zone-offsets';

type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

/**
 * What a calendar saw when it last computed fields, overwritten in place. Like the JVM's fields,
 * it outlives a change of cutover, week rule or zone.
 */
export interface Reading extends Mutable<LocalReading>, ZoneOffsets {}

/** The `timeOfDay` of a calendar that has computed nothing yet. */
export const UNREAD = -1;

export function noReading(): Reading {
  return {
    system: DEFAULT_CUTOVER,
    day: 0,
    timeOfDay: UNREAD,
    firstDayOfWeek: 0,
    minimalDays: 0,
    raw: 0,
    dst: 0,
  };
}
