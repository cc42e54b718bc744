import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import {
  Calendar,
  Date,
  DateFormat,
  DateFormatSymbols,
  Locale,
  ParseException,
  ParsePosition,
  SimpleDateFormat,
  TimeZone,
  useProfile,
} from '../index';

function make(pattern: string, zone = 'UTC'): SimpleDateFormat {
  const format = new SimpleDateFormat(pattern, Locale.US);
  format.setTimeZone(TimeZone.getTimeZone(zone));
  return format;
}

beforeEach(() => {
  useProfile('jdk25');
  TimeZone.setDefault(TimeZone.getTimeZone('UTC'));
});

afterEach(() => jest.useRealTimers());

describe('the default century', () => {
  it('starts 80 years before the formatter was made, however late it is first used', () => {
    jest.useFakeTimers({ now: Date.UTC(125, 5, 15, 12, 0, 0) });
    const format = make('yy-MM-dd');
    jest.setSystemTime(Date.UTC(150, 0, 1, 0, 0, 0));
    expect(format.parse('45-06-15').getYear()).toBe(145);
    expect(format.parse('45-06-16').getYear()).toBe(45);
    expect(format.get2DigitYearStart()).toEqual(new Date(Date.UTC(45, 5, 15, 12, 0, 0)));
  });

  it('is where an unused calendar stands, also in a clone', () => {
    jest.useFakeTimers({ now: Date.UTC(125, 5, 15, 12, 0, 0) });
    const format = make('y');
    expect(format.clone().getCalendar().get(Calendar.YEAR)).toBe(1945);
    expect(format.getCalendar().get(Calendar.YEAR)).toBe(1945);
  });
});

describe('JavaScript manners', () => {
  it('takes native dates of any realm', () => {
    expect(make('yyyy').format(runInNewContext('new Date(0)'))).toBe('1970');
  });

  it('compares by settings under toEqual, whatever has been cached', () => {
    const used = make('MMM yy');
    used.parse(used.format(new Date(0)));
    used.getDateFormatSymbols();
    used.getNumberFormat();
    expect(used).toEqual(make('MMM yy'));
    expect(used).not.toEqual(make('MMM y'));
    expect(used).not.toEqual(make('MMM yy', 'Asia/Tokyo'));
    used.setLenient(false);
    expect(used).not.toEqual(make('MMM yy'));
  });

  it('shows its pattern, locale and zone', () => {
    expect(inspect(make('yy'))).toBe('SimpleDateFormat(yy, en-US, UTC)');
    expect(JSON.stringify(make('yy'))).toBe('{"pattern":"yy","locale":"en-US","timeZone":"UTC"}');
  });

  it('keeps the profile that it was made under', () => {
    const format = make('H\u202fm');
    useProfile('jdk17');
    expect(format.clone().parse('1 2').getTime()).toBe(3_720_000);
    expect(() => make('H\u202fm').parse('1 2')).toThrow(ParseException);
  });
});

describe('what javac would have rejected', () => {
  const bad = (value: unknown) => value as never;

  it.each([
    ['new SimpleDateFormat: locale', () => new SimpleDateFormat('y', bad('en-US'))],
    ['new SimpleDateFormat: pattern', () => new SimpleDateFormat(bad(undefined))],
    ['DateFormat.format: date', () => make('y').format(bad(undefined))],
    ['DateFormat.parse: source', () => make('y').parse(bad(2020))],
    ['SimpleDateFormat.parse: pos', () => make('y').parse('1', bad(0))],
    [
      'DateFormat.getDateInstance: the date style',
      () => DateFormat.getDateInstance(bad(undefined)),
    ],
    ['DateFormatSymbols.setEras: each name', () => new DateFormatSymbols().setEras(bad([1]))],
  ])('is a TypeError that names %s', (name, action) => {
    expect(action).toThrow(TypeError);
    expect(action).toThrow(name);
  });

  it('changes nothing', () => {
    const format = make('y');
    expect(() => format.setTimeZone(bad('Asia/Tokyo'))).toThrow('TimeZone.getTimeZone(id)');
    expect(() => format.applyPattern('b')).toThrow("Illegal pattern character 'b'");
    expect(format).toEqual(make('y'));
  });
});

describe('parsing any text', () => {
  it('gives a date or an error index within the text', () => {
    const patterns = fc.constantFrom('yyyyMMddHHmm', 'EEE, d MMM yy z', 'Y-w-u XXX', 'G y D a h');
    const texts = fc.string({
      unit: fc.constantFrom(...'0123456789-+:E ,Z', 'Jan', 'Mon', 'GMT', '\ud83d'),
    });
    fc.assert(
      fc.property(patterns, texts, (pattern, text) => {
        const pos = new ParsePosition(0);
        const end = make(pattern).parse(text, pos) === null ? pos.getErrorIndex() : pos.getIndex();
        expect(end).toBeGreaterThanOrEqual(0);
        expect(end).toBeLessThanOrEqual(text.length);
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  it('handles a million digits', () => {
    expect(
      make('S')
        .parse(`${'0'.repeat(1_000_000)}7`)
        .getTime(),
    ).toBe(7);
  });
});
