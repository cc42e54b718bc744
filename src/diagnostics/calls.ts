/** Runs a watched call between its detectors, and hands over their findings when it is over. */
import type { Conclusion, Detector, Finding, Outcome } from './detector';

/** Gets the findings of one outermost call, while `entry` is still on the stack. */
export type Receiver = (findings: readonly Finding[], entry: object) => void;

/** Undefined while nobody listens. */
let receiver: Receiver | undefined;
/** Above 0 while detectors, handlers or our own tools use the library. */
let pauses = 0;
/** The findings of the outermost call under way, if there is one. */
let findings: Finding[] | undefined;

export function setReceiver(next: Receiver | undefined): void {
  receiver = next;
}

/** Runs `action` with no call in it watched. */
export function unwatched<T>(action: () => T): T {
  pauses++;
  try {
    return action();
  } finally {
    pauses--;
  }
}

/** Runs `action` as if nothing were under way, for a receiver of its own. */
export function watchedBy(own: Receiver, action: () => void): void {
  const saved = [receiver, findings, pauses] as const;
  [receiver, findings, pauses] = [own, undefined, 0];
  try {
    action();
  } finally {
    [receiver, findings, pauses] = saved;
  }
}

export function watchCall(
  entry: object,
  detectors: readonly Detector[],
  self: object,
  args: readonly unknown[],
  action: () => unknown,
): unknown {
  const isOutermost = findings === undefined;
  if (receiver === undefined || pauses > 0 || (!isOutermost && detectors.length === 0))
    return action();

  const found = (findings ??= []);
  let conclusions: (Conclusion | undefined)[] = [];
  let outcome: Outcome = { threw: true };
  try {
    const call = { self, args, isOutermost, entry };
    conclusions = detectors.map((detect) => harmlessly(() => detect(call)));
    outcome = { threw: false, result: action() };
    return outcome.result;
  } finally {
    if (isOutermost) findings = undefined;
    for (const conclude of conclusions) {
      const finding = conclude && harmlessly(() => conclude(outcome));
      if (finding !== undefined) found.push(finding);
    }
    // Only now is every object at rest, so a handler may throw.
    if (isOutermost && found.length > 0) unwatched(() => receiver?.(found, entry));
  }
}

/** Detectors see arguments before they are checked, and null zones. The call must not fail by them. */
function harmlessly<T>(look: () => T): T | undefined {
  try {
    return unwatched(look);
  } catch {
    return undefined;
  }
}
