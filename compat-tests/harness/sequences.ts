import type { Call } from '../../src/core/call-script';
import { hashString } from '../../src/core/integers';
import { Random } from './random';
import type { Suite, World } from './suite';

export interface Sequence {
  readonly name: string;
  readonly calls: readonly Call[];
}

/** `seed`, `count` and `first` apply to a random suite; the others yield all that they have. */
export function* sequencesOf(
  suite: Suite,
  world: World,
  seed: number,
  count: number,
  first = 0,
): Generator<Sequence> {
  if ('cases' in suite) {
    for (const [name, calls] of Object.entries(suite.cases)) yield { name, calls };
  } else if ('enumerate' in suite) {
    let index = 0;
    for (const calls of suite.enumerate(world)) yield { name: `#${index++}`, calls };
  } else {
    const suiteSeed = seed ^ hashString(`${world.reference} ${suite.name}`);
    for (let index = first; index < count; index++) {
      yield {
        name: `seed ${seed} #${index}`,
        calls: suite.generate(new Random(suiteSeed, index), world),
      };
    }
  }
}

export function* inBatches(
  sequences: Iterable<Sequence>,
  callsPerBatch: number,
): Generator<Sequence[]> {
  let batch: Sequence[] = [];
  let calls = 0;
  for (const sequence of sequences) {
    batch.push(sequence);
    calls += sequence.calls.length;
    if (calls < callsPerBatch) continue;
    yield batch;
    batch = [];
    calls = 0;
  }
  if (batch.length > 0) yield batch;
}
