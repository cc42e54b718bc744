import { join } from 'node:path';
import { CONSUMER, output } from './run';

const ROOT = join(__dirname, '..');
const TARBALL = join(CONSUMER, 'jvm-dates.tgz');

test('publint has no error, warning or suggestion', () => {
  expect(output('publint', ['run', TARBALL, '--strict'], {}, ROOT)).toContain('All good!');
});

test('the types are right under every module resolution', () => {
  // It skips wildcards, so one import of each kind is named.
  const data = ['locale/de', 'profile/jdk17', 'icu/locale/ja'];
  const args = [TARBALL, '--no-definitely-typed', '--include-entrypoints', ...data];
  expect(output('attw', args, {}, ROOT)).toContain('No problems found');
});
