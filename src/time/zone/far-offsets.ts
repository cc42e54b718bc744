/**
 * Offsets of any js-joda zone over Java's whole range of years. The Gregorian calendar repeats
 * every 400 years, and so do a zone's last rules, so a far date is looked up on a nearer twin.
 */
import { Instant, LocalDate, type LocalTime, type ZoneId, ZoneOffset } from '@js-joda/core';
import type { Int64 } from '../../core/integers';
import { divideFloor } from '../temporal/exact';

const CYCLE_DAYS = 146_097;
const NEAR_DAYS = 100 * CYCLE_DAYS;

function nearTwin(epochDay: number): number {
  return Math.abs(epochDay) <= NEAR_DAYS
    ? epochDay
    : Math.sign(epochDay) * NEAR_DAYS + (epochDay % CYCLE_DAYS);
}

function nearInstant(epochSecond: Int64): Instant {
  const [epochDay, secondOfDay] = divideFloor(epochSecond, 86_400);
  return Instant.ofEpochSecond(nearTwin(Number(epochDay)) * 86_400 + secondOfDay);
}

export function offsetAtSecond(zone: ZoneId, epochSecond: Int64): ZoneOffset {
  return zone.rules().offset(nearInstant(epochSecond));
}

export interface LocalOffsets {
  /** Earlier first. In a gap, the one offset that follows it. */
  readonly offsets: readonly ZoneOffset[];
  /** The length in seconds of the gap that the time falls in, or 0. */
  readonly gap: number;
}

export function offsetsAtLocal(zone: ZoneId, epochDay: number, time: LocalTime): LocalOffsets {
  if (zone instanceof ZoneOffset) return { offsets: [zone], gap: 0 };
  const local = LocalDate.ofEpochDay(nearTwin(epochDay)).atTime(time);
  const offsets = zone.rules().validOffsets(local);
  if (offsets.length > 0) return { offsets, gap: 0 };
  const transition = zone.rules().transition(local);
  return { offsets: [transition.offsetAfter()], gap: transition.durationSeconds() };
}

export function isDaylightAtSecond(zone: ZoneId, epochSecond: Int64): boolean {
  return zone.rules().isDaylightSavings(nearInstant(epochSecond));
}
