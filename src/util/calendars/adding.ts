/** The part of `add` that the Gregorian and Japanese calendars share: everything below months. */
import {
  AM_PM,
  DAY_OF_WEEK_IN_MONTH,
  DST_OFFSET,
  ERA,
  type FieldRecord,
  HOUR,
  HOUR_OF_DAY,
  MILLISECOND,
  MINUTE,
  SECOND,
  WEEK_OF_MONTH,
  WEEK_OF_YEAR,
  ZONE_OFFSET,
} from '../../core/calendar/fields';
import { IllegalArgumentException } from '../../core/exceptions';
import { addLong, subtractLong, truncDiv } from '../../core/integers';
import { HOUR_MILLIS, MINUTE_MILLIS, SECOND_MILLIS, millisAt } from '../../core/millis';
import { checkInt } from '../../lang/checks';
import type { Calendar } from '../calendar';
import { stateOf } from './copies';

/** Checks and settles for `add` or `roll`. An amount of 0 does neither, and gives false. */
export function beginArithmetic(
  calendar: Calendar,
  method: string,
  field: number,
  amount: number,
): boolean {
  checkInt(field, method, 'field');
  if (checkInt(amount, method, 'amount') === 0) return false;
  if (field < 0 || field >= ZONE_OFFSET) throw new IllegalArgumentException();
  calendar['complete']();
  return true;
}

export function addEras(calendar: Calendar, amount: number, lastEra: number): void {
  const era = (stateOf(calendar).value(ERA) + amount) | 0;
  calendar.set(ERA, Math.max(0, Math.min(era, lastEra)));
}

export function addDaysOrTime(calendar: Calendar, field: number, amount: number): void {
  switch (field) {
    case HOUR:
    case HOUR_OF_DAY:
      return addElapsed(calendar, amount * HOUR_MILLIS);
    case MINUTE:
      return addElapsed(calendar, amount * MINUTE_MILLIS);
    case SECOND:
      return addElapsed(calendar, amount * SECOND_MILLIS);
    case MILLISECOND:
      return addElapsed(calendar, amount);
    case AM_PM:
      return addOnTheClock(calendar, truncDiv(amount, 2), 12 * (amount % 2));
    case WEEK_OF_YEAR:
    case WEEK_OF_MONTH:
    case DAY_OF_WEEK_IN_MONTH:
      return addOnTheClock(calendar, 7 * amount, 0);
    default:
      return addOnTheClock(calendar, amount, 0);
  }
}

function addElapsed(calendar: Calendar, millis: number): void {
  calendar.setTimeInMillis(addLong(stateOf(calendar).time, millis));
}

/** Keeps the time on the clock across a change of offset, unless that would change the day. */
function addOnTheClock(calendar: Calendar, days: number, hours: number): void {
  const state = stateOf(calendar);
  const hour = state.value(HOUR_OF_DAY) + hours;
  const carry = Math.floor(hour / 24);
  const day = state.reading.day + days + carry;
  const before = offsetOf(state);
  const wall = millisAt(day, timeOfDayOf(state) + (hours - 24 * carry) * HOUR_MILLIS);
  calendar.setTimeInMillis(subtractLong(wall, before));

  const correction = (before - offsetOf(state)) | 0;
  if (correction === 0) return;
  addElapsed(calendar, correction);
  if (state.reading.day !== day) addElapsed(calendar, -correction);
}

export function offsetOf(record: FieldRecord): number {
  return (record.value(ZONE_OFFSET) + record.value(DST_OFFSET)) | 0;
}

export function timeOfDayOf(record: FieldRecord): number {
  const minutes = 60 * record.value(HOUR_OF_DAY) + record.value(MINUTE);
  return minutes * MINUTE_MILLIS + record.value(SECOND) * SECOND_MILLIS + record.value(MILLISECOND);
}
