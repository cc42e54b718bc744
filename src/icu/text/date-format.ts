import {
  IllegalArgumentException,
  NullPointerException,
  ParseException,
} from '../../core/exceptions';
import {
  checkBoolean,
  checkInstance,
  checkInt,
  checkString,
  overloadError,
} from '../../lang/checks';
import { isJavaNumber } from '../../lang/numbers';
import { copyAs, javaClassName } from '../../lang/objects';
import type { Overloaded } from '../../lang/overrides';
import { Provider } from '../../lang/provider';
import { StringBuffer } from '../../lang/string-buffer';
import { dateToFormat } from '../../text/date-format';
import { FieldPosition } from '../../text/field-position';
import { missingOverride } from '../../text/format';
import { ParsePosition } from '../../text/parse-position';
import { type Date, type DateLike, isDate } from '../../util/date';
import type { Locale } from '../../util/locale';
import { Calendar } from '../util/calendar';
import { settingsOf } from '../util/engine/describe';
import { open } from '../util/engine/state';
import type { TimeZone } from '../util/time-zone';
import { ULocale, formatULocale, toULocale } from '../util/u-locale';
import { DateFormatConstants } from './date-format-constants';
import { BooleanAttribute, HourCycle } from './date-format-enums';
import { DateFormatField } from './date-format-field';
import { DisplayContext } from './display-context';
import {
  ALLOW_NUMERIC,
  ALLOW_WHITESPACE,
  SETTINGS,
  type Settings,
  present,
} from './engine/format-state';
import { checkNumberFormat, fitForDates } from './engine/numbers';
import { separateForms } from './engine/subclass-forms';
import type { NumberFormat } from './number-format';

/** The subclasses that the factories return. @internal */
export interface DateFormatMakers {
  relative(
    dateStyle: number,
    timeStyle: number,
    locale: ULocale,
    calendar: Calendar | null,
  ): DateFormat;
  forSkeleton(skeleton: string, locale: ULocale): DateFormat;
}

/** @internal */
export const dateFormatMakers: Provider<DateFormatMakers> = /* @__PURE__ */ new Provider(
  'jvm-dates/icu',
);

/** @inline */
type AnyLocale = Locale | ULocale;
/** What can be formatted: a date, a calendar or a number of milliseconds. */
export type Formattable = DateLike | Calendar | number | bigint;

/** What Jest's `toEqual` compares of the library's own formats. @internal */
export const IDENTITY: PropertyDescriptor = {
  enumerable: true,
  get(this: DateFormat): unknown {
    return this.compared();
  },
  set: () => undefined,
};

const LENIENT = ALLOW_WHITESPACE | ALLOW_NUMERIC;

/**
 * ICU's way from dates to text and back. A subclass writes `format(calendar, toAppendTo, pos)` and
 * `parse(text, calendar, pos)`, and inherits the other forms.
 */
export abstract class DateFormat extends DateFormatConstants {
  /** @internal */
  static override readonly javaName: string = 'com.ibm.icu.text.DateFormat';
  /** @internal */
  static override readonly overloaded: Overloaded = { parseObject: null };

  /** The class of the keys that name parts of a date. */
  static override readonly Field: typeof DateFormatField = DateFormatField;
  /** The ways in which parsing may be lenient. */
  static readonly BooleanAttribute: typeof BooleanAttribute = BooleanAttribute;
  /** The ways of counting hours. */
  static readonly HourCycle: typeof HourCycle = HourCycle;

  #settings: Settings = {
    calendar: null,
    numberFormat: null,
    attributes: { bits: 0b1111 },
    capitalization: DisplayContext.CAPITALIZATION_NONE,
  };

  constructor() {
    super();
    separateForms(new.target);
  }

  /** A locale's `SHORT` date and time: by default the format locale's, in its own calendar. */
  static getInstance(calendar?: Calendar, locale?: AnyLocale): DateFormat;
  static getInstance(...args: unknown[]): DateFormat {
    const styles = [DateFormat.SHORT, DateFormat.SHORT];
    return styled('getInstance', [...args.slice(0, 1), ...styles, ...args.slice(1)], true, true);
  }

  /** A locale's format for dates: by default `MEDIUM`, in the format locale. */
  static getDateInstance(style?: number, locale?: AnyLocale): DateFormat;
  /** A locale's format for the dates of a calendar, which the format then uses. */
  static getDateInstance(calendar: Calendar, style: number, locale?: AnyLocale): DateFormat;
  static getDateInstance(...args: unknown[]): DateFormat {
    return styled('getDateInstance', args, true, false);
  }

  /** A locale's format for times: by default `MEDIUM`, in the format locale. */
  static getTimeInstance(style?: number, locale?: AnyLocale): DateFormat;
  /** A locale's format for the times of a calendar, which the format then uses. */
  static getTimeInstance(calendar: Calendar, style: number, locale?: AnyLocale): DateFormat;
  static getTimeInstance(...args: unknown[]): DateFormat {
    return styled('getTimeInstance', args, false, true);
  }

  /** The format locale's `MEDIUM` date and time. */
  static getDateTimeInstance(): DateFormat;
  /** A locale's format for a date with a time, by default the format locale's. */
  static getDateTimeInstance(dateStyle: number, timeStyle: number, locale?: AnyLocale): DateFormat;
  /** A locale's format for a calendar's date and time. The format then uses that calendar. */
  static getDateTimeInstance(
    calendar: Calendar,
    dateStyle: number,
    timeStyle: number,
    locale?: AnyLocale,
  ): DateFormat;
  static getDateTimeInstance(...args: unknown[]): DateFormat {
    return styled('getDateTimeInstance', args, true, true);
  }

  /** A locale's format for the fields that a skeleton such as `yMMMd` names. */
  static getInstanceForSkeleton(skeleton: string, locale?: AnyLocale): DateFormat;
  /** A locale's format for some fields of a calendar, which the format then uses. */
  static getInstanceForSkeleton(
    calendar: Calendar,
    skeleton: string,
    locale: AnyLocale,
  ): DateFormat;
  static getInstanceForSkeleton(...args: unknown[]): DateFormat {
    return forSkeleton('DateFormat.getInstanceForSkeleton', args);
  }

  /** The same as `getInstanceForSkeleton`. */
  static getPatternInstance(skeleton: string, locale?: AnyLocale): DateFormat;
  /** The same as `getInstanceForSkeleton`. */
  static getPatternInstance(calendar: Calendar, skeleton: string, locale: AnyLocale): DateFormat;
  static getPatternInstance(...args: unknown[]): DateFormat {
    return forSkeleton('DateFormat.getPatternInstance', args);
  }

  /** The locales that have date formats. */
  static getAvailableLocales(): Locale[] {
    return Calendar.getAvailableLocales();
  }

  /** The locales that have date formats. */
  static getAvailableULocales(): ULocale[] {
    return ULocale.getAvailableLocales();
  }

  /** @internal */
  get [SETTINGS](): Settings {
    return this.#settings;
  }

  /** Turns instants into fields and back, and holds the zone. Null until a subclass sets it. */
  protected get calendar(): Calendar {
    return this.#settings.calendar as Calendar;
  }

  protected set calendar(calendar: Calendar) {
    this.#settings.calendar = calendar;
  }

  /** Writes and reads the numbers. Null until a subclass sets it. */
  protected get numberFormat(): NumberFormat {
    return this.#settings.numberFormat as NumberFormat;
  }

  protected set numberFormat(format: NumberFormat) {
    this.#settings.numberFormat = format;
  }

  /** Formats a date, a calendar or a number of milliseconds. */
  override format(value: Formattable): string;
  /** Appends the formatted date, and points `pos` at the field that it asks for. */
  override format(value: Formattable, toAppendTo: StringBuffer, pos: FieldPosition): StringBuffer;
  override format(value: unknown, ...rest: unknown[]): string | StringBuffer {
    const calendar = this.calendarShowing(value);
    if (rest.length === 0)
      return this.format(calendar, new StringBuffer(), new FieldPosition(0)).toString();
    if (value instanceof Calendar || rest.length !== 2)
      throw missingOverride(this, 'format', [value, ...rest], 3);
    return this.format(calendar, rest[0] as StringBuffer, rest[1] as FieldPosition);
  }

  /** The calendar given, or else this format's own, set to the date given. @internal */
  protected calendarShowing(value: unknown): Calendar {
    if (value instanceof Calendar) return value;
    if (value !== null && value !== undefined && !isDate(value) && !isJavaNumber(value)) {
      throw unformattable(value, 'Date');
    }
    const date = present(dateToFormat(value));
    present(this.calendar).setTime(date);
    return this.calendar;
  }

  /** Parses the start of `text`, or throws `ParseException`. */
  parse(text: string): Date;
  /** Parses from `pos` and advances it, or returns null and sets its error index. */
  parse(text: string, pos: ParsePosition): Date | null;
  /** Sets the fields that the text gives in `calendar`, and leaves the others as they are. */
  parse(text: string, calendar: Calendar, pos: ParsePosition): void;
  parse(text: string, ...rest: unknown[]): Date | null | void {
    if (rest.length > 1) throw missingOverride(this, 'parse', [text, ...rest], 3);
    if (text !== null) checkString(text, 'DateFormat.parse', 'text');
    if (rest.length === 1) {
      return this.#parseDate(
        text,
        checkInstance(rest[0], ParsePosition, 'a ParsePosition', 'DateFormat.parse', 'pos'),
      );
    }
    const pos = new ParsePosition(0);
    const date = this.parse(text, pos);
    if (pos.getIndex() !== 0) return date;
    throw new ParseException(`Unparseable date: "${text}"`, pos.getErrorIndex());
  }

  #parseDate(text: string, pos: ParsePosition): Date | null {
    const start = pos.getIndex();
    const calendar = present(this.calendar);
    const zone = calendar.getTimeZone();
    calendar.clear();
    this.parse(text, calendar, pos);
    let date = null;
    try {
      if (pos.getIndex() !== start) date = calendar.getTime();
    } catch (error) {
      if (!(error instanceof IllegalArgumentException)) throw error;
      pos.setIndex(start);
      pos.setErrorIndex(start);
    }
    // Unlike the JDK's, ICU's format does not keep a zone that it parsed.
    calendar.setTimeZone(zone);
    return date;
  }

  /** The same as `parse`. */
  override parseObject(text: string): Date;
  override parseObject(text: string, pos: ParsePosition): Date | null;
  override parseObject(text: string, pos?: ParsePosition): unknown {
    return pos === undefined ? super.parseObject(text) : this.parse(text, pos);
  }

  /** The calendar itself, not a copy. */
  getCalendar(): Calendar {
    return this.calendar;
  }

  /** Uses this calendar from now on. The names stay those of the former one. */
  setCalendar(calendar: Calendar): void {
    this.calendar =
      calendar === null ? calendar : checkCalendar(calendar, 'DateFormat.setCalendar');
  }

  /** The number format itself, not a copy. */
  getNumberFormat(): NumberFormat {
    return this.numberFormat;
  }

  /** Uses a copy of this number format, without grouping or fractions. */
  setNumberFormat(format: NumberFormat): void {
    this.numberFormat = fitForDates(
      checkNumberFormat(format, 'DateFormat.setNumberFormat').clone(),
    );
  }

  /** The calendar's zone. */
  getTimeZone(): TimeZone {
    return present(this.calendar).getTimeZone();
  }

  /** Sets the calendar's zone. */
  setTimeZone(zone: TimeZone): void {
    present(this.calendar).setTimeZone(zone);
  }

  /** Whether the calendar is lenient, and parsing allows both white space and numbers. */
  isLenient(): boolean {
    return this.isCalendarLenient() && (this.attributeBits() & LENIENT) === LENIENT;
  }

  /** Sets the calendar's leniency, `PARSE_ALLOW_WHITESPACE` and `PARSE_ALLOW_NUMERIC`. */
  setLenient(lenient: boolean): void {
    present(this.calendar).setLenient(checkBoolean(lenient, 'DateFormat.setLenient', 'lenient'));
    this.setBooleanAttribute(BooleanAttribute.PARSE_ALLOW_NUMERIC, lenient);
    this.setBooleanAttribute(BooleanAttribute.PARSE_ALLOW_WHITESPACE, lenient);
  }

  /** Whether values out of range are carried over. */
  isCalendarLenient(): boolean {
    return present(this.calendar).isLenient();
  }

  /** Sets the calendar's leniency, and nothing else. */
  setCalendarLenient(lenient: boolean): void {
    present(this.calendar).setLenient(lenient);
  }

  /** Whether parsing is lenient in one way. */
  getBooleanAttribute(attribute: BooleanAttribute): boolean {
    return attribute !== null && (this.#settings.attributes.bits & bitOf(attribute, 'get')) !== 0;
  }

  /** @internal A bit for each attribute that is on, by a subclass's answers if it gives its own. */
  protected attributeBits(): number {
    if (this.getBooleanAttribute === DateFormat.prototype.getBooleanAttribute)
      return this.#settings.attributes.bits;
    return BooleanAttribute.values()
      .slice(0, 4)
      .reduce((bits, one) => bits | (this.getBooleanAttribute(one) ? bitOf(one, 'get') : 0), 0);
  }

  /** Makes parsing lenient or strict in one way. */
  setBooleanAttribute(attribute: BooleanAttribute, value: boolean): this {
    const bit = bitOf(attribute, 'set');
    const { attributes } = this.#settings;
    if (checkBoolean(value, 'DateFormat.setBooleanAttribute', 'value')) attributes.bits |= bit;
    else attributes.bits &= ~bit;
    return this;
  }

  /** The capitalization. Any other type of context is answered with `CAPITALIZATION_NONE`. */
  getContext(type: DisplayContext.Type): DisplayContext {
    if (type !== null)
      checkInstance(
        type,
        DisplayContext.Type,
        'a DisplayContext.Type',
        'DateFormat.getContext',
        'type',
      );
    const asked = type === DisplayContext.Type.CAPITALIZATION;
    return asked ? this.#settings.capitalization : DisplayContext.CAPITALIZATION_NONE;
  }

  /** Sets the capitalization. Any other type of context is ignored. */
  setContext(context: DisplayContext): void {
    checkInstance(context, DisplayContext, 'a DisplayContext', 'DateFormat.setContext', 'context');
    if (context.type() === DisplayContext.Type.CAPITALIZATION)
      this.#settings.capitalization = context;
  }

  /** A copy with a calendar and a number format of its own. */
  override clone(): DateFormat {
    return this.copySettingsTo(copyAs(this, DateFormat));
  }

  /** @internal */
  protected copySettingsTo<T extends DateFormat>(copy: T): T {
    const { calendar, numberFormat } = this.#settings;
    copy.#settings = {
      ...this.#settings,
      calendar: present(calendar).clone(),
      numberFormat: numberFormat?.clone() ?? null,
    };
    return this.withDataLocales(copy);
  }

  /** Compares the calendars' settings, the number formats and the capitalization. */
  override equals(other: unknown): boolean {
    if (this === other) return true;
    if (!(other instanceof DateFormat) || other.constructor !== this.constructor) return false;
    const [mine, theirs] = [this.#settings, other.#settings];
    const calendars =
      mine.calendar && theirs.calendar
        ? mine.calendar.isEquivalentTo(theirs.calendar)
        : mine.calendar === theirs.calendar;
    if (!calendars || mine.capitalization !== theirs.capitalization) return false;
    return this.numberFormat?.equals(other.numberFormat) ?? other.numberFormat === null;
  }

  /** @internal All that `equals` looks at: not the calendar's passing time. */
  protected compared(): object {
    const { calendar, numberFormat, capitalization } = this.#settings;
    return {
      calendar: calendar && settingsOf(open(calendar)),
      numberFormat: numberFormat?.compared(),
      capitalization,
    };
  }

  /** The number format's hash code. */
  override hashCode(): number {
    return present(this.numberFormat).hashCode();
  }
}

/** The types nested in {@link DateFormat}. */
export declare namespace DateFormat {
  /** Names a part of a formatted date. */
  type Field = DateFormatField;
  /** A way in which parsing may be lenient. */
  type BooleanAttribute = (typeof DateFormat.BooleanAttribute)['prototype'];
  /** A way of counting hours. */
  type HourCycle = (typeof DateFormat.HourCycle)['prototype'];
}

/** @internal */
export function checkCalendar(value: unknown, method: string): Calendar {
  return checkInstance(value, Calendar, 'an ICU Calendar', method, 'calendar');
}

/** The error for a value that a format has no use for. @internal */
export function unformattable(value: unknown, wanted: string): Error {
  if (value === null) return new NullPointerException();
  const boxes: Record<string, string> = { boolean: 'Boolean', number: 'Integer', bigint: 'Long' };
  const type =
    typeof value === 'object'
      ? javaClassName(value)
      : `java.lang.${boxes[typeof value] ?? 'String'}`;
  return new IllegalArgumentException(`Cannot format given Object (${type}) as a ${wanted}`);
}

/** The deprecated fifth attribute is another name for the fourth. */
function bitOf(attribute: BooleanAttribute, verb: string): number {
  const method = `DateFormat.${verb}BooleanAttribute`;
  checkInstance(attribute, BooleanAttribute, 'a DateFormat.BooleanAttribute', method, 'attribute');
  return 1 << Math.min(attribute.ordinal(), 3);
}

/** `args` are an optional calendar, the styles, and an optional locale. */
function styled(
  name: string,
  args: readonly unknown[],
  hasDate: boolean,
  hasTime: boolean,
): DateFormat {
  const method = `DateFormat.${name}`;
  const rest = [...args];
  const calendar =
    rest[0] === null || rest[0] instanceof Calendar ? (rest.shift() as Calendar | null) : undefined;
  const style = (wanted: boolean, argument: string): number => {
    if (!wanted) return DateFormat.NONE;
    return args.length === 0 ? DateFormat.DEFAULT : checkInt(rest.shift(), method, argument);
  };
  const [dateStyle, timeStyle] = [style(hasDate, 'dateStyle'), style(hasTime, 'timeStyle')];
  if (rest.length > 1) throw overloadError(method, args);
  if (calendar === null) throw new IllegalArgumentException('Calendar must be supplied');
  const locale = rest.length === 0 ? formatULocale() : toULocale(rest[0], method);
  if (
    [dateStyle, timeStyle].some((value) => value !== DateFormat.NONE && value & DateFormat.RELATIVE)
  ) {
    return dateFormatMakers.get().relative(dateStyle, timeStyle, locale, calendar ?? null);
  }
  const source = calendar ?? Calendar.getInstance(locale);
  const format = source.getDateTimeFormat(dateStyle, timeStyle, locale);
  format.setDataLocales(
    source.getLocale(ULocale.VALID_LOCALE),
    source.getLocale(ULocale.ACTUAL_LOCALE),
  );
  return format;
}

function forSkeleton(method: string, args: readonly unknown[]): DateFormat {
  if (args.length < 1 || args.length > 3) throw overloadError(method, args);
  const [calendar, skeleton, given] = args.length === 3 ? args : [null, ...args];
  let locale = args.length === 1 ? formatULocale() : toULocale(given, method);
  if (calendar !== null)
    locale = locale.setKeywordValue('calendar', checkCalendar(calendar, method).getType());
  const format = dateFormatMakers
    .get()
    .forSkeleton(checkString(skeleton, method, 'skeleton'), locale);
  if (args.length === 3) format.setCalendar(calendar as Calendar);
  return format;
}
