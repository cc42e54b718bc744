import type { Probe } from './probe';

export const messagesProbes = {} satisfies Record<string, Probe>;
