/** What English dates seldom need. Node always has it, and a browser with any locale's import. */
import { BuddhistCalendar } from './util/buddhist-calendar';
import { eraCalendars } from './util/calendar-factory';
import { JapaneseImperialCalendar } from './util/japanese-imperial-calendar';
import { localeDisplay } from './util/locale';
import { displayName, displayPart, displayVariant } from './util/locale-display';

eraCalendars.supply({ buddhist: BuddhistCalendar, japanese: JapaneseImperialCalendar });
localeDisplay.supply({ displayName, displayPart, displayVariant });
