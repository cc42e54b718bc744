/** Makes the calendar that a locale or a `Calendar.Builder` asks for. */
import { IllegalArgumentException, NullPointerException } from '../core/exceptions';
import { currentTimeMillis } from '../lang/clock';
import { calendarType } from '../profile/calendar-data';
import { currentProfile } from '../profile/profile';
import { BuddhistCalendar } from './buddhist-calendar';
import type { Calendar } from './calendar';
import { zoneOfLocale } from './calendar-builder';
import { BLANK, GregorianCalendar, useIsoRules } from './gregorian-calendar';
import { JapaneseImperialCalendar } from './japanese-imperial-calendar';
import type { Locale } from './locale';
import type { TimeZone } from './time-zone';

/** `Calendar.getInstance`. With no zone, it is the locale's (`-u-tz`) or the default. @internal */
export function createCalendar(zone: TimeZone | null | undefined, locale: Locale): Calendar {
  if (zone === null) throw new NullPointerException();
  const isIso = locale.id.keywords.get('ca') === 'iso8601';
  const type = isIso ? 'iso8601' : calendarType(currentProfile(), locale.id);
  const calendar = createBlankCalendar(type, zone ?? zoneOfLocale(locale), locale);
  calendar.setTimeInMillis(currentTimeMillis());
  return calendar;
}

/** @internal */
export function createBlankCalendar(
  type: string,
  zone: TimeZone | undefined,
  locale: Locale,
): Calendar {
  switch (type) {
    case 'gregory':
      return new GregorianCalendar(zone, locale, BLANK);
    case 'iso8601': {
      const calendar = new GregorianCalendar(zone, locale, BLANK);
      useIsoRules(calendar);
      return calendar;
    }
    case 'buddhist':
      return new BuddhistCalendar(zone, locale);
    case 'japanese':
      return new JapaneseImperialCalendar(zone, locale);
    default:
      throw new IllegalArgumentException(`unknown calendar type: ${type}`);
  }
}
