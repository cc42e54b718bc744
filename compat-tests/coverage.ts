/** Runs only generated sequences, on the library alone, for coverage.config.js to measure. */
import { readFileSync } from 'node:fs';
import { worldPath } from './harness/fixtures';
import { Library } from './harness/library';
import { findSuites } from './harness/registry';
import { sequencesOf } from './harness/sequences';

const SEED = 2;
const SEQUENCES_PER_WEIGHT = 400;

for (const suite of findSuites(['calendars/', 'zones/', 'date-formats/', 'time/bridges'])) {
  if (!('generate' in suite)) continue;
  test.each(suite.references)(`${suite.name} as %s`, (reference) => {
    const world = JSON.parse(readFileSync(worldPath(reference), 'utf8'));
    const library = new Library(reference, suite);
    let answers = 0;
    for (const { calls } of sequencesOf(
      suite,
      world,
      SEED,
      SEQUENCES_PER_WEIGHT * (suite.weight ?? 1),
    )) {
      answers += library.run(calls).length;
    }
    library.close();
    expect(answers).toBeGreaterThan(0);
  });
}
