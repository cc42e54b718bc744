/** Reports for programs to read. */
import type { VerifyResult } from '../verify';
import { visible } from '../visible';
import { describeMismatch, describeResult } from './text';

/** A file that could not be checked. */
export interface UnusableFile {
  readonly file: string;
  readonly error: string;
}

export type FileOutcome = VerifyResult | UnusableFile;

/** The report that `verify --json` writes. */
export function jsonReport(files: readonly FileOutcome[]): string {
  const ok = files.every((file) => !('error' in file) && file.mismatchCount === 0);
  return `${JSON.stringify({ format: 'jvm-dates-report', version: 1, ok, files }, null, 2)}\n`;
}

/** A JUnit suite per file: a test for each mismatch, and one for all the cases that match. */
export function junitReport(files: readonly FileOutcome[]): string {
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<testsuites name="jvm-dates">',
    ...files.flatMap(suiteOf),
    '</testsuites>',
    '',
  ].join('\n');
}

function suiteOf(outcome: FileOutcome): string[] {
  const file = escapeXml(outcome.file);
  const test = (name: string, body: string = ''): string =>
    `    <testcase classname="${file}" name="${escapeXml(name)}">${body}</testcase>`;
  const problem = (tag: string, message: string, details: string): string =>
    `<${tag} message="${escapeXml(message)}">${details.split('\n').map(escapeXml).join('\n')}</${tag}>`;
  const suite = (tests: string[], failures: number, errors: number): string[] => [
    `  <testsuite name="${file}" tests="${tests.length}" failures="${failures}" errors="${errors}">`,
    ...tests,
    '  </testsuite>',
  ];
  if ('error' in outcome)
    return suite(
      [test('the file is usable', problem('error', outcome.error, outcome.error))],
      0,
      1,
    );

  const { cases, mismatchCount, mismatches } = outcome;
  const failures = mismatches.map((mismatch) =>
    test(`line ${mismatch.line}`, problem('failure', mismatch.subject, describeMismatch(mismatch))),
  );
  if (mismatchCount > mismatches.length) {
    const more = `${mismatchCount - mismatches.length} more mismatches`;
    failures.push(test(more, problem('failure', more, describeResult(outcome))));
  }
  const passed = cases > mismatchCount ? [test(`${cases - mismatchCount} matching cases`)] : [];
  return suite([...passed, ...failures], failures.length, 0);
}

/** XML cannot hold control characters even as references, so they are spelled out first. */
function escapeXml(text: string): string {
  return visible(text).replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
