const REFRESH_MILLIS = 100;

/** A line on standard error that rewrites itself. It shows only on a terminal. */
export class ProgressLine {
  readonly #enabled: boolean = process.stderr.isTTY && process.env.TERM !== 'dumb';
  #shownAt: number = -Infinity;
  #visible: boolean = false;

  show(text: string): void {
    if (!this.#enabled || performance.now() - this.#shownAt < REFRESH_MILLIS) return;
    this.#shownAt = performance.now();
    this.#visible = true;
    // A wrapped line could not be rewritten.
    process.stderr.write(`\r\x1b[K${text.slice(1 - (process.stderr.columns || 80))}`);
  }

  clear(): void {
    if (this.#visible) process.stderr.write('\r\x1b[K');
    this.#visible = false;
  }
}
