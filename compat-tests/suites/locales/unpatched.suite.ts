/** Zone names from JVMs without the FreshZoneNames hook. Each suite has a JVM to itself. */
import { assign, call, callStatic, constant } from '../../../src/core/call-script';
import type { Suite } from '../../harness/suite';
import { tagged, zoneNameCalls, zoneStrings } from './questions';

const unpatched = {
  references: ['jdk25', 'jdk17'],
  jvmFlags: ['-Djvmdates.unpatched=true'],
} as const;

const zone = callStatic('TimeZone', 'getTimeZone', 'Etc/GMT-3');

export const suites: Suite[] = [
  ...['en-US', 'en-GB', 'fr', 'de-CH', 'ar-EG', 'zh-TW', 'und'].map((tag): Suite => ({
    ...unpatched,
    name: `locales/unpatched-${tag}`,
    *enumerate({ zones }) {
      yield [assign('l', tagged(tag)), ...zones.flatMap(zoneNameCalls), zoneStrings()];
    },
  })),
  {
    ...unpatched,
    name: 'locales/unpatched-history',
    cases: {
      'the root locale lends its made-up name to French': [
        call(zone, 'getDisplayName', false, 0, constant('Locale', 'ROOT')),
        call(zone, 'getDisplayName', false, 0, constant('Locale', 'FRENCH')),
      ],
    },
  },
];
