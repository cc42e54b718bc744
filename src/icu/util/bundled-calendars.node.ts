import type { CalendarClass } from './calendar-registry';
import { BuddhistCalendar } from './buddhist-calendar';
import { ChineseCalendar } from './chinese-calendar';
import { CopticCalendar } from './coptic-calendar';
import { DangiCalendar } from './dangi-calendar';
import { EthiopicCalendar } from './ethiopic-calendar';
import { GregorianCalendar } from './gregorian-calendar';
import { HebrewCalendar } from './hebrew-calendar';
import { IndianCalendar } from './indian-calendar';
import { IslamicCalendar } from './islamic-calendar';
import { JapaneseCalendar } from './japanese-calendar';
import { PersianCalendar } from './persian-calendar';
import { TaiwanCalendar } from './taiwan-calendar';

/** In Node, `Calendar.getInstance` can make every calendar. */
export const BUNDLED_CALENDARS: readonly CalendarClass[] = [
  BuddhistCalendar,
  ChineseCalendar,
  CopticCalendar,
  DangiCalendar,
  EthiopicCalendar,
  GregorianCalendar,
  HebrewCalendar,
  IndianCalendar,
  IslamicCalendar,
  JapaneseCalendar,
  PersianCalendar,
  TaiwanCalendar,
];
