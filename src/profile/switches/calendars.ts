import type { Probe } from './probe';

export const calendarsProbes = {} satisfies Record<string, Probe>;
