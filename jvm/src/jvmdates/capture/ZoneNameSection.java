package jvmdates.capture;

import java.text.DateFormatSymbols;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SimpleTimeZone;
import java.util.StringJoiner;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.regex.Pattern;
import jvmdates.Json;

/** Zone names, as TimeZone.getDisplayName and DateFormatSymbols.getZoneStrings give them. */
final class ZoneNameSection implements Section {
  /** No real zone has this offset, so a name that shows it was made up for lack of another. */
  private static final int TELLTALE_OFFSET = (13 * 60 + 37) * 60_000;
  private static final String TELLTALE_NAME = "GMT+13:37";

  /** IDs that have names, though {@code getAvailableIDs} lacks them. */
  private static final List<String> UNLISTED =
      Locales.words("utc gmt GMT+0 GMT-0 ROC US/Pacific-New Canada/East-Saskatchewan");

  /** Zones that regional locales tend to have names of their own for. */
  private static final List<String> SAMPLED =
      Locales.words(
          "UTC Europe/London Europe/Paris Europe/Dublin Africa/Lagos Asia/Dubai Asia/Kolkata"
              + " Asia/Singapore Asia/Hong_Kong Asia/Taipei Australia/Sydney Pacific/Guam"
              + " America/New_York America/St_Johns America/Sao_Paulo America/Lima America/Guyana"
              + " America/Mexico_City America/Argentina/Buenos_Aires Antarctica/Troll");

  /** No name has these digits of itself, so a name that shows them follows the locale's digits. */
  private static final String TELLTALE_DIGITS = "nu-fullwide";
  private static final char TELLTALE_ZERO = '\uff10';

  private static final Pattern RESERVED = Pattern.compile("[|@#]");

  @Override
  public String name() {
    return "zoneNames";
  }

  @Override
  public Object capture(Locale plain) {
    Locale locale = marked(plain);
    Map<String, List<String>> names = new TreeMap<>();
    for (String id : TimeZone.getAvailableIDs()) names.put(id, displayNames(id, locale));
    for (String id : UNLISTED) {
      try {
        names.put(id, displayNames(id, locale));
      } catch (NullPointerException jdk17) {
        continue;
      }
    }

    // A row usually is the four display names and two generic ones; the others are kept apart.
    Map<String, List<String>> oddRows = new TreeMap<>();
    List<String> order = new ArrayList<>();
    for (String[] row : DateFormatSymbols.getInstance(locale).getZoneStrings()) {
      List<String> texts = Arrays.asList(row).subList(1, row.length);
      boolean usual = texts.size() > 4 && texts.subList(0, 4).equals(names.get(row[0]));
      (usual ? names : oddRows).put(row[0], texts);
      order.add(row[0]);
    }
    names.values().removeIf(texts -> texts.stream().allMatch(text -> text == null));
    return Json.object("names", shorten(names), "oddRows", shorten(oddRows), "order", runsOf(order));
  }

  @Override
  public Object sample(Locale plain) {
    Locale locale = marked(plain);
    List<Object> names = new ArrayList<>();
    for (String id : SAMPLED) names.add(displayNames(id, locale));
    return names;
  }

  /**
   * The keyword also keeps locales apart. A JVM makes up missing names, remembers them, and from
   * then on lends them to child locales; but a locale with an extension is nobody's parent.
   */
  static Locale marked(Locale locale) {
    return Family.changesWithExtension(locale) ? locale : Locales.withKeywords(locale, TELLTALE_DIGITS);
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

  private static Map<String, Object> shorten(Map<String, List<String>> rows) {
    Map<String, Object> shortRows = new TreeMap<>();
    rows.forEach((id, texts) -> shortRows.put(id, shorten(id, texts)));
    return shortRows;
  }

  /**
   * Joins the names with bars. The ID's city becomes {@code @}, which makes many rows the same, and
   * {@code #} starts a name whose digits are the locale's. A row that this would garble stays a list.
   */
  private static Object shorten(String id, List<String> texts) {
    String city = id.substring(id.lastIndexOf('/') + 1).replace('_', ' ');
    boolean isCity = id.contains("/") && city.matches("[A-Z][a-z].*");
    StringJoiner row = new StringJoiner("|");
    for (String text : texts) {
      if (text == null || RESERVED.matcher(text).find()) return texts;
      String plain = text;
      for (int digit = 0; digit <= 9; digit++) {
        plain = plain.replace((char) (TELLTALE_ZERO + digit), (char) ('0' + digit));
      }
      String mark = plain.equals(text) ? "" : "#";
      row.add(mark + (isCity ? plain.replace(city, "@") : plain));
    }
    return row.toString();
  }

  /**
   * Much of the order is by length and then by letter. It is given as runs of that sorted list:
   * each run's distance from the end of the one before, then its length.
   */
  private static String runsOf(List<String> order) {
    List<String> sorted = new ArrayList<>(order);
    sorted.sort(Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder()));
    StringJoiner runs = new StringJoiner(",");
    for (int at = 0, end = 0; at < order.size(); ) {
      int start = sorted.indexOf(order.get(at));
      int length = 1;
      while (Math.max(at, start) + length < order.size()
          && order.get(at + length).equals(sorted.get(start + length))) {
        length++;
      }
      runs.add((start - end) + (length == 1 ? "" : ":" + length));
      at += length;
      end = start + length;
    }
    return runs.toString();
  }
}
