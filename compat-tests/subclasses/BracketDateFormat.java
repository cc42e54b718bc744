package subclasses;

import java.text.FieldPosition;
import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.util.Date;
import java.util.Locale;
import java.util.TimeZone;

/** Overrides only the long forms, and the methods that parsing calls. */
public class BracketDateFormat extends SimpleDateFormat {
  private int zoneChanges;

  public BracketDateFormat(String pattern, Locale locale) {
    super(pattern, locale);
  }

  @Override
  public StringBuffer format(Date date, StringBuffer out, FieldPosition pos) {
    return super.format(new Date(date.getTime() % 1000000000000L), out.append('['), pos).append(']');
  }

  @Override
  public Date parse(String text, ParsePosition pos) {
    if (text.startsWith("[") && pos.getIndex() == 0) pos.setIndex(1);
    return super.parse(text, pos);
  }

  @Override
  public void setTimeZone(TimeZone zone) {
    zoneChanges++;
    super.setTimeZone(zone);
  }

  @Override
  public boolean isLenient() {
    return !calendar.isLenient();
  }

  public int zoneChanges() {
    return zoneChanges;
  }
}
