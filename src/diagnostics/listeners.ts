/** Who listens for pitfalls, and what they are told. */
import { PITFALLS, type PitfallId } from '../pitfalls/catalogue';
import { callSiteOf } from './call-site';
import { setReceiver, unwatched, watchedBy } from './calls';
import type { Finding } from './detector';
import { instrument, removeInstrumentation } from './instrumentation';

/** A trap that a call has just fallen into. */
export interface PitfallEvent {
  /** The pitfall's name, such as `lenient-overflow`. */
  readonly id: PitfallId;
  /** What happened, with the values. */
  readonly message: string;
  /** What to do about it. */
  readonly remedy: string;
  /** `file:line:column` of your call. Undefined where the engine gives no stack trace. */
  readonly callSite: string | undefined;
}

/** Gets each pitfall once the call that met it has done its work. If it throws, so does that call. */
export type PitfallHandler = (event: PitfallEvent) => void;

/** Each in a box of its own, so that one function may be added twice. */
const listeners = /* @__PURE__ */ new Set<{ readonly handler: PitfallHandler }>();

/**
 * Reports the traps that no linter can see, such as a lenient overflow, as calls meet them.
 * Listening changes no result, but it slows the library down.
 *
 * @returns A function that stops listening.
 */
export function onPitfall(handler: PitfallHandler): () => void {
  if (typeof handler !== 'function') throw new TypeError('onPitfall: handler must be a function.');
  const listener = { handler };
  listeners.add(listener);
  followListeners();
  return () => {
    listeners.delete(listener);
    followListeners();
  };
}

function followListeners(): void {
  setReceiver(listeners.size > 0 ? deliver : undefined);
  if (listeners.size > 0) instrument();
  else removeInstrumentation();
}

function deliver(findings: readonly Finding[], entry: object): void {
  const { location: callSite, isIndirect } = callSiteOf(entry);
  const errors: unknown[] = [];
  for (const { id, message, remedy = PITFALLS[id].remedy, isAboutCaller } of distinct(findings)) {
    if (isAboutCaller && isIndirect) continue;
    const event = Object.freeze({ id, message, remedy, callSite });
    for (const { handler } of [...listeners]) {
      try {
        handler(event);
      } catch (error) {
        errors.push(error);
      }
    }
  }
  if (errors.length > 0) throw errors[0];
}

/** A parse may resolve its fields twice, and the last time counts. */
function distinct(findings: readonly Finding[]): Finding[] {
  return [...new Map(findings.map((finding) => [finding.id, finding])).values()];
}

/** For our tools, which meet pitfalls on purpose: no listener hears of what `action` does. */
export function unreported<T>(action: () => T): T {
  try {
    return unwatched(action);
  } finally {
    if (listeners.size === 0) removeInstrumentation();
  }
}

/** The pitfalls that `action` meets. Wrapping is slow, so it lasts until `unreported` ends. */
export function pitfallsMetBy(action: () => void): Finding[] {
  const met: Finding[] = [];
  instrument();
  watchedBy((findings) => met.push(...findings), action);
  return distinct(met);
}
