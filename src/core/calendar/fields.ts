/** The numbering of `Calendar`'s fields, and sets of them as bit masks. */

export const ERA = 0;
export const YEAR = 1;
export const MONTH = 2;
export const WEEK_OF_YEAR = 3;
export const WEEK_OF_MONTH = 4;
export const DAY_OF_MONTH = 5;
export const DAY_OF_YEAR = 6;
export const DAY_OF_WEEK = 7;
export const DAY_OF_WEEK_IN_MONTH = 8;
export const AM_PM = 9;
export const HOUR = 10;
export const HOUR_OF_DAY = 11;
export const MINUTE = 12;
export const SECOND = 13;
export const MILLISECOND = 14;
export const ZONE_OFFSET = 15;
export const DST_OFFSET = 16;
export const FIELD_COUNT = 17;

export const FIELD_NAMES: readonly string[] = [
  'ERA',
  'YEAR',
  'MONTH',
  'WEEK_OF_YEAR',
  'WEEK_OF_MONTH',
  'DAY_OF_MONTH',
  'DAY_OF_YEAR',
  'DAY_OF_WEEK',
  'DAY_OF_WEEK_IN_MONTH',
  'AM_PM',
  'HOUR',
  'HOUR_OF_DAY',
  'MINUTE',
  'SECOND',
  'MILLISECOND',
  'ZONE_OFFSET',
  'DST_OFFSET',
];

/** Bit `n` stands for field `n`. */
export type FieldSet = number;

export const ALL_FIELDS: FieldSet = (1 << FIELD_COUNT) - 1;

// The JVM computes fields in these groups, which shows in `isSet` and `toString`.
export const YEAR_FIELDS: FieldSet = (1 << ERA) | (1 << YEAR);
const DATE_FIELDS: FieldSet = (1 << MONTH) | (1 << DAY_OF_MONTH) | (1 << DAY_OF_WEEK);
export const COUNTING_FIELDS: FieldSet =
  (1 << DAY_OF_YEAR) | (1 << WEEK_OF_YEAR) | (1 << WEEK_OF_MONTH) | (1 << DAY_OF_WEEK_IN_MONTH);
export const TIME_FIELDS: FieldSet = (1 << ZONE_OFFSET) - (1 << AM_PM);
export const OFFSET_FIELDS: FieldSet = (1 << ZONE_OFFSET) | (1 << DST_OFFSET);

export function includes(set: FieldSet, field: number): boolean {
  return (set & (1 << field)) !== 0;
}

/** The era and year, and every group that has one of the fields. */
export function wholeGroups(fields: FieldSet): FieldSet {
  return (
    YEAR_FIELDS |
    (fields & DATE_FIELDS ? DATE_FIELDS : 0) |
    (fields & COUNTING_FIELDS ? COUNTING_FIELDS : 0) |
    (fields & TIME_FIELDS ? TIME_FIELDS : 0) |
    (fields & OFFSET_FIELDS ? OFFSET_FIELDS : 0)
  );
}

/** A calendar's fields, and how each came by its value. */
export interface FieldRecord {
  value(field: number): number;
  /** The fields that have a value at all. */
  readonly present: FieldSet;
  /** Those of them that the caller set; the rest were computed from the instant. */
  readonly assigned: FieldSet;
  /** For the assigned fields, a number that grows with each assignment, from 1. */
  readonly order: readonly number[];
}
