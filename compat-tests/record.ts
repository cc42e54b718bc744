/** Records what the JVMs answer to a sample of each suite, for `npm test` to replay without Java. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { gzipSync } from 'node:zlib';
import { program } from 'commander';
import { scriptHeader, scriptLine } from '../src/golden/script/file';
import { type Comparison, Venue } from './harness/comparison';
import { fixturePath, worldPath } from './harness/fixtures';
import { Random } from './harness/random';
import { type Selection, selectSuites, withSelection } from './harness/selection';
import { type Sequence, sequencesOf } from './harness/sequences';
import type { Suite, World } from './harness/suite';

const SEED = 1;
const SEQUENCES_PER_WEIGHT = 150;
const SWEEP_SAMPLE = 12;
/** Per fixture, before compression. Chosen cases are all kept. */
const SAMPLE_BYTES = 1_000_000;

function sample(suite: Suite, world: World): Sequence[] {
  const count = 'generate' in suite ? Math.ceil(SEQUENCES_PER_WEIGHT * (suite.weight ?? 1)) : 0;
  const sequences = sequencesOf(suite, world, SEED, count);
  if (!('enumerate' in suite)) return [...sequences];
  const random = new Random(SEED, 0);
  const reservoir: Sequence[] = [];
  const size = suite.recorded ?? SWEEP_SAMPLE;
  let seen = 0;
  for (const sequence of sequences) {
    const slot = seen < size ? seen : random.int(0, seen);
    if (slot < size) reservoir[slot] = sequence;
    seen++;
  }
  return reservoir;
}

async function record(comparison: Comparison, suite: Suite): Promise<void> {
  const { world } = comparison;
  const sequences = sample(suite, world);
  const answers = await comparison.referee.run(sequences.map(({ calls }) => calls));
  const recorded = await comparison.referee.identity();
  let text = scriptHeader(recorded);
  for (const [i, { name, calls }] of sequences.entries()) {
    const expected = answers[i];
    if (expected === null || (text.length > SAMPLE_BYTES && !('cases' in suite))) continue;
    text += scriptLine(name, calls, expected);
  }
  const path = fixturePath(world.reference, suite);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, gzipSync(text, { level: 9 }));
  writeFileSync(worldPath(world.reference), `${JSON.stringify(world)}\n`);
  console.log(`Recorded ${world.reference} ${suite.name}`);
}

void withSelection(program)
  .action(async (selection: Selection) => {
    for (const [reference, suites] of selectSuites(selection)) {
      const venue = new Venue(reference);
      for (const suite of suites)
        await venue.compare(suite, (comparison) => record(comparison, suite));
      await venue.close();
    }
  })
  .parseAsync();
