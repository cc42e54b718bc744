import * as joda from '@js-joda/core';
import { chronologyOrIso, isIso } from '../chrono/registry';
import { DateTimeException } from '../exceptions';
import { checkAdjuster } from './arguments';

const ISO_ONLY = [joda.Year, joda.YearMonth, joda.MonthDay, joda.Month];

/** js-joda's adjusters expect ISO values, so the ones that would go wrong on others are done here. */
export function runAdjuster(adjuster: unknown, temporal: joda.Temporal, method: string): unknown {
  const checked = checkAdjuster(adjuster, method);
  if (typeof checked === 'function') return checked(temporal);
  if (checked instanceof joda.LocalTime)
    return temporal.with(joda.ChronoField.NANO_OF_DAY, checked.toNanoOfDay());
  if (ISO_ONLY.some((type) => checked instanceof type) && !isIso(chronologyOrIso(temporal))) {
    throw new DateTimeException('Adjustment only supported on ISO date-time');
  }
  return checked.adjustInto(temporal);
}
