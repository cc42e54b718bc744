import { DEPRECATIONS } from '../../src/pitfalls/deprecations';
import { PITFALL_MEMBERS } from './members';
import { declarationsOf } from './declarations';

const docsOf = (name: string) =>
  declarationsOf(name)
    .map(({ doc }) => doc)
    .join('\n');

test('what Java deprecates is @deprecated', () => {
  const names = [...DEPRECATIONS.keys()];
  expect(names.filter((name) => !docsOf(name).includes('@deprecated'))).toEqual([]);
});

test("a pitfall's members name it", () => {
  const missing = Object.entries(PITFALL_MEMBERS).flatMap(([id, members]) =>
    members.filter((name) => !docsOf(name).includes(`\`${id}\``)).map((name) => `${name}: ${id}`),
  );
  expect(missing).toEqual([]);
});
