import { type Linter as LinterTypes, Linter } from 'eslint';
import tseslint from 'typescript-eslint';
import { onPitfall } from '../index';
import { PITFALLS } from '../pitfalls/catalogue';
import { FileAnalysis } from './analysis/file';
import plugin from './index';

const HEAD = `import { Calendar, Date, DateFormat, GregorianCalendar, Locale, MessageFormat, SimpleDateFormat, System, TimeZone } from 'jvm-dates';
import * as icu from 'jvm-dates/icu';
import * as sql from 'jvm-dates/sql';
import { DateTimeFormatter } from 'jvm-dates/time';
const c = Calendar.getInstance(), d = new Date(), e = new Date(0);
`;

function lint(code: string, config = plugin.configs.migration) {
  const messages = new Linter().verify(
    code,
    [{ files: ['*.ts'], languageOptions: { parser: tseslint.parser } }, config],
    'a.ts',
  );
  expect(messages.filter((message) => message.fatal)).toEqual([]);
  return messages;
}

const whole = (code: string) => (/\b(import|require)\b/.test(code) ? code : HEAD + code);
const flagged = (rule: string, code: string) =>
  lint(whole(code)).filter(({ ruleId }) => ruleId === `jvm-dates/${rule}`);
const sdf = (pattern: string) => `new SimpleDateFormat(${JSON.stringify(pattern)}, Locale.US)`;
const patterns = (...list: string[]) => list.map(sdf);
const apply = (code: string, { range, text }: NonNullable<LinterTypes.LintMessage['fix']>) =>
  code.slice(0, range[0]) + text + code.slice(range[1]);

const ZULU = sdf("yyyy-MM-dd'T'HH:mm:ss'Z'");
const SHARED = `const f = ${sdf('HH')};`;

const CASES: Record<string, { flags: string[]; sound: string[] }> = {
  'week-year': {
    flags: [
      ...patterns('YYYY-MM-dd', 'dd.MM.YY', "YYYY 'w'"),
      `const P = 'YYYY' + '-MM'; new SimpleDateFormat(P)`,
      `class A { static readonly P = 'YYYY'; f = new SimpleDateFormat(A.P) }`,
      `enum P { Day = 'YYYY' } new SimpleDateFormat(P.Day)`,
      `const P = { day: \`YYYY\` } as const; new SimpleDateFormat(P.day)`,
      `function f(s: SimpleDateFormat | null) { s?.applyPattern('YYYY') }`,
      `class F extends SimpleDateFormat { constructor() { super('YYYY') } }`,
      `new icu.SimpleDateFormat('QQQ YYYY')`,
      `DateTimeFormatter.ofPattern('YYYY-MM-dd VV')`,
      `MessageFormat.format('on {0,date,YYYY-MM}', d)`,
      `import { SimpleDateFormat as F } from 'jvm-dates'; new F('YYYY')`,
      `import * as j from 'jvm-dates'; new j.SimpleDateFormat('YYYY')`,
      `const { SimpleDateFormat: F } = require('jvm-dates'); new F('YYYY')`,
      `import j = require('jvm-dates'); const F = j.SimpleDateFormat; new F('YYYY')`,
    ],
    sound: [
      ...patterns("YYYY-'W'ww", "'YYYY' yyyy", 'yyyy-MM-dd'),
      `import { SimpleDateFormat } from 'another'; new SimpleDateFormat('YYYY')`,
      `function f(SimpleDateFormat: any) { new SimpleDateFormat('YYYY') }`,
      `let p = 'YYYY'; p += '-ww'; new SimpleDateFormat(p)`,
      `function f(p = 'YYYY') { new SimpleDateFormat(p + 'w') }`,
    ],
  },
  'day-of-year': {
    flags: patterns('yyyy-MM-DD', 'D MMM'),
    sound: patterns('yyyy-DDD', 'yyyy-MM-dd (D)'),
  },
  'minute-month-swap': {
    flags: patterns(
      'yyyy-mm-dd',
      'dd/mm/yyyy HH:mm',
      'HH:MM',
      'yyyyMMddHHMMss',
      'yyyy年mm月dd日',
      'MM:ss',
    ),
    sound: patterns(
      'yyyy-MM-dd HH:mm:ss',
      'HH:mm MM/dd',
      'mm:ss',
      'EEE MMM dd HH:mm yyyy',
      'HH MM/dd',
      'yyyyMMddHHmm',
      'H時 M月d日',
    ),
  },
  'second-millisecond-swap': {
    flags: patterns('HH:mm:SS', 'HH:mm:ss.sss', 'HH:mm:sss', 'HH:mm:ss.ss'),
    sound: patterns('HH:mm:ss.SSS', 'HHmmssSSS', 'SSS'),
  },
  'hour-without-am-pm': {
    flags: patterns('hh:mm', 'K:mm'),
    sound: [...patterns('h:mm a', 'aK:mm', 'HH:mm'), `new icu.SimpleDateFormat('h:mm B')`],
  },
  'repeated-field': {
    flags: patterns('yyyy-MM-MM', 'dd dd'),
    sound: patterns('MM (MMMM)', 'z (zzzz)', "d 'd'", 'yyyy-mm-dd HH:mm'),
  },
  'invalid-pattern': {
    flags: [
      ...patterns('h:mm A', "yyyy'", 'XXXX', 'yyyy-MM-ddTHH'),
      `new MessageFormat('{0')`,
      `MessageFormat.format('{name}', 1)`,
      `new icu.SimpleDateFormat('yyyy-MM-ddTHH')`,
    ],
    sound: [
      sdf("yyyy-MM-dd'T'HH"),
      `new icu.SimpleDateFormat('cccc QQQ')`,
      `new icu.MessageFormat('{name}')`,
      `new MessageFormat('{0}').format('{')`,
    ],
  },
  'milliseconds-as-fraction': {
    flags: patterns('ss.SSSSSS'),
    sound: [
      sdf('ss.SSS'),
      `new icu.SimpleDateFormat('ss.SSSSSS')`,
      `DateTimeFormatter.ofPattern('ss.SSSSSS')`,
    ],
  },
  'weekday-as-year': {
    flags: patterns('uuuu-MM-dd', 'dd.MM.uu'),
    sound: [
      sdf("YYYY-'W'ww-u"),
      `new icu.SimpleDateFormat('uuuu')`,
      `DateTimeFormatter.ofPattern('uuuu')`,
    ],
  },
  'quoted-z': {
    flags: [
      `${ZULU}.format(d)`,
      `const f = ${ZULU}; f.format(d)`,
      `const f = ${ZULU}; f.setTimeZone(TimeZone.getTimeZone('Asia/Tokyo'))`,
      `class A { f = ${ZULU} }`,
    ],
    sound: [
      `const f = ${ZULU}; f.setTimeZone(TimeZone.getTimeZone('UTC'))`,
      `const UTC = TimeZone.getTimeZone('GMT'); class A { static f = ${ZULU}; static { A.f.setTimeZone(UTC) } }`,
      `class A { #f = ${ZULU}; constructor(zone: TimeZone) { this.#f.setTimeZone(zone) } }`,
      `class A { f: DateFormat; constructor() { this.f = ${ZULU}; this.f.setTimeZone(TimeZone.getTimeZone('Etc/UTC')) } }`,
      `TimeZone.setDefault(TimeZone.getTimeZone('UTC')); ${ZULU}.format(d)`,
      `const f = ${ZULU}; inUtc(f)`,
      `inUtc(${ZULU})`,
      `${sdf('HH:mmZ')}.format(d)`,
    ],
  },
  'implicit-locale': {
    flags: [`new SimpleDateFormat('yyyy')`, `new icu.SimpleDateFormat(p)`],
    sound: [sdf('yyyy'), `new SimpleDateFormat(...args)`, `DateFormat.getDateInstance()`],
  },
  'message-apostrophe': {
    flags: [
      `MessageFormat.format("plan d'investissement {0}", 1)`,
      `new MessageFormat("It's {0} and that's it")`,
      `MessageFormat.format("File '{0}' not found", 1)`,
    ],
    sound: [
      `MessageFormat.format("It''s {0}", 1)`,
      `new MessageFormat("'{'{0}'}'")`,
      `new MessageFormat("'{0}' is {0}")`,
      `new icu.MessageFormat("It's {0}")`,
    ],
  },
  'field-out-of-range': {
    flags: [
      'new GregorianCalendar(2024, 12, 1)',
      'c.set(Calendar.HOUR, 23)',
      'c.set(Calendar.DATE, 0)',
      'c.set(2023, Calendar.FEBRUARY, 29)',
      'c.get(Calendar.MONTH) === 12',
      'd.setMonth(12)',
      'new Calendar.Builder().setLenient(true).setTimeOfDay(24, 0, 0)',
      'const { MINUTE } = Calendar; c.set(MINUTE, 30 * 2)',
    ],
    sound: [
      'c.add(Calendar.MONTH, 12)',
      'c.set(2024, Calendar.FEBRUARY, 29)',
      'other.set(Calendar.MONTH, 12)',
      'new Map().set(2, 12)',
      'new icu.HebrewCalendar().set(icu.Calendar.MONTH, 12)',
      'new Date(86400000)',
    ],
  },
  'one-based-month': {
    flags: [
      'new GregorianCalendar(2024, 1, 15)',
      'c.set(Calendar.MONTH, 3)',
      'c.get(Calendar.MONTH) == 6',
      'new icu.JapaneseCalendar(icu.JapaneseCalendar.REIWA, 1, 5, 1)',
    ],
    sound: [
      'new GregorianCalendar(2024, Calendar.FEBRUARY, 15)',
      'new GregorianCalendar(2024, 0, 1)',
      'new GregorianCalendar(2024, 11, 31)',
      'c.set(Calendar.MONTH, 3 - 1)',
      'c.roll(Calendar.MONTH, 1)',
      'switch (c.get(Calendar.MONTH)) { case 0: case 1: }',
    ],
  },
  'wrong-constant': {
    flags: [
      'c.add(Calendar.MONDAY, 1)',
      'c.set(Calendar.DAY_OF_MONTH, Calendar.MONDAY)',
      'c.set(Calendar.MONTH, Calendar.MONDAY)',
      'c.get(DateFormat.YEAR_FIELD)',
      'c.get(Calendar.DAY_OF_WEEK) === Calendar.MAY',
      'c.add(1, Calendar.MONTH)',
      'DateFormat.getDateInstance(Calendar.SHORT)',
      'c.getDisplayName(Calendar.MONTH, DateFormat.LONG, Locale.US)',
      'c.set(Calendar.YEAR, Calendar.MONTH, Calendar.DATE)',
    ],
    sound: [
      'c.set(Calendar.DAY_OF_WEEK, Calendar.MONDAY)',
      'c.add(Calendar.DATE, Calendar.SATURDAY - c.get(Calendar.DAY_OF_WEEK))',
      'c.setFirstDayOfWeek(Calendar.MONDAY)',
      'c.set(Calendar.ERA, GregorianCalendar.BC)',
      'DateFormat.getDateTimeInstance(DateFormat.SHORT, DateFormat.LONG, Locale.US)',
      'c.getDisplayName(Calendar.MONTH, Calendar.LONG, Locale.US)',
    ],
  },
  'hour-for-midnight': {
    flags: [
      'c.set(Calendar.HOUR, 0)',
      'class A { constructor(private cal: Calendar) {} f() { this.cal.set(Calendar.HOUR, 0) } }',
      'function make(): Calendar { return x } make().set(Calendar.HOUR, 0)',
    ],
    sound: [
      'c.set(Calendar.HOUR_OF_DAY, 0)',
      'c.set(Calendar.HOUR, 0); c.set(Calendar.AM_PM, Calendar.AM)',
      'c.set(Calendar.HOUR, 3)',
    ],
  },
  'clear-hour': {
    flags: ['c.clear(Calendar.HOUR_OF_DAY)', 'c.clear(Calendar.HOUR)'],
    sound: [
      'c.clear(Calendar.MINUTE)',
      'c.clear()',
      'c.clear(Calendar.HOUR_OF_DAY); c.clear(Calendar.HOUR); c.clear(Calendar.AM_PM)',
    ],
  },
  'calendar-before-date': {
    flags: ['c.before(d)', 'c.after(c.getTime())', 'c.before(new sql.Timestamp(0))'],
    sound: [
      'c.before(Calendar.getInstance())',
      'c.getTime().before(d)',
      'icu.Calendar.getInstance().before(d)',
      'c.before(unknown)',
    ],
  },
  'maximum-for-actual': {
    flags: ['c.getMaximum(Calendar.DAY_OF_MONTH)', 'c.getMaximum(Calendar.DATE)'],
    sound: ['c.getActualMaximum(Calendar.DATE)', 'c.getMaximum(Calendar.HOUR_OF_DAY)'],
  },
  'icu-era-literal': {
    flags: [
      'new icu.JapaneseCalendar(236, 1, 0, 1)',
      'new icu.JapaneseCalendar().set(icu.Calendar.ERA, 5)',
      'icu.Calendar.getInstance().get(icu.Calendar.ERA) === 235',
    ],
    sound: [
      'new icu.JapaneseCalendar(icu.JapaneseCalendar.REIWA, 1, 0, 1)',
      'c.set(Calendar.ERA, 5)',
      'new icu.GregorianCalendar().set(icu.Calendar.ERA, 1)',
    ],
  },
  'unknown-zone': {
    flags: [
      `TimeZone.getTimeZone('America/New York')`,
      `TimeZone.getTimeZone('PDT')`,
      `TimeZone.getTimeZone('UTC+1')`,
      `TimeZone.getTimeZone('__proto__')`,
      `icu.TimeZone.getTimeZone('Mars/Base')`,
    ],
    sound: [
      `TimeZone.getTimeZone('Europe/Kyiv')`,
      `TimeZone.getTimeZone('GMT')`,
      `TimeZone.getTimeZone('GMT+5:30')`,
      `TimeZone.getTimeZone(id)`,
    ],
  },
  'ambiguous-zone': {
    flags: [
      `TimeZone.getTimeZone('BST')`,
      `TimeZone.getTimeZone('EST')`,
      `icu.TimeZone.getTimeZone('IST')`,
    ],
    sound: [
      `TimeZone.getTimeZone('UTC')`,
      `TimeZone.getTimeZone('CET')`,
      `TimeZone.getTimeZone('EST5EDT')`,
    ],
  },
  'deprecated-member': {
    flags: [
      'd.getYear()',
      'new Date(124, 0, 1)',
      `new Date('1 Jan 2020')`,
      `Date.parse(text)`,
      `new Locale('de')`,
      'new sql.Timestamp(0).getHours()',
      'new sql.Time(1, 2, 3)',
      'icu.DateFormat.HOUR_TZ',
      'icu.Calendar.getInstance().getDayOfWeekType(1)',
    ],
    sound: [
      'd.getTime()',
      'new Date(millis)',
      'new sql.Date(0)',
      `Locale.of('de')`,
      'new globalThis.Date().getMonth()',
      `${sdf('y')}.parse(text)`,
    ],
  },
  'integer-division': {
    flags: [
      '(d.getTime() - e.getTime()) / 86400000',
      'const q = c.get(Calendar.MONTH) / 3 + 1',
      'const ms = System.currentTimeMillis(); ms / 1000 / 60',
      'TimeZone.getDefault().getRawOffset() / (60 * 60000)',
    ],
    sound: [
      'Math.trunc(d.getTime() / 1000)',
      'Math.floor(d.getTime() / 1000 / 60)',
      'd.getTime() / 1000.0',
      '(c.get(Calendar.MONTH) / 3) | 0',
      'width / 2',
      'd.getTimeBigInt() / 1000n',
    ],
  },
  'date-identity': {
    flags: [
      'd === e',
      'c.getTime() != d',
      'function f(a: Calendar, b?: Calendar) { return a !== b }',
    ],
    sound: [
      'd === null',
      'd.getTime() === e.getTime()',
      'd.equals(e)',
      'class D extends Date { same(o: Date) { return this === o } }',
    ],
  },
  'millis-truncation': {
    flags: [
      'd.getTime() | 0',
      '~~c.getTimeInMillis()',
      'const ms = System.currentTimeMillis(); (ms + 1000) >> 0',
    ],
    sound: [
      'c.get(Calendar.YEAR) | 0',
      '(d.getTime() - e.getTime()) | 0',
      '(d.getTime() / 86400000) | 0',
    ],
  },
  'global-date': {
    flags: [
      `import 'jvm-dates'; new Date().before(x)`,
      `import 'jvm-dates'; new Date(124, 0, 1)`,
      `import 'jvm-dates'; function f(a: Date) { a.compareTo(a) }`,
      `import 'jvm-dates'; Date.UTC(y - 1900, 0, 1)`,
    ],
    sound: [
      'new Date().before(d)',
      `import { Calendar } from 'jvm-dates'; Calendar.getInstance().setTime(new Date()); Date.now(); new Date(2024, 0, 1).toISOString()`,
    ],
  },
  'date-as-key': {
    flags: [
      'const m = new Map(); m.set(d, 1)',
      'function f(s: Set<Date>) { s.has(c.getTime()) }',
      'const days: Date[] = []; days.includes(d)',
    ],
    sound: [
      'const m = new Map(); m.set(d.getTime(), d)',
      'new WeakMap().set(d, 1)',
      'store.set(d, 1)',
    ],
  },
  'shared-across-await': {
    flags: [
      `${SHARED} async function g(z) { f.setTimeZone(z); await x; return f.format(d) }`,
      `${SHARED} async function g(z) { f.setTimeZone(z); return f.format(await x) }`,
      'class A { cal = Calendar.getInstance(); async g() { this.cal.setTime(d); await x; this.cal.add(Calendar.DATE, 1); return this.cal.getTime() } }',
    ],
    sound: [
      `async function g(z) { ${SHARED} f.setTimeZone(z); await x; return f.format(d) }`,
      `${SHARED} async function g(z) { await x; f.setTimeZone(z); return f.format(d) }`,
      `${SHARED} async function g(z) { f.setTimeZone(z); await x; f.setTimeZone(z); return f.format(d) }`,
      `${SHARED} async function g() { await x; return f.format(d) }`,
      `${SHARED} async function g(z) { f.setTimeZone(z); await send(f.format(d)) }`,
    ],
  },
  'legacy-api': {
    flags: [
      `import { Calendar } from 'jvm-dates'; Calendar.getInstance()`,
      `import { Timestamp } from 'jvm-dates/sql'; new Timestamp(0)`,
      `import { DateFormat } from 'jvm-dates'; class F extends DateFormat {}`,
    ],
    sound: [
      `import { Date } from 'jvm-dates'; function f(d: Date) { d.toInstant() }`,
      `import { Locale } from 'jvm-dates'; Locale.of('de')`,
      `import { JapaneseDate } from 'jvm-dates/time'; JapaneseDate.now()`,
    ],
  },
};

describe.each(Object.entries(CASES))('%s', (rule, { flags, sound }) => {
  test.each(flags)('flags %s', (code) => expect(flagged(rule, code)).not.toEqual([]));
  test.each(sound)('passes %s', (code) => expect(flagged(rule, code)).toEqual([]));
});

test('every pitfall that lint can find has a rule, with cases here', () => {
  const lintable = Object.entries(PITFALLS)
    .filter(([, { foundBy }]) => foundBy !== 'run time')
    .map(([id]) => id)
    .sort();
  expect(Object.keys(plugin.rules).sort()).toEqual(lintable);
  expect(Object.keys(CASES).sort()).toEqual(lintable);
});

test.each(
  Object.entries(PITFALLS).filter(
    ([id, { foundBy }]) =>
      foundBy !== 'run time' && !['global-date', 'shared-across-await'].includes(id),
  ),
)("%s flags the catalogue's own example", (id, { example }) => {
  const imports = example.icu
    ? `import { Calendar, JapaneseCalendar } from 'jvm-dates/icu';`
    : HEAD;
  expect(
    flagged(id, imports + (example.port?.code ?? example.code).replace(/(\d)L\b/g, '$1')),
  ).not.toEqual([]);
});

test.each([
  ['week-year', sdf("YYYY 'o''clock'"), sdf("yyyy 'o''clock'")],
  [
    'week-year',
    `const P = 'YYYY'; new SimpleDateFormat(P)`,
    `const P = 'yyyy'; new SimpleDateFormat(P)`,
  ],
  [
    'week-year',
    `new MessageFormat('Y {0,date,YY} "\\n')`,
    `new MessageFormat("Y {0,date,yy} \\"\\n")`,
  ],
  ['quoted-z', `${sdf("HH:mm'Z'")}.format(d)`, `${sdf('HH:mmXXX')}.format(d)`],
  ['message-apostrophe', `new MessageFormat("It's {0}")`, `new MessageFormat("It''s {0}")`],
  [
    'implicit-locale',
    `import { SimpleDateFormat } from 'jvm-dates'; new SimpleDateFormat('y')`,
    `import { SimpleDateFormat, Locale } from 'jvm-dates'; new SimpleDateFormat('y', Locale.US)`,
  ],
  [
    'one-based-month',
    `import * as j from 'jvm-dates'; new j.GregorianCalendar(2024, 1, 2)`,
    `import * as j from 'jvm-dates'; new j.GregorianCalendar(2024, j.Calendar.JANUARY, 2)`,
  ],
  ['hour-for-midnight', 'c.set(Calendar.HOUR, 0)', 'c.set(Calendar.HOUR_OF_DAY, 0)'],
  ['clear-hour', 'c.clear(Calendar.HOUR_OF_DAY)', 'c.set(Calendar.HOUR_OF_DAY, 0)'],
  ['calendar-before-date', 'c.before(d)', 'c.getTime().before(d)'],
  ['unknown-zone', `TimeZone.getTimeZone('new york')`, `TimeZone.getTimeZone('America/New_York')`],
  ['unknown-zone', `TimeZone.getTimeZone('+01:00')`, `TimeZone.getTimeZone('GMT+01:00')`],
  ['ambiguous-zone', `TimeZone.getTimeZone('BST')`, `TimeZone.getTimeZone('Asia/Dhaka')`],
  ['integer-division', 'd.getTime() / 1000 / 60', 'Math.trunc(d.getTime() / 1000 / 60)'],
  ['date-identity', 'd !== e', '!d.equals(e)'],
  [
    'global-date',
    `import { Locale } from 'jvm-dates'; new Date().after(x)`,
    `import { Locale, Date } from 'jvm-dates'; new Date().after(x)`,
  ],
])('%s only suggests its change to %s', (rule, code, changed) => {
  const [message, ...others] = flagged(rule, code);
  expect(others).toEqual([]);
  expect(message.fix).toBeUndefined();
  expect(apply(whole(code), message.suggestions![0].fix)).toBe(whole(changed));
});

test.each([
  ['deprecated-member', `new Locale('de', 'DE')`, `Locale.of('de', 'DE')`],
  [
    'icu-era-literal',
    'new icu.JapaneseCalendar(236, 1, 0, 1)',
    'new icu.JapaneseCalendar(icu.JapaneseCalendar.REIWA, 1, 0, 1)',
  ],
])('%s fixes %s, which keeps its behaviour', (rule, code, fixed) => {
  expect(apply(whole(code), flagged(rule, code)[0].fix!)).toBe(whole(fixed));
});

test('messages name the replacement', () => {
  expect(flagged('deprecated-member', 'd.getYear()')[0].message).toBe(
    'Date.getYear is deprecated. Use calendar.get(Calendar.YEAR) - 1900.',
  );
  expect(flagged('legacy-api', 'c.add(Calendar.DATE, 1)').at(-1)!.message).toBe(
    'Calendar.add is legacy. In java.time, use ZonedDateTime.plus; in Temporal, add.',
  );
});

test('circular and odd definitions end quietly', () => {
  const code = `let a = b, b = a; let k = k.clone(); class X extends X {} class Y extends Z {} class Z extends Y {}
    const o = { p: o.p }; new SimpleDateFormat(a, Locale.US); k.set(a, b); new X().set(1, 2); new Y().get(o.p); a / b; [, ...x] = y;`;
  expect(lint(HEAD + code, plugin.configs.recommended)).toEqual([]);
});

test('it reads plain JavaScript with the default parser', () => {
  const code = `const { Calendar } = require('jvm-dates'); Calendar.getInstance().add(Calendar.MONDAY, 1);`;
  expect(
    new Linter().verify(code, [plugin.configs.recommended]).map(({ ruleId }) => ruleId),
  ).toEqual(['jvm-dates/wrong-constant']);
});

test.each([
  'class A { private day = 0; next() { this.day++ } apply() { c.set(Calendar.DATE, this.day) } }',
  'class A { day = 0; apply() { c.set(Calendar.DATE, this.day) } }',
  "const state = { zone: '' }; state.zone = read(); TimeZone.getTimeZone(state.zone)",
  'let n; n = n + n; n / 2; n | 0',
])('a first value is no constant in %s', (code) => {
  expect(lint(HEAD + code, plugin.configs.recommended)).toEqual([]);
});

test.each([
  ['deprecated-member', "import { SqlDate } from 'jvm-dates/sql'; new SqlDate(124, 0, 1)"],
  ['deprecated-member', 'icu.DateFormat.JP_ERA_2019_JA'],
  [
    'field-out-of-range',
    'class A { private d; constructor() { this.d = 0 } f() { c.set(5, this.d) } }',
  ],
])('%s flags %s', (rule, code) => {
  expect(flagged(rule, code)).toHaveLength(1);
});

test('the work grows in step with the file', () => {
  const lookups = (copies: number) => {
    const spy = jest.spyOn(FileAnalysis.prototype, 'definitionOf');
    const part = `{ const f = ${ZULU}; f.format(d); c.set(Calendar.HOUR, 0); c.clear(Calendar.HOUR);
      (async () => { c.add(1, 1); await x; c.get(1) })(); }`;
    lint(HEAD + part.repeat(copies));
    const count = spy.mock.calls.length;
    spy.mockRestore();
    return count;
  };
  expect(lookups(80)).toBeLessThan(4.2 * lookups(20));
});

test("the rules' own use of the library is not reported", () => {
  const handler = jest.fn();
  const stop = onPitfall(handler);
  const messages = flagged('unknown-zone', "TimeZone.getTimeZone('nowhere')");
  stop();
  expect(messages).toHaveLength(1);
  expect(handler).not.toHaveBeenCalled();
});
