/**
 * The rolls of days and weeks that the Gregorian and Japanese calendars share. In a regular year
 * they set the rolled field, and leave the rest to the next read; in an irregular one they count
 * days. Which fields end up assigned decides how later `set`s combine, so it follows the JVM.
 */
import {
  type CalendarDay,
  plainMonth,
  plainMonthLength,
} from '../../core/calendar/calendar-system';
import { writeTimeFields } from '../../core/calendar/local-fields';
import {
  AM_PM,
  HOUR,
  HOUR_OF_DAY,
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  DAY_OF_WEEK_IN_MONTH,
  DAY_OF_YEAR,
  DST_OFFSET,
  ERA,
  MONTH,
  WEEK_OF_MONTH,
  WEEK_OF_YEAR,
  ZONE_OFFSET,
} from '../../core/calendar/fields';
import { BC } from '../../core/calendar/cutover';
import { gregorian } from '../../core/calendar/solar';
import {
  dayInWeekOfMonth,
  rollValue,
  rollWithinSpan,
  rollWithinWeek,
  sameWeekdayCount,
} from '../../core/calendar/rolling';
import type { Calendar } from '../calendar';
import { stateOf } from './copies';
import type { LocalMoment } from './local-time';
import type { CalendarState } from './state';
import { weekRuleOf } from './synchronization';

/** One call of `roll`, with the field's overall range. */
export interface Roll {
  readonly calendar: Calendar;
  readonly state: CalendarState;
  readonly field: number;
  readonly amount: number;
  readonly min: number;
  readonly max: number;
}

export function describeRoll(calendar: Calendar, field: number, amount: number): Roll {
  const [min, max] = [calendar.getMinimum(field), calendar.getMaximum(field)];
  return { calendar, state: stateOf(calendar), field, amount, min, max };
}

export function rollField(roll: Roll, min = roll.min, max = roll.max): void {
  const { calendar, state, field, amount } = roll;
  calendar.set(field, rollValue(state.values[field], amount, min, max));
}

/** Assigns a field its own value, so that it counts as recent. */
export function keepField(calendar: Calendar, field: number): void {
  calendar.set(field, stateOf(calendar).values[field]);
}

export function setMonthAndDay(calendar: Calendar, date: CalendarDay): void {
  calendar.set(MONTH, date.month);
  calendar.set(DAY_OF_MONTH, date.day);
}

/** Ends a roll of the hour, which moves the instant itself and leaves the date's fields alone. */
export function moveWithinDay(state: CalendarState, moment: LocalMoment): void {
  state.time = moment.time;
  writeTimeFields(state.values, (1 << AM_PM) | (1 << HOUR) | (1 << HOUR_OF_DAY), moment.timeOfDay);
  state.values[ZONE_OFFSET] = moment.raw;
  state.values[DST_OFFSET] = moment.dst;
}

function rollDayOfMonth(roll: Roll): void {
  const { system, date } = roll.state;
  if (!system.isIrregularYear(date)) return rollField(roll, roll.min, plainMonthLength(date));
  const day = rollWithinSpan(date.epochDay, roll.amount, system.irregularMonth(date));
  roll.calendar.set(DAY_OF_MONTH, system.dateAt(day).day);
}

function rollDayOfYear(roll: Roll): void {
  const { calendar, state, amount, min } = roll;
  const { system, date, values } = state;
  const max = calendar.getActualMaximum(DAY_OF_YEAR);
  if (!system.isIrregularYear(date)) return rollField(roll, min, max);
  const days = rollValue(values[DAY_OF_YEAR], amount, min, max) - values[DAY_OF_YEAR];
  setMonthAndDay(calendar, system.dateAt(date.epochDay + days));
}

/** `isRegular` says that the week's number can be trusted to lead back to this week. */
export function rollDayOfWeek(roll: Roll, isRegular: boolean): void {
  const { calendar, state, amount } = roll;
  const week = state.values[WEEK_OF_YEAR];
  if (isRegular && week > 1 && week < 52) {
    keepField(calendar, WEEK_OF_YEAR);
    return rollField(roll, roll.min, 7);
  }
  if (amount % 7 === 0) return;
  const day = rollWithinWeek(state.date.epochDay, amount, calendar.getFirstDayOfWeek());
  const date = state.system.dateAt(day);
  calendar.set(ERA, date.era);
  // For a Gregorian date BC, the JVM sets the year as 0 or less although it has set the era.
  calendar.set(
    date.era === BC && date.solar === gregorian ? date.year : date.yearOfEra,
    date.month,
    date.day,
  );
}

function rollDayOfWeekInMonth(roll: Roll): void {
  const { calendar, state, amount } = roll;
  const { system, date, values } = state;
  if (!system.isIrregularYear(date)) {
    const count = sameWeekdayCount(plainMonthLength(date), values[DAY_OF_MONTH] - 1);
    keepField(calendar, DAY_OF_WEEK);
    return rollField(roll, 1, count);
  }
  const month = system.irregularMonth(date);
  const offset = (date.epochDay - month.start) | 0;
  const nth = rollValue(
    values[DAY_OF_WEEK_IN_MONTH],
    amount,
    1,
    sameWeekdayCount(month.length, offset),
  );
  calendar.set(DAY_OF_MONTH, system.dateAt(month.start + 7 * (nth - 1) + (offset % 7)).day);
}

function rollWeekOfMonth({ calendar, state, amount }: Roll): void {
  const { system, date, values } = state;
  const isIrregular = system.isIrregularYear(date);
  const month = isIrregular ? system.irregularMonth(date) : plainMonth(date);
  const week = rollValue(
    values[WEEK_OF_MONTH],
    amount,
    1,
    calendar.getActualMaximum(WEEK_OF_MONTH),
  );
  const day = dayInWeekOfMonth(month, week, values[DAY_OF_WEEK], weekRuleOf(calendar));
  calendar.set(DAY_OF_MONTH, isIrregular ? system.dateAt(day).day : day - month.start + 1);
}

/** Rolls any field for which the two calendars have no rule of their own. */
export function rollOtherField(roll: Roll): void {
  switch (roll.field) {
    case WEEK_OF_MONTH:
      return rollWeekOfMonth(roll);
    case DAY_OF_MONTH:
      return rollDayOfMonth(roll);
    case DAY_OF_YEAR:
      return rollDayOfYear(roll);
    case DAY_OF_WEEK_IN_MONTH:
      return rollDayOfWeekInMonth(roll);
    default:
      return rollField(roll);
  }
}

/** The weeks from `min` to `max`, less one at either end if this weekday lies outside the year. */
export function weeksWithWeekday(
  state: CalendarState,
  min: number,
  max: number,
  startsInYear: (day: number) => boolean,
  endsInYear = startsInYear,
): { min: number; max: number; firstDay: number } {
  const week = state.values[WEEK_OF_YEAR];
  const firstDay = state.date.epochDay - 7 * (week - min);
  return {
    min: startsInYear(firstDay) ? min : min + 1,
    max: endsInYear(state.date.epochDay + 7 * (max - week)) ? max : max - 1,
    firstDay,
  };
}

/** Ends a roll of WEEK_OF_YEAR in an irregular year. */
export function rollWeekByDays(
  roll: Roll,
  weeks: { min: number; max: number; firstDay: number },
): void {
  const week = rollValue(roll.state.values[WEEK_OF_YEAR], roll.amount, weeks.min, weeks.max);
  setMonthAndDay(roll.calendar, roll.state.system.dateAt(weeks.firstDay + 7 * (week - 1)));
}
