/**
 * js-joda's date and time classes with Java's factories: `now` follows `TimeZone.setDefault`,
 * `parse` knows the profile's zones, and `from` converts from any chronology.
 */
import * as joda from '@js-joda/core';
import { ChronoField } from '@js-joda/core';
import { NullPointerException } from '../../core/exceptions';
import { checkInt, checkLong, overloadError } from '../../lang/checks';
import type { CharSequence } from '../../lang/text-builder';
import { formatLocale } from '../../util/locale';
import { checkFormatter } from '../chrono/comparison';
import { type Comparator, comparatorOf } from '../chrono/interfaces';
import { IsoChronology } from '../chrono/iso';
import { DateTimeFormatter, formatterOf } from '../format/date-time-formatter';
import type { Element } from '../format/element';
import { MONTH_DAY, YEAR_MONTH, YEAR_ONLY } from '../format/iso-layouts';
import {
  checkAccessor,
  checkCharSequence,
  checkClock,
  checkInstant,
  checkLocalDate,
  checkLocalTime,
  checkZoneId,
  checker,
} from '../temporal/arguments';
import { addExact, divideFloor } from '../temporal/exact';
import { checkValue } from '../temporal/fields';
import { instantAt, instantOfMillis, jodaYear } from '../temporal/instants';
import {
  instantFrom,
  localDateFrom,
  localDateTimeFrom,
  offsetDateTimeFrom,
  offsetTimeFrom,
  partFrom,
  zonedDateTimeFrom,
} from '../temporal/iso-values';
import { timeFrom } from '../temporal/queries';
import { SECOND_NANOS } from '../temporal/time-units';
import { SystemClock, nowIn } from '../zone/clock';
import { a, checkedFactories } from './checked-factories';
import { withStatics } from './facade';

/** The factories that every date and time class has. */
export interface Factories<T> {
  /** The present: in the default zone, in another, or by a clock. */
  now(zoneOrClock?: joda.ZoneId | joda.Clock): T;
  /** The matching part of another value, in any chronology. */
  from(temporal: joda.TemporalAccessor): T;
  /** Reads ISO 8601 text, or text in a formatter's layout. */
  parse(text: CharSequence, formatter?: DateTimeFormatter | joda.DateTimeFormatter): T;
}

function factories<T>(
  type: { readonly name: string; readonly FROM: joda.TemporalQuery<T> },
  convert: (temporal: joda.TemporalAccessor) => T,
  usual: DateTimeFormatter | readonly Element[],
): Factories<T> {
  return {
    now: (zoneOrClock) => convert(nowIn(zoneOrClock, `${type.name}.now`)),
    from: (temporal) => convert(checkAccessor(temporal, `${type.name}.from`)),
    parse(
      text,
      formatter = usual instanceof DateTimeFormatter ? usual : formatterOf(usual, formatLocale()),
    ) {
      checkFormatter(formatter, `${type.name}.parse`);
      return formatter instanceof DateTimeFormatter
        ? formatter.parse(text, convert)
        : formatter.parse(checkCharSequence(text, `${type.name}.parse`), type.FROM);
    },
  };
}

function dateOf(year: number, month: joda.Month | number, dayOfMonth: number): joda.LocalDate {
  if (month === null) throw new NullPointerException('month');
  return IsoChronology.INSTANCE.date(
    year,
    month instanceof joda.Month ? month.value() : month,
    dayOfMonth,
  );
}

function timeOf(hour: number, minute: number, second = 0, nanoOfSecond = 0): joda.LocalTime {
  const fields = [
    ChronoField.HOUR_OF_DAY,
    ChronoField.MINUTE_OF_HOUR,
    ChronoField.SECOND_OF_MINUTE,
    ChronoField.NANO_OF_SECOND,
  ];
  const values = Object.entries({ hour, minute, second, nanoOfSecond }).map(([name, value]) =>
    checkInt(value, 'LocalTime.of', name),
  );
  return joda.LocalTime.of(...values.map((value, index) => checkValue(fields[index], value)));
}

function dateTimeOf(...args: unknown[]): joda.LocalDateTime {
  const method = 'LocalDateTime.of';
  if (args.length === 2)
    return checkLocalDate(args[0], method).atTime(checkLocalTime(args[1], method));
  if (args.length < 5 || args.length > 7) throw overloadError(method, args);
  const [year, month, day, ...time] = args as [number, number, number, number, number];
  return dateOf(year, month, day).atTime(timeOf(...time));
}

const zonedAt = (instant: joda.Instant, zone: joda.ZoneId, method: string): joda.ZonedDateTime =>
  checkInstant(instant, method).atZone(checkZoneId(zone, method));

const TIME_PARTS = { hour: a.int, minute: a.int, second: a.int, nanoOfSecond: a.int };
const DATE_TIME_PARTS = { year: a.int, month: a.month, dayOfMonth: a.int, ...TIME_PARTS };

/** js-joda's date, with years to ±999,999. */
export type LocalDate = joda.LocalDate;
export const LocalDate = withStatics(joda.LocalDate, {
  ...factories(joda.LocalDate, localDateFrom, DateTimeFormatter.ISO_LOCAL_DATE),
  EPOCH: joda.LocalDate.ofEpochDay(0),
  of: dateOf,
  ofYearDay: (year: number, dayOfYear: number): joda.LocalDate =>
    IsoChronology.INSTANCE.dateYearDay(year, dayOfYear),
  ofEpochDay: (epochDay: number | bigint): joda.LocalDate =>
    IsoChronology.INSTANCE.dateEpochDay(epochDay),
  ofInstant: (instant: joda.Instant, zone: joda.ZoneId): joda.LocalDate =>
    zonedAt(instant, zone, 'LocalDate.ofInstant').toLocalDate(),
});

/** js-joda's time of day. */
export type LocalTime = joda.LocalTime;
export const LocalTime = withStatics(joda.LocalTime, {
  ...factories(joda.LocalTime, timeFrom, DateTimeFormatter.ISO_LOCAL_TIME),
  of: timeOf,
  ...checkedFactories(joda.LocalTime, {
    ofNanoOfDay: [{ nanoOfDay: a.long }],
    ofSecondOfDay: [{ secondOfDay: a.long }, { secondOfDay: a.long, nanoOfSecond: a.int }],
    ofInstant: [{ instant: a.instant }, { instant: a.instant, zone: a.zone }],
  }),
});

/** js-joda's date and time. */
export type LocalDateTime = joda.LocalDateTime;
export const LocalDateTime = withStatics(joda.LocalDateTime, {
  ...factories(joda.LocalDateTime, localDateTimeFrom, DateTimeFormatter.ISO_LOCAL_DATE_TIME),
  of: dateTimeOf as typeof joda.LocalDateTime.of,
  ...checkedFactories(joda.LocalDateTime, {
    ofInstant: [{ instant: a.instant }, { instant: a.instant, zone: a.zone }],
    ofEpochSecond: [
      { epochSecond: a.long, offset: a.offset },
      { epochSecond: a.long, nanoOfSecond: a.int, offset: a.offset },
    ],
  }),
});

/** js-joda's date and time in a zone. */
export type ZonedDateTime = joda.ZonedDateTime;
export const ZonedDateTime = withStatics(joda.ZonedDateTime, {
  ...factories(joda.ZonedDateTime, zonedDateTimeFrom, DateTimeFormatter.ISO_ZONED_DATE_TIME),
  ...checkedFactories(joda.ZonedDateTime, {
    of: [
      { localDateTime: a.dateTime, zone: a.zone },
      { date: a.date, time: a.time, zone: a.zone },
      { ...DATE_TIME_PARTS, zone: a.zone },
    ],
    ofInstant: [
      { instant: a.instant, zone: a.zone },
      { localDateTime: a.dateTime, offset: a.offset, zone: a.zone },
    ],
    ofLocal: [
      { localDateTime: a.dateTime, zone: a.zone },
      { localDateTime: a.dateTime, zone: a.zone, preferredOffset: a.offset },
    ],
    ofStrict: [{ localDateTime: a.dateTime, offset: a.offset, zone: a.zone }],
  }),
});

const checkOffsetDateTime = checker<joda.OffsetDateTime>(
  'an OffsetDateTime',
  '?value',
  (value) => value instanceof joda.OffsetDateTime,
);

const INSTANT_ORDER = comparatorOf<joda.OffsetDateTime>((one, other, method) => {
  const [first, second] = [one, other].map((value) => checkOffsetDateTime(value, method));
  return Math.sign(first.toEpochSecond() - second.toEpochSecond()) || first.nano() - second.nano();
});

/** js-joda's date and time at an offset. */
export type OffsetDateTime = joda.OffsetDateTime;
export const OffsetDateTime = withStatics(joda.OffsetDateTime, {
  ...factories(joda.OffsetDateTime, offsetDateTimeFrom, DateTimeFormatter.ISO_OFFSET_DATE_TIME),
  ...checkedFactories(joda.OffsetDateTime, {
    of: [
      { dateTime: a.dateTime, offset: a.offset },
      { date: a.date, time: a.time, offset: a.offset },
      { ...DATE_TIME_PARTS, offset: a.offset },
    ],
    ofInstant: [{ instant: a.instant, zone: a.zone }],
  }),
  /** Orders by instant, whatever the offsets. */
  timeLineOrder: (): Comparator<joda.OffsetDateTime> => INSTANT_ORDER,
});

/** js-joda's time at an offset. */
export type OffsetTime = joda.OffsetTime;
export const OffsetTime = withStatics(joda.OffsetTime, {
  ...factories(joda.OffsetTime, offsetTimeFrom, DateTimeFormatter.ISO_OFFSET_TIME),
  ...checkedFactories(joda.OffsetTime, {
    of: [
      { time: a.time, offset: a.offset },
      { ...TIME_PARTS, offset: a.offset },
    ],
    ofInstant: [{ instant: a.instant, zone: a.zone }],
  }),
});

/** js-joda's instant, with years to ±1,000,000. */
export type Instant = joda.Instant;
export const Instant = withStatics(joda.Instant, {
  ...factories(joda.Instant, instantFrom, DateTimeFormatter.ISO_INSTANT),
  now: (clock: joda.Clock = new SystemClock(joda.ZoneOffset.UTC)): joda.Instant =>
    checkClock(clock, 'Instant.now').instant(),
  ofEpochMilli: (epochMilli: number | bigint): joda.Instant =>
    instantOfMillis(checkLong(epochMilli, 'Instant.ofEpochMilli', 'epochMilli')),
  ofEpochSecond(epochSecond: number | bigint, nanoAdjustment: number | bigint = 0): joda.Instant {
    const [seconds, nanos] = divideFloor(
      checkLong(nanoAdjustment, 'Instant.ofEpochSecond', 'nanoAdjustment'),
      SECOND_NANOS,
    );
    return instantAt(
      addExact(checkLong(epochSecond, 'Instant.ofEpochSecond', 'epochSecond'), seconds),
      nanos,
    );
  },
});

const { YEAR, MONTH_OF_YEAR, DAY_OF_MONTH } = ChronoField;

/** js-joda's ISO year. */
export type Year = joda.Year;
export const Year = withStatics(joda.Year, {
  ...factories(
    joda.Year,
    (temporal) => partFrom('Year', temporal, (iso) => joda.Year.of(jodaYear(iso.get(YEAR)))),
    YEAR_ONLY,
  ),
  ...checkedFactories(joda.Year, { of: [{ isoYear: a.int }] }),
});

/** js-joda's ISO year and month. */
export type YearMonth = joda.YearMonth;
export const YearMonth = withStatics(joda.YearMonth, {
  ...factories(
    joda.YearMonth,
    (temporal) =>
      partFrom('YearMonth', temporal, (iso) =>
        joda.YearMonth.of(jodaYear(iso.get(YEAR)), iso.get(MONTH_OF_YEAR)),
      ),
    YEAR_MONTH,
  ),
  ...checkedFactories(joda.YearMonth, { of: [{ year: a.int, month: a.month }] }),
});

/** js-joda's ISO month and day. */
export type MonthDay = joda.MonthDay;
export const MonthDay = withStatics(joda.MonthDay, {
  ...factories(
    joda.MonthDay,
    (temporal) =>
      partFrom('MonthDay', temporal, (iso) =>
        joda.MonthDay.of(iso.get(MONTH_OF_YEAR), iso.get(DAY_OF_MONTH)),
      ),
    MONTH_DAY,
  ),
  ...checkedFactories(joda.MonthDay, { of: [{ month: a.month, dayOfMonth: a.int }] }),
});
