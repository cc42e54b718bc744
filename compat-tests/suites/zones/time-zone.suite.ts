import {
  type Call,
  type Expression,
  assign,
  call,
  callStatic,
  constant,
  construct,
  long,
  ref,
} from '../../../src/core/call-script';
import { DAY_MILLIS, HOUR_MILLIS } from '../../../src/core/millis';
import { date, instant, instantNearTransition, nudge } from '../../generators/instants';
import { locale } from '../../generators/locales';
import {
  customZoneId,
  daylightRule,
  rawOffset,
  simpleZone,
  zone,
  zoneId,
  zoneNamed,
} from '../../generators/zones';
import type { Random } from '../../harness/random';
import type { Suite, World } from '../../harness/suite';
import { zoneSubclasses } from '../../subclasses/zone-subclasses';
import { JDKS, damaged, intAround } from './arguments';

function anyId(random: Random, world: World): string {
  const digits = (): string =>
    random
      .repeat(0, random.pick([2, 2, 5, 12]), () => random.pick([0, 0, 1, random.int(0, 9)]))
      .join('');
  return random.weighted([
    [2, () => zoneId(random, world)],
    [2, () => customZoneId(random)],
    [4, () => `GMT${random.pick(['+', '-'])}${random.repeat(1, 3, digits).join(':')}`],
    [
      3,
      () =>
        damaged(random, `${customZoneId(random)}${random.pick(['', ':15'])}`, '0123456789:+- ٣\n'),
    ],
    [1, () => damaged(random, zoneId(random, world), 'aZ/_ ')],
    [
      1,
      () =>
        random.pick([
          '',
          'GMT',
          'UTC+1',
          'UT',
          'Z',
          '+01:00',
          '-05:00',
          'PDT',
          'utc',
          '__proto__',
          '../x',
          'Europe/',
        ]),
    ],
  ]);
}

function localTime(random: Random): number[] {
  const year = random.weighted([
    [6, () => intAround(random, 1890, 2110, 0.1)],
    [
      1,
      () =>
        random.pick([1, 1500, 1582, 292_278_994, 292_269_055, -292_269_054]) + random.int(-1, 1),
    ],
  ]);
  const time = random.chance(0.5)
    ? random.int(0, 6) * (HOUR_MILLIS / 2)
    : intAround(random, 0, DAY_MILLIS - 1, 0.1);
  const era = random.chance(0.8) ? 1 : intAround(random, 0, 1);
  return [
    era,
    year,
    intAround(random, 0, 11, 0.05),
    intAround(random, 1, 31, 0.05),
    intAround(random, 1, 7, 0.05),
    time,
  ];
}

function displayName(random: Random, world: World): Call {
  const style = [random.chance(0.5), intAround(random, 0, 1, 0.05)];
  const where = random.chance(0.03) ? null : locale(random, world);
  return call('z', 'getDisplayName', ...random.pick([[], [where], style, [...style, where]]));
}

/** A call on `z`, with `other` as a second zone. */
function zoneCall(random: Random, world: World, when: () => bigint): Call {
  const peer = (): Expression =>
    random.chance(0.05) ? null : ref(random.pick(['other', 'other', 'z']));
  return random.weighted<Call>([
    [8, () => call('z', 'getOffset', long(when()))],
    [3, () => call('z', 'getOffset', ...localTime(random))],
    [
      3,
      () =>
        call('z', 'inDaylightTime', random.chance(0.03) ? null : construct('Date', long(when()))),
    ],
    [
      5,
      () =>
        call(
          'z',
          random.pick([
            'getRawOffset',
            'getDSTSavings',
            'useDaylightTime',
            'observesDaylightTime',
            'getID',
          ]),
        ),
    ],
    [1, () => displayName(random, world)],
    [
      1,
      () =>
        call(
          'z',
          'setRawOffset',
          random.chance(0.9) ? rawOffset(random) : intAround(random, 0, 0, 1),
        ),
    ],
    [1, () => call('z', 'setID', random.chance(0.1) ? null : anyId(random, world))],
    [2, () => call('z', random.pick(['hasSameRules', 'equals']), peer())],
    [1, () => call('other', random.pick(['hasSameRules', 'equals']), ref('z'))],
    [1, () => assign(random.pick(['other', 'z']), call('z', 'clone'))],
    [0.5, () => callStatic('TimeZone', 'setDefault', ref('z'))],
    [0.5, () => assign('other', callStatic('TimeZone', 'getDefault'))],
  ]);
}

function describe(random: Random): Call {
  return call(random.pick(['z', 'z', 'other']), random.pick(['toString', 'hashCode']));
}

function anyRule(random: Random, oddness = 0.2): number[] {
  const rule = daylightRule(random);
  if (random.chance(oddness)) {
    const part = random.int(0, 3);
    rule[part] = intAround(random, [0, -31, -7, 0][part], [11, 31, 7, DAY_MILLIS][part], 0.7);
  }
  return rule;
}

function anySimpleZone(random: Random, world: World): Call {
  if (random.chance(0.7)) return simpleZone(random, world);
  const [savings, mode] = [
    intAround(random, 1, HOUR_MILLIS),
    (): number => intAround(random, 0, 2),
  ];
  const [start, end] = [anyRule(random), anyRule(random)];
  const rules = random.pick([
    [],
    [...start, ...end],
    [...start, ...end, savings],
    [...start, mode(), ...end, mode(), savings],
  ]);
  return construct(
    'SimpleTimeZone',
    intAround(random, -DAY_MILLIS, DAY_MILLIS),
    random.chance(0.05) ? null : 'Odd',
    ...rules,
  );
}

function ruleChange(random: Random, oddness?: number): Call {
  const [month, day, weekday, time] = anyRule(random, oddness);
  const forms = [
    [month, Math.abs(day) | 0, time],
    [month, day, weekday, time],
    [month, Math.abs(day) | 0, Math.abs(weekday) | 0, time, random.chance(0.5)],
  ];
  return random.weighted([
    [4, () => call('z', random.pick(['setStartRule', 'setEndRule']), ...random.pick(forms))],
    [
      1,
      () =>
        call(
          'z',
          'setStartYear',
          random.pick([-(2 ** 31), -5000, 0, 1582, 5000, intAround(random, 1960, 2040)]),
        ),
    ],
    [1, () => call('z', 'setDSTSavings', intAround(random, 1, 2 * HOUR_MILLIS))],
  ]);
}

/** Instants that lie close together, since a `SimpleTimeZone` remembers its last daylight period. */
function clusteredInstants(random: Random, world: World): () => bigint {
  const center = instant(random, world);
  return () =>
    BigInt.asIntN(
      64,
      center + BigInt(random.pick([0, 0, random.int(-400, 400)]) * DAY_MILLIS + nudge(random)),
    );
}

function userZone(random: Random): Call {
  return random.chance(0.6)
    ? construct('SeasonZone', rawOffset(random), random.chance(0.8))
    : construct('DriftingZone', rawOffset(random));
}

export const suites: Suite[] = [
  {
    name: 'zones/time-zone',
    references: JDKS,
    weight: 2,
    generate(random, world) {
      const id = zoneId(random, world);
      return [
        assign('z', zone(random, world, id)),
        assign('other', zone(random, world, random.chance(0.5) ? id : undefined)),
        ...random.repeat(3, 14, () =>
          random.chance(0.1)
            ? describe(random)
            : zoneCall(random, world, () => instant(random, world, id)),
        ),
      ];
    },
  },
  {
    name: 'zones/moved',
    references: JDKS,
    weight: 0.5,
    generate(random, world) {
      const id = zoneId(random, world);
      const when = (): bigint => instantNearTransition(random, world, id);
      return [
        assign('z', zoneNamed(id)),
        assign('c', construct('GregorianCalendar', ref('z'))),
        ...random
          .repeat(3, 6, () => [
            call(
              'z',
              'setRawOffset',
              random.chance(0.5) ? rawOffset(random) : random.int(-5, 3) * HOUR_MILLIS,
            ),
            call('z', 'inDaylightTime', construct('Date', long(when()))),
            call('c', 'setTimeInMillis', long(when())),
            call('c', 'get', random.pick([15, 16])),
            call('c', 'set', 12, random.int(-90, 90)),
            call('c', 'getTimeInMillis'),
          ])
          .flat(),
      ];
    },
  },
  {
    name: 'zones/ids',
    references: JDKS,
    weight: 0.5,
    generate: (random, world) => [
      assign('z', zoneNamed(anyId(random, world))),
      call('z', 'toString'),
      call('z', 'inDaylightTime', date(random, world)),
      displayName(random, world),
      ...(random.chance(0.05)
        ? [
            callStatic(
              'TimeZone',
              world.reference === 'jdk25' && random.chance(0.3)
                ? 'availableIDs'
                : 'getAvailableIDs',
              rawOffset(random),
            ),
          ]
        : []),
      constant(
        ...random.pick([
          ['TimeZone', 'SHORT'],
          ['TimeZone', 'LONG'],
          ['SimpleTimeZone', 'WALL_TIME'],
          ['SimpleTimeZone', 'STANDARD_TIME'],
          ['SimpleTimeZone', 'UTC_TIME'],
        ] as [string, string][]),
      ),
    ],
  },
  {
    name: 'zones/simple-time-zone',
    references: JDKS,
    weight: 2,
    generate(random, world) {
      const when = clusteredInstants(random, world);
      return [
        assign('z', anySimpleZone(random, world)),
        assign('other', random.chance(0.6) ? call('z', 'clone') : zone(random, world)),
        ...random.repeat(3, 16, () =>
          random.weighted([
            [2, () => ruleChange(random)],
            [1, () => describe(random)],
            [3, () => call('z', 'getOffset', long(when()))],
            [5, () => zoneCall(random, world, when)],
          ]),
        ),
      ];
    },
  },
  {
    name: 'zones/refused-rules',
    references: JDKS,
    weight: 0.5,
    generate(random, world) {
      const when = clusteredInstants(random, world);
      return [
        assign('z', simpleZone(random, world)),
        ...random.repeat(2, 5, () => ruleChange(random, 0.8)),
        ...random.repeat(8, 12, () =>
          call('z', 'getOffset', ...(random.chance(0.8) ? [long(when())] : localTime(random))),
        ),
      ];
    },
  },
  {
    name: 'zones/ends-of-time',
    references: JDKS,
    weight: 0.3,
    generate(random, world) {
      // Both ends of the range lie around 2^63, where the rules' dates wrap.
      const when = (): Expression => {
        const days = random.pick([0, random.int(-400, 400)]);
        return long(BigInt.asIntN(64, 2n ** 63n + BigInt(days * DAY_MILLIS + nudge(random))));
      };
      return [
        assign('z', simpleZone(random, world)),
        ...random.repeat(6, 12, () => call('z', 'getOffset', when())),
      ];
    },
  },
  {
    name: 'zones/subclasses',
    references: JDKS,
    weight: 0.5,
    classes: zoneSubclasses,
    generate(random, world) {
      const when = clusteredInstants(random, world);
      const fields = (): number[] => [
        random.pick([-318, random.int(0, 200)]),
        random.int(0, 11),
        random.int(1, 31),
        random.int(0, 23),
        30,
      ];
      return [
        assign('z', userZone(random)),
        assign('other', random.chance(0.5) ? userZone(random) : zone(random, world)),
        callStatic('TimeZone', 'setDefault', ref('z')),
        ...random.repeat(3, 10, () =>
          random.weighted([
            [5, () => zoneCall(random, world, when)],
            [
              1,
              () =>
                call(
                  construct('Date', long(when())),
                  random.pick(['toString', 'getTimezoneOffset']),
                ),
            ],
            [1, () => construct('Date', ...fields())],
            [1, () => call(construct('GregorianCalendar', ...fields()), 'getTimeInMillis')],
          ]),
        ),
      ];
    },
  },
];
