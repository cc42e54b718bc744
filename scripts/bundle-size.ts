/** `npm run size`: fails if the smallest useful browser bundle is over its budget, or does not work. */
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { type Plugin, build } from 'esbuild';
import { ROOT } from './build/layout';

const MOST_BYTES = 75_000;

const APP = `
  import { Calendar, Locale, SimpleDateFormat, TimeZone } from 'jvm-dates';
  const calendar = Calendar.getInstance(TimeZone.getTimeZone('Asia/Tokyo'), Locale.US);
  const format = new SimpleDateFormat('EEEE d MMMM yyyy HH:mm zzzz', Locale.US);
  calendar.setTime(format.parse('Friday 1 March 2024 12:00 Pacific Standard Time'));
  calendar.add(Calendar.MONTH, 1);
  format.setTimeZone(calendar.getTimeZone());
  report(format.format(calendar.getTime()));
`;
const EXPECTED = 'Tuesday 2 April 2024 05:00 Japan Standard Time';

/** By the imports that bring them in. */
const PARTS: Readonly<Record<string, RegExp>> = {
  'zone rules': /tzdb\/latest\.json$/,
  'zone names': /zoneNames\.json$/,
  'other data': /(calendarNames|dateTexts|numbers|week|weekByRegion|manifest)\.json$/,
};

async function bundle(plugins: Plugin[] = []): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: APP, resolveDir: ROOT },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
    plugins,
  });
  return outputFiles[0].text;
}

function leavingOut(filter: RegExp): Plugin {
  return {
    name: 'leave-out',
    setup: ({ onResolve }) => onResolve({ filter }, () => ({ path: 'x', external: true })),
  };
}

const gzipped = (code: string): number => gzipSync(code, { level: 9 }).length;
const kB = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`;

async function main(): Promise<void> {
  const code = await bundle();
  let output: unknown;
  runInNewContext(code, { report: (text: unknown) => (output = text) });
  if (output !== EXPECTED) throw new Error(`The bundle gave "${output}", not "${EXPECTED}".`);

  const bytes = gzipped(code);
  console.log(`${kB(bytes)} gzipped, of at most ${kB(MOST_BYTES)}.`);
  for (const [name, imports] of Object.entries(PARTS)) {
    console.log(`  ${name}: ${kB(bytes - gzipped(await bundle([leavingOut(imports)])))}`);
  }
  if (bytes > MOST_BYTES) process.exitCode = 1;
}

void main();
