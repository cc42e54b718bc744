/** The ranges of the Japanese calendar's fields, which eras and the ends of time cut short. */
import {
  type CalendarDay,
  plainMonth,
  plainMonthLength,
} from '../../core/calendar/calendar-system';
import { type ImperialYear, imperialYear, lastDayOf, yearsLost } from '../../core/calendar/extents';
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
    const firstYear = now.era === 0 ? EARLIEST_YEAR : 1;
    return firstYear + yearsLost(positionInYear(then), positionInYear(first), 'start');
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
  // On demand only: a SimpleTimeZone's later answers can depend on which instants it was asked about.
  const latest = (): CalendarDay => imperialMomentAt(state, LONG_MAX);
  const rule = weekRuleOf(calendar);
  switch (field) {
    case YEAR:
      return lastYearOfEra(state, date.era, time);
    case MONTH:
      return system.dateAt(lastDayOf(imperialYear(system, date, latest))).month;
    case DAY_OF_MONTH:
      return plainMonthLength(date);
    case DAY_OF_YEAR: {
      const year = imperialYear(system, date, latest);
      return year.cutBy === 'start of time' ? daysInEarliestYear(state) : year.length;
    }
    case WEEK_OF_YEAR: {
      const year = imperialYear(system, date, latest);
      return year.cutBy === 'era'
        ? lastWeekOfSplitYear(calendar, current)
        : lastWeekOf(state, year, rule);
    }
    case WEEK_OF_MONTH: {
      // All through the last year, the answer is that of its last month.
      const end = latest();
      if (end.era === date.era && end.year === date.year)
        return weekNumber(plainMonth(end).start, end.epochDay, rule);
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

function newYearAfter(date: CalendarDay): number {
  return gregorian.toEpochDay(date.year + 1, 0, 1);
}

/** Counted to the same time on New Year's Day, which a zone's gap can put on another day. */
function daysInEarliestYear(state: CalendarState): number {
  const { epochDay, timeOfDay } = imperialMomentAt(state, LONG_MIN);
  const newYear = imperialMomentOn(state, EARLIEST_YEAR + 1, { month: 0, day: 1, timeOfDay });
  return newYear.epochDay - epochDay;
}

function lastWeekOf(state: CalendarState, year: ImperialYear, rule: WeekRule): number {
  if (year.cutBy === undefined) return weeksInYear(year, rule);
  if (year.cutBy === 'end of time') return weekNumber(year.start, lastDayOf(year), rule);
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

/** Asks a copy, whose errors reach the caller if it is strict. */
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
  return last.yearOfEra - yearsLost(positionInYear(then), positionInYear(last), 'end');
}
