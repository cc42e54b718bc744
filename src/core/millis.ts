/** Epoch milliseconds, split into a day number and a time of day that both fit a `number`. */
import { type Int64, floorMod, toInt64 } from './integers';

export const SECOND_MILLIS: number = 1000;
export const MINUTE_MILLIS: number = 60_000;
export const HOUR_MILLIS: number = 3_600_000;
export const DAY_MILLIS: number = 86_400_000;

const BIG_DAY_MILLIS: bigint = 86_400_000n;

/** Days since 1970-01-01, rounded down. */
export function epochDayOf(millis: Int64): number {
  if (typeof millis === 'number') return Math.floor(millis / DAY_MILLIS);
  return Number((millis - BigInt(millisOfDay(millis))) / BIG_DAY_MILLIS);
}

export function millisOfDay(millis: Int64): number {
  // The remainder of a double is several times slower than this.
  if (typeof millis === 'number') return millis - Math.floor(millis / DAY_MILLIS) * DAY_MILLIS;
  return floorMod(Number(millis % BIG_DAY_MILLIS), DAY_MILLIS);
}

/** `timeOfDay` may lie outside the day. The result wraps as a Java `long` does. */
export function millisAt(epochDay: number, timeOfDay: number): Int64 {
  const midnight = epochDay * DAY_MILLIS;
  const millis = midnight + timeOfDay;
  if (Number.isSafeInteger(midnight) && Number.isSafeInteger(millis)) return millis + 0;
  return toInt64(BigInt(epochDay) * BIG_DAY_MILLIS + BigInt(timeOfDay));
}
