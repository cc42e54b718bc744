/** The ranges of the Japanese calendar's fields, which eras and the ends of time cut short. */
import {
  type CalendarDay,
  plainMonth,
  plainMonthLength,
  plainYear,
} from '../../core/calendar/calendar-system';
import { FIELD_RANGES, FIXED_RANGE_FIELDS } from '../../core/calendar/field-ranges';
import {
  DAY_OF_MONTH,
  DAY_OF_WEEK_IN_MONTH,
  DAY_OF_YEAR,
  ERA,
  MONTH,
  WEEK_OF_MONTH,
  WEEK_OF_YEAR,
  YEAR,
  includes,
} from '../../core/calendar/fields';
import { EARLIEST_YEAR } from '../../core/calendar/imperial';
import { gregorian } from '../../core/calendar/solar';
import {
  type WeekRule,
  firstWeekStart,
  weekNumber,
  weeksInMonth,
  weeksInYear,
} from '../../core/calendar/weeks';
import { IllegalArgumentException } from '../../core/exceptions';
import { type Int64, LONG_MAX, LONG_MIN } from '../../core/integers';
import { DAY_MILLIS } from '../../core/millis';
import type { Calendar } from '../calendar';
import { settled, stateOf } from './copies';
import { unknownField, weekdaysInMonth } from './gregorian-limits';
import {
  type ImperialMoment,
  imperialMomentAt,
  imperialMomentOn,
  imperialOf,
  positionInYear,
} from './imperial-moments';
import { momentAt } from './local-time';
import { UNREAD } from './reading';
import type { CalendarState } from './state';
import { weekRuleOf } from './synchronization';

/** The Gregorian calendar repeats after this many years, which keeps sums within a `long`. */
const CYCLE = 400;

export function imperialMaximum(state: CalendarState, field: number): number {
  if (field === ERA) return imperialOf(state).lastEra;
  return field === YEAR ? imperialMomentAt(state, LONG_MAX).yearOfEra : FIELD_RANGES[field].max;
}

export function imperialLeastMaximum(state: CalendarState, field: number): number {
  switch (field) {
    case ERA:
      return imperialOf(state).lastEra;
    case YEAR:
      return Math.min(imperialOf(state).shortestEra, imperialMaximum(state, YEAR));
    case MONTH:
    case WEEK_OF_YEAR:
      return 0;
    case DAY_OF_YEAR:
      return imperialOf(state).shortestYear;
    default:
      return FIELD_RANGES[field].leastMax;
  }
}

export function imperialActualMinimum(calendar: Calendar, field: number): number {
  // The JVM picks these three by a shift, which ignores all but five bits of the field.
  if (!includes((1 << YEAR) | (1 << MONTH) | (1 << WEEK_OF_YEAR), field))
    return calendar.getMinimum(field);
  const state = stateOf(calendar);
  const system = imperialOf(state);
  const now = imperialMomentAt(state, stateOf(settled(calendar)).time);
  if (field === YEAR) {
    const first = imperialMomentAt(state, now.era === 0 ? LONG_MIN : eraStart(state, now.era));
    const then = imperialMomentOn(state, system.gregorianYear(now.era, first.yearOfEra), now);
    return (
      (now.era === 0 ? EARLIEST_YEAR : 1) + (positionInYear(then) < positionInYear(first) ? 1 : 0)
    );
  }
  if (field === MONTH) {
    if (now.era <= 1 || now.yearOfEra !== 1) return 0;
    const first = imperialMomentAt(state, eraStart(state, now.era));
    return first.month + (now.day < first.day ? 1 : 0);
  }
  if (field !== WEEK_OF_YEAR) return 0;
  // Whatever the year, the JVM asks whether this weekday would fit the first week of all time.
  const first = earliestOneCycleOn(state);
  const then = imperialMomentOn(state, first.year, now);
  const day =
    then.epochDay - 7 * (weekNumber(first.epochDay, then.epochDay, weekRuleOf(calendar)) - 1);
  return day < first.epochDay || (day === first.epochDay && then.timeOfDay < first.timeOfDay)
    ? 2
    : 1;
}

/** The instant of an era's first midnight, by the offset that the zone has at midnight UTC. */
function eraStart(state: CalendarState, era: number): Int64 {
  const midnight = imperialOf(state).eras[era - 1].epochDay * DAY_MILLIS;
  const { raw, dst } = momentAt(state.zone, midnight);
  return midnight - raw - dst;
}

export function imperialActualMaximum(calendar: Calendar, field: number): number {
  if (includes(FIXED_RANGE_FIELDS, field)) return calendar.getMaximum(field);
  const state = stateOf(calendar);
  const current = settled(calendar);
  const { date, time } = stateOf(current);
  const system = imperialOf(state);
  const isSplit = system.isIrregularYear(date);
  const next = system.closingOf(date);
  const rule = weekRuleOf(calendar);
  switch (field) {
    case YEAR:
      return lastYearOfEra(state, date.era, time);
    case MONTH:
      if (!isSplit) return endOfTimeIn(state, date)?.month ?? 11;
      return next === undefined ? 11 : system.dateAt(next.epochDay - 1).month;
    case DAY_OF_MONTH:
      return plainMonthLength(date);
    case DAY_OF_YEAR:
      if (!isSplit) return daysInWholeYear(state, date);
      return (next?.epochDay ?? newYearAfter(date)) - system.yearStart(date, state);
    case WEEK_OF_YEAR:
      return isSplit
        ? lastWeekOfSplitYear(calendar, current)
        : lastWeekOfWholeYear(state, date, rule);
    case WEEK_OF_MONTH: {
      const end = endOfTimeIn(state, date);
      if (end !== undefined) return weekNumber(plainMonth(end).start, end.epochDay, rule);
      // The JVM takes the length from the last month that it computed, ignoring pending fields,
      // and lays those days out from the 1st even where they are the month's last.
      return weeksInMonth({ start: plainMonth(date).start, length: monthLengthInEra(state) }, rule);
    }
    case DAY_OF_WEEK_IN_MONTH:
      return weekdaysInMonth(stateOf(current));
    default:
      throw unknownField(field);
  }
}

/** The day of Long.MAX_VALUE, if it is in the date's year. */
function endOfTimeIn(state: CalendarState, date: CalendarDay): CalendarDay | undefined {
  const end = imperialMomentAt(state, LONG_MAX);
  return end.era === date.era && end.year === date.year ? end : undefined;
}

function newYearAfter(date: CalendarDay): number {
  return gregorian.toEpochDay(date.year + 1, 0, 1);
}

function daysInWholeYear(state: CalendarState, date: CalendarDay): number {
  const end = endOfTimeIn(state, date);
  if (end !== undefined) return end.epochDay - plainYear(date).start + 1;
  if (date.yearOfEra !== EARLIEST_YEAR) return plainYear(date).length;
  const { epochDay, timeOfDay } = imperialMomentAt(state, LONG_MIN);
  return (
    imperialMomentOn(state, date.year + 1, { month: 0, day: 1, timeOfDay }).epochDay - epochDay
  );
}

function lastWeekOfWholeYear(state: CalendarState, date: CalendarDay, rule: WeekRule): number {
  const end = endOfTimeIn(state, date);
  if (end !== undefined) return weekNumber(plainYear(date).start, end.epochDay, rule);
  if (date.yearOfEra !== EARLIEST_YEAR) return weeksInYear(plainYear(date), rule);
  const start = earliestOneCycleOn(state);
  return weekNumber(start.epochDay, firstWeekStart(newYearAfter(start), rule), rule);
}

function earliestOneCycleOn(state: CalendarState): ImperialMoment {
  const earliest = imperialMomentAt(state, LONG_MIN);
  return imperialMomentOn(state, earliest.year + CYCLE, earliest);
}

/** The days that the date's era, and time itself, leave of its month. */
function monthLengthInEra(state: CalendarState): number {
  if (state.reading.timeOfDay === UNREAD)
    throw new IllegalArgumentException('Illegal month value: 0');
  const { date, system } = state;
  const month = system.irregularMonth(date);
  if (date.yearOfEra !== EARLIEST_YEAR) return month.length;
  return Math.min(month.length, month.start + month.length - state.earliestDay);
}

function lastWeekOfSplitYear(calendar: Calendar, current: Calendar): number {
  const walker = current === calendar ? calendar.clone() : current;
  const lastDay = calendar.getActualMaximum(DAY_OF_YEAR);
  walker.set(DAY_OF_YEAR, lastDay);
  if (walker.get(WEEK_OF_YEAR) === 1 && lastDay > 7) walker.add(WEEK_OF_YEAR, -1);
  return walker.get(WEEK_OF_YEAR);
}

/** The last year in which the era still has this day and time. */
function lastYearOfEra(state: CalendarState, era: number, time: Int64): number {
  const system = imperialOf(state);
  const now = imperialMomentAt(state, time);
  const isLastEra = era === system.lastEra;
  const last = imperialMomentAt(state, isLastEra ? LONG_MAX : Number(eraStart(state, era + 1)) - 1);
  const year = system.gregorianYear(now.era, last.yearOfEra - (isLastEra ? CYCLE : 0));
  const then = imperialMomentOn(state, year, now);
  return last.yearOfEra - (positionInYear(then) > positionInYear(last) ? 1 : 0);
}
