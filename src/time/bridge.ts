/** What the legacy classes use of java.time. */
import * as joda from '@js-joda/core';
import type { TimeBridge } from '../lang/time-bridge';
import { IsoChronology } from './chrono/iso';
import { Instant, LocalTime } from './joda/iso-classes';
import {
  type Check,
  checkInstant,
  checkLocalDate,
  checkLocalDateTime,
  checkLocalTime,
  checkZoneId,
  checker,
} from './temporal/arguments';
import { epochMillisOf, instantOfMillis } from './temporal/instants';
import { namedZone, zoneIdOfLegacy } from './zone/zone-ids';

/** The legacy classes call a method on a `null` argument rather than check it. */
function unnamed<T>(check: Check<T>, name: string): (value: unknown, method: string) => T {
  return (value, method) => check(value, method, `?${name}`);
}

export const bridge: TimeBridge = {
  instantOfMillis,
  instantOfSeconds: (epochSecond, nanos) => Instant.ofEpochSecond(epochSecond, nanos),
  zonedDateTime: (millis, zone) => instantOfMillis(millis).atZone(zone),
  zoneId: zoneIdOfLegacy,
  localDate: (year, month, day) => IsoChronology.INSTANCE.date(year, month, day),
  localTime: (hour, minute, second, nanos) => LocalTime.of(hour, minute, second, nanos),
  epochMillis: (moment) =>
    epochMillisOf(moment instanceof joda.Instant ? moment : moment.toInstant()),
  chronoUnit: (name) => joda.ChronoUnit.valueOf(name),
  checkChronoUnit: checker(
    'a ChronoUnit',
    'chronoUnit',
    (value) => value instanceof joda.ChronoUnit,
  ),
  checkDuration: checker('a Duration', '?duration', (value) => value instanceof joda.Duration),
  checkInstant: unnamed(checkInstant, 'instant'),
  checkZonedDateTime: checker(
    'a ZonedDateTime',
    '?zdt',
    (value) => value instanceof joda.ZonedDateTime,
  ),
  checkZoneId: (value, method) => namedZone(checkZoneId(value, method, '?zoneId')),
  checkLocalDate: unnamed(checkLocalDate, 'date'),
  checkLocalTime: unnamed(checkLocalTime, 'time'),
  checkLocalDateTime: unnamed(checkLocalDateTime, 'dateTime'),
};
