/** Writes data/icu/locales/ and data/icu/text-* from the running ICU4J. */
import { execFileSync } from 'node:child_process';
import { delimiter } from 'node:path';
import {
  ICU_JAR,
  ROOT,
  compileSources,
  javaSources,
  referenceJvm,
} from '../compat-tests/harness/java';

const PROGRAM = 'CaptureText';

const classes = compileSources(javaSources('jvm/icu').filter((source) => source.includes(PROGRAM)));
const { java, flags } = referenceJvm('icu');
execFileSync(java, [...flags, '-cp', [classes, ICU_JAR].join(delimiter), PROGRAM, ROOT], {
  stdio: 'inherit',
});
