package subclasses;

import java.util.Calendar;
import java.util.Locale;
import java.util.TimeZone;

/** A user's own calendar: ten months of thirty days, in UTC, written on the protected fields. */
public class DecimalCalendar extends Calendar {
  private static final long DAY = 86_400_000L;
  private int steps;

  public DecimalCalendar() {}

  public DecimalCalendar(TimeZone zone, Locale locale) {
    super(zone, locale);
  }

  @Override
  protected void computeTime() {
    long days = 300L * (fields[YEAR] % 10_000) + 30L * (internalGet(MONTH) % 10_000);
    time = (days + (isSet[DAY_OF_MONTH] ? fields[DAY_OF_MONTH] % 10_000 - 1 : 0)) * DAY;
  }

  @Override
  protected void computeFields() {
    long days = Math.floorDiv(time, DAY);
    fields[YEAR] = (int) Math.floorDiv(days, 300L);
    fields[MONTH] = (int) Math.floorMod(days, 300L) / 30;
    fields[DAY_OF_MONTH] = (int) Math.floorMod(days, 30L) + 1;
    fields[DAY_OF_WEEK] = (int) Math.floorMod(days, 7L) + 1;
    fields[WEEK_OF_MONTH] = Math.min(fields[WEEK_OF_MONTH], 3 + fields[DAY_OF_WEEK] % 3);
    isSet[DAY_OF_MONTH] = true;
  }

  @Override
  public void add(int field, int amount) {
    set(field, get(field) % 10_000 + amount % 10_000);
  }

  @Override
  public void roll(int field, boolean up) {
    steps += up ? 1 : -1;
  }

  @Override
  public int getMinimum(int field) {
    return field == DAY_OF_MONTH || field == YEAR ? -2 : 0;
  }

  @Override
  public int getGreatestMinimum(int field) {
    return field == DAY_OF_MONTH || field == YEAR ? 3 : 0;
  }

  @Override
  public int getLeastMaximum(int field) {
    return field == DAY_OF_MONTH ? 28 : field == ERA ? 12 : 2;
  }

  @Override
  public int getMaximum(int field) {
    return field == DAY_OF_MONTH ? 33 : 12;
  }

  public void settle() {
    complete();
  }

  public void overwrite(long millis, boolean timeSet, boolean fieldsSet) {
    time = millis;
    isTimeSet = timeSet;
    areFieldsSet = fieldsSet;
  }

  public String inside(int field) {
    return time + " " + isTimeSet + " " + areFieldsSet + " " + internalGet(field) + " " + isSet[field] + " " + isSet.length + " " + steps;
  }
}
