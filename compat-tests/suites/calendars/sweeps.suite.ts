import * as F from '../../../src/core/calendar/fields';
import { MODERN_ERAS } from '../../../src/core/calendar/japanese-eras';
import { gregorian } from '../../../src/core/calendar/solar';
import { type Call, assign, call, construct, long } from '../../../src/core/call-script';
import { DAY_MILLIS, HOUR_MILLIS } from '../../../src/core/millis';
import { build } from '../../generators/calendars';
import type { Reference, Suite } from '../../harness/suite';

const references: Reference[] = ['jdk25', 'jdk17'];

const WEEK_RULES = [
  [1, 1],
  [2, 4],
  [7, 1],
  [4, 7],
];

/** Year, month and day of cutovers that drop days from mid-month, a month's start and New Year. */
const CUTOVERS = [
  [1582, 9, 15],
  [1752, 8, 14],
  [1700, 2, 1],
  [1583, 0, 1],
  [1927, 0, 5],
  [100, 2, 1],
];

/** Each day from the December before `year` to the January after: its fields, limits and moves. */
function* everyDay(type: string, year: number, prepare: Call[]): Iterable<Call[]> {
  const last = gregorian.toEpochDay(year + 1, 0, 15);
  for (let day = gregorian.toEpochDay(year - 1, 11, 15); day <= last; day++) {
    const toDay = call('c', 'setTimeInMillis', long(day * DAY_MILLIS + 12 * HOUR_MILLIS));
    const [firstDay, minimalDays] = WEEK_RULES[day & 3];
    const calls = [
      assign('c', build(['setCalendarType', type], ['setWeekDefinition', firstDay, minimalDays])),
      ...prepare,
      toDay,
      call('c', 'toString'),
    ];
    for (let field = F.ERA; field <= F.DAY_OF_WEEK_IN_MONTH; field++) {
      calls.push(toDay, call('c', 'getActualMinimum', field), call('c', 'getActualMaximum', field));
      for (const [method, amount] of [
        ['add', 1],
        ['add', -1],
        ['roll', 1],
        ['roll', -1],
      ] as const) {
        calls.push(toDay, call('c', method, field, amount), call('c', 'getTimeInMillis'));
      }
    }
    yield calls;
  }
}

export const suites: Suite[] = [
  {
    name: 'calendars/every-day-of-era-changes',
    references,
    *enumerate() {
      for (const { year } of MODERN_ERAS) yield* everyDay('japanese', year, []);
    },
  },
  {
    name: 'calendars/every-day-of-cutovers',
    references,
    *enumerate() {
      for (const [year, month, day] of CUTOVERS) {
        const change = construct('Date', long(gregorian.toEpochDay(year, month, day) * DAY_MILLIS));
        yield* everyDay('gregory', year, [call('c', 'setGregorianChange', change)]);
      }
    },
  },
];
