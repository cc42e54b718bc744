/** The classes that probes may use, by package. A probe should end with a plain value. */
export const PROBE_CLASSES: Readonly<Record<string, string>> = {
  'java.lang': 'Character Double Integer Long String StringBuffer StringBuilder',
  'java.math': 'RoundingMode',
  'java.sql': 'Time Timestamp',
  'java.text':
    'AttributedCharacterIterator ChoiceFormat DateFormat DateFormat$Field DateFormatSymbols ' +
    'DecimalFormat DecimalFormatSymbols FieldPosition Format MessageFormat NumberFormat ' +
    'ParsePosition SimpleDateFormat',
  'java.time':
    'Clock DayOfWeek Duration Instant LocalDate LocalDateTime LocalTime Month Period ZoneId ' +
    'ZoneOffset ZonedDateTime',
  'java.time.chrono':
    'ChronoLocalDate ChronoLocalDateTime ChronoPeriod ChronoZonedDateTime Chronology Era ' +
    'HijrahChronology HijrahDate HijrahEra IsoChronology JapaneseChronology JapaneseDate ' +
    'JapaneseEra MinguoChronology MinguoDate MinguoEra ThaiBuddhistChronology ThaiBuddhistDate ' +
    'ThaiBuddhistEra',
  'java.time.format':
    'DateTimeFormatter DateTimeFormatterBuilder DecimalStyle FormatStyle ResolverStyle ' +
    'SignStyle TextStyle',
  'java.time.temporal': 'ChronoField ChronoUnit TemporalAccessor ValueRange WeekFields',
  'java.util':
    'Calendar Calendar$Builder Currency Date GregorianCalendar Locale Locale$Builder ' +
    'Locale$Category SimpleTimeZone TimeZone',
  'java.util.concurrent': 'TimeUnit',
};
