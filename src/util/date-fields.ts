/**
 * The local date and time behind `Date`'s deprecated methods. They resemble `GregorianCalendar`'s,
 * but choose between the Julian and the Gregorian calendar by rules of their own.
 */
import { type SolarCalendar, gregorian, julian } from '../core/calendar/solar';
import { ClassCastException, arrayIndexError } from '../core/exceptions';
import { type Int64, floorDiv, floorMod, subtractLong } from '../core/integers';
import {
  DAY_MILLIS,
  HOUR_MILLIS,
  MINUTE_MILLIS,
  epochDayOf,
  millisAt,
  millisOfDay,
} from '../core/millis';
import { CUTOVER_MILLIS } from '../core/zone/daylight-rule';
import { currentTimeMillis } from '../lang/clock';
import { type TimeZone, sharedDefaultZone } from './time-zone';
import { type ZoneOffsets, isDatabaseZone, offsetsAtInstant, offsetsAtWall } from './zone-offsets';

/** The year is astronomical and the month 0 to 11. The others may lie outside their ranges. */
export interface LocalFields {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly hours: number;
  readonly minutes: number;
  readonly seconds: number;
  readonly millis: number;
}

/** An instant, and how it reads in `zone` (null for UTC) and `calendar`. */
export interface Reading extends LocalFields {
  readonly time: Int64;
  readonly zone: TimeZone | null;
  readonly calendar: SolarCalendar;
  readonly epochDay: number;
  readonly offset: number;
  readonly isDaylight: boolean;
}

const CUTOVER_YEAR = 1582;
/** Past this many years either way, the JVM resolves fields as `GregorianCalendar` does. */
const FAR_YEARS = 280_000_000;

const offsets: ZoneOffsets = { raw: 0, dst: 0 };

/** The default zone decides when the cutover comes, whichever zone is then read. */
export function calendarAt(time: Int64, defaultZone?: TimeZone): SolarCalendar {
  if (time >= 0) return gregorian;
  return time >= CUTOVER_MILLIS - (defaultZone ?? sharedDefaultZone()).getOffset(time)
    ? gregorian
    : julian;
}

export function calendarOfYear(year: number): SolarCalendar {
  return year >= CUTOVER_YEAR ? gregorian : julian;
}

export function read(time: Int64, zone: TimeZone | null, calendar: SolarCalendar): Reading {
  const offset = zone === null ? 0 : offsetsAtInstant(zone, time, offsets);
  const isDaylight = zone !== null && offsets.dst !== 0;
  const sinceUtcMidnight = millisOfDay(time) + offset;
  const epochDay = epochDayOf(time) + floorDiv(sinceUtcMidnight, DAY_MILLIS);
  const timeOfDay = floorMod(sinceUtcMidnight, DAY_MILLIS);
  const { year, month, day } = calendar.fromEpochDay(epochDay);
  return {
    year,
    month,
    day,
    hours: floorDiv(timeOfDay, HOUR_MILLIS),
    minutes: floorDiv(timeOfDay, MINUTE_MILLIS) % 60,
    seconds: floorDiv(timeOfDay, 1000) % 60,
    millis: timeOfDay % 1000,
    time,
    zone,
    calendar,
    epochDay,
    offset,
    isDaylight,
  };
}

/** Carries months outside 0 to 11 into the year. */
export function yearAndMonth(year: number, month: number): { year: number; month: number } {
  return { year: (year + floorDiv(month, 12)) | 0, month: floorMod(month, 12) };
}

/** Turns fields that a constructor or the setters gave into an instant. */
export function resolve(
  fields: LocalFields,
  zone: TimeZone | null,
  defaultZone?: TimeZone,
): Reading {
  const { year } = fields;
  if (year === CUTOVER_YEAR || Math.abs(year) > FAR_YEARS)
    return resolveAsCalendar(fields, zone, defaultZone);
  const calendar = calendarOfYear(year);
  const reading = resolveIn(calendar, fields, zone);
  // Fields that overflow across the cutover are read again, in the calendar on its other side.
  const reached = calendarAt(reading.time, defaultZone);
  return reached === calendar ? reading : resolveIn(reached, fields, zone);
}

export function resolveIn(
  calendar: SolarCalendar,
  fields: LocalFields,
  zone: TimeZone | null,
): Reading {
  const epochDay = calendar.toEpochDay(fields.year, fields.month, fields.day);
  return read(instantOf(millisAt(epochDay, timeOfDay(fields)), zone), zone, calendar);
}

function resolveAsCalendar(
  fields: LocalFields,
  zone: TimeZone | null,
  defaultZone?: TimeZone,
): Reading {
  // The JVM's new calendar starts at the present, which changes what a SimpleTimeZone remembers.
  if (zone !== null) offsetsAtInstant(zone, currentTimeMillis(), offsets);
  const { year, month, day } = fields;
  const days = floorDiv(timeOfDay(fields), DAY_MILLIS);
  const isGregorian = gregorian.toEpochDay(year, month, day) + days >= CUTOVER_MILLIS / DAY_MILLIS;
  const epochDay = (isGregorian ? gregorian : julian).toEpochDay(year, month, day);
  const wall = millisAt(epochDay, timeOfDay(fields));
  const time = zone === null ? wall : subtractLong(wall, offsetsAtWall(zone, wall, offsets));
  return read(time, zone, calendarAt(time, defaultZone));
}

/**
 * What `before`, `after` and `compareTo` make of fields that setters changed from `base`. The JVM
 * takes them as Gregorian whatever the year, and fails on a date that was Julian.
 */
export function instantForComparing(fields: LocalFields, base: Reading): Int64 {
  if (base.calendar === gregorian) return resolveIn(gregorian, fields, base.zone).time;
  // On the day after a year that is leap only in the Julian calendar, it looks for a 13th month first.
  const { year, month, day } = fields;
  const epochDay = gregorian.toEpochDay(year, month, day) + floorDiv(timeOfDay(fields), DAY_MILLIS);
  const isJulianLeap = year === base.year && julian.isLeapYear(year) && !gregorian.isLeapYear(year);
  if (isJulianLeap && epochDay === gregorian.toEpochDay(base.year + 1, 0, 1))
    throw arrayIndexError(13, 13);
  // It has asked the zone by then, from the Julian New Year that it remembers, if the year is the same.
  resolveIn(year === base.year ? julian : gregorian, fields, base.zone);
  const [from, to] = ['JulianCalendar', 'Gregorian'].map(
    (name) => `sun.util.calendar.${name}$Date`,
  );
  throw new ClassCastException(
    `class ${from} cannot be cast to class ${to} (${from} and ${to} are in module java.base of loader 'bootstrap')`,
  );
}

function instantOf(wall: Int64, zone: TimeZone | null): Int64 {
  if (zone === null) return wall;
  const offset = isDatabaseZone(zone)
    ? offsetsAtWall(zone, wall, offsets)
    : zone.getOffset(subtractLong(wall, zone.getRawOffset()));
  return subtractLong(wall, offset);
}

function timeOfDay({ hours, minutes, seconds, millis }: LocalFields): number {
  return ((hours * 60 + minutes) * 60 + seconds) * 1000 + millis;
}

/** The year as `Date` shows it: a Julian year before 1 counts upward again, as BC. */
export function yearOfEra({ year, calendar }: Reading): number {
  return calendar === julian && year <= 0 ? 1 - year : year;
}
