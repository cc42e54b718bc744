import com.ibm.icu.util.UResourceBundle;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.TreeMap;

/** Reads ICU's resource bundles, for the few facts that no formatter or getter shows whole. */
final class CaptureTextBundles {
  private static final String BASE = "com/ibm/icu/impl/data/icudt72b";

  private CaptureTextBundles() {}

  /** {@code tree} is empty for the main bundles, or a folder such as {@code /zone}. */
  static UResourceBundle open(String tree, String name) {
    return UResourceBundle.getBundleInstance(BASE + tree, name);
  }

  static List<UResourceBundle> children(UResourceBundle parent) {
    List<UResourceBundle> children = new ArrayList<>();
    for (int i = 0; parent != null && i < parent.getSize(); i++) children.add(parent.get(i));
    return children;
  }

  /** Null if any step is missing. */
  static UResourceBundle at(UResourceBundle bundle, String path) {
    try {
      for (String key : path.split("/")) bundle = bundle.get(key);
      return bundle;
    } catch (MissingResourceException absent) {
      return null;
    }
  }

  /** The bundle that one of the main tree inherits from; null for root. */
  static String parentOf(String name) {
    return parentOf(open("", name.isEmpty() ? "root" : name));
  }

  private static String parentOf(UResourceBundle bundle) {
    String name = bundle.getULocale().getName();
    if (name.isEmpty() || name.equals("root")) return null;
    // Looking the key up by name would find an ancestor's.
    for (UResourceBundle child : children(bundle)) {
      if (child.getKey().equals("%%Parent")) return child.getString();
    }
    return name.contains("_") ? name.substring(0, name.lastIndexOf('_')) : "root";
  }

  /** The tables at {@code path} along a locale's line of inheritance, nearest first. */
  static List<UResourceBundle> inherited(String tree, String locale, String path) {
    List<UResourceBundle> tables = new ArrayList<>();
    for (String name = locale; name != null; ) {
      UResourceBundle bundle = open(tree, name);
      String found = bundle.getULocale().getName();
      // A bundle that is missing from a tree falls back on the default locale's.
      if (found.startsWith("en") && !locale.startsWith("en") && !locale.startsWith("hi_Latn")) {
        bundle = open(tree, "root");
      }
      UResourceBundle table = at(bundle, path);
      if (table != null) tables.add(table);
      name = parentOf(bundle);
    }
    return tables;
  }

  /** Every leaf under {@code path} after inheritance, keyed by {@code prefix} and its own path. */
  static Map<String, String> leaves(String tree, String locale, String path, String prefix) {
    Map<String, String> leaves = new TreeMap<>();
    for (UResourceBundle table : inherited(tree, locale, path)) flatten(table, prefix, leaves);
    return leaves;
  }

  private static void flatten(UResourceBundle table, String prefix, Map<String, String> leaves) {
    for (UResourceBundle child : children(table)) {
      String key = prefix + child.getKey();
      if (key.contains("%")) continue;
      if (child.getType() == UResourceBundle.TABLE) flatten(child, key + ".", leaves);
      else leaves.putIfAbsent(key, text(child));
    }
  }

  /** A leaf as one string, with a bar between the items of a list. */
  static String text(UResourceBundle leaf) {
    if (leaf.getType() == UResourceBundle.STRING) return leaf.getString();
    if (leaf.getType() == UResourceBundle.INT) return String.valueOf(leaf.getInt());
    List<String> items = new ArrayList<>();
    if (leaf.getType() == UResourceBundle.INT_VECTOR) {
      for (int item : leaf.getIntVector()) items.add(String.valueOf(item));
    } else {
      for (UResourceBundle item : children(leaf)) items.add(text(item));
    }
    return String.join("|", items);
  }

  /** A table of leaves, with zone IDs' slashes, which a key cannot hold, put back. */
  static Map<String, String> table(UResourceBundle table) {
    Map<String, String> entries = new TreeMap<>();
    for (UResourceBundle child : children(table)) {
      entries.put(child.getKey().replace(':', '/'), text(child));
    }
    return entries;
  }
}
