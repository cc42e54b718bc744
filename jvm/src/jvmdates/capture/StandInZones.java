package jvmdates.capture;

import java.text.DateFormatSymbols;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * In java.time a zone's name parses as a zone that stands in for it, which can depend on the
 * locale's country. Under "" is each zone's stand-in; under a country, what replaces a zone or a
 * stand-in there.
 */
final class StandInZones {
  private static final String ANYWHERE = "";

  private final Set<String> zoneIds = ZoneId.getAvailableZoneIds();
  private final Map<String, Map<String, String>> byCountry = new TreeMap<>();

  private StandInZones() {}

  static Object capture(Set<String> languages) {
    StandInZones table = new StandInZones();
    table.inferFromEnglish();
    table.correctFrom(languages);
    table.in(ANYWHERE).entrySet().removeIf(entry -> entry.getKey().equals(entry.getValue()));
    table.byCountry.values().removeIf(Map::isEmpty);
    return table.byCountry;
  }

  private Map<String, String> in(String country) {
    return byCountry.computeIfAbsent(country, unused -> new TreeMap<>());
  }

  /** Covers every zone and country, by assuming that zones of one English name have one stand-in. */
  private void inferFromEnglish() {
    Map<String, String> usual = in(ANYWHERE);
    DateTimeFormatter neutral = reader(new Locale("en", Locales.OTHER_REGION));
    for (String id : zoneIds) usual.put(id, standIn(id, neutral));
    // Kosovo's code is not ISO's.
    Set<String> countries = new TreeSet<>(Arrays.asList(Locale.getISOCountries()));
    countries.add("XK");
    for (String country : countries) {
      DateTimeFormatter formatter = reader(new Locale("en", country));
      for (String standIn : new TreeSet<>(usual.values())) {
        String local = standIn(standIn, formatter);
        if (!local.equals(usual.get(standIn))) in(country).put(standIn, local);
      }
    }
  }

  /** Another language can give a zone a name of its own, and so show its true stand-in. */
  private void correctFrom(Set<String> languages) {
    Map<String, Locale> locales = new TreeMap<>();
    for (Locale locale : Locale.getAvailableLocales()) {
      boolean isPlain = locale.getVariant().isEmpty() && !locale.getLanguage().isEmpty();
      if (isPlain && languages.contains(locale.getLanguage())) locales.put(locale.toString(), locale);
    }
    Map<String, Map<String, String>> seen = new TreeMap<>();
    for (Locale locale : locales.values()) {
      String country = locale.getCountry().length() == 2 ? locale.getCountry() : ANYWHERE;
      observe(ZoneNameSection.marked(locale), seen.computeIfAbsent(country, unused -> new TreeMap<>()));
    }
    Map<String, String> usual = in(ANYWHERE);
    usual.putAll(seen.getOrDefault(ANYWHERE, usual));
    seen.forEach(
        (country, standIns) -> {
          Map<String, String> local = in(country);
          // Correcting a zone also moves the zones that it stands in for.
          for (boolean changed = true; changed; ) {
            changed = false;
            for (Map.Entry<String, String> entry : standIns.entrySet()) {
              String id = entry.getKey();
              String inferred = local.getOrDefault(id, local.getOrDefault(usual.get(id), usual.get(id)));
              if (inferred.equals(entry.getValue())) continue;
              local.put(id, entry.getValue());
              changed = true;
            }
          }
        });
  }

  /** A name belongs to the last row that has it, unless a zone without a row has it too. */
  private void observe(Locale locale, Map<String, String> standIns) {
    String[][] rows = DateFormatSymbols.getInstance(locale).getZoneStrings();
    Set<String> listed = new HashSet<>();
    Map<String, String> owners = new HashMap<>();
    for (String[] row : rows) {
      if (!zoneIds.contains(row[0])) continue;
      listed.add(row[0]);
      for (int i = 1; i < row.length; i += 2) owners.put(row[i], row[0]);
    }
    DateTimeFormatter formatter = reader(locale);
    owners.forEach(
        (name, id) -> {
          String standIn = name == null || zoneIds.contains(name) ? null : read(name, formatter);
          if (listed.contains(standIn)) standIns.put(id, standIn);
        });
  }

  private static DateTimeFormatter reader(Locale locale) {
    return DateTimeFormatter.ofPattern("zzzz", locale);
  }

  private static String standIn(String id, DateTimeFormatter formatter) {
    String name = TimeZone.getTimeZone(id).getDisplayName(false, TimeZone.LONG, formatter.getLocale());
    String standIn = read(name, formatter);
    return standIn == null ? id : standIn;
  }

  /** Null for a name that is read as an offset, or not at all. */
  private static String read(String name, DateTimeFormatter formatter) {
    if (name.matches("(GMT|UTC?)?[-+].*")) return null;
    try {
      return ZoneId.from(formatter.parse(name)).getId();
    } catch (DateTimeException unreadable) {
      return null;
    }
  }
}
