/** From the fields to the instant. */
import { IllegalArgumentException, RuntimeException } from '../../../core/exceptions';
import {
  AM_PM,
  COMPUTED,
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  DAY_OF_WEEK_IN_MONTH,
  DAY_OF_YEAR,
  DOW_LOCAL,
  DST_OFFSET,
  EPOCH_JULIAN_DAY,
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
  UNSET,
  WEEK_OF_MONTH,
  WEEK_OF_YEAR,
  YEAR,
  YEAR_WOY,
  ZONE_OFFSET,
  weekdayOfJulianDay,
} from '../../../core/icu-calendar/fields';
import { WEEKDAY_PRECEDENCE } from '../../../core/icu-calendar/precedence';
import { dayInWeek, placeInWeek } from '../../../core/icu-calendar/weeks';
import { type Int64, INT_MIN, addLong, subtractLong, truncDiv } from '../../../core/integers';
import { millisAt } from '../../../core/millis';
import { type CalendarState, type OpenCalendar, STATE, WALLTIME_NEXT_VALID } from './state';
import { latestTransition } from './wall-time';

/** Past this many hours, the time of day no longer fits an int. */
const MAX_INT_HOURS = 548;

export function computeTime(calendar: OpenCalendar): void {
  const state = calendar[STATE];
  if (!calendar.isLenient()) calendar.validateFields();
  const midnight = julianDayToMillis(calendar.computeJulianDay());
  const timeOfDay = resolveTimeOfDay(calendar, state);
  const wallTime = addLong(midnight, timeOfDay);
  const { fields, stamps } = state;

  if (stamps[ZONE_OFFSET] > COMPUTED || stamps[DST_OFFSET] > COMPUTED) {
    state.time = subtractLong(wallTime, (fields[ZONE_OFFSET] + fields[DST_OFFSET]) | 0);
    return;
  }
  const offset = calendar.computeZoneOffset(midnight, timeOfDay);
  const time = subtractLong(wallTime, offset);
  const mindsGaps = !state.lenient || state.skippedWallTime === WALLTIME_NEXT_VALID;
  state.time = mindsGaps && state.zone.getOffset(time) !== offset ? endOfGap(state, time) : time;
}

function endOfGap(state: CalendarState, time: Int64): Int64 {
  if (!state.lenient) {
    throw new IllegalArgumentException(
      'The specified wall time does not exist due to time zone offset transition.',
    );
  }
  const transition = latestTransition(state.zone, time);
  if (transition !== null) return transition;
  throw new RuntimeException(`Could not locate a time zone transition before ${time}`);
}

export function julianDayToMillis(julianDay: number): Int64 {
  return millisAt((julianDay - EPOCH_JULIAN_DAY) | 0, 0);
}

function resolveTimeOfDay(calendar: OpenCalendar, { fields, stamps }: CalendarState): number {
  const stamp = stamps[MILLISECONDS_IN_DAY];
  if (stamp > COMPUTED && calendar.newestStamp(AM_PM, MILLISECOND, UNSET) <= stamp) {
    return fields[MILLISECONDS_IN_DAY];
  }
  return overflowsInt(fields[HOUR_OF_DAY]) || overflowsInt(fields[HOUR])
    ? calendar.computeMillisInDayLong()
    : calendar.computeMillisInDay();
}

function overflowsInt(hours: number): boolean {
  // Math.abs leaves Integer.MIN_VALUE negative on the JVM.
  return Math.abs(hours) > MAX_INT_HOURS && hours !== INT_MIN;
}

/** The clock fields as milliseconds. At most about 2^53, so exact. */
export function clockMillis({ fields, stamps }: CalendarState): number {
  const twelveHourStamp = Math.max(stamps[HOUR], stamps[AM_PM]);
  let hours = 0;
  if (twelveHourStamp > stamps[HOUR_OF_DAY]) hours = fields[HOUR] + Math.imul(12, fields[AM_PM]);
  else if (stamps[HOUR_OF_DAY] !== UNSET) hours = fields[HOUR_OF_DAY];
  return ((hours * 60 + fields[MINUTE]) * 60 + fields[SECOND]) * 1000 + fields[MILLISECOND];
}

export function computeJulianDay(calendar: OpenCalendar): number {
  const { fields, stamps } = calendar[STATE];
  if (stamps[JULIAN_DAY] > COMPUTED) {
    const newestOfDate = calendar.newestStamp(ERA, DAY_OF_WEEK_IN_MONTH, UNSET);
    const newest = calendar.newestStamp(YEAR_WOY, EXTENDED_YEAR, newestOfDate);
    if (newest <= stamps[JULIAN_DAY]) return fields[JULIAN_DAY];
  }
  const field = calendar.resolveFields(calendar.getFieldResolutionTable());
  return calendar.handleComputeJulianDay(field < 0 ? DAY_OF_MONTH : field);
}

/** The day that the fields name when `deciding` is the field that picks it. */
export function julianDayFrom(calendar: OpenCalendar, deciding: number): number {
  const state = calendar[STATE];
  const { fields } = state;
  const inMonth =
    deciding === DAY_OF_MONTH || deciding === WEEK_OF_MONTH || deciding === DAY_OF_WEEK_IN_MONTH;
  const byWeekYear = deciding === WEEK_OF_YEAR && calendar.newerField(YEAR_WOY, YEAR) === YEAR_WOY;
  const year = byWeekYear ? fields[YEAR_WOY] : calendar.handleGetExtendedYear();
  state.derive(EXTENDED_YEAR, year);
  const month = inMonth ? state.valueOr(MONTH, calendar.getDefaultMonthInYear(year)) : 0;
  const eve = calendar.handleComputeMonthStart(year, month, inMonth);

  let day: number;
  if (deciding === DAY_OF_YEAR) day = fields[DAY_OF_YEAR];
  else if (deciding !== DAY_OF_MONTH) day = dayByWeek(calendar, deciding, year, eve);
  else if (calendar.isSet(DAY_OF_MONTH))
    day = state.valueOr(deciding, calendar.getDefaultDayInMonth(year, month));
  else day = calendar.getDefaultDayInMonth(year, month);
  return (eve + day) | 0;
}

/** The day within the month or year that starts after the day `eve`. */
function dayByWeek(calendar: OpenCalendar, deciding: number, year: number, eve: number): number {
  const state = calendar[STATE];
  const firstDayOfWeek = calendar.getFirstDayOfWeek();
  const lead = placeInWeek(weekdayOfJulianDay((eve + 1) | 0), firstDayOfWeek);
  const weekdayField = calendar.resolveFields(WEEKDAY_PRECEDENCE);
  let place = 0;
  if (weekdayField === DAY_OF_WEEK) place = placeInWeek(state.fields[weekdayField], firstDayOfWeek);
  else if (weekdayField === DOW_LOCAL) place = placeInWeek(state.fields[weekdayField], 1);

  if (deciding !== DAY_OF_WEEK_IN_MONTH) {
    const rule = { firstDayOfWeek, minimalDays: calendar.getMinimalDaysInFirstWeek() };
    return dayInWeek(rule, lead, state.fields[state.checkField(deciding)], place);
  }
  const first = 1 + placeInWeek(place, lead);
  const ordinal = state.valueOr(DAY_OF_WEEK_IN_MONTH, 1);
  if (ordinal >= 0) return first + 7 * (ordinal - 1);
  const length = calendar.handleGetMonthLength(year, state.valueOr(MONTH, 0));
  return first + 7 * (truncDiv(length - first, 7) + ordinal + 1);
}
