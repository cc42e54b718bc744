import {
  assign,
  type Call,
  call,
  callStatic,
  constant,
  construct,
  double,
  type Expression,
  ref,
} from '../../../src/core/call-script';
import { anyArgument, choicePattern, messagePattern } from '../../generators/messages';
import {
  anyDouble,
  iteratorCalls,
  jumble,
  numberArgument,
  numberField,
  numberFormat,
  numberLocale,
  orNull,
  parseCalls,
  positionCalls,
  word,
} from '../../generators/numbers';
import { zone } from '../../generators/zones';
import type { Random } from '../../harness/random';
import type { Suite, World } from '../../harness/suite';
import { messageSubclasses } from '../../subclasses/message-subclasses';

const references = ['jdk25', 'jdk17', 'compat'] as const;

function choiceArrays(random: Random): Expression[] {
  const limits = random.repeat(0, 4, (index) =>
    double(random.chance(0.8) ? index : anyDouble(random)),
  );
  const count = limits.length + (random.chance(0.05) ? 1 : 0);
  const texts = random.repeat(count, count, () =>
    orNull(random, jumble(random, [..."aab'#|{"], 3)),
  );
  return [
    orNull(random, { array: 'double', of: limits }),
    orNull(random, { array: 'String', of: texts }),
  ];
}

function choiceFormat(random: Random, world: World): Call[] {
  const number = (): Expression =>
    random.chance(0.6) ? random.int(-2, 5) : anyArgument(random, world);
  const inherited = 'getMaximumIntegerDigits isGroupingUsed getCurrency getRoundingMode';
  const step = (): Call[] =>
    random.weighted<Call[]>([
      [5, () => [call('f', 'format', number())]],
      [1, () => positionCalls(random, 'f', number(), numberField(random))],
      [0.3, () => iteratorCalls(random, 'f', number())],
      [
        3,
        () =>
          parseCalls(
            random,
            'f',
            random.chance(0.5)
              ? call('f', 'format', number())
              : orNull(random, jumble(random, [...'aabc '], 4)),
          ),
      ],
      [
        4,
        () => [
          call('f', word(random, 'toPattern toPattern getLimits getFormats hashCode toString')),
        ],
      ],
      [0.5, () => [call('f', word(random, inherited))]],
      [0.2, () => [call('f', 'setMinimumIntegerDigits', 50)]],
      [
        world.reference === 'jdk25' ? 0.2 : 0,
        () => [call('f', 'isStrict'), call('f', 'setStrict', true)],
      ],
      [
        1,
        () => [
          call(
            'f',
            'applyPattern',
            random.chance(0.3) ? call('f', 'toPattern') : orNull(random, choicePattern(random)),
          ),
        ],
      ],
      [1, () => [call('f', 'setChoices', ...choiceArrays(random))]],
      [1, () => [call('f', 'equals', random.chance(0.9) ? ref('g') : null)]],
      [
        0.5,
        () => [
          callStatic(
            'ChoiceFormat',
            word(random, 'nextDouble previousDouble'),
            double(anyDouble(random)),
          ),
        ],
      ],
      [
        0.3,
        () => [
          callStatic('ChoiceFormat', 'nextDouble', double(anyDouble(random)), random.chance(0.5)),
        ],
      ],
    ]);
  const args = random.chance(0.8) ? [orNull(random, choicePattern(random))] : choiceArrays(random);
  return [
    assign('f', construct('ChoiceFormat', ...args)),
    assign('g', call('f', 'clone')),
    ...random.repeat(2, 8, step).flat(),
  ];
}

function subformat(random: Random, world: World): Expression {
  return random.weighted<Expression>([
    [3, () => numberFormat(random, world)],
    [2, () => construct('ChoiceFormat', choicePattern(random))],
    [1, () => construct('SimpleDateFormat', word(random, 'yyyy M/d/yy HH{mm}'))],
    [
      1,
      () =>
        callStatic('DateFormat', word(random, 'getDateInstance getTimeInstance'), random.int(0, 3)),
    ],
    [0.3, () => construct('MessageFormat', '<{0}>')],
    [0.7, () => construct(word(random, 'TallyFormat BracketFormat'))],
    [1, () => null],
  ]);
}

function messageChange(random: Random, world: World): Call {
  const formats = (): Expression =>
    orNull(random, { array: 'Format', of: random.repeat(0, 3, () => subformat(random, world)) });
  const index = random.chance(0.9) ? random.int(0, 2) : random.pick([-1, 9, 10, 25]);
  return random.weighted<Call>([
    [2, () => call('f', 'applyPattern', orNull(random, messagePattern(random)))],
    [1, () => call('f', 'applyPattern', call('f', 'toPattern'))],
    [1, () => call('f', 'setLocale', orNull(random, numberLocale(random, world)))],
    [
      2,
      () =>
        call(
          'f',
          word(random, 'setFormat setFormatByArgumentIndex'),
          index,
          subformat(random, world),
        ),
    ],
    [1, () => call('f', word(random, 'setFormats setFormatsByArgumentIndex'), formats())],
  ]);
}

function messageFormat(random: Random, world: World): Call[] {
  const values = (): Expression[] => {
    const pick = random.chance(0.6)
      ? () => numberArgument(random)
      : () => anyArgument(random, world);
    return random.repeat(random.chance(0.8) ? 4 : 0, 4, () =>
      random.chance(0.4) ? random.int(0, 3) : pick(),
    );
  };
  const args = (): Expression =>
    random.chance(0.97) ? { array: 'Object', of: values() } : random.pick([null, 'x', 1]);
  const field = random.chance(0.7)
    ? constant('MessageFormat.Field', 'ARGUMENT')
    : numberField(random);
  const use = (): Call[] =>
    random.weighted<Call[]>([
      [5, () => [call('f', 'format', args())]],
      [
        2,
        () => [
          callStatic(
            'MessageFormat',
            'format',
            orNull(random, messagePattern(random)),
            ...(random.chance(0.8) ? values() : [args()]),
          ),
        ],
      ],
      [1, () => positionCalls(random, 'f', args(), field)],
      [1, () => iteratorCalls(random, 'f', args())],
      [3, () => parseCalls(random, 'f', call('f', 'format', args()))],
      [
        1,
        () =>
          parseCalls(
            random,
            'f',
            orNull(random, jumble(random, [..."ab ,.12'", '{0}', ' and '], 6)),
          ),
      ],
      [3, () => [call('f', 'toPattern')]],
      [
        2,
        () => [
          call(
            'f',
            word(random, 'getFormats getFormatsByArgumentIndex getLocale hashCode toString'),
          ),
        ],
      ],
      [
        1,
        () => [
          call(
            'f',
            'equals',
            random.pick([
              ref('g'),
              ref('g'),
              construct('MessageFormat', call('f', 'toPattern')),
              null,
            ]),
          ),
        ],
      ],
    ]);
  const locale = random.chance(0.5) ? [orNull(random, numberLocale(random, world))] : [];
  return [
    ...(random.chance(0.1)
      ? [callStatic('Locale', 'setDefault', numberLocale(random, world))]
      : []),
    ...(random.chance(0.2) ? [callStatic('TimeZone', 'setDefault', zone(random, world))] : []),
    assign('f', construct('MessageFormat', orNull(random, messagePattern(random)), ...locale)),
    assign('g', call('f', 'clone')),
    ...random
      .repeat(2, 8, () => (random.chance(0.25) ? [messageChange(random, world)] : use()))
      .flat(),
  ];
}

function numberSubclass(random: Random, world: World): Call[] {
  const abstract = `getCurrency getRoundingMode${world.reference === 'jdk25' ? ' isStrict' : ''}`;
  const counts =
    'MaximumIntegerDigits MinimumIntegerDigits MaximumFractionDigits MinimumFractionDigits';
  const step = (): Call[] =>
    random.weighted<Call[]>([
      [3, () => [call('f', 'format', anyArgument(random, world))]],
      [1, () => positionCalls(random, 'f', anyArgument(random, world), numberField(random))],
      [1, () => iteratorCalls(random, 'f', numberArgument(random))],
      [2, () => parseCalls(random, 'f', word(random, '||| |x [12] 12 '))],
      [2, () => [call('f', `set${word(random, counts)}`, random.pick([-1, 0, 2, 5, 50]))]],
      [
        1,
        () => [call('f', word(random, 'setGroupingUsed setParseIntegerOnly'), random.chance(0.5))],
      ],
      [
        2,
        () => [
          call(
            'f',
            random.chance(0.7)
              ? `get${word(random, counts)}`
              : word(random, `hashCode ${abstract}`),
          ),
        ],
      ],
      [0.5, () => [call('f', word(random, 'setCurrency setRoundingMode'), null)]],
      [world.reference === 'jdk25' ? 0.2 : 0, () => [call('f', 'setStrict', true)]],
      [1, () => [call('f', 'equals', random.pick([ref('g'), construct('DecimalFormat', '0.0')]))]],
    ]);
  const format = construct(word(random, 'TallyFormat BracketFormat'));
  return [
    assign('f', format),
    assign('g', call('f', 'clone')),
    ...random.repeat(2, 8, step).flat(),
  ];
}

function* everyLocale(world: World): Iterable<Call[]> {
  const styles = ['', ',short', ',medium', ',long', ',full'];
  const pattern = [
    '{0} {1} {0,number,integer} {0,number,currency} {0,number,percent} {0,number,0.0E0}',
    ...styles.map((style) => `{1,date${style}} {1,time${style}}`),
  ].join(' | ');
  const args = {
    array: 'Object',
    of: [double(-12345.678), construct('Date', { long: '1556712345678' })],
  };
  for (const tag of world.locales) {
    yield [
      assign('f', construct('MessageFormat', pattern, callStatic('Locale', 'forLanguageTag', tag))),
      call('f', 'format', args),
      call('f', 'toPattern'),
    ];
  }
}

export const suites: Suite[] = [
  { name: 'messages/choice-format', references, generate: choiceFormat },
  {
    name: 'messages/message-format',
    references,
    weight: 3,
    classes: messageSubclasses,
    generate: messageFormat,
  },
  {
    name: 'messages/number-subclasses',
    references,
    weight: 0.3,
    classes: messageSubclasses,
    generate: numberSubclass,
  },
  { name: 'messages/message-locales', references, enumerate: everyLocale },
];
