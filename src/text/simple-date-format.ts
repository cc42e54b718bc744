import { YEAR } from '../core/calendar/fields';
import { NullPointerException } from '../core/exceptions';
import { hashString } from '../core/integers';
import {
  PATTERN_LETTERS,
  compileDatePattern,
  translatePattern,
} from '../core/pattern/date-pattern';
import { checkInstance, checkString, overloadError } from '../lang/checks';
import { copyAs, javaClassName } from '../lang/objects';
import type { StringBuffer } from '../lang/string-buffer';
import { plainPattern } from '../profile/date-texts';
import { currentProfile, withProfile } from '../profile/profile';
import type { Calendar } from '../util/calendar';
import { Date, type DateLike, checkDate, exactTimeOf } from '../util/date';
import { type Locale, checkLocale, formatLocale } from '../util/locale';
import { AttributedCharacterIterator } from './attributed-character-iterator';
import { DateFormat, SAME_NUMBERS, SETTINGS, dateToFormat } from './date-format';
import { DateFormatSymbols } from './date-format-symbols';
import { Formatter } from './date-pattern/formatter';
import { DateParser } from './date-pattern/parser';
import { printDate } from './date-pattern/printer';
import { type FieldPosition, type FieldSpan, reportSpans } from './field-position';
import { checkBuffer, checkFieldPosition } from './format-checks';
import type { NumberFormat } from './number-format';
import { ParsePosition } from './parse-position';

/**
 * Formats and parses dates by a pattern such as `yyyy-MM-dd HH:mm`.
 *
 * Pitfalls: `week-year`, `day-of-year`, `minute-month-swap`, `second-millisecond-swap`,
 * `hour-without-am-pm`, `repeated-field`, `invalid-pattern`, `milliseconds-as-fraction`,
 * `weekday-as-year`, `quoted-z`, `implicit-locale`.
 */
export class SimpleDateFormat extends DateFormat {
  /** @internal */
  static override readonly javaName: string = 'java.text.SimpleDateFormat';

  /** The one enumerable property, by which Jest's `toEqual` compares formatters. */
  declare private readonly dateFormatState: Formatter;

  /** The format locale's `SHORT` date and time. */
  constructor();
  /** With the names, digits and calendar of a locale, by default the format locale. */
  constructor(pattern: string, locale?: Locale);
  /** With a copy of the given names, and the format locale's digits and calendar. */
  constructor(pattern: string, symbols: DateFormatSymbols);
  constructor(...args: [string?, (Locale | DateFormatSymbols)?]) {
    super();
    const pattern = args[0];
    const second = args[1];
    const method = 'new SimpleDateFormat';
    if (args.length > 2) throw overloadError(method, args);
    const symbols = second instanceof DateFormatSymbols ? second : undefined;
    const locale =
      args.length < 2 || symbols ? formatLocale() : checkLocale(second, method, 'locale');
    const source =
      args.length === 0
        ? plainPattern(currentProfile(), locale.id)
        : checkString(pattern, method, 'pattern');
    this.dateFormatState = new Formatter(compileDatePattern(source), locale);
    this.dateFormatState.givenSymbols = symbols?.clone();
  }

  /** Turns instants into fields and back, and holds the zone. */
  protected override get calendar(): Calendar {
    return this.dateFormatState.calendar as Calendar;
  }

  protected override set calendar(calendar: Calendar) {
    this.dateFormatState.calendar = calendar;
  }

  /** Writes and reads the numbers. */
  protected override get numberFormat(): NumberFormat {
    return this.dateFormatState.numbers.format as NumberFormat;
  }

  protected override set numberFormat(format: NumberFormat) {
    this.dateFormatState.numbers.format = format;
  }

  /** @internal */
  override get [SETTINGS](): Calendar {
    return this.dateFormatState.settings;
  }

  /** @internal */
  override [SAME_NUMBERS](other: SimpleDateFormat): boolean {
    const { numbers } = this.dateFormatState;
    return numbers.sameAs(other.dateFormatState.numbers) ?? super[SAME_NUMBERS](other);
  }

  /**
   * Formats a date, or a number of milliseconds.
   *
   * Pitfalls: `locale-calendar`, `locale-digits`.
   */
  override format(date: DateLike | number | bigint): string;
  /** Appends the formatted date, and points `pos` at the field that it asks for. */
  override format(
    date: DateLike | number | bigint,
    toAppendTo: StringBuffer,
    pos: FieldPosition,
  ): StringBuffer;
  override format(
    value: unknown,
    toAppendTo?: StringBuffer,
    pos?: FieldPosition,
  ): string | StringBuffer {
    const date = dateToFormat(value);
    if (toAppendTo === undefined && pos === undefined) {
      const overridden = this.format !== SimpleDateFormat.prototype.format;
      if (overridden) return super.format(date);
      const { numbers, profile } = this.dateFormatState;
      if (
        numbers.isAbsent &&
        profile.switches.formatNeedsNumberFormat &&
        typeof value === 'object'
      ) {
        throw new NullPointerException();
      }
      return printDate(this.dateFormatState, date);
    }
    const method = 'SimpleDateFormat.format';
    const position = checkFieldPosition(pos, method);
    // A null buffer fails only when there is something to write.
    const buffer = toAppendTo === null ? toAppendTo : checkBuffer(toAppendTo, method);
    position.setBeginIndex(0);
    position.setEndIndex(0);
    const spans: FieldSpan[] = [];
    try {
      printDate(this.dateFormatState, date, spans, buffer);
    } finally {
      reportSpans(position, spans);
    }
    return buffer;
  }

  /** Formats a date into text whose fields are marked with `DateFormat.Field` keys. */
  override formatToCharacterIterator(
    date: DateLike | number | bigint,
  ): AttributedCharacterIterator {
    if (date === null)
      throw new NullPointerException('formatToCharacterIterator must be passed non-null object');
    const spans: FieldSpan[] = [];
    return new AttributedCharacterIterator(
      printDate(this.dateFormatState, dateToFormat(date), spans),
      spans,
    );
  }

  /**
   * Parses the start of `source`, ignoring any text after the date, or throws `ParseException`.
   *
   * Pitfalls: `lenient-overflow`, `trailing-text`, `time-in-gap`, `time-in-overlap`,
   * `parse-changed-zone`.
   */
  override parse(source: string): Date;
  /** Parses from `pos` and advances it, or returns null and sets its error index. */
  override parse(source: string, pos: ParsePosition): Date | null;
  override parse(source: string, pos?: ParsePosition): Date | null {
    if (pos === undefined) return super.parse(source);
    const method = 'SimpleDateFormat.parse';
    const start = checkInstance(pos, ParsePosition, 'a ParsePosition', method, 'pos').getIndex();
    const parser = new DateParser(
      this,
      this.dateFormatState,
      checkString(source, method, 'source'),
      start,
    );
    const date = parser.parse();
    if (date === null) pos.setErrorIndex(parser.index);
    else pos.setIndex(parser.index);
    return date;
  }

  /** The pattern. */
  toPattern(): string {
    return this.dateFormatState.pattern.source;
  }

  /** The pattern in the locale's own letters. */
  toLocalizedPattern(): string {
    const { pattern, symbols } = this.dateFormatState;
    return translatePattern(pattern.source, PATTERN_LETTERS, symbols.getLocalPatternChars());
  }

  /** Replaces the pattern. */
  applyPattern(pattern: string): void {
    this.dateFormatState.pattern = compileDatePattern(
      checkString(pattern, 'SimpleDateFormat.applyPattern', 'pattern'),
    );
  }

  /** Replaces the pattern with one in the locale's own letters. */
  applyLocalizedPattern(pattern: string): void {
    checkString(pattern, 'SimpleDateFormat.applyLocalizedPattern', 'pattern');
    const letters = this.dateFormatState.symbols.getLocalPatternChars();
    this.dateFormatState.pattern = compileDatePattern(
      translatePattern(pattern, letters, PATTERN_LETTERS),
    );
  }

  /** A copy of the names. */
  getDateFormatSymbols(): DateFormatSymbols {
    return this.dateFormatState.symbols.clone();
  }

  /** Uses a copy of these names from now on, in place of the calendar's. */
  setDateFormatSymbols(symbols: DateFormatSymbols): void {
    checkInstance(
      symbols,
      DateFormatSymbols,
      'a DateFormatSymbols',
      'SimpleDateFormat.setDateFormatSymbols',
      'symbols',
    );
    this.dateFormatState.givenSymbols = symbols.clone();
  }

  /** The start of the hundred years into which two-digit years fall: by default, 80 years ago. */
  get2DigitYearStart(): Date {
    return new Date(this.dateFormatState.century.start);
  }

  /** Moves the hundred years into which two-digit years fall. */
  set2DigitYearStart(start: DateLike): void {
    const millis = exactTimeOf(checkDate(start, 'SimpleDateFormat.set2DigitYearStart', 'start'));
    const calendar = this.dateFormatState.takeCalendar();
    calendar.setTime(new Date(millis));
    this.dateFormatState.century = { start: millis, startYear: calendar.get(YEAR) };
  }

  /** A copy with its own calendar, number format and names. */
  override clone(): SimpleDateFormat {
    const dateFormatState = this.dateFormatState.copy();
    return Object.assign(copyAs(this, DateFormat), { dateFormatState });
  }

  /** Also compares the pattern and the names, but neither the locale nor the kind of calendar. */
  override equals(other: unknown): boolean {
    if (!super.equals(other)) return false;
    const [mine, theirs] = [this.dateFormatState, (other as SimpleDateFormat).dateFormatState];
    return mine.pattern.source === theirs.pattern.source && mine.symbols.equals(theirs.symbols);
  }

  /** The JVM's hash code. */
  override hashCode(): number {
    return hashString(this.dateFormatState.pattern.source);
  }

  /** On newer JVMs the locale and the pattern; on older ones the class and the hash code. */
  override toString(): string {
    const { profile, locale } = this.dateFormatState;
    if (!profile.switches.formatsDescribeThemselves) return super.toString();
    const name = withProfile(profile, () => locale.getDisplayName());
    return `SimpleDateFormat [locale: "${name}", pattern: "${this.toPattern()}"]\n`;
  }

  /** The pattern, the locale and the zone. */
  toJSON(): { pattern: string; locale: string; timeZone: string | null } {
    const { pattern, locale, zone } = this.dateFormatState;
    return {
      pattern: pattern.source,
      locale: locale.toLanguageTag(),
      timeZone: zone?.getID() ?? null,
    };
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    const { pattern, locale, timeZone } = this.toJSON();
    return `${javaClassName(this).replace(/^.*\./, '')}(${pattern}, ${locale}, ${timeZone})`;
  }
}
