/**
 * Week dates for a user's subclass. The JVM calls its overrides on a clone, where they can change
 * the answer, so the calls are the behaviour. They are those that a logging subclass records.
 */
import { DAY_OF_WEEK, DAY_OF_YEAR, ERA, WEEK_OF_YEAR, YEAR } from '../../core/calendar/fields';
import { daysIntoWeek } from '../../core/calendar/weeks';
import type { Calendar } from '../calendar';
import { TimeZone } from '../time-zone';
import { lenientCopy, stateOf } from './copies';

export function isUserSubclass(calendar: Calendar): boolean {
  return !stateOf(calendar).mayDefer;
}

/** The days before the first whole week, of the calendar's year and then of `nextYear`. */
export function leadsByCalls(
  calendar: Calendar,
  nextYear: number,
): { lead: number; nextLead: () => number } {
  const copy = lenientCopy(calendar);
  const lead = (): number => {
    copy.set(DAY_OF_YEAR, 1);
    copy['complete']();
    const days = daysIntoWeek(calendar.getFirstDayOfWeek(), copy.get(DAY_OF_WEEK));
    if (days !== 0) copy.add(DAY_OF_YEAR, days);
    return copy.get(DAY_OF_YEAR) - 1;
  };
  copy.setTimeZone(TimeZone.getTimeZone('GMT'));
  return {
    lead: lead(),
    nextLead() {
      copy.set(YEAR, nextYear);
      return lead();
    },
  };
}

/** Takes `copy` to `days` after the start of a year's week 1. */
export function placeByCalls(copy: Calendar, era: number, year: number, days: number): void {
  copy.clear();
  copy.setTimeZone(TimeZone.getTimeZone('GMT'));
  copy.set(ERA, era);
  copy.set(YEAR, year);
  copy.set(WEEK_OF_YEAR, 1);
  copy.set(DAY_OF_WEEK, copy.getFirstDayOfWeek());
  if (days === 0) copy['complete']();
  else copy.add(DAY_OF_YEAR, days);
}
