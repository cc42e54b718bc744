import * as joda from '@js-joda/core';
import { currentTimeMillis } from '../../lang/clock';
import { checkClock, checkZoneId } from '../temporal/arguments';
import { defaultZoneId } from './zone-ids';

/** js-joda's system clock reads the host's zone and `Date`; this one follows the library's. */
export class SystemClock extends joda.Clock {
  constructor(private readonly zoneId: joda.ZoneId) {
    super();
  }

  millis(): number {
    return currentTimeMillis();
  }

  instant(): joda.Instant {
    return joda.Instant.ofEpochMilli(this.millis());
  }

  zone(): joda.ZoneId {
    return this.zoneId;
  }

  withZone(zone: joda.ZoneId): joda.Clock {
    return new SystemClock(checkZoneId(zone, 'Clock.withZone', '?zone'));
  }

  equals(other: unknown): boolean {
    return other instanceof SystemClock && this.zoneId.equals(other.zoneId);
  }

  override hashCode(): number {
    return (this.zoneId.hashCode() + 1) | 0;
  }

  override toString(): string {
    return `SystemClock[${this.zoneId}]`;
  }
}

/** What a `now` method's one argument, if any, stands for. */
export function clockOf(zoneOrClock: unknown, method: string): joda.Clock {
  if (zoneOrClock === undefined) return new SystemClock(defaultZoneId());
  return zoneOrClock instanceof joda.ZoneId
    ? new SystemClock(zoneOrClock)
    : checkClock(zoneOrClock, method);
}

export function nowIn(zoneOrClock: unknown, method: string): joda.ZonedDateTime {
  const clock = clockOf(zoneOrClock, method);
  return joda.ZonedDateTime.ofInstant(clock.instant(), clock.zone());
}
