import { Provider } from '../../lang/provider';
import type { Calendar } from '../calendar';
import type { Locale } from '../locale';
import type { TimeZone } from '../time-zone';

/** @internal */
export interface CalendarFactory {
  /** `Calendar.getInstance`: the locale's calendar, set to now. No zone means the default. */
  createCalendar(zone: TimeZone | undefined, locale: Locale): Calendar;
  /** A calendar of one of `Calendar.Builder`'s types, with nothing set. */
  createBlankCalendar(type: string, zone: TimeZone, locale: Locale): Calendar;
}

/** @internal */
export const calendarFactory: Provider<CalendarFactory> = /* @__PURE__ */ new Provider('jvm-dates');
