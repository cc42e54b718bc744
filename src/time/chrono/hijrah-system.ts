/** The Umm al-Qura calendar, which is a table of observed months and has no formula. */
import { arrayIndexError } from '../../core/exceptions';
import { addLong, floorDiv, floorMod, longToInt } from '../../core/integers';
import { countUpTo } from '../../core/zone/zone-history';
import { currentProfile } from '../../profile/profile';
import { DateTimeException } from '../exceptions';
import { addExact, divideFloor, exactInt } from '../temporal/exact';
import { type HijrahTable, hijrahTable } from '../temporal/tables';
import type { DateSystem } from './date-system';

export interface HijrahSystem extends DateSystem {
  readonly firstYear: number;
  readonly lastYear: number;
}

const systems = new WeakMap<HijrahTable, HijrahSystem>();

export function ummAlQura(): HijrahSystem {
  const table = hijrahTable(currentProfile());
  if (!systems.has(table)) systems.set(table, hijrahSystem(table));
  return systems.get(table) as HijrahSystem;
}

function hijrahSystem({ firstYear, firstEpochDay, months }: HijrahTable): HijrahSystem {
  const starts = [firstEpochDay];
  for (const extra of months) starts.push(starts[starts.length - 1] + 28 + Number(extra));
  const lastYear = firstYear + months.length / 12 - 1;

  function checkMonth(month: number): void {
    if (month < 1 || month > 12) throw new DateTimeException(`Invalid Hijrah month: ${month}`);
  }

  function checkYear(year: number | bigint): number {
    if (year >= firstYear && year <= lastYear) return Number(year);
    throw new DateTimeException(`Invalid Hijrah year: ${year}`);
  }

  /** The JVM computes this in `int`, and lets the index just past the table through. */
  function indexOf(year: number, month: number): number {
    const index = (Math.imul(year - firstYear, 12) + month - 1) | 0;
    if (index >= 0 && index < starts.length) return index;
    throw new DateTimeException(`Invalid Hijrah date, year: ${year}, month: ${month}`);
  }

  const system: HijrahSystem = {
    firstYear,
    lastYear,

    of(year, month, day) {
      checkMonth(month);
      indexOf(year, month);
      if (day >= 1 && day <= system.monthLength(year, month)) return { year, month, day };
      throw new DateTimeException(`Invalid Hijrah day of month: ${day}`);
    },

    clamped: (year, month, day) =>
      system.of(year, month, Math.min(day, system.monthLength(year, month))),

    ofYearDay(year, dayOfYear) {
      const start = system.toEpochDay(system.of(year, 1, 1));
      if (dayOfYear <= system.yearLength(year))
        return system.ofEpochDay(start + ((dayOfYear - 1) | 0));
      throw new DateTimeException(`Invalid dayOfYear: ${dayOfYear}`);
    },

    ofEpochDay(wideEpochDay) {
      // The JVM casts to int before it checks the range.
      const epochDay = longToInt(wideEpochDay);
      const index = countUpTo(starts, epochDay) - 1;
      if (index < 0 || index >= months.length)
        throw new DateTimeException('Hijrah date out of range');
      return {
        year: firstYear + floorDiv(index, 12),
        month: floorMod(index, 12) + 1,
        day: epochDay - starts[index] + 1,
      };
    },

    toEpochDay: ({ year, month, day }) => starts[indexOf(year, month)] + day - 1,

    monthLength(year, month) {
      const index = indexOf(year, month);
      if (index === months.length) throw arrayIndexError(starts.length, starts.length);
      return starts[index + 1] - starts[index];
    },

    yearLength(year) {
      const index = indexOf(year, 1);
      return starts[index + 12] - starts[index];
    },

    plusDays: (date, days) => system.ofEpochDay(addLong(system.toEpochDay(date), days)),

    plusMonths({ year, month, day }, amount) {
      const [newYear, newMonth] = divideFloor(addLong(year * 12 + month - 1, amount), 12);
      return system.clamped(checkYear(newYear), newMonth + 1, day);
    },

    plusYears: ({ year, month, day }, amount) =>
      system.clamped(exactInt(addExact(year, longToInt(amount))), month, day),
  };
  return system;
}
