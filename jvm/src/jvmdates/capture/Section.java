package jvmdates.capture;

import java.util.Locale;
import java.util.Set;

/** One kind of locale data. It is stored, shared between locales and loaded as a unit. */
public interface Section {
  /** The name that the library asks for. */
  String name();

  /** Maps, whose order is not kept, lists, arrays, strings, numbers, booleans and nulls. */
  Object capture(Locale locale);

  /**
   * For a slow section, a cheap part of it. An unlisted locale is taken to have the data of a
   * related locale whose sample is the same. Null has every locale captured in full.
   */
  default Object sample(Locale locale) {
    return null;
  }

  /** False for data that a JVM has once; it is captured for the root locale alone. */
  default boolean perLocale() {
    return true;
  }

  /** Such data, where it needs to hold only for the languages that are captured. */
  default Object captureOnce(Set<String> languages) {
    return capture(Locale.ROOT);
  }
}
