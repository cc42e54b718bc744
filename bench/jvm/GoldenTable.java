import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.SimpleDateFormat;
import java.time.Instant;
import java.util.Date;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TimeZone;

/** Writes a golden table of the given length, as a user's own program would. */
public final class GoldenTable {
  private static final long START_OF_2030 = 1_893_456_000_000L;
  private static final String[] PATTERNS = {
    "yyyy-MM-dd'T'HH:mm:ss.SSSXXX", "EEE, dd MMM yyyy HH:mm:ss Z", "EEEE d MMMM y G", "YYYY-'W'ww-u",
    "h:mm a zzzz",
  };
  private static final String[] LOCALES = {"en-US", "de-DE", "ru-RU", "ja-JP", "ar-EG", "th-TH"};
  private static final String[] ZONES = {
    "UTC", "America/New_York", "Europe/Berlin", "Asia/Tokyo", "Australia/Sydney",
  };

  public static void main(String[] args) throws Exception {
    Random random = new Random(1);
    Map<String, SimpleDateFormat> formats = new HashMap<>();
    try (Writer out = Files.newBufferedWriter(Path.of(args[0]))) {
      out.write("pattern,locale,zone,instant,text\n");
      for (int rows = Integer.parseInt(args[1]); rows > 0; rows--) {
        String pattern = PATTERNS[random.nextInt(PATTERNS.length)];
        String locale = LOCALES[random.nextInt(LOCALES.length)];
        String zone = ZONES[random.nextInt(ZONES.length)];
        long millis = random.nextLong(START_OF_2030);
        SimpleDateFormat format = formats.computeIfAbsent(
            locale + pattern, key -> new SimpleDateFormat(pattern, Locale.forLanguageTag(locale)));
        format.setTimeZone(TimeZone.getTimeZone(zone));
        out.write('"' + pattern + "\"," + locale + ',' + zone + ',' + Instant.ofEpochMilli(millis)
            + ",\"" + format.format(new Date(millis)) + "\"\n");
      }
    }
  }
}
