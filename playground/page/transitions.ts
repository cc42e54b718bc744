import type { TimeZone } from 'jvm-dates';

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;

/** The instant at which an offset changes, and the offsets on either side, all in milliseconds. */
export interface Transition {
  readonly at: number;
  readonly before: number;
  readonly after: number;
}

/** `TimeZone` lists no transitions, and java.time's differ from its own, so this asks hour by hour. */
export function transitionsBetween(zone: TimeZone, start: number, end: number): Transition[] {
  const found: Transition[] = [];
  for (let hour = start - 1; hour < end - 1; hour += HOUR) {
    const before = zone.getOffset(hour);
    let [early, late] = [hour, hour + HOUR];
    if (zone.getOffset(late) === before) continue;
    while (late - early > 1) {
      const middle = Math.floor((early + late) / 2);
      if (zone.getOffset(middle) === before) early = middle;
      else late = middle;
    }
    found.push({ at: late, before, after: zone.getOffset(late) });
  }
  return found;
}

export function kindOf({ before, after }: Transition): 'gap' | 'overlap' {
  return after > before ? 'gap' : 'overlap';
}

/** The local times that are skipped or repeated, as if they were UTC. The end is not among them. */
export function affectedTimes({ at, before, after }: Transition): [number, number] {
  return [at + Math.min(before, after), at + Math.max(before, after)];
}

/** How far a diagram reaches to either side of the transition. */
export function reachOf({ before, after }: Transition): number {
  return Math.ceil(Math.abs(after - before) / HOUR) * 2 * HOUR;
}

export function offsetText(offset: number): string {
  const seconds = Math.abs(offset) / 1000;
  const parts = [
    seconds / 3600,
    (seconds / 60) % 60,
    ...(seconds % 60 === 0 ? [] : [seconds % 60]),
  ];
  const digits = parts.map((part) => String(Math.floor(part)).padStart(2, '0'));
  return `${offset < 0 ? '−' : '+'}${digits.join(':')}`;
}
