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
import {
  anyDouble,
  doubleArgument,
  iteratorCalls,
  jumble,
  numberArgument,
  numberField,
  numberFormat,
  numberLocale,
  numberPattern,
  numberText,
  orNull,
  parseCalls,
  positionCalls,
  ROUNDING_MODES,
  word,
} from '../../generators/numbers';
import type { Random } from '../../harness/random';
import type { Suite, World } from '../../harness/suite';

const references = ['jdk25', 'jdk17', 'compat'] as const;

const DIGIT_COUNTS =
  'MaximumIntegerDigits MinimumIntegerDigits MaximumFractionDigits MinimumFractionDigits';
const AFFIXES = 'PositivePrefix PositiveSuffix NegativePrefix NegativeSuffix';
const FLAGS = 'GroupingUsed ParseIntegerOnly DecimalSeparatorAlwaysShown';
const CHAR_SYMBOLS =
  'ZeroDigit GroupingSeparator DecimalSeparator PerMill Percent Digit PatternSeparator MinusSign MonetaryDecimalSeparator MonetaryGroupingSeparator';
const TEXT_SYMBOLS = 'Infinity NaN CurrencySymbol InternationalCurrencySymbol ExponentSeparator';
const CODES = 'USD EUR JPY BHD XXX XAU DEM CLF';

function currency(random: Random): Expression {
  return orNull(random, callStatic('Currency', 'getInstance', word(random, CODES)));
}

function symbolChange(random: Random): Call {
  return random.weighted<Call>([
    [
      5,
      () =>
        call('s', `set${word(random, CHAR_SYMBOLS)}`, { char: random.pick([...".,-' x0a#%٠"]) }),
    ],
    [
      4,
      () =>
        call(
          's',
          `set${word(random, TEXT_SYMBOLS)}`,
          orNull(random, word(random, 'x e E EUR usd 1 ×10^ - ')),
        ),
    ],
    [1, () => call('s', 'setCurrency', currency(random))],
  ]);
}

/**
 * A pattern that fails after its exponent leaves that with the old most integer digits, and if those
 * are unlimited the JVM's toPattern runs out of memory. One that succeeds sets them anyway.
 */
function applying(random: Random, pattern: Expression): Call[] {
  const mayHaveExponent = typeof pattern !== 'string' || pattern.includes('E');
  return [
    ...(mayHaveExponent ? [call('f', 'setMaximumIntegerDigits', 320)] : []),
    call('f', word(random, 'applyPattern applyLocalizedPattern'), pattern),
  ];
}

function change(random: Random, world: World): Call[] {
  const set = (name: string, value: Expression): Call[] => [call('f', `set${name}`, value)];
  const count = (): number =>
    random.chance(0.9) ? random.int(-1, 6) : random.pick([20, 309, 310, 341]);
  return random.weighted([
    [5, () => set(word(random, DIGIT_COUNTS), count())],
    [3, () => set(word(random, FLAGS), random.chance(0.6))],
    [2, () => set(word(random, AFFIXES), orNull(random, jumble(random, [..."-x(%'#1¤"], 2)))],
    [
      3,
      () =>
        set('RoundingMode', orNull(random, constant('RoundingMode', random.pick(ROUNDING_MODES)))),
    ],
    [1, () => set('Multiplier', random.pick([0, 1, -1, 3, 100, -1000, 2 ** 31 - 1, -(2 ** 31)]))],
    [1, () => set('GroupingSize', random.pick([0, 1, 2, 3, 4, 127, 128, -1]))],
    [1, () => set('Currency', currency(random))],
    [0.1, () => set('ParseBigDecimal', false)],
    [world.reference === 'jdk25' ? 3 : 0, () => set('Strict', random.chance(0.9))],
    [2, () => applying(random, orNull(random, numberPattern(random)))],
    [0.5, () => applying(random, call('f', 'toLocalizedPattern'))],
    [
      2,
      () => [
        assign(
          's',
          random.chance(0.5)
            ? call('f', 'getDecimalFormatSymbols')
            : construct('DecimalFormatSymbols', numberLocale(random, world)),
        ),
        ...random.repeat(0, 3, () => symbolChange(random)),
        ...set('DecimalFormatSymbols', orNull(random, ref('s'))),
      ],
    ],
  ]);
}

function use(random: Random, world: World): Call[] {
  const value = random.chance(0.97) ? numberArgument(random) : random.pick([null, '1', true]);
  const getters = `${DIGIT_COUNTS} ${AFFIXES} Multiplier GroupingSize RoundingMode Currency`;
  const isNew = world.reference === 'jdk25';
  return random.weighted<Call[]>([
    [8, () => [call('f', 'format', value)]],
    [2, () => positionCalls(random, 'f', value, numberField(random))],
    [1, () => iteratorCalls(random, 'f', value)],
    [5, () => parseCalls(random, 'f', orNull(random, numberText(random)))],
    [3, () => parseCalls(random, 'f', call('f', 'format', numberArgument(random)))],
    [
      3,
      () => [call('f', word(random, 'toPattern toPattern toLocalizedPattern toString hashCode'))],
    ],
    [2, () => [call('f', `get${word(random, getters)}`)]],
    [
      1,
      () => [call('f', `is${word(random, `${FLAGS} ParseBigDecimal${isNew ? ' Strict' : ''}`)}`)],
    ],
    [1, () => [call('f', 'equals', random.chance(0.9) ? ref('g') : value)]],
    [0.5, () => [assign('g', call('f', 'clone'))]],
    [
      0.5,
      () => [
        call(
          'f',
          'equals',
          construct('DecimalFormat', call('f', 'toPattern'), call('f', 'getDecimalFormatSymbols')),
        ),
      ],
    ],
  ]);
}

function decimalFormat(random: Random, world: World): Call[] {
  return [
    ...(random.chance(0.1)
      ? [callStatic('Locale', 'setDefault', numberLocale(random, world))]
      : []),
    assign('f', numberFormat(random, world)),
    assign('g', call('f', 'clone')),
    ...random.repeat(3, 14, () => (random.chance(0.35) ? change : use)(random, world)).flat(),
  ];
}

function readSymbols(world: World): Call[] {
  const names = `${CHAR_SYMBOLS} ${TEXT_SYMBOLS} Currency${world.reference === 'jdk25' ? ' Locale' : ''}`;
  return names.split(' ').map((name) => call('s', `get${name}`));
}

function symbols(random: Random, world: World): Call[] {
  const locale = numberLocale(random, world);
  const args = random.chance(0.1) ? [] : [orNull(random, locale)];
  const code = random.chance(0.5) ? locale : word(random, `${CODES} usd ABC US €UR `);
  return [
    assign(
      's',
      random.chance(0.5)
        ? construct('DecimalFormatSymbols', ...args)
        : callStatic('DecimalFormatSymbols', 'getInstance', ...args),
    ),
    assign('t', call('s', 'clone')),
    ...random.repeat(0, 3, () => symbolChange(random)),
    call(
      's',
      'equals',
      random.pick([ref('t'), ref('t'), construct('DecimalFormatSymbols', locale), null]),
    ),
    ...readSymbols(world),
    assign('c', callStatic('Currency', 'getInstance', code)),
    call('c', word(random, 'getCurrencyCode getSymbol getDefaultFractionDigits')),
    call('c', 'getSymbol', orNull(random, numberLocale(random, world))),
  ];
}

function rounding(random: Random): Call[] {
  const pattern = word(
    random,
    '0 0.0 0.00 0.000 0.0000 0.000000 #,##0.### 0E0 0.0E0 ##0.##E0 0% #.#########################E0',
  );
  return [
    assign('f', construct('DecimalFormat', pattern)),
    call(
      'f',
      'setRoundingMode',
      callStatic(
        'RoundingMode',
        'valueOf',
        random.chance(0.5) ? random.int(-1, 8) : random.pick(ROUNDING_MODES),
      ),
    ),
    ...random.repeat(20, 20, () => call('f', 'format', numberArgument(random))),
    callStatic('Double', 'toString', double(anyDouble(random))),
    callStatic(
      'Double',
      'parseDouble',
      jumble(random, [...'0119..e-+ dxp', '0x', '0x1.8p', 'NaN', 'Infinity'], 5),
    ),
  ];
}

/** Percent and currency formats whose suffix may start with their grouping separator. */
function strictParsing(random: Random): Call[] {
  const locale = callStatic('Locale', 'forLanguageTag', word(random, 'sk sk en-US'));
  const pattern = word(random, "#,##0.# #,##0.#\u00a0% ab#,#0 #,##0',' #,##0\u00a0x;(#) 0.#x");
  const text = (): string =>
    word(random, '   ab - (') +
    jumble(random, ['1', '23', '456', '456', ...',,.\u00a0\u00a0E'], 5) +
    word(random, '  \u00a0% \u00a0x x , )');
  return [
    assign('f', construct('DecimalFormat', pattern, construct('DecimalFormatSymbols', locale))),
    call('f', 'setStrict', random.chance(0.8)),
    call('f', 'setParseIntegerOnly', random.chance(0.3)),
    ...random.repeat(8, 8, () => parseCalls(random, 'f', text())).flat(),
  ];
}

function* everyLocale(world: World): Iterable<Call[]> {
  yield [
    callStatic('NumberFormat', 'getAvailableLocales'),
    callStatic('DecimalFormatSymbols', 'getAvailableLocales'),
  ];
  yield [callStatic('Currency', 'getAvailableCurrencies'), callStatic('RoundingMode', 'values')];
  for (const tag of world.locales) {
    const locale = ref('l');
    yield [
      assign('l', callStatic('Locale', 'forLanguageTag', tag)),
      assign('s', construct('DecimalFormatSymbols', locale)),
      ...readSymbols(world),
      ...['Number', 'Integer', 'Percent', 'Currency'].flatMap((kind) => [
        assign('f', callStatic('NumberFormat', `get${kind}Instance`, locale)),
        call('f', 'toLocalizedPattern'),
        call('f', 'format', doubleArgument(1234567.8915)),
        call('f', 'parse', call('f', 'format', doubleArgument(-1234.5))),
      ]),
      ...CODES.split(' ').map((code) =>
        call(callStatic('Currency', 'getInstance', code), 'getSymbol', locale),
      ),
    ];
  }
}

export const suites: Suite[] = [
  { name: 'messages/decimal-format', references, weight: 3, generate: decimalFormat },
  { name: 'messages/number-symbols', references, weight: 0.5, generate: symbols },
  { name: 'messages/rounding', references, generate: rounding },
  { name: 'messages/strict-numbers', references: ['jdk25'], weight: 0.5, generate: strictParsing },
  { name: 'messages/number-locales', references, enumerate: everyLocale },
];
