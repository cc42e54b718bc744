import {
  type Call,
  assign,
  call,
  callStatic,
  construct,
  long,
} from '../../../src/core/call-script';
import { zoneNamed } from '../../generators/zones';
import type { Suite } from '../../harness/suite';
import { JDKS } from './arguments';

function useZone(id: string): Call {
  return callStatic('TimeZone', 'setDefault', zoneNamed(id));
}

function offsetsAt(id: string, ...instants: string[]): Call[] {
  return instants.map((iso) => call(zoneNamed(id), 'getOffset', long(Date.parse(iso))));
}

function textOf(...fields: number[]): Call {
  return call(construct('Date', ...fields), 'toString');
}

const cases: Record<string, Call[]> = {
  'a pending setter does not disturb what a SimpleTimeZone remembers': [
    callStatic(
      'TimeZone',
      'setDefault',
      construct('SimpleTimeZone', 1, 'x', 11, 1, 0, 0, 9, 28, 0, 1),
    ),
    assign('a', construct('Date', long(-12218043910806))),
    call(construct('Date', long(189127800000)), 'setYear', -319),
    call('a', 'setYear', 1),
    call('a', 'getTime'),
  ],
  'a two-digit year does not disturb what a SimpleTimeZone remembers': [
    callStatic('Date', 'parse', '1 Jan 8 GMT'),
    callStatic(
      'TimeZone',
      'setDefault',
      construct('SimpleTimeZone', 1, 'x', 11, 4, -3, 1, 11, -28, -7, 1),
    ),
    ...['2-Au1582', '4 Ju8-0', 'De31 1582'].map((text) => callStatic('Date', 'parse', text)),
  ],
  'comparing a Julian date whose setters reach the next year': [
    -400, -401, -404, -700, -800,
  ].flatMap((year) => [
    assign('a', construct('Date', year, 11, 8)),
    call('a', 'setDate', 32),
    call('a', 'compareTo', construct('Date', 0)),
  ]),
  'or whose year a setter changed': [
    assign('a', construct('Date', long(-59006444400000))),
    call('a', 'setMonth', 12),
    call('a', 'after', construct('Date', 0)),
  ],
  'comparing a Timestamp with null settles it': [
    assign('a', construct('Timestamp', 1, 2, 1, 6, 1, 0, 1)),
    call('a', 'setHours', 3),
    useZone('PST'),
    call('a', 'compareTo', null),
    call('a', 'setDate', 11),
    call('a', 'toString'),
  ],
  "London's double summer time in 1941": [
    ...offsetsAt(
      'Europe/London',
      '1941-05-04T00:59:59Z',
      '1941-05-04T01:00:00Z',
      '1941-08-10T01:00:00Z',
    ),
    useZone('Europe/London'),
    textOf(41, 4, 4, 2, 30),
    assign('c', construct('GregorianCalendar', 1941, 5, 1)),
    call('c', 'get', 15),
    call('c', 'get', 16),
  ],
  "Apia's missing 30 December 2011": [
    ...offsetsAt('Pacific/Apia', '2011-12-30T09:59:59Z', '2011-12-30T10:00:00Z'),
    useZone('Pacific/Apia'),
    textOf(111, 11, 29, 23, 59),
    textOf(111, 11, 30, 12, 0),
    call(construct('GregorianCalendar', 2011, 11, 30), 'getTime'),
  ],
  'A Date made in a gap': [useZone('America/New_York'), textOf(121, 2, 14, 2, 30)],
  'Date.UTC counts years from 1900': [
    callStatic('Date', 'UTC', 123, 1, 8, 0, 0, 0),
    callStatic('Date', 'UTC', 23, 1, 8, 0, 0, 0),
  ],
  'Local mean time starts only with 1900': offsetsAt(
    'Asia/Shanghai',
    '1899-06-01T00:00:00Z',
    '1900-06-01T00:00:00Z',
  ),
  'Three-letter IDs': ['BST', 'CST', 'IST', 'EST', 'PDT'].map((id) =>
    call(call(zoneNamed(id), 'toZoneId'), 'getId'),
  ),
  'Almaty moved to UTC+5': [call(zoneNamed('Asia/Almaty'), 'getRawOffset')],
  'Zones after 2037 and 2100': ['Africa/Casablanca', 'Africa/Windhoek', 'Asia/Gaza'].flatMap((id) =>
    offsetsAt(
      id,
      '2036-07-01T00:00:00Z',
      '2038-10-15T00:00:00Z',
      '2090-07-01T00:00:00Z',
      '2101-07-01T00:00:00Z',
    ),
  ),
  'Setters in a repeated hour': [
    useZone('America/New_York'),
    assign('d', construct('Date', long(Date.parse('2021-11-07T05:30:00Z')))),
    call('d', 'setMinutes', 30),
    call('d', 'toString'),
    call('d', 'setMinutes', 31),
    call('d', 'toString'),
  ],
  'Setters resolve together': [
    assign('d', construct('Date', 99, 7, 31)),
    call('d', 'setMonth', 8),
    call('d', 'setDate', 30),
    call('d', 'toString'),
  ],
  'Comparing a Julian date with a change pending': [
    assign('d', construct('Date', -400, 0, 1)),
    call('d', 'setMinutes', 1),
    call('d', 'before', construct('Date', long(0))),
  ],
  'A refused rule stays in force': [
    assign('z', construct('SimpleTimeZone', 0, 'Z', 10, -2, 2, 0, 0, 1, -3, 0)),
    call('z', 'setEndRule', 2 ** 31 - 1, -1, -2, 1),
    call('z', 'getOffset', long(1_227_071_425_453)),
  ],
  'A refused first rule takes the day at hand': [
    assign('z', construct('SimpleTimeZone', 0, 'Z')),
    call('z', 'setEndRule', 7, 28, -13),
    call('z', 'setStartRule', 11, 1, -3, 1),
    call('z', 'getOffset', long(1_471_487_402_994)),
  ],
  'Resolving a date in 1582 asks the zone about the present': [
    callStatic(
      'TimeZone',
      'setDefault',
      construct('SimpleTimeZone', -1043, 'EST', 0, 1, 0, 1, 1, 0, -1, -2, 1, 1, 1),
    ),
    assign('d', construct('Date', long(-12_219_292_799_000))),
    call('d', 'setHours', 0),
    call('d', 'toString'),
  ],
  'A rule that wraps past the last instant': [
    assign(
      'z',
      construct(
        'SimpleTimeZone',
        -2_026_149,
        'Z',
        11,
        5,
        1,
        10_800_000,
        2,
        11,
        28,
        0,
        0,
        0,
        2_729_246,
      ),
    ),
    call('z', 'getOffset', long(-(2n ** 63n))),
    call('z', 'getOffset', long(-9_223_372_034_308_800_000n)),
  ],
  'A raw offset that overflows the time of day': [1, 1000, 1582, 2000].flatMap((year) => [
    assign('z', construct('SimpleTimeZone', -(2 ** 31), 'Z', 11, 1, -1, 0, 1, 0, 14, 0, 1, 1, 1)),
    ...[0, 1, 9, 10, 11].map((month) => call('z', 'getOffset', 1, year, month, 1, 3, 1)),
  ]),
  'Offsets of 100 hours and more': [
    call(construct('SimpleTimeZone', -536_870_912, 'Odd'), 'getDisplayName'),
    call(zoneNamed('GMT+4294900000'), 'toString'),
  ],
  'The rule past the table keeps its ID': [
    assign('z', zoneNamed('Europe/Dublin')),
    call('z', 'getOffset', long(164_780_550_003_718)),
    call('z', 'setRawOffset', 1),
    call('z', 'setID', 'Other'),
    call('z', 'toString'),
    call(call('z', 'clone'), 'toString'),
  ],
  'Years outside the long range': [0, -(2 ** 31), 5000].flatMap((startYear) => [
    assign('z', construct('SimpleTimeZone', 0, 'Z', 2, -1, 1, 0, 9, -1, 1, 0)),
    call('z', 'setStartYear', startYear),
    ...[0, 1, 24, -(2 ** 30)].flatMap((years) =>
      [25, 28, 31].map((day) => call('z', 'getOffset', 1, -536_870_912 - years, 2, day, 1, 0)),
    ),
  ]),
  'The list of IDs': [
    callStatic('TimeZone', 'getAvailableIDs'),
    callStatic('TimeZone', 'getAvailableIDs', -18_000_000),
  ],
};

export const suites: Suite[] = [{ name: 'zones/cases', references: JDKS, cases }];
