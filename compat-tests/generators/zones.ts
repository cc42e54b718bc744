/** Zone IDs, and expressions that make a `java.util.TimeZone`. */
import { type Invocation, callStatic, construct } from '../../src/core/call-script';
import { DAY_MILLIS, HOUR_MILLIS, MINUTE_MILLIS } from '../../src/core/millis';
import type { Random } from '../harness/random';
import type { World } from '../harness/suite';

/** Between them: skipped days and midnights, double, negative and half-hour savings, odd offsets. */
const AWKWARD_ZONES = [
  'America/New_York',
  'America/Los_Angeles',
  'America/Sao_Paulo',
  'America/Havana',
  'America/St_Johns',
  'America/Santiago',
  'America/Nuuk',
  'Europe/London',
  'Europe/Dublin',
  'Europe/Berlin',
  'Europe/Moscow',
  'Africa/Cairo',
  'Africa/Casablanca',
  'Africa/Windhoek',
  'Africa/Monrovia',
  'Asia/Tokyo',
  'Asia/Kolkata',
  'Asia/Gaza',
  'Asia/Tehran',
  'Australia/Sydney',
  'Australia/Lord_Howe',
  'Pacific/Apia',
  'Pacific/Kwajalein',
  'Pacific/Chatham',
  'Antarctica/Troll',
  'EST',
  'PST',
  'UTC',
  'GMT',
];

/** An ID that the JVM lists. */
export function zoneId(random: Random, world: World): string {
  return random.pick(random.chance(0.5) ? AWKWARD_ZONES : world.zones);
}

/** A valid `GMT±h:mm` ID. */
export function customZoneId(random: Random): string {
  const minutes = random.pick(['', ':00', ':30', '45', `:${random.int(10, 59)}`]);
  return `GMT${random.pick(['+', '-'])}${random.int(0, random.pick([14, 23]))}${minutes}`;
}

export function zoneNamed(id: string): Invocation {
  return callStatic('TimeZone', 'getTimeZone', id);
}

export function rawOffset(random: Random): number {
  return random.weighted([
    [6, () => random.int(-24, 28) * 30 * MINUTE_MILLIS],
    [1, () => random.int(-DAY_MILLIS, DAY_MILLIS)],
  ]);
}

/** A valid month, day, day of the week and time, in any of `SimpleTimeZone`'s four forms. */
export function daylightRule(random: Random): number[] {
  const [day, weekday] = [random.pick([1, 28, random.int(1, 28)]), random.int(1, 7)];
  const days = random.pick([
    [day, 0],
    [random.pick([1, 2, 3, 4, 5, -1, -1, -2, -5]), weekday],
    [day, -weekday],
    [-day, -weekday],
  ]);
  const time = random.chance(0.8)
    ? random.pick([0, 1, 2, 2, 3, 24]) * HOUR_MILLIS
    : random.int(0, DAY_MILLIS);
  return [random.pick([0, 11, random.int(0, 11), random.int(0, 11)]), ...days, time];
}

/** A valid `SimpleTimeZone`, from any constructor. */
export function simpleZone(random: Random, world: World): Invocation {
  const head = [rawOffset(random), random.chance(0.5) ? zoneId(random, world) : 'Custom'];
  const [start, end] = [daylightRule(random), daylightRule(random)];
  const savings = random.pick([
    HOUR_MILLIS,
    HOUR_MILLIS,
    HOUR_MILLIS / 2,
    2 * HOUR_MILLIS,
    random.int(1, 3 * HOUR_MILLIS),
  ]);
  const rules = random.pick([
    [],
    [...start, ...end],
    [...start, ...end, savings],
    [...start, random.int(0, 2), ...end, random.int(0, 2), savings],
  ]);
  return construct('SimpleTimeZone', ...head, ...rules);
}

/** A zone of any kind. Pass `id` to have most of them be that zone, and `instant` aim at it. */
export function zone(random: Random, world: World, id = zoneId(random, world)): Invocation {
  return random.weighted([
    [16, () => zoneNamed(id)],
    [2, () => zoneNamed(customZoneId(random))],
    [2, () => simpleZone(random, world)],
    [0.2, () => zoneNamed('No/Such_Zone')],
  ]);
}
