/** The `%t` conversions of `String.format`. */
import { truncDiv } from '../core/integers';
import { localizeDigits } from '../core/number/digits';
import { IllegalFormatConversionException } from '../core/printf/exceptions';
import { lowerCase, upperCase } from '../core/printf/letter-case';
import { isJavaNumber } from '../lang/numbers';
import { javaClassName } from '../lang/objects';
import { dateSymbols } from '../profile/date-texts';
import { numberSymbols } from '../profile/number-data';
import { currentProfile } from '../profile/profile';
import { Calendar } from '../util/calendar';
import { checkDate, isDate } from '../util/date';
import { formatLocale, Locale } from '../util/locale';
import { TimeZone } from '../util/time-zone';
import { integerBits, neededInteger } from './java-values';
import { type Moment, type MomentField, temporalText } from './temporal-text';

/** Conversions that are made of others. `P` is `p` in upper case, and `u` the year of `F`. */
const COMPOSITES: Readonly<Partial<Record<string, string>>> = {
  R: 'H:M',
  T: 'H:M:S',
  r: 'I:M:S P',
  D: 'm/d/y',
  F: 'u-m-d',
  c: 'a b d T Z Y',
};

/** Conversions that print one field: the fewest digits, and what is done to the value first. */
const NUMBERS: Readonly<
  Partial<Record<string, readonly [MomentField, number, ((value: number) => number)?]>>
> = {
  H: ['HOUR_OF_DAY', 2],
  k: ['HOUR_OF_DAY', 1],
  I: ['HOUR_OF_DAY', 2, (hour) => hour % 12 || 12],
  l: ['HOUR_OF_DAY', 1, (hour) => hour % 12 || 12],
  M: ['MINUTE_OF_HOUR', 2],
  S: ['SECOND_OF_MINUTE', 2],
  L: ['NANO_OF_SECOND', 3, (nanos) => truncDiv(nanos, 1e6)],
  N: ['NANO_OF_SECOND', 9],
  C: ['YEAR_OF_ERA', 2, (year) => truncDiv(year, 100)],
  y: ['YEAR_OF_ERA', 2, (year) => year % 100],
  Y: ['YEAR_OF_ERA', 4],
  j: ['DAY_OF_YEAR', 3],
  m: ['MONTH_OF_YEAR', 2],
  d: ['DAY_OF_MONTH', 2],
  e: ['DAY_OF_MONTH', 1],
};

/** Null if the value is no date. */
export function dateTimeText(
  conversion: string,
  value: unknown,
  locale: Locale | null,
  zeroDigit: string,
): string | null {
  const moment = momentOf(value, locale ?? Locale.US);
  if (moment === null) return null;
  const text = (letter: string): string => {
    const composite = COMPOSITES[letter];
    if (composite !== undefined) return composite.replace(/\w/g, text);
    const isName = 'BbhAapPZ'.includes(letter);
    const found = isName ? nameText(letter, moment, locale) : numberText(letter, moment);
    if (found !== null && isName) return found;
    // The JVM shifts a minus along with the digits, to whatever is there, unless it is a sign.
    let minus = letter === 'z' ? '-' : String.fromCharCode(zeroDigit.charCodeAt(0) - 3);
    if (letter === 'u' && hasSignedYear(moment))
      minus = locale === null ? '-' : numberSymbols(currentProfile(), locale.id).minus;
    if (found !== null) return localizeDigits(found, zeroDigit).replace('-', minus);
    const blamed =
      letter === 'u' && !currentProfile().switches.isoDatesHaveSignedYears ? 'Y' : letter;
    throw new IllegalFormatConversionException(
      blamed.replace('u', 'F').replace('P', 'p'),
      moment.className,
    );
  };
  return text(conversion);
}

/** A date is read in the locale's calendar, so Thai years are Buddhist. */
function momentOf(value: unknown, locale: Locale): Moment | null {
  if (value instanceof Calendar) {
    const copy = value.clone();
    copy.setLenient(true);
    return calendarMoment(copy);
  }
  if (typeof Object(value).isSupported === 'function') return temporalText().momentOf(value);
  const millis = isJavaNumber(value) ? neededInteger(value) : null;
  if (!isDate(value) && (millis === null || integerBits(millis) === null)) return null;
  const calendar = Calendar.getInstance(locale);
  if (millis === null) calendar.setTime(checkDate(value, 'String.format', 'argument'));
  else calendar.setTimeInMillis(millis);
  return calendarMoment(calendar);
}

function calendarMoment(calendar: Calendar): Moment {
  const field = (index: number): number => calendar.get(index);
  const readers: Record<MomentField, () => number> = {
    HOUR_OF_DAY: () => field(Calendar.HOUR_OF_DAY),
    MINUTE_OF_HOUR: () => field(Calendar.MINUTE),
    SECOND_OF_MINUTE: () => field(Calendar.SECOND),
    NANO_OF_SECOND: () => field(Calendar.MILLISECOND) * 1e6,
    OFFSET_SECONDS: () => ((field(Calendar.ZONE_OFFSET) + field(Calendar.DST_OFFSET)) | 0) / 1000,
    DAY_OF_WEEK: () => field(Calendar.DAY_OF_WEEK) - 1 || 7,
    DAY_OF_MONTH: () => field(Calendar.DAY_OF_MONTH),
    DAY_OF_YEAR: () => field(Calendar.DAY_OF_YEAR),
    MONTH_OF_YEAR: () => field(Calendar.MONTH) + 1,
    YEAR_OF_ERA: () => field(Calendar.YEAR),
  };
  return {
    className: javaClassName(calendar),
    get: (name) => readers[name](),
    signedYear: () => null,
    epochMillis: () => calendar.getTimeInMillisBigInt(),
    epochSeconds: () => calendar.getTimeInMillisBigInt() / 1000n,
    zoneName: (locale) =>
      calendar
        .getTimeZone()
        .getDisplayName(field(Calendar.DST_OFFSET) !== 0, TimeZone.SHORT, locale),
  };
}

function nameText(letter: string, moment: Moment, locale: Locale | null): string | null {
  if (letter === 'Z') return moment.zoneName(locale ?? Locale.US);
  const symbols = dateSymbols(currentProfile(), (locale ?? Locale.US).id);
  const field = 'Aa'.includes(letter)
    ? 'DAY_OF_WEEK'
    : 'pP'.includes(letter)
      ? 'HOUR_OF_DAY'
      : 'MONTH_OF_YEAR';
  const value = moment.get(field);
  if (value === null) return null;
  if (field === 'MONTH_OF_YEAR')
    return symbols[letter === 'B' ? 'months' : 'shortMonths'][value - 1];
  if (field === 'DAY_OF_WEEK')
    return symbols[letter === 'A' ? 'weekdays' : 'shortWeekdays'][(value % 7) + 1];
  const language = (locale ?? formatLocale()).getLanguage();
  const marker = lowerCase(symbols.amPmStrings[value < 12 ? 0 : 1], language);
  return letter === 'p' ? marker : upperCase(marker, language);
}

function hasSignedYear(moment: Moment): boolean {
  return currentProfile().switches.isoDatesHaveSignedYears && moment.signedYear() !== null;
}

function numberText(letter: string, moment: Moment): string | null {
  const padded = (value: number, width: number): string => String(value).padStart(width, '0');
  if (letter === 'Q') return moment.epochMillis()?.toString() ?? null;
  if (letter === 's') return moment.epochSeconds()?.toString() ?? null;
  if (letter === 'u') {
    if (!hasSignedYear(moment)) return numberText('Y', moment);
    const year = moment.signedYear() as number;
    return (year < 0 ? '-' : year > 9999 ? '+' : '') + padded(Math.abs(year), 4);
  }
  const [field, width, convert = Number] = NUMBERS[letter] ?? ['OFFSET_SECONDS', 4];
  const value = moment.get(field);
  if (value === null) return null;
  if (letter !== 'z') return padded(convert(value), width);
  const minutes = truncDiv(Math.abs(value), 60);
  return (value < 0 ? '-' : '+') + padded(truncDiv(minutes, 60) * 100 + (minutes % 60), width);
}
