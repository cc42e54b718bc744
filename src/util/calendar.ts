import {
  ALL_FIELDS,
  DAY_OF_MONTH,
  HOUR_OF_DAY,
  MINUTE,
  MONTH,
  SECOND,
  YEAR,
  includes,
} from '../core/calendar/fields';
import { Exception, NullPointerException, UnsupportedOperationException } from '../core/exceptions';
import { compareLong, hashLong } from '../core/integers';
import { checkBoolean, checkInstance, checkInt, checkLong, overloadError } from '../lang/checks';
import { javaClassName } from '../lang/objects';
import { type Instant, javaTime } from '../lang/time-bridge';
import { availableLocaleTags } from '../profile/locale-names';
import { currentProfile } from '../profile/profile';
import { CalendarBuilder } from './calendar-builder';
import { CalendarConstants } from './calendars/constants';
import { exactTimeInMillis, peekTime, renumberWeeks, searchLimit } from './calendars/copies';
import { describeState } from './calendars/description';
import { NAMED_FIELDS, hasNames, inheritedName, inheritedNames } from './calendars/display-names';
import { calendarFactory } from './calendars/factory-provider';
import { localeSettings } from './calendars/locale-settings';
import { BLANK, IDENTITY_KEY, inspectCalendar, momentOf, revealed } from './calendars/identity';
import {
  CalendarState,
  FIELDS_SETTLED,
  FIELDS_VALID,
  FIELDS_WHOLE,
  SETTLED,
  TIME_VALID,
  checkField,
  checkFieldRange,
} from './calendars/state';
import { adaptSubclass } from './calendars/subclassing';
import { Date, type DateLike, checkDate, exactTimeOf } from './date';
import { Locale, checkLocale, formatLocale } from './locale';
import { type TimeZone, checkZone, sharedDefaultZone } from './time-zone';
import { isChangedDatabaseZone, isDatabaseZone } from './zone-offsets';

/**
 * An instant and its calendar fields. Writing to either side leaves the other stale until it is
 * next read, so the result of several `set`s can depend on whether a `get` came between them.
 *
 * Pitfall: `shared-across-await`.
 */
export abstract class Calendar extends CalendarConstants {
  /** @internal */
  static readonly javaName: string = 'java.util.Calendar';
  /** The library's classes name themselves here, which tells them from a user's. @internal */
  static readonly libraryClass: unknown = this;

  /** Assembles a calendar in one expression. */
  static readonly Builder: typeof CalendarBuilder = CalendarBuilder;

  readonly #state: CalendarState;

  /** In the default zone, with the default locale's week rule. */
  constructor();
  /** In `zone`, with `locale`'s week rule. */
  constructor(zone: TimeZone, locale: Locale);
  /** No zone means the default. @internal */
  constructor(zone: TimeZone | null | undefined, locale: Locale, blank?: typeof BLANK);
  constructor(zone?: TimeZone | CalendarState | null, locale?: Locale, blank?: typeof BLANK) {
    super();
    if (zone instanceof CalendarState) {
      this.#state = zone;
    } else {
      const ownZone =
        zone === undefined ? sharedDefaultZone() : checkNullableZone(zone, 'Calendar');
      const { id } =
        arguments.length === 0 ? formatLocale() : checkLocale(locale, 'Calendar', 'locale');
      const profile = currentProfile();
      this.#state = new CalendarState(profile, ownZone, localeSettings(profile, id));
      this.#state.isZoneShared = zone === undefined;
    }
    if (blank !== BLANK) revealed(this);
    if (new.target.libraryClass !== new.target)
      adaptSubclass(this, this.#state, Calendar.prototype);
  }

  /**
   * The locale's calendar (Gregorian, Buddhist or Japanese), set to now.
   *
   * Pitfalls: `locale-calendar`, `ignored-calendar`.
   */
  static getInstance(zoneOrLocale?: TimeZone | Locale): Calendar;
  /** The locale's calendar in `zone`, set to now. */
  static getInstance(zone: TimeZone, locale: Locale): Calendar;
  static getInstance(...args: unknown[]): Calendar {
    const method = 'Calendar.getInstance';
    const factory = calendarFactory.get();
    const [first, second] = args;
    if (args.length > 2) throw overloadError(method, args);
    if (args.length === 0) return factory.createCalendar(undefined, formatLocale());
    if (args.length === 1 && first instanceof Locale)
      return factory.createCalendar(undefined, first);
    const locale = args.length === 1 ? formatLocale() : checkLocale(second, method, 'locale');
    return factory.createCalendar(checkZone(first, method, 'zone'), locale);
  }

  /** The locales that have calendar data. */
  static getAvailableLocales(): Locale[] {
    return availableLocaleTags(currentProfile(), 'Calendar').map((tag) =>
      Locale.forLanguageTag(tag),
    );
  }

  /** The types that `getCalendarType` gives for the built-in calendars. */
  static getAvailableCalendarTypes(): Set<string> {
    return new Set(['gregory', 'buddhist', 'japanese']);
  }

  /** @internal */
  get calendarState(): CalendarState {
    return this.#state;
  }

  /** The field values, for a subclass to read and write. */
  protected get fields(): number[] {
    return this.#state.values;
  }

  protected set fields(values: number[]) {
    this.#state.stored = values;
  }

  /** The instant in epoch milliseconds, valid while `isTimeSet`. */
  protected get time(): number {
    return Number(this.#state.time);
  }

  protected set time(millis: number | bigint) {
    this.#state.time = checkLong(millis, 'Calendar.time', 'the value');
  }

  /** Whether `time` agrees with the fields that were set. */
  protected get isTimeSet(): boolean {
    return this.#state.has(TIME_VALID);
  }

  protected set isTimeSet(value: boolean) {
    this.#state.mark(TIME_VALID, checkBoolean(value, 'Calendar.isTimeSet', 'the value'));
  }

  /** Whether `fields` agrees with `time`. */
  protected get areFieldsSet(): boolean {
    return this.#state.has(FIELDS_VALID);
  }

  protected set areFieldsSet(value: boolean) {
    this.#state.mark(FIELDS_VALID, checkBoolean(value, 'Calendar.areFieldsSet', 'the value'));
  }

  /** Works out `time` from `fields`. */
  protected abstract computeTime(): void;

  /** Works out `fields` from `time`. */
  protected abstract computeFields(): void;

  /** Brings the instant, and then every field, up to date. */
  protected complete(): void {
    const state = this.#state;
    if (state.sync !== SETTLED) settle(this, state);
  }

  /**
   * The instant as a new `Date`.
   *
   * Pitfalls: `lenient-overflow`, `time-in-gap`, `time-in-overlap`.
   */
  getTime(): Date {
    return new Date(exactTimeInMillis(this));
  }

  /** Moves to the date's instant. */
  setTime(date: DateLike): void {
    if (date === null) throw new NullPointerException('date must not be null');
    this.setTimeInMillis(exactTimeOf(checkDate(date, 'Calendar.setTime', 'date')));
  }

  /**
   * The instant in epoch milliseconds, rounded past 2^53.
   *
   * Pitfall: `rounded-long`.
   */
  getTimeInMillis(): number {
    const state = this.#state;
    settleTime(this, state);
    return Number(state.time);
  }

  /** The instant in epoch milliseconds, exactly. */
  getTimeInMillisBigInt(): bigint {
    return BigInt(exactTimeInMillis(this));
  }

  /** Moves to an instant, dropping any pending fields. */
  setTimeInMillis(millis: number | bigint): void {
    const time = checkLong(millis, 'Calendar.setTimeInMillis', 'millis');
    const state = this.#state;
    if (state.time === time && state.sync === SETTLED && isStableZone(state.zone)) return;
    state.time = time;
    state.sync = (state.sync & FIELDS_WHOLE) | TIME_VALID;
    this.computeFields();
    state.sync |= FIELDS_SETTLED;
  }

  /** The instant, for java.time. */
  toInstant(): Instant {
    return javaTime().instantOfMillis(exactTimeInMillis(this));
  }

  /** A field's value, after settling whatever is pending. */
  get(field: number): number {
    const state = this.#state;
    return state.isReady(field) ? state.stored[field] : completeAndGet(this, state, field);
  }

  /** A field's value as it stands, with nothing settled. */
  protected internalGet(field: number): number {
    return this.#state.value(checkField(field, 'Calendar.internalGet'));
  }

  /**
   * Sets a field. Nothing is checked or recomputed until the next read.
   *
   * Pitfalls: `field-out-of-range`, `one-based-month`, `hour-for-midnight`.
   */
  set(field: number, value: number): void;
  /** Sets the date, with `month` counted from 0, and leaves the time of day. */
  set(year: number, month: number, date: number): void;
  /** Sets the date and time of day; smaller fields keep their values. */
  set(
    year: number,
    month: number,
    date: number,
    hourOfDay: number,
    minute: number,
    second?: number,
  ): void;
  set(field: number, value: number, ...rest: unknown[]): void {
    if (rest.length > 0) return setDateAndTime(this, [field, value, ...rest]);
    checkInt(field, 'Calendar.set', 'field');
    const checked = checkInt(value, 'Calendar.set', 'value');
    if (this.#state.isPartlySettled) this.computeFields();
    this.#state.assign(checkFieldRange(field), checked);
  }

  /**
   * Unsets one field, or all of them. Clearing HOUR_OF_DAY alone leaves HOUR in charge.
   *
   * Pitfall: `clear-hour`.
   */
  clear(field?: number): void {
    this.#state.clear(
      arguments.length === 0 ? ALL_FIELDS : 1 << checkField(field, 'Calendar.clear'),
    );
  }

  /** Whether a field has a value, set or computed. In a subclass it is Java's array, too. */
  declare readonly isSet: { (field: number): boolean; [field: number]: boolean };

  /**
   * Moves by `amount` of a field, carrying into larger ones.
   *
   * Pitfall: `wrong-constant`.
   */
  abstract add(field: number, amount: number): void;

  /**
   * Turns a field without carrying into larger ones: by `amount`, or one step up or down. A
   * subclass must handle the boolean, and may leave numbers to this method, which repeats steps.
   */
  roll(field: number, amount: number | boolean): void {
    checkInt(field, 'Calendar.roll', 'field');
    if (typeof amount === 'boolean') {
      throw new UnsupportedOperationException(
        `${javaClassName(this)} must implement roll(field, up)`,
      );
    }
    const steps = Math.abs(checkInt(amount, 'Calendar.roll', 'amount'));
    for (let step = 0; step < steps; step++) this.roll(field, amount > 0);
  }

  /** The name of a field's current value, or null if it has none. */
  getDisplayName(field: number, style: number, locale: Locale): string | null {
    if (!hasNames('Calendar.getDisplayName', NAMED_FIELDS, field, style, locale)) return null;
    return inheritedName(this, field, style, locale);
  }

  /** The names of all of a field's values, or null if it has none. */
  getDisplayNames(field: number, style: number, locale: Locale): Map<string, number> | null {
    if (!hasNames('Calendar.getDisplayNames', NAMED_FIELDS, field, style, locale)) return null;
    return inheritedNames(this, field, style, locale);
  }

  /** The Unicode calendar type, such as `gregory`; by default, the class's name. */
  getCalendarType(): string {
    return javaClassName(this);
  }

  /** Changes the zone. A settled instant stays; pending fields will be read in the new zone. */
  setTimeZone(zone: TimeZone): void {
    this.#state.useZone(checkNullableZone(zone, 'Calendar.setTimeZone'));
    this.#state.mark(FIELDS_SETTLED, false);
  }

  /** The calendar's own zone, not a copy. */
  getTimeZone(): TimeZone {
    const state = this.#state;
    state.useZone(state.isZoneShared ? state.requireZone().clone() : state.zone);
    return state.zone as TimeZone;
  }

  /**
   * Chooses whether fields out of range overflow, or throw at the next read.
   *
   * Pitfall: `lenient-overflow`.
   */
  setLenient(lenient: boolean): void {
    this.#state.lenient = checkBoolean(lenient, 'Calendar.setLenient', 'lenient');
  }

  /** Whether fields out of range overflow. */
  isLenient(): boolean {
    return this.#state.lenient;
  }

  /** Sets the weekday on which weeks begin. */
  setFirstDayOfWeek(value: number): void {
    const weekday = checkInt(value, 'Calendar.setFirstDayOfWeek', 'value');
    if (weekday === this.#state.firstDayOfWeek) return;
    this.#state.firstDayOfWeek = weekday;
    renumberWeeks(this);
  }

  /** The weekday on which weeks begin. */
  getFirstDayOfWeek(): number {
    return this.#state.firstDayOfWeek;
  }

  /** Sets how many of a week's days must be in a year or month for it to be week 1. */
  setMinimalDaysInFirstWeek(value: number): void {
    const days = checkInt(value, 'Calendar.setMinimalDaysInFirstWeek', 'value');
    if (days === this.#state.minimalDays) return;
    this.#state.minimalDays = days;
    renumberWeeks(this);
  }

  /** How many of a week's days must be in a year or month for it to be week 1. */
  getMinimalDaysInFirstWeek(): number {
    return this.#state.minimalDays;
  }

  /** Whether `getWeekYear`, `setWeekDate` and `getWeeksInWeekYear` work. */
  isWeekDateSupported(): boolean {
    return false;
  }

  /** The year that WEEK_OF_YEAR belongs to. */
  getWeekYear(): number {
    throw new UnsupportedOperationException();
  }

  /** Moves to a weekday of a numbered week. */
  setWeekDate(weekYear: number, weekOfYear: number, dayOfWeek: number): void;
  setWeekDate(): void {
    throw new UnsupportedOperationException();
  }

  /** How many weeks the current week year has. */
  getWeeksInWeekYear(): number {
    throw new UnsupportedOperationException();
  }

  /** The lowest value that a field ever has. */
  abstract getMinimum(field: number): number;

  /**
   * The highest value that a field ever has; `getActualMaximum` is for the current date.
   *
   * Pitfall: `maximum-for-actual`.
   */
  abstract getMaximum(field: number): number;

  /** The highest value that `getActualMinimum` ever gives. */
  abstract getGreatestMinimum(field: number): number;

  /** The lowest value that `getActualMaximum` ever gives. */
  abstract getLeastMaximum(field: number): number;

  /** The lowest value that a field can have, given the larger fields. */
  getActualMinimum(field: number): number {
    checkInt(field, 'Calendar.getActualMinimum', 'field');
    return searchLimit(this, field, this.getGreatestMinimum(field), this.getMinimum(field), -1);
  }

  /** The highest value that a field can have, given the larger fields. */
  getActualMaximum(field: number): number {
    checkInt(field, 'Calendar.getActualMaximum', 'field');
    return searchLimit(this, field, this.getLeastMaximum(field), this.getMaximum(field), 1);
  }

  /** Whether `other` has the same instant, zone, leniency and week rule. */
  equals(other: unknown): boolean {
    if (this === other) return true;
    if (!(other instanceof Calendar)) return false;
    const [mine, theirs] = [this.#state, other.#state];
    try {
      return (
        peekTime(other) === peekTime(this) &&
        mine.lenient === theirs.lenient &&
        mine.firstDayOfWeek === theirs.firstDayOfWeek &&
        mine.minimalDays === theirs.minimalDays &&
        mine.zone !== null &&
        mine.zone.equals(theirs.zone)
      );
    } catch (error) {
      // Fields that name no instant, even leniently, equal nothing.
      if (error instanceof Exception) return false;
      throw error;
    }
  }

  /** Java's hash of what `equals` compares. */
  hashCode(): number {
    const { lenient, firstDayOfWeek, minimalDays } = this.#state;
    const zone = this.#state.requireZone();
    const settings =
      Number(lenient) | (firstDayOfWeek << 1) | (minimalDays << 4) | (zone.hashCode() << 7);
    return hashLong(peekTime(this)) ^ settings;
  }

  /** -1, 0 or 1, by instant alone. */
  compareTo(other: Calendar): number {
    const theirs = peekTime(
      checkInstance(other, Calendar, 'a Calendar', 'Calendar.compareTo', 'other'),
    );
    return compareLong(peekTime(this), theirs);
  }

  /**
   * Whether this is the earlier calendar. For anything else, a `Date` too, it is false.
   *
   * Pitfall: `calendar-before-date`.
   */
  before(when: unknown): boolean {
    return when instanceof Calendar && this.compareTo(when) < 0;
  }

  /**
   * Whether this is the later calendar. For anything else, a `Date` too, it is false.
   *
   * Pitfall: `calendar-before-date`.
   */
  after(when: unknown): boolean {
    return when instanceof Calendar && this.compareTo(when) > 0;
  }

  /** A copy, pending fields included, with a subclass's properties but for `#private` ones. */
  clone(): this {
    const state = this.#state.copy();
    if (!state.isZoneShared) state.zone = state.requireZone().clone();
    // Only this class's constructor runs, as none does in Java.
    const copy = Reflect.construct(Calendar, [state], this.constructor) as this;
    for (const key of Object.keys(this) as (keyof this)[])
      if (key !== IDENTITY_KEY) copy[key] = this[key];
    return copy;
  }

  /** Java's dump of the state, in which `?` marks what is pending. */
  override toString(): string {
    return describeState(javaClassName(this), this.#state);
  }

  /** The instant, as `Date` gives it to JSON. */
  toJSON(): string {
    return momentOf(this);
  }

  /** Makes `<` compare instants; as text, a calendar is its `toString()`. */
  [Symbol.toPrimitive](hint: string): string | number {
    return hint === 'number' ? Number(peekTime(this)) : this.toString();
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return inspectCalendar(this);
  }
}

function isSet(this: Calendar, field: number): boolean {
  return includes(this.calendarState.present, checkField(field, 'Calendar.isSet'));
}

// A declared method could not have its type, and React Native's Babel preset refuses a static block.
Object.defineProperty(Calendar.prototype, 'isSet', {
  value: isSet,
  writable: true,
  configurable: true,
});

export declare namespace Calendar {
  /** Assembles a calendar in one expression. */
  type Builder = CalendarBuilder;
}

function checkNullableZone(zone: unknown, method: string): TimeZone | null {
  return zone === null ? null : checkZone(zone, method, 'zone');
}

/** Apart from `get`, which V8 inlines only while it is small. */
function completeAndGet(calendar: Calendar, state: CalendarState, field: number): number {
  checkInt(field, 'Calendar.get', 'field');
  calendar['complete']();
  return state.value(checkFieldRange(field));
}

function settleTime(calendar: Calendar, state: CalendarState): void {
  if (state.sync & TIME_VALID) return;
  calendar['computeTime']();
  state.sync |= TIME_VALID;
}

function settle(calendar: Calendar, state: CalendarState): void {
  settleTime(calendar, state);
  if (state.has(FIELDS_SETTLED)) return;
  calendar['computeFields']();
  state.sync |= FIELDS_SETTLED;
}

/** Whether the zone's rules cannot have changed since the fields were computed. */
function isStableZone(zone: TimeZone | null): boolean {
  return zone !== null && isDatabaseZone(zone) && !isChangedDatabaseZone(zone);
}

const DATE_AND_TIME: readonly (readonly [field: number, argument: string])[] = [
  [YEAR, 'year'],
  [MONTH, 'month'],
  [DAY_OF_MONTH, 'date'],
  [HOUR_OF_DAY, 'hourOfDay'],
  [MINUTE, 'minute'],
  [SECOND, 'second'],
];

/** The arguments year, month, date and, optionally, hour, minute and second. @internal */
export function checkDateAndTime(args: ArrayLike<unknown>, method: string): number[] {
  if (args.length === 4 || args.length > 6) throw overloadError(method, args);
  const values = [];
  for (let i = 0; i < args.length; i++) values.push(checkInt(args[i], method, DATE_AND_TIME[i][1]));
  return values;
}

function setDateAndTime(calendar: Calendar, args: ArrayLike<unknown>): void {
  checkDateAndTime(args, 'Calendar.set').forEach((value, i) =>
    calendar.set(DATE_AND_TIME[i][0], value),
  );
}
