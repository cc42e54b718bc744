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
    const { codes, count } = this;
    if (count + text.length > CAPACITY) {
      this.head = this.take() + text;
      return;
    }
    for (let i = 0; i < text.length; i++) codes[count + i] = text.charCodeAt(i);
    this.count = count + text.length;
  }

  /** A `value` from 0 to 99, in the digits that start at the code `zero`. */
  addTwoDigits(value: number, zero: number): void {
    if (this.count + 2 > CAPACITY) this.head = this.take();
    const { codes, count } = this;
    const tens = (value / 10) | 0;
    codes[count] = zero + tens;
    codes[count + 1] = zero + value - 10 * tens;
    this.count = count + 2;
  }

  /** The last `length` digits, ten at most, of an `int` that is not negative. */
  addDigits(value: number, length: number, zero: number): void {
    if (this.count + length > CAPACITY) this.head = this.take();
    const { codes, count } = this;
    for (let at = count + length - 1, rest = value; at >= count; at--) {
      const higher = (rest / 10) | 0;
      codes[at] = zero + rest - 10 * higher;
      rest = higher;
    }
    this.count = count + length;
  }

  /** Gives the text, and starts a new one. */
  take(): string {
    const text = this.head + textOf(this.codes, this.count);
    this.head = '';
    this.count = 0;
    return text;
  }
}

function textOf(codes: readonly number[], count: number): string {
  if (count > 32) return String.fromCharCode.apply(null, codes.slice(0, count));
  // Spelled out, because slicing and spreading the array costs a sixth of formatting a date.
  // prettier-ignore
  return String.fromCharCode(
    codes[0], codes[1], codes[2], codes[3], codes[4], codes[5], codes[6], codes[7],
    codes[8], codes[9], codes[10], codes[11], codes[12], codes[13], codes[14], codes[15],
    codes[16], codes[17], codes[18], codes[19], codes[20], codes[21], codes[22], codes[23],
    codes[24], codes[25], codes[26], codes[27], codes[28], codes[29], codes[30], codes[31],
  ).slice(0, count);
}
