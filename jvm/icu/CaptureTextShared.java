import com.ibm.icu.lang.UScript;
import com.ibm.icu.text.NumberingSystem;
import com.ibm.icu.util.ULocale;
import com.ibm.icu.util.UResourceBundle;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The tables that belong to no one locale. */
final class CaptureTextShared {
  private CaptureTextShared() {}

  private static UResourceBundle resource(String bundle, String path) {
    return CaptureTextBundles.at(CaptureTextBundles.open("", bundle), path);
  }

  private static Map<String, Map<String, String>> tables(UResourceBundle parent) {
    Map<String, Map<String, String>> tables = new TreeMap<>();
    for (UResourceBundle child : CaptureTextBundles.children(parent)) {
      tables.put(child.getKey(), CaptureTextBundles.table(child));
    }
    return tables;
  }

  static String bundleFor(String name) {
    String found = CaptureTextBundles.open("", name).getULocale().getName();
    return found.isEmpty() ? "root" : found;
  }

  static List<String> names(ULocale.AvailableType type) {
    return ULocale.getAvailableLocalesByType(type).stream()
        .map(ULocale::getName)
        .collect(Collectors.toList());
  }

  /** What naming, matching and converting locales takes. */
  static Map<String, Object> identifiers(Collection<String> bundles) {
    Map<String, Object> data = new TreeMap<>();
    data.put("available", String.join(" ", names(ULocale.AvailableType.DEFAULT)));
    data.put("bundles", String.join(" ", bundles));
    Map<String, String> legacy = new TreeMap<>();
    for (String name : names(ULocale.AvailableType.ONLY_LEGACY_ALIASES)) {
      legacy.put(name, bundleFor(name));
    }
    data.put("legacyBundles", legacy);
    data.put("regionBundles", regionBundles(bundles, legacy.keySet()));
    data.put("likely", CaptureTextBundles.table(CaptureTextBundles.open("", "likelySubtags")));
    for (String kind : new String[] {"language", "script", "territory", "variant", "subdivision"}) {
      Map<String, String> aliases = new TreeMap<>();
      tables(resource("metadata", "alias/" + kind))
          .forEach((key, alias) -> aliases.put(key, alias.get("replacement")));
      data.put(kind + "Aliases", aliases);
    }
    data.put("keys", CaptureTextBundles.table(resource("keyTypeData", "keyMap")));
    data.put("types", tables(resource("keyTypeData", "typeMap")));
    data.put("typeAliases", tables(resource("keyTypeData", "typeAlias")));
    data.put("tagTypeAliases", tables(resource("keyTypeData", "bcpTypeAlias")));
    isoCodes(data);
    Set<String> rightToLeft = new TreeSet<>();
    for (int script = 0; script < 250; script++) {
      if (UScript.isRightToLeft(script)) rightToLeft.add(UScript.getShortName(script));
    }
    data.put("rightToLeftScripts", String.join(" ", rightToLeft));
    return data;
  }

  /** Where a language and region without a bundle lead somewhere other than to the language. */
  private static Map<String, String> regionBundles(Collection<String> bundles, Set<String> legacy) {
    Map<String, String> found = new TreeMap<>();
    for (String language : bundles) {
      if (language.contains("_") || language.equals("root")) continue;
      for (String region : ULocale.getISOCountries()) {
        String name = language + "_" + region;
        if (bundles.contains(name) || legacy.contains(name)) continue;
        String bundle = bundleFor(name);
        if (!bundle.equals(bundleFor(language + "_XX"))) {
          found.put(name, bundle.startsWith(language) ? bundle : "");
        }
      }
      String elsewhere = bundleFor(language + "_XX");
      if (!elsewhere.equals(language)) found.put(language + "_*", elsewhere);
    }
    return found;
  }

  private static void isoCodes(Map<String, Object> data) {
    data.put("isoLanguages", String.join(" ", ULocale.getISOLanguages()));
    data.put("isoCountries", String.join(" ", ULocale.getISOCountries()));
    Map<String, String> languages = new TreeMap<>();
    Map<String, String> countries = new TreeMap<>();
    Map<String, String> shortLanguages = new TreeMap<>();
    Map<String, String> shortCountries = new TreeMap<>();
    for (char a = 'a'; a <= 'z'; a++) {
      for (char b = 'a'; b <= 'z'; b++) {
        String two = "" + a + b;
        putUnless(languages, two, ULocale.getISO3Language(two), "");
        putUnless(countries, two.toUpperCase(), ULocale.getISO3Country("_" + two), "");
        for (char c = 'a'; c <= 'z'; c++) {
          String three = two + c;
          String upper = three.toUpperCase();
          putUnless(shortLanguages, three, ULocale.getLanguage(three), three);
          putUnless(shortCountries, upper, ULocale.getCountry("_" + three), upper);
        }
      }
    }
    data.put("iso3Languages", languages);
    data.put("iso3Countries", countries);
    data.put("iso2Languages", shortLanguages);
    data.put("iso2Countries", shortCountries);
  }

  private static void putUnless(Map<String, String> map, String key, String value, String usual) {
    if (!value.equals(usual)) map.put(key, value);
  }

  /** What formatting takes beyond a locale's own names and patterns. */
  static Map<String, Object> formats() {
    Map<String, Object> data = new TreeMap<>();
    Map<String, String> hours = new TreeMap<>();
    tables(resource("supplementalData", "timeData"))
        .forEach((key, entry) -> hours.put(key, entry.get("preferred") + "|" + entry.get("allowed")));
    data.put("hourFormats", hours);
    data.put("dayPeriods", dayPeriods());
    data.put("metazones", metazones());
    data.put("metazoneZones", tables(resource("metaZones", "mapTimezones")));
    data.put("primaryZones", CaptureTextBundles.table(resource("metaZones", "primaryZones")));
    numerals(data);
    return data;
  }

  /** By language: the periods' hours, as "name from before" with a bar between periods. */
  private static Map<String, String> dayPeriods() {
    Map<String, String> byLocale = new TreeMap<>();
    CaptureTextBundles.table(resource("dayPeriods", "locales"))
        .forEach(
            (locale, set) -> {
              List<String> periods = new ArrayList<>();
              tables(resource("dayPeriods", "rules/" + set))
                  .forEach(
                      (period, hours) -> {
                        String span = hours.get("from") + " " + hours.get("before");
                        periods.add(hours.containsKey("at") ? period : period + " " + span);
                      });
              byLocale.put(locale, String.join("|", periods).replace(":00", ""));
            });
    return byLocale;
  }

  /** By zone: each metazone with the epoch minutes of its start and end, if it has them. */
  private static Map<String, String> metazones() {
    Map<String, String> byZone = new TreeMap<>();
    for (UResourceBundle zone : CaptureTextBundles.children(resource("metaZones", "metazoneInfo"))) {
      List<String> spans = new ArrayList<>();
      for (UResourceBundle span : CaptureTextBundles.children(zone)) {
        String dates =
            span.getSize() == 1
                ? ""
                : " " + epochMinute(span.getString(1)) + " " + epochMinute(span.getString(2));
        spans.add(span.getString(0) + dates);
      }
      byZone.put(zone.getKey().replace(':', '/'), String.join("|", spans));
    }
    return byZone;
  }

  private static long epochMinute(String text) {
    return LocalDateTime.parse(text.replace(' ', 'T')).toEpochSecond(ZoneOffset.UTC) / 60;
  }

  /** Each numbering system's ten digits, or the rule set that spells its numbers. */
  private static void numerals(Map<String, Object> data) {
    Map<String, String> digits = new TreeMap<>();
    Map<String, String> spelled = new TreeMap<>();
    Map<String, String> rules = new TreeMap<>();
    for (String name : NumberingSystem.getAvailableNames()) {
      NumberingSystem system = NumberingSystem.getInstanceByName(name);
      String description = system.getDescription();
      if (!system.isAlgorithmic()) {
        digits.put(name, description);
        continue;
      }
      String[] parts = (description.contains("/") ? "" : "root/NumberingSystemRules/")
          .concat(description)
          .split("/");
      spelled.put(name, parts[0] + " " + parts[2]);
      UResourceBundle bundle = CaptureTextBundles.open("/rbnf", parts[0]);
      String[] lines = CaptureTextBundles.at(bundle, "RBNFRules/" + parts[1]).getStringArray();
      rules.put(parts[0], String.join("", lines));
    }
    data.put("digits", digits);
    data.put("spelledNumerals", spelled);
    data.put("numeralRules", rules);
  }
}
