import com.ibm.icu.util.Calendar;
import com.ibm.icu.util.JapaneseCalendar;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import jvmdates.Json;

/** Prints the tables behind ICU's calendars as JSON, one member for each file of data/icu. */
public final class CaptureIcuCalendars {
  /** Wide enough for a cleared calendar (2637 BC), and short of 4743, where ICU skips a month. */
  private static final int FIRST_LUNISOLAR_YEAR = -2700;

  private static final int LAST_LUNISOLAR_YEAR = 4700;

  public static void main(String[] args) {
    Map<String, Object> regions = new LinkedHashMap<>();
    regions.put("weeks", byRegion(CaptureIcuCalendars::week));
    regions.put("calendars", byRegion(region -> calendarTypes(region, true)));
    regions.put("allCalendars", calendarTypes("001", false));

    Map<String, Object> files = new LinkedHashMap<>();
    files.put("regions", regions);
    files.put("japanese-eras", new Eras().starts());
    files.put("umalqura", years("islamic-umalqura", 1300, 1600));
    files.put("chinese", years("chinese", FIRST_LUNISOLAR_YEAR + 2637, LAST_LUNISOLAR_YEAR + 2637));
    files.put("dangi", years("dangi", FIRST_LUNISOLAR_YEAR + 2333, LAST_LUNISOLAR_YEAR + 2333));
    System.out.println(Json.write(files));
  }

  static List<String> regionCodes() {
    List<String> codes = new ArrayList<>();
    for (char first = 'A'; first <= 'Z'; first++) {
      for (char second = 'A'; second <= 'Z'; second++) codes.add("" + first + second);
    }
    for (int code = 1000; code < 2000; code++) codes.add(String.valueOf(code).substring(1));
    return codes;
  }

  /** Lists the world (001), and the regions that differ from it. */
  private static Map<String, Object> byRegion(Function<String, Object> ask) {
    Map<String, Object> answers = new TreeMap<>();
    answers.put("001", ask.apply("001"));
    for (String region : regionCodes()) {
      Object answer = ask.apply(region);
      if (!answer.equals(answers.get("001"))) answers.put(region, answer);
    }
    return answers;
  }

  private static List<Integer> week(String region) {
    Calendar.WeekData week = Calendar.getWeekDataForRegion(region);
    return Arrays.asList(
        week.firstDayOfWeek,
        week.minimalDaysInFirstWeek,
        week.weekendOnset,
        week.weekendOnsetMillis,
        week.weekendCease,
        week.weekendCeaseMillis);
  }

  private static List<String> calendarTypes(String region, boolean common) {
    ULocale locale = new ULocale("en_" + region);
    return Arrays.asList(Calendar.getKeywordValuesForLocale("calendar", locale, common));
  }

  /** Some eras start on a day that the solar calendar lacks, which only these hooks reveal. */
  private static final class Eras extends JapaneseCalendar {
    /** Each as the number yyyymmdd. */
    List<Integer> starts() {
      List<Integer> starts = new ArrayList<>();
      for (int era = 0; era <= getMaximum(ERA); era++) {
        clear();
        set(ERA, era);
        set(YEAR, 1);
        int year = handleGetExtendedYear();
        int month = getDefaultMonthInYear(year);
        starts.add(year * 10_000 + (month + 1) * 100 + getDefaultDayInMonth(year, month));
      }
      return starts;
    }
  }

  /**
   * Walks a lunar calendar month by month. A year is four base-36 digits: bit n is set if its nth
   * month has 30 days, and the bits from 13 up give the place of its leap month, or 0.
   */
  private static Map<String, Object> years(String type, int firstYear, int lastYear) {
    Calendar start = calendar(type);
    start.set(Calendar.EXTENDED_YEAR, firstYear);
    int firstDay = start.get(Calendar.JULIAN_DAY);
    StringBuilder years = new StringBuilder();
    int day = firstDay;
    for (int year = firstYear; year <= lastYear; year++) {
      // A ChineseCalendar that has seen many years can hang, so each year gets a new one.
      Calendar calendar = calendar(type);
      int newYear = day;
      int code = 0;
      for (int place = 0; fieldOn(calendar, day, Calendar.EXTENDED_YEAR) == year; place++) {
        if (calendar.get(Calendar.IS_LEAP_MONTH) == 1) code |= place << 13;
        int month = code >> 13 == 0 ? place : place - 1;
        if (calendar.get(Calendar.MONTH) != month
            || calendar.get(Calendar.DAY_OF_MONTH) != 1
            || calendar.get(Calendar.DAY_OF_YEAR) != day - newYear + 1) {
          throw new IllegalStateException(type + " is irregular on Julian day " + day);
        }
        boolean full = fieldOn(calendar, day + 29, Calendar.DAY_OF_MONTH) == 30;
        if (full) code |= 1 << place;
        day += full ? 30 : 29;
      }
      years.append(String.format("%4s", Integer.toString(code, 36)).replace(' ', '0'));
    }
    Map<String, Object> table = new LinkedHashMap<>();
    table.put("firstYear", firstYear);
    table.put("firstJulianDay", firstDay);
    table.put("years", years.toString());
    return table;
  }

  private static Calendar calendar(String type) {
    Calendar calendar = Calendar.getInstance(TimeZone.GMT_ZONE, new ULocale("en@calendar=" + type));
    calendar.clear();
    return calendar;
  }

  private static int fieldOn(Calendar calendar, int julianDay, int field) {
    calendar.setTimeInMillis((julianDay - 2_440_588) * 86_400_000L);
    return calendar.get(field);
  }
}
