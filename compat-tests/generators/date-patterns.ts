import type { Random } from '../harness/random';

/** A pattern as its fields (`yyyy`) and literals (`'T'`), so that text can be made to fit it. */
export type Pieces = readonly string[];

const REAL_PATTERNS = [
  "yyyy-MM-dd'T'HH:mm:ss.SSSXXX",
  "yyyy-MM-dd'T'HH:mm:ssZ",
  'EEE, dd MMM yyyy HH:mm:ss zzz',
  'EEEE, dd-MMM-yy HH:mm:ss zzzz',
  'EEE MMM d HH:mm:ss z yyyy',
  'dd/MMM/yyyy:HH:mm:ss Z',
  'M/d/yy h:mm a',
  'MMM d, y, h:mm:ss\u202fa',
  'yyyyMMddHHmmssSSS',
  'yyMMdd',
  'yyyy-MM-dd',
  'yyyy-MM-dd HH:mm',
  "YYYY-'W'ww-u",
  'YY w E',
  'yyyy.DDD G',
  'GGGGyyyy年M月d日',
  'Gy.MM.dd',
  'LLLL yyyy',
  'MMMM',
  'd MMMM y kk:mm',
  'y M W E KK a',
  'y M F u',
];

const LETTERS = 'GyyyYMMMLwWDddFEEuaHHkKhmmssSzzZX';
const LITERALS = [
  ...'   --//::.,',
  ', ',
  "'T'",
  "''",
  "' at '",
  "'o''clock'",
  "'-'",
  '年',
  '\u202f',
  '\u00a0',
  '\t',
  '0',
  '+',
  '😀',
];

export function fieldPiece(random: Random, letter = random.pick([...LETTERS])): string {
  if (letter === 'X') return letter.repeat(random.int(1, 3));
  const width = random.weighted([
    [60, () => random.int(1, 4)],
    [5, () => random.int(5, 12)],
    [0.2, () => random.pick([254, 255, 256, 309, 310, 400])],
  ]);
  return letter.repeat(width);
}

export function isField(piece: string): boolean {
  return /^[a-z]/i.test(piece);
}

export function patternPieces(random: Random): Pieces {
  if (random.chance(0.35)) return random.pick(REAL_PATTERNS).match(/([a-z])\1*|'[^']*'|./gsu) ?? [];
  const abutting = random.pick([0, 0.1, 0.1, 0.8]);
  const pieces = random.chance(0.1) ? [random.pick(LITERALS)] : [];
  for (let left = random.pick([1, 1, 2, 3, 4, 5, 7]); left > 0; left--) {
    const piece = fieldPiece(random);
    if (piece[0] !== pieces.at(-1)?.[0]) pieces.push(piece);
    if (!random.chance(left === 1 ? 0.85 : abutting)) pieces.push(random.pick(LITERALS));
  }
  return pieces;
}

/** Mostly valid. */
export function datePattern(random: Random): string {
  if (random.chance(0.93)) return patternPieces(random).join('');
  const junk = [
    "'",
    "'",
    "''",
    'XXXX',
    'X',
    'b',
    'A',
    'c',
    'T',
    'Q',
    'é',
    ' ',
    'y',
    'MM',
    'd',
    'u',
    't',
    'j',
  ];
  return random.repeat(0, 6, () => random.pick(junk)).join('');
}
