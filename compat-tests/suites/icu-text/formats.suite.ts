import {
  type Call,
  type Expression,
  type Invocation,
  assign,
  call,
  callStatic,
  constant,
  construct,
  long,
  ref,
} from '../../../src/core/call-script';
import {
  JAPANESE_PATTERNS,
  ZONE_TEXTS,
  calendarType,
  dateFor,
  dateFormat,
  enumConstant,
  fieldRun,
  icuZone,
  isAstronomical,
  localeName,
  pattern,
  uLocale,
  unseen,
  zoneName,
} from '../../generators/icu-formats';
import type { Random } from '../../harness/random';
import type { Suite, World } from '../../harness/suite';
import { icuStepsClass, icuFormatSubclasses } from '../../subclasses/icu-format-subclasses';
import { textsClass } from '../../subclasses/texts';

interface Scene {
  readonly random: Random;
  readonly world: World;
  readonly type: string;
  readonly locale: string;
  readonly zone: string;
  readonly patternOf: (random: Random) => string;
}

const ATTRIBUTES =
  'PARSE_ALLOW_WHITESPACE PARSE_ALLOW_NUMERIC PARSE_MULTIPLE_PATTERNS_FOR_MATCH PARSE_PARTIAL_LITERAL_MATCH PARSE_PARTIAL_MATCH';
const CONTEXTS =
  'CAPITALIZATION_FOR_BEGINNING_OF_SENTENCE CAPITALIZATION_FOR_UI_LIST_OR_MENU CAPITALIZATION_FOR_STANDALONE CAPITALIZATION_FOR_MIDDLE_OF_SENTENCE CAPITALIZATION_NONE LENGTH_SHORT';
const FIELDS =
  'ERA YEAR MONTH DAY_OF_MONTH DAY_OF_WEEK HOUR1 MINUTE TIME_ZONE QUARTER AM_PM RELATED_YEAR';
const INSERTS = [
  ...' \t.,-+:/0123456789Zé元年十٣\u00a0\u202f\u200f\u200e\u061c\u3000\u2028\n\x85\x1f',
  '  ',
  '00',
  '12',
  '99',
  '2019',
  'GMT',
  'PM',
  'Jan',
  'bis',
  '+09',
  '-0330',
  '12345678901234567890',
];

const someDate = ({ random, world, type, zone }: Scene): Expression =>
  dateFor(random, world, type, zone);

function someCalendar(scene: Scene, name: string): Call[] {
  const { random, world } = scene;
  const locale = random.chance(0.6)
    ? scene.locale
    : `en@calendar=${random.pick(['gregorian', 'japanese', 'hebrew'])}`;
  return [
    assign(
      name,
      callStatic(
        'IcuSteps',
        'calendarAt',
        icuZone(zoneName(random, world)),
        uLocale(locale),
        someDate(scene),
      ),
    ),
  ];
}

function someNumberFormat({ random, world }: Scene): Expression {
  const locale = uLocale(
    `${random.pick(world.locales)}@numbers=${random.pick(['latn', 'thai', 'hanidec', 'default'])}`,
  );
  return random.weighted<Expression>([
    [3, () => callStatic('icu.NumberFormat', 'getInstance', locale)],
    [1, () => construct('icu.DecimalFormat', random.pick(['<#,##0.0>', '000']))],
    [
      1,
      () =>
        call(
          construct('icu.SimpleDateFormat', 'y', random.pick(['roman', 'hebr', '']), locale),
          'getNumberFormat',
        ),
    ],
  ]);
}

function change(scene: Scene): Call[] {
  const { random, world } = scene;
  const attribute = (): Expression =>
    enumConstant(random, 'DateFormat.BooleanAttribute', ATTRIBUTES);
  return random.weighted<Call[]>([
    [2, () => [call('f', random.pick(['setLenient', 'setCalendarLenient']), random.chance(0.2))]],
    [2, () => [call('f', 'setBooleanAttribute', attribute(), random.chance(0.2))]],
    [2, () => [call('f', 'setContext', enumConstant(random, 'DisplayContext', CONTEXTS))]],
    [
      1.5,
      () => [
        call(
          'f',
          random.chance(0.8) ? 'applyPattern' : 'applyLocalizedPattern',
          scene.patternOf(random),
        ),
      ],
    ],
    [1, () => [call('f', 'setTimeZone', icuZone(zoneName(random, world)))]],
    [1, () => [call('f', 'set2DigitYearStart', someDate(scene))]],
    [0.5, () => [...someCalendar(scene, 'c'), call('f', 'setCalendar', ref('c'))]],
    [
      1,
      () => [
        call(
          'f',
          'setNumberFormat',
          ...(random.chance(0.5) ? [] : [random.pick(['y', 'Md', 'HS', 'i', ''])]),
          someNumberFormat(scene),
        ),
      ],
    ],
    [
      0.5,
      () => [
        call(
          'f',
          'setDateFormatSymbols',
          construct('icu.DateFormatSymbols', uLocale(localeName(random, world, scene.type))),
        ),
      ],
    ],
    [
      1,
      () => [
        assign('g', call('f', 'clone')),
        call(random.pick(['f', 'g']), 'setBooleanAttribute', attribute(), false),
        call('f', 'equals', ref('g')),
        assign('f', call('g', 'clone')),
      ],
    ],
  ]);
}

function look(scene: Scene): Call[] {
  const { random } = scene;
  return random.weighted<Call[]>([
    [
      3,
      () => [
        call(
          'f',
          random.pick([
            'toPattern',
            'toLocalizedPattern',
            'hashCode',
            'isLenient',
            'isCalendarLenient',
          ]),
        ),
      ],
    ],
    [
      1,
      () => [
        call(
          'f',
          'getBooleanAttribute',
          enumConstant(random, 'DateFormat.BooleanAttribute', ATTRIBUTES),
        ),
      ],
    ],
    [
      1,
      () => [
        call(
          call('f', 'getNumberFormat', ...(random.chance(0.5) ? [] : [{ char: 'y' }])),
          random.pick(['getMinimumIntegerDigits', 'isGroupingUsed', 'isParseIntegerOnly']),
        ),
      ],
    ],
    [
      1,
      () => [
        call(
          'f',
          'getContext',
          enumConstant(random, 'DisplayContext.Type', 'CAPITALIZATION DISPLAY_LENGTH'),
        ),
      ],
    ],
    [
      1,
      () => [call('f', 'getLocale', enumConstant(random, 'ULocale', 'VALID_LOCALE ACTUAL_LOCALE'))],
    ],
    [1, () => [call(call('f', 'getTimeZone'), 'getID'), call(call('f', 'getCalendar'), 'getType')]],
    [1, () => [call('f', 'equals', dateFormat(random, uLocale(scene.locale), scene.patternOf))]],
  ]);
}

function print(scene: Scene): Call[] {
  const { random } = scene;
  const field = (): Expression =>
    random.chance(0.6) ? random.int(0, 37) : enumConstant(random, 'DateFormat.Field', FIELDS);
  const into = (value: Expression): Call[] => [
    assign('p', construct('FieldPosition', field())),
    call('f', 'format', value, construct('StringBuffer', random.pick(['', 'ab'])), ref('p')),
    call('p', 'getBeginIndex'),
    call('p', 'getEndIndex'),
  ];
  return random.weighted<Call[]>([
    [8, () => [call('f', 'format', someDate(scene))]],
    [1, () => into(someDate(scene))],
    [1, () => [...someCalendar(scene, 'c'), ...into(ref('c'))]],
    [0.3, () => [call('f', 'format', random.pick([long(1556712345678), 'text', null]))]],
    [
      1,
      () => [callStatic('Texts', 'runs', call('f', 'formatToCharacterIterator', someDate(scene)))],
    ],
  ]);
}

function textToParse(scene: Scene): Call[] {
  const { random } = scene;
  const calls = [assign('t', call('f', 'format', someDate(scene)))];
  const edit = (method: string, ...args: Expression[]): Call =>
    assign('t', callStatic('Texts', method, ref('t'), ...args));
  // A changed year would take these calendars where ICU may never return from.
  if (isAstronomical(scene.type) || random.chance(0.45)) return calls;
  return calls.concat(
    random.repeat(1, 2, () =>
      random.weighted([
        [
          6,
          () =>
            edit(
              'edit',
              random.int(0, 60),
              random.int(0, 2),
              random.chance(0.3) ? '' : random.pick(INSERTS),
            ),
        ],
        [1, () => edit('edit', random.int(0, 60), 99, '')],
        [1, () => edit(random.pick(['upper', 'lower']))],
      ]),
    ),
  );
}

/** Writes a field in one width, to be read in another. */
function widened(scene: Scene): Call[] {
  const { random } = scene;
  const letter = random.pick([...'GMLEecQqabBU']);
  return [
    call('f', 'applyPattern', fieldRun(random, letter)),
    assign('t', call('f', 'format', someDate(scene))),
    call('f', 'applyPattern', fieldRun(random, letter)),
    call(
      'f',
      'setBooleanAttribute',
      enumConstant(random, 'DateFormat.BooleanAttribute', ATTRIBUTES),
      false,
    ),
  ];
}

function parse(scene: Scene): Call[] {
  const { random } = scene;
  const calls = textToParse(scene);
  if (random.chance(0.1)) calls.push(...change(scene));
  else if (random.chance(0.15)) calls.splice(1, 0, ...widened(scene));
  const position = assign(
    'q',
    construct('ParsePosition', random.chance(0.9) ? 0 : random.int(-1, 5)),
  );
  return calls.concat(
    random.weighted<Call[]>([
      [3, () => [call('f', random.chance(0.9) ? 'parse' : 'parseObject', ref('t'))]],
      [
        5,
        () => [
          position,
          call('f', random.chance(0.9) ? 'parse' : 'parseObject', ref('t'), ref('q')),
          ref('q') as Call,
        ],
      ],
      [
        1.5,
        () => [
          ...someCalendar(scene, 'c'),
          position,
          call('f', 'parse', ref('t'), ref('c'), ref('q')),
          ref('q') as Call,
          call('c', 'getTime'),
          call(call('c', 'getTimeZone'), 'getID'),
        ],
      ],
    ]),
  );
}

/** ICU carries a Hebrew month that had no year over to the next parse of a year, in any format. */
const FORGET_HEBREW_MONTH = call(
  construct('icu.SimpleDateFormat', 'y'),
  'parse',
  '1',
  callStatic('icu.Calendar', 'getInstance'),
  construct('ParsePosition', 0),
);

function sequence(scene: Scene, parsing: number): Call[] {
  const { random } = scene;
  const steps = random.repeat(2, 6, () =>
    random.weighted([
      [2, () => change(scene)],
      [1, () => look(scene)],
      [6 - parsing, () => print(scene)],
      [parsing, () => parse(scene)],
    ]),
  );
  const start = [
    assign('f', dateFormat(random, uLocale(scene.locale), scene.patternOf)),
    call('f', 'setTimeZone', icuZone(scene.zone)),
  ];
  return [...start, ...steps.flat(), ...(parsing > 0 ? [FORGET_HEBREW_MONTH] : [])];
}

function anyScene(random: Random, world: World): Scene {
  const type = calendarType(random);
  return {
    random,
    world,
    type,
    locale: localeName(random, world, type),
    zone: zoneName(random, world),
    patternOf: pattern,
  };
}

function japaneseScene(random: Random, world: World): Scene {
  const locale = random.chance(0.75)
    ? random.pick([
        'ja_JP@calendar=japanese',
        'ja@calendar=japanese',
        'ja_JP_TRADITIONAL',
        'ja-JP-u-ca-japanese',
        'ja_JP@calendar=japanese;numbers=jpan',
      ])
    : localeName(random, world, 'japanese');
  const patternOf = (): string =>
    random.chance(0.7) ? random.pick(JAPANESE_PATTERNS) : pattern(random);
  return {
    random,
    world,
    type: 'japanese',
    locale,
    zone: random.chance(0.6) ? 'Asia/Tokyo' : zoneName(random, world),
    patternOf,
  };
}

function zoneSequence(random: Random, world: World): Call[] {
  const scene = { ...anyScene(random, world), type: '' };
  const locale = uLocale(localeName(random, world, 'gregorian'));
  const field = random.pick([...'zzzvvvVVVZOXx']).repeat(random.pick([1, 1, 2, 3, 4, 4, 4, 5]));
  const typed = (): Call[] => [
    assign('t', callStatic('Texts', 'edit', '2019-07-01 12:00 ', 17, 0, random.pick(ZONE_TEXTS))),
  ];
  return [
    assign('f', construct('icu.SimpleDateFormat', `y-MM-dd HH:mm ${field}`, locale)),
    call('f', 'setTimeZone', icuZone(scene.zone)),
    ...(random.chance(0.3) ? typed() : textToParse(scene)),
    ...(random.chance(0.3)
      ? [assign('t', callStatic('Texts', 'edit', ref('t'), 5, 2, random.pick(['01', '07'])))]
      : []),
    assign(
      'c',
      callStatic('IcuSteps', 'calendarAt', icuZone('UTC'), locale, construct('Date', long(0))),
    ),
    call('c', 'clear'),
    assign('q', construct('ParsePosition', 0)),
    call('f', 'parse', ref('t'), ref('c'), ref('q')),
    ref('q') as Call,
    call(call('c', 'getTimeZone'), 'getID'),
    call('c', 'getTime'),
    call(icuZone(scene.zone), 'getDisplayName', random.chance(0.5), random.int(0, 7), locale),
  ];
}

/** Formats that take the default locale, and relative ones around today. */
function defaultsSequence(random: Random, world: World): Call[] {
  const locale = uLocale(
    unseen(random, random.pick(world.locales)) + random.pick(['', '@calendar=japanese']),
  );
  const factory = (method: string, ...args: Expression[]): Invocation =>
    callStatic('icu.DateFormat', method, ...args);
  const context = enumConstant(random, 'DisplayContext', CONTEXTS);
  if (random.chance(0.5)) {
    const withCalendar = random.chance(0.2)
      ? [callStatic('icu.Calendar', 'getInstance', locale)]
      : [];
    const anyStyle = (): number => random.int(0, 3) + random.pick([0, 128]);
    const relative = random.pick([
      factory('getDateInstance', ...withCalendar, random.int(128, 131), locale),
      factory('getTimeInstance', ...withCalendar, random.int(128, 131), locale),
      factory('getDateTimeInstance', ...withCalendar, anyStyle(), anyStyle(), locale),
    ]);
    return [
      assign('f', relative),
      call('f', 'setContext', context),
      ...(random.chance(0.2) ? [assign('f', call('f', 'clone'))] : []),
      ...(random.chance(0.2) ? [call('f', 'setTimeZone', icuZone('Asia/Tokyo'))] : []),
      ...random.repeat(1, 2, () =>
        call('f', 'format', callStatic('IcuSteps', 'noonIn', random.int(-3, 3))),
      ),
      call(
        'f',
        ...random.pick<[string, ...Expression[]]>([
          ['parse', 'x'],
          ['isLenient'],
          ['getLocale', null],
        ]),
      ),
    ];
  }
  const calendar = construct('icu.JapaneseCalendar');
  const format = random.pick([
    construct('icu.SimpleDateFormat'),
    construct('icu.SimpleDateFormat', pattern(random)),
    construct(
      'icu.SimpleDateFormat',
      pattern(random),
      construct('icu.DateFormatSymbols', constant('icu.ULocale', 'JAPAN')),
    ),
    ...['getInstance', 'getDateInstance', 'getTimeInstance', 'getDateTimeInstance'].map((method) =>
      factory(method),
    ),
    factory('getDateInstance', 1),
    factory('getInstance', calendar),
    factory('getDateInstance', calendar, 0),
    factory('getDateTimeInstance', calendar, 1, 3),
    factory('getInstanceForSkeleton', 'yMMMdjm'),
  ]);
  const category = random.chance(0.5) ? [] : [constant('icu.ULocale.Category', 'FORMAT')];
  return [
    callStatic('icu.ULocale', 'setDefault', ...category, locale),
    call(format, 'format', dateFor(random, world, 'islamic', 'UTC')),
  ];
}

/** Users' subclasses: one that writes only the abstract methods, and one that uses the hooks. */
function subclassSequence(random: Random, world: World): Call[] {
  const scene = japaneseScene(random, world);
  const locale = uLocale(scene.locale);
  if (random.chance(0.3)) {
    const steps = random.repeat(1, 4, () => random.pick([print, parse])(scene));
    return [assign('f', construct('JulianDayFormat', locale)), ...steps.flat()];
  }
  const letter = (): Expression => ({ char: random.pick([...'GyMdEHhaSQzLi']) });
  const text = (): string =>
    random.pick(['12', ' 2019', 'May', '5月', '令和', 'x', '', '-3', 'Q2']);
  const steps = random.repeat(2, 5, () =>
    random.weighted<Call[]>([
      [3, () => print(scene)],
      [2, () => [...parse(scene), call('f', 'quarterMatches')]],
      [
        1,
        () => [
          call('f', 'format', someDate(scene)),
          call('f', 'field', letter(), random.int(1, 5)),
        ],
      ],
      [1, () => [call('f', 'padded', random.int(-20, 3000), random.int(1, 4), random.int(4, 6))]],
      [
        2,
        () => [
          call(
            'f',
            'readField',
            text(),
            random.int(0, 1),
            letter(),
            random.int(1, 4),
            random.chance(0.3),
          ),
        ],
      ],
      [1, () => [call('f', 'readMonth', text(), random.int(0, 1))]],
    ]),
  );
  return [
    assign('f', construct('MarkingIcuFormat', pattern(random), locale)),
    ...steps.flat(),
    FORGET_HEBREW_MONTH,
  ];
}

const shared = {
  references: ['icu'],
  classes: [textsClass, icuStepsClass, ...icuFormatSubclasses],
} as const;

export const suites: Suite[] = [
  {
    ...shared,
    name: 'icu-text/format',
    weight: 0.6,
    generate: (random, world) => sequence(anyScene(random, world), 0),
  },
  {
    ...shared,
    name: 'icu-text/parse',
    weight: 0.8,
    generate: (random, world) => sequence(anyScene(random, world), 5),
  },
  {
    ...shared,
    name: 'icu-text/japanese',
    weight: 1.3,
    generate: (random, world) => sequence(japaneseScene(random, world), 3),
  },
  { ...shared, name: 'icu-text/zones', weight: 0.3, generate: zoneSequence },
  { ...shared, name: 'icu-text/defaults', weight: 0.1, generate: defaultsSequence },
  { ...shared, name: 'icu-text/subclasses', weight: 0.1, generate: subclassSequence },
];
