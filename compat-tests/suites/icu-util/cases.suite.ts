import {
  type Call,
  type Expression,
  assign,
  call,
  callStatic,
  constant,
  construct,
  long,
} from '../../../src/core/call-script';
import { INT_MAX, INT_MIN, LONG_MAX } from '../../../src/core/integers';
import { everyField, icuCalendarOfType } from '../../generators/icu-calendars';
import { icuZoneNamed } from '../../generators/icu-zones';
import type { Suite } from '../../harness/suite';

const TABLE_DAYS = [
  '2019-05-01',
  '1989-01-08',
  '1873-01-01',
  '1868-09-08',
  '1868-09-07',
  '1868-01-01',
  '1800-01-01',
  '1500-03-11',
];

function cleared(type: string, ...calls: Call[]): Call[] {
  return [
    assign('c', icuCalendarOfType(type, icuZoneNamed('UTC'))),
    call('c', 'clear'),
    ...calls,
    everyField('c'),
  ];
}

/** The rows of the table in docs/icu.md, for a calendar whose number for Reiwa is `reiwa`. */
function japaneseTable(calendar: Call, reiwa: number): Record<string, Call[]> {
  const shown = [0, 1, 2, 5, 6].map((field) => call('c', 'get', field));
  const row = (...calls: Call[]): Call[] => [
    assign('c', calendar),
    call('c', 'clear'),
    ...calls,
    ...shown,
  ];
  const at = (day: string): Call => call('c', 'setTimeInMillis', long(Date.parse(day)));
  const heisei32 = [call('c', 'set', 0, reiwa - 1), call('c', 'set', 32, 0, 1)];
  return {
    ...Object.fromEntries(
      TABLE_DAYS.map((day) => [day, row(at(day), call('c', 'getActualMaximum', 6))]),
    ),
    'Heisei 32, lenient': row(...heisei32),
    'Heisei 32, strict': row(call('c', 'setLenient', false), ...heisei32),
    'only Reiwa 1 is set': row(call('c', 'set', 0, reiwa), call('c', 'set', 1, 1)),
    'rolling back from the first month': row(at('2019-05-15'), call('c', 'roll', 2, -1)),
  };
}

function javaTimeDate(day: string): Call[] {
  const date = callStatic('JapaneseDate', 'from', callStatic('LocalDate', 'parse', day));
  const dayOfYear = constant('ChronoField', 'DAY_OF_YEAR');
  return [
    assign('d', date),
    call(call('d', 'getEra'), 'getValue'),
    call('d', 'get', dayOfYear),
    call('d', 'lengthOfYear'),
  ];
}

const zoneOf = (id: string): Expression => call(icuZoneNamed(id), 'getID');

export const suites: Suite[] = [
  {
    name: 'icu-util/cases',
    references: ['icu'],
    cases: {
      ...japaneseTable(icuCalendarOfType('japanese', icuZoneNamed('UTC')), 236),
      'the era constants': ['MEIJI', 'TAISHO', 'SHOWA', 'HEISEI', 'REIWA', 'CURRENT_ERA'].map(
        (era) => constant('icu.JapaneseCalendar', era),
      ),
      'the default era is Reiwa': [
        assign('c', construct('icu.JapaneseCalendar', 2, 0, 1)),
        everyField('c'),
        callStatic('icu.JapaneseCalendar', 'enableTentativeEra'),
      ],
      'a week with no year is in the year 0': cleared('gregorian', call('c', 'set', 3, 1)),
      'a moved cutover is taken for a Julian day': cleared(
        'gregorian',
        call('c', 'setGregorianChange', construct('Date', long(Date.parse('1752-09-14')))),
        call('c', 'setTimeInMillis', long(Date.parse('1700-03-11'))),
      ),
      'Hebrew years before 1': cleared('hebrew', call('c', 'roll', 19, -1)),
      'Hebrew years that overflow': cleared('hebrew', call('c', 'set', 15_529_633, 13, 1)),
      'millions of Hebrew months': cleared(
        'hebrew',
        call('c', 'add', 2, 50_000_000),
        call('c', 'get', 1),
        call('c', 'set', 2, -20_000_000),
      ),
      'astronomical Islamic years before 1': cleared('islamic', call('c', 'set', 0, 0, 23)),
      'an Islamic related year that overflows': cleared(
        'islamic-civil',
        call('c', 'setRelatedYear', INT_MIN),
      ),
      'negative Indian months have 31 days': cleared('indian', call('c', 'set', 2, -15)),
      'the lowest Julian days': cleared('indian', call('c', 'set', -137, 6, INT_MAX - 1)),
      'a difference whose search leaves the supported years': cleared(
        'dangi',
        call('c', 'fieldDifference', construct('Date', long(59_614_632_972_409)), 9),
      ),
      'a cleared Chinese calendar': cleared('chinese'),
      'transitions past the year 5,900,000': [
        call(icuZoneNamed('America/New_York'), 'getPreviousTransition', long(LONG_MAX), false),
      ],
      'a refused rule leaves the transitions': [
        assign('z', construct('icu.SimpleTimeZone', 0, 'Z', 3, 1, 1, 0, 9, -1, 1, 0)),
        call('z', 'getPreviousTransition', long(0), false),
        call('z', 'setEndRule', 6, -1, 1),
        call('z', 'getNextTransition', long(0), false),
      ],
      'setRawOffset invents final rules': ['Africa/Casablanca', 'America/Sao_Paulo', 'UTC'].flatMap(
        (id) => [
          assign('z', icuZoneNamed(id)),
          call('z', 'setRawOffset', 1),
          ...['toString', 'getTimeZoneRules', 'useDaylightTime'].map((getter) => call('z', getter)),
          call('z', 'getOffset', long(536_455_800_000)),
        ],
      ),
      'a copy of a JDK zone keeps reading the original': [
        assign(
          'z',
          call(callStatic('icu.TimeZone', 'getTimeZone', 'Pacific/Nauru', 1), 'cloneAsThawed'),
        ),
        call('z', 'setRawOffset', 1),
        call('z', 'getOffset', long(0)),
      ],
      enums: [
        'IslamicCalendar.CalculationType',
        'TimeZone.SystemTimeZoneType',
        'BasicTimeZone.LocalOption',
      ].flatMap((name) => [
        callStatic(`icu.${name}`, 'values'),
        ...['ISLAMIC', 'ANY', 'LATTER', null].map((constantName) =>
          callStatic(`icu.${name}`, 'valueOf', constantName),
        ),
      ]),
      'Julian days of thirteen-month calendars': [
        callStatic('icu.CopticCalendar', 'copticToJD', long(LONG_MAX / 1000n), -14, 3),
        callStatic('icu.EthiopicCalendar', 'EthiopicToJD', long(-5), 26, 3),
      ],
      'odd IDs': [
        { list: ['GMT-0 19', 'GMT+1E1', 'GMT+000005', 'GMT+1,0', 'GMT+NaN', 'GMT+５'].map(zoneOf) },
        ...['Asia:Tokyo', 'US:Eastern'].map((id) =>
          callStatic('icu.TimeZone', 'getCanonicalID', id),
        ),
        callStatic('icu.TimeZone', 'getWindowsID', 'GMT-00'),
      ],
    },
  },
  {
    name: 'icu-util/japanese-elsewhere',
    references: ['jdk25', 'jdk17'],
    cases: {
      ...japaneseTable(
        callStatic('Calendar', 'getInstance', construct('Locale', 'ja', 'JP', 'JP')),
        5,
      ),
      ...Object.fromEntries(TABLE_DAYS.map((day) => [`java.time ${day}`, javaTimeDate(day)])),
      'java.time Heisei 32': [
        callStatic('JapaneseDate', 'of', constant('JapaneseEra', 'HEISEI'), 32, 1, 1),
      ],
    },
  },
];
