/** `JVM_DATES_PITFALLS=warn` or `throw`. */
import type * as Listeners from './listeners';
import type { PitfallEvent, PitfallHandler } from './listeners';

const MOST_WARNINGS = 1000;

export function listenAsEnvironmentAsks(): void {
  const mode = process.env.JVM_DATES_PITFALLS;
  if (mode === undefined || mode === '' || mode === 'off') return;
  if (mode !== 'warn' && mode !== 'throw')
    throw new RangeError(
      `JVM_DATES_PITFALLS must be warn, throw or off, but is ${JSON.stringify(mode.slice(0, 60))}.`,
    );
  // Loaded only now, as compiling the detectors would delay every program's first date.
  const { onPitfall } = require('./listeners') as typeof Listeners;
  onPitfall(mode === 'warn' ? warnOncePerSite() : throwPitfall);
}

function describe({ id, message, remedy, callSite }: PitfallEvent): string {
  return `${id}: ${message} ${remedy}${callSite === undefined ? '' : ` (${callSite})`}`;
}

function warnOncePerSite(): PitfallHandler {
  const warned = new Set<string>();
  return (event) => {
    const key = `${event.id} ${event.callSite}`;
    if (warned.size === MOST_WARNINGS || warned.has(key)) return;
    warned.add(key);
    console.warn(`jvm-dates: ${describe(event)}`);
    if (warned.size === MOST_WARNINGS)
      console.warn(`jvm-dates: that makes ${MOST_WARNINGS} warnings, and no more will follow.`);
  };
}

function throwPitfall(event: PitfallEvent): never {
  throw Object.assign(new Error(describe(event)), { name: 'PitfallError', pitfall: event });
}
