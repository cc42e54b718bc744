/** All that the classes know of `onPitfall`: the few things that wrapping their methods cannot see. */
import type { Date } from '../util/date';

export interface Watcher {
  /** A constructor has finished with arguments that may hold a pitfall. */
  constructed(object: object, args: readonly unknown[]): void;
  /** `date.getTime()`, for the library's own use. */
  timeOf(date: Date): number;
  /** Starts watching a class. */
  adopt(type: object): void;
}

/** There is a watcher only while someone listens. */
export const hooks: { watcher: Watcher | undefined } = { watcher: undefined };

/** The classes of the other entry points, which the main one must not import. */
export const watchableClasses: object[] = [];

export function makeWatchable(...types: object[]): void {
  watchableClasses.push(...types);
  for (const type of types) hooks.watcher?.adopt(type);
}
