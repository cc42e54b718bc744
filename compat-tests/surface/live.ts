/** Checks that fixtures/surface/ is what the JVMs list now. With `--write`, records it again. */
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join, relative } from 'node:path';
import { ICU_JAR, ROOT, compileSources, referenceJvm } from '../harness/java';
import { ENTRY_POINTS, classNames } from './entry-points';
import { LISTED_JVMS, type ListedJvm, listingFile } from './listing';

const program = compileSources([join(__dirname, 'Members.java')]);
const candidates = ENTRY_POINTS.flatMap((entry) =>
  entry.packages.flatMap((prefix) => classNames(entry).map((name) => `${prefix}.${name}`)),
);

function ask(jvm: ListedJvm): string {
  const { java, flags = [] } = referenceJvm(jvm);
  const names = candidates.filter((name) => name.startsWith('com.ibm.') === (jvm === 'icu'));
  const classPath = [program, ICU_JAR].join(delimiter);
  return execFileSync(java, [...flags, '-cp', classPath, 'Members', ...names], {
    encoding: 'utf8',
  });
}

for (const jvm of LISTED_JVMS) {
  const [file, listed] = [listingFile(jvm), ask(jvm)];
  if (process.argv.includes('--write')) writeFileSync(file, listed);
  const isCurrent = readFileSync(file, 'utf8') === listed;
  const verdict = isCurrent ? 'is current' : 'is stale: run npm run test:surface -- --write';
  console.log(`${relative(ROOT, file)} ${verdict}`);
  if (!isCurrent) process.exitCode = 1;
}
