import { call, callStatic, constant } from '../../core/call-script';
import type { Probe } from './probe';

const pattern = (text: string): ReturnType<typeof callStatic> =>
  callStatic('DateTimeFormatter', 'ofPattern', text, constant('Locale', 'US'));
const firstOfMonth = callStatic('LocalDate', 'of', 2020, 1, 2);
const lenientSpace = call(
  call(call({ new: 'DateTimeFormatterBuilder' }, 'parseLenient'), 'appendPattern', 'H m'),
  'toFormatter',
);

export const timeProbes = {
  /** `IsoFields` work on Japanese, Thai Buddhist and Minguo dates, and not on ISO ones alone. */
  isoFieldsInIsoBasedChronologies: {
    calls: [call(pattern('Q'), 'format', callStatic('MinguoDate', 'of', 100, 1, 1))],
    onWhen: '1',
  },
  /** java.time's pattern letter F is the aligned week of the month, not the day of that week. */
  letterFIsAlignedWeek: { calls: [call(pattern('F'), 'format', firstOfMonth)], onWhen: '1' },
  /** In an overlap, a parsed name such as EST picks the later offset. */
  zoneNameSettlesOverlap: {
    calls: [
      call(
        call(pattern('y-M-d H:m z'), 'parse', '2020-11-1 1:1 EST'),
        'getLong',
        constant('ChronoField', 'INSTANT_SECONDS'),
      ),
    ],
    onWhen: 1_604_210_460,
  },
  /** A lenient `DateTimeFormatter` takes any space character for any other. */
  lenientTimeParsingTakesAnySpace: {
    calls: [
      call(
        call(lenientSpace, 'parse', '1\u202f2'),
        'get',
        constant('ChronoField', 'MINUTE_OF_HOUR'),
      ),
    ],
    onWhen: 2,
  },
} satisfies Record<string, Probe>;
