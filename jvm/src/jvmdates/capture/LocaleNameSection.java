package jvmdates.capture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import jvmdates.Json;

/** The names of languages, scripts, countries, variants and keywords, and how they are joined. */
final class LocaleNameSection implements Section {
  /** Registered variants are too long to find by trying every code. */
  private static final List<String> VARIANTS =
      Locales.words(
          "1606NICT 1694ACAD 1901 1959ACAD 1994 1996 ABL1943 ALALC97 ALUKU AREVELA AREVMDA BAKU1926"
              + " BALANKA BARLA BISKE BOHORIC BOONT COLB1945 DAJNKO EKAVSK EMODENG FONIPA FONUPA"
              + " FONXSAMP HEPBURN HEPLOC HOGNORSK IJEKAVSK ITIHASA JAUER JYUTPING KKCOR KOCIEWIE"
              + " KSCOR LAUKIKA LIPAW LUNA1918 METELKO MONOTON NDYUKA NEDIS NJIVA NULIK OSOJS"
              + " OXENDICT PAMAKA PETR1708 PINYIN POLYTON POSIX PUTER REVISED RIGIK ROZAJ RUMGR SAAHO"
              + " SCOTLAND SCOUSE SOLBA SOTAV SURMIRAN SURSILV SUTSILV TARASK UCCOR UCRCOR ULSTER"
              + " UNIFON VAIDIKA VALENCIA VALLADER WADEGILE B NY EURO JP TH");

  /** Scripts are found by their English names, and these have their code as that name. */
  private static final List<String> SELF_NAMED_SCRIPTS =
      Locales.words("Ahom Cham Kawi Lisu Modi Newa Thai Toto");

  /** Each key, then its values. */
  private static final String[] KEYWORDS = {
    "ca buddhist chinese coptic dangi ethiopic ethioaa ethiopic-amete-alem gregorian gregory hebrew"
        + " indian islamic islamic-civil islamic-rgsa islamic-tbla islamic-umalqura islamicc iso8601"
        + " japanese persian roc",
    "cf account standard",
    "co big5han compat dictionary ducet emoji eor gb2312han phonebook phonetic pinyin reformed search"
        + " searchjl standard stroke traditional unihan zhuyin",
    "fw sun mon tue wed thu fri sat",
    "hc h11 h12 h23 h24",
    "lb loose normal strict",
    "ms metric uksystem ussystem",
    "nu adlm ahom arab arabext armn armnlow bali beng bhks brah cakm cham cyrl deva diak ethi finance"
        + " fullwide geor gong gonm grek greklow gujr guru hanidays hanidec hans hansfin hant hantfin"
        + " hebr hmng hmnp java jpan jpanfin jpanyear kali kawi khmr knda lana lanatham laoo latn lepc"
        + " limb mathbold mathdbl mathmono mathsanb mathsans mlym modi mong mroo mtei mymr mymrshan"
        + " mymrtlng nagm native newa nkoo olck orya osma rohg roman romanlow saur segment shrd sind"
        + " sinh sora sund takr talu taml tamldec telu thai tibt tirh tnsa vaii wara wcho",
    "cu", "dx", "em", "ka", "kb", "kc", "kf", "kh", "kk", "kn", "kr", "ks", "kv", "lw", "mu", "rg",
    "sd", "ss", "tz", "va"
  };

  private final Part languages = new Part(Locale::new, Locale::getDisplayLanguage);
  private final Part scripts = new Part(code -> Locales.of("", code, "", "", ""), Locale::getDisplayScript);
  private final Part countries = new Part(code -> new Locale("", code), Locale::getDisplayCountry);
  private final Part variants = new Part(code -> new Locale("", "", code), Locale::getDisplayVariant);

  @Override
  public String name() {
    return "localeNames";
  }

  @Override
  public Object capture(Locale in) {
    if (languages.named.isEmpty()) findCodes();
    Map<String, Object> keys = new TreeMap<>();
    Map<String, Object> types = new TreeMap<>();
    String anyKey = keyword("qq", "zzzzz", in).replace("qq", "{0}").replace("zzzzz", "{1}");
    for (String line : KEYWORDS) {
      List<String> words = Locales.words(line);
      String key = words.get(0);
      String pattern = keyword(key, "zzzzz", in).replace("zzzzz", "{1}");
      if (!pattern.equals(anyKey.replace("{0}", key))) keys.put(key, pattern);
      for (String type : words.subList(1, words.size())) {
        String name = keyword(key, type, in);
        if (!name.equals(pattern.replace("{1}", type))) types.put(key + "-" + type, name);
      }
    }
    String qualified = new Locale("qaa", "QM").getDisplayName(in);
    String list = new Locale("qaa", "", "vvvvv_wwwww").getDisplayVariant(in);
    return Json.object(
        "languages", languages.names(in),
        "scripts", scripts.names(in),
        "countries", countries.names(in),
        "variants", variants.names(in),
        "keys", keys,
        "types", types,
        "keywordPattern", anyKey,
        "qualifierPattern", qualified.replace("qaa", "{0}").replace("QM", "{1}"),
        "listPattern", list.replace("vvvvv", "{0}").replace("wwwww", "{1}"));
  }

  @Override
  public Object sample(Locale in) {
    List<String> names = new ArrayList<>();
    for (String tag : Locales.words("de-Latn-KN bn-Hans-US ar-Arab-GB ps-Cyrl-CI frc-Mong-MM")) {
      names.add(Locale.forLanguageTag(tag).getDisplayName(in));
    }
    return names;
  }

  private void findCodes() {
    for (String tag : Locales.words("en ar de es fr ja pt ru sv zh")) {
      languages.keepNamed(Locales.codes('a', 'z', 2), Locale.forLanguageTag(tag));
      countries.keepNamed(Locales.regionCodes(), Locale.forLanguageTag(tag));
    }
    languages.keepNamed(Locales.codes('a', 'z', 3), Locale.ENGLISH);
    languages.keepNamed(Arrays.asList("root"), Locale.ENGLISH);
    scripts.keepNamed(Locales.codes('a', 'z', 4), Locale.ENGLISH);
    for (String code : SELF_NAMED_SCRIPTS) scripts.named.put(code, Locales.of("", code, "", "", ""));
    for (String variant : VARIANTS) variants.named.put(variant, new Locale("", "", variant));
  }

  /** How a keyword shows in a locale's name. It is empty on Java 8, which leaves keywords out. */
  private static String keyword(String key, String type, Locale in) {
    String marked = Locales.of("qaa", "", "QM", "", "").getDisplayName(in);
    String name = Locales.of("qaa", "", "", "", key + "-" + type).getDisplayName(in);
    int start = marked.indexOf("QM");
    int end = name.length() - (marked.length() - start - "QM".length());
    return end > start ? name.substring(start, end) : "";
  }

  /** One part of a locale, and the codes that have a name as that part. */
  private static final class Part {
    final Map<String, Locale> named = new TreeMap<>();
    private final Function<String, Locale> localeOf;
    private final BiFunction<Locale, Locale, String> nameOf;

    Part(Function<String, Locale> localeOf, BiFunction<Locale, Locale, String> nameOf) {
      this.localeOf = localeOf;
      this.nameOf = nameOf;
    }

    void keepNamed(List<String> codes, Locale in) {
      for (String code : codes) {
        Locale locale = localeOf.apply(code);
        // The part as the locale holds it, which may be in another case or a newer code.
        String held = locale.getLanguage() + locale.getScript() + locale.getCountry();
        if (!nameOf.apply(locale, in).equals(held)) named.put(held, locale);
      }
    }

    Map<String, String> names(Locale in) {
      Map<String, String> names = new TreeMap<>();
      named.forEach((code, locale) -> names.put(code, nameOf.apply(locale, in)));
      names.entrySet().removeIf(entry -> entry.getKey().equals(entry.getValue()));
      return names;
    }
  }
}
