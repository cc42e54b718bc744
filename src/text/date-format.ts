import { IllegalArgumentException, NullPointerException, ParseException } from '../core/exceptions';
import { type Int64, LONG_MAX, LONG_MIN, toInt64 } from '../core/integers';
import { argumentError, checkInstance, checkInt, checkString, overloadError } from '../lang/checks';
import { checkDouble, isJavaNumber } from '../lang/numbers';
import { copyAs } from '../lang/objects';
import { Provider } from '../lang/provider';
import type { StringBuffer } from '../lang/string-buffer';
import { stylePattern } from '../profile/date-texts';
import { availableLocaleTags } from '../profile/locale-names';
import { currentProfile } from '../profile/profile';
import { withRegionOverride } from '../profile/store/fallback';
import { Calendar } from '../util/calendar';
import { Date, type DateLike, checkDate, isDate } from '../util/date';
import { Locale, checkLocale, formatLocale, localeOf } from '../util/locale';
import type { TimeZone } from '../util/time-zone';
import { DateFormatField } from './date-format-field';
import type { FieldPosition } from './field-position';
import { Format, missingOverride } from './format';
import type { NumberFormat } from './number-format';
import type { Overloaded } from '../lang/overrides';
import { ParsePosition } from './parse-position';

/** Makes the `SimpleDateFormat` that the factories return. @internal */
export const dateFormats: Provider<(pattern: string, locale: Locale) => DateFormat> =
  /* @__PURE__ */ new Provider('jvm-dates');

/** Keys the calendar as the methods here use it: for its settings, never its time. @internal */
export const SETTINGS: unique symbol = Symbol('settings');
/** @internal */
export const SAME_NUMBERS: unique symbol = Symbol('same number format');

/**
 * Turns dates into text and back. A subclass writes `format(date, toAppendTo, pos)` and
 * `parse(source, pos)`, and inherits the one-argument forms.
 *
 * Pitfall: `shared-across-await`.
 */
export abstract class DateFormat extends Format {
  /** @internal */
  static override readonly javaName: string = 'java.text.DateFormat';
  /** @internal */
  static override readonly overloaded: Overloaded = {
    format: dateToFormat,
    parse: null,
    parseObject: null,
  };

  /** The class of the keys that name parts of a date. */
  static override readonly Field: typeof DateFormatField = DateFormatField;

  /** The longest style, with the weekday and the zone's full name. */
  static readonly FULL: number = 0;
  /** The style with the month's full name. */
  static readonly LONG: number = 1;
  /** The style with the month's short name. */
  static readonly MEDIUM: number = 2;
  /** The style in digits. */
  static readonly SHORT: number = 3;
  /** The same as `MEDIUM`. */
  static readonly DEFAULT: number = 2;

  /** Asks a `FieldPosition` for `G`. */
  static readonly ERA_FIELD: number = 0;
  /** Asks a `FieldPosition` for `y`. */
  static readonly YEAR_FIELD: number = 1;
  /** Asks a `FieldPosition` for `M`. */
  static readonly MONTH_FIELD: number = 2;
  /** Asks a `FieldPosition` for `d`. */
  static readonly DATE_FIELD: number = 3;
  /** Asks a `FieldPosition` for `k`. */
  static readonly HOUR_OF_DAY1_FIELD: number = 4;
  /** Asks a `FieldPosition` for `H`. */
  static readonly HOUR_OF_DAY0_FIELD: number = 5;
  /** Asks a `FieldPosition` for `m`. */
  static readonly MINUTE_FIELD: number = 6;
  /** Asks a `FieldPosition` for `s`. */
  static readonly SECOND_FIELD: number = 7;
  /** Asks a `FieldPosition` for `S`. */
  static readonly MILLISECOND_FIELD: number = 8;
  /** Asks a `FieldPosition` for `E`. */
  static readonly DAY_OF_WEEK_FIELD: number = 9;
  /** Asks a `FieldPosition` for `D`. */
  static readonly DAY_OF_YEAR_FIELD: number = 10;
  /** Asks a `FieldPosition` for `F`. */
  static readonly DAY_OF_WEEK_IN_MONTH_FIELD: number = 11;
  /** Asks a `FieldPosition` for `w`. */
  static readonly WEEK_OF_YEAR_FIELD: number = 12;
  /** Asks a `FieldPosition` for `W`. */
  static readonly WEEK_OF_MONTH_FIELD: number = 13;
  /** Asks a `FieldPosition` for `a`. */
  static readonly AM_PM_FIELD: number = 14;
  /** Asks a `FieldPosition` for `h`. */
  static readonly HOUR1_FIELD: number = 15;
  /** Asks a `FieldPosition` for `K`. */
  static readonly HOUR0_FIELD: number = 16;
  /** Asks a `FieldPosition` for `z`. */
  static readonly TIMEZONE_FIELD: number = 17;

  #calendar: Calendar | null = null;
  #numberFormat: NumberFormat | null = null;

  /** A subclass sets `calendar` and `numberFormat` itself. */
  constructor() {
    // Written out, because V8 does not inline an implicit constructor.
    super();
  }

  /** The format locale's `SHORT` date and time. */
  static getInstance(): DateFormat {
    return DateFormat.getDateTimeInstance(DateFormat.SHORT, DateFormat.SHORT);
  }

  /** A locale's format for dates: by default `MEDIUM`, in the format locale. */
  static getDateInstance(style?: number, locale?: Locale): DateFormat;
  static getDateInstance(...args: [number?, Locale?]): DateFormat {
    const method = 'DateFormat.getDateInstance';
    return styled(styleArgument(args, 0, 'date', method), -1, args.slice(1), method);
  }

  /** A locale's format for times: by default `MEDIUM`, in the format locale. */
  static getTimeInstance(style?: number, locale?: Locale): DateFormat;
  static getTimeInstance(...args: [number?, Locale?]): DateFormat {
    const method = 'DateFormat.getTimeInstance';
    return styled(-1, styleArgument(args, 0, 'time', method), args.slice(1), method);
  }

  /** The format locale's `MEDIUM` date and time. */
  static getDateTimeInstance(): DateFormat;
  /** A locale's format for a date with a time, by default the format locale's. */
  static getDateTimeInstance(dateStyle: number, timeStyle: number, locale?: Locale): DateFormat;
  static getDateTimeInstance(...args: [number?, number?, Locale?]): DateFormat {
    const method = 'DateFormat.getDateTimeInstance';
    const timeStyle = styleArgument(args, 1, 'time', method);
    return styled(styleArgument(args, 0, 'date', method), timeStyle, args.slice(2), method);
  }

  /** The locales that have date formats. */
  static getAvailableLocales(): Locale[] {
    return availableLocaleTags(currentProfile(), 'DateFormat').map(Locale.forLanguageTag);
  }

  /** Turns instants into fields and back, and holds the zone. Null until a subclass sets it. */
  protected get calendar(): Calendar {
    return this.#calendar as Calendar;
  }

  protected set calendar(calendar: Calendar) {
    this.#calendar = calendar;
  }

  /** Writes and reads the numbers. Null until a subclass sets it. */
  protected get numberFormat(): NumberFormat {
    return this.#numberFormat as NumberFormat;
  }

  protected set numberFormat(format: NumberFormat) {
    this.#numberFormat = format;
  }

  /** @internal */
  get [SETTINGS](): Calendar {
    return present(this.calendar);
  }

  /** Formats a date, or a number of milliseconds. */
  override format(date: DateLike | number | bigint): string;
  /** Appends the formatted date, and points `pos` at the field that it asks for. */
  override format(
    date: DateLike | number | bigint,
    toAppendTo: StringBuffer,
    pos: FieldPosition,
  ): StringBuffer;
  override format(date: unknown, ...rest: unknown[]): string | StringBuffer {
    if (rest.length > 0) throw missingOverride(this, 'format', [date, ...rest], 3);
    return super.format(dateToFormat(date));
  }

  /**
   * Parses the start of `source`, ignoring any text after the date, or throws `ParseException`.
   *
   * Pitfall: `trailing-text`.
   */
  parse(source: string): Date;
  /** Parses from `pos` and advances it, or returns null and sets its error index. */
  parse(source: string, pos: ParsePosition): Date | null;
  parse(source: string, ...rest: unknown[]): Date | null {
    if (rest.length > 0) throw missingOverride(this, 'parse', [source, ...rest], 2);
    if (source !== null) checkString(source, 'DateFormat.parse', 'source');
    const pos = new ParsePosition(0);
    const date = this.parse(source, pos);
    if (pos.getIndex() !== 0) return date;
    throw new ParseException(`Unparseable date: "${source}"`, pos.getErrorIndex());
  }

  /** Parses the start of `source`, or throws `ParseException`. */
  override parseObject(source: string): Date;
  /** The same as `parse(source, pos)`. */
  override parseObject(source: string, pos: ParsePosition): Date | null;
  override parseObject(source: string, pos?: ParsePosition): unknown {
    return pos === undefined ? super.parseObject(source) : this.parse(source, pos);
  }

  /** The calendar itself, not a copy. Formatting and parsing change it. */
  getCalendar(): Calendar {
    return this.calendar;
  }

  /** Uses this very calendar from now on, with its zone and leniency. */
  setCalendar(calendar: Calendar): void {
    if (calendar !== null)
      checkInstance(calendar, Calendar, 'a Calendar', 'DateFormat.setCalendar', 'calendar');
    this.calendar = calendar;
  }

  /** The number format itself, not a copy. */
  getNumberFormat(): NumberFormat {
    return this.numberFormat;
  }

  /** Uses this very number format from now on. */
  setNumberFormat(format: NumberFormat): void {
    if (format !== null && !isNumberFormat(format))
      throw argumentError(format, 'DateFormat.setNumberFormat', 'format', 'a NumberFormat');
    this.numberFormat = format;
  }

  /** The calendar's zone. Parsing a zone's name may have changed it. */
  getTimeZone(): TimeZone {
    return this[SETTINGS].getTimeZone();
  }

  /** Sets the calendar's zone. */
  setTimeZone(zone: TimeZone): void {
    // With no zone, the calendar could no longer be brought to the time that it has in Java.
    (zone === null ? this.calendar : this[SETTINGS]).setTimeZone(zone);
  }

  /** Whether parsing lets fields overflow, as in 32 January. It does by default. */
  isLenient(): boolean {
    return this[SETTINGS].isLenient();
  }

  /** Chooses whether parsing lets fields overflow. */
  setLenient(lenient: boolean): void {
    this[SETTINGS].setLenient(lenient);
  }

  /** A copy with its own calendar and number format. */
  override clone(): DateFormat {
    const copy = copyAs(this, DateFormat);
    copy.calendar = this[SETTINGS].clone();
    copy.numberFormat = present(this.numberFormat).clone() as NumberFormat;
    return copy;
  }

  /** Compares the class, the week rule, the leniency, the zone and the number format. */
  override equals(other: unknown): boolean {
    if (this === other) return true;
    if (!(other instanceof DateFormat) || other.constructor !== this.constructor) return false;
    const [mine, theirs] = [this[SETTINGS], other[SETTINGS]];
    return (
      mine.getFirstDayOfWeek() === theirs.getFirstDayOfWeek() &&
      mine.getMinimalDaysInFirstWeek() === theirs.getMinimalDaysInFirstWeek() &&
      mine.isLenient() === theirs.isLenient() &&
      present(mine.getTimeZone()).equals(theirs.getTimeZone()) &&
      this[SAME_NUMBERS](other)
    );
  }

  /** @internal */
  [SAME_NUMBERS](other: DateFormat): boolean {
    return present(this.numberFormat).equals(other.numberFormat);
  }

  /** The JVM's hash code. */
  override hashCode(): number {
    return present(this.numberFormat).hashCode();
  }
}

/** The types nested in {@link DateFormat}. */
export declare namespace DateFormat {
  /** Names a part of a formatted date. */
  type Field = DateFormatField;
}

/** What `format(Object)` makes of its argument. Null passes, as it does for `format(Date)`. @internal */
export function dateToFormat(value: unknown): Date {
  const method = 'DateFormat.format';
  if (value === null || value instanceof Date) return value as Date;
  if (isDate(value)) return checkDate(value, method, 'date');
  if (value === undefined) throw argumentError(value, method, 'date', 'a Date');
  if (!isJavaNumber(value))
    throw new IllegalArgumentException('Cannot format given Object as a Date');
  return new Date(
    typeof value === 'bigint' ? toInt64(value) : castToLong(checkDouble(value, method, 'date')),
  );
}

/** Java's `(long)` cast. */
function castToLong(value: number): Int64 {
  if (Math.abs(value) >= 2 ** 63) return value < 0 ? LONG_MIN : LONG_MAX;
  return Math.trunc(value) || 0;
}

function styleArgument(
  args: readonly unknown[],
  index: number,
  kind: string,
  method: string,
): number {
  const style =
    args.length === 0 ? DateFormat.DEFAULT : checkInt(args[index], method, `the ${kind} style`);
  if (style < 0 || style > 3) throw new IllegalArgumentException(`Illegal ${kind} style ${style}`);
  return style;
}

function styled(
  dateStyle: number,
  timeStyle: number,
  rest: readonly unknown[],
  method: string,
): DateFormat {
  if (rest.length > 1) throw overloadError(method, rest);
  const locale = rest.length === 0 ? formatLocale() : checkLocale(rest[0], method, 'locale');
  const pattern = stylePattern(currentProfile(), locale.id, dateStyle, timeStyle);
  // Unlike the constructors, the factories let -u-rg replace the country, and so the calendar.
  const regional = withRegionOverride(locale.id);
  return dateFormats.get()(pattern, regional === locale.id ? locale : localeOf(regional));
}

function present<T>(value: T | null): T {
  if (value === null) throw new NullPointerException();
  return value;
}

/** By its class's name, as `instanceof` would bring the class into every bundle. */
function isNumberFormat(value: unknown): boolean {
  for (let type = Object(value).constructor; type; type = Object.getPrototypeOf(type))
    if (type.javaName === 'java.text.NumberFormat') return true;
  return false;
}
