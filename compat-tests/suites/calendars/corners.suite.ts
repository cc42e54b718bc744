/** Short sequences, packed into corners that the long ones seldom reach. */
import * as F from '../../../src/core/calendar/fields';
import { gregorian, julian } from '../../../src/core/calendar/solar';
import { type Call, assign, call, construct, long } from '../../../src/core/call-script';
import { LONG_MAX, LONG_MIN } from '../../../src/core/integers';
import { DAY_MILLIS, HOUR_MILLIS, epochDayOf } from '../../../src/core/millis';
import {
  type Scene,
  calendarIn,
  clampLong,
  cutover,
  reveal,
  scene,
} from '../../generators/calendars';
import type { Reference, Suite } from '../../harness/suite';

const references: Reference[] = ['jdk25', 'jdk17'];

function hops(where: Scene, aim: () => bigint, fields: readonly number[]): Call[] {
  const { random } = where;
  const hop = (): Call[] => {
    const field = random.pick(fields);
    return [
      call('c', 'setTimeInMillis', long(aim())),
      call('c', random.pick(['getActualMinimum', 'getActualMaximum']), random.pick(fields)),
      call('c', random.pick(['add', 'roll']), field, random.int(-1, 1) || random.int(-13, 13)),
      ...reveal('c'),
    ];
  };
  return random.repeat(1, 3, hop).flat();
}

export const suites: Suite[] = [
  {
    name: 'calendars/outermost-years',
    references,
    weight: 0.3,
    generate(random, world) {
      const edge = random.pick([LONG_MIN, LONG_MIN, LONG_MAX]);
      const { year, month, day } = gregorian.fromEpochDay(epochDayOf(edge));
      const aim = (): bigint => {
        const months = month + (edge < 0 ? 1 : -1) * random.pick([0, 1, 1, random.int(0, 14)]);
        const dayOfMonth = random.pick([day - 1, day, day, day + 1, random.int(1, 31)]);
        const epochDay = gregorian.toEpochDay(
          year + Math.floor(months / 12),
          (months + 12) % 12,
          dayOfMonth,
        );
        return clampLong(
          BigInt(epochDay) * BigInt(DAY_MILLIS) + BigInt(random.int(0, 23) * HOUR_MILLIS),
        );
      };
      const where = scene(random, world, random.pick(['japanese', 'japanese', 'iso8601']), aim);
      const fields = [F.YEAR, F.MONTH, F.MONTH, F.MONTH, random.int(F.ERA, F.HOUR_OF_DAY)];
      return [assign('c', calendarIn(where)), ...hops(where, aim, fields)];
    },
  },
  {
    name: 'calendars/new-years-around-cutovers',
    references,
    weight: 0.3,
    generate(random, world) {
      const change = cutover(random);
      const aim = (): bigint => {
        const solar = random.pick([gregorian, julian]);
        const cutoverDay = epochDayOf(change);
        const newYear = solar.toEpochDay(
          solar.fromEpochDay(cutoverDay).year + random.int(-1, 2),
          0,
          1,
        );
        const epochDay = random.pick([newYear, newYear, cutoverDay]) + random.int(-7, 7);
        return clampLong(BigInt(epochDay) * BigInt(DAY_MILLIS));
      };
      const where = scene(random, world, 'gregory', aim);
      const fields = [F.WEEK_OF_YEAR, F.WEEK_OF_YEAR, random.int(F.ERA, F.DAY_OF_WEEK_IN_MONTH)];
      return [
        assign('c', calendarIn(where)),
        call('c', 'setGregorianChange', construct('Date', long(change))),
        call('c', 'setMinimalDaysInFirstWeek', random.int(1, 7)),
        ...hops(where, aim, fields),
        call('c', 'getWeekYear'),
        call('c', 'getWeeksInWeekYear'),
      ];
    },
  },
];
