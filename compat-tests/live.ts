/** Compares the library with running JVMs. */
import { randomInt } from 'node:crypto';
import { runInNewContext } from 'node:vm';
import { program } from 'commander';
import { fieldOf, sameAnswer } from '../src/golden/script/answers';
import { printCall } from '../src/golden/script/print';
import { type Comparison, Venue } from './harness/comparison';
import { describeDifference } from './harness/report';
import { type Selection, selectSuites, wholeNumber, withSelection } from './harness/selection';
import { type Sequence, inBatches, sequencesOf } from './harness/sequences';
import { kindOf, shrink } from './harness/shrink';
import type { Difference, Suite } from './harness/suite';

interface Options extends Selection {
  readonly seed: number;
  readonly count: number;
  readonly show: number;
  readonly sweeps?: boolean;
  readonly only?: number;
  readonly profile?: string;
}

interface Tally {
  sequences: number;
  calls: number;
  /** Mismatches by kind. */
  readonly mismatches: Map<string, { name: string; difference: Difference }[]>;
  /** Known differences, and calls that told us nothing. */
  readonly notes: Map<string, number>;
}

/** From this many sequences on, the JVM's optimizing compiler pays for itself. */
const LONG_RUN = 100_000;
/** Per suite. Each starts a JVM, and more mismatches than this are not its history. */
const MOST_RECHECKS = 5;
const CALLS_PER_BATCH = 5000;
const BATCH_TIME_LIMIT_MILLIS = 120_000;

async function compare(comparison: Comparison, sequences: Iterable<Sequence>): Promise<Tally> {
  const tally: Tally = { sequences: 0, calls: 0, mismatches: new Map(), notes: new Map() };
  const note = (what: string): unknown => tally.notes.set(what, (tally.notes.get(what) ?? 0) + 1);
  let rechecks = 0;
  for (const batch of inBatches(sequences, CALLS_PER_BATCH)) {
    const answers = await comparison.referee.run(batch.map(({ calls }) => calls));
    const suspects: { name: string; difference: Difference }[] = [];
    eachWithTimeLimit(batch, ({ name, calls }, i) => {
      const expected = answers[i];
      if (expected === null) {
        note(`the JVM did not finish ${name}`);
        return;
      }
      tally.sequences++;
      tally.calls += calls.length;
      const { mismatch, knownCauses } = comparison.library.judge(calls, expected);
      for (const cause of knownCauses) note(`known: ${cause}`);
      for (const answer of expected) {
        const reason = fieldOf(answer, 'invalid');
        if (reason !== undefined) note(`invalid on the JVM: ${reason}`);
      }
      if (mismatch !== undefined) suspects.push({ name, difference: mismatch });
    });
    for (const { name, difference } of suspects) {
      if (rechecks++ < MOST_RECHECKS && (await agreesOnFreshJvm(comparison, difference))) {
        note(`${name} differs only on a JVM that has run other sequences`);
        continue;
      }
      const kind = kindOf(difference);
      if (!tally.mismatches.has(kind)) tally.mismatches.set(kind, []);
      tally.mismatches.get(kind)?.push({ name, difference });
    }
  }
  return tally;
}

/**
 * One sequence can spoil a cache of the JVM's for another, as ICU's `GMT--3105` does for `GMT+0:31`.
 * The library's first answer must be the fresh JVM's, so a fault in its own caches still counts.
 */
async function agreesOnFreshJvm(
  { referee, library }: Comparison,
  { calls, index, actual }: Difference,
): Promise<boolean> {
  await referee.close();
  const [answers] = await referee.run([calls]);
  return (
    answers !== null &&
    sameAnswer(answers[index], actual) &&
    library.judge(calls, answers).mismatch === undefined
  );
}

/** Only the vm module can interrupt a loop in the library, and so name the sequence at fault. */
function eachWithTimeLimit(
  batch: Sequence[],
  action: (sequence: Sequence, i: number) => void,
): void {
  let current = 0;
  const work = (): void => {
    for (; current < batch.length; current++) action(batch[current], current);
  };
  try {
    runInNewContext('work()', { work }, { timeout: BATCH_TIME_LIMIT_MILLIS });
  } catch (cause) {
    const { name, calls } = batch[current];
    throw new Error(`Stopped at ${name}:\n${calls.map(printCall).join(';\n')}`, { cause });
  }
}

async function showMismatches(
  comparison: Comparison,
  tally: Tally,
  options: Options,
): Promise<void> {
  const kinds = [...tally.mismatches].sort(([, a], [, b]) => b.length - a.length);
  for (const [kind, found] of kinds.slice(0, 20)) console.log(`  ${found.length} × ${kind}`);
  const examples = kinds
    .flatMap(([, found]) =>
      found.slice(0, options.show).map((example, rank) => ({ ...example, rank })),
    )
    .sort((a, b) => a.rank - b.rank);
  for (const { name, difference } of examples.slice(0, options.show)) {
    const smallest = await shrink(comparison, difference);
    const calls = smallest.calls.slice(0, smallest.index + 1);
    console.log(`  ${name}:\n${describeDifference(smallest)}`);
    comparison.library.run(calls, (thrown) => {
      const isCrash = thrown instanceof Error && !('javaName' in thrown.constructor);
      if (isCrash) console.log(thrown.stack?.split('\n').slice(0, 5).join('\n'));
    });
  }
}

function weightOf(suite: Suite): number {
  return 'generate' in suite ? (suite.weight ?? 1) : 0;
}

async function main(options: Options): Promise<void> {
  let [passed, failed] = [0, 0];
  const { seed, only } = options;
  console.log(`Seed ${seed}`);
  for (const [reference, candidates] of selectSuites(options)) {
    const suites = candidates.filter((suite) => 'enumerate' in suite === Boolean(options.sweeps));
    const totalWeight = suites.reduce((sum, suite) => sum + weightOf(suite), 0);
    const isLongRun = options.sweeps || options.count >= LONG_RUN;
    const venue = new Venue(reference, { profileFile: options.profile, isLongRun });
    for (const suite of suites) {
      await venue.compare(suite, async (comparison) => {
        const started = performance.now();
        const count = Math.ceil((options.count * weightOf(suite)) / totalWeight);
        const tally = await compare(
          comparison,
          only === undefined
            ? sequencesOf(suite, comparison.world, seed, count)
            : sequencesOf(suite, comparison.world, seed, only + 1, only),
        );
        const mismatches = [...tally.mismatches.values()].reduce(
          (sum, found) => sum + found.length,
          0,
        );
        console.log(
          `${reference} ${suite.name}: ${tally.sequences} sequences, ${tally.calls} calls, ${mismatches} mismatches, ${((performance.now() - started) / 1000).toFixed(1)} s`,
        );
        for (const [what, times] of [...tally.notes].slice(0, 20))
          console.log(`  (${times} × ${what})`);
        await showMismatches(comparison, tally, options);
        passed += tally.sequences - mismatches;
        failed += mismatches;
      });
    }
    await venue.close();
  }
  console.log(`${passed} passed, ${failed} failed`);
  if (failed > 0 || passed === 0) process.exitCode = 1;
}

void withSelection(program)
  .option('--seed <n>', 'seed of the random suites', wholeNumber, randomInt(2 ** 31))
  .option('--count <n>', 'random sequences per JVM, shared among the suites', wholeNumber, 5000)
  .option('--sweeps', 'run the exhaustive sweeps instead')
  .option('--profile <file>', 'use a captured profile in place of the shipped one')
  .option('--show <n>', 'mismatches to shrink and show per suite', wholeNumber, 4)
  .option('--only <n>', 'run just the random sequence of that number', wholeNumber)
  .action(main)
  .parseAsync();
