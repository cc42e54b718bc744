/**
 * `npm run growth -- [--size N] [--only NAME]` measures each parser and printer on hostile input of
 * N characters and of ten times that, and fails where the cost grows much faster than the input.
 */
import { parseArgs } from 'node:util';
import { GCProfiler, getHeapStatistics } from 'node:v8';
import { cpuMillis, unlessHung } from './guard';
import { targetsNamed } from './targets';
import { type Target, feed } from './targets/target';

/** Costs below these are mostly noise. */
const FLOOR = { millis: 2, megabytes: 1 };
const HANG_SECONDS = 20;

interface Cost {
  readonly millis: number;
  /** Allocated on the heap, garbage included, which bounds the peak. */
  readonly megabytes: number;
}

const text = { type: 'string' } as const;
const { values } = parseArgs({ options: { size: text, only: text } });
const size = Number(values.size ?? 5000);
if (!Number.isInteger(size) || size < 1) throw new Error('--size takes a positive integer.');

/** Repeats every `<<run>>` equally often, to at most `length` characters in all. */
function expand(shape: string, length: number): string {
  const parts = shape.split(/<<(.+?)>>(?!>)/s);
  const lengthOf = (parity: number): number =>
    parts.filter((_, i) => i % 2 === parity).join('').length;
  const count = Math.max(1, Math.floor((length - lengthOf(0)) / lengthOf(1)));
  return parts.map((part, i) => (i % 2 === 0 ? part : part.repeat(count))).join('');
}

function measure(target: Target, input: string): Cost {
  const profiler = new GCProfiler();
  profiler.start();
  const [heap, start] = [getHeapStatistics().used_heap_size, cpuMillis()];
  unlessHung(HANG_SECONDS, () => feed(target, input));
  const millis = cpuMillis() - start;
  let bytes = getHeapStatistics().used_heap_size - heap;
  for (const { beforeGC, afterGC } of profiler.stop().statistics) {
    bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  }
  return { millis, megabytes: bytes / 2 ** 20 };
}

/** Linear growth gives `factor` and quadratic its square. The line is drawn midway, on a log scale. */
function isLinear(small: Cost, large: Cost, factor: number): boolean {
  return (['millis', 'megabytes'] as const).every(
    (unit) => large[unit] <= factor ** 1.5 * Math.max(small[unit], FLOOR[unit]),
  );
}

const show = (small: Cost, large: Cost): string =>
  [small.millis, large.millis, small.megabytes, large.megabytes]
    .map((cost) => cost.toFixed(1))
    .join(' | ');

function compare(target: Target, shape: string): [Cost, Cost] {
  const [short, long] = [expand(shape, size), expand(shape, 10 * size)];
  // The first run pays for loading data and compiling.
  measure(target, short);
  const [small, large] = [measure(target, short), measure(target, long)];
  // A short input may escape the collector altogether, so a poor result is checked further up.
  if (isLinear(small, large, 10) || isLinear(large, measure(target, expand(shape, 40 * size)), 4)) {
    return [small, large];
  }
  throw new Error(`not linear: ${show(small, large)}`);
}

function report(target: Target): void {
  const shapes = [...target.pieces.map((piece) => `<<${piece}>>`), ...(target.shapes ?? [])];
  let worst: { shape: string; costs: [Cost, Cost] } | undefined;
  for (const shape of shapes) {
    try {
      const costs = compare(target, shape);
      if (costs[1].millis > (worst?.costs[1].millis ?? -1)) worst = { shape, costs };
    } catch (error) {
      console.error(`FAILED ${target.name} on ${JSON.stringify(shape)}: ${error}`);
      process.exitCode = 1;
    }
  }
  if (worst === undefined) return;
  const shape = JSON.stringify(worst.shape.slice(-40));
  console.log(`| ${target.name} | ${shapes.length} | ${shape} | ${show(...worst.costs)} |`);
}

console.log(`| Input | Shapes | Slowest | ms at ${size} | ms at ×10 | MB at ${size} | MB at ×10 |`);
targetsNamed(values.only).forEach(report);
