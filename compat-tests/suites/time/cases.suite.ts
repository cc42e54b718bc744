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
} from '../../../src/core/call-script';
import { localeTagged } from '../../generators/locales';
import { chronoField, chronologyNamed, words, zoneNamed } from '../../generators/time';
import type { Suite } from '../../harness/suite';

const US = constant('Locale', 'US');
const pattern = (text: string, locale: Expression = US): Invocation =>
  callStatic('DateTimeFormatter', 'ofPattern', text, locale);
const isoDate = (...parts: number[]): Invocation => callStatic('LocalDate', 'of', ...parts);
const timeZone = (id: string): Invocation => callStatic('TimeZone', 'getTimeZone', id);
const parsed = (layout: string, text: string): Call =>
  call(call(pattern(layout), 'parse', text), 'toString');
const japanese = (...parts: number[]): Invocation => callStatic('JapaneseDate', 'of', ...parts);
const tokyoNoon = call(
  call(japanese(2001, 2, 23), 'atTime', constant('LocalTime', 'NOON')),
  'atZone',
  zoneNamed('Asia/Tokyo'),
);

export const suites: Suite[] = [
  {
    name: 'time/cases',
    references: ['jdk25', 'jdk17', 'compat'],
    cases: {
      'a lenient weekday more than a week back': [-1441, -2458, -13, -6, -5].map((weekday) =>
        call(
          constant('IsoChronology', 'INSTANCE'),
          'resolveDate',
          {
            map: [
              [constant('ChronoField', 'YEAR'), long(2020)],
              [constant('ChronoField', 'ALIGNED_WEEK_OF_YEAR'), long(40)],
              [constant('ChronoField', 'DAY_OF_WEEK'), long(weekday)],
            ],
          },
          constant('ResolverStyle', 'LENIENT'),
        ),
      ),
      'a null is named where the JVM names it': [
        call(constant('IsoChronology', 'INSTANCE'), 'localDateTime', null),
      ],
      'five letters are the narrow name': [
        call(pattern('MMMMM EEEEE'), 'format', isoDate(2024, 12, 9)),
      ],
      'z reads an offset': [
        callStatic(
          'ZonedDateTime',
          'parse',
          '2018-01-02T03:04:05+01:00',
          pattern("yyyy-MM-dd'T'HH:mm:ssz"),
        ),
      ],
      'the two APIs take opposite sides of an overlap': [
        callStatic('TimeZone', 'setDefault', timeZone('America/Los_Angeles')),
        call(construct('GregorianCalendar', 2016, 10, 6, 1, 30), 'toInstant'),
        call(
          call(
            callStatic('LocalDateTime', 'of', 2016, 11, 6, 1, 30),
            'atZone',
            callStatic('ZoneId', 'systemDefault'),
          ),
          'toInstant',
        ),
      ],
      'only java.time has local mean time before 1900': [
        ...['1899-06-01T00:00:00Z', '1900-06-01T00:00:00Z'].map((text) =>
          call(
            call(zoneNamed('Asia/Shanghai'), 'getRules'),
            'getOffset',
            callStatic('Instant', 'parse', text),
          ),
        ),
        assign('f', construct('SimpleDateFormat', 'yyyy-MM-dd', US)),
        call('f', 'setTimeZone', timeZone('Europe/Berlin')),
        call(
          call(
            call(call('f', 'parse', '1890-01-01'), 'toInstant'),
            'atZone',
            zoneNamed('Europe/Berlin'),
          ),
          'toLocalDateTime',
        ),
      ],
      'three-letter IDs': [
        ...words('BST CST IST EST PDT').map((id) => call(timeZone(id), 'toZoneId')),
        zoneNamed('IST'),
      ],
      'the Meiji 6 floor': [japanese(1869, 10, 11), japanese(1872, 12, 31), japanese(1873, 1, 1)],
      'Thai is ISO, and the Buddhist calendar has no cutover': [
        callStatic('Chronology', 'ofLocale', construct('Locale', 'th', 'TH')),
        callStatic('ThaiBuddhistDate', 'from', isoDate(1580, 1, 1)),
      ],
      'the tzdb version': [callStatic('ZoneRulesProvider', 'getVersions', 'UTC')],
      'a day with no midnight': [
        call(isoDate(1987, 10, 25), 'atStartOfDay', zoneNamed('America/Belem')),
      ],
      'the full Japanese date': [
        assign(
          'f',
          call(
            call(
              callStatic('DateTimeFormatter', 'ofLocalizedDate', constant('FormatStyle', 'FULL')),
              'withChronology',
              chronologyNamed('Japanese'),
            ),
            'withLocale',
            localeTagged('ja-JP'),
          ),
        ),
        call(isoDate(2001, 2, 23), 'format', { ref: 'f' }),
        callStatic('LocalDate', 'parse', call('f', 'format', isoDate(2019, 5, 1)), { ref: 'f' }),
      ],
      'the day of the year restarts with an era, but is set as in ISO': [
        call(japanese(1989, 1, 8), 'get', chronoField('DAY_OF_YEAR')),
        call(japanese(1989, 1, 7), 'lengthOfYear'),
        call(japanese(1989, 6, 1), 'with', chronoField('DAY_OF_YEAR'), long(1)),
      ],
      'a Japanese date asks the default zone for its day of the year': [
        callStatic('TimeZone', 'setDefault', timeZone('Pacific/Apia')),
        call(japanese(2011, 12, 30), 'get', chronoField('DAY_OF_YEAR')),
      ],
      '256 half-days are one day': [
        call(tokyoNoon, 'plus', long(256), constant('ChronoUnit', 'HALF_DAYS')),
      ],
      'a Minguo era that does not exist': [
        call(callStatic('MinguoDate', 'of', 59, 1, 1), 'with', chronoField('ERA'), long(3)),
      ],
      'a period may end before Meiji 6': [call(japanese(1970, 1, 1), 'until', isoDate(-1, 12, 1))],
      "js-joda's adjusters on other chronologies": [
        call(japanese(2001, 2, 23), 'with', callStatic('MonthDay', 'of', 2, 1)),
        call(tokyoNoon, 'with', constant('LocalTime', 'MAX')),
      ],
      "js-joda's offset types have an instant": [
        call(
          call(pattern('HH:mm XXX'), 'withZone', zoneNamed('Asia/Tokyo')),
          'format',
          callStatic('OffsetDateTime', 'parse', '2020-01-01T00:00+01:00'),
        ),
      ],
      'the ends of the ranges': [
        call(
          callStatic('HijrahDate', 'of', 1389, 10, 22),
          'minus',
          long(2 ** 31 - 1),
          constant('ChronoUnit', 'YEARS'),
        ),
        ...[1, 28, 29].map((days) =>
          call(
            callStatic('ThaiBuddhistDate', 'of', 1_000_000_542, 12, 31),
            'plus',
            long(days),
            constant('ChronoUnit', 'DAYS'),
          ),
        ),
      ],
      'an era with an empty name': [
        call(
          constant('MinguoEra', 'ROC'),
          'getDisplayName',
          constant('TextStyle', 'SHORT'),
          localeTagged('es'),
        ),
      ],
      'lenient parsing does not take every style of name': [
        assign(
          'b',
          call(call(construct('DateTimeFormatterBuilder'), 'parseLenient'), 'appendPattern', 'G'),
        ),
        call(
          call(
            call(
              call('b', 'toFormatter', localeTagged('ja-JP')),
              'withChronology',
              chronologyNamed('Minguo'),
            ),
            'parse',
            'R.O.C.',
          ),
          'toString',
        ),
      ],
      'a lone time field is checked': [parsed('K', '12'), parsed('H s', '25 1')],
      'UTC before more text, and the Unicode minus': [
        parsed('z!', 'UTC!'),
        parsed('VV', 'UTC\u221204:00'),
      ],
      'an offset that is cut short': [parsed('O', 'GMT+'), parsed('OOOO', 'GMT+09:')],
    },
  },
];
