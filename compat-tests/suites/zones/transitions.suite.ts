import { gregorian } from '../../../src/core/calendar/solar';
import {
  type Call,
  assign,
  call,
  callStatic,
  construct,
  long,
  ref,
} from '../../../src/core/call-script';
import { LONG_MAX, LONG_MIN } from '../../../src/core/integers';
import { HOUR_MILLIS } from '../../../src/core/millis';
import { transitionsOf } from '../../generators/instants';
import { zoneNamed } from '../../generators/zones';
import type { Suite, World } from '../../harness/suite';
import { JDKS } from './arguments';

const YEARS = [...Array.from({ length: 110 }, (_, i) => 1996 + i), 2400, 9999, 200_000];

/** Where the JVM's tables begin and end, and the far past and future. */
const EDGES = [-200_000, 1, 1800, 1900, 2037, 2038, 2100, 2101, 200_000].map(
  (year) => gregorian.toEpochDay(year, 0, 1) * 24 * HOUR_MILLIS,
);

const PER_SEQUENCE = 20;

function bothSides(time: number): Call[] {
  const calendarAt = (millis: number): Call[] => [
    call('z', 'getOffset', long(millis)),
    call('z', 'inDaylightTime', construct('Date', long(millis))),
    call('c', 'setTimeInMillis', long(millis)),
    call('c', 'get', 15),
    call('c', 'get', 16),
  ];
  // Setting a field has the wall time resolved: the first and last of a gap's or an overlap's.
  const wallTime = (millis: number, millisecond: number): Call[] => [
    call('c', 'setTimeInMillis', long(millis)),
    call('c', 'set', 14, millisecond),
    call('c', 'getTimeInMillis'),
  ];
  return [
    ...calendarAt(time - 1),
    ...calendarAt(time),
    ...wallTime(time - 1, 999),
    ...wallTime(time - 1, 1000),
    ...wallTime(time, -1),
    ...wallTime(time, 0),
  ];
}

function* transitions(world: World): Iterable<Call[]> {
  for (const id of world.zones) {
    const times = [...new Set([...transitionsOf(world, id, YEARS), ...EDGES])];
    const setUp = [
      assign('z', zoneNamed(id)),
      assign('c', construct('GregorianCalendar', ref('z'))),
    ];
    for (let i = 0; i < times.length; i += PER_SEQUENCE) {
      yield [...setUp, ...times.slice(i, i + PER_SEQUENCE).flatMap(bothSides)];
    }
  }
}

function* everyZone(world: World): Iterable<Call[]> {
  yield [callStatic('TimeZone', 'getAvailableIDs')];
  for (let quarters = -48; quarters <= 56; quarters++)
    yield [callStatic('TimeZone', 'getAvailableIDs', (quarters * HOUR_MILLIS) / 4)];
  for (const id of world.zones) {
    yield [
      assign('z', zoneNamed(id)),
      ...['toString', 'hashCode', 'getRawOffset', 'observesDaylightTime'].map((method) =>
        call('z', method),
      ),
      ...[LONG_MIN, LONG_MAX].map((end) => call('z', 'getOffset', long(end))),
    ];
  }
}

export const suites: Suite[] = [
  { name: 'zones/transitions', references: JDKS, enumerate: transitions },
  { name: 'zones/every-zone', references: JDKS, enumerate: everyZone },
];
