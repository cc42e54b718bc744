/** The rules with type information, on a small project whose values come from another file. */
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Linter } from 'eslint';
import ts from 'typescript';
import tseslint from 'typescript-eslint';
import plugin from './index';

const SHARED = `
import { Calendar, Date, GregorianCalendar, SimpleDateFormat } from 'jvm-dates';
export { Calendar, SimpleDateFormat as Formatter, TimeZone } from 'jvm-dates';
export const WEEK_YEAR = 'YYYY-MM-dd';
export const ISO_WEEK = "YYYY-'W'ww";
export const ZONE = 'Europe/Pariss';
export const TWELVE = 12;
export let anyMonth: number = 12;
export declare const calendar: Calendar;
export declare const maybe: Calendar | undefined;
export declare const format: SimpleDateFormat;
export declare const byDate: Map<Date, string>;
export declare const text: string;
export declare const invoice: { due: Date; paid: Date; native: globalThis.Date };
export declare function load(): Promise<Calendar>;
export class Fiscal extends GregorianCalendar {
  constructor(quarter: number, weeks: number, days: number) { super(); }
}
export class Other { set(a: number, b: number) {} before(x: unknown) {} getYear() {} }
export declare const other: Other;
`;

const HEAD = `import { Date, Locale } from 'jvm-dates';
import { Calendar, Fiscal, Formatter, ISO_WEEK, TWELVE, TimeZone, WEEK_YEAR, ZONE } from './shared';
import { anyMonth, byDate, calendar, format, invoice, load, maybe, other, text } from './shared';`;

const CASES: [code: string, rule?: string][] = [
  ['format.applyPattern(WEEK_YEAR);', 'week-year'],
  ['new Formatter(WEEK_YEAR, Locale.US);', 'week-year'],
  ['TimeZone.getTimeZone(ZONE);', 'unknown-zone'],
  ['calendar.set(Calendar.MONTH, TWELVE);', 'field-out-of-range'],
  ['maybe?.add(Calendar.MONDAY, 1);', 'wrong-constant'],
  ['new Fiscal(1, 13, 0).getMaximum(Calendar.DATE);', 'maximum-for-actual'],
  ['load().then((loaded) => loaded.before(invoice.due));', 'calendar-before-date'],
  ['<T extends Calendar>(c: T) => c.clear(Calendar.HOUR_OF_DAY);', 'clear-hour'],
  ['invoice.due === invoice.paid;', 'date-identity'],
  ['byDate.get(invoice.due);', 'date-as-key'],
  ['invoice.due.getYear();', 'deprecated-member'],
  ['new Date(text);', 'deprecated-member'],
  ['invoice.due.getTime() / 1000;', 'integer-division'],
  ['invoice.due.getTime() | 0;', 'millis-truncation'],
  ['format.applyPattern(ISO_WEEK);'],
  ['calendar.set(Calendar.MONTH, anyMonth);'],
  ['calendar.add(Calendar.MONTH, TWELVE);'],
  ['calendar.before(maybe);'],
  ['other.set(Calendar.MONTH, 12), other.before(invoice.due), other.getYear();'],
  ['invoice.native.getMonth(), invoice.native.getTime() / 1000;'],
  ['new Date(invoice.native);'],
];

let messages: Linter.LintMessage[];

beforeAll(() => {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'jvm-dates-typed-')));
  try {
    const file = join(folder, 'app.ts');
    const code = [HEAD, ...CASES.map(([line]) => line)].join('\n');
    writeFileSync(file, code);
    writeFileSync(join(folder, 'shared.ts'), SHARED);
    const program = ts.createProgram([file], {
      strict: true,
      lib: ['lib.es2022.d.ts'],
      types: [],
      module: ts.ModuleKind.Preserve,
      paths: { 'jvm-dates': [join(__dirname, '../index.ts')] },
    });
    const languageOptions = { parser: tseslint.parser, parserOptions: { programs: [program] } };
    messages = new Linter({ cwd: folder }).verify(
      code,
      [{ files: ['*.ts'], languageOptions }, plugin.configs.recommended],
      file,
    );
    expect(messages.filter(({ fatal }) => fatal)).toEqual([]);
  } finally {
    rmSync(folder, { recursive: true });
  }
});

test.each(CASES.map(([code, rule = 'nothing'], index) => [code, rule, index] as const))(
  '%s is flagged as %s',
  (_, rule, index) => {
    const line = HEAD.split('\n').length + index + 1;
    expect(messages.filter((each) => each.line === line).map(({ ruleId }) => ruleId)).toEqual(
      rule === 'nothing' ? [] : [`jvm-dates/${rule}`],
    );
  },
);
