/**
 * `java.util.TimeZone`'s view of a zone, in milliseconds. It is narrower than the history: it starts
 * with 1900, ends with a fixed year, and leaves later instants to a `SimpleTimeZone`.
 */
import { gregorian, monthLength } from '../calendar/solar';
import { DAY_MILLIS } from '../millis';
import {
  type Boundary,
  type DaylightRules,
  EXACT_DAY,
  NTH_WEEKDAY,
  WEEKDAY_ON_OR_AFTER,
} from './daylight-rule';
import {
  type AnnualRule,
  DAY_SECONDS,
  type ZoneHistory,
  annualTransition,
  countUpTo,
} from './zone-history';

export interface OffsetTable {
  /** The final raw offset, which also holds before the first row. */
  readonly rawOffset: number;
  /** The instant from which the raw offset no longer changes. */
  readonly rawOffsetSince: number;
  /** Each row has a start, a total offset and the part of that which is daylight saving. */
  readonly starts: Float64Array;
  readonly offsets: Int32Array;
  readonly savings: Int32Array;
  /** For each period of `SLOT_MILLIS` since 1900, the row in force when it begins. */
  readonly slots: Uint16Array;
  readonly lastRules: DaylightRules | null;
}

const START_OF_1900 = -2_208_988_800;
const START_OF_1900_MILLIS = -2_208_988_800_000;
/** About 25 days: few slots hold a transition, so the search within one is well predicted. */
const SLOT_MILLIS = 2 ** 31;

const NO_ROWS = {
  starts: /* @__PURE__ */ new Float64Array(0),
  offsets: /* @__PURE__ */ new Int32Array(0),
  savings: /* @__PURE__ */ new Int32Array(0),
  slots: /* @__PURE__ */ new Uint16Array(0),
};

export function fixedTable(rawOffset: number): OffsetTable {
  const { starts, offsets, savings, slots } = NO_ROWS;
  return { rawOffset, rawOffsetSince: -Infinity, starts, offsets, savings, slots, lastRules: null };
}

/**
 * The row in force at `millis`: -1 before the first, and the row count after the last one's start.
 * A wall time in a gap gets the row before it, and one in an overlap the row after.
 */
export function rowAt(table: OffsetTable, millis: number, isWall: boolean): number {
  const { starts, offsets, slots } = table;
  if (starts.length === 0) return -1;
  const last = starts.length - 1;
  if (millis > starts[last] + (isWall ? offsets[last] : 0)) return starts.length;
  const sinceStart = (isWall ? millis - DAY_MILLIS : millis) - START_OF_1900_MILLIS;
  let row = sinceStart < 0 ? -1 : slots[(sinceStart / SLOT_MILLIS) | 0];
  while (row < last && starts[row + 1] + (isWall ? offsets[row + 1] : 0) <= millis) row++;
  return row;
}

/** In seconds. */
interface Row {
  readonly start: number;
  readonly wall: number;
  readonly raw: number;
}

export function buildTable(history: ZoneHistory, lastYear: number): OffsetTable {
  const { times, standard, lastRules } = history;
  const rawOffset = standard[times.length] * 1000;
  const rows = rowsOf(history, lastYear);
  if (rows.length === 0) return fixedTable(rawOffset);
  const starts = new Float64Array(rows.map((row) => row.start * 1000));
  const lastShift = standard.findLastIndex((offset) => offset !== standard[times.length]);
  return {
    rawOffset,
    rawOffsetSince: lastShift < 0 ? -Infinity : times[lastShift] * 1000,
    starts,
    offsets: new Int32Array(rows.map((row) => row.wall * 1000)),
    savings: new Int32Array(rows.map((row) => (row.wall - row.raw) * 1000)),
    slots: slotsOf(starts),
    lastRules: lastRules.length < 2 ? null : daylightRules(lastRules, rawOffset),
  };
}

function rowsOf({ times, wall, standard, lastRules }: ZoneHistory, lastYear: number): Row[] {
  const first = countUpTo(times, START_OF_1900 - 1);
  if (first === times.length) return [];
  const rows: Row[] = [];
  const add = (start: number, offset: number, raw: number): number =>
    rows.push({ start, wall: offset, raw });
  if (times[first] > START_OF_1900) add(START_OF_1900, wall[first], standard[first]);
  const end = newYear(lastYear + 1);
  for (let i = first; i < times.length && times[i] < end; i++)
    add(times[i], wall[i + 1], standard[i + 1]);

  const last = rows[rows.length - 1];
  const listedYear = gregorian.fromEpochDay(
    Math.floor((last.start + last.wall) / DAY_SECONDS),
  ).year;
  if (lastRules.length >= 2) {
    for (let year = listedYear + 1; year <= lastYear; year++) {
      lastRules.forEach((rule) => add(annualTransition(rule, year), rule.after, rule.standard));
    }
  } else if (listedYear < lastYear) {
    // The JVM closes the table with standard time, even where the zone never returns to it.
    add(newYear(lastYear) - last.raw, last.raw, last.raw);
  }
  return rows;
}

function newYear(year: number): number {
  return gregorian.toEpochDay(year, 0, 1) * DAY_SECONDS;
}

function slotsOf(starts: Float64Array): Uint16Array {
  const span = starts[starts.length - 1] - START_OF_1900_MILLIS;
  const slots = new Uint16Array(Math.floor(span / SLOT_MILLIS) + 1);
  for (let slot = 0, row = 0; slot < slots.length; slot++) {
    while (starts[row + 1] <= START_OF_1900_MILLIS + slot * SLOT_MILLIS) row++;
    slots[slot] = row;
  }
  return slots;
}

function daylightRules(lastRules: readonly AnnualRule[], rawOffset: number): DaylightRules {
  const [first, second] = lastRules.slice(-2);
  const [start, end] = first.after < first.before ? [second, first] : [first, second];
  return {
    rawOffset,
    savings: (start.after - start.before) * 1000,
    startYear: 0,
    start: boundaryOf(start),
    end: boundaryOf(end),
  };
}

function boundaryOf(rule: AnnualRule): Boundary {
  const { month, dayOfMonth: day, dayOfWeek, clock } = rule;
  const time = rule.secondOfDay * 1000;
  if (dayOfWeek === 0) return { mode: EXACT_DAY, month, day, dayOfWeek, time, clock };
  if (day > 0 && day < 24) return { mode: WEEKDAY_ON_OR_AFTER, month, day, dayOfWeek, time, clock };
  // The JVM takes any search from the 24th on for "the month's last", even where that is a week out.
  const last = { mode: NTH_WEEKDAY, month, day: -1, dayOfWeek, time, clock };
  // Egypt's "last Thursday at 24:00" reaches java.time as a Friday that may fall in the next month.
  const isEndOfDayBefore = time === 0 && day + 5 === monthLength(month, false);
  return isEndOfDayBefore
    ? { ...last, dayOfWeek: ((dayOfWeek + 5) % 7) + 1, time: DAY_MILLIS }
    : last;
}
