/** Each limit of docs/limits.md, in every class that it applies to. */
import { spawnSync } from 'node:child_process';
import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import * as jdk from '../src';
import { LIMITS } from '../src/core/limits';
import { InputError, verifyFile } from '../src/golden';
import * as icu from '../src/icu';
import { currentProfile } from '../src/profile/profile';
import * as time from '../src/time';
import { Scratch } from './scratch';
import { smallProfile } from './small-profile';

const { US } = jdk.Locale;
const DATE = new jdk.Date(0);
const DAY = time.LocalDate.of(2024, 3, 1);
const TOO_LONG = '0'.repeat(LIMITS.patternLength + 1);
const TOO_WIDE = LIMITS.formatWidth + 1;

function expectRefusal(limit: keyof typeof LIMITS, action: () => unknown) {
  expect(action).toThrow(
    expect.objectContaining({
      name: 'IllegalArgumentException',
      message: expect.stringContaining(`${limit} limit of ${LIMITS[limit]}`),
    }),
  );
}

describe('pattern length', () => {
  describe.each<[string, new (pattern: string) => { toPattern(): string }, string]>([
    ['SimpleDateFormat', jdk.SimpleDateFormat, 'y-MM'],
    ['DecimalFormat', jdk.DecimalFormat, '#0.0'],
    ['ChoiceFormat', jdk.ChoiceFormat, '0#a|1#b'],
    ['MessageFormat', jdk.MessageFormat, 'a {0}'],
    ['ICU SimpleDateFormat', icu.SimpleDateFormat, 'y-MM'],
    ['ICU DecimalFormat', icu.DecimalFormat, '#0.0'],
    ['ICU MessageFormat', icu.MessageFormat, 'a {0}'],
  ])('%s', (_, Format, pattern) => {
    test('is not made', () => expectRefusal('patternLength', () => new Format(TOO_LONG)));

    const methods = ['applyPattern', 'applyLocalizedPattern'].filter((m) => m in Format.prototype);
    test.each(methods)('%s leaves it as it was', (method) => {
      const format = new Format(pattern);
      expectRefusal('patternLength', () => Format.prototype[method].call(format, TOO_LONG));
      expect(format.toPattern()).toBe(new Format(pattern).toPattern());
    });
  });

  const generator = () => icu.DateTimePatternGenerator.getInstance(icu.ULocale.US);
  const zoneFormat = () => icu.TimeZoneFormat.getInstance(icu.ULocale.US).cloneAsThawed();
  const { POSITIVE_HM } = icu.TimeZoneFormat.GMTOffsetPatternType;
  const info = new icu.DateTimePatternGenerator.PatternInfo();
  test.each(
    Object.entries<() => unknown>({
      'String.format': () => jdk.String.format(TOO_LONG),
      'MessageFormat.format': () => jdk.MessageFormat.format(TOO_LONG),
      'ICU MessageFormat.format': () => icu.MessageFormat.format(TOO_LONG, {}),
      autoQuoteApostrophe: () => icu.MessageFormat.autoQuoteApostrophe(TOO_LONG),
      getInstanceForSkeleton: () => icu.DateFormat.getInstanceForSkeleton(TOO_LONG),
      getBestPattern: () => generator().getBestPattern(TOO_LONG),
      getSkeleton: () => generator().getSkeleton(TOO_LONG),
      replaceFieldTypes: () => generator().replaceFieldTypes(TOO_LONG, 'y'),
      addPattern: () => generator().addPattern(TOO_LONG, true, info),
      setGMTPattern: () => zoneFormat().setGMTPattern(`{0}${TOO_LONG}`),
      setGMTOffsetPattern: () => zoneFormat().setGMTOffsetPattern(POSITIVE_HM, `H:mm${TOO_LONG}`),
      ofPattern: () => time.DateTimeFormatter.ofPattern(TOO_LONG),
    }),
  )('%s', (_, action) => expectRefusal('patternLength', action));

  test('a pattern at the limit prints', () => {
    const longest = '-'.repeat(LIMITS.patternLength);
    const printed = [
      new jdk.SimpleDateFormat(longest).format(DATE),
      new icu.SimpleDateFormat(longest).format(DATE),
      jdk.MessageFormat.format(longest),
      icu.MessageFormat.format(longest, {}),
      jdk.String.format(longest),
    ];
    expect(printed.map((text) => text === longest)).not.toContain(false);
  });
});

describe('width', () => {
  test.each([`%${TOO_WIDE}d`, `%0${TOO_WIDE}d`, `%-${TOO_WIDE}s`, `%${TOO_WIDE}%`])('%s', (text) =>
    expectRefusal('formatWidth', () => jdk.String.format(US, text, 1)),
  );

  test.each([...'fega'])('precision of %%%s', (letter) =>
    expectRefusal('formatWidth', () => jdk.String.format(US, `%.${TOO_WIDE}${letter}`, 1.5)),
  );

  test('a width at the limit prints', () => {
    expect(jdk.String.format(US, `%${LIMITS.formatWidth}d`, 1).length).toBe(LIMITS.formatWidth);
  });

  test('digit counts are refused when printing, and nothing is appended', () => {
    const format = new jdk.DecimalFormat('0');
    format.setMinimumIntegerDigits(TOO_WIDE);
    const buffer = new jdk.StringBuffer('kept');
    expectRefusal('formatWidth', () => format.format(1n << 70n, buffer, new jdk.FieldPosition(0)));
    expectRefusal('formatWidth', () => format.toPattern());
    expect(buffer.toString()).toBe('kept');
  });

  test('a double is cut to the digits that Java prints, and so is not refused', () => {
    const format = new jdk.DecimalFormat('0');
    format.setMinimumIntegerDigits(jdk.Integer.MAX_VALUE);
    expect(format.format(1.5).length).toBeLessThan(1000);
  });

  test("ICU's own limit of 999 digits comes first", () => {
    const format = new icu.DecimalFormat('0');
    expect(() => format.setMinimumFractionDigits(TOO_WIDE)).toThrow('between 0 and 999');
  });

  test.each(['%1$999999s', '%1$.999999f'])('the widths of many %s add up', (field) =>
    expectRefusal('formatWidth', () => jdk.String.format(US, field.repeat(1000), 1.5)),
  );
});

describe('nesting', () => {
  const nested = (open: string, close: string, depth: number) =>
    `${open.repeat(depth)}x${close.repeat(depth)}`;

  describe.each<[string, (depth: number) => string]>([
    ['MessageFormat', (n) => jdk.MessageFormat.format(nested('{0,choice,0#', '}', n), 1)],
    ['ICU select', (n) => icu.MessageFormat.format(nested('{0,select,other{', '}}', n), 'a')],
    ['ICU choice', (n) => icu.MessageFormat.format(nested('{0,choice,0#', '}', n), 1)],
    [
      'optional sections',
      (n) => DAY.format(time.DateTimeFormatter.ofPattern(nested('[', ']', n).replace('x', "'x'"))),
    ],
  ])('%s', (_, print) => {
    test('at the limit', () => expect(print(LIMITS.messageNesting)).toBe('x'));
    test.each([2, 20_000])('%d past it', (more) =>
      expectRefusal('messageNesting', () => print(LIMITS.messageNesting + more)),
    );
  });

  test('an argument that holds itself', () => {
    const values: unknown[] = [];
    values.push(values);
    expectRefusal('messageNesting', () => jdk.String.format('%s%s', values, 1));
  });

  test('an ICU message keeps its pattern and mode', () => {
    const format = new icu.MessageFormat("it's {0}");
    const { DOUBLE_REQUIRED } = icu.MessagePattern.ApostropheMode;
    const deep = nested('{0,select,other{', '}}', 200);
    expectRefusal('messageNesting', () => format.applyPattern(deep, DOUBLE_REQUIRED));
    expect(format.getApostropheMode()).not.toBe(DOUBLE_REQUIRED);
    expect(format.format(['x'])).toBe("it's x");
  });
});

test('a refused call leaves a DateTimeFormatterBuilder as it was', () => {
  const builder = new time.DateTimeFormatterBuilder().appendPattern('uuuu');
  expectRefusal('patternLength', () => builder.appendPattern(TOO_LONG));
  expectRefusal('formatWidth', () => builder.padNext(TOO_WIDE));
  expectRefusal('messageNesting', () => builder.appendPattern(`-${'['.repeat(200)}`));
  expect(DAY.format(builder.appendPattern('MM').toFormatter(US))).toBe('202403');
});

describe('files', () => {
  const scratch = new Scratch();
  afterAll(() => scratch.remove());

  const TABLE = 'pattern,locale,zone,instant,text\n';
  const SCRIPT = '{"format":"jvm-dates-script","version":1}\n';
  const longRow = 'a'.repeat(LIMITS.goldenRowLength + 1);
  const deep = (open: string, close: string) => `${open.repeat(10_000)}0${close.repeat(10_000)}`;

  function hugeProfile() {
    const path = scratch.write('profile.json', smallProfile());
    truncateSync(path, LIMITS.profileBytes + 1);
    return path;
  }

  test.each<[string, () => string | Buffer, number]>([
    ['a row', () => TABLE + longRow, LIMITS.goldenRowLength],
    ['a row with its line end', () => `${TABLE}${longRow}\n`, LIMITS.goldenRowLength],
    [
      'an open quote',
      () => `${TABLE}"${`${'a'.repeat(1023)}\n`.repeat(9000)}`,
      LIMITS.goldenRowLength,
    ],
    ['a line of a script', () => `${SCRIPT}${longRow}\n`, LIMITS.goldenRowLength],
    ['calls', () => `${SCRIPT}{"calls":[${deep('{"list":[', ']}')}]}`, LIMITS.scriptNesting],
    [
      'an answer',
      () => `${SCRIPT}{"calls":[{"new":"Date","expect":${deep('[', ']')}}]}`,
      LIMITS.scriptNesting,
    ],
    [
      'a gzipped file',
      // Members of a gzip file unpack one after the other.
      () => Buffer.concat(Array(65).fill(gzipSync(Buffer.alloc(2 ** 20)))),
      LIMITS.gzippedGoldenBytes,
    ],
  ])('%s past the limit', (_, content, limit) => {
    const path = scratch.write('golden', content());
    expect(() => verifyFile(path)).toThrow(
      expect.objectContaining({
        constructor: InputError,
        message: expect.stringMatching(new RegExp(`golden.* (limit of|over) ${limit}\\b`)),
      }),
    );
  });

  test('a profile past the limit leaves the one in use', () => {
    const before = currentProfile();
    const data = 'a'.repeat(LIMITS.profileBytes);
    expectRefusal('profileBytes', () => jdk.useProfile({ ...JSON.parse(smallProfile()), data }));
    expect(currentProfile()).toBe(before);
  });

  test('the command names the limit and exits 2', () => {
    const table = scratch.write('table.csv', `${TABLE}y,en,UTC,0,1970\n`);
    const command = ['-r', './scripts/register.cjs', 'src/cli/main.ts'];
    const { status, stderr } = spawnSync(
      process.execPath,
      [...command, 'verify', table, '--profile', hugeProfile()],
      { cwd: join(__dirname, '..'), encoding: 'utf8' },
    );
    expect(stderr).toContain(`profileBytes limit of ${LIMITS.profileBytes}`);
    expect(status).toBe(2);
  });
});
