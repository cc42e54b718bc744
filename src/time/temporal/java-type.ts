/** Java's class names, which its messages quote. */
import * as joda from '@js-joda/core';
import { ClassCastException, NullPointerException } from '../../core/exceptions';
import { DateTimeException } from '../exceptions';

const ISO_TYPES = [
  'LocalDate',
  'LocalTime',
  'LocalDateTime',
  'ZonedDateTime',
  'OffsetDateTime',
  'OffsetTime',
  'Instant',
  'Year',
  'YearMonth',
  'MonthDay',
  'Month',
  'DayOfWeek',
  'ZoneOffset',
  'Period',
  'Duration',
] as const;

export function javaTypeOf(value: object): string {
  const isoType = ISO_TYPES.find((name) => value instanceof joda[name]);
  if (isoType !== undefined) return `java.time.${isoType}`;
  const type = value.constructor as { javaName?: string; name: string } | undefined;
  return type?.javaName ?? type?.name ?? 'Object';
}

export function unobtainable(type: string, temporal: object, cause?: unknown): DateTimeException {
  return new DateTimeException(
    `Unable to obtain ${type} from TemporalAccessor: ${temporal} of type ${javaTypeOf(temporal)}`,
    cause,
  );
}

/** The form that java.time.chrono uses, which names only the class. */
export function unobtainableFromClass(
  type: string,
  temporal: object,
  cause?: unknown,
): DateTimeException {
  return new DateTimeException(
    `Unable to obtain ${type} from TemporalAccessor: class ${javaTypeOf(temporal)}`,
    cause,
  );
}

const BEYOND_JODA = 'is outside the years that js-joda supports (±999,999)';

/** The JVM would have gone on, so this error is never replaced with one of the JVM's. */
export function beyondJoda(what: string): DateTimeException {
  return new DateTimeException(`${what} ${BEYOND_JODA}`);
}

export function isBeyondJoda(error: unknown): boolean {
  return error instanceof DateTimeException && error.message.endsWith(BEYOND_JODA);
}

/** Runs `read`, and replaces a `DateTimeException` with one that has it as its cause. */
export function obtain<T>(read: () => T, failure: (cause: DateTimeException) => Error): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof DateTimeException && !isBeyondJoda(error) ? failure(error) : error;
  }
}

/** The JVM's own failure when an adjuster or a query hands back the wrong type. */
export function castError(value: unknown, javaName: string): Error {
  if (value === null || value === undefined) return new NullPointerException();
  return classCastError(javaTypeOf(value), javaName);
}

export function classCastError(actual: string, javaName: string): ClassCastException {
  return new ClassCastException(
    `class ${actual} cannot be cast to class ${javaName} (${actual} and ${javaName} are in module java.base of loader 'bootstrap')`,
  );
}
