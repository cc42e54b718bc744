import { firstDifference } from '../causes/text';
import type { Mismatch } from '../mismatch';
import type { VerifyResult } from '../verify';
import { visible } from '../visible';

const CONTEXT = 100;
const LONGEST_SUBJECT = 400;
const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60]/g;

/** A mismatch as lines for a person, with the first difference marked. */
export function describeMismatch(mismatch: Mismatch, color: boolean = false): string {
  const { file, line, subject, expected, actual, causes } = mismatch;
  const paint = (code: number, text: string): string =>
    color && text !== '' ? `\x1b[${code}m${text}\x1b[0m` : text;
  const at = firstDifference(expected, actual);
  const common = (at > CONTEXT ? '…' : '') + visible(expected.slice(Math.max(0, at - CONTEXT), at));
  const rest = (text: string): string =>
    visible(text.slice(at, at + CONTEXT)).replace(/ +$/, (spaces) =>
      '<U+0020>'.repeat(spaces.length),
    ) + (text.length > at + CONTEXT ? '…' : '');
  return [
    `${paint(1, `${visible(file)}:${line}:`)} ${visible(subject.slice(0, LONGEST_SUBJECT))}`,
    `  expected: ${common}${paint(32, rest(expected))}`,
    `  actual:   ${common}${paint(31, rest(actual))}`,
    `            ${' '.repeat(columnsOf(common))}^`,
    ...causes.map((cause) => `  likely cause: ${visible(cause)}`),
  ].join('\n');
}

export function describeResult({
  file,
  cases,
  mismatchCount,
  profile,
  tzdb,
}: VerifyResult): string {
  const noun = cases === 1 ? '1 case' : `${cases} cases`;
  const outcome =
    mismatchCount === 0
      ? `${noun}, all match`
      : `${noun}, ${mismatchCount} ${mismatchCount === 1 ? 'differs' : 'differ'}`;
  return visible(`${file}: ${outcome} (profile ${profile}, tzdb ${tzdb})`);
}

/** How wide a terminal draws the text: East Asian letters take two columns, and marks none. */
function columnsOf(text: string): number {
  return [...text.replace(/\p{Mn}/gu, '').replace(WIDE, '  ')].length;
}
