import type { Answer } from '../../core/call-script';
import { errorAt } from '../input-error';
import type { Check, Disagreement } from '../mismatch';
import { quoted, visible } from '../visible';
import { fieldOf, sameAnswer } from './answers';
import { allClasses } from './classes';
import type { ScriptCase } from './file';
import { runCalls } from './interpreter';
import { defaultsPrelude } from './prelude';
import { printCall } from './print';

export function checkOfScript(script: ScriptCase): Check {
  if (script.calls.every((step) => step.expect === undefined)) {
    throw errorAt(
      script,
      'no call in this case has an "expect". Fill them in with: jvm-dates record',
    );
  }
  return { place: script, run: () => compare(script) };
}

function compare(script: ScriptCase): Disagreement | undefined {
  runCalls(defaultsPrelude, allClasses);
  const answers = runCalls(script.calls, allClasses);
  for (const [index, actual] of answers.entries()) {
    const step = script.calls[index];
    const { expect } = step;
    const reason = fieldOf(actual, 'invalid');
    if (typeof reason === 'string')
      throw errorAt(script, `cannot run ${quoted(printCall(step))}: ${visible(reason)}.`);
    if (expect === undefined ? fieldOf(actual, 'throws') === undefined : sameAnswer(expect, actual))
      continue;
    const bothText = typeof expect === 'string' && typeof actual === 'string';
    const show = (answer: Answer): string =>
      bothText ? (answer as string) : JSON.stringify(answer);
    return {
      subject: `${script.name === undefined ? '' : `${script.name}, `}call ${index + 1}: ${printCall(step)}`,
      expected: expect === undefined ? 'no exception' : show(expect),
      actual: show(actual),
    };
  }
  return undefined;
}
