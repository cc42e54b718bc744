/** `GregorianCalendar`'s week years. */
import { BC } from '../../core/calendar/cutover';
import {
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  DAY_OF_YEAR,
  ERA,
  MONTH,
  WEEK_OF_YEAR,
  YEAR,
} from '../../core/calendar/fields';
import { daysIntoWeek } from '../../core/calendar/weeks';
import { IllegalArgumentException } from '../../core/exceptions';
import type { Calendar } from '../calendar';
import { TimeZone } from '../time-zone';
import { lenientCopy, settled, stateOf } from './copies';
import { cutoverOf } from './gregorian-limits';

export function weekYearOf(calendar: Calendar): number {
  const state = stateOf(calendar);
  const yearOfEra = calendar.get(YEAR);
  const { values } = state;
  const year = values[ERA] === BC ? 1 - yearOfEra : yearOfEra;
  if (year <= cutoverOf(state).first.year + 1) return year + earlyWeekYearShift(calendar, year);
  if (values[MONTH] === 0) return values[WEEK_OF_YEAR] >= 52 ? year - 1 : year;
  return values[WEEK_OF_YEAR] === 1 ? year + 1 : year;
}

/** Up to the cutover the JVM distrusts week numbers, and looks for each year's first whole week. */
function earlyWeekYearShift(calendar: Calendar, year: number): number {
  const day = stateOf(calendar).values[DAY_OF_YEAR];
  const lastDay = calendar.getActualMaximum(DAY_OF_YEAR);
  const minimalDays = calendar.getMinimalDaysInFirstWeek();
  if (day > minimalDays && day < lastDay - 6) return 0;

  const walker = lenientCopy(calendar);
  walker.setTimeZone(TimeZone.getTimeZone('GMT'));
  const firstWholeWeek = (): number => {
    walker.set(DAY_OF_YEAR, 1);
    walker.add(DAY_OF_YEAR, daysIntoWeek(calendar.getFirstDayOfWeek(), walker.get(DAY_OF_WEEK)));
    return walker.get(DAY_OF_YEAR);
  };
  const thisYears = firstWholeWeek();
  if (day < thisYears) return thisYears <= minimalDays ? -1 : 0;

  walker.set(YEAR, year + 1);
  const opening = firstWholeWeek() - 1 || 7;
  return opening >= minimalDays && lastDay - day + 1 <= 7 - opening ? 1 : 0;
}

export function moveToWeekDate(
  calendar: Calendar,
  weekYear: number,
  week: number,
  weekday: number,
): void {
  if (weekday < 1 || weekday > 7)
    throw new IllegalArgumentException(`invalid dayOfWeek: ${weekday}`);
  const firstDayOfWeek = calendar.getFirstDayOfWeek();
  const walker = lenientCopy(calendar);
  // The year is one of the current era, although getWeekYear counts BC years as 0, -1 and so on.
  const era = walker.get(ERA);
  walker.clear();
  walker.setTimeZone(TimeZone.getTimeZone('GMT'));
  walker.set(ERA, era);
  walker.set(YEAR, weekYear);
  walker.set(WEEK_OF_YEAR, 1);
  walker.set(DAY_OF_WEEK, firstDayOfWeek);
  const days = (daysIntoWeek(weekday, firstDayOfWeek) + 7 * (week - 1)) | 0;
  if (days === 0) walker['complete']();
  else walker.add(DAY_OF_YEAR, days);

  const { values } = stateOf(walker);
  if (!calendar.isLenient()) {
    const exists =
      walker.getWeekYear() === weekYear &&
      values[WEEK_OF_YEAR] === week &&
      values[DAY_OF_WEEK] === weekday;
    if (!exists) throw new IllegalArgumentException();
  }
  for (const field of [ERA, YEAR, MONTH, DAY_OF_MONTH]) calendar.set(field, values[field]);
  // So that an earlier assignment of the week does not fail a strict calendar.
  stateOf(calendar).values[WEEK_OF_YEAR] = week;
  calendar['complete']();
}

export function weeksInWeekYear(calendar: Calendar): number {
  let walker = settled(calendar);
  const weekYear = walker.getWeekYear();
  if (weekYear !== stateOf(walker).values[YEAR]) {
    if (walker === calendar) walker = calendar.clone();
    walker.setWeekDate(weekYear, 2, stateOf(calendar).values[DAY_OF_WEEK]);
  }
  return walker.getActualMaximum(WEEK_OF_YEAR);
}
