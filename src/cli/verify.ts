import { resolve } from 'node:path';
import { Command, Option } from 'commander';
import { loadProfile } from '../golden/choose-profile';
import { InputError } from '../golden/input-error';
import { type FileOutcome, jsonReport, junitReport } from '../golden/reports/machine';
import { describeMismatch, describeResult } from '../golden/reports/text';
import { type VerifyOptions, verifyFile } from '../golden/verify';
import { visible } from '../golden/visible';
import { writeAtomically } from '../golden/write-atomically';
import { ProgressLine } from './progress';
import { EXIT_MISMATCH, EXIT_UNUSABLE, print, printError, useColor } from './terminal';

interface Flags {
  readonly profile?: string;
  readonly tzdb?: 'latest';
  readonly encoding?: string;
  readonly json?: string | true;
  readonly junit?: string | true;
}

const HELP = `
Without --profile, a recorded file is checked as the shipped profile of the JVM
that recorded it, and any other file as the library's default.

Exit codes: 0 all match, 1 a mismatch, 2 unusable input (a file with no cases too).

Examples:
  jvm-dates verify golden/*.csv
  jvm-dates verify dates.csv --profile jdk17
  jvm-dates verify dates.csv --profile production.json --junit report.xml
  jvm-dates verify legacy.csv --encoding shift_jis --json`;

export function verifyCommand(): Command {
  return new Command('verify')
    .description('check golden tables and call scripts against the library; needs no Java')
    .argument('<files...>', 'CSV or TSV tables, or JSON Lines scripts')
    .option('--profile <name|file>', 'jdk25, jdk17, compat, or a captured profile')
    .addOption(new Option('--tzdb <version>', "in place of the profile's own").choices(['latest']))
    .option('--encoding <name>', 'a legacy code page, such as windows-1252 or shift_jis')
    .option('--json [file]', 'write a JSON report; with no file, print it in place of the text')
    .option('--junit [file]', 'the same, for a JUnit report')
    .addHelpText('after', HELP)
    .action(verify);
}

async function verify(files: string[], flags: Flags): Promise<void> {
  const reports = [
    { target: flags.json, write: jsonReport },
    { target: flags.junit, write: junitReport },
  ].flatMap(({ target, write }) =>
    target === undefined ? [] : [{ path: target === true ? '-' : target, write }],
  );
  checkReportPaths(
    reports.map(({ path }) => path),
    [...files, flags.profile ?? ''],
  );
  const quiet = reports.some(({ path }) => path === '-');
  const profile = flags.profile === undefined ? undefined : loadProfile(flags.profile);
  const outcomes = files.map((file) =>
    verifyOne(file, { profile, tzdb: flags.tzdb, encoding: flags.encoding }, quiet),
  );

  if (outcomes.some((outcome) => 'error' in outcome)) process.exitCode = EXIT_UNUSABLE;
  else if (outcomes.some((outcome) => 'cases' in outcome && outcome.mismatchCount > 0))
    process.exitCode = EXIT_MISMATCH;
  for (const { path, write } of reports) {
    if (path === '-') print(write(outcomes));
    else await writeAtomically(path, write(outcomes));
  }
}

function checkReportPaths(reports: readonly string[], inputs: readonly string[]): void {
  if (new Set(reports).size < reports.length)
    throw new InputError('--json and --junit need different files.');
  for (const report of reports) {
    // In `verify --json a.csv b.csv`, the first table would be taken for the report.
    if (
      /\.(csv|tsv|jsonl|gz)$/i.test(report) ||
      inputs.some((input) => resolve(input) === resolve(report))
    ) {
      throw new InputError(
        `The report would overwrite ${report}. Put the files to check first, and name another file for the report.`,
      );
    }
  }
}

function verifyOne(file: string, options: VerifyOptions, quiet: boolean): FileOutcome {
  const progress = new ProgressLine();
  const color = useColor();
  const say = (text: string): void => {
    progress.clear();
    if (!quiet) print(text);
  };
  try {
    const result = verifyFile(file, {
      ...options,
      onMismatch: (mismatch) => say(`${describeMismatch(mismatch, color)}\n\n`),
      onProgress: (cases) => progress.show(`${visible(file)}: ${cases} cases`),
    });
    say(`${describeResult(result)}\n`);
    return result;
  } catch (error) {
    progress.clear();
    if (!(error instanceof InputError)) throw error;
    printError(error.message);
    return { file, error: error.message };
  }
}
