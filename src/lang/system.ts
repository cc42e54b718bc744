import { currentTimeMillis } from './clock';

/** The clock of `java.lang.System`. */
export const System = {
  /** Milliseconds since 1970. It follows Jest's fake timers. */
  currentTimeMillis(): number {
    return currentTimeMillis();
  },
} as const;
