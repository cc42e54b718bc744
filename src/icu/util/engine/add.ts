/** `add`, and `fieldDifference`, which is a search over it. */
import { IllegalArgumentException, RuntimeException } from '../../../core/exceptions';
import {
  AM_PM,
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  DAY_OF_WEEK_IN_MONTH,
  DAY_OF_YEAR,
  DOW_LOCAL,
  DST_OFFSET,
  ERA,
  EXTENDED_YEAR,
  HOUR,
  HOUR_OF_DAY,
  JULIAN_DAY,
  MILLISECOND,
  MILLISECONDS_IN_DAY,
  MINUTE,
  MONTH,
  SECOND,
  WEEK_OF_MONTH,
  WEEK_OF_YEAR,
  YEAR,
  YEAR_WOY,
  ZONE_OFFSET,
} from '../../../core/icu-calendar/fields';
import { UnsupportedYear } from '../../../core/icu-calendar/unsupported-year';
import {
  type Int64,
  INT_MAX,
  INT_MIN,
  addLong,
  multiplyLong,
  truncDiv,
  truncMod,
} from '../../../core/integers';
import { DAY_MILLIS, HOUR_MILLIS, MINUTE_MILLIS } from '../../../core/millis';
import { type OpenCalendar, STATE, WALLTIME_FIRST, WALLTIME_NEXT_VALID, exactTime } from './state';
import { latestTransition } from './wall-time';

/** Whether the years of this era count away from the present, like years BC. */
export function yearsRunBackward(calendar: OpenCalendar, era: number): boolean {
  if (era !== 0) return false;
  const type = calendar.getType();
  return type === 'gregorian' || type === 'roc' || type === 'coptic';
}

export function unsupportedField(calendar: OpenCalendar, method: string, field: number): Error {
  return new IllegalArgumentException(
    `Calendar.${method}(${calendar.fieldName(field)}) not supported`,
  );
}

export function add(calendar: OpenCalendar, field: number, amount: number): void {
  if (amount === 0) return;
  switch (field) {
    case ERA:
      calendar.set(field, (calendar.get(field) + amount) | 0);
      return calendar.pinField(field);
    case YEAR:
    case YEAR_WOY: {
      const backward = yearsRunBackward(calendar, calendar.get(ERA));
      return addKeepingDay(calendar, field, backward ? -amount : amount);
    }
    case EXTENDED_YEAR:
    case MONTH:
      return addKeepingDay(calendar, field, amount);
    case WEEK_OF_YEAR:
    case WEEK_OF_MONTH:
    case DAY_OF_WEEK_IN_MONTH:
      return addKeepingClock(calendar, multiplyLong(amount, 7 * DAY_MILLIS));
    case DAY_OF_MONTH:
    case DAY_OF_YEAR:
    case DAY_OF_WEEK:
    case DOW_LOCAL:
    case JULIAN_DAY:
      return addKeepingClock(calendar, multiplyLong(amount, DAY_MILLIS));
    case AM_PM:
      return addKeepingClock(calendar, multiplyLong(amount, 12 * HOUR_MILLIS));
    case HOUR:
    case HOUR_OF_DAY:
      return addMillis(calendar, amount * HOUR_MILLIS);
    case MINUTE:
      return addMillis(calendar, amount * MINUTE_MILLIS);
    case SECOND:
      return addMillis(calendar, amount * 1000);
    case MILLISECOND:
    case MILLISECONDS_IN_DAY:
      return addMillis(calendar, amount);
    default:
      throw unsupportedField(calendar, 'add', field);
  }
}

function addMillis(calendar: OpenCalendar, millis: Int64): void {
  calendar.setTimeInMillis(addLong(exactTime(calendar), millis));
}

function addKeepingDay(calendar: OpenCalendar, field: number, amount: number): void {
  const wasLenient = calendar.isLenient();
  // ICU stays lenient if one of these steps throws.
  calendar.setLenient(true);
  calendar.set(field, (calendar.get(field) + amount) | 0);
  calendar.pinField(DAY_OF_MONTH);
  if (wasLenient) return;
  calendar.complete();
  calendar.setLenient(false);
}

function totalOffset(calendar: OpenCalendar): number {
  return (calendar.get(DST_OFFSET) + calendar.get(ZONE_OFFSET)) | 0;
}

/** Adds `millis`, then makes up for any change of offset on the way. */
function addKeepingClock(calendar: OpenCalendar, millis: Int64): void {
  const state = calendar[STATE];
  const offsetBefore = totalOffset(calendar);
  const clock = calendar.get(MILLISECONDS_IN_DAY);
  addMillis(calendar, millis);
  if (calendar.get(MILLISECONDS_IN_DAY) === clock) return;

  const uncorrected = state.time;
  const change = (offsetBefore - totalOffset(calendar)) | 0;
  if (change === 0) return;
  const correction = truncMod(change, DAY_MILLIS);
  const corrected = addLong(uncorrected, correction);
  if (correction !== 0) calendar.setTimeInMillis(corrected);
  if (calendar.get(MILLISECONDS_IN_DAY) === clock) return;

  // The wall time is in a gap, with one of the two instants on each side.
  const [earlier, later] = correction > 0 ? [uncorrected, corrected] : [corrected, uncorrected];
  if (state.skippedWallTime !== WALLTIME_NEXT_VALID) {
    const chosen = state.skippedWallTime === WALLTIME_FIRST ? earlier : later;
    if (chosen !== corrected) calendar.setTimeInMillis(chosen);
    return;
  }
  const transition = latestTransition(state.zone, later);
  if (transition === null) {
    throw new RuntimeException(`Could not locate a time zone transition before ${later}`);
  }
  calendar.setTimeInMillis(transition);
}

function requireSupported(calendar: OpenCalendar, start: Int64, end: Int64): void {
  calendar.setTimeInMillis(start);
  const probe = calendar.clone();
  for (const time of [start, end]) {
    probe.setTimeInMillis(time);
    probe.get(ERA);
  }
}

/** The most units of `field` that can be added without passing `target`. Leaves the calendar there. */
export function fieldDifference(
  calendar: OpenCalendar,
  target: () => Int64,
  field: number,
): number {
  const start = exactTime(calendar);
  const end = target();
  const forward = start < end;
  const lenient = calendar.isLenient();
  const moveBy = (amount: number): Int64 => {
    try {
      calendar.setTimeInMillis(start);
      calendar.add(field, amount);
      return exactTime(calendar);
    } catch (error) {
      if (!(error instanceof UnsupportedYear)) throw error;
      calendar.setLenient(lenient);
      requireSupported(calendar, start, end);
      // Between two supported dates, a guess that leaves the supported years has gone too far.
      return forward ? Infinity : -Infinity;
    }
  };
  const overshoots = (time: Int64): boolean => (forward ? time > end : time < end);

  // Amounts are tried in ICU's order, since adding is not monotonic for every field.
  let reached = 0;
  if (start !== end) {
    let tooFar = forward ? 1 : -1;
    for (let time = moveBy(tooFar); !overshoots(time); time = moveBy(tooFar)) {
      if (time === end) return tooFar;
      if (tooFar === INT_MAX || tooFar === INT_MIN) throw new RuntimeException();
      reached = tooFar;
      tooFar = Math.min(2 * tooFar, INT_MAX);
    }
    while (Math.abs(tooFar - reached) > 1) {
      const middle = reached + truncDiv(tooFar - reached, 2);
      const time = moveBy(middle);
      if (time === end) return middle;
      if (overshoots(time)) tooFar = middle;
      else reached = middle;
    }
  }
  calendar.setTimeInMillis(start);
  calendar.add(field, reached);
  return reached;
}
