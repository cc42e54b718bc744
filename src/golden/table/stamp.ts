/**
 * What `record` adds to a table: a first line that names the JVM, and a guard on cells that a
 * spreadsheet would run. Only a stamped table has guards, so a user's own cells are never altered.
 */
import type { Place } from '../input-error';
import { FORMAT_VERSION, type Recording, checkRecording, checkVersion } from '../recording';

const START = '# jvm-dates-table ';
const FORMULA = /^'*(?:\s*[=+\-@＝＋－＠]|[\t\r\n])/;

/** Has no comma, semicolon or quote, so that it stays one cell in any spreadsheet. */
export function writeStamp(recording: Recording): string {
  const fields = Object.entries({ format: FORMAT_VERSION, ...recording })
    .filter(([, value]) => value !== null)
    .map(
      ([key, value]) =>
        `${key}=${encodeURIComponent(String(value)).replace(/%2B|%3A/g, decodeURIComponent)}`,
    );
  return START + fields.join(' ');
}

/** Undefined if the line is not a stamp. */
export function readStamp(line: string, place: Place): Recording | undefined {
  const start = line.indexOf(START);
  if (start < 0 || start > 2) return undefined;
  const query = line.slice(start + START.length).replace(/[",;\t|].*/s, '');
  const fields = Object.fromEntries(
    new URLSearchParams(query.replaceAll('+', '%2B').replaceAll(' ', '&')),
  );
  checkVersion(Number(fields.format), place);
  return checkRecording({ ...fields, now: Number(fields.now) }, place);
}

export function guard(cell: string): string {
  return FORMULA.test(cell) ? `'${cell}` : cell;
}

export function unguard(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}
