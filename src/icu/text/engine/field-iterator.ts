import { AttributedCharacterIterator } from '../../../text/attributed-character-iterator';
import type { FieldSpan } from '../../../text/field-position';

type Choice = Parameters<AttributedCharacterIterator['getRunLimit']>[0];

/** ICU marks its fields one by one, so two of a kind side by side stay two runs. */
export class FieldIterator extends AttributedCharacterIterator {
  private readonly edges: readonly number[];

  constructor(text: string, spans: readonly FieldSpan[]) {
    super(text, spans);
    this.edges = spans.flatMap(({ start, end }) => [start, end]);
  }

  override getRunStart(attributes?: Choice): number {
    if (attributes !== undefined) return super.getRunStart(attributes);
    return Math.max(
      super.getRunStart(),
      this.edges.findLast((edge) => edge <= this.getIndex()) ?? 0,
    );
  }

  override getRunLimit(attributes?: Choice): number {
    if (attributes !== undefined) return super.getRunLimit(attributes);
    return Math.min(
      super.getRunLimit(),
      this.edges.find((edge) => edge > this.getIndex()) ?? Infinity,
    );
  }

  override clone(): AttributedCharacterIterator {
    return Object.assign(new FieldIterator('', []), this);
  }
}
