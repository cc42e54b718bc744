/** Traps in calendars' fields and methods. */
import type { PitfallEntries } from './entry';

export const calendarPitfalls = {
  'field-out-of-range': {
    title: "A literal out of its field's range",
    explanation:
      'A lenient calendar carries the excess into the next field. Months run from 0 to 11.',
    remedy: 'Use a constant such as `Calendar.DECEMBER`, or `add` where the carry is meant.',
    foundBy: 'lint',
    example: {
      code: `new GregorianCalendar(2024, 12, 25).getTime()`,
      gives: 'Sat Jan 25 00:00:00 UTC 2025',
    },
  },
  'one-based-month': {
    title: 'A month number that is probably 1-based',
    explanation: 'Months count from 0, so 1 is February.',
    remedy: 'Name the month, as in `Calendar.JANUARY`.',
    foundBy: 'lint',
    example: {
      code: `new GregorianCalendar(2024, 1, 15).getTime()`,
      gives: 'Thu Feb 15 00:00:00 UTC 2024',
    },
  },
  'wrong-constant': {
    title: 'A constant of the wrong kind',
    explanation:
      'Fields, months, weekdays and styles are all plain numbers, so one passes for another. `MONDAY` is the same number as `MONTH`.',
    remedy: 'Use a constant of the kind that the argument takes.',
    foundBy: 'lint',
    example: {
      code: `var calendar = new GregorianCalendar(2023, Calendar.FEBRUARY, 10, 15, 0);
calendar.add(Calendar.MONDAY, 1);
calendar.getTime()`,
      gives: 'Fri Mar 10 15:00:00 UTC 2023',
    },
  },
  'hour-for-midnight': {
    title: '`set(HOUR, 0)` for midnight',
    explanation: '`HOUR` counts within the half of the day, so in the afternoon 0 is noon.',
    remedy: 'Use `HOUR_OF_DAY`.',
    foundBy: 'lint',
    example: {
      code: `var calendar = new GregorianCalendar(2023, Calendar.FEBRUARY, 10, 15, 0);
calendar.set(Calendar.HOUR, 0);
calendar.getTime()`,
      gives: 'Fri Feb 10 12:00:00 UTC 2023',
    },
  },
  'clear-hour': {
    title: '`clear(HOUR_OF_DAY)`',
    explanation: 'The hour is held twice. When one field is cleared, the calendar reads the other.',
    remedy: 'Use `set(Calendar.HOUR_OF_DAY, 0)`.',
    foundBy: 'lint',
    example: {
      code: `var calendar = new GregorianCalendar(2023, Calendar.FEBRUARY, 10, 15, 0);
calendar.clear(Calendar.HOUR_OF_DAY);
calendar.getTime()`,
      gives: 'Fri Feb 10 15:00:00 UTC 2023',
    },
  },
  'calendar-before-date': {
    title: '`calendar.before(date)`',
    explanation: '`before` and `after` take any object, and are false for all but a `Calendar`.',
    remedy: 'Compare `calendar.getTime()` with the date.',
    foundBy: 'lint',
    example: {
      code: `new GregorianCalendar(1900, Calendar.JANUARY, 1).before(new Date(0))`,
      gives: 'false',
    },
  },
  'maximum-for-actual': {
    title: '`getMaximum` for `getActualMaximum`',
    explanation:
      "`getMaximum` is the largest value on any date, not in the calendar's month or year.",
    remedy: 'Use `getActualMaximum`.',
    foundBy: 'lint',
    example: {
      code: `var calendar = new GregorianCalendar(2023, Calendar.FEBRUARY, 10, 15, 0);
calendar.getMaximum(Calendar.DAY_OF_MONTH)`,
      gives: '31',
    },
  },
  'icu-era-literal': {
    title: 'An ICU era number as a literal',
    explanation:
      "ICU numbers Japan's eras from the year 645, so Reiwa is 236, where java.util says 5 and java.time says 3.",
    remedy: 'Use a constant such as `JapaneseCalendar.REIWA`.',
    foundBy: 'lint',
    example: {
      code: `new JapaneseCalendar(5, 1, Calendar.MAY, 1).get(Calendar.EXTENDED_YEAR)`,
      gives: '704',
      icu: true,
    },
  },
  'deprecated-member': {
    title: 'A member that Java deprecates',
    explanation:
      'Most of them work in the default zone, count years from 1900, or cannot be localized.',
    remedy: 'Use the replacement that the message names.',
    foundBy: 'both',
    example: {
      code: `new Date(2024, Calendar.JANUARY, 1)`,
      gives: 'Tue Jan 01 00:00:00 UTC 3924',
    },
  },
  'lenient-overflow': {
    title: 'A lenient overflow',
    explanation:
      'A field was out of range, and the calendar carried the excess into another day or time.',
    remedy:
      'Call `setLenient(false)` to refuse such values, or use `add` where the carry is meant.',
    foundBy: 'run time',
    example: {
      code: `new SimpleDateFormat("yyyy-MM-dd", Locale.US).parse("2023-02-30")`,
      gives: 'Thu Mar 02 00:00:00 UTC 2023',
    },
  },
  'cutover-gap': {
    title: 'A day that the cutover dropped',
    explanation:
      'The Julian calendar ends on 4 October 1582, and the next day is the 15th. A date in between is read as Julian.',
    remedy: 'For ISO 8601 dates, call `setGregorianChange(new Date(Long.MIN_VALUE))`.',
    foundBy: 'run time',
    example: {
      code: `new GregorianCalendar(1582, Calendar.OCTOBER, 10).get(Calendar.DAY_OF_MONTH)`,
      gives: '20',
    },
  },
  'trailing-text': {
    title: 'Text that `parse` ignored',
    explanation: '`parse` stops at the end of the pattern, even when strict.',
    remedy: 'Parse with a `ParsePosition`, and check that it reached the end.',
    foundBy: 'run time',
    example: {
      code: `new SimpleDateFormat("yyyy-MM-dd", Locale.US).parse("2024-03-01 17:30")`,
      gives: 'Fri Mar 01 00:00:00 UTC 2024',
    },
  },
  'locale-calendar': {
    title: 'A locale that chose another calendar',
    explanation: '`th_TH` counts Buddhist years, and `ja_JP_JP` counts imperial ones.',
    remedy: 'Pass `Locale.US` for text that programs read, or ask for the calendar with `-u-ca-`.',
    foundBy: 'run time',
    example: {
      code: `new SimpleDateFormat("yyyy-MM-dd", Locale.forLanguageTag("th-TH")).parse("2020-09-04")`,
      gives: 'Thu Sep 04 00:00:00 UTC 1477',
    },
  },
  'ignored-calendar': {
    title: 'A calendar keyword that is ignored',
    explanation:
      'A locale that names a calendar type which the JDK or ICU lacks, or misspells one, gets another calendar without a word.',
    remedy:
      'Use a type from `Calendar.getAvailableCalendarTypes()`, or in ICU from `Calendar.getKeywordValuesForLocale`. In a language tag, Gregorian is `gregory`.',
    foundBy: 'run time',
    example: {
      code: `Calendar.getInstance(Locale.forLanguageTag("he-u-ca-hebrew")).getCalendarType()`,
      gives: 'gregory',
    },
  },
  'locale-digits': {
    title: 'A locale that chose other digits',
    explanation:
      'Some locales write every number in their own digits, which other programs may not read.',
    remedy: 'Pass `Locale.US` for text that programs read, or ask for the digits with `-u-nu-`.',
    foundBy: 'run time',
    example: {
      code: `new SimpleDateFormat("yyyy", Locale.forLanguageTag("ar-EG")).format(new Date(0))`,
      gives: '١٩٧٠',
    },
  },
} as const satisfies PitfallEntries;
