/** An engine takes only so many arguments in one call. */
const CAPACITY = 256;

/**
 * Collects a text as character codes. Joining many short strings instead makes a tree of them,
 * which costs more to flatten than a whole date does to compute.
 */
export class TextWriter {
  private readonly codes: number[] = Array.from({ length: CAPACITY }, () => 0);
  private count = 0;
  /** What came before `codes`, in a long text. */
  private head = '';

  get length(): number {
    return this.head.length + this.count;
  }

  addCode(code: number): void {
    if (this.count === CAPACITY) this.head = this.take();
    this.codes[this.count++] = code;
  }

  add(text: string): void {
    for (let i = 0; i < text.length; i++) this.addCode(text.charCodeAt(i));
  }

  /** A `value` from 0 to 99, in the digits that start at the code `zero`. */
  addTwoDigits(value: number, zero: number): void {
    this.addCode(zero + ((value / 10) | 0));
    this.addCode(zero + (value % 10));
  }

  /** Gives the text, and starts a new one. */
  take(): string {
    const text = this.head + String.fromCharCode.apply(null, this.codes.slice(0, this.count));
    this.head = '';
    this.count = 0;
    return text;
  }
}
