import type { LocaleId } from '../core/locale/locale-id';
import type { Profile } from './profile';

export type CalendarType = 'gregory' | 'buddhist' | 'japanese';

/** The kind of calendar that `Calendar.getInstance` makes. Other `-u-ca` values are ignored. */
export function calendarType(_profile: Profile, locale: LocaleId): CalendarType {
  const asked = locale.keywords.get('ca');
  if (asked === 'gregory' || asked === 'buddhist' || asked === 'japanese') return asked;
  const { language, country, variant } = locale;
  if (language === 'th' && country === 'TH') return 'buddhist';
  return language === 'ja' && country === 'JP' && variant === 'JP' ? 'japanese' : 'gregory';
}
