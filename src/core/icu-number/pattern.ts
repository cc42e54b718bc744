/** Reads and writes the patterns of ICU's `DecimalFormat`. */
import { IllegalArgumentException, UnsupportedOperationException } from '../exceptions';
import { checkLimit } from '../limits';
import { type AffixPair, affixTokens, hasSymbol, type IcuStyle } from './style';

export const BLANK_STYLE: IcuStyle = {
  minInteger: -1,
  maxInteger: -1,
  minFraction: -1,
  maxFraction: -1,
  groupingUsed: true,
  parseIntegerOnly: false,
  strict: false,
  positive: ['', ''],
  negative: null,
  groupingSize: -1,
  secondaryGroupingSize: -1,
  minSignificant: -1,
  maxSignificant: -1,
  decimalAlwaysShown: false,
  exponentDigits: 0,
  exponentSignShown: false,
  scale: 0,
  forMoney: false,
  currencyAsPoint: false,
  rounding: 'HALF_EVEN',
};

interface Subpattern {
  readonly affixes: AffixPair;
  /** With its commas. */
  readonly integer: string;
  /** With its point. */
  readonly fraction: string;
  /** With its `E`. */
  readonly exponent: string;
}

const INTEGER_FAULTS: readonly (readonly [RegExp, string])[] = [
  [/\d,*#/, '# cannot follow 0 before decimal point'],
  [/\d,*@/, 'Cannot mix 0 and @'],
  [/@,*#[#,]*@/, 'Cannot nest # inside of a run of @'],
  [/@[#,]*\d/, 'Cannot mix @ and 0'],
];

class PatternReader {
  at: number = 0;

  constructor(private readonly pattern: string) {}

  take(syntax: RegExp): string {
    syntax.lastIndex = this.at;
    const text = syntax.exec(this.pattern)?.[0] ?? '';
    this.at += text.length;
    return text;
  }

  fail(problem: string, at: number = this.at): never {
    throw new IllegalArgumentException(
      `Malformed pattern for ICU DecimalFormat: "${this.pattern}": ${problem} at position ${at}`,
    );
  }

  subpattern(): Subpattern {
    const prefix = this.#affix();
    const integer = this.#integer();
    const fraction = this.take(/(\.|¤(?=[\d#]))\d*#*/y);
    if (/\d/.test(this.pattern[this.at] ?? '')) this.fail('0 cannot follow # after decimal point');
    if (this.pattern[this.at] === 'E' && integer.includes(',')) {
      this.fail('Cannot have grouping separator in scientific notation');
    }
    const exponent = this.take(/E\+?0*/y);
    return { integer, fraction, exponent, affixes: [prefix, this.#affix()] };
  }

  #affix(): string {
    const start = this.at;
    while (this.take(/[^#@;*.,\d']+|'[^']*'/y) !== '');
    if (this.pattern[this.at] === "'")
      this.fail('Expected quoted literal but found EOL', this.pattern.length);
    if (this.pattern[this.at] === '*') throw unsupported('padding');
    return this.pattern.slice(start, this.at);
  }

  #integer(): string {
    const start = this.at;
    const integer = this.take(/[#@,\d]*/y);
    const faults = INTEGER_FAULTS.flatMap(([syntax, problem]) => {
      const match = syntax.exec(integer);
      return match === null ? [] : { problem, at: start + match.index + match[0].length - 1 };
    });
    const [first] = faults.sort((a, b) => a.at - b.at);
    if (first !== undefined) this.fail(first.problem, first.at);
    if (integer.endsWith(',')) this.fail('Trailing grouping separator is invalid');
    if (/,,[^,]*$/.test(integer)) this.fail('Grouping width of zero is invalid');
    return integer;
  }
}

function unsupported(feature: string): Error {
  return new UnsupportedOperationException(
    `jvm-dates' ICU DecimalFormat does not support ${feature}`,
  );
}

/** A new format leaves a currency pattern's fraction digits to the currency; `applyPattern` does not. */
export function applyIcuPattern(base: IcuStyle, pattern: string, isNew: boolean): IcuStyle {
  checkLimit('patternLength', pattern.length);
  if (pattern === '') return BLANK_STYLE;
  const reader = new PatternReader(pattern);
  const { affixes, integer, fraction, exponent } = reader.subpattern();
  const hasNegative = reader.take(/;/y) !== '' && reader.at < pattern.length;
  const negative = hasNegative ? reader.subpattern().affixes : null;
  if (reader.at < pattern.length) reader.fail('Found unquoted special character');
  if (/[1-9]/.test(integer + fraction)) throw unsupported('rounding increments');
  const tokens = [...affixes, ...(negative ?? [])].flatMap(affixTokens);
  if (tokens.some(({ text, isSymbol }) => isSymbol && text.length > 2))
    throw unsupported('currency names (¤¤¤)');

  const count = (text: string, letter: string): number => text.split(letter).length - 1;
  const groups = integer.split(',').map(({ length }) => length);
  const width = integer.length - count(integer, ',');
  const places = Math.max(fraction.length - 1, 0);
  const [zeros, fractionZeros, significant] = [
    count(integer, '0'),
    count(fraction, '0'),
    count(integer, '@'),
  ];
  const exponentDigits = count(exponent, '0');
  const startsWithPoint = width === 0 && places > 0;
  const leavesFraction = significant > 0 || (isNew && hasSymbol([...affixes, fraction], '¤'));
  const fixedInteger = startsWithPoint || fractionZeros > 0 ? zeros : zeros || 1;
  return {
    ...base,
    positive: affixes,
    negative,
    minInteger: exponentDigits === 0 ? fixedInteger : significant > 0 ? 1 : zeros,
    maxInteger: exponentDigits === 0 || significant > 0 ? -1 : width,
    minFraction: leavesFraction ? -1 : Math.max(fractionZeros, startsWithPoint ? 1 : 0),
    maxFraction: leavesFraction ? -1 : places,
    minSignificant: significant || -1,
    maxSignificant: significant > 0 ? integer.replace(/^[#,]*|,/g, '').length : -1,
    groupingUsed: groups.length > 1,
    groupingSize: groups.length > 1 ? groups[groups.length - 1] : -1,
    secondaryGroupingSize: groups.length > 2 ? groups[groups.length - 2] : -1,
    decimalAlwaysShown: fraction === '.',
    currencyAsPoint: fraction.startsWith('¤'),
    exponentDigits,
    exponentSignShown: exponentDigits > 0 && exponent.includes('+'),
    scale: hasSymbol(affixes, '%') ? 2 : hasSymbol(affixes, '‰') ? 3 : 0,
  };
}

/** ICU writes no more than 100 of anything. */
export function icuPatternOf(style: IcuStyle): string {
  const capped = (count: number): number => Math.min(Math.max(count, 0), 100);
  const primary = style.groupingUsed ? capped(style.groupingSize) : 0;
  const secondary = style.groupingUsed ? capped(style.secondaryGroupingSize) : 0;
  const significant = '@'
    .repeat(capped(style.minSignificant))
    .padEnd(capped(style.maxSignificant), '#');
  const required = significant.padStart(capped(style.minInteger), '0');
  const widest = style.maxInteger >= 100 ? 0 : style.maxInteger;
  const width = Math.max(primary + (secondary === primary ? 0 : secondary) + 1, widest);
  const digits = required.padStart(width, '#');
  let number = '';
  for (let place = digits.length - 1; place >= 0; place--) {
    number += digits[digits.length - 1 - place];
    const beyond = place > primary && secondary > 0 && (place - primary) % secondary === 0;
    if (place > 0 && (place === primary || beyond)) number += ',';
  }
  const most = style.maxFraction >= 100 ? 0 : style.maxFraction;
  const fraction = '0'.repeat(capped(style.minFraction)).padEnd(most, '#');
  if (fraction !== '' || style.decimalAlwaysShown)
    number += (style.currencyAsPoint ? '¤' : '.') + fraction;
  if (style.exponentDigits > 0) {
    number += `E${style.exponentSignShown ? '+' : ''}${'0'.repeat(style.exponentDigits)}`;
  }
  const { positive, negative } = style;
  const isPlainMinus =
    negative === null || (negative[0] === `-${positive[0]}` && negative[1] === positive[1]);
  return positive.join(number) + (isPlainMinus ? '' : `;${negative.join(number)}`);
}
