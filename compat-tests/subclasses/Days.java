package subclasses;

import com.ibm.icu.util.Calendar;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import java.util.Date;

/** Dates and calendars made in one step. Its twin is in icu-format-subclasses.ts. */
public final class Days {
  /** Shrinking cannot take the time away, and leave a calendar that shows the running clock. */
  public static Calendar calendarAt(TimeZone zone, ULocale locale, Date date) {
    Calendar calendar = Calendar.getInstance(zone, locale);
    calendar.setTime(date);
    return calendar;
  }

  public static Date noonIn(int days) {
    return new Date((System.currentTimeMillis() / 86400000 + days) * 86400000 + 43200000);
  }
}
