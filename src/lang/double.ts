import { NullPointerException } from '../core/exceptions';
import { hashLong, toInt64 } from '../core/integers';
import { doubleBits } from '../core/number/double-digits';
import { doubleText, parseDouble } from '../core/number/double-text';
import { currentProfile } from '../profile/profile';
import { checkString } from './checks';
import { BoxedDouble, checkDouble } from './numbers';

/** A number marked as a Java `double`, for where a whole one would be taken for an integer. */
export class Double extends BoxedDouble {
  /** @internal */
  static readonly javaName: string = 'java.lang.Double';

  /** `Infinity`. */
  static readonly POSITIVE_INFINITY: number = Infinity;
  /** `-Infinity`. */
  static readonly NEGATIVE_INFINITY: number = -Infinity;
  /** Not a number. */
  static readonly NaN: number = NaN;
  /** The largest finite double. */
  static readonly MAX_VALUE: number = 1.7976931348623157e308;
  /** The smallest double above zero. */
  static readonly MIN_VALUE: number = 5e-324;

  /** Boxes a number, or the number that a text spells. */
  static override valueOf(value: number | string): Double {
    if (typeof value === 'string' || value === null) return new Double(Double.parseDouble(value));
    return new Double(checkDouble(value, 'Double.valueOf', 'value'));
  }

  /** Reads a Java floating-point literal, or throws `NumberFormatException`. */
  static parseDouble(text: string): number {
    if (text === null) throw new NullPointerException();
    return parseDouble(
      checkString(text, 'Double.parseDouble', 'text'),
      currentProfile().switches.doubleErrorsShowSpaces,
    );
  }

  /** Java's text for a double, such as `2.0` or `1.0E10`. */
  static override toString(value: number): string;
  /** @internal */
  static override toString(): string;
  static override toString(value?: number): string {
    // JavaScript itself calls this with no argument, to show the class.
    if (arguments.length === 0) return Function.prototype.toString.call(this);
    const shortest = currentProfile().switches.shortestDoubleText;
    return doubleText(checkDouble(value, 'Double.toString', 'value'), shortest);
  }

  /** Tells `0.0` from `-0.0`, and holds NaN equal to itself. */
  equals(other: unknown): boolean {
    return other instanceof Double && Object.is(this.doubleValue(), other.doubleValue());
  }

  /** The JVM's hash code. */
  hashCode(): number {
    const value = this.doubleValue();
    return Number.isNaN(value) ? 0x7ff80000 : hashLong(toInt64(doubleBits(value)));
  }

  /** Java's text for the value. */
  override toString(): string {
    return Double.toString(this.doubleValue());
  }

  /** The plain number. */
  toJSON(): number {
    return this.doubleValue();
  }

  /** Compares and computes as a number, and joins to text as Java does. */
  [Symbol.toPrimitive](hint: string): number | string {
    return hint === 'number' ? this.doubleValue() : this.toString();
  }
}
