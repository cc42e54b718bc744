import { readdirSync } from 'node:fs';
import { ICU_JAR, jdkHome } from '../compat-tests/harness/java';
import { CONSUMER, output, read, run, write } from './run';

const command = (...args: string[]) => run('jvm-dates', args);

const TABLE = `Cases for the port
pattern,locale,zone,instant,text,direction,lenient,api,note
MEDIUM/SHORT,en_US,America/New_York,2024-06-03T08:11:02Z,,,,,=1+1
Z,de-DE,Asia/Kolkata,0,,,,,
XXX,en,America/Los_Angeles,-1,,,,,
'-'yyyy,th_TH_TH,UTC,0,,,,,
yy-MM-dd,en,UTC,,50-01-01,parse,,,
yyyy-MM-dd,en,UTC,,2023-02-30,parse,false,,
h:mm A,en,UTC,0,,,,,
" yyyy ",en,UTC,0,,both,,,
GGGGy年,ja_JP@calendar=japanese,Asia/Tokyo,2019-05-01T00:00:00Z,,,,icu,
`;

const SCRIPT = `{"format":"jvm-dates-script","version":1}
{"calls":[{"let":"c","new":"GregorianCalendar","args":[1999,7,31]},{"on":{"ref":"c"},"call":"roll","args":[2,8]},{"on":{"ref":"c"},"call":"getTime"},{"on":{"ref":"c"},"call":"compareTo","args":[null]}]}
`;

describe.each([17, 25] as const)('on JDK %d', (release) => {
  const java = jdkHome(release);
  const record = (file: string, out: string) =>
    output('jvm-dates', ['record', file, '--java', java, '--icu', ICU_JAR, '--out', out]);

  test('a table is recorded, verified, and explained under another profile', () => {
    write('cases.csv', TABLE);
    record('cases.csv', 'table.csv');
    const recorded = read('table.csv');
    for (const cell of [
      `version=${release}.`,
      'twoDigitYearStart=',
      "'=1+1",
      "'+0530",
      "'-08:00",
      "''-'yyyy",
      ' 1970 ',
      '令和元年',
      'ParseException',
    ]) {
      expect(recorded).toContain(cell);
    }
    expect(command('verify', 'table.csv')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`9 cases, all match (profile jdk${release}`),
    });

    const { status, stdout } = command(
      'verify',
      'table.csv',
      '--profile',
      release === 17 ? 'jdk25' : 'jdk17',
      '--junit',
      'report.xml',
    );
    expect(status).toBe(1);
    expect(stdout).toMatch(new RegExp(`table.csv:4:[^]*U\\+202F[^]*matches profile jdk${release}`));
    expect(read('report.xml')).toContain('failures="1"');

    record('table.csv', 'table.csv');
    expect(read('table.csv').split('\n').slice(1)).toEqual(recorded.split('\n').slice(1));
  });

  test('a script is recorded and verified', () => {
    write('calls.jsonl', SCRIPT);
    record('calls.jsonl', 'script.jsonl');
    expect(read('script.jsonl')).toContain(`"time":${Date.UTC(1999, 3, 30)}`);
    expect(JSON.parse(command('verify', 'script.jsonl', '--json').stdout)).toMatchObject({
      ok: true,
      files: [{ cases: 1 }],
    });
  });
});

test('a captured profile verifies what its JVM recorded', () => {
  const jvm = ['--java', jdkHome(17)];
  const flags = ['--', '-Djava.locale.providers=COMPAT'];
  write('german.csv', 'pattern,locale,zone,instant\nFULL/FULL,de_DE,Europe/Berlin,0\n');
  output('jvm-dates', ['record', 'german.csv', ...jvm, '--out', 'german.csv', ...flags]);
  output('jvm-dates', ['capture', ...jvm, '--locales', 'de-DE', '--out', 'profile.json', ...flags]);
  expect(command('verify', 'german.csv', '--profile', 'profile.json').status).toBe(0);
  expect(command('verify', 'german.csv', '--profile', 'jdk17').status).toBe(1);
});

test.each([
  ['System', 'exit', [0]],
  ['System', 'getProperty', ['user.home']],
  ['Long', 'getLong', ['x']],
  ['java.lang.Runtime', 'getRuntime', []],
])('the JVM refuses %s.%s, and the output stays as it was', (type, call, args) => {
  write('other.jsonl', `${SCRIPT}${JSON.stringify({ calls: [{ class: type, call, args }] })}\n`);
  write('kept.jsonl', 'before');
  expect(
    command('record', 'other.jsonl', '--java', jdkHome(17), '--out', 'kept.jsonl'),
  ).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('other.jsonl:3: the JVM cannot run'),
  });
  expect(read('kept.jsonl')).toBe('before');
  expect(readdirSync(CONSUMER).filter((name) => name.endsWith('.tmp'))).toEqual([]);
});

test.each([
  [['record', 'golden.csv', '--java', './no-java', '--out', 'x.csv'], /Cannot run java/],
  [['record', 'golden.csv'], /--out/],
  [['verify', 'absent.csv'], /no such file/],
  [['verify', 'golden.csv', '--profile', 'jdk9'], /neither a file/],
  [['verify', 'golden.csv', '--profile', 'golden.csv'], /golden.csv/],
  [['verify', '--json', 'golden.csv', 'other.csv'], /overwrite/],
  [['explain', 'h:mm A'], /Illegal pattern character 'A'/],
  [['frobnicate'], /unknown command/],
])('%j exits 2', (args, message) => {
  expect(command(...args)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

test('colour obeys NO_COLOR', () => {
  write('wrong.csv', read('golden.csv').replace('März', 'Mai'));
  expect(run('jvm-dates', ['verify', 'wrong.csv'], { FORCE_COLOR: '1' }).stdout).toContain('\x1b[');
  expect(
    run('jvm-dates', ['verify', 'wrong.csv'], { FORCE_COLOR: '1', NO_COLOR: '1' }).stdout,
  ).not.toContain('\x1b[');
});

test('explain shows fields, profiles and pitfalls', () => {
  expect(command('explain', 'YYYY-MM-dd').stdout).toMatch(
    /YYYY +year that the week[^]*compat +2025-12-30[^]*week-year/,
  );
});

test.each(['verify', 'record', 'explain', 'capture'])('%s --help has examples', (name) => {
  expect(command(name, '--help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`  jvm-dates ${name} `),
  });
});
