import { IllegalArgumentException } from '../../core/exceptions';
import { DAY_MILLIS } from '../../core/millis';
import { checkInt } from '../../lang/checks';

/** A region's rules for numbering weeks, and its weekend. Reached as `Calendar.WeekData`. */
export class WeekData {
  readonly firstDayOfWeek: number;
  readonly minimalDaysInFirstWeek: number;
  /** The day on which the weekend starts. */
  readonly weekendOnset: number;
  readonly weekendOnsetMillis: number;
  /** The day on which the weekend ends. */
  readonly weekendCease: number;
  readonly weekendCeaseMillis: number;

  constructor(
    firstDayOfWeek: number,
    minimalDaysInFirstWeek: number,
    weekendOnset: number,
    weekendOnsetMillis: number,
    weekendCease: number,
    weekendCeaseMillis: number,
  ) {
    const method = 'new Calendar.WeekData';
    this.firstDayOfWeek = checkInt(firstDayOfWeek, method, 'firstDayOfWeek');
    this.minimalDaysInFirstWeek = checkInt(
      minimalDaysInFirstWeek,
      method,
      'minimalDaysInFirstWeek',
    );
    this.weekendOnset = checkInt(weekendOnset, method, 'weekendOnset');
    this.weekendOnsetMillis = checkInt(weekendOnsetMillis, method, 'weekendOnsetMillis');
    this.weekendCease = checkInt(weekendCease, method, 'weekendCease');
    this.weekendCeaseMillis = checkInt(weekendCeaseMillis, method, 'weekendCeaseMillis');
  }

  /** Whether all six values are the same. */
  equals(other: unknown): boolean {
    return other instanceof WeekData && other.toString() === this.toString();
  }

  /** The JVM's hash code. */
  hashCode(): number {
    return this.#values().reduce((hash, value) => (Math.imul(hash, 37) + value) | 0);
  }

  /** The six values, in braces. */
  toString(): string {
    return `{${this.#values().join(', ')}}`;
  }

  #values(): number[] {
    return [
      this.firstDayOfWeek,
      this.minimalDaysInFirstWeek,
      this.weekendOnset,
      this.weekendOnsetMillis,
      this.weekendCease,
      this.weekendCeaseMillis,
    ];
  }
}

export const WEEKDAY = 0;
export const WEEKEND = 1;
export const WEEKEND_ONSET = 2;
const WEEKEND_CEASE = 3;

export function dayType(week: WeekData, day: number): number {
  if (day < 1 || day > 7) throw new IllegalArgumentException('Invalid day of week');
  const { weekendOnset: onset, weekendCease: cease } = week;
  const inWeekend = onset <= cease ? day >= onset && day <= cease : day >= onset || day <= cease;
  if (!inWeekend) return WEEKDAY;
  if (day === onset) return week.weekendOnsetMillis === 0 ? WEEKEND : WEEKEND_ONSET;
  return day === cease && week.weekendCeaseMillis < DAY_MILLIS ? WEEKEND_CEASE : WEEKEND;
}

export function weekendTransition(week: WeekData, day: number): number {
  if (day === week.weekendOnset) return week.weekendOnsetMillis;
  if (day === week.weekendCease) return week.weekendCeaseMillis;
  throw new IllegalArgumentException('Not weekend transition day');
}
