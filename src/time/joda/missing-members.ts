/** Members of Java's ISO types that js-joda has under no name. */
import * as joda from '@js-joda/core';
import { ArithmeticException } from '../../core/exceptions';
import { hashLong } from '../../core/integers';
import { identityHashCode } from '../../lang/objects';
import { UnsupportedTemporalTypeException } from '../exceptions';
import {
  checkInstant,
  checkLocalDate,
  checkLocalTime,
  checkOffset,
  checkUnit,
} from '../temporal/arguments';
import { exactLong } from '../temporal/exact';
import { epochMillisOf } from '../temporal/instants';
import { DAY_NANOS, nanosIn, totalNanos } from '../temporal/time-units';
import { datesUntil } from './dates-until';
import { addMissing, addOverload } from './facade';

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
  return duration.minusNanos(Number(totalNanos(duration) % BigInt(nanosIn(unit))));
}

function quotient(dividend: joda.Duration, divisor: joda.Duration): number {
  if (divisor.isZero()) {
    throw new ArithmeticException(dividend.isZero() ? 'Division undefined' : 'Division by zero');
  }
  const times = totalNanos(dividend) / totalNanos(divisor);
  if (BigInt.asIntN(64, times) !== times) throw new ArithmeticException('Overflow');
  return Number(times);
}

/** js-joda has these names, and refuses these arguments. */
function addMissingOverloads(): void {
  addOverload(
    joda.Duration.prototype,
    'dividedBy',
    ([divisor]) => divisor instanceof joda.Duration,
    quotient,
  );
  addOverload(
    joda.Instant.prototype,
    'until',
    (args) => args.length === 1,
    (start: joda.Instant, end: joda.Instant) =>
      joda.Duration.between(start, checkInstant(end, 'Instant.until', 'endExclusive')),
  );
}

export function addMissingMembers(): void {
  addMissingOverloads();
  for (const { prototype } of [
    joda.Clock,
    joda.Month,
    joda.DayOfWeek,
    joda.ChronoField,
    joda.ChronoUnit,
    joda.TextStyle,
    joda.ResolverStyle,
    joda.SignStyle,
  ]) {
    addMissing(prototype as object, {
      hashCode(): number {
        return identityHashCode(this);
      },
    });
  }
  addMissing(joda.LocalDate.prototype, {
    datesUntil(endExclusive: joda.LocalDate, step = joda.Period.ofDays(1)): joda.LocalDate[] {
      return datesUntil(this, endExclusive, step);
    },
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
    toNanosBigInt(): bigint {
      return BigInt(exactLong(totalNanos(this)));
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
