/** What a script cannot express: classes of the user's own, wrong types, and js-joda's own values. */
import * as joda from '@js-joda/core';
import { Date, Locale, TimeZone } from '../..';
import { hostZoneId } from '../../profile/host';
import {
  ChronoField,
  ChronoUnit,
  Clock,
  DateTimeFormatter,
  DayOfWeek,
  Duration,
  Instant,
  JapaneseChronology,
  JapaneseDate,
  LocalDate,
  LocalDateTime,
  LocalTime,
  Month,
  MonthDay,
  Period,
  type Temporal,
  TemporalAdjuster,
  TemporalAmount,
  type TemporalUnit,
  Year,
  YearMonth,
  ZoneId,
  ZoneOffset,
  ZonedDateTime,
} from '..';

const DAY = LocalDate.of(2020, 1, 1);

describe('a second copy of js-joda', () => {
  const copies = ['TemporalAccessor', 'minified'].map((name) => {
    let copy = joda;
    jest.isolateModules(() => {
      copy = jest.requireActual('@js-joda/core');
    });
    Object.defineProperty(copy.TemporalAccessor, 'name', { value: name });
    return copy;
  });
  const advice = /second copy of @js-joda\/core.*6\.3 or later.*npm dedupe/;

  test.each([0, 1])('its dates and instants are refused with the remedy (%i)', (index) => {
    const theirs = copies[index];
    expect(() => JapaneseDate.from(theirs.LocalDate.of(2020, 1, 1))).toThrow(advice);
    expect(() => DateTimeFormatter.ISO_DATE.format(theirs.LocalDate.of(2020, 1, 1))).toThrow(
      advice,
    );
    expect(() => Date.from(theirs.Instant.EPOCH)).toThrow(advice);
    expect(() => Date.from(theirs.Instant.EPOCH)).toThrow(TypeError);
  });

  test('so are its other values', () => {
    const [theirs] = copies;
    const date = JapaneseDate.from(DAY);
    expect(() => date.get(theirs.ChronoField.YEAR)).toThrow(advice);
    expect(() => date.plus(1, theirs.ChronoUnit.DAYS)).toThrow(advice);
    expect(() => date.plus(theirs.Period.ofDays(1))).toThrow(advice);
    expect(() => date.with(theirs.TemporalAdjusters.firstDayOfMonth())).toThrow(advice);
    expect(() => JapaneseDate.now(theirs.Clock.systemUTC())).toThrow(advice);
    expect(() => DateTimeFormatter.ISO_DATE.withZone(theirs.ZoneOffset.UTC)).toThrow(advice);
  });
});

test("a Clock needs only Java's three methods", () => {
  class Stopped extends Clock {
    constructor(private readonly place: ZoneId) {
      super();
    }
    override getZone(): ZoneId {
      return this.place;
    }
    withZone(zone: ZoneId): Clock {
      return new Stopped(zone);
    }
    instant(): Instant {
      return Instant.ofEpochMilli(1500);
    }
  }
  const clock = new Stopped(ZoneId.of('Asia/Tokyo'));
  const fixed = Clock.fixed(clock.instant(), clock.getZone());
  expect(JapaneseDate.now(clock)).toEqual(JapaneseDate.now(fixed));
  expect(ZonedDateTime.now(clock)).toEqual(ZonedDateTime.now(fixed));
  expect(Clock.offset(clock, Duration.ofSeconds(1)).millis()).toBe(2500);
  expect([clock.equals(clock), clock.equals(fixed)]).toEqual([true, false]);
});

describe("a TemporalAmount needs only Java's four methods", () => {
  class Implemented implements TemporalAmount {
    get(): number {
      return 14;
    }
    getUnits(): TemporalUnit[] {
      return [ChronoUnit.DAYS];
    }
    addTo(temporal: Temporal): Temporal {
      return temporal.plus(14, ChronoUnit.DAYS);
    }
    subtractFrom(temporal: Temporal): Temporal {
      return temporal.minus(14, ChronoUnit.DAYS);
    }
  }
  class Extended extends TemporalAmount {
    get(): number {
      return 14;
    }
    override getUnits(): TemporalUnit[] {
      return [ChronoUnit.DAYS];
    }
    addTo<T extends Temporal>(temporal: T): T {
      return temporal.plus(14, ChronoUnit.DAYS) as T;
    }
    subtractFrom<T extends Temporal>(temporal: T): T {
      return temporal.minus(14, ChronoUnit.DAYS) as T;
    }
  }

  test.each([new Implemented(), new Extended()])('%p', (amount) => {
    expect(Period.from(amount)).toEqual(Period.ofDays(14));
    expect(Period.ofDays(1).plus(amount)).toEqual(Period.ofDays(15));
    expect(Duration.from(amount)).toEqual(Duration.ofDays(14));
    expect(DAY.plus(amount)).toEqual(DAY.plusDays(14));
    expect(Instant.EPOCH.minus(amount)).toEqual(Instant.EPOCH.minus(14, ChronoUnit.DAYS));
    expect(LocalDate.from(JapaneseDate.from(DAY).minus(amount))).toEqual(DAY.minusDays(14));
  });
});

test("js-joda's SYSTEM zone prints as the host's", () => {
  const formatter = DateTimeFormatter.ofPattern('VV z zzzz v', Locale.US);
  const host = TimeZone.getTimeZone(hostZoneId()).toZoneId();
  expect(formatter.format(Instant.EPOCH.atZone(joda.ZoneId.SYSTEM))).toBe(
    formatter.format(Instant.EPOCH.atZone(host)),
  );
});

test.each<[string, () => unknown]>([
  ['Month.of: month', () => Month.of(1.5)],
  ['DayOfWeek.of: dayOfWeek', () => DayOfWeek.of('1' as never)],
  ['Year.of: isoYear', () => Year.of(NaN)],
  ['YearMonth.of: month', () => YearMonth.of(2020, undefined as never)],
  ['MonthDay.of: dayOfMonth', () => MonthDay.of(Month.MAY, 1.5)],
  ['Period.ofDays: days', () => Period.ofDays(1.5)],
  ['Duration.ofHours: hours', () => Duration.ofHours(1.5)],
  ['LocalTime.ofSecondOfDay: secondOfDay', () => LocalTime.ofSecondOfDay(0.5)],
  ['ZoneOffset.ofHours: hours', () => ZoneOffset.ofHours(5.5)],
  ['ZonedDateTime.of: zone', () => ZonedDateTime.of(DAY.atStartOfDay(), 'Asia/Tokyo' as never)],
  ['LocalDateTime.ofInstant: instant', () => LocalDateTime.ofInstant(0 as never, ZoneOffset.UTC)],
])('%s is checked', (start, call) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(`${start} must be`);
});

test('dates are adjusters, and fields are not', () => {
  const values = [JapaneseDate.from(DAY), DAY, ChronoField.YEAR, null];
  expect(values.map((value) => value instanceof TemporalAdjuster)).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test('a method that has lost its chronology says so', () => {
  const unbound = Reflect.get(JapaneseChronology.INSTANCE, 'date') as () => unknown;
  expect(() => DateTimeFormatter.ISO_DATE.parse('2020-01-01', unbound)).toThrow(
    'passed without its chronology',
  );
});

test('toNanosBigInt is exact where toNanos gives up', () => {
  expect(Duration.ofDays(105).plusNanos(1).toNanosBigInt()).toBe(9_072_000_000_000_001n);
  expect(() => Duration.ofDays(200_000).toNanosBigInt()).toThrow('long overflow');
});
