/** The library's side of a comparison. */
import { readFileSync } from 'node:fs';
import type { Answer, Call } from '../../src/core/call-script';
import { fieldOf, sameAnswer } from '../../src/golden/script/answers';
import { ClassTable } from '../../src/golden/script/class-table';
import { scriptClasses } from '../../src/golden/script/classes';
import { runCalls } from '../../src/golden/script/interpreter';
import { defaultsPrelude } from '../../src/golden/script/prelude';
import type { ScriptClass } from '../../src/golden/script/script-class';
import { useProfile } from '../../src/profile/profile';
import { knownDifferences } from '../known-differences';
import type { Difference, Reference, Suite } from './suite';

export interface Verdict {
  /** The first difference that is not a known one. */
  readonly mismatch?: Difference;
  readonly knownCauses: readonly string[];
}

export class Library {
  readonly classes: readonly ScriptClass[];
  readonly #table: ClassTable;
  readonly #undoSetUp: (() => void) | undefined;

  /** Selects the reference's profile, or the captured one in `profileFile`. */
  constructor(
    readonly reference: Reference,
    suite: Suite,
    profileFile?: string,
  ) {
    if (profileFile !== undefined) useProfile(JSON.parse(readFileSync(profileFile, 'utf8')));
    else useProfile(reference === 'icu' ? 'jdk17' : reference);
    this.classes = [
      ...scriptClasses.filter(
        ({ javaName }) => reference === 'icu' || !javaName.startsWith('com.ibm.'),
      ),
      ...(suite.classes ?? []),
    ];
    this.#table = new ClassTable(this.classes);
    this.#undoSetUp = suite.setUp?.();
  }

  run(calls: readonly Call[], onThrown?: (thrown: unknown) => void): Answer[] {
    runCalls(defaultsPrelude, this.#table);
    return runCalls(calls, this.#table, onThrown);
  }

  judge(calls: readonly Call[], jvmAnswers: readonly Answer[]): Verdict {
    const knownCauses: string[] = [];
    // Suites throw on purpose all the time, and stack traces would be most of the cost.
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    const answers = this.run(calls);
    Error.stackTraceLimit = stackTraceLimit;
    for (const [index, actual] of answers.entries()) {
      const expected = jvmAnswers[index];
      if (sameAnswer(expected, actual)) continue;
      // What javac would reject is to throw a TypeError.
      if (fieldOf(expected, 'invalid') && fieldOf(actual, 'throws') === 'TypeError') continue;
      const difference = { reference: this.reference, calls, index, expected, actual };
      const known = knownDifferences.find((candidate) => candidate.matches(difference));
      if (known === undefined) return { mismatch: difference, knownCauses };
      knownCauses.push(known.cause);
      if (known.endsSequence) break;
    }
    return { knownCauses };
  }

  close(): void {
    this.#undoSetUp?.();
  }
}
