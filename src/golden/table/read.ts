import { CsvError, parse } from 'csv-parse/sync';
import { type Block, LINE_END, checkRowLength, countLineEnds } from '../files/text';
import { type Place, errorAt } from '../input-error';
import { type Header, MAX_TITLE_LINES, findHeader } from './header';
import { unguard } from './stamp';

export interface Row extends Place {
  readonly cells: readonly string[];
}

export interface Table {
  readonly kind: 'table';
  readonly header: Header;
  /** Streams the rows that are not blank, a batch at a time. */
  readonly batches: Iterable<Row[]>;
}

export function readTable(file: string, first: Block, rest: IterableIterator<Block>): Table {
  let top = first.text;
  while (countLineEnds(top) < MAX_TITLE_LINES) {
    const next = rest.next();
    if (next.done) break;
    top += next.value.text;
    checkRowLength(file, { text: top, line: 1 });
  }
  const header = findHeader(file, top.split(LINE_END, MAX_TITLE_LINES));
  const headerEnd = [...top.matchAll(LINE_END)].at(header.line - 1);
  const body = headerEnd ? top.slice(headerEnd.index + headerEnd[0].length) : '';
  return { kind: 'table', header, batches: batchesOf(file, header, body, rest) };
}

function* batchesOf(
  file: string,
  header: Header,
  body: string,
  rest: Iterable<Block>,
): Generator<Row[]> {
  let text = body;
  let line = header.line + 1;
  // A block may end inside a quoted cell. Waiting until it has doubled keeps the retries linear.
  let retryLength = 0;
  const take = (records: string[][]): Row[] => {
    const rows: Row[] = [];
    for (const cells of records) {
      if (cells.some((cell) => cell.trim() !== '')) {
        rows.push({ file, line, cells: header.recording ? cells.map(unguard) : cells });
      }
      line++;
      for (const cell of cells)
        if (cell.includes('\n') || cell.includes('\r')) line += countLineEnds(cell);
    }
    return rows;
  };

  for (const block of rest) {
    if (text.length >= retryLength) {
      const { records, rest: open } = wholeRecords(text, header.delimiter);
      yield take(records);
      text = open;
      retryLength = 2 * open.length;
    }
    checkRowLength(file, { text, line });
    text += block.text;
  }
  const { records, rest: open } = wholeRecords(text, header.delimiter);
  yield take(records);
  if (open !== '') {
    throw errorAt(
      { file, line },
      'a quote opens in this row and never closes. Inside a quoted cell, write a quote twice.',
    );
  }
}

/** Splits `text` into the rows that it holds whole, and the start of one whose quote is open. */
function wholeRecords(text: string, delimiter: string): { records: string[][]; rest: string } {
  const options = {
    delimiter,
    record_delimiter: ['\n', '\r\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
  };
  try {
    return { records: parse(text, options), rest: '' };
  } catch (error) {
    if (!(error instanceof CsvError) || error.code !== 'CSV_QUOTE_NOT_CLOSED') throw error;
    const count = error.records as number;
    const records = count > 0 ? parse(text, { ...options, to: count }) : [];
    const lines = records.reduce((sum, cells) => sum + 1 + countLineEnds(cells.join()), 0);
    const end = lines > 0 ? [...text.matchAll(LINE_END)][lines - 1] : undefined;
    return { records, rest: end ? text.slice(end.index + end[0].length) : text };
  }
}
