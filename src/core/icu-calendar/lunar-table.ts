/** A lunar calendar whose months were captured from ICU. */
import { countUpTo } from '../zone/zone-history';

/** Each year is four base-36 digits. Bit n: its nth month has 30 days. From bit 13: its leap month's place. */
export interface LunarYears {
  readonly firstYear: number;
  readonly firstJulianDay: number;
  readonly years: string;
}

export interface LunarMonth {
  readonly year: number;
  /** Its place in the year, counting any leap month. */
  readonly place: number;
  readonly month: number;
  readonly isLeap: boolean;
  readonly start: number;
  readonly length: number;
}

const DIGITS = 4;

/** Days are Julian day numbers. Callers keep within `hasYear` and `hasDay`. */
export class LunarTable {
  readonly firstYear: number;
  readonly lastYear: number;
  readonly #codes: number[] = [];
  readonly #starts: number[];

  constructor({ firstYear, firstJulianDay, years }: LunarYears) {
    this.firstYear = firstYear;
    this.lastYear = firstYear + years.length / DIGITS - 1;
    this.#starts = [firstJulianDay];
    for (let day = firstJulianDay, at = 0; at < years.length; at += DIGITS) {
      const code = parseInt(years.slice(at, at + DIGITS), 36);
      for (let place = code >> 13 === 0 ? 11 : 12; place >= 0; place--)
        day += lengthAt(code, place);
      this.#codes.push(code);
      this.#starts.push(day);
    }
  }

  hasYear(year: number): boolean {
    return year >= this.firstYear && year <= this.lastYear;
  }

  hasDay(day: number): boolean {
    return day >= this.#starts[0] && day < this.#starts[this.#codes.length];
  }

  yearStart(year: number): number {
    return this.#starts[year - this.firstYear];
  }

  monthLength(year: number, place: number): number {
    return lengthAt(this.#codes[year - this.firstYear], place);
  }

  monthAt(day: number): LunarMonth {
    const index = countUpTo(this.#starts, day) - 1;
    const code = this.#codes[index];
    let place = 0;
    let start = this.#starts[index];
    while (start + lengthAt(code, place) <= day) start += lengthAt(code, place++);
    const leapPlace = code >> 13 || Infinity;
    const month = place >= leapPlace ? place - 1 : place;
    return {
      year: this.firstYear + index,
      place,
      month,
      isLeap: place === leapPlace,
      start,
      length: lengthAt(code, place),
    };
  }
}

function lengthAt(code: number, place: number): number {
  return 29 + ((code >> place) & 1);
}
