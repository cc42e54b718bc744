package jvmdates.capture;

import java.time.chrono.HijrahChronology;
import java.time.chrono.HijrahDate;
import java.time.temporal.ChronoField;
import java.time.temporal.ValueRange;
import java.util.Collections;
import java.util.Locale;
import java.util.Set;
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
    return captureOnce(Collections.emptySet());
  }

  @Override
  public Object captureOnce(Set<String> languages) {
    return Json.object("hijrah", hijrah(), "zonesOfNames", StandInZones.capture(languages));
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
}
