import { IllegalArgumentException, IllegalStateException } from '../../core/exceptions';
import {
  BASE_FIELD_COUNT,
  DAY_OF_WEEK,
  EXTENDED_YEAR,
  MAX_FIELD_COUNT,
  MAX_MILLIS,
  MILLISECONDS_IN_DAY,
  MIN_MILLIS,
  UNSET,
  nameOfField,
} from '../../core/icu-calendar/fields';
import { GREATEST_MINIMUM, LEAST_MAXIMUM, MAXIMUM, MINIMUM } from '../../core/icu-calendar/limits';
import { fromRelatedYear, toRelatedYear } from '../../core/icu-calendar/related-year';
import { type Int64, compareLong, subtractLong, toInt64 } from '../../core/integers';
import {
  checkBoolean,
  checkInstance,
  checkInt,
  checkLong,
  checkString,
  overloadError,
} from '../../lang/checks';
import { javaClassName } from '../../lang/objects';
import { Date, type DateLike, checkDate, exactTimeOf, isDate } from '../../util/date';
import { Locale } from '../../util/locale';
import type { DateFormat } from '../text/date-format';
import { DATE_AND_TIME, checkZoneOrNull } from './calendar-arguments';
import { CalendarBase } from './calendar-base';
import { calendarOf, calendarTypes, regionWeekData } from './calendar-locales';
import { createCalendar } from './calendar-registry';
import { add, fieldDifference } from './engine/add';
import { identityOf, javaText, peekTime } from './engine/describe';
import { actualMaximum, actualMinimum } from './engine/ranges';
import { roll } from './engine/roll';
import {
  CalendarState,
  STATE,
  WALLTIME_FIRST,
  WALLTIME_LAST,
  WALLTIME_NEXT_VALID,
  exactTime,
  open,
  present,
} from './engine/state';
import { FormatConfiguration } from './format-configuration';
import { adaptCalendar } from './subclass-hooks';
import { calendarFormats } from './text-services';
import { TimeZone } from './time-zone';
import { ULocale, formatULocale, toULocale } from './u-locale';
import { WEEKDAY, WEEKEND, WEEKEND_ONSET, WeekData, dayType, weekendTransition } from './week-data';

const NO_STYLE = -1;
const LAST_STYLE = 3;

/** The one enumerable property, which is what Jest's `toEqual` compares. */
const IDENTITY: PropertyDescriptor = {
  enumerable: true,
  get(this: Calendar): unknown {
    return identityOf(open(this));
  },
};

/** ICU's `Calendar`: an instant, and its fields in one calendar system and zone. */
export abstract class Calendar extends CalendarBase {
  /** @internal */
  static readonly javaName: string = 'com.ibm.icu.util.Calendar';
  /** A region's week rules and weekend. */
  static readonly WeekData = WeekData;
  /** What a calendar's date format is made from. ICU marks it internal. */
  static readonly FormatConfiguration = FormatConfiguration;

  readonly #state: CalendarState;

  /** A calendar with no field set. */
  constructor();
  constructor(zone: TimeZone, locale: Locale | ULocale);
  constructor(...args: unknown[]) {
    super();
    adaptCalendar(new.target);
    Object.defineProperty(this, 'identity', IDENTITY);
    if (args[0] instanceof CalendarState) {
      this.#state = args[0];
      return;
    }
    if (args.length !== 0 && args.length !== 2) throw overloadError('new Calendar', args);
    const zone =
      args.length === 0 ? TimeZone.getDefault() : checkZoneOrNull(args[0], 'new Calendar');
    const { week, locale } = calendarOf(
      args.length === 0 ? formatULocale() : toULocale(args[1], 'new Calendar'),
    );
    const fields = this.handleCreateFields();
    if (!(fields?.length >= BASE_FIELD_COUNT && fields.length <= MAX_FIELD_COUNT)) {
      throw new IllegalStateException('Invalid fields[]');
    }
    const values = Array.from(fields, (value) => value | 0);
    this.#state = new CalendarState(zone, week, locale, values, values.slice().fill(UNSET));
  }

  /** @internal */
  get [STATE](): CalendarState {
    return this.#state;
  }

  /**
   * A calendar of the locale's system, set to now.
   *
   * Pitfall: `ignored-calendar`.
   */
  static getInstance(zone?: TimeZone | null): Calendar;
  static getInstance(locale: Locale | ULocale): Calendar;
  static getInstance(zone: TimeZone | null, locale: Locale | ULocale | null): Calendar;
  static getInstance(...args: unknown[]): Calendar {
    const method = 'Calendar.getInstance';
    if (args.length > 2) throw overloadError(method, args);
    const isLocale = args.length === 1 && (args[0] instanceof ULocale || args[0] instanceof Locale);
    const zone = isLocale || args.length === 0 ? null : checkZoneOrNull(args[0], method);
    const given = isLocale ? args[0] : args.length === 2 ? args[1] : null;
    const locale = given === null ? formatULocale() : toULocale(given, method);
    return createCalendar(zone ?? TimeZone.forULocaleOrDefault(locale), locale);
  }

  /** The locales that ICU has data for. */
  static getAvailableLocales(): Locale[] {
    const locales = Calendar.getAvailableULocales().map((locale) => locale.toLocale());
    return [...new Map(locales.map((locale) => [locale.toString(), locale])).values()];
  }

  /** The locales that ICU has data for. */
  static getAvailableULocales(): ULocale[] {
    return ULocale.getAvailableLocales();
  }

  /** The calendar types that a locale prefers, followed by all others unless `commonlyUsed`. */
  static getKeywordValuesForLocale(key: string, locale: ULocale, commonlyUsed: boolean): string[] {
    const method = 'Calendar.getKeywordValuesForLocale';
    if (key !== null) checkString(key, method, 'key');
    checkBoolean(commonlyUsed, method, 'commonlyUsed');
    return calendarTypes(
      checkInstance(locale, ULocale, 'a ULocale', method, 'locale'),
      commonlyUsed,
    );
  }

  /** The week rules of a region such as `DE`, or the world's if it is unknown. */
  static getWeekDataForRegion(region: string | null): WeekData {
    if (region !== null) checkString(region, 'Calendar.getWeekDataForRegion', 'region');
    return regionWeekData(region);
  }

  /** @deprecated Internal to ICU. Use `getDateTimeFormat`. */
  static getDateTimePattern(calendar: Calendar, locale: ULocale, dateStyle: number): string {
    return joiningPattern('Calendar.getDateTimePattern', calendar, locale, dateStyle, false);
  }

  /** @deprecated Internal to ICU. Use `getDateTimeFormat`. */
  static getDateAtTimePattern(calendar: Calendar, locale: ULocale, dateStyle: number): string {
    return joiningPattern('Calendar.getDateAtTimePattern', calendar, locale, dateStyle, true);
  }

  /** The instant. */
  getTime(): Date {
    return new Date(exactTime(open(this)));
  }

  /** Moves to an instant. */
  setTime(date: DateLike): void {
    this.setTimeInMillis(exactTimeOf(checkDate(date, 'Calendar.setTime', 'date')));
  }

  /** The instant, in milliseconds since 1970. */
  getTimeInMillis(): number {
    if (!this.#state.timeIsCurrent) this.settleTime();
    return Number(this.#state.time);
  }

  /** The same, exact past 2^53. */
  getTimeInMillisBigInt(): bigint {
    return BigInt(exactTime(open(this)));
  }

  /** Moves to an instant. Past about 5.8 million years, a lenient calendar stops and a strict one throws. */
  setTimeInMillis(millis: number | bigint): void {
    const state = this.#state;
    const time = checkLong(millis, 'Calendar.setTimeInMillis', 'millis');
    state.time = typeof time === 'number' ? time : this.#withinBounds(time);
    state.fieldsAreCurrent = state.fieldsAreComplete = false;
    state.timeIsCurrent = state.fieldsAreImplied = true;
    state.wipeFields();
  }

  #withinBounds(time: bigint): bigint {
    if (time >= MIN_MILLIS && time <= MAX_MILLIS) return time;
    if (this.isLenient()) return time > 0n ? MAX_MILLIS : MIN_MILLIS;
    const side = time > 0n ? 'greater than upper' : 'less than lower';
    throw new IllegalArgumentException(`millis value ${side} bounds for a Calendar : ${time}`);
  }

  /** A field's value, after settling whatever was set. */
  get(field: number): number {
    checkInt(field, 'Calendar.get', 'field');
    this.complete();
    return this.#state.fields[this.#state.checkField(field)];
  }

  /** Sets a field, or the date and perhaps the time. Nothing is worked out until the next read. */
  set(field: number, value: number): void;
  set(year: number, month: number, date: number): void;
  set(
    year: number,
    month: number,
    date: number,
    hourOfDay: number,
    minute: number,
    second?: number,
  ): void;
  set(...args: number[]): void {
    const method = 'Calendar.set';
    if (args.length === 2) {
      this.#set(checkInt(args[0], method, 'field'), checkInt(args[1], method, 'value'));
    } else if (args.length === 3 || args.length === 5 || args.length === 6) {
      const values = args.map((value, i) => checkInt(value, method, nameOfField(DATE_AND_TIME[i])));
      values.forEach((value, i) => this.#set(DATE_AND_TIME[i], value));
    } else {
      throw overloadError(method, args);
    }
  }

  #set(field: number, value: number): void {
    if (this.#state.fieldsAreImplied) this.computeFields();
    this.#state.assign(this.#state.checkField(field), value);
  }

  /** @deprecated Internal to ICU. The Gregorian year in which this calendar's year starts, roughly. */
  getRelatedYear(): number {
    const year = this.get(EXTENDED_YEAR);
    return toRelatedYear(this.getType(), year);
  }

  /** @deprecated Internal to ICU. Set `EXTENDED_YEAR`. */
  setRelatedYear(year: number): void {
    checkInt(year, 'Calendar.setRelatedYear', 'year');
    this.set(EXTENDED_YEAR, fromRelatedYear(this.getType(), year));
  }

  /** Unsets one field, or all of them. */
  clear(field?: number): void;
  clear(...args: unknown[]): void {
    const state = this.#state;
    if (args.length === 0) {
      state.wipeFields();
    } else {
      const field = checkInt(args[0], 'Calendar.clear', 'field');
      if (state.fieldsAreImplied) this.computeFields();
      state.fields[state.checkField(field)] = 0;
      state.stamps[field] = UNSET;
    }
    state.timeIsCurrent = state.fieldsAreCurrent = false;
    state.fieldsAreComplete = state.fieldsAreImplied = false;
  }

  /** Whether a field has a value. */
  isSet(field: number): boolean {
    const state = this.#state;
    checkInt(field, 'Calendar.isSet', 'field');
    return state.fieldsAreImplied || state.stamps[state.checkField(field)] !== UNSET;
  }

  /** Adds to a field, carrying into larger ones. */
  add(field: number, amount: number): void {
    add(
      open(this),
      checkInt(field, 'Calendar.add', 'field'),
      checkInt(amount, 'Calendar.add', 'amount'),
    );
  }

  /** Adds to a field, wrapping around so that larger ones stay. `true` is 1 and `false` is -1. */
  roll(field: number, amount: number | boolean): void {
    checkInt(field, 'Calendar.roll', 'field');
    if (typeof amount === 'boolean') this.roll(field, amount ? 1 : -1);
    else roll(open(this), field, checkInt(amount, 'Calendar.roll', 'amount'));
  }

  /** How many whole units of `field` lie between here and `when`. The calendar moves by that many. */
  fieldDifference(when: DateLike, field: number): number {
    const method = 'Calendar.fieldDifference';
    checkInt(field, method, 'field');
    if (when !== null) checkDate(when, method, 'when');
    return fieldDifference(open(this), () => exactTimeOf(checkDate(when, method, 'when')), field);
  }

  /** The smallest value that a field ever has. */
  getMinimum(field: number): number {
    return this.getLimit(checkInt(field, 'Calendar.getMinimum', 'field'), MINIMUM);
  }

  /** The largest value that a field ever has. */
  getMaximum(field: number): number {
    return this.getLimit(checkInt(field, 'Calendar.getMaximum', 'field'), MAXIMUM);
  }

  /** The largest that a field's actual minimum can be. */
  getGreatestMinimum(field: number): number {
    return this.getLimit(checkInt(field, 'Calendar.getGreatestMinimum', 'field'), GREATEST_MINIMUM);
  }

  /** The smallest that a field's actual maximum can be: 28 for a Gregorian day of the month. */
  getLeastMaximum(field: number): number {
    return this.getLimit(checkInt(field, 'Calendar.getLeastMaximum', 'field'), LEAST_MAXIMUM);
  }

  /** The smallest value that a field can have, given the larger fields. */
  getActualMinimum(field: number): number {
    return actualMinimum(open(this), checkInt(field, 'Calendar.getActualMinimum', 'field'));
  }

  /** The largest value that a field can have, given the larger fields. */
  getActualMaximum(field: number): number {
    return actualMaximum(open(this), checkInt(field, 'Calendar.getActualMaximum', 'field'));
  }

  /** 23, unless a subclass adds fields. */
  getFieldCount(): number {
    return this.#state.fields.length;
  }

  /** The zone itself, not a copy. */
  getTimeZone(): TimeZone {
    return this.#state.zone;
  }

  /** Keeps the instant, if it is settled, and changes the fields. */
  setTimeZone(zone: TimeZone): void {
    this.#state.zone = checkZoneOrNull(zone, 'Calendar.setTimeZone');
    this.#state.fieldsAreCurrent = false;
  }

  /** Whether fields out of range carry over, where they would otherwise throw. */
  isLenient(): boolean {
    return this.#state.lenient;
  }

  /** See `isLenient`. */
  setLenient(lenient: boolean): void {
    this.#state.lenient = checkBoolean(lenient, 'Calendar.setLenient', 'lenient');
  }

  /** How a wall time that occurs twice is read. */
  getRepeatedWallTimeOption(): number {
    return this.#state.repeatedWallTime;
  }

  /** Takes `WALLTIME_LAST`, the default, or `WALLTIME_FIRST`. */
  setRepeatedWallTimeOption(option: number): void {
    const value = checkInt(option, 'Calendar.setRepeatedWallTimeOption', 'option');
    if (value !== WALLTIME_LAST && value !== WALLTIME_FIRST) {
      throw new IllegalArgumentException(`Illegal repeated wall time option - ${value}`);
    }
    this.#state.repeatedWallTime = value;
  }

  /** How a lenient calendar reads a wall time that does not occur. */
  getSkippedWallTimeOption(): number {
    return this.#state.skippedWallTime;
  }

  /** Takes `WALLTIME_LAST`, the default, `WALLTIME_FIRST` or `WALLTIME_NEXT_VALID`. */
  setSkippedWallTimeOption(option: number): void {
    const value = checkInt(option, 'Calendar.setSkippedWallTimeOption', 'option');
    if (value < WALLTIME_LAST || value > WALLTIME_NEXT_VALID) {
      throw new IllegalArgumentException(`Illegal skipped wall time option - ${value}`);
    }
    this.#state.skippedWallTime = value;
  }

  /** `SUNDAY` to `SATURDAY`. */
  getFirstDayOfWeek(): number {
    return this.#state.firstDayOfWeek;
  }

  /** Changes how weeks are numbered. */
  setFirstDayOfWeek(value: number): void {
    if (checkInt(value, 'Calendar.setFirstDayOfWeek', 'value') === this.#state.firstDayOfWeek)
      return;
    if (value < 1 || value > 7) throw new IllegalArgumentException('Invalid day of week');
    this.#state.firstDayOfWeek = value;
    this.#state.fieldsAreCurrent = false;
  }

  /** How many days of a month or year its week 1 must have. */
  getMinimalDaysInFirstWeek(): number {
    return this.#state.minimalDays;
  }

  /** A value outside 1 to 7 becomes the nearer of the two. */
  setMinimalDaysInFirstWeek(value: number): void {
    const days = Math.min(
      Math.max(checkInt(value, 'Calendar.setMinimalDaysInFirstWeek', 'value'), 1),
      7,
    );
    if (days === this.#state.minimalDays) return;
    this.#state.minimalDays = days;
    this.#state.fieldsAreCurrent = false;
  }

  /** The week rules and the weekend in force. */
  getWeekData(): WeekData {
    const { firstDayOfWeek, minimalDays, weekend } = this.#state;
    const { weekendOnset, weekendOnsetMillis, weekendCease, weekendCeaseMillis } = weekend;
    return new WeekData(
      firstDayOfWeek,
      minimalDays,
      weekendOnset,
      weekendOnsetMillis,
      weekendCease,
      weekendCeaseMillis,
    );
  }

  /** Replaces the week rules and the weekend. */
  setWeekData(data: WeekData): this {
    checkInstance(data, WeekData, 'a Calendar.WeekData', 'Calendar.setWeekData', 'data');
    this.setFirstDayOfWeek(data.firstDayOfWeek);
    this.setMinimalDaysInFirstWeek(data.minimalDaysInFirstWeek);
    this.#state.weekend = data;
    return this;
  }

  /** @deprecated Use `getWeekData`. */
  getDayOfWeekType(dayOfWeek: number): number {
    return dayType(
      this.#state.weekend,
      checkInt(dayOfWeek, 'Calendar.getDayOfWeekType', 'dayOfWeek'),
    );
  }

  /** @deprecated Use `getWeekData`. */
  getWeekendTransition(dayOfWeek: number): number {
    return weekendTransition(
      this.#state.weekend,
      checkInt(dayOfWeek, 'Calendar.getWeekendTransition', 'dayOfWeek'),
    );
  }

  /** Whether it is the weekend. Given a date, the calendar moves there first. */
  isWeekend(date?: DateLike): boolean;
  isWeekend(...args: DateLike[]): boolean {
    if (args.length > 0) {
      this.setTime(args[0]);
      return this.isWeekend();
    }
    const day = this.get(DAY_OF_WEEK);
    const type = this.getDayOfWeekType(day);
    if (type === WEEKDAY || type === WEEKEND) return type === WEEKEND;
    const isPast = this.#state.fields[MILLISECONDS_IN_DAY] >= this.getWeekendTransition(day);
    return isPast === (type === WEEKEND_ONSET);
  }

  /** The CLDR name of the calendar system, such as `japanese`. */
  getType(): string {
    return 'unknown';
  }

  /** @deprecated Internal to ICU. Whether a two-digit year is read as one near today. */
  haveDefaultCentury(): boolean {
    return true;
  }

  /** The locale that the calendar was made for, with no variant and no keyword but `calendar`. */
  getLocale(type: typeof ULocale.VALID_LOCALE): ULocale {
    if (type !== null)
      checkInstance(type, ULocale.Type, 'a ULocale.Type', 'Calendar.getLocale', 'type');
    return this.#state.locale;
  }

  /** The name of the class, whatever the locale. */
  getDisplayName(locale: Locale | ULocale): string {
    if (locale !== null) toULocale(locale, 'Calendar.getDisplayName');
    return javaClassName(this);
  }

  /** A format for this calendar in two of `DateFormat`'s styles. */
  getDateTimeFormat(dateStyle: number, timeStyle: number, locale: Locale | ULocale): DateFormat {
    const method = 'Calendar.getDateTimeFormat';
    checkInt(dateStyle, method, 'dateStyle');
    checkInt(timeStyle, method, 'timeStyle');
    const uLocale = locale === null ? null : toULocale(locale, method);
    if (timeStyle < NO_STYLE || timeStyle > LAST_STYLE)
      throw new IllegalArgumentException(`Illegal time style ${timeStyle}`);
    if (dateStyle < NO_STYLE || dateStyle > LAST_STYLE)
      throw new IllegalArgumentException(`Illegal date style ${dateStyle}`);
    const known = toULocale(uLocale, method);
    if (dateStyle === NO_STYLE && timeStyle === NO_STYLE)
      throw new IllegalArgumentException('No date or time style specified');
    const { pattern, override } = calendarFormats
      .get()
      .stylePattern(this, dateStyle, timeStyle, known);
    const format = this.handleGetDateFormat(pattern, override, known);
    format.setCalendar(this);
    return format;
  }

  /** Makes the format for a pattern. `override` names numbering systems, such as `y=jpanyear`. */
  protected handleGetDateFormat(pattern: string, locale: Locale | ULocale): DateFormat;
  protected handleGetDateFormat(
    pattern: string,
    override: string | null,
    locale: Locale | ULocale,
  ): DateFormat;
  protected handleGetDateFormat(pattern: string, ...rest: unknown[]): DateFormat {
    const locale = toULocale(rest.at(-1), 'Calendar.handleGetDateFormat');
    if (rest.length === 1) return this.handleGetDateFormat(pattern, null, locale);
    const formats = calendarFormats.get();
    const [override, symbols] = [rest[0] as string | null, formats.symbols(this, locale)];
    return formats.create(new FormatConfiguration(pattern, override, symbols, this, locale));
  }

  /** Whether this is earlier than a calendar or a date. */
  before(when: Calendar | DateLike): boolean {
    return this.#millisSince(when, 'Calendar.before') < 0;
  }

  /** Whether this is later than a calendar or a date. */
  after(when: Calendar | DateLike): boolean {
    return this.#millisSince(when, 'Calendar.after') > 0;
  }

  #millisSince(when: unknown, method: string): Int64 {
    // Java takes any Object here, a boxed number too.
    if (when === undefined) checkDate(when, method, 'when');
    let other: Int64;
    if (when instanceof Calendar) other = exactTime(open(when));
    else if (isDate(when)) other = exactTimeOf(checkDate(when, method, 'when'));
    else throw new IllegalArgumentException(`${String(when)}is not a Calendar or Date`);
    return subtractLong(exactTime(open(this)), other);
  }

  /** Orders calendars by their instants. */
  compareTo(other: Calendar): number {
    if (other !== null) checkCalendar(other, 'Calendar.compareTo');
    const time = exactTime(open(this));
    return compareLong(time, exactTime(open(checkCalendar(other, 'Calendar.compareTo'))));
  }

  /** Whether `other` has the same class and settings, whatever its instant. */
  isEquivalentTo(other: Calendar): boolean {
    checkCalendar(other, 'Calendar.isEquivalentTo');
    return (
      this.constructor === other.constructor &&
      this.isLenient() === other.isLenient() &&
      this.getFirstDayOfWeek() === other.getFirstDayOfWeek() &&
      this.getMinimalDaysInFirstWeek() === other.getMinimalDaysInFirstWeek() &&
      present(this.getTimeZone()).equals(other.getTimeZone()) &&
      this.getRepeatedWallTimeOption() === other.getRepeatedWallTimeOption() &&
      this.getSkippedWallTimeOption() === other.getSkippedWallTimeOption()
    );
  }

  /** Whether `other` is equivalent and at the same instant. This settles both. */
  equals(other: unknown): boolean {
    if (other === this) return true;
    if (!(other instanceof Calendar) || other.constructor !== this.constructor) return false;
    return (
      this.isEquivalentTo(other) && exactTime(open(this)) === toInt64(other.getTimeInMillisBigInt())
    );
  }

  /** The JVM's hash code, which ignores the instant. */
  hashCode(): number {
    const state = this.#state;
    const weeks = (state.firstDayOfWeek << 1) | (state.minimalDays << 4);
    const wallTimes = (state.repeatedWallTime << 7) | (state.skippedWallTime << 9);
    return Number(state.lenient) | weeks | wallTimes | (present(state.zone).hashCode() << 11);
  }

  /** A copy with its own zone. A subclass's properties are copied too, but not its `#private` fields. */
  clone(): this {
    const state = this.#state.copy(present(this.#state.zone).clone());
    const copy = Reflect.construct(Calendar, [state], this.constructor) as this;
    for (const key of Object.keys(this) as (keyof this)[]) {
      if (key !== 'identity') copy[key] = this[key];
    }
    return copy;
  }

  /** The JVM's dump of the whole state. */
  override toString(): string {
    return javaText(open(this));
  }

  /** The type, the instant and the settings. */
  toJSON(): Record<string, unknown> {
    return { ...identityOf(open(this)), zone: this.#state.zone?.getID() ?? null };
  }

  /** The instant for `<` and `>`, and otherwise `toString()`. */
  [Symbol.toPrimitive](hint: string): Int64 | string {
    return hint === 'number' ? Number(peekTime(open(this))) : this.toString();
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `${this.constructor.name} ${JSON.stringify(this)}`;
  }
}

export declare namespace Calendar {
  /** A region's week rules and weekend. */
  type WeekData = InstanceType<typeof Calendar.WeekData>;
  /** What a calendar's date format is made from. */
  type FormatConfiguration = typeof Calendar.FormatConfiguration.prototype;
}

function checkCalendar(value: unknown, method: string): Calendar {
  return checkInstance(value, Calendar, 'an ICU Calendar', method, 'calendar');
}

function joiningPattern(
  method: string,
  calendar: Calendar,
  locale: ULocale,
  dateStyle: number,
  atTime: boolean,
): string {
  checkCalendar(calendar, method);
  checkInstance(locale, ULocale, 'a ULocale', method, 'locale');
  checkInt(dateStyle, method, 'dateStyle');
  return calendarFormats.get().joiningPattern(calendar, locale, dateStyle, atTime);
}
