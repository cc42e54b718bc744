/** `npm run test:pitfalls` confirms on the JVM what these expect of the library. */
import { runInNewContext } from 'node:vm';
import * as icu from '../../icu';
import * as library from '../../index';
import { PITFALLS } from './index';

function run(code: string, isIcu = false) {
  library.Locale.setDefault(library.Locale.US);
  icu.TimeZone.setDefault(icu.TimeZone.getTimeZone('UTC'));
  const classes = { ...library, ...(isIcu ? icu : {}) };
  const ids: string[] = [];
  const stop = library.onPitfall(({ id }) => ids.push(id));
  try {
    const names = Object.keys(classes).join(', ');
    const script = `{ const { ${names} } = classes; ${code.replace(/(\d)L\b/g, '$1')} }`;
    return { gives: String(runInNewContext(script, { classes })), ids };
  } catch (error) {
    return { gives: String(error), ids };
  } finally {
    stop();
  }
}

describe.each(Object.entries(PITFALLS))('%s', (id, { example, foundBy }) => {
  const { code, gives, port } = example;

  test('gives what the catalogue says', () => {
    const result = run(port?.code ?? code, example.icu);
    expect(result.gives).toBe(port?.gives ?? gives);
    if (foundBy !== 'lint') expect(result.ids).toContain(id);
  });

  // Java's collections are not the library's.
  if (port?.code !== undefined && !code.includes('Set.of')) {
    test("gives the JVM's answer as Java wrote it", () => expect(run(code).gives).toBe(gives));
  }
});
