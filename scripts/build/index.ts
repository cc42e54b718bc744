/** Builds dist/. It needs no Java, so that the package installs from a git URL anywhere. */
import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildForBrowsers } from './browser';
import { emitDataImports } from './data-imports';
import { DIST, ROOT } from './layout';
import { buildForNode } from './node';
import { emitPortableEntries } from './portable';

async function main(): Promise<void> {
  rmSync(DIST, { recursive: true, force: true });
  await Promise.all([buildForNode(), buildForBrowsers()]);
  emitDataImports();
  emitPortableEntries();
  chmodSync(join(DIST, 'node/cli.js'), 0o755);
  if (process.argv.includes('--no-types')) return;
  const declarations = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly'];
  execFileSync(
    process.execPath,
    [
      require.resolve('typescript/bin/tsc'),
      ...declarations,
      '--rootDir',
      '.',
      '--outDir',
      'dist/types',
    ],
    { cwd: ROOT, stdio: 'inherit' },
  );
}

void main();
