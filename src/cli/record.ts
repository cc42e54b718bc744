import { Command } from 'commander';
import { InputError } from '../golden/input-error';
import { type RecordOptions, recordFile } from '../golden/record';
import { visible } from '../golden/visible';
import { ProgressLine } from './progress';
import { print } from './terminal';

const HELP = `
The output notes the JVM's version, its tzdb and the two-digit-year window. It may
be the input file, and is replaced only once every case has its answer.

Examples:
  jvm-dates record cases.csv --out golden.csv
  jvm-dates record calls.jsonl --java /opt/jdk8/bin/java --out calls.jsonl
  jvm-dates record android.csv --icu icu4j.jar --out golden.csv
  jvm-dates record cases.csv --out golden.csv -- -Djava.locale.providers=COMPAT`;

export function recordCommand(): Command {
  return new Command('record')
    .description("fill in a table's or a call script's answers from a real JVM")
    .usage('<file> --out <file> [options] [-- JVM flags]')
    .argument('<file>', 'a CSV or TSV table, or a JSON Lines script')
    .argument('[jvm-flags...]', 'after --, flags for the JVM')
    .requiredOption('--out <file>', 'where to write the golden file')
    .option(
      '--java <path>',
      'the java program or a Java home (default: JAVA_HOME, or java on the path)',
    )
    .option('--icu <jar>', "the ICU4J jar, for cases on ICU's classes")
    .option('--encoding <name>', "the input's legacy code page, such as windows-1252 or shift_jis")
    .addHelpText('after', HELP)
    .action(record);
}

async function record(
  file: string,
  jvmFlags: string[],
  { out, ...options }: RecordOptions & { out: string },
): Promise<void> {
  if (jvmFlags.length > 0 && !jvmFlags[0].startsWith('-')) {
    throw new InputError(`record takes one file, and "${visible(jvmFlags[0])}" is no JVM flag.`);
  }
  const progress = new ProgressLine();
  const onProgress = (cases: number): void => progress.show(`${visible(file)}: ${cases} cases`);
  const { cases, recording } = await recordFile(file, out, {
    ...options,
    jvmFlags,
    onProgress,
  }).finally(() => progress.clear());
  const summary = `${out}: ${cases} ${cases === 1 ? 'case' : 'cases'} from Java ${recording.version}, tzdb ${recording.tzdb}`;
  print(`${visible(summary)}\n`);
}
