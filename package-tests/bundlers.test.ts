import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { bundle, inBrowser } from './bundles';
import { CONSUMER, output, read, write } from './run';

/** Mixes `import` and `require`. Only the browser build lacks French. */
const APP = `
  import 'jvm-dates/locale/de';
  import 'jvm-dates/time';
  import { Date, Locale, SimpleDateFormat, useProfile } from 'jvm-dates';
  import { Timestamp } from 'jvm-dates/sql';
  require('jvm-dates/profile/jdk17');
  useProfile('jdk17');
  const date = new Date(1e9);
  const month = (locale) => {
    try { return new SimpleDateFormat('MMMM', locale).format(date); } catch (error) { return error.name; }
  };
  const isOneCopy = require('jvm-dates').Date === Date && new Timestamp(0) instanceof Date;
  console.log([month(Locale.GERMAN), month(Locale.FRENCH), date.toInstant(), isOneCopy].join(' '));`;
const ON_BROWSER_BUILD = 'Januar UnsupportedOperationException 1970-01-12T13:46:40Z true';

test.each([
  ["esbuild's own conditions", undefined],
  ["Metro's conditions", ['react-native']],
  ['no module condition', []],
])('a bundler with %s gets one copy of the browser build', (_, conditions) => {
  expect(inBrowser(bundle(APP, 'browser', conditions))).toBe(ON_BROWSER_BUILD);
});

test('webpack gets one copy of the browser build', () => {
  write('webpack-app.js', APP);
  write(
    'webpack.cjs',
    `require('webpack')(
      { mode: 'production', optimization: { minimize: false }, entry: './webpack-app.js', output: { path: __dirname + '/webpack-out' } },
      (error, stats) => console.log(error ?? stats.toString('errors-only')),
    );`,
  );
  expect(output('node', ['webpack.cjs']).trim()).toBe('');
  expect(inBrowser(read('webpack-out/main.js'))).toBe(ON_BROWSER_BUILD);
});

test("the browser build has no static block, which React Native's Babel preset refuses", () => {
  const dist = 'node_modules/jvm-dates/dist';
  const modules = readdirSync(join(CONSUMER, dist), { recursive: true, encoding: 'utf8' }).filter(
    (file) => file.endsWith('.js') && !/^(node|portable)\b/.test(file),
  );
  expect(modules).toContain('index.js');
  expect(modules.filter((file) => /^\s*static \{/m.test(read(join(dist, file))))).toEqual([]);
});
