/** Locales and patterns for ICU's messages and number formats. */
import { construct, type Invocation } from '../../src/core/call-script';
import type { Random } from '../harness/random';
import type { World } from '../harness/suite';
import { travellingLocaleName, unseen } from './icu-formats';
import { jumble, mutated, word } from './numbers';

const KEYWORDS =
  'numbers=arab numbers=latn numbers=deva numbers=hanidec numbers=native numbers=adlm numbers=xx currency=EUR currency=jpy currency=BHD currency=ABC cf=account rg=chzzzz calendar=japanese';

export function messageLocale(random: Random, world: World): Invocation {
  const name = random.weighted([
    [3, () => 'en_US'],
    [
      3,
      () =>
        word(random, 'ru pl ar_EG cy fr lv sl de_CH hi_IN fa he sv pt pt_PT ja_JP tr_TR es root'),
    ],
    [3, () => random.pick(world.locales)],
    [1, () => travellingLocaleName(random, world)],
    [
      0.5,
      () => word(random, 'en_JP de_US xx_DE zh_TW iw no_NO sr_RS prs_AF cnr fre pt_620 root_CH'),
    ],
  ]);
  if (random.chance(0.85)) return construct('icu.ULocale', name);
  const keyword = word(random, KEYWORDS);
  // ICU caches date patterns without regard to rg, which would spoil later sequences.
  const base = keyword.startsWith('rg') ? unseen(random, name) : name;
  return construct('icu.ULocale', `${base}@${keyword}`);
}

/** Without padding, rounding increments and currency names, which are refused. */
export function icuNumberPattern(random: Random): string {
  const affix = (): string =>
    random.chance(0.65) ? '' : jumble(random, [...'-+%‰x( ', 'a¤', ' ¤¤', "''", "'#'"], 2);
  const digits =
    word(random, '# 0 0 #0 ##0 00 #,##0 #,### #,#0 0,000 #,##,##0 @@ @@# #,#@# ') +
    word(random, '   . .0 .00 .# .## .0## .000') +
    (random.chance(0.2) ? word(random, 'E0 E+00') : '');
  const pattern =
    affix() + digits + affix() + (random.chance(0.15) ? `;${affix()}0${affix()}` : '');
  return random.chance(0.08) ? mutated(random, pattern, [..."#0@,.;E'"]) : pattern;
}

const LITERAL_PIECES = [..."ab ,#|'", "''", "'{'", "'{0}'", "'#'", " it's ", '<b>'];

function branches(random: Random, selectors: string, body: () => string): string {
  const chosen = random.repeat(0, 3, () => word(random, selectors));
  if (random.chance(0.98)) chosen.splice(random.int(0, chosen.length), 0, 'other');
  return chosen
    .map((selector) => `${selector}${word(random, '  \t')}{${selector[0]}${body()}}`)
    .join(random.pick(['', ' ']));
}

function argument(random: Random, names: string, depth: number): string {
  const name = random.chance(0.98) ? word(random, names) : word(random, '01 -1 é 32768 __proto__ ');
  const body = (): string =>
    icuMessagePattern(random, random.chance(0.5) ? name : names, depth + 1);
  const choice = (index: number): string =>
    `${index + random.pick([0, 0, 0.5])}${random.pick([...'##<≤'])}${body()}`;
  const offset = (): string => (random.chance(0.25) ? `offset:${word(random, '1 2 0.5 -1')} ` : '');
  const nesting = depth < 2 ? 1 : 0;
  const details = random.weighted([
    [6, () => ''],
    [
      2,
      () => `, ${word(random, 'number Number')}${word(random, ' ,integer ,currency ,PERCENT ,')}`,
    ],
    [2, () => `,number,${icuNumberPattern(random)}`],
    [1.5, () => `,${word(random, 'date time DATE')}${word(random, ' ,short ,Medium ,long ,full')}`],
    [
      1,
      () =>
        `,${word(random, 'date time')},${word(random, "yyyy-MM-dd HH:mm GGGGy h'{'a ::yMMMd ::jm ::EEEEMMMMd")}`,
    ],
    [
      4 * nesting,
      () =>
        `,${word(random, 'plural plural selectordinal')},${offset()}${branches(random, 'zero one one two few many =0 =1 =2.5 other x', body)}`,
    ],
    [2 * nesting, () => `, select, ${branches(random, 'a true 1 null constructor other', body)}`],
    [1.5 * nesting, () => `,choice,${random.repeat(1, 3, choice).join('|')}`],
    [0.1, () => word(random, ', ,foo ,plural ,choice,∞#a ,choice,-#a ,plural,=∞{}')],
  ]);
  return `{${name}${details}}`;
}

/** `names` are the arguments to use, joined by spaces. */
export function icuMessagePattern(random: Random, names: string, depth: number = 0): string {
  const literal = (): string =>
    random.chance(0.5) ? word(random, ' # -') : jumble(random, LITERAL_PIECES, 2);
  const pattern =
    random
      .repeat(
        depth > 0 ? 0 : 1,
        depth > 0 ? 1 : 3,
        () => literal() + argument(random, names, depth),
      )
      .join('') + literal();
  return depth === 0 && random.chance(0.12)
    ? mutated(random, pattern, [..."{{}}'',|#= :"])
    : pattern;
}
