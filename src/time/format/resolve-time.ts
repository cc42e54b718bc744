/** Turns parsed time fields into a time of day. */
import { ChronoField, LocalTime, ResolverStyle, type TemporalField } from '@js-joda/core';
import { type Int64, addLong, floorMod, longToInt, multiplyLong } from '../../core/integers';
import { DateTimeException } from '../exceptions';
import { addExact, divideFloor, divideTruncated, multiplyExact } from '../temporal/exact';
import { hasAll, take } from '../temporal/field-values';
import { checkValue } from '../temporal/fields';
import { DAY_NANOS, SECOND_NANOS } from '../temporal/time-units';
import type { DayPeriod } from './element';
import type { ParseState } from './parsed';

const {
  AMPM_OF_DAY,
  CLOCK_HOUR_OF_AMPM,
  CLOCK_HOUR_OF_DAY,
  HOUR_OF_AMPM,
  HOUR_OF_DAY,
  MICRO_OF_DAY,
  MICRO_OF_SECOND,
  MILLI_OF_DAY,
  MILLI_OF_SECOND,
  MINUTE_OF_DAY,
  MINUTE_OF_HOUR,
  NANO_OF_DAY,
  NANO_OF_SECOND,
  SECOND_OF_DAY,
  SECOND_OF_MINUTE,
} = ChronoField;

const CLOCK_FIELDS = [HOUR_OF_DAY, MINUTE_OF_HOUR, SECOND_OF_MINUTE, NANO_OF_SECOND];

/** Each count since midnight, with the fields that it splits into and how many of it make one of each. */
const COUNTS_OF_DAY: readonly (readonly [ChronoField, ...(readonly [ChronoField, number])[]])[] = [
  [
    NANO_OF_DAY,
    [HOUR_OF_DAY, 3600 * SECOND_NANOS],
    [MINUTE_OF_HOUR, 60 * SECOND_NANOS],
    [SECOND_OF_MINUTE, SECOND_NANOS],
    [NANO_OF_SECOND, 1],
  ],
  [MICRO_OF_DAY, [SECOND_OF_DAY, 1_000_000], [MICRO_OF_SECOND, 1]],
  [MILLI_OF_DAY, [SECOND_OF_DAY, 1000], [MILLI_OF_SECOND, 1]],
  [SECOND_OF_DAY, [HOUR_OF_DAY, 3600], [MINUTE_OF_HOUR, 60], [SECOND_OF_MINUTE, 1]],
  [MINUTE_OF_DAY, [HOUR_OF_DAY, 60], [MINUTE_OF_HOUR, 1]],
];

export function derive(
  { values }: ParseState,
  from: TemporalField,
  field: TemporalField,
  value: Int64,
): void {
  const given = values.get(field);
  values.set(field, value);
  if (given !== undefined && given !== value) {
    throw new DateTimeException(
      `Conflict found: ${field} ${given} differs from ${field} ${value} while resolving  ${from}`,
    );
  }
}

/** Reduces the ways to write a time to hour, minute, second and fraction, and makes a time if all are there. */
export function combineTimeFields(state: ParseState, style: ResolverStyle): void {
  const { values, dayPeriod } = state;
  const takeChecked = (field: ChronoField, excused?: number): Int64 => {
    const value = take(values, field);
    const lenient =
      style === ResolverStyle.LENIENT || (style === ResolverStyle.SMART && value === excused);
    return lenient ? value : checkValue(field, value);
  };
  for (const [clockField, field, top] of [
    [CLOCK_HOUR_OF_DAY, HOUR_OF_DAY, 24],
    [CLOCK_HOUR_OF_AMPM, HOUR_OF_AMPM, 12],
  ] as const) {
    if (!values.has(clockField)) continue;
    const hour = takeChecked(clockField, 0);
    derive(state, clockField, field, hour === top ? 0 : hour);
  }
  if (hasAll(values, AMPM_OF_DAY, HOUR_OF_AMPM)) {
    derive(
      state,
      AMPM_OF_DAY,
      HOUR_OF_DAY,
      addExact(multiplyExact(takeChecked(AMPM_OF_DAY), 12), takeChecked(HOUR_OF_AMPM)),
    );
  }
  for (const [count, ...parts] of COUNTS_OF_DAY) {
    if (!values.has(count)) continue;
    let rest = takeChecked(count);
    for (const [field, size] of parts) {
      const [quotient, remainder] = divideTruncated(rest, size);
      derive(state, count, field, quotient);
      rest = remainder;
    }
  }
  mergeFractions(state, takeChecked);
  if (dayPeriod !== null && values.has(HOUR_OF_AMPM)) {
    const hour = takeChecked(HOUR_OF_AMPM);
    const minute = divideFloor(values.get(MINUTE_OF_HOUR) ?? 0, 60)[1];
    const afternoon = includes(dayPeriod, (divideFloor(hour, 12)[1] + 12) * 60 + minute);
    derive(state, HOUR_OF_AMPM, HOUR_OF_DAY, addExact(hour, afternoon ? 12 : 0));
    state.dayPeriod = null;
  }
  if (hasAll(values, ...CLOCK_FIELDS)) makeTime(state, style);
}

/** The coarser fractions replace the leading digits of the nanoseconds, which must not change. */
function mergeFractions(state: ParseState, takeChecked: (field: ChronoField) => Int64): void {
  const { values } = state;
  if (!values.has(NANO_OF_SECOND)) return;
  let nanos = takeChecked(NANO_OF_SECOND);
  values.set(NANO_OF_SECOND, nanos);
  for (const [field, size] of [
    [MICRO_OF_SECOND, 1000],
    [MILLI_OF_SECOND, 1_000_000],
  ] as const) {
    if (!values.has(field)) continue;
    nanos = addLong(multiplyLong(takeChecked(field), size), divideTruncated(nanos, size)[1]);
    derive(state, field, NANO_OF_SECOND, nanos);
  }
}

export function completeTime(state: ParseState, style: ResolverStyle): void {
  if (state.time === null) assumeZeros(state, style);
  // An hour is left only when a finer field lacks the one between, and then nothing is checked.
  if (style === ResolverStyle.LENIENT || (state.time === null && state.values.has(HOUR_OF_DAY)))
    return;
  for (const [field, value] of state.values) if (field.isTimeBased()) checkValue(field, value);
}

/** Takes missing minutes, seconds and fractions as zero. */
function assumeZeros(state: ParseState, style: ResolverStyle): void {
  const { values } = state;
  if (values.has(MILLI_OF_SECOND)) {
    const millis = take(values, MILLI_OF_SECOND);
    const micros = values.get(MICRO_OF_SECOND);
    if (micros === undefined) values.set(NANO_OF_SECOND, multiplyLong(millis, 1_000_000));
    else
      derive(
        state,
        MILLI_OF_SECOND,
        MICRO_OF_SECOND,
        addLong(multiplyLong(millis, 1000), divideTruncated(micros, 1000)[1]),
      );
  }
  if (values.has(MICRO_OF_SECOND))
    values.set(NANO_OF_SECOND, multiplyLong(take(values, MICRO_OF_SECOND), 1000));

  if (style !== ResolverStyle.STRICT && !CLOCK_FIELDS.some((field) => values.has(field)))
    guessFromPeriod(state, style);
  if (!values.has(HOUR_OF_DAY)) return;
  const hasHole = CLOCK_FIELDS.some(
    (field, index) => index > 0 && values.has(field) && !values.has(CLOCK_FIELDS[index - 1]),
  );
  if (hasHole) return;
  const { dayPeriod } = state;
  if (dayPeriod !== null && style !== ResolverStyle.LENIENT) {
    const [hour, minute] = [HOUR_OF_DAY, MINUTE_OF_HOUR].map((field) =>
      Number(values.get(field) ?? 0),
    );
    if (!includes(dayPeriod, hour * 60 + minute)) {
      throw new DateTimeException(
        `Conflict found: Resolved time ${clockText(hour, minute)} conflicts with ${periodText(dayPeriod)}`,
      );
    }
  }
  makeTime(state, style);
}

/** A part of the day alone means its middle. */
function guessFromPeriod(state: ParseState, style: ResolverStyle): void {
  const { values, dayPeriod } = state;
  if (dayPeriod !== null) {
    const { from, to } = dayPeriod;
    const middle = floorMod(from + Math.floor((to - from + (from > to ? 1440 : 0)) / 2), 1440);
    values.set(HOUR_OF_DAY, Math.floor(middle / 60)).set(MINUTE_OF_HOUR, middle % 60);
    state.dayPeriod = null;
  } else if (values.has(AMPM_OF_DAY)) {
    const half = take(values, AMPM_OF_DAY);
    values.set(
      HOUR_OF_DAY,
      addExact(
        multiplyExact(style === ResolverStyle.LENIENT ? half : checkValue(AMPM_OF_DAY, half), 12),
        6,
      ),
    );
  }
}

function includes({ from, to }: DayPeriod, minute: number): boolean {
  if (from === to) return minute === from || (from === 0 && minute === 1440);
  return from < to ? from <= minute && minute < to : from <= minute || minute < to;
}

function clockText(hour: number, minute: number): string {
  return `${String(hour).padStart(2, '0')}:${String(minute).padStart(2, '0')}`;
}

function periodText({ from, to }: DayPeriod): string {
  return `DayPeriod(${clockText(from / 60, 0)}${from === to ? '' : `-${clockText(to / 60, 0)}`})`;
}

function makeTime(state: ParseState, style: ResolverStyle): void {
  const [hour, minute, second, nanos] = CLOCK_FIELDS.map((field) =>
    state.values.has(field) ? take(state.values, field) : 0,
  );
  if (style !== ResolverStyle.LENIENT) {
    checkValue(MINUTE_OF_HOUR, minute);
    checkValue(NANO_OF_SECOND, nanos);
    const endOfDay =
      style === ResolverStyle.SMART && hour === 24 && minute === 0 && second === 0 && nanos === 0;
    if (!endOfDay) checkValue(HOUR_OF_DAY, hour);
    checkValue(SECOND_OF_MINUTE, second);
  }
  const total = [
    multiplyExact(hour, 3600 * SECOND_NANOS),
    multiplyExact(minute, 60 * SECOND_NANOS),
    multiplyExact(second, SECOND_NANOS),
    nanos,
  ].reduce(addExact);
  const [days, nanoOfDay] = divideFloor(total, DAY_NANOS);
  const time = LocalTime.ofNanoOfDay(nanoOfDay);
  if (state.time !== null && !state.time.equals(time)) {
    throw new DateTimeException(
      `Conflict found: Fields resolved to different times: ${state.time} ${time}`,
    );
  }
  state.time = time;
  state.excessDays = longToInt(days);
}
