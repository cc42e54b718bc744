import { listenAsEnvironmentAsks } from '../diagnostics/environment';

listenAsEnvironmentAsks();

export { type PitfallEvent, type PitfallHandler, onPitfall } from '../diagnostics/listeners';
export type { PitfallId } from '../pitfalls/catalogue';
