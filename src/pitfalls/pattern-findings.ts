/** The pitfalls that show in a date pattern alone. */
import { PATTERN_LETTERS, type PatternToken, scanDatePattern } from '../core/pattern/date-pattern';
import type { PitfallId } from './catalogue';

/** Whose pattern it is: `java.text`'s, ICU's or java.time's. */
export type Dialect = 'jdk' | 'icu' | 'time';

export interface PatternFinding {
  readonly id: PitfallId;
  readonly detail: string;
  /** The pattern as it was probably meant. */
  readonly meant?: string;
}

/** A field with its neighbours, and the text that joins it to the one before. */
interface Field extends PatternToken {
  readonly before: string;
  readonly after: string;
  readonly joint: string;
}

interface Letters {
  readonly dialect: Dialect;
  /** How many fields have one of these letters. */
  count(letters: string): number;
}

/** A finding about one field, with the letters that were probably meant. */
type FieldCheck = (field: Field, pattern: Letters) => [PitfallId, string, string] | false;

const is = (letter: string, letters: string): boolean => letter !== '' && letters.includes(letter);
const HOURS = 'HhKk';

const FIELD_CHECKS: readonly FieldCheck[] = [
  ({ letter, count }, pattern) =>
    letter === 'Y' &&
    pattern.count('w') === 0 && ['week-year', 'is the week year', 'y'.repeat(count)],
  ({ letter, count }, pattern) =>
    letter === 'D' &&
    pattern.count('ML') > 0 &&
    pattern.count('d') === 0 && ['day-of-year', 'is the day of the year', 'd'.repeat(count)],
  ({ letter, count, before, after }, pattern) =>
    letter === 'm' &&
    (is(before, 'yYudD') || is(after, 'yYudD')) &&
    !is(before, HOURS) &&
    after !== 's' &&
    (pattern.count('ML') === 0 || pattern.count('m') > 1) && [
      'minute-month-swap',
      'is the minute',
      'M'.repeat(count),
    ],
  ({ letter, count, before, after, joint }) =>
    letter === 'M' &&
    count <= 2 &&
    ((is(before, HOURS) && (joint === ':' || (joint.trim() === joint && !is(after, 'dy')))) ||
      (after === 's' && !is(before, 'yd'))) && [
      'minute-month-swap',
      'is the month',
      'm'.repeat(count),
    ],
  ({ letter, count, before }) =>
    letter === 'S' &&
    count <= 2 &&
    before === 'm' && ['second-millisecond-swap', 'is the millisecond', 'ss'],
  ({ letter, count, before, joint }) =>
    letter === 's' &&
    (count === 3 || (is(before, 'sS') && /^[.,:]$/.test(joint))) && [
      'second-millisecond-swap',
      'is the second',
      before === 'm' ? 'ss.SSS' : 'SSS',
    ],
  ({ letter, count }, pattern) =>
    is(letter, 'hK') &&
    pattern.count('aBbHk') === 0 && [
      'hour-without-am-pm',
      'counts twelve hours, and there is no AM or PM',
      'H'.repeat(count),
    ],
  ({ letter, count }, { dialect }) =>
    dialect === 'jdk' &&
    letter === 'S' &&
    count > 3 && ['milliseconds-as-fraction', 'still counts milliseconds', 'SSS'],
  ({ letter, count }, pattern) =>
    pattern.dialect === 'jdk' &&
    letter === 'u' &&
    count > 1 &&
    (count > 2 || pattern.count('yYw') === 0) && [
      'weekday-as-year',
      'is the number of the weekday',
      'y'.repeat(count),
    ],
];

export function patternFindings(pattern: string, dialect: Dialect): PatternFinding[] {
  const tokens = tokensOf(pattern, dialect);
  const fields = fieldsOf(tokens);
  const counts = new Map<string, number>();
  for (const { letter } of fields) counts.set(letter, (counts.get(letter) ?? 0) + 1);
  const letters: Letters = {
    dialect,
    count: (wanted) => [...wanted].reduce((sum, letter) => sum + (counts.get(letter) ?? 0), 0),
  };
  const replaced = ({ start, end }: PatternToken, text: string): string =>
    pattern.slice(0, start) + text + pattern.slice(end);

  const findings: PatternFinding[] = [];
  const suspects = new Set<string>();
  for (const field of fields) {
    for (const check of FIELD_CHECKS) {
      const found = check(field, letters);
      if (!found) continue;
      const [id, problem, meant] = found;
      findings.push({
        id,
        detail: `"${pattern.slice(field.start, field.end)}" ${problem}.`,
        meant: replaced(field, meant),
      });
      suspects.add(field.letter);
    }
  }
  // A swap explains its repeat; optional sections in java.time repeat fields on purpose.
  const repeated = dialect === 'time' && pattern.includes('[') ? [] : repeatedLetters(fields);
  for (const letter of repeated.filter((candidate) => !suspects.has(candidate))) {
    findings.push({ id: 'repeated-field', detail: `"${letter}" appears more than once.` });
  }
  const zulu = tokens.find(
    ({ text }, i) => text.trim() === 'Z' && is(tokens[i - 1]?.letter ?? '', 'msS'),
  );
  if (zulu !== undefined && letters.count('zZX') === 0) {
    const meant = replaced(zulu, zulu.text.replace('Z', 'XXX'));
    findings.push({
      id: 'quoted-z',
      detail: `'Z' is printed whatever the formatter's zone is.`,
      meant,
    });
  }
  return findings;
}

/** The other dialects quote as `java.text` does but have more letters, which borrow one of its own here. */
function tokensOf(pattern: string, dialect: Dialect): readonly PatternToken[] {
  if (dialect === 'jdk') return scanDatePattern(pattern).tokens;
  const known = pattern.replace(/'[^']*'|[a-z]/gi, (text) =>
    text[0] === "'" || (PATTERN_LETTERS.includes(text) && text !== 'X') ? text : 'G',
  );
  return scanDatePattern(known).tokens.map((token) =>
    token.letter === '' ? token : { ...token, letter: pattern[token.start] },
  );
}

function fieldsOf(tokens: readonly PatternToken[]): Field[] {
  const neighbour = (index: number, step: number): string =>
    tokens[index + step]?.letter || (tokens[index + 2 * step]?.letter ?? '');
  return tokens.flatMap((token, i) =>
    token.letter === ''
      ? []
      : {
          ...token,
          before: neighbour(i, -1),
          after: neighbour(i, 1),
          joint: tokens[i - 1]?.text ?? '',
        },
  );
}

/** `MM (MMMM)` and `z (zzzz)` show one field in two forms, which is no repeat. */
function repeatedLetters(fields: readonly Field[]): string[] {
  const seen = new Set<string>();
  const repeated = new Set<string>();
  for (const { letter, count, numeric } of fields) {
    const form = numeric ? letter : letter + count;
    if (seen.has(form)) repeated.add(letter);
    seen.add(form);
  }
  return [...repeated];
}
