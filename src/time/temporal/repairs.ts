import {
  ChronoField,
  OffsetDateTime,
  OffsetTime,
  type TemporalAccessor,
  type TemporalField,
  ZoneOffset,
} from '@js-joda/core';
import { unsupportedField } from './fields';

const { INSTANT_SECONDS, OFFSET_SECONDS } = ChronoField;

/**
 * A js-joda value that answers as Java's does. Its offset types deny having an offset or an
 * instant, and `ZoneOffset` refuses other fields with the wrong exception.
 */
export function repaired(temporal: TemporalAccessor): TemporalAccessor {
  const hasInstant = temporal instanceof OffsetDateTime;
  if (!hasInstant && !(temporal instanceof OffsetTime) && !(temporal instanceof ZoneOffset))
    return temporal;
  const isSupported = (field: TemporalField): boolean =>
    field === OFFSET_SECONDS ||
    (field === INSTANT_SECONDS ? hasInstant : temporal.isSupported(field));
  const getLong = (field: TemporalField): number => {
    if (field instanceof ChronoField && !isSupported(field)) throw unsupportedField(field);
    return temporal.getLong(field);
  };
  return Object.assign(Object.create(temporal) as TemporalAccessor, {
    isSupported,
    getLong,
    query: temporal.query.bind(temporal),
  });
}
