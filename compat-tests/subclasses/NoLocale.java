package subclasses;

import java.util.Locale;

/** A script cannot say that its null is a Locale, and not the format string. */
public class NoLocale {
  public static String format(String format, Object... args) {
    return String.format((Locale) null, format, args);
  }
}
