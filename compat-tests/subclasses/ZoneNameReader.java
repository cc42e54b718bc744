package subclasses;

import java.text.DateFormatSymbols;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

/** Has java.time read every zone name of a locale. Its twin is in zone-name-reader.ts. */
public final class ZoneNameReader {
  /** Each zone's generic name, and then the zone that each name parses as. */
  public static List<String> readAll(Locale locale, boolean isLong) {
    List<String> lines = new ArrayList<>();
    Set<String> names = new TreeSet<>();
    for (String id : new TreeSet<>(ZoneId.getAvailableZoneIds())) {
      String name = ZoneId.of(id).getDisplayName(isLong ? TextStyle.FULL : TextStyle.SHORT, locale);
      names.add(name);
      lines.add(id + " " + name);
    }
    for (String[] row : DateFormatSymbols.getInstance(locale).getZoneStrings()) {
      for (int i = isLong ? 1 : 2; i < row.length; i += 2) names.add(row[i]);
    }
    DateTimeFormatter formatter = DateTimeFormatter.ofPattern(isLong ? "zzzz" : "z", locale);
    for (String name : names) {
      try {
        lines.add(name + " " + ZoneId.from(formatter.parse(name)));
      } catch (DateTimeException unreadable) {
        lines.add(unreadable.getMessage());
      }
    }
    return lines;
  }
}
