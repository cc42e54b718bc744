import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { basename, join, relative, resolve, sep } from 'node:path';
import { type Plugin, build, transform } from 'esbuild';

const ROOT = join(__dirname, '../..');
const HARNESS = join(ROOT, 'compat-tests');

/**
 * The harness imports the library from src, and gets the browser build's module of the same name.
 * Only the script interpreter, which is not part of that build, comes from the source.
 */
const browserBuild: Plugin = {
  name: 'browser-build',
  setup(plugin) {
    plugin.onResolve({ filter: /^\.\.\// }, ({ path, resolveDir }) => {
      const [top, ...rest] = relative(ROOT, resolve(resolveDir, path)).split(sep);
      if (top !== 'src' || rest[0] === 'golden') return undefined;
      const built = join(ROOT, 'dist', ...rest);
      return { path: existsSync(`${built}.js`) ? `${built}.js` : join(built, 'index.js') };
    });
  },
};

/** Fits the harness, and none of the library, to a browser. */
const portableHarness: Plugin = {
  name: 'portable-harness',
  setup(plugin) {
    // Suites read their calls from files, which a replay takes from the fixtures instead.
    plugin.onResolve({ filter: /^node:/ }, ({ path, importer }) =>
      importer.startsWith(HARNESS) ? { path, namespace: 'no-files' } : undefined,
    );
    plugin.onLoad({ filter: /./, namespace: 'no-files' }, () => ({
      contents: "export const readFileSync = () => '', join = () => '';",
    }));
    // A calendar's `toString` shows its subclass's name, which bundling may change.
    plugin.onLoad({ filter: /[\\/]subclasses[\\/].*\.ts$/ }, async ({ path }) => {
      const options = { loader: 'ts', target: 'es2022', keepNames: true } as const;
      return { contents: (await transform(readFileSync(path, 'utf8'), options)).code };
    });
  },
};

export async function bundle(contents: string) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: __dirname },
    plugins: [browserBuild, portableHarness],
    define: { __dirname: '""' },
    bundle: true,
    write: false,
    charset: 'utf8',
    minifyWhitespace: true,
  });
  return outputFiles[0].contents;
}

/** A script that replays samples.json, with every entry point, profile and language. */
export function bundleReplay() {
  const namesIn = (folder: string) =>
    readdirSync(join(ROOT, 'dist/imports', folder)).map((file) => basename(file, '.mjs'));
  const imports = [
    ...['sql', 'icu', 'time'],
    ...namesIn('profile').map((name) => `profile/${name}`),
    ...namesIn('locale').map((tag) => `locale/${tag}`),
    ...namesIn('icu-locale').map((language) => `icu/locale/${language}`),
  ];
  const folder = join(HARNESS, 'suites');
  const suites = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.suite.ts'))
    .map((file) => `...require(${JSON.stringify(join(folder, file))}).suites`);
  return bundle(`
    ${imports.map((name) => `import 'jvm-dates/${name}';`).join('\n')}
    import { replay } from './page';
    replay([${suites.join(', ')}]).catch((error) => console.debug(JSON.stringify(error.stack)));`);
}
