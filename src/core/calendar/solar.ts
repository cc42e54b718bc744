/** The proleptic Gregorian and Julian calendars, pivoting on days since 1970-01-01. */

/** Years are astronomical (1 BC is 0), months 0-based and days 1-based. */
export interface CivilDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

export type DateBuffer = { -readonly [Key in keyof CivilDate]: number };

export function dateBuffer(): DateBuffer {
  return { year: 0, month: 0, day: 0 };
}

export interface SolarCalendar {
  isLeapYear(year: number): boolean;
  /** `month` is 0 to 11; `day` may lie outside the month. */
  toEpochDay(year: number, month: number, day: number): number;
  /** Hot paths pass `out` to be filled in, which saves an allocation. */
  fromEpochDay(epochDay: number, out?: DateBuffer): CivilDate;
}

// Years are counted from 1 March, which puts the leap day last and makes month lengths regular.
const GREGORIAN_MARCH_OF_YEAR_0 = -719_468;
const JULIAN_MARCH_OF_YEAR_0 = -719_470;
const DAYS_IN_4_YEARS = 1461;
const DAYS_IN_400_YEARS = 146_097;

/** 1 for January and February. Dates come in no order, so a branch would be mispredicted. */
function beforeMarch(month: number): number {
  return (month - 2) >>> 31;
}

function daysSinceMarch(month: number, day: number): number {
  return (((153 * (month - 2 + 12 * beforeMarch(month)) + 2) / 5) | 0) + day - 1;
}

/** The date `days` after 1 March of `baseYear`, where every fourth year is a leap year. */
function dateInQuadrennia(baseYear: number, days: number, out: DateBuffer): CivilDate {
  const years = ((4 * days + 3) / DAYS_IN_4_YEARS) | 0;
  const dayOfYear = days - ((DAYS_IN_4_YEARS * years) >> 2);
  const months = ((5 * dayOfYear + 2) / 153) | 0;
  // As in `beforeMarch`.
  const nextYear = (9 - months) >>> 31;
  out.year = baseYear + years + nextYear;
  out.month = months + 2 - 12 * nextYear;
  out.day = dayOfYear - (((153 * months + 2) / 5) | 0) + 1;
  return out;
}

export const gregorian: SolarCalendar = {
  isLeapYear: (year) => (year & 3) === 0 && (year % 100 !== 0 || year % 400 === 0),

  toEpochDay(year, month, day) {
    const years = year - beforeMarch(month);
    const centuries = years >= 0 ? (years / 100) | 0 : Math.floor(years / 100);
    const leapDays = 24 * centuries + ((years - 100 * centuries) >> 2) + (centuries >> 2);
    return GREGORIAN_MARCH_OF_YEAR_0 + 365 * years + leapDays + daysSinceMarch(month, day);
  },

  fromEpochDay(epochDay, out = dateBuffer()) {
    const days = epochDay - GREGORIAN_MARCH_OF_YEAR_0;
    // Whole cycles come off a far date first, so that the rest is 32-bit arithmetic.
    const cycles = days >= 0 && days < 2 ** 28 ? 0 : Math.floor(days / DAYS_IN_400_YEARS);
    const rest = (days - cycles * DAYS_IN_400_YEARS) | 0;
    const centuries = ((4 * rest + 3) / DAYS_IN_400_YEARS) | 0;
    const dayOfCentury = rest - ((DAYS_IN_400_YEARS * centuries) >> 2);
    return dateInQuadrennia(400 * cycles + 100 * centuries, dayOfCentury, out);
  },
};

export const julian: SolarCalendar = {
  isLeapYear: (year) => (year & 3) === 0,

  toEpochDay(year, month, day) {
    const years = year - beforeMarch(month);
    return (
      JULIAN_MARCH_OF_YEAR_0 + 365 * years + Math.floor(years / 4) + daysSinceMarch(month, day)
    );
  },

  fromEpochDay(epochDay, out = dateBuffer()) {
    const days = epochDay - JULIAN_MARCH_OF_YEAR_0;
    const cycles = Math.floor(days / DAYS_IN_4_YEARS);
    return dateInQuadrennia(4 * cycles, (days - cycles * DAYS_IN_4_YEARS) | 0, out);
  },
};

const COMMON_MONTH_LENGTHS: readonly number[] = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

export function monthLength(month: number, leapYear: boolean): number {
  return month === 1 && leapYear ? 29 : COMMON_MONTH_LENGTHS[month];
}

/** 1 for Sunday to 7 for Saturday, as `Calendar` numbers them. */
export function dayOfWeek(epochDay: number): number {
  // The remainder of a double is several times slower than this.
  return (epochDay + 5 - 7 * Math.floor((epochDay + 4) / 7)) | 0;
}
