/** Reading a wall time that a transition skips or repeats. Times and offsets are in seconds. */
import { DAY_SECONDS, type ZoneHistory, countUpTo } from '../zone/zone-history';

/** Which side of a transition to take the offset from. */
export interface SideChoice {
  /** The side on this kind of time wins, if the two sides differ in it. */
  readonly daylight: boolean | null;
  readonly latter: boolean;
}

function takesLatter(
  { daylight, latter }: SideChoice,
  wasDaylight: boolean,
  isDaylight: boolean,
): boolean {
  return daylight === null || wasDaylight === isDaylight ? latter : daylight === isDaylight;
}

/** The index of the offsets that apply to a wall time. */
export function periodAtWall(
  history: ZoneHistory,
  wallSecond: number,
  ifSkipped: SideChoice,
  ifRepeated: SideChoice,
): number {
  const { times, wall, standard } = history;
  let period = countUpTo(times, wallSecond + DAY_SECONDS);
  for (; period > 0; period--) {
    const before = wall[period - 1];
    const after = wall[period];
    const choice = after >= before ? ifSkipped : ifRepeated;
    const latter = takesLatter(choice, before !== standard[period - 1], after !== standard[period]);
    if (
      wallSecond >=
      times[period - 1] + (latter ? Math.min(before, after) : Math.max(before, after))
    )
      break;
  }
  return period;
}
