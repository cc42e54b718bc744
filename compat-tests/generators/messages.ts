/** Patterns and arguments for messages and format strings. */
import { callStatic, construct, type Expression, long } from '../../src/core/call-script';
import type { Random } from '../harness/random';
import type { World } from '../harness/suite';
import { instant, ordinaryInstant } from './instants';
import { jumble, mutated, numberArgument, numberPattern, word } from './numbers';

const LITERAL_PIECES = [...'ab ,.}#', "''", "'{'", "'{0}'", ' and ', "'a''}'"];
const SYNTAX_PIECES = [..."{{}}'',|#< 01", "''"];

export function choicePattern(random: Random, depth: number = 0): string {
  let limit = random.int(-2, 1);
  const choice = (): string => {
    limit += random.pick([1, 1, 1, 1, 1, 2, 0.5, 0, 1000]);
    const bound = random.chance(0.95) ? limit : word(random, '∞ -∞ NaN 1e3 2d x 0x1p1 1..2 ');
    const text =
      random.chance(0.3) && depth < 2
        ? messagePattern(random, depth + 1)
        : jumble(random, [...'abc ', "''", "'|'", "'#'"], 3);
    return `${bound}${random.pick([...'###<≤'])}${text}`;
  };
  const pattern = random.repeat(random.chance(0.05) ? 0 : 1, 4, choice).join('|');
  return random.chance(0.15) ? mutated(random, pattern, SYNTAX_PIECES) : pattern;
}

function placeholder(random: Random, depth: number): string {
  const argument = random.chance(0.97)
    ? random.int(0, 3)
    : word(random, '-1 +1 01 x ٢ 12 10000 2147483648 ');
  const keyword = (words: string): string => {
    const chosen = word(random, words);
    return random.chance(0.9) ? chosen : ` ${chosen.toUpperCase()} `;
  };
  const datePattern = (): string =>
    word(random, "yyyy-MM-dd HH:mm M/d/yy EEE,MMM h'{'a {y} z ''yy q");
  const details = random.weighted([
    [8, () => ''],
    [2, () => `,${keyword('number date time')}`],
    [2, () => `,${keyword('number')},${keyword('integer currency percent ')}`],
    [2, () => `,number,${numberPattern(random)}`],
    [2, () => `,${keyword('date time')},${keyword('short medium long full ')}`],
    [1.5, () => `,${keyword('date time')},${datePattern()}`],
    [3, () => `,${keyword('choice')},${choicePattern(random, depth)}`],
    [0.3, () => word(random, ', ,, ,,x ,foo ,choice ,plural,x')],
  ]);
  return `{${argument}${details}}`;
}

export function messagePattern(random: Random, depth: number = 0): string {
  const literal = (): string => jumble(random, LITERAL_PIECES, 2);
  const most = depth > 0 ? 1 : random.chance(0.03) ? 14 : 3;
  const pattern =
    random.repeat(0, most, () => literal() + placeholder(random, depth)).join('') + literal();
  return random.chance(0.1) ? mutated(random, pattern, SYNTAX_PIECES) : pattern;
}

export function dateArgument(random: Random, world: World): Expression {
  return construct(
    'Date',
    long(random.chance(0.7) ? ordinaryInstant(random) : instant(random, world)),
  );
}

export function anyArgument(random: Random, world: World): Expression {
  return random.weighted<Expression>([
    [5, () => numberArgument(random)],
    [4, () => random.int(0, 3)],
    [2, () => dateArgument(random, world)],
    [2, () => word(random, "a {0} it's straße iı İ 😀x ")],
    [1, () => random.pick([null, true, false])],
    [0.3, () => callStatic('Locale', 'forLanguageTag', 'de-CH')],
  ]);
}
