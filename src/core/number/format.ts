/** Prints numbers as `DecimalFormat` does. */
import { type Int64, LONG_MAX, LONG_MIN } from '../integers';
import { checkLimit } from '../limits';
import { affixParts, present } from './affix';
import { digitRun, type Digits, integerDigits, localizeDigits, roundDigits, ZERO } from './digits';
import { classicDigits, excessOver } from './double-digits';
import { DOUBLE_FRACTION_DIGITS, DOUBLE_INTEGER_DIGITS, separators } from './style';
import type { Affix, NumberSpan, NumberStyle } from './style';

/** Text in the making, and where its parts are. */
class Output {
  text: string = '';

  constructor(
    readonly style: NumberStyle,
    readonly spans: NumberSpan[] | undefined,
  ) {}

  add(text: string, name?: NumberSpan['name'], start: number = this.text.length): void {
    this.text += text;
    if (name !== undefined) this.spans?.push({ name, start, end: this.text.length });
  }

  addDigits(digits: string, name?: NumberSpan['name'], start?: number): void {
    this.add(localizeDigits(digits, this.style.symbols.zeroDigit), name, start);
  }

  addAffix({ template, text, staleParts }: Affix): void {
    const { symbols } = this.style;
    let start = this.text.length;
    this.text += present(text);
    if (this.spans === undefined && symbols.currency === undefined) return;
    const written = this.text.length;
    const parts =
      staleParts ??
      (template === null ? [] : affixParts(template, symbols, symbols.currency && present));
    for (const [{ length }, name] of text === '' ? [] : parts) {
      if (name !== undefined && length > 0)
        this.spans?.push({ name, start, end: start + length, written });
      // The JVM counts an empty currency symbol as one character.
      start += name === 'CURRENCY' ? length || 1 : length;
    }
  }
}

/** Prints a long, or as a `BigInteger` an integer beyond that range. */
export function formatLong(style: NumberStyle, value: Int64, spans?: NumberSpan[]): string {
  const product = style.multiplier === 1 ? value : BigInt(value) * BigInt(style.multiplier);
  const bounded = value > LONG_MAX || value < LONG_MIN ? style : withinDoubleDigits(style);
  let digits = integerDigits(product);
  const significant = bounded.maxInteger + bounded.maxFraction;
  if (style.exponentDigits !== null && significant > 0) {
    digits = roundDigits(digits, significant, style.rounding, product < 0);
  }
  return layOut(bounded, digits, product < 0, spans);
}

export function formatDouble(
  style: NumberStyle,
  value: number,
  spans?: NumberSpan[],
  shortcut: boolean = false,
): string {
  const magnitude = Math.abs(value * style.multiplier);
  if (Number.isNaN(magnitude)) {
    const output = new Output(style, spans);
    output.add(`${style.symbols.nan}`, 'INTEGER');
    return output.text;
  }
  const negative = (value < 0 || Object.is(value, -0)) !== style.multiplier < 0;
  const bounded = withinDoubleDigits(style);
  const digits =
    magnitude === Infinity ? null : roundDouble(bounded, magnitude, negative, shortcut);
  return layOut(bounded, digits, negative, spans);
}

function withinDoubleDigits(style: NumberStyle): NumberStyle {
  return {
    ...style,
    minInteger: Math.min(style.minInteger, DOUBLE_INTEGER_DIGITS),
    maxInteger: Math.min(style.maxInteger, DOUBLE_INTEGER_DIGITS),
    minFraction: Math.min(style.minFraction, DOUBLE_FRACTION_DIGITS),
    maxFraction: Math.min(style.maxFraction, DOUBLE_FRACTION_DIGITS),
  };
}

function roundDouble(
  style: NumberStyle,
  magnitude: number,
  negative: boolean,
  shortcut: boolean,
): Digits {
  const digits = classicDigits(magnitude);
  const keep =
    style.maxFraction + (style.exponentDigits === null ? digits.point : style.maxInteger);
  // What is a whole place below the last one shown is zero in every mode, even UP.
  if (keep < 0) return ZERO;
  return roundDigits(digits, keep, style.rounding, negative, () => {
    // The JVM takes a whole number's half to be a little more: 125.0 gives 1.3E2, 125L 1.2E2.
    if (Number.isInteger(magnitude) && magnitude < 2 ** 63) return 1;
    // Older JVMs do not weigh a leading 5 such as that of 5.0E-4, except in their shortcut.
    const isTiny = style.exponentDigits === null && keep === 0 && digits.point < -2;
    const isWeighed = shortcut || style.symbols.profile.switches.tinyHalvesAreWeighed;
    if (isTiny && !isWeighed) return style.rounding === 'HALF_EVEN' ? 0 : 1;
    return excessOver(magnitude, digits);
  });
}

/** Null digits are infinity. */
function layOut(
  style: NumberStyle,
  digits: Digits | null,
  negative: boolean,
  spans: NumberSpan[] | undefined,
): string {
  checkLimit('formatWidth', Math.max(style.minInteger, style.minFraction));
  const output = new Output(style, spans);
  output.addAffix(negative ? style.negativePrefix : style.positivePrefix);
  if (digits === null) output.add(`${style.symbols.infinity}`, 'INTEGER');
  else if (style.exponentDigits === null) addFixed(output, digits);
  else addScientific(output, digits, style.exponentDigits);
  output.addAffix(negative ? style.negativeSuffix : style.positiveSuffix);
  return output.text;
}

function addFixed(output: Output, value: Digits): void {
  const { style } = output;
  const { point } = value;
  const fractionDigits = Math.max(style.minFraction, value.digits.length - point);
  // Too many integer digits lose their high end: 2024 in two digits is 24.
  const width = Math.min(Math.max(style.minInteger, point), style.maxInteger);
  const integer = digitRun(value, point - width, width) || (fractionDigits > 0 ? '' : '0');
  const size = style.groupingUsed ? style.groupingSize : 0;
  const start = output.text.length;
  let at = 0;
  for (let end = width % size || size; size > 0 && end < width; at = end, end += size) {
    output.addDigits(integer.slice(at, end));
    output.add(separators(style)[0], 'GROUPING_SEPARATOR');
  }
  output.addDigits(integer.slice(at), 'INTEGER', start);
  addFraction(output, digitRun(value, point, fractionDigits));
}

function addFraction(output: Output, fraction: string): void {
  if (fraction !== '' || output.style.decimalAlwaysShown) {
    output.add(separators(output.style)[1], 'DECIMAL_SEPARATOR');
  }
  output.addDigits(fraction, 'FRACTION');
}

function addScientific(output: Output, value: Digits, exponentDigits: number): void {
  const { minInteger, maxInteger, minFraction, symbols } = output.style;
  const isZero = value.digits === '';
  let width = minInteger;
  // Engineering notation: the exponent is a multiple of the most integer digits.
  if (maxInteger > 1 && maxInteger > minInteger) {
    width = isZero ? 1 : value.point - Math.floor((value.point - 1) / maxInteger) * maxInteger;
  }
  checkLimit('formatWidth', width);
  const exponent = isZero ? 0 : value.point - width;
  const total = Math.max(value.digits.length, minInteger + minFraction);
  output.addDigits(digitRun(value, 0, width), 'INTEGER');
  addFraction(output, digitRun(value, width, total - width));
  output.add(symbols.exponent, 'EXPONENT_SYMBOL');
  if (exponent < 0) output.add(symbols.minusText, 'EXPONENT_SIGN');
  output.addDigits(String(Math.abs(exponent) || '').padStart(exponentDigits, '0'), 'EXPONENT');
}
