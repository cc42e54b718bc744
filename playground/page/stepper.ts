/** Steps through a calendar's methods. Each change replays every step on a new calendar. */
import { Calendar, type TimeZone } from 'jvm-dates';
import { type Child, control, element, find } from './dom';
import { readInstant, readInteger, readLocale, readZone, useChosenProfile } from './inputs';
import { FIELDS, type FieldName, OpenCalendar, type Snapshot } from './open-calendar';
import {
  type Pitfall,
  describeException,
  formatted,
  keepRendered,
  pitfallNotes,
  showError,
  watching,
} from './view';

/** How many arguments each method takes: a field, then a value. */
const ARITY = { set: 2, add: 2, roll: 2, get: 1, clear: 1, getTimeInMillis: 0 } as const;
type Method = keyof typeof ARITY;

interface Step {
  readonly method: Method;
  readonly field: FieldName;
  readonly amount: number;
}

export function startStepper(part: HTMLElement): void {
  const steps: Step[] = [];
  const [method, field, amount] = ['method', 'field', 'amount'].map((name) => control(part, name));
  method.append(...Object.keys(ARITY).map((name) => element('option', {}, name)));
  field.append(...FIELDS.map((name) => element('option', {}, name)));
  field.value = 'MONTH';
  method.addEventListener('change', () => {
    field.disabled = ARITY[method.value as Method] < 1;
    amount.disabled = ARITY[method.value as Method] < 2;
  });

  const refresh = keepRendered(part, () => replay(part, steps));
  find(part, 'form.step').addEventListener('submit', (event) => {
    event.preventDefault();
    try {
      steps.push({
        method: method.value as Method,
        field: field.value as FieldName,
        amount: amount.disabled ? 0 : readInteger(amount),
      });
      void refresh();
    } catch (error) {
      showError(part, error);
    }
  });
  control(part, 'undo').addEventListener('click', () => {
    steps.pop();
    void refresh();
  });
  control(part, 'restart').addEventListener('click', () => {
    steps.length = 0;
    void refresh();
  });
}

async function replay(part: HTMLElement, steps: readonly Step[]): Promise<Child[]> {
  const status = find(part, '[role=status]');
  status.textContent = '';
  const locale = await readLocale(part);
  useChosenProfile(part);
  const zone = readZone(part);
  const calendar = new OpenCalendar(zone, locale);
  calendar.setLenient(control(part, 'lenient').checked);
  const start = readInstant(part);
  calendar.setTime(start);

  const lines = [logLine(`setTimeInMillis(${start.getTime()})`, '', [])];
  let before = calendar.snapshot();
  for (const step of steps) {
    before = calendar.snapshot();
    const met: Pitfall[] = [];
    const result = watching(met, () => run(calendar, step));
    lines.push(logLine(callOf(step), result, met));
  }
  const now = calendar.snapshot();
  status.textContent = describeSync(now);
  status.classList.toggle('stale', !(now.isTimeSet && now.areFieldsSet));
  return [
    element(
      'div',
      { class: 'columns' },
      element(
        'div',
        {},
        element('h3', {}, 'Time'),
        timeOf(now, zone),
        element('h3', {}, 'Steps'),
        element('ol', { class: 'log' }, ...lines),
      ),
      element('div', {}, element('h3', {}, 'Fields'), fieldTable(now, before)),
    ),
  ];
}

function run(calendar: Calendar, { method, field, amount }: Step): string {
  try {
    if (method === 'getTimeInMillis') return String(calendar.getTimeInMillis());
    if (method === 'get') return String(calendar.get(Calendar[field]));
    if (method === 'clear') calendar.clear(Calendar[field]);
    else calendar[method](Calendar[field], amount);
    return '';
  } catch (thrown) {
    return `throws ${describeException(thrown)}`;
  }
}

function callOf({ method, field, amount }: Step): string {
  return `${method}(${[field, amount].slice(0, ARITY[method]).join(', ')})`;
}

function logLine(call: string, result: string, met: readonly Pitfall[]): HTMLElement {
  const line = element('code', {}, result === '' ? call : `${call} → ${result}`);
  return element('li', {}, line, ...pitfallNotes(met));
}

function describeSync({ isTimeSet, areFieldsSet, resolved }: Snapshot): string {
  if (resolved === undefined)
    return 'Out of sync: the fields are not valid, so the next read throws.';
  if (!isTimeSet) return 'Out of sync: the time is stale until the next read.';
  if (!areFieldsSet) return 'Out of sync: the fields are stale until the next get.';
  return 'In sync: the time and the fields agree.';
}

function timeOf({ time, isTimeSet, areFieldsSet }: Snapshot, zone: TimeZone): HTMLElement {
  const text = formatted('EEE yyyy-MM-dd G HH:mm:ss.SSS XXX', time, zone).replace(' AD', '');
  return element(
    'div',
    { class: 'card time' },
    element('samp', {}, text),
    ...(isTimeSet ? [] : [' ', element('span', { class: 'tag' }, 'stale')]),
    element(
      'p',
      { class: 'muted' },
      element('code', {}, `isTimeSet: ${isTimeSet}, areFieldsSet: ${areFieldsSet}`),
    ),
  );
}

function fieldTable({ held, resolved }: Snapshot, before: Snapshot): HTMLElement {
  const rows = FIELDS.map((name, index) => {
    const [value, next] = [held[index], resolved?.[index]];
    const isChanged = value !== before.held[index];
    return element(
      'tr',
      {},
      element('th', { scope: 'row' }, name),
      element('td', {}, element(isChanged ? 'strong' : 'span', {}, String(value ?? 'unset'))),
      element('td', {}, element(next === value ? 'span' : 'mark', {}, String(next ?? 'throws'))),
    );
  });
  const headings = ['Field', 'Holds', 'Next get'].map((text) =>
    element('th', { scope: 'col' }, text),
  );
  return element(
    'table',
    {},
    element(
      'caption',
      { class: 'muted' },
      'Bold values changed in the last step. Marked ones will change at the next get. Months count from 0.',
    ),
    element('thead', {}, element('tr', {}, ...headings)),
    element('tbody', {}, ...rows),
  );
}
