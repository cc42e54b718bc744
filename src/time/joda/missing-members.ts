/** Members of Java's ISO types that js-joda has under no name. */
import * as joda from '@js-joda/core';
import { hashLong } from '../../core/integers';
import { UnsupportedTemporalTypeException } from '../exceptions';
import { checkLocalDate, checkLocalTime, checkOffset, checkUnit } from '../temporal/arguments';
import { epochMillisOf } from '../temporal/instants';
import { DAY_NANOS, SECOND_NANOS, nanosIn } from '../temporal/time-units';
import { addMissing } from './facade';

function epochSecond(
  type: string,
  date: joda.LocalDate,
  time: joda.LocalTime,
  offset: joda.ZoneOffset,
): number {
  const method = `${type}.toEpochSecond`;
  return checkLocalDate(date, method)
    .atTime(checkLocalTime(time, method))
    .toEpochSecond(checkOffset(offset, method));
}

function truncated(duration: joda.Duration, unit: joda.TemporalUnit): joda.Duration {
  if (checkUnit(unit, 'Duration.truncatedTo', 'unit').duration().seconds() > 86_400) {
    throw new UnsupportedTemporalTypeException('Unit is too large to be used for truncation');
  }
  if (DAY_NANOS % nanosIn(unit) !== 0) {
    throw new UnsupportedTemporalTypeException(
      'Unit must divide into a standard day without remainder',
    );
  }
  const nanos = BigInt(duration.seconds()) * BigInt(SECOND_NANOS) + BigInt(duration.nano());
  return duration.minusNanos(Number(nanos % BigInt(nanosIn(unit))));
}

export function addMissingMembers(): void {
  addMissing(joda.LocalDate.prototype, {
    toEpochSecond(time: joda.LocalTime, offset: joda.ZoneOffset): number {
      return epochSecond('LocalDate', this, time, offset);
    },
  });
  addMissing(joda.LocalTime.prototype, {
    toEpochSecond(date: joda.LocalDate, offset: joda.ZoneOffset): number {
      return epochSecond('LocalTime', date, this, offset);
    },
  });
  addMissing(joda.OffsetTime.prototype, {
    toEpochSecond(date: joda.LocalDate): number {
      return epochSecond('OffsetTime', date, this.toLocalTime(), this.offset());
    },
  });
  addMissing(joda.Instant.prototype, {
    toEpochMilliBigInt(): bigint {
      return BigInt(epochMillisOf(this));
    },
  });
  addMissing(joda.Duration.prototype, {
    toSeconds(): number {
      return this.seconds();
    },
    isPositive(): boolean {
      return !this.isNegative() && !this.isZero();
    },
    truncatedTo(unit: joda.TemporalUnit): joda.Duration {
      return truncated(this, unit);
    },
    hashCode(): number {
      return (hashLong(this.seconds()) + Math.imul(51, this.nano())) | 0;
    },
  });
  addMissing(joda.Year.prototype, {
    hashCode(): number {
      return this.value();
    },
  });
  addMissing(joda.YearMonth.prototype, {
    hashCode(): number {
      return this.year() ^ (this.monthValue() << 27);
    },
  });
  addMissing(joda.MonthDay.prototype, {
    hashCode(): number {
      return (this.monthValue() << 6) + this.dayOfMonth();
    },
  });
}
