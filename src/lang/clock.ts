/** The only place that reads the host's clock. */

let pinnedMillis: number | undefined;

/** Looks `Date` up on every call, so that fake timers take effect. */
export function currentTimeMillis(): number {
  return pinnedMillis ?? Math.floor(globalThis.Date.now());
}

/** Runs `action` as of `millis`, so that recorded answers that depend on the date still hold. */
export function withClockAt<T>(millis: number | undefined, action: () => T): T {
  const previous = pinnedMillis;
  pinnedMillis = millis;
  try {
    return action();
  } finally {
    pinnedMillis = previous;
  }
}
