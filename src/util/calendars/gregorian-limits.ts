/** The ranges of `GregorianCalendar`'s fields, which the cutover can narrow or widen. */
import {
  type CalendarDay,
  plainMonth,
  plainMonthLength,
  plainYear,
} from '../../core/calendar/calendar-system';
import { AD, type Cutover, solarDay } from '../../core/calendar/cutover';
import {
  cutoverYear,
  lastDayOf,
  lastMonthOfCutoverYear,
  placeInYear,
  yearsLost,
} from '../../core/calendar/extents';
import { FIELD_RANGES, FIXED_RANGE_FIELDS } from '../../core/calendar/field-ranges';
import {
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  DAY_OF_WEEK_IN_MONTH,
  DAY_OF_YEAR,
  ERA,
  MONTH,
  WEEK_OF_MONTH,
  WEEK_OF_YEAR,
  YEAR,
  includes,
} from '../../core/calendar/fields';
import { dayOfWeek, gregorian, julian } from '../../core/calendar/solar';
import { type DaySpan, weekdayCount, weeksInMonth, weeksInYear } from '../../core/calendar/weeks';
import { ArrayIndexOutOfBoundsException } from '../../core/exceptions';
import { LONG_MAX, LONG_MIN, floorMod, subtractLong } from '../../core/integers';
import type { Calendar } from '../calendar';
import { offsetOf, timeOfDayOf } from './adding';
import { exactTimeInMillis, lenientCopy, settled, stateOf } from './copies';
import { momentAt, momentAtWall } from './local-time';
import type { CalendarState } from './state';
import { weekRuleOf } from './synchronization';

export function cutoverOf(state: CalendarState): Cutover {
  return state.system as Cutover;
}

export function gregorianMaximum(calendar: Calendar, field: number): number {
  const { max } = FIELD_RANGES[field];
  // Only a cutover that repeats days can lengthen anything, and none after AD 200 does.
  if (includes(FIXED_RANGE_FIELDS, field) || cutoverOf(stateOf(calendar)).first.year > 200)
    return max;
  return Math.max(max, ...maximaAroundCutover(calendar, field));
}

export function gregorianLeastMaximum(calendar: Calendar, field: number): number {
  const { leastMax } = FIELD_RANGES[field];
  if (includes(FIXED_RANGE_FIELDS, field)) return leastMax;
  return Math.min(leastMax, ...maximaAroundCutover(calendar, field));
}

/** An override of `getActualMaximum` is asked, on either side of the cutover, and believed. */
function maximaAroundCutover(calendar: Calendar, field: number): number[] {
  const { millis } = cutoverOf(stateOf(calendar));
  const copy = lenientCopy(calendar);
  return [millis, subtractLong(millis, 1)].map((time) => {
    copy.setTimeInMillis(time);
    return copy.getActualMaximum(field);
  });
}

export function gregorianGreatestMinimum(calendar: Calendar, field: number): number {
  if (field !== DAY_OF_MONTH) return FIELD_RANGES[field].min;
  const cutover = cutoverOf(stateOf(calendar));
  return cutover.dateAt(cutover.irregularMonthStart(cutover.first)).day;
}

export function gregorianActualMinimum(calendar: Calendar, field: number): number {
  if (field === DAY_OF_MONTH) {
    const cutover = cutoverOf(stateOf(calendar));
    const { date } = stateOf(settled(calendar));
    if (cutover.touchesYear(date.year))
      return cutover.dateAt(cutover.irregularMonthStart(date)).day;
  }
  return calendar.getMinimum(field);
}

export function gregorianActualMaximum(calendar: Calendar, field: number): number {
  if (includes(FIXED_RANGE_FIELDS, field)) return calendar.getMaximum(field);
  const current = settled(calendar);
  const state = stateOf(current);
  const { date } = state;
  const isRegular = !state.system.isIrregularYear(date);
  switch (field) {
    case YEAR:
      return lastYearOfEra(calendar, current === calendar ? calendar.clone() : current);
    case MONTH:
      return isRegular ? 11 : lastMonthOfCutoverYear(cutoverOf(state), date);
    case DAY_OF_MONTH:
      return isRegular ? plainMonthLength(date) : lastDayOfCutoverMonth(state);
    case DAY_OF_YEAR:
      return (isRegular ? plainYear(date) : cutoverYear(cutoverOf(state), date)).length;
    case WEEK_OF_YEAR:
      return isRegular
        ? weeksInYear(yearForWeeks(date), weekRuleOf(calendar))
        : lastWeekOfCutoverYear(calendar, current);
    case WEEK_OF_MONTH:
      if (isRegular)
        return weeksInMonth(plainMonth(mirroredIfJulianBC(date)), weekRuleOf(calendar));
      return lastWeekOfCutoverMonth(current === calendar ? calendar.clone() : current);
    case DAY_OF_WEEK_IN_MONTH:
      if (isRegular) return weekdaysInMonth(state);
      return weekdaysInCutoverMonth(current === calendar ? calendar.clone() : current);
    default:
      throw unknownField(field);
  }
}

/** The JVM finds the 1st through its instant, which wraps round in the first month of time. */
export function weekdaysInMonth({ date, zone, dateZone }: CalendarState): number {
  if (date.day === 1) return weekdayCount(plainMonthLength(date), 0);
  const first = momentAtWall(date.solar === julian ? zone : dateZone, plainMonth(date).start, 0);
  return weekdayCount(plainMonthLength(date), floorMod(date.epochDay - first.epochDay, 7));
}

export function unknownField(field: number): Error {
  return new ArrayIndexOutOfBoundsException(`Array index out of range: ${field}`);
}

/** To count weeks in a Julian year BC, the JVM looks at the year AD that has the same number. */
function mirroredIfJulianBC(date: CalendarDay): CalendarDay {
  if (date.solar !== julian || date.era === AD) return date;
  return solarDay(julian, julian.toEpochDay(date.yearOfEra, date.month, 1));
}

function yearForWeeks(date: CalendarDay): DaySpan {
  return { start: plainYear(mirroredIfJulianBC(date)).start, length: plainYear(date).length };
}

function lastDayOfCutoverMonth(state: CalendarState): number {
  const { date } = state;
  const cutover = cutoverOf(state);
  const length = plainMonthLength(date);
  if (date.day === length || date.epochDay >= cutover.first.epochDay) return length;
  return cutover.dateAt(lastDayOf(cutover.irregularMonth(date))).day;
}

// The JVM calls a subclass's overrides on a clone for these, where they can change the answer, and a
// strict clone's errors reach the caller. So the calls are the behaviour.

function lastWeekOfCutoverYear(calendar: Calendar, current: Calendar): number {
  const walker = current === calendar ? calendar.clone() : current;
  const lastDay = calendar.getActualMaximum(DAY_OF_YEAR);
  walker.set(DAY_OF_YEAR, lastDay);
  const week = walker.get(WEEK_OF_YEAR);
  if (stateOf(calendar).values[YEAR] === walker.getWeekYear()) return week;
  walker.set(DAY_OF_YEAR, lastDay - 7);
  return walker.get(WEEK_OF_YEAR);
}

function lastWeekOfCutoverMonth(walker: Calendar): number {
  const [, year, month] = stateOf(walker).values;
  for (;;) {
    const week = walker.get(WEEK_OF_MONTH);
    walker.add(WEEK_OF_MONTH, 1);
    if (walker.get(YEAR) !== year || walker.get(MONTH) !== month) return week;
  }
}

function weekdaysInCutoverMonth(walker: Calendar): number {
  const { system, date } = stateOf(walker);
  walker.set(DAY_OF_MONTH, walker.getActualMinimum(DAY_OF_MONTH));
  const lead = floorMod(dayOfWeek(date.epochDay) - walker.get(DAY_OF_WEEK), 7);
  return weekdayCount(system.irregularMonth(date).length, lead);
}

/** The furthest year in which this day and time still fit a `long`. */
function lastYearOfEra(calendar: Calendar, copy: Calendar): number {
  const state = stateOf(copy);
  const anniversary = placeOf(state);
  if (state.value(ERA) === AD) {
    // On the last instant itself this keeps fields that an earlier cutover or a set offset gave.
    copy.setTimeInMillis(LONG_MAX);
    return copy.get(YEAR) - yearsLost(anniversary, placeOf(state), 'end');
  }
  // Unlike the end, the start is placed by local time and in the present date's calendar.
  const solar = exactTimeInMillis(copy) >= cutoverOf(state).millis ? gregorian : julian;
  const { epochDay, timeOfDay } = momentAt(stateOf(calendar).zone, LONG_MIN);
  const earliest = solarDay(solar, epochDay);
  const start = placeInYear(epochDay - plainYear(earliest).start, timeOfDay, 0);
  return earliest.yearOfEra - yearsLost(anniversary, start, 'start');
}

function placeOf(state: CalendarState): number {
  return placeInYear(state.value(DAY_OF_YEAR) - 1, timeOfDayOf(state), offsetOf(state));
}
