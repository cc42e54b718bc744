/** Custom zone IDs such as `GMT+5:30`. */
import { truncDiv, truncMod } from '../integers';

export interface CustomZone {
  /** Normalized, as in `GMT+05:30`. */
  readonly id: string;
  readonly offset: number;
}

const WITH_SECONDS = /^GMT([+-])(?:(\d{1,4})|(\d\d?):(\d\d)|(\d\d?):(\d\d?):(\d\d))$/;
// Older JVMs take any number of digits without a colon, and no hour at all before one.
const WITHOUT_SECONDS = /^GMT([+-])(?:(\d+)|(\d{0,2}):(\d\d))$/;

export function parseCustomId(text: string, takesSeconds: boolean): CustomZone | null {
  const match = (takesSeconds ? WITH_SECONDS : WITHOUT_SECONDS).exec(text);
  if (match === null) return null;
  const [sign, ...parts] = match.slice(1).filter((part) => part !== undefined);
  const [hours, minutes = 0, seconds = 0] =
    parts.length === 1 ? splitDigits(parts[0]) : parts.map(Number);
  if (hours > 23 || minutes > 59 || seconds > 59) return null;
  const size = Math.imul((hours * 60 + minutes) * 60 + seconds, 1000);
  if (size === 0) return { id: `GMT${sign}00:00`, offset: 0 };
  const offset = (sign === '-' ? -size : size) | 0;
  return { id: customId(offset, takesSeconds), offset };
}

/** `h`, `hh` or `hhmm`. A long run of digits overflows an `int` on the JVM, unnoticed. */
function splitDigits(digits: string): number[] {
  let value = 0;
  for (const digit of digits) value = (value * 10 + Number(digit)) | 0;
  return digits.length <= 2 ? [value] : [truncDiv(value, 100), truncMod(value, 100)];
}

/** The `GMT±hh:mm` text for an offset in milliseconds. */
export function customId(offset: number, showsSeconds: boolean): string {
  const seconds = truncDiv(Math.abs(offset), 1000);
  const parts = [truncDiv(seconds, 3600), truncDiv(seconds, 60) % 60];
  if (showsSeconds && seconds % 60 !== 0) parts.push(seconds % 60);
  const sign = offset <= (showsSeconds ? -1000 : -60_000) ? '-' : '+';
  return `GMT${sign}${parts.map(twoDigits).join(':')}`;
}

/** From 100 hours on, the JVM's first "digit" is a character past the 9. */
function twoDigits(value: number): string {
  return String.fromCharCode(48 + truncDiv(value, 10), 48 + (value % 10));
}
