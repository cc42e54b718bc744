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
      printFamily(Arrays.asList(section.capture(Locale.ROOT)), locales, 1);
      return;
    }
    for (int i = 0; i < families.size(); i++) {
      captureFamily(families.get(i), (i + 1.0) / families.size());
    }
  }

  private void captureFamily(Family family, double progress) {
    List<Object> values = new ArrayList<>();
    Map<String, Integer> indexByText = new HashMap<>();
    Map<Locale, Integer> indexByLocale = new HashMap<>();
    Map<Locale, String> samples = new HashMap<>();
    List<Object> locales = new ArrayList<>();
    for (Locale locale : family.members()) {
      Object sample = section.sample(locale);
      Integer index = null;
      if (sample != null) {
        String text = Json.write(Arrays.asList(sample, DateTextSection.fingerprint(locale)));
        for (Locale relative : relativesOf(locale)) {
          if (index == null && text.equals(samples.get(relative))) index = indexByLocale.get(relative);
        }
        samples.put(locale, text);
      }
      if (index == null || family.lists(locale)) {
        Object value = section.capture(locale);
        index = indexByText.computeIfAbsent(Json.write(value), text -> values.size());
        if (index == values.size()) values.add(value);
      }
      indexByLocale.put(locale, index);
      List<Object> entry = new ArrayList<>(Family.partsOf(locale));
      entry.add(index);
      locales.add(entry);
    }
    printFamily(values, locales, progress);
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
}
