package subclasses;

import com.ibm.icu.util.Calendar;

/** Takes a new calendar off the clock in the step that makes it, so that shrinking cannot undo that. */
public final class IcuStart {
  private IcuStart() {}

  public static Calendar at(Calendar calendar, long millis) {
    calendar.setTimeInMillis(millis);
    return calendar;
  }

  public static Calendar cleared(Calendar calendar) {
    calendar.setTimeInMillis(0);
    calendar.clear();
    return calendar;
  }

  public static Calendar settled(Calendar calendar) {
    calendar.get(Calendar.ERA);
    return calendar;
  }
}
