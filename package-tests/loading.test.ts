import { readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { bundle, inBrowser } from './bundles';
import { CONSUMER, output, read, run, write } from './run';

const month = (tag: string) => `
  import { Date, Locale, SimpleDateFormat, TimeZone, useProfile } from 'jvm-dates';
  TimeZone.setDefault(TimeZone.getTimeZone('Asia/Tokyo'));
  const text = () => new SimpleDateFormat('MMMM HH', Locale.forLanguageTag('${tag}')).format(new Date(0));`;

test('the packed package is under 12 MB', () => {
  expect(statSync(join(CONSUMER, 'jvm-dates.tgz')).size).toBeLessThan(12_000_000);
});

test("the README's example prints what its Java original does", () => {
  expect(output('ts-node', ['examples/renewal.ts'])).toBe(read('examples/renewal.txt'));
});

test('import and require give the same classes', () => {
  write(
    'same.mjs',
    `
    import assert from 'node:assert';
    import { createRequire } from 'node:module';
    for (const name of ['jvm-dates', 'jvm-dates/sql', 'jvm-dates/icu', 'jvm-dates/time', 'jvm-dates/golden']) {
      const [imported, required] = [await import(name), createRequire(import.meta.url)(name)];
      assert.deepStrictEqual(Object.keys(imported), Object.keys(required).sort());
      for (const key in required) assert.strictEqual(imported[key], required[key]);
    }
    const { Date, IllegalArgumentException } = await import('jvm-dates');
    console.log(Date.name, new IllegalArgumentException().name);`,
  );
  expect(output('node', ['same.mjs'])).toBe('Date IllegalArgumentException\n');
});

test.each(['sql', 'icu', 'time', 'golden', 'eslint'])('jvm-dates/%s loads alone', (name) => {
  expect(output('node', ['-p', `Object.keys(require('jvm-dates/${name}')).length > 1`])).toBe(
    'true\n',
  );
});

test('the main entry point loads no other package, and one locale reads only its own data', () => {
  const script = `
    const { Date, Locale, SimpleDateFormat } = require('jvm-dates');
    new SimpleDateFormat('MMMM', Locale.GERMANY).format(new Date(0));
    console.log(Object.keys(require.cache).join('\\n'));`;
  const files = output('node', ['-e', script]).trim().split('\n');
  expect(files.filter((file) => !file.includes('/node_modules/jvm-dates/'))).toEqual([]);
  expect(files.filter((file) => /data\/locales\/.*\/(?!de\.|und\.|index\.)/.test(file))).toEqual(
    [],
  );
});

test('the types hold, with no library check skipped', () => {
  expect(output('tsc', [])).toBe('');
});

// The last two have the conditions of jest-environment-jsdom and of React Native's preset.
test.each(['node', 'browser', 'react-native'])('plain Jest works under "%s"', (condition) => {
  const options = JSON.stringify({ customExportConditions: [condition] });
  const report = output('jest', ['plain.test.js', '--json', '--testEnvironmentOptions', options]);
  expect(JSON.parse(report)).toMatchObject({ numPassedTests: 1 });
});

test('Vitest works', () => {
  expect(
    JSON.parse(
      output('vitest', ['run', 'matcher.spec', '--reporter=json', '--outputFile=vitest.json']) &&
        read('vitest.json'),
    ),
  ).toMatchObject({ numPassedTests: 1 });
});

test('a Node bundle carries every locale and profile', () => {
  write(
    'bundle.cjs',
    bundle(
      `${month('fi')} useProfile('compat'); console.log(text(), new Date(0).toInstant() + '')`,
      'node',
    ),
  );
  expect(read('bundle.cjs')).not.toMatch(/require\("\.\./);
  expect(output('node', ['bundle.cjs'])).toBe('tammikuuta 09 1970-01-01T00:00:00Z\n');
});

describe('a browser bundle', () => {
  test('has English and every zone', () => {
    expect(inBrowser(bundle(`${month('en-GB')} console.log(text())`, 'browser'))).toBe(
      'January 09',
    );
  });

  test('names the import that it lacks', () => {
    expect(() => inBrowser(bundle(`${month('de')} text()`, 'browser'))).toThrow(
      "import 'jvm-dates/locale/de'",
    );
    expect(() => inBrowser(bundle(`${month('en')} useProfile('jdk17')`, 'browser'))).toThrow(
      "import 'jvm-dates/profile/jdk17'",
    );
  });

  test('works with those imports, through Vite', () => {
    write(
      'app.js',
      `import 'jvm-dates/locale/de-AT'; import 'jvm-dates/profile/jdk17'; ${month('de-AT')} useProfile('jdk17'); console.log(text())`,
    );
    write('index.html', '<script type="module" src="./app.js"></script>');
    write('vite.config.mjs', 'export default { build: { modulePreload: false } };');
    output('vite', ['build']);
    expect(
      inBrowser(read(join('dist/assets', readdirSync(join(CONSUMER, 'dist/assets'))[0]))),
    ).toBe('Jänner 09');
    rmSync(join(CONSUMER, 'vite.config.mjs'));
  });
});

test("results do not depend on the host's zone and locale, once the defaults are set", () => {
  const script = `
    const { Calendar, Date, DateFormat, Locale, TimeZone } = require('jvm-dates');
    console.log(TimeZone.getDefault().getID(), Locale.getDefault() + '');
    TimeZone.setDefault(TimeZone.getTimeZone('Europe/Paris'));
    Locale.setDefault(Locale.FRANCE);
    const calendar = Calendar.getInstance();
    calendar.setTime(new Date(-50, 0, 1));
    console.log(DateFormat.getDateTimeInstance(0, 0).format(calendar.getTime()), calendar + '');`;
  const [thai, turkish] = [
    ['Asia/Bangkok', 'th_TH'],
    ['Pacific/Apia', 'tr_TR'],
  ].map(([TZ, locale]) =>
    output('node', ['-e', script], {
      TZ,
      LANG: `${locale}.UTF-8`,
      LC_ALL: `${locale}.UTF-8`,
    }).split('\n'),
  );
  expect([thai[0], turkish[0]]).toEqual(['Asia/Bangkok th_TH', 'Pacific/Apia tr_TR']);
  expect(thai[1]).toBe(turkish[1]);
});

test.each(['eslint', 'eslint9'])(
  'the plugin runs under %s, with types from another file',
  (eslint) => {
    const { stdout } = run('node', [
      `node_modules/${eslint}/bin/eslint.js`,
      '-c',
      'lint.config.mjs',
      '-f',
      'json',
      'typed/port.ts',
      'examples',
    ]);
    const found = JSON.parse(stdout).flatMap(
      ({ messages }: { messages: { line: number; ruleId: string }[] }) =>
        messages.map(({ line, ruleId }) => `${line} ${ruleId}`),
    );
    expect(found).toEqual(['4 jvm-dates/week-year', '5 jvm-dates/calendar-before-date']);
  },
);

test('the package installs from a git URL', () => {
  const folder = join(CONSUMER, 'from-git');
  output('mkdir', [folder]);
  write('from-git/package.json', '{}');
  output('npm', ['install', '--prefer-offline', `git+file://${join(__dirname, '..')}`], {}, folder);
  const script = `console.log(require.resolve('jvm-dates').includes('from-git'), new (require('jvm-dates').Date)(0).toGMTString())`;
  expect(output('node', ['-e', script], {}, folder)).toBe('true 1 Jan 1970 00:00:00 GMT\n');
  expect(read('from-git/node_modules/jvm-dates/dist/types/src/index.d.ts')).toContain('Calendar');
});
