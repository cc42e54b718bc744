import {
  assign,
  type Call,
  call,
  callStatic,
  constant,
  construct,
  double,
  type Expression,
  type Invocation,
  long,
  ref,
} from '../../../src/core/call-script';
import { icuMessagePattern, icuNumberPattern, messageLocale } from '../../generators/icu-messages';
import { anyArgument } from '../../generators/messages';
import {
  iteratorCalls,
  jumble,
  NUMBER_FIELDS,
  numberArgument,
  numberText,
  orNull,
  parseCalls,
  positionCalls,
  word,
} from '../../generators/numbers';
import type { Random } from '../../harness/random';
import type { Suite, World } from '../../harness/suite';

const references = ['icu'] as const;
/** Listed so that the referee shows the value of what ICU parses, where the library has a number. */
export const icuBigDecimal = {
  javaName: 'com.ibm.icu.math.BigDecimal',
  type: class {},
  showsText: true,
};
const classes = [icuBigDecimal];
const COUNTS =
  'MaximumIntegerDigits MinimumIntegerDigits MaximumFractionDigits MinimumFractionDigits';
const FLAGS = 'GroupingUsed ParseIntegerOnly DecimalSeparatorAlwaysShown';

function numberFormat(random: Random, world: World): Invocation {
  const locale = random.chance(0.9) ? [messageLocale(random, world)] : [];
  return random.weighted<Invocation>([
    [4, () => construct('icu.DecimalFormat', icuNumberPattern(random))],
    [
      3,
      () =>
        callStatic(
          'icu.NumberFormat',
          `get${word(random, ' Number Integer Percent Currency Scientific')}Instance`,
          ...locale,
        ),
    ],
    [
      1,
      () =>
        callStatic(
          'icu.NumberFormat',
          'getInstance',
          ...locale,
          random.pick([-1, 0, 1, 2, 3, 4, 5, 7, 9, 10]),
        ),
    ],
    [0.1, () => construct('icu.DecimalFormat')],
  ]);
}

function decimalFormat(random: Random, world: World): Call[] {
  const field = (): Expression =>
    random.chance(0.4)
      ? random.int(0, 2)
      : constant('icu.NumberFormat.Field', random.pick(NUMBER_FIELDS));
  const step = (): Call[] =>
    random.weighted<Call[]>([
      [8, () => [call('f', 'format', random.chance(0.98) ? numberArgument(random) : 'x')]],
      [1, () => positionCalls(random, 'f', numberArgument(random), field())],
      [1, () => iteratorCalls(random, 'f', numberArgument(random))],
      [2, () => parseCalls(random, 'f', orNull(random, numberText(random)))],
      [2, () => parseCalls(random, 'f', call('f', 'format', numberArgument(random)))],
      [2, () => [call('f', 'toPattern')]],
      [2, () => [call('f', `get${word(random, `${COUNTS} GroupingSize RoundingMode`)}`)]],
      [0.5, () => [call('f', `is${word(random, `${FLAGS} ParseStrict`)}`)]],
      [2, () => [call('f', `set${word(random, COUNTS)}`, random.int(0, 5))]],
      [1, () => [call('f', `set${word(random, FLAGS)}`, random.chance(0.5))]],
      [1, () => [call('f', word(random, 'setRoundingMode setGroupingSize'), random.int(0, 8))]],
      [1, () => [call('f', 'applyPattern', icuNumberPattern(random))]],
      [0.5, () => [call('f', 'equals', call('f', 'clone'))]],
      [
        0.3,
        () => [
          call(
            'f',
            'getLocale',
            constant('icu.ULocale', word(random, 'VALID_LOCALE ACTUAL_LOCALE')),
          ),
        ],
      ],
    ]);
  return [assign('f', numberFormat(random, world)), ...random.repeat(3, 10, step).flat()];
}

function subformat(random: Random, world: World): Expression {
  return random.weighted<Expression>([
    [3, () => numberFormat(random, world)],
    [1, () => construct('DecimalFormat', '0.0')],
    [1, () => construct('ChoiceFormat', word(random, "0#a|1#b 0#{0}|2#it''s"))],
    [1, () => construct('icu.SimpleDateFormat', 'y')],
    [1, () => null],
  ]);
}

function messageChange(random: Random, world: World, names: string): Call {
  const format = (): Expression => subformat(random, world);
  const mode = constant(
    'MessagePattern.ApostropheMode',
    word(random, 'DOUBLE_OPTIONAL DOUBLE_REQUIRED DOUBLE_REQUIRED'),
  );
  return random.weighted<Call>([
    [2, () => call('f', 'applyPattern', orNull(random, icuMessagePattern(random, names)))],
    [2, () => call('f', 'applyPattern', icuMessagePattern(random, names), mode)],
    [
      2,
      () =>
        call(
          'f',
          'setLocale',
          random.chance(0.8) ? messageLocale(random, world) : constant('Locale', 'FRANCE'),
        ),
    ],
    [
      1,
      () =>
        call('f', word(random, 'setFormat setFormatByArgumentIndex'), random.int(-1, 2), format()),
    ],
    [
      1,
      () =>
        call('f', word(random, 'setFormats setFormatsByArgumentIndex'), {
          array: 'Format',
          of: random.repeat(0, 2, format),
        }),
    ],
    [0.5, () => call('f', 'setFormatByArgumentName', word(random, `${names} 00`), format())],
    [0.5, () => call('f', 'setFormatsByArgumentName', { map: [[word(random, names), format()]] })],
    [
      0.5,
      () =>
        callStatic(
          'icu.TimeZone',
          'setDefault',
          callStatic('icu.TimeZone', 'getTimeZone', 'Asia/Tokyo'),
        ),
    ],
  ]);
}

function messageFormat(random: Random, world: World): Call[] {
  const names = random.chance(0.6) ? '0 1 2' : 'n who 0';
  const value = (): Expression =>
    random.weighted<Expression>([
      [
        6,
        () =>
          random.pick([
            0,
            1,
            1,
            2,
            3,
            5,
            11,
            21,
            22,
            101,
            1_000_000,
            double(1.5),
            double(2.5),
            double(0.9999),
          ]),
      ],
      [2, () => numberArgument(random)],
      [1.5, () => anyArgument(random, world)],
    ]);
  const args = (): Expression => {
    if (random.chance(0.02)) return random.pick([null, 'x']);
    if (random.chance(names === '0 1 2' ? 0.8 : 0.03))
      return { array: 'Object', of: random.repeat(2, 4, value) };
    return {
      map: names
        .split(' ')
        .flatMap((name) => (random.chance(0.9) ? [[name, value()] as const] : [])),
    };
  };
  const parsed = (): Expression =>
    random.chance(0.8)
      ? call('f', 'format', args())
      : orNull(random, jumble(random, [...'ab #-1'], 4));
  const getters =
    'toPattern getFormats getFormatsByArgumentIndex getArgumentNames usesNamedArguments getLocale getULocale getApostropheMode hashCode';
  const use = (): Call[] =>
    random.weighted<Call[]>([
      [8, () => [call('f', 'format', args())]],
      [
        2,
        () => [
          callStatic(
            'icu.MessageFormat',
            'format',
            icuMessagePattern(random, names),
            ...(random.chance(0.5) ? [args() ?? 1] : random.repeat(0, 3, () => value() ?? 1)),
          ),
        ],
      ],
      [
        1,
        () => positionCalls(random, 'f', args(), constant('icu.MessageFormat.Field', 'ARGUMENT')),
      ],
      [1, () => iteratorCalls(random, 'f', args())],
      [1.5, () => parseCalls(random, 'f', parsed())],
      [
        0.7,
        () => [
          call(
            'f',
            'parseToMap',
            parsed(),
            ...(random.chance(0.5) ? [construct('ParsePosition', 0)] : []),
          ),
        ],
      ],
      [3, () => [call('f', word(random, getters))]],
      [0.5, () => [call('f', 'getFormatByArgumentName', word(random, names))]],
      [0.7, () => [call('f', 'equals', random.pick([ref('g'), call('f', 'clone'), null]))]],
      [
        0.5,
        () => [
          callStatic('icu.MessageFormat', 'autoQuoteApostrophe', jumble(random, [..."''{}a"], 7)),
        ],
      ],
    ]);
  const locale = random.chance(0.7) ? [messageLocale(random, world)] : [];
  return [
    assign('f', construct('icu.MessageFormat', icuMessagePattern(random, names), ...locale)),
    assign('g', call('f', 'clone')),
    ...random
      .repeat(2, 8, () => (random.chance(0.2) ? [messageChange(random, world, names)] : use()))
      .flat(),
  ];
}

const SPELLED =
  'armn armnlow cyrl ethi geor grek greklow hanidays hans hansfin hant hantfin hebr jpan jpanfin jpanyear roman romanlow taml traditional';

/** Whole numbers in numerals that go by rules, alone, in a message and in a date. */
function spelledNumbers(random: Random, world: World): Call[] {
  const base = random.chance(0.5) ? 'ja_JP' : random.pick(world.locales);
  const locale = construct('icu.ULocale', `${base}@numbers=${word(random, SPELLED)}`);
  const count = (): number => random.int(-3, random.pick([30, 3000, 2_000_000_000]));
  const message = '{0} {0,number,integer} {0,plural,offset:1 one{#!} few{#?} other{#}}';
  return [
    assign('n', callStatic('icu.NumberFormat', 'getInstance', locale, random.pick([0, 0, 2, 4]))),
    call('n', 'format', count()),
    call('n', 'format', double(count())),
    call('n', 'getLocale', constant('icu.ULocale', 'VALID_LOCALE')),
    call(construct('icu.MessageFormat', message, locale), 'format', {
      array: 'Object',
      of: [count()],
    }),
    assign('f', construct('icu.SimpleDateFormat', 'y年M月d日', construct('icu.ULocale', 'ja'))),
    call('f', 'setNumberFormat', ...(random.chance(0.5) ? ['Md'] : []), ref('n')),
    call('f', 'format', construct('Date', long(random.int(0, 2e12)))),
  ];
}

function* everyLocale(world: World): Iterable<Call[]> {
  const forms = ['zero', 'one', 'two', 'few', 'many', 'other']
    .map((form) => `${form}{${form}}`)
    .join('');
  const plurals = `{0,plural,${forms}} {0,selectordinal,${forms}}`;
  const styles =
    '{0} {0,number,integer} {0,number,percent} {0,number,currency} {0,number,0.0E0} {1} {1,date,long} {1,time,::jm}';
  const counts = [
    ...Array(24).keys(),
    40,
    71,
    80,
    100,
    101,
    102,
    111,
    800,
    1000,
    1_000_000,
    ...[0.1, 0.5, 1.1, 1.5, 2.2, 10.11].map(double),
  ];
  for (const name of world.locales) {
    const locale = construct('icu.ULocale', name);
    yield [
      assign('f', construct('icu.MessageFormat', plurals, locale)),
      ...counts.map((count) => call('f', 'format', { array: 'Object', of: [count] })),
      call(construct('icu.MessageFormat', styles, locale), 'format', {
        array: 'Object',
        of: [double(-1234567.891), construct('Date', long(1556712345678))],
      }),
      ...[0, 1, 2, 3, 4, 5, 7, 9].map((style) =>
        call(
          callStatic('icu.NumberFormat', 'getInstance', locale, style),
          'format',
          double(-12345.675),
        ),
      ),
    ];
  }
}

export const suites: Suite[] = [
  { name: 'messages/icu-decimal-format', references, classes, generate: decimalFormat },
  { name: 'messages/icu-message-format', references, classes, weight: 2, generate: messageFormat },
  { name: 'messages/icu-spelled', references, weight: 0.1, generate: spelledNumbers },
  { name: 'messages/icu-locales', references, enumerate: everyLocale },
];
