/**
 * The JDK's Japanese calendar: proleptic Gregorian days, in years that an era's first day cuts in
 * two. Era 0 is all time before Meiji, and keeps the Gregorian year.
 */
import { arrayIndexError } from '../exceptions';
import { epochDayOf, millisAt } from '../millis';
import {
  type CalendarDay,
  type CalendarSystem,
  type Horizon,
  plainMonthLength,
  yearLength,
} from './calendar-system';
import { type Request, monthOfYear, resolveDay, yearsInMonths } from './field-resolution';
import { ERA, MONTH, YEAR, includes } from './fields';
import { type JapaneseEra, MODERN_ERAS } from './japanese-eras';
import { type SolarCalendar, gregorian, monthLength } from './solar';
import type { DaySpan } from './weeks';

/** The year of Long.MIN_VALUE. */
export const EARLIEST_YEAR = -292_275_055;

const SHOWA = 3;

export class ImperialSystem implements CalendarSystem {
  /** From Meiji, which is era 1. */
  readonly eras: readonly JapaneseEra[];

  constructor(eras: readonly JapaneseEra[]) {
    this.eras = eras;
  }

  get lastEra(): number {
    return this.eras.length;
  }

  /** Nothing for era 0, or for one that does not exist. */
  startOf(era: number): JapaneseEra | undefined {
    return era > 0 ? this.eras[era - 1] : undefined;
  }

  gregorianYear(era: number, yearOfEra: number): number {
    return (yearOfEra + (this.startOf(era)?.year ?? 1) - 1) | 0;
  }

  solarAt(): SolarCalendar {
    return gregorian;
  }

  /** The JVM finds the era from the day's midnight, which on the first day of time wraps round. */
  eraAt(epochDay: number): number {
    return this.trueEraAt(Math.abs(epochDay) < 1e11 ? epochDay : epochDayOf(millisAt(epochDay, 0)));
  }

  trueEraAt(epochDay: number): number {
    const { eras } = this;
    let era = eras.length;
    while (era > 0 && epochDay < eras[era - 1].epochDay) era--;
    return era;
  }

  yearOfEra(era: number, year: number): number {
    return era === 0 ? year : year - this.eras[era - 1].year + 1;
  }

  dateAt(epochDay: number, era: number = this.eraAt(epochDay)): CalendarDay {
    const { year, month, day } = gregorian.fromEpochDay(epochDay);
    return {
      epochDay,
      era,
      yearOfEra: this.yearOfEra(era, year),
      year,
      month,
      day,
      solar: gregorian,
    };
  }

  dependsOnZone(epochDay: number): boolean {
    for (const era of this.eras)
      if (epochDay < era.epochDay && epochDay > era.epochDay - 366) return true;
    return epochDay < -1e11;
  }

  isIrregularYear(date: CalendarDay): boolean {
    return this.startsEra(date.year);
  }

  startsEra(year: number): boolean {
    for (const era of this.eras) if (era.year === year) return true;
    return false;
  }

  /** The start of the date's era, if the date is in its first year. */
  openingOf(date: CalendarDay): JapaneseEra | undefined {
    return date.yearOfEra === 1 ? this.startOf(date.era) : undefined;
  }

  /** The start of the next era, if that cuts the date's year short. */
  closingOf(date: CalendarDay): JapaneseEra | undefined {
    const next = this.startOf(date.era + 1);
    return next?.year === date.year ? next : undefined;
  }

  yearStart(date: CalendarDay, horizon: Horizon): number {
    if (date.year === EARLIEST_YEAR) return horizon.earliestDay;
    return this.openingOf(date)?.epochDay ?? gregorian.toEpochDay(date.year, 0, 1);
  }

  monthStart(date: CalendarDay): number {
    return Math.max(this.ordinalStart(date), this.openingOf(date)?.epochDay ?? -Infinity);
  }

  ordinalStart(date: CalendarDay): number {
    return date.epochDay - date.day + 1;
  }

  previousYearStart(date: CalendarDay, yearStart: number): number {
    const { year } = gregorian.fromEpochDay(yearStart - 1);
    if (this.openingOf(date) !== undefined) {
      // Before a declared era, the JVM counts weeks from the old era's last day.
      return date.era > MODERN_ERAS.length ? yearStart - 1 : gregorian.toEpochDay(year, 0, 1);
    }
    const own = this.startOf(date.era);
    if (own?.year === year && !this.isIrregularYear(date)) return own.epochDay;
    return yearStart - yearLength(gregorian, year);
  }

  nextYearStart(
    date: CalendarDay,
    yearStart: number,
    week: number,
    horizon: Horizon,
  ): number | undefined {
    const next = this.closingOf(date);
    if (next !== undefined) return horizon.dayOfMidnight(next.epochDay);
    if (this.isIrregularYear(date)) return gregorian.toEpochDay(date.year + 1, 0, 1);
    return week < 52 ? undefined : yearStart + yearLength(gregorian, date.year);
  }

  irregularMonth(date: CalendarDay): DaySpan {
    const start = this.monthStart(date);
    const plainEnd = this.ordinalStart(date) + plainMonthLength(date);
    return {
      start,
      length: Math.min(plainEnd, this.closingOf(date)?.epochDay ?? Infinity) - start,
    };
  }

  /** `currentEra` is the one that a year alone is taken to be in. */
  resolveDay(request: Request, currentEra: number, horizon: Horizon): number {
    const { record } = request;
    const { present } = record;
    const hasYear = includes(present, YEAR);
    // With neither era nor year it is 1970, which is Showa 45.
    const era = includes(present, ERA) ? record.value(ERA) : hasYear ? currentEra : SHOWA;
    let yearOfEra = hasYear ? record.value(YEAR) : includes(present, ERA) ? 1 : 45;
    if (era > this.lastEra || (era < 0 && yearOfEra === 1 && !includes(request.used, MONTH))) {
      throw arrayIndexError(era, this.lastEra + 1);
    }

    let start = { month: 0, day: 1 };
    if (includes(request.used, MONTH)) {
      yearOfEra = (yearOfEra + yearsInMonths(record.value(MONTH))) | 0;
      start = { month: monthOfYear(record.value(MONTH)), day: 1 };
    } else if (yearOfEra === 1) {
      start = this.startOf(era) ?? start;
    }
    if (yearOfEra === EARLIEST_YEAR) {
      const earliest = gregorian.fromEpochDay(horizon.earliestDay);
      if (start.month <= earliest.month) start = earliest;
    }
    const first = gregorian.toEpochDay(this.gregorianYear(era, yearOfEra), start.month, start.day);
    // The JVM tests the year of the era, not the Gregorian one, for a leap year.
    return resolveDay(
      request,
      first,
      start.day,
      monthLength(start.month, gregorian.isLeapYear(yearOfEra)),
    );
  }

  /** The most years that every era reaches on every date. */
  get shortestEra(): number {
    const years = this.eras.map(({ epochDay }) => {
      const last = this.dateAt(epochDay - 1);
      return last.month === 0 && last.day === 1 ? last.yearOfEra : last.yearOfEra - 1;
    });
    return Math.min(...years);
  }

  /** The fewest days on one side of an era's first day within its year, that day included. */
  get shortestYear(): number {
    const parts = this.eras.flatMap(({ epochDay, year }) => [
      epochDay - gregorian.toEpochDay(year, 0, 1) + 1,
      gregorian.toEpochDay(year, 11, 31) - epochDay + 1,
    ]);
    return Math.min(...parts.filter((days) => days > 1));
  }

  get declaredEra(): JapaneseEra | undefined {
    return this.eras[MODERN_ERAS.length];
  }
}
