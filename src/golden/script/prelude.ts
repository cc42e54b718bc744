import { type Call, callStatic, constant } from '../../core/call-script';

/** Runs before every sequence, on both sides. A call on a class that is absent does nothing. */
export const defaultsPrelude: readonly Call[] = [
  callStatic('icu.ULocale', 'setDefault', constant('icu.ULocale', 'US')),
  callStatic('icu.TimeZone', 'setDefaultTimeZoneType', 0),
  callStatic('icu.TimeZone', 'setDefault', callStatic('icu.TimeZone', 'getTimeZone', 'UTC')),
  callStatic('Locale', 'setDefault', constant('Locale', 'US')),
  callStatic('TimeZone', 'setDefault', callStatic('TimeZone', 'getTimeZone', 'UTC')),
];
