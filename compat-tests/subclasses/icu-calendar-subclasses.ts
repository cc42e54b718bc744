/** The twins of the Java classes of the same names. */
import type { Date, Locale } from '../../src';
import type { ScriptClass } from '../../src/golden/script/script-class';
import { Calendar, JapaneseCalendar, TimeZone, type ULocale } from '../../src/icu/util';

class IcuStart {
  static at(calendar: Calendar, millis: number | bigint): Calendar {
    calendar.setTimeInMillis(millis);
    return calendar;
  }

  static cleared(calendar: Calendar): Calendar {
    calendar.setTimeInMillis(0);
    calendar.clear();
    return calendar;
  }

  static settled(calendar: Calendar): Calendar {
    calendar.get(Calendar.ERA);
    return calendar;
  }
}

const { ERA, YEAR, MONTH, WEEK_OF_YEAR, WEEK_OF_MONTH, DAY_OF_MONTH, DAY_OF_YEAR, DAY_OF_WEEK } =
  Calendar;
const HALF = 23;

class IcuDecimalCalendar extends Calendar {
  private ownTable = false;

  constructor(...args: [] | [TimeZone, ULocale]) {
    super(...(args as [TimeZone, ULocale]));
  }

  useOwnTable(): void {
    this.ownTable = true;
  }

  protected override getFieldResolutionTable(): number[][][] {
    if (!this.ownTable) return super.getFieldResolutionTable();
    return [
      [[DAY_OF_MONTH], [DAY_OF_YEAR], [Calendar.RESOLVE_REMAP | DAY_OF_YEAR, HALF]],
      [[WEEK_OF_YEAR, DAY_OF_WEEK], [WEEK_OF_MONTH]],
    ];
  }

  protected override handleCreateFields(): number[] {
    return new Array<number>(HALF + 1);
  }

  protected handleGetLimit(field: number, type: number): number {
    const low = type === Calendar.MINIMUM || type === Calendar.GREATEST_MINIMUM;
    const extra = type === Calendar.MAXIMUM ? 1 : 0;
    if (field === ERA) return 0;
    if (field === MONTH) return low ? 0 : 9;
    if (field === DAY_OF_MONTH) return low ? 1 : 36 + extra;
    if (field === DAY_OF_YEAR) return low ? 1 : 365;
    if (field === WEEK_OF_YEAR) return low ? 1 : 52 + extra;
    if (field === Calendar.DAY_OF_WEEK_IN_MONTH) return low ? -1 : 5 + extra;
    if (field === HALF) return low ? 0 : 1;
    return low ? -20000 : 20000;
  }

  protected handleGetExtendedYear(): number {
    return this.internalGet(this.newerField(Calendar.EXTENDED_YEAR, YEAR), 2000);
  }

  protected override getDefaultMonthInYear(): number {
    return 2;
  }

  protected override getDefaultDayInMonth(): number {
    return 3;
  }

  protected handleComputeMonthStart(year: number, month: number): number {
    return (
      (Calendar.JAN_1_1_JULIAN_DAY + 365 * year + Calendar.floorDivide(Math.imul(73, month), 2)) | 0
    );
  }

  protected override handleComputeFields(julianDay: number): void {
    const rest = [0];
    const year = Calendar.floorDivide((julianDay - Calendar.JAN_1_1_JULIAN_DAY - 1) | 0, 365, rest);
    const month = Math.trunc((2 * rest[0] + 1) / 73);
    this.internalSet(ERA, 0);
    this.internalSet(YEAR, year);
    this.internalSet(Calendar.EXTENDED_YEAR, year);
    this.internalSet(MONTH, month);
    this.internalSet(DAY_OF_MONTH, rest[0] - Math.trunc((73 * month) / 2) + 1);
    this.internalSet(DAY_OF_YEAR, rest[0] + 1);
    this.internalSet(HALF, Math.trunc(month / 5));
  }

  protected override fieldName(field: number): string {
    return field === HALF ? 'HALF' : super.fieldName(field);
  }

  poke(member: string, a: number, b: number, c: number): number {
    return (this.members(a, b, c)[member]() as number | undefined) ?? 0;
  }

  private members(a: number, b: number, c: number): Record<string, () => number | void> {
    return {
      complete: () => this.complete(),
      computeTime: () => {
        this.computeTime();
        return this.internalGetTimeInMillis();
      },
      computeFields: () => this.computeFields(),
      computeJulianDay: () => this.computeJulianDay(),
      computeMillisInDay: () => this.computeMillisInDay(),
      computeMillisInDayLong: () => this.computeMillisInDayLong(),
      computeZoneOffset: () => this.computeZoneOffset(BigInt(b) * BigInt(Calendar.ONE_WEEK), c),
      computeGregorianFields: () => {
        this.computeGregorianFields(b);
        const days = 100 * this.getGregorianDayOfMonth() + 10000 * this.getGregorianDayOfYear();
        return this.getGregorianYear() + 7 * this.getGregorianMonth() + days;
      },
      computeGregorianMonthStart: () => this.computeGregorianMonthStart(b, c),
      handleComputeJulianDay: () => this.handleComputeJulianDay(a),
      handleGetMonthLength: () => this.handleGetMonthLength(b, c),
      handleGetYearLength: () => this.handleGetYearLength(b),
      internalGet: () => this.internalGet(a) + 3 * this.internalGet(a, b),
      internalSet: () => this.internalSet(a, b),
      getStamp: () => this.getStamp(a),
      newestStamp: () => this.newestStamp(ERA, a, Calendar.UNSET),
      newerField: () => this.newerField(a, MONTH),
      resolveFields: () => this.resolveFields(this.getFieldResolutionTable()),
      getLimit: () => this.getLimit(a, b & 3),
      pinField: () => this.pinField(a),
      prepareGetActual: () => this.prepareGetActual(a, b % 2 === 0),
      validateFields: () => this.validateFields(),
      validateField: () => this.validateField(a),
      validateRange: () => this.validateField(a, c, b),
      weekNumber: () => this.weekNumber(b, a) + 100 * this.weekNumber(b, c, a),
      isGregorianLeapYear: () => Number(Calendar.isGregorianLeapYear(b)),
      gregorianMonthLength: () =>
        Calendar.gregorianMonthLength(b, a) + 100 * Calendar.gregorianPreviousMonthLength(b, a),
      floorDivide: () => Calendar.floorDivide(b, c),
      millisToJulianDay: () => Calendar.millisToJulianDay(b * Calendar.ONE_HOUR),
      julianDayToMillis: () => Calendar.julianDayToMillis(b) / Calendar.ONE_DAY,
      julianDayToDayOfWeek: () => Calendar.julianDayToDayOfWeek(b),
      bounds: () =>
        Calendar.MAX_DATE.getTime() / Calendar.ONE_DAY +
        Calendar.MIN_DATE.getTime() / Calendar.ONE_DAY +
        Calendar.MIN_JULIAN,
    };
  }

  static get memberNames(): string[] {
    return Object.keys(IcuDecimalCalendar.prototype.members(0, 0, 0));
  }
}

class IcuFiscalCalendar extends JapaneseCalendar {
  protected override getDefaultMonthInYear(year: number): number {
    return Math.max(Calendar.APRIL, super.getDefaultMonthInYear(year));
  }

  override getFirstDayOfWeek(): number {
    return Calendar.WEDNESDAY;
  }

  override getActualMaximum(field: number): number {
    return field === DAY_OF_MONTH ? 28 : super.getActualMaximum(field);
  }

  override add(field: number, amount: number): void {
    super.add(field, field === Calendar.HOUR ? (2 * amount) | 0 : amount);
  }

  override setTimeInMillis(millis: number | bigint): void {
    super.setTimeInMillis(BigInt(millis) - (BigInt(millis) % 1000n));
  }

  override roll(field: number, amount: number): void {
    super.roll(field, field === Calendar.MINUTE ? Math.imul(15, amount) : amount);
  }

  protected override validateField(field: number, _min?: number, _max?: number): void {
    if (field === Calendar.HOUR_OF_DAY) this.validateField(field, 0, 17);
    else super.validateField(field);
  }

  protected override newerField(defaultField: number, alternateField: number): number {
    return defaultField === Calendar.YEAR_WOY
      ? alternateField
      : super.newerField(defaultField, alternateField);
  }

  protected override weekNumber(
    desiredDay: number,
    dayOfPeriod: number,
    dayOfWeek: number,
  ): number {
    return Math.max(1, super.weekNumber(desiredDay, dayOfPeriod, dayOfWeek));
  }

  override getDisplayName(_locale: Locale | ULocale): string {
    return 'fiscal';
  }

  override toString(): string {
    return `${super.toString()}${this.isGregorian}${this.invertGregorian}`;
  }
}

class IcuSeasonZone extends TimeZone {
  constructor(private rawOffset: number) {
    super();
    this.setID('Season');
  }

  override getOffset(...args: unknown[]): number {
    if (args.length !== 6) return super.getOffset(...(args as [number]));
    const month = args[2] as number;
    return this.rawOffset + (month >= 3 && month < 9 ? 3_600_000 : 0);
  }

  getRawOffset(): number {
    return this.rawOffset;
  }

  setRawOffset(rawOffset: number): void {
    this.rawOffset = rawOffset;
  }

  useDaylightTime(): boolean {
    return true;
  }

  inDaylightTime(date: Date): boolean {
    return this.getOffset(date.getTimeBigInt()) !== this.rawOffset;
  }

  override toString(): string {
    return 'Season';
  }
}

export const PROTECTED_MEMBERS: readonly string[] = IcuDecimalCalendar.memberNames;

export const ICU_SUBCLASSES: readonly ScriptClass[] = [
  { javaName: 'subclasses.IcuStart', type: IcuStart },
  { javaName: 'subclasses.IcuDecimalCalendar', type: IcuDecimalCalendar },
  { javaName: 'subclasses.IcuFiscalCalendar', type: IcuFiscalCalendar },
  { javaName: 'subclasses.IcuSeasonZone', type: IcuSeasonZone },
];
