/** What a cutover, an era or an end of time leaves of a year, and the limits that follow from it. */
import { DAY_MILLIS } from '../millis';
import { type CalendarDay, plainYear } from './calendar-system';
import type { Cutover } from './cutover';
import { EARLIEST_YEAR, type ImperialSystem } from './imperial';
import { gregorian, julian } from './solar';
import type { DaySpan } from './weeks';

export function lastDayOf({ start, length }: DaySpan): number {
  return start + length - 1;
}

/** From the year's first day that exists up to the first Gregorian day of any later year. */
export function cutoverYear({ first, last, splitsYear }: Cutover, date: CalendarDay): DaySpan {
  const { year } = date;
  const opening = splitsYear ? julian : date.solar;
  const start = year === last.year ? opening.toEpochDay(year, 0, 1) : first.epochDay;
  const end = Math.max(gregorian.toEpochDay(year + 1, 0, 1), first.epochDay);
  return { start, length: (end - start) | 0 };
}

/** The month, in the date's own calendar, of the eve of the next Gregorian 1 January that exists. */
export function lastMonthOfCutoverYear({ first }: Cutover, date: CalendarDay): number {
  const firstWholeYear = first.month === 0 && first.day === 1 ? first.year : first.year + 1;
  const newYear = gregorian.toEpochDay(Math.max(date.year + 1, firstWholeYear), 0, 1);
  return date.solar.fromEpochDay(newYear - 1).month;
}

export interface ImperialYear extends DaySpan {
  /** What shortens it, if anything does. */
  readonly cutBy?: 'era' | 'start of time' | 'end of time';
}

/**
 * The days that the date's Gregorian year, its era and `long` have in common, but that the earliest
 * year keeps its start. `latest` gives the day of Long.MAX_VALUE.
 */
export function imperialYear(
  system: ImperialSystem,
  date: CalendarDay,
  latest: () => CalendarDay,
): ImperialYear {
  const whole = plainYear(date);
  const part = (
    cutBy: ImperialYear['cutBy'],
    start = whole.start,
    end = whole.start + whole.length,
  ): ImperialYear => ({ cutBy, start, length: end - start });
  if (system.isIrregularYear(date))
    return part('era', system.openingOf(date)?.epochDay, system.closingOf(date)?.epochDay);
  const end = latest();
  if (end.era === date.era && end.year === date.year)
    return part('end of time', whole.start, end.epochDay + 1);
  return date.yearOfEra === EARLIEST_YEAR ? part('start of time') : whole;
}

/** Milliseconds into a year. `offset` turns a local time of day into UTC. */
export function placeInYear(daysBefore: number, timeOfDay: number, offset: number): number {
  return daysBefore * DAY_MILLIS + timeOfDay - offset;
}

/** 1 if an anniversary falls outside an era in the year in which that ends or starts, else 0. */
export function yearsLost(anniversary: number, edge: number, side: 'start' | 'end'): number {
  return Number(side === 'end' ? anniversary > edge : anniversary < edge);
}
