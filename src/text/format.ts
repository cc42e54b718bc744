import { ParseException } from '../core/exceptions';
import { checkString, overloadError } from '../lang/checks';
import { copyAs, identityHashCode, javaClassName } from '../lang/objects';
import { StringBuffer } from '../lang/string-buffer';
import { AttributedCharacterIterator } from './attributed-character-iterator';
import { FieldPosition } from './field-position';
import { FormatField } from './format-field';
import { type Overloaded, separateOverloads } from '../lang/overrides';
import { ParsePosition } from './parse-position';

/**
 * Turns values into text and back. A subclass writes `format(value, toAppendTo, pos)` and
 * `parseObject(source, pos)`, and inherits the one-argument forms.
 */
export abstract class Format {
  /** Every format class of the library has its own. @internal */
  static readonly javaName: string = 'java.text.Format';
  /** The methods of which users may override a single form. @internal */
  static readonly overloaded: Overloaded = { format: null, parseObject: null };

  /** The class of the keys that name parts of formatted text. */
  static readonly Field: typeof FormatField = FormatField;

  constructor() {
    separateOverloads(new.target, new.target.overloaded);
  }

  /** Formats a value. */
  format(value: unknown): string;
  /** Appends the formatted value, and points `pos` at the field that it asks for. */
  format(value: unknown, toAppendTo: StringBuffer, pos: FieldPosition): StringBuffer;
  format(value: unknown, ...rest: unknown[]): string | StringBuffer {
    if (rest.length > 0) throw missingOverride(this, 'format', [value, ...rest], 3);
    return this.format(value, new StringBuffer(), new FieldPosition(0)).toString();
  }

  /** Formats a value into text whose fields can be told apart. */
  formatToCharacterIterator(value: unknown): AttributedCharacterIterator {
    return new AttributedCharacterIterator(this.format(value));
  }

  /** Parses the start of `source`, or throws `ParseException`. */
  parseObject(source: string): unknown;
  /** Parses from `pos` and advances it, or returns null and sets its error index. */
  parseObject(source: string, pos: ParsePosition): unknown;
  parseObject(source: string, ...rest: unknown[]): unknown {
    if (rest.length > 0) throw missingOverride(this, 'parseObject', [source, ...rest], 2);
    if (source !== null) checkString(source, 'Format.parseObject', 'source');
    const pos = new ParsePosition(0);
    const result = this.parseObject(source, pos);
    if (pos.getIndex() !== 0) return result;
    throw new ParseException('Format.parseObject(String) failed', pos.getErrorIndex());
  }

  /** A shallow copy, of the same class. */
  clone(): Format {
    return copyAs(this, Format);
  }

  /** A format equals only itself, unless its class says otherwise. */
  equals(other: unknown): boolean {
    return this === other;
  }

  /** Agrees with `equals`. */
  hashCode(): number {
    return identityHashCode(this);
  }

  /** The class and the hash code. */
  toString(): string {
    return `${javaClassName(this)}@${(this.hashCode() >>> 0).toString(16)}`;
  }
}

/** The types nested in {@link Format}. */
export declare namespace Format {
  /** Names a part of formatted text. */
  type Field = FormatField;
}

/** The error for a call that reached a method that is abstract in Java. @internal */
export function missingOverride(
  format: Format,
  method: string,
  args: readonly unknown[],
  arity: number,
): TypeError {
  const name = `${javaClassName(format)}.${method}`;
  if (args.length !== arity) return overloadError(name, args);
  return new TypeError(`${name}: the subclass must implement the form with ${arity} parameters.`);
}
