import fc from 'fast-check';
import { doubleText, parseDouble } from './double-text';

test.each([true, false])('a double is read back from its text (shortest: %s)', (shortest) => {
  const property = fc.property(fc.oneof(fc.double(), fc.integer()), (value) =>
    Object.is(parseDouble(doubleText(value, shortest), shortest), value),
  );
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
