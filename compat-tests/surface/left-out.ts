/** What the exported classes lack, and why. docs/compatibility.md is written from this. */

/**
 * By the class that declares them, or the one class that fails to inherit them: members, with spaces between. `name` is every overload,
 * `name(int,String)` is one, and `new` is a constructor. `icu.` marks ICU's classes.
 */
export type Members = Readonly<Record<string, string>>;

export interface Omission {
  readonly reason: string;
  readonly lacks?: Members;
  /** Members that exist only to throw `UnsupportedOperationException`. */
  readonly throws?: Members;
  /** Classes of which nothing is there but the members named. */
  readonly hasOnly?: Members;
  /** Classes that date code may use, and that are not exported. */
  readonly classes?: string;
}

const BOXED = 'MAX_VALUE MIN_VALUE compare signum toString valueOf';

export const LEFT_OUT: readonly Omission[] = [
  {
    reason: 'Java throws here too, unless a subclass overrides the member.',
    throws: {
      Calendar: 'getWeekYear getWeeksInWeekYear setWeekDate',
      'sql.Date': 'toInstant',
      'sql.Time': 'toInstant',
      NumberFormat: 'getCurrency getRoundingMode isStrict setCurrency setRoundingMode setStrict',
      ChoiceFormat: 'isStrict setStrict',
      'icu.NumberFormat': 'getRoundingMode setRoundingMode',
      'icu.TimeZone': 'freeze',
    },
  },
  {
    reason: 'JavaScript has no threads, finalizers, `Class` objects or Java serialization.',
    lacks: {
      Object: 'finalize getClass notify notifyAll wait',
      Enum: 'EnumDesc clone describeConstable finalize getDeclaringClass valueOf(Class,String)',
      TimeUnit: 'sleep timedJoin timedWait',
      'AttributedCharacterIterator.Attribute': 'readResolve',
      'DateFormat.Field': 'readResolve',
      'MessageFormat.Field': 'readResolve',
      'NumberFormat.Field': 'readResolve',
      'icu.DateFormat.Field': 'readResolve',
      'icu.MessageFormat.Field': 'readResolve',
      'icu.NumberFormat.Field': 'readResolve',
    },
  },
  {
    reason: 'Where a class does not override these, they go by identity: use `===`.',
    lacks: { Object: 'clone equals hashCode toString' },
  },
  {
    reason: 'An exception is an `Error`, with its `stack`. Give an index in a message.',
    lacks: {
      Throwable:
        'addSuppressed fillInStackTrace getStackTrace getSuppressed new(String,Throwable,boolean,boolean) ' +
        'printStackTrace(PrintStream) printStackTrace(PrintWriter) setStackTrace',
      Exception: 'new(String,Throwable,boolean,boolean)',
      RuntimeException: 'new(String,Throwable,boolean,boolean)',
      NullPointerException: 'fillInStackTrace',
      IndexOutOfBoundsException: 'new(int) new(long)',
      ArrayIndexOutOfBoundsException: 'new(int)',
      StringIndexOutOfBoundsException: 'new(int)',
    },
  },
  {
    reason: "Strings and numbers are JavaScript's own. These classes have what date code needs.",
    hasOnly: {
      Double:
        'MAX_VALUE MIN_VALUE NEGATIVE_INFINITY NaN POSITIVE_INFINITY doubleValue equals hashCode parseDouble toString valueOf',
      Integer: `${BOXED} parseInt`,
      Long: `${BOXED} hashCode parseLong`,
      String: 'format valueOf',
      System: 'currentTimeMillis',
    },
    lacks: {
      Double: 'hashCode(double)',
      String: 'valueOf(char[],int,int)',
      Integer: 'parseInt(CharSequence,int,int,int) toString()',
      Long: 'hashCode() parseLong(CharSequence,int,int,int) toString()',
    },
  },
  {
    reason: 'The builders hold a string, which has no capacity. Spread `toString()` for a stream.',
    lacks: { StringBuffer: 'capacity', AbstractStringBuilder: 'capacity chars codePoints' },
  },
  {
    reason: 'Choosing among locales is not date code, and would add to every browser bundle.',
    lacks: { Locale: 'FilteringMode LanguageRange filter filterTags lookup lookupTag' },
    throws: { 'icu.ULocale': 'acceptLanguage' },
  },
  {
    reason: 'Number formats are here to serve dates and messages. There is no `BigDecimal`.',
    lacks: {
      Currency: 'availableCurrencies getDisplayName getNumericCode getNumericCodeAsString',
      NumberFormat: 'Style',
      'icu.NumberFormat':
        'NumberFormatFactory SimpleNumberFormatFactory format(BigDecimal) format(BigDecimal,StringBuffer,FieldPosition) ' +
        'format(CurrencyAmount) format(CurrencyAmount,StringBuffer,FieldPosition) getAvailableLocales getAvailableULocales ' +
        'getContext getCurrency getEffectiveCurrency getPattern getPatternForStyle getPatternForStyleAndNumberingSystem ' +
        'parseCurrency registerFactory setContext setCurrency unregister',
      'icu.NumberFormat.Field': 'APPROXIMATELY_SIGN COMPACT MEASURE_UNIT',
      'icu.DecimalFormat':
        'format(BigDecimal,StringBuffer,FieldPosition) format(CurrencyAmount,StringBuffer,FieldPosition) ' +
        'new(String,DecimalFormatSymbols) new(String,DecimalFormatSymbols,CurrencyPluralInfo,int)',
    },
    throws: { NumberFormat: 'getCompactNumberInstance' },
    hasOnly: {
      'icu.DecimalFormat':
        'applyPattern clone equals format formatToCharacterIterator getGroupingSize getMaximumFractionDigits ' +
        'getMaximumIntegerDigits getMinimumFractionDigits getMinimumIntegerDigits getRoundingMode hashCode ' +
        'isDecimalSeparatorAlwaysShown isGroupingUsed isParseIntegerOnly isParseStrict new parse ' +
        'setDecimalSeparatorAlwaysShown setGroupingSize setGroupingUsed setMaximumFractionDigits ' +
        'setMaximumIntegerDigits setMinimumFractionDigits setMinimumIntegerDigits setParseIntegerOnly ' +
        'setParseStrict setRoundingMode toPattern toString',
      'icu.MessagePattern': 'ApostropheMode',
    },
    classes:
      'CompactNumberFormat icu.Currency icu.DecimalFormatSymbols icu.NumberingSystem icu.RuleBasedNumberFormat',
  },
  {
    reason: "Profiles hold no skeleton patterns. ICU's `DateTimePatternGenerator` has them.",
    lacks: {
      DateTimeFormatterBuilder:
        'appendLocalized(String) getLocalizedDateTimePattern(String,Chronology,Locale)',
    },
    throws: { DateTimeFormatter: 'ofLocalizedPattern' },
  },
  {
    reason: 'java.time takes no zone providers of your own, and resolves only its own fields.',
    lacks: {
      ZoneRulesProvider:
        'new provideRefresh provideRules provideVersions provideZoneIds refresh registerProvider',
      TemporalField: 'resolve',
    },
  },
  {
    reason:
      '`ZoneOffset` does not inherit these statics as it does in Java. Reach them through `ZoneId`.',
    lacks: { ZoneOffset: 'SHORT_IDS of(String,Map)' },
  },
  {
    reason: 'ICU marks these as internal, or they take its resource bundles.',
    lacks: {
      'icu.ChineseCalendar': 'new(TimeZone,ULocale,int,TimeZone)',
      'icu.DateFormatSymbols':
        'initializeData(ULocale,ICUResourceBundle,String) new(ResourceBundle,Locale) new(ResourceBundle,ULocale)',
      'icu.DateTimePatternGenerator': 'FormatParser VariableField',
      'icu.SimpleTimeZone': 'getOffset(int,int,int,int,int,int,int)',
      'icu.TimeZoneNames': 'Factory',
    },
    throws: {
      'icu.DateTimePatternGenerator': 'getAppendFormatNumber getFields getFrozenInstance',
      'icu.SimpleDateFormat': 'intervalFormatByAlgorithm',
      'icu.TimeZoneNames': 'getDisplayNames',
    },
  },
  {
    reason: "ICU's other formats and kinds of zone, and its search of zone names, are not written.",
    lacks: {
      'icu.BasicTimeZone': 'getTimeZoneRules(long)',
      'icu.TimeZoneNames': 'MatchInfo new',
      'icu.UFormat': 'SpanField',
    },
    throws: { 'icu.TimeZoneNames': 'find getTZDBInstance' },
    classes:
      'icu.ChineseDateFormat icu.DateIntervalFormat icu.RelativeDateTimeFormatter icu.RuleBasedTimeZone icu.VTimeZone',
  },
];
