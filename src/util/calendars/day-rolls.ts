/**
 * The rolls that the Gregorian and Japanese calendars share; the rules are in core/calendar/roll-rules.
 * A subclass sees which limits are asked for and which fields are set, so those calls are the JVM's.
 */
import type { CalendarDay } from '../../core/calendar/calendar-system';
import { BC } from '../../core/calendar/cutover';
import {
  AM_PM,
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  DAY_OF_WEEK_IN_MONTH,
  DAY_OF_YEAR,
  DST_OFFSET,
  ERA,
  HOUR,
  HOUR_OF_DAY,
  MONTH,
  WEEK_OF_MONTH,
  WEEK_OF_YEAR,
  ZONE_OFFSET,
} from '../../core/calendar/fields';
import { writeTimeFields } from '../../core/calendar/local-fields';
import {
  type Assignments,
  type Range,
  type Turn,
  amongDaysOfMonth,
  amongDaysOfYear,
  amongSameWeekdays,
  amongWeeksOfMonth,
  byNumber,
} from '../../core/calendar/roll-rules';
import { rollWithinWeek } from '../../core/calendar/rolling';
import { gregorian } from '../../core/calendar/solar';
import type { Calendar } from '../calendar';
import { stateOf } from './copies';
import type { LocalMoment } from './local-time';
import type { CalendarState } from './state';
import { weekRuleOf } from './synchronization';

/** One call of `roll`, with the field's overall range. */
export interface Roll extends Turn, Range {
  readonly calendar: Calendar;
  readonly state: CalendarState;
}

export function describeRoll(calendar: Calendar, field: number, amount: number): Roll {
  const [min, max] = [calendar.getMinimum(field), calendar.getMaximum(field)];
  const state = stateOf(calendar);
  const { system, date } = state;
  return { calendar, state, system, date, field, value: state.value(field), amount, min, max };
}

export function assign({ calendar }: Roll, assignments: Assignments): void {
  for (const [field, value] of assignments) calendar.set(field, value);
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

/** `isRegular` says that the week's number can be trusted to lead back to this week. */
export function rollDayOfWeek(roll: Roll, isRegular: boolean): void {
  const { calendar, state, amount } = roll;
  const week = state.values[WEEK_OF_YEAR];
  if (isRegular && week > 1 && week < 52)
    return assign(roll, [[WEEK_OF_YEAR, week], ...byNumber(roll, { min: roll.min, max: 7 })]);
  if (amount % 7 === 0) return;
  const day = rollWithinWeek(roll.date.epochDay, amount, calendar.getFirstDayOfWeek());
  const date = roll.system.dateAt(day);
  calendar.set(ERA, date.era);
  // For a Gregorian date BC, the JVM sets the year as 0 or less although it has set the era.
  calendar.set(
    date.era === BC && date.solar === gregorian ? date.year : date.yearOfEra,
    date.month,
    date.day,
  );
}

/** Rolls any field for which the two calendars have no rule of their own. */
export function rollOtherField(roll: Roll): void {
  assign(roll, outcomeOf(roll));
}

function outcomeOf(roll: Roll): Assignments {
  const { calendar, field, min } = roll;
  switch (field) {
    case WEEK_OF_MONTH:
      return amongWeeksOfMonth(roll, calendar.getActualMaximum(field), weekRuleOf(calendar));
    case DAY_OF_MONTH:
      return amongDaysOfMonth(roll, min);
    case DAY_OF_YEAR:
      return amongDaysOfYear(roll, { min, max: calendar.getActualMaximum(field) });
    case DAY_OF_WEEK_IN_MONTH:
      return amongSameWeekdays(roll, roll.state.value(DAY_OF_WEEK));
    default:
      return byNumber(roll, roll);
  }
}
