/** java.time.chrono's interfaces. js-joda's ISO values fit them, as Java's do. */
import type * as joda from '@js-joda/core';
import type { Amount } from '../temporal/arguments';
import type { Chronology } from './chronology';
import type { Era } from './era';

/** Anything that prints a value: this library's formatter, or js-joda's. */
export interface Formatter {
  format(temporal: joda.TemporalAccessor): string;
}

/** A date in any chronology. */
export interface ChronoLocalDate extends joda.ChronoLocalDate {
  getChronology(): Chronology;
  getEra(): Era;
  isLeapYear(): boolean;
  lengthOfMonth(): number;
  lengthOfYear(): number;
  with(adjuster: joda.TemporalAdjuster): ChronoLocalDate;
  with(field: joda.TemporalField, newValue: number): ChronoLocalDate;
  plus(amount: Amount): ChronoLocalDate;
  plus(amountToAdd: number, unit: joda.TemporalUnit): ChronoLocalDate;
  minus(amount: Amount): ChronoLocalDate;
  minus(amountToSubtract: number, unit: joda.TemporalUnit): ChronoLocalDate;
  until(endDateExclusive: ChronoLocalDate): ChronoPeriod;
  until(endExclusive: joda.Temporal, unit: joda.TemporalUnit): number;
  format(formatter: Formatter): string;
  atTime(time: joda.LocalTime): ChronoLocalDateTime<ChronoLocalDate>;
  toEpochDay(): number;
  compareTo(other: ChronoLocalDate): number;
  isAfter(other: ChronoLocalDate): boolean;
  isBefore(other: ChronoLocalDate): boolean;
  isEqual(other: ChronoLocalDate): boolean;
  equals(other: unknown): boolean;
  hashCode(): number;
}

/** A date in any chronology, with a time of day. */
export interface ChronoLocalDateTime<D extends ChronoLocalDate = ChronoLocalDate>
  extends joda.Temporal {
  getChronology(): Chronology;
  toLocalDate(): D;
  toLocalTime(): joda.LocalTime;
  with(adjuster: joda.TemporalAdjuster): ChronoLocalDateTime<D>;
  with(field: joda.TemporalField, newValue: number): ChronoLocalDateTime<D>;
  plus(amount: Amount): ChronoLocalDateTime<D>;
  plus(amountToAdd: number, unit: joda.TemporalUnit): ChronoLocalDateTime<D>;
  minus(amount: Amount): ChronoLocalDateTime<D>;
  minus(amountToSubtract: number, unit: joda.TemporalUnit): ChronoLocalDateTime<D>;
  adjustInto(temporal: joda.Temporal): joda.Temporal;
  format(formatter: Formatter): string;
  atZone(zone: joda.ZoneId): ChronoZonedDateTime<D>;
  toInstant(offset: joda.ZoneOffset): joda.Instant;
  toEpochSecond(offset: joda.ZoneOffset): number;
  compareTo(other: ChronoLocalDateTime): number;
  isAfter(other: ChronoLocalDateTime): boolean;
  isBefore(other: ChronoLocalDateTime): boolean;
  isEqual(other: ChronoLocalDateTime): boolean;
  equals(other: unknown): boolean;
  hashCode(): number;
}

/** A date in any chronology, with a time of day and a zone. */
export interface ChronoZonedDateTime<D extends ChronoLocalDate = ChronoLocalDate>
  extends joda.Temporal {
  getChronology(): Chronology;
  toLocalDate(): D;
  toLocalTime(): joda.LocalTime;
  toLocalDateTime(): ChronoLocalDateTime<D>;
  getOffset(): joda.ZoneOffset;
  getZone(): joda.ZoneId;
  withEarlierOffsetAtOverlap(): ChronoZonedDateTime<D>;
  withLaterOffsetAtOverlap(): ChronoZonedDateTime<D>;
  withZoneSameLocal(zone: joda.ZoneId): ChronoZonedDateTime<D>;
  withZoneSameInstant(zone: joda.ZoneId): ChronoZonedDateTime<D>;
  with(adjuster: joda.TemporalAdjuster): ChronoZonedDateTime<D>;
  with(field: joda.TemporalField, newValue: number): ChronoZonedDateTime<D>;
  plus(amount: Amount): ChronoZonedDateTime<D>;
  plus(amountToAdd: number, unit: joda.TemporalUnit): ChronoZonedDateTime<D>;
  minus(amount: Amount): ChronoZonedDateTime<D>;
  minus(amountToSubtract: number, unit: joda.TemporalUnit): ChronoZonedDateTime<D>;
  format(formatter: Formatter): string;
  toInstant(): joda.Instant;
  toEpochSecond(): number;
  compareTo(other: ChronoZonedDateTime): number;
  isAfter(other: ChronoZonedDateTime): boolean;
  isBefore(other: ChronoZonedDateTime): boolean;
  isEqual(other: ChronoZonedDateTime): boolean;
  equals(other: unknown): boolean;
  hashCode(): number;
}

/** Years, months and days in any chronology. */
export interface ChronoPeriod extends joda.TemporalAmount {
  getUnits(): joda.TemporalUnit[];
  getChronology(): Chronology;
  isZero(): boolean;
  isNegative(): boolean;
  plus(amountToAdd: Amount): ChronoPeriod;
  minus(amountToSubtract: Amount): ChronoPeriod;
  multipliedBy(scalar: number): ChronoPeriod;
  negated(): ChronoPeriod;
  normalized(): ChronoPeriod;
  equals(other: unknown): boolean;
  hashCode(): number;
}
