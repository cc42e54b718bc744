/** Evaluates CLDR's plural rules, such as `one: v = 0 and i % 10 = 1 and i % 100 != 11`. */
import { digitRun } from '../number/digits';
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

/** `n` is null if it has a fraction or is beyond a long, as it then lies in no range of whole numbers. */
function operandsOf(shown: ShownNumber): Operands {
  const digits = {
    digits: shown.integer + shown.fraction,
    point: shown.integer.length + shown.exponent,
  };
  const integer = digitRun(digits, 0, digits.point);
  const fraction = digitRun(digits, digits.point, shown.fraction.length - shown.exponent);
  const trimmed = fraction.replace(/0+$/, '');
  return {
    // ICU cuts all but n to 18 digits, and hands each over as a double.
    n: trimmed === '' && Number(integer) <= 2 ** 63 ? BigInt(Number(integer)) : null,
    i: BigInt(Number(integer.slice(-18))),
    v: BigInt(fraction.length),
    w: BigInt(trimmed.length),
    f: BigInt(Number(fraction.slice(0, 18))),
    t: BigInt(Number(trimmed.slice(0, 18))),
    e: BigInt(shown.exponent),
  };
}
