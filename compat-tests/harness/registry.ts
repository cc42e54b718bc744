import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './java';
import type { Suite } from './suite';

const FOLDER = join(ROOT, 'compat-tests/suites');

/** The suites whose names start with one of `prefixes`, or all of them. */
export function findSuites(prefixes: readonly string[] = ['']): Suite[] {
  const topics = prefixes.map((prefix) => prefix.split('/')[0]);
  return readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.suite.ts') && topics.some((topic) => file.startsWith(topic)))
    .sort()
    .flatMap((file) => require(join(FOLDER, file)).suites as Suite[])
    .filter((suite) => prefixes.some((prefix) => suite.name.startsWith(prefix)));
}
