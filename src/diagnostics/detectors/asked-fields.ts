/** Which of a calendar's pending fields ought to read back as they were. */
import {
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  DAY_OF_WEEK_IN_MONTH,
  DAY_OF_YEAR,
  type FieldSet,
  MONTH,
  TIME_FIELDS,
  WEEK_OF_MONTH,
  WEEK_OF_YEAR,
  YEAR,
  ZONE_OFFSET,
  includes,
} from '../../core/calendar/fields';
import type { LocalDate } from './resolution';

const BY_DAY: FieldSet = (1 << DAY_OF_MONTH) | (1 << DAY_OF_YEAR);
const WEEK_FIELDS: FieldSet =
  (1 << WEEK_OF_YEAR) | (1 << WEEK_OF_MONTH) | (1 << DAY_OF_WEEK) | (1 << DAY_OF_WEEK_IN_MONTH);

/** A week may reach into the next month, so these count only outside any calendar's range. */
const LOOSE_LIMITS: Readonly<Record<number, number>> = { [MONTH]: 12, [WEEK_OF_MONTH]: 6 };

/** `used` are those that have a value and take part, and `assigned` those that were not computed. */
export function askedFields(
  values: readonly number[],
  used: FieldSet,
  assigned: FieldSet,
): Map<number, number> {
  const isByWeek = (used & BY_DAY) === 0 && (used & WEEK_FIELDS) !== 0;
  const counts = (field: number, value: number): boolean => {
    if (!isByWeek || includes(TIME_FIELDS, field)) return true;
    if (!includes(assigned, field)) return false;
    if (field in LOOSE_LIMITS) return value < 0 || value > LOOSE_LIMITS[field];
    // A negative ordinal counts from the end of the month, and 0 is the week before it.
    if (field === DAY_OF_WEEK_IN_MONTH) return value > 0;
    return field === WEEK_OF_YEAR || field === DAY_OF_WEEK;
  };
  return new Map(
    [...values.entries()].filter(
      ([field, value]) => field < ZONE_OFFSET && includes(used, field) && counts(field, value),
    ),
  );
}

export function askedDate(asked: ReadonlyMap<number, number>): LocalDate | undefined {
  const [year, month, day] = [YEAR, MONTH, DAY_OF_MONTH].map((field) => asked.get(field));
  return year === undefined || month === undefined || day === undefined
    ? undefined
    : { year, month, day };
}
