/** Writes docs/known-differences.md from the list that the comparisons use. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { knownDifferences } from '../compat-tests/known-differences';

export const PAGE: string = join(__dirname, '../docs/known-differences.md');

const INTRODUCTION = `<!-- \`npm run docs:differences\` writes this page from compat-tests/known-differences.ts. -->

# Known differences

Each case in which the library's answer is known not to be the JVM's, by cause. The
[comparisons](compatibility.md) count these apart from mismatches.`;

export function currentPage(): string {
  const sections = knownDifferences.map(
    ({ cause, explanation }) => `## ${cause}\n\n${explanation}`,
  );
  return `${[INTRODUCTION, ...sections].join('\n\n')}\n`;
}

if (process.argv.includes('--write')) writeFileSync(PAGE, currentPage());
