import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { captureCommand } from './capture';

let folder: string;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'jvm-dates-'));
  writeFileSync(join(folder, 'out.json'), 'before');
});
afterEach(() => rmSync(folder, { recursive: true }));

test.each<[string, () => string[], string]>([
  ['a missing java', () => [], 'Cannot run java'],
  ['a program that is not java', () => ['--java', process.execPath], 'failed'],
  ['a bad locale', () => ['--locales', 'de', '../x'], 'not "../x"'],
  ['a missing folder', () => ['--out', join(folder, 'none/out.json')], 'Cannot write'],
  ['a folder as the file', () => ['--out', folder], 'EISDIR'],
])('%s is an input error, and leaves the files alone', async (_, options, message) => {
  const usual = ['--java', join(folder, 'java'), '--out', join(folder, 'out.json')];
  const run = captureCommand().parseAsync([...usual, ...options()], { from: 'user' });
  await expect(run).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringContaining(message),
  });
  expect(readdirSync(folder)).toEqual(['out.json']);
  expect(readFileSync(join(folder, 'out.json'), 'utf8')).toBe('before');
});
