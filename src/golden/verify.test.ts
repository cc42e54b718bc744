import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { Locale, TimeZone } from '../index';
import { currentProfile } from '../profile/profile';
import {
  InputError,
  compareOutput,
  describeMismatch,
  goldenMatchers,
  jsonReport,
  junitReport,
  verifyFile,
} from './index';

expect.extend(goldenMatchers);

const folder = mkdtempSync(join(tmpdir(), 'jvm-dates-'));
afterAll(() => rmSync(folder, { recursive: true }));

let files = 0;
function file(content: string | Buffer) {
  const path = join(folder, `${files++}.csv`);
  writeFileSync(path, content);
  return path;
}

// The texts in this file are what JDK 25 printed, unless a test says otherwise.
const HEADER = 'pattern,locale,zone,instant,text';
const ROWS = [
  'd MMMM yyyy,de-DE,Europe/Berlin,2024-03-01T12:00:00Z,1 März 2024',
  'Z,en_US,Asia/Kolkata,0,+0530',
];
const CLEAN = `${[HEADER, ...ROWS].join('\n')}\n`;
const table = (...rows: string[]) => file([HEADER, ...rows].join('\n'));
const summary = (path: string, options = {}) => {
  const { cases, mismatchCount } = verifyFile(path, options);
  return { cases, mismatchCount };
};
const SCRIPT_HEADER = '{"format":"jvm-dates-script","version":1}\n';
const script = (...calls: unknown[]) => file(SCRIPT_HEADER + JSON.stringify({ calls }));

describe('tables as people save them', () => {
  test.each<[string, string | Buffer]>([
    ['clean', CLEAN],
    ['a BOM', `\ufeff${CLEAN}`],
    ['UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
    ['UTF-16, big-endian', Buffer.from(`\ufeff${CLEAN}`, 'utf16le').swap16()],
    ['UTF-16 with no BOM', Buffer.from(CLEAN, 'utf16le')],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['CR', CLEAN.replaceAll('\n', '\r')],
    ['tabs', CLEAN.replaceAll(',', '\t')],
    ['semicolons', `sep=;\n${CLEAN.replaceAll(',', ';')}`],
    ['quotes', CLEAN.replace(/[^,\n]+/g, '"$&"')],
    ['headers in any case', CLEAN.replace(HEADER, 'Pattern, LOCALE ,Time Zone,Instant,Text')],
    ['columns in any order', CLEAN.replace(/^(.*),(.*)$/gm, '$2,$1')],
    ['extra columns', CLEAN.replaceAll('\n', ',note,,\n')],
    ['blank rows', CLEAN.replaceAll('\n', '\n\n,,,,\n')],
    ['a title', `Dates, 5" wide; by zone\n\n${CLEAN}`],
    ['gzip', gzipSync(CLEAN)],
  ])('%s', (_, content) => expect(summary(file(content))).toEqual({ cases: 2, mismatchCount: 0 }));

  test('a code page is named as the cause, and read when given', () => {
    const path = file(Buffer.from(CLEAN, 'latin1'));
    expect(() => verifyFile(path)).toThrow(/:2: this is not valid utf-8.*--encoding/);
    expect(summary(path, { encoding: 'windows-1252' })).toEqual({ cases: 2, mismatchCount: 0 });
    const year = Buffer.from([0x94, 0x4e]);
    const japanese = Buffer.concat([
      Buffer.from(`${HEADER}\ny`),
      year,
      Buffer.from(',ja,UTC,0,1970'),
      year,
    ]);
    expect(summary(file(japanese), { encoding: 'Shift_JIS' })).toEqual({
      cases: 1,
      mismatchCount: 0,
    });
    const euro = Buffer.from(`${HEADER}\ny\x80,en,UTC,0,x`, 'latin1');
    expect(verifyFile(file(euro), { encoding: 'cp1252' }).mismatches[0].actual).toBe('1970€');
  });

  test('lines are counted through blocks and multi-line cells', () => {
    const rows = Array(9000).fill('"y\r\n\nM é",en,UTC,0,"1970\r\n\n1 é"');
    const { cases, mismatches } = verifyFile(table(...rows, 'y,en,UTC,0,wrong'));
    expect([cases, mismatches.map(({ line }) => line)]).toEqual([9001, [45_002]]);
  });

  test.each([
    '1700000000000',
    '"1,700,000,000,000"',
    '1700000000000.00',
    '2023-11-14T22:13:20Z',
    '2023-11-14 23:13:20.000999+01',
    '20231114T221320Z',
    '2023-11-15T07:13:20+09:00[Asia/Tokyo]',
  ])('the instant %s', (instant) => {
    expect(table(`yyyyMMddHHmmssSSS,en,UTC,${instant},20231114221320000`)).toMatchJvm();
  });

  test('locales as Java prints them, styles and extreme instants', () => {
    expect(
      table(
        'GGGGy,ja_JP_JP_#u-ca-japanese,UTC,0,昭和45',
        'GGGGy,ja_JP_JP,UTC,0,昭和45',
        'MMMM,sr_RS_#Latn,UTC,0,januar',
        'MMM,,UTC,0,Jan',
        'MEDIUM/SHORT,de_DE,UTC,0,"01.01.1970, 00:00"',
        'short/none,de,UTC,0,01.01.70',
        'y,en,UTC,9223372036854775807,292278994',
      ),
    ).toMatchJvm();
  });
});

test('direction, leniency, API and error columns', () => {
  const path = file(`${HEADER},Direction,Leniency,API,Expected error
yyyy-MM-dd,en,UTC,2023-03-02T00:00:00Z,2023-02-30,parse,,,
yyyy-MM-dd,en,UTC,,2023-02-30,PARSE,strict,jdk,ParseException
h:mm A,en,UTC,0,,,,,java.lang.IllegalArgumentException: Illegal pattern character 'A'
yyyy,en,UTC,0,1970,both,,,
QQQ,en_US,UTC,0,Q1,,,ICU,
yyyy,en,UTC,,1970,parse,,,ParseException
yyyy,en,UTC,5,1970,both,,,
`);
  expect(verifyFile(path).mismatches).toMatchObject([
    { line: 7, expected: 'ParseException', actual: '1970-01-01T00:00:00Z' },
    { line: 8, expected: '1970-01-01T00:00:00.005Z', actual: '1970-01-01T00:00:00Z' },
  ]);
});

describe('likely causes', () => {
  const causes = (row: string, profile = 'jdk25') =>
    verifyFile(table(row), { profile }).mismatches[0].causes.join('\n');

  test.each([
    [
      'NONE/SHORT,en-US,UTC,0,12:00 AM',
      /matches profile jdk17[^]*U\+0020 where the library has U\+202F/,
    ],
    ['y,en,UTC,0,1970 ', /space at their ends/],
    ['Z,en,Asia/Kolkata,0,530', /spreadsheet/],
    ['MMMM,de,UTC,1970-03-01T00:00Z,MÃ¤rz', /UTF-8 was read as/],
    ['MMMM,de,UTC,1970-03-01T00:00Z,M?rz', /code page that lacks/],
    ['YYYY-MM-dd,en-US,UTC,2024-12-30T00:00Z,2024-12-30', /pitfall week-year/],
  ])('%s', (row, cause) => expect(causes(row)).toMatch(cause));

  test('a tzdb difference', () => {
    expect(causes('XXX,en,America/Coyhaique,2025-06-01T00:00Z,-03:00', 'jdk17')).toMatch(
      /tzdb difference: matches tzdb 2026a/,
    );
  });
});

test('a mismatch marks the first difference and spells out what is invisible', () => {
  const path = table('NONE/SHORT,en-US,UTC,0,12:00 AM\x1b');
  expect(describeMismatch({ ...verifyFile(path).mismatches[0], causes: [] }).split('\n')).toEqual([
    `${path}:2: format 1970-01-01T00:00:00Z with "NONE/SHORT" (en-US, UTC)`,
    '  expected: 12:00 AM<U+001B>',
    '  actual:   12:00<U+202F>AM',
    '                 ^',
  ]);
});

test('a recorded table brings its profile, its two-digit-year window and its guards', () => {
  const path = file(`# jvm-dates-table format=1 vendor=Debian version=17.0.15+6 tzdb=2025a now=0,,,,
${HEADER},direction
NONE/SHORT,en-US,UTC,0,12:00 AM,
yy,en,UTC,1910-01-01T00:00:00Z,10,parse
Z,en,Asia/Kolkata,0,'+0530,
''-'y,en,UTC,0,'-1970,`);
  expect(verifyFile(path)).toMatchObject({ profile: 'jdk17', cases: 4, mismatchCount: 0 });
  expect(table("'-'y,en,UTC,0,-1970", "''-y,en,UTC,0,'-1970")).toMatchJvm();
});

test.each<[string, () => string, RegExp]>([
  ['no file', () => join(folder, 'absent.csv'), /no such file/],
  ['a folder', () => folder, /folder/],
  ['an empty file', () => file(''), /no cases/],
  ['only a header', () => table(), /no cases/],
  ['only a script header', () => file(SCRIPT_HEADER), /no cases/],
  ['no header', () => file('pattern,locale,text\n'), /:1: found no header with zone/],
  ['no text column', () => file('pattern,locale,zone,instant\ny,en,UTC,0'), /no text column/],
  ['a repeated column', () => file(`${HEADER},Text\n`), /two text columns/],
  ['a workbook', () => file('PK\x03\x04'), /workbook/],
  ['a rounded instant', () => table('y,en,UTC,1.7E+12,2023'), /:2: .*1\.7E\+12.*spreadsheet/],
  ['a local time', () => table('y,en,UTC,2024-01-01T00:00,2024'), /offset/],
  ['a day that is not', () => table('y,en,UTC,2023-02-29T00:00Z,2023'), /does not exist/],
  ['an unquoted comma', () => table('d,en,UTC,0,1,2'), /6 cells/],
  ['a short row', () => table('d,en,UTC,0'), /no expected text/],
  ['an open quote', () => table(ROWS[0], 'd,en,UTC,0,"1', ROWS[0]), /:3: a quote opens/],
  [
    'an unknown direction',
    () => file(`${HEADER},direction\nd,en,UTC,0,1,up`),
    /format or parse or both, not "up"/,
  ],
  ['a newer table', () => file(`# jvm-dates-table format=2\n${CLEAN}`), /Upgrade/],
  ['a newer script', () => file('{"format":"jvm-dates-script","version":2}'), /Upgrade/],
  ['a cut script', () => file(`${SCRIPT_HEADER}{"calls":[`), /:2: this line is not JSON/],
  ['an unrecorded script', () => script({ new: 'Date' }), /record/],
  [
    'a long written as an int',
    () => script({ new: 'Date', args: [2 ** 40], expect: null }),
    /"long"/,
  ],
  [
    'an unknown variable',
    () => script({ on: { ref: 'c' }, call: 'getTime', expect: 0 }),
    /no earlier call/,
  ],
  ['an endless row', () => table('y'.repeat(9e6)), /limit/],
])('%s is unusable', (_, make, message) => {
  const path = make();
  expect(() => verifyFile(path)).toThrow(InputError);
  expect(() => verifyFile(path)).toThrow(message);
});

describe('scripts', () => {
  const calendar = { let: 'c', new: 'GregorianCalendar', args: [1999, 7, 31] };

  test('report the first call that differs', () => {
    const set = { on: { ref: 'c' }, call: 'set', args: [{ class: 'Calendar', field: 'MONTH' }, 8] };
    const day = (expected: number) => ({
      on: { ref: 'c' },
      call: 'get',
      args: [5],
      expect: expected,
    });
    expect(script(calendar, set, day(1))).toMatchJvm();
    expect(verifyFile(script(calendar, set, day(30))).mismatches).toMatchObject([
      { line: 2, subject: 'call 3: c.get(5)', expected: '30', actual: '1' },
    ]);
  });

  test.each([
    { class: 'Runtime', call: 'getRuntime' },
    { class: 'System', call: 'exit', args: [0] },
    { class: '__proto__', field: 'X' },
    { class: 'Date', field: 'prototype' },
    { class: 'Date', call: 'constructor', args: ['1'] },
    { class: 'Date', call: 'bind' },
    { on: { ref: 'c' }, call: 'getClass' },
    { on: { ref: 'c' }, call: '__lookupGetter__', args: ['__proto__'] },
    { on: 'text', call: 'repeat', args: [2] },
  ])('reach only the date classes: %j', (call) => {
    expect(() => verifyFile(script(calendar, { ...call, expect: null }))).toThrow(/cannot run/);
  });
});

test("verifying leaves the caller's defaults and profile alone", () => {
  TimeZone.setDefault(TimeZone.getTimeZone('Asia/Tokyo'));
  Locale.setDefault(Locale.GERMANY);
  const profile = currentProfile();
  verifyFile(file(CLEAN), { profile: 'compat' });
  expect([TimeZone.getDefault().getID(), Locale.getDefault()]).toEqual([
    'Asia/Tokyo',
    Locale.GERMANY,
  ]);
  expect(currentProfile()).toBe(profile);
});

test('reports keep text as text, and count what they leave out', () => {
  const result = verifyFile(table('y,en,UTC,0,<b>&\x01', 'y,en,UTC,0,no', ROWS[0]), {
    maxMismatches: 1,
  });
  const outcomes = [result, { file: 'a"b', error: 'broken' }];
  expect(JSON.parse(jsonReport(outcomes))).toMatchObject({
    ok: false,
    files: [
      { cases: 3, mismatchCount: 2, mismatches: [{ expected: '<b>&\x01' }] },
      { error: 'broken' },
    ],
  });
  const xml = junitReport(outcomes);
  expect(xml).toContain('expected: &#60;b&#62;&#38;&#60;U+0001&#62;');
  expect(xml).toContain('tests="3" failures="2" errors="0"');
  expect(xml).toContain('name="a&#34;b" tests="1" failures="0" errors="1"');
});

test('whole outputs differ in anything but the kind of line end', () => {
  const printed = file('one\r\n12:00\u202fAM\r\n');
  expect('one\n12:00\u202fAM\n').toMatchJvmOutput(printed);
  expect(compareOutput('one\n12:00 AM\n', printed)).toMatchObject([
    { line: 2, causes: [expect.stringContaining('U+202F')] },
  ]);
  for (const output of ['one\n12:00\u202fAM', 'one\n', 'one\n12:00\u202fAM\n\n', ''])
    expect(output).not.toMatchJvmOutput(printed);
  expect(() => expect(table('y,en,UTC,0,1971')).toMatchJvm()).toThrow(
    /1 differs[^]*expected: 1971/,
  );
});
