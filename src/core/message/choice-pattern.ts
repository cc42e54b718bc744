/** Reads and writes `ChoiceFormat` patterns. */
import { IllegalArgumentException } from '../exceptions';
import { checkLimit } from '../limits';
import { present } from '../number/affix';
import { doubleBits } from '../number/double-digits';
import { doubleText, parseDouble } from '../number/double-text';

/** The text for the numbers from `limit` up to the next choice's. */
export interface Choice {
  readonly limit: number;
  readonly text: string | null;
}

type Switches = Readonly<Record<'relaxedChoicePatterns' | 'doubleErrorsShowSpaces', boolean>>;

export function nextUp(value: number): number {
  if (!(value < Infinity)) return value;
  if (value === 0) return Number.MIN_VALUE;
  const bits = doubleBits(value) + (value > 0 ? 1n : -1n);
  return new Float64Array(BigUint64Array.of(bits).buffer)[0];
}

export function nextDown(value: number): number {
  return -nextUp(-value);
}

export function readChoices(pattern: string, switches: Switches): Choice[] {
  const relaxed = switches.relaxedChoicePatterns;
  checkLimit('patternLength', pattern.length);
  const choices: Choice[] = [];
  let limitText = '';
  let limit = 0;
  let text: string | null = null;
  let quoted = false;
  for (let at = 0; at < pattern.length; at++) {
    const char = pattern[at];
    if (char === "'" && pattern[at + 1] !== "'") {
      quoted = !quoted;
    } else if (!quoted && '#<≤'.includes(char) && (text === null || !relaxed)) {
      limit = readLimit(limitText, char === '<', switches);
      if (limit <= (choices.at(-1)?.limit ?? NaN)) {
        throw new IllegalArgumentException(
          'Incorrect order of intervals, must be in ascending order',
        );
      }
      limitText = text = '';
    } else if (!quoted && char === '|') {
      if (text !== null || !relaxed) choices.push({ limit, text: text ?? '' });
      text = null;
    } else {
      if (char === "'") at++;
      if (text === null) limitText += char;
      else text += char;
    }
  }
  return text === null ? choices : [...choices, { limit, text }];
}

function readLimit(text: string, exclusive: boolean, switches: Switches): number {
  if (text === '') {
    throw new IllegalArgumentException('Each interval must contain a number before a format');
  }
  const limit =
    text === '∞'
      ? Infinity
      : text === '-∞'
        ? -Infinity
        : parseDouble(text, switches.doubleErrorsShowSpaces);
  return exclusive && limit !== -Infinity ? nextUp(limit) : limit;
}

export function choicePattern(choices: readonly Choice[], shortestDoubles: boolean): string {
  const write = ({ limit, text }: Choice): string => {
    const doubled = present(text).replaceAll("'", "''");
    return (
      limitPattern(limit, shortestDoubles) + (/[#<≤|]/.test(doubled) ? `'${doubled}'` : doubled)
    );
  };
  return choices.map(write).join('|');
}

/** The JVM picks whichever of `limit#` and `previous<` is nearer a whole number: 1.5 is 1.49…98<. */
function limitPattern(limit: number, shortest: boolean): string {
  if (Math.abs(limit) === Infinity) return limit > 0 ? '∞<' : '-∞<';
  const below = nextDown(limit);
  const offWhole = (value: number): number => Math.abs(value - Math.round(value));
  return offWhole(limit) < offWhole(below)
    ? `${doubleText(limit, shortest)}#`
    : `${doubleText(below, shortest)}<`;
}
