package jvmdates.capture;

import java.text.DateFormat;
import java.text.DateFormatSymbols;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import jvmdates.Json;

/** The available locales of each class, and the ISO codes. */
final class LocaleListSection implements Section {
  @Override
  public String name() {
    return "localeLists";
  }

  @Override
  public boolean perLocale() {
    return false;
  }

  @Override
  public Object capture(Locale root) {
    Object available =
        Json.object(
            "Locale", tags(Locale.getAvailableLocales()),
            "Calendar", tags(Calendar.getAvailableLocales()),
            "DateFormat", tags(DateFormat.getAvailableLocales()),
            "DateFormatSymbols", tags(DateFormatSymbols.getAvailableLocales()),
            "NumberFormat", tags(NumberFormat.getAvailableLocales()),
            "DecimalFormatSymbols", tags(DecimalFormatSymbols.getAvailableLocales()));
    Object iso =
        Json.object(
            "languages", threeLetter('a', 'z', code -> new Locale(code).getISO3Language()),
            "countries", threeLetter('A', 'Z', code -> new Locale("", code).getISO3Country()),
            "languageList", Locale.getISOLanguages(),
            "countryList", Locale.getISOCountries(),
            "formerCountries", formerCountries());
    return Json.object("available", available, "iso", iso);
  }

  private static String tags(Locale[] locales) {
    List<String> tags = new ArrayList<>();
    for (Locale locale : locales) {
      // Its own tag, nn-NO, would read back as another locale.
      boolean isNynorsk = locale.toString().equals("no_NO_NY");
      tags.add(isNynorsk ? "no-NO-x-lvariant-NY" : locale.toLanguageTag());
    }
    // JDK 25's order changes from one start to the next, and a capture must not.
    tags.sort(null);
    return String.join(" ", tags);
  }

  private static Map<String, String> threeLetter(char a, char z, Function<String, String> convert) {
    Map<String, String> codes = new TreeMap<>();
    for (String code : Locales.codes(a, z, 2)) {
      try {
        codes.put(code, convert.apply(code));
      } catch (MissingResourceException unassigned) {
        continue;
      }
    }
    return codes;
  }

  /** ISO 3166-3, which Java 8 lacks. */
  private static Collection<?> formerCountries() {
    try {
      Class<?> kind = Class.forName("java.util.Locale$IsoCountryCode");
      Object part3 = kind.getField("PART3").get(null);
      return new TreeSet<>(
          (Collection<?>) Locale.class.getMethod("getISOCountries", kind).invoke(null, part3));
    } catch (ReflectiveOperationException java8) {
      return new ArrayList<>();
    }
  }
}
