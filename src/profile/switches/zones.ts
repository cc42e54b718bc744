import type { Probe } from './probe';

export const zonesProbes = {} satisfies Record<string, Probe>;
