/** The ranges of ICU's calendar fields. */
import { arrayIndexError } from '../exceptions';
import {
  AM_PM,
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  DAY_OF_WEEK_IN_MONTH,
  DAY_OF_YEAR,
  DOW_LOCAL,
  DST_OFFSET,
  ERA,
  EXTENDED_YEAR,
  HOUR,
  HOUR_OF_DAY,
  IS_LEAP_MONTH,
  JULIAN_DAY,
  MILLISECOND,
  MILLISECONDS_IN_DAY,
  MINUTE,
  MONTH,
  SECOND,
  WEEK_OF_YEAR,
  YEAR,
  YEAR_WOY,
  ZONE_OFFSET,
} from './fields';

export const MINIMUM = 0;
export const GREATEST_MINIMUM = 1;
export const LEAST_MAXIMUM = 2;
export const MAXIMUM = 3;

/** A field's four limits, in the order of the constants above. */
export type Limits = readonly [number, number, number, number];

export const ANY_YEAR: Limits = [-5_000_000, -5_000_000, 5_000_000, 5_000_000];
export const POSITIVE_YEAR: Limits = [1, 1, 5_000_000, 5_000_000];

/** The limits that depend on the calendar system. */
export interface SystemLimits {
  readonly era: Limits;
  readonly year: Limits;
  readonly month: Limits;
  readonly weekOfYear: Limits;
  readonly dayOfMonth: Limits;
  readonly dayOfYear: Limits;
  readonly dayOfWeekInMonth: Limits;
  readonly weekYear: Limits;
  readonly extendedYear: Limits;
  /** The length that the JVM's message gives for a field out of range; 22 by default. */
  readonly fieldCount?: number;
}

/** The limits of a field that is the same in every calendar, or undefined. */
export function universalLimits(field: number): Limits | undefined {
  return UNIVERSAL[field];
}

const UNIVERSAL: Readonly<Record<number, Limits>> = {
  [DAY_OF_WEEK]: [1, 1, 7, 7],
  [AM_PM]: [0, 0, 1, 1],
  [HOUR]: [0, 0, 11, 11],
  [HOUR_OF_DAY]: [0, 0, 23, 23],
  [MINUTE]: [0, 0, 59, 59],
  [SECOND]: [0, 0, 59, 59],
  [MILLISECOND]: [0, 0, 999, 999],
  [ZONE_OFFSET]: [-57_600_000, -57_600_000, 43_200_000, 108_000_000],
  [DST_OFFSET]: [0, 0, 7_200_000, 7_200_000],
  [DOW_LOCAL]: [1, 1, 7, 7],
  [JULIAN_DAY]: [-0x7f000000, -0x7f000000, 0x7f000000, 0x7f000000],
  [MILLISECONDS_IN_DAY]: [0, 0, 86_399_999, 86_399_999],
  [IS_LEAP_MONTH]: [0, 0, 1, 1],
};

function limitsOf(system: SystemLimits, field: number): Limits | undefined {
  switch (field) {
    case ERA:
      return system.era;
    case YEAR:
      return system.year;
    case MONTH:
      return system.month;
    case WEEK_OF_YEAR:
      return system.weekOfYear;
    case DAY_OF_MONTH:
      return system.dayOfMonth;
    case DAY_OF_YEAR:
      return system.dayOfYear;
    case DAY_OF_WEEK_IN_MONTH:
      return system.dayOfWeekInMonth;
    case YEAR_WOY:
      return system.weekYear;
    case EXTENDED_YEAR:
      return system.extendedYear;
    default:
      return undefined;
  }
}

export function systemLimit(system: SystemLimits, field: number, type: number): number {
  const { fieldCount = 22 } = system;
  if (field < 0 || field >= fieldCount) throw arrayIndexError(field, fieldCount);
  return pickLimit(limitsOf(system, field) ?? [], type);
}

export function pickLimit(limits: readonly number[], type: number): number {
  if (type < 0 || type >= limits.length) throw arrayIndexError(type, limits.length);
  return limits[type];
}
