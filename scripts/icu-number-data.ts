/** Writes data/icu/numbers.json from the running ICU4J, for the bundles of its text data. */
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { ICU_JAR, ROOT, compileSources, referenceJvm } from '../compat-tests/harness/java';
import { IDENTIFIERS } from '../src/core/icu-locale/tables';

const PROGRAM = 'CaptureIcuNumbers';

const classes = compileSources([join(ROOT, 'jvm/icu', `${PROGRAM}.java`)]);
const { java, flags } = referenceJvm('icu');
const bundles = IDENTIFIERS.bundles.split(' ');
const args = [...flags, '-cp', [classes, ICU_JAR].join(delimiter), PROGRAM, ...bundles];
const json = execFileSync(java, args, { encoding: 'utf8', maxBuffer: 2 ** 26 });
writeFileSync(join(ROOT, 'data/icu/numbers.json'), `${JSON.stringify(JSON.parse(json))}\n`);
