import type { Probe } from './probe';

export const localesProbes = {} satisfies Record<string, Probe>;
