package jvmdates.capture;

import java.util.Calendar;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * A locale's week rule, as two digits: the first day, and the minimal days in the first week. Null
 * says that the region alone decides, as it does throughout CLDR.
 */
final class WeekSection implements Section {
  /** Between them, these have every kind of week. */
  private static final String[] TELLING_REGIONS = {"US", "DE", "MV", "EG"};

  @Override
  public String name() {
    return "week";
  }

  @Override
  public Object capture(Locale locale) {
    boolean byRegion = agreesWithRegion(locale);
    if (byRegion && locale.getCountry().equals(Locales.OTHER_REGION)) {
      for (String region : TELLING_REGIONS) {
        byRegion &=
            agreesWithRegion(
                Locales.of(locale.getLanguage(), locale.getScript(), region, locale.getVariant(), ""));
      }
    }
    return byRegion ? null : ruleOf(locale);
  }

  private static boolean agreesWithRegion(Locale locale) {
    return ruleOf(locale).equals(ruleIn(locale.getCountry()));
  }

  private static String ruleIn(String region) {
    return ruleOf(new Locale(Locales.OTHER_LANGUAGE, region));
  }

  private static String ruleOf(Locale locale) {
    Calendar calendar = Calendar.getInstance(locale);
    return "" + calendar.getFirstDayOfWeek() + calendar.getMinimalDaysInFirstWeek();
  }

  /** The rule for no region, for any other (a star), and for each region that differs from that. */
  static final class ByRegion implements Section {
    @Override
    public String name() {
      return "weekByRegion";
    }

    @Override
    public boolean perLocale() {
      return false;
    }

    @Override
    public Object capture(Locale root) {
      Map<String, String> rules = new TreeMap<>();
      rules.put("", ruleIn(""));
      rules.put("*", ruleIn(Locales.OTHER_REGION));
      List<String> regions = Locales.regionCodes();
      // A JVM searches its lists of regions as text, so it also finds parts of codes.
      regions.addAll(Locales.codes('A', 'Z', 1));
      regions.addAll(Locales.words("0 1 00 01"));
      for (String region : regions) {
        if (!ruleIn(region).equals(rules.get("*"))) rules.put(region, ruleIn(region));
      }
      return rules;
    }
  }
}
