import type { CalendarClass } from './calendar-registry';
import { GregorianCalendar } from './gregorian-calendar';

/** What `Calendar.getInstance` can make in a browser, until `useCalendars` adds more. */
export const BUNDLED_CALENDARS: readonly CalendarClass[] = [GregorianCalendar];
