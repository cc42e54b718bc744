import * as joda from '@js-joda/core';
import type { Chronology } from '../chrono/chronology';
import { chronologyOf } from '../chrono/registry';
import { type Query, runQuery } from './arguments';
import { unobtainable } from './java-type';
import { localDateOf } from './instants';
import { isoSystem } from '../chrono/date-system';

/** A query that js-joda's values accept too. */
export function namedQuery<R>(
  name: string,
  queryFrom: (temporal: joda.TemporalAccessor) => R,
): joda.TemporalQuery<R> {
  const query = Object.create(joda.TemporalQuery.prototype) as joda.TemporalQuery<R>;
  return Object.assign(query, { queryFrom, toString: (): string => name });
}

export const CHRONOLOGY_QUERY: joda.TemporalQuery<Chronology | null> = namedQuery(
  'Chronology',
  chronologyOf,
);

/** What a value says about itself. A fact that it does not give is `null`. */
export interface Facts {
  readonly chronology?: Chronology | null;
  readonly precision?: joda.TemporalUnit;
  readonly zoneId?: joda.ZoneId | null;
}

/** Answers the three queries that only the value itself can, and runs any other. */
export function answer<R>(
  temporal: joda.TemporalAccessor,
  query: Query<R>,
  facts: Facts,
): R | null {
  const asked: unknown = query;
  if (asked === joda.TemporalQueries.chronology()) return (facts.chronology ?? null) as R | null;
  if (asked === joda.TemporalQueries.precision()) return (facts.precision ?? null) as R | null;
  if (asked === joda.TemporalQueries.zoneId()) return (facts.zoneId ?? null) as R | null;
  if (
    asked === joda.TemporalQueries.localDate() &&
    temporal.isSupported(joda.ChronoField.EPOCH_DAY)
  ) {
    return localDateOf(isoSystem.ofEpochDay(epochDayFrom(temporal))) as R;
  }
  return runQuery(query, temporal, 'TemporalAccessor.query');
}

/** True on a parse result whose fields were not resolved into a date, though one may be a day number. */
export const NO_DATE: unique symbol = Symbol('no date');

/** The day that `LocalDate.from` would find, without its limit on the year. */
export function epochDayFrom(temporal: joda.TemporalAccessor): number {
  if (
    temporal.isSupported(joda.ChronoField.EPOCH_DAY) &&
    !(NO_DATE in temporal && temporal[NO_DATE])
  )
    return temporal.getLong(joda.ChronoField.EPOCH_DAY);
  throw unobtainable('LocalDate', temporal);
}

export function timeFrom(temporal: joda.TemporalAccessor): joda.LocalTime {
  const time = temporal.query(joda.TemporalQueries.localTime());
  if (time === null || time === undefined) throw unobtainable('LocalTime', temporal);
  return time;
}

export function zoneFrom(temporal: joda.TemporalAccessor): joda.ZoneId {
  const zone = temporal.query(joda.TemporalQueries.zone());
  if (zone === null || zone === undefined) throw unobtainable('ZoneId', temporal);
  return zone;
}
