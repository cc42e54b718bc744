/** ICU's zones, as expressions. */
import {
  type Expression,
  type Invocation,
  callStatic,
  constant,
  construct,
} from '../../src/core/call-script';
import { HOUR_MILLIS } from '../../src/core/millis';
import type { Random } from '../harness/random';
import type { World } from '../harness/suite';

/** Zones with half-hour or double savings, midnight changes, skipped days and no final rules. */
const ODD_ZONES = [
  'UTC',
  'Asia/Tokyo',
  'America/New_York',
  'America/Los_Angeles',
  'Europe/London',
  'Europe/Dublin',
  'America/Sao_Paulo',
  'Australia/Lord_Howe',
  'Pacific/Apia',
  'Pacific/Kwajalein',
  'Africa/Casablanca',
  'Antarctica/Troll',
  'America/Havana',
  'America/Santiago',
  'Asia/Gaza',
  'America/Juneau',
];

export function icuZoneId(random: Random, world: World): string {
  return random.pick(random.chance(0.6) ? ODD_ZONES : world.zones);
}

export function icuZoneNamed(id: string | null): Invocation {
  return callStatic('icu.TimeZone', 'getTimeZone', id);
}

export function customZoneId(random: Random): string {
  const digits = (count: number): string =>
    random.repeat(count, count, () => random.pick([...'00011223459'])).join('');
  const clock = random.weighted([
    [3, () => digits(random.int(1, 7))],
    [3, () => `${digits(random.int(1, 2))}:${digits(2)}`],
    [2, () => `${digits(random.int(1, 2))}:${digits(2)}:${digits(2)}`],
    [2, () => random.repeat(0, 6, () => random.pick([...'001123459::: +-.,Ex５٣'])).join('')],
  ]);
  return (
    random.pick(['GMT', 'GMT', 'GMT', 'GMT', 'gmt', 'UTC', '']) +
    random.pick([...'++--+- ']) +
    clock
  );
}

/** A month, day, weekday and time, as `SimpleTimeZone` takes them. */
export function ruleNumbers(random: Random, valid: boolean): number[] {
  const [day, weekday] = random.pick([
    [random.int(1, 28), 0],
    [random.pick([-5, -2, -1, -1, 1, 1, 2, 5]), random.int(1, 7)],
    [random.pick([1, -1]) * random.int(1, valid ? 28 : 31), -random.int(1, 7)],
  ]);
  const numbers = [
    random.int(0, 11),
    day,
    weekday,
    random.pick([0, 1, 2, 2, 3, 23, 24]) * HOUR_MILLIS,
  ];
  if (!valid)
    numbers[random.int(0, 3)] = random.pick([0, -1, 6, 8, -8, 12, 29, -29, 31, 32, 86_400_001]);
  return numbers;
}

export function icuSimpleZone(random: Random, valid: boolean = true): Invocation {
  const head = [
    random.int(-28, 28) * (HOUR_MILLIS / 2),
    random.pick(['Custom', 'America/New_York', '']),
  ];
  const rule = (): number[] => ruleNumbers(random, valid || random.chance(0.5));
  const clock = (): number => (valid ? random.int(0, 2) : random.int(-1, 3));
  const savings = random.pick([2, 2, 1, 4, -2, valid ? 2 : 0]) * (HOUR_MILLIS / 2);
  const tail = random.pick([
    [],
    [...rule(), ...rule()],
    [...rule(), ...rule(), savings],
    [...rule(), clock(), ...rule(), clock(), savings],
  ]);
  return construct('icu.SimpleTimeZone', ...head, ...tail);
}

/** Usually the zone `id`, and otherwise one of any other kind. */
export function icuZone(random: Random, id: string): Expression {
  return random.weighted<Expression>([
    [16, () => icuZoneNamed(id)],
    [2, () => callStatic('icu.TimeZone', 'getFrozenTimeZone', id)],
    [1, () => callStatic('icu.TimeZone', 'getTimeZone', id, 1)],
    [1, () => icuZoneNamed(customZoneId(random))],
    [1, () => constant('icu.TimeZone', random.pick(['GMT_ZONE', 'UNKNOWN_ZONE']))],
    [2, () => icuSimpleZone(random)],
  ]);
}
