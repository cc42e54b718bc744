/** Line-for-line ports of DecimalCalendar.java and LoggingCalendar.java. */
import { floorDiv, floorMod } from '../../src/core/integers';
import { Calendar, GregorianCalendar } from '../../src/index';
import type { ScriptClass } from '../../src/golden/script/script-class';

const { ERA, YEAR, MONTH, WEEK_OF_MONTH, DAY_OF_MONTH, DAY_OF_WEEK, MINUTE, THURSDAY } = Calendar;
const DAY = 86_400_000;

class DecimalCalendar extends Calendar {
  static override readonly javaName = 'subclasses.DecimalCalendar';
  private steps = 0;

  protected computeTime(): void {
    const days = 300 * (this.fields[YEAR] % 10_000) + 30 * (this.internalGet(MONTH) % 10_000);
    this.time =
      (days + (this.isSet[DAY_OF_MONTH] ? (this.fields[DAY_OF_MONTH] % 10_000) - 1 : 0)) * DAY;
  }

  protected computeFields(): void {
    const days = floorDiv(this.time, DAY);
    this.fields[YEAR] = floorDiv(days, 300);
    this.fields[MONTH] = floorDiv(floorMod(days, 300), 30);
    this.fields[DAY_OF_MONTH] = floorMod(days, 30) + 1;
    this.fields[DAY_OF_WEEK] = floorMod(days, 7) + 1;
    this.fields[WEEK_OF_MONTH] = Math.min(
      this.fields[WEEK_OF_MONTH],
      3 + (this.fields[DAY_OF_WEEK] % 3),
    );
    this.isSet[DAY_OF_MONTH] = true;
  }

  add(field: number, amount: number): void {
    this.set(field, (this.get(field) % 10_000) + (amount % 10_000));
  }

  override roll(field: number, up: boolean | number): void {
    if (typeof up === 'number') return super.roll(field, up);
    this.steps += up ? 1 : -1;
  }

  getMinimum(field: number): number {
    return field === DAY_OF_MONTH || field === YEAR ? -2 : 0;
  }

  getGreatestMinimum(field: number): number {
    return field === DAY_OF_MONTH || field === YEAR ? 3 : 0;
  }

  getLeastMaximum(field: number): number {
    return field === DAY_OF_MONTH ? 28 : field === ERA ? 12 : 2;
  }

  getMaximum(field: number): number {
    return field === DAY_OF_MONTH ? 33 : 12;
  }

  settle(): void {
    this.complete();
  }

  overwrite(millis: number, timeSet: boolean, fieldsSet: boolean): void {
    this.time = millis;
    this.isTimeSet = timeSet;
    this.areFieldsSet = fieldsSet;
  }

  inside(field: number): string {
    const { time, isTimeSet, areFieldsSet, isSet, steps } = this;
    return [
      time,
      isTimeSet,
      areFieldsSet,
      this.internalGet(field),
      isSet[field],
      isSet.length,
      steps,
    ].join(' ');
  }
}

class LoggingCalendar extends GregorianCalendar {
  static override readonly javaName = 'subclasses.LoggingCalendar';
  private log = '';
  private bends = 0;

  takeLog(): string {
    const taken = this.log;
    this.log = '';
    return taken;
  }

  bend(bends: number): void {
    this.bends = bends;
  }

  override set(field: number, value: number): void {
    this.log += ` set${field}=${value}`;
    super.set(field, value);
  }

  override get(field: number): number {
    this.log += ` get${field}`;
    return super.get(field);
  }

  override setTimeInMillis(millis: number | bigint): void {
    this.log += ' setTimeInMillis';
    super.setTimeInMillis(millis);
  }

  override add(field: number, amount: number): void {
    this.log += ` add${field}`;
    super.add(field, amount);
  }

  protected override complete(): void {
    this.log += ' complete';
    super.complete();
  }

  protected override computeTime(): void {
    this.log += ' computeTime';
    super.computeTime();
  }

  protected override computeFields(): void {
    this.log += ' computeFields';
    super.computeFields();
  }

  override isLeapYear(year: number): boolean {
    return this.bends & 1 ? year % 2 !== 0 : super.isLeapYear(year);
  }

  override getFirstDayOfWeek(): number {
    return this.bends & 2 ? THURSDAY : super.getFirstDayOfWeek();
  }

  override getMinimalDaysInFirstWeek(): number {
    return this.bends & 4 ? 6 : super.getMinimalDaysInFirstWeek();
  }

  override isLenient(): boolean {
    return (this.bends & 8) !== 0 || super.isLenient();
  }

  override getMaximum(field: number): number {
    return this.bends & 16 && field === MINUTE ? 29 : super.getMaximum(field);
  }

  override getActualMaximum(field: number): number {
    return super.getActualMaximum(field) - (this.bends & 32 ? 1 : 0);
  }

  override getTimeInMillis(): number {
    return this.bends & 64 ? 12345 : super.getTimeInMillis();
  }

  override getCalendarType(): string {
    return this.bends & 128 ? 'japanese' : this.bends & 256 ? 'buddhist' : super.getCalendarType();
  }
}

export const calendarSubclasses: readonly ScriptClass[] = [DecimalCalendar, LoggingCalendar].map(
  (type) => ({ javaName: type.javaName, type }),
);
