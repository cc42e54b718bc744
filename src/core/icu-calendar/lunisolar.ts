/** The Chinese calendar and its Korean form. Days are Julian day numbers. */
import { gregorian } from '../calendar/solar';
import { DAY_MILLIS, HOUR_MILLIS } from '../millis';
import { EPOCH_JULIAN_DAY } from './fields';
import { type LunarMonth, LunarTable, type LunarYears } from './lunar-table';
import { SYNODIC_MONTH, sunLongitude } from './sky';
import { UnsupportedYear } from './unsupported-year';

export interface LunisolarSystem {
  readonly type: string;
  /** The extended year plus this is the Gregorian year in which it starts. */
  readonly gregorianOffset: number;
  readonly years: LunarYears;
  /** The hours east of UTC on whose clock the sky is read, in a Gregorian year. */
  meridian(year: number): number;
}

export class Lunisolar {
  readonly system: LunisolarSystem;
  #table: LunarTable | undefined;

  constructor(system: LunisolarSystem) {
    this.system = system;
  }

  get #months(): LunarTable {
    return (this.#table ??= new LunarTable(this.system.years));
  }

  #outOfRange(): Error {
    const { type, gregorianOffset } = this.system;
    const [first, last] = [this.#months.firstYear, this.#months.lastYear].map(
      (year) => year + gregorianOffset,
    );
    return new UnsupportedYear(
      `The ${type} calendar is supported for the Gregorian years ${first} to ${last}`,
    );
  }

  yearStart(year: number): number {
    if (!this.#months.hasYear(year)) throw this.#outOfRange();
    return this.#months.yearStart(year);
  }

  monthAt(day: number): LunarMonth {
    if (!this.#months.hasDay(day)) throw this.#outOfRange();
    return this.#months.monthAt(day);
  }

  /** The first day of a month that is on or after `day`. */
  newMoonFrom(day: number): number {
    const { start, length } = this.monthAt(day);
    return start === day ? start : start + length;
  }

  /** The first day of the month `count` months after the one that starts on `newMoon`. */
  newMoonAfter(newMoon: number, count: number): number {
    return this.newMoonFrom(newMoon + Math.trunc(SYNODIC_MONTH * (count - 0.5)));
  }

  /** Which twelfth of the ecliptic the Sun is in as `day` starts. */
  #sign(day: number): number {
    const epochDay = day - EPOCH_JULIAN_DAY;
    const hours = this.system.meridian(gregorian.fromEpochDay(epochDay).year);
    return Math.floor(sunLongitude(epochDay * DAY_MILLIS - hours * HOUR_MILLIS) / 30);
  }

  /** The day on which the Sun reaches 270 degrees. */
  #winterSolstice(year: number): number {
    let day = gregorian.toEpochDay(year, 11, 1) + EPOCH_JULIAN_DAY;
    while (this.#sign(day + 1) < 9) day++;
    return day;
  }

  /** Whether 13 months start between the winter solstices on either side of `day`. */
  isInLeapSolarYear(day: number): boolean {
    const { year } = gregorian.fromEpochDay(day - EPOCH_JULIAN_DAY);
    const opening = day < this.#winterSolstice(year) ? year - 1 : year;
    const [from, to] = [opening, opening + 1].map(
      (y) => this.monthAt(this.#winterSolstice(y)).start,
    );
    return Math.round((to - from) / SYNODIC_MONTH) === 13;
  }

  /** Whether the Sun stays in one sign for a whole month that starts from `first` to `last`. */
  hasMonthWithoutTerm(first: number, last: number): boolean {
    for (let start = first; start <= last;) {
      const next = this.newMoonFrom(start + 1);
      if (this.#sign(start) === this.#sign(next)) return true;
      start = next;
    }
    return false;
  }
}
