/** Which of a calendar's conflicting fields decide its instant: the most recent complete set. */
import {
  AM_PM,
  COUNTING_FIELDS,
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  DAY_OF_WEEK_IN_MONTH,
  DAY_OF_YEAR,
  ERA,
  type FieldRecord,
  type FieldSet,
  HOUR,
  HOUR_OF_DAY,
  MILLISECOND,
  MINUTE,
  MONTH,
  OFFSET_FIELDS,
  SECOND,
  WEEK_OF_MONTH,
  WEEK_OF_YEAR,
  YEAR,
  includes,
} from './fields';

const UNRIVALLED: FieldSet = (1 << ERA) | (1 << MINUTE) | (1 << SECOND) | (1 << MILLISECOND);

/** The fields that take part. */
export function chooseFields(record: FieldRecord): FieldSet {
  const dayField = chooseDayField(record);
  const byYear = dayField === DAY_OF_YEAR || dayField === WEEK_OF_YEAR;
  const byWeek = dayField !== DAY_OF_YEAR && dayField !== DAY_OF_MONTH;
  const optional = UNRIVALLED | chooseHourFields(record) | (byWeek ? 1 << DAY_OF_WEEK : 0);
  // A weekday alone means its first occurrence, whatever DAY_OF_WEEK_IN_MONTH last held.
  const day = dayField === DAY_OF_WEEK_IN_MONTH ? record.present & (1 << dayField) : 1 << dayField;
  return (
    (1 << YEAR) |
    (byYear ? 0 : 1 << MONTH) |
    day |
    (record.present & optional) |
    // Offsets that were computed belong to the old instant.
    (record.assigned & OFFSET_FIELDS)
  );
}

/** 0 without a value, 1 for a computed one, and more for each later assignment. */
function recency(record: FieldRecord, field: number): number {
  if (includes(record.assigned, field)) return 1 + record.order[field];
  return includes(record.present, field) ? 1 : 0;
}

/** The usual case: the field has a value, and nothing that competes with it was assigned. */
function isUnopposed(record: FieldRecord, field: number, rivals: FieldSet): boolean {
  return includes(record.present, field) && (record.assigned & rivals) === 0;
}

/** A pair counts only when both are there, and is as recent as its later half. */
function together(a: number, b: number): number {
  return a === 0 || b === 0 ? 0 : Math.max(a, b);
}

/** The field that places the day within its month or year. */
function chooseDayField(record: FieldRecord): number {
  if (isUnopposed(record, DAY_OF_MONTH, COUNTING_FIELDS | (1 << DAY_OF_WEEK))) return DAY_OF_MONTH;
  const weekday = recency(record, DAY_OF_WEEK);
  const monthWeek = recency(record, WEEK_OF_MONTH);
  const ordinal = recency(record, DAY_OF_WEEK_IN_MONTH);
  const yearWeek = recency(record, WEEK_OF_YEAR);
  const monthDay = recency(record, DAY_OF_MONTH);
  const yearDay = recency(record, DAY_OF_YEAR);

  const newestWeek = Math.max(monthWeek, ordinal, yearWeek);
  const byWeek = together(newestWeek, weekday);
  if (monthDay === 0 && yearDay === 0 && byWeek === 0) {
    // Nothing is complete, so half of a pair will do.
    if (newestWeek === 0) return weekday === 0 ? DAY_OF_MONTH : DAY_OF_WEEK_IN_MONTH;
  } else if (monthDay >= yearDay && monthDay >= byWeek) {
    return DAY_OF_MONTH;
  } else if (yearDay > byWeek || (yearDay === byWeek && Math.max(monthWeek, ordinal) === 0)) {
    return DAY_OF_YEAR;
  }
  if (monthWeek === newestWeek) return WEEK_OF_MONTH;
  return ordinal === newestWeek ? DAY_OF_WEEK_IN_MONTH : WEEK_OF_YEAR;
}

function chooseHourFields(record: FieldRecord): FieldSet {
  if (isUnopposed(record, HOUR_OF_DAY, (1 << HOUR) | (1 << AM_PM))) return 1 << HOUR_OF_DAY;
  const byHalfDay = together(recency(record, HOUR), recency(record, AM_PM));
  const byWholeDay = recency(record, HOUR_OF_DAY);
  return byWholeDay > 0 && byWholeDay >= byHalfDay ? 1 << HOUR_OF_DAY : (1 << HOUR) | (1 << AM_PM);
}
