/**
 * The text that holds one zone's history: a list of whole numbers, written in printable ASCII.
 *
 *     history = standard savings change... END count rule...
 *     change  = echo | EXPLICIT + flags, days since the last change, then what the flags name
 *
 * Most changes echo the one before last, a year on, and take one character. Zones that share rules
 * therefore share long runs of text, which gzip finds. Days and times are on the wall clock.
 */

/** The days from the change before last that an echo can stand for; its code is its index. */
export const ECHO_DAYS: readonly number[] = [
  364, 371, 365, 366, 357, 378, 350, 385, 343, 392, 336, 399, 329, 406, 322, 413, 315, 420, 308,
  427,
];
export const EXPLICIT: number = 20;

/** Flags for what differs from the change before last or, for the standard offset, the last. */
export const NEW_TIME: number = 1;
export const NEW_STANDARD: number = 2;
/** In place of the days, the weeks from the first Sunday since the last change. */
export const ON_SUNDAY: number = 4;
/** From no saving to an hour, or from any to none. */
export const TOGGLED_SAVINGS: number = 8;
export const NEW_SAVINGS: number = 16;
export const END: number = EXPLICIT + 24;

export function toggled(savings: number): number {
  return savings === 0 ? 3600 : 0;
}

/** A new standard offset counts from the old one, unless that is a local mean time. */
export function standardBase(standard: number): number {
  return standard % 900 === 0 ? standard : 0;
}

/** An amount of seconds is written in the largest of these that divides it. */
export const UNITS: readonly number[] = [1800, 60, 1];

/** A number is any leading digits, then one final digit. No digit needs escaping in JSON. */
export const FINAL_DIGITS: string = "#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[]^_";
export const LEADING_DIGITS: string = '`abcdefghijklmnopqrstuvwxyz{|}~';

export interface Change {
  readonly day: number;
  readonly time: number;
  readonly savings: number;
}

/** Stands in for the changes before the first, which thus counts its days from 1900-01-01. */
export const NO_CHANGE: Change = { day: -25_567, time: 0, savings: 0 };
