import * as joda from '@js-joda/core';
import { hashLong } from '../../core/integers';
import { hashDate } from '../chrono/date-system';
import { rotateLeft } from '../temporal/exact';

/** Offsets are in seconds. */
export function transitionAt(
  epochSecond: number,
  before: number,
  after: number,
): joda.ZoneOffsetTransition {
  const [offsetBefore, offsetAfter] = [before, after].map((seconds) =>
    joda.ZoneOffset.ofTotalSeconds(seconds),
  );
  const local = joda.LocalDateTime.ofEpochSecond(epochSecond, 0, offsetBefore);
  const transition = joda.ZoneOffsetTransition.of(local, offsetBefore, offsetAfter);
  return Object.defineProperty(transition, 'hashCode', { value: hashCode });
}

/** js-joda's would build on its own hash of the local time. */
function hashCode(this: joda.ZoneOffsetTransition): number {
  const local = this.dateTimeBefore();
  const date = hashDate({ year: local.year(), month: local.monthValue(), day: local.dayOfMonth() });
  return (
    date ^
    hashLong(local.toLocalTime().toNanoOfDay()) ^
    this.offsetBefore().totalSeconds() ^
    rotateLeft(this.offsetAfter().totalSeconds(), 16)
  );
}
