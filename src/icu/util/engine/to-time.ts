/** From the fields to the instant. */
import { IllegalArgumentException, IllegalStateException } from '../../../core/exceptions';
import * as F from '../../../core/icu-calendar/fields';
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

  if (stamps[F.ZONE_OFFSET] > F.COMPUTED || stamps[F.DST_OFFSET] > F.COMPUTED) {
    state.time = subtractLong(wallTime, (fields[F.ZONE_OFFSET] + fields[F.DST_OFFSET]) | 0);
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
  throw new IllegalStateException(`Could not locate a time zone transition before ${time}`);
}

export function julianDayToMillis(julianDay: number): Int64 {
  return millisAt((julianDay - F.EPOCH_JULIAN_DAY) | 0, 0);
}

function resolveTimeOfDay(calendar: OpenCalendar, { fields, stamps }: CalendarState): number {
  const stamp = stamps[F.MILLISECONDS_IN_DAY];
  if (stamp > F.COMPUTED && calendar.newestStamp(F.AM_PM, F.MILLISECOND, F.UNSET) <= stamp) {
    return fields[F.MILLISECONDS_IN_DAY];
  }
  return overflowsInt(fields[F.HOUR_OF_DAY]) || overflowsInt(fields[F.HOUR])
    ? calendar.computeMillisInDayLong()
    : calendar.computeMillisInDay();
}

function overflowsInt(hours: number): boolean {
  // Math.abs leaves Integer.MIN_VALUE negative on the JVM.
  return Math.abs(hours) > MAX_INT_HOURS && hours !== INT_MIN;
}

/** The clock fields as milliseconds. At most about 2^53, so exact. */
export function clockMillis({ fields, stamps }: CalendarState): number {
  const twelveHourStamp = Math.max(stamps[F.HOUR], stamps[F.AM_PM]);
  let hours = 0;
  if (twelveHourStamp > stamps[F.HOUR_OF_DAY])
    hours = fields[F.HOUR] + Math.imul(12, fields[F.AM_PM]);
  else if (stamps[F.HOUR_OF_DAY] !== F.UNSET) hours = fields[F.HOUR_OF_DAY];
  return ((hours * 60 + fields[F.MINUTE]) * 60 + fields[F.SECOND]) * 1000 + fields[F.MILLISECOND];
}

export function computeJulianDay(calendar: OpenCalendar): number {
  const { fields, stamps } = calendar[STATE];
  if (stamps[F.JULIAN_DAY] > F.COMPUTED) {
    const newestOfDate = calendar.newestStamp(F.ERA, F.DAY_OF_WEEK_IN_MONTH, F.UNSET);
    const newest = calendar.newestStamp(F.YEAR_WOY, F.EXTENDED_YEAR, newestOfDate);
    if (newest <= stamps[F.JULIAN_DAY]) return fields[F.JULIAN_DAY];
  }
  const field = calendar.resolveFields(calendar.getFieldResolutionTable());
  return calendar.handleComputeJulianDay(field < 0 ? F.DAY_OF_MONTH : field);
}

/** The day that the fields name when `deciding` is the field that picks it. */
export function julianDayFrom(calendar: OpenCalendar, deciding: number): number {
  const state = calendar[STATE];
  const { fields, stamps } = state;
  const inMonth =
    deciding === F.DAY_OF_MONTH ||
    deciding === F.WEEK_OF_MONTH ||
    deciding === F.DAY_OF_WEEK_IN_MONTH;
  const byWeekYear = deciding === F.WEEK_OF_YEAR && stamps[F.YEAR_WOY] >= stamps[F.YEAR];
  const year = byWeekYear ? fields[F.YEAR_WOY] : calendar.handleGetExtendedYear();
  state.derive(F.EXTENDED_YEAR, year);
  const month = inMonth ? state.valueOr(F.MONTH, calendar.getDefaultMonthInYear(year)) : 0;
  const eve = calendar.handleComputeMonthStart(year, month, inMonth);

  let day: number;
  if (deciding === F.DAY_OF_YEAR) day = fields[F.DAY_OF_YEAR];
  else if (deciding !== F.DAY_OF_MONTH) day = dayByWeek(calendar, deciding, year, eve);
  else if (calendar.isSet(F.DAY_OF_MONTH))
    day = state.valueOr(deciding, calendar.getDefaultDayInMonth(year, month));
  else day = calendar.getDefaultDayInMonth(year, month);
  return (eve + day) | 0;
}

/** The day within the month or year that starts after the day `eve`. */
function dayByWeek(calendar: OpenCalendar, deciding: number, year: number, eve: number): number {
  const state = calendar[STATE];
  const firstDayOfWeek = calendar.getFirstDayOfWeek();
  const lead = placeInWeek(F.weekdayOfJulianDay((eve + 1) | 0), firstDayOfWeek);
  const weekdayField = calendar.resolveFields(WEEKDAY_PRECEDENCE);
  let place = 0;
  if (weekdayField === F.DAY_OF_WEEK)
    place = placeInWeek(state.fields[weekdayField], firstDayOfWeek);
  else if (weekdayField === F.DOW_LOCAL) place = placeInWeek(state.fields[weekdayField], 1);

  if (deciding !== F.DAY_OF_WEEK_IN_MONTH) {
    const rule = { firstDayOfWeek, minimalDays: calendar.getMinimalDaysInFirstWeek() };
    return dayInWeek(rule, lead, state.fields[state.checkField(deciding)], place);
  }
  const first = 1 + placeInWeek(place, lead);
  const ordinal = state.valueOr(F.DAY_OF_WEEK_IN_MONTH, 1);
  if (ordinal >= 0) return first + 7 * (ordinal - 1);
  const length = calendar.handleGetMonthLength(year, state.valueOr(F.MONTH, 0));
  return first + 7 * (truncDiv(length - first, 7) + ordinal + 1);
}
