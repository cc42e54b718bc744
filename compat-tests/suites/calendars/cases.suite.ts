import * as F from '../../../src/core/calendar/fields';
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
import { INT_MAX, INT_MIN, LONG_MAX, LONG_MIN } from '../../../src/core/integers';
import { build, reveal } from '../../generators/calendars';
import { localeTagged } from '../../generators/locales';
import { zoneNamed } from '../../generators/zones';
import type { Suite } from '../../harness/suite';

type Step = readonly [method: string, ...args: Expression[]];

/** Makes the calendar `c`, takes the steps, and shows all of its state. */
function on(made: Invocation, ...steps: Step[]): Call[] {
  return [
    assign('c', made),
    ...steps.map(([method, ...args]) => call('c', method, ...args)),
    ...reveal('c'),
  ];
}

function gregorianOn(...dateAndTime: number[]): Invocation {
  return construct('GregorianCalendar', ...dateAndTime);
}

function at(type: string, time: string | bigint, zone: Expression = zoneNamed('UTC')): Invocation {
  const millis = typeof time === 'string' ? Date.parse(time) : time;
  return build(['setCalendarType', type], ['setTimeZone', zone], ['setInstant', long(millis)]);
}

function inZone(id: string, ...sequences: Call[][]): Call[] {
  return [callStatic('TimeZone', 'setDefault', zoneNamed(id)), ...sequences.flat()];
}

function cutoverAt(time: string | bigint): Step {
  return [
    'setGregorianChange',
    construct('Date', long(typeof time === 'string' ? Date.parse(time) : time)),
  ];
}

const lastOfAugust = gregorianOn(1999, 7, 31);
const strict: Step = ['setLenient', false];
const everyLimit = (field: number): Step[] =>
  [
    'getMinimum',
    'getGreatestMinimum',
    'getActualMinimum',
    'getActualMaximum',
    'getLeastMaximum',
    'getMaximum',
  ].map((method) => [method, field]);
const allLimits = F.FIELD_NAMES.flatMap((_, field) => everyLimit(field));

const cases: Record<string, Call[]> = {
  'a roll out of week 53 in a year of 52 weeks': on(
    gregorianOn(499, 0, 3),
    ['setFirstDayOfWeek', 9],
    ['setMinimalDaysInFirstWeek', 4],
    ['roll', F.WEEK_OF_YEAR, 1],
  ),
  'Japanese era names in a style with no width': ['nl', 'en', 'ja'].map((tag) =>
    call(at('japanese', 0n), 'getDisplayNames', F.ERA, 0x8000, localeTagged(tag)),
  ),
  'a Japanese month added on the 1st, in a moved zone past its table': [
    assign('c', at('japanese', '2138-08-01T04:52:21Z', zoneNamed('America/Santiago'))),
    call(call('c', 'getTimeZone'), 'setRawOffset', 36_000_000),
    call('c', 'add', F.MONTH, -1),
    ...reveal('c'),
  ],
  '31 August set to September is 1 October': on(lastOfAugust, ['set', F.MONTH, 8]),
  'or 30 September, if the day is set before a read': on(
    lastOfAugust,
    ['set', F.MONTH, 8],
    ['set', F.DAY_OF_MONTH, 30],
  ),
  'but 30 October, if a read comes between': on(
    lastOfAugust,
    ['set', F.MONTH, 8],
    ['getTime'],
    ['set', F.DAY_OF_MONTH, 30],
  ),
  'adding 13 months gives 30 September 2000': on(lastOfAugust, ['add', F.MONTH, 13]),
  'rolling 8 months gives 30 April 1999': on(lastOfAugust, ['roll', F.MONTH, 8]),
  'clearing HOUR_OF_DAY leaves HOUR in charge': on(at('gregory', '2020-05-05T15:00Z'), [
    'clear',
    F.HOUR_OF_DAY,
  ]),
  'double summer time in London': inZone(
    'Europe/London',
    on(gregorianOn(1941, 5, 1, 12, 0)),
    on(gregorianOn(1941, 4, 4, 2, 30)),
  ),
  "Apia's missing day": inZone(
    'Pacific/Apia',
    on(gregorianOn(2011, 11, 30, 12, 0)),
    on(gregorianOn(2011, 11, 30, 12, 0), strict),
    on(gregorianOn(2011, 11, 29, 12, 0), ['add', F.DAY_OF_MONTH, 1]),
    on(gregorianOn(2011, 11, 31, 12, 0), ['add', F.DAY_OF_MONTH, -1]),
  ),
  'a gap and an overlap': inZone(
    'America/Los_Angeles',
    on(gregorianOn(2016, 2, 6, 2, 30), ['add', F.DAY_OF_MONTH, 7]),
    on(gregorianOn(2016, 2, 13, 2, 30)),
    on(gregorianOn(2016, 2, 13, 2, 30), strict, ['getTime']),
    on(gregorianOn(2016, 10, 6, 1, 30), ['toInstant']),
    on(gregorianOn(2016, 10, 6, 1, 30), ['set', F.DST_OFFSET, 3_600_000]),
  ),
  'the week number depends on the locale': ['US', 'UK', 'GERMAN'].flatMap((name) =>
    on(callStatic('Calendar', 'getInstance', constant('Locale', name)), [
      'setTimeInMillis',
      long(1_515_326_400_000),
    ]),
  ),
  'Thai calendars are Buddhist only in Thailand': [
    construct('Locale', 'th', 'TH'),
    construct('Locale', 'th'),
  ].map((locale) => call(callStatic('Calendar', 'getInstance', locale), 'getCalendarType')),
  'the Buddhist calendar has a Julian part': on(at('buddhist', '1580-01-01T00:00Z')),
  'Meiji counts from 1868': on(at('japanese', '1869-10-11T00:00Z')),
  'the available types': [callStatic('Calendar', 'getAvailableCalendarTypes')],
  'the limits in October 1582': on(gregorianOn(1582, 9, 20), ...allLimits),
  'the limits in the last week of Showa': on(at('japanese', '1989-01-05T00:00Z'), ...allLimits),
  'a day that the cutover skips': [
    ...on(gregorianOn(1582, 9, 10)),
    ...on(gregorianOn(1582, 9, 10), strict),
  ],
  'pure calendars': [LONG_MIN, LONG_MAX].flatMap((time) =>
    on(
      gregorianOn(1500, 1, 29),
      cutoverAt(time),
      ['set', 1500, 1, 29],
      ['isLeapYear', 1900],
      ['getLeastMaximum', F.WEEK_OF_YEAR],
    ),
  ),
  'a year that an early cutover repeats': on(
    at('gregory', -2_047_140_019_800_000n),
    cutoverAt(-2_047_116_931_200_000n),
    ['set', F.MONTH, 6],
  ),
  'rolling the week while the fields are from an earlier cutover': on(
    at('gregory', '1082-12-28T00:00Z'),
    ['setFirstDayOfWeek', 7],
    cutoverAt('1081-03-29T00:00Z'),
    ['roll', F.WEEK_OF_YEAR, 3],
  ),
  'weeks in a Julian year BC': on(
    gregorianOn(-4, 1, 10),
    ['getActualMaximum', F.WEEK_OF_MONTH],
    ['getActualMaximum', F.WEEK_OF_YEAR],
  ),
  'rolling the weekday in a Gregorian year BC': on(at('iso8601', '-001642-12-30T00:00Z'), [
    'roll',
    F.DAY_OF_WEEK,
    -1,
  ]),
  'rolling whole turns of hours': on(gregorianOn(2020, 0, 15, 3, 0), ['roll', F.HOUR, 48]),
  'rolling into a partial first week': on(gregorianOn(2019, 11, 29), ['roll', F.WEEK_OF_YEAR, 1]),
  'the largest amounts': ['gregory', 'japanese'].flatMap((type) =>
    F.FIELD_NAMES.flatMap((_, field) => [
      assign('c', at(type, '2000-02-29T12:00Z')),
      call('c', 'add', field, INT_MAX),
      call('c', 'roll', field, INT_MIN),
      call('c', 'getTimeInMillis'),
    ]),
  ),
  'a Buddhist year that is not set': on(at('buddhist', '2020-01-01T00:00Z'), ['clear', F.YEAR]),
  'Buddhist era names take any style': on(at('buddhist', '2020-01-01T00:00Z'), [
    'getDisplayName',
    F.ERA,
    16,
    localeTagged('th-TH'),
  ]),
  'Heisei 32 is Reiwa 2, or an error': [true, false].flatMap((lenient) =>
    on(at('japanese', '2000-06-01T00:00Z'), ['setLenient', lenient], ['set', F.YEAR, 32]),
  ),
  'an era that does not exist': on(at('japanese', '2000-06-01T00:00Z'), ['set', F.ERA, 7]),
  'the first week of Showa': on(
    at('japanese', '1926-12-30T00:00Z'),
    ['getActualMaximum', F.WEEK_OF_MONTH],
    ['roll', F.WEEK_OF_MONTH, 1],
  ),
  'weeks in a Japanese month that is pending': on(
    at('japanese', '1988-12-17T00:00Z'),
    ['set', F.MONTH, 3],
    ['getActualMaximum', F.WEEK_OF_MONTH],
  ),
  'the first day of time is in the last era': on(
    at('japanese', LONG_MIN),
    ...everyLimit(F.YEAR),
    ...everyLimit(F.DAY_OF_YEAR),
  ),
  'weeks in a Japanese month that was never computed': on(build(['setCalendarType', 'japanese']), [
    'getActualMaximum',
    F.WEEK_OF_MONTH,
  ]),
  'an era whose first midnight is in a gap': on(
    at(
      'japanese',
      '2019-04-30T12:00Z',
      construct('SimpleTimeZone', 0, 'Custom', 4, 1, 0, 0, 7, 1, 0, 0),
    ),
    ['setFirstDayOfWeek', 4],
  ),
  'a Japanese calendar asks its zone without ZONE_OFFSET': on(
    at(
      'japanese',
      '1970-11-19T00:00Z',
      construct('SimpleTimeZone', 0, 'Custom', 0, 4, 4, 0, 10, 3, 5, 7_200_000),
    ),
    ['set', F.HOUR_OF_DAY, 5],
    ['set', F.ZONE_OFFSET, 20_700_000],
  ),
  'the same instant is computed again in a changed zone': [
    assign('c', at('gregory', 0n, zoneNamed('Europe/Moscow'))),
    call(call('c', 'getTimeZone'), 'setRawOffset', 1),
    call('c', 'get', F.ZONE_OFFSET),
    call('c', 'setTimeInMillis', long(0)),
    call('c', 'get', F.ZONE_OFFSET),
  ],
  'the default zone is shared by constructors and copied by getInstance': [
    gregorianOn(1, 9, 1),
    callStatic('Calendar', 'getInstance'),
  ].flatMap((made) =>
    inZone('Africa/Cairo', [
      assign('c', made),
      call('c', 'setTimeInMillis', long(9e12)),
      call('c', 'getActualMaximum', F.YEAR),
      assign('z', call('c', 'getTimeZone')),
      call('z', 'setID', 'Renamed'),
      call('c', 'toString'),
      call(callStatic('TimeZone', 'getDefault'), 'equals', ref('z')),
    ]),
  ),
  'a null zone fails only when it is needed': on(
    at('gregory', 0n),
    ['setTimeZone', null],
    ['getTimeZone'],
    ['equals', gregorianOn(1970, 0, 1)],
  ),
  'to and from java.time': [
    assign(
      'z',
      call(at('gregory', '1500-03-01T00:00Z', zoneNamed('Europe/Paris')), 'toZonedDateTime'),
    ),
    ...on(callStatic('GregorianCalendar', 'from', ref('z')), ['getGregorianChange']),
    callStatic('GregorianCalendar', 'from', null),
  ],
};

export const suites: Suite[] = [
  { name: 'calendars/cases', references: ['jdk25', 'jdk17', 'compat'], cases },
];
