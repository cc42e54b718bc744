import { type Call, assign, call, construct, long } from '../../../src/core/call-script';
import {
  calendarIn,
  calendarKind,
  comparison,
  cutover,
  displayName,
  exercise,
  field,
  read,
  reveal,
  roughFields,
  scene,
  weekLocale,
  write,
} from '../../generators/calendars';
import { ordinaryInstant } from '../../generators/instants';
import { rawOffset, zone } from '../../generators/zones';
import type { Reference, Suite } from '../../harness/suite';
import { calendarSubclasses } from '../../subclasses/calendar-subclasses';
import { zoneSubclasses } from '../../subclasses/zone-subclasses';

const references: Reference[] = ['jdk25', 'jdk17', 'compat'];

export const suites: Suite[] = [
  {
    name: 'calendars/own-calendar',
    references,
    weight: 0.4,
    classes: calendarSubclasses,
    generate(random, world) {
      const where = scene(random, world, 'gregory');
      const args = random.chance(0.5) ? [] : [zone(random, world), weekLocale(random)];
      const step = (name: string): Call =>
        random.weighted([
          [6, () => write(where, name)],
          [5, () => read(where, name)],
          [2, () => displayName(where, name)],
          [3, () => call(name, 'inside', field(where))],
          [1, () => call(name, 'settle')],
          [1, () => call(name, random.pick(['add', 'roll']), field(where), random.int(-9, 9))],
          [1, () => call(name, 'roll', field(where), random.chance(0.5))],
          [1, () => call(name, 'setTimeInMillis', long(ordinaryInstant(random)))],
          [
            1,
            () =>
              call(
                name,
                'overwrite',
                long(ordinaryInstant(random)),
                random.chance(0.7),
                random.chance(0.5),
              ),
          ],
          [0.3, () => call(name, 'setWeekDate', 2020, 1, 1)],
        ]);
      return [
        assign('c', construct('DecimalCalendar', ...args)),
        ...random.repeat(1, 8, () => step('c')),
        assign('d', call('c', 'clone')),
        ...random.repeat(1, 6, () => step(random.pick(['c', 'd']))),
        comparison(where, 'c', 'd'),
        ...reveal('d'),
      ];
    },
  },
  {
    name: 'calendars/overrides',
    references,
    weight: 0.8,
    classes: calendarSubclasses,
    generate(random, world) {
      const where = scene(random, world, 'gregory');
      const made = random.chance(0.5)
        ? [assign('c', construct('LoggingCalendar', ...roughFields(where).slice(0, 3)))]
        : [
            assign(
              'c',
              construct('LoggingCalendar', zone(random, world, where.zoneId), weekLocale(random)),
            ),
            call('c', 'setTimeInMillis', long(where.instant())),
          ];
      const extra = (name: string): Call =>
        random.chance(0.7)
          ? displayName(where, name)
          : call(name, 'setGregorianChange', construct('Date', long(cutover(random))));
      const bends = random.int(0, 511) & random.int(0, 511) & random.pick([0, 511, 511]);
      const calls = exercise(where, 'c', extra).flatMap((step) => [step, call('c', 'takeLog')]);
      return [...made, call('c', 'bend', bends), ...calls];
    },
  },
  {
    name: 'calendars/own-zone',
    references,
    weight: 0.3,
    classes: zoneSubclasses,
    generate(random, world) {
      const where = scene(random, world, calendarKind(random));
      const own = random.chance(0.5)
        ? construct('SeasonZone', rawOffset(random), random.chance(0.8))
        : construct('DriftingZone', rawOffset(random));
      // These zones have no toString or hashCode of their own, so the fields are read one by one.
      const calls = exercise(where, 'c').map((step) =>
        'call' in step && ['toString', 'hashCode'].includes(step.call)
          ? call('c', 'get', random.int(5, 16))
          : step,
      );
      return [assign('c', calendarIn(where)), call('c', 'setTimeZone', own), ...calls];
    },
  },
];
