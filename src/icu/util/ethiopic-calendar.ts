import { ERA, EXTENDED_YEAR, YEAR } from '../../core/icu-calendar/fields';
import { checkBoolean } from '../../lang/checks';
import type { DateLike } from '../../util/date';
import type { Locale } from '../../util/locale';
import { givesNoDate, initialize, usualOverloads, zoneAndLocale } from './calendar-arguments';
import { calendarOf } from './calendar-locales';
import { CECalendar } from './ce-calendar';
import { STATE } from './engine/state';
import type { TimeZone } from './time-zone';
import type { ULocale } from './u-locale';

const OVERLOADS = /* @__PURE__ */ usualOverloads('EthiopicCalendar');
const EPOCH = 1_723_856;
const AMETE_ALEM = 0;
const AMETE_MIHRET = 1;
const YEARS_BEFORE_MIHRET = 5500;

/** The Ethiopic calendar. Era 1, Amete Mihret, starts in the year 8; era 0, Amete Alem, 5,500 years before. */
export class EthiopicCalendar extends CECalendar {
  /** @internal */
  static override readonly javaName: string = 'com.ibm.icu.util.EthiopicCalendar';

  static readonly MESKEREM = 0;
  static readonly TEKEMT = 1;
  static readonly HEDAR = 2;
  static readonly TAHSAS = 3;
  static readonly TER = 4;
  static readonly YEKATIT = 5;
  static readonly MEGABIT = 6;
  static readonly MIAZIA = 7;
  static readonly GENBOT = 8;
  static readonly SENE = 9;
  static readonly HAMLE = 10;
  static readonly NEHASSE = 11;
  static readonly PAGUMEN = 12;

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
    const [zone, locale] = zoneAndLocale(OVERLOADS, args);
    super(zone, locale);
    this[STATE].variant = givesNoDate(args) && calendarOf(locale).type === 'ethiopic-amete-alem';
    initialize(this, OVERLOADS, args);
  }

  /** The Julian day of an Ethiopic date. */
  static EthiopicToJD(year: number | bigint, month: number, date: number): number {
    return CECalendar.ceToJD(year, month, date, EPOCH);
  }

  /** Counts all years in Amete Alem, from when the calendar next changes. */
  setAmeteAlemEra(onOff: boolean): void {
    this[STATE].variant = checkBoolean(onOff, 'EthiopicCalendar.setAmeteAlemEra', 'onOff');
  }

  /** Whether all years are counted in Amete Alem. */
  isAmeteAlemEra(): boolean {
    return this[STATE].variant === true;
  }

  /** `ethiopic` or `ethiopic-amete-alem`. */
  override getType(): string {
    return this.isAmeteAlemEra() ? 'ethiopic-amete-alem' : 'ethiopic';
  }

  protected override getJDEpochOffset(): number {
    return EPOCH;
  }

  protected override handleGetLimit(field: number, limitType: number): number {
    return field === ERA && this.isAmeteAlemEra()
      ? AMETE_ALEM
      : super.handleGetLimit(field, limitType);
  }

  protected override handleGetExtendedYear(): number {
    if (this.prefersExtendedYear()) return this.internalGet(EXTENDED_YEAR, 1);
    const isMihret = !this.isAmeteAlemEra() && this.internalGet(ERA, AMETE_MIHRET) === AMETE_MIHRET;
    return (this.internalGet(YEAR) - (isMihret ? 0 : YEARS_BEFORE_MIHRET)) | 0;
  }

  protected override handleComputeFields(julianDay: number): void {
    super.handleComputeFields(julianDay);
    const year = this.internalGet(EXTENDED_YEAR);
    if (year > 0 && !this.isAmeteAlemEra()) this.deriveYearOfEra(AMETE_MIHRET, year);
    else this.deriveYearOfEra(AMETE_ALEM, year + YEARS_BEFORE_MIHRET);
  }
}
