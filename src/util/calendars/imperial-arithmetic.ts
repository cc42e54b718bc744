/** The Japanese calendar's `add` and `roll`, on a calendar whose fields are settled. */
import { type CalendarDay, plainMonthLength } from '../../core/calendar/calendar-system';
import { monthOfYear, yearsInMonths } from '../../core/calendar/field-resolution';
import {
  AM_PM,
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  ERA,
  HOUR,
  HOUR_OF_DAY,
  MONTH,
  WEEK_OF_YEAR,
  YEAR,
} from '../../core/calendar/fields';
import { EARLIEST_YEAR } from '../../core/calendar/imperial';
import {
  amongMonthsOfEra,
  byDate,
  byNumber,
  monthAndNearestDay,
  staysInInnerWeeks,
  weeksWithWeekday,
} from '../../core/calendar/roll-rules';
import { rollValue } from '../../core/calendar/rolling';
import { gregorian, monthLength } from '../../core/calendar/solar';
import { LONG_MAX, LONG_MIN, addLong, floorMod } from '../../core/integers';
import { HOUR_MILLIS } from '../../core/millis';
import type { Calendar } from '../calendar';
import { addDaysOrTime, addEras } from './adding';
import { stateOf } from './copies';
import {
  type Roll,
  assign,
  describeRoll,
  keepField,
  moveWithinDay,
  rollDayOfWeek,
  rollOtherField,
  setMonthAndDay,
} from './day-rolls';
import { imperialMomentAt, imperialMomentOn, imperialOf } from './imperial-moments';
import { momentAt, momentAtWall } from './local-time';
import type { CalendarState } from './state';

export function addImperial(calendar: Calendar, field: number, amount: number): void {
  const state = stateOf(calendar);
  if (field === ERA) return addEras(calendar, amount, imperialOf(state).lastEra);
  if (field > MONTH) return addDaysOrTime(calendar, field, amount);
  const years = field === YEAR ? amount : 0;
  // The JVM adds to a month that counts from 1, which is where the sum wraps.
  const months = field === MONTH ? ((state.date.month + 1 + amount) | 0) - 1 : state.date.month;
  const isEarliest = ((state.date.yearOfEra + years) | 0) === EARLIEST_YEAR;
  const date = isEarliest ? shiftIntoEarliestYear(state, months) : shiftDate(state, years, months);
  calendar.set(ERA, date.era);
  calendar.set(YEAR, date.yearOfEra);
  setMonthAndDay(calendar, date);
}

function shiftDate(state: CalendarState, years: number, months: number): CalendarDay {
  const year = (state.date.year + years + yearsInMonths(months)) | 0;
  const place = { system: state.system, zone: state.dateZone };
  const first = imperialMomentOn(place, year, { month: monthOfYear(months), day: 1, timeOfDay: 0 });
  const day = Math.min(state.date.day, plainMonthLength(first));
  // A zone whose raw offset was changed can shift the time on each trip through the instant.
  if (day === first.day) return first;
  return imperialMomentOn(place, first.year, {
    month: first.month,
    day,
    timeOfDay: first.timeOfDay,
  });
}

/** In any month of that year, the JVM keeps the day from falling before Long.MIN_VALUE's. */
function shiftIntoEarliestYear(state: CalendarState, months: number): CalendarDay {
  const { date } = state;
  const earliest = imperialMomentAt(state, LONG_MIN);
  const now = imperialMomentAt(state, state.time);
  const year = (now.year + 400 + yearsInMonths(months)) | 0;
  const first = imperialMomentOn(state, year, {
    month: monthOfYear(months),
    day: 1,
    timeOfDay: now.timeOfDay,
  });
  const length = plainMonthLength(first);
  let day = Math.min(Math.max(date.day, earliest.day), length);
  if (day === earliest.day && now.timeOfDay < earliest.timeOfDay) day = date.day + 1;
  return { ...date, yearOfEra: EARLIEST_YEAR, month: first.month, day };
}

export function rollImperial(calendar: Calendar, field: number, amount: number): void {
  const roll = describeRoll(calendar, field, amount);
  const system = imperialOf(roll.state);
  const { date } = roll;
  switch (field) {
    case YEAR:
      return assign(
        roll,
        byNumber(roll, {
          min: calendar.getActualMinimum(YEAR),
          max: calendar.getActualMaximum(YEAR),
        }),
      );
    case MONTH:
      return system.isIrregularYear(date)
        ? assign(roll, amongMonthsOfEra(roll, system))
        : rollMonth(roll);
    case WEEK_OF_YEAR:
      return rollWeekOfYear(roll);
    case DAY_OF_WEEK:
      return rollDayOfWeek(roll, !system.startsEra(date.year) && !system.startsEra(date.year - 1));
    case HOUR:
    case HOUR_OF_DAY:
      return rollHour(roll);
    default:
      return rollOtherField(roll);
  }
}

/** Moves by elapsed hours, and goes back to the date if a change of offset led out of it. */
function rollHour({ state, field, amount, max }: Roll): void {
  const { values, zone, date } = state;
  const hours = floorMod((values[field] + amount) | 0, max + 1) - values[field];
  let moment = momentAt(zone, addLong(state.time, hours * HOUR_MILLIS));
  if (state.system.dateAt(moment.epochDay).day !== date.day) {
    moment = momentAtWall(
      zone,
      date.epochDay,
      moment.timeOfDay + (field === HOUR ? 12 * HOUR_MILLIS : 0),
    );
  }
  const half = values[AM_PM];
  moveWithinDay(state, moment);
  if (field === HOUR) values[AM_PM] = half;
}

function rollMonth(roll: Roll): void {
  const { calendar, date, amount } = roll;
  if (date.yearOfEra === calendar.getMaximum(YEAR)) return rollMonthAtEndOfTime(roll, 1);
  if (date.yearOfEra === EARLIEST_YEAR) return rollMonthAtEndOfTime(roll, -1);
  const month = floorMod((date.month + amount) | 0, 12);
  const length = monthLength(month, gregorian.isLeapYear(date.year));
  assign(roll, monthAndNearestDay(month, date.day, 1, length));
}

/** In the last year (`side` 1) or the first (-1), whose outermost month is incomplete. */
function rollMonthAtEndOfTime({ calendar, state, amount }: Roll, side: 1 | -1): void {
  // A SimpleTimeZone's answers depend on the questions before, so these come in the JVM's order.
  const { year, day, timeOfDay } = imperialMomentAt(state, state.time);
  const edge = imperialMomentAt(state, side > 0 ? LONG_MAX : LONG_MIN);
  const month = rollValue(
    state.date.month,
    amount,
    side > 0 ? 0 : edge.month,
    side > 0 ? edge.month : 11,
  );
  if (month === edge.month) {
    const isBeyond = (day - edge.day) * side > 0;
    // On the edge's own day the JVM compares a time of day that is unset, and so before any other.
    const isTimeBeyond = isBeyond
      ? (timeOfDay - edge.timeOfDay) * side > 0
      : day === edge.day && side < 0;
    const nearest = {
      month,
      day: (isBeyond ? edge.day : day) - (isTimeBeyond ? side : 0),
      timeOfDay,
    };
    const isMoved = isBeyond || isTimeBeyond;
    calendar.set(
      DAY_OF_MONTH,
      isMoved ? imperialMomentOn(state, year - 400 * side, nearest).day : day,
    );
  }
  calendar.set(MONTH, month);
}

function rollWeekOfYear(roll: Roll): void {
  const { calendar, state, system, date, value } = roll;
  const max = calendar.getActualMaximum(WEEK_OF_YEAR);
  keepField(calendar, DAY_OF_WEEK);
  const isInYear = (day: number): boolean => system.dateAt(day).year === date.year;
  if (system.isIrregularYear(date)) {
    const isInEra = (day: number): boolean => isInYear(day) && system.dateAt(day).era === date.era;
    const weeks = weeksWithWeekday(date.epochDay, value, { min: roll.min, max }, isInEra);
    return assign(roll, byDate(roll, weeks, 7));
  }
  // Asking for the maximum asks the zone, and a SimpleTimeZone's later answers can show that.
  const isLatest = date.yearOfEra === calendar.getMaximum(YEAR);
  const isEarliest = !isLatest && date.yearOfEra === EARLIEST_YEAR;
  const all = {
    min: isEarliest ? calendar.getActualMinimum(WEEK_OF_YEAR) : roll.min,
    // At the ends of time the JVM asks again, now that the weekday is pending.
    max: isLatest || isEarliest ? calendar.getActualMaximum(WEEK_OF_YEAR) : max,
  };
  if (staysInInnerWeeks(roll, all)) return calendar.set(WEEK_OF_YEAR, (value + roll.amount) | 0);
  const hasBegun = isEarliest ? (day: number): boolean => day >= state.earliestDay : isInYear;
  assign(roll, byNumber(roll, weeksWithWeekday(date.epochDay, value, all, hasBegun, isInYear)));
}
