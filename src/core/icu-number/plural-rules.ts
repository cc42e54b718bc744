/** Evaluates CLDR's plural rules, such as `one: v = 0 and i % 10 = 1 and i % 100 != 11`. */
import type { ShownNumber } from './format';

type Operands = Readonly<Record<string, bigint | null>>;
type Condition = (operands: Operands) => boolean;

/** The keyword for a number as it is shown. */
export type PluralRules = (shown: ShownNumber) => string;

export function compilePluralRules(source: string): PluralRules {
  const rules = (source === '' ? [] : source.split(';')).map((rule) => {
    const [keyword, condition] = rule.split(': ');
    const alternatives = condition
      .split(' or ')
      .map((all) => all.split(' and ').map(compileRelation));
    return { keyword, alternatives };
  });
  return (shown) => {
    const operands = operandsOf(shown);
    const applies = (all: Condition[]): boolean => all.every((holds) => holds(operands));
    return rules.find(({ alternatives }) => alternatives.some(applies))?.keyword ?? 'other';
  };
}

function compileRelation(source: string): Condition {
  const [, operand, modulus, not, list] = /^(\w)(?: % (\d+))? (!?)= (.*)$/.exec(source) as string[];
  const ranges = list.split(',').map((range) => range.split('..').map(Number));
  return (operands) => {
    const whole = operands[operand];
    if (whole === null) return not !== '';
    const value = modulus === undefined ? whole : whole % BigInt(modulus);
    return ranges.some(([first, last = first]) => value >= first && value <= last) === (not === '');
  };
}

/** `n` is null if it has a fraction, as it then lies in no range of whole numbers. */
function operandsOf({ integer, fraction }: ShownNumber): Operands {
  const trimmed = fraction.replace(/0+$/, '');
  return {
    // ICU holds n as a double, and the others in at most 18 digits.
    n: trimmed === '' ? BigInt(Math.min(Number(integer), Number.MAX_VALUE)) : null,
    i: BigInt(integer.slice(-18)),
    v: BigInt(fraction.length),
    w: BigInt(trimmed.length),
    f: BigInt(fraction.slice(0, 18)),
    t: BigInt(trimmed.slice(0, 18)),
    e: 0n,
    c: 0n,
  };
}
