import { IllegalArgumentException } from '../../core/exceptions';
import * as F from '../../core/icu-calendar/fields';
import {
  PATTERN_LETTERS,
  type Token,
  compilePattern,
  fieldToken,
  translatePattern,
} from '../../core/icu-format/pattern';
import { hashString } from '../../core/integers';
import {
  checkBoolean,
  checkInstance,
  checkInt,
  checkLong,
  checkString,
  overloadError,
} from '../../lang/checks';
import { currentTimeMillis } from '../../lang/clock';
import { isJavaNumber } from '../../lang/numbers';
import { copyAs } from '../../lang/objects';
import { StringBuffer } from '../../lang/string-buffer';
import type { AttributedCharacterIterator } from '../../text/attributed-character-iterator';
import { FieldPosition, type FieldSpan } from '../../text/field-position';
import { checkBuffer, checkFieldPosition } from '../../text/format-checks';
import { ParsePosition } from '../../text/parse-position';
import { Date, type DateLike, checkDate, exactTimeOf, isDate } from '../../util/date';
import type { Locale } from '../../util/locale';
import { checkChar } from '../../util/locale-builder';
import { Calendar } from '../util/calendar';
import { ULocale } from '../util/u-locale';
import { DateFormat, type Formattable, IDENTITY, checkCalendar } from './date-format';
import { type DateFormatField, fieldOfLetter } from './date-format-field';
import { DateFormatSymbols } from './date-format-symbols';
import { DisplayContext } from './display-context';
import { FieldIterator } from './engine/field-iterator';
import {
  type Century,
  type Job,
  type PatternState,
  SETTINGS,
  present,
  tokensOf,
  unsupported,
} from './engine/format-state';
import {
  applyOverride,
  checkNumberFormat,
  chooseGannen,
  zonesFor,
  localNumberFormat,
  writeField,
  writeWith,
} from './engine/numbers';
import { FAILED, type Reading, matchName, longestName, parseField } from './engine/parse-field';
import { applyDayPeriod, parsePattern, settleYearAndZone } from './engine/parse-pattern';
import { type NumberPrinter, capitalizeField, printField, printNumber } from './engine/print-field';
import { defaultPattern } from './engine/styles';
import { GENERIC } from './engine/zone-names';
import { Ingredients, ingredientsOf } from './format-ingredients';
import type { NumberFormat } from './number-format';
import { TimeZoneFormat } from './time-zone-format';

/** Formats and parses by one of ICU's patterns, in any of its calendars. */
export class SimpleDateFormat extends DateFormat {
  /** @internal */
  static override readonly javaName: string = 'com.ibm.icu.text.SimpleDateFormat';

  readonly #state: PatternState;

  /** By default, the `SHORT` date and time of the format locale. */
  constructor(pattern?: string, locale?: Locale | ULocale);
  /** With other numerals: `hebr` for every field, or `y=jpanyear;d=hanidays` for some. */
  constructor(pattern: string, override: string | null, locale: ULocale);
  /** With a copy of these names. */
  constructor(pattern: string, symbols: DateFormatSymbols, locale?: ULocale);
  /** @internal */
  constructor(ingredients: Ingredients);
  constructor(...args: unknown[]) {
    super();
    Object.defineProperty(this, 'identity', IDENTITY);
    const given = args[0] instanceof Ingredients ? args[0] : ingredientsOf(args);
    const { locale } = given;
    const settings = this[SETTINGS];
    const calendar = (settings.calendar = given.calendar ?? Calendar.getInstance(locale));
    settings.numberFormat = localNumberFormat(locale);
    const pattern = compilePattern(given.pattern ?? defaultPattern(locale, calendar.getType()));
    this.#state = {
      pattern,
      source: pattern.source,
      patternUsed: false,
      locale,
      symbols: given.symbols ?? new DateFormatSymbols(locale),
      override: null,
      fieldFormats: new Map(),
      hadFieldFormats: false,
      createdAt: currentTimeMillis(),
      century: undefined,
      zones: { locale },
    };
    this.setDataLocales(
      calendar.getLocale(ULocale.VALID_LOCALE),
      calendar.getLocale(ULocale.ACTUAL_LOCALE),
    );
    if (given.override === null) chooseGannen(settings, this.#state);
    else applyOverride(settings, this.#state, given.override);
  }

  /** A locale's `SHORT` date and time: by default the format locale's, in its own calendar. */
  static override getInstance(calendar?: Calendar, locale?: Locale | ULocale): DateFormat;
  /** The format that a calendar describes. ICU marks this form internal. */
  static override getInstance(configuration: Calendar.FormatConfiguration): SimpleDateFormat;
  static override getInstance(...args: unknown[]): DateFormat {
    const [given] = args;
    if (!(given instanceof Calendar.FormatConfiguration))
      return DateFormat.getInstance(...(args as []));
    return new SimpleDateFormat(
      new Ingredients(
        given.getPatternString(),
        given.getLocale(),
        given.getOverrideString(),
        given.getDateFormatSymbols(),
        given.getCalendar(),
      ),
    );
  }

  /** Formats a date, a calendar or a number of milliseconds. */
  override format(value: Formattable): string;
  /** Appends the formatted date, and points `pos` at the field that it asks for. */
  override format(value: Formattable, toAppendTo: StringBuffer, pos: FieldPosition): StringBuffer;
  override format(value: Formattable, ...rest: unknown[]): string | StringBuffer {
    if (rest.length === 0 && this.constructor === SimpleDateFormat) {
      return this.#inOwnCalendar(this.calendarShowing(value), (calendar) => this.#print(calendar));
    }
    if (rest.length !== 2 || !(value instanceof Calendar))
      return super.format(value, ...(rest as [StringBuffer, FieldPosition]));
    const buffer = checkBuffer(rest[0], 'SimpleDateFormat.format');
    const pos = checkFieldPosition(rest[1], 'SimpleDateFormat.format');
    this.#inOwnCalendar(value, (calendar) => this.#append(calendar, buffer, pos));
    return buffer;
  }

  /** Formats a date into text whose fields can be told apart. */
  override formatToCharacterIterator(value: Formattable): AttributedCharacterIterator {
    if (
      !(value instanceof Calendar) &&
      !isDate(value) &&
      !isJavaNumber(value) &&
      value !== undefined
    ) {
      throw new IllegalArgumentException('Cannot format given Object as a Date');
    }
    const buffer = new StringBuffer();
    const spans: FieldSpan[] = [];
    this.#append(this.calendarShowing(value), buffer, new FieldPosition(0), spans);
    return new FieldIterator(buffer.toString(), spans);
  }

  /** A calendar of another type lends only its instant and its zone. */
  #inOwnCalendar<T>(given: Calendar, action: (calendar: Calendar) => T): T {
    const own = present(this.calendar);
    if (given === own || given.getType() === own.getType()) return action(given);
    own.setTimeInMillis(given.getTimeInMillisBigInt());
    const zone = own.getTimeZone();
    own.setTimeZone(given.getTimeZone());
    const result = action(own);
    own.setTimeZone(zone);
    return result;
  }

  #job(calendar: Calendar): Job {
    const state = this.#state;
    return {
      state,
      names: state.symbols.table,
      numberFormat: present(this.numberFormat),
      calendar,
      ownNumberFormat:
        this.getNumberFormat === SimpleDateFormat.prototype.getNumberFormat
          ? undefined
          : (letter) => this.getNumberFormat(letter),
    };
  }

  #print(calendar: Calendar): string {
    const job = this.#job(calendar);
    const tokens = tokensOf(job.state);
    let text = '';
    for (const token of tokens) {
      text += token.letter === '' ? token.text : printField(job, token, printNumber);
      if (token === tokens[0] && token.letter !== '')
        text = capitalizeField(job, token, text, this[SETTINGS].capitalization);
    }
    return text;
  }

  #append(calendar: Calendar, buffer: StringBuffer, pos: FieldPosition, spans?: FieldSpan[]): void {
    pos.setBeginIndex(0);
    pos.setEndIndex(0);
    const context = this.getContext(DisplayContext.Type.CAPITALIZATION);
    tokensOf(this.#state).forEach(({ letter, count, text }, index) => {
      const start = buffer.length();
      if (letter === '') buffer.append(text);
      else this.subFormat(buffer, letter, count, start, index, context, pos, letter, calendar);
      const attribute =
        spans &&
        letter !== '' &&
        buffer.length() > start &&
        this.patternCharToDateFormatField(letter);
      if (attribute) spans.push({ attribute, start, end: buffer.length() });
    });
  }

  /** The key that names what a pattern letter writes, or null. */
  protected patternCharToDateFormatField(letter: string): DateFormatField | null {
    checkChar(letter, 'SimpleDateFormat.patternCharToDateFormatField');
    return fieldOfLetter(letter);
  }

  /** One field as text. ICU ignores `symbols`, and `format` does not call this form. */
  protected subFormat(
    letter: string,
    count: number,
    offset: number,
    pos: FieldPosition,
    symbols: DateFormatSymbols | null,
    calendar: Calendar,
  ): string;
  /** One field as text, capitalized if `index` is 0 and the context says so. */
  protected subFormat(
    letter: string,
    count: number,
    offset: number,
    index: number,
    context: DisplayContext,
    pos: FieldPosition,
    reportedLetter: string,
    calendar: Calendar,
  ): string;
  /** Appends one field. This is the form that `format` calls. */
  protected subFormat(
    buffer: StringBuffer,
    letter: string,
    count: number,
    offset: number,
    index: number,
    context: DisplayContext,
    pos: FieldPosition,
    reportedLetter: string,
    calendar: Calendar,
  ): void;
  protected subFormat(...args: unknown[]): string | void {
    const method = 'SimpleDateFormat.subFormat';
    const forward = this.subFormat as (...all: unknown[]) => string;
    if (args.length === 6) {
      const [letter, count, offset, pos, , calendar] = args;
      return forward.call(
        this,
        letter,
        count,
        offset,
        0,
        DisplayContext.CAPITALIZATION_NONE,
        pos,
        letter,
        calendar,
      );
    }
    if (args.length === 8) {
      const buffer = new StringBuffer();
      forward.call(this, buffer, ...args);
      return buffer.toString();
    }
    if (args.length !== 9) throw overloadError(method, args);
    const [buffer, letter, count, offset, index, context, pos, reported, calendar] = args as [
      StringBuffer,
      string,
      number,
      number,
      number,
      DisplayContext,
      FieldPosition,
      string,
      Calendar,
    ];
    checkChar(letter, method);
    const token = fieldToken(letter, checkInt(count, method, 'count'));
    const job = this.#job(checkCalendar(calendar, method));
    const printed = printField(job, token, this.#numberPrinter());
    const text = index === 0 ? capitalizeField(job, token, printed, context) : printed;
    checkBuffer(buffer, method).append(text);
    if (token.index < 0 || checkFieldPosition(pos, method).getBeginIndex() !== pos.getEndIndex())
      return;
    if (
      pos.getField() !== PATTERN_LETTERS.indexOf(reported) &&
      pos.getFieldAttribute() !== fieldOfLetter(reported)
    )
      return;
    pos.setBeginIndex(offset);
    pos.setEndIndex(offset + text.length);
  }

  #numberPrinter(): NumberPrinter {
    if (this.zeroPaddingNumber === SimpleDateFormat.prototype.zeroPaddingNumber) return printNumber;
    return (_, letter, value, min, max) => {
      const buffer = new StringBuffer();
      this.zeroPaddingNumber(this.getNumberFormat(letter), buffer, value, min, max);
      return buffer.toString();
    };
  }

  /** A number with zeros in front up to `minDigits`, cut to its last `maxDigits`. */
  protected zeroPaddingNumber(value: number | bigint, minDigits: number, maxDigits: number): string;
  /** Appends such a number. This is the form that `format` calls. */
  protected zeroPaddingNumber(
    format: NumberFormat,
    buffer: StringBuffer,
    value: number,
    minDigits: number,
    maxDigits: number,
  ): void;
  protected zeroPaddingNumber(...args: unknown[]): string | void {
    const method = 'SimpleDateFormat.zeroPaddingNumber';
    if (args.length !== 3 && args.length !== 5) throw overloadError(method, args);
    const value = checkLong(args.at(-3), method, 'value');
    const [min, max] = [
      checkInt(args.at(-2), method, 'minDigits'),
      checkInt(args.at(-1), method, 'maxDigits'),
    ];
    if (args.length === 3) return writeWith(present(this.numberFormat), value, min, max);
    checkBuffer(args[1], method).append(
      writeField(
        this.#job(this.calendar),
        checkNumberFormat(args[0], method),
        Number(value),
        min,
        max,
      ),
    );
  }

  /** Parses the start of `text`, or throws `ParseException`. */
  override parse(text: string): Date;
  /** Parses from `pos` and advances it, or returns null and sets its error index. */
  override parse(text: string, pos: ParsePosition): Date | null;
  /** Sets the fields that the text gives in `calendar`, and leaves the others as they are. */
  override parse(text: string, calendar: Calendar, pos: ParsePosition): void;
  override parse(text: string, ...rest: unknown[]): Date | null | void {
    if (rest.length !== 2) return super.parse(text, ...(rest as [ParsePosition]));
    const method = 'SimpleDateFormat.parse';
    const given = checkCalendar(rest[0], method);
    const pos = checkInstance(rest[1], ParsePosition, 'a ParsePosition', method, 'pos');
    checkString(text, method, 'text');
    if (pos.getIndex() < 0) {
      // ICU gives up here after taking over another calendar's zone, and keeps that zone.
      if (given.getType() !== present(this.calendar).getType())
        this.calendar.setTimeZone(given.getTimeZone());
      return pos.setErrorIndex(0);
    }
    this.#inOwnCalendar(given, (calendar) => {
      if (!this.#parseInto(text, calendar, pos) || calendar === given) return;
      given.setTimeZone(calendar.getTimeZone());
      given.setTimeInMillis(calendar.getTimeInMillisBigInt());
    });
  }

  #parseInto(text: string, calendar: Calendar, pos: ParsePosition): boolean {
    const reading = this.#reading(text, calendar);
    const { index, matched } = parsePattern(reading, pos.getIndex());
    if (matched) applyDayPeriod(reading);
    const parsed = matched && settleYearAndZone(reading);
    if (parsed) pos.setIndex(index);
    else pos.setErrorIndex(index);
    return parsed;
  }

  #reading(text: string, calendar: Calendar): Reading {
    const { state, names, numberFormat, ownNumberFormat } = this.#job(calendar);
    return {
      state,
      names,
      numberFormat,
      ownNumberFormat,
      calendar,
      text,
      attributes: this.attributeBits(),
      isLenient: () => this.isLenient(),
      century: () => this.#century(),
      matchQuarter: (start, names) =>
        this.matchQuarterString(text, start, F.MONTH, names as string[], calendar),
      yearOnBoundary: false,
      season: GENERIC,
      dayPeriod: undefined,
    };
  }

  /** Sets `field` to the index of the longest name at `start`. Returns its end, or `~start`. */
  protected matchString(
    text: string,
    start: number,
    field: number,
    names: readonly string[],
    calendar: Calendar,
  ): number {
    const end = matchName(
      checkString(text, 'SimpleDateFormat.matchString', 'text'),
      start,
      field,
      names,
      calendar,
    );
    return end === FAILED ? ~start : end;
  }

  /** Sets `field` to the first month of the quarter named at `start`. Returns its end, or `-start`. */
  protected matchQuarterString(
    text: string,
    start: number,
    field: number,
    names: readonly string[],
    calendar: Calendar,
  ): number {
    const found = longestName(
      checkString(text, 'SimpleDateFormat.matchQuarterString', 'text'),
      start,
      names,
    );
    if (found) calendar.set(field, found.value * 3);
    return found?.end ?? 0 - start;
  }

  /** Reads one field. Returns its end, or a negative number. `parse` does not call this. */
  protected subParse(
    text: string,
    start: number,
    letter: string,
    count: number,
    obeyCount: boolean,
    allowNegative: boolean,
    ambiguousYear: boolean[],
    calendar: Calendar,
  ): number {
    const method = 'SimpleDateFormat.subParse';
    checkChar(letter, method);
    const token: Token = fieldToken(letter, checkInt(count, method, 'count'));
    const reading = this.#reading(
      checkString(text, method, 'text'),
      checkCalendar(calendar, method),
    );
    reading.yearOnBoundary = ambiguousYear?.[0];
    const limits = {
      width: checkBoolean(obeyCount, method, 'obeyCount') ? count : undefined,
      allowNegative,
    };
    const end = parseField(reading, token, checkInt(start, method, 'start'), limits);
    if (ambiguousYear?.length > 0) ambiguousYear[0] = reading.yearOnBoundary;
    return end;
  }

  #century(): Century {
    if (this.#state.century === undefined) {
      const calendar = present(this.calendar).clone();
      calendar.setTimeInMillis(this.#state.createdAt);
      calendar.add(F.YEAR, -80);
      this.#state.century = { start: calendar.getTimeInMillis(), year: calendar.get(F.YEAR) };
    }
    return this.#state.century;
  }

  /** Where the hundred years start in which two-digit years lie: at first, eighty years ago. */
  get2DigitYearStart(): Date {
    return new Date(this.#century().start);
  }

  /** Chooses the hundred years in which two-digit years lie. */
  set2DigitYearStart(start: DateLike): void {
    const date = checkDate(start, 'SimpleDateFormat.set2DigitYearStart', 'start');
    present(this.calendar).setTime(date);
    this.#state.century = { start: exactTimeOf(date), year: this.calendar.get(F.YEAR) };
  }

  /** The pattern as it was given. */
  toPattern(): string {
    return this.#state.source;
  }

  /** The pattern in the symbols' own letters. */
  toLocalizedPattern(): string {
    return translatePattern(
      this.toPattern(),
      PATTERN_LETTERS,
      this.#state.symbols.getLocalPatternChars(),
    );
  }

  /** Replaces the pattern. A bad letter is found only when formatting. */
  applyPattern(pattern: string): void {
    this.#state.pattern = compilePattern(
      checkString(pattern, 'SimpleDateFormat.applyPattern', 'pattern'),
    );
    this.#state.source = pattern;
    this.#state.patternUsed = false;
    this.setDataLocales(null);
    chooseGannen(this[SETTINGS], this.#state);
  }

  /** Replaces the pattern by one in the symbols' own letters. */
  applyLocalizedPattern(pattern: string): void {
    checkString(pattern, 'SimpleDateFormat.applyLocalizedPattern', 'pattern');
    const state = this.#state;
    state.source = translatePattern(pattern, state.symbols.getLocalPatternChars(), PATTERN_LETTERS);
    // Once ICU has used a pattern, it goes on using it, and only toPattern shows the new one.
    if (!state.patternUsed)
      state.pattern = { ...state.pattern, tokens: compilePattern(state.source).tokens };
    this.setDataLocales(null);
  }

  /** A copy of the names. */
  getDateFormatSymbols(): DateFormatSymbols {
    return this.#state.symbols.clone();
  }

  /** Uses a copy of these names. */
  setDateFormatSymbols(symbols: DateFormatSymbols): void {
    this.#state.symbols = checkSymbols(symbols, 'SimpleDateFormat.setDateFormatSymbols').clone();
  }

  /** The names themselves, not a copy. */
  protected getSymbols(): DateFormatSymbols {
    return this.#state.symbols;
  }

  /** The number format itself: of one pattern letter if given, or else of those without their own. */
  override getNumberFormat(letter?: string): NumberFormat {
    if (letter === undefined) return this.numberFormat;
    checkChar(letter, 'SimpleDateFormat.getNumberFormat');
    return this.#state.fieldFormats.get(letter) ?? this.numberFormat;
  }

  /** Uses a copy of this number format for every field. */
  override setNumberFormat(format: NumberFormat): void;
  /** Uses this number format itself for some pattern letters, and switches its grouping off. */
  override setNumberFormat(letters: string, format: NumberFormat): void;
  override setNumberFormat(...args: [NumberFormat] | [string, NumberFormat]): void {
    const method = 'SimpleDateFormat.setNumberFormat';
    const state = this.#state;
    if (args.length === 1) {
      super.setNumberFormat(args[0]);
      state.zones = zonesFor(state.locale, this.numberFormat);
      state.fieldFormats = new Map();
      state.hadFieldFormats = false;
      return;
    }
    const [letters, format] = args;
    checkNumberFormat(format, method).setGroupingUsed(false);
    for (const letter of checkString(letters, method, 'letters').split('')) {
      if (!PATTERN_LETTERS.includes(letter)) {
        throw new IllegalArgumentException(
          `Illegal field character '${letter}' in setNumberFormat.`,
        );
      }
      state.fieldFormats = new Map(state.fieldFormats).set(letter, format);
    }
    state.hadFieldFormats = true;
  }

  /** How zones are written and read, frozen. */
  getTimeZoneFormat(): TimeZoneFormat {
    return new TimeZoneFormat(this.#state.zones).freeze();
  }

  /** Writes and reads zones by this format's present settings, until the number format changes. */
  setTimeZoneFormat(format: TimeZoneFormat): void {
    const method = 'SimpleDateFormat.setTimeZoneFormat';
    this.#state.zones = checkInstance(
      format,
      TimeZoneFormat,
      'a TimeZoneFormat',
      method,
      'format',
    ).settings;
  }

  /** @deprecated Internal to ICU, and not supported. Format the two dates apart. */
  intervalFormatByAlgorithm(..._args: unknown[]): never {
    throw unsupported('SimpleDateFormat.intervalFormatByAlgorithm');
  }

  /** A copy with a calendar, a number format and names of its own. */
  override clone(): SimpleDateFormat {
    const { locale, symbols } = this.#state;
    const copy = copyAs(
      this,
      SimpleDateFormat,
      new Ingredients('', locale, null, symbols, present(this.calendar)),
    );
    Object.assign(copy.#state, this.#state, { symbols: symbols.clone() });
    return this.copySettingsTo(copy);
  }

  /** Compares the patterns and the names too, but not the overrides for single fields. */
  override equals(other: unknown): boolean {
    if (!super.equals(other)) return false;
    const [mine, theirs] = [this.#state, (other as SimpleDateFormat).#state];
    return mine.source === theirs.source && mine.symbols.equals(theirs.symbols);
  }

  /** @internal All that `equals` looks at. */
  protected override compared(): object {
    const { source, symbols } = this.#state;
    return { ...super.compared(), pattern: source, symbols };
  }

  /** The pattern's hash code. */
  override hashCode(): number {
    return hashString(this.#state.source);
  }

  /** The settings, for logs. */
  toJSON(): Record<string, string | boolean | null> {
    const { calendar, capitalization } = this[SETTINGS];
    return {
      pattern: this.toPattern(),
      locale: this.#state.locale.getName(),
      calendar: calendar?.getType() ?? null,
      timeZone: calendar?.getTimeZone()?.getID() ?? null,
      lenient: calendar?.isLenient() ?? null,
      capitalization: capitalization.name(),
    };
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `${this.constructor.name} ${JSON.stringify(this)}`;
  }
}

function checkSymbols(value: unknown, method: string): DateFormatSymbols {
  return checkInstance(value, DateFormatSymbols, "ICU's DateFormatSymbols", method, 'symbols');
}
