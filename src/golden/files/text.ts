/** The one place that turns a golden file's bytes into text. */
import { LIMITS } from '../../core/limits';
import { InputError, errorAt } from '../input-error';
import { quoted } from '../visible';
import { readBytes } from './bytes';
import { type Decoder, decoderFor } from './decoders';

/** Whole lines, with their line ends. */
export interface Block {
  readonly text: string;
  /** The number of its first line. */
  readonly line: number;
}

export const LINE_END: RegExp = /\r\n|\n|\r/g;

export function countLineEnds(text: string): number {
  return text.match(LINE_END)?.length ?? 0;
}

/** Streams a file. `encoding` applies only where the file does not mark its own. */
export function* readBlocks(file: string, encoding?: string): Generator<Block> {
  let line = 1;
  let pending = '';
  let decoder: Decoder | undefined;
  const decode = (bytes: Buffer, more: boolean): string => {
    decoder ??= chooseDecoder(file, bytes, encoding);
    try {
      return decoder.decode(bytes, more);
    } catch {
      const readable = new TextDecoder(decoder.encoding).decode(bytes);
      // A chunk may start inside a character, which is no fault of the file's.
      const before =
        pending + readable.slice(0, Math.max(0, readable.indexOf('\ufffd', pending ? 3 : 0)));
      throw errorAt(
        { file, line: line + countLineEnds(before) },
        `this is not valid ${decoder.encoding}. The file may be in a legacy code page, which its bytes do not name: ` +
          'give it with --encoding (windows-1252, shift_jis, …), or save the file as UTF-8.',
      );
    }
  };

  for (const bytes of readBytes(file)) {
    const text = decode(bytes, true);
    // A final CR waits, since its LF may be in the next chunk.
    const end = Math.max(text.lastIndexOf('\n'), text.slice(0, -1).lastIndexOf('\r')) + 1;
    if (end > 0) {
      checkRowLength(file, { text: pending + text.slice(0, text.search(LINE_END)), line });
      const whole = pending + text.slice(0, end);
      yield { text: whole, line };
      line += countLineEnds(whole);
      pending = '';
    }
    pending += text.slice(end);
    checkRowLength(file, { text: pending, line });
  }
  if (decoder !== undefined) pending += decode(Buffer.alloc(0), false);
  if (pending !== '') yield { text: pending, line };
}

export function checkRowLength(file: string, { text, line }: Block): void {
  if (text.length <= LIMITS.goldenRowLength) return;
  throw errorAt(
    { file, line },
    `this row is over the limit of ${LIMITS.goldenRowLength} characters. Is a quote left open?`,
  );
}

function chooseDecoder(file: string, start: Buffer, requested: string | undefined): Decoder {
  const fallback = decoderFor(requested ?? 'utf-8');
  if (fallback === undefined) {
    throw new InputError(
      `Unknown encoding ${quoted(requested ?? '')}. Try utf-8, windows-1252 or shift_jis.`,
    );
  }
  const mark = start.toString('hex', 0, 4);
  if (mark === '504b0304' || mark === 'd0cf11e0') {
    throw new InputError(`${file} is a workbook or an archive. Save the sheet as CSV (UTF-8).`);
  }
  if (mark === 'fffe0000' || mark === '0000feff') {
    throw new InputError(`${file} is in UTF-32, which is not supported. Save it as UTF-8.`);
  }
  const marked = markedEncoding(mark, start);
  return (marked === undefined ? undefined : decoderFor(marked)) ?? fallback;
}

function markedEncoding(mark: string, start: Buffer): string | undefined {
  if (mark.startsWith('efbbbf')) return 'utf-8';
  if (mark.startsWith('fffe')) return 'utf-16le';
  if (mark.startsWith('feff')) return 'utf-16be';
  // Without a mark, UTF-16 shows in the zero bytes beside a header's ASCII letters.
  const zeros = [0, 0];
  start.subarray(0, 400).forEach((byte, i) => (zeros[i % 2] += byte === 0 ? 1 : 0));
  if (Math.max(...zeros) < Math.min(start.length, 400) / 8) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}
