/** Ordering across chronologies, for js-joda's ISO values and this library's alike. */
import * as joda from '@js-joda/core';
import { ClassCastException } from '../../core/exceptions';
import { type Int64, compareLong, toInt64 } from '../../core/integers';
import { type Check, checker, hasMethod } from '../temporal/arguments';
import type { Chronology } from './chronology';
import type { ChronoLocalDate, ChronoLocalDateTime, ChronoZonedDateTime, Formatter } from './types';

export const checkChronoDate: Check<ChronoLocalDate> = checker(
  'a ChronoLocalDate',
  '?other',
  (value) => value instanceof joda.ChronoLocalDate,
);
export const checkChronoDateTime: Check<ChronoLocalDateTime> = checker(
  'a ChronoLocalDateTime',
  '?other',
  (value) => value instanceof joda.ChronoLocalDateTime,
);
export const checkChronoZoned: Check<ChronoZonedDateTime> = checker(
  'a ChronoZonedDateTime',
  '?other',
  (value) => value instanceof joda.ChronoZonedDateTime,
);
export const checkFormatter: Check<Formatter> = checker(
  'a DateTimeFormatter',
  'formatter',
  (value) => hasMethod(value, 'parseUnresolved'),
);

/** `String.compareTo`, whose magnitude shows through. */
export function compareText(a: string, b: string): number {
  for (let i = 0; i < a.length && i < b.length; i++) {
    if (a[i] !== b[i]) return a.charCodeAt(i) - b.charCodeAt(i);
  }
  return a.length - b.length;
}

export function epochSecondOf(
  epochDay: number,
  secondOfDay: number,
  offset: joda.ZoneOffset,
): Int64 {
  return toInt64(BigInt(epochDay) * 86_400n + BigInt(secondOfDay - offset.totalSeconds()));
}

export function zonedEpochSecond(zoned: ChronoZonedDateTime): Int64 {
  const secondOfDay = zoned.toLocalTime().toSecondOfDay();
  return epochSecondOf(zoned.toLocalDate().toEpochDay(), secondOfDay, zoned.getOffset());
}

export function dateOrder(a: ChronoLocalDate, b: ChronoLocalDate, method: string): number {
  return compareLong(a.toEpochDay(), checkChronoDate(b, method).toEpochDay());
}

export function dateTimeOrder(
  a: ChronoLocalDateTime,
  b: ChronoLocalDateTime,
  method: string,
): number {
  return (
    dateOrder(a.toLocalDate(), checkChronoDateTime(b, method).toLocalDate(), method) ||
    compareLong(a.toLocalTime().toNanoOfDay(), b.toLocalTime().toNanoOfDay())
  );
}

export function zonedOrder(a: ChronoZonedDateTime, b: ChronoZonedDateTime, method: string): number {
  return (
    compareLong(zonedEpochSecond(a), zonedEpochSecond(checkChronoZoned(b, method))) ||
    compareLong(a.toLocalTime().nano(), b.toLocalTime().nano())
  );
}

export function compareDates(a: ChronoLocalDate, b: ChronoLocalDate): number {
  return (
    dateOrder(a, b, 'ChronoLocalDate.compareTo') || a.getChronology().compareTo(b.getChronology())
  );
}

/** The chronology breaks a tie between the dates before the times are looked at. */
export function compareDateTimes(a: ChronoLocalDateTime, b: ChronoLocalDateTime): number {
  checkChronoDateTime(b, 'ChronoLocalDateTime.compareTo');
  return (
    a.toLocalDate().compareTo(b.toLocalDate()) ||
    compareLong(a.toLocalTime().toNanoOfDay(), b.toLocalTime().toNanoOfDay())
  );
}

export function compareZoned(a: ChronoZonedDateTime, b: ChronoZonedDateTime): number {
  checkChronoZoned(b, 'ChronoZonedDateTime.compareTo');
  return (
    compareLong(zonedEpochSecond(a), zonedEpochSecond(b)) ||
    a.toLocalTime().nano() - b.toLocalTime().nano() ||
    compareDateTimes(a.toLocalDateTime(), b.toLocalDateTime()) ||
    compareText(a.getZone().id(), b.getZone().id())
  );
}

/** What an adjuster, field, unit or amount returns must be in the chronology that it was given. */
export function checkSameChronology(expected: Chronology, actual: Chronology, label: string): void {
  if (expected.equals(actual)) return;
  throw new ClassCastException(
    `Chronology mismatch, ${label}: ${expected.getId()}, actual: ${actual.getId()}`,
  );
}
