/** Zone offsets as the letters `Z`, `X` and `z` write and read them, always in ASCII digits. */
import { MINUTE_MILLIS } from '../millis';
import type { TextWriter } from './text-writer';

/** `+01`, `+0130`, `+01:30`, and what follows `GMT`, where the hour may have one digit. */
export type OffsetShape = 'hours' | 'compact' | 'colon' | 'afterGmt';

/** What `X`, `XX` and `XXX` stand for. */
export const ISO_SHAPES: readonly OffsetShape[] = ['hours', 'compact', 'colon'];

export interface ParsedOffset {
  /** Null if there is no offset. */
  readonly millis: number | null;
  /** The index after the offset, or of the error. */
  readonly end: number;
}

const PLUS = 0x2b;
const MINUS = 0x2d;
const ZERO = 0x30;
const COLON = 0x3a;

/** As `width` letters `X` write it. Seconds are dropped, so half a minute west is `+0000`. */
export function writeOffset(out: TextWriter, millis: number, width: number): void {
  const total = (millis / MINUTE_MILLIS) | 0;
  const hours = (Math.abs(total) / 60) | 0;
  out.addCode(total < 0 ? MINUS : PLUS);
  if (hours < 100) out.addTwoDigits(hours, ZERO);
  else out.addDigits(hours, 3, ZERO);
  if (width === 3) out.addCode(COLON);
  if (width > 1) out.addTwoDigits(Math.abs(total) - 60 * hours, ZERO);
}

export function isSign(char: string | undefined): boolean {
  return char === '+' || char === '-';
}

/** `start` is the index of the sign. */
export function parseOffset(text: string, start: number, shape: OffsetShape): ParsedOffset {
  let at = start + 1;
  let hours = digitAt(text, at);
  if (hours < 0) return { millis: null, end: at };
  if (digitAt(text, at + 1) >= 0) hours = hours * 10 + digitAt(text, ++at);
  else if (shape !== 'afterGmt') return { millis: null, end: at + 1 };
  if (hours > 23) return { millis: null, end: at };

  let minutes = 0;
  if (shape !== 'hours') {
    if (shape !== 'compact' && text[++at] !== ':') return { millis: null, end: at };
    if (digitAt(text, ++at) < 0 || digitAt(text, ++at) < 0) return { millis: null, end: at };
    minutes = digitAt(text, at - 1) * 10 + digitAt(text, at);
    if (minutes > 59) return { millis: null, end: at };
  }
  const millis = (hours * 60 + minutes) * MINUTE_MILLIS;
  return { millis: text[start] === '-' ? 0 - millis : millis, end: at + 1 };
}

function digitAt(text: string, at: number): number {
  const digit = at < text.length ? text.charCodeAt(at) - 48 : -1;
  return digit <= 9 ? digit : -1;
}
