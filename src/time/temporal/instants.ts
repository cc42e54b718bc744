/** Conversions into js-joda's ISO values, which end near year ±1,000,000 where Java's go on. */
import {
  ChronoField,
  Instant,
  LocalDate,
  type TemporalAccessor,
  type TemporalField,
  Year,
} from '@js-joda/core';
import { type Int64, toInt64 } from '../../core/integers';
import type { YearMonthDay } from '../chrono/date-system';
import { DateTimeException } from '../exceptions';
import { divideFloor } from './exact';
import { beyondJoda } from './java-type';
import { INSTANT_RANGE } from './fields';

export function checkEpochSecond(epochSecond: Int64): Int64 {
  if (INSTANT_RANGE.isValidValue(epochSecond as number)) return epochSecond;
  throw new DateTimeException('Instant exceeds minimum or maximum instant');
}

export function instantAt(epochSecond: Int64, nanos: number): Instant {
  checkEpochSecond(epochSecond);
  if (epochSecond < Instant.MIN.epochSecond() || epochSecond > Instant.MAX.epochSecond()) {
    throw beyondJoda(`Epoch second ${epochSecond}`);
  }
  return Instant.ofEpochSecond(Number(epochSecond), nanos);
}

export function instantOfMillis(millis: Int64): Instant {
  const [second, milliOfSecond] = divideFloor(millis, 1000);
  return instantAt(second, milliOfSecond * 1_000_000);
}

export function epochMillisOf(instant: Instant): Int64 {
  return toInt64(
    BigInt(instant.epochSecond()) * 1000n + BigInt(Math.floor(instant.nano() / 1_000_000)),
  );
}

export function jodaYear(year: number): number {
  if (Math.abs(year) > Year.MAX_VALUE) throw beyondJoda(`Year ${year}`);
  return year;
}

export function localDateOf({ year, month, day }: YearMonthDay): LocalDate {
  return LocalDate.of(jodaYear(year), month, day);
}

/** `getLong`, exact for the values of this library that can pass 2^53. */
export function exactField(temporal: TemporalAccessor, field: TemporalField): Int64 {
  const exact = temporal as { getLongBigInt?(field: TemporalField): bigint };
  return field === ChronoField.INSTANT_SECONDS && exact.getLongBigInt !== undefined
    ? toInt64(exact.getLongBigInt(field))
    : temporal.getLong(field) + 0;
}
