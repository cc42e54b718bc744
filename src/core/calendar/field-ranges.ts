/** The ranges of fields in a Gregorian calendar with no cutover, in the order of their numbers. */
import { HOUR_MILLIS, MINUTE_MILLIS } from '../millis';
import { DAY_OF_WEEK, ERA, type FieldSet, OFFSET_FIELDS, TIME_FIELDS } from './fields';

export interface FieldRange {
  readonly min: number;
  readonly leastMax: number;
  readonly max: number;
}

export const FIELD_RANGES: readonly FieldRange[] = [
  { min: 0, leastMax: 1, max: 1 },
  // The years of Long.MIN_VALUE, which is BC, and of Long.MAX_VALUE.
  { min: 1, leastMax: 292_269_054, max: 292_278_994 },
  { min: 0, leastMax: 11, max: 11 },
  { min: 1, leastMax: 52, max: 53 },
  { min: 0, leastMax: 4, max: 6 },
  { min: 1, leastMax: 28, max: 31 },
  { min: 1, leastMax: 365, max: 366 },
  { min: 1, leastMax: 7, max: 7 },
  { min: 1, leastMax: 4, max: 6 },
  { min: 0, leastMax: 1, max: 1 },
  { min: 0, leastMax: 11, max: 11 },
  { min: 0, leastMax: 23, max: 23 },
  { min: 0, leastMax: 59, max: 59 },
  { min: 0, leastMax: 59, max: 59 },
  { min: 0, leastMax: 999, max: 999 },
  { min: -13 * HOUR_MILLIS, leastMax: 14 * HOUR_MILLIS, max: 14 * HOUR_MILLIS },
  { min: 0, leastMax: 20 * MINUTE_MILLIS, max: 2 * HOUR_MILLIS },
];

/** The fields whose maximum does not depend on the date. */
export const FIXED_RANGE_FIELDS: FieldSet =
  (1 << ERA) | (1 << DAY_OF_WEEK) | TIME_FIELDS | OFFSET_FIELDS;
