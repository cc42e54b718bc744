package jvmdates.capture;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import jvmdates.Json;

/**
 * Prints a JVM's locale and zone data, one JSON record a line. The arguments are the sections
 * ({@code tzdb} among them) and the languages, each separated by commas, or {@code all}.
 */
public final class Capture {
  /** Starts each record, since JVM flags can make the JVM print lines of its own. */
  private static final char MARK = 0x1e;

  private static final PrintStream OUT =
      new PrintStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));

  private final Section section;

  /** The first locale captured. An unknown script sends any language to the same data. */
  private Captured unknownLanguage;

  private Capture(Section section) {
    this.section = section;
  }

  public static void main(String[] args) throws Exception {
    Locale.setDefault(Locale.US);
    TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
    List<String> sections = Arrays.asList(args[0].split(","));
    Set<String> languages = new HashSet<>();
    for (String code : args[1].split(",")) languages.add(new Locale(code).getLanguage());

    List<Family> families = new ArrayList<>();
    List<String> known = new ArrayList<>();
    for (Family family : Family.all()) {
      if (!family.isRoot()) known.add(family.language);
      if (family.isRoot() || args[1].equals("all") || languages.contains(family.language)) {
        families.add(family);
      }
    }
    print("languages", known);
    boolean all = args[0].equals("all");
    if (all || sections.contains("tzdb")) print("tzdb", ZoneCapture.capture());
    for (Section section : Sections.all()) {
      if (all || sections.contains(section.name())) new Capture(section).printSection(families);
    }
    print("end", true);
  }

  private void printSection(List<Family> families) {
    if (!section.perLocale()) {
      List<Object> locales = Arrays.asList(Arrays.asList("*", "", "", "", false, 0));
      Set<String> languages = new HashSet<>();
      for (Family family : families) languages.add(family.language);
      printFamily(Arrays.asList(section.captureOnce(languages)), locales, 1);
      return;
    }
    for (int i = 0; i < families.size(); i++) {
      captureFamily(families.get(i), (i + 1.0) / families.size());
    }
  }

  private void captureFamily(Family family, double progress) {
    Map<Locale, Captured> found = new HashMap<>();
    Map<String, Integer> indexByText = new HashMap<>();
    List<Object> values = new ArrayList<>();
    List<Object> locales = new ArrayList<>();
    for (Locale locale : family.members()) {
      Captured captured = capture(locale, family, found);
      found.put(locale, captured);
      int index = indexByText.computeIfAbsent(captured.text, text -> values.size());
      if (index == values.size()) values.add(captured.value);
      List<Object> entry = new ArrayList<>(Family.partsOf(locale));
      entry.add(index);
      locales.add(entry);
    }
    printFamily(values, locales, progress);
  }

  private Captured capture(Locale locale, Family family, Map<Locale, Captured> found) {
    Object part = section.sample(locale);
    if (part == null) return new Captured(null, section.capture(locale));
    String sample = Json.write(Arrays.asList(part, DateTextSection.fingerprint(locale)));
    if (!family.lists(locale)) {
      for (Locale relative : relativesOf(locale)) {
        Captured known = found.get(relative);
        if (known != null && known.sample.equals(sample)) return known;
      }
      if (unknownLanguage != null && unknownLanguage.sample.equals(sample)) return unknownLanguage;
    }
    Captured captured = new Captured(sample, section.capture(locale));
    if (unknownLanguage == null) unknownLanguage = captured;
    return captured;
  }

  /** The locales that differ from this one by lacking parts, nearest first. */
  private static List<Locale> relativesOf(Locale locale) {
    List<Locale> relatives = new ArrayList<>();
    for (String script : Arrays.asList(locale.getScript(), "")) {
      for (String region : Arrays.asList(locale.getCountry(), "")) {
        relatives.add(Locales.of(locale.getLanguage(), script, region, "", ""));
      }
    }
    return relatives;
  }

  private void printFamily(List<Object> values, List<Object> locales, double progress) {
    print(
        "family",
        Json.object(
            "section", section.name(), "values", values, "locales", locales, "progress", progress));
  }

  private static void print(String kind, Object content) {
    OUT.println(MARK + Json.write(Json.object(kind, content)));
    // This also flushes. The reader has gone if it fails.
    if (OUT.checkError()) System.exit(1);
  }

  private static final class Captured {
    final String sample;
    final Object value;
    final String text;

    Captured(String sample, Object value) {
      this.sample = sample;
      this.value = value;
      this.text = Json.write(value);
    }
  }
}
