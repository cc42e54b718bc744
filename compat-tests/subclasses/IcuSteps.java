package subclasses;

import com.ibm.icu.text.DateTimePatternGenerator;
import com.ibm.icu.text.TimeZoneFormat.ParseOption;
import com.ibm.icu.util.Calendar;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.Date;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;

/** Steps that a script cannot write itself. Its twin is in icu-format-subclasses.ts. */
public final class IcuSteps {
  /** Shrinking cannot take the time away, and leave a calendar that shows the running clock. */
  public static Calendar calendarAt(TimeZone zone, ULocale locale, Date date) {
    Calendar calendar = Calendar.getInstance(zone, locale);
    calendar.setTime(date);
    return calendar;
  }

  public static Date noonIn(int days) {
    return new Date((System.currentTimeMillis() / 86400000 + days) * 86400000 + 43200000);
  }

  public static String describe(DateTimePatternGenerator.PatternInfo info) {
    return info.status + " " + info.conflictingPattern;
  }

  public static EnumSet<ParseOption> options(boolean allStyles) {
    return allStyles ? EnumSet.of(ParseOption.ALL_STYLES) : EnumSet.noneOf(ParseOption.class);
  }

  public static List<String> keywords(ULocale locale) {
    Iterator<String> keys = locale.getKeywords();
    if (keys == null) return null;
    List<String> list = new ArrayList<>();
    keys.forEachRemaining(list::add);
    return list;
  }
}
