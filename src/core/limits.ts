/** Sizes past which input is refused. The JVM has no such limits; real use stays far below them. */
import { IllegalArgumentException } from './exceptions';

export const LIMITS = {
  /** Characters in a date, number, message or format pattern. */
  patternLength: 1_000_000,
  /** Levels of sub-messages within a message. */
  messageNesting: 100,
  /** Characters that a digit count, or a format's widths and precisions together, may ask for. */
  formatWidth: 1_000_000,
  /** Characters in one row or line of a golden file. */
  goldenRowLength: 8 * 2 ** 20,
  /** Bytes that a gzipped golden file may unpack to. Plain files stream, and may be any size. */
  gzippedGoldenBytes: 64 * 2 ** 20,
  /** Levels of calls within a call, in a script. */
  scriptNesting: 100,
  /** Bytes in a captured profile. */
  profileBytes: 64 * 2 ** 20,
} as const;

export function checkLimit(limit: keyof typeof LIMITS, size: number): void {
  if (size > LIMITS[limit]) {
    throw new IllegalArgumentException(
      `${size} is over jvm-dates' ${limit} limit of ${LIMITS[limit]}`,
    );
  }
}

/** Tells a refusal of ours, which must change nothing, from an error that the JVM throws too. */
export function isOverLimit(error: unknown): boolean {
  return error instanceof IllegalArgumentException && /^\d+ is over jvm-dates'/.test(error.message);
}
