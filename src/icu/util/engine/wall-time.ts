/** Wall times that a zone skips or repeats. */
import { type Int64, addLong, subtractLong } from '../../../core/integers';
import { HOUR_MILLIS } from '../../../core/millis';
import { BasicTimeZone } from '../basic-time-zone';
import { LocalOption } from '../local-option';
import type { TimeZone } from '../time-zone';
import { timeOf } from '../time-zone-transition';
import { type CalendarState, WALLTIME_FIRST, present } from './state';

function total(offsets: readonly number[]): number {
  return (offsets[0] + offsets[1]) | 0;
}

/** The offset to take from `wallTime`, under the calendar's two wall-time options. */
export function offsetAtWallTime(state: CalendarState, wallTime: Int64): number {
  const zone = present(state.zone);
  const firstIfSkipped = state.skippedWallTime === WALLTIME_FIRST;
  const firstIfRepeated = state.repeatedWallTime === WALLTIME_FIRST;
  const offsets = [0, 0];

  if (zone instanceof BasicTimeZone) {
    const ifSkipped = firstIfSkipped ? LocalOption.LATTER : LocalOption.FORMER;
    const ifRepeated = firstIfRepeated ? LocalOption.FORMER : LocalOption.LATTER;
    zone.getOffsetFromLocal(wallTime, ifSkipped, ifRepeated, offsets);
    return total(offsets);
  }

  // A zone that lists no transitions is probed: clocks are taken to go back six hours at most.
  zone.getOffset(wallTime, true, offsets);
  const time = subtractLong(wallTime, total(offsets));
  const shift = firstIfRepeated
    ? total(offsets) - zone.getOffset(subtractLong(time, 6 * HOUR_MILLIS))
    : 0;
  if (shift < 0) zone.getOffset(addLong(wallTime, shift), true, offsets);
  else if (firstIfSkipped) zone.getOffset(time, false, offsets);
  return total(offsets);
}

/** The last transition at or before `time`, or null if none can be found. */
export function latestTransition(zone: TimeZone, time: Int64): Int64 | null {
  if (zone instanceof BasicTimeZone) {
    const transition = zone.getPreviousTransition(time, true);
    return transition && timeOf(transition);
  }
  return bisect(zone, time, 2 * HOUR_MILLIS) ?? bisect(zone, time, 30 * HOUR_MILLIS);
}

function bisect(zone: TimeZone, time: Int64, span: number): Int64 | null {
  const offset = zone.getOffset(time);
  const differs = (ago: number): boolean => zone.getOffset(subtractLong(time, ago)) !== offset;
  let [same, other] = [0, span + 1];
  if (!differs(other)) return null;
  while (other - same > 1) {
    const middle = Math.floor((same + other) / 2);
    if (differs(middle)) other = middle;
    else same = middle;
  }
  return subtractLong(time, same);
}
