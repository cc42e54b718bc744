import { writeSync } from 'node:fs';

export const EXIT_MISMATCH: number = 1;
export const EXIT_UNUSABLE: number = 2;

export function useColor(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== '0';
  return process.stdout.isTTY === true && TERM !== 'dumb';
}

let readerGone = false;

/**
 * Prints at once. Verifying never yields to the event loop, so a stream would hold every mismatch
 * in memory until the end.
 */
export function print(text: string): void {
  if (process.stdout.isTTY) {
    process.stdout.write(text);
    return;
  }
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length && !readerGone;) {
    try {
      written += writeSync(process.stdout.fd, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // After `| head` has had enough, the exit code still tells the outcome.
      if (code === 'EPIPE') readerGone = true;
      else if (code === 'EAGAIN') Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
      else throw error;
    }
  }
}

export function printError(message: string): void {
  process.stderr.write(`jvm-dates: ${message}\n`);
}
