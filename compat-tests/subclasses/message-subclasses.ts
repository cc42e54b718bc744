/** The twins of NoLocale.java, TallyFormat.java and BracketFormat.java. */
import {
  DecimalFormat,
  type FieldPosition,
  NumberFormat,
  type ParsePosition,
  String,
  type StringBuffer,
} from '../../src';
import type { ScriptClass } from '../../src/golden/script/script-class';

const NoLocale = {
  format: (format: string, ...args: unknown[]): string => String.format(null, format, ...args),
};

class TallyFormat extends NumberFormat {
  // @ts-expect-error Like the Java class, this overrides one form of the method.
  override format(number: number, toAppendTo: StringBuffer, _pos: FieldPosition): StringBuffer {
    for (let i = 1; i <= Math.min(Number(number), 9); i++) toAppendTo.append('|');
    return toAppendTo;
  }

  // @ts-expect-error As above.
  override parse(source: string, pos: ParsePosition): number | null {
    if (pos === null) return null;
    const start = pos.getIndex();
    let end = start;
    while (end >= 0 && source.startsWith('|', end)) end++;
    pos.setIndex(end);
    return end - start;
  }
}

class BracketFormat extends DecimalFormat {
  constructor() {
    super('0.0');
  }

  // @ts-expect-error As above.
  override format(number: number, toAppendTo: StringBuffer, pos: FieldPosition): StringBuffer {
    return super.format(number, toAppendTo.append('['), pos).append(']');
  }
}

export const messageSubclasses: readonly ScriptClass[] = [
  { javaName: 'subclasses.NoLocale', type: NoLocale },
  { javaName: 'subclasses.TallyFormat', type: TallyFormat },
  { javaName: 'subclasses.BracketFormat', type: BracketFormat },
];
