/** Each package's zones, dressed as the other's. */
import { julian } from '../../core/calendar/solar';
import { type StandardTime, standardTimeAt } from '../../core/icu-zone/yearly-rules';
import { type Int64, subtractLong } from '../../core/integers';
import { DAY_MILLIS, epochDayOf, millisAt, millisOfDay } from '../../core/millis';
import { checkInt } from '../../lang/checks';
import type { DateLike } from '../../util/date';
import { TimeZone as JdkTimeZone } from '../../util/time-zone';
import { offsetsAtInstant, offsetsAtWall } from '../../util/zone-offsets';
import { TimeZone, isMarkedFrozen, markFrozen, requireThawed } from './time-zone';

/** What `TIMEZONE_JDK` gives. */
export class JavaTimeZone extends TimeZone {
  static override readonly javaName: string = 'com.ibm.icu.impl.JavaTimeZone';

  private zone: JdkTimeZone;
  /** A copy goes on reading offsets at instants from the zone that it was copied from. */
  private source: JdkTimeZone;

  constructor(zone: JdkTimeZone, id: string) {
    super(id);
    this.zone = this.source = zone;
  }

  unwrap(): JdkTimeZone {
    return this.zone;
  }

  protected override offsetsAt(given: Int64, local: boolean): number[] {
    const date = local && given < Number.MIN_SAFE_INTEGER ? asJulian(given) : given;
    const offsets = { raw: 0, dst: 0 };
    const assumed = local ? offsetsAtWall(this.source, date, offsets) : 0;
    const time = subtractLong(date, assumed);
    const actual = offsetsAtInstant(this.source, time, offsets);
    const skipped = local ? clockAdvance(BigInt(date), BigInt(time) + BigInt(actual)) : 0;
    // A skipped wall time takes the offsets from before the gap.
    if (skipped !== 0) offsetsAtInstant(this.source, subtractLong(time, skipped + 1), offsets);
    return [offsets.raw, offsets.dst];
  }

  protected override offsetOnDate(
    era: number,
    { year, month, day, weekday, millis }: StandardTime,
  ): number {
    return this.zone.getOffset(era, year, month, day, weekday, millis);
  }

  getRawOffset(): number {
    return this.zone.getRawOffset();
  }

  setRawOffset(offsetMillis: number): void {
    checkInt(offsetMillis, 'TimeZone.setRawOffset', 'offsetMillis');
    requireThawed(this, 'JavaTimeZone');
    this.zone.setRawOffset(offsetMillis);
  }

  useDaylightTime(): boolean {
    return this.zone.useDaylightTime();
  }

  override observesDaylightTime(): boolean {
    return this.zone.observesDaylightTime();
  }

  inDaylightTime(date: DateLike): boolean {
    return this.zone.inDaylightTime(date);
  }

  override getDSTSavings(): number {
    return this.zone.getDSTSavings();
  }

  override hashCode(): number {
    return (super.hashCode() + this.zone.hashCode()) | 0;
  }

  override isFrozen(): boolean {
    return isMarkedFrozen(this);
  }

  override freeze(): this {
    return markFrozen(this);
  }

  override cloneAsThawed(): this {
    const copy = super.cloneAsThawed();
    copy.zone = this.zone.clone();
    copy.source = this.zone;
    return copy;
  }
}

/** The JDK's default zone after ICU's was set to one that the JDK does not have. */
export class TimeZoneAdapter extends JdkTimeZone {
  static override readonly javaName: string = 'com.ibm.icu.impl.TimeZoneAdapter';

  private readonly zone: TimeZone;

  constructor(zone: TimeZone) {
    super();
    this.zone = zone;
    super.setID(zone.getID());
  }

  override getOffset(...args: unknown[]): number {
    if (args.length !== 6) return super.getOffset(...(args as [number]));
    return this.zone.getOffset(...(args as [number, number, number, number, number, number]));
  }

  getRawOffset(): number {
    return this.zone.getRawOffset();
  }

  setRawOffset(offsetMillis: number): void {
    this.zone.setRawOffset(offsetMillis);
  }

  useDaylightTime(): boolean {
    return this.zone.useDaylightTime();
  }

  inDaylightTime(date: DateLike): boolean {
    return this.zone.inDaylightTime(date);
  }

  override setID(id: string): void {
    super.setID(id);
    this.zone.setID(id);
  }

  override hasSameRules(other: JdkTimeZone | null): boolean {
    return other instanceof TimeZoneAdapter && this.zone.hasSameRules(other.zone);
  }

  override clone(): JdkTimeZone {
    return new TimeZoneAdapter(this.zone.clone());
  }

  override equals(other: unknown): boolean {
    return other instanceof TimeZoneAdapter && this.zone.equals(other.zone);
  }

  override hashCode(): number {
    return this.zone.hashCode();
  }

  override toString(): string {
    return `TimeZoneAdapter: ${this.zone.toString()}`;
  }
}

/** ICU hands the JDK a Gregorian date, which it reads as Julian. Near `Long.MIN_VALUE` that wraps. */
function asJulian(wall: Int64): Int64 {
  const { year, month, day, millis } = standardTimeAt(wall);
  return millisAt(julian.toEpochDay(year, month, day), millis);
}

/** How far the clock `shown` is past the one `asked` for. To ICU, any leap of days is one day. */
function clockAdvance(asked: bigint, shown: bigint): number {
  const days = epochDayOf(shown) - epochDayOf(asked);
  return (Math.abs(days) > 1 ? 1 : days) * DAY_MILLIS + millisOfDay(shown) - millisOfDay(asked);
}
