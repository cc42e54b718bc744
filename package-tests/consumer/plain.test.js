/* global expect, jest, test */
const { Calendar, Date, Locale, SimpleDateFormat, System } = require('jvm-dates');
require('jvm-dates/locale/de');
const { goldenMatchers } = require('jvm-dates/golden');

expect.extend(goldenMatchers);

test('loads data, follows fake timers and compares by value', () => {
  jest.useFakeTimers({ now: 1_000_000_000 });
  expect(System.currentTimeMillis()).toBe(1_000_000_000);
  expect(new SimpleDateFormat('MMMM', Locale.FRENCH).format(new globalThis.Date())).toBe('janvier');
  expect(Calendar.getInstance().getTime()).toEqual(new Date(1_000_000_000));
  expect(new Date(1)).not.toEqual(new Date(2));
  expect('golden.csv').toMatchJvm();
});
