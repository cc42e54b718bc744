/** Reads a message's arguments back from its text. */
import { UnsupportedOperationException } from '../../../core/exceptions';
import type { Argument } from '../../../core/icu-message/syntax';
import { matchesAt } from '../../../core/number/parse';
import { StringBuffer } from '../../../lang/string-buffer';
import { ParsePosition } from '../../../text/parse-position';
import type { CompiledMessage } from './compiled-message';

/** Advances `pos`, or sets its error index. */
export function parseIcuText(
  message: CompiledMessage,
  source: string,
  pos: ParsePosition,
): Map<Argument, unknown> {
  const { pieces } = message.parsed;
  const found = new Map<Argument, unknown>();
  let at = pos.getIndex();
  const read = (argument: Argument, next: string): boolean => {
    const start = at;
    const format = message.formats.get(argument);
    if (format) {
      const inner = new ParsePosition(start);
      found.set(argument, format.parseObject(source, inner));
      at = inner.getIndex();
    } else if (argument.kind === null || format === null) {
      const end = next === '' ? source.length : source.indexOf(next, start);
      if (end < 0) return false;
      const text = new StringBuffer(source).substring(start, end);
      if (text !== `{${argument.name}}`) found.set(argument, text);
      at = end;
      return true;
    } else if (argument.kind === 'choice') {
      for (const {
        value,
        pieces: [text],
      } of argument.branches) {
        if (!matchesAt(source, start, text as string) || start + (text as string).length <= at)
          continue;
        found.set(argument, value);
        at = start + (text as string).length;
      }
    } else {
      throw new UnsupportedOperationException(
        'Parsing of plural/select/selectordinal argument is not supported.',
      );
    }
    return at !== start;
  };
  const matched = pieces.every((piece, index) => {
    if (typeof piece !== 'string') return read(piece as Argument, pieces[index + 1] as string);
    if (piece !== '' && !matchesAt(source, at, piece)) return false;
    at += piece.length;
    return true;
  });
  if (matched) pos.setIndex(at);
  else pos.setErrorIndex(at);
  return found;
}
