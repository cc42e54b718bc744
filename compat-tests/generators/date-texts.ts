/** Text to parse. Names are in the formatter's own locale, so the script has to look them up. */
import { type Expression, call, callStatic, construct, long } from '../../src/core/call-script';
import type { Random } from '../harness/random';
import type { World } from '../harness/suite';
import { type Pieces, fieldPiece, isField } from './date-patterns';
import { ordinaryInstant } from './instants';
import { zoneId, zoneNamed } from './zones';

const RANGES: Readonly<Record<string, readonly [number, number]>> = {
  M: [1, 12],
  L: [1, 12],
  w: [1, 53],
  W: [0, 5],
  D: [1, 366],
  d: [1, 31],
  F: [1, 5],
  u: [1, 7],
  H: [0, 23],
  k: [1, 24],
  K: [0, 11],
  h: [1, 12],
  m: [0, 59],
  s: [0, 59],
  S: [0, 999],
};

const ODD_NUMBERS = [
  ...'-1 -0 +1 5- 1- 00 000 1E1 1e1 2E-1 1E 1E+2 1E10 1E400 1.5 1,5 1,000 .5 NaN ∞ -∞ \ufffd − −3 ؜-٣ ‎-3'.split(
    ' ',
  ),
  ...'2147483647 2147483648 -2147483648 4294967297 9223372036854775807 9223372036854775808'.split(
    ' ',
  ),
  ...'000000000000007 99999999999999999999 ٣ ١٢ ๑๒ １２ 1٢ ۲ 一 元 𞥑 1×10^1 1اس1'.split(' '),
  '',
];

const ZONES = [
  ...'GMT gmt UTC UT Z z PST PDT pst EST EDT CST CDT IST BST CET CEST MESZ JST AEDT WET MSK AST PT'.split(
    ' ',
  ),
  ...'GMT+1 GMT+1:00 GMT-08:00 GMT+0530 GMT+24:00 GMT+1:60 GMT+01:0 GMT+ GMT-x UTC+01:00 GMT+01:00:30'.split(
    ' ',
  ),
  ...'+ - +1 +01 -08 +0100 -0330 +01:00 -00:30 +1:00 +2400 +0160 +23:59 +010 +01: +01:3 +٠١ −0100'.split(
    ' ',
  ),
  'Pacific Standard Time',
  'Central European Summer Time',
  'Greenwich Mean Time',
  'Europe/Paris',
];

const NOISE = [..." \t\u00a0\u202f\u2003\n-+.,:/0019EexZ'٣😀", '  ', ' x', 'GMT', ''];

function numberText(random: Random, piece: string): string {
  if (random.chance(0.04)) return random.pick(ODD_NUMBERS);
  const years: readonly [number, number] = random.pick([
    [0, 99],
    [1, 64],
    [1890, 2110],
    [1, 3000],
  ]);
  const [low, high] = RANGES[piece[0]] ?? years;
  const value = random.weighted([
    [16, () => random.int(low, high)],
    [3, () => random.pick([low - 1, low, high, high + 1])],
    [1, () => random.int(-20, high * 4)],
  ]);
  const text = String(value).padStart(
    random.chance(0.8) && value >= 0 ? Math.min(piece.length, 12) : 0,
    '0',
  );
  if (!random.chance(0.04)) return text;
  const zero = random.pick([0x660, 0x6f0, 0x966, 0xe50, 0xff10]);
  return text.replace(/\d/g, (digit) => String.fromCharCode(zero + Number(digit)));
}

function offsetText(random: Random, piece: string): string {
  const [hours, minutes] = [random.int(0, 23), random.pick([0, 30, 59])].map((n) =>
    String(n).padStart(2, '0'),
  );
  const tail = piece === 'X' ? '' : piece === 'XXX' ? `:${minutes}` : minutes;
  return random.pick(['+', '-']) + hours + tail;
}

function pieceText(random: Random, world: World, piece: string, locale: Expression): Expression {
  if (!isField(piece)) {
    const text = piece.replace(/''?/g, (quotes) => quotes.slice(1));
    return random.chance(0.1)
      ? text.replace(/\s/, random.pick([...' \u00a0\u202f\u3000\t']))
      : text;
  }
  const [letter] = piece;
  if ('zZX'.includes(letter)) {
    if (random.chance(0.3)) return random.pick(ZONES);
    if (letter === 'X' || random.chance(0.2)) return offsetText(random, piece);
    const zone = zoneNamed(zoneId(random, world));
    return call(zone, 'getDisplayName', random.chance(0.5), random.int(0, 1), locale);
  }
  const isMonth = 'ML'.includes(letter);
  if (isMonth ? piece.length < 3 : !'GEa'.includes(letter)) return numberText(random, piece);
  const when = construct(
    'Date',
    long(ordinaryInstant(random) * BigInt(random.pick([1, 1, 1, -2, -60]))),
  );
  const form = isMonth
    ? random.pick(['MMM', 'MMMM', 'LLL', 'LLLL', 'MMM|d', 'MMMM|d'])
    : fieldPiece(random, letter);
  const name = callStatic(
    'Texts',
    'upTo',
    call(construct('SimpleDateFormat', form, locale), 'format', when),
    '|',
  );
  return random.chance(0.15) ? callStatic('Texts', random.pick(['upper', 'lower']), name) : name;
}

/** Plausible values for each field, chosen apart from each other. */
export function textFor(
  random: Random,
  world: World,
  pieces: Pieces,
  locale: Expression,
): Expression {
  const texts = pieces.flatMap((piece) => {
    const text = pieceText(random, world, piece, locale);
    return random.chance(0.03) ? [random.pick([' ', '\t', '  ']), text] : [text];
  });
  return callStatic('Texts', 'join', { array: 'String', of: texts });
}

export function mutated(random: Random, text: Expression): Expression {
  const edit = (at: number, removed: number, added: string): Expression =>
    callStatic('Texts', 'edit', text, at, removed, added);
  return random.weighted([
    [1, () => callStatic('Texts', random.pick(['upper', 'lower']), text)],
    [1, () => edit(random.int(0, 60), 1000, '')],
    [2, () => callStatic('Texts', 'join', { array: 'String', of: [text, random.pick(NOISE)] })],
    [4, () => edit(random.int(0, 60), random.int(0, 2), random.pick(NOISE))],
    [1, () => edit(random.int(0, 60), random.int(0, 2), random.pick(ODD_NUMBERS))],
  ]);
}
