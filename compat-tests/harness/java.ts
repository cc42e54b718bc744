/** Finds the reference JVMs and compiles our Java programs for them. */
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  renameSync,
  rmSync,
} from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import type { Jvm } from '../../src/golden/jvm/launch';
import type { Reference } from './suite';

export const ROOT: string = resolve(__dirname, '../..');
export const REFERENCES: readonly Reference[] = ['jdk25', 'jdk17', 'compat', 'icu'];

const DEBIAN_JVMS = '/usr/lib/jvm';

export const ICU_JAR: string = process.env.ICU4J_JAR ?? '/usr/share/java/icu4j.jar';

/** From `JDK17_HOME` or `JDK25_HOME`, or else from where Debian installs JVMs. */
export function jdkHome(release: 17 | 25): string {
  const installed = existsSync(DEBIAN_JVMS) ? readdirSync(DEBIAN_JVMS) : [];
  const home =
    process.env[`JDK${release}_HOME`] ??
    installed
      .filter((name) => name.includes(`-${release}-`))
      .map((name) => join(DEBIAN_JVMS, name))
      .find((folder) => existsSync(join(folder, 'bin/javac')));
  if (home === undefined) throw new Error(`No JDK ${release} found: set JDK${release}_HOME.`);
  return home;
}

export function referenceJvm(reference: Reference, flags: readonly string[] = []): Jvm {
  return {
    java: join(jdkHome(reference === 'jdk25' ? 25 : 17), 'bin/java'),
    flags: [
      '-XX:+UseSerialGC',
      '-XX:TieredStopAtLevel=1',
      '-Xmx4g',
      // Locale data is held softly, and is slow to load again.
      '-XX:SoftRefLRUPolicyMSPerMB=100000',
      ...(reference === 'compat' ? ['-Djava.locale.providers=COMPAT'] : []),
      ...flags,
    ],
    classPath: reference === 'icu' ? [...compileJava(), ICU_JAR] : compileJava(),
  };
}

export function javaSources(folder: string): string[] {
  return readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.java'))
    .sort()
    .map((name) => join(ROOT, folder, name));
}

/**
 * The class path of the Java programs below `folders`, with the referee and `Json`. They may use
 * ICU4J, and are compiled together, only when one of them has changed.
 */
export function compileJava(...folders: string[]): string[] {
  return [['jvm/src/jvmdates/referee'], folders]
    .filter((group) => group.length > 0)
    .map((group) => compileSources(group.flatMap(javaSources)));
}

export function compileSources(sources: readonly string[]): string {
  const hash = createHash('sha256');
  const shared = join(ROOT, 'jvm/src/jvmdates/Json.java');
  for (const source of [...sources, shared]) hash.update(readFileSync(source));
  const cache = join(ROOT, '.cache/java');
  const output = join(cache, hash.digest('hex').slice(0, 16));
  if (existsSync(output)) return output;

  mkdirSync(cache, { recursive: true });
  const scratch = mkdtempSync(join(cache, 'new-'));
  const options = ['-J-XX:TieredStopAtLevel=1', '--release', '8', '-nowarn', '-encoding', 'UTF-8'];
  const paths = [
    '-cp',
    [ICU_JAR, join(ROOT, 'jvm/src'), join(ROOT, 'compat-tests')].join(delimiter),
  ];
  try {
    execFileSync(
      join(jdkHome(17), 'bin/javac'),
      [...options, ...paths, '-d', scratch, ...sources],
      { stdio: 'pipe' },
    );
    // Another run may have finished the same work meanwhile.
    if (!existsSync(output)) renameSync(scratch, output);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  return output;
}
