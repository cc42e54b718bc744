/** The arithmetic Hebrew calendar. Month 5, Adar I, exists only in leap years. */
import { IllegalArgumentException } from '../exceptions';
import { INT_MAX, INT_MIN, floorDiv, truncDiv, truncMod } from '../integers';

export const ADAR_1 = 5;
export const ELUL = 12;
/** The Julian day before 1 Tishri of the year 1. */
export const HEBREW_EPOCH = 347_997;

// Time is counted in parts, 1,080 to the hour, from noon, so that a new moon after noon falls on the next day.
const HOUR = 1080;
const DAY = 24 * HOUR;
const MONTH_PAST_29_DAYS = 12 * HOUR + 793;
const FIRST_NEW_MOON = 11 * HOUR + 204;
const CYCLE_YEARS = 19;
const CYCLE_MONTHS = 235;

function cyclePhase(year: number): number {
  return (Math.imul(year, 12) + 17) | 0;
}

export function isHebrewLeapYear(year: number): boolean {
  const place = cyclePhase(year) % CYCLE_YEARS;
  return (place < 0 ? place + CYCLE_YEARS : place) >= 12;
}

export function monthsInHebrewYear(year: number): number {
  return isHebrewLeapYear(year) ? 13 : 12;
}

/** Days from the epoch to the eve of 1 Tishri. ICU rounds toward zero, which shows before the year 1. */
export function hebrewYearEve(year: number): number {
  const months = floorDiv(CYCLE_MONTHS * year - 234, CYCLE_YEARS) | 0;
  const parts = months * MONTH_PAST_29_DAYS + FIRST_NEW_MOON;
  const newMoon = Math.imul(months, 29) + truncDiv(parts, DAY);
  const time = truncMod(parts, DAY);
  // With Monday as 0, a year cannot start on a Wednesday, a Friday or a Sunday.
  const day = [2, 4, 6].includes(newMoon % 7) ? newMoon + 1 : newMoon;
  if (day % 7 === 1 && time > 15 * HOUR + 204 && !isHebrewLeapYear(year)) return day + 2;
  if (day % 7 === 0 && time > 21 * HOUR + 589 && isHebrewLeapYear((year - 1) | 0)) return day + 1;
  return day;
}

export function hebrewYearLength(year: number): number {
  return (hebrewYearEve((year + 1) | 0) - hebrewYearEve(year)) | 0;
}

/** 0, 1 or 2: how many of Kislev and Heshvan have 30 days. */
export function fullVariableMonths(year: number, yearLength: number): number {
  const commonLength = yearLength > 380 ? yearLength - 30 : yearLength;
  if (commonLength >= 353 && commonLength <= 355) return commonLength - 353;
  throw new IllegalArgumentException(`Illegal year length ${commonLength} in year ${year}`);
}

const SHORTEST_MONTHS: readonly number[] = [30, 29, 29, 29, 30, 30, 29, 30, 29, 30, 29, 30, 29];

export function isVariableMonth(month: number): boolean {
  return month === 1 || month === 2;
}

export function hebrewMonthLength(month: number, fullMonths: number): number {
  return SHORTEST_MONTHS[month] + (isVariableMonth(month) && month + fullMonths >= 3 ? 1 : 0);
}

export function daysBeforeHebrewMonth(
  month: number,
  leapYear: boolean,
  fullMonths: number,
): number {
  let days = 0;
  for (let earlier = 0; earlier < month; earlier++) {
    if (leapYear || earlier !== ADAR_1) days += hebrewMonthLength(earlier, fullMonths);
  }
  return days;
}

export interface YearAndMonth {
  year: number;
  month: number;
}

/** Moves whole 19-year cycles from the month to the year, stopping where ICU's leap rule overflows. */
function skipCycles(date: YearAndMonth): void {
  const room = date.month > 0 ? INT_MAX - cyclePhase(date.year) : cyclePhase(date.year) - INT_MIN;
  const cycles = Math.min(Math.abs(date.month) / CYCLE_MONTHS, room / (12 * CYCLE_YEARS)) - 1;
  if (cycles < 1) return;
  const signed = Math.sign(date.month) * Math.floor(cycles);
  date.year = (date.year + signed * CYCLE_YEARS) | 0;
  date.month -= signed * CYCLE_MONTHS;
}

/** Carries a month number outside 0 to 12 into the year, as `set` does. */
export function carryHebrewMonth(year: number, month: number): YearAndMonth {
  const date = { year, month };
  while (date.month < 0 || date.month > ELUL) {
    skipCycles(date);
    const step = Math.sign(date.month);
    date.month -= step * monthsInHebrewYear(step > 0 ? date.year : (date.year - 1) | 0);
    date.year = (date.year + step) | 0;
  }
  return date;
}

/** Counts `amount` real months on, passing over Adar I in common years. */
export function addHebrewMonths(year: number, month: number, amount: number): YearAndMonth {
  const step = amount > 0 ? 1 : -1;
  const date = { year, month: (month + amount) | 0 };
  let adarIsAhead = step * (ADAR_1 - month) > 0;
  for (;;) {
    const reachesAdar = adarIsAhead && step * (date.month - ADAR_1) >= 0;
    if (reachesAdar && !isHebrewLeapYear(date.year)) date.month = (date.month + step) | 0;
    if (step > 0 ? date.month <= ELUL : date.month >= 0) return date;
    date.month -= 13 * step;
    date.year = (date.year + step) | 0;
    adarIsAhead = true;
    skipCycles(date);
  }
}

/** The year that holds a day counted from the epoch. */
export function hebrewYearOf(day: number): number {
  const months = truncDiv(day * DAY, 29 * DAY + MONTH_PAST_29_DAYS);
  let year = truncDiv(CYCLE_YEARS * months + 234, CYCLE_MONTHS) + 1;
  while (((day - hebrewYearEve(year)) | 0) < 1) year--;
  return year;
}
