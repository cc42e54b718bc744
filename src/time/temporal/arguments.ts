/**
 * Argument checks for java.time's types. Interfaces are recognised by their methods, so that plain
 * objects can implement them. A `null` is refused with the parameter's name, as java.time does.
 */
import * as joda from '@js-joda/core';
import { NullPointerException } from '../../core/exceptions';
import { argumentError } from '../../lang/checks';
import { TextBuilder } from '../../lang/text-builder';
import { Locale } from '../../util/locale';
import { repaired } from './repairs';
import { refuseSecondCopy } from './second-copy';

/** Java's `TemporalAmount`: js-joda's, without the `units` that a ported class lacks. */
export interface Amount {
  /** How many of one of its units it has. */
  get(unit: joda.TemporalUnit): number;
  /** Its units, longest first. */
  getUnits(): joda.TemporalUnit[];
  /** A value moved later by this amount. */
  addTo(temporal: joda.Temporal): joda.Temporal;
  /** A value moved earlier by this amount. */
  subtractFrom(temporal: joda.Temporal): joda.Temporal;
}

/** A query, or a function in place of Java's lambda or method reference. */
export type Query<R> = joda.TemporalQuery<R> | ((temporal: joda.TemporalAccessor) => R);

/** An adjuster, or a function in place of Java's lambda. */
export type Adjuster<T> = joda.TemporalAdjuster | ((temporal: T) => joda.Temporal);

/** `name` is the parameter; one that starts with `?` is left out of the message for `null`. */
export type Check<T> = (value: unknown, method: string, name?: string) => T;

export function checker<T>(
  expected: string,
  usualName: string,
  accepts: (value: unknown) => boolean,
): Check<T> {
  return (value, method, name = usualName) => {
    if (accepts(value)) return value as T;
    const anonymous = name.startsWith('?');
    if (value === null) throw new NullPointerException(anonymous ? null : name);
    refuseSecondCopy(value, method, name);
    throw argumentError(value, method, anonymous ? name.slice(1) : name, expected);
  };
}

export function hasMethod(value: unknown, name: string): boolean {
  return (
    typeof value === 'object' && typeof (value as Record<string, unknown>)?.[name] === 'function'
  );
}

function instanceChecker<T>(type: { prototype: T }, expected: string, name: string): Check<T> {
  return checker(expected, name, (value) => value instanceof (type as new () => T));
}

function interfaceChecker<T>(member: string, expected: string, usualName: string): Check<T> {
  const check = checker<T>(expected, usualName, (value) => hasMethod(value, member));
  return (value, method, name = usualName) => {
    refuseSecondCopy(value, method, name);
    return check(value, method, name);
  };
}

export const isUnit = (value: unknown): value is joda.TemporalUnit => hasMethod(value, 'between');

export const checkField = interfaceChecker<joda.TemporalField>(
  'getFrom',
  'a TemporalField',
  '?field',
);
export const checkUnit = interfaceChecker<joda.TemporalUnit>('between', 'a TemporalUnit', '?unit');
export const checkAmount = interfaceChecker<joda.TemporalAmount>(
  'subtractFrom',
  'a TemporalAmount',
  '?amount',
);
const checkAnyAccessor = interfaceChecker<joda.TemporalAccessor>(
  'getLong',
  'a TemporalAccessor',
  'temporal',
);
/** Use what it returns, and not the argument. */
export const checkAccessor: Check<joda.TemporalAccessor> = (value, method, name) =>
  repaired(checkAnyAccessor(value, method, name));
export const checkTemporal = interfaceChecker<joda.Temporal>('until', 'a Temporal', 'temporal');
export const checkChronoField = instanceChecker(joda.ChronoField, 'a ChronoField', '?field');
export const checkClock = instanceChecker(joda.Clock, 'a Clock', 'clock');
export const checkDuration = instanceChecker(joda.Duration, 'a Duration', 'duration');
export const checkPeriod = instanceChecker(joda.Period, 'a Period', 'period');
export const checkInstant = instanceChecker(joda.Instant, 'an Instant', 'instant');
export const checkLocalDate = instanceChecker(joda.LocalDate, 'a LocalDate', 'date');
export const checkLocalTime = instanceChecker(joda.LocalTime, 'a LocalTime', 'time');
export const checkLocalDateTime = instanceChecker(
  joda.LocalDateTime,
  'a LocalDateTime',
  'localDateTime',
);
export const checkOffset = instanceChecker(joda.ZoneOffset, 'a ZoneOffset', 'offset');
export const checkZoneId = instanceChecker(joda.ZoneId, 'a ZoneId', 'zone');
export const checkTextStyle = instanceChecker(joda.TextStyle, 'a TextStyle', 'textStyle');
export const checkResolverStyle = instanceChecker(
  joda.ResolverStyle,
  'a ResolverStyle',
  'resolverStyle',
);
export const checkDayOfWeek = instanceChecker(joda.DayOfWeek, 'a DayOfWeek', 'dayOfWeek');
export const checkLocaleArgument = instanceChecker(Locale, 'a Locale', 'locale');
export const checkText = checker<string>('a String', 'text', (value) => typeof value === 'string');

export const checkCharSequence: Check<string> = (value, method, name) =>
  checkText(value instanceof TextBuilder ? value.toString() : value, method, name);

export const checkQuery = checker<Query<unknown>>(
  'a TemporalQuery or a function',
  '?query',
  (value) => typeof value === 'function' || hasMethod(value, 'queryFrom'),
);

export const checkAdjuster = checker<Adjuster<joda.Temporal>>(
  'a TemporalAdjuster or a function',
  '?adjuster',
  (value) => typeof value === 'function' || hasMethod(value, 'adjustInto'),
);

export function runQuery<R>(query: Query<R>, temporal: joda.TemporalAccessor, method: string): R {
  checkQuery(query, method);
  return typeof query === 'function' ? query(temporal) : query.queryFrom(temporal);
}
