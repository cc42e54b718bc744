/** `GregorianCalendar`'s week years. The rules are in core/calendar/week-years. */
import {
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  DAY_OF_YEAR,
  ERA,
  MONTH,
  WEEK_OF_YEAR,
  YEAR,
} from '../../core/calendar/fields';
import {
  type YearContext,
  astronomicalYear,
  daysAfterWeekOne,
  isNearYearEnd,
  leadsOf,
  shiftByDays,
  shiftByWeekNumber,
  weekDateMillis,
} from '../../core/calendar/week-years';
import { IllegalArgumentException } from '../../core/exceptions';
import type { Calendar } from '../calendar';
import { TimeZone } from '../time-zone';
import { timeOfDayOf } from './adding';
import { lenientCopy, settled, stateOf } from './copies';
import { cutoverOf } from './gregorian-limits';
import { weekRuleOf } from './synchronization';
import { isUserSubclass, leadsByCalls, placeByCalls } from './week-date-calls';

function contextOf(calendar: Calendar): YearContext {
  const state = stateOf(calendar);
  return { cutover: cutoverOf(state), date: state.date, ...weekRuleOf(calendar) };
}

/** A caller's year, without what the Buddhist calendar adds. */
function unshifted(calendar: Calendar, year: number): number {
  return (year - stateOf(calendar).yearShift) | 0;
}

export function weekYearOf(calendar: Calendar): number {
  const state = stateOf(calendar);
  const yearOfEra = calendar.get(YEAR);
  const year = astronomicalYear(state.value(ERA), yearOfEra);
  // Until the second year after the cutover, the JVM's answer can disagree with WEEK_OF_YEAR.
  return year > cutoverOf(state).first.year + 1
    ? year + shiftByWeekNumber(state.value(MONTH), state.value(WEEK_OF_YEAR))
    : year + shiftOfEarlyYear(calendar, year);
}

function shiftOfEarlyYear(calendar: Calendar, year: number): number {
  const state = stateOf(calendar);
  const day = state.value(DAY_OF_YEAR);
  const length = calendar.getActualMaximum(DAY_OF_YEAR);
  const minimalDays = calendar.getMinimalDaysInFirstWeek();
  if (!isNearYearEnd(day, length, minimalDays)) return 0;
  const leads = isUserSubclass(calendar)
    ? leadsByCalls(calendar, year + 1)
    : leadsOf(
        astronomicalYear(state.value(ERA), state.value(YEAR)),
        unshifted(calendar, year + 1),
        timeOfDayOf(state),
        contextOf(calendar),
      );
  return shiftByDays(day, length, leads, minimalDays);
}

export function moveToWeekDate(
  calendar: Calendar,
  weekYear: number,
  week: number,
  weekday: number,
): void {
  if (weekday < 1 || weekday > 7)
    throw new IllegalArgumentException(`invalid dayOfWeek: ${weekday}`);
  const target = copyAt(
    calendar,
    weekYear,
    daysAfterWeekOne(week, weekday, calendar.getFirstDayOfWeek()),
  );
  const { values } = stateOf(target);
  // A week date exists if it reads back.
  const exists = (): boolean =>
    target.getWeekYear() === weekYear &&
    values[WEEK_OF_YEAR] === week &&
    values[DAY_OF_WEEK] === weekday;
  if (!calendar.isLenient() && !exists()) throw new IllegalArgumentException();

  // A subclass sees these four calls, in this order, and then `complete`.
  for (const field of [ERA, YEAR, MONTH, DAY_OF_MONTH]) calendar.set(field, values[field]);
  // So that an earlier assignment of the week does not fail a strict calendar.
  stateOf(calendar).values[WEEK_OF_YEAR] = week;
  calendar['complete']();
}

/** A copy in UTC, at midnight `days` after the start of a year's week 1. */
function copyAt(calendar: Calendar, weekYear: number, days: number): Calendar {
  const copy = lenientCopy(calendar);
  // The year is one of the current era, although getWeekYear counts BC years as 0, -1 and so on.
  const era = copy.get(ERA);
  if (isUserSubclass(calendar)) {
    placeByCalls(copy, era, weekYear, days);
  } else {
    const year = astronomicalYear(era, unshifted(calendar, weekYear));
    const millis = weekDateMillis(year, days, contextOf(copy));
    copy.setTimeZone(TimeZone.getTimeZone('GMT'));
    copy.setTimeInMillis(millis);
  }
  return copy;
}

/**
 * These calls are themselves the behaviour: overrides of all three change the answer, and the
 * errors of `setWeekDate` (an unset weekday, a strict calendar BC) reach the caller.
 */
export function weeksInWeekYear(calendar: Calendar): number {
  let walker = settled(calendar);
  const weekYear = walker.getWeekYear();
  if (weekYear !== stateOf(walker).values[YEAR]) {
    if (walker === calendar) walker = calendar.clone();
    walker.setWeekDate(weekYear, 2, stateOf(calendar).values[DAY_OF_WEEK]);
  }
  return walker.getActualMaximum(WEEK_OF_YEAR);
}
