/** A zone as ICU holds it: a history, then yearly rules from a new year on. */
import { gregorian } from '../calendar/solar';
import { INT_MAX, type Int64, addLong } from '../integers';
import { DAY_MILLIS } from '../millis';
import { DAY_SECONDS, type ZoneHistory, countUpTo } from '../zone/zone-history';
import type { HistoryDump } from './hashes';
import { type SideChoice, periodAtWall } from './local-time';
import {
  type YearlyRules,
  boundaryOf,
  savingsAt,
  savingsAtWall,
  standardTimeAt,
} from './yearly-rules';

export interface OlsonRules {
  readonly history: ZoneHistory;
  readonly final: YearlyRules | null;
  readonly finalYear: number;
  readonly finalMillis: number;
}

export function olsonRulesOf(history: ZoneHistory): OlsonRules {
  const toDaylight = history.lastRules.find(({ after, standard }) => after !== standard);
  const toStandard = history.lastRules.find(({ after, standard }) => after === standard);
  if (!toDaylight || !toStandard)
    return { history, final: null, finalYear: INT_MAX, finalMillis: Number.MAX_VALUE };
  const finalYear =
    gregorian.fromEpochDay(Math.floor(history.times[history.times.length - 1] / DAY_SECONDS)).year +
    1;
  const final = {
    rawOffset: toDaylight.standard * 1000,
    savings: (toDaylight.after - toDaylight.standard) * 1000,
    startYear: 0,
    start: boundaryOf(toDaylight),
    end: boundaryOf(toStandard),
    useDaylight: true,
  };
  return {
    history,
    final,
    finalYear,
    finalMillis: gregorian.toEpochDay(finalYear, 0, 1) * DAY_MILLIS,
  };
}

/** The raw offset and the saving of a period, in milliseconds. */
function periodOffsets({ wall, standard }: ZoneHistory, period: number): number[] {
  return [(standard[period] * 1000) | 0, ((wall[period] - standard[period]) * 1000) | 0];
}

export function secondOf(millis: Int64): number {
  return Math.floor(Number(millis) / 1000);
}

export function offsetsAtInstant(
  { history, final, finalMillis }: OlsonRules,
  millis: Int64,
): number[] {
  if (final === null || millis < finalMillis)
    return periodOffsets(history, countUpTo(history.times, secondOf(millis)));
  return [final.rawOffset, savingsAt(final, standardTimeAt(addLong(millis, final.rawOffset)))];
}

export function offsetsAtWall(
  { history, final, finalMillis }: OlsonRules,
  wall: Int64,
  ifSkipped: SideChoice,
  ifRepeated: SideChoice,
): number[] {
  if (final === null || wall < finalMillis)
    return periodOffsets(history, periodAtWall(history, secondOf(wall), ifSkipped, ifRepeated));
  const savingsOn = (millis: Int64): number => savingsAt(final, standardTimeAt(millis));
  return [final.rawOffset, savingsAtWall(savingsOn, final.savings, wall, ifSkipped, ifRepeated)];
}

/** Whether any period that overlaps the seconds `from` to `to` is on daylight time. */
export function hasDaylightBetween(
  { times, wall, standard }: ZoneHistory,
  from: number,
  to: number,
): boolean {
  for (let period = countUpTo(times, from); period <= countUpTo(times, to); period++) {
    if (wall[period] !== standard[period]) return true;
  }
  return false;
}

/** ICU numbers the kinds of period: the first comes first, and the rest in order of their offsets. */
export function dumpHistory({ times, wall, standard }: ZoneHistory): HistoryDump {
  const kinds = wall.map((offset, i) => [standard[i], offset - standard[i]]);
  const sorted = kinds.slice(1).sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  const types = new Map([kinds[0], ...sorted].map((kind) => [kind.join(), kind]));
  const keys = [...types.keys()];
  return {
    times,
    typeOffsets: [...types.values()].flat(),
    typeMap: kinds.slice(1).map((kind) => keys.indexOf(kind.join())),
  };
}
