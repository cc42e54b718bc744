import {
  IllegalArgumentException,
  IndexOutOfBoundsException,
  RuntimeException,
  StringIndexOutOfBoundsException,
} from '../core/exceptions';
import { doubleText } from '../core/number/double-text';
import { currentProfile } from '../profile/profile';
import { argumentError, checkInt, checkLong, checkString, referenceError } from './checks';

/** Java's `CharSequence`. */
export type CharSequence = string | TextBuilder;

/** What Java throws for a negative capacity. */
export class NegativeArraySizeException extends RuntimeException {
  static override readonly javaName: string = 'java.lang.NegativeArraySizeException';
}

/** What `StringBuffer` and `StringBuilder` have in common. Their capacity is not modelled. */
export abstract class TextBuilder {
  private text: string = '';

  /** Starts with `initial` if it is text, and empty if it is a capacity. */
  constructor(initial: CharSequence | number = '') {
    if (typeof initial !== 'number') this.text = checkText(initial, 'new StringBuffer', 'text');
    else if (checkInt(initial, 'new StringBuffer', 'capacity') < 0) {
      throw new NegativeArraySizeException(String(initial));
    }
  }

  /** Adds a value's text. A whole number is taken for an `int` or a `long`. */
  append(value: unknown): this;
  /** Adds the characters from `start` up to `end`. */
  append(text: CharSequence | null, start: number, end: number): this;
  /** Adds `count` characters of a `char[]`. */
  append(characters: readonly string[], start: number, count: number): this;
  append(value: unknown, start?: number, end?: number): this {
    this.text +=
      typeof value === 'string' && start === undefined
        ? value
        : partText('append', value, start, end);
    return this;
  }

  /** Adds one code point. */
  appendCodePoint(codePoint: number): this {
    return this.append(codePointText(codePoint));
  }

  /** Puts a value's text before the character at `offset`. */
  insert(offset: number, value: unknown): this;
  /** Puts a part of a text, chosen as for `append`, before the character at `offset`. */
  insert(
    offset: number,
    text: CharSequence | readonly string[] | null,
    start: number,
    end: number,
  ): this;
  insert(offset: number, value: unknown, start?: number, end?: number): this {
    const { length } = this.text;
    if (checkInt(offset, 'StringBuffer.insert', 'offset') >>> 0 > length) {
      throw new StringIndexOutOfBoundsException(
        rangeText(offset, length, length, `offset ${offset}`),
      );
    }
    return this.replace(offset, offset, partText('insert', value, start, end));
  }

  /** Replaces the characters from `start` up to `end`, which may lie past the last. */
  replace(start: number, end: number, text: string): this {
    const limit = Math.min(checkInt(end, 'StringBuffer.replace', 'end'), this.text.length);
    checkRange('replace', start, limit, this.text);
    checkString(text, 'StringBuffer.replace', 'text');
    this.text = this.text.slice(0, start) + text + this.text.slice(limit);
    return this;
  }

  /** Removes the characters from `start` up to `end`, which may lie past the last. */
  delete(start: number, end: number): this {
    return this.replace(start, end, '');
  }

  /** Removes one character. */
  deleteCharAt(index: number): this {
    this.charAt(index);
    return this.delete(index, index + 1);
  }

  /** Replaces one character. */
  setCharAt(index: number, character: string): void {
    if (typeof character !== 'string' || character.length !== 1) {
      throw argumentError(character, 'StringBuffer.setCharAt', 'character', 'a char');
    }
    this.charAt(index);
    this.replace(index, index + 1, character);
  }

  /** Cuts the text short, or pads it with U+0000. */
  setLength(length: number): void {
    if (checkInt(length, 'StringBuffer.setLength', 'length') < 0) {
      throw new StringIndexOutOfBoundsException(`String index out of range: ${length}`);
    }
    this.text = this.text.slice(0, length).padEnd(length, '\0');
  }

  /** Adds a text, or a code point, `count` times. */
  repeat(text: CharSequence | number | null, count: number): this {
    if (checkInt(count, 'StringBuffer.repeat', 'count') < 0)
      throw new IllegalArgumentException(`count is negative: ${count}`);
    const once = typeof text === 'number' && count > 0 ? codePointText(text) : String(text);
    return this.append(once.repeat(count));
  }

  /** Reverses the text, keeping surrogate pairs in order. */
  reverse(): this {
    this.text = [...this.text].reverse().join('');
    return this;
  }

  /** The number of UTF-16 code units. */
  length(): number {
    return this.text.length;
  }

  /** Whether there is no text. */
  isEmpty(): boolean {
    return this.text === '';
  }

  /** One character. */
  charAt(index: number): string {
    const character = this.text[checkInt(index, 'StringBuffer.charAt', 'index')];
    if (character !== undefined) return character;
    throw stringIndexError(index, this.text.length, false);
  }

  /** The code point that starts at `index`. */
  codePointAt(index: number): number {
    this.charAt(index);
    return this.text.codePointAt(index) as number;
  }

  /** The code point that ends just before `index`. */
  codePointBefore(index: number): number {
    const { text } = this;
    if (text[checkInt(index, 'StringBuffer.codePointBefore', 'index') - 1] === undefined) {
      const isUniform = currentProfile().switches.stringIndexErrorsAreUniform;
      throw stringIndexError(isUniform ? (index - 1) | 0 : index, text.length, true);
    }
    const pair = text.codePointAt(index - 2) ?? 0;
    return pair > 0xffff ? pair : text.charCodeAt(index - 1);
  }

  /** The number of code points from `start` up to `end`. */
  codePointCount(start: number, end: number): number {
    checkRange('codePointCount', start, end, this.text, IndexOutOfBoundsException, false);
    return [...this.text.slice(start, end)].length;
  }

  /** The index that lies `count` code points after `index`, or before it if `count` is negative. */
  offsetByCodePoints(index: number, count: number): number {
    const method = 'StringBuffer.offsetByCodePoints';
    const { text } = this;
    checkInt(count, method, 'count');
    let at = checkInt(index, method, 'index');
    for (let left = Math.abs(count); at >>> 0 <= text.length; left--) {
      if (left === 0) return at;
      const isPair = (text.codePointAt(count < 0 ? at - 2 : at) ?? 0) > 0xffff;
      at += Math.sign(count) * (isPair ? 2 : 1);
    }
    throw new IndexOutOfBoundsException();
  }

  /** Copies the characters from `start` up to `end` into a `char[]`, at `offset`. */
  getChars(start: number, end: number, target: string[], offset: number): void {
    const method = 'StringBuffer.getChars';
    checkRange('getChars', start, end, this.text);
    if (!Array.isArray(target)) throw referenceError(target, method, 'target', 'an array');
    const limit = (checkInt(offset, method, 'offset') + end - start) | 0;
    checkRange('getChars', offset, limit, target, IndexOutOfBoundsException);
    for (let i = start; i < end; i++) target[offset + i - start] = this.text[i];
  }

  /** Has no effect. */
  ensureCapacity(capacity: number): void {
    checkInt(capacity, 'StringBuffer.ensureCapacity', 'capacity');
  }

  /** Has no effect. */
  trimToSize(): void {}

  /** The characters from `start` up to `end`. */
  substring(start: number, end: number = this.text.length): string {
    checkRange('substring', start, end, this.text);
    return this.text.slice(start, end);
  }

  /** The characters from `start` up to `end`. */
  subSequence(start: number, end: number): string {
    return this.substring(start, end);
  }

  /** Where `text` first occurs at or after `from`, or -1. */
  indexOf(text: string, from: number = 0): number {
    const method = 'StringBuffer.indexOf';
    return this.text.indexOf(checkString(text, method, 'text'), checkInt(from, method, 'from'));
  }

  /** Where `text` last occurs at or before `from`, or -1. */
  lastIndexOf(text: string, from: number = this.text.length): number {
    const method = 'StringBuffer.lastIndexOf';
    checkString(text, method, 'text');
    return checkInt(from, method, 'from') < 0 ? -1 : this.text.lastIndexOf(text, from);
  }

  /** Orders by the first character that differs, then by length. */
  compareTo(other: this): number {
    const theirs = checkText(other, 'StringBuffer.compareTo', 'other');
    for (let i = 0; i < Math.min(this.text.length, theirs.length); i++) {
      if (this.text[i] !== theirs[i]) return this.text.charCodeAt(i) - theirs.charCodeAt(i);
    }
    return this.text.length - theirs.length;
  }

  /** As in Java, two builders with the same text are not equal. */
  equals(other: unknown): boolean {
    return this === other;
  }

  /** The text. */
  toString(): string {
    return this.text;
  }

  /** The text. */
  toJSON(): string {
    return this.text;
  }
}

/** What `charAt` throws. Older JVMs have another wording for a `String` that is all Latin-1. @internal */
export function stringIndexError(
  index: number,
  length: number,
  isLatin1String: boolean,
): StringIndexOutOfBoundsException {
  const olderText = isLatin1String
    ? `String index out of range: ${index}`
    : `index ${index}, length ${length}`;
  return new StringIndexOutOfBoundsException(
    currentProfile().switches.stringIndexErrorsAreUniform
      ? `Index ${index} out of bounds for length ${length}`
      : olderText,
  );
}

function codePointText(codePoint: number): string {
  if (checkInt(codePoint, 'StringBuffer.appendCodePoint', 'codePoint') >>> 0 <= 0x10ffff)
    return String.fromCodePoint(codePoint);
  const hex = (codePoint >>> 0).toString(16).toUpperCase();
  throw new IllegalArgumentException(`Not a valid Unicode code point: 0x${hex}`);
}

function checkText(value: unknown, method: string, argument: string): string {
  if (typeof value === 'string' || value instanceof TextBuilder) return value.toString();
  throw referenceError(value, method, argument, 'a CharSequence');
}

function checkRange(
  name: string,
  start: number,
  end: number | undefined,
  { length }: ArrayLike<string>,
  type: typeof IndexOutOfBoundsException = StringIndexOutOfBoundsException,
  hasOlderText: boolean = true,
): void {
  checkInt(start, `StringBuffer.${name}`, 'start');
  const limit = checkInt(end, `StringBuffer.${name}`, 'end');
  if (start < 0 || start > limit || limit > length) {
    throw new type(
      rangeText(start, limit, length, hasOlderText ? `start ${start}, end ${limit}` : null),
    );
  }
}

function rangeText(
  start: number,
  end: number,
  length: number,
  olderText: string | null,
): string | null {
  return currentProfile().switches.stringIndexErrorsAreUniform
    ? `Range [${start}, ${end}) out of bounds for length ${length}`
    : olderText && `${olderText}, length ${length}`;
}

function partText(name: string, value: unknown, start?: number, end?: number): string {
  const text = valueText(value, `StringBuffer.${name}`);
  if (start === undefined) return text;
  const limit = Array.isArray(value) ? start + (end as number) : end;
  checkRange(name, start, limit, text, IndexOutOfBoundsException);
  return text.slice(start, limit);
}

/** `String.valueOf`. An array stands for a `char[]`. */
function valueText(value: unknown, method: string): string {
  if (value === undefined) throw argumentError(value, method, 'value', 'a value or null');
  if (Array.isArray(value)) return value.join('');
  const isDouble =
    typeof value === 'number' && !(Number.isInteger(value) && Math.abs(value) <= 2 ** 63);
  if (isDouble) return doubleText(value, currentProfile().switches.shortestDoubleText);
  // JavaScript would round a large long's last digits away, and Long.MAX_VALUE is 2^63 as a number.
  return String(typeof value === 'number' ? checkLong(value, method, 'value') : value);
}
