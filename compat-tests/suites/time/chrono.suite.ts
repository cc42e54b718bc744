import { declareJapaneseEra } from '../../../src';
import {
  type Call,
  type Expression,
  type Invocation,
  assign,
  call,
  callStatic,
  long,
  ref,
} from '../../../src/core/call-script';
import { locale } from '../../generators/locales';
import * as any from '../../generators/time';
import { CALENDARS, CHRONOLOGIES, orNull, within, words } from '../../generators/time';
import type { Random } from '../../harness/random';
import type { Suite, World } from '../../harness/suite';

const references = ['jdk25', 'jdk17'] as const;

function clock(random: Random, world: World): Invocation {
  return callStatic('Clock', 'fixed', any.instantIn(random, world, 'UTC'), any.zone(random, world));
}

function chronologyCall(random: Random, world: World, calendar: string): Invocation {
  const on = (method: string, ...args: Expression[]): Invocation =>
    call(any.chronologyNamed(calendar), method, ...args);
  const era = (): Expression => orNull(random, any.era(random, calendar));
  const year = (): number => any.year(random, calendar);
  const yearOfEra = (): number => any.yearOfEra(random, calendar);
  const monthDay = (): number[] => [within(random, 1, 12), within(random, 1, 31)];
  const timeAt = (): Expression[] => [
    within(random, 0, 23),
    within(random, 0, 59),
    within(random, 0, 59),
    orNull(random, any.offset(random)),
  ];
  const temporal = (): Expression =>
    orNull(random, any.temporal(random, world, random.pick(CHRONOLOGIES)));
  const type = calendar === 'Iso' ? 'LocalDate' : `${calendar}Date`;
  const id = any.regionId(random, world);
  return random.weighted([
    [3, () => on('date', year(), ...monthDay())],
    [4, () => on('date', era(), yearOfEra(), ...monthDay())],
    [2, () => on('dateYearDay', year(), within(random, 1, 366))],
    [3, () => on('dateYearDay', era(), yearOfEra(), within(random, 1, random.pick([8, 366])))],
    [
      2,
      () =>
        on('dateEpochDay', random.chance(0.5) ? any.wildLong(random) : long(any.epochDay(random))),
    ],
    [4, () => on(random.pick(words('date localDateTime zonedDateTime')), temporal())],
    [
      2,
      () =>
        on('zonedDateTime', any.instantIn(random, world, id), orNull(random, any.zoneNamed(id))),
    ],
    [1, () => on('dateNow', clock(random, world))],
    [1, () => callStatic(type, 'now', clock(random, world))],
    [1, () => callStatic(type, 'from', temporal())],
    [1, () => callStatic(type, 'of', year(), ...monthDay())],
    [
      1,
      () =>
        callStatic(
          'JapaneseDate',
          'of',
          orNull(random, callStatic('JapaneseEra', 'of', random.int(-1, 4))),
          any.yearOfEra(random, 'Japanese'),
          ...monthDay(),
        ),
    ],
    [2, () => on('isLeapYear', random.chance(0.3) ? any.wildLong(random) : long(year()))],
    [2, () => on('prolepticYear', era(), yearOfEra())],
    [1, () => on('eraOf', within(random, -1, 4))],
    [
      2,
      () =>
        on(
          'range',
          orNull(random, any.chronoField(random.pick([...any.DATE_FIELDS, ...any.OTHER_FIELDS]))),
        ),
    ],
    [
      1,
      () =>
        on(
          random.pick(
            words(
              `getId getCalendarType eras toString${world.reference === 'jdk25' ? ' isIsoBased' : ''}`,
            ),
          ),
        ),
    ],
    [1, () => on(random.pick(['compareTo', 'equals']), orNull(random, any.chronology(random)))],
    [1, () => on('epochSecond', year(), ...monthDay(), ...timeAt())],
    [1, () => on('epochSecond', era(), yearOfEra(), ...monthDay(), ...timeAt())],
    [
      1,
      () =>
        callStatic(
          'Chronology',
          'of',
          orNull(
            random,
            random.pick(
              words(
                'ISO iso8601 iso Japanese japanese JAPANESE Minguo roc ThaiBuddhist buddhist Hijrah islamic Hijrah-umalqura islamic-umalqura gregory __proto__ ',
              ),
            ),
          ),
        ),
    ],
    [
      1,
      () =>
        callStatic(
          'Chronology',
          'ofLocale',
          orNull(
            random,
            random.chance(0.5)
              ? locale(random, world)
              : callStatic(
                  'Locale',
                  'forLanguageTag',
                  `en-u-ca-${random.pick(words('iso iso8601 japanese buddhist roc islamic islamic-umalqura islamic-civil gregory hebrew'))}`,
                ),
          ),
        ),
    ],
    [
      2,
      () =>
        callStatic(
          random.pick(words('Chronology ChronoLocalDate ChronoLocalDateTime ChronoZonedDateTime')),
          'from',
          temporal(),
        ),
    ],
    [0.2, () => callStatic('Chronology', 'getAvailableChronologies')],
  ]);
}

function eraCall(random: Random, world: World, calendar: string): Invocation {
  const era = any.era(random, calendar);
  const type = `${calendar}Era`;
  const enumEra = callStatic(calendar === 'Japanese' ? 'IsoEra' : type, 'of', random.int(0, 1));
  return random.weighted([
    [1, () => callStatic(type, 'of', within(random, -1, 4))],
    [
      1,
      () =>
        callStatic(
          type,
          'valueOf',
          orNull(
            random,
            random.pick(words('Heisei HEISEI Meiji Mirai BE BEFORE_BE ROC AH CE ah constructor')),
          ),
        ),
    ],
    [1, () => callStatic(type, 'values')],
    [1, () => call(era, random.pick(['getValue', 'toString']))],
    [1, () => call(enumEra, random.pick(['name', 'ordinal']))],
    [
      1,
      () =>
        call(enumEra, 'compareTo', callStatic(calendar === 'Japanese' ? 'IsoEra' : type, 'of', 1)),
    ],
    [1, () => call(era, 'equals', any.era(random, calendar))],
    [
      4,
      () =>
        call(
          era,
          random.pick(words('get getLong range isSupported')),
          orNull(random, random.chance(0.5) ? any.chronoField('ERA') : any.field(random)),
        ),
    ],
    [1, () => call(era, 'query', any.query(random))],
    [1, () => call(era, 'adjustInto', orNull(random, any.date(random, random.pick(CALENDARS))))],
  ]);
}

/** The members of every date and date-time. `like` makes another value of the kind that `v` is. */
function commonCalls(
  random: Random,
  world: World,
  calendar: string,
  timeShare: number,
  like: (calendar: string) => Invocation,
): (readonly [number, () => Call])[] {
  const other = (): Expression =>
    random.chance(0.5)
      ? ref('first')
      : like(random.chance(0.4) ? random.pick(CHRONOLOGIES) : calendar);
  const move = (method: string, ...args: Expression[]): Call =>
    assign('v', call('v', method, ...args));
  const direction = (): string => random.pick(['plus', 'minus']);
  return [
    [6, () => move(direction(), any.amount(random), orNull(random, any.unit(random, timeShare)))],
    [
      2,
      () =>
        move(
          direction(),
          orNull(
            random,
            random.chance(timeShare) ? any.duration(random) : any.period(random, calendar),
          ),
        ),
    ],
    [6, () => move('with', ...any.fieldAndValue(random, calendar, timeShare))],
    [3, () => move('with', orNull(random, any.adjuster(random, world, calendar)))],
    [
      8,
      () =>
        call(
          'v',
          random.pick(words('get getLong range')),
          orNull(random, any.field(random, timeShare)),
        ),
    ],
    [
      2,
      () =>
        call(
          'v',
          'isSupported',
          random.chance(0.5) ? any.field(random, 0.5) : any.unit(random, 0.5),
        ),
    ],
    [
      4,
      () =>
        call('v', 'until', orNull(random, other()), orNull(random, any.unit(random, timeShare))),
    ],
    [
      0.5,
      () =>
        call(
          'v',
          'until',
          random.pick([
            any.time(random),
            any.date(random, 'Iso'),
            any.instantIn(random, world, 'UTC'),
          ]),
          any.unit(random, timeShare),
        ),
    ],
    [1, () => call(any.unit(random, timeShare), 'between', ref('v'), other())],
    [
      3,
      () =>
        call(
          'v',
          random.pick(words('compareTo isBefore isAfter isEqual equals')),
          orNull(random, other()),
        ),
    ],
    [
      1,
      () =>
        call(
          like('Iso'),
          random.pick(words('compareTo isBefore isAfter isEqual equals')),
          ref('v'),
        ),
    ],
    [2, () => call('v', 'query', orNull(random, any.query(random)))],
    [2, () => call('v', random.pick(words('hashCode toString getChronology')))],
    [
      2,
      () =>
        callStatic(
          random.pick(
            words(
              'LocalDate LocalTime LocalDateTime ZonedDateTime OffsetDateTime OffsetTime Instant Year YearMonth MonthDay Month DayOfWeek ZoneId ZoneOffset',
            ),
          ),
          'from',
          ref('v'),
        ),
    ],
  ];
}

function sequence(
  random: Random,
  start: Invocation,
  steps: (readonly [number, () => Call])[],
): Call[] {
  return [
    assign('first', start),
    { let: 'v', ref: 'first' } as Call,
    ...random.repeat(2, 8, () => random.weighted(steps)),
  ];
}

function dateCalls(random: Random, world: World, calendar: string): Call[] {
  const like = (name: string): Invocation => any.date(random, name);
  const other = (): Expression =>
    orNull(random, random.chance(0.5) ? ref('first') : like(random.pick(CHRONOLOGIES)));
  return sequence(random, like(calendar), [
    ...commonCalls(random, world, calendar, 0.08, like),
    [
      5,
      () =>
        call('v', random.pick(words('getEra isLeapYear lengthOfMonth lengthOfYear toEpochDay'))),
    ],
    [3, () => call('v', 'until', other())],
    [1, () => callStatic('ChronoPeriod', 'between', other(), ref('v'))],
    [1, () => call('v', 'adjustInto', orNull(random, like(random.pick(CALENDARS))))],
    [
      1,
      () =>
        call(callStatic('LocalDate', 'of', 2000, 1, 31), random.pick(['with', 'until']), ref('v')),
    ],
    [1, () => call('v', 'atTime', orNull(random, any.time(random)))],
    [
      calendar === 'Hijrah' ? 0.5 : 0,
      () => call('v', 'withVariant', orNull(random, any.chronologyNamed('Hijrah'))),
    ],
  ]);
}

function dateTimeCalls(random: Random, world: World, calendar: string): Call[] {
  const like = (name: string): Invocation =>
    call(any.date(random, name), 'atTime', any.time(random));
  return sequence(random, like(calendar), [
    ...commonCalls(random, world, calendar, 0.6, like),
    [1, () => call('v', random.pick(['toLocalDate', 'toLocalTime']))],
    [
      2,
      () =>
        call('v', random.pick(['toInstant', 'toEpochSecond']), orNull(random, any.offset(random))),
    ],
    [2, () => call('v', 'atZone', orNull(random, any.zone(random, world)))],
    [1, () => call('v', 'adjustInto', like(random.pick(CALENDARS)))],
  ]);
}

function zonedCalls(random: Random, world: World, calendar: string): Call[] {
  const id = any.regionId(random, world);
  const like = (name: string): Invocation => {
    if (random.chance(0.2))
      return call(
        call(any.date(random, name), 'atTime', any.time(random)),
        'atZone',
        any.zone(random, world),
      );
    return call(
      call(any.chronologyNamed(name), 'localDateTime', any.localTimeIn(random, world, id)),
      'atZone',
      any.zoneNamed(id),
    );
  };
  return sequence(random, like(calendar), [
    ...commonCalls(random, world, calendar, 0.6, like),
    [
      4,
      () =>
        call(
          'v',
          random.pick(
            words(
              'toLocalDate toLocalTime toLocalDateTime getOffset getZone toInstant toEpochSecond',
            ),
          ),
        ),
    ],
    [
      4,
      () =>
        assign(
          'v',
          call('v', random.pick(['withEarlierOffsetAtOverlap', 'withLaterOffsetAtOverlap'])),
        ),
    ],
    [
      3,
      () =>
        assign(
          'v',
          call(
            'v',
            random.pick(['withZoneSameLocal', 'withZoneSameInstant']),
            orNull(random, any.zone(random, world)),
          ),
        ),
    ],
  ]);
}

function periodCalls(random: Random, world: World, calendar: string): Call[] {
  const part = (): number => (random.chance(0.3) ? 0 : within(random, -30, 30));
  const other = (): Expression =>
    orNull(random, random.chance(0.05) ? any.duration(random) : any.period(random, calendar));
  const target = (): Invocation =>
    random.pick([
      any.date(random, calendar),
      any.date(random, random.pick(CHRONOLOGIES)),
      call(any.date(random, calendar), 'atTime', any.time(random)),
    ]);
  return sequence(random, call(any.chronologyNamed(calendar), 'period', part(), part(), part()), [
    [3, () => assign('v', call('v', random.pick(['plus', 'minus']), other()))],
    [2, () => assign('v', call('v', random.pick(['negated', 'normalized'])))],
    [1, () => assign('v', call('v', 'multipliedBy', within(random, -3, 3)))],
    [2, () => call('v', random.pick(words('getUnits getChronology isZero isNegative toString')))],
    [1, () => call('v', 'get', orNull(random, any.unit(random)))],
    [1, () => call('v', 'equals', random.pick([ref('first'), other()]))],
    [3, () => call('v', random.pick(['addTo', 'subtractFrom']), orNull(random, target()))],
  ]);
}

const FIELD_SETS = [
  'MONTH_OF_YEAR DAY_OF_MONTH',
  'MONTH_OF_YEAR DAY_OF_MONTH',
  'DAY_OF_YEAR',
  'MONTH_OF_YEAR',
  'EPOCH_DAY',
  'MONTH_OF_YEAR ALIGNED_WEEK_OF_MONTH ALIGNED_DAY_OF_WEEK_IN_MONTH',
  'MONTH_OF_YEAR ALIGNED_WEEK_OF_MONTH DAY_OF_WEEK',
  'ALIGNED_WEEK_OF_YEAR ALIGNED_DAY_OF_WEEK_IN_YEAR',
  'ALIGNED_WEEK_OF_YEAR DAY_OF_WEEK',
  'PROLEPTIC_MONTH DAY_OF_MONTH',
];

function resolveCalls(random: Random, _: World, calendar: string): Call[] {
  const years = random.pick([
    'YEAR',
    'YEAR',
    'ERA YEAR_OF_ERA',
    'ERA YEAR_OF_ERA',
    'YEAR_OF_ERA',
    'YEAR YEAR_OF_ERA',
    'ERA YEAR',
    'DAY_OF_WEEK',
  ]);
  const names = new Set([
    ...words(`${years} ${random.pick(FIELD_SETS)}`),
    ...random.repeat(0, 1, () => random.pick(any.DATE_FIELDS)),
  ]);
  const map = [...names].map((name): [Expression, Expression] => [
    any.chronoField(name),
    any.valueFor(random, name, calendar),
  ]);
  return [
    { let: 'fields', map } as Call,
    assign(
      'date',
      call(
        any.chronologyNamed(calendar),
        'resolveDate',
        ref('fields'),
        orNull(random, any.resolverStyle(random)),
      ),
    ),
    // What a failure leaves in the map is unspecified, so it is read only after a success.
    { list: [ref('date'), ref('fields')] } as Call,
  ];
}

type Generate = (random: Random, world: World, calendar: string) => Call[];

const several =
  (one: (random: Random, world: World, calendar: string) => Invocation): Generate =>
  (random, world, calendar) =>
    random.repeat(2, 6, () => one(random, world, calendar));

const GENERATORS: readonly (readonly [string, number, readonly string[], Generate])[] = [
  ['chronologies', 2, CHRONOLOGIES, several(chronologyCall)],
  ['eras', 0.3, CHRONOLOGIES, several(eraCall)],
  ['dates', 4, CALENDARS, dateCalls],
  ['date-times', 2, CALENDARS, dateTimeCalls],
  ['zoned-date-times', 2, CALENDARS, zonedCalls],
  ['periods', 0.5, CALENDARS, periodCalls],
  ['resolve-date', 2, CHRONOLOGIES, resolveCalls],
];

/** 2040-05-01. */
const since = 25_688 * 86_400_000;

export const suites: Suite[] = [
  ...GENERATORS.map(([name, weight, calendars, generate]): Suite => ({
    name: `time/${name}`,
    references,
    weight,
    generate: (random, world) => generate(random, world, random.pick(calendars)),
  })),
  {
    name: 'time/declared-era',
    references,
    jvmFlags: [`-Djdk.calendar.japanese.supplemental.era=name=Mirai,abbr=Mi,since=${since}`],
    setUp() {
      declareJapaneseEra({ name: 'Mirai', abbreviation: 'Mi', since });
      return () => declareJapaneseEra(null);
    },
    generate(random, world) {
      if (random.chance(0.7)) return random.pick(GENERATORS)[3](random, world, 'Japanese');
      const pattern = `${random.pick(words('G GGGG GGGGG'))} y-M-d`;
      const formatter = call(
        callStatic('DateTimeFormatter', 'ofPattern', pattern, locale(random, world)),
        'withChronology',
        any.chronologyNamed('Japanese'),
      );
      return [
        assign('f', formatter),
        assign(
          'text',
          call(
            'f',
            'format',
            callStatic('LocalDate', 'of', random.int(2039, 2042), random.int(1, 12), 1),
          ),
        ),
        callStatic('JapaneseDate', 'from', call('f', 'parse', ref('text'))),
        call(
          callStatic('JapaneseEra', 'of', 4),
          'getDisplayName',
          any.textStyle(random),
          locale(random, world),
        ),
      ];
    },
  },
];
