/** What an ICU calendar holds, and how the modules beside this one reach it. */
import { NullPointerException, arrayIndexError } from '../../../core/exceptions';
import { COMPUTED, FIRST_USER_STAMP, UNSET } from '../../../core/icu-calendar/fields';
import type { PrecedenceTable } from '../../../core/icu-calendar/precedence';
import type { Int64 } from '../../../core/integers';
import type { Calendar } from '../calendar';
import type { TimeZone } from '../time-zone';
import type { ULocale } from '../u-locale';
import type { WeekData } from '../week-data';

export const STATE: unique symbol = /* @__PURE__ */ Symbol('state');

export const WALLTIME_LAST = 0;
export const WALLTIME_FIRST = 1;
export const WALLTIME_NEXT_VALID = 2;

/** ICU numbers its stamps afresh when they get here, which a subclass can see. */
const STAMP_LIMIT = 10_000;

export class CalendarState {
  time: Int64 = 0;
  timeIsCurrent = false;
  fieldsAreCurrent = false;
  /** Whether the current fields all came from the instant. */
  fieldsAreComplete = false;
  /** The instant was given, and the fields count as set whether or not they were worked out yet. */
  fieldsAreImplied = false;
  nextStamp = FIRST_USER_STAMP;
  lenient = true;
  repeatedWallTime = WALLTIME_LAST;
  skippedWallTime = WALLTIME_LAST;
  firstDayOfWeek: number;
  minimalDays: number;
  gregorianYear = 0;
  gregorianMonth = 0;
  gregorianDayOfYear = 0;
  gregorianDayOfMonth = 0;
  /** `GregorianCalendar`'s two protected fields. */
  isGregorian = false;
  invertGregorian = false;
  /** An immutable setting of a built-in subclass, kept here so that `clone` carries it. */
  variant: unknown = undefined;

  constructor(
    public zone: TimeZone,
    /** Only its weekend is read: the other two settings change on their own. */
    public weekend: WeekData,
    readonly locale: ULocale,
    public fields: number[],
    public stamps: number[],
  ) {
    this.firstDayOfWeek = weekend.firstDayOfWeek;
    this.minimalDays = weekend.minimalDaysInFirstWeek;
  }

  copy(zone: TimeZone): CalendarState {
    const copy = new CalendarState(
      zone,
      this.weekend,
      this.locale,
      this.fields.slice(),
      this.stamps.slice(),
    );
    copy.time = this.time;
    copy.timeIsCurrent = this.timeIsCurrent;
    copy.fieldsAreCurrent = this.fieldsAreCurrent;
    copy.fieldsAreComplete = this.fieldsAreComplete;
    copy.fieldsAreImplied = this.fieldsAreImplied;
    copy.nextStamp = this.nextStamp;
    copy.lenient = this.lenient;
    copy.repeatedWallTime = this.repeatedWallTime;
    copy.skippedWallTime = this.skippedWallTime;
    copy.firstDayOfWeek = this.firstDayOfWeek;
    copy.minimalDays = this.minimalDays;
    copy.gregorianYear = this.gregorianYear;
    copy.gregorianMonth = this.gregorianMonth;
    copy.gregorianDayOfYear = this.gregorianDayOfYear;
    copy.gregorianDayOfMonth = this.gregorianDayOfMonth;
    copy.isGregorian = this.isGregorian;
    copy.invertGregorian = this.invertGregorian;
    copy.variant = this.variant;
    return copy;
  }

  checkField(field: number): number {
    if (field < 0 || field >= this.fields.length) throw arrayIndexError(field, this.fields.length);
    return field;
  }

  valueOr(field: number, fallback: number): number {
    return this.stamps[field] === UNSET ? fallback : this.fields[field];
  }

  /** Records a value that follows from the instant. */
  derive(field: number, value: number): void {
    this.fields[field] = value;
    this.stamps[field] = COMPUTED;
  }

  /** Records a value that the caller chose. */
  assign(field: number, value: number): void {
    this.fields[field] = value;
    if (this.nextStamp === STAMP_LIMIT) this.#renumberStamps();
    this.stamps[field] = this.nextStamp++;
    this.timeIsCurrent = this.fieldsAreCurrent = this.fieldsAreImplied = false;
  }

  wipeFields(): void {
    const { fields, stamps } = this;
    for (let field = 0; field < fields.length; field++) fields[field] = stamps[field] = 0;
  }

  #renumberStamps(): void {
    const inOrder = this.stamps.filter((stamp) => stamp > COMPUTED).sort((a, b) => a - b);
    this.stamps.forEach((stamp, field) => {
      if (stamp > COMPUTED) this.stamps[field] = FIRST_USER_STAMP + inOrder.indexOf(stamp);
    });
    this.nextStamp = FIRST_USER_STAMP + inOrder.length;
  }
}

/** A calendar with its protected hooks in view: each step calls the next through them, as ICU's do. */
export interface OpenCalendar extends Pick<Calendar, keyof Calendar> {
  complete(): void;
  computeTime(): void;
  computeFields(): void;
  computeJulianDay(): number;
  computeMillisInDay(): number;
  computeMillisInDayLong(): number;
  computeZoneOffset(millis: Int64, millisInDay: number): number;
  fieldName(field: number): string;
  getDefaultDayInMonth(extendedYear: number, month: number): number;
  getDefaultMonthInYear(extendedYear: number): number;
  getFieldResolutionTable(): PrecedenceTable;
  handleComputeFields(julianDay: number): void;
  handleComputeJulianDay(bestField: number): number;
  handleComputeMonthStart(extendedYear: number, month: number, useMonth: boolean): number;
  handleGetExtendedYear(): number;
  handleGetLimit(field: number, limitType: number): number;
  handleGetMonthLength(extendedYear: number, month: number): number;
  handleGetYearLength(extendedYear: number): number;
  newerField(defaultField: number, alternateField: number): number;
  newestStamp(first: number, last: number, bestStampSoFar: number): number;
  ownSettings(): Record<string, unknown>;
  pinField(field: number): void;
  prepareGetActual(field: number, isMinimum: boolean): void;
  resolveFields(table: PrecedenceTable): number;
  validateField(field: number): void;
  validateFields(): void;
  weekNumber(desiredDay: number, dayOfPeriod: number, dayOfWeek: number): number;
}

/** ICU takes a null zone, and fails only when it is used. */
export function present(zone: TimeZone | null): TimeZone {
  if (zone === null) throw new NullPointerException();
  return zone;
}

export function open(calendar: unknown): OpenCalendar {
  return calendar as OpenCalendar;
}

/** `getTimeInMillis()`, exact past 2^53 unless an override changes the answer. */
export function exactTime(calendar: OpenCalendar): Int64 {
  const answer = calendar.getTimeInMillis();
  if (Number.isSafeInteger(answer)) return answer;
  const { time } = calendar[STATE];
  return Number(time) === answer ? time : BigInt(answer);
}
