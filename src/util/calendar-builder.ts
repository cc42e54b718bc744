import {
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  FIELD_COUNT,
  HOUR_OF_DAY,
  MILLISECOND,
  MINUTE,
  MONTH,
  SECOND,
  WEEK_OF_YEAR,
  YEAR,
} from '../core/calendar/fields';
import type { WeekRule } from '../core/calendar/weeks';
import { IllegalArgumentException, IllegalStateException } from '../core/exceptions';
import type { Int64 } from '../core/integers';
import { checkBoolean, checkInt, checkLong, checkString, referenceError } from '../lang/checks';
import { currentProfile } from '../profile/profile';
import { zoneOfShortId } from '../profile/zone-names';
import type { Calendar } from './calendar';
import { stateOf } from './calendars/copies';
import { calendarFactory } from './calendars/factory-provider';
import { type DateLike, checkDate, exactTimeOf } from './date';
import { Locale, checkLocale } from './locale';
import { TimeZone, checkZone } from './time-zone';

const TYPES: readonly string[] = ['gregory', 'buddhist', 'japanese', 'iso8601'];

/** `Calendar.Builder`: assembles a calendar from either an instant or fields. */
export class CalendarBuilder {
  /** @internal */
  static readonly javaName: string = 'java.util.Calendar$Builder';

  #instant: Int64 | undefined;
  /** In the order in which they were last set. */
  #fields: Map<number, number> | undefined;
  /** Only while no YEAR has been given after it. */
  #weekYear: number | undefined;
  #type: string | undefined;
  #zone: TimeZone | undefined;
  #locale: Locale | undefined;
  #weekRule: WeekRule | undefined;
  #lenient = true;

  /** Gives the instant, which rules out giving fields. */
  setInstant(instant: number | bigint | DateLike): this {
    const method = 'Calendar.Builder.setInstant';
    const millis =
      typeof instant === 'object'
        ? exactTimeOf(checkDate(instant, method, 'instant'))
        : checkLong(instant, method, 'instant');
    if (this.#fields !== undefined) throw new IllegalStateException();
    this.#instant = millis;
    return this;
  }

  /** Gives one field. Values are not checked until `build`. */
  set(field: number, value: number): this {
    checkInt(value, 'Calendar.Builder.set', 'value');
    checkBuilderField(checkInt(field, 'Calendar.Builder.set', 'field'));
    this.#refuseInstant();
    this.#assign(field, value);
    return this;
  }

  /** Gives fields as alternating field numbers and values. */
  setFields(...fieldValuePairs: number[]): this;
  /** The same, from an array. */
  setFields(fieldValuePairs: readonly number[]): this;
  setFields(...args: unknown[]): this {
    const method = 'Calendar.Builder.setFields';
    if (args.length === 1 && args[0] === null)
      throw referenceError(null, method, 'fieldValuePairs', 'an int[]');
    const given: unknown[] = args.length === 1 && Array.isArray(args[0]) ? args[0] : args;
    const pairs = Array.from(given, (item) => checkInt(item, method, 'each field and value'));
    if (pairs.length % 2 !== 0) throw new IllegalArgumentException();
    this.#refuseInstant();
    this.#fields ??= new Map();
    for (let i = 0; i < pairs.length; i += 2)
      this.#assign(checkBuilderField(pairs[i]), pairs[i + 1]);
    return this;
  }

  /** Gives the date; `month` counts from 0. */
  setDate(year: number, month: number, dayOfMonth: number): this {
    checkInts('Calendar.Builder.setDate', { year, month, dayOfMonth });
    return this.setFields(YEAR, year, MONTH, month, DAY_OF_MONTH, dayOfMonth);
  }

  /** Gives the time of day. */
  setTimeOfDay(hourOfDay: number, minute: number, second: number, millis: number = 0): this {
    checkInts('Calendar.Builder.setTimeOfDay', { hourOfDay, minute, second, millis });
    return this.setFields(
      HOUR_OF_DAY,
      hourOfDay,
      MINUTE,
      minute,
      SECOND,
      second,
      MILLISECOND,
      millis,
    );
  }

  /** Gives the date as a weekday of a numbered week. */
  setWeekDate(weekYear: number, weekOfYear: number, dayOfWeek: number): this {
    checkInts('Calendar.Builder.setWeekDate', { weekYear, weekOfYear, dayOfWeek });
    // Where the other setters refuse to follow an instant, this one drops it.
    this.#instant = undefined;
    this.#weekYear = weekYear;
    this.#assign(WEEK_OF_YEAR, weekOfYear);
    this.#assign(DAY_OF_WEEK, dayOfWeek);
    return this;
  }

  /** Gives the zone, in place of the locale's or the default. */
  setTimeZone(zone: TimeZone): this {
    this.#zone = checkZone(zone, 'Calendar.Builder.setTimeZone', 'zone');
    return this;
  }

  /** Chooses whether fields out of range overflow, or make `build` throw. */
  setLenient(lenient: boolean): this {
    this.#lenient = checkBoolean(lenient, 'Calendar.Builder.setLenient', 'lenient');
    return this;
  }

  /** Chooses `gregory`, `iso8601`, `buddhist` or `japanese`, once. */
  setCalendarType(type: string): this {
    const name =
      checkString(type, 'Calendar.Builder.setCalendarType', 'type') === 'gregorian'
        ? 'gregory'
        : type;
    if (!TYPES.includes(name)) throw new IllegalArgumentException(`unknown calendar type: ${name}`);
    if ((this.#type ??= name) !== name) throw new IllegalStateException('calendar type override');
    return this;
  }

  /** Gives the locale that supplies whatever of type, week rule and zone is not given. */
  setLocale(locale: Locale): this {
    this.#locale = checkLocale(locale, 'Calendar.Builder.setLocale', 'locale');
    return this;
  }

  /** Gives the week rule; both numbers are from 1 to 7. */
  setWeekDefinition(firstDayOfWeek: number, minimalDaysInFirstWeek: number): this {
    checkInts('Calendar.Builder.setWeekDefinition', { firstDayOfWeek, minimalDaysInFirstWeek });
    if ([firstDayOfWeek, minimalDaysInFirstWeek].some((value) => value < 1 || value > 7)) {
      throw new IllegalArgumentException();
    }
    this.#weekRule = { firstDayOfWeek, minimalDays: minimalDaysInFirstWeek };
    return this;
  }

  /** A new calendar. The defaults that it takes stay with the builder, as on the JVM. */
  build(): Calendar {
    const locale = (this.#locale ??= Locale.getDefault());
    const zone = (this.#zone ??= zoneForLocale(locale));
    const type = (this.#type ??= typeOfLocale(locale));
    const calendar = calendarFactory.get().createBlankCalendar(type, zone, locale);
    calendar.setLenient(this.#lenient);
    // An ISO 8601 calendar comes with its week rule, which no other replaces.
    if (this.#weekRule !== undefined && type !== 'iso8601') {
      calendar.setFirstDayOfWeek(this.#weekRule.firstDayOfWeek);
      calendar.setMinimalDaysInFirstWeek(this.#weekRule.minimalDays);
    }
    if (this.#instant !== undefined) calendar.setTimeInMillis(this.#instant);
    else if (this.#fields !== undefined) fill(calendar, this.#fields, this.#weekYear);
    return calendar;
  }

  #refuseInstant(): void {
    if (this.#instant !== undefined) throw new IllegalStateException('instant has been set');
  }

  #assign(field: number, value: number): void {
    this.#fields ??= new Map();
    this.#fields.delete(field);
    this.#fields.set(field, value);
    if (field === YEAR) this.#weekYear = undefined;
  }
}

/** The zone that a locale's `-u-tz` keyword names, or else the default. @internal */
export function zoneForLocale(locale: Locale): TimeZone {
  const shortId = locale.id.keywords.get('tz');
  const id = shortId === undefined ? null : zoneOfShortId(currentProfile(), shortId);
  return id === null ? TimeZone.getDefault() : TimeZone.getTimeZone(id);
}

function typeOfLocale({ id }: Locale): string {
  return (
    id.keywords.get('ca') ?? (id.language === 'th' && id.country === 'TH' ? 'buddhist' : 'gregory')
  );
}

/** The result is that of the same `set`s on a blank calendar, then `setWeekDate` or a read. */
function fill(
  calendar: Calendar,
  fields: ReadonlyMap<number, number>,
  weekYear: number | undefined,
): void {
  fields.forEach((value, field) => calendar.set(field, value));
  if (weekYear === undefined) return calendar['complete']();
  if (!calendar.isWeekDateSupported())
    throw new IllegalArgumentException(`week date is unsupported by ${calendar.getCalendarType()}`);
  const state = stateOf(calendar);
  calendar.setWeekDate(weekYear, state.value(WEEK_OF_YEAR), state.value(DAY_OF_WEEK));
}

function checkBuilderField(field: number): number {
  if (field < 0 || field >= FIELD_COUNT) throw new IllegalArgumentException('field is invalid');
  return field;
}

function checkInts(method: string, args: Readonly<Record<string, number>>): void {
  for (const [name, value] of Object.entries(args)) checkInt(value, method, name);
}
