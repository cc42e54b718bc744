/** Lets js-joda's values and errors mix with this library's. Among themselves they behave as before. */
import * as joda from '@js-joda/core';
import {
  ArithmeticException,
  IllegalArgumentException,
  IllegalStateException,
  NullPointerException,
  type Throwable,
} from '../../core/exceptions';
import { ChronoDate } from '../chrono/chrono-date';
import { CalendarDateTime } from '../chrono/chrono-date-time';
import { CalendarZonedDateTime } from '../chrono/chrono-zoned-date-time';
import {
  compareDates,
  compareDateTimes,
  compareZoned,
  dateOrder,
  dateTimeOrder,
} from '../chrono/comparison';
import {
  DateTimeException,
  DateTimeParseException,
  UnsupportedTemporalTypeException,
} from '../exceptions';
import { addMissing, addOverload, includeInstances, inherits } from './facade';

/** Gives a method an overload for an argument that only this library can make, and that js-joda would refuse. */
function overload<T>(
  prototype: object,
  name: string,
  argumentType: object,
  handle: (value: T, other: T) => unknown,
): void {
  addOverload(prototype, name, ([other]) => other instanceof (argumentType as new () => T), handle);
}

function overloadComparisons<T>(
  prototype: object,
  argumentType: object,
  compare: (a: T, b: T) => number,
  order: (a: T, b: T, method: string) => number,
): void {
  overload(prototype, 'compareTo', argumentType, compare);
  overload<T>(prototype, 'isBefore', argumentType, (a, b) => order(a, b, 'isBefore') < 0);
  overload<T>(prototype, 'isAfter', argumentType, (a, b) => order(a, b, 'isAfter') > 0);
  overload<T>(prototype, 'isEqual', argumentType, (a, b) => order(a, b, 'isEqual') === 0);
}

/** js-joda's error keeps its class, name and text, and gains Java's ancestors and members. */
function adopt(
  jodaType: { prototype: Error },
  javaType: { prototype: Throwable; javaName: string },
): void {
  addMissing(jodaType, { javaName: javaType.javaName });
  addMissing(jodaType.prototype, {
    getMessage(): string {
      return this.message.replace(/ must not be null$/, '');
    },
  });
  if (Object.getPrototypeOf(jodaType.prototype) === Error.prototype)
    Object.setPrototypeOf(jodaType.prototype, javaType.prototype);
}

export function allowMixing(): void {
  overloadComparisons(joda.LocalDate.prototype, ChronoDate, compareDates, dateOrder);
  overloadComparisons(
    joda.LocalDateTime.prototype,
    CalendarDateTime,
    compareDateTimes,
    dateTimeOrder,
  );
  overload(joda.ZonedDateTime.prototype, 'compareTo', CalendarZonedDateTime, compareZoned);

  adopt(joda.ArithmeticException, ArithmeticException);
  adopt(joda.IllegalArgumentException, IllegalArgumentException);
  adopt(joda.IllegalStateException, IllegalStateException);
  adopt(joda.NullPointerException, NullPointerException);
  addMissing(joda.DateTimeParseException.prototype, {
    getParsedString(): string {
      return this.parsedString();
    },
    getErrorIndex(): number {
      return this.errorIndex();
    },
  });
  adopt(joda.DateTimeParseException, DateTimeParseException);
  adopt(joda.UnsupportedTemporalTypeException, UnsupportedTemporalTypeException);
  adopt(joda.DateTimeException, DateTimeException);
  // This one already has a parent in js-joda, and a class can have only one.
  includeInstances(UnsupportedTemporalTypeException, (value) =>
    inherits(joda.UnsupportedTemporalTypeException, value),
  );

  // And js-joda's classes catch this library's errors. Its own parse error stays outside its DateTimeException.
  for (const [jodaType, type] of [
    [joda.DateTimeException, DateTimeException],
    [joda.DateTimeParseException, DateTimeParseException],
    [joda.UnsupportedTemporalTypeException, UnsupportedTemporalTypeException],
  ]) {
    includeInstances(
      jodaType,
      (value) => inherits(type, value) && !inherits(joda.DateTimeParseException, value),
    );
  }
}
