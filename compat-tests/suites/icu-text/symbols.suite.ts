import {
  type Call,
  type Expression,
  assign,
  call,
  callStatic,
  construct,
  ref,
} from '../../../src/core/call-script';
import {
  calendarType,
  dateFor,
  enumConstant,
  localeName,
  pattern,
  uLocale,
  unseen,
} from '../../generators/icu-formats';
import type { Random } from '../../harness/random';
import type { Suite } from '../../harness/suite';

const PLAIN =
  'Eras EraNames NarrowEras Months ShortMonths Weekdays ShortWeekdays AmPmStrings'.split(' ');
const BY_FORM = 'Months Weekdays Quarters YearNames ZodiacNames'.split(' ');

function names(random: Random): Expression {
  if (random.chance(0.03)) return null;
  const length = random.pick([0, 1, 2, 4, 8, 13, 13]);
  return {
    array: 'String',
    of: Array.from({ length }, (_, index) => `n${index}${random.pick(['', '', '.'])}`),
  };
}

function step(random: Random): Call {
  const form = (): number[] =>
    random.chance(0.9)
      ? [random.int(0, 1), random.int(0, 3)]
      : [random.int(-1, 3), random.int(-1, 4)];
  const target = random.pick(['s', 's', 's', 'copy']);
  return random.weighted([
    [3, () => call(target, `get${random.pick(PLAIN)}`)],
    [4, () => call(target, `get${random.pick([...BY_FORM, 'LeapMonthPattern'])}`, ...form())],
    [3, () => call(target, `set${random.pick(PLAIN)}`, names(random))],
    [3, () => call(target, `set${random.pick(BY_FORM)}`, names(random), ...form())],
    [0.5, () => call(target, 'setLeapMonthPattern', random.pick(['{0}*', 'L{0}']), ...form())],
    [1, () => call(target, random.pick(['getTimeSeparatorString', 'getLocalPatternChars']))],
    [0.3, () => call(target, 'setTimeSeparatorString', '.')],
    [
      0.5,
      () =>
        call(
          target,
          'setLocalPatternChars',
          random.pick(['GjMtkHmsSEDFwWahKzJeugAZvcLQqVUOXxrbB', 'GuMt']),
        ),
    ],
    [0.01, () => call(target, 'getZoneStrings')],
    [
      0.1,
      () =>
        call(target, 'setZoneStrings', {
          array: 'String[]',
          of: [{ array: 'String', of: ['UTC', 'a', 'b', 'c', 'd'] }],
        }),
    ],
    [
      0.5,
      () =>
        call(target, 'getLocale', enumConstant(random, 'ULocale', 'VALID_LOCALE ACTUAL_LOCALE')),
    ],
    [2, () => call('s', 'equals', ref('copy'))],
  ]);
}

export const suites: Suite[] = [
  {
    name: 'icu-text/symbols',
    references: ['icu'],
    weight: 0.2,
    generate(random, world) {
      const type = calendarType(random);
      const steps = random.repeat(2, 8, () => step(random));
      // ICU passes a changed leap month pattern on to all later symbols for the locale.
      const leaks = JSON.stringify(steps).includes('setLeapMonthPattern');
      const localeFor = (calendar: string): Expression => {
        const [base, ...keywords] = localeName(random, world, calendar).split('@');
        return uLocale([leaks ? unseen(random, base) : base, ...keywords].join('@'));
      };
      const locale = localeFor(type);
      if (random.chance(0.03)) {
        // The hash code is that of the locale with which ICU first loaded the same names.
        const own = uLocale(
          unseen(random, random.pick(world.locales)) + random.pick(['', '@calendar=roc']),
        );
        return [call(construct('icu.DateFormatSymbols', own), 'hashCode')];
      }
      const symbols = random.weighted([
        [4, () => construct('icu.DateFormatSymbols', locale)],
        [1, () => callStatic('icu.DateFormatSymbols', 'getInstance', call(locale, 'toLocale'))],
        [
          2,
          () =>
            construct(
              'icu.DateFormatSymbols',
              callStatic('icu.Calendar', 'getInstance', locale),
              localeFor(''),
            ),
        ],
      ]);
      return [
        assign('s', symbols),
        assign(
          'copy',
          random.chance(0.7) ? call('s', 'clone') : construct('icu.DateFormatSymbols', locale),
        ),
        ...steps,
        assign('f', construct('icu.SimpleDateFormat', pattern(random), ref('s'), locale)),
        call('f', 'toLocalizedPattern'),
        call('f', 'format', dateFor(random, world, type, 'UTC')),
        call(call('f', 'getDateFormatSymbols'), 'equals', ref('s')),
      ];
    },
  },
];
