import UMALQURA_YEARS from '../../../data/icu/umalqura.json';
import { EXTENDED_YEAR, YEAR } from '../../core/icu-calendar/fields';
import {
  type IslamicRules,
  astronomical,
  civil,
  tabular,
  ummAlQura,
} from '../../core/icu-calendar/islamic';
import { POSITIVE_YEAR, type SystemLimits, systemLimit } from '../../core/icu-calendar/limits';
import { LunarTable } from '../../core/icu-calendar/lunar-table';
import { checkBoolean, checkInstance } from '../../lang/checks';
import { Enum, enumConstant } from '../../lang/enum';
import type { DateLike } from '../../util/date';
import type { Locale } from '../../util/locale';
import { Calendar } from './calendar';
import { givesNoDate, initialize, usualOverloads, zoneAndLocale } from './calendar-arguments';
import { calendarOf } from './calendar-locales';
import { STATE } from './engine/state';
import type { TimeZone } from './time-zone';
import type { ULocale } from './u-locale';

const OVERLOADS = /* @__PURE__ */ usualOverloads('IslamicCalendar');

const LIMITS: SystemLimits = {
  era: [0, 0, 0, 0],
  year: POSITIVE_YEAR,
  month: [0, 0, 11, 11],
  weekOfYear: [1, 1, 50, 51],
  dayOfMonth: [1, 1, 29, 30],
  dayOfYear: [1, 1, 354, 355],
  dayOfWeekInMonth: [-1, -1, 5, 5],
  weekYear: POSITIVE_YEAR,
  extendedYear: POSITIVE_YEAR,
};

/** How an `IslamicCalendar` finds its months. Reached as `IslamicCalendar.CalculationType`. */
export class CalculationType extends Enum {
  /** From the computed new moon. */
  static readonly ISLAMIC = /* @__PURE__ */ new CalculationType('ISLAMIC', 0);
  /** By the 30-year table, from a Friday. */
  static readonly ISLAMIC_CIVIL = /* @__PURE__ */ new CalculationType('ISLAMIC_CIVIL', 1);
  /** Saudi Arabia's, for AH 1300 to 1600, and otherwise civil. */
  static readonly ISLAMIC_UMALQURA = /* @__PURE__ */ new CalculationType('ISLAMIC_UMALQURA', 2);
  /** By the 30-year table, from a Thursday. */
  static readonly ISLAMIC_TBLA = /* @__PURE__ */ new CalculationType('ISLAMIC_TBLA', 3);

  /** All four. */
  static values(): CalculationType[] {
    const { ISLAMIC, ISLAMIC_CIVIL, ISLAMIC_UMALQURA, ISLAMIC_TBLA } = CalculationType;
    return [ISLAMIC, ISLAMIC_CIVIL, ISLAMIC_UMALQURA, ISLAMIC_TBLA];
  }

  /** The constant of that name. */
  static override valueOf(name: string): CalculationType {
    return enumConstant(
      CalculationType.values(),
      'com.ibm.icu.util.IslamicCalendar.CalculationType',
      name,
    );
  }
}

const TYPE_NAMES = ['islamic', 'islamic-civil', 'islamic-umalqura', 'islamic-tbla'];

let allRules: readonly IslamicRules[] | undefined;

function rulesOf(calendar: IslamicCalendar): IslamicRules {
  allRules ??= [astronomical, civil, ummAlQura(new LunarTable(UMALQURA_YEARS)), tabular()];
  return allRules[calculationOf(calendar).ordinal()];
}

function calculationOf(calendar: IslamicCalendar): CalculationType {
  return (calendar[STATE].variant as CalculationType | undefined) ?? CalculationType.ISLAMIC_CIVIL;
}

function calculationFor(type: string): CalculationType {
  if (!type.startsWith('islamic')) return CalculationType.ISLAMIC_CIVIL;
  return CalculationType.values()[TYPE_NAMES.indexOf(type)] ?? CalculationType.ISLAMIC;
}

/** The Islamic calendar: civil, unless the locale or `setCalculationType` says otherwise. */
export class IslamicCalendar extends Calendar {
  /** @internal */
  static override readonly javaName: string = 'com.ibm.icu.util.IslamicCalendar';
  /** The ways of finding months. */
  static readonly CalculationType = CalculationType;

  static readonly MUHARRAM = 0;
  static readonly SAFAR = 1;
  static readonly RABI_1 = 2;
  static readonly RABI_2 = 3;
  static readonly JUMADA_1 = 4;
  static readonly JUMADA_2 = 5;
  static readonly RAJAB = 6;
  static readonly SHABAN = 7;
  static readonly RAMADAN = 8;
  static readonly SHAWWAL = 9;
  static readonly DHU_AL_QIDAH = 10;
  static readonly DHU_AL_HIJJAH = 11;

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
    if (givesNoDate(args)) this[STATE].variant = calculationFor(calendarOf(locale).type);
    initialize(this, OVERLOADS, args);
  }

  /** Chooses `ISLAMIC_CIVIL` or `ISLAMIC`, and keeps the instant. */
  setCivil(beCivil: boolean): void {
    checkBoolean(beCivil, 'IslamicCalendar.setCivil', 'beCivil');
    const type = beCivil ? CalculationType.ISLAMIC_CIVIL : CalculationType.ISLAMIC;
    if (type === calculationOf(this)) return;
    const millis = this.getTimeInMillisBigInt();
    this[STATE].variant = type;
    // A strict calendar that refuses the instant is left cleared.
    this.clear();
    this.setTimeInMillis(millis);
  }

  /** Whether the calculation is `ISLAMIC_CIVIL`. */
  isCivil(): boolean {
    return calculationOf(this) === CalculationType.ISLAMIC_CIVIL;
  }

  /** Fields that were already worked out keep their values until the calendar next changes. */
  setCalculationType(type: CalculationType): void {
    const expected = 'an IslamicCalendar.CalculationType';
    this[STATE].variant = checkInstance(
      type,
      CalculationType,
      expected,
      'IslamicCalendar.setCalculationType',
      'type',
    );
  }

  /** How months are found. */
  getCalculationType(): CalculationType {
    return calculationOf(this);
  }

  /** `islamic`, `islamic-civil`, `islamic-umalqura` or `islamic-tbla`. */
  override getType(): string {
    return TYPE_NAMES[calculationOf(this).ordinal()];
  }

  protected override handleGetLimit(field: number, limitType: number): number {
    return systemLimit(LIMITS, field, limitType);
  }

  protected override handleGetExtendedYear(): number {
    return this.internalGet(this.prefersExtendedYear() ? EXTENDED_YEAR : YEAR, 1);
  }

  protected override handleGetMonthLength(extendedYear: number, month: number): number {
    return rulesOf(this).monthLength(extendedYear, month);
  }

  protected override handleGetYearLength(extendedYear: number): number {
    return rulesOf(this).yearLength(extendedYear);
  }

  protected override handleComputeMonthStart(
    extendedYear: number,
    month: number,
    _useMonth: boolean,
  ): number {
    const rules = rulesOf(this);
    return (rules.epoch - 1 + rules.monthStart(extendedYear, month)) | 0;
  }

  protected override handleComputeFields(julianDay: number): void {
    const rules = rulesOf(this);
    const day = julianDay - rules.epoch;
    const { year, month } = rules.monthAt(day, this.internalGetTimeInMillis());
    this.deriveDate(
      year,
      month,
      day - rules.monthStart(year, month) + 1,
      day - rules.monthStart(year, 0) + 1,
    );
    this.deriveYearOfEra(0, year);
  }
}

export declare namespace IslamicCalendar {
  /** The ways of finding months. */
  type CalculationType = typeof IslamicCalendar.CalculationType.ISLAMIC;
}
