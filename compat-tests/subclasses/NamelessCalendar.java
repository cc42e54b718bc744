package subclasses;

import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.Map;

/** A calendar without names. */
public class NamelessCalendar extends GregorianCalendar {
  @Override
  public String getDisplayName(int field, int style, Locale locale) {
    return null;
  }

  @Override
  public Map<String, Integer> getDisplayNames(int field, int style, Locale locale) {
    return null;
  }
}
