import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from './input-error';
import { askJvm } from './jvm/ask';
import { Referee } from './jvm/referee';
import { noCases, openGoldenFile } from './open';
import type { Recording } from './recording';
import { scriptClasses } from './script/classes';
import { type Script, scriptHeader, scriptLine } from './script/file';
import { recordTable } from './table/record';
import { writeAtomically } from './write-atomically';

export interface RecordOptions {
  /** The `java` program or a Java home. By default `JAVA_HOME`, or else the `java` on the path. */
  readonly java?: string;
  readonly jvmFlags?: readonly string[];
  /** The ICU4J jar, for cases on ICU's classes. */
  readonly icu?: string;
  /** The code page of an input that is neither UTF-8 nor UTF-16. The output is UTF-8. */
  readonly encoding?: string;
  /** Gets the number of cases recorded so far, now and then. */
  readonly onProgress?: (cases: number) => void;
}

export interface RecordResult {
  readonly cases: number;
  readonly recording: Recording;
}

// HotSpot words these messages from its own bytecode, which no port could match.
const NO_GENERATED_MESSAGES = '-XX:-ShowCodeDetailsInExceptionMessages';

/**
 * Runs a table's or a script's cases on a JVM, and writes them to `out` with its answers. `out`
 * may be the input; it changes only if every case was recorded.
 *
 * @throws InputError if the file or the JVM cannot be used.
 */
export async function recordFile(
  file: string,
  out: string,
  options: RecordOptions = {},
): Promise<RecordResult> {
  const { icu, jvmFlags = [] } = options;
  if (icu !== undefined && !existsSync(icu))
    throw new InputError(`Cannot read the ICU4J jar ${icu}: no such file.`);
  const home = process.env.JAVA_HOME;
  const java = options.java ?? (home ? join(home, 'bin', 'java') : 'java');
  const source = openGoldenFile(file, options.encoding);
  const referee = new Referee(
    {
      java,
      flags: [NO_GENERATED_MESSAGES, ...jvmFlags],
      classPath: icu === undefined ? [] : [icu],
    },
    scriptClasses,
  );
  try {
    const recording = await referee.identity();
    let cases = 0;
    const onRecorded = (count: number): void => {
      cases += count;
      options.onProgress?.(cases);
    };
    async function* content(): AsyncGenerator<string> {
      yield* source.kind === 'script'
        ? recordScript(source, referee, recording, onRecorded)
        : recordTable(
            source,
            referee,
            recording,
            delimiterFor(out, source.header.delimiter),
            onRecorded,
          );
      if (cases === 0) throw noCases(file);
    }
    await writeAtomically(out, content());
    return { cases, recording };
  } finally {
    source.close();
    await referee.close();
  }
}

async function* recordScript(
  script: Script,
  referee: Referee,
  recording: Recording,
  onRecorded: (cases: number) => void,
): AsyncGenerator<string> {
  yield scriptHeader(recording);
  for (const batch of script.batches) {
    const answers = await askJvm(
      referee,
      batch,
      batch.map(({ calls }) => calls),
    );
    yield batch.map(({ name, calls }, i) => scriptLine(name, calls, answers[i])).join('');
    onRecorded(batch.length);
  }
}

function delimiterFor(out: string, inputDelimiter: string): string {
  if (/\.tsv$/i.test(out)) return '\t';
  return /\.csv$/i.test(out) && inputDelimiter === '\t' ? ',' : inputDelimiter;
}
