import { goldenMatchers } from 'jvm-dates/golden';
import { expect, test } from 'vitest';

expect.extend(goldenMatchers);

test('the matchers work in Vitest', () => {
  expect('golden.csv').toMatchJvm();
  expect('other text').not.toMatchJvmOutput('golden.csv');
});
