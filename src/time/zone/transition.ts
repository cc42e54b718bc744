import * as joda from '@js-joda/core';
import { compareLong, hashLong } from '../../core/integers';
import { checkInstance } from '../../lang/checks';
import { hashDate } from '../chrono/date-system';
import { rotateLeft } from '../temporal/exact';

const JodaTransition = joda.ZoneOffsetTransition as unknown as new (
  local: joda.LocalDateTime,
  before: joda.ZoneOffset,
  after: joda.ZoneOffset,
) => joda.ZoneOffsetTransition;

/** js-joda's transition, with Java's hash code and order. */
class Transition extends JodaTransition {
  override compareTo(other: joda.ZoneOffsetTransition): number {
    checkInstance(
      other,
      joda.ZoneOffsetTransition,
      'a ZoneOffsetTransition',
      'ZoneOffsetTransition.compareTo',
      'other',
    );
    return compareLong(this.toEpochSecond(), other.toEpochSecond());
  }

  override hashCode(): number {
    const local = this.dateTimeBefore();
    const date = hashDate({
      year: local.year(),
      month: local.monthValue(),
      day: local.dayOfMonth(),
    });
    return (
      date ^
      hashLong(local.toLocalTime().toNanoOfDay()) ^
      this.offsetBefore().totalSeconds() ^
      rotateLeft(this.offsetAfter().totalSeconds(), 16)
    );
  }
}

/** Offsets are in seconds. */
export function transitionAt(
  epochSecond: number,
  before: number,
  after: number,
): joda.ZoneOffsetTransition {
  const [offsetBefore, offsetAfter] = [before, after].map((seconds) =>
    joda.ZoneOffset.ofTotalSeconds(seconds),
  );
  return new Transition(
    joda.LocalDateTime.ofEpochSecond(epochSecond, 0, offsetBefore),
    offsetBefore,
    offsetAfter,
  );
}
