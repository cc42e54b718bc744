import { inspect } from 'node:util';
import * as joda from '@js-joda/core';
import {
  Date,
  IllegalArgumentException,
  Locale,
  RuntimeException,
  TimeZone,
  declareJapaneseEra,
  useProfile,
} from '..';
import { withClockAt } from '../lang/clock';
import {
  ChronoField,
  ChronoLocalDate,
  ChronoPeriod,
  ChronoUnit,
  ChronoZonedDateTime,
  Chronology,
  DateTimeException,
  DateTimeFormatter,
  DateTimeFormatterBuilder,
  DateTimeParseException,
  HijrahDate,
  IsoChronology,
  JapaneseChronology,
  JapaneseDate,
  JapaneseEra,
  LocalDate,
  LocalDateTime,
  LocalTime,
  MinguoDate,
  OffsetDateTime,
  TemporalAdjusters,
  TextStyle,
  ThaiBuddhistDate,
  UnsupportedTemporalTypeException,
  ZoneId,
  ZoneOffset,
  ZonedDateTime,
} from '.';

const heisei = JapaneseDate.of(JapaneseEra.HEISEI, 13, 2, 23);

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}

beforeEach(() => {
  useProfile('jdk25');
  declareJapaneseEra(null);
  TimeZone.setDefault(TimeZone.getTimeZone('UTC'));
});

describe('JS manners', () => {
  test('toEqual tells values apart, and only those that differ', () => {
    const zoned = (id) => heisei.atTime(LocalTime.NOON).atZone(ZoneId.of(id));
    const makers = [
      () => JapaneseDate.of(2001, 2, 23),
      () => JapaneseDate.of(2001, 2, 24),
      () => MinguoDate.of(2001, 2, 23),
      () => ThaiBuddhistDate.of(2001, 2, 23),
      () => heisei.atTime(LocalTime.NOON),
      () => zoned('Asia/Tokyo'),
      () => zoned('Asia/Seoul'),
      () => ZoneId.of('Asia/Tokyo'),
      () => ZoneId.of('Japan'),
      () => JapaneseChronology.INSTANCE.period(1, 2, 3),
      () => Chronology.of('Minguo').period(1, 2, 3),
      () => JapaneseEra.HEISEI,
      () => JapaneseEra.SHOWA,
      () => new DateTimeFormatterBuilder().appendPattern('y').toFormatter(Locale.US),
      () => DateTimeFormatter.ofPattern('u', Locale.US),
      () => DateTimeFormatter.ofPattern('y', Locale.JAPAN),
    ];
    makers.forEach((make, i) =>
      makers.forEach((other, j) =>
        (i === j ? expect(make()) : expect(make()).not).toEqual(other()),
      ),
    );
  });

  test('values show their text, compare with < and cannot be changed', () => {
    expect([JSON.stringify(heisei), inspect(heisei), '' + heisei]).toEqual([
      '"Japanese Heisei 13-02-23"',
      'Japanese Heisei 13-02-23',
      'Japanese Heisei 13-02-23',
    ]);
    expect([heisei < HijrahDate.of(1440, 1, 1), heisei < MinguoDate.of(1, 1, 1)]).toEqual([
      true,
      false,
    ]);
    expect(Object.isFrozen(heisei)).toBe(true);
  });

  test('functions stand for lambdas, and a comparator works with sort', () => {
    const formatter = DateTimeFormatter.ofPattern('Gy-M-d', Locale.US).withChronology(
      JapaneseChronology.INSTANCE,
    );
    expect(formatter.parse('Heisei13-2-23', JapaneseDate.from)).toEqual(heisei);
    expect(formatter.parseBest('Heisei13-2-23', LocalDateTime.from, LocalDate.from)).toEqual(
      joda.LocalDate.of(2001, 2, 23),
    );
    expect(heisei.with((date) => date.plus(1, ChronoUnit.DAYS))).toEqual(
      JapaneseDate.of(2001, 2, 24),
    );
    expect(
      LocalDate.of(2001, 2, 23)
        .with(TemporalAdjusters.ofDateAdjuster((date) => date.plusDays(6)))
        .toString(),
    ).toBe('2001-03-01');
    const order = ChronoLocalDate.timeLineOrder();
    expect(
      [heisei, MinguoDate.of(1, 1, 1), LocalDate.of(1999, 1, 1)].sort(order).map(String),
    ).toEqual(['Minguo ROC 1-01-01', '1999-01-01', 'Japanese Heisei 13-02-23']);
    expect(order.compare(heisei, LocalDate.of(2001, 2, 23))).toBe(0);
  });

  test('OffsetDateTime.timeLineOrder gives what the JVM gave', () => {
    const { compare } = OffsetDateTime.timeLineOrder();
    const at = (time: string) => OffsetDateTime.parse(`2020-01-01T${time}`);
    expect(compare(at('10:00:00.000000005Z'), at('11:00+01:00'))).toBe(5);
    expect(compare(at('10:00Z'), at('11:00:00.000000007+05:00'))).toBe(1);
  });

  test('datesUntil refuses more dates than an array should hold', () => {
    expect(() => LocalDate.EPOCH.datesUntil(LocalDate.MAX)).toThrow('at most 1000000 dates');
    expect(LocalDate.MAX.minusDays(2).datesUntil(LocalDate.MAX)).toHaveLength(2);
  });

  test("Java's interfaces work with instanceof", () => {
    expect(
      [heisei, LocalDate.of(2001, 1, 1), LocalTime.NOON].map(
        (value) => value instanceof ChronoLocalDate,
      ),
    ).toEqual([true, true, false]);
    expect(
      heisei.atTime(LocalTime.NOON).atZone(ZoneOffset.UTC) instanceof ChronoZonedDateTime,
    ).toBe(true);
    expect(
      [heisei.until(heisei), joda.Period.ZERO, joda.Duration.ZERO].map(
        (value) => value instanceof ChronoPeriod,
      ),
    ).toEqual([true, true, false]);
  });
});

describe('what javac would have rejected', () => {
  test.each([
    [() => JapaneseDate.of(2001, 2.5, 1), /month must be an int/],
    [() => JapaneseDate.of('Heisei', 13, 2, 23), /era must be a JapaneseEra/],
    [() => JapaneseDate.of(2001, 2), /no overload/],
    [() => heisei.plus(NaN, ChronoUnit.DAYS), /amountToAdd must be a long/],
    [() => heisei.plus(1, ChronoUnit.DAY), /must be a TemporalAmount/],
    [() => heisei.get(ChronoField.DAY), /constant is misspelled/],
    [() => heisei.atTime(LocalTime.NOON).atZone('Asia/Tokyo'), /zone must be a ZoneId/],
    [() => DateTimeFormatter.ofPattern('y', 'ja'), /Locale.forLanguageTag/],
    [() => DateTimeFormatter.ISO_DATE.format(new Date(0)), /must be a TemporalAccessor/],
    [() => Date.from(heisei), /must be an Instant/],
  ])('%s', (action, message) => {
    expect(action).toThrow(TypeError);
    expect(action).toThrow(message);
  });
});

describe("a user's own js-joda", () => {
  test('its values are taken and returned', () => {
    const own = joda.LocalDate.of(2001, 2, 23);
    expect(JapaneseDate.from(own)).toEqual(heisei);
    expect(LocalDate.from(heisei)).toStrictEqual(own);
    expect(joda.LocalDate.from(heisei)).toStrictEqual(own);
    expect(own instanceof LocalDate && new Date(0).toInstant() instanceof joda.Instant).toBe(true);
    expect(heisei.format(joda.DateTimeFormatter.ofPattern('yyyy-MM-dd'))).toBe('0013-02-23');
    expect(LocalDate.parse('23.02.2001', joda.DateTimeFormatter.ofPattern('dd.MM.yyyy'))).toEqual(
      own,
    );
    expect(
      joda.LocalDate.parse('23 Feb 2001', DateTimeFormatter.ofPattern('d MMM y', Locale.US)),
    ).toEqual(own);
    expect(heisei.get(joda.IsoFields.QUARTER_OF_YEAR)).toBe(1);
    expect(
      DateTimeFormatter.ofPattern('y').withChronology(joda.IsoChronology.INSTANCE).getChronology(),
    ).toBe(IsoChronology.INSTANCE);
  });

  test("its errors are caught by Java's classes", () => {
    const invalid = thrownBy(() => LocalDate.of(2001, 2, 1).withDayOfMonth(30));
    const unsupported = thrownBy(() => LocalDate.of(2001, 2, 1).get(ChronoField.HOUR_OF_DAY));
    const unparsed = thrownBy(() => joda.LocalDate.parse('x'));
    for (const error of [invalid, unsupported, unparsed]) {
      expect([error instanceof DateTimeException, error instanceof RuntimeException]).toEqual([
        true,
        true,
      ]);
    }
    expect(
      [invalid, unsupported].map((error) => error instanceof UnsupportedTemporalTypeException),
    ).toEqual([false, true]);
    expect(unsupported.getMessage()).toBe('Unsupported field: HourOfDay');
    expect([
      unparsed instanceof DateTimeParseException,
      unparsed.getParsedString(),
      unparsed.getErrorIndex(),
    ]).toEqual([true, 'x', 0]);
  });

  test("its classes catch this library's errors", () => {
    expect(() => JapaneseDate.of(1800, 1, 1)).toThrow(joda.DateTimeException);
    expect(() => heisei.get(ChronoField.HOUR_OF_DAY)).toThrow(
      joda.UnsupportedTemporalTypeException,
    );
    expect(() => joda.LocalDate.parse('x', DateTimeFormatter.ISO_DATE)).toThrow(
      joda.DateTimeParseException,
    );
    expect(
      thrownBy(() => JapaneseDate.of(1800, 1, 1)) instanceof joda.UnsupportedTemporalTypeException,
    ).toBe(false);
  });

  test('its SYSTEM zone is not mistaken for an unknown ID', () => {
    expect(TimeZone.getTimeZone(joda.ZoneId.SYSTEM).getID()).not.toBe('GMT');
  });

  test('a date beyond its years is refused, and says why', () => {
    expect(() => LocalDate.from(MinguoDate.of(5_000_000, 1, 1))).toThrow(/js-joda supports/);
    expect(() => new Date(2n ** 62n).toInstant()).toThrow(/js-joda supports/);
  });
});

describe('defaults', () => {
  test('now follows the default zone', () => {
    TimeZone.setDefault(TimeZone.getTimeZone('Asia/Tokyo'));
    withClockAt(globalThis.Date.UTC(2019, 3, 30, 15), () => {
      expect(
        [
          JapaneseDate.now(),
          JapaneseDate.now(ZoneOffset.UTC),
          LocalDate.now(),
          ZonedDateTime.now(),
        ].map(String),
      ).toEqual([
        'Japanese Reiwa 1-05-01',
        'Japanese Heisei 31-04-30',
        '2019-05-01',
        '2019-05-01T00:00+09:00[Asia/Tokyo]',
      ]);
    });
  });

  test('a shared zone name parses as a preferred zone', () => {
    const zoneOf = (...preferred) =>
      ZoneId.from(
        new DateTimeFormatterBuilder()
          .appendZoneText(TextStyle.SHORT, new Set(preferred))
          .toFormatter(Locale.US)
          .parse('CST'),
      ).getId();
    expect([zoneOf(), zoneOf(ZoneId.of('Asia/Shanghai'))]).toEqual([
      'America/Chicago',
      'Asia/Shanghai',
    ]);
  });

  test('a formatter keeps its profile, and a date its era', () => {
    const formatter = DateTimeFormatter.ofPattern('F', Locale.US);
    const date = JapaneseDate.of(2041, 1, 2);
    useProfile('jdk17');
    declareJapaneseEra({
      name: 'Mirai',
      abbreviation: 'Mi',
      since: globalThis.Date.UTC(2040, 4, 1),
    });
    expect([
      formatter.format(LocalDate.from(date)),
      DateTimeFormatter.ofPattern('F').format(LocalDate.from(date)),
    ]).toEqual(['1', '2']);
    expect([date, JapaneseDate.of(2041, 1, 2)].map(String)).toEqual([
      'Japanese Reiwa 23-01-02',
      'Japanese Mirai 2-01-02',
    ]);
  });
});

describe('limits', () => {
  test.each([
    ['a long pattern', () => DateTimeFormatter.ofPattern('-'.repeat(1_000_001))],
    ['deep optional sections', () => DateTimeFormatter.ofPattern('['.repeat(100_000))],
    ['wide padding', () => new DateTimeFormatterBuilder().padNext(2 ** 31 - 1)],
  ])('%s is refused', (_, action) => expect(action).toThrow(IllegalArgumentException));

  test('a pattern just under the limit formats and parses', () => {
    const formatter = DateTimeFormatter.ofPattern('[y-]'.repeat(50_000), Locale.US);
    expect(formatter.parse(formatter.format(heisei)).get(ChronoField.YEAR)).toBe(13);
  });

  test('ofLocalizedPattern says that it is not there', () => {
    expect(() => DateTimeFormatter.ofLocalizedPattern('yMMM')).toThrow(/Use ofPattern/);
  });
});
