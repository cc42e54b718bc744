/** Finds a table's header, and with it the delimiter, below any title. */
import { parse } from 'csv-parse/sync';
import { errorAt } from '../input-error';
import type { Recording } from '../recording';
import { readStamp } from './stamp';

const NEEDED = ['pattern', 'locale', 'zone'] as const;
const COLUMNS = [...NEEDED, 'instant', 'text', 'direction', 'lenient', 'api', 'error'] as const;

export type Column = (typeof COLUMNS)[number];

const SYNONYMS: ReadonlyMap<string, Column> = new Map([
  ['timezone', 'zone'],
  ['leniency', 'lenient'],
  ['expectederror', 'error'],
]);

const DELIMITERS = [',', '\t', ';', '|'];

export const MAX_TITLE_LINES: number = 100;

export interface Header {
  readonly line: number;
  readonly delimiter: string;
  readonly names: readonly string[];
  readonly columns: Readonly<Partial<Record<Column, number>>>;
  /** The lines above it, but for a stamp and Excel's `sep=` hint. */
  readonly titles: readonly string[];
  readonly recording: Recording | undefined;
}

export function findHeader(file: string, lines: readonly string[]): Header {
  const titles: string[] = [];
  let recording: Recording | undefined;
  let nearest = { line: 1, missing: [...NEEDED] as string[] };
  for (const [index, text] of lines.slice(0, MAX_TITLE_LINES).entries()) {
    const place = { file, line: index + 1 };
    for (const delimiter of DELIMITERS) {
      const names = cellsOf(text, delimiter);
      const found = names.map(columnNamed);
      const missing = NEEDED.filter((column) => !found.includes(column));
      if (missing.length < nearest.missing.length) nearest = { line: place.line, missing };
      if (missing.length > 0) continue;
      const repeated = COLUMNS.find(
        (column) => found.indexOf(column) !== found.lastIndexOf(column),
      );
      if (repeated)
        throw errorAt(place, `the header has two ${repeated} columns. Rename or remove one.`);
      const columns = Object.fromEntries(
        found.flatMap((column, i) => (column ? [[column, i]] : [])),
      );
      return { line: place.line, delimiter, names, columns, titles, recording };
    }
    const stamp = readStamp(text, place);
    recording ??= stamp;
    if (stamp === undefined && !/^"?sep=|^[\s,;|"]*$/i.test(text)) titles.push(text);
  }
  throw errorAt(
    { file, line: nearest.line },
    `found no header with ${nearest.missing.join(', ')}. A table needs the columns pattern, locale, zone, instant and text.`,
  );
}

function cellsOf(line: string, delimiter: string): string[] {
  try {
    return parse(line, { delimiter, relax_quotes: true })[0] ?? [];
  } catch {
    // A title may have a stray quote.
    return [];
  }
}

function columnNamed(name: string): Column | undefined {
  const plain = name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
  return COLUMNS.find((column) => column === plain) ?? SYNONYMS.get(plain);
}
