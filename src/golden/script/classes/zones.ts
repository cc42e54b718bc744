import { Date, Integer, Long, SimpleTimeZone, System, TimeUnit, TimeZone } from '../../../index';
import { Date as SqlDate } from '../../../sql/date';
import { Time } from '../../../sql/time';
import { Timestamp } from '../../../sql/timestamp';
import type { ScriptClass } from '../script-class';

const BOXED = ['MIN_VALUE', 'MAX_VALUE', 'valueOf', 'toString', 'compare', 'signum'];
const UNITS = [
  'NANOSECONDS',
  'MICROSECONDS',
  'MILLISECONDS',
  'SECONDS',
  'MINUTES',
  'HOURS',
  'DAYS',
];
const CONVERSIONS = [
  'toNanos',
  'toMicros',
  'toMillis',
  'toSeconds',
  'toMinutes',
  'toHours',
  'toDays',
];
const ENUM = ['values', 'valueOf', 'name', 'ordinal', 'compareTo', 'equals', 'toString'];

export const zonesClasses: readonly ScriptClass[] = [
  { javaName: 'java.util.TimeZone', type: TimeZone },
  { javaName: 'java.util.SimpleTimeZone', type: SimpleTimeZone },
  { javaName: 'java.util.Date', type: Date },
  { javaName: 'java.sql.Date', name: 'sql.Date', type: SqlDate },
  { javaName: 'java.sql.Time', type: Time },
  { javaName: 'java.sql.Timestamp', type: Timestamp },
  { javaName: 'java.lang.Integer', type: Integer, only: [...BOXED, 'parseInt'] },
  { javaName: 'java.lang.Long', type: Long, only: [...BOXED, 'parseLong', 'hashCode'] },
  { javaName: 'java.lang.System', type: System, only: ['currentTimeMillis'] },
  {
    javaName: 'java.util.concurrent.TimeUnit',
    type: TimeUnit,
    showsText: true,
    only: [...UNITS, ...CONVERSIONS, ...ENUM, 'convert', 'of', 'toChronoUnit'],
  },
];
