import ERA_STARTS from '../../../data/icu/japanese-eras.json';
import { IllegalArgumentException } from '../../core/exceptions';
import { DAY_OF_MONTH, ERA, EXTENDED_YEAR, MONTH, YEAR } from '../../core/icu-calendar/fields';
import { MAXIMUM } from '../../core/icu-calendar/limits';
import { floorDiv } from '../../core/integers';
import { countUpTo } from '../../core/zone/zone-history';
import { type DateLike, isDate } from '../../util/date';
import type { Locale } from '../../util/locale';
import {
  DATE,
  DATE_AND_TIME,
  type Overloads,
  forGregorian,
  givesFields,
} from './calendar-arguments';
import { STATE } from './engine/state';
import { GregorianCalendar } from './gregorian-calendar';
import type { TimeZone } from './time-zone';
import type { ULocale } from './u-locale';

const OVERLOADS: Overloads = {
  name: 'JapaneseCalendar',
  takesDate: true,
  fieldLists: [DATE, [0, 1, 2, 5], DATE_AND_TIME],
};

const REIWA = 236;

/** An era's first day, as the number yyyymmdd. */
function eraStart(era: number): number {
  if (era < 0 || era > REIWA) throw new IllegalArgumentException('eraIdx is out of range');
  return ERA_STARTS[era];
}

const startYear = (era: number): number => floorDiv(eraStart(era), 10_000);
const startMonth = (era: number): number => (floorDiv(eraStart(era), 100) % 100) - 1;
const startDay = (era: number): number => eraStart(era) % 100;

/**
 * The Gregorian calendar with years counted in the 237 imperial eras, from Taika (0) in 645 to Reiwa
 * (236). Even when strict, it takes a year past an era's end: Heisei 32 is Reiwa 2.
 *
 * Pitfall: `icu-era-literal`.
 */
export class JapaneseCalendar extends GregorianCalendar {
  /** @internal */
  static override readonly javaName: string = 'com.ibm.icu.util.JapaneseCalendar';
  /** From 8 September 1868. */
  static readonly MEIJI = 232;
  /** From 30 July 1912. */
  static readonly TAISHO = 233;
  /** From 25 December 1926. */
  static readonly SHOWA = 234;
  /** From 8 January 1989. */
  static readonly HEISEI = 235;
  /** From 1 May 2019. */
  static readonly REIWA = 236;
  /** The era that a year is in when none is given. */
  static readonly CURRENT_ERA = 236;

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
  /** Set to a date in an era. The other constructors use the current era. */
  constructor(era: number, year: number, month: number, date: number);
  constructor(...args: unknown[]) {
    super(...forGregorian(OVERLOADS, args));
    if (isDate(args[0])) this.setTime(args[0] as DateLike);
    if (givesFields(args)) this.set(ERA, args.length === 4 ? (args[0] as number) : REIWA);
  }

  /** @deprecated Internal to ICU, for testing an era before it is named. Always false here. */
  static enableTentativeEra(): boolean {
    return false;
  }

  /** For `YEAR`, the last year of the era. */
  override getActualMaximum(field: number): number {
    if (field !== YEAR) return super.getActualMaximum(field);
    const era = this.get(ERA);
    if (era === REIWA) return this.handleGetLimit(YEAR, MAXIMUM);
    const endsWithYear = startMonth(era + 1) === 0 && startDay(era + 1) === 1;
    return startYear(era + 1) - startYear(era) + (endsWithYear ? 0 : 1);
  }

  /** `japanese`. */
  override getType(): string {
    return 'japanese';
  }

  /** @deprecated Internal to ICU. False: a two-digit year is a year of the era. */
  override haveDefaultCentury(): boolean {
    return false;
  }

  protected override handleGetLimit(field: number, limitType: number): number {
    if (field === ERA) return limitType === 0 || limitType === 1 ? 0 : REIWA;
    if (field !== YEAR || limitType < 0 || limitType > MAXIMUM)
      return super.handleGetLimit(field, limitType);
    return limitType === MAXIMUM ? super.handleGetLimit(field, MAXIMUM) - startYear(REIWA) : 1;
  }

  protected override handleGetExtendedYear(): number {
    if (this.prefersExtendedYear() && this.newerField(EXTENDED_YEAR, ERA) === EXTENDED_YEAR) {
      return this.internalGet(EXTENDED_YEAR, 1970);
    }
    return (this.internalGet(YEAR, 1) + startYear(this.internalGet(ERA, REIWA)) - 1) | 0;
  }

  /** In an era's first year, the month in which it starts. */
  protected override getDefaultMonthInYear(extendedYear: number): number {
    const era = this.internalGet(ERA, REIWA);
    return extendedYear === startYear(era) ? startMonth(era) : 0;
  }

  /** In an era's first month, the day on which it starts. */
  protected override getDefaultDayInMonth(extendedYear: number, month: number): number {
    const era = this.internalGet(ERA, REIWA);
    return extendedYear === startYear(era) && month === startMonth(era) ? startDay(era) : 1;
  }

  protected override handleComputeFields(julianDay: number): void {
    super.handleComputeFields(julianDay);
    const { fields } = this[STATE];
    const year = fields[EXTENDED_YEAR];
    const date = year * 10_000 + (fields[MONTH] + 1) * 100 + fields[DAY_OF_MONTH];
    // A date before Taika is in Taika, with a year of 1 or less.
    const era = Math.max(countUpTo(ERA_STARTS, date) - 1, 0);
    this.deriveYearOfEra(era, year - startYear(era) + 1);
  }
}
