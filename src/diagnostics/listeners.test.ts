import { inspect } from 'node:util';
import * as icu from '../icu';
import {
  Calendar,
  Date,
  DateFormat,
  GregorianCalendar,
  JavaString,
  Locale,
  Long,
  MessageFormat,
  ParseException,
  ParsePosition,
  type PitfallEvent,
  SimpleDateFormat,
  SimpleTimeZone,
  TimeZone,
  onPitfall,
} from '../index';
import { PITFALLS } from '../pitfalls/catalogue';
import * as sql from '../sql';

const { YEAR, MONTH, DAY_OF_MONTH, DAY_OF_WEEK, HOUR_OF_DAY, MINUTE, WEEK_OF_YEAR } = Calendar;
const NEW_YORK = 'America/New_York';
const NEW_YEARS_EVE = 1735560000000;

function eventsOf(action: () => unknown) {
  const events: PitfallEvent[] = [];
  const stop = onPitfall((event) => events.push(event));
  try {
    action();
  } finally {
    stop();
  }
  return events;
}

function useZone(id: string) {
  icu.TimeZone.setDefault(icu.TimeZone.getTimeZone(id));
  TimeZone.setDefault(TimeZone.getTimeZone(id));
}

beforeEach(() => {
  Locale.setDefault(Locale.US);
  useZone(NEW_YORK);
});

const tag = (text: string) => Locale.forLanguageTag(text);
const sdf = (pattern: string, locale = 'en-US') => new SimpleDateFormat(pattern, tag(locale));
const icuSdf = (pattern: string, locale = 'en_US') =>
  new icu.SimpleDateFormat(pattern, new icu.ULocale(locale));
const jdk = (year: number, month: number, day: number, hour = 12, minute = 0) =>
  new GregorianCalendar(year, month, day, hour, minute);
const icuCal = (year: number, month: number, day: number, hour = 12, minute = 0) =>
  new icu.GregorianCalendar(year, month, day, hour, minute);

function after<T extends { getTime(): unknown }>(calendar: T, change: (calendar: T) => unknown) {
  change(calendar);
  return calendar.getTime();
}

function failing(action: () => unknown) {
  expect(action).toThrow();
}

const exact = (action: () => unknown, message: string | RegExp) => [action, message] as const;
type Flagged = (() => unknown) | ReturnType<typeof exact>;

const CASES: Record<string, { reports: Flagged[]; sound: (() => unknown)[] }> = {
  'lenient-overflow': {
    reports: [
      exact(
        () => sdf('yyyy-MM-dd').parse('2023-02-30'),
        'DAY_OF_MONTH 30 is out of range in 2023-02-30, and the result is 2023-03-02 00:00:00.',
      ),
      exact(() => jdk(2023, 12, 1).getTime(), /^MONTH 12 .* 2024-01-01/),
      exact(() => jdk(2023, 0, 1, 24).get(YEAR), /^HOUR_OF_DAY 24/),
      () => after(jdk(2023, 0, 31), (c) => (c.getTime(), c.set(MONTH, 1))),
      () => after(jdk(2023, 0, 31), (c) => (c.getTime(), c.set(WEEK_OF_YEAR, 60))),
      () => after(jdk(2023, 0, 31), (c) => c.set(Calendar.DAY_OF_YEAR, 366)),
      () => jdk(2023, 1, 30).add(YEAR, 1),
      () => jdk(2023, 1, 30).clone().getTime(),
      () => new Calendar.Builder().setDate(2023, 1, 30).build(),
      () => sdf('yyyy-MM-dd').parse('2023-02-30', new ParsePosition(0)),
      () => sdf('hh:mm a').parseObject('13:00 PM'),
      () => sdf('GGGGy-MM-dd', 'ja-JP-u-ca-japanese').parse('平成32-01-01'),
      () => new MessageFormat('on {0,date,yyyy-MM-dd}').parse('on 2023-02-30'),
      () => sql.Date.valueOf('2023-02-30'),
      () => sql.Timestamp.valueOf('2023-02-01 25:00:00'),
      () => icuCal(2023, 1, 30).getTime(),
      () => after(icuCal(2023, 0, 31), (c) => (c.get(YEAR), c.set(MONTH, 1))),
      () => new icu.HebrewCalendar(5784, icu.HebrewCalendar.ELUL, 30).getTime(),
      () => icuSdf('yyyy-MM-dd').parse('2023-02-30'),
      () => icuSdf('yyyy-MM-dd Z').parse('2023-02-30 +0900'),
    ],
    sound: [
      () => after(jdk(2023, 0, 31), (c) => c.add(MONTH, 13)),
      () => after(jdk(2023, 0, 31), (c) => c.roll(MONTH, 1)),
      () => after(jdk(2023, 0, 31), (c) => (c.set(MONTH, 1), c.set(DAY_OF_MONTH, 1))),
      () => after(jdk(2023, 1, 1), (c) => (c.getTime(), c.set(DAY_OF_WEEK, Calendar.MONDAY))),
      () => after(jdk(2024, 11, 31), (c) => (c.getTime(), c.set(DAY_OF_WEEK, Calendar.FRIDAY))),
      () => after(jdk(2023, 1, 1), (c) => (c.getTime(), c.set(Calendar.DAY_OF_WEEK_IN_MONTH, -1))),
      () => after(jdk(2023, 1, 30), (c) => (c.setTimeInMillis(0), c.add(MONTH, 1))),
      () => failing(() => after(jdk(2023, 1, 30), (c) => c.setLenient(false))),
      () => jdk(2023, 1, 30).equals(jdk(2023, 1, 31)),
      () => [String(jdk(2023, 1, 30)), inspect(jdk(2023, 1, 30)), JSON.stringify(jdk(2023, 1, 30))],
      () => expect(jdk(2023, 1, 30)).toEqual(jdk(2023, 2, 2)),
      () => expect(icuCal(2023, 1, 30)).toEqual(icuCal(2023, 2, 2)),
      () => inspect(icuCal(2023, 1, 30)),
      () => sdf('kk:mm').parse('24:00'),
      () => sdf('EEE, d MMM yyyy').parse('Mon, 1 Feb 2023'),
      () => sdf('yyyy-MM-dd', 'th-TH-u-ca-buddhist').parse('2567-02-29'),
      () => after(icuCal(2023, 0, 31), (c) => c.add(MONTH, 1)),
      () => after(icuCal(2023, 1, 1), (c) => (c.get(YEAR), c.set(DAY_OF_WEEK, Calendar.MONDAY))),
      () => icuSdf('yy-MM-dd HH:mm Z').parse('23-02-28 23:30 -1100'),
    ],
  },
  'cutover-gap': {
    reports: [
      exact(() => jdk(1582, 9, 10).getTime(), /dropped 1582-10-10, and the result is 1582-10-20/),
      () => sdf('yyyy-MM-dd').parse('1582-10-05'),
      () => sql.Date.valueOf('1582-10-14'),
      () => icuCal(1582, 9, 10).getTime(),
      () =>
        after(jdk(2000, 0, 1), (c) => {
          c.setGregorianChange(new Date(-6857222400000));
          c.set(1752, 8, 5);
        }),
    ],
    sound: [
      () => after(jdk(1582, 9, 4), (c) => c.add(DAY_OF_MONTH, 1)),
      () => after(jdk(1582, 8, 10), (c) => c.add(MONTH, 1)),
      () => jdk(1582, 9, 15).getActualMaximum(DAY_OF_MONTH),
      () =>
        after(jdk(2000, 0, 1), (c) => {
          c.setGregorianChange(new Date(Long.MIN_VALUE));
          c.set(1582, 9, 10);
        }),
    ],
  },
  'time-in-gap': {
    reports: [
      exact(
        () => jdk(2024, 2, 10, 2, 30).getTime(),
        'The clocks skipped 2024-03-10 02:30:00 in America/New_York, and the result is 2024-03-10 03:30:00.',
      ),
      () => sdf('yyyy-MM-dd HH:mm').parse('2024-03-10 02:00'),
      () => sql.Timestamp.valueOf('2024-03-10 02:30:00'),
      () => icuCal(2024, 2, 10, 2, 30).getTime(),
      () => (useZone('Pacific/Apia'), jdk(2011, 11, 30).getTime()),
      () => (useZone('America/Sao_Paulo'), sdf('yyyy-MM-dd').parse('2017-10-15')),
    ],
    sound: [
      () => [jdk(2024, 2, 10, 1, 59).getTime(), jdk(2024, 2, 10, 3).getTime()],
      () => after(jdk(2024, 1, 10, 2, 30), (c) => c.add(MONTH, 1)),
      () => after(jdk(2024, 2, 9, 2, 30), (c) => c.roll(DAY_OF_MONTH, 1)),
      () => sdf('yyyy-MM-dd HH:mmXXX').parse('2024-03-10 02:30-05:00'),
      () => (useZone('America/Sao_Paulo'), sql.Date.valueOf('2017-10-15')),
      () => after(icuCal(2024, 1, 10, 2, 30), (c) => c.add(MONTH, 1)),
      () =>
        after(icuCal(2024, 2, 10, 2, 30), (c) =>
          c.setSkippedWallTimeOption(icu.Calendar.WALLTIME_NEXT_VALID),
        ),
    ],
  },
  'time-in-overlap': {
    reports: [
      exact(
        () => jdk(2024, 10, 3, 1, 30).getTime(),
        '2024-11-03 01:30:00 happens twice in America/New_York, 60 minutes apart, and the result is the later.',
      ),
      () => after(jdk(2000, 0, 1), (c) => (c.setTimeInMillis(1730611800000), c.set(MINUTE, 0))),
      () => sql.Timestamp.valueOf('2024-11-03 01:00:00'),
      () => icuSdf('yyyy-MM-dd HH:mm').parse('2024-11-03 01:30'),
      () =>
        after(jdk(2024, 10, 3, 1, 30), (c) =>
          c.setTimeZone(new SimpleTimeZone(-18e6, 'x', 2, 8, -1, 72e5, 10, 1, -1, 72e5)),
        ),
    ],
    sound: [
      () => [jdk(2024, 10, 3, 0, 59).getTime(), jdk(2024, 10, 3, 2).getTime()],
      () => sdf('yyyy-MM-dd HH:mm Z').parse('2024-11-03 01:30 -0500'),
      () => sdf('yyyy-MM-dd HH:mm z').parse('2024-11-03 01:30 EST'),
      () => icuSdf('yyyy-MM-dd HH:mm z').parse('2024-11-03 01:30 EST'),
      () => after(jdk(2024, 10, 3, 1, 30), (c) => c.set(Calendar.DST_OFFSET, 0)),
      () => after(jdk(2024, 10, 3, 0, 30), (c) => c.add(HOUR_OF_DAY, 2)),
      () => sdf('HH:mm').format(1730615400000),
      () =>
        after(icuCal(2024, 10, 3, 1, 30), (c) =>
          c.setRepeatedWallTimeOption(icu.Calendar.WALLTIME_FIRST),
        ),
    ],
  },
  'trailing-text': {
    reports: [
      exact(
        () => sdf('yyyy-MM-dd').parse('2024-03-01 17:30'),
        'Parsing "2024-03-01 17:30" ignored " 17:30".',
      ),
      () => sdf('yyyy').parseObject('2024x'),
      () => icuSdf('yyyy-MM-dd').parse('2024-03-01 17:30'),
      exact(() => sdf('yyyy').parse(`2024${'x'.repeat(1e5)}`), /^.{0,250}$/),
    ],
    sound: [
      () => sdf('yyyy').parse('2024\n'),
      () => sdf('yyyy').parse('2024 and more', new ParsePosition(0)),
      () => icuSdf('yyyy').parse('2024 and more', new ParsePosition(0)),
      () => new MessageFormat('{0,date,yyyy} AD').parse('2024 AD'),
      () => failing(() => sdf('yyyy-MM').parse('2024x')),
    ],
  },
  'parse-changed-zone': {
    reports: [
      exact(() => sdf('HH:mm z').parse('10:00 JST'), /from America\/New_York to Asia\/Tokyo/),
      () => expect(() => sdf('z HH').parse('JST xx')).toThrow(ParseException),
    ],
    sound: [
      () => sdf('HH:mm z').parse('10:00 EDT'),
      () => sdf('HH:mm z').parse('10:00 GMT+09:00'),
      () => icuSdf('HH:mm zzzz').parse('10:00 Japan Standard Time'),
    ],
  },
  'unknown-zone': {
    reports: [
      exact(() => TimeZone.getTimeZone('UTC+1'), '"UTC+1" is no zone ID, so the zone is GMT.'),
      () => ['Mars/Olympus'].map(TimeZone.getTimeZone),
      () => icu.TimeZone.getTimeZone('__proto__'),
      () => icu.TimeZone.getFrozenTimeZone('Mars/Olympus'),
    ],
    sound: [
      () => ['GMT', 'GMT0', 'GMT+0', 'GMT-00:00', 'UTC'].map(TimeZone.getTimeZone),
      () => icu.TimeZone.getTimeZone('Etc/Unknown'),
      () => failing(() => TimeZone.getTimeZone(null as never)),
    ],
  },
  'week-year': {
    reports: [
      exact(
        () => sdf('YYYY-MM-dd').format(NEW_YEARS_EVE),
        '"YYYY-MM-dd" wrote the week year 2025 for a date in 2024.',
      ),
      () => sdf('YYYY-MM-dd').parse('2024-06-15'),
      () => MessageFormat.format('{0,date,YYYY}', new Date(NEW_YEARS_EVE)),
      () => icuSdf('YYYY-MM-dd').format(NEW_YEARS_EVE),
      () => icuSdf('YYYY-MM-dd').format(icuCal(2024, 11, 30)),
    ],
    sound: [
      () => sdf("YYYY-'W'ww").format(NEW_YEARS_EVE),
      () => sdf("YYYY-'W'ww-u").parse('2025-W01-1'),
      () => sdf("'Y'yyyy").format(NEW_YEARS_EVE),
      () => sdf('YYYY-MM-dd').format(NEW_YEARS_EVE - 1e10),
      () => icuSdf("YYYY-'W'ww").format(NEW_YEARS_EVE),
    ],
  },
  'locale-calendar': {
    reports: [
      exact(() => sdf('yyyy', 'th-TH').format(0), 'The locale th_TH chose the buddhist calendar.'),
      () => sdf('yyyy', 'th-TH').parse('2020'),
      () => DateFormat.getDateInstance(DateFormat.SHORT, tag('th-TH')).format(0),
      () => Calendar.getInstance(Locale.of('ja', 'JP', 'JP')),
      () => (Locale.setDefault(tag('th-TH')), Calendar.getInstance()),
      () => icu.Calendar.getInstance(new icu.ULocale('fa_IR')),
      () => icuSdf('yyyy', 'th_TH').format(0),
    ],
    sound: [
      () => sdf('yyyy', 'th-TH-u-ca-buddhist').format(0),
      () => sdf('HH:mm', 'th-TH').format(0),
      () => Calendar.getInstance(tag('ja-JP-u-ca-japanese')),
      () => new GregorianCalendar(tag('th-TH')),
      () => icuSdf('yyyy', 'th_TH@calendar=buddhist').format(0),
      () => icu.DateFormat.getDateInstance(new icu.HebrewCalendar(), 1).format(0),
      () => {
        const format = sdf('yyyy', 'th-TH');
        format.setCalendar(Calendar.getInstance(tag('th-u-ca-buddhist')));
        format.format(0);
      },
    ],
  },
  'ignored-calendar': {
    reports: [
      exact(
        () => icu.Calendar.getInstance(new icu.ULocale('en_US@calendar=julian')),
        'The locale en_US@calendar=julian asks for the calendar "julian", and got the gregorian one.',
      ),
      () => icuSdf('yyyy', 'ja_JP@calendar=japan').format(0),
      () => Calendar.getInstance(tag('he-u-ca-hebrew')),
      () => sdf('yyyy', 'en-u-ca-roc').parse('113'),
    ],
    sound: [
      () => icu.Calendar.getInstance(new icu.ULocale('en_US@calendar=Japanese')),
      () => icu.Calendar.getInstance(new icu.ULocale('en_US@calendar=islamic-rgsa')),
      () => icu.Calendar.getInstance(new icu.ULocale('th_TH@calendar=gregory')),
      () => icu.Calendar.getInstance(new icu.ULocale('en_US@calendar=iso8601')),
      () =>
        icu.DateFormat.getDateInstance(
          new icu.GregorianCalendar(),
          icu.DateFormat.LONG,
          new icu.ULocale('en_US@calendar=hebrew'),
        ).format(0),
      () => Calendar.getInstance(tag('en-u-ca-japanese')),
      () => Calendar.getInstance(tag('en-u-ca-iso8601')),
      () => sdf('HH:mm', 'he-u-ca-hebrew').format(0),
    ],
  },
  'locale-digits': {
    reports: [
      exact(() => sdf('yyyy', 'ar-EG').format(1e10), /ar_EG .*"١٩٧٠"/),
      () => JavaString.format(tag('ar-EG'), '%02d', 7),
      () => icuSdf('HH', 'ar_EG').format(0),
    ],
    sound: [
      () => sdf('yyyy', 'ar-EG-u-nu-arab').format(0),
      () => sdf('MMMM', 'ar-EG').format(0),
      () => sdf("'٣' yyyy").format(0),
      () => JavaString.format(tag('ar-EG'), '%s', '٣'),
      () => icuSdf('HH', 'ar_EG@numbers=arab').format(0),
      () => new icu.SimpleDateFormat('HH', 'thai', icu.ULocale.US).format(0),
    ],
  },
  'rounded-long': {
    reports: [
      exact(
        () => new Date(2n ** 53n + 1n).getTime(),
        'Date.getTime rounded 9007199254740993 to 9007199254740992.',
      ),
      () => Long.parseLong('9007199254740993'),
      () => Long.valueOf('9007199254740993'),
      () => new sql.Timestamp(Long.MAX_VALUE).getTime(),
      () => [jdk(2000, 0, 1)].map((c) => (c.setTimeInMillis(2n ** 60n + 1n), c.getTimeInMillis())),
      () =>
        [icuCal(2000, 0, 1)].map((c) => (c.setTime(new Date(2n ** 54n + 1n)), c.getTimeInMillis())),
    ],
    sound: [
      () => new Date(Long.MIN_VALUE).getTime(),
      () => new Date(Long.MAX_VALUE).getTimeBigInt(),
      () => new Date(Long.MAX_VALUE).equals(new Date(Long.MAX_VALUE)),
      () => TimeZone.getDefault().inDaylightTime(new Date(Long.MAX_VALUE)),
      () => JavaString.format('%tQ', new Date(Long.MAX_VALUE)),
      () => after(jdk(2000, 0, 1), (c) => c.setTimeInMillis(Long.MAX_VALUE)),
    ],
  },
  'deprecated-member': {
    reports: [
      exact(() => new Date(0).getYear(), 'Date.getYear is deprecated.'),
      exact(() => new Date(124, 0, 1), 'This Date constructor is deprecated.'),
      exact(() => new sql.Time(1, 2, 3), 'This sql.Time constructor is deprecated.'),
      () => new Date('1 Jan 2024'),
      () => Date.UTC(124, 0, 1, 0, 0, 0),
      () => new Date(0).toLocaleString(),
      () => new Locale('de', 'DE'),
      () => new sql.Timestamp(0).getHours(),
      () => icuCal(2024, 0, 1).getDayOfWeekType(1),
      () => icu.HebrewCalendar.isLeapYear(5784),
      () => new icu.PersianCalendar(),
      () => icu.DateTimePatternGenerator.getInstance().getDefaultHourFormatChar(),
    ],
    sound: [
      () => [new Date(), new Date(0n), new Date(new globalThis.Date(0)), String(new Date(0))],
      () => [Locale.of('de', 'DE').clone(), tag('de-x-a').stripExtensions()],
      () => [sql.Date.valueOf('2024-01-01').toString(), sql.Time.valueOf('10:00:00').toString()],
      () => [new sql.Timestamp(0).toLocalDateTime(), inspect(new sql.Timestamp(0))],
      () => [icuCal(2024, 0, 1).isWeekend(), icu.TimeZone.setDefault(null)],
      () => icuSdf('y', 'en@calendar=persian').format(0),
      () => icu.DateFormat.getInstanceForSkeleton('yMMMdjm').format(0),
      () => new icu.MessageFormat('{0,date,long}').format([new Date(0)]),
    ],
  },
};

test('every run-time pitfall has cases', () => {
  const ids = Object.entries(PITFALLS).filter(([, { foundBy }]) => foundBy !== 'lint');
  expect(Object.keys(CASES).sort()).toEqual(ids.map(([id]) => id).sort());
});

describe.each(Object.entries(CASES))('%s', (id, { reports, sound }) => {
  test.each(reports.map((entry, i) => [i, entry] as const))(
    'is reported in case %d',
    (_, entry) => {
      const [action, message] = typeof entry === 'function' ? [entry, /\.$/] : entry;
      expect(eventsOf(action)).toEqual([
        {
          id,
          message: typeof message === 'string' ? message : expect.stringMatching(message),
          remedy: expect.stringMatching(/\.$/),
          callSite: expect.stringMatching(/listeners\.test\.ts:\d+:\d+$/),
        },
      ]);
    },
  );

  test.each(sound.map((action, i) => [i, action] as const))('is not in case %d', (_, action) => {
    expect(eventsOf(action)).toEqual([]);
  });
});

test.each(['gregorian', 'buddhist', 'japanese', 'hebrew', 'chinese', 'islamic', 'coptic'])(
  'arithmetic on a %s calendar reports nothing',
  (type) => {
    const locale = tag(`en-u-ca-${type === 'gregorian' ? 'gregory' : type}`);
    const calendars = [Calendar.getInstance(locale), icu.Calendar.getInstance(locale)];
    const events = eventsOf(() => {
      for (const calendar of calendars) {
        for (const time of [1707550200000, 1727933400000, 1706702400000]) {
          for (let field = YEAR; field <= MINUTE; field++) {
            calendar.setTimeInMillis(time);
            calendar.add(field, 1);
            calendar.getActualMaximum(field);
            calendar.roll(field, -3);
            calendar.getActualMinimum(field);
            calendar.getTime();
          }
        }
      }
    });
    expect(events).toEqual([]);
  },
);

test('the call site is the line that resolved the fields', () => {
  const calendar = { read: () => [jdk(2023, 1, 30).getTime(), new Error().stack] };
  let stack: unknown;
  const [{ callSite }] = eventsOf(() => (stack = calendar.read()[1]));
  expect(String(stack).split('\n')[1]).toContain(callSite!.replace(/\d+$/, ''));
});

test('stopping puts the methods back, once the last listener has gone', () => {
  const originals = () => [
    Calendar.prototype.set,
    TimeZone.getTimeZone,
    icu.Calendar.prototype.get,
  ];
  const before = originals();
  const handler = jest.fn();
  const [first, second] = [onPitfall(handler), onPitfall(handler)];
  first();
  first();
  TimeZone.getTimeZone('nowhere');
  second();
  TimeZone.getTimeZone('nowhere');
  expect(handler).toHaveBeenCalledTimes(1);
  expect(originals()).toEqual(before);
});

test('a handler may use the library, and hears nothing of that', () => {
  const handler = jest.fn(() => TimeZone.getTimeZone('nowhere either'));
  const stop = onPitfall(handler);
  TimeZone.getTimeZone('nowhere');
  stop();
  expect(handler).toHaveBeenCalledTimes(1);
});

test('a handler that throws leaves the call done, and the others informed', () => {
  const stop = onPitfall(() => {
    throw new Error('refused');
  });
  const [watched, plain] = [jdk(2023, 1, 30), jdk(2023, 1, 30)];
  const events = eventsOf(() => {
    expect(() => watched.add(MONTH, 1)).toThrow('refused');
    expect(() => TimeZone.getTimeZone('nowhere')).toThrow('refused');
  });
  stop();
  plain.add(MONTH, 1);
  expect(events.map(({ id }) => id)).toEqual(['lenient-overflow', 'unknown-zone']);
  expect(watched.toString()).toBe(plain.toString());
});

test("a subclass's methods are called no more often than without a listener", () => {
  function run() {
    const log: string[] = [];
    class Logging extends GregorianCalendar {
      override get(field: number) {
        log.push('get');
        return super.get(field);
      }
      override clone() {
        log.push('clone');
        return super.clone();
      }
    }
    new Logging(2023, 1, 30).get(MONTH);
    return log;
  }
  let log;
  expect(eventsOf(() => (log = run())).map(({ id }) => id)).toEqual(['lenient-overflow']);
  expect(log).toEqual(run());
});

test('a handler must be a function', () => {
  expect(() => onPitfall('warn' as never)).toThrow(TypeError);
});
