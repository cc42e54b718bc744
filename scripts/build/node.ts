import { existsSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { transform } from 'esbuild';
import { type OutputChunk, type Plugin, rollup } from 'rollup';
import { nodeTwin } from '../node-twin.cjs';
import { foldConstants } from './constants';
import { dateChunk, deferredExports } from './start-up';
import { DIST, ENTRY_POINTS, PRIVATE_ENTRY_POINTS, ROOT, SRC, emit } from './layout';

const OUT = join(DIST, 'node');

/** A few CommonJS files, which start fast. `import` gets wrappers, and so the very same classes. */
export async function buildForNode(): Promise<void> {
  const input = Object.fromEntries(
    Object.entries(ENTRY_POINTS).map(([name, path]) => [name, join(SRC, `${path}.ts`)]),
  );
  const bundle = await rollup({
    input,
    plugins: [typescript, foldConstants, quickToLoad, deferredExports],
    onwarn: (warning) => console.warn(warning.message),
  });
  const { output } = await bundle.write({
    dir: OUT,
    format: 'cjs',
    exports: 'named',
    chunkFileNames: 'shared-[name].js',
    manualChunks: dateChunk(input.index),
    generatedCode: 'es2015',
    hoistTransitiveImports: false,
    minifyInternalExports: false,
    externalLiveBindings: false,
    interop: (id) => (id?.endsWith('.json') ? 'default' : 'auto'),
    banner: ({ name, isEntry }) => (isEntry && name === 'cli' ? '#!/usr/bin/env node' : ''),
    // `require` of a default export gives the export itself, as ESLint configurations expect.
    footer: ({ exports }) =>
      exports.includes('default') ? 'module.exports = exports.default;' : '',
  });
  for (const chunk of output) {
    if (chunk.type === 'chunk' && chunk.isEntry && !PRIVATE_ENTRY_POINTS.includes(chunk.name))
      emitWrappers(chunk);
  }
  emit('node/empty.js', '// Node loads data on first use, so this import has nothing to do.\n');
  emit('node/empty.d.ts', 'export {};\n');
}

function emitWrappers({ name, exports }: OutputChunk): void {
  const types = `../types/src/${ENTRY_POINTS[name]}.js`;
  if (exports.includes('default')) {
    emit(`node/${name}.mjs`, `export { default } from './${name}.js';\n`);
    emit(`node/${name}.d.ts`, `import value from '${types}';\nexport = value;\n`);
    emit(`node/${name}.d.mts`, `export { default } from './${name}.js';\n`);
    return;
  }
  emit(
    `node/${name}.mjs`,
    `import all from './${name}.js';\nexport const { ${exports.join(', ')} } = all;\n`,
  );
  for (const extension of ['ts', 'mts'])
    emit(`node/${name}.d.${extension}`, `export * from '${types}';\n`);
}

const typescript: Plugin = {
  name: 'typescript',

  resolveId(request, importer) {
    if (importer === undefined) return request;
    if (!request.startsWith('.')) return false;
    const target = resolve(dirname(importer), request);
    if (!target.startsWith(SRC + sep)) return { id: fromOutput(target), external: 'absolute' };
    return nodeTwin(existsSync(`${target}.ts`) ? `${target}.ts` : join(target, 'index.ts'));
  },

  async transform(source, id) {
    const { code } = await transform(source, {
      loader: 'ts',
      target: 'es2022',
      sourcefile: relative(ROOT, id),
    });
    // Rollup leaves the lazy requires alone, so their paths must follow the code to its new place.
    return code.replace(/\brequire\("(\.[^"]+)"\)/g, (_, request: string) => {
      const target = resolve(dirname(id), request);
      const entry = Object.keys(ENTRY_POINTS).find(
        (name) => join(SRC, ENTRY_POINTS[name]) === target,
      );
      if (entry === undefined && target.startsWith(SRC + sep))
        this.error(`${basename(id)} requires a module that is no entry point`);
      return `require("${entry === undefined ? fromOutput(target) : `./${entry}.js`}")`;
    });
  },
};

/** Node reads a file faster without comments, and one in ASCII takes half the memory. */
const quickToLoad: Plugin = {
  name: 'quick-to-load',

  async renderChunk(source, { isEntry }) {
    if (isEntry) return null;
    const bare = await transform(source, { minifyWhitespace: true });
    const { code } = await transform(bare.code);
    // esbuild escapes strings, but not regular expressions.
    return code.replace(
      /[\u0080-\uffff]/g,
      (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
  },
};

function fromOutput(path: string): string {
  return relative(OUT, path).replaceAll(sep, '/');
}
