import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { DIST, SRC, emit } from './layout';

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
  tieNumberFormatToItsFactories();
}

/**
 * `NumberFormat`'s factories make a `DecimalFormat`, which extends it and so cannot be its import.
 * A bundler skips a module that only re-exports, but keeps one that declares the name.
 */
function tieNumberFormatToItsFactories(): void {
  emit(
    'text/whole-number-format.js',
    "import { supplyDecimalFormats } from './decimal-format';\n" +
      "import { NumberFormat as Base } from './number-format';\n" +
      'supplyDecimalFormats();\nexport const NumberFormat = Base;\n',
  );
  const index = readFileSync(join(DIST, 'index.js'), 'utf8');
  emit('index.js', index.replace('./text/number-format', './text/whole-number-format'));
}
