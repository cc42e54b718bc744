/** What can be asked about the locale in the variable `l`. */
import {
  type Call,
  type Expression,
  assign,
  call,
  callStatic,
  construct,
  long,
  ref,
} from '../../../src/core/call-script';

export const LOCALE = ref('l');
export const STYLES = [0, 1, 2, 3];
export const CALENDARS = ['gregory', 'buddhist', 'japanese'];
export const NAMED_FIELDS = [0, 1, 2, 7, 9];
export const NAME_STYLES = [1, 2, 4, 32769, 32770, 32772];

/** One for each era, month, weekday and half of the day, and an era's first year. */
export const TELLING_INSTANTS = [
  -70e12,
  ...[1800, 1900, 1920, 1950, 2000].map((year) => Date.UTC(year, 0, 15)),
  ...Array.from({ length: 12 }, (_, month) => Date.UTC(2019, month, 1 + month, 2 * month)),
  ...Array.from({ length: 7 }, (_, day) => Date.UTC(2024, 8, 1 + day)),
];

export function tagged(tag: string) {
  return callStatic('Locale', 'forLanguageTag', tag);
}

/** A style of -1 leaves that half out. */
export function styleCalls(dateStyle: number, timeStyle: number, locale = LOCALE): Call[] {
  const format =
    timeStyle < 0
      ? callStatic('DateFormat', 'getDateInstance', dateStyle, locale)
      : dateStyle < 0
        ? callStatic('DateFormat', 'getTimeInstance', timeStyle, locale)
        : callStatic('DateFormat', 'getDateTimeInstance', dateStyle, timeStyle, locale);
  return [
    assign('f', format),
    call('f', 'toPattern'),
    call('f', 'format', construct('Date', long(1_568_120_405_000))),
  ];
}

export function symbolCalls(): Call[] {
  const getters = 'Eras Months ShortMonths Weekdays ShortWeekdays AmPmStrings LocalPatternChars';
  return [
    assign('s', callStatic('DateFormatSymbols', 'getInstance', LOCALE)),
    ...getters.split(' ').map((name) => call('s', `get${name}`)),
  ];
}

export function calendarCalls(): Call[] {
  return [
    assign('c', callStatic('Calendar', 'getInstance', LOCALE)),
    call('c', 'getCalendarType'),
    call('c', 'getFirstDayOfWeek'),
    call('c', 'getMinimalDaysInFirstWeek'),
    call(call('c', 'getTimeZone'), 'getID'),
  ];
}

/** Puts a calendar in the variable `c`. */
export function calendarOfType(type: string): Call {
  const builder = call(construct('Calendar.Builder'), 'setCalendarType', type);
  return assign('c', call(call(builder, 'setInstant', long(0)), 'build'));
}

export function zoneStrings(): Call {
  return call(callStatic('DateFormatSymbols', 'getInstance', LOCALE), 'getZoneStrings');
}

export function zoneNameCalls(id: string): Call[] {
  return [
    assign('z', callStatic('TimeZone', 'getTimeZone', id)),
    ...[false, true].flatMap((daylight) =>
      [0, 1].map((style) => call('z', 'getDisplayName', daylight, style, LOCALE)),
    ),
  ];
}

export function displayNameOf(locale: Expression): Call {
  return call(locale, 'getDisplayName', LOCALE);
}
