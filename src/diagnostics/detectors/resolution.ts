/** Judges how local fields became an instant: by overflow, through a gap, or as one of two. */
import {
  AM_PM,
  DAY_OF_MONTH,
  FIELD_NAMES,
  HOUR,
  HOUR_OF_DAY,
  MILLISECOND,
  MINUTE,
  SECOND,
} from '../../core/calendar/fields';
import { gregorian, julian, monthLength } from '../../core/calendar/solar';
import { clockText, padded } from '../../core/date/date-text';
import { type Int64, subtractLong } from '../../core/integers';
import { DAY_MILLIS, MINUTE_MILLIS } from '../../core/millis';
import { type Finding, isLibraryObject } from '../detector';

/** What the JDK's and ICU's zones have in common. */
export interface Zone {
  getID(): string;
  getOffset(millis: Int64): number;
  clone(): Zone;
}

export interface LocalDate {
  readonly year: number;
  /** From 0. */
  readonly month: number;
  readonly day: number;
}

/** Fields go by the numbers that the JDK and ICU share. */
export interface Resolution {
  /** The fields that took part, and that ought to read back as they were. */
  readonly asked: ReadonlyMap<number, number>;
  /** A field of the result. */
  got(field: number): number;
  /** The year, month and day that were asked for, and those of the result. */
  readonly askedDate: LocalDate | undefined;
  readonly date: LocalDate;
  /** The first Gregorian epoch day, if `askedDate` is in a calendar that has one. */
  readonly cutoverDay: number | undefined;
  readonly time: Int64;
  readonly zone: Zone | null;
  /** Whether the user said what to do there, by an offset or an option. */
  readonly isGapSettled: boolean;
  readonly isOverlapSettled: boolean;
}

/** Each clock field with its limit and its length in seconds. */
const CLOCK: readonly (readonly [field: number, limit: number, seconds: number])[] = [
  [AM_PM, 2, 43_200],
  [HOUR, 12, 3600],
  [HOUR_OF_DAY, 24, 3600],
  [MINUTE, 60, 60],
  [SECOND, 60, 1],
  [MILLISECOND, 1000, 0],
];

export function judge(resolution: Resolution): Finding | undefined {
  const { asked, got } = resolution;
  const outOfRange = CLOCK.find(([field, limit]) => {
    const value = asked.get(field) ?? 0;
    return value < 0 || value >= limit;
  });
  if (outOfRange !== undefined) return overflow(resolution, outOfRange[0]);

  // With the clock fields in range, only a gap can change the time of day.
  const seconds = CLOCK.reduce((sum, [field, , unit]) => sum + unit * (asked.get(field) ?? 0), 0);
  const clock = clockText(Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60);
  if (clock !== clockOf(resolution)) return gap(resolution, clock);

  const changed = [...asked.keys()].filter((field) => asked.get(field) !== got(field));
  if (changed.length === 0) return overlap(resolution);
  if (recentShift(resolution) >= DAY_MILLIS) return gap(resolution, clock);
  // The smallest field is the one that spilled over; the larger ones only took the carry.
  return cutoverGap(resolution) ?? overflow(resolution, Math.max(...changed));
}

function overflow(resolution: Resolution, field: number): Finding {
  const { asked, askedDate } = resolution;
  const where = field === DAY_OF_MONTH && askedDate ? ` in ${dateText(askedDate)}` : '';
  return {
    id: 'lenient-overflow',
    message: `${FIELD_NAMES[field]} ${asked.get(field)} is out of range${where}, and the result is ${resultText(resolution)}.`,
  };
}

function gap(resolution: Resolution, clock: string): Finding | undefined {
  if (resolution.isGapSettled) return undefined;
  const { askedDate, zone } = resolution;
  const skipped = askedDate === undefined ? clock : `${dateText(askedDate)} ${clock}`;
  return {
    id: 'time-in-gap',
    message: `The clocks skipped ${skipped} in ${zoneText(zone)}, and the result is ${resultText(resolution)}.`,
  };
}

function overlap(resolution: Resolution): Finding | undefined {
  const shift = resolution.isOverlapSettled ? 0 : recentShift(resolution);
  if (shift >= 0) return undefined;
  return {
    id: 'time-in-overlap',
    message: `${resultText(resolution)} happens twice in ${zoneText(resolution.zone)}, ${-shift / MINUTE_MILLIS} minutes apart, and the result is the later.`,
  };
}

/** How far the clocks have just moved, if they did so less than that long ago; otherwise 0. */
function recentShift({ zone, time }: Resolution): number {
  if (zone === null || !isLibraryObject(zone)) return 0;
  // A SimpleTimeZone remembers what it was asked, as on the JVM.
  const probe = zone.clone();
  const offsetAgo = (millis: number): number => probe.getOffset(subtractLong(time, millis));
  const before = offsetAgo(DAY_MILLIS);
  const shift = offsetAgo(0) - before;
  return shift !== 0 && offsetAgo(Math.abs(shift)) === before ? shift : 0;
}

function cutoverGap(resolution: Resolution): Finding | undefined {
  const { askedDate, cutoverDay } = resolution;
  if (askedDate === undefined || cutoverDay === undefined) return undefined;
  const { year, month, day } = askedDate;
  const isDropped =
    month >= 0 &&
    month < 12 &&
    day >= 1 &&
    day <= monthLength(month, julian.isLeapYear(year)) &&
    gregorian.toEpochDay(year, month, day) < cutoverDay &&
    julian.toEpochDay(year, month, day) >= cutoverDay;
  if (!isDropped) return undefined;
  return {
    id: 'cutover-gap',
    message: `The change to the Gregorian calendar dropped ${dateText(askedDate)}, and the result is ${dateText(resolution.date)}.`,
  };
}

function dateText({ year, month, day }: LocalDate): string {
  return `${year}-${padded(month + 1, 2)}-${padded(day, 2)}`;
}

function clockOf({ got }: Resolution): string {
  return clockText(got(HOUR_OF_DAY), got(MINUTE), got(SECOND));
}

function resultText(resolution: Resolution): string {
  return `${dateText(resolution.date)} ${clockOf(resolution)}`;
}

function zoneText(zone: Zone | null): string {
  return zone !== null && isLibraryObject(zone) ? zone.getID() : 'its zone';
}
