import { IllegalArgumentException } from '../core/exceptions';
import { checkInt } from '../lang/checks';
import type { FieldSpan } from './field-position';
import { Attribute } from './format-field';

/** @inline */
type TextAttribute = Attribute;
type Attributes = ReadonlyMap<Attribute, unknown>;
/** @inline */
type AttributeChoice = Attribute | ReadonlySet<Attribute> | null;

/** The constants of Java's `CharacterIterator` interface. */
export const CharacterIterator = {
  /** What an iterator returns past either end. */
  DONE: '\uffff',
} as const;

/** Walks text in both directions. */
export type CharacterIterator = Pick<
  AttributedCharacterIterator,
  | 'first'
  | 'last'
  | 'current'
  | 'next'
  | 'previous'
  | 'setIndex'
  | 'getIndex'
  | 'getBeginIndex'
  | 'getEndIndex'
  | 'clone'
>;

/** Walks formatted text, telling which fields each character belongs to. */
export class AttributedCharacterIterator {
  /** The class of the keys. */
  static readonly Attribute: typeof Attribute = Attribute;
  /** What an iterator returns past either end. */
  static readonly DONE: string = CharacterIterator.DONE;

  private readonly text: string;
  /** One entry a character. */
  private readonly marks: Attributes[];
  private index: number = 0;

  /** Where two spans of one attribute overlap, the later one counts. @internal */
  constructor(text: string, spans: readonly FieldSpan[] = []) {
    this.text = text;
    this.marks = new Array<Attributes>(text.length).fill(new Map());
    for (const { attribute, value = attribute, start, end } of spans) {
      let before: Attributes | undefined;
      for (let i = start; i < end; i++) {
        const sameRun = this.marks[i] === before;
        before = this.marks[i];
        this.marks[i] = sameRun ? this.marks[i - 1] : new Map(before).set(attribute, value);
      }
    }
  }

  /** Moves to the first character and returns it. */
  first(): string {
    return this.setIndex(0);
  }

  /** Moves to the last character and returns it. */
  last(): string {
    return this.setIndex(Math.max(this.text.length - 1, 0));
  }

  /** The character at the index, or `DONE`. */
  current(): string {
    return this.text[this.index] ?? CharacterIterator.DONE;
  }

  /** Steps forward and returns that character, or `DONE`. */
  next(): string {
    return this.setIndex(Math.min(this.index + 1, this.text.length));
  }

  /** Steps back and returns that character, or `DONE`. */
  previous(): string {
    return this.index > 0 ? this.setIndex(this.index - 1) : CharacterIterator.DONE;
  }

  /** Moves to `position` and returns that character. */
  setIndex(position: number): string {
    checkInt(position, 'AttributedCharacterIterator.setIndex', 'position');
    if (position < 0 || position > this.text.length) {
      throw new IllegalArgumentException('Invalid index');
    }
    this.index = position + 0;
    return this.current();
  }

  /** Always 0. */
  getBeginIndex(): number {
    return 0;
  }

  /** The length of the text. */
  getEndIndex(): number {
    return this.text.length;
  }

  /** The current position. */
  getIndex(): number {
    return this.index;
  }

  /** Where the stretch starts over which the chosen attributes (or all) stay as they are here. */
  getRunStart(attributes?: AttributeChoice): number {
    let start = this.index;
    while (start > 0 && this.#continuesAt(start - 1, attributes)) start--;
    return start;
  }

  /** Where the stretch ends over which the chosen attributes (or all) stay as they are here. */
  getRunLimit(attributes?: AttributeChoice): number {
    let limit = this.index;
    while (limit < this.text.length && this.#continuesAt(limit, attributes)) limit++;
    return limit;
  }

  /** The current character's attributes. */
  getAttributes(): Map<Attribute, unknown> {
    return new Map(this.marks[this.index]);
  }

  /** The value of one attribute at the current character, or null. */
  getAttribute(attribute: Attribute): unknown {
    return this.marks[this.index]?.get(attribute) ?? null;
  }

  /** Every attribute that occurs in the text. */
  getAllAttributeKeys(): Set<Attribute> {
    return new Set(this.marks.flatMap((marks) => [...marks.keys()]));
  }

  /** A copy that moves on its own. */
  clone(): AttributedCharacterIterator {
    return Object.assign(new AttributedCharacterIterator(''), this);
  }

  #continuesAt(index: number, choice: AttributeChoice | undefined): boolean {
    const here = this.marks[this.index];
    const there = this.marks[index];
    if (here === there) return true;
    // Past the end there is an empty run.
    if (here === undefined) return false;
    const all = choice === undefined ? [...here.keys(), ...there.keys()] : [];
    const keys = choice instanceof Attribute ? [choice] : [...(choice ?? all)];
    return keys.every((key) => here.get(key) === there.get(key));
  }
}

/** The types nested in {@link AttributedCharacterIterator}. */
export declare namespace AttributedCharacterIterator {
  /** A key for marking text. */
  type Attribute = TextAttribute;
}
