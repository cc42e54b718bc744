import com.ibm.icu.util.ULocale;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jvmdates.Json;

/**
 * Writes ICU's locale data into the repository given as the argument: one file for each language,
 * holding only what a locale does not inherit. src/icu/data/locale-data.ts reads it back.
 */
public final class CaptureText {
  private static final String[] UNLISTED_BUNDLES = {"ja_JP_TRADITIONAL", "th_TH_TRADITIONAL"};

  /** Locale, then section, then key. */
  private final Map<String, Map<String, Map<String, String>>> stored = new LinkedHashMap<>();

  private final Map<String, String> parents = new TreeMap<>();
  private final Map<String, Set<String>> keysByKind = new TreeMap<>();

  public static void main(String[] args) throws IOException {
    ULocale.setDefault(ULocale.US);
    Set<String> bundles = new TreeSet<>(CaptureTextShared.names(ULocale.AvailableType.DEFAULT));
    for (String name : UNLISTED_BUNDLES) bundles.add(name);
    bundles.add("root");
    CaptureText capture = new CaptureText();
    for (String name : bundles) capture.store(name);
    Path repository = Paths.get(args[0]);
    Path data = repository.resolve("data/icu");
    capture.writeLanguages(repository);
    write(data.resolve("text-keys.json"), capture.keys());
    write(data.resolve("text-identifiers.json"), CaptureTextShared.identifiers(bundles));
    write(data.resolve("text-formats.json"), CaptureTextShared.formats());
  }

  private static String languageOf(String name) {
    return name.split("_")[0];
  }

  private static String kindOf(String section) {
    return section.split("\\.")[0];
  }

  /** The section that fills this one's gaps. The reader has the same rule. */
  private static String baseOf(String section) {
    if (section.startsWith("numbers.")) return section.endsWith(".latn") ? null : "numbers.latn";
    if (!section.startsWith("calendar.") || section.endsWith(".gregorian")) return null;
    if (section.endsWith(".generic")) return "calendar.gregorian";
    if (section.endsWith(".dangi")) return "calendar.chinese";
    return section.contains("-") ? section.split("-")[0] : "calendar.generic";
  }

  private void store(String name) {
    if (stored.containsKey(name)) return;
    String parent = CaptureTextBundles.parentOf(name);
    // A language's file must be usable with root's alone.
    if (parent != null && !languageOf(parent).equals(languageOf(name))) parent = "root";
    if (parent != null) {
      store(parent);
      parents.put(name, parent);
    }
    Map<String, Map<String, String>> own = new LinkedHashMap<>();
    stored.put(name, own);
    new CaptureTextLocale(name)
        .sections()
        .forEach(
            (section, items) -> {
              Set<String> keys = keysByKind.computeIfAbsent(kindOf(section), k -> new TreeSet<>());
              items.values().removeIf(value -> value == null || value.isEmpty());
              keys.addAll(items.keySet());
              Map<String, String> differences = new TreeMap<>();
              for (String key : keys) {
                String value = items.getOrDefault(key, "");
                if (!value.equals(lookUp(name, section, key))) differences.put(key, value);
              }
              if (!differences.isEmpty()) own.put(section, differences);
            });
  }

  /** The nearest section wins, and within it the nearest locale. Empty means that there is none. */
  private String lookUp(String locale, String section, String key) {
    for (String from = section; from != null; from = baseOf(from)) {
      for (String name = locale; name != null; name = parents.get(name)) {
        Map<String, String> items = stored.get(name).get(from);
        if (items != null && items.containsKey(key)) return items.get(key);
      }
    }
    return "";
  }

  private Map<String, Object> keys() {
    Map<String, Object> keys = new TreeMap<>();
    keysByKind.forEach((kind, names) -> keys.put(kind, String.join("|", names)));
    return keys;
  }

  /** Values in the order of their kind's keys, with a number for each run of keys passed over. */
  private List<Object> sparse(String section, Map<String, String> items) {
    List<Object> row = new ArrayList<>();
    int skipped = 0;
    for (String key : keysByKind.get(kindOf(section))) {
      if (!items.containsKey(key)) {
        skipped++;
        continue;
      }
      if (skipped > 0) row.add(skipped);
      skipped = 0;
      row.add(items.get(key));
    }
    return row;
  }

  private void writeLanguages(Path repository) throws IOException {
    Map<String, Map<String, Object>> languages = new TreeMap<>();
    stored.forEach(
        (name, sections) -> {
          Map<String, Object> entry = new LinkedHashMap<>();
          if (parents.containsKey(name)) entry.put("parent", parents.get(name));
          sections.forEach((section, items) -> entry.put(section, sparse(section, items)));
          languages.computeIfAbsent(languageOf(name), k -> new TreeMap<>()).put(name, entry);
        });
    StringBuilder index = new StringBuilder("// Generated by jvm/icu/CaptureText.java.\n");
    index.append("// Each path is spelled out, so that bundlers see it.\nmodule.exports = {\n");
    for (String language : languages.keySet()) {
      write(repository.resolve("data/icu/locales/" + language + ".json"), languages.get(language));
      index.append("  " + language + ": () => require('./locales/" + language + ".json'),\n");
    }
    byte[] bytes = index.append("};\n").toString().getBytes(StandardCharsets.UTF_8);
    Files.write(repository.resolve("data/icu/text-languages.js"), bytes);
  }

  private static void write(Path file, Object value) throws IOException {
    Files.createDirectories(file.getParent());
    // UTF-8 takes half the room of the escapes that Json writes.
    Matcher escapes = Pattern.compile("\\\\u(?!00[01])(\\p{XDigit}{4})").matcher(Json.write(value));
    StringBuffer text = new StringBuffer();
    while (escapes.find()) {
      escapes.appendReplacement(text, "");
      text.append((char) Integer.parseInt(escapes.group(1), 16));
    }
    escapes.appendTail(text).append('\n');
    Files.write(file, text.toString().getBytes(StandardCharsets.UTF_8));
  }
}
