/** The clocks that tests and schedulers make from an instant or from another clock. */
import * as joda from '@js-joda/core';
import { ArithmeticException, IllegalArgumentException } from '../../core/exceptions';
import { floorMod, hashLong } from '../../core/integers';
import { currentProfile } from '../../profile/profile';
import { checkClock, checkDuration, checkInstant, checkZoneId } from '../temporal/arguments';
import { SECOND_NANOS, totalNanos } from '../temporal/time-units';

const MILLI_NANOS = 1_000_000n;

abstract class DerivedClock extends joda.Clock {
  /** What `toString` shows and `equals` compares. */
  protected abstract parts(): readonly { equals(other: unknown): boolean }[];
  protected abstract kind(): string;
  protected abstract inZone(zone: joda.ZoneId): joda.Clock;

  millis(): number {
    return this.instant().toEpochMilli();
  }

  withZone(zone: joda.ZoneId): joda.Clock {
    return checkZoneId(zone, 'Clock.withZone', '?zone').equals(this.zone())
      ? this
      : this.inZone(zone);
  }

  equals(other: unknown): boolean {
    if (!(other instanceof DerivedClock) || other.kind() !== this.kind()) return false;
    return this.parts().every((part, index) => part.equals(other.parts()[index]));
  }

  override toString(): string {
    return `${this.kind()}[${this.parts().join(',')}]`;
  }
}

class FixedClock extends DerivedClock {
  constructor(
    private readonly moment: joda.Instant,
    private readonly zoneId: joda.ZoneId,
  ) {
    super();
  }

  protected parts(): [joda.Instant, joda.ZoneId] {
    return [this.moment, this.zoneId];
  }

  protected kind(): string {
    return 'FixedClock';
  }

  protected inZone(zone: joda.ZoneId): joda.Clock {
    return new FixedClock(this.moment, zone);
  }

  instant(): joda.Instant {
    return this.moment;
  }

  zone(): joda.ZoneId {
    return this.zoneId;
  }

  override hashCode(): number {
    // js-joda hashes an instant in another way than Java, which hashes it as it does a duration.
    const sinceEpoch = joda.Duration.between(joda.Instant.EPOCH, this.moment);
    return sinceEpoch.hashCode() ^ this.zoneId.hashCode();
  }
}

abstract class AdjustedClock extends DerivedClock {
  constructor(
    protected readonly base: joda.Clock,
    protected readonly amount: joda.Duration,
  ) {
    super();
  }

  protected parts(): [joda.Clock, joda.Duration] {
    return [this.base, this.amount];
  }

  zone(): joda.ZoneId {
    return this.base.zone();
  }
}

class OffsetClock extends AdjustedClock {
  protected kind(): string {
    return 'OffsetClock';
  }

  protected inZone(zone: joda.ZoneId): joda.Clock {
    return new OffsetClock(this.base.withZone(zone), this.amount);
  }

  instant(): joda.Instant {
    return this.base.instant().plus(this.amount);
  }

  override millis(): number {
    return this.base.millis() + Number(totalNanos(this.amount) / MILLI_NANOS);
  }

  override hashCode(): number {
    return this.base.hashCode() ^ this.amount.hashCode();
  }
}

class TickClock extends AdjustedClock {
  protected kind(): string {
    return 'TickClock';
  }

  protected inZone(zone: joda.ZoneId): joda.Clock {
    return new TickClock(this.base.withZone(zone), this.amount);
  }

  instant(): joda.Instant {
    if (totalNanos(this.amount) % MILLI_NANOS === 0n) {
      return joda.Instant.ofEpochMilli(this.millis());
    }
    const instant = this.base.instant();
    return instant.minusNanos(instant.nano() % this.amount.nano());
  }

  override millis(): number {
    const millis = this.base.millis();
    const tick = Number(totalNanos(this.amount) / MILLI_NANOS);
    if (tick > 0) return millis - floorMod(millis, tick);
    if (!currentProfile().switches.fineTicksDivideByZero) return millis;
    throw new ArithmeticException('/ by zero');
  }

  override hashCode(): number {
    return this.base.hashCode() ^ hashLong(totalNanos(this.amount));
  }
}

export function fixedClock(fixedInstant: joda.Instant, zone: joda.ZoneId): joda.Clock {
  checkInstant(fixedInstant, 'Clock.fixed', 'fixedInstant');
  return new FixedClock(fixedInstant, checkZoneId(zone, 'Clock.fixed'));
}

export function offsetClock(baseClock: joda.Clock, offsetDuration: joda.Duration): joda.Clock {
  checkClock(baseClock, 'Clock.offset', 'baseClock');
  checkDuration(offsetDuration, 'Clock.offset', 'offsetDuration');
  return offsetDuration.isZero() ? baseClock : new OffsetClock(baseClock, offsetDuration);
}

export function tickClock(baseClock: joda.Clock, tickDuration: joda.Duration): joda.Clock {
  checkClock(baseClock, 'Clock.tick', 'baseClock');
  const nanos = totalNanos(checkDuration(tickDuration, 'Clock.tick', 'tickDuration'));
  if (nanos < 0n) throw new IllegalArgumentException('Tick duration must not be negative');
  if (nanos >= 2n ** 63n) throw new ArithmeticException('long overflow');
  if (nanos <= 1n) return baseClock;
  if (nanos % MILLI_NANOS !== 0n && BigInt(SECOND_NANOS) % nanos !== 0n) {
    throw new IllegalArgumentException('Invalid tick duration');
  }
  return new TickClock(baseClock, tickDuration);
}
