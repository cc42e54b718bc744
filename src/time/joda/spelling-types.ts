/** The types of what this folder adds to js-joda's classes. */
import type { DayOfWeek, Month, TextStyle } from '@js-joda/core';
import type { Locale } from '../../util/locale';
import type { IsoChronology as OwnIsoChronology, IsoEra } from '../chrono/iso';
import type * as chrono from '../chrono/types';
import type { Amount } from '../temporal/arguments';
import type { ZoneOffsetTransitionRule as OwnTransitionRule } from '../zone/transition-rule';

interface DateGetters {
  getYear(): number;
  getMonth(): Month;
  getMonthValue(): number;
  getDayOfMonth(): number;
  getDayOfYear(): number;
  getDayOfWeek(): DayOfWeek;
}

interface TimeGetters {
  getHour(): number;
  getMinute(): number;
  getSecond(): number;
  getNano(): number;
}

interface Named {
  getDisplayName(style: TextStyle, locale: Locale): string;
}

interface EnumMembers {
  name(): string;
  ordinal(): number;
  hashCode(): number;
}

declare module '@js-joda/core' {
  interface Temporal {
    plus(amount: Amount): Temporal;
    minus(amount: Amount): Temporal;
  }
  interface LocalDate extends DateGetters {
    plus(amount: Amount): LocalDate;
    minus(amount: Amount): LocalDate;
    getChronology(): OwnIsoChronology;
    getEra(): IsoEra;
    /** The dates from this one up to an end, a day or a `step` apart. */
    datesUntil(endExclusive: LocalDate, step?: Period): LocalDate[];
    toEpochSecond(time: LocalTime, offset: ZoneOffset): number;
    format(formatter: chrono.Formatter): string;
    compareTo(other: chrono.ChronoLocalDate): number;
    isAfter(other: chrono.ChronoLocalDate): boolean;
    isBefore(other: chrono.ChronoLocalDate): boolean;
    isEqual(other: chrono.ChronoLocalDate): boolean;
  }
  interface LocalTime extends TimeGetters {
    plus(amount: Amount): LocalTime;
    minus(amount: Amount): LocalTime;
    toEpochSecond(date: LocalDate, offset: ZoneOffset): number;
    getLong(field: TemporalField): number;
    truncatedTo(unit: TemporalUnit): LocalTime;
    format(formatter: chrono.Formatter): string;
  }
  interface LocalDateTime extends DateGetters, TimeGetters {
    plus(amount: Amount): LocalDateTime;
    minus(amount: Amount): LocalDateTime;
    getChronology(): OwnIsoChronology;
    format(formatter: chrono.Formatter): string;
    compareTo(other: chrono.ChronoLocalDateTime): number;
    isAfter(other: chrono.ChronoLocalDateTime): boolean;
    isBefore(other: chrono.ChronoLocalDateTime): boolean;
    isEqual(other: chrono.ChronoLocalDateTime): boolean;
  }
  interface ChronoZonedDateTime {
    format(formatter: chrono.Formatter): string;
    compareTo(other: chrono.ChronoZonedDateTime): number;
    isAfter(other: chrono.ChronoZonedDateTime): boolean;
    isBefore(other: chrono.ChronoZonedDateTime): boolean;
    isEqual(other: chrono.ChronoZonedDateTime): boolean;
  }
  interface ZonedDateTime extends DateGetters, TimeGetters {
    plus(amount: Amount): ZonedDateTime;
    minus(amount: Amount): ZonedDateTime;
    getChronology(): OwnIsoChronology;
    getOffset(): ZoneOffset;
    getZone(): ZoneId;
  }
  interface OffsetDateTime extends DateGetters, TimeGetters {
    plus(amount: Amount): OffsetDateTime;
    minus(amount: Amount): OffsetDateTime;
    getOffset(): ZoneOffset;
    format(formatter: chrono.Formatter): string;
  }
  interface OffsetTime extends TimeGetters {
    plus(amount: Amount): OffsetTime;
    minus(amount: Amount): OffsetTime;
    toEpochSecond(date: LocalDate): number;
    getOffset(): ZoneOffset;
    format(formatter: chrono.Formatter): string;
  }
  interface Instant {
    plus(amount: Amount): Instant;
    minus(amount: Amount): Instant;
    getEpochSecond(): number;
    until(endExclusive: Instant): Duration;
    getNano(): number;
    /** `toEpochMilli`, exact beyond 2^53. */
    toEpochMilliBigInt(): bigint;
  }
  interface Duration {
    getSeconds(): number;
    toSeconds(): number;
    /** `toNanos`, exact beyond 2^53 (104 days), where that one throws. */
    toNanosBigInt(): bigint;
    isPositive(): boolean;
    dividedBy(divisor: Duration): number;
    truncatedTo(unit: TemporalUnit): Duration;
    hashCode(): number;
    getNano(): number;
  }
  interface Period {
    plus(amount: Amount): Period;
    minus(amount: Amount): Period;
    getYears(): number;
    getMonths(): number;
    getDays(): number;
    getChronology(): OwnIsoChronology;
  }
  interface Year {
    plus(amount: Amount): Year;
    minus(amount: Amount): Year;
    hashCode(): number;
    getValue(): number;
    format(formatter: chrono.Formatter): string;
  }
  interface YearMonth extends Pick<DateGetters, 'getYear' | 'getMonth' | 'getMonthValue'> {
    plus(amount: Amount): YearMonth;
    minus(amount: Amount): YearMonth;
    hashCode(): number;
    format(formatter: chrono.Formatter): string;
  }
  interface MonthDay extends Pick<DateGetters, 'getMonth' | 'getMonthValue' | 'getDayOfMonth'> {
    hashCode(): number;
    format(formatter: chrono.Formatter): string;
  }
  interface Month extends Named {
    hashCode(): number;
    getValue(): number;
  }
  interface DayOfWeek extends Named {
    hashCode(): number;
    getValue(): number;
  }
  interface Clock {
    hashCode(): number;
    getZone(): ZoneId;
  }
  interface ZoneId extends Named {
    getId(): string;
    getRules(): ZoneRules;
  }
  interface ZoneOffset {
    getTotalSeconds(): number;
    isSupported(field: TemporalField): boolean;
    range(field: TemporalField): ValueRange;
  }
  interface ZoneRules {
    getOffset(moment: Instant | LocalDateTime): ZoneOffset;
    getValidOffsets(localDateTime: LocalDateTime): ZoneOffset[];
    getTransition(localDateTime: LocalDateTime): ZoneOffsetTransition | null;
    getStandardOffset(instant: Instant): ZoneOffset;
    getDaylightSavings(instant: Instant): Duration;
    getTransitions(): ZoneOffsetTransition[];
    getTransitionRules(): OwnTransitionRule[];
    equals(other: unknown): boolean;
    hashCode(): number;
  }
  interface ZoneOffsetTransition {
    getInstant(): Instant;
    getDateTimeBefore(): LocalDateTime;
    getDateTimeAfter(): LocalDateTime;
    getOffsetBefore(): ZoneOffset;
    getOffsetAfter(): ZoneOffset;
    getDuration(): Duration;
  }
  interface ValueRange {
    getMinimum(): number;
    getLargestMinimum(): number;
    getSmallestMaximum(): number;
    getMaximum(): number;
  }
  interface TemporalAmount {
    getUnits(): TemporalUnit[];
  }
  interface TemporalField {
    getBaseUnit(): TemporalUnit;
    getRangeUnit(): TemporalUnit;
    getDisplayName(locale: Locale): string;
  }
  interface TemporalUnit {
    getDuration(): Duration;
  }
  interface ChronoField {
    hashCode(): number;
    ordinal(): number;
    compareTo(other: ChronoField): number;
  }
  interface ChronoUnit extends EnumMembers {
    equals(other: unknown): boolean;
  }
  interface TextStyle extends EnumMembers {
    compareTo(other: TextStyle): number;
  }
  interface ResolverStyle extends EnumMembers {
    compareTo(other: ResolverStyle): number;
  }
  interface SignStyle extends EnumMembers {
    compareTo(other: SignStyle): number;
  }
  namespace ChronoField {
    function values(): ChronoField[];
    function valueOf(name: string): ChronoField;
  }
  namespace ChronoUnit {
    function values(): ChronoUnit[];
    function valueOf(name: string): ChronoUnit;
  }
  namespace TextStyle {
    function values(): TextStyle[];
    function valueOf(name: string): TextStyle;
  }
  namespace ResolverStyle {
    function values(): ResolverStyle[];
    function valueOf(name: string): ResolverStyle;
  }
  namespace SignStyle {
    function values(): SignStyle[];
    function valueOf(name: string): SignStyle;
  }
}
