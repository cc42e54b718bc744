/** Turns all that was parsed into a date, a time and an instant, and checks the fields left over. */
import {
  ChronoField,
  Period,
  type ResolverStyle,
  type TemporalAccessor,
  type TemporalField,
  type ZoneId,
} from '@js-joda/core';
import { type Int64, longToInt } from '../../core/integers';
import { CalendarZonedDateTime } from '../chrono/chrono-zoned-date-time';
import type { Chronology } from '../chrono/chronology';
import { epochSecondOf } from '../chrono/comparison';
import { widened } from '../chrono/registry';
import type { ChronoLocalDate } from '../chrono/types';
import { DateTimeException } from '../exceptions';
import { DerivedField } from '../temporal/derived-field';
import { divideTruncated } from '../temporal/exact';
import { offsetsAtLocal } from '../zone/far-offsets';
import { offsetOfSeconds } from '../zone/zone-ids';
import type { Settings } from './element';
import type { ParseState } from './parsed';
import { combineTimeFields, completeTime, derive } from './resolve-time';
import { GENERIC_NAME, STANDARD_NAME } from './zone-names';

const {
  INSTANT_SECONDS,
  MICRO_OF_SECOND,
  MILLI_OF_SECOND,
  NANO_OF_SECOND,
  OFFSET_SECONDS,
  SECOND_OF_DAY,
  SECOND_OF_MINUTE,
} = ChronoField;

export function resolve(state: ParseState, settings: Settings): void {
  const { resolverFields, resolverStyle: style } = settings;
  const { values } = state;
  for (const field of values.keys()) if (resolverFields?.has(field) === false) values.delete(field);

  const chronology = widened(state.chronology as Chronology);
  resolveStandardFields(state, chronology, style);
  if (resolveDerivedFields(state, chronology, style))
    resolveStandardFields(state, chronology, style);
  completeTime(state, style);
  crossCheck(state);
  if (state.date !== null && state.time !== null && state.excessDays !== 0) {
    // The JVM adds an ISO period, which the other chronologies refuse.
    state.date = state.date.plus(Period.ofDays(state.excessDays));
    state.excessDays = 0;
  }
  if (
    state.time === null &&
    [INSTANT_SECONDS, SECOND_OF_DAY, SECOND_OF_MINUTE].some((field) => values.has(field))
  ) {
    const nanos = values.get(NANO_OF_SECOND) ?? 0;
    values
      .set(NANO_OF_SECOND, nanos)
      .set(MICRO_OF_SECOND, divideTruncated(nanos, 1000)[0])
      .set(MILLI_OF_SECOND, divideTruncated(nanos, 1_000_000)[0]);
  }
  addInstant(state, settings);
}

function parsedOffset({ values }: ParseState): ZoneId | null {
  const seconds = values.get(OFFSET_SECONDS);
  return seconds === undefined ? null : offsetOfSeconds(longToInt(seconds));
}

function resolveStandardFields(
  state: ParseState,
  chronology: Chronology,
  style: ResolverStyle,
): void {
  const second = state.values.get(INSTANT_SECONDS);
  const zone = second === undefined ? null : (state.zone ?? parsedOffset(state));
  if (zone !== null) {
    const zoned = CalendarZonedDateTime.ofEpochSecond(chronology, second as Int64, 0, zone);
    acceptDate(state, zoned.toLocalDate());
    derive(state, INSTANT_SECONDS, SECOND_OF_DAY, zoned.toLocalTime().toSecondOfDay());
    derive(state, INSTANT_SECONDS, OFFSET_SECONDS, zoned.getOffset().totalSeconds());
  }
  acceptDate(state, chronology.resolveDate(state.values, style));
  combineTimeFields(state, style);
}

/** Whether any field did something. One can leave what another needs, so each change starts over. */
function resolveDerivedFields(
  state: ParseState,
  chronology: Chronology,
  style: ResolverStyle,
): boolean {
  const resolves = (field: TemporalField): boolean => {
    if (!(field instanceof DerivedField)) return false;
    const date =
      DerivedField.definitionOf(field).resolve?.(state.values, chronology, style) ?? null;
    acceptDate(state, date);
    return date !== null || !state.values.has(field);
  };
  let changed = false;
  while ([...state.values.keys()].some(resolves)) changed = true;
  return changed;
}

function acceptDate(state: ParseState, date: ChronoLocalDate | null): void {
  if (date === null) return;
  if (state.date !== null && !state.date.equals(date)) {
    throw new DateTimeException(
      `Conflict found: Fields resolved to two different dates: ${state.date} ${date}`,
    );
  }
  if (!date.getChronology().equals(state.chronology)) {
    throw new DateTimeException(
      `ChronoLocalDate must use the effective parsed chronology: ${state.chronology}`,
    );
  }
  state.date = date;
}

/** A Japanese date-time claims the aligned-week fields, and then refuses them. */
function valueIn(temporal: TemporalAccessor, field: TemporalField): number | null {
  try {
    return temporal.getLong(field);
  } catch (error) {
    if (error instanceof DateTimeException) return null;
    throw error;
  }
}

function crossCheck({ values, date, time }: ParseState): void {
  for (const result of [date, time, date && time && date.atTime(time)]) {
    for (const [field, given] of values) {
      if (!result?.isSupported(field)) continue;
      const actual = valueIn(result, field);
      if (actual === null) continue;
      if (actual !== given) {
        throw new DateTimeException(
          `Conflict found: Field ${field} ${actual} differs from ${field} ${given} derived from ${result}`,
        );
      }
      values.delete(field);
    }
  }
}

/** A parsed offset outranks a parsed zone. */
function addInstant(state: ParseState, { profile }: Settings): void {
  const { values, date, time } = state;
  if (date === null || time === null || values.has(INSTANT_SECONDS)) return;
  const zone = parsedOffset(state) ?? state.zone;
  if (zone === null) return;
  const { offsets, gap } = offsetsAtLocal(zone, date.toEpochDay(), time);
  const later =
    profile.switches.zoneNameSettlesOverlap &&
    (state.zoneNameKind === STANDARD_NAME || state.zoneNameKind === GENERIC_NAME);
  values.set(
    INSTANT_SECONDS,
    epochSecondOf(
      date.toEpochDay(),
      time.toSecondOfDay() + gap,
      offsets[later ? offsets.length - 1 : 0],
    ),
  );
}
