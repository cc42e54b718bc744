/**
 * Runs every `ts` block of README.md and docs/*.md, each with freshly loaded modules. A statement followed
 * by `// 8`, `// 'text'`, `// [1, 2]` or `// true` (then an optional `: remark`) must give that value.
 * A block with no imports has all of `jvm-dates`. One marked `ts no-run` is only checked for syntax.
 */
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { transformSync } from '@swc/core';
import { Scratch } from '../robustness-tests/scratch';

const ROOT = join(__dirname, '..');
const BLOCK = /^```(?:ts|typescript)\b(.*)\n([^]*?)^```$/gm;
const VALUE = String.raw`'(?:[^'\\]|\\.)*'|"[^"]*"|-?\d[\d_.]*n?|\[.*\]|true|false|null`;
const RESULT = new RegExp(
  String.raw`^( *)(?:const (\w+) = )?(\S.*?);?\s+// (?:In a port: )?(${VALUE})(?:: .*)?$`,
  'gm',
);

/** The files that examples read. The table's text is what JDK 17 printed. */
const FILES = {
  'golden/dates.csv':
    'pattern,locale,zone,instant,text\nMEDIUM/SHORT,de_DE,UTC,0,"01.01.1970, 00:00"\n',
  'golden/report.txt': '1970-01-01\n',
};

const pages = ['README.md', ...readdirSync(__dirname).map((name) => `docs/${name}`)];
const examples = pages
  .filter((page) => page.endsWith('.md'))
  .flatMap((page) => {
    const text = readFileSync(join(ROOT, page), 'utf8');
    return [...text.matchAll(BLOCK)].map(({ 1: marks, 2: code, index }) => ({
      place: `${page}:${text.slice(0, index).split('\n').length}`,
      runs: !marks.includes('no-run'),
      code,
    }));
  });

function withAssertions(code: string): string {
  return code.replace(RESULT, (_, indent, name, expression, value) =>
    name === undefined
      ? `${indent}expect(${expression}).toEqual(${value});`
      : `${indent}const ${name} = ${expression}; expect(${name}).toEqual(${value});`,
  );
}

function compile(code: string): string {
  const jsc = { parser: { syntax: 'typescript' }, target: 'es2022' } as const;
  return transformSync(code, { jsc, module: { type: 'commonjs' }, swcrc: false }).code;
}

function load(name: string): unknown {
  // In Node the data imports do nothing.
  if (/^jvm-dates\/(icu\/)?(locale|profile)\//.test(name)) return {};
  return require(name.replace(/^jvm-dates/, join(ROOT, 'src')));
}

async function run(code: string): Promise<void> {
  jest.resetModules();
  const library = load('jvm-dates') as typeof import('../src');
  library.Locale.setDefault(library.Locale.US);
  library.TimeZone.setDefault(library.TimeZone.getTimeZone('UTC'));
  const scope = {
    ...(/^import /m.test(code) ? {} : library),
    require: load,
    exports: {},
    globalThis,
    console: { log: () => {} },
    expect,
    test: (_: string, body: () => void) => body(),
  };
  const body = `return (async () => {${compile(withAssertions(code))}\n})()`;
  await compileFunction(body, Object.keys(scope))(...Object.values(scope));
}

const scratch = new Scratch();
const folderBefore = process.cwd();
beforeAll(() => {
  for (const [name, content] of Object.entries(FILES)) scratch.write(name, content);
  process.chdir(scratch.folder);
});
afterAll(() => {
  process.chdir(folderBefore);
  scratch.remove();
});

test.each(examples.filter(({ runs }) => runs))('$place runs', ({ code }) => run(code));

test.each(examples.filter(({ runs }) => !runs))('$place is not run, but parses', ({ code }) => {
  expect(() => compile(code)).not.toThrow();
});

test.each(['1 + 1; // 3: why', "const a = 'x'; // 'y'", '[1];\n// [2]'])('%j fails', (code) =>
  expect(run(code)).rejects.toThrow('toEqual'),
);
