/** The `%t` conversions of `String.format`. */
import { truncDiv } from '../core/integers';
import { localizeDigits } from '../core/number/digits';
import { lowerCase, upperCase } from '../core/printf/letter-case';
import { integerOf, isJavaNumber } from '../lang/numbers';
import { dateSymbols } from '../profile/date-texts';
import { currentProfile } from '../profile/profile';
import { Calendar } from '../util/calendar';
import { checkDate, isDate } from '../util/date';
import { formatLocale, Locale } from '../util/locale';
import { TimeZone } from '../util/time-zone';
import { integerBits } from './java-values';

/** Conversions that are made of others. `P` stands for `p` in upper case. */
const COMPOSITES: Readonly<Partial<Record<string, string>>> = {
  R: 'H:M',
  T: 'H:M:S',
  r: 'I:M:S P',
  D: 'm/d/y',
  F: 'Y-m-d',
  c: 'a b d T Z Y',
};

/** Null if the value is no date. */
export function dateTimeText(
  conversion: string,
  value: unknown,
  locale: Locale | null,
  zeroDigit: string,
): string | null {
  const calendar = calendarOf(value, locale ?? Locale.US);
  if (calendar === null) return null;
  const text = (letter: string): string =>
    COMPOSITES[letter]?.replace(/\w/g, text) ??
    nameText(letter, calendar, locale) ??
    localizeDigits(numberText(letter, calendar), zeroDigit);
  return text(conversion);
}

/** A date is read in the locale's calendar, so Thai years are Buddhist. */
function calendarOf(value: unknown, locale: Locale): Calendar | null {
  if (value instanceof Calendar) {
    const copy = value.clone();
    copy.setLenient(true);
    return copy;
  }
  const millis = isJavaNumber(value) ? integerOf(value) : null;
  if (!isDate(value) && (millis === null || integerBits(millis) === null)) return null;
  const calendar = Calendar.getInstance(locale);
  if (millis === null) calendar.setTime(checkDate(value, 'String.format', 'argument'));
  else calendar.setTimeInMillis(millis);
  return calendar;
}

function nameText(letter: string, calendar: Calendar, locale: Locale | null): string | undefined {
  const named = locale ?? Locale.US;
  const symbols = (): ReturnType<typeof dateSymbols> => dateSymbols(currentProfile(), named.id);
  switch (letter) {
    case 'B':
      return symbols().months[calendar.get(Calendar.MONTH)];
    case 'b':
    case 'h':
      return symbols().shortMonths[calendar.get(Calendar.MONTH)];
    case 'A':
      return symbols().weekdays[calendar.get(Calendar.DAY_OF_WEEK)];
    case 'a':
      return symbols().shortWeekdays[calendar.get(Calendar.DAY_OF_WEEK)];
    case 'p':
    case 'P': {
      const language = (locale ?? formatLocale()).getLanguage();
      const marker = lowerCase(symbols().amPmStrings[calendar.get(Calendar.AM_PM)], language);
      return letter === 'p' ? marker : upperCase(marker, language);
    }
    case 'Z': {
      const daylight = calendar.get(Calendar.DST_OFFSET) !== 0;
      return calendar.getTimeZone().getDisplayName(daylight, TimeZone.SHORT, named);
    }
    default:
      return undefined;
  }
}

function numberText(letter: string, calendar: Calendar): string {
  const padded = (value: number, width: number): string => String(value).padStart(width, '0');
  const field = (index: number, width: number): string => padded(calendar.get(index), width);
  switch (letter) {
    case 'H':
    case 'k':
      return field(Calendar.HOUR_OF_DAY, letter === 'H' ? 2 : 1);
    case 'I':
    case 'l':
      return padded(calendar.get(Calendar.HOUR_OF_DAY) % 12 || 12, letter === 'I' ? 2 : 1);
    case 'M':
      return field(Calendar.MINUTE, 2);
    case 'S':
      return field(Calendar.SECOND, 2);
    case 'L':
      return field(Calendar.MILLISECOND, 3);
    case 'N':
      return `${field(Calendar.MILLISECOND, 3)}000000`;
    case 'Q':
    case 's':
      return String(calendar.getTimeInMillisBigInt() / (letter === 'Q' ? 1n : 1000n));
    case 'z': {
      const offset = (calendar.get(Calendar.ZONE_OFFSET) + calendar.get(Calendar.DST_OFFSET)) | 0;
      const minutes = truncDiv(Math.abs(offset), 60_000);
      return (offset < 0 ? '-' : '+') + padded(truncDiv(minutes, 60) * 100 + (minutes % 60), 4);
    }
    case 'C':
      return padded(truncDiv(calendar.get(Calendar.YEAR), 100), 2);
    case 'y':
      return padded(calendar.get(Calendar.YEAR) % 100, 2);
    case 'Y':
      return field(Calendar.YEAR, 4);
    case 'j':
      return field(Calendar.DAY_OF_YEAR, 3);
    case 'm':
      return padded(calendar.get(Calendar.MONTH) + 1, 2);
    default:
      return field(Calendar.DAY_OF_MONTH, letter === 'd' ? 2 : 1);
  }
}
