/**
 * java.time.chrono, with the java.time types that it takes and returns.
 *
 * @module jvm-dates/time
 */
import { timeProvider } from '../lang/time-bridge';
import { temporalTextProvider } from '../text/temporal-text';
import { bridge } from './bridge';
import { HijrahChronology } from './chrono/hijrah';
import { IsoChronology, wideIso } from './chrono/iso';
import { JapaneseChronology } from './chrono/japanese-chronology';
import { MinguoChronology } from './chrono/minguo';
import { chronologies } from './chrono/registry';
import { ThaiBuddhistChronology } from './chrono/thai-buddhist';
import { addMissingMembers } from './joda/missing-members';
import { allowMixing } from './joda/mixing';
import { respectChronologies } from './joda/other-chronologies';
import { addSpellings } from './joda/spellings';
import { allowPortedSubclasses } from './joda/subclasses';
import { temporalText } from './temporal-text';

const [iso, japanese] = [IsoChronology.INSTANCE, JapaneseChronology.INSTANCE];
const all = [
  iso,
  japanese,
  ThaiBuddhistChronology.INSTANCE,
  MinguoChronology.INSTANCE,
  HijrahChronology.INSTANCE,
];
chronologies.supply({ iso, wideIso, japanese, all });
addSpellings();
addMissingMembers();
allowMixing();
respectChronologies();
allowPortedSubclasses();
timeProvider.supply(bridge);
temporalTextProvider.supply(temporalText);

export type * from './joda/spelling-types';
export {
  ChronoField,
  ChronoUnit,
  ResolverStyle,
  SignStyle,
  Temporal,
  TemporalAccessor,
  TemporalField,
  TemporalQuery,
  TemporalUnit,
  TextStyle,
  ZoneOffsetTransition,
} from '@js-joda/core';
export {
  ArithmeticException,
  ClassCastException,
  IllegalArgumentException,
  NullPointerException,
} from '../core/exceptions';
export * from './exceptions';
export type { ChronoDate } from './chrono/chrono-date';
export type { CalendarDateTime } from './chrono/chrono-date-time';
export type { CalendarZonedDateTime } from './chrono/chrono-zoned-date-time';
export { AbstractChronology, Chronology } from './chrono/chronology';
export { Era } from './chrono/era';
export { HijrahChronology, HijrahDate, HijrahEra } from './chrono/hijrah';
export {
  ChronoLocalDate,
  ChronoLocalDateTime,
  ChronoPeriod,
  ChronoZonedDateTime,
} from './chrono/interfaces';
export { IsoChronology, IsoEra } from './chrono/iso';
export { JapaneseChronology } from './chrono/japanese-chronology';
export { JapaneseDate } from './chrono/japanese-date';
export { JapaneseEra } from './chrono/japanese-era';
export { MinguoChronology, MinguoDate, MinguoEra } from './chrono/minguo';
export { ThaiBuddhistChronology, ThaiBuddhistDate, ThaiBuddhistEra } from './chrono/thai-buddhist';
export { DateTimeFormatter } from './format/date-time-formatter';
export { DateTimeFormatterBuilder } from './format/date-time-formatter-builder';
export { DecimalStyle } from './format/decimal-style';
export { FormatStyle } from './format/format-style';
export {
  Instant,
  LocalDate,
  LocalDateTime,
  LocalTime,
  MonthDay,
  OffsetDateTime,
  OffsetTime,
  Year,
  YearMonth,
  ZonedDateTime,
} from './joda/iso-classes';
export { Duration, Period, TemporalAmount } from './joda/amount-classes';
export { DayOfWeek, Month } from './joda/enum-classes';
export { TemporalAdjuster, TemporalAdjusters, TemporalQueries } from './joda/temporal-classes';
export { Clock, ZoneId, ZoneOffset, ZoneRules, ZoneRulesProvider } from './joda/zone-classes';
export type { PortedAmount } from './joda/amount-classes';
export type { PortedClock } from './joda/zone-classes';
export type { Adjuster, Amount, Query } from './temporal/arguments';
export { IsoFields } from './temporal/iso-fields';
export { JulianFields } from './temporal/julian-fields';
export { WeekFields } from './temporal/week-fields';
export {
  type TransitionChoice,
  type TransitionPolicy,
  type TransitionResolver,
  resolveLocal,
} from './zone/resolve-local';
export { ZoneOffsetTransitionRule } from './zone/transition-rule';
export { ValueRange } from './temporal/value-range';
