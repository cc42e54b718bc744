/** Which part of the day an hour belongs to: "in the morning", "at night". */
import { BoundedCache } from '../bounded-cache';
import { searchPath } from '../icu-locale/name';
import { entryOf } from '../icu-locale/tables';
import { FORMAT_TABLES } from './tables';

/** In the order of a locale's names. The last two have none but the am/pm markers. */
const PERIODS: readonly string[] = [
  ...['midnight', 'noon', 'morning1', 'afternoon1', 'evening1', 'night1'],
  ...['morning2', 'afternoon2', 'evening2', 'night2', 'am', 'pm'],
];
export const MIDNIGHT = 0;
export const NOON = 1;

export interface DayPeriods {
  readonly hasNoon: boolean;
  /** Each hour's period, as an index into a locale's names. */
  readonly byHour: readonly number[];
}

const cache = /* @__PURE__ */ new BoundedCache(64, (baseName: string): DayPeriods | null => {
  const name = searchPath(baseName).find((start) => entryOf(FORMAT_TABLES.dayPeriods, start)) ?? '';
  const rules = entryOf(FORMAT_TABLES.dayPeriods, name)?.split('|');
  if (rules === undefined) return null;
  const byHour = new Array<number>(24).fill(-1);
  for (const rule of rules.filter((entry) => entry.includes(' '))) {
    const [period, from, before] = rule.split(' ');
    let hour = Number(from);
    do byHour[hour] = PERIODS.indexOf(period);
    while ((hour = (hour + 1) % 24) !== Number(before) % 24);
  }
  return { hasNoon: rules.includes('noon'), byHour };
});

export function dayPeriodsOf(baseName: string): DayPeriods | null {
  return cache.get(baseName);
}

/** The hour in the middle of a period, which may end in a half; undefined if it is not in use. */
export function middleOfPeriod({ byHour }: DayPeriods, period: number): number | undefined {
  if (period === MIDNIGHT || period === NOON) return period * 12;
  const start = byHour.findIndex((own, hour) => own === period && byHour.at(hour - 1) !== period);
  if (start < 0) return undefined;
  return (start + byHour.filter((own) => own === period).length / 2) % 24;
}
