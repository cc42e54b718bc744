/** Finds the suites, the script classes and the known differences. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { ScriptClass } from '../../src/golden/script/script-class';
import { ROOT } from './java';
import type { KnownDifference, Suite } from './suite';

function exportsBelow<T>(folder: string, wanted: (file: string) => boolean): T[] {
  return readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts') && wanted(file))
    .sort()
    .flatMap((file) => {
      try {
        return Object.values(require(join(ROOT, folder, file)))
          .filter(Array.isArray)
          .flat() as T[];
      } catch (error) {
        console.error(
          `NOT LOADED ${folder}/${file}: ${String(error).split('\n').slice(0, 2).join(' ')}`,
        );
        return [];
      }
    });
}

/** The suites whose names start with one of `prefixes`, or all of them. */
export function findSuites(prefixes: readonly string[] = ['']): Suite[] {
  const inTopic = (file: string): boolean =>
    prefixes.some((prefix) => file.startsWith(prefix.split('/')[0]));
  return exportsBelow<Suite>(
    'compat-tests/suites',
    (file) => file.endsWith('.suite.ts') && inTopic(file),
  ).filter((suite) => prefixes.some((prefix) => suite.name?.startsWith(prefix)));
}

export function scriptClasses(icu: boolean): ScriptClass[] {
  return exportsBelow<ScriptClass>(
    'src/golden/script/classes',
    (file) => file !== 'index.ts' && (icu || !file.startsWith('icu')),
  ).filter((entry) => entry.type);
}

export const knownDifferences: KnownDifference[] = exportsBelow(
  'compat-tests/known-differences',
  () => true,
);
