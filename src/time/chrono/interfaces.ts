/** java.time.chrono's interfaces as values: their static members, and `instanceof`. */
import * as joda from '@js-joda/core';
import { DateTimeException } from '../exceptions';
import { checkAccessor } from '../temporal/arguments';
import { javaTypeOf } from '../temporal/java-type';
import { CalendarPeriod } from './chrono-period';
import type { Chronology } from './chronology';
import {
  checkChronoDate,
  checkChronoDateTime,
  checkChronoZoned,
  dateOrder,
  dateTimeOrder,
  zonedOrder,
} from './comparison';
import { chronologyOf } from './registry';
import type * as types from './types';

/** Works with `Array.prototype.sort`, and has Java's `compare`. */
export interface Comparator<T> {
  (a: T, b: T): number;
  compare(a: T, b: T): number;
}

export function comparatorOf<T>(order: (a: T, b: T, method: string) => number): Comparator<T> {
  const compare = (a: T, b: T): number => order(a, b, 'Comparator.compare');
  return Object.assign(compare, { compare });
}

/** The static side of a date or date-time interface. */
export interface TemporalInterface<T> {
  /** The value as this type, in its own chronology. */
  from(temporal: joda.TemporalAccessor): T;
  /** Orders by position on the time-line, whatever the chronologies. */
  timeLineOrder(): Comparator<T>;
  [Symbol.hasInstance](value: unknown): value is T;
}

function temporalInterface<T>(
  name: 'ChronoLocalDate' | 'ChronoLocalDateTime' | 'ChronoZonedDateTime',
  order: (a: T, b: T, method: string) => number,
  check: (value: unknown, method: string) => T,
  convert: (chronology: Chronology, temporal: joda.TemporalAccessor) => T,
): TemporalInterface<T> {
  const isInstance = (value: unknown): value is T => value instanceof joda[name];
  const comparator = comparatorOf<T>((a, b, method) => order(check(a, method), b, method));
  return Object.freeze({
    from(temporal: joda.TemporalAccessor): T {
      if (isInstance(temporal)) return temporal;
      const chronology = chronologyOf(checkAccessor(temporal, `${name}.from`));
      if (chronology !== null) return convert(chronology, temporal);
      throw new DateTimeException(
        `Unable to obtain ${name} from TemporalAccessor: class ${javaTypeOf(temporal)}`,
      );
    },
    timeLineOrder: () => comparator,
    [Symbol.hasInstance]: isInstance,
  });
}

/** A date in any chronology, `LocalDate` included. */
export type ChronoLocalDate = types.ChronoLocalDate;
export const ChronoLocalDate: TemporalInterface<ChronoLocalDate> = temporalInterface(
  'ChronoLocalDate',
  dateOrder,
  checkChronoDate,
  (chronology, temporal) => chronology.date(temporal),
);

/** A date in any chronology with a time of day, `LocalDateTime` included. */
export type ChronoLocalDateTime<D extends ChronoLocalDate = ChronoLocalDate> =
  types.ChronoLocalDateTime<D>;
export const ChronoLocalDateTime: TemporalInterface<ChronoLocalDateTime> = temporalInterface(
  'ChronoLocalDateTime',
  dateTimeOrder,
  checkChronoDateTime,
  (chronology, temporal) => chronology.localDateTime(temporal),
);

/** A date in any chronology with a time of day and a zone, `ZonedDateTime` included. */
export type ChronoZonedDateTime<D extends ChronoLocalDate = ChronoLocalDate> =
  types.ChronoZonedDateTime<D>;
export const ChronoZonedDateTime: TemporalInterface<ChronoZonedDateTime> = temporalInterface(
  'ChronoZonedDateTime',
  zonedOrder,
  checkChronoZoned,
  (chronology, temporal) => chronology.zonedDateTime(temporal),
);

/** Years, months and days in any chronology, `Period` included. */
export type ChronoPeriod = types.ChronoPeriod;
export const ChronoPeriod: {
  /** The period from one date to another, in the first one's chronology. */
  between(startDateInclusive: ChronoLocalDate, endDateExclusive: ChronoLocalDate): ChronoPeriod;
  [Symbol.hasInstance](value: unknown): value is ChronoPeriod;
} = Object.freeze({
  between: (start: ChronoLocalDate, end: ChronoLocalDate): ChronoPeriod =>
    checkChronoDate(start, 'ChronoPeriod.between', 'startDateInclusive').until(
      checkChronoDate(end, 'ChronoPeriod.between', 'endDateExclusive'),
    ),
  [Symbol.hasInstance]: (value: unknown): value is ChronoPeriod =>
    value instanceof CalendarPeriod || value instanceof joda.Period,
});
