/** What gets loaded: in Node, in a bundle for Node, and in a bundle for browsers. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { writeDataEntries } from '../../scripts/data-entries';
import { starterZoneNames } from '../../scripts/starter-zone-names';
import { DateFormatSymbols, Locale } from '..';

const ROOT = join(__dirname, '../..');

const PRELUDE = `
  import { Locale, SimpleDateFormat, TimeZone, useProfile, Date } from './src/index';
  TimeZone.setDefault(TimeZone.getTimeZone('America/New_York'));
  const format = (pattern, tag) =>
    new SimpleDateFormat(pattern, Locale.forLanguageTag(tag)).format(new Date(0));
`;

test('Node reads only the sections and languages in use', () => {
  const script = `
    const { Locale, SimpleDateFormat } = require('./src/index');
    new SimpleDateFormat('yyyy-MM-dd', Locale.GERMANY).format(new Date(0));
    console.log(Object.keys(require.cache).join('\\n').replaceAll('\\\\', '/'));
  `;
  const options = { cwd: ROOT, encoding: 'utf8' } as const;
  const files = execFileSync(
    process.execPath,
    ['-r', './scripts/register.cjs', '-e', script],
    options,
  );
  const chunks = Array.from(files.matchAll(/data\/locales\/(\w+)\/(\w+)\.json/g));
  expect(new Set(chunks.map(([, , language]) => language))).toEqual(new Set(['de', 'und']));
  expect(files).not.toMatch(/zoneNames|localeNames|data\/starter/);
});

test("the starter's zone names follow the shipped ones and the latest tz database", () => {
  expect(starterZoneNames()).toEqual(require('../../data/starter/zoneNames.json'));
});

describe('a browser bundle', () => {
  let folder: string;
  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), 'jvm-dates-'));
    writeDataEntries(folder, join(ROOT, 'src').replaceAll('\\', '/'));
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  function bundle(...imports: string[]): (code: string) => unknown {
    const lines = imports.map((path) => `import ${JSON.stringify(join(folder, `${path}.mjs`))};`);
    const contents = `${lines.join('')}${PRELUDE} Object.assign(globalThis, { format, useProfile, Locale, SimpleDateFormat });`;
    const { outputFiles } = buildSync({
      stdin: { contents, resolveDir: ROOT },
      bundle: true,
      write: false,
      // package.json names the modules with side effects as they are in dist, not in src.
      ignoreAnnotations: true,
      logLevel: 'error',
    });
    const context = {};
    runInNewContext(outputFiles[0].text, context);
    return (code) => runInNewContext(code, context);
  }

  test('starts with root and English, and names the import for anything else', () => {
    const run = bundle();
    expect(run(`format('MMMM zzzz', 'en-US')`)).toBe('December Eastern Standard Time');
    expect(run(`format('MMMM z', 'und')`)).toBe('Dec GMT-05:00');
    expect(run(`format('MMMM a', 'en-GB')`)).toBe('December pm');
    expect(run(`format('MMMM', 'xx')`)).toBe('Dec');
    expect(() => run(`format('MMMM', 'de-AT')`)).toThrow("import 'jvm-dates/locale/de'");
    expect(() => run(`format('z', 'en-GB')`)).toThrow("import 'jvm-dates/locale/en'");
    expect(() => run(`useProfile('compat')`)).toThrow("import 'jvm-dates/profile/compat'");
  });

  test("has the root's and English zone names as Node has them, in the same order", () => {
    const run = bundle();
    for (const tag of ['und', 'en', 'en-US']) {
      const rows = `new SimpleDateFormat('', Locale.forLanguageTag('${tag}')).getDateFormatSymbols().getZoneStrings()`;
      expect(JSON.parse(run(`JSON.stringify(${rows})`) as string)).toEqual(
        new DateFormatSymbols(Locale.forLanguageTag(tag)).getZoneStrings(),
      );
    }
  });

  test('has the Japanese and Buddhist calendars with any locale, and their English with English', () => {
    const japanese = `format('y MMMM', 'en-US-u-ca-japanese')`;
    expect(() => bundle()(japanese)).toThrow("import 'jvm-dates/locale/en'");
    expect(bundle('locale/en')(japanese)).toBe('44 December');
    const run = bundle('locale/th');
    expect(run(`format('yyyy', 'th-TH')`)).toBe('2512');
    expect(() => run(japanese)).toThrow("import 'jvm-dates/locale/en'");
  });

  test('has what it imports, in every profile that it imports', () => {
    const run = bundle('locale/de-AT', 'profile/compat');
    expect(run(`format('d MMM', 'de')`)).toBe('31 Dez.');
    expect(run(`useProfile('compat'); format('d MMM', 'de') + format(' MMMM', 'und')`)).toBe(
      '31 Dez December',
    );
    expect(() => run(`format('MMMM', 'fr')`)).toThrow("import 'jvm-dates/locale/fr'");
  });
});
