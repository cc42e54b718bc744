import type { Duration, TemporalUnit } from '@js-joda/core';

export const SECOND_NANOS: number = 1_000_000_000;
export const DAY_NANOS: number = 86_400 * SECOND_NANOS;

/** For a time-based unit. */
export function nanosIn(unit: TemporalUnit): number {
  return unit.duration().toNanos();
}

export function totalNanos(duration: Duration): bigint {
  return BigInt(duration.seconds()) * BigInt(SECOND_NANOS) + BigInt(duration.nano());
}
