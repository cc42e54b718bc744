import type { TemporalField } from '@js-joda/core';
import type { Int64 } from '../../core/integers';
import { checkLong } from '../../lang/checks';
import { DateTimeException } from '../exceptions';

/** Parsed fields and their values. Resolving takes out the ones that it uses. */
export type FieldValues = Map<TemporalField, number | bigint>;

export function peek(values: FieldValues, field: TemporalField): Int64 | undefined {
  const value = values.get(field);
  return value === undefined ? undefined : checkLong(value, 'resolveDate', `the value of ${field}`);
}

/** The field must be there. */
export function take(values: FieldValues, field: TemporalField): Int64 {
  const value = peek(values, field) as Int64;
  values.delete(field);
  return value;
}

export function hasAll(values: FieldValues, ...fields: TemporalField[]): boolean {
  return fields.every((field) => values.has(field));
}

/** Records a value worked out from others, which must agree with any that was given. */
export function deduce(values: FieldValues, field: TemporalField, value: Int64): void {
  const given = peek(values, field);
  if (given !== undefined && given !== value) {
    throw new DateTimeException(`Conflict found: ${field} ${given} differs from ${field} ${value}`);
  }
  values.set(field, value);
}
