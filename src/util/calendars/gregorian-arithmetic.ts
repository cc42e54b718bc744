/** `GregorianCalendar`'s `add` and `roll`, on a calendar whose fields are settled. */
import type { CalendarDay } from '../../core/calendar/calendar-system';
import { AD, BC, solarDay } from '../../core/calendar/cutover';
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
import {
  type Range,
  byDate,
  staysInInnerWeeks,
  weekFromOutside,
  weeksWithWeekday,
} from '../../core/calendar/roll-rules';
import { rollValue } from '../../core/calendar/rolling';
import { dayOfWeek, gregorian, julian, monthLength } from '../../core/calendar/solar';
import { type WeekRule, isBeforeNewYearInFirstWeek } from '../../core/calendar/weeks';
import { floorMod } from '../../core/integers';
import { HOUR_MILLIS } from '../../core/millis';
import type { GregorianCalendar } from '../gregorian-calendar';
import { addDaysOrTime, addEras } from './adding';
import { settled, stateOf } from './copies';
import {
  type Roll,
  assign,
  describeRoll,
  keepField,
  moveWithinDay,
  rollDayOfWeek,
  rollOtherField,
} from './day-rolls';
import { cutoverOf } from './gregorian-limits';
import { type LocalMoment, momentAt, momentAtWall } from './local-time';
import { weekRuleOf } from './synchronization';

export function addGregorian(calendar: GregorianCalendar, field: number, amount: number): void {
  if (field === ERA) return addEras(calendar, amount, AD);
  if (field > MONTH) return addDaysOrTime(calendar, field, amount);
  const state = stateOf(calendar);
  if (field === YEAR) {
    addYears(calendar, amount);
  } else {
    const months = (state.value(MONTH) + amount) | 0;
    if (months < 0 || months > 11) addYears(calendar, yearsInMonths(months));
    calendar.set(MONTH, monthOfYear(months));
  }
  // The JVM tests the year of the era here, so some BC years count as cutover years.
  const year = state.value(YEAR);
  const { first, last } = cutoverOf(state);
  const isRegular = year > first.year || year < last.year;
  limitDay(
    calendar,
    isRegular ? pendingMonthLength(calendar) : settled(calendar).getActualMaximum(DAY_OF_MONTH),
  );
}

function addYears(calendar: GregorianCalendar, amount: number): void {
  const state = stateOf(calendar);
  const isAD = state.value(ERA) === AD;
  const year = (isAD ? state.value(YEAR) + amount : state.value(YEAR) - amount) | 0;
  calendar.set(YEAR, year > 0 ? year : (1 - year) | 0);
  if (year <= 0) calendar.set(ERA, isAD ? BC : AD);
}

function pendingMonthLength(calendar: GregorianCalendar): number {
  const state = stateOf(calendar);
  const year = state.value(ERA) === BC ? (1 - state.value(YEAR)) | 0 : state.value(YEAR);
  const month = state.value(MONTH);
  return monthLength(month, month === 1 && calendar.isLeapYear(year));
}

function limitDay(calendar: GregorianCalendar, lastDay: number): void {
  if (stateOf(calendar).value(DAY_OF_MONTH) > lastDay) calendar.set(DAY_OF_MONTH, lastDay);
}

export function rollGregorian(calendar: GregorianCalendar, field: number, amount: number): void {
  const roll = describeRoll(calendar, field, amount);
  const { system, date } = roll;
  const isRegular = !system.isIrregularYear(date);
  switch (field) {
    case HOUR:
    case HOUR_OF_DAY:
      return rollHour(roll);
    case MONTH: {
      const months = isRegular ? 12 : calendar.getActualMaximum(MONTH) + 1;
      calendar.set(MONTH, floorMod((roll.state.values[MONTH] + amount) | 0, months));
      return limitDay(
        calendar,
        isRegular ? pendingMonthLength(calendar) : calendar.getActualMaximum(DAY_OF_MONTH),
      );
    }
    case WEEK_OF_YEAR: {
      const lastWeek = calendar.getActualMaximum(WEEK_OF_YEAR);
      keepField(calendar, DAY_OF_WEEK);
      return isRegular ? rollWeekOfYear(roll, lastWeek) : rollWeekOfCutoverYear(roll, lastWeek);
    }
    case DAY_OF_WEEK:
      return rollDayOfWeek(roll, isRegular);
    default:
      return rollOtherField(roll);
  }
}

function rollHour({ state, field, amount, min, max }: Roll): void {
  const { values, zone } = state;
  const noon = field === HOUR && values[AM_PM] === 1 ? 12 : 0;
  const hourOf = (moment: LocalMoment): number => Math.floor(moment.timeOfDay / HOUR_MILLIS);
  const withHour = (moment: LocalMoment, hour: number): LocalMoment =>
    hourOf(moment) === noon + hour
      ? moment
      : momentAtWall(
          zone,
          moment.epochDay,
          (noon + hour) * HOUR_MILLIS + (moment.timeOfDay % HOUR_MILLIS),
        );

  const hour = rollValue(values[field], amount, min, max);
  let moment = withHour(momentAt(zone, state.time), hour);
  // Back at the same hour, as after a step into a gap, the JVM takes one step more.
  const isWholeTurn = hour === values[field] && state.profile.switches.wholeTurnOfHoursStays;
  if (hourOf(moment) === values[HOUR_OF_DAY] && !isWholeTurn) {
    moment = withHour(moment, rollValue(hour, Math.sign(amount), min, max));
  }
  moveWithinDay(state, moment);
}

/** The weekday is pending by now, so a subclass sees `getWeekYear` resolve the fields anew. */
function rollWeekOfYear(roll: Roll, lastWeek: number): void {
  const { calendar, state, amount } = roll;
  const weeks = { min: roll.min, max: lastWeek };
  const side = calendar.getWeekYear() - roll.date.year;
  const rolled = side === 0 ? weekFromInside(roll, weeks) : weekFromOutside(roll, weeks, side);
  // From a week of the previous year, the steps that only leave that year do not count as forward.
  const steps = side < 0 && amount > 0 ? (amount + lastWeek - roll.value) | 0 : amount;
  const skips = rolled === 1 && steps > 0 && state.profile.switches.weekRollSkipsPartialWeek;
  calendar.set(
    WEEK_OF_YEAR,
    skips && firstWeekLacksWeekday(state.date, weekRuleOf(calendar)) ? 2 : rolled,
  );
}

function weekFromInside(roll: Roll, weeks: Range): number {
  const { state, value, amount } = roll;
  if (staysInInnerWeeks(roll, weeks)) return (value + amount) | 0;
  // After a change of cutover, resolving anew can have moved the date and renumbered its week.
  const { solar, epochDay } = state.date;
  const isInYear = (day: number): boolean => solarDay(solar, day).year === roll.date.year;
  const { min } = weeksWithWeekday(epochDay, value, weeks, isInYear);
  const { max } = weeksWithWeekday(epochDay, state.value(WEEK_OF_YEAR), weeks, isInYear);
  return rollValue(value, amount, min, max);
}

/** The JVM asks about the Gregorian year AD of that number, even for a Julian date or one BC. */
function firstWeekLacksWeekday(date: CalendarDay, rule: WeekRule): boolean {
  const newYear = dayOfWeek(gregorian.toEpochDay(date.yearOfEra, 0, 1));
  return isBeforeNewYearInFirstWeek(dayOfWeek(date.epochDay), newYear, rule);
}

function rollWeekOfCutoverYear(roll: Roll, lastWeek: number): void {
  const cutover = cutoverOf(roll.state);
  const { year, epochDay } = roll.date;
  const opening = year === cutover.first.year && !cutover.splitsYear ? gregorian : julian;
  const weeks = weeksWithWeekday(
    epochDay,
    roll.value,
    { min: roll.min, max: lastWeek },
    (day) => solarDay(opening, day).year === year,
    (day) => cutover.dateAt(day).year === year,
  );
  // The days are counted from the least week as week 1, whatever an override makes that.
  const date = cutover.dateAt(epochDay + 7 * (roll.min - 1));
  assign(roll, byDate({ ...roll, date }, weeks, 7));
}
