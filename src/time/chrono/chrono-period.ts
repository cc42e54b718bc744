import {
  ChronoField,
  ChronoUnit,
  type Temporal,
  TemporalAmount,
  type TemporalUnit,
} from '@js-joda/core';
import { ClassCastException } from '../../core/exceptions';
import { truncDiv, truncMod } from '../../core/integers';
import { checkInt } from '../../lang/checks';
import { DateTimeException } from '../exceptions';
import { type Amount, checkAmount, checkTemporal, checkUnit } from '../temporal/arguments';
import { exactInt, rotateLeft } from '../temporal/exact';
import { unsupportedUnit } from '../temporal/fields';
import { javaTypeOf } from '../temporal/java-type';
import { showAsText } from '../temporal/manners';
import type { Chronology } from './chronology';
import { chronologyOf } from './registry';
import type { ChronoPeriod } from './types';

/** A period in a chronology other than ISO, whose periods are js-joda's. */
export class CalendarPeriod extends TemporalAmount implements ChronoPeriod {
  static readonly javaName: string = 'java.time.chrono.ChronoPeriodImpl';

  constructor(
    private readonly calendar: Chronology,
    private readonly years: number,
    private readonly months: number,
    private readonly days: number,
  ) {
    super();
    Object.freeze(this);
  }

  get(unit: TemporalUnit): number {
    if (unit === ChronoUnit.YEARS) return this.years;
    if (unit === ChronoUnit.MONTHS) return this.months;
    if (unit === ChronoUnit.DAYS) return this.days;
    throw unsupportedUnit(unit === null ? unit : checkUnit(unit, 'ChronoPeriod.get'));
  }

  override getUnits(): TemporalUnit[] {
    return [ChronoUnit.YEARS, ChronoUnit.MONTHS, ChronoUnit.DAYS];
  }

  units(): TemporalUnit[] {
    return this.getUnits();
  }

  getChronology(): Chronology {
    return this.calendar;
  }

  isZero(): boolean {
    return this.years === 0 && this.months === 0 && this.days === 0;
  }

  isNegative(): boolean {
    return this.years < 0 || this.months < 0 || this.days < 0;
  }

  plus(amountToAdd: Amount): ChronoPeriod {
    return this.#combine(amountToAdd, 1, 'ChronoPeriod.plus');
  }

  minus(amountToSubtract: Amount): ChronoPeriod {
    return this.#combine(amountToSubtract, -1, 'ChronoPeriod.minus');
  }

  multipliedBy(scalar: number): ChronoPeriod {
    checkInt(scalar, 'ChronoPeriod.multipliedBy', 'scalar');
    return this.#with(this.years * scalar, this.months * scalar, this.days * scalar);
  }

  negated(): ChronoPeriod {
    return this.multipliedBy(-1);
  }

  normalized(): ChronoPeriod {
    const perYear = this.#monthsPerYear();
    if (perYear === 0) return this;
    const months = this.years * perYear + this.months;
    return this.#with(truncDiv(months, perYear), truncMod(months, perYear), this.days);
  }

  addTo<T extends Temporal>(temporal: T): T {
    return this.#apply(temporal, 'plus');
  }

  subtractFrom<T extends Temporal>(temporal: T): T {
    return this.#apply(temporal, 'minus');
  }

  equals(other: unknown): boolean {
    return (
      other instanceof CalendarPeriod &&
      this.years === other.years &&
      this.months === other.months &&
      this.days === other.days &&
      this.calendar.equals(other.calendar)
    );
  }

  hashCode(): number {
    const amounts = this.years + rotateLeft(this.months, 8) + rotateLeft(this.days, 16);
    return amounts ^ this.calendar.hashCode();
  }

  override toString(): string {
    const part = (amount: number, letter: string): string => (amount === 0 ? '' : amount + letter);
    const parts = part(this.years, 'Y') + part(this.months, 'M') + part(this.days, 'D');
    return `${this.calendar} P${parts || '0D'}`;
  }

  #with(years: number, months: number, days: number): ChronoPeriod {
    return new CalendarPeriod(this.calendar, exactInt(years), exactInt(months), exactInt(days));
  }

  #combine(amount: Amount, sign: number, method: string): ChronoPeriod {
    if (!(checkAmount(amount, method, 'amount') instanceof CalendarPeriod)) {
      throw new DateTimeException(
        `Unable to obtain ChronoPeriod from TemporalAmount: class ${javaTypeOf(amount)}`,
      );
    }
    const { calendar, years, months, days } = amount as CalendarPeriod;
    if (!this.calendar.equals(calendar)) {
      throw new ClassCastException(mismatch(this.calendar, calendar));
    }
    return this.#with(
      this.years + sign * years,
      this.months + sign * months,
      this.days + sign * days,
    );
  }

  /** 0 where years differ in their number of months. */
  #monthsPerYear(): number {
    const range = this.calendar.range(ChronoField.MONTH_OF_YEAR);
    return range.isFixed() ? range.maximum() - range.minimum() + 1 : 0;
  }

  #apply<T extends Temporal>(temporal: T, direction: 'plus' | 'minus'): T {
    checkTemporal(
      temporal,
      direction === 'plus' ? 'ChronoPeriod.addTo' : 'ChronoPeriod.subtractFrom',
    );
    checkPeriodApplies(this.calendar, temporal);
    const perYear = this.months === 0 ? 0 : this.#monthsPerYear();
    let result: Temporal = temporal;
    if (perYear === 0 && this.years !== 0) result = result[direction](this.years, ChronoUnit.YEARS);
    if (this.months !== 0) {
      result = result[direction](this.years * perYear + this.months, ChronoUnit.MONTHS);
    }
    if (this.days !== 0) result = result[direction](this.days, ChronoUnit.DAYS);
    return result as T;
  }
}

showAsText(CalendarPeriod);

function mismatch(expected: Chronology, actual: Chronology): string {
  return `Chronology mismatch, expected: ${expected.getId()}, actual: ${actual.getId()}`;
}

export function checkPeriodApplies(chronology: Chronology, temporal: Temporal): void {
  const actual = chronologyOf(temporal);
  if (actual !== null && !chronology.equals(actual)) {
    throw new DateTimeException(mismatch(chronology, actual));
  }
}

export function applyAmount(
  temporal: Temporal,
  amount: unknown,
  direction: 'addTo' | 'subtractFrom',
  method: string,
): Temporal {
  return checkAmount(amount, method)[direction](temporal);
}
