import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../harness/java';

export interface Port {
  /** The Java class. */
  readonly name: string;
  readonly java: string;
  readonly port: string;
  /** What the Java program printed. */
  readonly output: string;
}

export const EXAMPLES: string = join(ROOT, 'examples');

/** `LogDates.java` goes with `log-dates.ts` and `log-dates.txt`. */
export const PORTS: readonly Port[] = readdirSync(EXAMPLES)
  .filter((file) => file.endsWith('.java'))
  .map((file) => {
    const name = file.replace('.java', '');
    const stem = join(EXAMPLES, name.replace(/\B[A-Z]/g, '-$&').toLowerCase());
    return { name, java: join(EXAMPLES, file), port: `${stem}.ts`, output: `${stem}.txt` };
  });
