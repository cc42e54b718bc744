import type { Answer, Call } from '../../core/call-script';

/**
 * A switch is on for a JVM whose answer to the last of `calls` is `onWhen`. Profiles captured before
 * a switch existed have it off, so off must be what the library did until then.
 */
export interface Probe {
  readonly calls: readonly Call[];
  readonly onWhen: Answer;
}
