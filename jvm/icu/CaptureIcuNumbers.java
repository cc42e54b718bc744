import com.ibm.icu.text.DecimalFormatSymbols;
import com.ibm.icu.text.NumberFormat;
import com.ibm.icu.text.NumberingSystem;
import com.ibm.icu.text.PluralRules;
import com.ibm.icu.util.Currency;
import com.ibm.icu.util.ULocale;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import jvmdates.Json;

/**
 * Prints ICU's number symbols, patterns, currencies and plural rules as JSON. The arguments are
 * the resource bundles. A bundle has only what differs from the one whose name it extends.
 */
@SuppressWarnings("deprecation")
public final class CaptureIcuNumbers {
  private static final int[] STYLES = {
    NumberFormat.NUMBERSTYLE,
    NumberFormat.PERCENTSTYLE,
    NumberFormat.SCIENTIFICSTYLE,
    NumberFormat.CURRENCYSTYLE,
    NumberFormat.ACCOUNTINGCURRENCYSTYLE
  };

  private final List<String> records = new ArrayList<>();
  private final TreeSet<String> codes = new TreeSet<>();
  private final Map<String, Map<String, Object>> resolved = new TreeMap<>();

  public static void main(String[] bundles) throws IOException {
    ULocale.setDefault(ULocale.ROOT);
    Object data = new CaptureIcuNumbers().capture(bundles);
    System.out.write(Json.write(data).getBytes(StandardCharsets.UTF_8));
    System.out.flush();
  }

  private Object capture(String[] bundles) {
    Map<String, Object> digits = new TreeMap<>();
    for (Currency currency : Currency.getAvailableCurrencies()) codes.add(currency.getCurrencyCode());
    for (String code : codes) {
      int count = Currency.getInstance(code).getDefaultFractionDigits();
      if (count != 2) digits.put(code, count);
    }
    resolved.put("root", describe("root"));
    for (String bundle : bundles) resolved.put(bundle, describe(bundle));
    Map<String, Object> differences = new TreeMap<>();
    for (String bundle : resolved.keySet()) {
      Map<String, Object> own = differenceOf(bundle);
      if (!own.isEmpty()) differences.put(bundle, own);
    }
    return Json.object(
        "records", records,
        "bundles", differences,
        "currencyDigits", digits,
        "regionCurrencies", regionCurrencies(),
        "cardinals", pluralRules(PluralRules.PluralType.CARDINAL, bundles),
        "ordinals", pluralRules(PluralRules.PluralType.ORDINAL, bundles));
  }

  /** By numbering system, a record's number; by currency, its symbol and any format of its own. */
  private Map<String, Object> describe(String bundle) {
    Map<String, Object> data = new TreeMap<>();
    int latin = recordOf(bundle, "latn");
    for (String system : NumberingSystem.getAvailableNames()) {
      if (NumberingSystem.getInstanceByName(system).isAlgorithmic()) continue;
      int record = recordOf(bundle, system);
      data.put(system, record == latin && !system.equals("latn") ? "" : record);
    }
    DecimalFormatSymbols usual = new DecimalFormatSymbols(new ULocale(bundle + "@currency=XXX"));
    for (String code : codes) {
      DecimalFormatSymbols own = new DecimalFormatSymbols(new ULocale(bundle + "@currency=" + code));
      String text = own.getCurrencySymbol().equals(code) ? "" : own.getCurrencySymbol();
      String decimal = own.getMonetaryDecimalSeparatorString();
      String group = own.getMonetaryGroupingSeparatorString();
      if (own.getCurrencyPattern() != null
          || !decimal.equals(usual.getMonetaryDecimalSeparatorString())
          || !group.equals(usual.getMonetaryGroupingSeparatorString())) {
        text = String.join("|", text, decimal, group, own.getCurrencyPattern());
      }
      data.put(code, text);
    }
    return data;
  }

  private int recordOf(String bundle, String system) {
    ULocale locale = new ULocale(bundle + "@currency=XXX;numbers=" + system);
    DecimalFormatSymbols symbols = new DecimalFormatSymbols(locale);
    List<String> parts =
        new ArrayList<>(
            Arrays.asList(
                symbols.getDecimalSeparatorString(),
                symbols.getGroupingSeparatorString(),
                symbols.getMonetaryDecimalSeparatorString(),
                symbols.getMonetaryGroupingSeparatorString(),
                symbols.getMinusSignString(),
                symbols.getPlusSignString(),
                symbols.getPercentString(),
                symbols.getPerMillString(),
                symbols.getExponentSeparator(),
                symbols.getInfinity(),
                symbols.getNaN()));
    for (int style : STYLES) parts.add(NumberFormat.getPatternForStyle(locale, style));
    String record = String.join("|", parts);
    if (!records.contains(record)) records.add(record);
    return records.indexOf(record);
  }

  private Map<String, Object> differenceOf(String bundle) {
    Map<String, Object> own = new TreeMap<>(resolved.get(bundle));
    if (bundle.equals("root")) {
      own.values().removeIf(""::equals);
      return own;
    }
    String base = bundle;
    do {
      base = base.contains("_") ? base.substring(0, base.lastIndexOf('_')) : "root";
    } while (!resolved.containsKey(base));
    own.entrySet().removeAll(resolved.get(base).entrySet());
    return own;
  }

  private static Map<String, String> regionCurrencies() {
    List<String> regions = new ArrayList<>();
    for (char a = 'A'; a <= 'Z'; a++) for (char b = 'A'; b <= 'Z'; b++) regions.add("" + a + b);
    for (int number = 0; number < 1000; number++) regions.add(String.format("%03d", number));
    Map<String, String> currencies = new TreeMap<>();
    for (String region : regions) {
      Currency currency = Currency.getInstance(new ULocale("en_" + region));
      if (currency != null) currencies.put(region, currency.getCurrencyCode());
    }
    return currencies;
  }

  /** The locales, joined by spaces, under their rules without the samples. */
  private static Map<String, String> pluralRules(PluralRules.PluralType type, String[] bundles) {
    TreeSet<String> names = new TreeSet<>(Arrays.asList(bundles));
    names.addAll(Arrays.asList(ULocale.getISOLanguages()));
    // ICU lists these retired codes nowhere, but has rules for them.
    names.addAll(Arrays.asList("in", "iw", "ji", "jw", "mo", "sh", "tl"));
    for (ULocale locale : PluralRules.getAvailableULocales()) names.add(locale.getName());
    Map<String, String> locales = new TreeMap<>();
    for (String name : names) {
      String rules = rulesOf(name, type);
      String inherited = name.contains("_") ? rulesOf(name.substring(0, name.lastIndexOf('_')), type) : "";
      if (!rules.equals(inherited)) locales.merge(rules, name, (list, next) -> list + " " + next);
    }
    return locales;
  }

  private static String rulesOf(String name, PluralRules.PluralType type) {
    String rules = PluralRules.forLocale(new ULocale(name), type).toString();
    return rules.replaceAll("@[^;]*", "").replaceAll(" *; *", ";").replaceAll(";?other: *", "").trim();
  }
}
