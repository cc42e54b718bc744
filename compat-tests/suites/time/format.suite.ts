import {
  type Call,
  type Expression,
  type Invocation,
  assign,
  call,
  callStatic,
  constant,
  construct,
  ref,
} from '../../../src/core/call-script';
import { locale } from '../../generators/locales';
import * as any from '../../generators/time';
import { CHRONOLOGIES, orNull, words } from '../../generators/time';
import { builderStep } from '../../generators/time-builder';
import { CONSTANTS, patternAndText, textFor } from '../../generators/time-patterns';
import type { Random } from '../../harness/random';
import type { Suite, World } from '../../harness/suite';

const references = ['jdk25', 'jdk17', 'compat'] as const;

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
