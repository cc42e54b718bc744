package jvmdates.capture;

import java.text.DateFormatSymbols;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SimpleTimeZone;
import java.util.StringJoiner;
import java.util.TimeZone;
import java.util.TreeMap;
import jvmdates.Json;

/** Zone names, as TimeZone.getDisplayName and DateFormatSymbols.getZoneStrings give them. */
final class ZoneNameSection implements Section {
  /** No real zone has this offset, so a name that shows it was made up for lack of another. */
  private static final int TELLTALE_OFFSET = (13 * 60 + 37) * 60_000;
  private static final String TELLTALE_NAME = "GMT+13:37";

  /** Zones that regional locales tend to have names of their own for. */
  private static final List<String> SAMPLED =
      Locales.words(
          "UTC Europe/London Europe/Paris Europe/Dublin Africa/Lagos Asia/Dubai Asia/Kolkata"
              + " Asia/Singapore Asia/Hong_Kong Asia/Taipei Australia/Sydney Pacific/Guam"
              + " America/New_York America/St_Johns America/Sao_Paulo America/Lima America/Guyana"
              + " America/Mexico_City America/Argentina/Buenos_Aires Antarctica/Troll");

  private static final int MEAN_RUN = 31;

  @Override
  public String name() {
    return "zoneNames";
  }

  @Override
  public Object capture(Locale locale) {
    Map<String, List<String>> names = new TreeMap<>();
    for (String id : TimeZone.getAvailableIDs()) names.put(id, displayNames(id, locale));

    // A row usually is the four display names and two generic ones; the others are kept apart.
    Map<String, List<String>> oddRows = new TreeMap<>();
    String[][] rows = DateFormatSymbols.getInstance(locale).getZoneStrings();
    for (String[] row : rows) {
      List<String> texts = Arrays.asList(row).subList(1, row.length);
      boolean usual = texts.size() >= 4 && texts.subList(0, 4).equals(names.get(row[0]));
      (usual ? names : oddRows).put(row[0], texts);
    }
    names.values().removeIf(texts -> texts.stream().allMatch(text -> text == null));
    return Json.object("names", names, "oddRows", oddRows, "order", runsOf(rows));
  }

  @Override
  public Object sample(Locale locale) {
    List<Object> names = new ArrayList<>();
    for (String id : SAMPLED) names.add(displayNames(id, locale));
    return names;
  }

  private static List<String> displayNames(String id, Locale locale) {
    TimeZone zone = new SimpleTimeZone(TELLTALE_OFFSET, id);
    List<String> names = new ArrayList<>();
    for (boolean daylight : new boolean[] {false, true}) {
      for (int style : new int[] {TimeZone.LONG, TimeZone.SHORT}) {
        String name = zone.getDisplayName(daylight, style, locale);
        names.add(name.equals(TELLTALE_NAME) ? null : name);
      }
    }
    return names;
  }

  /** The rows' IDs, cut where an ID's hash says, so that similar orders share most of their runs. */
  private static List<String> runsOf(String[][] rows) {
    List<String> runs = new ArrayList<>();
    StringJoiner run = new StringJoiner(" ");
    for (int i = 0; i < rows.length; i++) {
      run.add(rows[i][0]);
      if (rows[i][0].hashCode() % MEAN_RUN == 0 || i == rows.length - 1) {
        runs.add(run.toString());
        run = new StringJoiner(" ");
      }
    }
    return runs;
  }
}
