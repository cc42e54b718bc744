/**
 * Builds jvm/jvm-dates.jar. It is checked in, so that the package builds without Java and the
 * command runs on a bare JRE. With `--check`, fails if the jar is not what the sources give.
 */
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT, compileSources, javaSources, jdkHome } from '../compat-tests/harness/java';

const shipped = join(ROOT, 'jvm/jvm-dates.jar');
const classes = compileSources(javaSources('jvm/src'));
const entries = readdirSync(classes, { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.class'))
  .sort();
const scratch = mkdtempSync(join(tmpdir(), 'jvm-dates-'));
try {
  const built = join(scratch, 'built.jar');
  // A fixed date and no compression make the bytes the same on every machine.
  const options = ['--create', '--no-manifest', '--no-compress', '--date=2020-01-01T00:00:00Z'];
  execFileSync(join(jdkHome(25), 'bin/jar'), [...options, '--file', built, ...entries], {
    cwd: classes,
  });
  if (!process.argv.includes('--check')) {
    copyFileSync(built, shipped);
  } else if (!readFileSync(built).equals(readFileSync(shipped))) {
    console.error('jvm/jvm-dates.jar is out of date. Run: npm run build:jar');
    process.exitCode = 1;
  }
} finally {
  rmSync(scratch, { recursive: true });
}
