/** The values that a field can take: in any year, in this one, and when the calendar is strict. */
import { IllegalArgumentException } from '../../../core/exceptions';
import {
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  DAY_OF_WEEK_IN_MONTH,
  DAY_OF_YEAR,
  ERA,
  EXTENDED_YEAR,
  IS_LEAP_MONTH,
  MILLISECONDS_IN_DAY,
  MONTH,
  WEEK_OF_MONTH,
  WEEK_OF_YEAR,
  YEAR,
  YEAR_WOY,
} from '../../../core/icu-calendar/fields';
import {
  GREATEST_MINIMUM,
  LEAST_MAXIMUM,
  MINIMUM,
  pickLimit,
  universalLimits,
} from '../../../core/icu-calendar/limits';
import { truncDiv } from '../../../core/integers';
import { type OpenCalendar, STATE, open } from './state';

export function limit(calendar: OpenCalendar, field: number, type: number): number {
  const universal = universalLimits(field);
  if (universal !== undefined) return pickLimit(universal, type);
  if (field !== WEEK_OF_MONTH) return calendar.handleGetLimit(field, type);

  if (type === GREATEST_MINIMUM) return 1;
  const minimalDays = calendar.getMinimalDaysInFirstWeek();
  if (type === MINIMUM) return minimalDays === 1 ? 1 : 0;
  const days = calendar.handleGetLimit(DAY_OF_MONTH, type) + 7 - minimalDays;
  return truncDiv(type === LEAST_MAXIMUM ? days : days + 6, 7);
}

function hasFixedRange(field: number): boolean {
  return field !== IS_LEAP_MONTH && universalLimits(field) !== undefined;
}

export function actualMinimum(calendar: OpenCalendar, field: number): number {
  if (hasFixedRange(field)) return calendar.getMinimum(field);
  return furthestValue(
    calendar,
    field,
    calendar.getGreatestMinimum(field),
    calendar.getMinimum(field),
  );
}

export function actualMaximum(calendar: OpenCalendar, field: number): number {
  if (field === ERA || hasFixedRange(field)) return calendar.getMaximum(field);
  if (field !== DAY_OF_MONTH && field !== DAY_OF_YEAR) {
    return furthestValue(
      calendar,
      field,
      calendar.getLeastMaximum(field),
      calendar.getMaximum(field),
    );
  }
  const probe = open(calendar.clone());
  probe.setLenient(true);
  probe.prepareGetActual(field, false);
  const year = probe.get(EXTENDED_YEAR);
  return field === DAY_OF_YEAR
    ? calendar.handleGetYearLength(year)
    : calendar.handleGetMonthLength(year, probe.get(MONTH));
}

/** Steps a copy from `sure` toward `bound` for as long as the field follows. */
function furthestValue(calendar: OpenCalendar, field: number, sure: number, bound: number): number {
  if (sure === bound) return sure;
  const step = bound > sure ? 1 : -1;
  const probe = open(calendar.clone());
  probe.complete();
  probe.setLenient(true);
  probe.prepareGetActual(field, step < 0);
  probe.set(field, sure);
  if (probe.get(field) !== sure && field !== WEEK_OF_MONTH && step > 0) return sure;

  let reached = sure;
  while (reached !== bound) {
    probe.add(field, step);
    if (probe.get(field) !== reached + step) break;
    reached += step;
  }
  return reached;
}

function toStart(calendar: OpenCalendar, field: number): void {
  calendar.set(field, calendar.getGreatestMinimum(field));
}

/** Moves the smaller fields to where they cannot spill into `field` while it is probed. */
export function prepareProbe(calendar: OpenCalendar, field: number, isMinimum: boolean): void {
  calendar.set(MILLISECONDS_IN_DAY, 0);
  if (field === YEAR || field === EXTENDED_YEAR) toStart(calendar, DAY_OF_YEAR);
  else if (field === YEAR_WOY) toStart(calendar, WEEK_OF_YEAR);
  else if (field === MONTH) toStart(calendar, DAY_OF_MONTH);
  else if (field === DAY_OF_WEEK_IN_MONTH) {
    calendar.set(DAY_OF_MONTH, 1);
    calendar.set(DAY_OF_WEEK, calendar.get(DAY_OF_WEEK));
  } else if (field === WEEK_OF_MONTH || field === WEEK_OF_YEAR) {
    const { firstDayOfWeek } = calendar[STATE];
    calendar.set(DAY_OF_WEEK, isMinimum ? ((firstDayOfWeek + 5) % 7) + 1 : firstDayOfWeek);
  }
  toStart(calendar, field);
}

export function pinField(calendar: OpenCalendar, field: number): void {
  const maximum = calendar.getActualMaximum(field);
  const minimum = calendar.getActualMinimum(field);
  const value = calendar[STATE].fields[calendar[STATE].checkField(field)];
  if (value > maximum) calendar.set(field, maximum);
  else if (value < minimum) calendar.set(field, minimum);
}

export function validateField(calendar: OpenCalendar, field: number): void {
  const { fields } = calendar[STATE];
  if (field === DAY_OF_MONTH) {
    const year = calendar.handleGetExtendedYear();
    requireRange(calendar, field, 1, calendar.handleGetMonthLength(year, fields[MONTH]));
  } else if (field === DAY_OF_YEAR) {
    requireRange(
      calendar,
      field,
      1,
      calendar.handleGetYearLength(calendar.handleGetExtendedYear()),
    );
  } else if (field === DAY_OF_WEEK_IN_MONTH && fields[field] === 0) {
    throw new IllegalArgumentException('DAY_OF_WEEK_IN_MONTH cannot be zero');
  } else {
    requireRange(calendar, field, calendar.getMinimum(field), calendar.getMaximum(field));
  }
}

export function requireRange(
  calendar: OpenCalendar,
  field: number,
  min: number,
  max: number,
): void {
  const state = calendar[STATE];
  const value = state.fields[state.checkField(field)];
  if (value < min || value > max) {
    throw new IllegalArgumentException(
      `${calendar.fieldName(field)}=${value}, valid range=${min}..${max}`,
    );
  }
}
