import { checkInt } from '../lang/checks';

/** Where parsing starts, and afterwards where it stopped or failed. */
export class ParsePosition {
  private index: number;
  private errorIndex: number = -1;

  constructor(index: number) {
    this.index = checkInt(index, 'new ParsePosition', 'index');
  }

  /** The next character to parse. */
  getIndex(): number {
    return this.index;
  }

  /** Chooses the next character to parse. */
  setIndex(index: number): void {
    this.index = checkInt(index, 'ParsePosition.setIndex', 'index');
  }

  /** Where parsing failed, or -1. A later success does not reset it. */
  getErrorIndex(): number {
    return this.errorIndex;
  }

  /** Records where parsing failed. */
  setErrorIndex(errorIndex: number): void {
    this.errorIndex = checkInt(errorIndex, 'ParsePosition.setErrorIndex', 'errorIndex');
  }

  /** Compares both indexes. */
  equals(other: unknown): boolean {
    return (
      other instanceof ParsePosition &&
      this.index === other.index &&
      this.errorIndex === other.errorIndex
    );
  }

  /** The JVM's hash code. */
  hashCode(): number {
    return (this.errorIndex << 16) | this.index;
  }

  /** Shows both indexes. */
  toString(): string {
    return `java.text.ParsePosition[index=${this.index},errorIndex=${this.errorIndex}]`;
  }
}
