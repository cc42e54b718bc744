import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'node:util';
import { Linter } from 'eslint';
import ts from 'typescript';
import { parser } from 'typescript-eslint';
import plugin from '../../src/eslint';
import { ROOT } from '../harness/java';
import { EXAMPLES, PORTS } from './ports';

const SOURCES = {
  'jvm-dates': join(ROOT, 'src/index.ts'),
  'jvm-dates/sql': join(ROOT, 'src/sql/index.ts'),
  'jvm-dates/icu': join(ROOT, 'src/icu/index.ts'),
  'jvm-dates/time': join(ROOT, 'src/time/index.ts'),
};

test.each(PORTS)('the port of $name prints what the JVM did', ({ port, output }) => {
  for (const [name, source] of Object.entries(SOURCES)) {
    jest.doMock(name, () => require(source), { virtual: true });
  }
  let printed = '';
  const log = jest.spyOn(console, 'log').mockImplementation((...values) => {
    printed += `${format(...values)}\n`;
  });
  try {
    // Each port gets a fresh library, as each Java program gets a fresh JVM.
    jest.isolateModules(() => require(port));
  } finally {
    log.mockRestore();
  }
  expect(printed).toBe(readFileSync(output, 'utf8'));
});

const { config } = ts.readConfigFile(join(EXAMPLES, 'tsconfig.json'), ts.sys.readFile);
const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, EXAMPLES);
const paths = Object.fromEntries(Object.entries(SOURCES).map(([name, file]) => [name, [file]]));
const program = ts.createProgram(fileNames, { ...options, paths, rootDir: ROOT });

test.each(PORTS)('the port of $name type-checks strictly', ({ port }) => {
  const errors = program.getSemanticDiagnostics(program.getSourceFile(port));
  expect(ts.formatDiagnostics(errors, ts.createCompilerHost(options))).toBe('');
});

function lint(text: string, file: string, parserOptions: object = {}): string[] {
  const typescript = { files: ['**/*.ts'], languageOptions: { parser, parserOptions } };
  return new Linter({ cwd: ROOT })
    .verify(text, [plugin.configs.recommended, typescript], file)
    .map(({ ruleId, message }) => ruleId ?? message);
}

test.each(PORTS)('the recommended lint rules are silent on the port of $name', ({ port }) => {
  const text = readFileSync(port, 'utf8');
  expect(lint(text, port)).toEqual([]);
  expect(lint(text, port, { programs: [program] })).toEqual([]);
});

test.each([
  ['billing.ts', "'yyyy-MM-dd HH:mm'", "'YYYY-MM-dd HH:mm'", 'week-year'],
  ['billing.ts', 'run.clear()', 'run.set(Calendar.HOUR, 0)', 'hour-for-midnight'],
  ['billing.ts', 'Math.trunc(run.get', '(run.get', 'integer-division'],
  ['log-dates.ts', "'America/Los_Angeles'", "'PST'", 'ambiguous-zone'],
  ['era-form.ts', "'yyyy-MM-dd'", "'yyyy-mm-dd'", 'minute-month-swap'],
  [
    'era-form.ts',
    'first.set(Calendar.ERA, era)',
    'first.set(Calendar.ERA, 235)',
    'icu-era-literal',
  ],
])('in %s, changing %s to %s is reported as %s', (name, sound, slip, rule) => {
  const file = join(EXAMPLES, name);
  expect(lint(readFileSync(file, 'utf8').replace(sound, slip), file)).toEqual([
    `jvm-dates/${rule}`,
  ]);
});
