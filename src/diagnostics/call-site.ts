/** Finds the user's line in a stack trace. */

export interface CallSite {
  /** `file:line:column` of the nearest caller outside the library. */
  readonly location: string | undefined;
  /** Whether the library itself made the call, on behalf of that caller. */
  readonly isIndirect: boolean;
}

const FRAMES = 40;

/** V8's `at name (place)` and `at place`, and the other engines' `name@place`. */
const LOCATION = /^(?:\s*at (?:async )?(?:.*? \()?|[^@]*@)(.+:\d+:\d+)\)?$/;

/** This module's place below the library's folder: as source, and in each of the two builds. */
const OWN_PLACE =
  /^(.+[\\/](?:src|dist)[\\/])(?:diagnostics[\\/]call-site\.[jt]s|node[\\/]shared-[\w-]+\.js)(?:\?.*)?:\d+:\d+$/;

/** Null in a bundle, where the library's lines cannot be told from the user's. */
let libraryFolder: string | null | undefined;

/** The caller of `entry`, which must be running. */
export function callSiteOf(entry: object): CallSite {
  if (libraryFolder === undefined) libraryFolder = OWN_PLACE.exec(locations()[0])?.[1] ?? null;
  const callers = locations(entry);
  const index = callers.findIndex((location) => !isLibrary(location));
  return { location: callers[index], isIndirect: index > 0 };
}

function isLibrary(location: string): boolean {
  return !!libraryFolder && location.startsWith(libraryFolder) && !/\.test\.ts:/.test(location);
}

/** The frames below `entry`, or from here on. */
function locations(entry?: object): string[] {
  const { stackTraceLimit } = Error;
  // Reflect.set does not throw where the intrinsics are frozen.
  Reflect.set(Error, 'stackTraceLimit', FRAMES);
  const trace: { stack?: unknown } = new Error();
  if (entry !== undefined) Error.captureStackTrace?.(trace, entry as () => void);
  Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
  return String(trace.stack)
    .split('\n')
    .flatMap((line) => LOCATION.exec(line)?.[1] ?? [])
    .filter((location) => !location.startsWith('node:'));
}
