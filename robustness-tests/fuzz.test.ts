import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { targetsNamed } from './targets';

test('a short fuzz of every parser gives only results and documented errors', () => {
  const { status, stdout, stderr } = spawnSync('npm run -s fuzz -- --seed 3 --count 200', {
    cwd: join(__dirname, '..'),
    encoding: 'utf8',
    shell: true,
  });
  // A target that accepts nothing is no longer reaching its parser.
  const passed = targetsNamed().map(({ name }) => expect.stringMatching(`^${name}: [1-9]\\d* of`));
  expect((stdout + stderr).trim().split('\n').slice(1)).toEqual(passed);
  expect(status).toBe(0);
});
