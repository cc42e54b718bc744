/** js-joda's methods take every value for an ISO one. These overloads treat the others as Java does. */
import * as joda from '@js-joda/core';
import { ChronoDate } from '../chrono/chrono-date';
import { CalendarDateTime } from '../chrono/chrono-date-time';
import { CalendarPeriod, checkPeriodApplies } from '../chrono/chrono-period';
import { CalendarZonedDateTime } from '../chrono/chrono-zoned-date-time';
import { chronologies, chronologyOf, isIso } from '../chrono/registry';
import { DateTimeException } from '../exceptions';
import { type Amount, hasMethod } from '../temporal/arguments';
import { Period } from './amount-classes';
import { addOverload } from './facade';
import * as iso from './iso-classes';

function startsWithOther([value]: readonly unknown[]): boolean {
  const isOwn =
    value instanceof ChronoDate ||
    value instanceof CalendarDateTime ||
    value instanceof CalendarZonedDateTime;
  return isOwn && !isIso(chronologyOf(value));
}

function convertEnds(): void {
  for (const type of [
    iso.Year,
    iso.YearMonth,
    iso.LocalTime,
    iso.LocalDateTime,
    iso.OffsetTime,
    iso.OffsetDateTime,
    iso.ZonedDateTime,
    iso.Instant,
  ]) {
    addOverload(
      type.prototype,
      'until',
      (args) => args.length === 2 && startsWithOther(args),
      (start: joda.Temporal, end: joda.Temporal, unit) =>
        start.until(type.from(end), unit as joda.TemporalUnit),
    );
  }
}

function guardAdjusters(): void {
  for (const { prototype } of [joda.Year, joda.YearMonth, joda.MonthDay, joda.Month]) {
    addOverload(prototype, 'adjustInto', startsWithOther, () => {
      throw new DateTimeException('Adjustment only supported on ISO date-time');
    });
  }
  // js-joda's fails whatever the chronology.
  addOverload(
    joda.LocalTime.prototype,
    'adjustInto',
    ([temporal]) => hasMethod(temporal, 'with'),
    (time: joda.LocalTime, temporal: joda.Temporal) =>
      temporal.with(joda.ChronoField.NANO_OF_DAY, time.toNanoOfDay()),
  );
}

function guardPeriods(): void {
  const { prototype } = joda.Period;
  for (const name of ['addTo', 'subtractFrom']) {
    addOverload(prototype, name, startsWithOther, (_: joda.Period, temporal: joda.Temporal) =>
      checkPeriodApplies(chronologies.get().iso, temporal),
    );
  }
  for (const name of ['plus', 'minus'] as const) {
    addOverload(
      prototype,
      name,
      ([amount]) =>
        amount instanceof CalendarPeriod ||
        (hasMethod(amount, 'getUnits') && !hasMethod(amount, 'units')),
      (period: joda.Period, amount: Amount) => period[name](Period.from(amount)),
    );
  }
}

export function respectChronologies(): void {
  convertEnds();
  guardAdjusters();
  guardPeriods();
}
