import { buildSync } from 'esbuild';
import { CONSUMER, run, write } from './run';

const PROGRAM = `import { Date, GregorianCalendar, MessageFormat } from 'jvm-dates';
import { Timestamp } from 'jvm-dates/sql';
for (const day of [30, 31]) new GregorianCalendar(2023, 1, day).getTime();
MessageFormat.format('{0,date,YYYY}', new Date(1735560000000));
new Timestamp(0).toString();
new Timestamp(0).getYear();
`;

const withReports = (mode: string, ...args: string[]) =>
  run('node', args, { JVM_DATES_PITFALLS: mode, TZ: 'UTC', LC_ALL: 'C' });

test("warnings name the user's lines, once each", () => {
  write('pitfalls.mjs', PROGRAM);
  const { status, stderr } = withReports('warn', 'pitfalls.mjs');
  const warnings = stderr.trim().split('\n');
  expect(
    warnings.map((line) => /^\S+ ([\w-]+):.*pitfalls\.mjs:(\d+):/.exec(line)?.slice(1)),
  ).toEqual([
    ['lenient-overflow', '3'],
    ['week-year', '4'],
    ['deprecated-member', '6'],
  ]);
  expect(status).toBe(0);
});

test('verify passes a case that meets a pitfall, even under throw', () => {
  write(
    'overflow.csv',
    'pattern,locale,zone,instant,text,direction\nyyyy-MM-dd,en,UTC,2023-03-02T00:00Z,2023-02-30,parse\n',
  );
  const cli = 'node_modules/jvm-dates/dist/node/cli.js';
  expect(withReports('throw', cli, 'verify', 'overflow.csv').status).toBe(0);
});

test.each([
  ['SimpleDateFormat', false],
  ['onPitfall', true],
])('a browser bundle of %s has the catalogue: %s', (name, hasCatalogue) => {
  const stdin = { contents: `export { ${name} } from 'jvm-dates';`, resolveDir: CONSUMER };
  const [{ text }] = buildSync({ stdin, bundle: true, write: false, minify: true }).outputFiles;
  expect(text.includes('lenient-overflow')).toBe(hasCatalogue);
});
