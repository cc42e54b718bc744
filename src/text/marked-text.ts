/** A subformat's output, for a message to take in. */
import { StringBuffer } from '../lang/string-buffer';
import { FieldPosition, type FieldSpan } from './field-position';
import type { Format } from './format';

export interface MarkedText {
  readonly text: string;
  readonly marks: readonly FieldSpan[];
}

export function formattedText(format: Format, value: unknown, withFields: boolean): MarkedText {
  const marks: FieldSpan[] = [];
  if (!withFields)
    return {
      text: format.format(value, new StringBuffer(), new FieldPosition(0)).toString(),
      marks,
    };
  const iterator = format.formatToCharacterIterator(value);
  let text = '';
  for (let start = 0; start < iterator.getEndIndex(); start = text.length) {
    const end = iterator.getRunLimit();
    for (const [attribute, value] of iterator.getAttributes())
      marks.push({ attribute, value, start, end });
    for (; text.length < end; iterator.next()) text += iterator.current();
  }
  return { text, marks };
}

export function shifted(marks: readonly FieldSpan[], offset: number): FieldSpan[] {
  return marks.map((mark) => ({ ...mark, start: mark.start + offset, end: mark.end + offset }));
}
