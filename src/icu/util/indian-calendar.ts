import { gregorian } from '../../core/calendar/solar';
import { EXTENDED_YEAR, YEAR } from '../../core/icu-calendar/fields';
import {
  DAYS_BEFORE_NEW_YEAR,
  SAKA_OFFSET,
  daysBeforeIndianMonth,
  indianMonthLength,
  indianMonthOf,
} from '../../core/icu-calendar/indian';
import { ANY_YEAR, type SystemLimits, systemLimit } from '../../core/icu-calendar/limits';
import {
  carriedYear,
  epochDayOfJulianDay,
  solarMonthEve,
} from '../../core/icu-calendar/solar-months';
import { INT_MAX, INT_MIN, floorMod, truncDiv } from '../../core/integers';
import type { DateLike } from '../../util/date';
import type { Locale } from '../../util/locale';
import { Calendar } from './calendar';
import { initialize, usualOverloads, zoneAndLocale } from './calendar-arguments';
import type { TimeZone } from './time-zone';
import type { ULocale } from './u-locale';

/** The Gregorian year in which Julian days pass `Integer.MAX_VALUE`. */
const WRAPPING_YEAR = 5_874_898;

const OVERLOADS = /* @__PURE__ */ usualOverloads('IndianCalendar');

const LIMITS: SystemLimits = {
  era: [0, 0, 0, 0],
  year: ANY_YEAR,
  month: [0, 0, 11, 11],
  weekOfYear: [1, 1, 52, 53],
  dayOfMonth: [1, 1, 30, 31],
  dayOfYear: [1, 1, 365, 366],
  dayOfWeekInMonth: [-1, -1, 5, 5],
  weekYear: ANY_YEAR,
  extendedYear: ANY_YEAR,
};

/** India's national calendar, which counts years of the Saka era from 78. */
export class IndianCalendar extends Calendar {
  /** @internal */
  static override readonly javaName: string = 'com.ibm.icu.util.IndianCalendar';
  /** The only era. */
  static readonly IE = 0;

  static readonly CHAITRA = 0;
  static readonly VAISAKHA = 1;
  static readonly JYAISTHA = 2;
  static readonly ASADHA = 3;
  static readonly SRAVANA = 4;
  static readonly BHADRA = 5;
  static readonly ASVINA = 6;
  static readonly KARTIKA = 7;
  static readonly AGRAHAYANA = 8;
  static readonly PAUSA = 9;
  static readonly MAGHA = 10;
  static readonly PHALGUNA = 11;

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

  /** `indian`. */
  override getType(): string {
    return 'indian';
  }

  protected override handleGetLimit(field: number, limitType: number): number {
    return systemLimit(LIMITS, field, limitType);
  }

  protected override handleGetExtendedYear(): number {
    return this.internalGet(this.prefersExtendedYear() ? EXTENDED_YEAR : YEAR, 1);
  }

  protected override handleGetMonthLength(extendedYear: number, month: number): number {
    return indianMonthLength(carriedYear(extendedYear, month), floorMod(month, 12));
  }

  protected override handleComputeMonthStart(
    extendedYear: number,
    month: number,
    _useMonth: boolean,
  ): number {
    // ICU rounds toward zero, and takes every month before the first for 31 days.
    const year = (extendedYear + truncDiv(month, 12)) | 0;
    const yearEve = solarMonthEve(gregorian, year + SAKA_OFFSET, 0) + DAYS_BEFORE_NEW_YEAR;
    const eve = yearEve + daysBeforeIndianMonth(year, month % 12);
    // ICU truncates a Julian date that ends in .5, so a negative one comes out a day late.
    return Math.min(Math.max(Math.trunc(eve + 0.5), INT_MIN), INT_MAX) + 0;
  }

  protected override handleComputeFields(julianDay: number): void {
    const epochDay = epochDayOfJulianDay(julianDay);
    if (julianDay < 0 && gregorian.fromEpochDay(epochDay).year === WRAPPING_YEAR) {
      // The day has wrapped round and the year's first has not, so ICU's count between them saturates.
      const year = WRAPPING_YEAR - SAKA_OFFSET - 1;
      const day = INT_MIN + 256 + indianMonthLength(year, 0);
      this.deriveDate(year, 0, day, day);
      return this.deriveYearOfEra(IndianCalendar.IE, year);
    }
    const gregorianYear = gregorian.fromEpochDay(epochDay - DAYS_BEFORE_NEW_YEAR).year;
    const daysIn = epochDay - DAYS_BEFORE_NEW_YEAR - gregorian.toEpochDay(gregorianYear, 0, 1);
    const year = gregorianYear - SAKA_OFFSET;
    const month = indianMonthOf(year, daysIn);
    this.deriveDate(year, month, daysIn - daysBeforeIndianMonth(year, month) + 1, daysIn + 1);
    this.deriveYearOfEra(IndianCalendar.IE, year);
  }
}
