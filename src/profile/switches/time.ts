import type { Probe } from './probe';

export const timeProbes = {} satisfies Record<string, Probe>;
