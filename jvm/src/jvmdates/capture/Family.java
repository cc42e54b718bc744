package jvmdates.capture;

import java.text.DateFormatSymbols;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import jvmdates.Json;

/**
 * One language's locales: each combination of the scripts, regions and variants that the JVM knows
 * for it, of none, and of an unknown one. The JVM's fallback is learned from their data.
 */
final class Family {
  /** Retired three-letter codes that a JVM may answer for without listing them. */
  private static final List<String> ALIASES = Locales.words("adp cnr drh drw prp scc scr tnf und");

  /** Locales that CLDR gives a parent, though they have no data of their own. */
  private static final List<String> UNLISTED =
      Locales.words(
          "es-JP pt-FR az-Arab bm-Nkoo dje-Arab dyo-Arab en-Dsrt en-Shaw ff-Arab ha-Arab hi-Latn"
              + " kk-Arab ks-Deva ku-Arab ky-Arab ky-Latn ml-Arab mn-Mong mni-Mtei ms-Arab sat-Deva"
              + " sd-Khoj sd-Sind so-Arab sw-Arab tg-Arab ug-Cyrl wo-Arab yo-Arab");

  /** Stands for every language that no tag can hold, as in {@code new Locale("en_US")}. */
  private static final String ILL_FORMED = "q_q";

  /** Stands for any extension. It means nothing to dates or numbers. */
  private static final String ANY_KEYWORD = "co-search";

  final String language;
  private final Set<String> scripts = new TreeSet<>();
  private final Set<String> regions = new TreeSet<>();
  private final Set<String> variants = new TreeSet<>();
  private final Set<Locale> listed = new HashSet<>();
  private List<Locale> members;

  private Family(String language) {
    this.language = language;
  }

  /** The root locale comes last: once asked for zone names, it changes those of every other. */
  static Collection<Family> all() {
    Map<String, Family> families = new TreeMap<>();
    for (Locale locale : Locale.getAvailableLocales()) {
      Family family = families.computeIfAbsent(locale.getLanguage(), Family::new);
      family.listed.add(locale);
      family.include(locale);
    }
    for (String tag : UNLISTED) {
      Locale locale = Locale.forLanguageTag(tag);
      Family family = families.get(locale.getLanguage());
      if (family != null) family.include(locale);
    }
    List<String> unlisted = Locales.codes('a', 'z', 2);
    unlisted.addAll(ALIASES);
    DateFormatSymbols unknown = DateFormatSymbols.getInstance(new Locale(Locales.OTHER_LANGUAGE));
    for (String code : unlisted) {
      Locale locale = new Locale(code);
      if (!Arrays.equals(DateFormatSymbols.getInstance(locale).getMonths(), unknown.getMonths())) {
        families.computeIfAbsent(locale.getLanguage(), Family::new);
      }
    }
    Set<Family> ordered = new LinkedHashSet<>();
    ordered.add(new Family(Locales.OTHER_LANGUAGE));
    ordered.add(new Family(ILL_FORMED));
    Family root = families.remove("");
    ordered.addAll(families.values());
    ordered.add(root == null ? new Family("") : root);
    return ordered;
  }

  private void include(Locale locale) {
    scripts.add(locale.getScript());
    regions.add(locale.getCountry());
    String variant = locale.getVariant();
    variants.addAll(Arrays.asList(variant, variant.toLowerCase(Locale.ROOT)));
  }

  boolean isRoot() {
    return Arrays.asList("", Locales.OTHER_LANGUAGE, ILL_FORMED).contains(language);
  }

  boolean lists(Locale locale) {
    return listed.contains(locale);
  }

  /** A locale comes after those that it may fall back to. */
  List<Locale> members() {
    if (members == null) members = findMembers();
    return members;
  }

  private List<Locale> findMembers() {
    List<Locale> found = new ArrayList<>();
    boolean extensionsMatter = false;
    for (String variant : choices(variants, Locales.OTHER_VARIANT)) {
      for (String script : choices(scripts, Locales.OTHER_SCRIPT)) {
        for (String region : choices(regions, Locales.OTHER_REGION)) {
          if (!fitsInTag(language) && !script.isEmpty()) continue;
          Locale locale = Locales.of(language, script, region, variant, "");
          found.add(locale);
          if (script.isEmpty() && !variant.equals(Locales.OTHER_VARIANT)) {
            extensionsMatter |= locale.hasExtensions() || changesWithExtension(locale);
          }
        }
      }
    }
    if (extensionsMatter && fitsInTag(language)) {
      for (Locale locale : new ArrayList<>(found)) found.add(Locales.withKeywords(locale, ANY_KEYWORD));
    }
    // An alias has data that tl-PH and the like lack, and would lend them its zone names.
    if (!isRoot() && changesWithExtension(found.get(0))) found.add(found.remove(0));
    return found;
  }

  /** A JVM recognizes the root locale, and aliases such as tl, only when they have no extension. */
  static boolean changesWithExtension(Locale locale) {
    if (!fitsInTag(locale.getLanguage())) return true;
    Object extended = DateTextSection.fingerprint(Locales.withKeywords(locale, ANY_KEYWORD));
    return !Json.write(extended).equals(Json.write(DateTextSection.fingerprint(locale)));
  }

  /** Only a tag can give a locale a script or keywords, and in a tag "und" means no language. */
  private static boolean fitsInTag(String language) {
    return !language.equals(ILL_FORMED) && !language.equals("und");
  }

  private static Set<String> choices(Set<String> known, String other) {
    Set<String> choices = new LinkedHashSet<>(Arrays.asList("", other));
    choices.addAll(known);
    return choices;
  }

  /** Language, script, region and variant, with a star for "any other"; and "is it extended?". */
  static List<Object> partsOf(Locale locale) {
    return Arrays.asList(
        starred(locale.getLanguage().replace(ILL_FORMED, "!"), Locales.OTHER_LANGUAGE),
        starred(locale.getScript(), Locales.OTHER_SCRIPT),
        starred(locale.getCountry(), Locales.OTHER_REGION),
        starred(locale.getVariant(), Locales.OTHER_VARIANT),
        locale.getUnicodeLocaleType("co") != null);
  }

  private static String starred(String code, String other) {
    return code.equals(other) ? "*" : code;
  }
}
