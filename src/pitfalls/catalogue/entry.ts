/** A trap that the library reproduces, or that a port can fall into. */
export interface PitfallEntry {
  readonly title: string;
  readonly explanation: string;
  readonly remedy: string;
  /** Whether a lint rule of the same name flags it, `onPitfall` reports it, or both. */
  readonly foundBy: 'lint' | 'run time' | 'both';
  readonly example: PitfallExample;
}

/**
 * `code` is both Java and TypeScript, and its last line is an expression. It runs with `en_US` and
 * UTC as the defaults.
 */
export interface PitfallExample {
  readonly code: string;
  /** The last line's value, or the exception, as JDK 25 prints it. */
  readonly gives: string;
  /** Whether the classes are ICU's. */
  readonly icu?: true;
  /** Where only a port goes wrong: its code, if that differs from the Java, and what it gives. */
  readonly port?: { readonly code?: string; readonly gives: string };
}

export type PitfallEntries = Readonly<Record<string, PitfallEntry>>;
