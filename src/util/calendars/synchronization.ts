/** Instant to fields, and fields to instant, for the JDK's own calendars. */
import { type Request, requestFor } from '../../core/calendar/field-resolution';
import {
  ALL_FIELDS,
  DST_OFFSET,
  FIELD_COUNT,
  FIELD_NAMES,
  type FieldSet,
  OFFSET_FIELDS,
  TIME_FIELDS,
  YEAR_FIELDS,
  ZONE_OFFSET,
  includes,
  wholeGroups,
} from '../../core/calendar/fields';
import type { WeekRule } from '../../core/calendar/weeks';
import { IllegalArgumentException } from '../../core/exceptions';
import { subtractLong } from '../../core/integers';
import { millisAt } from '../../core/millis';
import type { Calendar } from '../calendar';
import { offsetsAtInstant, offsetsAtWall } from '../zone-offsets';
import { stateOf } from './copies';
import { localDay, localTimeOfDay } from './local-time';
import { type CalendarState, FIELDS_SETTLED, FIELDS_VALID, TIME_VALID } from './state';

/** Where calendars differ in reading their fields. */
export interface Resolver {
  /** The epoch day that the fields name. */
  day(calendar: Calendar, request: Request): number;
  /** Whether a zone with no history is asked about the instant that a set ZONE_OFFSET suggests. */
  readonly guessesFromZoneOffset: boolean;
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
  if (known !== ALL_FIELDS)
    takeReading(calendar, state, wholeGroups(~known), known & OFFSET_FIELDS);
  // The date and time are about to be read, nearly always; the weeks can go on waiting.
  state.realize(YEAR_FIELDS | TIME_FIELDS);
  state.markComputed(ALL_FIELDS);
  state.sync |= FIELDS_SETTLED;
}

export function computeTimeFromFields(calendar: Calendar, resolver: Resolver): void {
  const state = stateOf(calendar);
  const requested = calendar.isLenient() ? undefined : checkRanges(calendar);
  const request = requestFor(
    state,
    calendar.getFirstDayOfWeek(),
    calendar.getMinimalDaysInFirstWeek(),
  );
  const wall = millisAt(resolver.day(calendar, request), request.timeOfDay);

  const fixed = request.used & OFFSET_FIELDS;
  if (fixed !== OFFSET_FIELDS) {
    const isGuessed = includes(fixed, ZONE_OFFSET) && resolver.guessesFromZoneOffset;
    const assumedRaw = isGuessed ? state.value(ZONE_OFFSET) : undefined;
    offsetsAtWall(state.requireZone(), wall, state.reading, assumedRaw);
  }
  state.time = subtractLong(wall, totalOffset(state, fixed));

  // Only the groups of fields that were in play are computed now; the rest wait for a `get`.
  const groups = wholeGroups(request.used | state.present);
  takeReading(calendar, state, groups, fixed);
  if (requested !== undefined) checkUnchanged(state, requested, resolver);
  if (groups !== ALL_FIELDS) state.forget(ALL_FIELDS & ~groups);
  state.sync = (state.sync & TIME_VALID) | FIELDS_VALID;
}

/** Puts the `fixed` offset fields in place of the zone's offsets, and adds them up. */
function totalOffset({ reading, stored }: CalendarState, fixed: FieldSet): number {
  if (fixed & (1 << ZONE_OFFSET)) reading.raw = stored[ZONE_OFFSET];
  if (fixed & (1 << DST_OFFSET)) reading.dst = stored[DST_OFFSET];
  return (reading.raw + reading.dst) | 0;
}

/** Computes `fields` from the instant, as far as anyone can tell. */
function takeReading(
  calendar: Calendar,
  state: CalendarState,
  fields: FieldSet,
  fixedOffsets: FieldSet,
): void {
  const { reading, time } = state;
  if (state.deferred & ~fields) state.realize(~fields);
  if (fixedOffsets !== OFFSET_FIELDS) offsetsAtInstant(state.requireZone(), time, reading);
  const offset = totalOffset(state, fixedOffsets);
  if (fields & OFFSET_FIELDS) {
    state.stored[ZONE_OFFSET] = reading.raw | 0;
    state.stored[DST_OFFSET] = reading.dst | 0;
  }
  const day = localDay(time, offset);
  reading.system = state.system;
  reading.day = day;
  reading.timeOfDay = localTimeOfDay(time, offset, day);
  reading.firstDayOfWeek = calendar.getFirstDayOfWeek();
  reading.minimalDays = calendar.getMinimalDaysInFirstWeek();
  state.deferred = fields & ~OFFSET_FIELDS;
  // A caller could change the zone in the meantime.
  if (!state.mayDefer || state.system.dependsOnZone(day)) state.realize(ALL_FIELDS);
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
