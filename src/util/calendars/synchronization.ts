/** Instant to fields, and fields to instant, for the JDK's own calendars. */
import { chooseFields } from '../../core/calendar/field-choice';
import { type Request, resolveTime } from '../../core/calendar/field-resolution';
import {
  ALL_FIELDS,
  DST_OFFSET,
  FIELD_COUNT,
  FIELD_NAMES,
  type FieldSet,
  OFFSET_FIELDS,
  ZONE_OFFSET,
  includes,
  wholeGroups,
} from '../../core/calendar/fields';
import type { WeekRule } from '../../core/calendar/weeks';
import { IllegalArgumentException } from '../../core/exceptions';
import { addLong, subtractLong } from '../../core/integers';
import { epochDayOf, millisAt } from '../../core/millis';
import type { Calendar } from '../calendar';
import { offsetsAtInstant, offsetsAtWall } from '../zone-offsets';
import { stateOf } from './copies';
import type { FieldValues } from './field-values';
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
  const request = {
    record: state,
    used: chooseFields(state),
    firstDayOfWeek: calendar.getFirstDayOfWeek(),
    minimalDays: calendar.getMinimalDaysInFirstWeek(),
  };
  const time = resolveTime(request);
  const extraDays = epochDayOf(time);
  const wall = addLong(millisAt(resolver.day(calendar, request, extraDays) - extraDays, 0), time);

  const fixed = request.used & OFFSET_FIELDS;
  if (fixed !== OFFSET_FIELDS) {
    const assumedRaw = includes(fixed, ZONE_OFFSET) ? state.value(ZONE_OFFSET) : undefined;
    offsetsAtWall(state.requireZone(), wall, state.cells, assumedRaw);
  }
  state.time = subtractLong(wall, totalOffset(state.cells, fixed));

  // Only the groups of fields that were in play are computed now; the rest wait for a `get`.
  const written = writeFields(calendar, request.used | state.present, fixed);
  if (requested !== undefined) checkUnchanged(state, requested, resolver);
  if (written !== ALL_FIELDS) state.forget(ALL_FIELDS & ~written);
  state.areFieldsSet = true;
  state.areAllFieldsSet = false;
}

/** Puts the `fixed` offset fields in place of the zone's offsets, and adds them up. */
function totalOffset(cells: FieldValues, fixed: FieldSet): number {
  if (includes(fixed, ZONE_OFFSET)) cells.raw = cells.stored[ZONE_OFFSET];
  if (includes(fixed, DST_OFFSET)) cells.dst = cells.stored[DST_OFFSET];
  return (cells.raw + cells.dst) | 0;
}

/** Computes every group that has a `wanted` field, and returns the fields written. */
function writeFields(calendar: Calendar, wanted: FieldSet, fixedOffsets: FieldSet): FieldSet {
  const state = stateOf(calendar);
  const { cells, time } = state;
  const written = wholeGroups(wanted);
  if (cells.deferred & ~written) cells.realize(~written, state);

  if (fixedOffsets !== OFFSET_FIELDS) offsetsAtInstant(state.requireZone(), time, cells);
  const offset = totalOffset(cells, fixedOffsets);
  if (written & OFFSET_FIELDS) {
    cells.stored[ZONE_OFFSET] = cells.raw | 0;
    cells.stored[DST_OFFSET] = cells.dst | 0;
  }
  cells.hasReading = true;
  cells.system = state.system;
  cells.day = localDay(time, offset);
  cells.timeOfDay = localTimeOfDay(time, offset, cells.day);
  cells.firstDayOfWeek = calendar.getFirstDayOfWeek();
  cells.minimalDays = calendar.getMinimalDaysInFirstWeek();
  cells.deferred = written & ~OFFSET_FIELDS;
  // At the start of time, weeks depend on the zone, which a caller could change in the meantime.
  if (state.isEager || typeof time === 'bigint') cells.realize(ALL_FIELDS, state);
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
