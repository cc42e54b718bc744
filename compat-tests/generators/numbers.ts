/** Numbers, number patterns, number texts and number formats. */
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
} from '../../src/core/call-script';
import type { Random } from '../harness/random';
import type { World } from '../harness/suite';

const KEYWORDS = {
  nu: 'latn arab arabext deva thai beng fullwide hanidec mymr tibt roman adlm mathbold xyz',
  cu: 'jpy usd eur bhd xxx xau dem abc',
  rg: 'uszzzz chzzzz jpzzzz egzzzz atzzzz aqzzzz qqzzzz 001zzz',
  cf: 'account standard',
};

export const NUMBER_FIELDS: readonly string[] =
  'INTEGER FRACTION EXPONENT DECIMAL_SEPARATOR SIGN GROUPING_SEPARATOR EXPONENT_SYMBOL PERCENT PERMILLE CURRENCY EXPONENT_SIGN'.split(
    ' ',
  );

export const ROUNDING_MODES: readonly string[] =
  'UP DOWN CEILING FLOOR HALF_UP HALF_DOWN HALF_EVEN UNNECESSARY'.split(' ');

export function word(random: Random, words: string): string {
  return random.pick(words.split(' '));
}

export function jumble(random: Random, pieces: readonly string[], most: number): string {
  return random.repeat(0, most, () => random.pick(pieces)).join('');
}

/** The text with one piece put in, or put in place of a character. */
export function mutated(random: Random, text: string, pieces: readonly string[]): string {
  const at = random.int(0, text.length);
  return text.slice(0, at) + jumble(random, pieces, 1) + text.slice(at + random.int(0, 1));
}

export function orNull(random: Random, value: Expression): Expression {
  return random.chance(0.02) ? null : value;
}

export function numberLocale(random: Random, world: World): Invocation {
  const tag = random.weighted([
    [3, () => 'en-US'],
    [
      2,
      () => word(random, 'de-DE de-AT de-CH fr-FR sv-SE ar-EG fa-IR he hi-IN tr th-TH ja-JP und'),
    ],
    [4, () => random.pick(world.locales)],
    [
      1,
      () => `${word(random, 'en de ar zh pt xx und')}-${word(random, 'JP CH AQ ZZ 419 KW Latn')}`,
    ],
  ]);
  const keywords = Object.entries(KEYWORDS).flatMap(([key, values]) =>
    random.chance(0.05) ? [`-${key}-${word(random, values)}`] : [],
  );
  const extension = keywords.length > 0 && !/-[ux]-/.test(tag) ? `-u${keywords.join('')}` : '';
  return callStatic('Locale', 'forLanguageTag', tag + extension);
}

export function anyDouble(random: Random): number {
  const magnitude = random.weighted([
    [4, () => Number(`${random.int(0, 10 ** random.int(0, 6))}e${random.int(-8, 3)}`)],
    [3, () => Number(`${jumble(random, [...'0123456789999'], 4)}5e${random.int(-9, 2)}`)],
    [2, () => random.fraction() * 10 ** random.int(-6, 22)],
    [1, () => random.int(1, 99) * 2 ** random.int(-12, 80)],
    [1, () => Number(`${random.int(1, 99)}e${random.int(-325, 307)}`)],
    [0.5, () => Math.abs(new Float64Array(BigInt64Array.of(random.long()).buffer)[0])],
    [
      1,
      () =>
        random.pick([0, NaN, Infinity, 5e-324, Number.MAX_VALUE, 2e23, 1e23, 1e7, 1e-3, 2 ** 63]),
    ],
  ]);
  return random.chance(0.3) ? -magnitude : magnitude;
}

/** A double that JavaScript would take for an integer is boxed, as a port has to box it. */
export function doubleArgument(value: number): Expression {
  const ambiguous = Number.isSafeInteger(value) || Math.abs(value) === 2 ** 63;
  return ambiguous ? callStatic('Double', 'valueOf', double(value)) : double(value);
}

export function integerArgument(random: Random): Expression {
  const value = random.weighted([
    [3, () => BigInt(random.int(-3, 12))],
    [3, () => BigInt(random.int(-99, 999)) * 5n * 10n ** BigInt(random.int(0, 6))],
    [3, () => random.long() >> BigInt(random.int(0, 60))],
    [1, () => random.pick([2n ** 63n - 1n, -(2n ** 63n), 2n ** 31n, -(2n ** 31n), 2n ** 53n + 1n])],
  ]);
  return BigInt.asIntN(32, value) === value ? Number(value) : long(value);
}

export function numberArgument(random: Random): Expression {
  return random.chance(0.6) ? doubleArgument(anyDouble(random)) : integerArgument(random);
}

const PATTERN_PIECES = [..."###000,,..;E-%‰¤'x (", "''", '¤¤', 'E0', "'#'", '5'];
const AFFIX_PIECES = [...'-%¤x( E‰{', '¤¤', "''", "'#'", "'-;'", "'a''b'", "'¤'"];

export function numberPattern(random: Random): string {
  if (random.chance(0.12)) return jumble(random, PATTERN_PIECES, 8) || '0';
  const affix = (): string => (random.chance(0.6) ? '' : jumble(random, AFFIX_PIECES, 2));
  const digits =
    word(random, '# 0 0 #0 ##0 00 000 #,##0 #,### #,#0 0,000 #,##,##0 ,0 ##00 ') +
    word(random, '  . .0 .00 .# .## .### .0## .000 .0000 .################') +
    (random.chance(0.25) ? word(random, 'E0 E00') : '');
  const negative = random.chance(0.2)
    ? `;${affix()}${word(random, '# 0.0 #,##0E0')}${affix()}`
    : '';
  const pattern = affix() + digits + affix() + negative;
  return (random.chance(0.08) ? mutated(random, pattern, PATTERN_PIECES) : pattern) || '#';
}

const TEXT_PIECES = [...'0011234599,,..-E%$x( )+e\u00a0∞٣５', ',000', 'NaN', 'E-', 'E2'];

export function numberText(random: Random): string {
  if (random.chance(0.3)) return jumble(random, TEXT_PIECES, 7);
  const text =
    word(random, '    - - $ ( x') +
    word(
      random,
      '0 1 12 007 1234 1,234 12,345,678 1,23 0,001 9223372036854775807 9223372036854775808 92233720368547758080 ',
    ) +
    word(random, '    . .0 .5 .250 .000001 ,5 .123456789012345678901') +
    (random.chance(0.2)
      ? `E${word(random, '0 2 -1 18 -400 400 2147483647 -2147483648 4294967297 -9223372036854775808 9223372036854775808')}`
      : '') +
    word(random, '     % x ) -');
  return random.chance(0.25) ? mutated(random, text, TEXT_PIECES) : text;
}

export function numberFormat(random: Random, world: World): Invocation {
  const locale = numberLocale(random, world);
  const factory = `get${word(random, ' Number Integer Percent Currency')}Instance`;
  const symbols = construct('DecimalFormatSymbols', locale);
  return random.weighted<Invocation>([
    [4, () => construct('DecimalFormat', numberPattern(random))],
    [
      2,
      () =>
        construct('DecimalFormat', orNull(random, numberPattern(random)), orNull(random, symbols)),
    ],
    [3, () => callStatic('NumberFormat', factory, orNull(random, locale))],
    [0.5, () => callStatic('NumberFormat', factory)],
    [0.2, () => construct('DecimalFormat')],
  ]);
}

/** Parses with a position, and shows where that ends up. */
export function parseCalls(random: Random, format: string, text: Expression): Call[] {
  const method = word(random, 'parse parse parseObject');
  if (random.chance(0.25)) return [call(format, method, text)];
  const start = random.chance(0.85) ? 0 : random.pick([-1, 1, 2, 3, 40]);
  return [
    assign('p', construct('ParsePosition', start)),
    call(format, method, text, orNull(random, ref('p'))),
    call('p', 'toString'),
  ];
}

/** Formats into a buffer, and shows the field that was found. */
export function positionCalls(
  random: Random,
  format: string,
  value: Expression,
  field: Expression,
): Call[] {
  return [
    assign('q', construct('FieldPosition', field)),
    ...(random.chance(0.3) ? [call('q', 'setEndIndex', 9)] : []),
    call(
      format,
      'format',
      value,
      construct('StringBuffer', word(random, ' ab')),
      orNull(random, ref('q')),
    ),
    call('q', 'toString'),
  ];
}

export function numberField(random: Random): Expression {
  if (random.chance(0.4)) return random.int(-1, 2);
  return constant('NumberFormat.Field', random.pick(NUMBER_FIELDS));
}

export function iteratorCalls(random: Random, format: string, value: Expression): Call[] {
  const step = (): Call[] => [
    call('i', 'getAttributes'),
    call('i', 'getRunLimit'),
    call('i', 'next'),
  ];
  return [
    assign('i', call(format, 'formatToCharacterIterator', value)),
    call('i', 'getAllAttributeKeys'),
    call('i', 'getEndIndex'),
    ...random.repeat(2, 9, step).flat(),
  ];
}
