import {
  type Call,
  assign,
  call,
  callStatic,
  constant,
  construct,
  double,
  long,
  ref,
} from '../../../src/core/call-script';
import { datePattern, patternPieces } from '../../generators/date-patterns';
import { mutated, textFor } from '../../generators/date-texts';
import { date, ordinaryInstant } from '../../generators/instants';
import { locale } from '../../generators/locales';
import type { Random } from '../../harness/random';
import type { Suite, World } from '../../harness/suite';
import {
  FIELDS,
  NAME_LISTS,
  classes,
  dateField,
  fieldPosition,
  formatting,
  opening,
  parsing,
  patternChange,
  patternFormat,
  reading,
  references,
  setting,
  styledFormat,
  symbolsChange,
} from './steps';

function settings(random: Random, world: World): Call[] {
  return random.repeat(0, 3, () => setting(random, world)).flat();
}

function anyFormat(random: Random): Call {
  return random.chance(0.25) ? styledFormat(random) : patternFormat(random, datePattern(random));
}

function roundTrip(random: Random, world: World): Call[] {
  return [
    assign('made', call('f', 'format', date(random, world))),
    ...(random.chance(0.2) ? setting(random, world) : []),
    ...parsing(random, random.chance(0.5) ? ref('made') : mutated(random, ref('made'))),
  ];
}

function formatSequence(random: Random, world: World): Call[] {
  const step = (): Call[] =>
    random.weighted<Call[]>([
      [10, () => formatting(random, world)],
      [2, () => setting(random, world)],
      [1, () => [patternChange(random)]],
      // Only here, because the JVM runs out of memory if it then parses.
      [0.1, () => [call('f', 'setNumberFormat', construct('DecimalFormat', '0E0'))]],
      [2, () => [reading(random)]],
    ]);
  return [
    ...opening(random, world),
    anyFormat(random),
    ...settings(random, world),
    ...random.repeat(2, 6, step).flat(),
  ];
}

function parseSequence(random: Random, world: World): Call[] {
  const pieces = patternPieces(random);
  const calls = [
    ...opening(random, world),
    patternFormat(random, pieces.join('')),
    ...settings(random, world),
  ];
  // Until something sets it, the calendar's time follows the clock.
  const showsCalendar = random.chance(0.3);
  if (showsCalendar)
    calls.push(
      assign(
        'calendar',
        callStatic('Texts', 'setTo', call('f', 'getCalendar'), long(ordinaryInstant(random))),
      ),
    );
  for (let left = random.int(1, 4); left > 0; left--) {
    const text = textFor(random, world, pieces, ref('locale'));
    calls.push(...parsing(random, random.chance(0.75) ? text : mutated(random, text)));
    if (random.chance(0.3))
      calls.push(showsCalendar ? call('calendar', 'toString') : reading(random));
  }
  return [...calls, call('f', 'format', date(random, world))];
}

function roundTripSequence(random: Random, world: World): Call[] {
  const trips = random.repeat(1, 3, () => roundTrip(random, world)).flat();
  return [
    ...opening(random, world),
    anyFormat(random),
    ...settings(random, world),
    ...trips,
    reading(random),
  ];
}

/** Two-digit years on both sides of the century's first instant. */
function centurySequence(random: Random, world: World): Call[] {
  const start = ordinaryInstant(random) * BigInt(random.pick([1, 1, -1, -30]));
  const near = (): bigint =>
    start + BigInt(random.int(-400, 400) * random.pick([1, 3_600_000, 86_400_000]));
  const pattern = random.pick([
    'yy-MM-dd HH:mm:ss.SSS',
    'yyMMdd',
    'YY-ww-u',
    'y D',
    'yy YY w',
    'G yy M d z',
  ]);
  const trip = (): Call[] => parsing(random, call('f', 'format', construct('Date', long(near()))));
  return [
    ...opening(random, world),
    patternFormat(random, pattern),
    call('f', 'set2DigitYearStart', construct('Date', long(start))),
    ...(random.chance(0.5)
      ? [call(call('f', 'getCalendar'), 'toString')]
      : settings(random, world)),
    ...random.repeat(1, 4, trip).flat(),
    call('f', 'get2DigitYearStart'),
  ];
}

function subclassSequence(random: Random, world: World): Call[] {
  if (random.chance(0.75)) {
    const type = random.pick(['BracketDateFormat', 'WholeTextDateFormat']);
    return [
      ...opening(random, world),
      assign('f', construct(type, datePattern(random), ref('locale'))),
      ...settings(random, world),
      ...formatting(random, world),
      ...random.repeat(1, 3, () => roundTrip(random, world)).flat(),
      type === 'BracketDateFormat' ? call('f', 'zoneChanges') : reading(random),
    ];
  }
  const equipped = random.chance(0.8);
  const observe = (): Call =>
    call(
      'f',
      random.pick([
        'getCalendar',
        'getNumberFormat',
        'getTimeZone',
        'isLenient',
        'hashCode',
        'clone',
      ]),
    );
  return [
    ...opening(random, world),
    assign('f', construct('EpochDateFormat', equipped)),
    assign('copy', call('f', 'clone')),
    call('f', 'setLenient', random.chance(0.5)),
    ...(equipped ? formatting(random, world) : []),
    ...parsing(random, random.pick(['epoch', 'epochs', 'never'])),
    call('f', 'equals', ref('copy')),
    ...random.repeat(1, 3, observe),
  ];
}

function customFormatSequence(random: Random): Call[] {
  const target = (): string => random.pick(['f', 'copy']);
  const value = random.pick(['text', '', 7, null, constant('Locale', 'UK')]);
  return [
    assign('f', construct('QuotingFormat')),
    call('f', 'setMark', '*'),
    assign('copy', call('f', 'clone')),
    call(target(), 'setMark', '/'),
    call(target(), 'format', value),
    callStatic('Texts', 'runs', call(target(), 'formatToCharacterIterator', value)),
    call(target(), 'parseObject', random.pick(['*a', '/b', ''])),
    call('f', 'equals', ref(target())),
    callStatic('QuotingFormat', 'describeField', random.int(-1, 3)),
  ];
}

function equalitySequence(random: Random, world: World): Call[] {
  const pattern = datePattern(random);
  const change = (): Call[] =>
    random.pick([setting(random, world), formatting(random, world), [patternChange(random)]]);
  return [
    ...opening(random, world),
    patternFormat(random, pattern),
    assign(
      'g',
      random.pick([
        call('f', 'clone'),
        construct('SimpleDateFormat', pattern, random.pick([ref('locale'), locale(random, world)])),
      ]),
    ),
    ...random.repeat(0, 2, change).flat(),
    call('f', 'equals', random.chance(0.9) ? ref('g') : random.pick([null, 'f', ref('f')])),
    call('g', 'format', date(random, world)),
    call('g', 'equals', ref('f')),
    call('f', 'toString'),
  ];
}

function symbolsSequence(random: Random, world: World): Call[] {
  const args = random.chance(0.9) ? [ref('locale')] : [];
  const read = (target: string): Call =>
    random.weighted([
      [8, () => call(target, `get${random.pick([...NAME_LISTS, 'LocalPatternChars'])}`)],
      [2, () => call(target, 'hashCode')],
      [0.1, () => call(target, 'getZoneStrings')],
    ]);
  return [
    ...opening(random, world),
    assign(
      's',
      random.pick([
        construct('DateFormatSymbols', ...args),
        callStatic('DateFormatSymbols', 'getInstance', ...args),
      ]),
    ),
    assign(
      't',
      random.pick([
        call('s', 'clone'),
        construct('DateFormatSymbols', locale(random, world)),
        construct('ShoutingSymbols', ref('locale')),
      ]),
    ),
    ...random.repeat(0, 3, () => symbolsChange(random, random.pick(['s', 't']))),
    ...random.repeat(1, 3, () => read(random.pick(['s', 't']))),
    call('s', 'equals', ref('t')),
    assign('f', construct('SimpleDateFormat', datePattern(random), ref('s'))),
    symbolsChange(random, 's'),
    call('f', 'toLocalizedPattern'),
    ...(random.chance(0.3) ? [patternChange(random)] : []),
    ...random.repeat(1, 3, () => roundTrip(random, world)).flat(),
  ];
}

function iteratorSequence(random: Random, world: World): Call[] {
  const plain =
    'first last current next next previous getIndex getBeginIndex getEndIndex getRunStart getRunLimit getAttributes getAllAttributeKeys';
  const step = (): Call =>
    random.weighted([
      [8, () => call('i', random.pick(plain.split(' ')))],
      [3, () => call('i', 'setIndex', random.int(-1, 25))],
      [
        4,
        () =>
          call('i', random.pick(['getRunStart', 'getRunLimit', 'getAttribute']), dateField(random)),
      ],
      [
        1,
        () =>
          call('i', random.pick(['getRunStart', 'getRunLimit']), call('i', 'getAllAttributeKeys')),
      ],
      [0.5, () => assign('i', call('i', 'clone'))],
    ]);
  return [
    ...opening(random, world),
    anyFormat(random),
    assign('i', call('f', 'formatToCharacterIterator', date(random, world))),
    ...random.repeat(4, 14, step),
  ];
}

function positionSequence(random: Random): Call[] {
  const index = (): number => random.pick([0, 1, 2, -1, 70_000, 2 ** 31 - 1]);
  return [
    fieldPosition(random),
    assign(
      'other',
      construct('FieldPosition', random.pick([random.int(0, 2), dateField(random), null])),
    ),
    ...random.repeat(0, 2, () =>
      call('field', random.pick(['setBeginIndex', 'setEndIndex']), index()),
    ),
    ...['getField', 'getFieldAttribute', 'getBeginIndex', 'getEndIndex', 'hashCode'].map((getter) =>
      call('field', getter),
    ),
    call('field', 'equals', ref('other')),
    assign('pos', construct('ParsePosition', index())),
    ...random.repeat(0, 2, () => call('pos', random.pick(['setIndex', 'setErrorIndex']), index())),
    ...['getIndex', 'getErrorIndex', 'hashCode'].map((getter) => call('pos', getter)),
    call('pos', 'equals', random.pick([construct('ParsePosition', index()), null])),
    callStatic('DateFormat.Field', 'ofCalendarField', random.int(-1, 17)),
    call(constant('DateFormat.Field', random.pick(FIELDS)), 'getCalendarField'),
  ];
}

function badArgumentSequence(random: Random, world: World): Call[] {
  const [buffer, field] = [construct('StringBuffer'), construct('FieldPosition', 0)];
  const when = date(random, world);
  const setter = random.pick(
    'setCalendar setNumberFormat setTimeZone setDateFormatSymbols set2DigitYearStart applyPattern applyLocalizedPattern'.split(
      ' ',
    ),
  );
  const number = double(random.pick([1.5, -1.5, NaN, Infinity, -1e30, 1e17]));
  const bad = (): Call =>
    random.pick([
      call('f', setter, null),
      call('f', setter, null),
      call(
        'f',
        random.pick(['format', 'formatToCharacterIterator']),
        random.pick([null, 'text', number, ref('locale'), 5]),
      ),
      call(
        'f',
        'format',
        ...random.pick([
          [null, buffer, field],
          [when, null, field],
          [when, buffer, null],
          ['text', buffer, field],
          [number, buffer, field],
        ]),
      ),
      call(
        'f',
        random.pick(['parse', 'parseObject']),
        ...random.pick([[null], [''], ['1', null], [null, construct('ParsePosition', 0)]]),
      ),
      construct('SimpleDateFormat', null, ...random.pick([[], [ref('locale')]])),
      callStatic('DateFormat', 'getDateInstance', random.int(2, 4), null),
      construct('DateFormatSymbols', null),
    ]);
  return [
    ...opening(random, world),
    anyFormat(random),
    ...random.repeat(1, 3, bad),
    ...roundTrip(random, world),
    reading(random),
  ];
}

export const suites: Suite[] = [
  { name: 'format', weight: 2, generate: formatSequence },
  { name: 'parse', weight: 2, generate: parseSequence },
  { name: 'round-trip', weight: 1, generate: roundTripSequence },
  { name: 'century', weight: 0.3, generate: centurySequence },
  { name: 'subclasses', weight: 0.4, generate: subclassSequence },
  { name: 'custom-format', weight: 0.02, generate: customFormatSequence },
  { name: 'equality', weight: 0.3, generate: equalitySequence },
  { name: 'symbols', weight: 0.4, generate: symbolsSequence },
  { name: 'iterator', weight: 0.2, generate: iteratorSequence },
  { name: 'positions', weight: 0.05, generate: positionSequence },
  { name: 'bad-arguments', weight: 0.2, generate: badArgumentSequence },
].map((suite) => ({ ...suite, name: `date-formats/${suite.name}`, references, classes }));
