package subclasses;

import java.util.Arrays;
import java.util.Locale;
import java.util.TimeZone;

/** The zones and locales that generators choose from, in a stable order. */
public final class World {
  private World() {}

  public static Object[] zones(boolean icu) {
    String[] ids = icu ? com.ibm.icu.util.TimeZone.getAvailableIDs() : TimeZone.getAvailableIDs();
    return Arrays.stream(ids).sorted().toArray();
  }

  public static Object[] locales(boolean icu) {
    if (!icu) {
      return Arrays.stream(Locale.getAvailableLocales()).map(Locale::toLanguageTag).sorted().toArray();
    }
    Object[] locales = com.ibm.icu.util.ULocale.getAvailableLocales();
    return Arrays.stream(locales).map(Object::toString).sorted().toArray();
  }
}
