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
import { IllegalArgumentException } from '../../core/exceptions';
import { checkInt } from '../../lang/checks';
import { calendarName, calendarNames } from '../../profile/calendar-data';
import type { Profile } from '../../profile/profile';
import { type Locale, checkLocale } from '../locale';

export const ALL_STYLES = 0;
export const SHORT = 1;
export const LONG = 2;
export const NARROW = 4;
const STANDALONE = 0x8000;

export const NAMED_FIELDS: FieldSet = (1 << ERA) | (1 << MONTH) | (1 << DAY_OF_WEEK) | (1 << AM_PM);

export type NameTable = 'gregory' | 'buddhist' | 'japanese';

export function widthOf(style: number): number {
  return style & ~STANDALONE;
}

/** Checks the arguments of either method, and tells whether the field is one of `named`. */
export function hasNames(
  method: 'getDisplayName' | 'getDisplayNames',
  named: FieldSet,
  field: number,
  style: number,
  locale: Locale,
): boolean {
  const qualified =
    method === 'getDisplayName' ? 'Calendar.getDisplayName' : 'Calendar.getDisplayNames';
  checkInt(field, qualified, 'field');
  const width = widthOf(checkInt(style, qualified, 'style'));
  const isWidth = width === SHORT || width === LONG || width === NARROW;
  const isStyle = isWidth || (width === ALL_STYLES && method === 'getDisplayNames');
  if (field < 0 || field >= FIELD_COUNT || !isStyle) throw new IllegalArgumentException();
  checkLocale(locale, qualified, 'locale');
  return includes(named, field);
}

export function nameOf(
  profile: Profile,
  table: NameTable,
  field: number,
  style: number,
  locale: Locale,
  value: number,
): string | null {
  return calendarName(profile, locale.id, table, field, style, value);
}

export function namesOf(
  profile: Profile,
  table: NameTable,
  field: number,
  style: number,
  locale: Locale,
): Map<string, number> | null {
  return calendarNames(profile, locale.id, table, field, style);
}
