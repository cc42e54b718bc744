/** One pattern under each profile, side by side. */
import { type Date, DateFormat, type Locale, SimpleDateFormat, useProfile } from 'jvm-dates';
// The checks of a pattern alone are the lint rules', which have no entry point for browsers.
import { PITFALLS } from '../../src/pitfalls/catalogue';
import { patternFindings } from '../../src/pitfalls/pattern-findings';
import { type Child, control, element } from './dom';
import { BadInput, PROFILES, readInstant, readLocale, readZone } from './inputs';
import {
  type Pitfall,
  describeException,
  formatted,
  keepRendered,
  pitfallNotes,
  revealed,
  watching,
} from './view';

const ROWS = {
  text: 'Formats as',
  parsed: 'Parses back as',
  styled: "The locale's own style",
  stylePattern: "That style's pattern",
} as const;

type Row = keyof typeof ROWS;
type Outcome = Readonly<Record<Row, string>>;

export function startPatterns(part: HTMLElement): void {
  keepRendered(part, async () => {
    const locale = await readLocale(part);
    const met: Pitfall[] = [];
    const outcomes = PROFILES.map(({ name }) => {
      useProfile(name);
      return outcomeOf(part, locale, met);
    });
    const pitfalls = [...pitfallsIn(control(part, 'pattern').value), ...met];
    return [
      element('div', { class: 'cards' }, ...outcomes.map((_, index) => card(outcomes, index))),
      element('h3', {}, 'Pitfalls'),
      ...(pitfalls.length > 0
        ? pitfallNotes(pitfalls)
        : [element('p', { class: 'muted' }, 'None found.')]),
    ];
  });
}

function outcomeOf(part: HTMLElement, locale: Locale, met: Pitfall[]): Outcome {
  const format = readFormat(part, locale);
  const instant = readInstant(part);
  const style = DateFormat.getDateTimeInstance(DateFormat.MEDIUM, DateFormat.SHORT, locale);
  for (const each of [format, style]) each.setTimeZone(readZone(part));
  const text = watching(met, () => format.format(instant));
  return {
    text,
    parsed: parsedBack(() => watching(met, () => format.parse(text))),
    styled: style.format(instant),
    stylePattern: (style as SimpleDateFormat).toPattern(),
  };
}

function readFormat(part: HTMLElement, locale: Locale): SimpleDateFormat {
  const input = control(part, 'pattern');
  try {
    return new SimpleDateFormat(input.value, locale);
  } catch (thrown) {
    throw new BadInput(input, describeException(thrown));
  }
}

function parsedBack(parse: () => Date): string {
  try {
    return formatted("yyyy-MM-dd'T'HH:mm:ss.SSSXXX", parse());
  } catch (thrown) {
    return describeException(thrown);
  }
}

function pitfallsIn(pattern: string): Pitfall[] {
  return patternFindings(pattern, 'jdk').map(({ id, detail, meant }) => ({
    id,
    message: meant === undefined ? detail : `${detail} Did you mean "${meant}"?`,
    remedy: PITFALLS[id].remedy,
  }));
}

function card(outcomes: readonly Outcome[], index: number): HTMLElement {
  const { name, title } = PROFILES[index];
  const rows = (Object.keys(ROWS) as Row[]).flatMap((row) => {
    const text = outcomes[index][row];
    const label: Child[] = [ROWS[row]];
    if (text !== outcomes[0][row])
      label.push(' ', element('span', { class: 'tag' }, `differs from ${PROFILES[0].name}`));
    return [element('dt', {}, ...label), element('dd', { class: row }, revealed(text))];
  });
  return element(
    'article',
    { class: 'card' },
    element('h3', {}, name, ' ', element('span', { class: 'muted' }, title)),
    element('dl', {}, ...rows),
  );
}
