/** A file, option or JVM that cannot be used. The message is for the user; the command exits 2. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
}

/** A line of a golden file, counted from 1. */
export interface Place {
  readonly file: string;
  readonly line: number;
}

/** `where` is a line of a file, or the name of an option. */
export function errorAt(where: Place | string, problem: string): InputError {
  return new InputError(
    `${typeof where === 'string' ? where : `${where.file}:${where.line}`}: ${problem}`,
  );
}
