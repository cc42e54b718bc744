/** Where this library steps in front of js-joda: other chronologies as arguments, and factories. */
import { join } from 'node:path';
import { readCases } from '../../harness/read-calls';
import type { Suite } from '../../harness/suite';

export const suites: Suite[] = [
  {
    name: 'time/iso-values',
    references: ['jdk25', 'jdk17'],
    cases: readCases(join(__dirname, 'iso-values.txt')),
  },
];
