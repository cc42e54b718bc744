import { readFileSync } from 'node:fs';
import { PAGE, currentPage } from '../../scripts/pitfalls-page';

test('docs/pitfalls.md has the catalogue as it is; npm run docs:pitfalls updates it', () => {
  expect(readFileSync(PAGE, 'utf8')).toBe(currentPage());
});
