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
  /** A clock that ticks faster than once a millisecond throws from `millis()`. */
  fineTicksDivideByZero: {
    calls: [
      call(
        callStatic(
          'Clock',
          'tick',
          callStatic('Clock', 'fixed', constant('Instant', 'EPOCH'), constant('ZoneOffset', 'UTC')),
          callStatic('Duration', 'ofNanos', 1000),
        ),
        'millis',
      ),
    ],
    onWhen: { throws: 'java.lang.ArithmeticException', message: '/ by zero' },
  },
  /** A Minguo date given an era that does not exist moves to the other era, and does not throw. */
  minguoTakesAnyEra: {
    calls: [
      call(
        call(callStatic('MinguoDate', 'of', 1, 1, 1), 'with', constant('ChronoField', 'ERA'), 3),
        'toString',
      ),
    ],
    onWhen: 'Minguo BEFORE_ROC 1-01-01',
  },
  /** `INSTANT_SECONDS` has the range of `Instant`, and not that of `long`. */
  instantSecondsHaveInstantRange: {
    calls: [call(call(constant('ChronoField', 'INSTANT_SECONDS'), 'range'), 'toString')],
    onWhen: '-31557014167219200 - 31556889864403199',
  },
  /** A parsed zone may have U+2212 for the minus sign after UTC, as French names do. */
  utcTakesUnicodeMinus: {
    calls: [
      call(callStatic('ZoneId', 'from', call(pattern('VV'), 'parse', 'UTC\u221204:00')), 'getId'),
    ],
    onWhen: 'UTC-04:00',
  },
  /** Pattern letter z reads UTC as the zone of that ID even when more text follows, and not as Etc/UTC. */
  parsedUtcIsNeverAName: {
    calls: [call(callStatic('ZoneId', 'from', call(pattern('z!'), 'parse', 'UTC!')), 'getId')],
    onWhen: 'UTC',
  },
  /** A zone's name is not read if the text goes on to where two longer names part. */
  zoneNameFailsAtFork: {
    calls: [call(pattern("VV'+'"), 'parse', 'Etc/GMT+')],
    onWhen: {
      throws: 'java.time.format.DateTimeParseException',
      message: "Text 'Etc/GMT+' could not be parsed at index 0",
    },
  },
  /** Parsing refuses week 53 of a year that has 52, where it used to take the last week. */
  parsedWeekMustExist: {
    calls: [call(pattern('Y w e'), 'parse', '2003 53 1')],
    onWhen: {
      throws: 'java.time.format.DateTimeParseException',
      message:
        "Text '2003 53 1' could not be parsed: Invalid value for WeekOfWeekBasedYear[WeekFields[SUNDAY,1]] (valid values 1 - 52): 53",
    },
  },
  /** A fraction of a second that is cut to its widest loses the zeros that it then ends in. */
  nanosAreCutBeforeTrimming: {
    calls: [
      call(
        call(
          call(
            { new: 'DateTimeFormatterBuilder' },
            'appendFraction',
            constant('ChronoField', 'NANO_OF_SECOND'),
            1,
            2,
            false,
          ),
          'toFormatter',
        ),
        'format',
        callStatic('LocalTime', 'of', 0, 0, 0, 105_000_000),
      ),
    ],
    onWhen: '1',
  },
  /** A number with `EXCEEDS_PAD` and a width of 11 to 18 cannot be printed. */
  widePaddingFails: {
    calls: [
      call(
        call(
          call(
            { new: 'DateTimeFormatterBuilder' },
            'appendValue',
            constant('ChronoField', 'YEAR'),
            11,
            11,
            constant('SignStyle', 'EXCEEDS_PAD'),
          ),
          'toFormatter',
        ),
        'format',
        firstOfMonth,
      ),
    ],
    onWhen: {
      throws: 'java.lang.ArrayIndexOutOfBoundsException',
      message: 'Index 11 out of bounds for length 11',
    },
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
