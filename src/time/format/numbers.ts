/** Elements made of digits. */
import { ChronoField, SignStyle, type TemporalField } from '@js-joda/core';
import { IllegalArgumentException, arrayIndexError } from '../../core/exceptions';
import { type Int64, LONG_MAX, LONG_MIN, addLong, toInt64 } from '../../core/integers';
import { localizeDigits } from '../../core/number/digits';
import type { Chronology } from '../chrono/chronology';
import { chronologyOrIso, widened } from '../chrono/registry';
import { DateTimeException } from '../exceptions';
import { checkValue, outerRange } from '../temporal/fields';
import type { Element, Reader, Settings, Source } from './element';

export const MAX_WIDTH: number = 19;

/** How a number sits among others with nothing between them, as in `yyyyMMdd`. */
export interface Neighbours {
  /** Digits to leave for the fixed-width numbers that follow. */
  readonly reserved: number;
  /** Its width holds even when parsing is lenient. */
  readonly fixed: boolean;
}

export const ALONE: Neighbours = { reserved: 0, fixed: false };

/** An element whose parsing depends on the numbers next to it. */
export interface Digits {
  /** Its width if it has only one and no sign, and otherwise `null`. */
  readonly fixedWidth: number | null;
  among(neighbours: Neighbours): Element;
}

export interface NumberSpec {
  readonly field: (settings: Settings) => TemporalField;
  readonly minWidth: number;
  readonly maxWidth: number;
  readonly signStyle: SignStyle;
  /** For a value of which only the last digits are written: the lowest one that those can mean. */
  readonly base?: (chronology: Chronology, field: TemporalField) => number;
  readonly label: string;
}

/** Up to `limit` digits, as ASCII. */
function digitsAt(reader: Reader, start: number, limit: number): string {
  const { text, settings } = reader;
  if (start < 0) throw reader.indexError(start);
  const zero = settings.decimalStyle.getZeroDigit().charCodeAt(0);
  let digits = '';
  for (let i = start; i < text.length && digits.length < limit; i++) {
    const digit = text.charCodeAt(i) - zero;
    if (digit < 0 || digit > 9) break;
    digits += digit;
  }
  return digits;
}

export function plainNumber(
  field: TemporalField,
  minWidth = 1,
  maxWidth = MAX_WIDTH,
  signStyle: SignStyle = SignStyle.NORMAL,
): Digits {
  const isDefault = minWidth === 1 && maxWidth === MAX_WIDTH && signStyle === SignStyle.NORMAL;
  const isFixed = minWidth === maxWidth && signStyle === SignStyle.NOT_NEGATIVE;
  const details = isDefault
    ? ''
    : isFixed
      ? `,${minWidth}`
      : `,${minWidth},${maxWidth},${signStyle}`;
  return number({
    field: () => field,
    minWidth,
    maxWidth,
    signStyle,
    label: `Value(${field}${details})`,
  });
}

export function number(spec: NumberSpec): Digits {
  const isFixed = spec.minWidth === spec.maxWidth && spec.signStyle === SignStyle.NOT_NEGATIVE;
  return {
    fixedWidth: isFixed ? spec.maxWidth : null,
    among: ({ reserved, fixed }) => ({
      print: (source) => printNumber(spec, source),
      parse(reader, position) {
        const keepsWidth =
          reader.strict || (spec.base === undefined && (fixed || (reserved > 0 && isFixed)));
        return parseNumber(spec, reader, position, keepsWidth, fixed ? 0 : reserved);
      },
      toString: () => spec.label,
    }),
  };
}

function printNumber(
  { field: fieldFor, minWidth, maxWidth, signStyle, base }: NumberSpec,
  source: Source,
): string | null {
  const field = fieldFor(source.settings);
  let value = source.field(field);
  if (value === null) return null;
  if (base !== undefined) {
    const lowest = base(widened(chronologyOrIso(source.temporal)), field);
    const width = value >= lowest && value < lowest + 10 ** minWidth ? minWidth : maxWidth;
    value = Math.abs(Number(BigInt(value) % BigInt(10 ** width)));
  }
  const digits = String(value).replace('-', '');
  const refuse = (reason: string): DateTimeException =>
    new DateTimeException(`Field ${field} cannot be printed as the value ${value} ${reason}`);
  if (digits.length > maxWidth) throw refuse(`exceeds the maximum print width of ${maxWidth}`);

  const style = source.settings.decimalStyle;
  const isTooWide =
    minWidth > 10 && minWidth < 19 && source.settings.profile.switches.widePaddingFails;
  if (isTooWide && value >= 0 && signStyle === SignStyle.EXCEEDS_PAD)
    throw arrayIndexError(minWidth, 11);
  let sign = '';
  if (value < 0) {
    if (signStyle === SignStyle.NOT_NEGATIVE)
      throw refuse('cannot be negative according to the SignStyle');
    if (signStyle !== SignStyle.NEVER) sign = style.getNegativeSign();
  } else if (
    signStyle === SignStyle.ALWAYS ||
    (signStyle === SignStyle.EXCEEDS_PAD && digits.length > minWidth)
  ) {
    sign = style.getPositiveSign();
  }
  return sign + localizeDigits(digits.padStart(minWidth, '0'), style.getZeroDigit());
}

function allowsSign(
  { signStyle, minWidth, maxWidth }: NumberSpec,
  negative: boolean,
  strict: boolean,
): boolean {
  if (signStyle === SignStyle.ALWAYS || signStyle === SignStyle.EXCEEDS_PAD) return true;
  return signStyle === SignStyle.NORMAL ? negative || !strict : !strict && minWidth !== maxWidth;
}

function parseNumber(
  spec: NumberSpec,
  reader: Reader,
  position: number,
  keepsWidth: boolean,
  reserved: number,
): number {
  const { text, strict, settings } = reader;
  const positive = reader.charAt(position) === settings.decimalStyle.getPositiveSign();
  const negative = !positive && text[position] === settings.decimalStyle.getNegativeSign();
  const signed = positive || negative;
  if (signed ? !allowsSign(spec, negative, strict) : strict && spec.signStyle === SignStyle.ALWAYS)
    return ~position;

  const start = signed ? position + 1 : position;
  const least = keepsWidth ? spec.minWidth : 1;
  const most = (keepsWidth ? spec.maxWidth : 9) + reserved;
  const run = digitsAt(reader, start, most);
  if (start + least > text.length || run.length < Math.min(least, most)) return ~start;
  let digits = run.slice(0, Math.max(least, run.length - reserved));
  if (strict && negative && Number(digits) === 0) return ~position;
  if (
    strict &&
    !negative &&
    spec.signStyle === SignStyle.EXCEEDS_PAD &&
    positive !== digits.length > spec.minWidth
  ) {
    return ~position;
  }

  const read = (): bigint => BigInt(negative ? `-${digits}` : digits);
  if (digits.length >= MAX_WIDTH && (read() > LONG_MAX || read() < LONG_MIN))
    digits = digits.slice(0, -1);
  return storeNumber(spec, reader, toInt64(read()), start, start + digits.length);
}

function storeNumber(
  spec: NumberSpec,
  reader: Reader,
  value: Int64,
  start: number,
  end: number,
): number {
  const field = spec.field(reader.settings);
  const { base } = spec;
  if (base === undefined) return reader.store(field, value, start, end);
  const expand = (): number => {
    const lowest = base(widened(reader.chronology()), field);
    if (end - start !== spec.minWidth || value < 0) return reader.store(field, value, start, end);
    const span = 10 ** spec.minWidth;
    const candidate = lowest - (lowest % span) + (lowest > 0 ? Number(value) : -Number(value));
    return reader.store(field, addLong(candidate + 0, candidate < lowest ? span : 0), start, end);
  };
  reader.onChronology.push(expand);
  return expand();
}

/** A field as a fraction of its range. */
export function fraction(
  field: TemporalField,
  minWidth: number,
  maxWidth: number,
  point: boolean,
): Element {
  const lowest = BigInt(outerRange(field).minimum());
  const span = BigInt(outerRange(field).maximum()) - lowest + 1n;
  return {
    print(source) {
      const value = source.field(field);
      if (value === null) return null;
      checkValue(field, value);
      const billionths = String(((BigInt(value) - lowest) * 10n ** 9n) / span).padStart(9, '0');
      const cutFirst =
        field === ChronoField.NANO_OF_SECOND &&
        source.settings.profile.switches.nanosAreCutBeforeTrimming;
      const kept = billionths.slice(0, cutFirst ? maxWidth : 9);
      // Nanoseconds that are cut down to nothing keep their zeros.
      const isLost = cutFirst && value !== 0 && Number(kept) === 0;
      const digits = (isLost ? kept : kept.replace(/0+$/, ''))
        .padEnd(minWidth, '0')
        .slice(0, maxWidth);
      const style = source.settings.decimalStyle;
      return (
        (point && digits !== '' ? style.getDecimalSeparator() : '') +
        localizeDigits(digits, style.getZeroDigit())
      );
    },
    parse(reader, position) {
      const least = reader.strict ? minWidth : 0;
      const lacksPoint =
        point && reader.charAt(position) !== reader.settings.decimalStyle.getDecimalSeparator();
      if (position === reader.text.length || lacksPoint) return least > 0 ? ~position : position;
      const start = point ? position + 1 : position;
      const digits = digitsAt(reader, start, reader.strict ? maxWidth : 9);
      if (digits.length < least || start > reader.text.length) return ~start;
      const value = (BigInt(digits) * span) / 10n ** BigInt(digits.length) + lowest;
      return reader.store(field, toInt64(value), start, start + digits.length);
    },
    toString: () => `Fraction(${field},${minWidth},${maxWidth}${point ? ',DecimalPoint' : ''})`,
  };
}

export function checkWidth(name: string, width: number, least: number, most: number): void {
  if (width < least || width > most) {
    throw new IllegalArgumentException(
      `${name} must be from ${least} to ${most} inclusive but was ${width}`,
    );
  }
}

export function checkWidthOrder(maxName: string, minWidth: number, maxWidth: number): void {
  if (maxWidth < minWidth) {
    throw new IllegalArgumentException(
      `${maxName} must exceed or equal the minimum width but ${maxWidth} < ${minWidth}`,
    );
  }
}

export function checkedNumber(
  field: TemporalField,
  minWidth: number,
  maxWidth: number,
  signStyle: SignStyle,
): Digits {
  const isFixed = minWidth === maxWidth && signStyle === SignStyle.NOT_NEGATIVE;
  checkWidth(isFixed ? 'The width' : 'The minimum width', minWidth, 1, MAX_WIDTH);
  checkWidth('The maximum width', maxWidth, 1, MAX_WIDTH);
  checkWidthOrder('The maximum width', minWidth, maxWidth);
  return plainNumber(field, minWidth, maxWidth, signStyle);
}

/** Only a fraction of one width and with no point joins a run of numbers. */
export function checkedFraction(
  field: TemporalField,
  minWidth: number,
  maxWidth: number,
  point: boolean,
): Digits | Element {
  if (!outerRange(field).isFixed())
    throw new IllegalArgumentException(`Field must have a fixed set of values: ${field}`);
  checkWidth('Minimum width', minWidth, 0, 9);
  checkWidth('Maximum width', maxWidth, 1, 9);
  checkWidthOrder('Maximum width', minWidth, maxWidth);
  const element = fraction(field, minWidth, maxWidth, point);
  return minWidth === maxWidth && !point ? { fixedWidth: maxWidth, among: () => element } : element;
}
