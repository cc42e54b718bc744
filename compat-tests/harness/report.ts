import type { Answer, Call } from '../../src/core/call-script';
import { printCall } from '../../src/golden/script/print';
import type { Difference } from './suite';

const SHOWN = 1200;

export function describeDifference({ calls, index, expected, actual }: Difference): string {
  const [jvm, library] = [expected, actual].map(visible);
  let common = 0;
  while (common < jvm.length && jvm[common] === library[common]) common++;
  const start = common < SHOWN - 200 ? 0 : common - 200;
  const excerpt = (text: string): string =>
    (start > 0 ? '…' : '') + text.slice(start, start + SHOWN);
  return [
    ...calls
      .slice(Math.max(0, index - 40), index + 1)
      .map((call) => `    ${visibleText(printCall(call)).slice(0, SHOWN)};`),
    `      JVM:     ${excerpt(jvm)}`,
    `      library: ${excerpt(library)}`,
  ].join('\n');
}

/** A call with the JVM's answer, and the library's if that is another. */
export function describeCall(call: Call, expected: Answer, actual?: Answer): string {
  const line = `${visibleText(printCall(call))}; // ${visible(expected).slice(0, SHOWN)}`;
  return actual === undefined ? line : `${line}\n  library: ${visible(actual).slice(0, SHOWN)}`;
}

function visible(answer: Answer): string {
  return visibleText(JSON.stringify(answer));
}

function visibleText(text: string): string {
  return text.replace(
    /(?! )[\p{C}\p{Z}]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
