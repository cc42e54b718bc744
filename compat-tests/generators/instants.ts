/** Instants, biased toward the places where date code goes wrong. */
import { gregorian, julian } from '../../src/core/calendar/solar';
import { type Expression, construct, long } from '../../src/core/call-script';
import { LONG_MAX, LONG_MIN } from '../../src/core/integers';
import { DAY_MILLIS, HOUR_MILLIS } from '../../src/core/millis';
import { CUTOVER_MILLIS } from '../../src/core/zone/daylight-rule';
import { shortIds } from '../../src/core/zone/short-ids';
import { annualTransition } from '../../src/core/zone/zone-history';
import { shippedZoneDatabase } from '../../src/profile/zone-database-files';
import type { Random } from '../harness/random';
import type { World } from '../harness/suite';

const YEAR_MILLIS = 365.2425 * DAY_MILLIS;

/** Year, month and day on which the Japanese eras, and the Buddhist one, began. */
const ERA_STARTS = [
  [1868, 0, 1],
  [1868, 8, 8],
  [1873, 0, 1],
  [1912, 6, 30],
  [1926, 11, 25],
  [1989, 0, 8],
  [2019, 4, 1],
  [-542, 0, 1],
];
const LANDMARK_YEARS = [
  -1, 0, 1, 2, 100, 1500, 1582, 1583, 1600, 1900, 1970, 2000, 2037, 2038, 2100, 2101, 10_000,
];

/** A zone's transitions in milliseconds, from the captured data: all listed, then those of `years`. */
export function transitionsOf(world: World, zoneId: string, years: readonly number[]): number[] {
  const database = shippedZoneDatabase(world.reference === 'jdk25' ? '2026a' : '2025a');
  const history = database.history(shortIds(true).get(zoneId) ?? zoneId);
  if (history === undefined) return [];
  const yearly = years.flatMap((year) =>
    history.lastRules.map((rule) => annualTransition(rule, year)),
  );
  return [...history.times, ...yearly].map((second) => second * 1000);
}

/** A distance from a boundary: often none, or just across it. */
export function nudge(random: Random): number {
  return random.weighted([
    [3, () => random.pick([0, 0, -1, 1, -1000, 1000])],
    [3, () => random.int(-6, 6) * (HOUR_MILLIS / 2) - random.int(0, 1)],
    [2, () => random.int(-DAY_MILLIS, DAY_MILLIS)],
    [2, () => random.int(-8, 8) * DAY_MILLIS + random.int(-2, 2) * (HOUR_MILLIS / 2)],
    [1, () => random.int(-40 * DAY_MILLIS, 40 * DAY_MILLIS)],
  ]);
}

/** From 1970 to 2040. */
export function ordinaryInstant(random: Random): bigint {
  return BigInt(random.int(0, 70 * YEAR_MILLIS));
}

export function instantNearTransition(random: Random, world: World, zoneId: string): bigint {
  const far = random.pick([2037, 2038, 2100, 2101, random.int(2039, 9999)]);
  const all = transitionsOf(world, zoneId, [random.int(2008, 2036), far]);
  if (all.length === 0) return ordinaryInstant(random);
  return BigInt(random.pick(random.chance(0.3) ? all.slice(-4) : all) + nudge(random));
}

/** Near the ends of `long`, `int` and the safe integers, or anywhere. */
export function extremeInstant(random: Random): bigint {
  if (random.chance(0.3)) return random.long() >> BigInt(random.int(0, 16));
  const edge = random.pick([
    LONG_MIN,
    LONG_MIN,
    LONG_MAX,
    LONG_MAX,
    2n ** 53n,
    -(2n ** 53n),
    2n ** 31n * 1000n,
  ]);
  const near = edge + BigInt(nudge(random));
  return near < LONG_MIN ? LONG_MIN : near > LONG_MAX ? LONG_MAX : near;
}

function nearDay(random: Random, [year, month, day]: readonly number[]): bigint {
  const epochDay = (year <= 1582 ? julian : gregorian).toEpochDay(year, month, day);
  return BigInt(epochDay * DAY_MILLIS + nudge(random));
}

/** Any kind of instant. With `zoneId`, many lie near that zone's transitions. */
export function instant(random: Random, world: World, zoneId?: string): bigint {
  const year = (): number =>
    random.chance(0.3) ? random.pick(LANDMARK_YEARS) : random.int(1890, 2110);
  return random.weighted([
    [6, () => ordinaryInstant(random)],
    [zoneId === undefined ? 0 : 8, () => instantNearTransition(random, world, zoneId as string)],
    [3, () => nearDay(random, [year(), 0, 1])],
    [2, () => nearDay(random, [year(), random.pick([2, random.int(0, 11)]), 1])],
    [2, () => BigInt(CUTOVER_MILLIS + nudge(random))],
    [1, () => nearDay(random, random.pick(ERA_STARTS))],
    [2, () => BigInt(random.int(-170 * YEAR_MILLIS, 170 * YEAR_MILLIS))],
    [2, () => BigInt(random.int(-4000 * YEAR_MILLIS, 9000 * YEAR_MILLIS))],
    [1, () => extremeInstant(random)],
  ]);
}

/** A new `java.util.Date`. */
export function date(random: Random, world: World, zoneId?: string): Expression {
  return construct('Date', long(instant(random, world, zoneId)));
}
