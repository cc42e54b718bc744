import {
  type Call,
  assign,
  call,
  callStatic,
  construct,
  long,
} from '../../../src/core/call-script';
import { MONTH_NAMES, WEEKDAY_NAMES } from '../../../src/core/date/date-text';
import { instant, ordinaryInstant } from '../../generators/instants';
import { zone, zoneId } from '../../generators/zones';
import type { Random } from '../../harness/random';
import type { Suite, World } from '../../harness/suite';
import { zoneSubclasses } from '../../subclasses/zone-subclasses';
import { JDKS, damaged } from './arguments';
import { dateCall, dateFields } from './date-calls';

const ZONE_WORDS = [
  'GMT',
  'UT',
  'UTC',
  'EST',
  'EDT',
  'CST',
  'CDT',
  'MST',
  'MDT',
  'PST',
  'PDT',
  'CET',
  'Z',
];

function newDate(random: Random, world: World, id: string): Call {
  if (random.chance(0.5)) return construct('Date', long(instant(random, world, id)));
  return construct('Date', ...dateFields(random, world, id).slice(0, random.pick([3, 5, 6])));
}

function word(random: Random, words: readonly string[]): string {
  const text = random.pick(words).slice(0, random.pick([2, 3, 3, 3, 3, 20, 20]));
  return random.pick([text, text, text.toUpperCase(), text.toLowerCase(), text.replace(/^S/, 'ſ')]);
}

function dateText(random: Random): string {
  const number = (max: number): string => {
    const value = random.chance(0.93)
      ? random.int(0, max)
      : random.pick([
          69,
          70,
          random.int(0, 99),
          random.int(0, 2 ** 33),
          2 ** 31,
          2 ** 32 - random.int(0, 300),
        ]);
    return String(value).padStart(random.int(1, 2), '0');
  };
  const year = random.pick([
    String(random.int(1900, 2110)),
    String(random.int(1581, 1583)),
    number(99),
    number(9999),
  ]);
  const [month, day] = [word(random, MONTH_NAMES), number(31)];
  const date = random.pick([
    `${day} ${month} ${year}`,
    `${month} ${day}, ${year}`,
    `${number(12)}/${day}/${year}`,
    `${year}/${number(12)}/${day}`,
    `${day}-${month}-${year}`,
    `${year} ${month} ${day}`,
  ]);
  const clock = random.repeat(2, 3, (i) => number(i === 0 ? random.pick([12, 24]) : 60)).join(':');
  const offset =
    random.pick(['+', '-']) +
    random.pick([number(24), `0${number(999)}`, '0001', `${number(12)}:30`]);
  const parts = [
    random.pick(['', `${word(random, WEEKDAY_NAMES)},`]),
    date,
    random.pick(['', clock, clock, `${clock} ${word(random, ['AM', 'PM'])}`]),
    random.pick(['', '', offset, word(random, ZONE_WORDS), word(random, ZONE_WORDS) + offset]),
    random.pick(['', '', '', '(a (nested) note)', '(open']),
  ];
  if (random.chance(0.3)) parts.push(...parts.splice(random.int(0, 4), 1));
  const text = parts.join(' ').trim();
  return random.chance(0.3) ? damaged(random, text, '0179 ,:/+-()aT.\t\u00a0é') : text;
}

export const suites: Suite[] = [
  {
    name: 'zones/date',
    references: JDKS,
    weight: 3,
    generate(random, world) {
      const id = zoneId(random, world);
      return [
        callStatic('TimeZone', 'setDefault', zone(random, world, id)),
        assign('a', newDate(random, world, id)),
        assign('b', random.chance(0.4) ? call('a', 'clone') : newDate(random, world, id)),
        ...random.repeat(2, 14, () => dateCall(random, world, id)),
        call('a', 'toString'),
        callStatic('Date', 'UTC', ...dateFields(random, world, id)),
      ];
    },
  },
  {
    name: 'zones/date-parse',
    references: JDKS,
    generate: (random, world) => [
      callStatic('TimeZone', 'setDefault', zone(random, world)),
      ...random.repeat(3, 6, () => {
        const text = random.chance(0.005) ? null : dateText(random);
        return random.chance(0.7) ? callStatic('Date', 'parse', text) : construct('Date', text);
      }),
    ],
  },
  {
    name: 'zones/date-subclass',
    references: JDKS,
    weight: 0.3,
    classes: zoneSubclasses,
    generate(random, world) {
      const time = ordinaryInstant(random);
      // The twin adds in floating point, so its instants must stay below 2^53.
      const small = (step: Call): boolean =>
        !('call' in step) || !/^set(Time|Year|Month|Date|Hours)$/.test(step.call);
      return [
        assign('a', construct('LateDate', long(time))),
        assign('b', construct('Date', long(time + random.pick([0n, 1n, 90_000_000n])))),
        ...random.repeat(4, 12, () => dateCall(random, world, 'UTC')).filter(small),
      ];
    },
  },
];
