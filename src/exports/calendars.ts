import { createBlankCalendar, createCalendar } from '../util/calendar-factory';
import { calendarFactory } from '../util/calendars/factory-provider';

calendarFactory.supply({ createCalendar, createBlankCalendar });

export { Calendar } from '../util/calendar';
export { GregorianCalendar } from '../util/gregorian-calendar';
export { type JapaneseEraDeclaration, declareJapaneseEra } from '../util/japanese-era-declaration';
