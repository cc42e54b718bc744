/** Members of the ISO types and of `Clock` that are this library's, and not js-joda's. */
import {
  type Invocation,
  assign,
  call,
  callStatic,
  long,
  ref,
} from '../../../src/core/call-script';
import { orNull, zoneNamed } from '../../generators/time';
import type { Random } from '../../harness/random';
import type { Suite } from '../../harness/suite';

const TICK_NANOS = [-1, 0, 1, 2, 3, 250, 7000, 5e5, 1e6, 15e5, 7e6, 1e9, 6e10, 864e11];
const ZONES = ['Z', '+05:30', 'Europe/Paris'];

const nanos = (random: Random): number => random.pick([0, random.int(0, 999_999_999)]);
const seconds = (random: Random): number =>
  random.int(-100, 100) * random.pick([0, 1, 1, 86_399, 1e8]);
const instant = (random: Random): Invocation =>
  callStatic('Instant', 'ofEpochSecond', long(seconds(random)), nanos(random));
const duration = (random: Random): Invocation =>
  callStatic('Duration', 'ofSeconds', long(seconds(random)), nanos(random));
const zone = (random: Random): Invocation => zoneNamed(random.pick(ZONES));

function derivedClock(random: Random): Invocation {
  const base = orNull(random, ref('fixed'));
  if (random.chance(0.3))
    return callStatic('Clock', 'offset', base, orNull(random, duration(random)));
  const tick = random.chance(0.8)
    ? callStatic('Duration', 'ofNanos', long(random.pick(TICK_NANOS)))
    : duration(random);
  return callStatic('Clock', 'tick', base, orNull(random, tick));
}

function step(random: Random): Invocation {
  const sign = random.pick([1, 1, -1]);
  const part = (most: number): number => random.pick([0, random.int(-1, most) * sign || 0]);
  return callStatic('Period', 'of', part(1), random.chance(0.05) ? -12 * sign : part(13), part(45));
}

export const suites: Suite[] = [
  {
    name: 'time/clocks',
    references: ['jdk25', 'jdk17'],
    weight: 0.2,
    generate: (random) => [
      assign('fixed', callStatic('Clock', 'fixed', orNull(random, instant(random)), zone(random))),
      assign('c', derivedClock(random)),
      assign('moved', call(ref('c'), 'withZone', zone(random))),
      ...['instant', 'millis', 'getZone', 'toString', 'hashCode'].map((name) =>
        call(ref('moved'), name),
      ),
      call(ref('c'), 'equals', ref(random.pick(['moved', 'fixed']))),
      call(
        callStatic(
          'Clock',
          random.pick(['tickMillis', 'tickSeconds', 'tickMinutes']),
          orNull(random, zone(random)),
        ),
        'toString',
      ),
    ],
  },
  {
    name: 'time/spans',
    references: ['jdk25', 'jdk17'],
    weight: 0.2,
    generate(random, { reference }) {
      const end = (): Invocation =>
        call(ref('start'), 'plusDays', random.int(-40, 60) * random.pick([0, 1, 1, 9, 9]) || 0);
      // Instant.until(Instant) is newer than JDK 17.
      const untilInstant =
        reference === 'jdk25'
          ? [call(instant(random), 'until', orNull(random, instant(random)))]
          : [];
      return [
        assign(
          'start',
          callStatic(
            'LocalDate',
            'ofEpochDay',
            random.pick([19_753, 19_782, random.int(-800_000, 50_000)]),
          ),
        ),
        call(ref('start'), 'datesUntil', orNull(random, end())),
        call(ref('start'), 'datesUntil', end(), orNull(random, step(random))),
        call(duration(random), 'dividedBy', duration(random)),
        call(duration(random), 'getUnits'),
        call(step(random), 'getUnits'),
        ...untilInstant,
      ];
    },
  },
];
