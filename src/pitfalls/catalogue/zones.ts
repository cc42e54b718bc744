/** Traps in time zones. */
import type { PitfallEntries } from './entry';

export const zonePitfalls = {
  'unknown-zone': {
    title: 'An unknown zone ID',
    explanation: '`getTimeZone` never fails. An ID that it does not know gives GMT.',
    remedy: 'Use an ID from `TimeZone.getAvailableIDs()`, or an offset such as `GMT+01:00`.',
    foundBy: 'both',
    example: {
      code: `TimeZone.getTimeZone("America/New York").getID()`,
      gives: 'GMT',
    },
  },
  'ambiguous-zone': {
    title: 'A three-letter zone ID',
    explanation:
      'An abbreviation stands for one fixed zone, often not the one meant: `BST` is Bangladesh, and `EST` has no summer time.',
    remedy: 'Use a region ID, such as `Europe/London`.',
    foundBy: 'lint',
    example: {
      code: `TimeZone.getTimeZone("BST").getRawOffset()`,
      gives: '21600000',
    },
  },
  'time-in-gap': {
    title: 'A local time that does not exist',
    explanation: 'The clocks skipped this time, so the calendar moved it forward.',
    remedy: 'Call `setLenient(false)` to refuse it, or work in UTC.',
    foundBy: 'run time',
    example: {
      code: `TimeZone.setDefault(TimeZone.getTimeZone("America/New_York"));
new GregorianCalendar(2024, Calendar.MARCH, 10, 2, 30).getTime()`,
      gives: 'Sun Mar 10 03:30:00 EDT 2024',
    },
  },
  'time-in-overlap': {
    title: 'A local time that happens twice',
    explanation:
      'The clocks went back over this time. `java.util.Calendar` takes the later instant, where java.time takes the earlier.',
    remedy: 'Give the offset too, or work in UTC.',
    foundBy: 'run time',
    example: {
      code: `TimeZone.setDefault(TimeZone.getTimeZone("America/New_York"));
new GregorianCalendar(2024, Calendar.NOVEMBER, 3, 1, 30).getTime()`,
      gives: 'Sun Nov 03 01:30:00 EST 2024',
    },
  },
  'parse-changed-zone': {
    title: "A parse that changed the formatter's zone",
    explanation: "Parsing a zone name makes that zone the formatter's own, for every later call.",
    remedy: 'Call `setTimeZone` after parsing, or keep a formatter for parsing alone.',
    foundBy: 'run time',
    example: {
      code: `var format = new SimpleDateFormat("HH:mm z", Locale.US);
format.parse("10:00 JST");
format.format(new Date(0))`,
      gives: '09:00 JST',
    },
  },
} as const satisfies PitfallEntries;
