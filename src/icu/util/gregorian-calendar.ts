import { gregorian, julian, monthLength } from '../../core/calendar/solar';
import {
  DAY_OF_WEEK,
  DAY_OF_YEAR,
  ERA,
  EXTENDED_YEAR,
  MAX_MILLIS,
  MIN_MILLIS,
  MONTH,
  WEEK_OF_YEAR,
  YEAR,
  YEAR_WOY,
} from '../../core/icu-calendar/fields';
import { LEAST_MAXIMUM, type SystemLimits, systemLimit } from '../../core/icu-calendar/limits';
import { carriedYear, solarMonthEve } from '../../core/icu-calendar/solar-months';
import { placeInWeek } from '../../core/icu-calendar/weeks';
import { INT_MAX, INT_MIN, type Int64, floorMod, longToInt, truncMod } from '../../core/integers';
import { epochDayOf } from '../../core/millis';
import { checkInt } from '../../lang/checks';
import { Date, type DateLike, checkDate, exactTimeOf } from '../../util/date';
import type { Locale } from '../../util/locale';
import { Calendar } from './calendar';
import {
  DATE,
  DATE_AND_TIME,
  type Overloads,
  givesFields,
  initialize,
  zoneAndLocale,
} from './calendar-arguments';
import { STATE } from './engine/state';
import type { TimeZone } from './time-zone';
import type { ULocale } from './u-locale';

const OVERLOADS: Overloads = {
  name: 'GregorianCalendar',
  takesDate: false,
  fieldLists: [DATE, /* @__PURE__ */ DATE_AND_TIME.slice(0, 5), DATE_AND_TIME],
};

const LIMITS: SystemLimits = {
  era: [0, 0, 1, 1],
  year: [1, 1, 5_828_963, 5_838_270],
  month: [0, 0, 11, 11],
  weekOfYear: [1, 1, 52, 53],
  dayOfMonth: [1, 1, 28, 31],
  dayOfYear: [1, 1, 365, 366],
  dayOfWeekInMonth: [-1, -1, 4, 5],
  weekYear: [-5_838_270, -5_838_270, 5_828_964, 5_838_271],
  extendedYear: [-5_838_269, -5_838_269, 5_828_963, 5_838_270],
  fieldCount: 23,
};

interface Cutover {
  readonly millis: Int64;
  readonly julianDay: number;
  readonly year: number;
}

const DEFAULT_CUTOVER: Cutover = { millis: -12_219_292_800_000, julianDay: 2_299_161, year: 1582 };

function cutoverOf(calendar: GregorianCalendar): Cutover {
  return (calendar[STATE].variant as Cutover | undefined) ?? DEFAULT_CUTOVER;
}

/** The Julian calendar until a cutover, by default in October 1582, and the Gregorian from then on. */
export class GregorianCalendar extends Calendar {
  /** @internal */
  static override readonly javaName: string = 'com.ibm.icu.util.GregorianCalendar';
  /** The era before the year 1. */
  static readonly BC = 0;
  /** The era from the year 1. */
  static readonly AD = 1;

  /** Set to now, in the default zone and locale unless they are given. */
  constructor(zone?: TimeZone);
  constructor(locale: Locale | ULocale);
  constructor(zone: TimeZone, locale: Locale | ULocale);
  /** Set to a date AD, and perhaps a time. */
  constructor(year: number, month: number, date: number);
  constructor(
    year: number,
    month: number,
    date: number,
    hour: number,
    minute: number,
    second?: number,
  );
  constructor(...args: unknown[]) {
    super(...zoneAndLocale(OVERLOADS, args));
    if (givesFields(args)) this.set(ERA, GregorianCalendar.AD);
    initialize(this, OVERLOADS, args);
  }

  /** Whether the last month start was worked out by the Gregorian rule. */
  protected get isGregorian(): boolean {
    return this[STATE].isGregorian;
  }

  protected set isGregorian(value: boolean) {
    this[STATE].isGregorian = value;
  }

  /** Makes month starts use the other rule than their year's, for a date across the cutover. */
  protected get invertGregorian(): boolean {
    return this[STATE].invertGregorian;
  }

  protected set invertGregorian(value: boolean) {
    this[STATE].invertGregorian = value;
  }

  /** Moves the cutover. `Long.MIN_VALUE` makes the calendar all Gregorian, `Long.MAX_VALUE` all Julian. */
  setGregorianChange(date: DateLike): void {
    const millis = exactTimeOf(checkDate(date, 'GregorianCalendar.setGregorianChange', 'date'));
    if (millis <= MIN_MILLIS || millis >= MAX_MILLIS) {
      const never = millis < 0 ? INT_MIN : INT_MAX;
      this[STATE].variant = { millis, julianDay: never, year: never };
      return;
    }
    const probe = new GregorianCalendar(this.getTimeZone());
    probe.setTimeInMillis(millis);
    // ICU takes the days since 1970 for a Julian day, so the fields change over 6,682 years early.
    const julianDay = epochDayOf(millis) | 0;
    this[STATE].variant = { millis, julianDay, year: probe.get(EXTENDED_YEAR) };
  }

  /** The first instant of the Gregorian calendar. */
  getGregorianChange(): Date {
    return new Date(cutoverOf(this).millis);
  }

  /** Takes an extended year, in which 1 BC is 0. */
  isLeapYear(year: number): boolean {
    checkInt(year, 'GregorianCalendar.isLeapYear', 'year');
    return (year >= cutoverOf(this).year ? gregorian : julian).isLeapYear(year);
  }

  /** @internal */
  protected override ownSettings(): Record<string, unknown> {
    const { millis } = cutoverOf(this);
    return millis === DEFAULT_CUTOVER.millis ? {} : { gregorianChange: String(millis) };
  }

  /** The cutover must be the same too. */
  override isEquivalentTo(other: Calendar): boolean {
    return (
      super.isEquivalentTo(other) && cutoverOf(this).millis === cutoverOf(other as this).millis
    );
  }

  /** The JVM's hash code, which ignores the instant. */
  override hashCode(): number {
    return super.hashCode() ^ longToInt(cutoverOf(this).millis);
  }

  /** Weeks of the year roll within `YEAR_WOY`. */
  override roll(field: number, amount: number | boolean): void {
    if (field !== WEEK_OF_YEAR || typeof amount === 'boolean') return super.roll(field, amount);
    checkInt(amount, 'Calendar.roll', 'amount');
    const current = this.get(WEEK_OF_YEAR);
    const year = this.get(YEAR_WOY);
    let dayOfYear = this.internalGet(DAY_OF_YEAR);
    const inJanuary = this.internalGet(MONTH) === 0;
    if (inJanuary && current >= 52) dayOfYear += this.handleGetYearLength(year);
    else if (!inJanuary && current === 1) dayOfYear -= this.handleGetYearLength(year - 1);

    let week = (current + amount) | 0;
    if (week < 1 || week > 52) {
      const length = this.handleGetYearLength(year);
      const lastPlace = placeInWeek(
        this.internalGet(DAY_OF_WEEK) + length - dayOfYear,
        this.getFirstDayOfWeek(),
      );
      const lastDay = 6 - lastPlace >= this.getMinimalDaysInFirstWeek() ? length - 7 : length;
      const weeks = this.weekNumber(lastDay, lastPlace + 1);
      week = truncMod((week + weeks - 1) | 0, weeks) + 1;
    }
    this.set(WEEK_OF_YEAR, week);
    this.set(YEAR, year);
  }

  /** Always the same as `getMinimum`. */
  override getActualMinimum(field: number): number {
    return this.getMinimum(field);
  }

  /** For `YEAR`, the last year of the era in which this date and time can be held. */
  override getActualMaximum(field: number): number {
    if (field !== YEAR) return super.getActualMaximum(field);
    const probe = this.clone();
    probe.setLenient(true);
    const era = probe.get(ERA);
    const start = probe.getTime();
    let [fits, tooLate] = [1, LIMITS.year[LEAST_MAXIMUM] + 1];
    while (tooLate - fits > 1) {
      const year = (fits + tooLate) >> 1;
      probe.set(YEAR, year);
      if (probe.get(YEAR) === year && probe.get(ERA) === era) {
        fits = year;
      } else {
        tooLate = year;
        probe.setTime(start);
      }
    }
    return fits;
  }

  /** `gregorian`. */
  override getType(): string {
    return 'gregorian';
  }

  protected override handleGetLimit(field: number, limitType: number): number {
    return systemLimit(LIMITS, field, limitType);
  }

  protected override handleGetMonthLength(extendedYear: number, month: number): number {
    return monthLength(floorMod(month, 12), this.isLeapYear(carriedYear(extendedYear, month)));
  }

  protected override handleGetYearLength(extendedYear: number): number {
    return this.isLeapYear(extendedYear) ? 366 : 365;
  }

  protected override handleComputeFields(julianDay: number): void {
    if (julianDay >= cutoverOf(this).julianDay) return super.handleComputeFields(julianDay);
    // ICU counts from 1 January of the Julian year 1, in an int.
    const epochDay = ((julianDay - 1_721_424) | 0) - 719_164;
    const { year, month, day } = julian.fromEpochDay(epochDay);
    this.deriveDate(year, month, day, epochDay - julian.toEpochDay(year, 0, 0));
    this.deriveYearOfEra(year < 1 ? 0 : 1, year < 1 ? 1 - year : year);
  }

  protected override handleGetExtendedYear(): number {
    if (this.prefersExtendedYear()) return this.internalGet(EXTENDED_YEAR, 1970);
    if (this.internalGet(ERA, GregorianCalendar.AD) !== GregorianCalendar.BC)
      return this.internalGet(YEAR, 1970);
    return (1 - this.internalGet(YEAR, 1)) | 0;
  }

  protected override handleComputeJulianDay(bestField: number): number {
    this.invertGregorian = false;
    const julianDay = super.handleComputeJulianDay(bestField);
    if (this.isGregorian === julianDay >= cutoverOf(this).julianDay) return julianDay;
    this.invertGregorian = true;
    return super.handleComputeJulianDay(bestField);
  }

  protected override handleComputeMonthStart(
    extendedYear: number,
    month: number,
    _useMonth: boolean,
  ): number {
    const isLate = carriedYear(extendedYear, month) >= cutoverOf(this).year;
    this.isGregorian = isLate !== this.invertGregorian;
    return solarMonthEve(this.isGregorian ? gregorian : julian, extendedYear, month);
  }
}
