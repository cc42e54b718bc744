import * as time from '../../../time';
import { CalendarDateTime } from '../../../time/chrono/chrono-date-time';
import { CalendarPeriod } from '../../../time/chrono/chrono-period';
import { CalendarZonedDateTime } from '../../../time/chrono/chrono-zoned-date-time';
import { Parsed } from '../../../time/format/parsed';
import type { ScriptClass } from '../script-class';

/** By package. Answers show these values' text. */
const VALUES: Readonly<Record<string, string>> = {
  'java.time':
    'DayOfWeek Duration Instant LocalDate LocalDateTime LocalTime Month MonthDay OffsetDateTime ' +
    'OffsetTime Period Year YearMonth ZoneId ZoneOffset ZonedDateTime',
  'java.time.chrono':
    'HijrahChronology HijrahDate HijrahEra IsoChronology IsoEra JapaneseChronology JapaneseDate ' +
    'JapaneseEra MinguoChronology MinguoDate MinguoEra ThaiBuddhistChronology ThaiBuddhistDate ' +
    'ThaiBuddhistEra',
  'java.time.format': 'DecimalStyle FormatStyle ResolverStyle SignStyle TextStyle',
  'java.time.temporal': 'ChronoField ChronoUnit ValueRange WeekFields',
  'java.time.zone': 'ZoneOffsetTransition ZoneOffsetTransitionRule ZoneRules',
};

const OTHERS: Readonly<Record<string, string>> = {
  'java.time': 'Clock',
  'java.time.chrono':
    'ChronoLocalDate ChronoLocalDateTime ChronoPeriod ChronoZonedDateTime Chronology Era',
  'java.time.format': 'DateTimeFormatter DateTimeFormatterBuilder',
  'java.time.temporal': 'IsoFields JulianFields TemporalAdjusters TemporalQueries',
};

function exported(table: Readonly<Record<string, string>>, showsText: boolean): ScriptClass[] {
  return Object.entries(table).flatMap(([javaPackage, names]) =>
    names.split(' ').map((name) => ({
      javaName: `${javaPackage}.${name}`,
      type: Reflect.get(time, name) as object,
      showsText,
    })),
  );
}

/** Listed so that their methods can be called. They have no statics, and name no instance. */
const INTERFACES = ['TemporalAccessor', 'TemporalAdjuster', 'TemporalField', 'TemporalUnit'];

export const timeClasses: readonly ScriptClass[] = [
  ...exported(VALUES, true),
  ...exported(OTHERS, false),
  ...INTERFACES.map((name) => ({ javaName: `java.time.temporal.${name}`, type: {} })),
  ...[CalendarDateTime, CalendarZonedDateTime, CalendarPeriod].map((type) => ({
    javaName: type.javaName,
    type,
    showsText: true,
  })),
  { javaName: Parsed.javaName, type: Parsed },

  {
    javaName: 'java.time.zone.ZoneOffsetTransitionRule$TimeDefinition',
    type: time.ZoneOffsetTransitionRule.TimeDefinition,
    showsText: true,
  },
  {
    javaName: 'java.time.zone.ZoneRulesProvider',
    type: time.ZoneRulesProvider,
    only: ['getAvailableZoneIds', 'getRules', 'getVersions'],
  },
];
