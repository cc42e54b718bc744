import { inspect } from 'node:util';
import { UnsupportedOperationException } from '../../core/exceptions';
import { Date } from '../../util/date';
import '../text';
import {
  Calendar,
  ChineseCalendar,
  GregorianCalendar,
  HebrewCalendar,
  IslamicCalendar,
  JapaneseCalendar,
  SimpleTimeZone,
  TimeZone,
  ULocale,
  useCalendars,
} from '.';

const loose = (value: unknown) => value as never;

function at(type: string, millis: number) {
  const calendar = Calendar.getInstance(TimeZone.GMT_ZONE, new ULocale(`en_US@calendar=${type}`));
  calendar.setTimeInMillis(millis);
  return calendar;
}

describe('what javac would have rejected', () => {
  test.each<[string, (calendar: Calendar) => unknown, RegExp]>([
    ['a fraction', (c) => c.set(2020, 1, 1.5), /Calendar.set: DAY_OF_MONTH must be an int/],
    ['a misspelled field', (c) => c.add(loose(undefined), 1), /Calendar.add: field/],
    ['NaN', (c) => c.roll(Calendar.MONTH, NaN), /amount must be an int/],
    ['four numbers', (c) => Reflect.apply(c.set, c, [1, 2, 3, 4]), /no overload/],
    ['an ID for a zone', (c) => c.setTimeZone(loose('UTC')), /must be an ICU TimeZone/],
    ['millis for a date', (c) => c.fieldDifference(loose(0), 1), /must be a Date/],
    ['an undefined field', (c) => c.clear(loose(undefined)), /Calendar.clear: field/],
  ])('%s is a TypeError that changes nothing', (_, misuse, message) => {
    for (const type of ['japanese', 'hebrew', 'chinese']) {
      const calendar = at(type, 0);
      const before = calendar.toString();
      expect(() => misuse(calendar)).toThrow(TypeError);
      expect(() => misuse(calendar)).toThrow(message);
      expect(calendar.toString()).toBe(before);
    }
  });

  test('a hook that returns no int is named', () => {
    class Halved extends GregorianCalendar {
      protected override handleComputeMonthStart(year: number, month: number, useMonth: boolean) {
        return super.handleComputeMonthStart(year, month, useMonth) + 0.5;
      }
    }
    expect(() => new Halved(2020, 1, 1).getTime()).toThrow(
      /^Halved.handleComputeMonthStart: the result must be an int, not \d+\.5/,
    );
  });

  test('constructors name themselves', () => {
    expect(() => new JapaneseCalendar(loose('ja'))).toThrow(/new JapaneseCalendar: no overload/);
    expect(() => new HebrewCalendar(5780, 0.5, 1)).toThrow(/new HebrewCalendar: MONTH/);
    expect(() => new GregorianCalendar(loose(new Date(0)))).toThrow(TypeError);
    expect(() => useCalendars(loose('japanese'))).toThrow(TypeError);
  });
});

describe('JS manners', () => {
  test('toEqual sees the instant, the system and the zone, but not what is pending', () => {
    const pending = at('japanese', 0);
    pending.set(Calendar.DATE, 2);
    const before = pending.toString();
    expect(pending).toEqual(at('japanese', 86_400_000));
    expect(pending).not.toEqual(at('japanese', 0));
    expect(pending).not.toEqual(at('buddhist', 86_400_000));
    const elsewhere = pending.clone();
    elsewhere.getTime();
    elsewhere.setTimeZone(TimeZone.getTimeZone('Asia/Tokyo'));
    expect(pending).not.toEqual(elsewhere);
    expect(pending > at('gregorian', 0)).toBe(true);
    expect(JSON.parse(JSON.stringify(pending))).toMatchObject({
      type: 'japanese',
      time: 86_400_000,
      zone: 'Etc/GMT',
    });
    expect(inspect(pending)).toMatch(/^JapaneseCalendar .*86400000/);
    expect('' + pending).toBe(before);
  });

  test('toEqual sees a moved cutover', () => {
    const moved = at('gregorian', 0) as GregorianCalendar;
    moved.setGregorianChange(new Date(0));
    expect(moved).not.toEqual(at('gregorian', 0));
    expect(moved).toEqual(moved.clone());
  });

  test("map's index is not taken for the type of a zone", () => {
    const ids = ['UTC', 'Asia/Shanghai'];
    expect(ids.map(TimeZone.getTimeZone)).toStrictEqual(ids.map((id) => TimeZone.getTimeZone(id)));
  });

  test("a zone's short getDisplayName goes once through an override", () => {
    class Bracketed extends SimpleTimeZone {
      override getDisplayName(...args: unknown[]) {
        return `[${super.getDisplayName(...(args as []))}]`;
      }
    }
    const name = new SimpleTimeZone(0, 'GMT').getDisplayName(false, TimeZone.LONG);
    expect(new Bracketed(0, 'GMT').getDisplayName(false, TimeZone.LONG)).toBe(`[${name}]`);
  });

  test('a strict calendar with bad fields can still be shown', () => {
    const calendar = new GregorianCalendar(2021, 1, 30);
    calendar.setLenient(false);
    expect(calendar.toJSON()).toMatchObject({ invalidFields: { DAY_OF_MONTH: 30 } });
  });

  test('toEqual tells zones apart, whatever they have cached', () => {
    const used = TimeZone.getTimeZone('Europe/Paris') as SimpleTimeZone;
    used.getNextTransition(0, true);
    expect(used).toEqual(TimeZone.getFrozenTimeZone('Europe/Paris'));
    expect(used).not.toEqual(TimeZone.getTimeZone('Europe/Rome'));
    expect(new SimpleTimeZone(1, 'a')).not.toEqual(new SimpleTimeZone(2, 'a'));
  });

  test('a native Date is taken for a Date', () => {
    const calendar = new JapaneseCalendar(new globalThis.Date('2019-06-01T00:00Z'));
    expect([calendar.get(Calendar.ERA), calendar.get(Calendar.YEAR)]).toEqual([
      JapaneseCalendar.REIWA,
      1,
    ]);
  });
});

describe('limits', () => {
  test('the astronomical calendars refuse years that they cannot vouch for', () => {
    const year20000 = 18_030 * 365.2425 * 86_400_000;
    for (const type of ['chinese', 'dangi', 'islamic']) {
      expect(() => at(type, Math.round(year20000)).get(Calendar.YEAR)).toThrow(
        UnsupportedOperationException,
      );
    }
    const calendar = new ChineseCalendar(new Date(0));
    expect(() => calendar.add(Calendar.MONTH, 1_000_000)).toThrow(/years -2700 to 4700/);
    expect(calendar.getTimeInMillis()).toBe(0);
  });

  test('a Chinese calendar does not hang on the years that hang ICU', () => {
    const calendar = at('chinese', 0);
    for (let year = 1; year < 2600; year += 7) {
      calendar.clear();
      calendar.set(Calendar.EXTENDED_YEAR, year);
      expect(calendar.get(Calendar.EXTENDED_YEAR)).toBe(year);
    }
  });

  test('huge amounts are not counted out', () => {
    for (const type of ['japanese', 'hebrew', 'islamic-umalqura', 'coptic', 'indian', 'persian']) {
      for (const amount of [2 ** 31 - 20, -(2 ** 31)]) {
        for (const change of ['add', 'roll', 'set'] as const) {
          const calendar = at(type, 0);
          calendar[change](Calendar.MONTH, amount);
          expect(calendar.getTimeInMillis()).not.toBeNaN();
        }
      }
    }
  });

  test.each(['__proto__', 'constructor', '../x'])('%s is just an unknown name', (name) => {
    expect(TimeZone.getTimeZone(name).getID()).toBe('Etc/Unknown');
    expect(TimeZone.getIDForWindowsID('UTC', name)).toBe(TimeZone.getIDForWindowsID('UTC', null));
    expect(Calendar.getWeekDataForRegion(name)).toEqual(Calendar.getWeekDataForRegion('001'));
    expect(() => IslamicCalendar.CalculationType.valueOf(name)).toThrow(/No enum constant/);
  });

  test('getTimeZoneRules refuses a start time, where it might have ignored it', () => {
    const zone = new SimpleTimeZone(0, 'a');
    expect(() => Reflect.apply(zone.getTimeZoneRules, zone, [0])).toThrow(
      UnsupportedOperationException,
    );
  });
});
