import type { WeekRule } from '../../core/calendar/weeks';
import type { LocaleId } from '../../core/locale/locale-id';
import { calendarType, weekData } from '../../profile/calendar-data';
import type { Profile } from '../../profile/profile';

/** What a new calendar takes from its locale. */
export interface LocaleSettings extends WeekRule {
  readonly profile: Profile;
  readonly locale: LocaleId;
  /** What `Calendar.getInstance` makes, named as for `Calendar.Builder`. */
  readonly type: string;
}

const known = /* @__PURE__ */ new WeakMap<LocaleId, LocaleSettings>();
let last: LocaleSettings | undefined;

export function localeSettings(profile: Profile, locale: LocaleId): LocaleSettings {
  let settings = last?.locale === locale ? last : known.get(locale);
  if (settings?.profile !== profile) {
    const type =
      locale.keywords.get('ca') === 'iso8601' ? 'iso8601' : calendarType(profile, locale);
    settings = { profile, locale, type, ...weekData(profile, locale) };
    known.set(locale, settings);
  }
  return (last = settings);
}
