package jvmdates.capture;

import java.text.DateFormat;
import java.text.DateFormatSymbols;
import java.text.SimpleDateFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Calendar;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import jvmdates.Json;

/** What {@code DateFormatSymbols} holds, but for zone names, and the patterns of the styles. */
final class DateTextSection implements Section {
  static final List<String> CALENDARS = Locales.words("gregory buddhist japanese");

  @Override
  public String name() {
    return "dateTexts";
  }

  @Override
  public Object capture(Locale locale) {
    Map<String, Object> patterns = new TreeMap<>();
    for (String type : CALENDARS) {
      boolean isDefault = type.equals(Calendar.getInstance(locale).getCalendarType());
      patterns.put(type, patterns(isDefault ? locale : Locales.withKeywords(locale, "ca-" + type)));
    }
    return Json.object("symbols", symbols(locale), "patterns", patterns);
  }

  /** Enough to tell which provider serves a locale, and usually through which parents. */
  static Object fingerprint(Locale locale) {
    return Arrays.asList(
        symbols(locale),
        patternOf(DateFormat.getDateTimeInstance(DateFormat.SHORT, DateFormat.FULL, locale)));
  }

  private static Object symbols(Locale locale) {
    DateFormatSymbols symbols = DateFormatSymbols.getInstance(locale);
    return Json.object(
        "eras", symbols.getEras(),
        "months", symbols.getMonths(),
        "shortMonths", symbols.getShortMonths(),
        "weekdays", symbols.getWeekdays(),
        "shortWeekdays", symbols.getShortWeekdays(),
        "amPmStrings", symbols.getAmPmStrings(),
        "localPatternChars", symbols.getLocalPatternChars());
  }

  private static Object patterns(Locale locale) {
    List<String> dates = new ArrayList<>();
    List<String> times = new ArrayList<>();
    for (int style = DateFormat.FULL; style <= DateFormat.SHORT; style++) {
      dates.add(patternOf(DateFormat.getDateInstance(style, locale)));
      times.add(patternOf(DateFormat.getTimeInstance(style, locale)));
    }
    List<Object> joins = new ArrayList<>();
    for (int date = 0; date < dates.size(); date++) {
      List<String> row = new ArrayList<>();
      for (int time = 0; time < times.size(); time++) {
        String pattern = patternOf(DateFormat.getDateTimeInstance(date, time, locale));
        row.add(withSlot(withSlot(pattern, dates.get(date), "{1}"), times.get(time), "{0}"));
      }
      joins.add(row);
    }
    String plain = plainPattern(locale);
    if (plain.equals(patternOf(DateFormat.getDateTimeInstance(DateFormat.SHORT, DateFormat.SHORT, locale)))) {
      return Json.object("dates", dates, "times", times, "joins", joins);
    }
    return Json.object("dates", dates, "times", times, "joins", joins, "plain", plain);
  }

  private static String plainPattern(Locale locale) {
    Locale before = Locale.getDefault(Locale.Category.FORMAT);
    Locale.setDefault(Locale.Category.FORMAT, locale);
    String pattern = new SimpleDateFormat().toPattern();
    Locale.setDefault(Locale.Category.FORMAT, before);
    return pattern;
  }

  /** A part can be empty, as Esperanto's long time is in the Buddhist calendar. */
  private static String withSlot(String pattern, String part, String slot) {
    return part.isEmpty() ? pattern : pattern.replace(part, slot);
  }

  private static String patternOf(DateFormat format) {
    return ((SimpleDateFormat) format).toPattern();
  }
}
