/** What the three parts show alike: results or an error, visible text, and pitfalls. */
import { type Date, Locale, SimpleDateFormat, Throwable, TimeZone, onPitfall } from 'jvm-dates';
import { visible } from '../../src/golden/visible';
import { type Child, element, find } from './dom';
import { BadInput } from './inputs';

export interface Pitfall {
  readonly id: string;
  readonly message: string;
  readonly remedy: string;
}

/**
 * Shows what `render` gives, now and whenever the part's settings change. Bad input shows an error
 * in place of the results, which no longer belong to what is typed.
 *
 * @returns A function that renders again.
 */
export function keepRendered(
  part: HTMLElement,
  render: () => Child[] | Promise<Child[]>,
): () => Promise<void> {
  let latest = 0;
  const refresh = async (): Promise<void> => {
    const turn = ++latest;
    let children: Child[] = [];
    let error: unknown;
    try {
      children = await render();
    } catch (thrown) {
      error = thrown;
    }
    // A locale that loads slowly must not replace a later choice.
    if (turn !== latest) return;
    find(part, '.output').replaceChildren(...children);
    showError(part, error);
  };
  const settings = find(part, 'form');
  settings.addEventListener('input', refresh);
  settings.addEventListener('submit', (event) => event.preventDefault());
  void refresh();
  return refresh;
}

/** With `undefined`, takes the last error away. */
export function showError(part: HTMLElement, error: unknown): void {
  const alert = find(part, '[role=alert]');
  alert.id = `${part.id}-error`;
  alert.textContent = error instanceof BadInput ? error.message : String(error ?? '');
  for (const input of part.querySelectorAll('[aria-invalid]')) {
    input.removeAttribute('aria-invalid');
    input.removeAttribute('aria-describedby');
  }
  if (!(error instanceof BadInput)) return;
  error.input.setAttribute('aria-invalid', 'true');
  error.input.setAttribute('aria-describedby', alert.id);
}

/** A Java exception as Java prints it. Any other error is this page's own fault. */
export function describeException(thrown: unknown): string {
  if (!(thrown instanceof Throwable)) throw thrown;
  return visible(`${thrown.name}: ${thrown.message}`);
}

/** Text with each invisible character replaced by a badge with its code point. */
export function revealed(text: string): HTMLElement {
  const children = [...text].map((character) => {
    const shown = visible(character);
    if (shown === character) return character;
    return element('mark', { title: 'An invisible character' }, shown.slice(1, -1));
  });
  const sample = element('samp', { dir: 'auto' }, ...children);
  sample.normalize();
  return sample;
}

/** Runs `action`, adding the pitfalls that it meets to `met`. */
export function watching<T>(met: Pitfall[], action: () => T): T {
  const stop = onPitfall((event) => met.push(event));
  try {
    return action();
  } finally {
    stop();
  }
}

/** One note for each kind of pitfall, with its distinct messages. */
export function pitfallNotes(pitfalls: readonly Pitfall[]): HTMLElement[] {
  const remedies = new Map(pitfalls.map(({ id, remedy }) => [id, remedy]));
  return [...remedies].map(([id, remedy]) => {
    const messages = new Set(pitfalls.filter((each) => each.id === id).map((each) => each.message));
    const advice = remedy.split('`').map((text, i) => (i % 2 ? element('code', {}, text) : text));
    return element(
      'div',
      { class: 'pitfall' },
      element('strong', {}, id),
      ...[...messages].map((message) => element('p', {}, visible(message))),
      element('p', { class: 'muted' }, ...advice),
    );
  });
}

export function formatted(
  pattern: string,
  instant: Date | number,
  zone: TimeZone = TimeZone.getTimeZone('UTC'),
): string {
  const format = new SimpleDateFormat(pattern, Locale.US);
  format.setTimeZone(zone);
  return format.format(instant);
}
