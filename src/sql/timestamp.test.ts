import { Date, Time, Timestamp } from '.';

test('toEqual and JSON see the nanoseconds', () => {
  const timestamp = new Timestamp(1);
  expect(timestamp).toEqual(timestamp.clone());
  expect(timestamp.toJSON()).toBe('1970-01-01T00:00:00.001Z');
  timestamp.setNanos(1_000_002);
  expect(timestamp).not.toEqual(new Timestamp(1));
  expect(timestamp.toJSON()).toBe('1970-01-01T00:00:00.001000002Z');
});

test("a timestamp compares with, and turns into, JavaScript's Date", () => {
  expect(new Timestamp(5).compareTo(new globalThis.Date(5))).toBe(0);
  expect(new Timestamp(-5).toJSDate()).toEqual(new globalThis.Date(-5));
});

test.each([Date, Time, Timestamp])("%p has none of java.util.Date's other constructors", (type) => {
  for (const args of [[], ['1 Jan 2000'], [99, 1, 1, 1, 1]]) {
    expect(() => Reflect.construct(type, args)).toThrow(TypeError);
  }
});
