/** java.time values in `String.format`, and its formatters in `MessageFormat`. */
import * as joda from '@js-joda/core';
import { javaTrim } from '../core/number/double-text';
import type { Format } from '../text/format';
import type { Moment, TemporalText } from '../text/temporal-text';
import type { Locale } from '../util/locale';
import { TimeZone } from '../util/time-zone';
import { DateTimeFormatter } from './format/date-time-formatter';
import { FormatStyle } from './format/format-style';
import { exactField } from './temporal/instants';
import { javaTypeOf } from './temporal/java-type';
import { repaired } from './temporal/repairs';
import { isDaylightAtSecond } from './zone/far-offsets';

export const temporalText: TemporalText = { momentOf, formatFor };

function momentOf(given: unknown): Moment | null {
  if (!(given instanceof joda.TemporalAccessor || given instanceof joda.ZoneOffset)) return null;
  const value = repaired(given as joda.TemporalAccessor);
  const get = (name: string): number | null => {
    const field = joda.ChronoField[name as 'YEAR'];
    if (!value.isSupported(field)) return null;
    const number = value.getLong(field);
    // The JVM reads it as an `int` in range, and a far Japanese year is past its own range.
    return name === 'YEAR_OF_ERA' && !value.range(field).isValidValue(number) ? null : number;
  };
  const epochSeconds = (): bigint | null => {
    const field = joda.ChronoField.INSTANT_SECONDS;
    return value.isSupported(field) ? BigInt(exactField(value, field)) : null;
  };
  const className = javaTypeOf(given);
  const isIso = !className.startsWith('java.time.chrono.');
  return {
    className,
    get,
    signedYear: () => get(isIso ? 'YEAR' : 'YEAR_OF_ERA'),
    epochSeconds,
    epochMillis: () => {
      const seconds = epochSeconds();
      return seconds === null
        ? null
        : BigInt.asIntN(64, seconds * 1000n + BigInt(get('MILLI_OF_SECOND') ?? 0));
    },
    zoneName: (locale) => zoneName(value, get('INSTANT_SECONDS'), locale),
  };
}

function zoneName(
  value: joda.TemporalAccessor,
  seconds: number | null,
  locale: Locale,
): string | null {
  const zone = value.query(joda.TemporalQueries.zone());
  if (!zone) return null;
  if (zone instanceof joda.ZoneOffset || seconds === null) return zone.id();
  const daylight = isDaylightAtSecond(zone, seconds);
  return TimeZone.getTimeZone(zone.id()).getDisplayName(daylight, TimeZone.SHORT, locale);
}

function formatFor(type: string, style: string, locale: Locale | null): Format {
  if (!type.startsWith('dtf_'))
    return DateTimeFormatter[type.toUpperCase() as 'ISO_DATE'].toFormat();
  const keyword = javaTrim(style).toUpperCase() || 'MEDIUM';
  const length = FormatStyle.values().find((known) => known.name() === keyword);
  // The JVM gives a pattern the default locale, and not the message's.
  const formatter =
    length === undefined
      ? DateTimeFormatter.ofPattern(style)
      : localized(type, length).withLocale(locale as Locale);
  return formatter.toFormat();
}

function localized(type: string, length: FormatStyle): DateTimeFormatter {
  if (type === 'dtf_date') return DateTimeFormatter.ofLocalizedDate(length);
  return type === 'dtf_time'
    ? DateTimeFormatter.ofLocalizedTime(length)
    : DateTimeFormatter.ofLocalizedDateTime(length);
}
