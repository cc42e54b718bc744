/** Calls that `java.util.Date` and its SQL subclasses share. */
import { gregorian } from '../../../src/core/calendar/solar';
import { type Call, assign, call, callStatic, long, ref } from '../../../src/core/call-script';
import { epochDayOf } from '../../../src/core/millis';
import { instant, instantNearTransition } from '../../generators/instants';
import { locale } from '../../generators/locales';
import { zone } from '../../generators/zones';
import type { Random } from '../../harness/random';
import type { World } from '../../harness/suite';
import { intAround } from './arguments';

const GETTERS = [
  'getYear',
  'getMonth',
  'getDate',
  'getDay',
  'getHours',
  'getMinutes',
  'getSeconds',
  'getTimezoneOffset',
];
const SETTERS = ['setYear', 'setMonth', 'setDate', 'setHours', 'setMinutes', 'setSeconds'];

/** Year since 1900, month, day, hours, minutes and seconds, often near a transition or the cutover. */
export function dateFields(random: Random, world: World, zoneId: string): number[] {
  const time = [
    random.chance(0.5) ? random.int(0, 3) : intAround(random, 0, 23),
    intAround(random, 0, 59, 0.1),
    intAround(random, 0, 59, 0.1),
  ];
  if (random.chance(0.3)) {
    const { year, month, day } = gregorian.fromEpochDay(
      epochDayOf(instantNearTransition(random, world, zoneId)),
    );
    return [year - 1900, month, day, ...time];
  }
  if (random.chance(0.15))
    return [
      random.pick([-319, -318, -318, -317]),
      random.pick([9, 9, random.int(-5, 22)]),
      intAround(random, 1, 20),
      ...time,
    ];
  const year = random.weighted([
    [6, () => intAround(random, -10, 210)],
    [2, () => random.pick([-1900, -400, -1800]) + random.int(-2, 2)],
    [1, () => random.int(-5000, 9000)],
    [
      0.5,
      () =>
        random.pick([-1, 1]) * random.pick([280_000_000, 292_278_994]) - 1900 + random.int(-1, 1),
    ],
  ]);
  return [year, intAround(random, 0, 11), intAround(random, 1, 31), ...time];
}

/** A call on the dates `a` and `b`. */
export function dateCall(random: Random, world: World, zoneId: string): Call {
  const [target, peer] = random.chance(0.75) ? ['a', 'b'] : ['b', 'a'];
  const field = random.int(0, 5);
  const other = random.chance(0.02) ? null : ref(random.chance(0.9) ? peer : target);
  return random.weighted<Call>([
    [10, () => call(target, SETTERS[field], dateFields(random, world, zoneId)[field])],
    [5, () => call(target, random.pick(GETTERS))],
    [
      4,
      () =>
        call(
          target,
          random.pick(['getTime', 'getTime', 'hashCode', 'toString', 'toString', 'toGMTString']),
        ),
    ],
    [0.3, () => call(target, 'toLocaleString')],
    [4, () => call(target, random.pick(['before', 'after', 'compareTo', 'equals']), other)],
    [1, () => call(target, 'setTime', long(instant(random, world, zoneId)))],
    [1.5, () => assign(peer, call(target, 'clone'))],
    [1, () => callStatic('TimeZone', 'setDefault', zone(random, world))],
    [0.1, () => callStatic('Locale', 'setDefault', locale(random, world))],
  ]);
}
