import { Throwable } from '../../src';
import { InputError } from '../../src/golden';

/** One of the library's parsers, with the printers that its result feeds. */
export interface Target {
  readonly name: string;
  /** Valid inputs, for the fuzzer to damage. */
  readonly samples: readonly string[];
  /** What the syntax is made of. The fuzzer inserts these, and `growth` repeats each. */
  readonly pieces: readonly string[];
  /** Inputs that a repeated piece cannot make: `<<x>>` stands for a long run of `x`. */
  readonly shapes?: readonly string[];
  /** Each gets the input by itself, so that one's refusal does not hide the next. */
  readonly uses: readonly ((input: string) => unknown)[];
  /** Set for files, whose documented error is `InputError`. */
  readonly isFile?: true;
}

/** Names that a careless look-up would find in a prototype or on disk. */
export const TRAP_NAMES = ['__proto__', 'constructor', 'toString', 'valueOf', '../x', '../und'];

/** Throws only what is not a documented error. Returns whether any use took the input. */
export function feed(target: Target, input: string): boolean {
  let accepted = false;
  for (const use of target.uses) {
    try {
      use(input);
      accepted = true;
    } catch (error) {
      if (!(error instanceof (target.isFile ? InputError : Throwable))) throw error;
    }
  }
  return accepted;
}

/** Makes a value on first use, so that a run of one target loads nothing for the others. */
export function once<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= make());
}

export const words = (text: string): string[] => text.split(' ');
