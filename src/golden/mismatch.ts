import type { Place } from './input-error';
import type { TableCase } from './table/row';

export interface Disagreement {
  /** What was asked. */
  readonly subject: string;
  /** What the file says. */
  readonly expected: string;
  /** What the library gave. */
  readonly actual: string;
}

/** A case whose answer is not the one in its golden file. */
export interface Mismatch extends Disagreement, Place {
  /** Likely causes, the likeliest first. */
  readonly causes: readonly string[];
}

/** One case, ready to run under whichever profile is current. */
export interface Check {
  readonly place: Place;
  readonly row?: TableCase;
  /** With `fresh`, nothing is reused from earlier cases, so every pitfall is met again. */
  run(fresh?: boolean): Disagreement | undefined;
}
