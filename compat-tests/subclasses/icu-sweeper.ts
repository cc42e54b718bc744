/** The twin of IcuSweeper.java. */
import { LONG_MIN } from '../../src/core/integers';
import type { ScriptClass } from '../../src/golden/script/script-class';
import { BasicTimeZone, Calendar } from '../../src/icu/util';

class IcuSweeper {
  static days(calendar: Calendar, start: number | bigint, count: number): string[] {
    return Array.from({ length: count }, (_, day) => {
      calendar.setTimeInMillis(Number(start) + day * 86_400_000);
      const fields = Array.from({ length: calendar.getFieldCount() }, (_, field) =>
        calendar.get(field),
      );
      const length = calendar.getActualMaximum(Calendar.DATE);
      calendar.clear();
      for (const field of [0, 1, 2, 22, 5]) calendar.set(field, fields[field]);
      return [...fields, length, calendar.get(Calendar.JULIAN_DAY)].join(' ');
    });
  }

  static months(calendar: Calendar, year: number, rolls: boolean): string[] {
    return Array.from({ length: 12 }, (_, month) => {
      calendar.clear();
      calendar.set(Calendar.EXTENDED_YEAR, year);
      calendar.set(Calendar.MONTH, month);
      const start = calendar.getTimeInMillis();
      if (rolls) calendar.roll(Calendar.MONTH, 12 - month);
      return `${start} ${calendar.getTimeInMillis()}`;
    });
  }

  static transitions(zone: BasicTimeZone, end: number | bigint): string[] {
    const lines: string[] = [];
    const offsets = [0, 0];
    let next = zone.getNextTransition(LONG_MIN, true);
    for (
      ;
      next !== null && next.getTime() < end;
      next = zone.getNextTransition(next.getTime(), false)
    ) {
      const time = next.getTime();
      const line = [time, zone.getPreviousTransition(time, false)?.getTime() ?? 0];
      for (const offset of [zone.getOffset(time - 1), zone.getOffset(time)]) {
        line.push(offset);
        for (let i = 0; i < 12; i++) {
          const option = BasicTimeZone.LocalOption.values()[i >> 1];
          zone.getOffsetFromLocal(time + offset - (i % 2), option, option, offsets);
          line.push((offsets[0] + offsets[1]) / 1000);
        }
      }
      lines.push(line.join(' '));
    }
    return lines;
  }
}

export const ICU_SWEEPER: ScriptClass = { javaName: 'subclasses.IcuSweeper', type: IcuSweeper };
