import { assign, call, construct } from '../../core/call-script';
import type { Probe } from './probe';

export const calendarsProbes = {
  /** Rolling the hour by a whole number of turns changes nothing; older JVMs move one hour. */
  wholeTurnOfHoursStays: {
    calls: [
      assign('c', construct('GregorianCalendar', 2020, 0, 15, 3, 0)),
      call('c', 'roll', 10, 48),
      call('c', 'get', 10),
    ],
    onWhen: 3,
  },
  /** Rolling forward into week 1 goes on to week 2 if week 1 has the weekday in the year before. */
  weekRollSkipsPartialWeek: {
    calls: [
      assign('c', construct('GregorianCalendar', 2019, 11, 29)),
      call('c', 'setFirstDayOfWeek', 1),
      call('c', 'setMinimalDaysInFirstWeek', 1),
      call('c', 'roll', 3, 1),
      call('c', 'get', 3),
    ],
    onWhen: 2,
  },
  /** A Japanese era past the last is an "Invalid era"; older JVMs index an array with it. */
  japaneseEraIsChecked: {
    calls: [
      assign(
        'c',
        call(call(construct('Calendar.Builder'), 'setCalendarType', 'japanese'), 'build'),
      ),
      call('c', 'set', 0, 99),
      call('c', 'getTimeInMillis'),
    ],
    onWhen: { throws: 'java.lang.IllegalArgumentException', message: 'Invalid era' },
  },
  /** An era name in a style with no width is the long one, as in Java 8's data; CLDR's is short. */
  plainEraNamesAreLong: {
    calls: [
      call(construct('GregorianCalendar'), 'getDisplayNames', 0, 0x8000, construct('Locale', 'ru')),
    ],
    onWhen: {
      map: [
        ['до н.э.', 0],
        ['н.э.', 1],
      ],
    },
  },
} satisfies Record<string, Probe>;
