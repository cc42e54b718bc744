import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';

/** Bundles `body` for a browser and runs it; it reports by calling `done`. */
function inBrowser(imports: string, body: string) {
  const { outputFiles } = buildSync({
    stdin: { contents: `import { ${imports} } from './index'; ${body}`, resolveDir: __dirname },
    bundle: true,
    keepNames: true,
    target: 'es2022',
    write: false,
  });
  const code = outputFiles[0].text;
  let result: unknown;
  runInNewContext(code, { done: (value: unknown) => (result = value) });
  const calendars = [...code.matchAll(/"com\.ibm\.icu\.util\.(\w+)Calendar"/g)].map(
    (match) => match[1],
  );
  const tables = ['chinese', 'dangi', 'umalqura', 'japanese-eras'].filter((name) =>
    code.includes(`icu/${name}.json`),
  );
  return { result, calendars: calendars.sort(), tables };
}

const japanese = `Calendar.getInstance(TimeZone.GMT_ZONE, new ULocale('en_US@calendar=japanese'))`;

test('a bundle starts with the Gregorian calendar alone, and says how to add another', () => {
  expect(
    inBrowser('Calendar, TimeZone, ULocale', `try { ${japanese}; } catch (e) { done(e.message); }`),
  ).toEqual({
    result: expect.stringContaining(
      "import { JapaneseCalendar, useCalendars } from 'jvm-dates/icu'; useCalendars(JapaneseCalendar);",
    ),
    calendars: ['Gregorian'],
    tables: [],
  });
});

test('doing as it says brings that calendar and no other', () => {
  const imports = 'Calendar, JapaneseCalendar, TimeZone, ULocale, useCalendars';
  expect(
    inBrowser(imports, `useCalendars(JapaneseCalendar); done(${japanese}.getType());`),
  ).toEqual({
    result: 'japanese',
    calendars: ['Gregorian', 'Japanese'],
    tables: ['japanese-eras'],
  });
});
