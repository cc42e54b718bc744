/** Fills in a table's answers from a JVM. */
import { stringify } from 'csv-stringify/sync';
import { type Answer, type Call, assign, ref } from '../../core/call-script';
import type { Int64 } from '../../core/integers';
import { errorAt } from '../input-error';
import { askJvm } from '../jvm/ask';
import type { Referee } from '../jvm/referee';
import type { Recording } from '../recording';
import { fieldOf } from '../script/answers';
import { quoted } from '../visible';
import { formatCall, formatterCalls, parseCall } from './calls';
import type { Column } from './header';
import { writeInstant } from './instant';
import type { Row, Table } from './read';
import { type TableCase, readCase } from './row';
import { guard, unguard, writeStamp } from './stamp';

const ANSWER_COLUMNS = ['instant', 'text', 'error'] as const satisfies Column[];

type Answers = Partial<Record<(typeof ANSWER_COLUMNS)[number], string>>;

export async function* recordTable(
  { header, batches }: Table,
  referee: Referee,
  recording: Recording,
  delimiter: string,
  onRecorded: (cases: number) => void,
): AsyncGenerator<string> {
  const write = (rows: string[][]): string =>
    stringify(
      rows.map((cells) => cells.map(guard)),
      { delimiter, quoted_match: /[\r\n,;\t]/ },
    );
  const plain = (cell: string): string => (header.recording ? unguard(cell) : cell);
  const names = header.names.map(plain);
  const positions = ANSWER_COLUMNS.map(
    (column) => header.columns[column] ?? names.push(column) - 1,
  );
  // Excel reads UTF-8 only after a byte-order mark.
  yield `\ufeff${writeStamp(recording)}\n${write([...header.titles.map((title) => [plain(title)]), names])}`;

  for (const rows of batches) {
    const cases = rows.map((row) => readCase(row, header));
    const answers = await askJvm(referee, rows, cases.map(callsOf));
    yield write(
      rows.map((row, i) => {
        const cells = names.map((_, position) => row.cells[position] ?? '');
        const filled = fill(cases[i], answers[i], row);
        ANSWER_COLUMNS.forEach(
          (column, j) => (cells[positions[j]] = filled[column] ?? cells[positions[j]]),
        );
        return cells;
      }),
    );
    onRecorded(rows.length);
  }
}

function callsOf(row: TableCase): Call[] {
  return [
    ...formatterCalls(row),
    ...(row.direction === 'parse' ? [] : [assign('text', formatCall(row.instant ?? 0))]),
    ...(row.direction === 'format'
      ? []
      : [parseCall(row.direction === 'both' ? ref('text') : (row.text ?? ''))]),
  ];
}

function fill({ direction, instant }: TableCase, answers: Answer[], row: Row): Answers {
  const thrown = answers.find((answer) => fieldOf(answer, 'throws') !== undefined) ?? null;
  const message = fieldOf(thrown, 'message');
  const error =
    thrown === null ? '' : `${fieldOf(thrown, 'throws')}${message === null ? '' : `: ${message}`}`;
  const last = answers[answers.length - 1];
  if (direction === 'parse')
    return { error, instant: error === '' ? writeInstant(millisOf(last)) : '' };

  const formatted = direction === 'both' ? answers[answers.length - 2] : last;
  const text = typeof formatted === 'string' ? formatted : '';
  if (direction === 'both' && error === '' && millisOf(last) !== BigInt(instant ?? 0)) {
    throw errorAt(
      row,
      `the JVM parses its own ${quoted(text)} as ${writeInstant(millisOf(last))}, so this row cannot be "both". Make it a format row and a parse row.`,
    );
  }
  return { error, text };
}

function millisOf(answer: Answer): Int64 {
  return BigInt((fieldOf(answer, 'long') ?? answer) as string | number);
}
