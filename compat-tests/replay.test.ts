import { withClockAt } from '../src/lang/clock';
import { readFixture } from './harness/fixtures';
import { Library } from './harness/library';
import { findSuites } from './harness/registry';
import { describeDifference } from './harness/report';

for (const suite of findSuites(process.env.SUITE?.split(','))) {
  test.each(suite.references)(`${suite.name} answers as %s did`, (reference) => {
    const { recorded, cases } = readFixture(reference, suite);
    expect(cases.length).toBeGreaterThan(0);
    if ('cases' in suite) expect(cases.map(({ name }) => name)).toEqual(Object.keys(suite.cases));

    const library = new Library(reference, suite);
    try {
      const mismatches = cases.flatMap(({ name, calls }) => {
        const expected = calls.map((call) => call.expect);
        const { mismatch } = withClockAt(recorded.now, () => library.judge(calls, expected));
        return mismatch ? [`${name}\n${describeDifference(mismatch)}`] : [];
      });
      expect(mismatches.slice(0, 3).join('\n\n')).toBe('');
    } finally {
      library.close();
    }
  });
}
