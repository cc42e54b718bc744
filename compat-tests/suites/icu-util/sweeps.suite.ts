import { gregorian } from '../../../src/core/calendar/solar';
import {
  type Call,
  type Expression,
  assign,
  call,
  callStatic,
  constant,
  long,
} from '../../../src/core/call-script';
import { DAY_MILLIS } from '../../../src/core/millis';
import {
  CALENDAR_KINDS,
  eraStartDay,
  everyField,
  icuCalendarOfType,
  uLocale,
} from '../../generators/icu-calendars';
import { icuZoneNamed } from '../../generators/icu-zones';
import type { Suite, Sweep, World } from '../../harness/suite';
import { ICU_SWEEPER } from '../../subclasses/icu-sweeper';

function sweep(name: string, enumerate: (world: World) => Iterable<Call[]>): Sweep {
  return { name: `icu-util/${name}`, references: ['icu'], classes: [ICU_SWEEPER], enumerate };
}

function newYear(year: number): number {
  return gregorian.toEpochDay(year, 0, 1);
}

function calendar(type: string, zone: string = 'UTC'): Expression {
  return icuCalendarOfType(type, icuZoneNamed(zone));
}

function* everyDay(type: string): Iterable<Call[]> {
  // East of Greenwich, a day of the astronomical calendar can change its date as it goes on.
  for (const zone of type === 'islamic' ? ['UTC', 'Asia/Tokyo'] : ['UTC']) {
    for (let year = 1900; year <= 2100; year++) {
      const days = newYear(year + 1) - newYear(year);
      const start = newYear(year) * DAY_MILLIS - (zone === 'UTC' ? 0 : DAY_MILLIS / 4);
      yield [callStatic('IcuSweeper', 'days', calendar(type, zone), long(start), days)];
    }
  }
}

/** The extended years of each lunar calendar that depend on a table or on astronomy. */
const LUNAR_YEARS: readonly (readonly [string, number, number])[] = [
  ['islamic-umalqura', 1290, 1610],
  ['islamic', -9990, 9990],
  ['chinese', -2698 + 2637, 4698 + 2637],
  ['dangi', -2698 + 2333, 4698 + 2333],
];

function* everyMonth(type: string, first: number, last: number): Iterable<Call[]> {
  // Only the lunisolar calendars look at the sky when they roll.
  const rolls = !type.startsWith('islamic');
  for (let year = first; year <= last; year++)
    yield [callStatic('IcuSweeper', 'months', calendar(type), year, rolls)];
}

function* everyEraBoundary(): Iterable<Call[]> {
  for (let era = 0; era <= 236; era++) {
    const start = eraStartDay(era) * DAY_MILLIS;
    const calls: Call[] = [
      assign('c', icuCalendarOfType('japanese', constant('icu.TimeZone', 'GMT_ZONE'))),
    ];
    for (const offset of [-DAY_MILLIS - 1, -1, 0, DAY_MILLIS]) {
      const there = call('c', 'setTimeInMillis', long(start + offset));
      calls.push(there, everyField('c'), call('c', 'getActualMaximum', 1));
      for (const [method, field, amount] of [
        ['add', 0, 1],
        ['add', 1, -1],
        ['roll', 0, -1],
        ['roll', 1, -1],
        ['roll', 1, 1],
        ['roll', 2, -1],
      ] as const) {
        calls.push(there, call('c', method, field, amount), everyField('c'));
      }
    }
    for (const lenient of [true, false]) {
      for (const year of [0, 1, 2, 70]) {
        calls.push(
          call('c', 'setLenient', lenient),
          call('c', 'clear'),
          call('c', 'set', 0, era),
          call('c', 'set', 1, year),
          everyField('c'),
        );
      }
    }
    yield calls;
  }
}

function* everyZone(world: World): Iterable<Call[]> {
  yield [
    callStatic('icu.TimeZone', 'getAvailableIDs'),
    callStatic('icu.TimeZone', 'getTZDataVersion'),
  ];
  for (const id of world.zones) {
    const getters = [
      'toString',
      'getTimeZoneRules',
      'getRawOffset',
      'getDSTSavings',
      'useDaylightTime',
      'observesDaylightTime',
      'getCanonicalID',
    ];
    const facts = ['getCanonicalID', 'getRegion', 'getWindowsID', 'countEquivalentIDs'];
    yield [
      assign('z', icuZoneNamed(id)),
      ...getters.map((getter) => call('z', getter)),
      ...facts.map((method) => callStatic('icu.TimeZone', method, id)),
      callStatic('IcuSweeper', 'transitions', { ref: 'z' }, long(newYear(2101) * DAY_MILLIS)),
    ];
  }
}

function* everyLocale(world: World): Iterable<Call[]> {
  yield [callStatic('icu.Calendar', 'getAvailableULocales')];
  yield [callStatic('icu.Calendar', 'getAvailableLocales')];
  for (const name of world.locales) {
    yield [
      assign('c', callStatic('icu.Calendar', 'getInstance', uLocale(name))),
      call('c', 'getType'),
      call('c', 'getWeekData'),
    ];
  }
}

export const suites: Suite[] = [
  ...CALENDAR_KINDS.map(({ type }) => sweep(`every-day/${type}`, () => everyDay(type))),
  ...LUNAR_YEARS.map((years) => sweep(`every-month/${years[0]}`, () => everyMonth(...years))),
  sweep('every-era', everyEraBoundary),
  sweep('every-zone', everyZone),
  sweep('every-locale', everyLocale),
];
