/** The argument lists that ICU's calendar constructors have in common. */
import {
  DAY_OF_MONTH,
  HOUR_OF_DAY,
  MINUTE,
  MONTH,
  SECOND,
  YEAR,
  nameOfField,
} from '../../core/icu-calendar/fields';
import { checkInstance, checkInt, overloadError } from '../../lang/checks';
import { currentTimeMillis } from '../../lang/clock';
import { type DateLike, isDate } from '../../util/date';
import { Locale } from '../../util/locale';
import type { Calendar } from './calendar';
import { TimeZone } from './time-zone';
import { ULocale, formatULocale, toULocale } from './u-locale';

/** What a constructor takes besides a zone and a locale. */
export interface Overloads {
  readonly name: string;
  readonly takesDate: boolean;
  /** The fields that its lists of ints stand for. */
  readonly fieldLists: readonly (readonly number[])[];
}

export const DATE: readonly number[] = [YEAR, MONTH, DAY_OF_MONTH];
export const DATE_AND_TIME: readonly number[] = [
  YEAR,
  MONTH,
  DAY_OF_MONTH,
  HOUR_OF_DAY,
  MINUTE,
  SECOND,
];

export function usualOverloads(name: string): Overloads {
  return { name, takesDate: true, fieldLists: [DATE, DATE_AND_TIME] };
}

export function checkZoneOrNull(zone: unknown, method: string): TimeZone {
  if (zone === null) return zone as unknown as TimeZone;
  return checkInstance(zone, TimeZone, 'an ICU TimeZone', method, 'zone');
}

/** Checks a constructor's arguments, and gives the zone and locale that they mean. */
export function zoneAndLocale(overloads: Overloads, args: readonly unknown[]): [TimeZone, ULocale] {
  const method = `new ${overloads.name}`;
  const [first, second] = args;
  if (args.length === 2) return [checkZoneOrNull(first, method), toULocale(second, method)];
  if (args.length === 1 && first instanceof TimeZone) return [first, formatULocale()];
  if (
    args.length === 1 &&
    (first instanceof ULocale || first instanceof Locale || first === null)
  ) {
    const locale = toULocale(first, method);
    return [TimeZone.forULocaleOrDefault(locale), locale];
  }
  const fields = overloads.fieldLists.find(({ length }) => length === args.length);
  const isDateArgument = args.length === 1 && overloads.takesDate && isDate(first);
  if (args.length > 0 && fields === undefined && !isDateArgument) throw overloadError(method, args);
  fields?.forEach((field, i) => checkInt(args[i], method, nameOfField(field)));
  return [TimeZone.getDefault(), formatULocale()];
}

/** Checks the arguments of a subclass of `GregorianCalendar`, and gives those to pass up: all but a date or an era. */
export function forGregorian(overloads: Overloads, args: readonly unknown[]): [TimeZone, ULocale] {
  const place = zoneAndLocale(overloads, args);
  return givesFields(args) ? (args.slice(args.length === 4 ? 1 : 0) as typeof place) : place;
}

/** Whether the arguments, already checked, are a list of ints. */
export function givesFields(args: readonly unknown[]): boolean {
  return typeof args[0] === 'number';
}

/** Whether the arguments give no date, so that the calendar starts now. */
export function givesNoDate(args: readonly unknown[]): boolean {
  return !givesFields(args) && !isDate(args[0]);
}

/** Sets a new calendar to the date that its arguments give, or to now. */
export function initialize(
  calendar: Calendar,
  overloads: Overloads,
  args: readonly unknown[],
): void {
  const fields = overloads.fieldLists.find(({ length }) => length === args.length);
  if (fields !== undefined) fields.forEach((field, i) => calendar.set(field, args[i] as number));
  else if (isDate(args[0])) calendar.setTime(args[0] as DateLike);
  else calendar.setTimeInMillis(currentTimeMillis());
}
