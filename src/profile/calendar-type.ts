import type { LocaleId } from '../core/locale/locale-id';
import type { Profile } from './profile';

export type CalendarType = 'gregory' | 'buddhist' | 'japanese';

/** The kind of calendar that `Calendar.getInstance` makes. Other `-u-ca` values are ignored. */
export function calendarType(_profile: Profile, locale: LocaleId): CalendarType {
  const asked = locale.keywords.get('ca');
  if (asked === 'gregory' || asked === 'buddhist' || asked === 'japanese') return asked;
  // ja_JP_JP is Japanese only through the -u-ca-japanese that Locale gives it.
  return locale.language === 'th' && locale.country === 'TH' ? 'buddhist' : 'gregory';
}
