/** Traps in date and message patterns. */
import type { PitfallEntries } from './entry';

export const patternPitfalls = {
  'week-year': {
    title: '`Y` without a week field',
    explanation:
      '`Y` is the year that the week belongs to. It differs from the calendar year for a few days around New Year.',
    remedy: 'Use `y`, unless the pattern also has the week (`w`).',
    foundBy: 'both',
    example: {
      code: `var date = new GregorianCalendar(2024, Calendar.DECEMBER, 30, 15, 45, 7).getTime();
new SimpleDateFormat("YYYY-MM-dd", Locale.US).format(date)`,
      gives: '2025-12-30',
    },
  },
  'day-of-year': {
    title: '`D` beside a month',
    explanation: '`D` is the day of the year, so it looks right only in January.',
    remedy: 'Use `d` for the day of the month.',
    foundBy: 'lint',
    example: {
      code: `var date = new GregorianCalendar(2024, Calendar.DECEMBER, 30, 15, 45, 7).getTime();
new SimpleDateFormat("yyyy-MM-DD", Locale.US).format(date)`,
      gives: '2024-12-365',
    },
  },
  'minute-month-swap': {
    title: '`m` and `M` swapped',
    explanation: '`M` is the month and `m` is the minute.',
    remedy: 'Use `M` in a date and `m` in a time.',
    foundBy: 'lint',
    example: {
      code: `var date = new GregorianCalendar(2024, Calendar.DECEMBER, 30, 15, 45, 7).getTime();
new SimpleDateFormat("yyyy-mm-dd HH:MM", Locale.US).format(date)`,
      gives: '2024-45-30 15:12',
    },
  },
  'second-millisecond-swap': {
    title: '`s` and `S` swapped',
    explanation: '`s` is the second and `S` is the millisecond.',
    remedy: 'Write `ss.SSS`.',
    foundBy: 'lint',
    example: {
      code: `var date = new GregorianCalendar(2024, Calendar.DECEMBER, 30, 15, 45, 7).getTime();
new SimpleDateFormat("HH:mm:SS.sss", Locale.US).format(date)`,
      gives: '15:45:00.007',
    },
  },
  'hour-without-am-pm': {
    title: '`h` without `a`',
    explanation:
      '`h` and `K` count twelve hours, so morning and afternoon look the same and parse as morning.',
    remedy: 'Use `H`, or add `a`.',
    foundBy: 'lint',
    example: {
      code: `var date = new GregorianCalendar(2024, Calendar.DECEMBER, 30, 15, 45, 7).getTime();
new SimpleDateFormat("hh:mm", Locale.US).format(date)`,
      gives: '03:45',
    },
  },
  'repeated-field': {
    title: 'A field that appears twice',
    explanation:
      'A repeated field is usually a typo for another one. In parsing, the later value wins.',
    remedy: 'Give each field once.',
    foundBy: 'lint',
    example: {
      code: `var date = new GregorianCalendar(2024, Calendar.DECEMBER, 30, 15, 45, 7).getTime();
new SimpleDateFormat("yyyy-MM-MM", Locale.US).format(date)`,
      gives: '2024-12-12',
    },
  },
  'invalid-pattern': {
    title: 'A pattern that is refused',
    explanation: 'Every unquoted letter is a field, and letters from other libraries are errors.',
    remedy: 'Put text in single quotes, and check the letters with `jvm-dates explain`.',
    foundBy: 'lint',
    example: {
      code: `new SimpleDateFormat("yyyy-MM-ddTHH:mm", Locale.US)`,
      gives: "java.lang.IllegalArgumentException: Illegal pattern character 'T'",
    },
  },
  'milliseconds-as-fraction': {
    title: '`SSSSSS` as microseconds',
    explanation:
      '`S` is a count of milliseconds, not a fraction. More letters add zeros in front, and parsing reads microseconds as that many milliseconds.',
    remedy: 'Use `SSS`, and cut longer fractions from the text before parsing.',
    foundBy: 'lint',
    example: {
      code: `new SimpleDateFormat("HH:mm:ss.SSSSSS", Locale.US).parse("10:00:00.123456")`,
      gives: 'Thu Jan 01 10:02:03 UTC 1970',
    },
  },
  'weekday-as-year': {
    title: '`uuuu` as a year',
    explanation:
      '`u` is the year in `DateTimeFormatter`, but the number of the weekday in `SimpleDateFormat`.',
    remedy: 'Use `y`.',
    foundBy: 'lint',
    example: {
      code: `var date = new GregorianCalendar(2024, Calendar.DECEMBER, 30, 15, 45, 7).getTime();
new SimpleDateFormat("uuuu-MM-dd", Locale.US).format(date)`,
      gives: '0001-12-30',
    },
  },
  'quoted-z': {
    title: "A quoted `'Z'` outside UTC",
    explanation:
      "`'Z'` is only a letter. The text claims UTC, while the formatter works in its own zone.",
    remedy: 'Set the formatter to UTC, or use `X`, which prints the real offset.',
    foundBy: 'lint',
    example: {
      code: `TimeZone.setDefault(TimeZone.getTimeZone("Asia/Tokyo"));
new SimpleDateFormat("HH:mm'Z'", Locale.US).format(new Date(0))`,
      gives: '09:00Z',
    },
  },
  'implicit-locale': {
    title: 'A pattern with no locale',
    explanation: "Names, digits and even the calendar then follow the machine's locale.",
    remedy:
      'Pass `Locale.US` for text that programs read, or `Locale.getDefault()` for text that people read.',
    foundBy: 'lint',
    example: {
      code: `Locale.setDefault(Locale.forLanguageTag("th-TH"));
new SimpleDateFormat("yyyy-MM-dd").format(new Date(0))`,
      gives: '2513-01-01',
    },
  },
  'message-apostrophe': {
    title: 'An apostrophe that swallows a placeholder',
    explanation:
      'In a `MessageFormat`, an apostrophe starts quoted text, in which placeholders are not filled in.',
    remedy: "Write the apostrophe twice (`''`).",
    foundBy: 'lint',
    example: {
      code: `MessageFormat.format("It's due on {0}", "Monday")`,
      gives: 'Its due on {0}',
    },
  },
} as const satisfies PitfallEntries;
