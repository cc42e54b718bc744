/** js-joda's amounts of time, with factories that check their arguments and the chronology. */
import * as joda from '@js-joda/core';
import type { Int64 } from '../../core/integers';
import { checkLong } from '../../lang/checks';
import type { CharSequence } from '../../lang/text-builder';
import { CalendarPeriod } from '../chrono/chrono-period';
import { DateTimeException } from '../exceptions';
import {
  type Amount,
  checkAmount,
  checkCharSequence,
  checkUnit,
  hasMethod,
} from '../temporal/arguments';
import { divideFloor } from '../temporal/exact';
import { SECOND_NANOS } from '../temporal/time-units';
import { a, checkedFactories } from './checked-factories';
import { withStatics } from './facade';

/** What a subclass inherits, so that it need not write js-joda's `units`. */
export declare abstract class PortedAmount extends joda.TemporalAmount {
  units(): joda.TemporalUnit[];
}

/** An amount of time. A class of your own may extend it or implement it. */
export type TemporalAmount = Amount;
export const TemporalAmount = joda.TemporalAmount as typeof PortedAmount;

/** js-joda reads an amount through `units`, which a class that only implements Java's interface lacks. */
function readable(value: Amount, method: string): joda.TemporalAmount {
  const amount = checkAmount(value, method, 'amount');
  if (hasMethod(amount, 'units')) return amount;
  return Object.assign(Object.create(joda.TemporalAmount.prototype) as joda.TemporalAmount, {
    units: () => amount.getUnits(),
    get: (unit: joda.TemporalUnit) => amount.get(unit),
  });
}

/** js-joda's years, months and days in ISO. */
export type Period = joda.Period;
export const Period = withStatics(joda.Period, {
  ...checkedFactories(joda.Period, {
    of: [{ years: a.int, months: a.int, days: a.int }],
    ofYears: [{ years: a.int }],
    ofMonths: [{ months: a.int }],
    ofWeeks: [{ weeks: a.int }],
    ofDays: [{ days: a.int }],
    between: [{ startDateInclusive: a.date, endDateExclusive: a.date }],
  }),
  /** Reads ISO 8601 text, such as `P1Y2M3D`. */
  parse: (text: CharSequence): joda.Period =>
    joda.Period.parse(checkCharSequence(text, 'Period.parse')),
  /** The years, months and days of an amount that belongs to no other chronology. */
  from(amount: Amount): joda.Period {
    if (amount instanceof CalendarPeriod)
      throw new DateTimeException(`Period requires ISO chronology: ${amount}`);
    return joda.Period.from(readable(amount, 'Period.from'));
  },
});

const PER_SECOND = new Map<joda.TemporalUnit, number>([
  [joda.ChronoUnit.NANOS, SECOND_NANOS],
  [joda.ChronoUnit.MICROS, 1_000_000],
  [joda.ChronoUnit.MILLIS, 1000],
]);

/** Splits off the seconds first, since js-joda would round a count past 2^53. */
function durationOf(amount: Int64, unit: joda.TemporalUnit): joda.Duration {
  const perSecond = PER_SECOND.get(unit);
  if (perSecond === undefined) return joda.Duration.of(Number(amount), unit);
  const [seconds, rest] = divideFloor(amount, perSecond);
  return joda.Duration.ofSeconds(Number(seconds), rest * (SECOND_NANOS / perSecond));
}

/** js-joda's seconds and nanoseconds. */
export type Duration = joda.Duration;
export const Duration = withStatics(joda.Duration, {
  ...checkedFactories(joda.Duration, {
    ofDays: [{ days: a.long }],
    ofHours: [{ hours: a.long }],
    ofMinutes: [{ minutes: a.long }],
    between: [{ startInclusive: a.temporal, endExclusive: a.temporal }],
  }),
  of: (amount: number | bigint, unit: joda.TemporalUnit): joda.Duration =>
    durationOf(checkLong(amount, 'Duration.of', 'amount'), checkUnit(unit, 'Duration.of', 'unit')),
  ofSeconds: (seconds: number | bigint, nanoAdjustment: number | bigint = 0): joda.Duration =>
    durationOf(
      checkLong(nanoAdjustment, 'Duration.ofSeconds', 'nanoAdjustment'),
      joda.ChronoUnit.NANOS,
    ).plusSeconds(Number(checkLong(seconds, 'Duration.ofSeconds', 'seconds'))),
  ofMillis: (millis: number | bigint): joda.Duration =>
    durationOf(checkLong(millis, 'Duration.ofMillis', 'millis'), joda.ChronoUnit.MILLIS),
  ofNanos: (nanos: number | bigint): joda.Duration =>
    durationOf(checkLong(nanos, 'Duration.ofNanos', 'nanos'), joda.ChronoUnit.NANOS),
  /** Reads ISO 8601 text, such as `PT1H30M`. */
  parse: (text: CharSequence): joda.Duration =>
    joda.Duration.parse(checkCharSequence(text, 'Duration.parse')),
  /** The sum of an amount's units, which must all be exact. */
  from: (amount: Amount): joda.Duration => joda.Duration.from(readable(amount, 'Duration.from')),
});
