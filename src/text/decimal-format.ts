import {
  IllegalArgumentException,
  NullPointerException,
  UnsupportedOperationException,
} from '../core/exceptions';
import { hashString } from '../core/integers';
import { AFFIX_KEYS, type PatternLetters, present, sameAffix } from '../core/number/affix';
import type { Rounding } from '../core/number/digits';
import { type ParsedNumber, parseNumber } from '../core/number/parse';
import { applyPattern, blankStyle, PLAIN_LETTERS, toPattern } from '../core/number/pattern';
import { NumberPrinter } from '../core/number/printer';
import { DEFAULT_DIGITS, DOUBLE_INTEGER_DIGITS, sameValues } from '../core/number/style';
import type { Affixes, DigitSettings, NumberSpan, NumberStyle } from '../core/number/style';
import { checkBoolean, checkInstance, checkInt, checkString, overloadError } from '../lang/checks';
import { checkDouble, integerOf, type JavaNumber } from '../lang/numbers';
import { copyAs } from '../lang/objects';
import { RoundingMode } from '../lang/rounding-mode';
import { StringBuffer } from '../lang/string-buffer';
import { numberData, profileOf } from '../profile/number-data';
import { currentProfile } from '../profile/profile';
import type { Currency } from '../util/currency';
import { formatLocale, localeOf } from '../util/locale';
import { AttributedCharacterIterator } from './attributed-character-iterator';
import { DecimalFormatSymbols, decimalSymbolsOf, sameSymbols } from './decimal-format-symbols';
import { decimalSupport } from './decimal-support';
import { type FieldPosition, type FieldSpan, reportSpans } from './field-position';
import { checkBuffer, checkFieldPosition, checkParseArguments } from './format-checks';
import { NumberField } from './number-field';
import { checkNumber, NumberFormat } from './number-format';
import { localeStyle, restyled } from './number-styles';
import type { ParsePosition } from './parse-position';

/** Formats and parses decimal numbers by a pattern such as `#,##0.00`. */
export class DecimalFormat extends NumberFormat {
  /** @internal */
  static override readonly javaName: string = 'java.text.DecimalFormat';

  /** @internal */
  declare numberFormatState: NumberStyle;

  #printer: NumberPrinter = new NumberPrinter();

  /** The pattern and the symbols default to the format locale's. */
  constructor(pattern?: string, symbols?: DecimalFormatSymbols) {
    super();
    const method = 'new DecimalFormat';
    const chosen = symbols === undefined ? new DecimalFormatSymbols() : symbols;
    checkInstance(chosen, DecimalFormatSymbols, 'a DecimalFormatSymbols', method, 'symbols');
    const text =
      arguments.length === 0
        ? numberData(currentProfile(), formatLocale().id).number
        : checkString(pattern, method, 'pattern');
    this.numberFormatState = restyled(applyPattern(blankStyle(chosen.symbols), text));
  }

  /** Formats a number; anything else is an `IllegalArgumentException`. */
  override format(number: unknown): string;
  /** Appends the formatted number, and points `pos` at the field that it asks for. */
  override format(number: unknown, toAppendTo: StringBuffer, pos: FieldPosition): StringBuffer;
  override format(number: unknown, ...rest: unknown[]): string | StringBuffer {
    const value = checkNumber(number);
    if (rest.length === 0) {
      return this.constructor === DecimalFormat ? this.#print(value) : super.format(value);
    }
    if (rest.length !== 2) throw overloadError('DecimalFormat.format', [number, ...rest]);
    const pos = checkFieldPosition(rest[1], 'DecimalFormat.format');
    pos.setBeginIndex(0);
    pos.setEndIndex(0);
    const toAppendTo = checkBuffer(rest[0], 'DecimalFormat.format');
    const offset = toAppendTo.length();
    const spans: NumberSpan[] = [];
    try {
      return toAppendTo.append(this.#print(value, spans));
    } finally {
      // The JVM reports fields as it goes, so also those before a null suffix.
      reportSpans(pos, fieldSpans(spans, offset));
    }
  }

  /** Formats a number into text marked with `NumberFormat.Field` attributes. */
  override formatToCharacterIterator(number: unknown): AttributedCharacterIterator {
    if (number === null) {
      throw new NullPointerException('formatToCharacterIterator must be passed non-null object');
    }
    const spans: NumberSpan[] = [];
    const text = this.#print(checkNumber(number), spans);
    spans.forEach(({ start, end, written = end }, i) => {
      if (end <= written) return;
      // The JVM cuts each part, and the gap before it, out of the text so far.
      const soFar = new StringBuffer(text.slice(0, written));
      soFar.substring(Math.min(spans[i - 1]?.end ?? 0, start), start);
      soFar.substring(start, end);
    });
    return new AttributedCharacterIterator(text, fieldSpans(spans, 0));
  }

  /** Parses the start of `source`, or throws `ParseException`. */
  override parse(source: string): number;
  /** Parses from `pos` and advances it, or returns null and sets its error index. */
  override parse(source: string, pos: ParsePosition): number | null;
  override parse(source: string, pos?: ParsePosition): number | null {
    if (pos === undefined) return super.parse(source);
    checkParseArguments(source, pos, 'DecimalFormat.parse');
    const parsed = parseNumber(this.numberFormatState, source, pos.getIndex());
    const { value, end } = parsed;
    if (value !== null && !Number.isSafeInteger(value)) inexactResults.set(this, parsed);
    if (value === null) pos.setErrorIndex(end);
    else pos.setIndex(end);
    return value === null ? null : Number(value);
  }

  /** A copy of the symbols. */
  getDecimalFormatSymbols(): DecimalFormatSymbols {
    return decimalSymbolsOf(this.numberFormatState.symbols);
  }

  /** Takes a copy of the symbols. Null is ignored, as on the JVM. */
  setDecimalFormatSymbols(symbols: DecimalFormatSymbols): void {
    if (symbols === null) return;
    const method = 'DecimalFormat.setDecimalFormatSymbols';
    checkInstance(symbols, DecimalFormatSymbols, 'a DecimalFormatSymbols', method, 'symbols');
    this.numberFormatState = restyled(this.numberFormatState, symbols.symbols);
  }

  /** The text before a positive number. */
  getPositivePrefix(): string {
    return this.numberFormatState.positivePrefix.text as string;
  }

  /** Sets it to plain text, in which no character is a symbol. */
  setPositivePrefix(text: string): void {
    this.#setAffix('positivePrefix', text);
  }

  /** The text after a positive number. */
  getPositiveSuffix(): string {
    return this.numberFormatState.positiveSuffix.text as string;
  }

  /** Sets it to plain text, in which no character is a symbol. */
  setPositiveSuffix(text: string): void {
    this.#setAffix('positiveSuffix', text);
  }

  /** The text before a negative number. */
  getNegativePrefix(): string {
    return this.numberFormatState.negativePrefix.text as string;
  }

  /** Sets it to plain text, in which no character is a symbol. */
  setNegativePrefix(text: string): void {
    this.#setAffix('negativePrefix', text);
  }

  /** The text after a negative number. */
  getNegativeSuffix(): string {
    return this.numberFormatState.negativeSuffix.text as string;
  }

  /** Sets it to plain text, in which no character is a symbol. */
  setNegativeSuffix(text: string): void {
    this.#setAffix('negativeSuffix', text);
  }

  /** What numbers are multiplied by, such as 100 for percentages. */
  getMultiplier(): number {
    return this.numberFormatState.multiplier;
  }

  /** Chooses what numbers are multiplied by, and parsed ones divided by. */
  setMultiplier(value: number): void {
    const multiplier = checkInt(value, 'DecimalFormat.setMultiplier', 'value');
    this.numberFormatState = { ...this.numberFormatState, multiplier };
    this.#printer.bigMultiplier = undefined;
  }

  /** The digits in a group. */
  getGroupingSize(): number {
    return this.numberFormatState.groupingSize;
  }

  /** Chooses the digits in a group, from 0 to 127. */
  setGroupingSize(value: number): void {
    const groupingSize = checkInt(value, 'DecimalFormat.setGroupingSize', 'value');
    if (groupingSize < 0 || groupingSize > 127) {
      throw new IllegalArgumentException(`newValue is out of valid range. value: ${value}`);
    }
    this.numberFormatState = { ...this.numberFormatState, groupingSize };
  }

  /** Whether a whole number ends in the point. */
  isDecimalSeparatorAlwaysShown(): boolean {
    return this.numberFormatState.decimalAlwaysShown;
  }

  /** Chooses whether a whole number ends in the point. */
  setDecimalSeparatorAlwaysShown(value: boolean): void {
    checkBoolean(value, 'DecimalFormat.setDecimalSeparatorAlwaysShown', 'value');
    this.numberFormatState = { ...this.numberFormatState, decimalAlwaysShown: value };
  }

  /** Whether the whole text must be one well-formed number. */
  override isStrict(): boolean {
    return this.numberFormatState.strict;
  }

  /** Chooses whether the whole text must be one well-formed number. */
  override setStrict(value: boolean): void {
    const strict = checkBoolean(value, 'DecimalFormat.setStrict', 'value');
    this.numberFormatState = this.#printer.keepShortcut(this.numberFormatState, {
      ...this.numberFormatState,
      strict,
    });
  }

  /** Chooses whether parsing stops at the decimal separator. */
  override setParseIntegerOnly(value: boolean): void {
    const before = this.numberFormatState;
    super.setParseIntegerOnly(value);
    this.#printer.keepShortcut(before, this.numberFormatState);
  }

  /** Always false. */
  isParseBigDecimal(): boolean {
    return false;
  }

  /** Throws `UnsupportedOperationException` for true. */
  setParseBigDecimal(value: boolean): void {
    if (checkBoolean(value, 'DecimalFormat.setParseBigDecimal', 'value')) {
      throw new UnsupportedOperationException('jvm-dates has no BigDecimal');
    }
  }

  /** The symbols' currency. */
  override getCurrency(): Currency | null {
    return this.getDecimalFormatSymbols().getCurrency();
  }

  /** Changes the currency's symbols, but not the fraction digits. */
  override setCurrency(currency: Currency): void {
    const symbols = decimalSymbolsOf(this.numberFormatState.symbols);
    // Setting the currency that it has keeps a symbol of the user's own.
    if (currency === symbols.getCurrency()) return;
    symbols.setCurrency(currency);
    const before = this.numberFormatState;
    const after = { ...before, symbols: symbols.symbols };
    this.numberFormatState = after.monetary
      ? restyled(after)
      : this.#printer.withStaleParts(before, after);
  }

  /** How digits are dropped: `HALF_EVEN` at first. */
  override getRoundingMode(): RoundingMode {
    return RoundingMode[this.numberFormatState.rounding];
  }

  /** Chooses how digits are dropped. */
  override setRoundingMode(mode: RoundingMode): void {
    checkInstance(mode, RoundingMode, 'a RoundingMode', 'DecimalFormat.setRoundingMode', 'mode');
    this.numberFormatState = { ...this.numberFormatState, rounding: mode.name() as Rounding };
  }

  /** A pattern for the present settings. */
  toPattern(): string {
    return toPattern(this.numberFormatState);
  }

  /** The pattern, written with the symbols' characters. */
  toLocalizedPattern(): string {
    return toPattern(this.numberFormatState, true);
  }

  /** Takes the affixes and digit counts from a pattern. */
  applyPattern(pattern: string): void {
    this.#apply(pattern, PLAIN_LETTERS, 'DecimalFormat.applyPattern');
  }

  /** Applies a pattern that is written with the symbols' characters. */
  applyLocalizedPattern(pattern: string): void {
    this.#apply(pattern, this.numberFormatState.symbols, 'DecimalFormat.applyLocalizedPattern');
  }

  /** A copy, of the same class. */
  override clone(): this {
    const copy = copyAs(this, DecimalFormat, '', decimalSymbolsOf(this.numberFormatState.symbols));
    copy.#printer = this.#printer.copy();
    return copy;
  }

  /** Compares the class, the settings and the symbols. */
  override equals(other: unknown): boolean {
    if (!(other instanceof DecimalFormat) || other.constructor !== this.constructor) return false;
    // The JVM gets to a null affix, and fails, after the digit counts and before the rest.
    const counts = Object.keys(DEFAULT_DIGITS) as (keyof DigitSettings)[];
    return (
      counts.every((key) => this.numberFormatState[key] === other.numberFormatState[key]) &&
      AFFIX_KEYS.every((key) =>
        sameAffix(this.numberFormatState[key], other.numberFormatState[key]),
      ) &&
      sameValues(this.numberFormatState, other.numberFormatState, [
        'symbols',
        'monetary',
        ...AFFIX_KEYS,
      ]) &&
      sameSymbols(this.numberFormatState.symbols, other.numberFormatState.symbols)
    );
  }

  /** The JVM's hash code. */
  override hashCode(): number {
    const { maxInteger, positivePrefix } = this.numberFormatState;
    const digits = Math.min(maxInteger, DOUBLE_INTEGER_DIGITS) * 37 + 3;
    return (digits * 37 + hashString(present(positivePrefix.text))) | 0;
  }

  /** The locale and the pattern, or on older JVMs the class and the hash code. */
  override toString(): string {
    const { symbols } = this.numberFormatState;
    if (!profileOf(symbols).switches.formatsDescribeThemselves) return super.toString();
    const name = localeOf(symbols.locale).getDisplayName();
    return `DecimalFormat [locale: "${name}", pattern: "${this.toPattern()}"]\n`;
  }

  /** The pattern. */
  toJSON(): string {
    // An unlimited count of digits would make a pattern of that length.
    const { maxInteger, maxFraction } = this.numberFormatState;
    const counts = { maxInteger: Math.min(maxInteger, 99), maxFraction: Math.min(maxFraction, 99) };
    return toPattern({ ...this.numberFormatState, ...counts });
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `DecimalFormat(${this.toJSON()})`;
  }

  #apply(pattern: string, letters: PatternLetters, method: string): void {
    if (pattern !== null) checkString(pattern, method, 'pattern');
    const keep = (left: NumberStyle): void => {
      // The affixes keep their texts, but their fields follow the refused pattern's currency sign.
      const remains = { ...left, symbols: restyled(left).symbols };
      const tookDigits = remains.positivePrefix !== this.numberFormatState.positivePrefix;
      this.numberFormatState = tookDigits
        ? this.#printer.withStaleParts(this.numberFormatState, remains)
        : this.#printer.keepShortcut(this.numberFormatState, remains);
    };
    this.numberFormatState = restyled(applyPattern(this.numberFormatState, pattern, letters, keep));
  }

  #print(value: JavaNumber, spans?: NumberSpan[]): string {
    const integer = integerOf(value);
    return integer === null
      ? this.#printer.double(
          this.numberFormatState,
          checkDouble(value, 'DecimalFormat.format', 'number'),
          spans,
        )
      : this.#printer.long(this.numberFormatState, integer, spans);
  }

  #setAffix(key: keyof Affixes, text: string | null): void {
    if (text !== null)
      checkString(text, `DecimalFormat.set${key[0].toUpperCase()}${key.slice(1)}`, 'text');
    else if (profileOf(this.numberFormatState.symbols).switches.affixesRefuseNull) {
      throw new NullPointerException(`${key.slice(-6).toLowerCase()} must not be null`);
    }
    const style = this.numberFormatState;
    // Only this one's setter drops the fields.
    const staleParts =
      key === 'positivePrefix' ? undefined : this.#printer.staleParts(style[key], style.symbols);
    this.numberFormatState = { ...style, [key]: { template: null, text, staleParts } };
  }
}

const inexactResults = /* @__PURE__ */ new WeakMap<NumberFormat, ParsedNumber>();

/** @internal */
export function supplyDecimalFormats(): void {
  decimalSupport.supply({
    type: DecimalFormat,
    forLocale(kind, profile, locale) {
      const style = localeStyle(kind, profile, locale);
      return Object.assign(new DecimalFormat('', decimalSymbolsOf(style.symbols)), {
        numberFormatState: style,
      });
    },
    lastParsedBy: (format) => inexactResults.get(format),
  });
}

// A bundle that has this class for any reason has it for its date formats too.
supplyDecimalFormats();

function fieldSpans(spans: readonly NumberSpan[], offset: number): FieldSpan[] {
  return spans.map(({ name, start, end }) => ({
    attribute: NumberField[name],
    field: name === 'INTEGER' ? 0 : name === 'FRACTION' ? 1 : undefined,
    start: start + offset,
    end: end + offset,
  }));
}
