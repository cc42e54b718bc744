import {
  type Call,
  type Expression,
  type Invocation,
  assign,
  call,
  callStatic,
  constant,
  construct,
  long,
  ref,
} from '../../../src/core/call-script';
import { instant } from '../../generators/instants';
import * as any from '../../generators/time';
import { orNull, within, words } from '../../generators/time';
import * as legacy from '../../generators/zones';
import type { Random } from '../../harness/random';
import type { Suite, World } from '../../harness/suite';

const references = ['jdk25', 'jdk17'] as const;

function idText(random: Random, world: World): string {
  const offset =
    random.pick(['+', '-']) +
    random.pick(
      words(
        '0 1 01 18 19 0130 01:30 0160 013015 01:30:15 01:3015 18:01 1:30 ab 01-30 00:00 00:00:60',
      ),
    );
  return random.weighted([
    [3, () => random.pick(world.zones)],
    [4, () => random.pick(['', '', 'UT', 'UTC', 'GMT', 'gmt']) + offset],
    [
      2,
      () =>
        random.pick(
          words(
            'Z z UT UTC GMT GMT0 UTC0 A AB 1A Asia/Nowhere asia/tokyo __proto__ constructor ../x a~b a:b  SYSTEM 01',
          ),
        ),
    ],
  ]);
}

function idCall(random: Random, world: World): Call {
  return random.weighted([
    [5, () => assign('z', callStatic('ZoneId', 'of', orNull(random, idText(random, world))))],
    [
      1,
      () =>
        assign(
          'z',
          callStatic(
            'ZoneId',
            'of',
            random.pick(words('EST MST HST IST PST Asia/Tokyo XYZ')),
            orNull(random, constant('ZoneId', 'SHORT_IDS')),
          ),
        ),
    ],
    [1, () => assign('z', callStatic('ZoneOffset', 'of', orNull(random, idText(random, world))))],
    [
      1,
      () =>
        assign(
          'z',
          callStatic(
            'ZoneId',
            'ofOffset',
            orNull(random, random.pick(words(' UT UTC GMT X'))),
            orNull(random, any.offset(random)),
          ),
        ),
    ],
    [5, () => call('z', random.pick(words('getId normalized hashCode toString getRules')))],
    [1, () => call('z', 'equals', any.zone(random, world))],
    [1, () => call(call('z', 'getRules'), 'isFixedOffset')],
    [
      2,
      () =>
        call(
          callStatic('TimeZone', 'getTimeZone', ref('z')),
          random.pick(words('getID getRawOffset toZoneId')),
        ),
    ],
    [
      0.02,
      () =>
        random.pick([
          callStatic('ZoneId', 'getAvailableZoneIds'),
          constant('ZoneId', 'SHORT_IDS'),
          callStatic('ZoneRulesProvider', 'getAvailableZoneIds'),
        ]),
    ],
    [
      0.3,
      () => callStatic('ZoneRulesProvider', 'getVersions', orNull(random, idText(random, world))),
    ],
    [
      0.3,
      () =>
        callStatic('ZoneRulesProvider', 'getRules', orNull(random, idText(random, world)), false),
    ],
  ]);
}

const TRANSITION_GETTERS = words(
  'getInstant toEpochSecond getDateTimeBefore getDateTimeAfter getOffsetBefore getOffsetAfter getDuration isGap isOverlap hashCode',
);
const RULE_GETTERS = words(
  'getMonth getDayOfMonthIndicator getDayOfWeek getLocalTime isMidnightEndOfDay getTimeDefinition getStandardOffset getOffsetBefore getOffsetAfter hashCode',
);

function ruleCalls(random: Random, world: World): Call[] {
  const id = any.regionId(random, world);
  const at = (): Invocation => any.instantIn(random, world, id);
  const local = (): Invocation => any.localTimeIn(random, world, id);
  const step = (): Call =>
    random.weighted([
      [
        6,
        () =>
          call(
            'r',
            random.pick(
              words(
                'getOffset getStandardOffset getDaylightSavings isDaylightSavings nextTransition previousTransition',
              ),
            ),
            at(),
          ),
      ],
      [5, () => call('r', random.pick(words('getOffset getValidOffsets getTransition')), local())],
      [1, () => call('r', 'isValidOffset', local(), call('r', 'getOffset', at()))],
      [2, () => call(call('r', 'nextTransition', at()), random.pick(TRANSITION_GETTERS))],
      [
        0.5,
        () =>
          call(
            call('r', 'nextTransition', at()),
            random.pick(['compareTo', 'equals']),
            call('r', 'previousTransition', at()),
          ),
      ],
      [
        1,
        () =>
          call('r', random.pick(words('isFixedOffset getTransitions getTransitionRules hashCode'))),
      ],
      [0.3, () => call('r', 'equals', call(any.zone(random, world), 'getRules'))],
      [
        0.2,
        () =>
          call(
            'r',
            random.pick(
              words(
                'getStandardOffset nextTransition getValidOffsets getTransition isDaylightSavings',
              ),
            ),
            null,
          ),
      ],
      [2, () => call(call(local(), 'toLocalDate'), 'atStartOfDay', ref('z'))],
      [
        2,
        () =>
          call(
            call(local(), 'atZone', ref('z')),
            random.pick(
              words('withEarlierOffsetAtOverlap withLaterOffsetAtOverlap toInstant getOffset'),
            ),
          ),
      ],
      [
        2,
        () =>
          call(
            call(at(), 'atZone', ref('z')),
            random.pick(['plusDays', 'plusHours']),
            long(random.int(-2, 2)),
          ),
      ],
    ]);
  return [
    assign('z', any.zoneNamed(id)),
    assign('r', call('z', 'getRules')),
    ...random.repeat(2, 6, step),
  ];
}

function customRuleCalls(random: Random, world: World): Call[] {
  const hours = (count: number): Invocation => callStatic('ZoneOffset', 'ofHours', count);
  const definition = (): Invocation =>
    constant('ZoneOffsetTransitionRule.TimeDefinition', random.pick(words('UTC WALL STANDARD')));
  const rule = (month: number, day: number, before: number, after: number): Invocation =>
    callStatic(
      'ZoneOffsetTransitionRule',
      'of',
      callStatic('Month', 'of', month),
      day,
      random.chance(0.2) ? null : any.weekday(random),
      random.chance(0.1) ? any.time(random) : callStatic('LocalTime', 'of', random.int(0, 2), 0),
      random.chance(0.1),
      definition(),
      hours(1),
      hours(before),
      orNull(random, hours(after)),
    );
  const transition = callStatic(
    'ZoneOffsetTransition',
    'of',
    callStatic('LocalDateTime', 'of', 1950, 1, 1, 0, 0),
    hours(0),
    hours(1),
  );
  const list = (...items: Expression[]): Expression => ({ list: items });
  return [
    assign('spring', rule(random.int(2, 4), within(random, -28, 28), 1, 2)),
    assign('autumn', rule(10, random.pick([-1, 1, 25]), 2, 1)),
    call('spring', random.pick(RULE_GETTERS)),
    call('spring', 'equals', ref(random.pick(['spring', 'autumn']))),
    call('spring', 'createTransition', random.int(1900, 2100)),
    call(
      definition(),
      'createDateTime',
      any.localTimeIn(random, world, 'UTC'),
      any.offset(random),
      any.offset(random),
    ),
    assign(
      'r',
      callStatic(
        'ZoneRules',
        'of',
        hours(0),
        hours(0),
        list(transition),
        list(transition),
        list(ref('spring'), ref('autumn')),
      ),
    ),
    call(
      'r',
      random.pick(words('getOffset isDaylightSavings nextTransition previousTransition')),
      callStatic('Instant', 'ofEpochSecond', long(random.int(0, 2 ** 32))),
    ),
    call(
      callStatic('ZoneRules', 'of', any.offset(random)),
      random.pick(words('isFixedOffset getTransitions hashCode')),
    ),
  ];
}

function bridgeCalls(random: Random, world: World): Call[] {
  const id = legacy.zoneId(random, world);
  const millis = (): Expression => long(instant(random, world, id));
  const region = any.regionId(random, world);
  const moment = (): Expression =>
    orNull(
      random,
      random.chance(0.5)
        ? any.instantIn(random, world, region)
        : callStatic('Instant', 'ofEpochMilli', millis()),
    );
  const local = (): Invocation =>
    random.chance(0.7)
      ? any.localTimeIn(random, world, region)
      : call(any.date(random, 'Iso'), 'atTime', any.time(random));
  // Each step has its own variable, so that one beyond js-joda's range cannot leave an older value.
  const steps = (index: number): Call[] =>
    random.weighted([
      [
        2,
        () => [
          call(
            construct(random.pick(words('Date Timestamp sql.Date Time')), millis()),
            'toInstant',
          ),
        ],
      ],
      [
        2,
        () => [
          assign(`d${index}`, callStatic(random.pick(['Date', 'Timestamp']), 'from', moment())),
          call(`d${index}`, 'toString'),
          call(`d${index}`, 'toInstant'),
        ],
      ],
      [
        3,
        () => [
          assign(`c${index}`, construct('GregorianCalendar', legacy.zone(random, world, id))),
          call(`c${index}`, 'setTimeInMillis', millis()),
          call(`c${index}`, random.pick(['toInstant', 'toZonedDateTime'])),
        ],
      ],
      [
        3,
        () => [
          assign(
            `c${index}`,
            callStatic(
              'GregorianCalendar',
              'from',
              orNull(random, call(local(), 'atZone', any.zone(random, world))),
            ),
          ),
          call(
            `c${index}`,
            random.pick(
              words('toString getTimeInMillis getGregorianChange getCalendarType toZonedDateTime'),
            ),
          ),
        ],
      ],
      [2, () => [call(legacy.zone(random, world, id), 'toZoneId')]],
      [
        2,
        () => [
          callStatic('ZoneId', 'systemDefault'),
          call(callStatic('Clock', 'systemDefaultZone'), 'getZone'),
        ],
      ],
      [
        1,
        () => [
          call(construct('sql.Date', millis()), 'toLocalDate'),
          call(construct('Time', millis()), 'toLocalTime'),
          call(construct('Timestamp', millis()), 'toLocalDateTime'),
        ],
      ],
      [
        2,
        () => [
          callStatic('sql.Date', 'valueOf', call(local(), 'toLocalDate')),
          callStatic('Time', 'valueOf', any.time(random)),
          call(callStatic('Timestamp', 'valueOf', local()), 'toString'),
        ],
      ],
    ]);
  const defaultZone = random.chance(0.5)
    ? legacy.zoneNamed(region)
    : legacy.zone(random, world, id);
  return [callStatic('TimeZone', 'setDefault', defaultZone), ...random.repeat(1, 3, steps).flat()];
}

const DATE = 'getYear getMonth getMonthValue getDayOfMonth getDayOfYear getDayOfWeek';
const TIME = 'getHour getMinute getSecond getNano';

/** The members that this library adds to js-joda's values, and the factories that it replaces. */
function spellingCalls(random: Random, world: World): Call[] {
  const local = callStatic(
    'LocalDateTime',
    'of',
    any.year(random, 'Iso'),
    within(random, 1, 12),
    within(random, 1, 31),
    within(random, 0, 23),
    within(random, 0, 59),
    ...random.repeat(0, 2, () => within(random, 0, 59)),
  );
  const zoned = call(local, 'atZone', any.zone(random, world));
  const part = (type: string): Invocation => callStatic(type, 'from', zoned);
  const enumType = random.pick(
    words('ChronoField ChronoUnit TextStyle ResolverStyle SignStyle FormatStyle'),
  );
  const [value, getters] = random.pick<[Invocation, string]>([
    [part('LocalDate'), `${DATE} getEra getChronology`],
    [part('LocalTime'), TIME],
    [local, `${DATE} ${TIME} getChronology`],
    [zoned, `${DATE} ${TIME} getOffset getZone getChronology`],
    [part('OffsetDateTime'), `${DATE} ${TIME} getOffset`],
    [part('OffsetTime'), `${TIME} getOffset`],
    [part('Instant'), 'getEpochSecond getNano toEpochMilli'],
    [part('Year'), 'getValue hashCode'],
    [part('YearMonth'), 'getYear getMonth getMonthValue hashCode'],
    [part('MonthDay'), 'getMonth getMonthValue getDayOfMonth hashCode'],
    [part('Month'), 'getValue'],
    [part('DayOfWeek'), 'getValue'],
    [any.offset(random), 'getTotalSeconds getId'],
    [
      callStatic('Instant', 'ofEpochSecond', any.amount(random), any.wildLong(random)),
      'getEpochSecond',
    ],
    [
      callStatic('LocalDate', 'ofYearDay', any.year(random, 'Iso'), within(random, 1, 366)),
      'toEpochDay',
    ],
    [
      callStatic('ValueRange', 'of', ...random.repeat(2, 4, () => any.amount(random))),
      'hashCode isFixed',
    ],
    [
      any.duration(random),
      `getSeconds getNano getUnits toSeconds hashCode${world.reference === 'jdk25' ? ' isPositive' : ''}`,
    ],
    [callStatic('Period', 'of', 1, -2, 3), 'getYears getMonths getDays getUnits getChronology'],
    [
      call(any.chronology(random), 'range', any.chronoField(random.pick(any.DATE_FIELDS))),
      'getMinimum getLargestMinimum getSmallestMaximum getMaximum isFixed isIntValue hashCode',
    ],
    [any.chronoField(random.pick(any.DATE_FIELDS)), 'getBaseUnit getRangeUnit ordinal'],
    [any.derivedField(random), 'toString range isDateBased isTimeBased'],
    [
      constant('ChronoUnit', random.pick(words('NANOS HALF_DAYS DAYS YEARS'))),
      'getDuration name ordinal',
    ],
    [any.textStyle(random), 'name ordinal'],
    [
      callStatic('WeekFields', 'of', any.weekday(random), within(random, 1, 7)),
      'getFirstDayOfWeek getMinimalDaysInFirstWeek hashCode',
    ],
  ]);
  return [
    assign('v', value),
    ...random.repeat(1, 4, () => call('v', random.pick(words(getters)))),
    call(
      call(any.chronology(random), 'range', any.chronoField('YEAR')),
      random.pick(['checkValidValue', 'checkValidIntValue']),
      any.wildLong(random),
      orNull(random, any.field(random)),
    ),
    random.pick([
      call(any.duration(random), 'truncatedTo', any.unit(random, 0.7)),
      call(part('LocalDate'), 'toEpochSecond', any.time(random), any.offset(random)),
      call(any.time(random), 'toEpochSecond', part('LocalDate'), any.offset(random)),
      call(part('OffsetTime'), 'toEpochSecond', part('LocalDate')),
    ]),
    random.chance(0.5)
      ? callStatic(enumType, 'values')
      : callStatic(
          enumType,
          'valueOf',
          orNull(random, random.pick(words('FULL DAYS ERA SMART NEVER Era'))),
        ),
  ];
}

export const suites: Suite[] = [
  {
    name: 'time/zone-ids',
    references,
    weight: 0.5,
    generate: (random, world) => [
      assign('z', any.zone(random, world)),
      ...random.repeat(2, 6, () => idCall(random, world)),
    ],
  },
  { name: 'time/zone-rules', references, weight: 2, generate: ruleCalls },
  { name: 'time/custom-zone-rules', references, weight: 0.3, generate: customRuleCalls },
  { name: 'time/bridges', references, weight: 2, generate: bridgeCalls },
  { name: 'time/spellings', references, generate: spellingCalls },
];
