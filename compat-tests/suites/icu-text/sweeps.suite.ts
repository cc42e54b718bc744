import {
  type Call,
  assign,
  call,
  callStatic,
  constant,
  construct,
  long,
  ref,
} from '../../../src/core/call-script';
import { CALENDAR_TYPES, COMMON_SKELETONS, icuZone, uLocale } from '../../generators/icu-formats';
import type { Suite, Sweep, World } from '../../harness/suite';

const STYLES = [0, 1, 2, 3];
const at = (iso: string): Call => construct('Date', long(Date.parse(iso)));
const SOME_DAY = at('2019-05-01T13:05:09Z');

function sweep(name: string, enumerate: (world: World) => Iterable<Call[]>): Sweep {
  return { name: `icu-text/${name}`, references: ['icu'], enumerate };
}

/** Formats a date and parses the result. */
function roundTrip(format: Call, date: Call): Call[] {
  return [
    assign('f', format),
    assign('t', call('f', 'format', date)),
    call('f', 'parse', ref('t')),
  ];
}

function* inEveryCalendar(world: World): Iterable<string> {
  // The ISO calendar would leave its own time patterns in ICU's cache for the Gregorian one.
  const types = CALENDAR_TYPES.filter((type) => type !== 'iso8601');
  for (const name of world.locales) for (const type of types) yield `${name}@calendar=${type}`;
}

export const suites: Suite[] = [
  sweep('every-style', function* (world) {
    for (const name of inEveryCalendar(world)) {
      yield STYLES.flatMap((style) => [
        assign(
          'f',
          callStatic('icu.DateFormat', 'getDateTimeInstance', style, style, uLocale(name)),
        ),
        call('f', 'toPattern'),
        assign('t', call('f', 'format', SOME_DAY)),
        // Without their cycle, these calendars' years parse to dates that ICU takes very long over.
        ...(/chinese|dangi/.test(name) ? [] : [call('f', 'parse', ref('t'))]),
      ]);
    }
  }),

  sweep('every-listed-skeleton', function* (world) {
    for (const name of inEveryCalendar(world)) {
      yield [
        call(
          callStatic('icu.DateTimePatternGenerator', 'getInstance', uLocale(name)),
          'getSkeletons',
          null,
        ),
      ];
    }
  }),

  sweep('common-skeletons', function* (world) {
    for (const name of world.locales.flatMap((locale) => [locale, `${locale}@calendar=japanese`])) {
      yield [
        assign('g', callStatic('icu.DateTimePatternGenerator', 'getInstance', uLocale(name))),
        ...COMMON_SKELETONS.map((skeleton) => call('g', 'getBestPattern', skeleton)),
      ];
    }
  }),

  sweep('every-day-period', function* (world) {
    const hours = Array.from({ length: 24 }, (_, hour) =>
      construct('Date', long(hour * 3_600_000)),
    );
    for (const name of world.locales) {
      yield [
        assign(
          'f',
          construct('icu.SimpleDateFormat', 'B|BBBB|BBBBB|b|bbbb|bbbbb|a|aaaaa', uLocale(name)),
        ),
        ...hours.map((date) => call('f', 'format', date)),
        ...hours
          .filter((_, hour) => hour % 4 === 0)
          .flatMap((date) =>
            roundTrip(construct('icu.SimpleDateFormat', 'h B', uLocale(name)), date),
          ),
      ];
    }
  }),

  sweep('every-name', function* (world) {
    // A step of 29 days reaches every month and every weekday.
    const dates = Array.from({ length: 13 }, (_, step) =>
      construct('Date', long((15 + 29 * step) * 86_400_000)),
    );
    for (const name of world.locales.filter((locale) => !/_[A-Z\d]{2,3}$/.test(locale))) {
      yield 'MMM MMMM MMMMM LLL LLLL E EEEE EEEEEE ccc QQQ qqqq G GGGG'
        .split(' ')
        .flatMap((pattern) => [
          assign(
            'f',
            construct('icu.SimpleDateFormat', pattern, uLocale(`${name}@calendar=gregorian`)),
          ),
          ...dates.flatMap((date) => [
            assign('t', call('f', 'format', date)),
            call('f', 'parse', ref('t')),
          ]),
        ]);
    }
  }),

  sweep('every-capitalization', function* (world) {
    const contexts = ['BEGINNING_OF_SENTENCE', 'UI_LIST_OR_MENU', 'STANDALONE'];
    for (const name of world.locales) {
      yield contexts.flatMap((context) => [
        assign('f', construct('icu.SimpleDateFormat', '', uLocale(name))),
        call('f', 'setContext', constant('icu.DisplayContext', `CAPITALIZATION_FOR_${context}`)),
        ...'G GGGG GGGGG MMM MMMM LLLL LLLLL E EEEE cccc EEEEE EEEEEE QQQQ a B zzzz'
          .split(' ')
          .flatMap((field) => [call('f', 'applyPattern', field), call('f', 'format', SOME_DAY)]),
      ]);
    }
  }),

  sweep('every-zone', function* (world) {
    const dates = ['1985-01-15T12:00:00Z', '2021-01-15T12:00:00Z', '2021-07-15T12:00:00Z'].map(at);
    for (const name of ['en_US', 'en_GB', 'ja', 'fr_CA', 'ar_EG', 'zh_Hant', 'root']) {
      for (const id of world.zones) {
        yield [
          assign(
            'f',
            construct(
              'icu.SimpleDateFormat',
              'z|zzzz|v|vvvv|V|VV|VVV|VVVV|O|OOOO|XXXXX',
              uLocale(name),
            ),
          ),
          call('f', 'setTimeZone', icuZone(id)),
          ...dates.map((date) => call('f', 'format', date)),
        ];
      }
    }
  }),

  sweep('every-japanese-year', function* () {
    const locale = uLocale('ja_JP@calendar=japanese');
    for (let year = 645; year <= 2030; year++) {
      const date = at(`${String(year).padStart(4, '0')}-12-30T00:00:00Z`);
      yield [
        ...[0, 3].flatMap((style) =>
          roundTrip(callStatic('icu.DateFormat', 'getDateInstance', style, locale), date),
        ),
        ...roundTrip(
          callStatic('icu.DateFormat', 'getDateInstance', 1, uLocale('en@calendar=japanese')),
          date,
        ),
      ];
    }
  }),
];
