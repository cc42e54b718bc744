import * as util from '../../../icu/util';
import { JavaTimeZone } from '../../../icu/util/jdk-zones';
import { OlsonTimeZone } from '../../../icu/util/olson-time-zone';
import type { ScriptClass } from '../script-class';

function utilClass(simpleName: string, type: object, showsText: boolean = false): ScriptClass {
  const name = `icu.${simpleName.replace('$', '.')}`;
  return { javaName: `com.ibm.icu.util.${simpleName}`, name, type, showsText };
}

const PLAIN = [
  'Calendar',
  'GregorianCalendar',
  'JapaneseCalendar',
  'BuddhistCalendar',
  'TaiwanCalendar',
  'HebrewCalendar',
  'IslamicCalendar',
  'ChineseCalendar',
  'DangiCalendar',
  'CopticCalendar',
  'EthiopicCalendar',
  'IndianCalendar',
  'PersianCalendar',
  'TimeZone',
  'BasicTimeZone',
  'SimpleTimeZone',
] as const;

const SHOWN = [
  'TimeZoneTransition',
  'TimeZoneRule',
  'InitialTimeZoneRule',
  'AnnualTimeZoneRule',
  'TimeArrayTimeZoneRule',
  'DateTimeRule',
] as const;

export const icuUtilClasses: readonly ScriptClass[] = [
  ...PLAIN.map((name) => utilClass(name, util[name])),
  ...SHOWN.map((name) => utilClass(name, util[name], true)),
  utilClass('Calendar$WeekData', util.Calendar.WeekData, true),
  utilClass('IslamicCalendar$CalculationType', util.IslamicCalendar.CalculationType, true),
  utilClass('TimeZone$SystemTimeZoneType', util.TimeZone.SystemTimeZoneType, true),
  utilClass('BasicTimeZone$LocalOption', util.BasicTimeZone.LocalOption, true),
  { javaName: 'com.ibm.icu.impl.OlsonTimeZone', name: 'icu.OlsonTimeZone', type: OlsonTimeZone },
  { javaName: 'com.ibm.icu.impl.JavaTimeZone', name: 'icu.JavaTimeZone', type: JavaTimeZone },
];
