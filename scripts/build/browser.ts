import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { DIST, SRC } from './layout';

const NOT_FOR_BROWSERS = /^(golden|eslint|cli)[\\/]|\.(node|test|d)\.ts$/;

/**
 * One ES module per source file, so that a bundler drops the classes that an app does not use.
 * They sit as deep in dist as in src, which keeps their paths to data/ right.
 */
export async function buildForBrowsers(): Promise<void> {
  const sources = readdirSync(SRC, { recursive: true, encoding: 'utf8' });
  await build({
    entryPoints: sources
      .filter((file) => file.endsWith('.ts') && !NOT_FOR_BROWSERS.test(file))
      .map((file) => join(SRC, file)),
    outbase: SRC,
    outdir: DIST,
    format: 'esm',
    target: 'es2022',
    charset: 'utf8',
  });
}
