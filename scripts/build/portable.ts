import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import manifest from '../../package.json';
import { DIST, ENTRY_POINTS, emit } from './layout';

const BROWSER_ENTRY_POINTS = ['index', 'sql', 'icu', 'time'];

/**
 * What `exports` gives a host with neither the `node` nor the `module` condition. Metro has the same
 * conditions as Jest under jsdom or React Native's preset, yet needs the other build. Only bundlers
 * read the `browser` field, so these modules lead to the Node build unless that field swaps them.
 */
export function emitPortableEntries(): void {
  const browser: Record<string, string> = {};
  const emitSwapped = (name: string, inNode: string, inBrowsers: string): void => {
    emit(`portable/node/${name}`, inNode);
    emit(`portable/browser/${name}`, inBrowsers);
    browser[`./portable/node/${name}`] = `./portable/browser/${name}`;
  };
  const required = (path: string): string => `module.exports = require('${path}');\n`;
  const imported = (path: string): string => `export * from '${path}';\n`;

  for (const name of BROWSER_ENTRY_POINTS) {
    const browserBuild = `../../${ENTRY_POINTS[name]}.js`;
    emit(`portable/${name}.js`, required(`./node/${name}.js`));
    emit(`portable/${name}.mjs`, imported(`./node/${name}.mjs`));
    emitSwapped(`${name}.js`, required(`../../node/${name}.js`), required(browserBuild));
    emitSwapped(`${name}.mjs`, imported(`../../node/${name}.mjs`), imported(browserBuild));
  }

  emitSwapped('needs-data.js', 'module.exports = false;\n', 'module.exports = true;\n');
  for (const kind of readdirSync(join(DIST, 'imports'))) {
    for (const file of readdirSync(join(DIST, 'imports', kind))) {
      emit(
        `portable/${kind}/${basename(file, '.mjs')}.js`,
        `if (require('../node/needs-data.js')) require('../../imports/${kind}/${file}');\n`,
      );
    }
  }
  emitManifest(browser);
}

/**
 * It has no `type`, since webpack refuses the browser build's ES modules under `"commonjs"`. Tools
 * read only the nearest manifest, so it repeats the name and the modules with side effects.
 */
function emitManifest(browser: Readonly<Record<string, string>>): void {
  const sideEffects = manifest.sideEffects.map((glob) => glob.replace('./dist/', './'));
  emit(
    'package.json',
    `${JSON.stringify({ name: manifest.name, sideEffects, browser }, null, 2)}\n`,
  );
}
