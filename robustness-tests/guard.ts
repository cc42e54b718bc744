import { Script, createContext } from 'node:vm';

const context = createContext({});
const script = new Script('action()');

/** Runs `action`, and throws if it hangs. No timer can interrupt a loop; a script's timeout can. */
export function unlessHung<T>(seconds: number, action: () => T): T {
  context.action = action;
  return script.runInContext(context, { timeout: seconds * 1000, displayErrors: false });
}

export function cpuMillis(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}
