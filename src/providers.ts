/**
 * Java's base classes make their own subclasses, which as imports would be cycles. So each declares
 * a `Provider`, and this module, above them all, supplies it.
 */
import { listenAsEnvironmentAsks } from './diagnostics/environment';
import './host-providers';
import { DateFormat, dateFormats } from './text/date-format';
import { SimpleDateFormat } from './text/simple-date-format';
import { createBlankCalendar, createCalendar } from './util/calendar-factory';
import { calendarFactory } from './util/calendars/factory-provider';
import { Date, localeDateText } from './util/date';
import { dateAt } from './util/time-zone';

dateAt.supply((millis) => new Date(millis));
calendarFactory.supply({ createCalendar, createBlankCalendar });
dateFormats.supply((pattern, locale) => new SimpleDateFormat(pattern, locale));
localeDateText.supply((date) => DateFormat.getDateTimeInstance().format(date));

listenAsEnvironmentAsks();
