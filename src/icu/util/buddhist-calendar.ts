import { ERA, EXTENDED_YEAR, YEAR } from '../../core/icu-calendar/fields';
import { type DateLike, isDate } from '../../util/date';
import type { Locale } from '../../util/locale';
import { forGregorian, usualOverloads } from './calendar-arguments';
import { GregorianCalendar } from './gregorian-calendar';
import type { TimeZone } from './time-zone';
import type { ULocale } from './u-locale';

const OVERLOADS = /* @__PURE__ */ usualOverloads('BuddhistCalendar');
const YEARS_AHEAD = 543;

/** Thailand's calendar: the Gregorian one, with 543 added to the year. */
export class BuddhistCalendar extends GregorianCalendar {
  /** @internal */
  static override readonly javaName: string = 'com.ibm.icu.util.BuddhistCalendar';
  /** The only era. */
  static readonly BE = 0;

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
    super(...forGregorian(OVERLOADS, args));
    if (isDate(args[0])) this.setTime(args[0] as DateLike);
  }

  /** `buddhist`. */
  override getType(): string {
    return 'buddhist';
  }

  protected override handleGetLimit(field: number, limitType: number): number {
    return field === ERA ? BuddhistCalendar.BE : super.handleGetLimit(field, limitType);
  }

  protected override handleGetExtendedYear(): number {
    if (this.prefersExtendedYear()) return this.internalGet(EXTENDED_YEAR, 1970);
    return (this.internalGet(YEAR, 1970 + YEARS_AHEAD) - YEARS_AHEAD) | 0;
  }

  protected override handleComputeFields(julianDay: number): void {
    super.handleComputeFields(julianDay);
    this.deriveYearOfEra(BuddhistCalendar.BE, this.internalGet(EXTENDED_YEAR) + YEARS_AHEAD);
  }
}
