import { gregorian, monthLength } from '../../core/calendar/solar';
import { ArithmeticException, IllegalStateException, arrayIndexError } from '../../core/exceptions';
import {
  DAY_OF_MONTH,
  DAY_OF_YEAR,
  EPOCH_JULIAN_DAY,
  ERA,
  EXTENDED_YEAR,
  FIRST_USER_STAMP,
  MONTH,
  YEAR,
  nameOfField,
  weekdayOfJulianDay,
} from '../../core/icu-calendar/fields';
import {
  DATE_PRECEDENCE,
  type PrecedenceTable,
  decidingField,
} from '../../core/icu-calendar/precedence';
import { solarMonthEve } from '../../core/icu-calendar/solar-months';
import { weekOfPeriod } from '../../core/icu-calendar/weeks';
import { addLong, longToInt } from '../../core/integers';
import { epochDayOf } from '../../core/millis';
import { checkInt, checkLong } from '../../lang/checks';
import { CalendarConstants } from './calendar-constants';
import { limit, pinField, prepareProbe, requireRange, validateField } from './engine/ranges';
import { type CalendarState, STATE, open } from './engine/state';
import { computeFields, computeGregorianDate, isSystemField } from './engine/to-fields';
import {
  clockMillis,
  computeJulianDay,
  computeTime,
  julianDayFrom,
  julianDayToMillis,
} from './engine/to-time';
import { offsetAtWallTime } from './engine/wall-time';

/** The protected half of `Calendar`: what a calendar of your own overrides and calls. */
export abstract class CalendarBase extends CalendarConstants {
  /** @internal */
  abstract get [STATE](): CalendarState;

  /** One of the four limits of a field that depends on the calendar system. */
  protected abstract handleGetLimit(field: number, limitType: number): number;

  /** The Julian day before the month's first. `useMonth` is false when the year's start is meant. */
  protected abstract handleComputeMonthStart(
    extendedYear: number,
    month: number,
    useMonth: boolean,
  ): number;

  /** The extended year that the fields name. */
  protected abstract handleGetExtendedYear(): number;

  /** Sets ERA, YEAR, EXTENDED_YEAR, MONTH, DAY_OF_MONTH and DAY_OF_YEAR. Gregorian by default. */
  protected handleComputeFields(_julianDay: number): void {
    const state = this[STATE];
    const year = state.gregorianYear;
    this.deriveDate(
      year,
      state.gregorianMonth,
      state.gregorianDayOfMonth,
      state.gregorianDayOfYear,
    );
    this.deriveYearOfEra(year < 1 ? 0 : 1, year < 1 ? 1 - year : year);
  }

  /** @internal */
  protected deriveDate(extendedYear: number, month: number, day: number, dayOfYear: number): void {
    const state = this[STATE];
    state.derive(EXTENDED_YEAR, extendedYear | 0);
    state.derive(MONTH, month | 0);
    state.derive(DAY_OF_MONTH, day | 0);
    state.derive(DAY_OF_YEAR, dayOfYear | 0);
  }

  /** @internal */
  protected deriveYearOfEra(era: number, year: number): void {
    this[STATE].derive(ERA, era);
    this[STATE].derive(YEAR, year | 0);
  }

  /** @internal Whether the year is to be read from EXTENDED_YEAR and not from YEAR. */
  protected prefersExtendedYear(): boolean {
    return this.newerField(EXTENDED_YEAR, YEAR) === EXTENDED_YEAR;
  }

  /** @internal What else tells two calendars of this class apart, as plain data. */
  protected ownSettings(): Record<string, unknown> {
    return {};
  }

  /** The days in a month. By default, the distance to the next month's start. */
  protected handleGetMonthLength(extendedYear: number, month: number): number {
    const next = this.handleComputeMonthStart(extendedYear, (month + 1) | 0, true);
    return (next - this.handleComputeMonthStart(extendedYear, month, true)) | 0;
  }

  /** The days in a year. By default, the distance to the next year's start. */
  protected handleGetYearLength(extendedYear: number): number {
    const next = this.handleComputeMonthStart((extendedYear + 1) | 0, 0, false);
    return (next - this.handleComputeMonthStart(extendedYear, 0, false)) | 0;
  }

  /** Makes room for the fields: 23 to 32 of them. The constructor calls this. */
  protected handleCreateFields(): number[] {
    return [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
  }

  /** The Julian day that the fields name, given the field that decides it. */
  protected handleComputeJulianDay(bestField: number): number {
    return julianDayFrom(open(this), bestField);
  }

  /** The month to use when MONTH is not set. */
  protected getDefaultMonthInYear(_extendedYear: number): number {
    return 0;
  }

  /** The day to use when no day is set. */
  protected getDefaultDayInMonth(_extendedYear: number, _month: number): number {
    return 1;
  }

  /** The combinations of fields that can name a day. */
  protected getFieldResolutionTable(): number[][][] {
    return DATE_PRECEDENCE as number[][][];
  }

  /** The field whose combination in `table` was completed last, or -1. */
  protected resolveFields(table: PrecedenceTable): number {
    return decidingField(table, this[STATE].stamps);
  }

  /** Brings the instant and the fields into agreement. */
  protected complete(): void {
    const state = this[STATE];
    if (!state.timeIsCurrent) this.settleTime();
    if (state.fieldsAreCurrent) return;
    this.computeFields();
    state.fieldsAreCurrent = state.fieldsAreComplete = true;
  }

  /** @internal */
  protected settleTime(): void {
    const state = this[STATE];
    this.computeTime();
    if (open(this).isLenient() || !state.fieldsAreComplete) state.fieldsAreCurrent = false;
    state.timeIsCurrent = true;
    state.fieldsAreImplied = false;
  }

  /** Works out every field from the instant. */
  protected computeFields(): void {
    computeFields(open(this));
  }

  /** Works out the instant from the fields. */
  protected computeTime(): void {
    computeTime(open(this));
  }

  /** The Julian day that the fields name. */
  protected computeJulianDay(): number {
    return computeJulianDay(open(this));
  }

  /** @deprecated Use `computeMillisInDayLong`. */
  protected computeMillisInDay(): number {
    return clockMillis(this[STATE]) | 0;
  }

  /** The time of day that the clock fields name, which may lie outside the day. */
  protected computeMillisInDayLong(): number {
    return clockMillis(this[STATE]);
  }

  /** The zone's offset at the wall time `millis + millisInDay`. */
  protected computeZoneOffset(millis: number | bigint, millisInDay: number): number {
    const method = 'Calendar.computeZoneOffset';
    const wallTime = addLong(
      checkLong(millis, method, 'millis'),
      checkLong(millisInDay, method, 'millisInDay'),
    );
    return offsetAtWallTime(this[STATE], wallTime);
  }

  /** Makes the `getGregorian…` methods describe `julianDay`. */
  protected computeGregorianFields(julianDay: number): void {
    computeGregorianDate(
      this[STATE],
      checkInt(julianDay, 'Calendar.computeGregorianFields', 'julianDay'),
    );
  }

  /** The Julian day before a proleptic Gregorian month's first. */
  protected computeGregorianMonthStart(year: number, month: number): number {
    return solarMonthEve(gregorian, year, month);
  }

  /** The proleptic Gregorian year of the day being worked out. */
  protected getGregorianYear(): number {
    return this[STATE].gregorianYear;
  }

  /** Its month, from 0. */
  protected getGregorianMonth(): number {
    return this[STATE].gregorianMonth;
  }

  /** Its day of the year. */
  protected getGregorianDayOfYear(): number {
    return this[STATE].gregorianDayOfYear;
  }

  /** Its day of the month. */
  protected getGregorianDayOfMonth(): number {
    return this[STATE].gregorianDayOfMonth;
  }

  /** A field as it stands, with nothing worked out; `defaultValue`, if given, when it is not set. */
  protected internalGet(field: number, defaultValue?: number): number {
    const state = this[STATE];
    state.checkField(checkInt(field, 'Calendar.internalGet', 'field'));
    return defaultValue === undefined ? state.fields[field] : state.valueOr(field, defaultValue);
  }

  /** Sets one of the fields that `handleComputeFields` is responsible for. */
  protected internalSet(field: number, value: number): void {
    const state = this[STATE];
    // ICU tests a bit mask, so the field number counts modulo 32.
    const bit = checkInt(field, 'Calendar.internalSet', 'field') & 31;
    if (!isSystemField(bit) || bit >= state.fields.length) {
      throw new IllegalStateException(`Subclass cannot set ${this.fieldName(field)}`);
    }
    state.derive(state.checkField(field), checkInt(value, 'Calendar.internalSet', 'value'));
  }

  /** The instant as it stands, with nothing worked out. */
  protected internalGetTimeInMillis(): number {
    return Number(this[STATE].time);
  }

  /** `UNSET`, `INTERNALLY_SET`, or a number that grows with each `set`. */
  protected getStamp(field: number): number {
    const state = this[STATE];
    return state.stamps[state.checkField(checkInt(field, 'Calendar.getStamp', 'field'))];
  }

  /** The newest stamp of the fields `first` to `last`, or `bestStampSoFar` if that is newer. */
  protected newestStamp(first: number, last: number, bestStampSoFar: number): number {
    let newest = bestStampSoFar;
    for (let field = first; field <= last; field++) newest = Math.max(newest, this.getStamp(field));
    return newest;
  }

  /** `alternateField` if it was set later, and otherwise `defaultField`. */
  protected newerField(defaultField: number, alternateField: number): number {
    return this.getStamp(alternateField) > this.getStamp(defaultField)
      ? alternateField
      : defaultField;
  }

  /** One of a field's four limits, such as `LEAST_MAXIMUM`. */
  protected getLimit(field: number, limitType: number): number {
    return limit(open(this), field, limitType);
  }

  /** Brings a field into the range that it has on the current date. */
  protected pinField(field: number): void {
    pinField(open(this), field);
  }

  /** Readies a copy of the calendar for finding a field's actual range. */
  protected prepareGetActual(field: number, isMinimum: boolean): void {
    prepareProbe(open(this), field, isMinimum);
  }

  /** Checks each field that the caller has set. */
  protected validateFields(): void {
    const { stamps } = this[STATE];
    for (let field = 0; field < stamps.length; field++) {
      if (stamps[field] >= FIRST_USER_STAMP) this.validateField(field);
    }
  }

  /** Throws if a field is outside its own range, or outside `min` to `max`. */
  protected validateField(field: number, min?: number, max?: number): void {
    if (min === undefined || max === undefined) validateField(open(this), field);
    else requireRange(open(this), field, min, max);
  }

  /**
   * The week of a month or year that a day is in, given one of its days and that day's weekday.
   * With two arguments, they are the day itself and its weekday.
   */
  protected weekNumber(desiredDay: number, dayOfPeriod: number, dayOfWeek?: number): number {
    if (dayOfWeek === undefined) return this.weekNumber(desiredDay, desiredDay, dayOfPeriod);
    const calendar = open(this);
    const rule = {
      firstDayOfWeek: calendar.getFirstDayOfWeek(),
      minimalDays: calendar.getMinimalDaysInFirstWeek(),
    };
    return weekOfPeriod(rule, desiredDay, dayOfPeriod, dayOfWeek);
  }

  /** A field's name in messages. */
  protected fieldName(field: number): string {
    return nameOfField(field);
  }

  /** By the proleptic Gregorian rule. */
  protected static isGregorianLeapYear(year: number): boolean {
    return gregorian.isLeapYear(year);
  }

  /** The days in a proleptic Gregorian month. */
  protected static gregorianMonthLength(year: number, month: number): number {
    if (month < 0 || month > 11) throw arrayIndexError(month, 12);
    return monthLength(month, gregorian.isLeapYear(year));
  }

  /** The days in the month before it. */
  protected static gregorianPreviousMonthLength(year: number, month: number): number {
    return month > 0 ? CalendarBase.gregorianMonthLength(year, month - 1) : 31;
  }

  /** Rounds down, for a positive denominator. With `remainder`, the result is an `int`. */
  protected static floorDivide(
    numerator: number | bigint,
    denominator: number,
    remainder?: number[],
  ): number {
    const dividend = BigInt(checkLong(numerator, 'Calendar.floorDivide', 'numerator'));
    const divisor = BigInt(checkLong(denominator, 'Calendar.floorDivide', 'denominator'));
    if (divisor === 0n) throw new ArithmeticException('/ by zero');
    const quotient = dividend >= 0n ? dividend / divisor : (dividend + 1n) / divisor - 1n;
    if (remainder === undefined) return Number(quotient);
    remainder[0] = longToInt(dividend - quotient * divisor);
    return longToInt(quotient);
  }

  /** The Julian day that holds an instant, in UTC. */
  protected static millisToJulianDay(millis: number | bigint): number {
    return (
      (epochDayOf(checkLong(millis, 'Calendar.millisToJulianDay', 'millis')) + EPOCH_JULIAN_DAY) | 0
    );
  }

  /** The instant at which a Julian day starts, in UTC. */
  protected static julianDayToMillis(julianDay: number): number {
    return Number(julianDayToMillis(julianDay));
  }

  /** `SUNDAY` to `SATURDAY`. */
  protected static julianDayToDayOfWeek(julianDay: number): number {
    return weekdayOfJulianDay(julianDay);
  }
}
