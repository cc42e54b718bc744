/** Instant to fields, and fields to instant, for the JDK's own calendars. */
import { writeCountingFields, writeTimeFields } from '../../core/calendar/calendar-system';
import { chooseFields } from '../../core/calendar/field-choice';
import { type Request, resolveTime } from '../../core/calendar/field-resolution';
import {
  ALL_FIELDS,
  COUNTING_FIELDS,
  DATE_FIELDS,
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  DST_OFFSET,
  ERA,
  FIELD_COUNT,
  FIELD_NAMES,
  type FieldSet,
  MONTH,
  OFFSET_FIELDS,
  TIME_FIELDS,
  YEAR,
  YEAR_FIELDS,
  ZONE_OFFSET,
  includes,
} from '../../core/calendar/fields';
import { dayOfWeek } from '../../core/calendar/solar';
import type { WeekRule } from '../../core/calendar/weeks';
import { IllegalArgumentException } from '../../core/exceptions';
import { subtractLong } from '../../core/integers';
import { millisAt } from '../../core/millis';
import type { Calendar } from '../calendar';
import { type ZoneOffsets, offsetsAtInstant, offsetsAtWall } from '../zone-offsets';
import { stateOf } from './copies';
import { localDay, localTimeOfDay } from './local-time';
import type { CalendarState } from './state';

/** Where calendars differ in reading their fields. */
export interface Resolver {
  /** The day that the fields name; `extraDays` is what the time fields overflow by. */
  day(calendar: Calendar, request: Request, extraDays: number): number;
  /** A strict calendar's complaint about a field that came out changed. */
  mismatch(fieldName: string, requested: number, found: number): string;
}

/** Through the getters, which a subclass may override. */
export function weekRuleOf(calendar: Calendar): WeekRule {
  return {
    firstDayOfWeek: calendar.getFirstDayOfWeek(),
    minimalDays: calendar.getMinimalDaysInFirstWeek(),
  };
}

export function computeFieldsFromTime(calendar: Calendar): void {
  const state = stateOf(calendar);
  const known = state.isPartlySettled ? state.present : 0;
  if (known !== ALL_FIELDS) writeFields(calendar, ALL_FIELDS & ~known, known & OFFSET_FIELDS);
  state.markComputed(ALL_FIELDS);
}

export function computeTimeFromFields(calendar: Calendar, resolver: Resolver): void {
  const state = stateOf(calendar);
  const requested = calendar.isLenient() ? undefined : checkRanges(calendar);
  const request = { record: state, choice: chooseFields(state), rule: weekRuleOf(calendar) };
  const { days, timeOfDay } = resolveTime(request);
  const wall = millisAt(resolver.day(calendar, request, days), timeOfDay);

  const fixed = request.choice.used & OFFSET_FIELDS;
  const offsets = { raw: 0, dst: 0 };
  if (fixed !== OFFSET_FIELDS) {
    const assumedRaw = includes(fixed, ZONE_OFFSET) ? state.values[ZONE_OFFSET] : undefined;
    offsetsAtWall(state.requireZone(), wall, offsets, assumedRaw);
  }
  state.time = subtractLong(wall, overrideOffsets(state, fixed, offsets));

  // Only the groups of fields that were in play are computed now; the rest wait for a `get`.
  const written = writeFields(calendar, request.choice.used | state.present, fixed);
  if (requested !== undefined) checkUnchanged(state, requested, resolver);
  if (written !== ALL_FIELDS) state.forget(ALL_FIELDS & ~written);
  state.areFieldsSet = true;
  state.areAllFieldsSet = false;
}

/** Puts the `fixed` offset fields in place of the zone's, and returns the total. */
function overrideOffsets(state: CalendarState, fixed: FieldSet, offsets: ZoneOffsets): number {
  if (includes(fixed, ZONE_OFFSET)) offsets.raw = state.values[ZONE_OFFSET];
  if (includes(fixed, DST_OFFSET)) offsets.dst = state.values[DST_OFFSET];
  return (offsets.raw + offsets.dst) | 0;
}

/** Computes every group that has a `wanted` field, and returns the fields written. */
function writeFields(calendar: Calendar, wanted: FieldSet, fixedOffsets: FieldSet): FieldSet {
  const state = stateOf(calendar);
  const { values, time, system } = state;
  const offsets = { raw: 0, dst: 0 };
  if (fixedOffsets !== OFFSET_FIELDS) {
    offsetsAtInstant(state.requireZone(), time, offsets);
  }
  const offset = overrideOffsets(state, fixedOffsets, offsets);
  const date = system.dateAt(localDay(time, offset));
  state.date = date;

  let written = YEAR_FIELDS;
  values[ERA] = date.era;
  values[YEAR] = date.yearOfEra;
  if (wanted & DATE_FIELDS) {
    written |= DATE_FIELDS;
    values[MONTH] = date.month;
    values[DAY_OF_MONTH] = date.day;
    values[DAY_OF_WEEK] = dayOfWeek(date.epochDay);
  }
  if (wanted & TIME_FIELDS) {
    written |= TIME_FIELDS;
    writeTimeFields(values, localTimeOfDay(time, offset));
  }
  if (wanted & OFFSET_FIELDS) {
    written |= OFFSET_FIELDS;
    values[ZONE_OFFSET] = offsets.raw | 0;
    values[DST_OFFSET] = offsets.dst | 0;
  }
  if (wanted & COUNTING_FIELDS) {
    written |= COUNTING_FIELDS;
    writeCountingFields(values, system, date, weekRuleOf(calendar), state);
  }
  return written;
}

/** A strict calendar's first test: no assigned value may be impossible. Returns the values. */
function checkRanges(calendar: Calendar): number[] {
  const { values, assigned } = stateOf(calendar);
  for (let field = 0; field < FIELD_COUNT; field++) {
    if (!includes(assigned, field)) continue;
    if (values[field] < calendar.getMinimum(field) || values[field] > calendar.getMaximum(field)) {
      throw new IllegalArgumentException(FIELD_NAMES[field]);
    }
  }
  return values.slice();
}

/** Its second: every assigned value must have survived the round trip, even one that lost out. */
function checkUnchanged(
  { values, assigned }: CalendarState,
  requested: number[],
  resolver: Resolver,
): void {
  const field = requested.findIndex((value, i) => includes(assigned, i) && value !== values[i]);
  if (field < 0) return;
  const message = resolver.mismatch(FIELD_NAMES[field], requested[field], values[field]);
  values.splice(0, FIELD_COUNT, ...requested);
  throw new IllegalArgumentException(message);
}
