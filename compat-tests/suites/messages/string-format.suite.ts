import {
  assign,
  type Call,
  call,
  callStatic,
  construct,
  double,
  type Expression,
  long,
  ref,
} from '../../../src/core/call-script';
import { calendar } from '../../generators/calendars';
import { instant } from '../../generators/instants';
import { anyArgument, dateArgument } from '../../generators/messages';
import {
  anyDouble,
  doubleArgument,
  integerArgument,
  jumble,
  mutated,
  numberLocale,
  orNull,
  word,
} from '../../generators/numbers';
import { CALENDARS, temporal } from '../../generators/time';
import { zone } from '../../generators/zones';
import type { Random } from '../../harness/random';
import type { Suite, World } from '../../harness/suite';
import { messageSubclasses } from '../../subclasses/message-subclasses';

const references = ['jdk25', 'jdk17', 'compat'] as const;
const DATE_LETTERS = [...'HIklMSLNpzZsQBbhAaCYyjmdeRTrDFc'];
const FLAGS = [...'-#+ 0,(<'];

type Piece = [specifier: string, argument: Expression];

/** A specifier that mostly suits its argument. */
function piece(random: Random, world: World): Piece {
  const flags = (usual: string): string =>
    jumble(random, random.chance(0.93) ? [...usual] : FLAGS, random.chance(0.8) ? 1 : 3);
  const width = (chosen: string): string =>
    chosen + (random.chance(/[-0]/.test(chosen) ? 0.95 : 0.3) ? random.int(1, 24) : '');
  const precision = (chance: number): string =>
    random.chance(chance) ? `.${random.pick([0, 1, 2, 2, 3, 5, 12, 13, 20])}` : '';
  const head = (usual: string, chance: number): string =>
    `%${width(flags(usual))}${precision(chance)}`;
  const millis = (): Expression => long(instant(random, world) | (1n << 32n));
  const moment = (): Expression => random.pick([ref('c'), dateArgument(random, world), millis()]);
  return random.weighted<Piece>([
    [2, () => [head('-', 0.3) + word(random, 's s s S b B h H'), anyArgument(random, world)]],
    [2, () => [head('-+ 0,,(', 0.01) + 'd', integerArgument(random)]],
    [1, () => [head('-#0', 0.01) + word(random, 'x X o'), integerArgument(random)]],
    [
      4,
      () => [
        head('-+ 0,(#', 0.7) + word(random, 'f f f e E g G a A'),
        doubleArgument(anyDouble(random)),
      ],
    ],
    [
      0.5,
      () => [
        head('-', 0.02) + word(random, 'c C'),
        random.pick([{ char: 'i' }, { char: 'ß' }, 97, 0x1f600, 0x110000, -1]),
      ],
    ],
    [5, () => [head('-', 0.01) + word(random, 't t T') + random.pick(DATE_LETTERS), moment()]],
    [
      0.7,
      () => [
        head('-', 0.1) + word(random, 'd x o f e g a c tY Tb'),
        random.pick([null, true, 'text', construct('Date', long(0)), long(2n ** 60n)]),
      ],
    ],
    [0.1, () => [`%${word(random, 'd x c tY')}`, double(1.5)]],
  ]);
}

function formatCall(random: Random, world: World): Call {
  const pieces = random.repeat(1, 2, () => piece(random, world));
  const values = pieces.map(([, value]) => value);
  const explicit = random.chance(0.2);
  const specifiers = pieces.map(([text], index) =>
    explicit ? text.replace('%', `%${index + 1}$`) : text,
  );
  const extra = word(
    random,
    '%% %n %5% %-3% %<s %<S %1$s %2$b %s %3$s %0$s %-n %2n %.1% %<% %1$n %1$<s %2147483648$s %2147483648s %.2147483648s',
  );
  if (random.chance(0.2))
    specifiers.splice(random.int(0, specifiers.length) || (extra === '%s' ? 2 : 0), 0, extra);
  const locale = random.chance(0.6) ? [numberLocale(random, world)] : [];
  const args = random.chance(0.1) ? [{ array: 'Object', of: values }] : values;
  const text = specifiers.join(word(random, ' | a'));
  if (random.chance(0.04)) return callStatic('NoLocale', 'format', text, ...args);
  return callStatic('String', 'format', ...locale, text, ...args);
}

function syntaxCall(random: Random): Call {
  const pieces = [...FLAGS, ...'%%%%$.0112tTsSdDnNqyé', 'tq', 'TY'];
  const text = random.chance(0.5)
    ? `%${jumble(random, pieces, 5)}`
    : mutated(random, word(random, '%1$-5.2s %08d %tY %%'), pieces);
  return callStatic('String', 'format', text, ...random.pick([[], [null], [null, null]]));
}

function formatStrings(random: Random, world: World): Call[] {
  return [
    ...(random.chance(0.1)
      ? [callStatic('Locale', 'setDefault', numberLocale(random, world))]
      : []),
    ...(random.chance(0.5) ? [callStatic('TimeZone', 'setDefault', zone(random, world))] : []),
    assign('c', calendar(random, world)),
    ...(random.chance(0.3)
      ? [call('c', 'set', random.pick([2, 5, 11, 15, 16]), random.int(-40, 40))]
      : []),
    ...(random.chance(0.1) ? [call('c', 'setLenient', false)] : []),
    ...random.repeat(4, 10, () =>
      random.chance(0.85) ? formatCall(random, world) : syntaxCall(random),
    ),
    callStatic('String', 'valueOf', anyArgument(random, world) ?? ''),
  ];
}

function temporals(random: Random, world: World): Call[] {
  const chronology = random.chance(0.7) ? 'Iso' : random.pick(CALENDARS);
  const type = (): string =>
    word(
      random,
      'dtf_date dtf_time DTF_DATETIME dtf_datetime iso_local_date ISO_INSTANT iso_date_time iso_offset_time iso_week_date iso_zoned_date_time basic_iso_date rfc_1123_date_time',
    );
  const message = construct(
    'MessageFormat',
    `{0,${type()}${word(random, '  ,short ,MEDIUM ,long ,full ,uuuu-MMMM-dd ,HH:mm ,b')}}`,
    orNull(random, numberLocale(random, world)),
  );
  const args = { array: 'Object', of: [random.chance(0.95) ? ref('t') : 1] };
  return [
    assign('t', temporal(random, world, chronology)),
    ...random.repeat(6, 6, () =>
      callStatic(
        'String',
        'format',
        numberLocale(random, world),
        `%${word(random, 't t T')}${random.pick(DATE_LETTERS)}`,
        ref('t'),
      ),
    ),
    assign('f', message),
    call('f', 'toPattern'),
    call('f', 'format', args),
  ];
}

function* everyLocale(world: World): Iterable<Call[]> {
  const dates = DATE_LETTERS.map((letter) => `%1$t${letter} %1$T${letter}`).join(' ');
  for (const tag of world.locales) {
    yield [
      assign('l', callStatic('Locale', 'forLanguageTag', tag)),
      callStatic('TimeZone', 'setDefault', callStatic('TimeZone', 'getTimeZone', 'Europe/Paris')),
      ...[1556712345678, 981169445006].map((time) =>
        callStatic('String', 'format', ref('l'), dates, long(time)),
      ),
      callStatic(
        'String',
        'format',
        ref('l'),
        '%,012d %,.2f %<e %<G %<a',
        -1234567,
        double(-12345678.905),
      ),
    ];
  }
}

export const suites: Suite[] = [
  {
    name: 'messages/string-format',
    references,
    weight: 2,
    classes: messageSubclasses,
    generate: formatStrings,
  },
  { name: 'messages/temporals', references, weight: 0.7, generate: temporals },
  { name: 'messages/string-format-locales', references, enumerate: everyLocale },
];
