/** The fuzzer's inputs. */
import fc from 'fast-check';
import { TRAP_NAMES, type Target, words } from './targets/target';

const EDGES = words(
  '0 -1 99 1000001 2147483647 2147483648 -2147483648 9007199254740993 9223372036854775808 \0 \ud800 😀 ß \u202f',
);

/** Most are a sample after a few edits, which gets further into a parser than noise does. */
export function inputsFor({ samples, pieces }: Target): fc.Arbitrary<string> {
  const piece = fc.constantFrom(...pieces);
  const insertion = fc.oneof(
    { weight: 4, arbitrary: piece },
    { weight: 2, arbitrary: fc.constant('') },
    { weight: 2, arbitrary: fc.constantFrom(...EDGES, ...TRAP_NAMES) },
    fc.tuple(piece, fc.nat(300)).map(([text, count]) => text.repeat(count)),
    fc.string({ maxLength: 3 }),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  const edit = fc.tuple(fc.noBias(fc.nat(9999)), fc.nat(3), insertion, fc.boolean());
  const edited = fc
    .tuple(fc.constantFrom(...samples), fc.array(edit, { maxLength: 3 }))
    .map(([sample, edits]) => edits.reduce((text, each) => applyEdit(text, ...each), sample));
  const assembled = fc.array(insertion).map((parts) => parts.join(''));
  return fc.oneof({ weight: 4, arbitrary: edited }, assembled);
}

/** Replaces `length` characters, or else one whole word or number, which keeps the syntax whole. */
function applyEdit(
  text: string,
  place: number,
  length: number,
  insertion: string,
  wholeWord: boolean,
): string {
  const found = wholeWord ? [...text.matchAll(/[a-z]+|\d+/gi)] : [];
  const word = found.at(place % found.length);
  const start = word?.index ?? place % (text.length + 1);
  return text.slice(0, start) + insertion + text.slice(start + (word?.[0].length ?? length));
}
