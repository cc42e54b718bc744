package jvmdates.capture;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** A locale's number symbols and patterns. */
final class NumberSection implements Section {
  @Override
  public String name() {
    return "numbers";
  }

  @Override
  public Object capture(Locale locale) {
    return describe(locale, "");
  }

  /** {@code keywords} is empty or ends in a hyphen. */
  private static Map<String, String> describe(Locale base, String keywords) {
    Locale locale = keywords.isEmpty() ? base : Locales.withKeywords(base, keywords + "cu-xxx");
    DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
    Map<String, String> data = new TreeMap<>();
    data.put(
        "letters",
        ""
            + symbols.getZeroDigit()
            + symbols.getDigit()
            + symbols.getPatternSeparator()
            + symbols.getGroupingSeparator()
            + symbols.getDecimalSeparator()
            + monetaryGrouping(symbols)
            + symbols.getMonetaryDecimalSeparator()
            + symbols.getMinusSign()
            + symbols.getPercent()
            + symbols.getPerMill());
    data.put("minusText", new DecimalFormat("-0", symbols).getPositivePrefix());
    data.put("percentText", new DecimalFormat("%0", symbols).getPositivePrefix());
    data.put("perMillText", new DecimalFormat("\u20300", symbols).getPositivePrefix());
    data.put("exponent", symbols.getExponentSeparator());
    data.put("infinity", symbols.getInfinity());
    data.put("nan", symbols.getNaN());
    data.put("number", patternOf(NumberFormat.getNumberInstance(locale)));
    data.put("percent", patternOf(NumberFormat.getPercentInstance(locale)));
    // XXX has no minor unit, so the currency patterns keep their own fraction digits.
    Locale noCurrency =
        base.getCountry().isEmpty() ? locale : Locales.withKeywords(base, keywords + "cu-xxx");
    data.put("currency", patternOf(NumberFormat.getCurrencyInstance(noCurrency)));
    Locale accounting = Locales.withKeywords(base, keywords + "cu-xxx-cf-account");
    data.put("accounting", patternOf(NumberFormat.getCurrencyInstance(accounting)));
    return data;
  }

  private static String patternOf(NumberFormat format) {
    return ((DecimalFormat) format).toPattern();
  }

  /** Its getter is newer than Java 8. */
  private static char monetaryGrouping(DecimalFormatSymbols symbols) {
    String text = new DecimalFormat("#,#\u00a4", symbols).format(11);
    return text.charAt(1);
  }

  /** The same, for each {@code -u-nu} numbering system that the JVM honours. */
  static final class BySystem implements Section {
    private static final List<String> SYSTEMS =
        Locales.words(
            "adlm ahom arab arabext armn armnlow bali beng bhks brah cakm cham cyrl deva diak ethi"
                + " finance fullwide gara geor gong gonm grek greklow gujr gukh guru hanidays"
                + " hanidec hans hansfin hant hantfin hebr hmng hmnp java jpan jpanfin jpanyear kali"
                + " kawi khmr knda krai lana lanatham laoo latn lepc limb mathbold mathdbl mathmono"
                + " mathsanb mathsans mlym modi mong mroo mtei mymr mymrepka mymrpao mymrshan"
                + " mymrtlng nagm native newa nkoo olck onao orya osma outlined rohg roman romanlow"
                + " saur segment shrd sind sinh sora sund sunu takr talu taml tamldec telu thai tibt"
                + " tirh tnsa traditio vaii wara wcho");

    private List<String> honoured;

    @Override
    public String name() {
      return "numberSystems";
    }

    @Override
    public Object capture(Locale locale) {
      Map<String, Object> systems = new TreeMap<>();
      for (String system : honouredSystems()) {
        systems.put(system, describe(locale, "nu-" + system + "-"));
      }
      return systems;
    }

    @Override
    public Object sample(Locale locale) {
      return Arrays.asList(describe(locale, "nu-latn-"), describe(locale, "nu-arab-"), describe(locale, ""));
    }

    /** Those that change something for a locale with Latin digits or for one with others. */
    private synchronized List<String> honouredSystems() {
      if (honoured != null) return honoured;
      honoured = new ArrayList<>();
      for (String system : SYSTEMS) {
        for (Locale locale : Arrays.asList(Locale.GERMANY, new Locale("ar", "EG"))) {
          boolean differs = !describe(locale, "nu-" + system + "-").equals(describe(locale, ""));
          if (differs && !honoured.contains(system)) honoured.add(system);
        }
      }
      return honoured;
    }
  }

  /** The currency symbols that differ from the currency's code. */
  static final class CurrencySymbols implements Section {
    @Override
    public String name() {
      return "currencySymbols";
    }

    @Override
    public Object capture(Locale locale) {
      Map<String, String> symbols = new TreeMap<>();
      for (Currency currency : Currency.getAvailableCurrencies()) {
        String symbol = currency.getSymbol(locale);
        if (!symbol.equals(currency.getCurrencyCode())) symbols.put(currency.toString(), symbol);
      }
      return symbols;
    }
  }

  /** Each currency's code by its fraction digits, and each country's currency. */
  static final class Currencies implements Section {
    @Override
    public String name() {
      return "currencies";
    }

    @Override
    public boolean perLocale() {
      return false;
    }

    @Override
    public Object capture(Locale root) {
      Map<String, String> byDigits = new TreeMap<>();
      for (String code : Locales.codes('A', 'Z', 3)) {
        try {
          int digits = Currency.getInstance(code).getDefaultFractionDigits();
          byDigits.merge(String.valueOf(digits), code, (list, next) -> list + " " + next);
        } catch (IllegalArgumentException unknown) {
          // Not a currency.
        }
      }
      StringBuilder countries = new StringBuilder();
      for (String country : Locales.codes('A', 'Z', 2)) {
        try {
          Currency currency = Currency.getInstance(new Locale("", country));
          countries.append(' ').append(country).append(':');
          if (currency != null) countries.append(currency);
        } catch (IllegalArgumentException unknown) {
          // Not a country.
        }
      }
      Map<String, Object> data = new TreeMap<>();
      data.put("byDigits", byDigits);
      data.put("countries", countries.substring(1));
      return data;
    }
  }
}
