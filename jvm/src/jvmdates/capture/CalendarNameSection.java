package jvmdates.capture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Calendar;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import jvmdates.Json;

/** What each kind of {@code Calendar} answers to getDisplayName and getDisplayNames. */
final class CalendarNameSection implements Section {
  private static final int[] FIELDS = {
    Calendar.ERA, Calendar.MONTH, Calendar.DAY_OF_WEEK, Calendar.AM_PM
  };
  private static final int[] STYLES = {
    Calendar.SHORT_FORMAT, Calendar.LONG_FORMAT, Calendar.NARROW_FORMAT,
    Calendar.SHORT_STANDALONE, Calendar.LONG_STANDALONE, Calendar.NARROW_STANDALONE
  };

  @Override
  public String name() {
    return "calendarNames";
  }

  @Override
  public Object capture(Locale locale) {
    Map<String, Object> types = new TreeMap<>();
    for (String type : DateTextSection.CALENDARS) {
      Map<Integer, Object> fields = new TreeMap<>();
      for (int field : FIELDS) fields.put(field, styles(type, field, locale));
      if (type.equals("japanese")) fields.put(Calendar.YEAR, styles(type, Calendar.YEAR, locale));
      types.put(type, fields);
    }
    return types;
  }

  @Override
  public Object sample(Locale locale) {
    List<Object> maps = new ArrayList<>();
    for (String type : DateTextSection.CALENDARS) {
      Calendar calendar = calendar(type);
      for (int field : FIELDS) maps.add(calendar.getDisplayNames(field, Calendar.ALL_STYLES, locale));
    }
    // These can come from a second provider, which has its own fallback.
    maps.add(calendar("gregory").getDisplayNames(Calendar.MONTH, Calendar.NARROW_FORMAT, locale));
    maps.add(calendar("japanese").getDisplayNames(Calendar.YEAR, Calendar.LONG, locale));
    return maps;
  }

  private static Object styles(String type, int field, Locale locale) {
    Map<Integer, List<String>> names = new TreeMap<>();
    Map<Integer, Object> maps = new TreeMap<>();
    Calendar calendar = calendar(type);
    // The only year with a name is an era's first.
    int last = field == Calendar.YEAR ? 1 : calendar.getMaximum(field);
    for (int value = 0; value <= last; value++) {
      moveTo(calendar, field, value);
      for (int style : STYLES) {
        String name = calendar.get(field) == value ? calendar.getDisplayName(field, style, locale) : null;
        names.computeIfAbsent(style, key -> new ArrayList<>()).add(name);
      }
    }
    for (int style : STYLES) maps.put(style, entries(calendar.getDisplayNames(field, style, locale)));
    maps.put(Calendar.ALL_STYLES, entries(calendar.getDisplayNames(field, Calendar.ALL_STYLES, locale)));
    return Json.object("names", names, "maps", maps);
  }

  private static Calendar calendar(String type) {
    return new Calendar.Builder().setCalendarType(type).setInstant(0).build();
  }

  private static void moveTo(Calendar calendar, int field, int value) {
    calendar.setTimeInMillis(0);
    if (field == Calendar.ERA) calendar.set(Calendar.YEAR, value == 0 ? 1000 : 2);
    if (field == Calendar.ERA && value == 1 && calendar.getCalendarType().equals("buddhist")) {
      calendar.set(Calendar.YEAR, 2500);
    }
    if (field == Calendar.YEAR) calendar.set(Calendar.MONTH, Calendar.DECEMBER);
    if (field == Calendar.YEAR) calendar.set(Calendar.DAY_OF_MONTH, 31);
    calendar.set(field, value);
  }

  /** The names and their values, in the map's order. */
  private static Object entries(Map<String, Integer> map) {
    if (map == null) return null;
    StringJoiner values = new StringJoiner(",");
    for (int value : map.values()) values.add(String.valueOf(value));
    return Arrays.asList(map.keySet(), values.toString());
  }
}
