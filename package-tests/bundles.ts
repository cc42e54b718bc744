import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { CONSUMER } from './run';

/** Naming any `conditions` takes esbuild's own `module` condition away. */
export function bundle(contents: string, platform: 'node' | 'browser', conditions?: string[]) {
  const stdin = { contents, resolveDir: CONSUMER };
  return buildSync({ stdin, bundle: true, write: false, platform, conditions }).outputFiles[0].text;
}

/** Runs a bundle with no Node and no `Intl`, and gives what it logged. */
export function inBrowser(code: string) {
  let logged;
  runInNewContext(code, {
    Intl: undefined,
    console: { log: (value: unknown) => (logged = value) },
  });
  return logged;
}
