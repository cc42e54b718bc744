import type * as Icu from '../icu';
import type * as Library from '../index';

function loadWith<T = typeof Library>(mode: string, entry = '../index'): T {
  jest.resetModules();
  process.env.JVM_DATES_PITFALLS = mode;
  try {
    return require(entry);
  } finally {
    delete process.env.JVM_DATES_PITFALLS;
  }
}

afterEach(() => jest.restoreAllMocks());

test('warn speaks once for each site', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation();
  const { TimeZone } = loadWith('warn');
  for (const id of ['a', 'b']) TimeZone.getTimeZone(id);
  TimeZone.getTimeZone('c');
  expect(warn.mock.calls).toEqual([
    [expect.stringMatching(/^jvm-dates: unknown-zone: "a" .*environment\.test\.ts:\d+:\d+\)$/)],
    [expect.stringContaining('"c"')],
  ]);
});

test('warn stops after a thousand sites', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation();
  const { TimeZone } = loadWith('warn');
  const { runInNewContext } = require('node:vm');
  runInNewContext('TimeZone.getTimeZone("a");\n'.repeat(1100), { TimeZone }, 'many.js');
  expect(warn).toHaveBeenCalledTimes(1001);
  expect(warn).toHaveBeenLastCalledWith(expect.stringContaining('no more will follow'));
});

test('throw throws, also where only ICU is imported', () => {
  const { TimeZone } = loadWith<typeof Icu>('throw', '../icu');
  expect(() => TimeZone.getTimeZone('a')).toThrow(
    expect.objectContaining({
      name: 'PitfallError',
      pitfall: expect.objectContaining({ id: 'unknown-zone' }),
    }),
  );
});

test.each(['', 'off'])('"%s" leaves the reports off', (mode) => {
  expect(loadWith(mode).TimeZone.getTimeZone('a').getID()).toBe('GMT');
});

test('another value is refused', () => {
  expect(() => loadWith('true')).toThrow(
    'JVM_DATES_PITFALLS must be warn, throw or off, but is "true".',
  );
});
