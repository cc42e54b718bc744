import { inspect } from 'node:util';
import { SimpleTimeZone, TimeZone, useProfile } from '..';

const zone = TimeZone.getTimeZone;

beforeEach(() => useProfile('jdk25'));
afterEach(() => jest.useRealTimers());

test.each(['__proto__', 'constructor', '../x', '', `GMT+${'1'.repeat(100_000)}x`])(
  'unknown ID %# gives GMT',
  (id) => {
    expect(zone(id).getID()).toBe('GMT');
  },
);

test('toEqual compares the ID and the rules, but no cache', () => {
  const [asked, moved] = [zone('Europe/Paris'), zone('Europe/Paris')];
  asked.getOffset(1e14);
  moved.setRawOffset(0);
  expect(asked).toEqual(zone('Europe/Paris'));
  expect(asked).not.toEqual(zone('Europe/Rome'));
  expect(asked).not.toEqual(moved);

  const simple = new SimpleTimeZone(0, 'A', 2, 1, 0, 0, 9, 1, 0, 0);
  const copy = simple.clone();
  simple.getOffset(0);
  expect(simple).toEqual(copy);
  copy.setStartYear(1);
  expect(simple).not.toEqual(copy);
});

test('JSON and the console show the ID', () => {
  expect(JSON.stringify(zone('Asia/Tokyo'))).toBe('"Asia/Tokyo"');
  expect(inspect(zone('Asia/Tokyo'))).toBe('TimeZone Asia/Tokyo');
});

test('the raw offset is that of the present', () => {
  jest.useFakeTimers({ now: Date.UTC(2020, 0) });
  expect(zone('Asia/Almaty').getRawOffset()).toBe(6 * 3_600_000);
  jest.setSystemTime(Date.UTC(2025, 0));
  expect(zone('Asia/Almaty').getRawOffset()).toBe(5 * 3_600_000);
});

test.each([
  ['Europe/Paris', 'Europe/Paris'],
  ['+05:30', 'GMT+05:30'],
  ['No/Such_Zone', 'GMT'],
])("setDefault(null) goes back to the host's zone: %s", (host, id) => {
  const { env } = process;
  process.env = { ...env, TZ: host };
  TimeZone.setDefault(null);
  const found = TimeZone.getDefault().getID();
  process.env = env;
  expect(found).toBe(id);
});

test("the latest data combines with each profile's logic, and a zone keeps its profile", () => {
  useProfile('jdk17', { tzdb: 'latest' });
  const [fixed, newest] = [zone('EST'), zone('America/Coyhaique')];
  useProfile('jdk17');
  expect([newest.getID(), zone('America/Coyhaique').getID()]).toEqual(['America/Coyhaique', 'GMT']);
  useProfile('jdk25', { tzdb: 'latest' });
  expect(fixed.toString()).toContain('transitions=0');
  expect(zone('EST').hasSameRules(zone('America/Panama'))).toBe(true);
});

test("a subclass has Object's methods, and its own id field does no harm", () => {
  class Fixed extends TimeZone {
    id = 7;
    getRawOffset = () => 1;
    setRawOffset = () => undefined;
    useDaylightTime = () => false;
    inDaylightTime = () => false;
  }
  const fixed = new Fixed();
  expect(fixed.getID()).toBeNull();
  expect(() => fixed.getDisplayName()).toThrow(
    expect.objectContaining({ name: 'NullPointerException' }),
  );
  fixed.setID('Mine');
  expect(fixed.clone()).toStrictEqual(fixed);
  expect(fixed.toString()).toBe(`Fixed@${fixed.hashCode().toString(16)}`);
  expect(() => fixed.getOffset(1, 2000, 0, 1, 1, 0)).toThrow(/Fixed.getOffset: no overload/);
});

test.each<[RegExp, (simple: SimpleTimeZone) => unknown]>([
  [/TimeZone.getTimeZone: id/, () => zone(undefined as never)],
  [/Use TimeZone.getTimeZone\(id\)/, () => TimeZone.setDefault('UTC' as never)],
  [/TimeZone.getAvailableIDs: rawOffset/, () => TimeZone.getAvailableIDs(undefined)],
  [/TimeZone.getOffset: date/, (simple) => simple.getOffset(new Date(0) as never)],
  [/TimeZone.getDisplayName: locale/, (simple) => simple.getDisplayName('en' as never)],
  [/setStartRule: startTime/, (simple) => simple.setStartRule(2, 1, 0.5)],
  [/setEndRule: after/, (simple) => simple.setEndRule(2, 1, 1, 0, 1 as never)],
  [/new SimpleTimeZone: no overload/, () => Reflect.construct(SimpleTimeZone, [0, 'A', 1])],
])('what javac would reject changes nothing: %s', (message, action) => {
  const simple = new SimpleTimeZone(0, 'A');
  expect(() => action(simple)).toThrow(TypeError);
  expect(() => action(simple)).toThrow(message);
  expect(simple).toEqual(new SimpleTimeZone(0, 'A'));
});
