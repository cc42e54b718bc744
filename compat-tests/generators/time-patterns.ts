/** `DateTimeFormatter` patterns, with texts that nearly fit them. */
import * as any from './time';
import { within, words } from './time';
import type { Random } from '../harness/random';

export const CONSTANTS: string[] = words(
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
export function textFor(random: Random, token: string, calendar: string): string {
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

export function patternAndText(random: Random, calendar: string): [string, string] {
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
