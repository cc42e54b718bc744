/** Which combination of fields decides the date: the one that was completed last. */
import { arrayIndexError } from '../exceptions';
import { UNSET } from './fields';

/**
 * Tiers of combinations. A combination stands for its first field, or, if that has `REMAP` added,
 * for that field without needing it to be set. A later tier counts only if no earlier one applies.
 */
export type PrecedenceTable = readonly (readonly (readonly number[])[])[];

const REMAP = 32;
const DAY_OF_MONTH = 5;
const WEEK_OF_MONTH = 4;

// As `getFieldResolutionTable` returns them.
export const DATE_PRECEDENCE: PrecedenceTable = [
  [[5], [3, 7], [4, 7], [8, 7], [3, 18], [4, 18], [8, 18], [6], [37, 1], [35, 17]],
  [[3], [4], [8], [40, 7], [40, 18]],
];
export const LUNISOLAR_DATE_PRECEDENCE: PrecedenceTable = [
  [[5], [3, 7], [4, 7], [8, 7], [3, 18], [4, 18], [8, 18], [6], [37, 22]],
  [[3], [4], [8], [40, 7], [40, 18]],
];
export const WEEKDAY_PRECEDENCE: PrecedenceTable = [[[7], [18]]];

/** 0 unless every field of the combination is set. */
function completedAt(combination: readonly number[], stamps: readonly number[]): number {
  let newest = UNSET;
  for (let i = combination[0] >= REMAP ? 1 : 0; i < combination.length; i++) {
    const stamp: number | undefined = stamps[combination[i]];
    if (stamp === undefined) throw arrayIndexError(combination[i], stamps.length);
    if (stamp === UNSET) return UNSET;
    if (stamp > newest) newest = stamp;
  }
  return newest;
}

/** The winning field, or -1. */
export function decidingField(table: PrecedenceTable, stamps: readonly number[]): number {
  for (const tier of table) {
    let winner = -1;
    let winningStamp = UNSET;
    for (const combination of tier) {
      const stamp = completedAt(combination, stamps);
      if (stamp <= winningStamp) continue;
      // Setting the year keeps the day of the month only if that is newer than the week.
      const yieldsToWeek =
        combination[0] === REMAP + DAY_OF_MONTH && stamps[WEEK_OF_MONTH] >= stamps[DAY_OF_MONTH];
      const field = combination[0] >= REMAP ? combination[0] % REMAP : combination[0];
      if (!yieldsToWeek) winner = field;
      if (winner === field) winningStamp = stamp;
    }
    if (winner >= 0) return winner;
  }
  return -1;
}
