import type { Answer, Call } from '../../core/call-script';

/** A switch is on for a JVM whose answer to the last of `calls` is `onWhen`. */
export interface Probe {
  readonly calls: readonly Call[];
  readonly onWhen: Answer;
}
