import { checkInstance, checkInt } from '../lang/checks';
import { FormatField } from './format-field';

/** Asks a format where in its output it put one field. */
export class FieldPosition {
  private readonly attribute: FormatField | null = null;
  private readonly field: number;
  private beginIndex: number = 0;
  private endIndex: number = 0;

  /** Names the field by a constant such as `DateFormat.YEAR_FIELD`. */
  constructor(field: number);
  /** Names the field by an attribute such as `DateFormat.Field.YEAR`. */
  constructor(attribute: FormatField | null, field?: number);
  constructor(first: number | FormatField | null, field: number = -1) {
    const method = 'new FieldPosition';
    if (typeof first === 'number' && arguments.length === 1) {
      this.field = checkInt(first, method, 'field');
      return;
    }
    if (first !== null) {
      this.attribute = checkInstance(first, FormatField, 'a Format.Field', method, 'attribute');
    }
    this.field = checkInt(field, method, 'field');
  }

  /** The attribute asked for, if any. */
  getFieldAttribute(): FormatField | null {
    return this.attribute;
  }

  /** The field constant asked for, or -1. */
  getField(): number {
    return this.field;
  }

  /** The index of the field's first character. */
  getBeginIndex(): number {
    return this.beginIndex;
  }

  /** The index after the field's last character. */
  getEndIndex(): number {
    return this.endIndex;
  }

  /** For formats to call. */
  setBeginIndex(index: number): void {
    this.beginIndex = checkInt(index, 'FieldPosition.setBeginIndex', 'index');
  }

  /** For formats to call. */
  setEndIndex(index: number): void {
    this.endIndex = checkInt(index, 'FieldPosition.setEndIndex', 'index');
  }

  /** Compares the field, the attribute and both indexes. */
  equals(other: unknown): boolean {
    return (
      other instanceof FieldPosition &&
      this.attribute === other.attribute &&
      this.field === other.field &&
      this.beginIndex === other.beginIndex &&
      this.endIndex === other.endIndex
    );
  }

  /** The JVM's hash code. */
  hashCode(): number {
    return (this.field << 24) | (this.beginIndex << 16) | this.endIndex;
  }

  /** Shows the field, the attribute and both indexes. */
  toString(): string {
    const indexes = `beginIndex=${this.beginIndex},endIndex=${this.endIndex}`;
    return `java.text.FieldPosition[field=${this.field},attribute=${this.attribute},${indexes}]`;
  }
}

/** Where a format put one field. @internal */
export interface FieldSpan {
  readonly attribute: FormatField;
  /** The attribute's value in an iterator: the attribute itself unless given. */
  readonly value?: unknown;
  /** The matching `*_FIELD` constant, if there is one. */
  readonly field?: number;
  readonly start: number;
  readonly end: number;
}

/** Points `position` at the first of its field's spans that is not empty. @internal */
export function reportSpans(position: FieldPosition, spans: readonly FieldSpan[]): void {
  const wanted = position.getFieldAttribute();
  for (const { attribute, field, start, end } of spans) {
    if (wanted === null ? field !== position.getField() : attribute !== wanted) continue;
    position.setBeginIndex(start);
    position.setEndIndex(end);
    if (start !== end) return;
  }
}
