/** What a detector is given, and what it gives back. */
import type { PitfallId } from '../pitfalls/catalogue';

export interface Finding {
  readonly id: PitfallId;
  /** What happened, with the values. */
  readonly message: string;
  /** In place of the catalogue's. */
  readonly remedy?: string;
  /** The call itself is the pitfall, so it does not count if the library made it. */
  readonly isAboutCaller?: true;
}

export interface WatchedCall {
  /** The object, or the class of a static method. */
  readonly self: object;
  readonly args: readonly unknown[];
  /** False inside another watched call. */
  readonly isOutermost: boolean;
  /** The function that was called, by which its caller can be found. */
  readonly entry: object;
}

export interface Outcome {
  readonly threw: boolean;
  readonly result?: unknown;
}

export type Conclusion = (outcome: Outcome) => Finding | undefined;

/**
 * Runs before a call, and may ask to run again after it. It must change nothing: it reads state
 * directly or works on a copy, and calls nothing that a user's subclass could have overridden.
 */
export type Detector = (call: WatchedCall) => Conclusion | undefined;

export interface Member {
  /** `new` for a constructor. */
  readonly name: string;
  /** The catalogue's names of its class and of those above it, the nearest first. */
  readonly classes: readonly string[];
  /** The prototype or class that has it. */
  readonly holder: object;
}

/** Chooses the detectors of a member, once, when it is wrapped. */
export type DetectorSource = (member: Member) => Detector[];

export function isOn({ classes }: Member, ...wanted: string[]): boolean {
  return wanted.some((name) => classes.includes(name));
}

/** A detector that looks only at what an outermost call returned. */
export function onResult(
  check: (result: unknown, call: WatchedCall) => Finding | undefined,
): Detector {
  return (call) =>
    call.isOutermost ? ({ threw, result }) => (threw ? undefined : check(result, call)) : undefined;
}

/** As opposed to an instance of a user's subclass, whose methods could do anything. */
export function isLibraryObject(object: object | null): boolean {
  return object !== null && Object.hasOwn(object.constructor, 'javaName');
}

const LONGEST_QUOTE = 80;

export function quoted(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
}
