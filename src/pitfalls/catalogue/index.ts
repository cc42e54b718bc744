/** Every pitfall. The lint rules, the run-time reports, `explain` and docs/pitfalls.md all read this. */
import { calendarPitfalls } from './calendars';
import type { PitfallEntry } from './entry';
import { patternPitfalls } from './patterns';
import { portPitfalls } from './ports';
import { zonePitfalls } from './zones';

/**
 * A pitfall's name, which is also its lint rule's.
 * @useDeclaredType
 */
export type PitfallId =
  | keyof typeof patternPitfalls
  | keyof typeof calendarPitfalls
  | keyof typeof zonePitfalls
  | keyof typeof portPitfalls;

export const PITFALLS: Readonly<Record<PitfallId, PitfallEntry>> = {
  ...patternPitfalls,
  ...calendarPitfalls,
  ...zonePitfalls,
  ...portPitfalls,
};
