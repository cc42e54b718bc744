/** `com.ibm.icu.util`. Loading this supplies the subclasses that the base classes' factories make. */
import { makeWatchable } from '../../pitfalls/hooks';
import { BUNDLED_CALENDARS } from './bundled-calendars';
import { useCalendars } from './calendar-registry';
import { TimeZone, zoneFactory } from './time-zone';
import { TimeZoneTransition } from './time-zone-transition';
import { ULocale } from './u-locale';
import { builtInZones } from './zone-factory';

zoneFactory.supply(builtInZones);
useCalendars(...BUNDLED_CALENDARS);
makeWatchable(...BUNDLED_CALENDARS, TimeZone, TimeZoneTransition, ULocale);

export { Calendar } from './calendar';
export { type CalendarClass, useCalendars } from './calendar-registry';
export { BuddhistCalendar } from './buddhist-calendar';
export { ChineseCalendar } from './chinese-calendar';
export { CopticCalendar } from './coptic-calendar';
export { DangiCalendar } from './dangi-calendar';
export { EthiopicCalendar } from './ethiopic-calendar';
export { GregorianCalendar } from './gregorian-calendar';
export { HebrewCalendar } from './hebrew-calendar';
export { IndianCalendar } from './indian-calendar';
export { IslamicCalendar } from './islamic-calendar';
export { JapaneseCalendar } from './japanese-calendar';
export { PersianCalendar } from './persian-calendar';
export { TaiwanCalendar } from './taiwan-calendar';
export { BasicTimeZone } from './basic-time-zone';
export { DateTimeRule } from './date-time-rule';
export { SimpleTimeZone } from './simple-time-zone';
export { TimeZone } from './time-zone';
export {
  AnnualTimeZoneRule,
  InitialTimeZoneRule,
  TimeArrayTimeZoneRule,
  TimeZoneRule,
} from './time-zone-rules';
export { TimeZoneTransition } from './time-zone-transition';
export { ULocale } from './u-locale';
