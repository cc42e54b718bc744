/** Mismatches that random runs found, kept as they were printed. */
import { join } from 'node:path';
import { readCases } from '../../harness/read-calls';
import type { Suite } from '../../harness/suite';
import { calendarSubclasses } from '../../subclasses/calendar-subclasses';
import { dateFormatSubclasses } from '../../subclasses/date-format-subclasses';
import { ICU_SUBCLASSES } from '../../subclasses/icu-calendar-subclasses';
import { icuFormatSubclasses, icuStepsClass } from '../../subclasses/icu-format-subclasses';
import { messageSubclasses } from '../../subclasses/message-subclasses';
import { textsClass } from '../../subclasses/texts';
import { zoneSubclasses } from '../../subclasses/zone-subclasses';
import { icuBigDecimal } from '../messages/icu-messages.suite';

export const suites: Suite[] = [
  {
    name: 'shrunk/jdk',
    references: ['jdk25', 'jdk17', 'compat'],
    classes: [
      textsClass,
      ...calendarSubclasses,
      ...zoneSubclasses,
      ...dateFormatSubclasses,
      ...messageSubclasses,
    ],
    cases: readCases(join(__dirname, 'jdk.txt')),
  },
  { name: 'shrunk/jdk25', references: ['jdk25'], cases: readCases(join(__dirname, 'jdk25.txt')) },
  {
    name: 'shrunk/time',
    references: ['jdk25', 'jdk17'],
    cases: readCases(join(__dirname, 'time.txt')),
  },
  {
    name: 'shrunk/icu',
    references: ['icu'],
    classes: [textsClass, icuStepsClass, icuBigDecimal, ...ICU_SUBCLASSES, ...icuFormatSubclasses],
    cases: readCases(join(__dirname, 'icu.txt')),
  },
];
