/** What ICU's calendars and zones need from `com.ibm.icu.text`, which is built on top of them. */
import { Provider } from '../../lang/provider';
import type { DateFormat } from '../text/date-format';
import type { DateFormatSymbols } from '../text/date-format-symbols';
import type { Calendar } from './calendar';
import type { FormatConfiguration } from './format-configuration';
import type { TimeZone } from './time-zone';
import type { ULocale } from './u-locale';

export interface CalendarFormats {
  /** The pattern and number override for two styles, which `handleGetDateFormat` is then given. */
  stylePattern(
    calendar: Calendar,
    dateStyle: number,
    timeStyle: number,
    locale: ULocale,
  ): { readonly pattern: string; readonly override: string | null };
  /** What `Calendar.handleGetDateFormat` returns unless a subclass overrides it. */
  create(configuration: FormatConfiguration): DateFormat;
  symbols(calendar: Calendar, locale: ULocale): DateFormatSymbols;
  /** The pattern that joins a date and a time, such as `{1} 'at' {0}`. */
  joiningPattern(calendar: Calendar, locale: ULocale, dateStyle: number, atTime: boolean): string;
}

export interface ZoneNames {
  /** `style` is one of `TimeZone`'s eight, already checked. */
  displayName(zone: TimeZone, daylight: boolean, style: number, locale: ULocale): string;
}

export const calendarFormats: Provider<CalendarFormats> = /* @__PURE__ */ new Provider(
  'jvm-dates/icu',
);
export const zoneNames: Provider<ZoneNames> = /* @__PURE__ */ new Provider('jvm-dates/icu');
