package subclasses;

import com.ibm.icu.util.JapaneseCalendar;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;

/** Overrides public members and hooks of a built-in calendar, which ICU's own steps must then use. */
public class IcuFiscalCalendar extends JapaneseCalendar {
  public IcuFiscalCalendar(TimeZone zone, ULocale locale) {
    super(zone, locale);
  }

  @Override
  protected int getDefaultMonthInYear(int year) {
    return Math.max(APRIL, super.getDefaultMonthInYear(year));
  }

  @Override
  public int getFirstDayOfWeek() {
    return WEDNESDAY;
  }

  @Override
  public int getActualMaximum(int field) {
    return field == DAY_OF_MONTH ? 28 : super.getActualMaximum(field);
  }

  @Override
  public void add(int field, int amount) {
    super.add(field, field == HOUR ? 2 * amount : amount);
  }

  @Override
  public void setTimeInMillis(long millis) {
    super.setTimeInMillis(millis - millis % 1000);
  }

  @Override
  public void roll(int field, int amount) {
    super.roll(field, field == MINUTE ? 15 * amount : amount);
  }

  @Override
  protected void validateField(int field) {
    if (field == HOUR_OF_DAY) validateField(field, 0, 17);
    else super.validateField(field);
  }

  @Override
  protected int newerField(int defaultField, int alternateField) {
    return defaultField == YEAR_WOY ? alternateField : super.newerField(defaultField, alternateField);
  }

  @Override
  protected int weekNumber(int desiredDay, int dayOfPeriod, int dayOfWeek) {
    return Math.max(1, super.weekNumber(desiredDay, dayOfPeriod, dayOfWeek));
  }

  @Override
  public String getDisplayName(ULocale locale) {
    return "fiscal";
  }

  @Override
  public String getDisplayName(java.util.Locale locale) {
    return "fiscal";
  }

  @Override
  public String toString() {
    return super.toString().replace("subclasses.", "") + isGregorian + invertGregorian;
  }
}
