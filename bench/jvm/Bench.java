import java.nio.file.Files;
import java.nio.file.Path;
import java.text.SimpleDateFormat;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TimeZone;

/** Writes the instants and each row's answers to a folder, then prints each row's time a call. */
public final class Bench {
  private static final int COUNT = 16_384;
  private static final long START_OF_2030 = 1_893_456_000_000L;
  private static final long WARM_UP_NANOS = 1_000_000_000L;
  private static final long MEASURE_NANOS = 300_000_000L;

  private static final String ISO = "yyyy-MM-dd'T'HH:mm:ss.SSSXXX";
  private static final String TEXT = "EEE, dd MMM yyyy HH:mm:ss";
  private static final String ZONED = "yyyy-MM-dd HH:mm:ss zzzz";
  private static final String RUSSIAN = "EEEE, d MMMM yyyy HH:mm:ss";
  private static final String JAPANESE = "GGGGy年M月d日 HH:mm:ss";
  private static final TimeZone ZONE = TimeZone.getTimeZone("America/New_York");
  private static final long[] INSTANTS = scatteredInstants();

  /** Volatile, so that no result can be optimized away. */
  private static volatile long sink;

  private interface Work {
    long consume(int index) throws Exception;
  }

  private interface TextWork extends Work {
    String text(int index) throws Exception;

    @Override
    default long consume(int index) throws Exception {
      return text(index).charAt(0);
    }
  }

  public static void main(String[] args) throws Exception {
    Path folder = Path.of(args[0]);
    write(folder, "instants", i -> INSTANTS[i]);
    for (Map.Entry<String, Work> row : rows().entrySet()) {
      write(folder, row.getKey(), row.getValue());
      System.out.println(row.getKey() + " " + nanosPerCall(row.getValue()));
    }
  }

  private static Map<String, Work> rows() throws Exception {
    Locale imperial = Locale.forLanguageTag("ja-JP-u-ca-japanese");
    Locale russian = Locale.forLanguageTag("ru-RU");
    Calendar calendar = Calendar.getInstance(ZONE, Locale.US);
    Map<String, Work> rows = new LinkedHashMap<>();
    rows.put("formatIso", formatting(ISO, Locale.US));
    rows.put("formatText", formatting(TEXT, Locale.US));
    rows.put("parseIso", parsing(ISO, Locale.US));
    rows.put("parseText", parsing(TEXT, Locale.US));
    rows.put("fields", readingFields(calendar));
    rows.put("addMonth", i -> {
      calendar.setTimeInMillis(INSTANTS[i]);
      calendar.add(Calendar.MONTH, 1);
      return calendar.getTimeInMillis();
    });
    rows.put("newFormatter", (TextWork) i -> formatter(ISO, Locale.US).format(new Date(INSTANTS[i])));
    rows.put("formatZoneName", formatting(ZONED, Locale.US));
    rows.put("parseZoneName", parsing(ZONED, Locale.US));
    rows.put("formatRussian", formatting(RUSSIAN, russian));
    rows.put("parseRussian", parsing(RUSSIAN, russian));
    rows.put("fieldsJapanese", readingFields(Calendar.getInstance(ZONE, imperial)));
    rows.put("formatJapanese", formatting(JAPANESE, imperial));
    rows.put("parseJapanese", parsing(JAPANESE, imperial));
    addIcuRows(rows);
    return rows;
  }

  private static void addIcuRows(Map<String, Work> rows) throws Exception {
    var locale = new com.ibm.icu.util.ULocale("ja_JP@calendar=japanese");
    var zone = com.ibm.icu.util.TimeZone.getTimeZone(ZONE.getID());
    var calendar = com.ibm.icu.util.Calendar.getInstance(zone, locale);
    var format = new com.ibm.icu.text.SimpleDateFormat(JAPANESE, locale);
    format.setTimeZone(zone);
    TextWork formatting = i -> format.format(new Date(INSTANTS[i]));
    String[] texts = answers(formatting).toArray(String[]::new);
    rows.put("fieldsIcu", i -> {
      calendar.setTimeInMillis(INSTANTS[i]);
      return digest(calendar.get(Calendar.YEAR), calendar.get(Calendar.MONTH),
          calendar.get(Calendar.DATE), calendar.get(Calendar.HOUR_OF_DAY));
    });
    rows.put("formatIcu", formatting);
    rows.put("parseIcu", i -> format.parse(texts[i]).getTime());
  }

  private static SimpleDateFormat formatter(String pattern, Locale locale) {
    SimpleDateFormat format = new SimpleDateFormat(pattern, locale);
    format.setTimeZone(ZONE);
    return format;
  }

  private static TextWork formatting(String pattern, Locale locale) {
    SimpleDateFormat format = formatter(pattern, locale);
    return i -> format.format(new Date(INSTANTS[i]));
  }

  private static Work parsing(String pattern, Locale locale) throws Exception {
    SimpleDateFormat format = formatter(pattern, locale);
    String[] texts = answers(formatting(pattern, locale)).toArray(String[]::new);
    return i -> format.parse(texts[i]).getTime();
  }

  private static Work readingFields(Calendar calendar) {
    return i -> {
      calendar.setTimeInMillis(INSTANTS[i]);
      return digest(calendar.get(Calendar.YEAR), calendar.get(Calendar.MONTH),
          calendar.get(Calendar.DATE), calendar.get(Calendar.HOUR_OF_DAY));
    };
  }

  private static int digest(int year, int month, int day, int hour) {
    return ((year * 12 + month) * 32 + day) * 24 + hour;
  }

  /** Libraries disagree about skipped and repeated wall times, so none is among them. */
  private static long[] scatteredInstants() {
    ZoneId zone = ZONE.toZoneId();
    return new Random(1).longs(0, START_OF_2030).filter(millis -> {
      LocalDateTime wall = LocalDateTime.ofInstant(Instant.ofEpochMilli(millis), zone);
      return zone.getRules().getTransition(wall) == null
          && zone.getRules().getTransition(wall.plusMonths(1)) == null;
    }).limit(COUNT).toArray();
  }

  private static List<String> answers(Work work) throws Exception {
    List<String> answers = new ArrayList<>();
    for (int i = 0; i < COUNT; i++) {
      answers.add(work instanceof TextWork text ? text.text(i) : Long.toString(work.consume(i)));
    }
    return answers;
  }

  private static void write(Path folder, String name, Work work) throws Exception {
    Files.writeString(folder.resolve(name + ".txt"), String.join("\n", answers(work)));
  }

  private static double nanosPerCall(Work work) throws Exception {
    passes(work, WARM_UP_NANOS);
    List<Long> passes = passes(work, MEASURE_NANOS);
    passes.sort(null);
    return (double) passes.get(passes.size() / 2) / COUNT;
  }

  private static List<Long> passes(Work work, long duration) throws Exception {
    List<Long> passes = new ArrayList<>();
    long end = System.nanoTime() + duration;
    while (passes.size() < 5 || System.nanoTime() < end) {
      long start = System.nanoTime();
      long total = 0;
      for (int i = 0; i < COUNT; i++) total += work.consume(i);
      passes.add(System.nanoTime() - start);
      sink = total;
    }
    return passes;
  }
}
