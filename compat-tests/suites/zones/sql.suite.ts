import {
  type Call,
  assign,
  call,
  callStatic,
  construct,
  long,
} from '../../../src/core/call-script';
import { instant } from '../../generators/instants';
import { zone, zoneId } from '../../generators/zones';
import type { Random } from '../../harness/random';
import type { Suite, World } from '../../harness/suite';
import { JDKS, damaged, intAround } from './arguments';
import { dateCall, dateFields } from './date-calls';

const TYPES = ['sql.Date', 'Time', 'Timestamp', 'Timestamp'];

function nanos(random: Random): number {
  return random.pick([0, 1, random.int(0, 999) * 1_000_000, intAround(random, 0, 999_999_999)]);
}

function newSqlDate(random: Random, world: World, type: string, id: string): Call {
  if (random.chance(0.6)) return construct(type, long(instant(random, world, id)));
  const fields = dateFields(random, world, id);
  if (type === 'Timestamp') return construct(type, ...fields, nanos(random));
  return construct(type, ...(type === 'Time' ? fields.slice(3) : fields.slice(0, 3)));
}

function jdbcText(random: Random, type: string): string {
  const number = (max: number): string =>
    String(intAround(random, 1, max, 0.08)).padStart(random.int(1, 2), '0');
  const year = String(
    random.pick([1582, 0, random.int(0, 9999), random.int(1900, 2100), random.int(1900, 2100)]),
  ).padStart(4, '0');
  const date = `${year}-${number(12)}-${number(31)}`;
  const time = `${number(23)}:${number(59)}:${number(59)}`;
  const fraction = random.chance(0.4)
    ? ''
    : `.${random.repeat(0, 10, () => random.int(0, 9)).join('')}`;
  const text = type === 'Timestamp' ? `${date} ${time}${fraction}` : type === 'Time' ? time : date;
  return random.chance(0.4) ? damaged(random, text, '019-+:. \tT٣\u00a0') : text;
}

export const suites: Suite[] = [
  {
    name: 'zones/sql',
    references: JDKS,
    weight: 1.5,
    generate(random, world) {
      const [id, type] = [zoneId(random, world), random.pick(TYPES)];
      const copy = construct(random.pick([type, type, ...TYPES, 'Date']), call('a', 'getTime'));
      // Only a Timestamp has nanoseconds, so `a` must stay one.
      const keepsType = (step: Call): boolean => step.let !== 'a';
      const nanoCall = (): Call =>
        random.chance(0.5) ? call('a', 'getNanos') : call('a', 'setNanos', nanos(random));
      return [
        callStatic('TimeZone', 'setDefault', zone(random, world, id)),
        assign('a', newSqlDate(random, world, type, id)),
        assign('b', random.chance(0.5) ? copy : newSqlDate(random, world, random.pick(TYPES), id)),
        ...random
          .repeat(2, 12, () =>
            type === 'Timestamp' && random.chance(0.2) ? nanoCall() : dateCall(random, world, id),
          )
          .filter(keepsType),
        call('a', 'toString'),
      ];
    },
  },
  {
    name: 'zones/sql-text',
    references: JDKS,
    generate: (random, world) => [
      callStatic('TimeZone', 'setDefault', zone(random, world)),
      ...random
        .repeat(2, 4, () => random.pick(TYPES))
        .flatMap((type, i) => [
          assign(`d${i}`, callStatic(type, 'valueOf', jdbcText(random, type))),
          call(`d${i}`, 'toString'),
        ]),
    ],
  },
];
