/** Draws local time against instants around one transition. */
import { shape } from './dom';
import { HOUR, type Transition, affectedTimes, kindOf, offsetText, reachOf } from './transitions';
import { formatted } from './view';

const [WIDTH, HEIGHT] = [340, 290];
const [LEFT, RIGHT, TOP, BOTTOM] = [58, 318, 24, 244];

/** A local time that was set on a calendar, and what the calendar made of it. */
export interface Probe {
  readonly asked: number;
  readonly instant: number;
  readonly shown: number;
}

export function diagram(transition: Transition, probe: Probe, description: string): SVGElement {
  const { at, before, after } = transition;
  const reach = reachOf(transition);
  const [first, last] = [at - reach, at + reach];
  const [from, to] = affectedTimes(transition);
  const [lowest, highest] = [first + before, last + after];
  const x = (instant: number): number =>
    LEFT + ((instant - first) / (last - first)) * (RIGHT - LEFT);
  const y = (local: number): number =>
    BOTTOM - ((local - lowest) / (highest - lowest)) * (BOTTOM - TOP);
  const point = (instant: number, local: number): string => `${x(instant)} ${y(local)}`;
  const dot = (kind: string, instant: number, local: number, r: number): SVGElement =>
    shape('circle', { class: kind, cx: x(instant), cy: y(local), r });
  const tickText = (time: number): string => formatted(reach > 6 * HOUR ? 'EEE HH' : 'HH:mm', time);
  const kind = kindOf(transition);

  return shape(
    'svg',
    { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: 'img', 'aria-label': description },
    shape('rect', { class: kind, x: LEFT, y: y(to), width: RIGHT - LEFT, height: y(from) - y(to) }),
    ...ticks(first, last, reach / 2, at).flatMap((instant) => [
      shape('path', { class: 'grid', d: `M${x(instant)} ${TOP}V${BOTTOM}` }),
      label(x(instant), BOTTOM + 17, 'middle', tickText(instant)),
    ]),
    ...ticks(lowest, highest, reach / 2, from).flatMap((local) => [
      shape('path', { class: 'grid', d: `M${LEFT} ${y(local)}H${RIGHT}` }),
      label(LEFT - 6, y(local) + 4, 'end', tickText(local)),
    ]),
    label(2, 12, 'start', 'Local time'),
    label((LEFT + RIGHT) / 2, HEIGHT - 6, 'middle', 'Instant (UTC)'),
    label(LEFT + 5, y(to) + 14, 'start', kind, 'name'),
    label(x(at) - 6, BOTTOM - 6, 'end', offsetText(before), 'offset'),
    label(x(at) + 6, TOP + 14, 'start', offsetText(after), 'offset'),
    shape('path', {
      class: 'clock',
      d: `M${point(first, lowest)}L${point(at, at + before)}M${point(at, at + after)}L${point(last, highest)}`,
    }),
    dot('clock open', at, at + before, 3.5),
    dot('clock closed', at, at + after, 3.5),
    shape('path', {
      class: 'probe',
      d: `M${LEFT} ${y(probe.asked)}H${x(probe.instant)}M${point(probe.instant, probe.shown)}V${BOTTOM}`,
    }),
    dot('chosen', probe.instant, probe.shown, 5),
  );
}

/** The times from `least` to `most` that are a whole number of steps from `anchor`. */
function ticks(least: number, most: number, step: number, anchor: number): number[] {
  const start = anchor - Math.floor((anchor - least) / step) * step;
  return Array.from({ length: Math.floor((most - start) / step) + 1 }, (_, i) => start + i * step);
}

function label(x: number, y: number, anchor: string, text: string, kind = 'axis'): SVGElement {
  return shape('text', { class: kind, x, y, 'text-anchor': anchor }, text);
}
