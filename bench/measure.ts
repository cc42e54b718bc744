/** Runs each measurement in a process of its own, so that no contender disturbs another's JIT. */
import { execFileSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { ICU_JAR, ROOT, jdkHome } from '../compat-tests/harness/java';

/** What a probe printed, as lines of a name and a number. */
export type Figures = Record<string, number>;

function figuresOf(command: string, args: readonly string[]): Figures {
  const output = execFileSync(command, args, {
    cwd: join(ROOT, 'bench'),
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  return Object.fromEntries(
    [...output.matchAll(/^(\w+) ([\d.]+)$/gm)].map(([, name, value]) => [name, Number(value)]),
  );
}

export function node(...args: string[]): Figures {
  return figuresOf(process.execPath, args);
}

export function compileJavaInto(folder: string): void {
  const sources = ['jvm/Bench.java', 'jvm/GoldenTable.java'];
  figuresOf(join(jdkHome(25), 'bin/javac'), ['-cp', ICU_JAR, '-d', folder, ...sources]);
}

/** While a heap grows, page faults make the first rows look several times slower than they are. */
const READY_HEAP = ['-Xms256m', '-Xmx256m', '-XX:+AlwaysPreTouch'];

/** `folder` has the compiled classes. */
export function java(folder: string, ...args: string[]): Figures {
  const classPath = [folder, ICU_JAR].join(delimiter);
  return figuresOf(join(jdkHome(25), 'bin/java'), [...READY_HEAP, '-cp', classPath, ...args]);
}

/** Lets the contenders take turns, so that a slow spell hits them all, and sums up each figure. */
export function inTurns(
  rounds: number,
  summary: (values: number[]) => number,
  contenders: Record<string, () => Figures>,
): Record<string, Figures> {
  const runs = Array.from({ length: rounds }, () => mapValues(contenders, (run) => run()));
  return mapValues(runs[0], (figures, contender) =>
    mapValues(figures, (_, name) => summary(runs.map((run) => run[contender][name]))),
  );
}

/** For warmed-up calls, where a busy machine can only add time. */
export function least(values: number[]): number {
  return Math.min(...values);
}

export function median(values: number[]): number {
  return values.sort((a, b) => a - b)[values.length >> 1];
}

function mapValues<From, To>(
  record: Record<string, From>,
  convert: (value: From, key: string) => To,
): Record<string, To> {
  return Object.fromEntries(
    Object.entries(record).map(([key, value]) => [key, convert(value, key)]),
  );
}
