/** Makes the calendar that a locale or a `Calendar.Builder` asks for. */
import { IllegalArgumentException } from '../core/exceptions';
import { currentTimeMillis } from '../lang/clock';
import { Provider } from '../lang/provider';
import { type Profile, currentProfile } from '../profile/profile';
import type { Calendar } from './calendar';
import { zoneForLocale } from './calendar-builder';
import { BLANK, revealed } from './calendars/identity';
import { localeSettings } from './calendars/locale-settings';
import { CalendarState } from './calendars/state';
import { GregorianCalendar, useIsoRules } from './gregorian-calendar';
import type { Locale } from './locale';
import type { TimeZone } from './time-zone';
import { isDatabaseZone } from './zone-offsets';

/** @internal */
export const eraCalendars: Provider<
  Readonly<Record<'buddhist' | 'japanese', new (zone: TimeZone, locale: Locale) => Calendar>>
> = /* @__PURE__ */ new Provider('jvm-dates/locale/en');

/** `Calendar.getInstance`. With no zone, it is the locale's (`-u-tz`) or the default. @internal */
export function createCalendar(zone: TimeZone | undefined, locale: Locale): Calendar {
  const calendar = revealed(createUnsetCalendar(zone, locale));
  calendar.setTimeInMillis(currentTimeMillis());
  return calendar;
}

/** The same with nothing set, and not yet `revealed`. @internal */
export function createUnsetCalendar(zone: TimeZone | undefined, locale: Locale): Calendar {
  const { type } = localeSettings(currentProfile(), locale.id);
  return calendarOfType(type, zone ?? zoneForLocale(locale), locale);
}

/**
 * The same for a new formatter, which mostly gets another zone at once. So the default zone may be
 * left uncopied until `getTimeZone`, which must be called before the calendar computes. @internal
 */
export function createFormatterCalendar(
  profile: Profile,
  defaultZone: TimeZone,
  locale: Locale,
): Calendar {
  const settings = localeSettings(profile, locale.id);
  const isPlain =
    settings.type === 'gregory' && locale.id.keywords.size === 0 && isDatabaseZone(defaultZone);
  if (!isPlain) return createUnsetCalendar(undefined, locale);
  const state = new CalendarState(profile, defaultZone, settings);
  state.isZoneShared = true;
  return new GregorianCalendar(state, locale, BLANK);
}

/** @internal */
export function createBlankCalendar(type: string, zone: TimeZone, locale: Locale): Calendar {
  return revealed(calendarOfType(type, zone, locale));
}

function calendarOfType(type: string, zone: TimeZone, locale: Locale): Calendar {
  switch (type) {
    case 'gregory':
      return new GregorianCalendar(zone, locale, BLANK);
    case 'iso8601': {
      const calendar = new GregorianCalendar(zone, locale, BLANK);
      useIsoRules(calendar);
      return calendar;
    }
    case 'buddhist':
    case 'japanese':
      return new (eraCalendars.get()[type])(zone, locale);
    default:
      throw new IllegalArgumentException(`unknown calendar type: ${type}`);
  }
}
