/** The names of eras, months, weekdays and halves of the day. */
import {
  AM_PM,
  DAY_OF_WEEK,
  ERA,
  FIELD_COUNT,
  type FieldSet,
  MONTH,
  includes,
} from '../../core/calendar/fields';
import {
  IllegalArgumentException,
  UnsupportedOperationException,
  arrayIndexError,
} from '../../core/exceptions';
import { checkInt } from '../../lang/checks';
import { type CalendarType, calendarName, calendarNames } from '../../profile/calendar-data';
import type { Profile } from '../../profile/profile';
import type { Calendar } from '../calendar';
import { type Locale, checkLocale } from '../locale';
import { stateOf } from './copies';

export const ALL_STYLES = 0;
export const LONG = 2;
const SHORT = 1;
const NARROW = 4;
const STANDALONE = 0x8000;

export const NAMED_FIELDS: FieldSet = (1 << ERA) | (1 << MONTH) | (1 << DAY_OF_WEEK) | (1 << AM_PM);

export function widthOf(style: number): number {
  return style & ~STANDALONE;
}

function hasWidth(style: number): boolean {
  const width = widthOf(style);
  return width === SHORT || width === LONG || width === NARROW;
}

/** Checks the arguments of either method, and tells whether the field is one of `named`. */
export function hasNames(
  method: 'Calendar.getDisplayName' | 'Calendar.getDisplayNames',
  named: FieldSet,
  field: number,
  style: number,
  locale: Locale,
): boolean {
  checkInt(field, method, 'field');
  checkInt(style, method, 'style');
  const isStyle =
    hasWidth(style) || (widthOf(style) === ALL_STYLES && method === 'Calendar.getDisplayNames');
  if (field < 0 || field >= FIELD_COUNT || !isStyle) throw new IllegalArgumentException();
  checkLocale(locale, method, 'locale');
  return includes(named, field);
}

/** A style with no width gets whichever names the JVM's data keeps under the plainest key. */
function knownStyle(profile: Profile, field: number, style: number): number {
  if (hasWidth(style)) return style;
  return STANDALONE | (field !== ERA || profile.switches.plainEraNamesAreLong ? LONG : SHORT);
}

export function nameOf(
  profile: Profile,
  type: CalendarType,
  field: number,
  style: number,
  locale: Locale,
  value: number,
): string | null {
  return calendarName(profile, locale.id, type, field, knownStyle(profile, field, style), value);
}

export function namesOf(
  profile: Profile,
  type: CalendarType,
  field: number,
  style: number,
  locale: Locale,
): Map<string, number> | null {
  const known = style === ALL_STYLES ? style : knownStyle(profile, field, style);
  const names = calendarNames(profile, locale.id, type, field, known);
  // With no width, a Japanese era that the locale cannot name gets both of its stand-ins.
  if (style === STANDALONE && names?.has('BeforeMeiji')) names.set('BM', 0);
  return names;
}

/** The length of each field's array in `DateFormatSymbols`. */
const SYMBOL_COUNTS: Readonly<Record<number, number>> = {
  [ERA]: 2,
  [MONTH]: 13,
  [DAY_OF_WEEK]: 8,
  [AM_PM]: 2,
};

/** Whether `Calendar` itself takes this name from `DateFormatSymbols`, whatever its type. */
function isSymbol(field: number, style: number): boolean {
  return style === LONG || (style === SHORT && field !== ERA);
}

/** Whose names `Calendar` itself uses; a subclass may have a type, and values, of its own. */
function typeForNames(calendar: Calendar, field: number, style: number): CalendarType | null {
  const type = isSymbol(field, style) ? 'gregory' : calendar.getCalendarType();
  if (type === 'gregory' || type === 'buddhist' || type === 'japanese') return type;
  if (type.startsWith('islamic') || (type === 'roc' && field === ERA)) {
    throw new UnsupportedOperationException(
      `No display names for a subclass of type ${type}: override getDisplayName`,
    );
  }
  return field !== ERA || type === 'iso8601' || type === 'gregorian' ? 'gregory' : null;
}

/** The Japanese calendar's own names for era 0, where the locale has none. */
const ERA_STAND_INS: readonly string[] = ['BM', 'BeforeMeiji'];

export function inheritedName(
  calendar: Calendar,
  field: number,
  style: number,
  locale: Locale,
): string | null {
  const type = typeForNames(calendar, field, style);
  const value = calendar.get(field);
  if (isSymbol(field, style)) {
    if (value < 0) throw arrayIndexError(value, SYMBOL_COUNTS[field]);
    if (field === DAY_OF_WEEK && value === 0) return '';
  }
  if (field === MONTH && value === 12) return '';
  if (field === AM_PM && value > 1 && !isSymbol(field, style)) {
    throw new UnsupportedOperationException(
      `No display name for AM_PM ${value}: override getDisplayName`,
    );
  }
  const name = type && nameOf(stateOf(calendar).profile, type, field, style, locale, value);
  return type === 'japanese' && ERA_STAND_INS.includes(name ?? '') ? '' : name;
}

export function inheritedNames(
  calendar: Calendar,
  field: number,
  style: number,
  locale: Locale,
): Map<string, number> | null {
  const type = typeForNames(calendar, field, style);
  const names = type && namesOf(stateOf(calendar).profile, type, field, style, locale);
  if (type === 'japanese') for (const name of ERA_STAND_INS) names?.delete(name);
  return names;
}
