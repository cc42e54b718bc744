/** What Java and ICU deprecate, with what to use instead. `new` is the deprecated constructors. */

const dateFields = {
  Year: ['Calendar.YEAR', ' - 1900', ' + 1900'],
  Month: ['Calendar.MONTH'],
  Date: ['Calendar.DAY_OF_MONTH'],
  Hours: ['Calendar.HOUR_OF_DAY'],
  Minutes: ['Calendar.MINUTE'],
  Seconds: ['Calendar.SECOND'],
};

const icuInternal = (type: string, names: string): [string, string][] =>
  names.split(' ').map((name) => [`icu.${type}.${name}`, 'nothing: ICU keeps it for its own use']);

const skeleton = (name: string, parts: string): [string, string] => [
  `icu.DateFormat.${name}`,
  parts,
];

export const DEPRECATIONS: ReadonlyMap<string, string> = new Map([
  [
    'Date.new',
    'new GregorianCalendar(year + 1900, month, day).getTime(), or DateFormat.parse for text',
  ],
  ['Date.UTC', 'a GregorianCalendar in UTC, and getTimeInMillis()'],
  ['Date.parse', 'DateFormat.parse(text)'],
  ['Date.getDay', 'calendar.get(Calendar.DAY_OF_WEEK) - 1'],
  ['Date.getTimezoneOffset', '-timeZone.getOffset(date.getTime()) / 60000'],
  ['Date.toGMTString', 'a SimpleDateFormat set to GMT'],
  ['Date.toLocaleString', 'DateFormat.getDateTimeInstance().format(date)'],
  ...Object.entries(dateFields).flatMap(
    ([name, [field, reading = '', writing = '']]): [string, string][] => [
      [`Date.get${name}`, `calendar.get(${field})${reading}`],
      [`Date.set${name}`, `calendar.set(${field}, value${writing})`],
    ],
  ),
  ['Locale.new', 'Locale.of(language, country, variant)'],
  ['sql.Date.new', 'Date.valueOf(localDate), or new Date(millis)'],
  ['sql.Time.new', 'Time.valueOf(localTime), or new Time(millis)'],
  ['sql.Timestamp.new', 'Timestamp.valueOf(localDateTime), or new Timestamp(millis)'],
  ...'getDayOfWeekType getWeekendTransition WEEKDAY WEEKEND WEEKEND_ONSET WEEKEND_CEASE'
    .split(' ')
    .map((name): [string, string] => [`icu.Calendar.${name}`, 'getWeekData() or isWeekend()']),
  ...icuInternal(
    'Calendar',
    'getDateTimePattern getDateAtTimePattern getRelatedYear setRelatedYear haveDefaultCentury',
  ),
  ...icuInternal('JapaneseCalendar', 'enableTentativeEra'),
  ...icuInternal('HebrewCalendar', 'isLeapYear'),
  ...icuInternal('TimeZone', 'forLocaleOrDefault forULocaleOrDefault setICUDefault'),
  ...icuInternal('ULocale', 'getRegionForSupplementalData getDisplayScriptInContext'),
  ...icuInternal(
    'DateFormatSymbols',
    'getTimeSeparatorString setTimeSeparatorString getLeapMonthPattern setLeapMonthPattern ' +
      'getDateFormatBundle NUMERIC DT_CONTEXT_COUNT DT_WIDTH_COUNT',
  ),
  ...icuInternal('ULocale.Minimize', 'FAVOR_SCRIPT FAVOR_REGION'),
  ...icuInternal(
    'DateFormat',
    'TIME_SEPARATOR FIELD_COUNT DATE_SKELETONS TIME_SKELETONS ZONE_SKELETONS ' +
      'JP_ERA_2019_ROOT JP_ERA_2019_JA JP_ERA_2019_NARROW',
  ),
  ...icuInternal('DateFormat.Field', 'RELATED_YEAR TIME_SEPARATOR'),
  ...icuInternal(
    'DateTimePatternGenerator',
    'addPatternWithSkeleton getDefaultHourFormatChar setDefaultHourFormatChar getRedundants ' +
      'getSkeletonAllowingDuplicates getCanonicalSkeletonAllowingDuplicates isSingleField ' +
      'skeletonsAreSimilar TYPE_LIMIT MATCH_MINUTE_FIELD_LENGTH MATCH_SECOND_FIELD_LENGTH ' +
      'getFields getFrozenInstance getAppendFormatNumber getInstanceNoStdPat',
  ),
  ...icuInternal('SimpleDateFormat', 'intervalFormatByAlgorithm'),
  ...icuInternal('TimeZoneNames', 'getDisplayNames loadAllDisplayNames'),
  ['icu.DateFormat.BooleanAttribute.PARSE_PARTIAL_MATCH', 'PARSE_PARTIAL_LITERAL_MATCH'],
  ['icu.DangiCalendar.new', "Calendar.getInstance(new ULocale('ko_KR@calendar=dangi'))"],
  ['icu.PersianCalendar.new', "Calendar.getInstance(new ULocale('fa_IR@calendar=persian'))"],
  skeleton('STANDALONE_MONTH', 'DateFormat.MONTH'),
  skeleton('ABBR_STANDALONE_MONTH', 'DateFormat.ABBR_MONTH'),
  skeleton('HOUR_MINUTE_GENERIC_TZ', 'DateFormat.HOUR_MINUTE + DateFormat.ABBR_GENERIC_TZ'),
  skeleton('HOUR_MINUTE_TZ', 'DateFormat.HOUR_MINUTE + DateFormat.ABBR_SPECIFIC_TZ'),
  skeleton('HOUR_GENERIC_TZ', 'DateFormat.HOUR + DateFormat.ABBR_GENERIC_TZ'),
  skeleton('HOUR_TZ', 'DateFormat.HOUR + DateFormat.ABBR_SPECIFIC_TZ'),
]);
