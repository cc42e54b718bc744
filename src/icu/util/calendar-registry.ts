/** The classes that `Calendar.getInstance` can make. A bundle holds only those that it is given. */
import { UnsupportedOperationException } from '../../core/exceptions';
import { argumentError } from '../../lang/checks';
import type { Calendar } from './calendar';
import { calendarOf } from './calendar-locales';
import type { TimeZone } from './time-zone';
import type { ULocale } from './u-locale';

/** One of the library's calendar classes. */
export type CalendarClass = new (zone: TimeZone, locale: ULocale) => Calendar;

const CLASS_NAMES: Readonly<Record<string, string>> = {
  buddhist: 'BuddhistCalendar',
  chinese: 'ChineseCalendar',
  coptic: 'CopticCalendar',
  dangi: 'DangiCalendar',
  ethiopic: 'EthiopicCalendar',
  'ethiopic-amete-alem': 'EthiopicCalendar',
  hebrew: 'HebrewCalendar',
  indian: 'IndianCalendar',
  islamic: 'IslamicCalendar',
  'islamic-civil': 'IslamicCalendar',
  'islamic-rgsa': 'IslamicCalendar',
  'islamic-tbla': 'IslamicCalendar',
  'islamic-umalqura': 'IslamicCalendar',
  japanese: 'JapaneseCalendar',
  persian: 'PersianCalendar',
  roc: 'TaiwanCalendar',
};
const PACKAGE = 'com.ibm.icu.util.';

const classes = /* @__PURE__ */ new Map<string, CalendarClass>();

/**
 * Lets `Calendar.getInstance`, and so the date formats, make these calendars in a browser bundle.
 * In Node all of them are there already.
 */
export function useCalendars(...calendars: CalendarClass[]): void {
  const names = calendars.map((calendar) => {
    const isOurs = typeof calendar === 'function' && Object.hasOwn(calendar, 'javaName');
    const name = isOurs ? String(Reflect.get(calendar, 'javaName')) : '';
    if (name.startsWith(PACKAGE) && name.endsWith('Calendar')) return name.slice(PACKAGE.length);
    throw argumentError(
      calendar,
      'useCalendars',
      'each argument',
      "a calendar class of 'jvm-dates/icu'",
    );
  });
  names.forEach((name, i) => classes.set(name, calendars[i]));
}

export function createCalendar(zone: TimeZone, locale: ULocale): Calendar {
  const { type } = calendarOf(locale);
  // ICU itself answers a type that it does not know with a Gregorian calendar.
  const name = Object.hasOwn(CLASS_NAMES, type) ? CLASS_NAMES[type] : 'GregorianCalendar';
  const Class = classes.get(name);
  if (Class === undefined) {
    throw new UnsupportedOperationException(
      `The ${type} calendar is not in this bundle. It needs: ` +
        `import { ${name}, useCalendars } from 'jvm-dates/icu'; useCalendars(${name});`,
    );
  }
  const calendar = new Class(zone, locale);
  if (type === 'iso8601') {
    calendar.setFirstDayOfWeek(2);
    calendar.setMinimalDaysInFirstWeek(4);
  }
  return calendar;
}
