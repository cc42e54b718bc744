/** Causes that show in the two texts alone: what an editor, a code page or a spreadsheet did. */
import { codePointName, withoutInvisibles } from '../visible';

export function firstDifference(expected: string, actual: string): number {
  let index = 0;
  while (index < expected.length && expected[index] === actual[index]) index++;
  // Never point into the middle of a surrogate pair.
  return index > 0 && /[\ud800-\udbff]/.test(expected[index - 1]) ? index - 1 : index;
}

export function textCauses(expected: string, actual: string): string[] {
  const cause =
    codePageCause(expected, actual) ??
    spacingCause(expected, actual) ??
    spreadsheetCause(expected, actual);
  return cause === undefined ? [] : [cause];
}

function codePageCause(expected: string, actual: string): string | undefined {
  const ascii = (text: string): string =>
    text.replace(/[^\0-\x7f]+|\?+/g, '?').replace(/\?+/g, '?');
  if (/^[\0-\x7f]*$/.test(actual) || ascii(expected) !== ascii(actual)) return undefined;
  if (/[?\ufffd]/.test(expected) && !actual.includes('?')) {
    return 'the file was saved in a code page that lacks these characters; write it as UTF-8';
  }
  const misread = (encoding: string): boolean =>
    new TextDecoder(encoding).decode(Buffer.from(actual), { stream: true }) === expected;
  if (
    ['windows-1252', 'shift_jis'].some(misread) ||
    Buffer.from(actual).toString('latin1') === expected
  ) {
    return 'UTF-8 was read as a legacy code page; check --encoding, and how the file was saved';
  }
  return undefined;
}

function spacingCause(expected: string, actual: string): string | undefined {
  if (expected.trim() === actual.trim()) {
    return 'the texts differ only in space at their ends, which is never trimmed';
  }
  if (withoutInvisibles(expected) === withoutInvisibles(actual)) {
    const index = firstDifference(expected, actual);
    const [inFile, here] = [expected, actual].map((text) =>
      index < text.length ? codePointName(text.slice(index)) : 'nothing',
    );
    return `only invisible characters differ: the file has ${inFile} where the library has ${here}`;
  }
  if (expected.normalize() === actual.normalize()) {
    return 'the texts differ only in Unicode normalization, which an editor may have changed';
  }
  return undefined;
}

function spreadsheetCause(expected: string, actual: string): string | undefined {
  if (expected === '')
    return 'the expected text is blank; if the row is not recorded yet, run jvm-dates record';
  if (expected === `'${actual}`) {
    return "the cell keeps its formula guard ('), but the file has lost its first line, '# jvm-dates-table …'";
  }
  const isRounded = /^\d(?:[.,]\d+)?E\+\d+$/.test(expected) && /^\d+$/.test(actual);
  if (
    isRounded ||
    (/^[+-]?[\d.]+$/.test(actual) && Number(expected) === Number(actual)) ||
    /^#[A-Z]+[!?]$/.test(expected)
  ) {
    return 'a spreadsheet turned the text into a number; import the column as text';
  }
  return undefined;
}
