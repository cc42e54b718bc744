package jvmdates.capture;

import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.chrono.Chronology;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DecimalStyle;
import java.time.format.FormatStyle;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQueries;
import java.time.temporal.TemporalQuery;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import jvmdates.Json;

/** What java.time prints and parses in a locale, for each chronology. */
final class TimeTextSection implements Section {
  private static final List<String> CHRONOLOGIES =
      Locales.words("ISO Japanese ThaiBuddhist Minguo Hijrah-umalqura");
  private static final TemporalField[] NAMED_FIELDS = {
    ChronoField.ERA,
    ChronoField.MONTH_OF_YEAR,
    ChronoField.DAY_OF_WEEK,
    ChronoField.AMPM_OF_DAY,
    IsoFields.QUARTER_OF_YEAR
  };

  /** A value with no name prints as a number, which these symbols give away. */
  private static final DecimalStyle TELLTALE = DecimalStyle.STANDARD.withZeroDigit('\ue000');

  /** Stands in a list for a value with no name, which differs from an empty one. */
  private static final String NO_NAME = "#";

  @Override
  public String name() {
    return "timeTexts";
  }

  @Override
  public Object capture(Locale locale) {
    Map<String, Object> names = new TreeMap<>();
    Map<String, Object> readings = new TreeMap<>();
    for (TemporalField field : NAMED_FIELDS) captureNames(field, locale, names, readings);

    Map<String, Object> patterns = new TreeMap<>();
    Map<String, Object> chronologies = new TreeMap<>();
    for (String id : CHRONOLOGIES) {
      Chronology chronology = Chronology.of(id);
      patterns.put(id, patterns(chronology, locale));
      chronologies.put(id, chronology.getDisplayName(TextStyle.FULL, locale));
    }
    Map<String, Object> fields = new TreeMap<>();
    for (ChronoField field : ChronoField.values()) {
      String name = field.getDisplayName(locale);
      if (!name.equals(field.toString())) fields.put(field.toString(), name);
    }
    return Json.object(
        "names", names,
        "readings", readings,
        "patterns", patterns,
        "chronologies", chronologies,
        "fields", fields,
        "dayPeriods", dayPeriods(locale),
        "gmt", DateTimeFormatter.ofPattern("O", locale).format(ZoneOffset.UTC));
  }

  @Override
  public Object sample(Locale locale) {
    List<Object> sample = new ArrayList<>();
    for (String id : Arrays.asList("ISO", "Japanese", "Hijrah-umalqura")) {
      Chronology chronology = Chronology.of(id);
      sample.add(patterns(chronology, locale));
      sample.add(chronology.getDisplayName(TextStyle.FULL, locale));
      for (TemporalField field : NAMED_FIELDS) {
        sample.add(namesOf(chronology, field, TextStyle.SHORT, locale));
        sample.add(namesOf(chronology, field, TextStyle.FULL, locale));
      }
    }
    return sample;
  }

  /**
   * Keys read "chronology field style". One is left out where the list is ISO's for that style, or,
   * for ISO and for eras, where a stand-alone list is the same as the plain one.
   */
  private static void captureNames(
      TemporalField field, Locale locale, Map<String, Object> names, Map<String, Object> readings) {
    for (String id : CHRONOLOGIES) {
      Chronology chronology = Chronology.of(id);
      boolean followsIso = !id.equals("ISO") && field != ChronoField.ERA;
      Set<String> everyText = new LinkedHashSet<>();
      for (TextStyle style : TextStyle.values()) {
        String key = id + " " + field + " " + style;
        List<String> texts = namesOf(chronology, field, style, locale);
        List<String> implied =
            followsIso
                ? namesOf(IsoChronology.INSTANCE, field, style, locale)
                : style.isStandalone() ? namesOf(chronology, field, style.asNormal(), locale) : null;
        if (!texts.equals(implied)) names.put(key, String.join("|", texts));
        Map<String, Object> odd = oddReadings(chronology, field, style, locale, texts);
        if (!odd.isEmpty()) readings.put(key, odd);
        everyText.addAll(texts);
        everyText.addAll(odd.keySet());
      }
      Map<String, Object> refused = refusedLeniently(chronology, field, locale, everyText);
      if (!refused.isEmpty()) readings.put(id + " " + field + " LENIENT", refused);
    }
  }

  /** The Japanese list starts one before Meiji, with a name that parses though no date has it. */
  private static int firstValue(Chronology chronology, TemporalField field) {
    boolean japanese = field == ChronoField.ERA && chronology.getId().equals("Japanese");
    return japanese ? -2 : (int) field.range().getMinimum();
  }

  private static DateTimeFormatter formatter(TemporalField field, TextStyle style, Locale locale) {
    return new DateTimeFormatterBuilder().appendText(field, style).toFormatter(locale);
  }

  
  private static List<String> namesOf(
      Chronology chronology, TemporalField field, TextStyle style, Locale locale) {
    DateTimeFormatter formatter = formatter(field, style, locale).withDecimalStyle(TELLTALE);
    long last = (field == ChronoField.ERA ? chronology.range(ChronoField.ERA) : field.range()).getMaximum();
    List<String> texts = new ArrayList<>();
    for (long value = firstValue(chronology, field); value <= last; value++) {
      String text = formatter.format(new OneValue(chronology, value));
      texts.add(text.matches("-?[\ue000-\ue009]+") ? NO_NAME : text);
    }
    return texts;
  }

  /**
   * The names that do not parse as the last value that has them, with null where they do not parse.
   * Outside ISO, a list with duplicates gives way to a parent locale's, so those are tried too.
   */
  private static Map<String, Object> oddReadings(
      Chronology chronology,
      TemporalField field,
      TextStyle style,
      Locale locale,
      List<String> texts) {
    Set<String> candidates = new LinkedHashSet<>(texts);
    if (candidates.size() < texts.size()) {
      for (Locale parent : Arrays.asList(new Locale(locale.getLanguage()), Locale.ROOT)) {
        candidates.addAll(namesOf(chronology, field, style, parent));
      }
      for (int number = 1; number <= 12; number++) candidates.add(String.valueOf(number));
    }
    candidates.remove(NO_NAME);

    DateTimeFormatter formatter =
        formatter(field, style, locale).withChronology(chronology).withDecimalStyle(TELLTALE);
    Map<String, Object> odd = new TreeMap<>();
    for (String text : candidates) {
      ParsePosition position = new ParsePosition(0);
      TemporalAccessor parsed = formatter.parseUnresolved(text, position);
      boolean whole = parsed != null && position.getIndex() == text.length();
      Integer value = whole ? Integer.valueOf((int) parsed.getLong(field)) : null;
      int index = texts.lastIndexOf(text);
      Integer usual = index < 0 ? null : Integer.valueOf(firstValue(chronology, field) + index);
      if (!Objects.equals(value, usual)) odd.put(text, value);
    }
    return odd;
  }

  /** Those of the names that lenient parsing does not take, each with null. */
  private static Map<String, Object> refusedLeniently(
      Chronology chronology, TemporalField field, Locale locale, Set<String> texts) {
    DateTimeFormatter formatter =
        new DateTimeFormatterBuilder()
            .parseLenient()
            .appendText(field)
            .toFormatter(locale)
            .withChronology(chronology)
            .withDecimalStyle(TELLTALE);
    Map<String, Object> refused = new TreeMap<>();
    for (String text : texts) {
      ParsePosition position = new ParsePosition(0);
      formatter.parseUnresolved(text, position);
      if (!text.equals(NO_NAME) && position.getIndex() != text.length()) refused.put(text, null);
    }
    return refused;
  }

  /** By date style and time style. In the combined ones, {1} is the date's and {0} the time's. */
  private static Map<String, Object> patterns(Chronology chronology, Locale locale) {
    List<String> dates = new ArrayList<>();
    List<String> times = new ArrayList<>();
    List<String> both = new ArrayList<>();
    for (FormatStyle style : FormatStyle.values()) {
      dates.add(DateTimeFormatterBuilder.getLocalizedDateTimePattern(style, null, chronology, locale));
      times.add(DateTimeFormatterBuilder.getLocalizedDateTimePattern(null, style, chronology, locale));
    }
    for (FormatStyle date : FormatStyle.values()) {
      for (FormatStyle time : FormatStyle.values()) {
        both.add(
            DateTimeFormatterBuilder.getLocalizedDateTimePattern(date, time, chronology, locale)
                .replace(dates.get(date.ordinal()), "{1}")
                .replace(times.get(time.ordinal()), "{0}"));
      }
    }
    return Json.object("date", String.join("\n", dates), "time", String.join("\n", times), "both", String.join("\n", both));
  }

  /**
   * By style: what midnight, noon and each hour print as, and the span that each name parses as.
   * Null before Java 16.
   */
  private static Map<String, Object> dayPeriods(Locale locale) {
    Map<String, Object> styles = new TreeMap<>();
    for (String letters : Arrays.asList("B", "BBBB", "BBBBB")) {
      DateTimeFormatter formatter;
      try {
        formatter = DateTimeFormatter.ofPattern(letters, locale);
      } catch (IllegalArgumentException unknownLetter) {
        return null;
      }
      List<String> printed = new ArrayList<>();
      for (int hour = 0; hour < 24; hour++) printed.add(formatter.format(LocalTime.of(hour, 30)));
      printed.add(formatter.format(LocalTime.MIDNIGHT));
      printed.add(formatter.format(LocalTime.NOON));

      Set<String> candidates = new LinkedHashSet<>(printed);
      for (TextStyle style : TextStyle.values()) {
        candidates.addAll(namesOf(IsoChronology.INSTANCE, ChronoField.AMPM_OF_DAY, style, locale));
      }
      List<String> texts = new ArrayList<>();
      List<String> spans = new ArrayList<>();
      for (String text : candidates) {
        String span = spanOf(text, DateTimeFormatter.ofPattern("H:m " + letters, locale));
        if (span.isEmpty() && !printed.contains(text)) continue;
        texts.add(text);
        spans.add(span);
      }
      StringBuilder indexes = new StringBuilder();
      for (String text : printed) indexes.append(Character.forDigit(texts.indexOf(text), 36));
      styles.put(letters, Json.object("names", String.join("|", texts), "spans", String.join("|", spans), "hours", indexes.toString()));
    }
    return styles;
  }

  /** Only the complaint about a time outside a period tells its span, such as 21:00-06:00. */
  private static String spanOf(String text, DateTimeFormatter formatter) {
    for (int hour = 0; hour < 24; hour++) {
      try {
        formatter.parse((hour * 13 % 24) + ":30 " + text);
      } catch (DateTimeException conflict) {
        String message = conflict.getMessage();
        int start = message.lastIndexOf("DayPeriod(");
        return start < 0 ? "" : message.substring(start + "DayPeriod(".length(), message.length() - 1);
      }
    }
    return "";
  }

  /** Answers every field with one value. */
  private static final class OneValue implements TemporalAccessor {
    private final Chronology chronology;
    private final long value;

    OneValue(Chronology chronology, long value) {
      this.chronology = chronology;
      this.value = value;
    }

    @Override
    public boolean isSupported(TemporalField field) {
      return true;
    }

    @Override
    public long getLong(TemporalField field) {
      return value;
    }

    @Override
    @SuppressWarnings("unchecked")
    public <R> R query(TemporalQuery<R> query) {
      return query == TemporalQueries.chronology() ? (R) chronology : null;
    }
  }
}
