package subclasses;

import java.text.AttributedCharacterIterator;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.List;
import java.util.Locale;

/** Edits text between calls. Its twin is in texts.ts. */
public final class Texts {
  public static String join(String[] parts) {
    return String.join("", parts);
  }

  /** {@code at} wraps around, so that it always lies in the text or at its end. */
  public static String edit(String text, int at, int removed, String added) {
    int start = at % (text.length() + 1);
    return text.substring(0, start) + added + text.substring(Math.min(start + removed, text.length()));
  }

  public static String upTo(String text, String mark) {
    return text.contains(mark) ? text.substring(0, text.indexOf(mark)) : text;
  }

  public static String upper(String text) {
    return text.toUpperCase(Locale.ROOT);
  }

  public static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  /** Lets later calls depend on this one, so that shrinking cannot leave a calendar at "now". */
  public static Calendar setTo(Calendar calendar, long millis) {
    calendar.setTimeInMillis(millis);
    return calendar;
  }

  /** How many locales there are, and a hash of their names in any order. */
  public static String digest(Locale[] locales) {
    int sum = 0;
    for (Locale locale : locales) sum += locale.toString().hashCode();
    return locales.length + " " + sum;
  }

  /** Each run's end, followed by its attributes. */
  public static List<Object> runs(AttributedCharacterIterator iterator) {
    List<Object> runs = new ArrayList<>();
    for (iterator.first(); iterator.getIndex() < iterator.getEndIndex(); ) {
      runs.add(iterator.getRunLimit());
      runs.add(iterator.getAttributes());
      iterator.setIndex(iterator.getRunLimit());
    }
    return runs;
  }
}
