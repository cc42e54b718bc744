/**
 * Types that `jvm-dates/time` uses but does not export by name. Reach a nested class through its
 * outer one, as in `ZoneOffsetTransitionRule.TimeDefinition`.
 *
 * @module jvm-dates/time (supporting types)
 */
export type { Comparator, TemporalInterface } from '../../src/time/chrono/interfaces';
export type {
  ChronoLocalDate,
  ChronoLocalDateTime,
  ChronoPeriod,
  ChronoZonedDateTime,
  Formatter,
} from '../../src/time/chrono/types';
export type { Position } from '../../src/time/format/parsing';
export type { Factories } from '../../src/time/joda/iso-classes';
export type { FieldValues } from '../../src/time/temporal/field-values';
export { TimeDefinition } from '../../src/time/zone/transition-rule';
