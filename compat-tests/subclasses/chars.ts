import type { ScriptClass } from '../../src/golden/script/script-class';
import type { StringBuffer } from '../../src/lang/string-buffer';

/** The twin of Chars.java. */
const Chars = {
  copied(text: StringBuffer, start: number, end: number, size: number, offset: number): string {
    const target = new Array<string>(size).fill('.');
    text.getChars(start, end, target, offset);
    return target.join('');
  },
};

export const charsClass: ScriptClass = { javaName: 'subclasses.Chars', type: Chars };
