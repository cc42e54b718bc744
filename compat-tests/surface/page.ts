/** Writes the section "Left out" of docs/compatibility.md, between its markers. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../harness/java';
import { LEFT_OUT, type Members, type Omission } from './left-out';

export const PAGE: string = join(ROOT, 'docs/compatibility.md');

const START =
  '<!-- `npm run docs:surface` writes this section from compat-tests/surface/left-out.ts. -->';
const END = '<!-- End of the written section. -->';

const INTRODUCTION = `## Left out

Each exported class has every public and protected member that it has in JDK 25, JDK 17 or ICU4J, but
for these. A test holds the list against the JVMs' reflection and the declared TypeScript signatures.

A member stands under the class that declares it, and \`new\` is a constructor. One that "throws" is
there only to throw \`UnsupportedOperationException\`.
The pages on [messages](messages.md#what-is-refused),
[ICU formats](icu-formats.md#not-supported) and [java.time](java-time.md) name the patterns and options
that are refused.`;

const code = (names: string): string =>
  names
    .split(' ')
    .map((name) => `\`${name.replaceAll(',', ', ')}\``)
    .join(', ');

/** Classes with the same members share a line. */
function lines([singular, plural]: readonly string[], members: Members = {}): string[] {
  return [...new Set(Object.values(members))].map((names) => {
    const types = Object.keys(members).filter((type) => members[type] === names);
    return `- ${code(types.join(' '))} ${types.length > 1 ? plural : singular} ${code(names)}`;
  });
}

function paragraph({ reason, lacks, throws, hasOnly, classes }: Omission): string {
  return [
    `${reason}\n`,
    ...lines(['has only', 'have only'], hasOnly),
    ...lines(['lacks', 'lack'], lacks),
    ...lines(['throws from', 'throw from'], throws),
    ...(classes ? [`- There is no ${code(classes)}`] : []),
  ].join('\n');
}

export function currentPage(): string {
  const page = readFileSync(PAGE, 'utf8');
  const [start, end] = [page.indexOf(START), page.indexOf(END)];
  if (start < 0 || end < start) throw new Error(`${PAGE} must have ${START} and then ${END}`);
  const section = [START, INTRODUCTION, ...LEFT_OUT.map(paragraph), ''].join('\n\n');
  return page.slice(0, start) + section + page.slice(end);
}

if (process.argv.includes('--write')) writeFileSync(PAGE, currentPage());
