import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { Date, JavaDate, Long, System, TimeZone } from '..';

beforeEach(() => TimeZone.setDefault(TimeZone.getTimeZone('UTC')));
afterEach(() => jest.useRealTimers());

test('is also exported as JavaDate', () => {
  expect(JavaDate).toBe(Date);
});

test('follows fake timers', () => {
  jest.useFakeTimers({ now: 1234 });
  expect([new Date().getTime(), System.currentTimeMillis()]).toEqual([1234, 1234]);
});

test("parse's two-digit years follow the clock", () => {
  jest.useFakeTimers({ now: globalThis.Date.UTC(2100, 5) });
  const years = ['1/1/19', '1/1/20'].map((text) => new Date(text).getYear() + 1900);
  expect(years).toEqual([2119, 2020]);
});

test('holds the whole long range', () => {
  expect(new Date(Long.MAX_VALUE).getTimeBigInt()).toBe(2n ** 63n - 1n);
  expect(new Date(2n ** 53n + 1n).equals(new Date(2 ** 53))).toBe(false);
  expect(new Date(Long.MIN_VALUE).getTime()).toBe(Long.MIN_VALUE);
});

describe("JavaScript's Date", () => {
  test('is taken from any realm', () => {
    const foreign = runInNewContext('new Date(5)');
    expect(new Date(foreign).getTime()).toBe(5);
    expect(new Date(4).before(foreign)).toBe(true);
    expect(new Date(5).equals(foreign)).toBe(true);
    expect(TimeZone.getTimeZone('UTC').inDaylightTime(foreign)).toBe(false);
  });

  test('is refused when invalid', () => {
    expect(() => new Date(0).after(new globalThis.Date(NaN))).toThrow(
      /Date.after: when .*Invalid Date/,
    );
  });

  test('comes back from toJSDate, if it can hold the instant', () => {
    expect(new Date(-8.64e15).toJSDate()).toEqual(new globalThis.Date(-8.64e15));
    expect(() => new Date(8.64e15 + 1).toJSDate()).toThrow(RangeError);
  });
});

describe('JavaScript manners', () => {
  test('toEqual compares instants, whatever is pending or has been read', () => {
    const pending = new Date(0);
    pending.setDate(2);
    expect(pending).toEqual(new Date(86_400_000));
    expect(pending).not.toEqual(new Date(0));
  });

  test('operators compare instants, and join text', () => {
    expect(new Date(9) < new Date(10)).toBe(true);
    expect('' + new Date(0)).toBe('Thu Jan 01 00:00:00 UTC 1970');
  });

  test.each([0, -1, 253_402_300_800_000, -62_167_219_200_001, 8.64e15])(
    "JSON shows %d as JavaScript's Date does",
    (time) => {
      expect(JSON.stringify(new Date(time))).toBe(JSON.stringify(new globalThis.Date(time)));
    },
  );

  test('looking settles nothing', () => {
    const date = new Date(99, 7, 31);
    date.setMonth(8);
    expect(inspect(date)).toBe('Date 1999-10-01T00:00:00.000Z');
    expect(date > new Date(0)).toBe(true);
    expect(date.toJSDate().getUTCMonth()).toBe(9);
    date.setDate(30);
    expect(date.toJSON()).toBe('1999-09-30T00:00:00.000Z');
  });
});

test.each<[RegExp, (date: Date) => unknown]>([
  [/new Date: millis must be a long, not NaN/, () => new Date(NaN)],
  [/new Date: millis must be a long, not undefined/, () => new Date(undefined)],
  [/new Date: no overload/, () => Reflect.construct(Date, [99, 1])],
  [/new Date: month must be an int/, () => new Date(99, 0.5, 1)],
  [/Date.setTime: millis/, (date) => date.setTime(1.5)],
  [/Date.setMonth: month/, (date) => date.setMonth('1' as never)],
  [/Date.compareTo: when must be a Date/, (date) => date.compareTo(5 as never)],
  [/Date.parse: text/, () => Date.parse(5 as never)],
])('what javac would reject changes nothing: %s', (message, action) => {
  const date = new Date(7);
  expect(() => action(date)).toThrow(TypeError);
  expect(() => action(date)).toThrow(message);
  expect(date.getTime()).toBe(7);
});

test.each(['(', '9', 'a', ' ', '1/'])('parse refuses a million of "%s" at once', (piece) => {
  expect(() => Date.parse(piece.repeat(1_000_000))).toThrow(
    expect.objectContaining({ name: 'IllegalArgumentException' }),
  );
});
