import { open } from './engine/state';
import { IllegalArgumentException, arrayIndexError } from '../../core/exceptions';
import { DAY_OF_MONTH, EXTENDED_YEAR, MONTH, YEAR } from '../../core/icu-calendar/fields';
import {
  ADAR_1,
  HEBREW_EPOCH,
  addHebrewMonths,
  carryHebrewMonth,
  daysBeforeHebrewMonth,
  fullVariableMonths,
  hebrewMonthLength,
  hebrewYearEve,
  hebrewYearLength,
  hebrewYearOf,
  isHebrewLeapYear,
  isVariableMonth,
  monthsInHebrewYear,
} from '../../core/icu-calendar/hebrew';
import { ANY_YEAR, type SystemLimits, systemLimit } from '../../core/icu-calendar/limits';
import { floorDiv, floorMod } from '../../core/integers';
import { checkInt } from '../../lang/checks';
import type { DateLike } from '../../util/date';
import type { Locale } from '../../util/locale';
import { Calendar } from './calendar';
import { initialize, usualOverloads, zoneAndLocale } from './calendar-arguments';
import type { TimeZone } from './time-zone';
import type { ULocale } from './u-locale';

const OVERLOADS = /* @__PURE__ */ usualOverloads('HebrewCalendar');

const LIMITS: SystemLimits = {
  era: [0, 0, 0, 0],
  year: ANY_YEAR,
  month: [0, 0, 12, 12],
  weekOfYear: [1, 1, 51, 56],
  dayOfMonth: [1, 1, 29, 30],
  dayOfYear: [1, 1, 353, 385],
  dayOfWeekInMonth: [-1, -1, 5, 5],
  weekYear: ANY_YEAR,
  extendedYear: ANY_YEAR,
};

/** The Hebrew calendar. Months keep their numbers in every year, so a common year skips `ADAR_1`. */
export class HebrewCalendar extends Calendar {
  /** @internal */
  static override readonly javaName: string = 'com.ibm.icu.util.HebrewCalendar';

  static readonly TISHRI = 0;
  static readonly HESHVAN = 1;
  static readonly KISLEV = 2;
  static readonly TEVET = 3;
  static readonly SHEVAT = 4;
  static readonly ADAR_1 = 5;
  static readonly ADAR = 6;
  static readonly NISAN = 7;
  static readonly IYAR = 8;
  static readonly SIVAN = 9;
  static readonly TAMUZ = 10;
  static readonly AV = 11;
  static readonly ELUL = 12;

  /** Set to now, in the default zone and locale unless they are given. */
  constructor(zone?: TimeZone);
  constructor(locale: Locale | ULocale);
  constructor(zone: TimeZone, locale: Locale | ULocale);
  /** Set to an instant. */
  constructor(date: DateLike);
  /** Set to a date of this calendar, and perhaps a time. */
  constructor(year: number, month: number, date: number);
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
  }

  /** @deprecated Internal to ICU. Whether a year has 13 months. */
  static isLeapYear(year: number): boolean {
    return isHebrewLeapYear(checkInt(year, 'HebrewCalendar.isLeapYear', 'year'));
  }

  /** Months are counted as they occur. */
  override add(field: number, amount: number): void {
    if (field !== MONTH) return super.add(field, amount);
    checkInt(amount, 'Calendar.add', 'amount');
    const start = this.get(MONTH);
    const { year, month } = addHebrewMonths(this.get(YEAR), start, amount);
    this.set(MONTH, month);
    this.set(YEAR, year);
    this.pinField(DAY_OF_MONTH);
  }

  /** Months are counted as they occur. */
  override roll(field: number, amount: number | boolean): void {
    if (field !== MONTH || typeof amount === 'boolean') return super.roll(field, amount);
    checkInt(amount, 'Calendar.roll', 'amount');
    const start = this.get(MONTH);
    const months = monthsInHebrewYear(this.get(YEAR));
    const step = Math.sign(amount);
    const end = start + (amount % months);
    // ICU steps over the missing Adar I only if it comes before the year wraps around.
    const skipsAdar = months === 12 && step * (ADAR_1 - start) > 0 && step * (end - ADAR_1) >= 0;
    this.set(MONTH, floorMod(skipsAdar ? end + step : end, 13));
    this.pinField(DAY_OF_MONTH);
  }

  /** `hebrew`. */
  override getType(): string {
    return 'hebrew';
  }

  protected override handleGetLimit(field: number, limitType: number): number {
    return systemLimit(LIMITS, field, limitType);
  }

  protected override handleGetExtendedYear(): number {
    return this.internalGet(this.prefersExtendedYear() ? EXTENDED_YEAR : YEAR, 1);
  }

  protected override handleGetMonthLength(extendedYear: number, month: number): number {
    const date = carryHebrewMonth(extendedYear, month);
    return hebrewMonthLength(
      date.month,
      isVariableMonth(date.month) ? fullMonths(this, date.year) : 0,
    );
  }

  protected override handleGetYearLength(extendedYear: number): number {
    return hebrewYearLength(extendedYear);
  }

  protected override handleComputeMonthStart(
    extendedYear: number,
    month: number,
    _useMonth: boolean,
  ): number {
    const date = carryHebrewMonth(extendedYear, month);
    const days =
      date.month === 0
        ? 0
        : daysBeforeHebrewMonth(
            date.month,
            isHebrewLeapYear(date.year),
            fullMonths(this, date.year),
          );
    return (HEBREW_EPOCH + hebrewYearEve(date.year) + days) | 0;
  }

  protected override handleComputeFields(julianDay: number): void {
    const day = (julianDay - HEBREW_EPOCH) | 0;
    const year = hebrewYearOf(day);
    const dayOfYear = (day - hebrewYearEve(year)) | 0;
    const full = fullMonths(this, year);
    const daysBefore = (month: number): number =>
      daysBeforeHebrewMonth(month, isHebrewLeapYear(year), full);
    if (dayOfYear > daysBefore(13)) throw arrayIndexError(14, 14);
    let month = Math.min(floorDiv(dayOfYear, 29) + 1, 12);
    while (daysBefore(month) >= dayOfYear) month--;
    this.deriveDate(year, month, dayOfYear - daysBefore(month), dayOfYear);
    this.deriveYearOfEra(0, year);
  }

  /** @deprecated Internal to ICU. Also refuses `ADAR_1` in a common year. */
  protected override validateField(field: number, min?: number, max?: number): void {
    const checksMonth = field === MONTH && min === undefined;
    if (
      checksMonth &&
      !isHebrewLeapYear(this.handleGetExtendedYear()) &&
      this.internalGet(field) === ADAR_1
    ) {
      throw new IllegalArgumentException('MONTH cannot be ADAR_1(5) except leap years');
    }
    super.validateField(field, min, max);
  }
}

function fullMonths(calendar: HebrewCalendar, year: number): number {
  return fullVariableMonths(year, open(calendar).handleGetYearLength(year));
}
