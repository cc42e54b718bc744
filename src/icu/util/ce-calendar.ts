import { fillArray } from './out-array';
import {
  ANY_YEAR,
  POSITIVE_YEAR,
  type SystemLimits,
  systemLimit,
} from '../../core/icu-calendar/limits';
import { fromJulianDay, toJulianDay } from '../../core/icu-calendar/thirteen-months';
import { truncDiv } from '../../core/integers';
import { checkInt, checkLong } from '../../lang/checks';
import { Calendar } from './calendar';

const LIMITS: SystemLimits = {
  era: [0, 0, 1, 1],
  year: POSITIVE_YEAR,
  month: [0, 0, 12, 12],
  weekOfYear: [1, 1, 52, 53],
  dayOfMonth: [1, 1, 5, 30],
  dayOfYear: [1, 1, 365, 366],
  dayOfWeekInMonth: [-1, -1, 1, 5],
  weekYear: ANY_YEAR,
  extendedYear: ANY_YEAR,
};

/** What the Coptic and Ethiopic calendars share: twelve months of 30 days, and one of 5 or 6. */
export abstract class CECalendar extends Calendar {
  /** The Julian day of a date, in a calendar whose year 0 starts on `jdEpochOffset`. */
  static ceToJD(year: number | bigint, month: number, day: number, jdEpochOffset: number): number {
    const method = 'Calendar.ceToJD';
    return toJulianDay(
      checkInt(jdEpochOffset, method, 'jdEpochOffset'),
      checkLong(year, method, 'year'),
      checkInt(month, method, 'month'),
      checkInt(day, method, 'day'),
    );
  }

  /** Puts a Julian day's year, month and day in `fields`. */
  static jdToCE(julianDay: number, jdEpochOffset: number, fields: number[]): void {
    const method = 'Calendar.jdToCE';
    const { year, month, day } = fromJulianDay(
      checkInt(jdEpochOffset, method, 'jdEpochOffset'),
      checkInt(julianDay, method, 'julianDay'),
    );
    fillArray(fields, [year, month, day], method, 'fields');
  }

  /** The Julian day on which the year 0 starts. */
  protected abstract getJDEpochOffset(): number;

  protected override handleGetLimit(field: number, limitType: number): number {
    return systemLimit(LIMITS, field, limitType);
  }

  protected override handleGetMonthLength(extendedYear: number, month: number): number {
    return ((month + 1) | 0) % 13 === 0 ? 5 + truncDiv(extendedYear % 4, 3) : 30;
  }

  protected override handleComputeMonthStart(
    extendedYear: number,
    month: number,
    _useMonth: boolean,
  ): number {
    return toJulianDay(this.getJDEpochOffset(), extendedYear, month, 0);
  }

  /** Sets all but ERA and YEAR. */
  protected override handleComputeFields(julianDay: number): void {
    const { year, month, day } = fromJulianDay(this.getJDEpochOffset(), julianDay);
    this.deriveDate(year, month, day, 30 * month + day);
  }
}
