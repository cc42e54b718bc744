/** Listening changes no answer: a share of every suite's recorded cases, replayed with a listener. */
import { existsSync } from 'node:fs';
import { onPitfall } from '../../src/index';
import { withClockAt } from '../../src/lang/clock';
import { fixturePath, readFixture } from '../harness/fixtures';
import { Library } from '../harness/library';
import { findSuites } from '../harness/registry';
import { describeDifference } from '../harness/report';

const CASES_PER_SUITE = 60;

for (const suite of findSuites(process.env.SUITE?.split(','))) {
  const reference = suite.references.find((each) => existsSync(fixturePath(each, suite)));
  if (reference === undefined) continue;

  test(`${suite.name} answers as ${reference} did, with a listener`, () => {
    const { recorded, cases } = readFixture(reference, suite);
    const step = Math.ceil(cases.length / CASES_PER_SUITE);
    const library = new Library(reference, suite);
    const stop = onPitfall(() => undefined);
    try {
      const mismatches = cases
        .filter((_, index) => index % step === 0)
        .flatMap(({ name, calls }) => {
          const expected = calls.map((call) => call.expect);
          const { mismatch } = withClockAt(recorded.now, () => library.judge(calls, expected));
          return mismatch ? [`${name}\n${describeDifference(mismatch)}`] : [];
        });
      expect(mismatches.slice(0, 3).join('\n\n')).toBe('');
    } finally {
      stop();
      library.close();
    }
  });
}
