/** Prints numbers as ICU's `DecimalFormat` does. */
import { ArithmeticException, IllegalArgumentException } from '../exceptions';
import { inDigits } from '../icu-format/numerals';
import { digitRun, type Digits, integerDigits, roundDigits } from '../number/digits';
import { classicDigits } from '../number/double-digits';
import type { NumberSpan } from '../number/style';
import {
  affixTokens,
  effectiveCounts,
  type IcuStyle,
  type IcuSymbols,
  isMonetary,
  MOST_DIGITS,
} from './style';

/** A finite number as it will be shown, which is also what decides its plural form. */
export interface ShownNumber {
  readonly integer: string;
  readonly fraction: string;
  readonly exponent: number;
}

type Part = readonly [text: string, name?: NumberSpan['name']];

export function shownNumber(
  given: IcuStyle,
  symbols: IcuSymbols,
  value: number | bigint,
): ShownNumber {
  const style = effectiveCounts(given, symbols);
  const exact = typeof value === 'bigint' ? integerDigits(value) : classicDigits(value);
  const scaled = exact.digits === '' ? exact : { ...exact, point: exact.point + style.scale };
  const significant = significantDigits(given, style);
  const [fewest, most] = significant ?? [0, 0];
  const isUnset = given.minFraction < 0 && style.maxFraction < 0;
  const maxFraction = isUnset ? 6 : style.maxFraction;
  let exponent = 0;
  // Rounding up to the next power of ten moves the exponent, so it is found before and after.
  const normalized = (number: Digits): Digits => {
    if (style.exponentDigits === 0 || number.digits === '') return number;
    const point = integerWidth(style, number.point + exponent);
    exponent += number.point - point;
    return { ...number, point };
  };
  const rounded = (number: Digits): Digits => {
    const keep = significant ? most : maxFraction < 0 ? Infinity : number.point + maxFraction;
    // With no count of digits set, ICU ignores the rounding mode too.
    return round(
      number,
      keep,
      isUnset && !significant ? { ...style, rounding: 'HALF_EVEN' } : style,
      value < 0,
    );
  };
  const first = rounded(normalized(scaled));
  const moved = normalized(first);
  const digits = moved.point === first.point ? first : rounded(moved);
  const hasFixedWidth = style.exponentDigits > 0 && style.maxInteger === style.minInteger;
  const zeroWidth = hasFixedWidth && exact.digits === '' ? style.minInteger : 1;
  const before = digits.digits === '' ? zeroWidth : digits.point;
  const minFraction = significant ? fewest - before : isUnset ? 0 : style.minFraction;
  const width = Math.min(
    Math.max(digits.point, style.minInteger),
    style.maxInteger < 0 ? Infinity : style.maxInteger,
  );
  // Cutting off the high digits also uncovers zeros, which go too.
  const fewestWhole = Math.max(
    style.minInteger,
    digits.digits === '' && fewest > 0 && zeroWidth > 0 ? 1 : 0,
  );
  const integer = digitRun(digits, digits.point - width, width)
    .replace(/^0+/, '')
    .padStart(fewestWhole, '0');
  const fraction = digitRun(
    digits,
    digits.point,
    Math.max(minFraction, digits.digits.length - digits.point),
  );
  return { integer, fraction, exponent };
}

/** Null where the fraction digits decide instead. Scientific notation counts all digits. */
function significantDigits(
  given: IcuStyle,
  style: IcuStyle,
): [fewest: number, most: number] | null {
  if (style.minSignificant > 0) return [style.minSignificant, style.maxSignificant];
  if (style.exponentDigits === 0 || (given.minFraction < 0 && given.maxFraction < 0)) return null;
  const { minInteger, maxInteger, minFraction, maxFraction } = given;
  if (minInteger === 0 && maxFraction === 0) return [1, Infinity];
  if (minInteger === 0 && minFraction === 0) return [1, maxFraction + 1];
  const shown = maxInteger > minInteger && minInteger > 1 ? 1 : minInteger;
  return [
    Math.max(shown + minFraction, 0),
    minInteger + maxFraction < 0 ? Infinity : minInteger + maxFraction,
  ];
}

/** The digits before the point in scientific notation. */
function integerWidth({ minInteger, maxInteger }: IcuStyle, point: number): number {
  if (maxInteger === minInteger) return minInteger;
  return maxInteger <= 1 ? 1 : point - Math.floor((point - 1) / maxInteger) * maxInteger;
}

function round(digits: Digits, keep: number, style: IcuStyle, negative: boolean): Digits {
  if (style.rounding === 'UNNECESSARY' && keep < digits.digits.length && digits.digits !== '') {
    const { length } = digits.digits;
    const quantity = `${length > 16 ? 'bytes' : 'long'} ${negative ? '-' : ''}${digits.digits}E${digits.point - length}`;
    throw new ArithmeticException(`Rounding is required on <DecimalQuantity 0:0 ${quantity}>`);
  }
  return roundDigits(digits, keep, style.rounding, negative);
}

export function checkFractionDigits({ minFraction, maxFraction }: IcuStyle): void {
  if (Math.max(minFraction, maxFraction) <= MOST_DIGITS) return;
  throw new IllegalArgumentException('Fraction length must be between 0 and 999 (inclusive)');
}

export function formatIcuNumber(
  style: IcuStyle,
  symbols: IcuSymbols,
  value: number | bigint,
  spans: NumberSpan[] = [],
): string {
  const isFinite = typeof value === 'bigint' || Number.isFinite(value);
  const negative = value < 0 || Object.is(value, -0);
  const [prefix, suffix] = !negative
    ? style.positive
    : (style.negative ?? [`-${style.positive[0]}`, style.positive[1]]);
  const [before, after] = [prefix, suffix].map((affix) => affixParts(affix, symbols));
  let text = '';
  let lastName: Part[1];
  const add = ([part, name]: Part): void => {
    // A field leaves out the spaces and direction marks around its symbol.
    const core = name === 'GROUPING_SEPARATOR' ? part : withoutIgnorableEnds(part);
    const start = text.length + part.indexOf(core);
    // Signs that touch are one field.
    const joins = name !== undefined && spans.at(-1)?.name === name && lastName === name;
    if (part !== '') lastName = name;
    const from = joins ? (spans.pop() as NumberSpan).start : start;
    if (name !== undefined && core !== '')
      spans.push({ name, start: from, end: start + core.length });
    text += part;
  };
  const body = isFinite
    ? bodyParts(style, symbols, shownNumber(style, symbols, value))
    : [[Number.isNaN(value) ? symbols.nan : symbols.infinity, 'INTEGER'] as const];
  const shown = body.map(([part]) => part).join('');
  before.forEach(add);
  if (needsSpace(before.at(-1), /[^\p{S}\p{Z}]$/u) && /^\p{Nd}/u.test(shown)) text += '\u00a0';
  body.forEach(add);
  if (needsSpace(after[0], /^[^\p{S}\p{Z}]/u) && /\p{Nd}$/u.test(shown)) text += '\u00a0';
  after.forEach(add);
  return text;
}

/** An expression that ends in `+$` would be quadratic in a run that is not at the end. */
function withoutIgnorableEnds(text: string): string {
  return text.replace(/[\p{Zs}\t\p{Bidi_Control}]+/gu, (run, at: number) =>
    at === 0 || at + run.length === text.length ? '' : run,
  );
}

/** A currency's letters are kept apart from the digits, where its sign would touch them. */
function needsSpace(part: Part | undefined, edge: RegExp): boolean {
  return part?.[1] === 'CURRENCY' && edge.test(part[0]);
}

export function affixParts(affix: string, symbols: IcuSymbols): Part[] {
  return affixTokens(affix).map(({ text, isSymbol }): Part => {
    if (!isSymbol) return [text];
    if (text === '-' || text === '+') return [text === '-' ? symbols.minus : symbols.plus, 'SIGN'];
    if (text === '%') return [symbols.percent, 'PERCENT'];
    if (text === '‰') return [symbols.perMill, 'PERMILLE'];
    return [text === '¤' ? symbols.currencySymbol : symbols.currencyCode, 'CURRENCY'];
  });
}

function bodyParts(style: IcuStyle, symbols: IcuSymbols, shown: ShownNumber): Part[] {
  const monetary = isMonetary(style);
  const local = (digits: string): string => inDigits(digits, symbols.digits);
  const parts: Part[] = [];
  for (const group of groupsOf(
    shown.integer || (shown.fraction === '' && !style.decimalAlwaysShown ? '0' : ''),
    style,
  )) {
    if (parts.length > 0)
      parts.push([monetary ? symbols.monetaryGroup : symbols.group, 'GROUPING_SEPARATOR']);
    parts.push([local(group), 'INTEGER']);
  }
  if (shown.fraction !== '' || style.decimalAlwaysShown) {
    const point = monetary ? symbols.monetaryDecimal : symbols.decimal;
    parts.push(
      style.currencyAsPoint ? [symbols.currencySymbol, 'CURRENCY'] : [point, 'DECIMAL_SEPARATOR'],
    );
  }
  parts.push([local(shown.fraction), 'FRACTION']);
  if (style.exponentDigits === 0) return parts;
  const sign = shown.exponent < 0 ? symbols.minus : style.exponentSignShown ? symbols.plus : '';
  const power = String(Math.abs(shown.exponent)).padStart(style.exponentDigits, '0');
  return [
    ...parts,
    [symbols.exponent, 'EXPONENT_SYMBOL'],
    [sign, 'EXPONENT_SIGN'],
    [exponentText(power, symbols), 'EXPONENT'],
  ];
}

/** ICU counts each digit as one char as it inserts them, and so splits those beyond the BMP. */
function exponentText(power: string, { digits }: IcuSymbols): string {
  return [...power].reverse().reduce((text, digit, written) => {
    const at = text.length - written;
    return text.slice(0, at) + digits[Number(digit)] + text.slice(at);
  }, '');
}

export function groupSizes({
  groupingUsed,
  groupingSize,
  secondaryGroupingSize,
}: IcuStyle): [number, number] {
  const primary = groupingSize > 0 ? groupingSize : secondaryGroupingSize;
  return groupingUsed
    ? [primary, secondaryGroupingSize > 0 ? secondaryGroupingSize : primary]
    : [-1, -1];
}

function groupsOf(integer: string, style: IcuStyle): string[] {
  const [primary, secondary] = groupSizes(style);
  const groups: string[] = [];
  let end = integer.length;
  for (let size = primary; size > 0 && end > size; end -= size, size = secondary) {
    groups.push(integer.slice(end - size, end));
  }
  return [integer.slice(0, end), ...groups.reverse()];
}
