import { ClassTable } from '../class-table';
import type { ScriptClass } from '../script-class';
import { calendarsClasses } from './calendars';
import { dateFormatsClasses } from './date-formats';
import { icuTextClasses } from './icu-text';
import { icuUtilClasses } from './icu-util';
import { messagesClasses } from './messages';
import { timeClasses } from './time';
import { zonesClasses } from './zones';

/** Every class that scripts may use. */
export const scriptClasses: readonly ScriptClass[] = [
  ...zonesClasses,
  ...calendarsClasses,
  ...dateFormatsClasses,
  ...messagesClasses,
  ...timeClasses,
  ...icuUtilClasses,
  ...icuTextClasses,
];

export const allClasses: ClassTable = new ClassTable(scriptClasses);
