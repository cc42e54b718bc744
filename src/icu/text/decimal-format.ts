import { IllegalArgumentException, UnsupportedOperationException } from '../../core/exceptions';
import { listedStart } from '../../core/icu-locale/bundles';
import { checkFractionDigits, formatIcuNumber } from '../../core/icu-number/format';
import { parseIcuNumber } from '../../core/icu-number/parse';
import { applyIcuPattern, BLANK_STYLE, icuPatternOf } from '../../core/icu-number/pattern';
import {
  effectiveCounts,
  type IcuStyle,
  type IcuSymbols,
  isMonetary,
} from '../../core/icu-number/style';
import { hashString, INT_MAX } from '../../core/integers';
import type { Rounding } from '../../core/number/digits';
import { type DigitCount, type NumberSpan, withCount } from '../../core/number/style';
import { checkBoolean, checkInt, checkString, overloadError } from '../../lang/checks';
import { checkDouble, integerOf, isJavaNumber } from '../../lang/numbers';
import { RoundingMode } from '../../lang/rounding-mode';
import type { StringBuffer } from '../../lang/string-buffer';
import { AttributedCharacterIterator } from '../../text/attributed-character-iterator';
import type { FieldPosition, FieldSpan } from '../../text/field-position';
import { checkBuffer, checkFieldPosition, checkParseArguments } from '../../text/format-checks';
import { checkNumber } from '../../text/number-format';
import { ParsePosition } from '../../text/parse-position';
import { type LocaleNumbers, localeNumbers, regionCurrency } from '../data/number-data';
import { bundleOf, formatULocale, ULocale } from '../util/u-locale';
import { digitsOf, numberingSystem } from './engine/locale-facts';
import { NumberField } from './number-field';
import { NumberFormat } from './number-format';

/** ICU's format for decimal numbers, as far as messages and date formats need it. */
export class DecimalFormat extends NumberFormat {
  /** @internal */
  static override readonly javaName: string = 'com.ibm.icu.text.DecimalFormat';

  /** @internal */
  declare settings: IcuStyle;
  /** @internal */
  symbols: IcuSymbols;

  /** Uses the format locale's symbols, and by default its pattern. */
  constructor(pattern?: string);
  /** @internal */
  constructor(pattern: string, locale: ULocale);
  constructor(pattern?: string, locale: unknown = formatULocale()) {
    super();
    if (!(locale instanceof ULocale)) throw overloadError('new DecimalFormat', [pattern, locale]);
    const { symbols, patterns, system } = numbersOf(locale);
    const text =
      arguments.length === 0
        ? patterns.number
        : checkString(pattern, 'new DecimalFormat', 'pattern');
    this.symbols = { ...symbols, digits: digitsOf(system) };
    this.settings = applyIcuPattern(BLANK_STYLE, text, true);
  }

  /** Formats a number; anything else is an `IllegalArgumentException`. */
  override format(number: unknown): string;
  /** Appends the formatted number, and points `pos` at the field that it asks for. */
  override format(number: unknown, toAppendTo: StringBuffer, pos: FieldPosition): StringBuffer;
  override format(number: unknown, ...rest: unknown[]): string | StringBuffer {
    if (rest.length === 0) return super.format(number);
    const method = 'DecimalFormat.format';
    if (rest.length !== 2) throw overloadError(method, [number, ...rest]);
    const [text, spans] = printed(this, number);
    const pos = checkFieldPosition(rest[1], method);
    const toAppendTo = checkBuffer(rest[0], method);
    const wanted =
      pos.getFieldAttribute() ?? [NumberField.INTEGER, NumberField.FRACTION][pos.getField()];
    const span = spans.find(({ attribute }) => attribute === wanted);
    const offset = span === undefined || span.start === span.end ? 0 : toAppendTo.length();
    pos.setBeginIndex((span?.start ?? 0) + offset);
    pos.setEndIndex((span?.end ?? 0) + offset);
    return toAppendTo.append(text);
  }

  /** Formats a number into text marked with `NumberFormat.Field` attributes. */
  override formatToCharacterIterator(number: unknown): AttributedCharacterIterator {
    if (number !== undefined && !isJavaNumber(number)) throw new IllegalArgumentException();
    return new AttributedCharacterIterator(...printed(this, number));
  }

  /** Parses the start of `source`, or throws `ParseException`. */
  override parse(source: string): number;
  /** Parses from `pos` and advances it, or returns null and sets its error index. */
  override parse(source: string, pos: ParsePosition): number | null;
  override parse(source: string, pos?: ParsePosition): number | null {
    if (pos === undefined) return super.parse(source);
    if (source === null) throw new IllegalArgumentException('Text cannot be null');
    const position = pos ?? new ParsePosition(0);
    checkParseArguments(source, position, 'DecimalFormat.parse');
    if (this.settings.strict) {
      throw new UnsupportedOperationException(
        "jvm-dates' ICU DecimalFormat does not support strict parsing",
      );
    }
    const start = position.getIndex();
    if (start < 0) throw new IllegalArgumentException('Cannot start parsing at a negative offset');
    if (start >= source.length) return null;
    const { value, end } = parseIcuNumber(this.settings, this.symbols, source, start);
    // ICU adds the start to an index that already counts from the text's beginning.
    if (value === null) position.setErrorIndex(start + end);
    else position.setIndex(end);
    return value;
  }

  /** Takes the affixes and digit counts from a pattern. */
  applyPattern(pattern: string): void {
    this.settings = applyIcuPattern(
      this.settings,
      checkString(pattern, 'DecimalFormat.applyPattern', 'pattern'),
      false,
    );
  }

  /** A pattern for the present settings. */
  toPattern(): string {
    const { minFraction, maxFraction } = isMonetary(this.settings) ? countsOf(this) : this.settings;
    return icuPatternOf({ ...this.settings, minFraction, maxFraction });
  }

  /** The most digits in the whole part. */
  override getMaximumIntegerDigits(): number {
    const { maxInteger } = countsOf(this);
    return maxInteger < 0 ? INT_MAX : maxInteger;
  }

  /** The fewest digits in the whole part. */
  override getMinimumIntegerDigits(): number {
    return countsOf(this).minInteger;
  }

  /** The most digits after the point, or -1 if nothing has set that. */
  override getMaximumFractionDigits(): number {
    return countsOf(this).maxFraction;
  }

  /** The fewest digits after the point. */
  override getMinimumFractionDigits(): number {
    return countsOf(this).minFraction;
  }

  /** The digits in the group before the point. */
  getGroupingSize(): number {
    return Math.max(this.settings.groupingSize, 0);
  }

  /** Chooses the digits in the group before the point. */
  setGroupingSize(value: number): void {
    this.settings = {
      ...this.settings,
      groupingSize: checkInt(value, 'DecimalFormat.setGroupingSize', 'value'),
    };
  }

  /** Whether a whole number ends in the point. */
  isDecimalSeparatorAlwaysShown(): boolean {
    return this.settings.decimalAlwaysShown;
  }

  /** Chooses whether a whole number ends in the point. */
  setDecimalSeparatorAlwaysShown(value: boolean): void {
    checkBoolean(value, 'DecimalFormat.setDecimalSeparatorAlwaysShown', 'value');
    this.settings = { ...this.settings, decimalAlwaysShown: value };
  }

  /** The ordinal of a `RoundingMode`: that of `HALF_EVEN` at first. */
  override getRoundingMode(): number {
    return RoundingMode[this.settings.rounding].ordinal();
  }

  /** Takes the ordinal of a `RoundingMode`. */
  override setRoundingMode(mode: number): void {
    const rounding = RoundingMode.valueOf(checkInt(mode, 'DecimalFormat.setRoundingMode', 'mode'));
    this.settings = { ...this.settings, rounding: rounding.name() as Rounding };
  }

  /** Compares the settings and the symbols. */
  override equals(other: unknown): boolean {
    return other instanceof DecimalFormat && identityOf(this) === identityOf(other);
  }

  /** Agrees with `equals`. */
  override hashCode(): number {
    return hashString(identityOf(this));
  }

  /** The pattern. */
  toJSON(): string {
    return this.toPattern();
  }

  /** @internal */
  protected override setCount(key: DigitCount, count: number): void {
    const settings = withCount(this.settings, key, count);
    checkFractionDigits(settings);
    this.settings = settings;
  }
}

/** A locale's format in one of `NumberFormat`'s styles. @internal */
export function localeNumberFormat(locale: ULocale, style: number): DecimalFormat {
  const { patterns } = numbersOf(locale);
  const refused = {
    [NumberFormat.PLURALCURRENCYSTYLE]: 'PLURALCURRENCYSTYLE',
    [NumberFormat.CASHCURRENCYSTYLE]: 'CASHCURRENCYSTYLE',
  }[style];
  if (refused)
    throw new UnsupportedOperationException(
      `jvm-dates' ICU NumberFormat does not support ${refused}`,
    );
  const pattern = {
    [NumberFormat.PERCENTSTYLE]: patterns.percent,
    [NumberFormat.SCIENTIFICSTYLE]: patterns.scientific,
    [NumberFormat.CURRENCYSTYLE]:
      locale.getKeywordValue('cf') === 'account' ? patterns.accounting : patterns.currency,
    [NumberFormat.ISOCURRENCYSTYLE]: patterns.currency.replaceAll('¤', '¤¤'),
    [NumberFormat.ACCOUNTINGCURRENCYSTYLE]: patterns.accounting,
    [NumberFormat.STANDARDCURRENCYSTYLE]: patterns.currency,
  }[style];
  const format = new DecimalFormat(pattern ?? patterns.number, locale);
  if (style === NumberFormat.INTEGERSTYLE) {
    format.setMaximumFractionDigits(0);
    format.setParseIntegerOnly(true);
  }
  const forMoney = isMonetary(format.settings) && format.symbols.currencyCode !== 'XXX';
  format.settings = { ...format.settings, forMoney };
  format.setDataLocales(new ULocale(bundleOf(locale)));
  return format;
}

/** The nearest locale that ICU lists, with this one's keywords. @internal */
export function listedLocale(locale: ULocale): ULocale {
  const base = locale.getBaseName();
  const listed = listedStart(base) ?? listedStart(ULocale.getDefault().getBaseName()) ?? '';
  return new ULocale(listed + locale.getName().slice(base.length));
}

/** The format of `listed`, with the money of the `locale` that it stands in for. @internal */
export function listedNumberFormat(listed: ULocale, locale: ULocale, style: number): DecimalFormat {
  const isMoney = style === NumberFormat.CURRENCYSTYLE || style >= NumberFormat.ISOCURRENCYSTYLE;
  const code = isMoney ? currencyCodeOf(locale) : undefined;
  if (code !== undefined)
    return localeNumberFormat(listed.setKeywordValue('currency', code), style);
  const format = localeNumberFormat(listed, style);
  // A borrowed currency lasts only as long as the pattern names it.
  format.settings = { ...format.settings, forMoney: false };
  return format;
}

/** A `long` as a bigint, and a `double` as a number. @internal */
export function exactNumber(number: unknown): number | bigint {
  const value = checkNumber(number);
  const integer = integerOf(value);
  return integer === null ? checkDouble(value, 'DecimalFormat.format', 'number') : BigInt(integer);
}

function currencyCodeOf(locale: ULocale): string | undefined {
  const chosen = locale.getKeywordValue('currency')?.toUpperCase() ?? '';
  return /^[A-Z]{3}$/.test(chosen)
    ? chosen
    : regionCurrency(ULocale.getRegionForSupplementalData(locale, false));
}

function numbersOf(locale: ULocale): LocaleNumbers & { readonly system: string } {
  const code = currencyCodeOf(locale) ?? 'XXX';
  const system = numberingSystem(locale);
  return { ...localeNumbers(bundleOf(locale), system, code), system };
}

function countsOf({ settings, symbols }: DecimalFormat): IcuStyle {
  return effectiveCounts(settings, symbols);
}

function identityOf({ settings, symbols }: DecimalFormat): string {
  return JSON.stringify([settings, symbols]);
}

/** The whole part is one field, separators and all, and a missing fraction is an empty one. */
function printed({ settings, symbols }: DecimalFormat, number: unknown): [string, FieldSpan[]] {
  const spans: NumberSpan[] = [];
  const text = formatIcuNumber(settings, symbols, exactNumber(number), spans);
  const groups = spans.filter(({ name }) => name === 'INTEGER');
  const whole = groups.length > 0 ? [{ ...groups[0], end: groups[groups.length - 1].end }] : [];
  const end =
    spans.findLast(({ name }) => name === 'INTEGER' || name === 'DECIMAL_SEPARATOR')?.end ?? 0;
  const all: NumberSpan[] = [...whole, ...spans, { name: 'FRACTION', start: end, end }];
  return [text, all.map(({ name, start, end }) => ({ attribute: NumberField[name], start, end }))];
}
