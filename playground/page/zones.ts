/** A zone's gaps and overlaps in one year, and what a calendar makes of a local time near each. */
import { Calendar, GregorianCalendar, Locale, TimeZone } from 'jvm-dates';
import { type Probe, diagram } from './diagram';
import { control, element } from './dom';
import { readInteger, readZone, useChosenProfile } from './inputs';
import {
  MINUTE,
  type Transition,
  affectedTimes,
  kindOf,
  offsetText,
  reachOf,
  transitionsBetween,
} from './transitions';
import { formatted, keepRendered } from './view';

const CLOCK_FIELDS = [
  Calendar.YEAR,
  Calendar.MONTH,
  Calendar.DAY_OF_MONTH,
  Calendar.HOUR_OF_DAY,
  Calendar.MINUTE,
  Calendar.SECOND,
];

export function startZones(part: HTMLElement): void {
  keepRendered(part, () => {
    useChosenProfile(part);
    const zone = readZone(part);
    const year = readInteger(control(part, 'year'), 1, 9999);
    const [start, end] = [year, year + 1].map((each) => {
      const calendar = blankCalendar(TimeZone.getTimeZone('UTC'));
      calendar.set(Calendar.YEAR, each);
      return calendar.getTimeInMillis();
    });
    const figures = transitionsBetween(zone, start, end).map((each) => figure(zone, each));
    if (figures.length > 0) return [element('div', { class: 'figures' }, ...figures)];
    const offset = offsetText(zone.getOffset(start));
    return [
      element(
        'p',
        { class: 'card' },
        `${zone.getID()} stays at ${offset} throughout ${year}, with no gap or overlap.`,
      ),
    ];
  });
}

function figure(zone: TimeZone, transition: Transition): HTMLElement {
  const { at, before, after } = transition;
  const [from, to] = affectedTimes(transition);
  const isGap = kindOf(transition) === 'gap';
  const title = `${isGap ? 'Gap' : 'Overlap'} on ${formatted('d MMMM yyyy', from)}`;
  const pattern = to - from >= 720 * MINUTE ? 'd MMM HH:mm' : 'HH:mm';
  const clock = (local: number): string =>
    formatted(local % MINUTE === 0 ? pattern : `${pattern}:ss`, local);
  const description =
    `Local times from ${clock(from)} until ${clock(to)} ${isGap ? 'never happen' : 'happen twice'}: ` +
    `the offset goes from ${offsetText(before)} to ${offsetText(after)}.`;

  const reach = reachOf(transition);
  const slider = element('input', {
    type: 'range',
    min: Math.ceil((at - reach + before) / MINUTE),
    max: Math.floor((at + reach + after) / MINUTE),
    step: 1,
    value: Math.round((from + to) / 2 / MINUTE),
  });
  const [picture, answer] = [element('div', {}), element('p', { class: 'answer' })];
  const draw = (): void => {
    const probe = probeOf(zone, slider.valueAsNumber * MINUTE);
    const isRepeated = !isGap && probe.asked >= from && probe.asked < to;
    answer.textContent =
      `Set to ${clock(probe.asked)}, a lenient calendar reads ${clock(probe.shown)} ` +
      `${offsetText(probe.shown - probe.instant)}, which is ${clock(probe.instant)} UTC` +
      (isRepeated ? `: the ${probe.instant < at ? 'earlier' : 'later'} of the two.` : '.');
    slider.setAttribute('aria-valuetext', answer.textContent);
    picture.replaceChildren(diagram(transition, probe, description));
  };
  slider.addEventListener('input', draw);
  draw();
  return element(
    'article',
    { class: 'card' },
    element('h3', {}, title),
    element('p', {}, description),
    picture,
    element('label', {}, 'Local time to set', slider),
    answer,
  );
}

function probeOf(zone: TimeZone, asked: number): Probe {
  const [wall, calendar] = [TimeZone.getTimeZone('UTC'), zone].map(blankCalendar);
  wall.setTimeInMillis(asked);
  for (const field of CLOCK_FIELDS) calendar.set(field, wall.get(field));
  const instant = calendar.getTimeInMillis();
  return { asked, instant, shown: instant + zone.getOffset(instant) };
}

function blankCalendar(zone: TimeZone): Calendar {
  const calendar = new GregorianCalendar(zone, Locale.US);
  calendar.clear();
  return calendar;
}
