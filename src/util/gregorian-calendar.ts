import { Cutover } from '../core/calendar/cutover';
import { resolveHybridDay, resolveYear } from '../core/calendar/cutover-resolution';
import { FIELD_RANGES } from '../core/calendar/field-ranges';
import type { Request } from '../core/calendar/field-resolution';
import {
  AM_PM,
  DAY_OF_MONTH,
  ERA,
  includes,
  HOUR,
  HOUR_OF_DAY,
  MINUTE,
  MONTH,
  SECOND,
  YEAR,
} from '../core/calendar/fields';
import { LONG_MIN, longToInt } from '../core/integers';
import { checkInt, overloadError } from '../lang/checks';
import { currentTimeMillis } from '../lang/clock';
import { type ZonedDateTime, javaTime } from '../lang/time-bridge';
import { Calendar, checkDateAndTime } from './calendar';
import { beginArithmetic } from './calendars/adding';
import { exactTimeInMillis, stateOf } from './calendars/copies';
import { addGregorian, rollGregorian } from './calendars/gregorian-arithmetic';
import {
  cutoverOf,
  gregorianActualMaximum,
  gregorianActualMinimum,
  gregorianGreatestMinimum,
  gregorianLeastMaximum,
  gregorianMaximum,
} from './calendars/gregorian-limits';
import { BLANK } from './calendars/identity';
import { type CalendarState, FIELDS_SETTLED, checkField } from './calendars/state';
import {
  type Resolver,
  computeFieldsFromTime,
  computeTimeFromFields,
} from './calendars/synchronization';
import { moveToWeekDate, weekYearOf, weeksInWeekYear } from './calendars/week-dates';
import { Date, type DateLike, checkDate, exactTimeOf } from './date';
import { Locale, formatLocale } from './locale';
import { TimeZone } from './time-zone';

/** Days from 1 January of year 1, as day 1, to 1970; the JVM hashes the cutover by that count. */
const EPOCH_DAY_NUMBER = 719_163;

/**
 * The Gregorian calendar, which is Julian before 15 October 1582 unless told otherwise.
 *
 * Pitfalls: `one-based-month`, `cutover-gap`.
 */
export class GregorianCalendar extends Calendar {
  /** @internal */
  static override readonly javaName: string = 'java.util.GregorianCalendar';
  /** @internal */
  static override readonly libraryClass: unknown = this;

  /** The `ERA` before year 1, in which years count backwards. */
  static readonly BC: number = 0;
  /** The `ERA` from year 1 on. */
  static readonly AD: number = 1;

  /** Now, with the default for whichever of zone and locale is not given. */
  constructor(zoneOrLocale?: TimeZone | Locale);
  /** Now, in `zone`, with `locale`'s week rule. */
  constructor(zone: TimeZone, locale: Locale);
  /** Midnight on a date in the default zone; `month` counts from 0. */
  constructor(year: number, month: number, dayOfMonth: number);
  /** A date and time in the default zone; `month` counts from 0. */
  constructor(
    year: number,
    month: number,
    dayOfMonth: number,
    hourOfDay: number,
    minute: number,
    second?: number,
  );
  /** @internal */
  constructor(zone: TimeZone | CalendarState, locale: Locale, blank: typeof BLANK);
  constructor(...args: unknown[]) {
    const first = args[0];
    const isBlank = args[2] === BLANK;
    const dateAndTime =
      args.length > 2 && !isBlank ? checkDateAndTime(args, 'GregorianCalendar') : undefined;
    const isLocaleOnly = args.length === 1 && first instanceof Locale;
    const hasZone = args.length > 0 && !isLocaleOnly && dateAndTime === undefined;
    if (hasZone && first === undefined) throw overloadError('GregorianCalendar', args);
    const locale = isLocaleOnly ? first : hasZone && args.length > 1 ? args[1] : formatLocale();
    super(hasZone ? (first as TimeZone) : undefined, locale as Locale, isBlank ? BLANK : undefined);
    if (dateAndTime !== undefined) startAt(this, dateAndTime);
    else if (!isBlank) this.setTimeInMillis(currentTimeMillis());
  }

  /** The same instant and zone, with ISO 8601's rules: no Julian part, and weeks from Monday. */
  static from(dateTime: ZonedDateTime): GregorianCalendar {
    const time = javaTime();
    time.checkZonedDateTime(dateTime, 'GregorianCalendar.from');
    const calendar = new GregorianCalendar(TimeZone.getTimeZone(dateTime.zone()));
    useIsoRules(calendar);
    const millis = time.epochMillis(dateTime);
    calendar.setTimeInMillis(millis);
    return calendar;
  }

  /** The same instant and zone, for java.time. */
  toZonedDateTime(): ZonedDateTime {
    return javaTime().zonedDateTime(exactTimeInMillis(this), this.getTimeZone().toZoneId());
  }

  /** Moves the cutover: Long.MIN_VALUE gives a pure Gregorian calendar, MAX_VALUE a pure Julian. */
  setGregorianChange(date: DateLike): void {
    const millis = exactTimeOf(checkDate(date, 'GregorianCalendar.setGregorianChange', 'date'));
    const state = stateOf(this);
    if (millis === cutoverOf(state).millis) return;
    this.complete();
    state.system = new Cutover(millis);
    // The JVM recomputes the fields only for an instant that is now Julian.
    if (state.time < millis) state.mark(FIELDS_SETTLED, false);
  }

  /** The instant at which the Gregorian calendar takes over. */
  getGregorianChange(): Date {
    return new Date(cutoverOf(stateOf(this)).millis);
  }

  /** Whether a year has 29 February, by the rule then in force; 1 BC is year 0. */
  isLeapYear(year: number): boolean {
    return cutoverOf(stateOf(this)).isLeapYear(
      checkInt(year, 'GregorianCalendar.isLeapYear', 'year'),
    );
  }

  override getCalendarType(): string {
    return 'gregory';
  }

  protected override computeFields(): void {
    computeFieldsFromTime(this);
  }

  protected override computeTime(): void {
    computeTimeFromFields(this, resolver);
  }

  /** Moves by `amount` of a field. Months and years keep the day, or stop at the month's last. */
  override add(field: number, amount: number): void {
    if (beginArithmetic(this, 'Calendar.add', field, amount)) addGregorian(this, field, amount);
  }

  /** Turns a field without carrying into larger ones: by `amount`, or one step up or down. */
  override roll(field: number, amount: number | boolean): void {
    if (typeof amount === 'boolean') this.roll(field, amount ? 1 : -1);
    else if (beginArithmetic(this, 'Calendar.roll', field, amount))
      rollGregorian(this, field, amount);
  }

  override getMinimum(field: number): number {
    return FIELD_RANGES[checkField(field, 'Calendar.getMinimum')].min;
  }

  override getMaximum(field: number): number {
    return gregorianMaximum(this, checkField(field, 'Calendar.getMaximum'));
  }

  override getGreatestMinimum(field: number): number {
    return gregorianGreatestMinimum(this, checkField(field, 'Calendar.getGreatestMinimum'));
  }

  override getLeastMaximum(field: number): number {
    return gregorianLeastMaximum(this, checkField(field, 'Calendar.getLeastMaximum'));
  }

  override getActualMinimum(field: number): number {
    return gregorianActualMinimum(this, checkInt(field, 'Calendar.getActualMinimum', 'field'));
  }

  override getActualMaximum(field: number): number {
    return gregorianActualMaximum(this, checkInt(field, 'Calendar.getActualMaximum', 'field'));
  }

  override isWeekDateSupported(): boolean {
    return true;
  }

  /** The year that WEEK_OF_YEAR belongs to; 1 BC is 0. */
  override getWeekYear(): number {
    return weekYearOf(this);
  }

  override setWeekDate(weekYear: number, weekOfYear: number, dayOfWeek: number): void {
    const method = 'Calendar.setWeekDate';
    moveToWeekDate(
      this,
      checkInt(weekYear, method, 'weekYear'),
      checkInt(weekOfYear, method, 'weekOfYear'),
      checkInt(dayOfWeek, method, 'dayOfWeek'),
    );
  }

  override getWeeksInWeekYear(): number {
    return weeksInWeekYear(this);
  }

  /** As for any calendar, and the cutover must be the same too. */
  override equals(other: unknown): boolean {
    return (
      other instanceof GregorianCalendar &&
      super.equals(other) &&
      cutoverOf(stateOf(this)).millis === cutoverOf(stateOf(other)).millis
    );
  }

  override hashCode(): number {
    return super.hashCode() ^ longToInt(cutoverOf(stateOf(this)).first.epochDay + EPOCH_DAY_NUMBER);
  }
}

/** @internal */
export function useIsoRules(calendar: GregorianCalendar): void {
  calendar.setGregorianChange(new Date(LONG_MIN));
  calendar.setFirstDayOfWeek(Calendar.MONDAY);
  calendar.setMinimalDaysInFirstWeek(4);
}

function startAt(
  calendar: Calendar,
  [year, month, day, hour = 0, minute = 0, second = 0]: number[],
): void {
  const state = stateOf(calendar);
  calendar.set(YEAR, year);
  calendar.set(MONTH, month);
  calendar.set(DAY_OF_MONTH, day);
  // The twelve-hour fields count as computed, so a later set(AM_PM, …) has an hour to go with.
  const isAfternoon = hour >= 12 && hour <= 23;
  state.values[AM_PM] = isAfternoon ? 1 : 0;
  state.values[HOUR] = isAfternoon ? hour - 12 : hour;
  state.markComputed((1 << AM_PM) | (1 << HOUR));
  calendar.set(HOUR_OF_DAY, hour);
  calendar.set(MINUTE, minute);
  calendar.set(SECOND, second);
}

const resolver: Resolver = {
  day: resolveDay,
  guessesFromZoneOffset: true,
  mismatch: (name, requested, found) => `${name}: ${requested} -> ${found}`,
};

function resolveDay(calendar: GregorianCalendar, request: Request): number {
  const state = stateOf(calendar);
  const year = resolveYear(request);
  // A year before 1 makes the era count as set.
  if (year <= 0 && !includes(state.present, ERA)) state.markComputed(1 << ERA);
  return resolveHybridDay(cutoverOf(state), request, year, calendar, state);
}
