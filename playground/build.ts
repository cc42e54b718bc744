import { basename, join } from 'node:path';
import { build } from 'esbuild';
import type { Files } from './serve';

const PAGE = join(__dirname, 'page');

/** The static site. `jvm-dates` resolves through the package's exports, as it does in an app. */
export async function buildPlayground(): Promise<Files> {
  const { outputFiles } = await build({
    entryPoints: ['index.html', 'icon.svg', 'style.css', 'main.ts'].map((name) => join(PAGE, name)),
    loader: { '.html': 'copy', '.svg': 'copy' },
    outdir: PAGE,
    write: false,
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    charset: 'utf8',
    minify: true,
  });
  return new Map(outputFiles.map(({ path, contents }) => [`/${basename(path)}`, contents]));
}
