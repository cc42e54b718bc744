import { readFileSync } from 'node:fs';
import { PAGE, currentPage } from '../scripts/differences-page';

test('docs/known-differences.md has the list as it is; npm run docs:differences updates it', () => {
  expect(readFileSync(PAGE, 'utf8')).toBe(currentPage());
});
