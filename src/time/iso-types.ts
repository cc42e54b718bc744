/** The js-joda types that the legacy classes take and return, with Java's spellings. */
export type * from './joda/spelling-types';
export type {
  ChronoUnit,
  Duration,
  Instant,
  LocalDate,
  LocalDateTime,
  LocalTime,
  ZonedDateTime,
  ZoneId,
} from '@js-joda/core';
