import CHINESE_YEARS from '../../../data/icu/chinese.json';
import { SYNODIC_MONTH } from '../../core/icu-calendar/sky';
import {
  COMPUTED,
  DAY_OF_MONTH,
  ERA,
  EXTENDED_YEAR,
  IS_LEAP_MONTH,
  JULIAN_DAY,
  MILLISECOND,
  MONTH,
  UNSET,
  YEAR,
} from '../../core/icu-calendar/fields';
import { ANY_YEAR, type SystemLimits, systemLimit } from '../../core/icu-calendar/limits';
import { Lunisolar } from '../../core/icu-calendar/lunisolar';
import { LUNISOLAR_DATE_PRECEDENCE } from '../../core/icu-calendar/precedence';
import { carriedYear } from '../../core/icu-calendar/solar-months';
import { floorDiv, floorMod } from '../../core/integers';
import { checkInt } from '../../lang/checks';
import { currentTimeMillis } from '../../lang/clock';
import type { DateLike } from '../../util/date';
import type { Locale } from '../../util/locale';
import { Calendar } from './calendar';
import {
  type Overloads,
  givesFields,
  givesNoDate,
  initialize,
  zoneAndLocale,
} from './calendar-arguments';
import { type OpenCalendar, STATE, open } from './engine/state';
import type { TimeZone } from './time-zone';
import type { ULocale } from './u-locale';

const OVERLOADS: Overloads = {
  name: 'ChineseCalendar',
  takesDate: true,
  // YEAR, MONTH, IS_LEAP_MONTH and DAY_OF_MONTH, with or without ERA before and the time after.
  fieldLists: [
    [1, 2, 22, 5],
    [0, 1, 2, 22, 5],
    [1, 2, 22, 5, 11, 12, 13],
    [0, 1, 2, 22, 5, 11, 12, 13],
  ],
};

const LIMITS: SystemLimits = {
  era: [1, 1, 83_333, 83_333],
  year: [1, 1, 60, 60],
  month: [0, 0, 11, 11],
  weekOfYear: [1, 1, 50, 55],
  dayOfMonth: [1, 1, 29, 30],
  dayOfYear: [1, 1, 353, 385],
  dayOfWeekInMonth: [-1, -1, 5, 5],
  weekYear: ANY_YEAR,
  extendedYear: ANY_YEAR,
  fieldCount: 23,
};

/** The first year of the first cycle starts in the Gregorian year after this. */
const CYCLES_OFFSET = -2637;

const CHINESE = /* @__PURE__ */ new Lunisolar({
  type: 'chinese',
  gregorianOffset: -2637,
  years: CHINESE_YEARS,
  meridian: () => 8,
});

/**
 * The Chinese lunisolar calendar. `ERA` counts 60-year cycles, and a leap month repeats the number of
 * the month before it. Outside the Gregorian years -2700 to 4700 it throws `UnsupportedOperationException`.
 */
export class ChineseCalendar extends Calendar {
  /** @internal */
  static override readonly javaName: string = 'com.ibm.icu.util.ChineseCalendar';

  /** Set to now, in the default zone and locale unless they are given. */
  constructor(zone?: TimeZone);
  constructor(locale: Locale | ULocale);
  constructor(zone: TimeZone, locale: Locale | ULocale);
  /** Set to an instant. */
  constructor(date: DateLike);
  /** Set to a date in the current cycle, and perhaps a time. */
  constructor(year: number, month: number, isLeapMonth: number, date: number);
  constructor(
    year: number,
    month: number,
    isLeapMonth: number,
    date: number,
    hour: number,
    minute: number,
    second: number,
  );
  /** Set to a date in a given cycle, and perhaps a time. */
  constructor(era: number, year: number, month: number, isLeapMonth: number, date: number);
  constructor(
    era: number,
    year: number,
    month: number,
    isLeapMonth: number,
    date: number,
    hour: number,
    minute: number,
    second: number,
  );
  constructor(...args: unknown[]) {
    super(...zoneAndLocale(OVERLOADS, args));
    if (!givesNoDate(args)) this.setTimeInMillis(currentTimeMillis());
    if (givesFields(args)) this.set(MILLISECOND, 0);
    const lacksTime = args.length === 4 || args.length === 5;
    initialize(this, OVERLOADS, lacksTime ? [...args, 0, 0, 0] : args);
  }

  /** @internal */
  protected get lunisolar(): Lunisolar {
    return CHINESE;
  }

  /** Months are counted as they occur, leap months too. */
  override add(field: number, amount: number): void {
    if (field !== MONTH) return super.add(field, amount);
    if (checkInt(amount, 'Calendar.add', 'amount') === 0) return;
    moveByMonths(open(this), this.lunisolar, amount);
  }

  /** Months are counted as they occur, leap months too. */
  override roll(field: number, amount: number | boolean): void {
    if (field !== MONTH || typeof amount === 'boolean') return super.roll(field, amount);
    if (checkInt(amount, 'Calendar.roll', 'amount') === 0) return;
    const { lunisolar } = this;
    const newMoon = this.get(JULIAN_DAY) - this.get(DAY_OF_MONTH) + 1;
    let place = this.get(MONTH);
    // ICU goes by the solar year of the last day that it looked at, which may not be the current one.
    const hasLeapMonth = lunisolar.isInLeapSolarYear(this[STATE].variant as number);
    const followsLeapMonth = (): boolean => {
      const first = lunisolar.newMoonFrom(newMoon - Math.trunc(SYNODIC_MONTH * (place - 0.5)));
      return lunisolar.hasMonthWithoutTerm(first, newMoon);
    };
    if (hasLeapMonth && (this.get(IS_LEAP_MONTH) === 1 || followsLeapMonth())) place++;
    const target = floorMod((place + amount) | 0, hasLeapMonth ? 13 : 12);
    if (target !== place) moveByMonths(open(this), lunisolar, target - place);
  }

  /** `chinese`. */
  override getType(): string {
    return 'chinese';
  }

  /** @deprecated Internal to ICU. False: a two-digit year is a year of the cycle. */
  override haveDefaultCentury(): boolean {
    return false;
  }

  protected override handleGetLimit(field: number, limitType: number): number {
    return systemLimit(LIMITS, field, limitType);
  }

  protected override getFieldResolutionTable(): number[][][] {
    return LUNISOLAR_DATE_PRECEDENCE as number[][][];
  }

  protected override handleGetExtendedYear(): number {
    if (this.newestStamp(ERA, YEAR, UNSET) <= this.getStamp(EXTENDED_YEAR)) {
      return this.internalGet(EXTENDED_YEAR, 1);
    }
    const years = (this.internalGet(ERA, 1) - 1) * 60 + this.internalGet(YEAR, 1);
    return (years + CYCLES_OFFSET - this.lunisolar.system.gregorianOffset) | 0;
  }

  protected override handleGetMonthLength(extendedYear: number, month: number): number {
    const start = this.handleComputeMonthStart(extendedYear, month, true) + 1;
    // A subclass may start the month a little off the new moon, and it still ends at the next one.
    return this.lunisolar.newMoonAfter(start, 1) - start;
  }

  protected override handleComputeMonthStart(
    extendedYear: number,
    month: number,
    useMonth: boolean,
  ): number {
    const { lunisolar } = this;
    const state = this[STATE];
    const wanted = floorMod(month, 12);
    const newYear = lunisolar.yearStart(carriedYear(extendedYear, month));
    const guess = lunisolar.monthAt(lunisolar.newMoonFrom(newYear + 29 * wanted));
    const wantedLeap = useMonth ? state.fields[IS_LEAP_MONTH] : 0;
    // What ICU's search leaves behind: the day looked at, and two fields that count as computed.
    state.variant = guess.start;
    this.computeGregorianFields(guess.start);
    state.stamps[MONTH] = state.stamps[IS_LEAP_MONTH] = COMPUTED;
    const isRight = guess.month === wanted && Number(guess.isLeap) === wantedLeap;
    return guess.start - 1 + (isRight ? 0 : guess.length);
  }

  protected override handleComputeFields(julianDay: number): void {
    const { lunisolar } = this;
    const { year, month, isLeap, start } = lunisolar.monthAt(julianDay);
    const yearsOfCycles = year + lunisolar.system.gregorianOffset - CYCLES_OFFSET - 1;
    this[STATE].variant = julianDay;
    this[STATE].derive(IS_LEAP_MONTH, Number(isLeap));
    this.deriveDate(year, month, julianDay - start + 1, julianDay - lunisolar.yearStart(year) + 1);
    this.deriveYearOfEra(floorDiv(yearsOfCycles, 60) + 1, floorMod(yearsOfCycles, 60) + 1);
  }
}

function moveByMonths(calendar: OpenCalendar, lunisolar: Lunisolar, months: number): void {
  const day = calendar.get(DAY_OF_MONTH);
  const target = lunisolar.newMoonAfter(calendar.get(JULIAN_DAY) - day + 1, months) + day - 1;
  if (day === 30) {
    calendar.set(JULIAN_DAY, target - 1);
    calendar.complete();
    if (calendar.getActualMaximum(DAY_OF_MONTH) < day) return;
  }
  calendar.set(JULIAN_DAY, target);
}
