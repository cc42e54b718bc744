import { Calendar, GregorianCalendar } from '../../../index';
import { BuddhistCalendar } from '../../../util/buddhist-calendar';
import { JapaneseImperialCalendar } from '../../../util/japanese-imperial-calendar';
import type { ScriptClass } from '../script-class';

export const calendarsClasses: readonly ScriptClass[] = [
  Calendar,
  Calendar.Builder,
  GregorianCalendar,
  BuddhistCalendar,
  JapaneseImperialCalendar,
].map((type) => ({ javaName: type.javaName, type }));
