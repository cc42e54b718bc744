import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import {
  Calendar,
  GregorianCalendar,
  IllegalArgumentException,
  Locale,
  TimeZone,
  UnsupportedOperationException,
  declareJapaneseEra,
} from '..';

const { ERA, YEAR, MONTH, DAY_OF_MONTH, WEEK_OF_YEAR, LONG, SHORT } = Calendar;
const utc = () => TimeZone.getTimeZone('UTC');

function calendarAt(millis: number | bigint, type = 'gregory') {
  return new Calendar.Builder()
    .setCalendarType(type)
    .setTimeZone(utc())
    .setLocale(Locale.US)
    .setInstant(millis)
    .build();
}

describe('what javac would have rejected', () => {
  const bad = (value: unknown) => value as never;

  test.each<[RegExp, (calendar: Calendar) => unknown]>([
    [/Calendar.get: field must be an int/, (c) => c.get(bad(undefined))],
    [/Calendar.set: value .* Math.trunc/, (c) => c.set(MONTH, 1.5)],
    [/Calendar.set: date must be an int/, (c) => c.set(2020, 1, NaN)],
    [/Calendar.set: no overload/, (c) => c.set(...(bad([2020, 1, 1, 0]) as [number, number]))],
    [/Calendar.add: amount/, (c) => c.add(MONTH, bad('1'))],
    [/Calendar.roll: field/, (c) => c.roll(bad(undefined), true)],
    [/Calendar.clear: field/, (c) => c.clear(undefined)],
    [/Calendar.setTimeInMillis: millis/, (c) => c.setTimeInMillis(2n ** 63n)],
    [/new Date\(millis\)/, (c) => c.setTime(bad(0))],
    [/TimeZone.getTimeZone/, (c) => c.setTimeZone(bad('UTC'))],
    [/Calendar.setLenient/, (c) => c.setLenient(bad(0))],
    [/Locale.forLanguageTag/, (c) => c.getDisplayName(ERA, LONG, bad('en'))],
    [/Calendar.compareTo: other/, (c) => c.compareTo(bad(new Date(0)))],
    [/Calendar.getActualMaximum: field/, (c) => c.getActualMaximum(bad(undefined))],
  ])('%s changes nothing', (message, misuse) => {
    for (const type of Calendar.getAvailableCalendarTypes()) {
      const calendar = calendarAt(0, type);
      calendar.set(DAY_OF_MONTH, 45);
      const before = calendar.toString();
      expect(() => misuse(calendar)).toThrow(TypeError);
      expect(() => misuse(calendar)).toThrow(message);
      expect(calendar.toString()).toBe(before);
    }
  });

  test.each<[string, () => unknown]>([
    ['a year alone', () => new GregorianCalendar(bad(2020))],
    ['no zone', () => new GregorianCalendar(undefined)],
    ['no locale', () => new GregorianCalendar(utc(), bad(undefined))],
    ['an hour without a minute', () => Reflect.construct(GregorianCalendar, [2020, 0, 1, 12])],
    ['a zone ID', () => Calendar.getInstance(bad('UTC'))],
    ['three arguments', () => Reflect.apply(Calendar.getInstance, Calendar, [utc(), Locale.US, 0])],
    ['a fractional field', () => new Calendar.Builder().setFields(YEAR, 0.5)],
    ['a missing day', () => new Calendar.Builder().setDate(2020, 1, bad(undefined))],
  ])('making one from %s', (_, make) => expect(make).toThrow(TypeError));
});

describe('JavaScript manners', () => {
  function pendingNewYear() {
    const calendar = calendarAt(0);
    calendar.set(1999, 11, 32);
    return calendar;
  }

  test('toEqual sees what equals sees', () => {
    const newYear = Date.UTC(2000, 0, 1);
    expect(pendingNewYear()).toStrictEqual(calendarAt(newYear));
    const changes: ((calendar: GregorianCalendar) => void)[] = [
      (c) => c.add(Calendar.MILLISECOND, 1),
      (c) => c.setLenient(false),
      (c) => c.setFirstDayOfWeek(Calendar.MONDAY),
      (c) => c.setMinimalDaysInFirstWeek(4),
      (c) => c.setTimeZone(TimeZone.getTimeZone('Europe/London')),
      (c) => c.setGregorianChange(new Date(0)),
    ];
    for (const change of changes) {
      const other = calendarAt(newYear) as GregorianCalendar;
      change(other);
      expect(other).not.toEqual(calendarAt(newYear));
    }
    expect(calendarAt(0, 'japanese')).not.toEqual(calendarAt(0));
    expect(calendarAt(2n ** 62n)).not.toEqual(calendarAt(2n ** 62n + 1n));
  });

  test('looking leaves pending fields pending', () => {
    const calendar = pendingNewYear();
    const before = calendar.toString();
    expect(JSON.stringify(calendar)).toBe('"2000-01-01T00:00:00.000Z"');
    expect(inspect(calendar)).toBe('GregorianCalendar 2000-01-01T00:00:00.000Z UTC');
    expect(calendar > calendarAt(0)).toBe(true);
    expect('' + calendar).toBe(before);
    expect(calendar).toEqual(calendar.clone());
    expect(calendar.toString()).toBe(before);
  });

  test('fields that name no instant can still be shown', () => {
    const calendar = calendarAt(0);
    calendar.clear();
    calendar.set(ERA, 7);
    expect(inspect(calendar)).toBe('GregorianCalendar ERA=7 UTC');
    expect(JSON.stringify(calendar)).toBe('"ERA=7"');
  });

  test('a native date of any realm is taken', () => {
    const calendar = calendarAt(0);
    calendar.setTime(runInNewContext('new Date(86400000)') as Date);
    expect(calendar.get(DAY_OF_MONTH)).toBe(2);
  });

  test('the whole range of long is held exactly', () => {
    expect(calendarAt(2n ** 63n - 2n).getTimeInMillisBigInt()).toBe(2n ** 63n - 2n);
  });

  test('new calendars follow fake timers', () => {
    jest.useFakeTimers({ now: 1234 });
    try {
      expect(
        [Calendar.getInstance(), new GregorianCalendar()].map((c) => c.getTimeInMillis()),
      ).toEqual([1234, 1234]);
    } finally {
      jest.useRealTimers();
    }
  });

  test('setFields takes its pairs spread out, too', () => {
    expect(new Calendar.Builder().setFields(YEAR, 2020, MONTH, 3).build().get(MONTH)).toBe(3);
  });
});

describe('subclasses', () => {
  test('an array of fields that is kept stays up to date', () => {
    class Keeping extends GregorianCalendar {
      readonly kept = this.fields;
    }
    const calendar = new Keeping(utc(), Locale.US);
    calendar.setTimeInMillis(Date.UTC(2020, 6, 1));
    expect(calendar.kept[WEEK_OF_YEAR]).toBe(27);
  });

  test('the array of fields can be replaced', () => {
    class Doubling extends GregorianCalendar {
      protected override computeFields() {
        super.computeFields();
        this.fields = this.fields.map((value) => 2 * value);
      }
    }
    expect(new Doubling(2020, 0, 1).get(YEAR)).toBe(4040);
  });

  test('a clone has the class and its properties, and runs no constructor', () => {
    let made = 0;
    class Counting extends GregorianCalendar {
      readonly serial = ++made;
    }
    const copy = new Counting(2020, 0, 1).clone();
    expect([copy instanceof Counting, copy.serial, made]).toEqual([true, 1, 1]);
  });

  test('what a subclass must supply itself is a clear error', () => {
    class Minguo extends GregorianCalendar {
      override getCalendarType() {
        return 'roc';
      }
    }
    expect(() => new Minguo().getDisplayName(ERA, SHORT, Locale.US)).toThrow(
      UnsupportedOperationException,
    );
    expect(() => Calendar.prototype.roll.call(new Minguo(), MONTH, true)).toThrow(
      /Minguo must implement roll/,
    );
  });
});

describe('declareJapaneseEra', () => {
  const era = { name: 'Mirai', abbreviation: 'Mi', since: Date.UTC(2040, 3, 1) };
  afterEach(() => declareJapaneseEra(null));

  test('applies to calendars made while it stands', () => {
    const before = calendarAt(0, 'japanese');
    declareJapaneseEra(era);
    const during = calendarAt(0, 'japanese');
    declareJapaneseEra(null);
    const names = [before, during, calendarAt(0, 'japanese')].map((calendar) => {
      calendar.setTimeInMillis(era.since);
      return calendar.getDisplayName(ERA, LONG, Locale.US);
    });
    expect(names).toEqual(['Reiwa', 'Mirai', 'Reiwa']);
  });

  test.each([
    [{ name: '' }, IllegalArgumentException],
    [{ since: era.since + 1 }, IllegalArgumentException],
    [{ since: Date.UTC(2019, 11, 1) }, IllegalArgumentException],
    [{ since: Date.UTC(10_000, 0, 1) }, IllegalArgumentException],
    [{ since: '2040-04-01' }, TypeError],
    [{ abbreviation: undefined }, TypeError],
  ])('refuses %o and keeps the earlier era', (change, error) => {
    declareJapaneseEra(era);
    expect(() => declareJapaneseEra({ ...era, name: 'Other', ...change } as never)).toThrow(error);
    expect(() => declareJapaneseEra('Mirai' as never)).toThrow(TypeError);
    expect(calendarAt(era.since, 'japanese').getDisplayName(ERA, LONG, Locale.US)).toBe('Mirai');
  });
});
