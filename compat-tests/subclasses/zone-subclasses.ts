/** The twins of SeasonZone.java, DriftingZone.java and LateDate.java. */
import { Date, NullPointerException, SimpleTimeZone, TimeZone } from '../../src';
import type { ScriptClass } from '../../src/golden/script/script-class';

class SeasonZone extends TimeZone {
  constructor(
    private rawOffset: number,
    private readonly usesDaylight: boolean,
  ) {
    super();
    this.setID('Season');
  }

  override getOffset(
    _era: number | bigint,
    _year?: number,
    month?: number,
    _day?: number,
    _dayOfWeek?: number,
    _millis?: number,
  ): number {
    return month as number;
  }

  getRawOffset(): number {
    return this.rawOffset;
  }

  setRawOffset(offsetMillis: number): void {
    this.rawOffset = offsetMillis;
  }

  useDaylightTime(): boolean {
    return this.usesDaylight;
  }

  inDaylightTime(date: Date): boolean {
    if (this.usesDaylight && date === null) throw new NullPointerException();
    return this.usesDaylight && ((date.getTimeBigInt() >> 33n) & 1n) === 1n;
  }
}

class DriftingZone extends SimpleTimeZone {
  constructor(rawOffset: number) {
    super(rawOffset, 'Drifting', 2, -1, 1, 7_200_000, 9, -1, 1, 7_200_000);
  }

  override getOffset(date: number | bigint): number {
    return (super.getOffset(date) + (date < 0 ? 0 : 60_000)) | 0;
  }
}

class LateDate extends Date {
  override getTime(): number {
    return super.getTime() + 90_000_000;
  }
}

export const zoneSubclasses: readonly ScriptClass[] = [
  { javaName: 'subclasses.SeasonZone', type: SeasonZone },
  { javaName: 'subclasses.DriftingZone', type: DriftingZone },
  { javaName: 'subclasses.LateDate', type: LateDate },
];
