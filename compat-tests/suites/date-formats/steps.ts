/** Steps on a formatter named `f`, whose locale is named `locale`. */
import {
  type Call,
  type Expression,
  assign,
  call,
  callStatic,
  constant,
  construct,
  long,
  ref,
} from '../../../src/core/call-script';
import { datePattern } from '../../generators/date-patterns';
import { date, instant } from '../../generators/instants';
import { locale } from '../../generators/locales';
import { zone } from '../../generators/zones';
import type { Random } from '../../harness/random';
import type { Reference, World } from '../../harness/suite';
import { dateFormatSubclasses } from '../../subclasses/date-format-subclasses';
import { textsClass } from '../../subclasses/texts';

export const references: readonly Reference[] = ['jdk25', 'jdk17', 'compat'];
export const classes = [textsClass, ...dateFormatSubclasses];

export const FIELDS = (
  'ERA YEAR MONTH DAY_OF_MONTH HOUR_OF_DAY1 HOUR_OF_DAY0 MINUTE SECOND MILLISECOND DAY_OF_WEEK ' +
  'DAY_OF_YEAR DAY_OF_WEEK_IN_MONTH WEEK_OF_YEAR WEEK_OF_MONTH AM_PM HOUR1 HOUR0 TIME_ZONE'
).split(' ');

export const NAME_LISTS = [
  'Eras',
  'Months',
  'ShortMonths',
  'Weekdays',
  'ShortWeekdays',
  'AmPmStrings',
];

export function dateField(random: Random): Expression {
  return constant('DateFormat.Field', random.pick(FIELDS));
}

export function fieldPosition(random: Random): Call {
  const args = random.pick([
    [random.int(-1, 18)],
    [dateField(random)],
    [dateField(random), random.int(-1, 18)],
  ]);
  return assign('field', construct('FieldPosition', ...args));
}

/** Sometimes changes the defaults first. */
export function opening(random: Random, world: World): Call[] {
  const calls = [assign('locale', locale(random, world))];
  if (random.chance(0.15)) calls.push(callStatic('TimeZone', 'setDefault', zone(random, world)));
  if (random.chance(0.1)) {
    const category = random.pick([
      [],
      [constant('Locale.Category', 'FORMAT')],
      [constant('Locale.Category', 'DISPLAY')],
    ]);
    calls.push(callStatic('Locale', 'setDefault', ...category, locale(random, world)));
  }
  return calls;
}

export function styledFormat(random: Random): Call {
  const style = (): number => (random.chance(0.98) ? random.int(0, 3) : random.pick([-1, 4]));
  const factory = random.pick(['getDateInstance', 'getTimeInstance', 'getDateTimeInstance']);
  const styles = factory === 'getDateTimeInstance' ? [style(), style()] : [style()];
  const made = random.weighted([
    [12, () => callStatic('DateFormat', factory, ...styles, ref('locale'))],
    [1, () => callStatic('DateFormat', factory, ...styles)],
    [1, () => callStatic('DateFormat', random.pick([factory, 'getInstance']))],
    [0.5, () => construct('SimpleDateFormat')],
  ]);
  return assign('f', made);
}

export function patternFormat(random: Random, pattern: string): Call {
  const second = random.weighted<Expression[]>([
    [18, () => [ref('locale')]],
    [1, () => []],
    [2, () => [construct('DateFormatSymbols', ref('locale'))]],
  ]);
  return assign('f', construct('SimpleDateFormat', pattern, ...second));
}

function names(random: Random, length: number): Expression {
  const odd = ['', 'a', 'A', 'ab', 'Jan', 'ß', 'İ', '1', null];
  const name = (index: number): string | null =>
    random.chance(0.9) ? `n${index}` : random.pick(odd);
  return { array: 'String', of: Array.from({ length }, (_, index) => name(index)) };
}

function zoneRow(random: Random): Expression {
  const id = random.pick([
    'UTC',
    'Asia/Tokyo',
    'Europe/Paris',
    'America/New_York',
    'Custom',
    'GMT+01:00',
  ]);
  const name = (): string | null =>
    random.chance(0.02) ? null : random.pick(['PST', 'CET', 'EST', 'Z', 'UT', 'n1', '']);
  return { array: 'String', of: [id, ...random.repeat(random.chance(0.05) ? 2 : 4, 6, name)] };
}

/** Changes the symbols named `target`. */
export function symbolsChange(random: Random, target: string): Call {
  const letters = [
    'GyMdkHmsSEDFwWahKzZYuXL',
    'GuMtkHmsSEDFwWahKzZ',
    'GaMjkHmsSEDFwWxhKzZ',
    'abc',
    '',
    "G'éd",
  ];
  return random.weighted([
    [
      6,
      () =>
        call(
          target,
          `set${random.pick(NAME_LISTS)}`,
          names(random, random.pick([13, 13, 13, 8, 2, 0])),
        ),
    ],
    [
      2,
      () =>
        call(target, 'setZoneStrings', {
          array: 'String[]',
          of: random.repeat(0, 4, () => zoneRow(random)),
        }),
    ],
    [1, () => call(target, 'setLocalPatternChars', random.pick(letters))],
    [
      0.2,
      () =>
        call(
          target,
          `set${random.pick([...NAME_LISTS, 'ZoneStrings', 'LocalPatternChars'])}`,
          null,
        ),
    ],
  ]);
}

function calendarChange(random: Random, world: World): Call[] {
  const own = call('f', 'getCalendar');
  const cutover = construct(
    'Date',
    long(random.pick([-(2n ** 63n), 2n ** 63n - 1n, -6_857_222_400_000n])),
  );
  return random.weighted<Call[]>([
    [
      3,
      () => [
        call('f', 'setCalendar', callStatic('Calendar', 'getInstance', locale(random, world))),
      ],
    ],
    [
      1,
      () => [
        assign('c', construct('GregorianCalendar')),
        call('c', 'setGregorianChange', cutover),
        call('f', 'setCalendar', ref('c')),
      ],
    ],
    [0.5, () => [call('f', 'setCalendar', construct('NamelessCalendar'))]],
    [2, () => [call(own, 'setFirstDayOfWeek', random.int(1, 7))]],
    [2, () => [call(own, 'setMinimalDaysInFirstWeek', random.int(1, 7))]],
    [1, () => [call(own, 'setTimeZone', zone(random, world))]],
    [1, () => [call(own, 'setLenient', false)]],
  ]);
}

function numberFormatChange(random: Random, world: World): Call {
  const own = call('f', 'getNumberFormat');
  const factory = random.pick(['getInstance', 'getIntegerInstance', 'getPercentInstance']);
  const pattern = random.pick(['0', '0;0-', '#,##0.0', "'n'0", '0;(0)', '#;#-']);
  return random.weighted([
    [
      3,
      () =>
        call('f', 'setNumberFormat', callStatic('NumberFormat', factory, locale(random, world))),
    ],
    [3, () => call('f', 'setNumberFormat', construct('DecimalFormat', pattern))],
    [0.5, () => call('f', 'setNumberFormat', construct('ChoiceFormat', '0#zero|1#1|2#many'))],
    [1, () => call('f', 'setNumberFormat', construct('MarkedNumberFormat'))],
    [
      1,
      () => call(own, random.pick(['setGroupingUsed', 'setParseIntegerOnly']), random.chance(0.5)),
    ],
    [1, () => call(own, 'applyPattern', pattern)],
    [
      1,
      () =>
        call(
          own,
          'setDecimalFormatSymbols',
          construct('DecimalFormatSymbols', locale(random, world)),
        ),
    ],
  ]);
}

/** Any setter but those of the pattern. */
export function setting(random: Random, world: World): Call[] {
  const symbols = (): Call[] => [
    assign(
      'symbols',
      random.pick([
        call('f', 'getDateFormatSymbols'),
        callStatic('DateFormatSymbols', 'getInstance', locale(random, world)),
        construct('ShoutingSymbols', ref('locale')),
      ]),
    ),
    ...random.repeat(0, 3, () => symbolsChange(random, 'symbols')),
    call('f', 'setDateFormatSymbols', ref('symbols')),
  ];
  return random.weighted<Call[]>([
    [10, () => [call('f', 'setTimeZone', zone(random, world))]],
    [7, () => [call('f', 'setLenient', random.chance(0.15))]],
    [2, () => [call('f', 'set2DigitYearStart', date(random, world))]],
    [3, () => calendarChange(random, world)],
    [2, () => [numberFormatChange(random, world)]],
    [2, symbols],
    [1, () => [assign('f', call('f', 'clone'))]],
  ]);
}

export function patternChange(random: Random): Call {
  return call('f', random.pick(['applyPattern', 'applyLocalizedPattern']), datePattern(random));
}

export function formatting(random: Random, world: World): Call[] {
  const when = date(random, world);
  return random.weighted<Call[]>([
    [12, () => [call('f', 'format', when)]],
    [1, () => [call('f', 'format', long(instant(random, world)))]],
    [
      3,
      () => [
        fieldPosition(random),
        ...(random.chance(0.3) ? [call('field', 'setEndIndex', 9)] : []),
        call(
          'f',
          'format',
          when,
          construct('StringBuffer', random.pick(['', 'abc'])),
          ref('field'),
        ),
        call('field', 'toString'),
      ],
    ],
    [2, () => [callStatic('Texts', 'runs', call('f', 'formatToCharacterIterator', when))]],
  ]);
}

export function parsing(random: Random, text: Expression): Call[] {
  const method = random.chance(0.9) ? 'parse' : 'parseObject';
  if (random.chance(0.4))
    return [
      assign('text', callStatic('Texts', 'join', { array: 'String', of: [text] })),
      call('f', method, ref('text')),
    ];
  const prefix = random.pick(['', '', '', '', '12 ']);
  const start = random.chance(0.97) ? prefix.length : random.pick([-1, 1, 2, 500]);
  return [
    assign('text', callStatic('Texts', 'join', { array: 'String', of: [prefix, text] })),
    assign('pos', construct('ParsePosition', start)),
    call('f', method, ref('text'), ref('pos')),
    call('pos', 'toString'),
  ];
}

/** Reads that do not depend on the clock. */
export function reading(random: Random): Call {
  const numbers = random.pick([
    'getMinimumIntegerDigits',
    'getMaximumIntegerDigits',
    'isGroupingUsed',
    'hashCode',
  ]);
  return random.weighted([
    [4, () => call(call('f', 'getTimeZone'), 'getID')],
    [4, () => call('f', random.pick(['toPattern', 'toLocalizedPattern', 'isLenient', 'hashCode']))],
    [2, () => call(call('f', 'getNumberFormat'), numbers)],
    [
      1,
      () => call(call('f', 'getCalendar'), random.pick(['getCalendarType', 'getFirstDayOfWeek'])),
    ],
    [1, () => call(call('f', 'getDateFormatSymbols'), `get${random.pick(NAME_LISTS)}`)],
    [1, () => call('f', 'equals', call('f', 'clone'))],
  ]);
}
