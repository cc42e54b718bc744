/** Reads one field of a pattern into a calendar. */
import { NullPointerException } from '../../../core/exceptions';
import * as F from '../../../core/icu-calendar/fields';
import { isHebrewLeapYear } from '../../../core/icu-calendar/hebrew';
import {
  skipAnySpace,
  simpleFold,
  startsWithIgnoringCase,
} from '../../../core/icu-format/characters';
import type { ParsedNumber } from '../../../core/icu-format/numerals';
import type { Token } from '../../../core/icu-format/pattern';
import { fillPattern } from '../../../core/icu-locale/display-names';
import { truncDiv } from '../../../core/integers';
import type { Calendar } from '../../util/calendar';
import {
  ALLOW_NUMERIC,
  type Century,
  type Job,
  MULTIPLE_PATTERNS,
  abbreviatesYears,
  countsCycles,
} from './format-state';
import { numberFormatOf, readNumber } from './numbers';
import { parseZone } from './parse-zone';
import { NAME_KEYS } from './print-field';
import type { Names } from './symbol-table';
import { GENERIC } from './zone-names';
import { styleOf } from './zone-styles';

/** One call to `parse`, and what its fields have found that is settled only at the end. */
export interface Reading extends Job {
  readonly text: string;
  readonly attributes: number;
  isLenient(): boolean;
  century(): Century;
  /** The one matching step that ICU lets a subclass take over. */
  matchQuarter(start: number, names: Names): number;
  /** A two-digit year is the one in which the century starts, and may lie before that start. */
  yearOnBoundary: boolean;
  /** What the zone's name said about daylight saving. */
  season: number;
  dayPeriod: number | undefined;
}

/** How a number in a run of numbers is read. */
export interface NumberLimits {
  readonly width: number | undefined;
  readonly allowNegative: boolean;
}

const UNLIMITED: NumberLimits = { width: undefined, allowNegative: true };

export const FAILED: number = -Infinity;
/** An era that is not there, which the pattern can do without. */
export const NO_ERA = -32000;

/**
 * A Hebrew month's number depends on the year, which may come later. ICU keeps this note in a
 * static field, so that a parse with no year passes it on to the next parse, of any format.
 */
let monthAwaitsYear = false;

/** Returns where the field ends; or `NO_ERA`, or the complement of where it failed. */
export function parseField(
  reading: Reading,
  token: Token,
  from: number,
  limits: NumberLimits = UNLIMITED,
): number {
  if (token.index < 0) return ~from;
  const start = skipAnySpace(reading.text, from);
  const { season, dayPeriod } = reading;
  if (limits !== UNLIMITED) reading.dayPeriod = undefined;
  const end = start < reading.text.length ? readField(reading, token, start, limits) : FAILED;
  if (limits !== UNLIMITED) {
    // In a run of numbers, ICU has nowhere to note a day period or what a zone's name says.
    if (reading.dayPeriod !== undefined) throw new NullPointerException();
    reading.season = season;
    reading.dayPeriod = dayPeriod;
  }
  return end === FAILED ? ~start : end;
}

function readField(reading: Reading, token: Token, start: number, limits: NumberLimits): number {
  const { width } = limits;
  const { text, calendar } = reading;
  const { letter, field } = token;
  if (field === F.ZONE_OFFSET) return readZone(reading, token, start);
  const count = width ?? token.count;

  if (letter === 'G' && !countsCycles(calendar)) {
    const end = readName(
      reading,
      start,
      F.ERA,
      NAME_KEYS.G[count === 4 || count === 5 ? count - 3 : 0],
    );
    return end === FAILED ? NO_ERA : end;
  }
  if ('EabB'.includes(letter) || (letter === 'M' && count > 2))
    return readNamed(reading, letter, count, start);

  // For these letters ICU negates the position where it means to complement it, and so a failure at
  // the start of the text counts as a success.
  const plain = 'urwWdDFgHKmsA'.includes(letter);
  // In a run of numbers, ICU looks for no leap month.
  let number =
    'ML'.includes(letter) && limits === UNLIMITED
      ? readLeapMonth(reading, letter, start)
      : undefined;
  if (number === undefined) {
    if (width !== undefined && start + width > text.length) return plain ? 0 - start : FAILED;
    number = readNumber(numberFormatOf(reading, letter), text, start, width, limits.allowNegative);
  }
  if (plain && (number?.end ?? start) < start + count && !reading.isLenient()) return 0 - start;
  if (letter === 'U') return readCyclicYear(reading, start, number);

  const numberAllowed = number !== undefined && (reading.attributes & ALLOW_NUMERIC) !== 0;
  if ('Qq'.includes(letter) && (count > 2 || number === undefined)) {
    const end = readNamed(reading, letter, count, start);
    if (end > 0 || !numberAllowed) return end;
  } else if ((letter === 'c' ? count > 1 : 'Le'.includes(letter) && count > 2) && !numberAllowed) {
    return readNamed(reading, letter, count, start);
  }
  // These letters may be names, and ICU takes a missing number for a zero that ends where it began.
  if (number === undefined && 'Lec'.includes(letter)) number = { value: 0, end: start };
  if (number === undefined) return FAILED;
  store(reading, letter, count, field, number.value, text.slice(start, number.end));
  return number.end;
}

function store(
  reading: Reading,
  letter: string,
  count: number,
  field: number,
  value: number,
  digits: string,
): void {
  const { calendar } = reading;
  switch (letter) {
    case 'y':
    case 'Y':
      return storeYear(reading, field, value, count === 2 && countDigits(digits) === 2);
    case 'M':
    case 'L':
      calendar.set(F.MONTH, (value - 1) | 0);
      if (calendar.getType() !== 'hebrew' || value < 6) return;
      if (!calendar.isSet(F.YEAR)) monthAwaitsYear = true;
      else if (!isHebrewLeapYear(calendar.get(F.YEAR))) calendar.set(F.MONTH, value);
      return;
    case 'k':
      return calendar.set(field, value === calendar.getMaximum(field) + 1 ? 0 : value);
    case 'h':
      return calendar.set(field, value === calendar.getLeastMaximum(field) + 1 ? 0 : value);
    case 'S':
      return calendar.set(field, asMillis(value, countDigits(digits)));
    case 'Q':
    case 'q':
      return calendar.set(field, Math.imul(value - 1, 3));
    case 'r':
      return calendar.setRelatedYear(value);
    default:
      return calendar.set(field, value);
  }
}

function countDigits(text: string): number {
  return text.match(/\p{Nd}/gu)?.length ?? 0;
}

/** The power of ten is an `int`, which wraps from thirteen digits on. */
function asMillis(fraction: number, digits: number): number {
  let scale = 1;
  for (let i = Math.abs(digits - 3); i > 0; i--) scale = Math.imul(scale, 10);
  return digits < 3 ? Math.imul(fraction, scale) : truncDiv(fraction, scale);
}

function storeYear(reading: Reading, field: number, written: number, twoDigits: boolean): void {
  const { calendar } = reading;
  let year = written;
  if (abbreviatesYears(reading.state) && written < 1000) year += 5000;
  else if (twoDigits && calendar.haveDefaultCentury()) {
    const first = reading.century().year;
    reading.yearOnBoundary = written === first % 100;
    year += truncDiv(first, 100) * 100 + (written < first % 100 ? 100 : 0);
  }
  calendar.set(field, year);
  if (!monthAwaitsYear) return;
  if (!isHebrewLeapYear(year)) calendar.add(F.MONTH, 1);
  monthAwaitsYear = false;
}

function readCyclicYear(reading: Reading, start: number, number: ParsedNumber | undefined): number {
  const { yearNames } = reading.names;
  const named = longestName(reading.text, start, yearNames ?? []);
  const nameless = yearNames === undefined || (number?.value ?? 0) > yearNames.length;
  const year = named ? { value: named.value + 1, end: named.end } : number;
  if (year === undefined || !(named || nameless || reading.attributes & ALLOW_NUMERIC))
    return FAILED;
  reading.calendar.set(F.YEAR, year.value);
  return year.end;
}

/** A number within the leap month's pattern, such as `4bis`. Marks the month either way. */
function readLeapMonth(reading: Reading, letter: string, start: number): ParsedNumber | undefined {
  const { text, names, calendar } = reading;
  const pattern = names['leapMonth.numeric']?.[0];
  if (!pattern) return undefined;
  const [before, after = ''] = pattern.split('{0}');
  const number = text.startsWith(before, start)
    ? readNumber(numberFormatOf(reading, letter), text, start + before.length, undefined, true)
    : undefined;
  const leap = number !== undefined && text.startsWith(after, number.end);
  calendar.set(F.IS_LEAP_MONTH, leap ? 1 : 0);
  return leap ? { value: number.value, end: number.end + after.length } : undefined;
}

/** The widths that each letter tries, in order, as counts of that letter. */
// prettier-ignore
const TRIED_COUNTS: Readonly<Record<string, readonly number[]>> = {
  M: [4, 3], L: [4, 3], E: [4, 3, 6, 5], e: [4, 3, 6, 5], c: [4, 3, 6], Q: [4, 3, 5], q: [4, 3, 5],
};

function readNamed(reading: Reading, letter: string, count: number, start: number): number {
  const anyWidth = (reading.attributes & MULTIPLE_PATTERNS) !== 0;
  if (letter === 'a' || letter === 'b') {
    for (const key of ['amPm.abbreviated', 'amPm.narrow']) {
      const wanted = anyWidth || count < 5 === (key === 'amPm.abbreviated');
      const end = wanted ? readName(reading, start, F.AM_PM, key) : FAILED;
      if (end > 0) return end;
    }
    if (letter === 'a') return FAILED;
  }
  // Where no width applies, ICU reports success and goes back to the start of the text.
  let end = 0;
  if (letter === 'b' || letter === 'B') {
    for (const [index, tried] of [3, 4, 4].entries()) {
      if (!anyWidth && count !== tried) continue;
      const names = reading.names[NAME_KEYS.B[index]] ?? [];
      const period = longestName(reading.text, start, letter === 'b' ? names.slice(0, 2) : names);
      if (period) reading.dayPeriod = period.value;
      if ((end = period?.end ?? 0 - start) > 0) break;
    }
    return end;
  }
  const plainMonth = 'ML'.includes(letter) && count <= 4 && !reading.names['leapMonth.numeric'];
  if (plainMonth && anyWidth) {
    // One month's full name can be the start of another's abbreviation, so the longer match wins.
    const [short, wide] = [0, 1].map((width) =>
      longestName(reading.text, start, reading.names[NAME_KEYS[letter][width]] ?? []),
    );
    const month = short && short.end > (wide?.end ?? 0) ? short : wide;
    if (month) reading.calendar.set(F.MONTH, month.value);
    return month?.end ?? FAILED;
  }
  for (const tried of TRIED_COUNTS[letter]) {
    if (!anyWidth && count !== tried) continue;
    const key = NAME_KEYS[letter][tried - 3];
    if ('Qq'.includes(letter)) end = reading.matchQuarter(start, reading.names[key] ?? []);
    else end = readName(reading, start, 'ML'.includes(letter) ? F.MONTH : F.DAY_OF_WEEK, key);
    if (end > 0) break;
  }
  return end;
}

function readName(
  { text, names, calendar }: Reading,
  start: number,
  field: number,
  key: string,
): number {
  const leap = field === F.MONTH ? names[key.replace('months', 'leapMonth')]?.[0] : undefined;
  return matchName(text, start, field, names[key] ?? [], calendar, leap ?? undefined);
}

/** Sets `field` to the index of the longest name at `start`, and returns where that name ends. */
export function matchName(
  text: string,
  start: number,
  field: number,
  names: Names,
  calendar: Calendar,
  leapPattern?: string,
): number {
  const candidates = leapPattern
    ? names.flatMap((name) => [name, fillPattern(leapPattern, String(name))])
    : names;
  const found = longestName(
    text,
    start,
    field === F.DAY_OF_WEEK ? [null, ...names.slice(1)] : candidates,
  );
  if (found === undefined) return FAILED;
  const index = leapPattern ? found.value >> 1 : found.value;
  // Adar II is the fourteenth Hebrew name, and ICU4J reads it as the fourteenth month.
  calendar.set(field, field === F.YEAR ? index + 1 : index);
  if (leapPattern) calendar.set(F.IS_LEAP_MONTH, found.value & 1);
  return found.end;
}

/** Case does not matter, and an abbreviation's full stop may be missing. */
export function longestName(text: string, start: number, names: Names): ParsedNumber | undefined {
  let best: ParsedNumber | undefined;
  const initial = simpleFold(text.charCodeAt(start) || 0);
  names.forEach((name, value) => {
    if (name === null || start + name.length <= (best?.end ?? start)) return;
    // The first letter rules out nearly all of the 237 Japanese eras.
    if (name.length > 1 && simpleFold(name.charCodeAt(0)) !== initial) return;
    const bare = name.endsWith('.') ? name.slice(0, -1) : name;
    if (!startsWithIgnoringCase(text, start, bare)) return;
    const dotted = bare !== name && text[start + bare.length] === '.';
    best = { value, end: start + bare.length + (dotted ? 1 : 0) };
  });
  return best;
}

function readZone(reading: Reading, token: Token, start: number): number {
  const found = parseZone(reading.state.zones, styleOf(token), reading.text, start);
  reading.season = found?.season ?? GENERIC;
  if (found === undefined) return FAILED;
  reading.calendar.setTimeZone(found.zone);
  return found.end;
}
