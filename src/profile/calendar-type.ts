import type { LocaleId } from '../core/locale/locale-id';
import { notLoaded } from './data-import';
import type { Profile } from './profile';

export type CalendarType = 'gregory' | 'buddhist' | 'japanese';

/** The kind of calendar that `Calendar.getInstance` makes. */
export function calendarType(_profile: Profile, locale: LocaleId): CalendarType {
  const asked = locale.keywords.get('ca');
  if (asked === 'gregory' || asked === 'buddhist' || asked === 'japanese') return asked;
  if (asked === 'iso8601') return 'gregory';
  const { language, country, variant } = locale;
  if (language === 'th' && country === 'TH') return 'buddhist';
  // ja_JP_JP normally has -u-ca-japanese. Its variant counts only in place of an unknown calendar.
  const isJapanese = language === 'ja' && country === 'JP' && variant === 'JP';
  return isJapanese && asked !== undefined ? 'japanese' : 'gregory';
}

/** The English that a browser bundle starts with is that of the Gregorian calendar alone. */
export function partFor<Part>(
  parts: Readonly<Record<CalendarType, Part>>,
  type: CalendarType,
): Part {
  if (parts[type] === undefined) throw notLoaded(`English for the ${type} calendar`, 'locale/en');
  return parts[type];
}
