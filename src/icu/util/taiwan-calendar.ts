import { ERA, EXTENDED_YEAR, YEAR } from '../../core/icu-calendar/fields';
import { type DateLike, isDate } from '../../util/date';
import type { Locale } from '../../util/locale';
import { forGregorian, usualOverloads } from './calendar-arguments';
import { GregorianCalendar } from './gregorian-calendar';
import type { TimeZone } from './time-zone';
import type { ULocale } from './u-locale';

const OVERLOADS = /* @__PURE__ */ usualOverloads('TaiwanCalendar');
const YEAR_ZERO = 1911;

/** The Gregorian calendar with years counted from 1912, the first of the Republic of China. */
export class TaiwanCalendar extends GregorianCalendar {
  /** @internal */
  static override readonly javaName: string = 'com.ibm.icu.util.TaiwanCalendar';
  /** The era before 1912, whose years count backward. */
  static readonly BEFORE_MINGUO = 0;
  /** The era from 1912. */
  static readonly MINGUO = 1;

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

  /** `roc`. */
  override getType(): string {
    return 'roc';
  }

  protected override handleGetLimit(field: number, limitType: number): number {
    if (field !== ERA) return super.handleGetLimit(field, limitType);
    return limitType === 0 || limitType === 1
      ? TaiwanCalendar.BEFORE_MINGUO
      : TaiwanCalendar.MINGUO;
  }

  protected override handleGetExtendedYear(): number {
    if (this.prefersExtendedYear() && this.newerField(EXTENDED_YEAR, ERA) === EXTENDED_YEAR) {
      return this.internalGet(EXTENDED_YEAR, 1970);
    }
    const year = this.internalGet(YEAR, 1);
    const isMinguo = this.internalGet(ERA, TaiwanCalendar.MINGUO) === TaiwanCalendar.MINGUO;
    return (YEAR_ZERO + (isMinguo ? year : 1 - year)) | 0;
  }

  protected override handleComputeFields(julianDay: number): void {
    super.handleComputeFields(julianDay);
    const year = this.internalGet(EXTENDED_YEAR) - YEAR_ZERO;
    if (year > 0) this.deriveYearOfEra(TaiwanCalendar.MINGUO, year);
    else this.deriveYearOfEra(TaiwanCalendar.BEFORE_MINGUO, 1 - year);
  }
}
