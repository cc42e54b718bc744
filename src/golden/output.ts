import { textCauses } from './causes/text';
import { LINE_END, readBlocks } from './files/text';
import type { Mismatch } from './mismatch';

export interface OutputOptions {
  /** The file's code page, if it is neither UTF-8 nor UTF-16. */
  readonly encoding?: string;
}

const END = '(end of output)';
const MAX_MISMATCHES = 20;

/**
 * Compares a ported program's whole output with a file that its Java original printed, and returns
 * the first lines that differ: none if they agree. Only the kind of line end is ignored, since
 * `println` follows the platform.
 *
 * @throws InputError if the file cannot be read.
 */
export function compareOutput(
  output: string,
  file: string,
  options: OutputOptions = {},
): Mismatch[] {
  if (typeof output !== 'string')
    throw new TypeError(
      'compareOutput: output must be a string. Join lines, or decode bytes, first.',
    );
  const expectedLines = Array.from(readBlocks(file, options.encoding), ({ text }) => text)
    .join('')
    .split(LINE_END);
  const actualLines = output.split(LINE_END);
  const mismatches: Mismatch[] = [];
  const common = Math.min(expectedLines.length, actualLines.length);
  for (let i = 0; i < common && mismatches.length < MAX_MISMATCHES; i++) {
    const [expected, actual] = [expectedLines[i], actualLines[i]];
    if (expected === actual) continue;
    const ended = [expectedLines, actualLines].map(
      (lines) => i === lines.length - 1 && lines[i] === '',
    );
    mismatches.push({
      file,
      line: i + 1,
      subject: 'the output differs',
      expected: ended[0] ? END : expected,
      actual: ended[1] ? END : actual,
      causes: expected === '' ? [] : textCauses(expected, actual),
    });
  }
  if (mismatches.length === 0 && expectedLines.length !== actualLines.length) {
    const next = (lines: string[]): string => (lines.length > common ? `\n${lines[common]}` : END);
    mismatches.push({
      file,
      line: common,
      subject: 'one output goes on where the other ends',
      expected: next(expectedLines),
      actual: next(actualLines),
      causes: [],
    });
  }
  return mismatches;
}
