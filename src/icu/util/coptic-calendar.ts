import { ERA, EXTENDED_YEAR, YEAR } from '../../core/icu-calendar/fields';
import type { DateLike } from '../../util/date';
import type { Locale } from '../../util/locale';
import { initialize, usualOverloads, zoneAndLocale } from './calendar-arguments';
import { CECalendar } from './ce-calendar';
import type { TimeZone } from './time-zone';
import type { ULocale } from './u-locale';

const OVERLOADS = /* @__PURE__ */ usualOverloads('CopticCalendar');
const EPOCH = 1_824_665;

/** The Coptic calendar, whose year 1 starts in 284. Earlier years count backward in era 0. */
export class CopticCalendar extends CECalendar {
  /** @internal */
  static override readonly javaName: string = 'com.ibm.icu.util.CopticCalendar';

  static readonly TOUT = 0;
  static readonly BABA = 1;
  static readonly HATOR = 2;
  static readonly KIAHK = 3;
  static readonly TOBA = 4;
  static readonly AMSHIR = 5;
  static readonly BARAMHAT = 6;
  static readonly BARAMOUDA = 7;
  static readonly BASHANS = 8;
  static readonly PAONA = 9;
  static readonly EPEP = 10;
  static readonly MESRA = 11;
  static readonly NASIE = 12;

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
    super(...zoneAndLocale(OVERLOADS, args));
    initialize(this, OVERLOADS, args);
  }

  /** The Julian day of a Coptic date. */
  static copticToJD(year: number | bigint, month: number, date: number): number {
    return CECalendar.ceToJD(year, month, date, EPOCH);
  }

  /** `coptic`. */
  override getType(): string {
    return 'coptic';
  }

  protected override getJDEpochOffset(): number {
    return EPOCH;
  }

  protected override handleGetExtendedYear(): number {
    if (this.prefersExtendedYear()) return this.internalGet(EXTENDED_YEAR, 1);
    const year = this.internalGet(YEAR, 1);
    return this.internalGet(ERA, 1) === 0 ? (1 - year) | 0 : year;
  }

  protected override handleComputeFields(julianDay: number): void {
    super.handleComputeFields(julianDay);
    const year = this.internalGet(EXTENDED_YEAR);
    this.deriveYearOfEra(year < 1 ? 0 : 1, year < 1 ? 1 - year : year);
  }
}
