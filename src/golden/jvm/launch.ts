import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { InputError } from '../input-error';

export interface Jvm {
  /** The `java` program, or a Java home. */
  readonly java: string;
  readonly flags?: readonly string[];
  /** Searched before our own jar. */
  readonly classPath?: readonly string[];
}

export interface JavaProcess {
  readonly child: ChildProcessWithoutNullStreams;
  /** Settles when the process has ended; rejects with an `InputError` unless it ended well. */
  readonly ended: Promise<void>;
}

const STDERR_KEPT = 4000;

/** Starts one of our Java programs. No shell is involved, so paths and flags stay text. */
export function launchJava(jvm: Jvm, mainClass: string, args: readonly string[] = []): JavaProcess {
  const classPath = [...(jvm.classPath ?? []), shippedJar()].join(delimiter);
  const child = spawn(executable(jvm.java), [
    ...(jvm.flags ?? []),
    '-cp',
    classPath,
    mainClass,
    ...args,
  ]);
  let stderr = '';
  child.stderr.on(
    'data',
    (chunk: Buffer) => (stderr = (stderr + chunk.toString()).slice(-STDERR_KEPT)),
  );
  // A JVM that dies also breaks the pipe; `ended` reports the reason.
  child.stdin.on('error', () => undefined);
  const ended = new Promise<void>((resolve, reject) => {
    child.on('error', (error: NodeJS.ErrnoException) => {
      const advice = 'Give --java the path of a java program, version 8 or later.';
      reject(new InputError(`Cannot run java at "${jvm.java}" (${error.code}). ${advice}`));
    });
    child.on('close', (code, signal) => {
      if (code === 0) resolve();
      else
        reject(
          new InputError(`"${jvm.java}" failed (${signal ?? `exit ${code}`}).\n${stderr}`.trim()),
        );
    });
  });
  // Callers read the output first, and await this afterwards.
  ended.catch(() => undefined);
  return { child, ended };
}

function executable(java: string): string {
  const isHome = existsSync(join(java, 'bin')) && statSync(java).isDirectory();
  return isHome ? join(java, 'bin', 'java') : java;
}

/** This file's depth below the package root differs between the source and the build. */
function shippedJar(): string {
  let folder = __dirname;
  while (!existsSync(join(folder, 'jvm', 'src')) && dirname(folder) !== folder)
    folder = dirname(folder);
  return join(folder, 'jvm', 'jvm-dates.jar');
}
