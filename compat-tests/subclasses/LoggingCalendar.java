package subclasses;

import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.TimeZone;

/** Logs the calls that change it, and bends the answers that the JVM's arithmetic asks for. */
public class LoggingCalendar extends GregorianCalendar {
  private String log = "";
  private int bends;

  public LoggingCalendar(TimeZone zone, Locale locale) {
    super(zone, locale);
  }

  public LoggingCalendar(int year, int month, int day) {
    super(year, month, day);
  }

  public String takeLog() {
    String taken = log;
    log = "";
    return taken;
  }

  public void bend(int bends) {
    this.bends = bends;
  }

  @Override
  public void set(int field, int value) {
    log += " set" + field + "=" + value;
    super.set(field, value);
  }

  @Override
  public int get(int field) {
    log += " get" + field;
    return super.get(field);
  }

  @Override
  public void setTimeInMillis(long millis) {
    log += " setTimeInMillis";
    super.setTimeInMillis(millis);
  }

  @Override
  public void add(int field, int amount) {
    log += " add" + field;
    super.add(field, amount);
  }

  @Override
  protected void complete() {
    log += " complete";
    super.complete();
  }

  @Override
  protected void computeTime() {
    log += " computeTime";
    super.computeTime();
  }

  @Override
  protected void computeFields() {
    log += " computeFields";
    super.computeFields();
  }

  @Override
  public boolean isLeapYear(int year) {
    return (bends & 1) != 0 ? year % 2 != 0 : super.isLeapYear(year);
  }

  @Override
  public int getFirstDayOfWeek() {
    return (bends & 2) != 0 ? THURSDAY : super.getFirstDayOfWeek();
  }

  @Override
  public int getMinimalDaysInFirstWeek() {
    return (bends & 4) != 0 ? 6 : super.getMinimalDaysInFirstWeek();
  }

  @Override
  public boolean isLenient() {
    return (bends & 8) != 0 || super.isLenient();
  }

  @Override
  public int getMaximum(int field) {
    return (bends & 16) != 0 && field == MINUTE ? 29 : super.getMaximum(field);
  }

  @Override
  public int getActualMaximum(int field) {
    return super.getActualMaximum(field) - ((bends & 32) != 0 ? 1 : 0);
  }

  @Override
  public long getTimeInMillis() {
    return (bends & 64) != 0 ? 12345 : super.getTimeInMillis();
  }

  @Override
  public String getCalendarType() {
    return (bends & 128) != 0 ? "japanese" : (bends & 256) != 0 ? "buddhist" : super.getCalendarType();
  }
}
