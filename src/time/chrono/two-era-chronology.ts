import { ChronoField } from '@js-joda/core';
import { gregorian } from '../../core/calendar/solar';
import { subtractLong } from '../../core/integers';
import { checkInt, checkLong } from '../../lang/checks';
import { divideFloor } from '../temporal/exact';
import { MAX_YEAR } from '../temporal/fields';
import { BuiltInChronology } from './built-in-chronology';
import { type DateSystem, shiftedIsoSystem } from './date-system';
import { type Era, checkEra } from './era';
import type { ChronoLocalDate } from './types';
import { ValueRange } from '../temporal/value-range';

/** ISO's months and days, with years counted forward and back from some year 1. */
export abstract class TwoEraChronology<
  D extends ChronoLocalDate,
  E extends Era,
> extends BuiltInChronology<D, E> {
  readonly #yearsAhead: number;
  readonly #eraClassName: string;
  readonly #system: DateSystem;

  /** @internal */
  protected constructor(
    id: string,
    calendarType: string,
    yearsAhead: number,
    eraClassName: string,
  ) {
    super(id, calendarType);
    this.#yearsAhead = yearsAhead;
    this.#eraClassName = eraClassName;
    this.#system = shiftedIsoSystem(yearsAhead);
  }

  /** Whether a proleptic year is a leap year. */
  isLeapYear(prolepticYear: number | bigint): boolean {
    const year = checkLong(prolepticYear, 'Chronology.isLeapYear', 'prolepticYear');
    return gregorian.isLeapYear(divideFloor(subtractLong(year, this.#yearsAhead), 400)[1]);
  }

  /** The proleptic year that an era's year is. */
  prolepticYear(era: Era, yearOfEra: number): number {
    const method = 'Chronology.prolepticYear';
    checkInt(yearOfEra, method, 'yearOfEra');
    checkEra(era, this.eras()[0].constructor, this.#eraClassName, method);
    return era.getValue() === 1 ? yearOfEra + 0 : (1 - yearOfEra) | 0;
  }

  /** Its months and days are ISO's. */
  override isIsoBased(): boolean {
    return true;
  }

  /** @internal */
  system(): DateSystem {
    return this.#system;
  }

  /** @internal */
  protected ownRange(field: ChronoField): ValueRange | null {
    const [first, last] = [this.#yearsAhead - MAX_YEAR, this.#yearsAhead + MAX_YEAR];
    if (field === ChronoField.YEAR) return ValueRange.of(first, last);
    if (field === ChronoField.PROLEPTIC_MONTH) return ValueRange.of(first * 12, last * 12 + 11);
    if (field !== ChronoField.YEAR_OF_ERA) return null;
    return ValueRange.of(1, Math.min(last, 1 - first), Math.max(last, 1 - first));
  }
}
