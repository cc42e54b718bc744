/** Reads a message's arguments back from its text. */
import { UnsupportedOperationException } from '../../../core/exceptions';
import type { Argument, Body } from '../../../core/icu-message/syntax';
import { matchesAt } from '../../../core/number/parse';
import { substring } from '../../../text/java-values';
import { ParsePosition } from '../../../text/parse-position';
import type { CompiledMessage } from './compiled-message';

/** Advances `pos`, or sets its error index. */
export function parseIcuText(
  message: CompiledMessage,
  source: string,
  pos: ParsePosition,
): Map<Argument, unknown> {
  const { pieces, runs } = message.parsed;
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
      const text = substring(source, start, end);
      if (text !== `{${argument.name}}`) found.set(argument, text);
      at = end;
      return true;
    } else if (argument.kind === 'choice') {
      for (const branch of argument.branches) {
        // ICU looks for every run at the choice's start, so it seldom finds one that has quotes.
        const texts = joinedRuns(branch);
        const end = start + texts.join('').length;
        if (end <= at || !texts.every((text) => text === '' || matchesAt(source, start, text)))
          continue;
        found.set(argument, branch.value);
        at = end;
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
    return runs[index].every((run) => {
      if (run !== '' && !matchesAt(source, at, run)) return false;
      at += run.length;
      return true;
    });
  });
  if (matched) pos.setIndex(at);
  else pos.setErrorIndex(at);
  return found;
}

/** An argument within a choice is looked for as the pattern writes it, and ends no run. */
function joinedRuns({ runs }: Body): string[] {
  const joined = [''];
  for (const [first, ...rest] of runs) joined.push(joined.pop() + first, ...rest);
  return joined;
}
