import { EXTENDED_YEAR, YEAR } from '../../core/icu-calendar/fields';
import { ANY_YEAR, type SystemLimits, systemLimit } from '../../core/icu-calendar/limits';
import {
  daysBeforePersianMonth,
  isPersianLeapYear,
  persianMonthOf,
  persianYearEve,
  persianYearOf,
} from '../../core/icu-calendar/persian';
import { carriedYear } from '../../core/icu-calendar/solar-months';
import { floorMod } from '../../core/integers';
import { hooks } from '../../pitfalls/hooks';
import type { DateLike } from '../../util/date';
import type { Locale } from '../../util/locale';
import { Calendar } from './calendar';
import { initialize, usualOverloads, zoneAndLocale } from './calendar-arguments';
import type { TimeZone } from './time-zone';
import type { ULocale } from './u-locale';

const OVERLOADS = /* @__PURE__ */ usualOverloads('PersianCalendar');

const LIMITS: SystemLimits = {
  era: [0, 0, 0, 0],
  year: ANY_YEAR,
  month: [0, 0, 11, 11],
  weekOfYear: [1, 1, 52, 53],
  dayOfMonth: [1, 1, 29, 31],
  dayOfYear: [1, 1, 365, 366],
  dayOfWeekInMonth: [-1, -1, 5, 5],
  weekYear: ANY_YEAR,
  extendedYear: ANY_YEAR,
};

/** The Persian solar calendar. ICU marks the class internal: prefer `Calendar.getInstance`. */
export class PersianCalendar extends Calendar {
  /** @internal */
  static override readonly javaName: string = 'com.ibm.icu.util.PersianCalendar';

  /**
   * Set to now, in the default zone and locale unless they are given.
   * @deprecated Internal to ICU. Use `Calendar.getInstance` with `calendar=persian`.
   */
  constructor(zone?: TimeZone);
  /** @deprecated Internal to ICU. Use `Calendar.getInstance` with `calendar=persian`. */
  constructor(locale: Locale | ULocale);
  /** @deprecated Internal to ICU. Use `Calendar.getInstance` with `calendar=persian`. */
  constructor(zone: TimeZone, locale: Locale | ULocale);
  /**
   * Set to an instant.
   * @deprecated Internal to ICU. Use `Calendar.getInstance` with `calendar=persian`.
   */
  constructor(date: DateLike);
  /**
   * Set to a date of this calendar, and perhaps a time.
   * @deprecated Internal to ICU. Use `Calendar.getInstance` with `calendar=persian`.
   */
  constructor(year: number, month: number, date: number);
  /** @deprecated Internal to ICU. Use `Calendar.getInstance` with `calendar=persian`. */
  constructor(
    year: number,
    month: number,
    date: number,
    hour: number,
    minute: number,
    second: number,
  );
  constructor(...args: unknown[]) {
    super(...zoneAndLocale(OVERLOADS, args));
    initialize(this, OVERLOADS, args);
    hooks.watcher?.constructed(this, args);
  }

  /** `persian`. */
  override getType(): string {
    return 'persian';
  }

  protected override handleGetLimit(field: number, limitType: number): number {
    return systemLimit(LIMITS, field, limitType);
  }

  protected override handleGetExtendedYear(): number {
    return this.internalGet(this.prefersExtendedYear() ? EXTENDED_YEAR : YEAR, 1);
  }

  protected override handleGetMonthLength(extendedYear: number, month: number): number {
    const inYear = floorMod(month, 12);
    if (inYear < 11) return inYear < 6 ? 31 : 30;
    return isPersianLeapYear(carriedYear(extendedYear, month)) ? 30 : 29;
  }

  protected override handleGetYearLength(extendedYear: number): number {
    return isPersianLeapYear(extendedYear) ? 366 : 365;
  }

  protected override handleComputeMonthStart(
    extendedYear: number,
    month: number,
    _useMonth: boolean,
  ): number {
    return (
      (persianYearEve(carriedYear(extendedYear, month)) +
        daysBeforePersianMonth(floorMod(month, 12))) |
      0
    );
  }

  protected override handleComputeFields(julianDay: number): void {
    const year = persianYearOf(julianDay);
    const dayOfYear = (julianDay - persianYearEve(year)) | 0;
    const month = persianMonthOf(dayOfYear - 1);
    this.deriveDate(year, month, dayOfYear - daysBeforePersianMonth(month), dayOfYear);
    this.deriveYearOfEra(0, year);
  }
}
