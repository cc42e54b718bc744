import type { Probe } from './probe';

export const dateFormatsProbes = {} satisfies Record<string, Probe>;
