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
import { uLocale } from '../../generators/icu-calendars';
import {
  customZoneId,
  icuSimpleZone,
  icuZone,
  icuZoneId,
  icuZoneNamed,
  ruleNumbers,
} from '../../generators/icu-zones';
import { instant } from '../../generators/instants';
import type { Random } from '../../harness/random';
import type { Suite, World } from '../../harness/suite';
import { ICU_SUBCLASSES } from '../../subclasses/icu-calendar-subclasses';

const OPTIONS = [
  'FORMER',
  'LATTER',
  'STANDARD_FORMER',
  'STANDARD_LATTER',
  'DAYLIGHT_FORMER',
  'DAYLIGHT_LATTER',
];
const GETTERS = [
  'getID',
  'getRawOffset',
  'getDSTSavings',
  'useDaylightTime',
  'observesDaylightTime',
  'hashCode',
  'toString',
  'isFrozen',
];

function withOffsets(fill: (offsets: Expression) => Call): Call[] {
  return [assign('o', { array: 'int', of: [7, 7] }), fill(ref('o')), { ref: 'o' }];
}

function anyId(random: Random, world: World): string | null {
  const odd = [
    null,
    '',
    'Etc/Unknown',
    'nowhere',
    '__proto__',
    '../x',
    'utc',
    'Asia:Tokyo',
    'asia/tokyo',
    'Factory',
    'GMT',
  ];
  return random.weighted<string | null>([
    [6, () => random.pick(world.zones)],
    [3, () => customZoneId(random)],
    [1, () => random.pick(odd)],
  ]);
}

function commonSteps(random: Random, world: World, id: string): Call[] {
  const millis = (): Expression => long(instant(random, world, id));
  const localDate = (): number[] => {
    const numbers = [
      random.pick([1, 1, 1, 0]),
      random.int(1890, 2110),
      random.int(0, 11),
      random.int(1, 31),
      random.int(1, 7),
      random.int(0, 47) * (HOUR_MILLIS / 2),
    ];
    if (random.chance(0.1))
      numbers[random.int(0, 5)] = random.pick([-1, 0, 2, 8, 12, 32, DAY_MILLIS]);
    return numbers;
  };
  const other = (): Expression =>
    random.pick([
      ref('z'),
      call('z', 'clone'),
      icuZone(random, id),
      icuZoneNamed(random.pick(world.zones)),
      null,
    ]);
  return random.weighted<Call[]>([
    [3, () => [call('z', 'getOffset', millis())]],
    [
      3,
      () => withOffsets((offsets) => call('z', 'getOffset', millis(), random.chance(0.7), offsets)),
    ],
    [3, () => [call('z', 'getOffset', ...localDate())]],
    [1, () => [call('z', 'inDaylightTime', construct('Date', millis()))]],
    [4, () => [call('z', random.pick(GETTERS))]],
    [2, () => [call('z', random.pick(['equals', 'hasSameRules']), other())]],
    [0.6, () => [call('z', 'setRawOffset', random.int(-24, 24) * (HOUR_MILLIS / 2))]],
    [0.6, () => [call('z', 'setID', random.pick([id, 'Renamed', 'UTC', null]))]],
    [1, () => [assign('z', call('z', random.pick(['clone', 'cloneAsThawed', 'freeze'])))]],
    [
      0.5,
      () => [
        callStatic(
          'icu.TimeZone',
          random.pick(['setDefault', 'setICUDefault']),
          random.pick([ref('z'), ref('z'), null]),
        ),
        call(callStatic('icu.TimeZone', 'getDefault'), 'getID'),
        call(callStatic('TimeZone', 'getDefault'), 'getID'),
        call(callStatic('TimeZone', 'getDefault'), 'getOffset', long(random.int(0, 2e12))),
      ],
    ],
  ]);
}

/** A refused rule stays in its zone and cannot be printed, so its `toString` is a call of its own. */
function transitionSteps(random: Random, world: World, id: string, isPrintable: boolean): Call[] {
  const millis = (): Expression => long(instant(random, world, id));
  const option = (): Expression => constant('icu.BasicTimeZone.LocalOption', random.pick(OPTIONS));
  const search = (from: Expression): Call =>
    call(
      'z',
      random.pick(['getNextTransition', 'getPreviousTransition']),
      from,
      random.chance(0.5),
    );
  const start = random.int(-3e12, 3e12);
  const span = [
    long(start),
    long(start + random.int(0, random.pick([1e11, 3e12]))),
    ...random.repeat(0, 1, () => random.chance(0.5)),
  ];
  return random.weighted<Call[]>([
    [isPrintable ? 4 : 0, () => [assign('t', search(millis())), search(call('t', 'getTime'))]],
    [isPrintable ? 0 : 4, () => [call(search(millis()), random.pick(['getTime', 'toString']))]],
    [
      4,
      () =>
        withOffsets((offsets) =>
          call('z', 'getOffsetFromLocal', millis(), option(), option(), offsets),
        ),
    ],
    [isPrintable ? 0.5 : 0, () => [call('z', 'getTimeZoneRules')]],
    [1.5, () => [call('z', 'getSimpleTimeZoneRulesNear', millis())]],
    [
      1.5,
      () => [
        call(
          'z',
          'hasEquivalentTransitions',
          icuZone(random, random.pick([id, icuZoneId(random, world)])),
          ...span,
        ),
      ],
    ],
  ]);
}

function simpleZoneStep(random: Random, keepsValid: boolean): Call {
  const [month, day, weekday, time] = ruleNumbers(random, keepsValid || random.chance(0.3));
  const rule = random.pick<Expression[]>([
    [month, day, time],
    [month, day, weekday, time],
    [month, Math.abs(day), Math.abs(weekday), time, random.chance(0.5)],
  ]);
  return random.weighted([
    [3, () => call('z', random.pick(['setStartRule', 'setEndRule']), ...rule)],
    [1, () => call('z', 'setStartYear', random.pick([0, 1970, 2005, -50]))],
    [1, () => call('z', 'setDSTSavings', random.int(-1, 4) * (HOUR_MILLIS / 2))],
  ]);
}

function zoneSequence(random: Random, world: World): Call[] {
  const id = icuZoneId(random, world);
  const keepsValid = random.chance(0.8);
  const common = (): Call[] => commonSteps(random, world, id);
  const basic = (): Call[] =>
    random.chance(0.5) ? common() : transitionSteps(random, world, id, keepsValid);
  const simple = (): Call[] =>
    random.chance(0.3) ? [simpleZoneStep(random, keepsValid)] : basic();
  const [zone, step] = random.weighted<[Expression, () => Call[]]>([
    [5, () => [icuZoneNamed(id), basic]],
    [3, () => [icuSimpleZone(random, keepsValid || random.chance(0.5)), simple]],
    [2, () => [random.pick([icuZone(random, id), icuZoneNamed(anyId(random, world))]), common]],
    [0.7, () => [callStatic('icu.TimeZone', 'getTimeZone', id, 1), common]],
    [0.5, () => [construct('IcuSeasonZone', random.int(-12, 12) * HOUR_MILLIS), common]],
  ]);
  return [assign('z', zone as Call), ...random.repeat(2, 8, step).flat()];
}

function idSequence(random: Random, world: World): Call[] {
  const id = anyId(random, world);
  const ask = (method: string, ...args: Expression[]): Call =>
    callStatic('icu.TimeZone', method, ...args);
  const region = random.pick([null, 'US', 'jp', 'CA', 'AU', 'RU', '001', 'ZZ', '', '__proto__']);
  const offset = random.int(-24, 28) * (HOUR_MILLIS / 2);
  const type = constant(
    'icu.TimeZone.SystemTimeZoneType',
    random.pick(['ANY', 'CANONICAL', 'CANONICAL_LOCATION']),
  );
  const list = random.pick<Expression[]>([
    [region ?? 'DE'],
    [offset],
    [type, region ?? 'BR', null],
    [type, region, offset],
  ]);
  return [
    assign('z', ask(random.pick(['getTimeZone', 'getFrozenTimeZone']), id)),
    ...['getID', 'getRawOffset', 'isFrozen'].map((getter) => call('z', getter)),
    assign('b', { array: 'boolean', of: [random.chance(0.5)] }),
    ask('getCanonicalID', id, random.pick([ref('b'), ref('b'), null])),
    { ref: 'b' },
    ...['getCanonicalID', 'getRegion', 'getWindowsID', 'countEquivalentIDs'].map((method) =>
      ask(method, id),
    ),
    ask('getEquivalentID', id, random.int(-1, 4)),
    ask(
      'getIDForWindowsID',
      random.pick([ask('getWindowsID', random.pick(world.zones)), 'nowhere']),
      region,
    ),
    ...(random.chance(0.2) ? [ask('getAvailableIDs', ...list)] : []),
    call(ask('forULocaleOrDefault', uLocale(`en@timezone=${random.pick(world.zones)}`)), 'getID'),
    ask('setDefaultTimeZoneType', random.int(0, 2)),
    ask('getDefaultTimeZoneType'),
    ask('getTimeZone', id),
    ask('setDefaultTimeZoneType', 0),
  ];
}

function zoneRule(random: Random): Call {
  const [month, day, weekday] = [random.int(0, 11), random.int(1, 31), random.int(1, 7)];
  const clock = [
    random.int(0, 48) * (HOUR_MILLIS / 2) + random.pick([0, 0, 61_001]),
    random.int(0, 2),
  ];
  const date = random.pick<Expression[]>([
    [month, day],
    [month, random.int(-5, 5), weekday],
    [month, day, weekday, random.chance(0.5)],
  ]);
  const head = ['Rule', random.int(-1, 1) * HOUR_MILLIS, random.int(0, 1) * HOUR_MILLIS];
  const times = { array: 'long', of: random.repeat(0, 4, () => long(random.int(0, 20) * 1e11)) };
  const years = [random.int(1960, 2000), random.pick([random.int(1990, 2020), 2 ** 31 - 1])];
  return random.pick([
    construct('icu.InitialTimeZoneRule', ...head),
    construct('icu.TimeArrayTimeZoneRule', ...head, times, clock[1]),
    construct(
      'icu.AnnualTimeZoneRule',
      ...head,
      construct('icu.DateTimeRule', ...date, ...clock),
      ...years,
    ),
  ]);
}

function ruleSequence(random: Random): Call[] {
  const before = [random.int(-1, 1) * HOUR_MILLIS, random.int(0, 1) * HOUR_MILLIS];
  const base = long(random.int(-5, 25) * 1e11);
  const rule = zoneRule(random);
  const type = 'new' in rule ? rule.new : '';
  const dateGetters = [
    'DateRuleType',
    'RuleMonth',
    'RuleDayOfMonth',
    'RuleDayOfWeek',
    'RuleWeekInMonth',
    'TimeRuleType',
    'RuleMillisInDay',
  ];
  const annual = [
    call('r', 'getStartInYear', random.int(1950, 2030), ...before),
    ...['getStartYear', 'getEndYear'].map((getter) => call('r', getter)),
    ...dateGetters.map((name) => call(call('r', 'getRule'), `get${name}`)),
  ];
  return [
    assign('r', rule),
    ...['getName', 'getRawOffset', 'getDSTSavings', 'isTransitionRule'].map((getter) =>
      call('r', getter),
    ),
    ...['getFirstStart', 'getFinalStart'].map((method) => call('r', method, ...before)),
    ...['getNextStart', 'getPreviousStart'].map((method) =>
      call('r', method, base, ...before, random.chance(0.5)),
    ),
    call('r', 'isEquivalentTo', random.pick([ref('r'), rule, zoneRule(random), null])),
    call(
      construct('icu.TimeZoneTransition', base, ref('r'), zoneRule(random)),
      random.pick(['getFrom', 'getTo', 'toString']),
    ),
    ...(type.includes('Annual') ? annual : []),
    ...(type.includes('Array') ? [call('r', 'getStartTimes'), call('r', 'getTimeType')] : []),
  ];
}

export const suites: Suite[] = [
  {
    name: 'icu-util/zones',
    references: ['icu'],
    classes: ICU_SUBCLASSES,
    weight: 1,
    generate: zoneSequence,
  },
  { name: 'icu-util/zone-ids', references: ['icu'], weight: 0.3, generate: idSequence },
  { name: 'icu-util/zone-rules', references: ['icu'], weight: 0.1, generate: ruleSequence },
];
