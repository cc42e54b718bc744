/** Evaluates CLDR's plural rules, such as `one: v = 0 and i % 10 = 1 and i % 100 != 11`. */
import { digitRun, roundDigits } from '../number/digits';
import { classicDigits } from '../number/double-digits';
import type { ShownNumber } from './format';

export type Operands = Readonly<Record<string, bigint | null>>;
type Condition = (operands: Operands) => boolean;

/** The keyword for a number. */
export type PluralRules = (operands: Operands) => string;

export function compilePluralRules(source: string): PluralRules {
  const rules = (source === '' ? [] : source.split(';')).map((rule) => {
    const [keyword, condition] = rule.split(': ');
    const alternatives = condition
      .split(' or ')
      .map((all) => all.split(' and ').map(compileRelation));
    return { keyword, alternatives };
  });
  return (operands) => {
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
export function operandsOf(shown: ShownNumber): Operands {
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

/** Of a number that no decimal format shows. ICU guesses its places, and cuts `i` to an `int`. */
export function operandsOfDouble(value: number): Operands {
  const size = Math.abs(value);
  const places = guessPlaces(size);
  const fraction = String(Math.round(size * 10 ** places) % 10 ** places).padStart(places, '0');
  const trimmed = places === 0 ? '' : fraction.replace(/0+$/, '');
  const whole = value > 1e18 ? 1e18 : Math.trunc(size);
  return {
    n: Number.isInteger(size) && size <= 2 ** 63 ? BigInt(size) : null,
    i: whole >= 2 ** 63 ? -1n : BigInt.asIntN(32, BigInt(whole)),
    v: BigInt(places),
    w: BigInt(trimmed.length),
    f: BigInt(fraction),
    t: BigInt(trimmed),
    e: 0n,
  };
}

/** Six places, cut and not rounded, so that 4.1 has all six. From 10^9 on, sixteen digits in all. */
function guessPlaces(size: number): number {
  if (Number.isInteger(size)) return 0;
  if (size >= 1e9) {
    const { digits, point } = roundDigits(classicDigits(size), 16, 'HALF_UP', false);
    return Math.max(digits.length - point, 0);
  }
  const millionths = String(Math.trunc(size * 1e6) % 1e6).padStart(6, '0');
  return millionths.replace(/0+$/, '').length;
}
