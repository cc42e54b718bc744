package jvmdates.capture;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.chrono.HijrahChronology;
import java.time.chrono.HijrahDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ValueRange;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.TreeSet;
import jvmdates.Json;

/** java.time's tables that are the same in every locale. */
final class TimeTableSection implements Section {
  @Override
  public String name() {
    return "timeTables";
  }

  @Override
  public boolean perLocale() {
    return false;
  }

  @Override
  public Object capture(Locale root) {
    return Json.object("hijrah", hijrah(), "zonesOfNames", zonesOfNames());
  }

  private static Object hijrah() {
    ValueRange years = HijrahChronology.INSTANCE.range(ChronoField.YEAR);
    int firstYear = (int) years.getMinimum();
    StringBuilder months = new StringBuilder();
    for (int year = firstYear; year <= years.getMaximum(); year++) {
      for (int month = 1; month <= 12; month++) months.append(HijrahDate.of(year, month, 1).lengthOfMonth() - 28);
    }
    int firstEpochDay = (int) HijrahDate.of(firstYear, 1, 1).toEpochDay();
    return Json.object("firstYear", firstYear, "firstEpochDay", firstEpochDay, "months", months.toString());
  }

  /**
   * A zone's name parses as the zone that stands for all that share it, which can depend on the
   * locale's country. Under "" is each zone's stand-in; under a country, those that it replaces.
   */
  private static Object zonesOfNames() {
    Map<String, String> usual = standIns(new Locale("en", Locales.OTHER_REGION));
    Map<String, Object> byCountry = new TreeMap<>();
    // Kosovo's code is not ISO's.
    Set<String> countries = new TreeSet<>(Arrays.asList(Locale.getISOCountries()));
    countries.add("XK");
    for (String country : countries) {
      Map<String, String> replaced = new TreeMap<>();
      Locale locale = new Locale("en", country);
      DateTimeFormatter formatter = DateTimeFormatter.ofPattern("zzzz", locale);
      for (String standIn : new TreeSet<>(usual.values())) {
        String local = standIn(standIn, formatter);
        if (!local.equals(usual.get(standIn))) replaced.put(standIn, local);
      }
      if (!replaced.isEmpty()) byCountry.put(country, replaced);
    }
    usual.entrySet().removeIf(entry -> entry.getKey().equals(entry.getValue()));
    byCountry.put("", usual);
    return byCountry;
  }

  private static Map<String, String> standIns(Locale locale) {
    DateTimeFormatter formatter = DateTimeFormatter.ofPattern("zzzz", locale);
    Map<String, String> standIns = new TreeMap<>();
    for (String id : ZoneId.getAvailableZoneIds()) standIns.put(id, standIn(id, formatter));
    return standIns;
  }

  private static String standIn(String id, DateTimeFormatter formatter) {
    String name = TimeZone.getTimeZone(id).getDisplayName(false, TimeZone.LONG, formatter.getLocale());
    try {
      return name.matches("GMT[-+].*") ? id : ZoneId.from(formatter.parse(name)).getId();
    } catch (DateTimeException unreadable) {
      return id;
    }
  }
}
