import type { Random } from '../../harness/random';
import type { Reference } from '../../harness/suite';

export const JDKS: readonly Reference[] = ['jdk25', 'jdk17', 'compat'];

/** Mostly from `min` to `max`, sometimes just outside, and now and then any `int`. */
export function intAround(random: Random, min: number, max: number, oddness = 0.25): number {
  if (!random.chance(oddness)) return random.int(min, max);
  return random.weighted([
    [5, () => random.pick([min - 1, min, max, max + 1, 0])],
    [3, () => random.int(min - 100, max + 100)],
    [1, () => random.int(-(2 ** 31), 2 ** 31 - 1) >> random.int(0, 16)],
    [1, () => random.pick([-(2 ** 31), 2 ** 31 - 1])],
  ]);
}

/** `text` with a few characters dropped, replaced or added from `alphabet`. */
export function damaged(random: Random, text: string, alphabet: string): string {
  let result = text;
  for (let edits = random.int(1, 3); edits > 0; edits--) {
    const at = random.int(0, result.length);
    const added = random.chance(0.7) ? random.pick([...alphabet]) : '';
    result = result.slice(0, at) + added + result.slice(at + random.int(0, 1));
  }
  return result;
}
