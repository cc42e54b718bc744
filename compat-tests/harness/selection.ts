import { type Command, InvalidArgumentError } from 'commander';
import { REFERENCES } from './java';
import { findSuites } from './registry';
import type { Reference, Suite } from './suite';

export interface Selection {
  readonly suite?: string[];
  readonly jvm?: Reference[];
}

export function withSelection(command: Command): Command {
  return command
    .option('--suite <prefixes>', 'suites whose names start so, comma-separated', (text) =>
      text.split(','),
    )
    .option('--jvm <names>', `any of ${REFERENCES.join(',')}`, (text) => {
      const names = text.split(',') as Reference[];
      if (!names.every((name) => REFERENCES.includes(name)))
        throw new InvalidArgumentError('Unknown JVM.');
      return names;
    });
}

export function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Not a whole number.');
  return Number(text);
}

export function selectSuites(selection: Selection): [Reference, Suite[]][] {
  const suites = findSuites(selection.suite);
  if (suites.length === 0) throw new Error('No suite has such a name.');
  return (selection.jvm ?? REFERENCES).map((reference) => [
    reference,
    suites.filter((suite) => suite.references.includes(reference)),
  ]);
}
