import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

export const ROOT: string = resolve(__dirname, '../..');
export const SRC: string = join(ROOT, 'src');
export const DIST: string = join(ROOT, 'dist');

/** Each entry point's name in dist/node, and its module below src. */
export const ENTRY_POINTS: Readonly<Record<string, string>> = {
  index: 'index',
  sql: 'sql/index',
  icu: 'icu/index',
  time: 'time/index',
  golden: 'golden/index',
  eslint: 'eslint/index',
  cli: 'cli/main',
  listeners: 'diagnostics/listeners',
};

/** These are in no export of the package. */
export const PRIVATE_ENTRY_POINTS: readonly string[] = ['cli', 'listeners'];

export function emit(path: string, content: string): void {
  mkdirSync(dirname(join(DIST, path)), { recursive: true });
  writeFileSync(join(DIST, path), content);
}
