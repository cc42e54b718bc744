/** Call scripts as JSON Lines: a header, then one case a line. */
import type { Answer, Call } from '../../core/call-script';
import { type Block, LINE_END } from '../files/text';
import { type Place, errorAt } from '../input-error';
import { FORMAT_VERSION, type Recording, checkRecording, checkVersion } from '../recording';
import { quoted } from '../visible';
import { checkStep } from './validate';

const FORMAT = 'jvm-dates-script';

export type Step = Call & { readonly expect?: Answer };

export interface ScriptCase extends Place {
  readonly name: string | undefined;
  readonly calls: readonly Step[];
}

export interface Script {
  readonly kind: 'script';
  readonly header: { readonly recording: Recording | undefined };
  readonly batches: Iterable<ScriptCase[]>;
}

interface Line extends Place {
  readonly text: string;
}

/** `first` has the header. */
export function readScript(file: string, first: Block, rest: Iterable<Block>): Script {
  const [headerLine, ...firstCases] = linesOf(file, first);
  const header = parseLine(headerLine);
  if (header.format !== FORMAT) {
    throw errorAt(
      headerLine,
      `a call script starts with the line ${scriptHeader(undefined).trim()}`,
    );
  }
  checkVersion(header.version, headerLine);
  const recording =
    header.recorded === undefined ? undefined : checkRecording(header.recorded, headerLine);
  function* batches(): Generator<ScriptCase[]> {
    yield firstCases.map(readCase);
    for (const block of rest) yield linesOf(file, block).map(readCase);
  }
  return { kind: 'script', header: { recording }, batches: batches() };
}

export function scriptHeader(recorded: Recording | undefined): string {
  return `${JSON.stringify({ format: FORMAT, version: FORMAT_VERSION, recorded })}\n`;
}

export function scriptLine(
  name: string | undefined,
  calls: readonly Call[],
  answers: readonly Answer[],
): string {
  return `${JSON.stringify({ name, calls: calls.map((call, i) => ({ ...call, expect: answers[i] })) })}\n`;
}

function linesOf(file: string, block: Block): Line[] {
  return block.text
    .split(LINE_END)
    .map((text, i) => ({ file, line: block.line + i, text: text.trim() }))
    .filter(({ text }) => text !== '');
}

function parseLine(line: Line): Record<string, unknown> {
  try {
    return Object(JSON.parse(line.text)) as Record<string, unknown>;
  } catch {
    throw errorAt(
      line,
      `this line is not JSON, or is cut short: ${quoted(line.text)}. Each case takes one whole line.`,
    );
  }
}

function readCase(line: Line): ScriptCase {
  const { name, calls } = parseLine(line);
  if (!Array.isArray(calls) || calls.length === 0)
    throw errorAt(line, 'a case needs a list of "calls".');
  if (name !== undefined && typeof name !== 'string')
    throw errorAt(line, '"name" must be a string.');
  const defined = new Set<string | undefined>();
  for (const step of calls as Step[]) {
    const unknown = checkStep(step, line).find((variable) => !defined.has(variable));
    if (unknown !== undefined)
      throw errorAt(line, `no earlier call has "let": ${quoted(unknown)}.`);
    defined.add(step.let);
  }
  return { file: line.file, line: line.line, name, calls };
}
