import { DayOfWeek, type TemporalField, type TemporalUnit } from '@js-joda/core';
import { IllegalArgumentException } from '../../core/exceptions';
import { checkInt } from '../../lang/checks';
import { weekData } from '../../profile/calendar-data';
import { type Profile, currentProfile } from '../../profile/profile';
import type { Locale } from '../../util/locale';
import { checkDayOfWeek, checkLocaleArgument } from './arguments';
import { IsoFields } from './iso-fields';
import { showAsText } from './manners';
import { type WeekNumbering, weekNumbering } from './week-numbering';

// One instance for each of the 49 definitions, since fields are told apart by identity.
const instances: WeekFields[] = [];

/** A way to number weeks: the day that they start on, and how many days the first one needs. */
export class WeekFields {
  /** Weeks start on Monday, and the first has at least four days. */
  static readonly ISO: WeekFields = WeekFields.of(DayOfWeek.MONDAY, 4);
  /** Weeks start on Sunday, and the first may have one day. */
  static readonly SUNDAY_START: WeekFields = WeekFields.of(DayOfWeek.SUNDAY, 1);
  /** The unit of week-based years. */
  static readonly WEEK_BASED_YEARS: TemporalUnit = IsoFields.WEEK_BASED_YEARS;

  readonly #fields: WeekNumbering;

  private constructor(
    private readonly firstDay: DayOfWeek,
    private readonly minimalDays: number,
  ) {
    this.#fields = weekNumbering(firstDay.value(), minimalDays, this.toString());
    Object.freeze(this);
  }

  /** The weeks of a locale. */
  static of(locale: Locale): WeekFields;
  /** Weeks by their first day, and the least number of days in a year's first week. */
  static of(firstDayOfWeek: DayOfWeek, minimalDaysInFirstWeek: number): WeekFields;
  static of(first: Locale | DayOfWeek, minimalDays?: number): WeekFields {
    if (minimalDays === undefined)
      return weekFieldsOf(currentProfile(), checkLocaleArgument(first, 'WeekFields.of'));
    const day = checkDayOfWeek(first, 'WeekFields.of', '?firstDayOfWeek');
    if (checkInt(minimalDays, 'WeekFields.of', 'minimalDaysInFirstWeek') < 1 || minimalDays > 7) {
      throw new IllegalArgumentException('Minimal number of days is invalid');
    }
    return (instances[day.ordinal() * 7 + minimalDays] ??= new WeekFields(day, minimalDays));
  }

  /** The day that weeks start on. */
  getFirstDayOfWeek(): DayOfWeek {
    return this.firstDay;
  }

  /** How many days a month's or year's first week needs. */
  getMinimalDaysInFirstWeek(): number {
    return this.minimalDays;
  }

  /** The day of the week, 1 for the first. */
  dayOfWeek(): TemporalField {
    return this.#fields.dayOfWeek;
  }

  /** The week of the month, 0 before the first full one. */
  weekOfMonth(): TemporalField {
    return this.#fields.weekOfMonth;
  }

  /** The week of the year, 0 before the first full one. */
  weekOfYear(): TemporalField {
    return this.#fields.weekOfYear;
  }

  /** The week of the week-based year. */
  weekOfWeekBasedYear(): TemporalField {
    return this.#fields.weekOfWeekBasedYear;
  }

  /** The year that the whole week is counted in. */
  weekBasedYear(): TemporalField {
    return this.#fields.weekBasedYear;
  }

  /** Whether `other` numbers weeks alike. */
  equals(other: unknown): boolean {
    return this === other;
  }

  /** The JVM's hash code. */
  hashCode(): number {
    return this.firstDay.ordinal() * 7 + this.minimalDays;
  }

  /** Such as `WeekFields[MONDAY,4]`. */
  toString(): string {
    return `WeekFields[${this.firstDay},${this.minimalDays}]`;
  }
}

showAsText(WeekFields as { prototype: WeekFields });

/** @internal */
export function weekFieldsOf(profile: Profile, locale: Locale): WeekFields {
  const { firstDayOfWeek, minimalDays } = weekData(profile, locale.id);
  return WeekFields.of(DayOfWeek.SUNDAY.plus(firstDayOfWeek - 1), minimalDays);
}
