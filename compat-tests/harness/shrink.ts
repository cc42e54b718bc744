import type { Call, Expression } from '../../src/core/call-script';
import { fieldOf, sameAnswer } from '../../src/golden/script/answers';
import { printCall } from '../../src/golden/script/print';
import { withClockAt } from '../../src/lang/clock';
import type { Comparison } from './comparison';
import type { Difference } from './suite';

const MAX_ROUNDS = 80;
const MAX_CANDIDATES = 300;

/** Drops calls and simplifies arguments for as long as the same method still differs. */
export async function shrink(comparison: Comparison, found: Difference): Promise<Difference> {
  let best = found;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const candidates = simplerSequences(best.calls.slice(0, best.index + 1));
    const simpler = (await comparison.mismatches(candidates.slice(0, MAX_CANDIDATES))).find(
      (difference) =>
        difference !== undefined &&
        kindOf(difference) === kindOf(found) &&
        !readsClock(comparison, difference),
    );
    if (simpler === undefined) break;
    best = simpler;
  }
  return best;
}

/** Dropping a call can leave a calendar at "now", which the two sides never agree on. */
function readsClock({ library }: Comparison, { calls, index }: Difference): boolean {
  const now = Date.now();
  const [a, b] = [now, now + 1001].map((time) => withClockAt(time, () => library.run(calls)));
  return !sameAnswer(a[index], b[index]);
}

/** The member that differs, and which side threw what. */
export function kindOf({ calls, index, expected, actual }: Difference): string {
  const call = calls[index];
  const member = 'call' in call ? call.call : 'new' in call ? `new ${call.new}` : printCall(call);
  const outcomes = [expected, actual].map(
    (answer) => fieldOf(answer, 'throws') ?? (fieldOf(answer, 'invalid') ? 'invalid' : 'value'),
  );
  return `${member} (JVM: ${outcomes[0]}, library: ${outcomes[1]})`;
}

function simplerSequences(calls: readonly Call[]): Call[][] {
  const candidates: Call[][] = [];
  for (let size = calls.length >> 1; size >= 1; size >>= 1) {
    for (let end = calls.length - 1; end - size >= 0; end -= size) {
      candidates.push(calls.toSpliced(end - size, size));
    }
  }
  calls.forEach((call, i) => {
    for (const simpler of simplerExpressions(call)) candidates.push(calls.with(i, simpler as Call));
  });
  return candidates;
}

function simplerExpressions(node: Expression): Expression[] {
  if (typeof node === 'number') return Math.abs(node) > 20 ? [1, Math.trunc(node / 2)] : [];
  if (typeof node === 'string') return shorterTexts(node);
  if (node === null || typeof node !== 'object') return [];
  if ('long' in node) return node.long === '0' ? [] : [{ long: '0' }];
  if (!('args' in node) || node.args === undefined) return [];
  const { args } = node;
  // Half of a zone's or a locale's name is an unknown name, which is no simpler.
  const namesSomething = /Locale|Zone/.test(
    'new' in node ? node.new : 'class' in node ? node.class : '',
  );
  return args.flatMap((arg, i) =>
    namesSomething && typeof arg === 'string'
      ? []
      : simplerExpressions(arg).map((simpler) => ({ ...node, args: args.with(i, simpler) })),
  );
}

function shorterTexts(text: string): string[] {
  const texts: string[] = [];
  for (let size = text.length >> 1; size >= Math.max(1, text.length >> 5); size >>= 1) {
    for (let start = 0; start < text.length; start += size) {
      texts.push(text.slice(0, start) + text.slice(start + size));
    }
  }
  return texts;
}
