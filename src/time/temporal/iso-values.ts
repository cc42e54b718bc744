/** js-joda's values out of any other, by Java's rules and with its messages. */
import * as joda from '@js-joda/core';
import { ChronoField } from '@js-joda/core';
import { isoSystem } from '../chrono/date-system';
import { chronologyOrIso, isIso } from '../chrono/registry';
import { exactField, instantAt, localDateOf } from './instants';
import { obtain, unobtainable } from './java-type';
import { epochDayFrom, timeFrom, zoneFrom } from './queries';

type Accessor = joda.TemporalAccessor;

function reading<T>(type: string, temporal: Accessor, read: () => T): T {
  return obtain(read, (cause) => unobtainable(type, temporal, cause));
}

export function localDateFrom(temporal: Accessor): joda.LocalDate {
  if (temporal instanceof joda.LocalDate) return temporal;
  return localDateOf(isoSystem.ofEpochDay(epochDayFrom(temporal)));
}

export function localDateTimeFrom(temporal: Accessor): joda.LocalDateTime {
  return reading('LocalDateTime', temporal, () =>
    localDateFrom(temporal).atTime(timeFrom(temporal)),
  );
}

function readInstant(temporal: Accessor): joda.Instant {
  return instantAt(
    exactField(temporal, ChronoField.INSTANT_SECONDS),
    temporal.get(ChronoField.NANO_OF_SECOND),
  );
}

export function instantFrom(temporal: Accessor): joda.Instant {
  return reading('Instant', temporal, () => readInstant(temporal));
}

export function offsetFrom(temporal: Accessor): joda.ZoneOffset {
  const offset = temporal.query(joda.TemporalQueries.offset());
  if (offset === null || offset === undefined) throw unobtainable('ZoneOffset', temporal);
  return offset;
}

export function zonedDateTimeFrom(temporal: Accessor): joda.ZonedDateTime {
  if (temporal instanceof joda.ZonedDateTime) return temporal;
  return reading('ZonedDateTime', temporal, () => {
    const zone = zoneFrom(temporal);
    if (temporal.isSupported(ChronoField.INSTANT_SECONDS))
      return readInstant(temporal).atZone(zone);
    return localDateFrom(temporal).atTime(timeFrom(temporal)).atZone(zone);
  });
}

export function offsetDateTimeFrom(temporal: Accessor): joda.OffsetDateTime {
  return reading('OffsetDateTime', temporal, () => {
    const offset = offsetFrom(temporal);
    const isLocal =
      temporal.isSupported(ChronoField.EPOCH_DAY) && temporal.isSupported(ChronoField.NANO_OF_DAY);
    return (isLocal ? localDateTimeFrom(temporal) : instantFrom(temporal)).atOffset(offset);
  });
}

export function offsetTimeFrom(temporal: Accessor): joda.OffsetTime {
  return reading('OffsetTime', temporal, () => timeFrom(temporal).atOffset(offsetFrom(temporal)));
}

/** For the types that are a part of an ISO date. js-joda's would read another chronology's year as it is. */
export function partFrom<T>(type: string, temporal: Accessor, read: (iso: Accessor) => T): T {
  let source = temporal;
  return obtain(
    () => {
      if (!isIso(chronologyOrIso(temporal))) source = localDateFrom(temporal);
      return read(source);
    },
    (cause) => unobtainable(type, source, cause),
  );
}
