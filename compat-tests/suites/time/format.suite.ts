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
import { locale } from '../../generators/locales';
import * as any from '../../generators/time';
import { CHRONOLOGIES, orNull, within, words } from '../../generators/time';
import type { Random } from '../../harness/random';
import type { Suite, World } from '../../harness/suite';

const references = ['jdk25', 'jdk17', 'compat'] as const;

const CONSTANTS = words(
  'ISO_LOCAL_DATE ISO_OFFSET_DATE ISO_DATE ISO_LOCAL_TIME ISO_OFFSET_TIME ISO_TIME ISO_LOCAL_DATE_TIME ISO_OFFSET_DATE_TIME ' +
    'ISO_ZONED_DATE_TIME ISO_DATE_TIME ISO_ORDINAL_DATE ISO_WEEK_DATE ISO_INSTANT BASIC_ISO_DATE RFC_1123_DATE_TIME',
);

/** Each slot takes one of its tokens; a dash is none. */
const DATE_LAYOUTS = [
  [
    'G GGGG GGGGG - -',
    'y yy yyyy u uuuu uu',
    'M MM MMM MMMM MMMMM LLL LLLL',
    'd dd',
    'E EEEE EEEEE ccc cccc e - - - -',
  ],
  ['G - -', 'y yyyy u', 'D DD DDD'],
  ['Y YY YYYY', 'w ww', 'e c E ee'],
  ['y u', 'M MM', 'W F', 'E e'],
  ['y u', 'Q QQ QQQ QQQQ qqq qqqq QQQQQ', 'M -', 'd -'],
  ['g'],
];
const TIME_LAYOUTS = [
  ['H HH k kk', 'm mm -', 's ss - -', 'S SSS SSSSSS n - - -', 'a B - - -'],
  ['h hh K KK', 'mm -', 'a a B BBBB BBBBB'],
  ['A N a B', 'n SSS - -'],
];
const ZONE_TOKENS = words('VV z zzzz v vvvv O OOOO X XX XXX XXXX XXXXX x xxx Z ZZZZ ZZZZZ');

function tokensOf(random: Random): string[] {
  if (random.chance(0.15))
    return random.repeat(1, 4, () =>
      random
        .pick([...'GuyDMLdgQqYwWEecFaBhKkHmsSAnNVvzOXxZpb'])
        .repeat(random.pick([1, 1, 2, 2, 3, 4, 5, 6, 20])),
    );
  const slots = [
    ...(random.chance(0.85) ? random.pick([DATE_LAYOUTS[0], random.pick(DATE_LAYOUTS)]) : []),
    ...(random.chance(0.5) ? random.pick(TIME_LAYOUTS) : []),
  ];
  const tokens = slots.map((slot) => random.pick(words(slot))).filter((token) => token !== '-');
  return [
    ...tokens,
    ...random.repeat(0, random.pick([0, 1, 1, 2]), () => random.pick(ZONE_TOKENS)),
  ];
}

function numberText(random: Random, value: number, width: number): string {
  const digits = String(Math.abs(value)).padStart(
    random.chance(0.93) ? width : random.int(1, 5),
    '0',
  );
  return (value < 0 ? '-' : random.chance(0.02) ? '+' : '') + digits;
}

/** English text that mostly fits a token. */
function textFor(random: Random, token: string, calendar: string): string {
  const [letter] = token;
  const { length } = token;
  const oneOf = (choices: string): string => random.pick(choices.split('|'));
  const numeric = (min: number, max: number): string =>
    numberText(random, within(random, min, max), length);
  if ('yuY'.includes(letter))
    return length === 2
      ? numeric(0, 99)
      : numberText(
          random,
          letter === 'y' ? any.yearOfEra(random, calendar) : any.year(random, calendar),
          length,
        );
  if (letter === 'w' && random.chance(0.3)) return '53';
  if (letter === 'G')
    return oneOf(
      calendar === 'Japanese'
        ? 'Heisei|Showa|Reiwa|Meiji|H|R|AD'
        : 'AD|BC|BE|AH|Minguo|R.O.C.|Anno Domini|A|ROC',
    );
  if ('ML'.includes(letter))
    return length < 3 ? numeric(1, 12) : oneOf('Feb|February|May|J|feb|Saf.|Safar|2');
  if ('Qq'.includes(letter)) return length < 3 ? numeric(1, 4) : oneOf('Q1|2nd quarter|3');
  if ('Eec'.includes(letter))
    return letter !== 'E' && length < 3 ? numeric(1, 7) : oneOf('Mon|Friday|Sat|S|T');
  if ('aB'.includes(letter))
    return oneOf(
      letter === 'a' ? 'AM|PM|pm' : 'AM|PM|noon|midnight|in the morning|at night|in the evening|n',
    );
  if ('Vzv'.includes(letter))
    return oneOf(
      'Asia/Tokyo|America/New_York|UTC|UT+01:00|UTC\u221204:00|\u221204:00|GMT|GMT0|GMT+25:00|Z|+09:00|-19:00|PST|EDT|ET|JST|Japan Standard Time|Europe/Nowhere|Etc/GMT-10',
    );
  if ('OXxZ'.includes(letter))
    return oneOf(
      'Z|+00|+09|+0900|+09:00|-05:30|+053015|+05:30:15|+19:00|+24:00|+9|+09:60|GMT|GMT+9|GMT-05:30|GMT+09:00:01|GMT+|GMT+09:|\u221204:00|\u221204|GMT\u22124|+0000',
    );
  const tops: Record<string, number> = {
    d: 31,
    D: 366,
    w: 53,
    W: 5,
    F: 5,
    H: 24,
    k: 24,
    h: 12,
    K: 11,
    g: 80_000,
    A: 86_399_999,
    S: 10 ** Math.min(length, 9) - 1,
  };
  return numeric('dDwFkh'.includes(letter) ? 1 : 0, tops[letter] ?? 59);
}

function patternAndText(random: Random, calendar: string): [string, string] {
  const adjacent = random.chance(0.15);
  let [pattern, text] = ['', ''];
  for (const token of tokensOf(random)) {
    const [written, shown] =
      adjacent || pattern === ''
        ? ['', '']
        : random.pick([
            [' ', ' '],
            [' ', ' '],
            ['-', '-'],
            [':', ':'],
            ['年', '年'],
            ["'T'", 'T'],
            ["'o''c' ", "o'c "],
          ]);
    const optional = random.chance(0.06);
    const padding = random.chance(0.02) ? 'p'.repeat(random.int(1, 5)) : '';
    pattern += optional ? `[${written}${padding}${token}]` : written + padding + token;
    if (!optional || random.chance(0.5))
      text += shown + textFor(random, token, calendar).padStart(padding.length);
  }
  if (random.chance(0.03)) pattern += random.pick([..."[]'#{p"]);
  return [
    pattern,
    random.chance(0.04) ? random.pick([text.slice(0, -1), `${text}x`, '', text.repeat(9)]) : text,
  ];
}

function settings(random: Random, world: World, calendar: string): Call[] {
  const change = (method: string, ...args: Expression[]): Call =>
    assign('f', call('f', method, ...args));
  const other = (): Call =>
    random.weighted([
      [5, () => change('withResolverStyle', orNull(random, any.resolverStyle(random)))],
      [2, () => change('withZone', orNull(random, any.zone(random, world)))],
      [
        1,
        () =>
          change(random.pick(['withLocale', 'localizedBy']), orNull(random, locale(random, world))),
      ],
      [
        1,
        () => change('withDecimalStyle', callStatic('DecimalStyle', 'of', locale(random, world))),
      ],
      [
        0.3,
        () =>
          change(
            'withDecimalStyle',
            call(
              constant('DecimalStyle', 'STANDARD'),
              random.pick(
                words('withZeroDigit withPositiveSign withNegativeSign withDecimalSeparator'),
              ),
              { char: random.pick([...'A~٠']) },
            ),
          ),
      ],
      [
        0.3,
        () =>
          change(
            'withResolverFields',
            ...random.repeat(0, 5, () =>
              any.chronoField(
                random.pick(words('YEAR YEAR_OF_ERA MONTH_OF_YEAR DAY_OF_MONTH ERA HOUR_OF_DAY')),
              ),
            ),
          ),
      ],
      [0.3, () => change('withChronology', null)],
      [
        0.1,
        () =>
          change(
            'withResolverFields',
            call(call('f', 'withResolverFields', any.field(random)), 'getResolverFields'),
          ),
      ],
      [
        1,
        () =>
          call(
            'f',
            random.pick(
              words(
                'getLocale getDecimalStyle getChronology getZone getResolverStyle getResolverFields toString',
              ),
            ),
          ),
      ],
    ]);
  return [
    ...(random.chance(0.8) ? [change('withChronology', any.chronologyNamed(calendar))] : []),
    ...random.repeat(0, 2, other),
  ];
}

/** Parses the variable `text` in one of the ways that there are, and looks at the result. */
function parsing(random: Random, calendar: string): Call[] {
  const text = ref('text');
  const position = assign(
    'pos',
    construct('ParsePosition', random.chance(0.9) ? 0 : random.int(-1, 40)),
  );
  const where = [call('pos', 'getIndex'), call('pos', 'getErrorIndex')];
  const look = (): Call[] => [
    call('parsed', 'toString'),
    random.weighted([
      [
        2,
        () =>
          call(
            'parsed',
            random.pick(words('get getLong isSupported range')),
            any.field(random, 0.5),
          ),
      ],
      [
        1,
        () =>
          call(
            'parsed',
            'query',
            random.chance(0.7)
              ? any.query(random)
              : callStatic(
                  'DateTimeFormatter',
                  random.pick(['parsedExcessDays', 'parsedLeapSecond']),
                ),
          ),
      ],
      [
        2,
        () =>
          callStatic(
            random.pick([
              calendar === 'Iso' ? 'LocalDate' : `${calendar}Date`,
              ...words('ChronoLocalDate ChronoLocalDateTime ChronoZonedDateTime'),
            ]),
            'from',
            ref('parsed'),
          ),
      ],
    ]),
  ];
  return random.weighted([
    [8, () => [assign('parsed', call('f', 'parse', text)), ...look()]],
    [
      3,
      () => [
        callStatic(
          random.pick(
            words(
              'LocalDate LocalDate LocalDateTime ZonedDateTime OffsetDateTime LocalTime OffsetTime YearMonth Year MonthDay',
            ),
          ),
          'parse',
          text,
          ref('f'),
        ),
      ],
    ],
    [
      1,
      () => [
        position,
        assign('parsed', call('f', random.pick(['parse', 'parseUnresolved']), text, ref('pos'))),
        ...where,
        ...look(),
      ],
    ],
    [
      0.5,
      () => [
        call('f', 'parse', text, any.query(random)),
        call(
          'f',
          'parseBest',
          text,
          ...random.repeat(1, 3, () =>
            callStatic('TemporalQueries', random.pick(['localDate', 'localTime'])),
          ),
        ),
      ],
    ],
    [
      0.5,
      () => [
        position,
        assign('format', call('f', 'toFormat', ...random.repeat(0, 1, () => any.query(random)))),
        call('format', 'parseObject', text),
        call('format', 'parseObject', text, ref('pos')),
        ...where,
      ],
    ],
  ]);
}

function roundTrip(random: Random, world: World, calendar: string): Call[] {
  const own = random.pick([calendar, 'Iso']);
  const zoned = call(
    call(any.date(random, own), 'atTime', any.time(random)),
    'atZone',
    any.zone(random, world),
  );
  const print = random.weighted([
    [
      10,
      () => [
        assign(
          'text',
          call(
            'f',
            'format',
            orNull(random, random.chance(0.7) ? zoned : any.temporal(random, world, own)),
          ),
        ),
      ],
    ],
    [
      2,
      () => [
        assign(
          'text',
          call(
            random.chance(0.5)
              ? zoned
              : call(zoned, random.pick(['toLocalDate', 'toLocalDateTime'])),
            'format',
            orNull(random, ref('f')),
          ),
        ),
      ],
    ],
    [
      0.3,
      () => [
        assign('out', construct('StringBuilder')),
        call('f', 'formatTo', zoned, ref('out')),
        assign('text', call('out', 'toString')),
      ],
    ],
    [
      0.3,
      () => [
        assign(
          'text',
          call(call('f', 'toFormat'), 'format', random.pick([zoned, any.time(random), 'x'])),
        ),
      ],
    ],
  ]);
  return [...settings(random, world, calendar), ...print, ...parsing(random, calendar)];
}

const given = (text: string): Call => ({
  let: 'text',
  on: { new: 'StringBuilder', args: [text] },
  call: 'toString',
});

function patternCalls(random: Random, world: World, calendar: string): Call[] {
  const formatter = callStatic(
    'DateTimeFormatter',
    'ofPattern',
    patternAndText(random, calendar)[0],
    ...(random.chance(0.9) ? [orNull(random, locale(random, world))] : []),
  );
  return [assign('f', formatter), ...roundTrip(random, world, calendar)];
}

function textCalls(random: Random, world: World, calendar: string): Call[] {
  const [pattern, text] = patternAndText(random, calendar);
  const modes = random.pick([[], [], [], ['parseLenient'], ['parseCaseInsensitive']]);
  const builder = modes.reduce(
    (on: Invocation, mode) => call(on, mode),
    construct('DateTimeFormatterBuilder'),
  );
  return [
    assign('f', call(call(builder, 'appendPattern', pattern), 'toFormatter')),
    ...settings(random, world, calendar),
    given(text),
    ...parsing(random, calendar),
  ];
}

function localizedCalls(random: Random, world: World, calendar: string): Call[] {
  const style = (): Expression => orNull(random, any.formatStyle(random));
  const [method, ...styles] = random.pick<[string, ...Expression[]]>([
    ['ofLocalizedDate', style()],
    ['ofLocalizedDate', style()],
    ['ofLocalizedTime', style()],
    ['ofLocalizedDateTime', style()],
    ['ofLocalizedDateTime', style(), style()],
  ]);
  const formatter = call(
    callStatic('DateTimeFormatter', method, ...styles),
    random.pick(['withLocale', 'withLocale', 'localizedBy']),
    locale(random, world),
  );
  return [assign('f', formatter), ...roundTrip(random, world, calendar)];
}

function constantCalls(random: Random, world: World, calendar: string): Call[] {
  if (random.chance(0.6))
    return [
      assign('f', constant('DateTimeFormatter', random.pick(CONSTANTS))),
      ...roundTrip(random, world, calendar),
    ];
  const part = (token: string): string => textFor(random, token, 'Iso');
  const date = `${part('uuuu')}-${part('MM')}-${part('dd')}`;
  const time = random.pick([
    `${part('HH')}:${part('mm')}`,
    `${part('HH')}:${part('mm')}:${part('ss')}`,
    `01:02:03.${part('SSS')}`,
    '24:00:00',
    '23:59:60',
    '01:02:03.',
  ]);
  const offset = random.pick(['Z', 'z', '+09:00', part('XXX')]);
  const [type, text] = random.pick([
    ['LocalDate', date],
    ['LocalTime', time],
    ['LocalDateTime', `${date}T${time}`],
    ['Instant', `${date}T${time}${offset}`],
    ['OffsetDateTime', `${date}t${time}${offset}`],
    ['OffsetTime', time + offset],
    ['ZonedDateTime', `${date}T${time}${offset}[${part('VV')}]`],
    ['Year', part('uuuu')],
    ['YearMonth', date.slice(0, -3)],
    ['MonthDay', `-${date.slice(-6)}`],
  ]);
  return [callStatic(type, 'parse', orNull(random, text))];
}

function builderStep(random: Random): Call {
  const add = (method: string, ...args: Expression[]): Call => call('b', method, ...args);
  const field = (): Expression => orNull(random, any.field(random, 0.4));
  const named = (): Invocation =>
    any.chronoField(random.pick(words('ERA MONTH_OF_YEAR DAY_OF_WEEK AMPM_OF_DAY YEAR_OF_ERA')));
  const width = (): number =>
    random.chance(0.9) ? random.int(1, 4) : random.pick([0, 9, 10, 11, 19, 20]);
  const style = (): Expression => (random.chance(0.3) ? null : any.formatStyle(random));
  return random.weighted([
    [
      4,
      () =>
        add(
          random.pick(
            words(
              'parseCaseSensitive parseCaseInsensitive parseStrict parseLenient optionalStart optionalEnd',
            ),
          ),
        ),
    ],
    [
      3,
      () =>
        add(
          random.pick(
            words(
              'appendInstant appendOffsetId appendZoneId appendZoneRegionId appendZoneOrOffsetId appendChronologyId',
            ),
          ),
        ),
    ],
    [3, () => add('appendValue', field(), ...random.repeat(0, 1, width))],
    [
      2,
      () =>
        add(
          'appendValue',
          field(),
          width(),
          width() + random.int(0, 8),
          constant('SignStyle', random.pick(words('NORMAL ALWAYS NEVER NOT_NEGATIVE EXCEEDS_PAD'))),
        ),
    ],
    [
      2,
      () =>
        add(
          'appendValueReduced',
          any.chronoField(random.pick(['YEAR', 'YEAR_OF_ERA'])),
          width(),
          width() + 1,
          random.chance(0.5) ? within(random, 1900, 2000) : any.date(random, 'Iso'),
        ),
    ],
    [
      1,
      () =>
        add(
          'appendFraction',
          any.chronoField(
            random.pick(
              words('NANO_OF_SECOND SECOND_OF_MINUTE HOUR_OF_DAY MONTH_OF_YEAR DAY_OF_MONTH'),
            ),
          ),
          width() - 1,
          width() + 1,
          random.chance(0.5),
        ),
    ],
    [3, () => add('appendText', named(), ...random.repeat(0, 1, () => any.textStyle(random)))],
    [
      1,
      () =>
        add('appendText', named(), {
          map: [
            [long(1), '元'],
            [long(2), 'two'],
          ],
        }),
    ],
    [1, () => add('appendInstant', within(random, -1, 9))],
    [
      2,
      () =>
        add(
          'appendOffset',
          random.pick(['+HH', '+H']) +
            random.pick(words(' mm :mm MM :MM MMss :MM:ss MMSS :MM:SS mmss :mm:ss mmSS')),
          random.pick(['Z', '', '+00']),
        ),
    ],
    [
      2,
      () =>
        add(
          random.pick(
            words(
              'appendLocalizedOffset appendZoneText appendGenericZoneText appendChronologyText appendDayPeriodText',
            ),
          ),
          orNull(random, any.textStyle(random)),
        ),
    ],
    [1, () => add('appendLocalized', style(), style())],
    [6, () => add('appendLiteral', random.pick([' ', ' ', '/', { char: 'T' }, "o'c", '']))],
    [
      1,
      () =>
        add(
          random.pick(['append', 'appendOptional']),
          orNull(random, constant('DateTimeFormatter', random.pick(CONSTANTS))),
        ),
    ],
    [2, () => add('appendPattern', patternAndText(random, 'Iso')[0])],
    [
      1,
      () =>
        add('padNext', within(random, 1, 8) % 100, ...random.repeat(0, 1, () => ({ char: '_' }))),
    ],
    [1, () => add('parseDefaulting', ...any.fieldAndValue(random, 'Iso', 0.4))],
  ]);
}

function builderCalls(random: Random, world: World, calendar: string): Call[] {
  return [
    assign('b', construct('DateTimeFormatterBuilder')),
    ...random.repeat(1, 6, () => builderStep(random)),
    assign('f', call('b', 'toFormatter', ...random.repeat(0, 1, () => locale(random, world)))),
    ...roundTrip(random, world, calendar),
  ];
}

function nameCalls(random: Random, world: World, calendar: string): Call[] {
  const where = (): Expression => orNull(random, locale(random, world));
  const named = (): Invocation =>
    random.pick([
      any.era(random, calendar),
      any.era(random, calendar),
      any.chronology(random),
      any.weekday(random),
      callStatic('Month', 'of', random.int(1, 12)),
      any.zone(random, world),
    ]);
  const style = (): Expression => (random.chance(0.3) ? null : any.formatStyle(random));
  return random.repeat(1, 4, () =>
    random.weighted([
      [8, () => call(named(), 'getDisplayName', orNull(random, any.textStyle(random)), where())],
      [
        1,
        () =>
          call(
            any.chronoField(random.pick([...any.DATE_FIELDS, ...any.OTHER_FIELDS])),
            'getDisplayName',
            where(),
          ),
      ],
      [
        2,
        () =>
          callStatic(
            'DateTimeFormatterBuilder',
            'getLocalizedDateTimePattern',
            style(),
            style(),
            orNull(random, any.chronology(random)),
            where(),
          ),
      ],
      [
        1,
        () =>
          call(
            callStatic('DecimalStyle', 'of', where()),
            random.pick(
              words('getZeroDigit getPositiveSign getNegativeSign getDecimalSeparator hashCode'),
            ),
          ),
      ],
      [
        0.2,
        () =>
          call(
            callStatic('DecimalStyle', 'ofDefaultLocale'),
            'equals',
            callStatic('DecimalStyle', 'of', where()),
          ),
      ],
      [1, () => callStatic('WeekFields', 'of', where())],
      [0.01, () => callStatic('DecimalStyle', 'getAvailableLocales')],
    ]),
  );
}

export const suites: Suite[] = (
  [
    ['patterns', 3, patternCalls],
    ['parsing', 3, textCalls],
    ['localized', 2, localizedCalls],
    ['constants', 1, constantCalls],
    ['builder', 1.5, builderCalls],
    ['names', 1, nameCalls],
  ] as const
).map(([name, weight, generate]) => ({
  name: `time/format-${name}`,
  references,
  weight,
  generate: (random, world) => generate(random, world, random.pick(CHRONOLOGIES)),
}));
