import { AttributedCharacterIterator } from '../../../text/attributed-character-iterator';
import type { MarkedText } from '../../../text/marked-text';

type Choice = Parameters<AttributedCharacterIterator['getRunStart']>[0];

/** In ICU's messages a run ends wherever a field does, even if the next has the same attributes. */
export class RunIterator extends AttributedCharacterIterator {
  readonly #marked: MarkedText;
  readonly #edges: ReadonlySet<number>;

  constructor(marked: MarkedText) {
    super(marked.text, marked.marks);
    this.#marked = marked;
    this.#edges = new Set(
      marked.marks.flatMap(({ start, end }) => (start < end ? [start, end] : [])),
    );
  }

  override getRunStart(attributes?: Choice): number {
    const widest = super.getRunStart(attributes);
    let start = attributes === undefined ? this.getIndex() : widest;
    while (start > widest && !this.#edges.has(start)) start--;
    return start;
  }

  override getRunLimit(attributes?: Choice): number {
    const widest = super.getRunLimit(attributes);
    let limit = attributes === undefined ? Math.min(this.getIndex() + 1, widest) : widest;
    while (limit < widest && !this.#edges.has(limit)) limit++;
    return limit;
  }

  override clone(): AttributedCharacterIterator {
    return Object.assign(new RunIterator(this.#marked), this);
  }
}
