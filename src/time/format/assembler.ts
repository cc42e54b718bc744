import { IllegalStateException } from '../../core/exceptions';
import { checkLimit } from '../../core/limits';
import { classCastError } from '../temporal/java-type';
import type { Element } from './element';
import { ALONE, type Digits } from './numbers';
import { padded, sequence } from './structure';

interface Section {
  readonly elements: Element[];
  padding: { readonly width: number; readonly char: string } | null;
  /** The number that leaves digits for the fixed-width ones directly after it. */
  leader: { readonly index: number; readonly digits: Digits | null; reserved: number } | null;
}

const newSection = (): Section => ({ elements: [], padding: null, leader: null });

/** Collects a formatter's elements, with its optional sections, padding and runs of numbers. */
export class Assembler {
  readonly #sections = [newSection()];

  get isInOptional(): boolean {
    return this.#sections.length > 1;
  }

  /** How many optional sections are open. */
  get depth(): number {
    return this.#sections.length - 1;
  }

  add(element: Element | Digits): this {
    if ('among' in element) return this.#addDigits(element);
    const section = this.#current();
    const { padding } = section;
    section.elements.push(
      padding === null ? element : padded(element, padding.width, padding.char),
    );
    section.padding = section.leader = null;
    return this;
  }

  #addDigits(digits: Digits): this {
    const section = this.#current();
    const { leader, elements } = section;
    if (leader !== null) {
      if (leader.digits === null) throw paddedLeaderError();
      leader.reserved += digits.fixedWidth ?? 0;
      elements[leader.index] = leader.digits.among({
        reserved: leader.reserved,
        fixed: digits.fixedWidth === null,
      });
    }
    const follows = leader !== null && digits.fixedWidth !== null;
    const next = follows
      ? leader
      : { index: elements.length, digits: section.padding === null ? digits : null, reserved: 0 };
    this.add(digits.among(follows ? { reserved: 0, fixed: true } : ALONE));
    section.leader = next;
    return this;
  }

  padNext(width: number, char: string): void {
    checkLimit('formatWidth', width);
    Object.assign(this.#current(), { padding: { width, char }, leader: null });
  }

  startOptional(): this {
    checkLimit('messageNesting', this.#sections.length);
    this.#current().leader = null;
    this.#sections.push(newSection());
    return this;
  }

  endOptional(): this {
    if (!this.isInOptional) {
      throw new IllegalStateException(
        'Cannot call optionalEnd() as there was no previous call to optionalStart()',
      );
    }
    const { elements } = this.#sections.pop() as Section;
    return elements.length === 0 ? this : this.add(sequence(elements, true));
  }

  /** Ends any optional sections that are still open. */
  finish(): readonly Element[] {
    while (this.isInOptional) this.endOptional();
    return [...this.#current().elements];
  }

  #current(): Section {
    return this.#sections[this.#sections.length - 1];
  }
}

/** Quirk: the JVM cannot put a number directly after a padded one. */
function paddedLeaderError(): Error {
  const builder = 'java.time.format.DateTimeFormatterBuilder';
  return classCastError(`${builder}$PadPrinterParserDecorator`, `${builder}$NumberPrinterParser`);
}
