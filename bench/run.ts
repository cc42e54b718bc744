/** `npm run bench [-- calls start-up memory golden]`: measures the built package, and prints Markdown. */
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../compat-tests/harness/java';
import { type Figures, compileJavaInto, inTurns, java, least, median, node } from './measure';

const OURS = 'jvm-dates';
const JVM = 'JDK 25';
const PEERS = ['js-joda', 'moment-timezone', 'luxon', 'date-fns'];
const INSTANTS = 16_384;
/** Luxon and date-fns ask `Intl` for every offset, and would take minutes over them all. */
const INSTANTS_FOR_INTL = 2048;
const GOLDEN_ROWS = 1_000_000;

const SHARED_ROWS = {
  formatIso: "format `yyyy-MM-dd'T'HH:mm:ss.SSSXXX`",
  formatText: 'format `EEE, dd MMM yyyy HH:mm:ss`',
  parseIso: 'parse the first',
  parseText: 'parse the second',
  fields: '`setTimeInMillis`, four `get`s',
  addMonth: '`setTimeInMillis`, `add(MONTH, 1)`, read',
  newFormatter: 'new formatter, set its zone, format',
};
const JAVA_ROWS = {
  formatZoneName: 'format with a zone name (`zzzz`)',
  parseZoneName: 'parse with a zone name',
  formatRussian: 'format Russian names',
  parseRussian: 'parse Russian names',
  fieldsJapanese: 'Japanese calendar: set the time, four `get`s',
  formatJapanese: 'Japanese calendar: format',
  parseJapanese: 'Japanese calendar: parse',
  fieldsIcu: "ICU's Japanese calendar: set the time, four `get`s",
  formatIcu: "ICU's Japanese calendar: format",
  parseIcu: "ICU's Japanese calendar: parse",
};

const whole = (value: number): string => Math.round(value).toLocaleString('en-US');
const ratio = (value: number): string => `${value.toFixed(value < 2 ? 2 : 1)}×`;
const verdict = (isMet: boolean): string => (isMet ? 'met' : 'MISSED');

function printTable(header: string[], rows: string[][]): void {
  const lines = [header, header.map(() => '---'), ...rows];
  console.log(`\n${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`);
}

function calls(folder: string): void {
  const probe = (name: string, count: number) => (): Figures =>
    node('probes/calls.mjs', name, folder, String(count));
  const nanos = {
    // The JVM goes first, as it writes the answers that the others are checked against.
    ...inTurns(5, least, {
      [JVM]: () => java(folder, 'Bench', folder),
      [OURS]: probe(OURS, INSTANTS),
      'js-joda': probe('js-joda', INSTANTS),
    }),
    ...inTurns(1, least, {
      'moment-timezone': probe('moment-timezone', INSTANTS),
      luxon: probe('luxon', INSTANTS_FOR_INTL),
      'date-fns': probe('date-fns', INSTANTS_FOR_INTL),
    }),
  };
  const speedOver = (rivals: string[], row: string): number =>
    Math.min(...rivals.map((name) => nanos[name][row])) / nanos[OURS][row];
  printTable(
    ['Nanoseconds a call', OURS, JVM, ...PEERS, 'Speed ÷ JVM', 'Speed ÷ best peer', 'Targets'],
    Object.entries(SHARED_ROWS).map(([row, label]) => {
      const [overJvm, overPeers] = [speedOver([JVM], row), speedOver(PEERS, row)];
      const times = [OURS, JVM, ...PEERS].map((name) => whole(nanos[name][row]));
      const isMet = overJvm >= 1 && overPeers >= 3;
      return [label, ...times, ratio(overJvm), ratio(overPeers), verdict(isMet)];
    }),
  );
  printTable(
    ['Nanoseconds a call', OURS, JVM, 'Speed ÷ JVM'],
    Object.entries(JAVA_ROWS).map(([row, label]) => [
      label,
      ...[OURS, JVM].map((name) => whole(nanos[name][row])),
      ratio(speedOver([JVM], row)),
    ]),
  );
}

function startUp(): void {
  const { ours, moment } = inTurns(21, median, {
    ours: () => node('probes/start-up.cjs', OURS),
    moment: () => node('probes/start-up.cjs', 'moment-timezone'),
  });
  const times = [ours, moment].map(({ millis }) => `${millis.toFixed(1)} ms`);
  printTable(
    ['Start-up', OURS, 'moment-timezone', 'Target'],
    [['from `require` to the first date', ...times, verdict(ours.millis <= moment.millis)]],
  );
}

function memory(): void {
  const heap = node('--expose-gc', 'probes/memory.cjs');
  const runs = { calls: 'ten million calls', patterns: 'a million distinct patterns' };
  printTable(
    ['Live heap', 'After a tenth', 'At the end', 'Flat within 1 MB'],
    Object.entries(runs).map(([run, label]) => {
      const [early, late] = [heap[`${run}Early`], heap[`${run}Late`]];
      return [label, `${early.toFixed(1)} MB`, `${late.toFixed(1)} MB`, verdict(late - early < 1)];
    }),
  );
}

function golden(folder: string): void {
  const table = join(folder, 'golden.csv');
  java(folder, 'GoldenTable', table, String(GOLDEN_ROWS));
  const command = ['../dist/node/cli.js', 'verify', table, '--profile', 'jdk25'];
  const start = performance.now();
  const { peak } = node('--require', './probes/peak-memory.cjs', ...command);
  const seconds = (performance.now() - start) / 1000;
  const figures = [`${seconds.toFixed(1)} s`, `${whole(peak)} MB`];
  printTable(
    ['Golden table', 'Time', 'Peak memory', 'Under 15 s and 200 MB'],
    [[`verify ${whole(GOLDEN_ROWS)} rows`, ...figures, verdict(seconds < 15 && peak < 200)]],
  );
}

const PARTS = new Map([
  ['calls', calls],
  ['start-up', startUp],
  ['memory', memory],
  ['golden', golden],
]);

function main(names: readonly string[]): void {
  const parts = names.map((name) => {
    const part = PARTS.get(name);
    if (part !== undefined) return part;
    throw new Error(`Unknown part "${name}". Use ${[...PARTS.keys()].join(', ')}.`);
  });
  if (!existsSync(join(ROOT, 'dist/node/index.js'))) throw new Error('Run `npm run build` first.');
  console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}`);
  const folder = mkdtempSync(join(tmpdir(), 'jvm-dates-bench-'));
  try {
    if (parts.includes(calls) || parts.includes(golden)) compileJavaInto(folder);
    for (const part of parts) part(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

main(process.argv.length > 2 ? process.argv.slice(2) : [...PARTS.keys()]);
