/** The legacy classes' way to java.time. It imports only types, so their bundle does not grow. */
import type { Int64 } from '../core/integers';
import type {
  ChronoUnit,
  Duration,
  Instant,
  LocalDate,
  LocalDateTime,
  LocalTime,
  ZonedDateTime,
  ZoneId,
} from '../time/iso-types';
import { Provider } from './provider';
import { loadTime } from './time-loader';

export type {
  ChronoUnit,
  Duration,
  Instant,
  LocalDate,
  LocalDateTime,
  LocalTime,
  ZonedDateTime,
  ZoneId,
};

/**
 * The `check` members throw as lang/checks does; `method` reads like `Date.from`. Months are
 * 1-based, and invalid values throw java.time's exceptions.
 * @internal
 */
export interface TimeBridge {
  instantOfMillis(millis: Int64): Instant;
  instantOfSeconds(epochSecond: Int64, nanos: number): Instant;
  zonedDateTime(millis: Int64, zone: ZoneId): ZonedDateTime;
  /** `ZoneId.of(id, ZoneId.SHORT_IDS)`. */
  zoneId(id: string): ZoneId;
  localDate(year: number, month: number, day: number): LocalDate;
  localTime(hour: number, minute: number, second: number, nanos: number): LocalTime;
  /** Exact, and rounded down to the millisecond. */
  epochMillis(moment: Instant | ZonedDateTime): Int64;
  /** By the constant's name. */
  chronoUnit(name: string): ChronoUnit;
  checkChronoUnit(value: unknown, method: string): ChronoUnit;
  checkDuration(value: unknown, method: string): Duration;
  checkInstant(value: unknown, method: string): Instant;
  checkZonedDateTime(value: unknown, method: string): ZonedDateTime;
  checkZoneId(value: unknown, method: string): ZoneId;
  checkLocalDate(value: unknown, method: string): LocalDate;
  checkLocalTime(value: unknown, method: string): LocalTime;
  checkLocalDateTime(value: unknown, method: string): LocalDateTime;
}

/** @internal */
export const timeProvider: Provider<TimeBridge> = /* @__PURE__ */ new Provider('jvm-dates/time');

/** @internal */
export function javaTime(): TimeBridge {
  loadTime();
  return timeProvider.get();
}
