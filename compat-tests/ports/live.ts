/** Checks that each Java example still prints its recorded output. With `--write`, records it. */
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { delimiter, relative } from 'node:path';
import { ICU_JAR, ROOT, compileSources, referenceJvm } from '../harness/java';
import { PORTS } from './ports';

const classPath = [compileSources(PORTS.map(({ java }) => java)), ICU_JAR].join(delimiter);

for (const { name, java: source, output } of PORTS) {
  const reference = readFileSync(source, 'utf8').includes('import com.ibm.icu') ? 'icu' : 'jdk25';
  const utf8 = ['-Dfile.encoding=UTF-8', '-Dstdout.encoding=UTF-8'];
  const { java, flags = [] } = referenceJvm(reference, utf8);
  const printed = execFileSync(java, [...flags, '-cp', classPath, name]);
  if (process.argv.includes('--write')) writeFileSync(output, printed);
  const isSame = printed.equals(readFileSync(output));
  console.log(
    `${name} on ${reference} ${isSame ? 'prints' : 'does not print'} ${relative(ROOT, output)}`,
  );
  if (!isSame) process.exitCode = 1;
}
