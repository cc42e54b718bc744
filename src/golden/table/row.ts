/** What one row of a table asks for. */
import type { Int64 } from '../../core/integers';
import { errorAt } from '../input-error';
import { quoted } from '../visible';
import type { Column, Header } from './header';
import { readInstant } from './instant';
import type { Row } from './read';

export type Direction = 'format' | 'parse' | 'both';

/** Everything that makes a row's formatter. */
export interface FormatSpec {
  readonly pattern: string;
  readonly locale: string;
  readonly zone: string;
  readonly lenient: boolean;
  readonly icu: boolean;
}

export interface TableCase extends FormatSpec {
  readonly direction: Direction;
  readonly instant: Int64 | undefined;
  /** Undefined where the row has no such cell; the empty text is a text. */
  readonly text: string | undefined;
  /** The expected exception, or the empty string. */
  readonly error: string;
}

const words = <T>(...groups: [T, string][]): ReadonlyMap<string, T> =>
  new Map(
    groups.flatMap(([value, list]) => list.split(' ').map((word): [string, T] => [word, value])),
  );

// The first word of each group is the one that messages offer; a blank cell is the first group.
const DIRECTIONS = words<Direction>(
  ['format', 'format'],
  ['parse', 'parse'],
  ['both', 'both roundtrip round-trip'],
);
const LENIENCY = words(
  [true, 'true lenient yes y 1 wahr vrai'],
  [false, 'false strict no n 0 falsch faux'],
);
const APIS = words([false, 'jdk java'], [true, 'icu icu4j']);

const LOCALE = /^[\w#@=;.-]{0,200}$/;

export function readCase(row: Row, { columns, names, delimiter }: Header): TableCase {
  const { cells } = row;
  if (
    cells.length > names.length &&
    cells.slice(names.length).some((extra) => extra.trim() !== '')
  ) {
    throw errorAt(
      row,
      `this row has ${cells.length} cells and the header has ${names.length}. Put quotes around a cell that holds ${quoted(delimiter)}.`,
    );
  }
  const pattern = cells[columns.pattern ?? -1] as string | undefined;
  const locale = trimmed(row, columns.locale);
  const zone = trimmed(row, columns.zone);
  if (pattern === undefined) throw errorAt(row, 'this row has no pattern.');
  if (zone === '')
    throw errorAt(row, 'this row has no zone. Give an ID such as UTC or Europe/Berlin.');
  if (!LOCALE.test(locale))
    throw errorAt(row, `the locale ${quoted(locale)} is not like de-DE or de_DE.`);

  const direction = choice(row, 'direction', columns.direction, DIRECTIONS, 'format');
  const text = columns.text === undefined ? undefined : cells[columns.text];
  const instantCell = trimmed(row, columns.instant);
  if (direction !== 'parse' && instantCell === '')
    throw errorAt(row, 'this row has no instant to format.');
  if (direction === 'parse' && text === undefined)
    throw errorAt(row, 'this row has no text to parse.');
  return {
    pattern,
    locale,
    zone,
    lenient: choice(row, 'lenient', columns.lenient, LENIENCY, true),
    icu: choice(row, 'api', columns.api, APIS, false),
    direction,
    instant: instantCell === '' ? undefined : readInstant(instantCell, row),
    text,
    error: trimmed(row, columns.error),
  };
}

function trimmed({ cells }: Row, index: number | undefined): string {
  return index === undefined ? '' : (cells[index]?.trim() ?? '');
}

function choice<T>(
  row: Row,
  column: Column,
  index: number | undefined,
  meanings: ReadonlyMap<string, T>,
  blank: T,
): T {
  const word = trimmed(row, index);
  const meaning = word === '' ? blank : meanings.get(word.toLowerCase());
  if (meaning !== undefined) return meaning;
  const offered = new Map([...meanings].reverse().map(([name, value]) => [value, name]));
  throw errorAt(
    row,
    `${column} must be ${[...offered.values()].reverse().join(' or ')}, not ${quoted(word)}.`,
  );
}
