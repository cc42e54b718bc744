/** A table's `instant` cell: ISO 8601, which is proleptic Gregorian, or epoch milliseconds. */
import { gregorian, monthLength } from '../../core/calendar/solar';
import { type Int64, LONG_MAX, LONG_MIN, toInt64 } from '../../core/integers';
import { DAY_MILLIS, epochDayOf, millisOfDay } from '../../core/millis';
import { type Place, errorAt } from '../input-error';
import { quoted } from '../visible';

const ISO =
  /^([+-]\d{4,9}|\d{4})-?(\d\d)-?(\d\d)[T ](\d\d):?(\d\d)(?::?(\d\d)(?:[.,](\d{1,9}))?)? ?(?:Z|UTC|([+-])(\d\d)(?::?([0-5]\d)(?::?([0-5]\d))?)?)(?:\[[^\]]*\])?$/i;
// Spreadsheets add group separators and zero decimals. With one separator, 1.234 would be ambiguous.
const MILLIS = /^([+-]?(?:\d{1,19}|\d{1,3}(?:([,.'’\s])\d{3})(?:\2\d{3}){1,5}))(?:[.,]0{1,2})?$/;
const SCIENTIFIC = /^[+-]?\d+(?:[.,]\d+)?E[+-]?\d+$/i;

export function readInstant(cell: string, place: Place | string): Int64 {
  if (/^-?\d{1,15}$/.test(cell)) return Number(cell) + 0;
  const text = cell.trim().replace('\u2212', '-');
  const iso = ISO.exec(text);
  const digits = iso ? undefined : MILLIS.exec(text)?.[1].replace(/[^\d-]/g, '');
  const millis = iso ? isoMillis(iso) : digits === undefined ? undefined : BigInt(digits);
  if (typeof millis === 'number') return millis;
  if (millis !== undefined && millis >= LONG_MIN && millis <= LONG_MAX) return toInt64(millis);
  throw errorAt(
    place,
    `the instant ${quoted(cell)} ${problemWith(text, iso !== null || digits !== undefined)}`,
  );
}

function problemWith(text: string, wellFormed: boolean): string {
  if (wellFormed) return 'is out of range, or names a day or time that does not exist.';
  if (SCIENTIFIC.test(text)) {
    return 'is in scientific notation: a spreadsheet rounded it, and its digits are lost. Restore the file, and import the column as text or use ISO 8601.';
  }
  if (ISO.test(`${text}Z`) || ISO.test(`${text}T00:00Z`)) {
    return 'needs a time and an offset to be one instant, as in 2024-06-03T08:11:02Z.';
  }
  return 'is neither ISO 8601 (2024-06-03T08:11:02Z) nor epoch milliseconds. A spreadsheet may have reformatted it.';
}

function isoMillis(match: RegExpExecArray): Int64 | undefined {
  const part = (group: number): number => Number(match[group] ?? 0);
  const [year, month, day] = [part(1), part(2) - 1, part(3)];
  if (month < 0 || month > 11 || day < 1 || day > monthLength(month, gregorian.isLeapYear(year)))
    return undefined;
  if (part(4) > 23 || part(5) > 59 || part(6) > 59 || part(9) > 18) return undefined;
  const offset = (match[8] === '-' ? -1 : 1) * (part(9) * 3600 + part(10) * 60 + part(11));
  const seconds = part(4) * 3600 + part(5) * 60 + part(6) - offset;
  const time = seconds * 1000 + Number((match[7] ?? '').padEnd(3, '0').slice(0, 3));
  const epochDay = gregorian.toEpochDay(year, month, day);
  return Math.abs(year) < 100_000
    ? epochDay * DAY_MILLIS + time
    : BigInt(epochDay) * BigInt(DAY_MILLIS) + BigInt(time);
}

/** ISO 8601 in UTC, which a spreadsheet leaves alone. */
export function writeInstant(millis: Int64): string {
  const pad = (value: number, width: number): string =>
    String(Math.floor(value)).padStart(width, '0');
  const { year, month, day } = gregorian.fromEpochDay(epochDayOf(millis));
  const time = millisOfDay(millis);
  const sign = year < 0 ? '-' : year > 9999 ? '+' : '';
  const clock = [time / 3_600_000, (time / 60_000) % 60, (time / 1000) % 60].map((value) =>
    pad(value, 2),
  );
  const fraction = time % 1000 === 0 ? '' : `.${pad(time % 1000, 3)}`;
  return `${sign}${pad(Math.abs(year), 4)}-${pad(month + 1, 2)}-${pad(day, 2)}T${clock.join(':')}${fraction}Z`;
}
