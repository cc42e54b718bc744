/** Reads the JDBC escape forms of dates, times and timestamps. */
import { IllegalArgumentException, NumberFormatException } from '../exceptions';
import { scanInteger } from '../integer-text';

/** As `Date`'s constructor takes them: the year from 1900 and the month from 0. */
export type DateParts = [year: number, month: number, day: number];
export type TimeParts = [hours: number, minutes: number, seconds: number];

const TIMESTAMP_FORMAT = 'Timestamp format must be yyyy-mm-dd hh:mm:ss[.fffffffff]';

/** Any month may have 31 days. */
export function parseJdbcDate(text: string, complaint: string | null = null): DateParts {
  const match = /^([^-]{4})-([^-]{1,2})-([^]{1,2})$/.exec(text);
  const [year, month, day] = match === null ? [0, 0, 0] : match.slice(1).map(parseField);
  if (month >= 1 && month <= 12 && day >= 1 && day <= 31) return [year - 1900, month - 1, day];
  throw new IllegalArgumentException(complaint);
}

/** No field has a range. */
export function parseJdbcTime(text: string): TimeParts {
  const match = /^([^:]+):([^:]*):([^]+)$/.exec(text);
  if (match === null) throw new IllegalArgumentException();
  return match.slice(1).map(parseField) as TimeParts;
}

export function parseJdbcTimestamp(untrimmed: string): [...DateParts, ...TimeParts, nanos: number] {
  const text = trim(untrimmed);
  const space = text.indexOf(' ');
  if (space < 0) throw new IllegalArgumentException(TIMESTAMP_FORMAT);
  const date = parseJdbcDate(text.slice(0, space), TIMESTAMP_FORMAT);
  const match = /^([^:]*):([^:]*):(?=[^])([^.]*)(?:\.([^]*))?$/.exec(text.slice(space + 1));
  if (match === null) throw new IllegalArgumentException(TIMESTAMP_FORMAT);
  const [hours, minutes] = match.slice(1, 3).map(parseField);
  const [, , , seconds, fraction = '0'] = match;
  if (fraction === '') throw new IllegalArgumentException(TIMESTAMP_FORMAT);
  return [...date, hours, minutes, parseField(seconds), parseFraction(fraction)];
}

function parseFraction(digits: string): number {
  if (digits.length > 9 || !/^\p{Nd}/u.test(digits[0]))
    throw new IllegalArgumentException(TIMESTAMP_FORMAT);
  return parseField(digits) * 10 ** (9 - digits.length);
}

function parseField(text: string): number {
  if (text === '') throw new NumberFormatException('For input string: ""');
  const result = scanInteger(text, 10, 32);
  if ('value' in result) return Number(result.value);
  throw new NumberFormatException(`Error at index ${result.errorIndex} in: "${text}"`);
}

/** Java's `trim`, which takes off control characters and the space but no other white space. */
function trim(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && text[start] <= ' ') start++;
  while (start < end && text[end - 1] <= ' ') end--;
  return text.slice(start, end);
}
