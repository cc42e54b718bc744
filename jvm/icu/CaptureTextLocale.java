import com.ibm.icu.text.DateFormat;
import com.ibm.icu.text.DateFormatSymbols;
import com.ibm.icu.text.DateTimePatternGenerator;
import com.ibm.icu.text.DecimalFormatSymbols;
import com.ibm.icu.text.NumberingSystem;
import com.ibm.icu.text.SimpleDateFormat;
import com.ibm.icu.text.TimeZoneFormat;
import com.ibm.icu.text.TimeZoneNames;
import com.ibm.icu.util.Calendar;
import com.ibm.icu.util.GregorianCalendar;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import com.ibm.icu.util.UResourceBundle;
import com.ibm.icu.util.UResourceTypeMismatchException;
import java.util.Arrays;
import java.util.Date;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Everything that one ICU locale says about dates, after inheritance, as sections of strings. */
@SuppressWarnings("deprecation")
final class CaptureTextLocale {
  /** Each comes after the one that it is stored as a difference from. */
  static final String[] CALENDARS = {
    "gregorian", "generic", "buddhist", "chinese", "coptic", "dangi", "ethiopic",
    "ethiopic-amete-alem", "hebrew", "indian", "islamic", "islamic-civil", "islamic-rgsa",
    "islamic-tbla", "islamic-umalqura", "japanese", "persian", "roc"
  };

  private static final String[] CONTEXTS = {"format", "standalone"};
  private static final String[] WIDTHS = {"abbreviated", "wide", "narrow", "short"};
  private static final int NAMES_PER_ZONE = 6;
  private static final String[] DAY_PERIODS = {
    "midnight", "noon", "morning1", "afternoon1", "evening1", "night1",
    "morning2", "afternoon2", "evening2", "night2"
  };

  private final String name;
  private final ULocale locale;

  CaptureTextLocale(String name) {
    this.name = name;
    this.locale = new ULocale(name);
  }

  Map<String, Map<String, String>> sections() {
    Map<String, Map<String, String>> sections = new LinkedHashMap<>();
    sections.put("general", general());
    sections.put("zones", zones());
    sections.put("names", names());
    for (String type : CALENDARS) sections.put("calendar." + type, calendar(type));
    for (String system : numberingSystems()) sections.put("numbers." + system, numbers(system));
    return sections;
  }

  private Map<String, String> general() {
    Map<String, String> items = new TreeMap<>();
    for (String kind : new String[] {"default", "native", "traditional", "finance"}) {
      ULocale asked = locale.setKeywordValue("numbers", kind);
      items.put("numbers." + kind, NumberingSystem.getInstance(asked).getName());
    }
    items.put("characterOrientation", locale.getCharacterOrientation());
    items.put("lineOrientation", locale.getLineOrientation());
    // Date symbols read only the nearest of these tables; relative formats inherit their one item.
    List<UResourceBundle> transforms = CaptureTextBundles.inherited("", name, "contextTransforms");
    for (UResourceBundle table : transforms) {
      CaptureTextBundles.table(table)
          .forEach(
              (usage, value) -> {
                boolean counts = table == transforms.get(0) && usage.matches("(day|era|month)-.*");
                if (counts || usage.equals("relative")) items.putIfAbsent("capitalize." + usage, value);
              });
    }
    items.putAll(CaptureTextBundles.leaves("", name, "fields/day/relative", "relativeDay."));
    Map<String, String> periods =
        CaptureTextBundles.leaves("", name, "calendar/gregorian/dayPeriod/format", "");
    for (int width = 0; width < 3; width++) {
      String[] names = new String[DAY_PERIODS.length];
      Set<String> printed = printedDayPeriods(width);
      for (int i = 0; i < names.length; i++) {
        String period = periods.get(WIDTHS[width] + "." + DAY_PERIODS[i]);
        // ICU reads midnight and never prints it.
        if (printed.contains(period) || DAY_PERIODS[i].equals("midnight")) names[i] = period;
      }
      items.put("dayPeriods." + WIDTHS[width], list(names));
    }
    DateTimePatternGenerator generator = DateTimePatternGenerator.getInstance(locale);
    for (DateTimePatternGenerator.DisplayWidth width :
        DateTimePatternGenerator.DisplayWidth.values()) {
      String[] names = new String[DateTimePatternGenerator.TYPE_LIMIT];
      for (int i = 0; i < names.length; i++) names[i] = generator.getFieldDisplayName(i, width);
      items.put("fieldNames." + WIDTHS[width.ordinal() == 2 ? 2 : 1 - width.ordinal()], list(names));
    }
    return items;
  }

  /** A formatter inherits fewer names than the bundles show: es_CO has none for the small hours. */
  private Set<String> printedDayPeriods(int width) {
    Set<String> printed = new HashSet<>();
    DateFormatSymbols symbols = new DateFormatSymbols(locale);
    // Between them, these languages' rules have every period.
    for (String rules : new String[] {"cs", "zh", "hu", "ml"}) {
      SimpleDateFormat format = new SimpleDateFormat("BBBBB".substring(2 - width), symbols, new ULocale(rules));
      format.setTimeZone(TimeZone.GMT_ZONE);
      for (int hour = 0; hour < 24; hour++) printed.add(format.format(new Date(hour * 3_600_000L)));
    }
    return printed;
  }

  private Set<String> numberingSystems() {
    Set<String> systems = new LinkedHashSet<>(Arrays.asList("latn", "arab", "arabext"));
    for (UResourceBundle table : CaptureTextBundles.inherited("", name, "NumberElements")) {
      // Root lists every system, nearly all of them as another name for latn.
      if (table.getSize() > 30) continue;
      for (UResourceBundle child : CaptureTextBundles.children(table)) {
        if (CaptureTextBundles.at(child, "symbols") != null) systems.add(child.getKey());
      }
    }
    // A system that root does not list has a colon, whatever the locale's own separator.
    String usual = timeSeparator("latn");
    for (String system : usual.equals(":") ? new String[0] : NumberingSystem.getAvailableNames()) {
      boolean hasDigits = !NumberingSystem.getInstanceByName(system).isAlgorithmic();
      if (hasDigits && !timeSeparator(system).equals(usual)) systems.add(system);
    }
    return systems;
  }

  private String timeSeparator(String system) {
    return new DateFormatSymbols(locale.setKeywordValue("numbers", system)).getTimeSeparatorString();
  }

  private Map<String, String> numbers(String system) {
    ULocale asked = locale.setKeywordValue("numbers", system);
    DecimalFormatSymbols symbols = new DecimalFormatSymbols(asked);
    Map<String, String> items = new TreeMap<>();
    items.put("minus", symbols.getMinusSignString());
    items.put("decimal", String.valueOf(symbols.getDecimalSeparator()));
    items.put("timeSeparator", timeSeparator(system));
    return items;
  }

  private Map<String, String> calendar(String type) {
    ULocale asked = locale.setKeywordValue("calendar", type);
    Map<String, String> items = new TreeMap<>();
    symbols(asked, items);
    styles(asked, type, items);
    skeletons(asked, type, items);
    return items;
  }

  private void symbols(ULocale asked, Map<String, String> items) {
    DateFormatSymbols symbols = new DateFormatSymbols(asked);
    items.put("eras.abbreviated", list(symbols.getEras()));
    items.put("eras.wide", list(symbols.getEraNames()));
    items.put("eras.narrow", list(symbols.getNarrowEras()));
    for (int context = 0; context < 2; context++) {
      for (int width = 0; width < 4; width++) {
        String suffix = "." + CONTEXTS[context] + "." + WIDTHS[width];
        items.put("weekdays" + suffix, list(symbols.getWeekdays(context, width)));
        if (width == DateFormatSymbols.SHORT) continue;
        items.put("months" + suffix, list(symbols.getMonths(context, width)));
        items.put("quarters" + suffix, list(symbols.getQuarters(context, width)));
        items.put("leapMonth" + suffix, symbols.getLeapMonthPattern(context, width));
      }
    }
    items.put("leapMonth.numeric", symbols.getLeapMonthPattern(DateFormatSymbols.NUMERIC, 0));
    items.put("yearNames", list(symbols.getYearNames(0, 0)));
    items.put("zodiacNames", list(symbols.getZodiacNames(0, 0)));
    items.put("amPm.abbreviated", list(symbols.getAmPmStrings()));
    // The narrow markers have no getter.
    SimpleDateFormat narrow = new SimpleDateFormat("aaaaa", symbols, ULocale.ROOT);
    narrow.setTimeZone(TimeZone.GMT_ZONE);
    items.put("amPm.narrow", list(narrow.format(new Date(0)), narrow.format(new Date(-1))));
  }

  /** A calendar that notes the pattern and override that it is asked to make a format from. */
  private static final class PatternSpy extends GregorianCalendar {
    private static final long serialVersionUID = 1;
    private String type = "gregorian";
    private String pattern;
    private String override;

    @Override
    public String getType() {
      return type == null ? "gregorian" : type;
    }

    @Override
    protected DateFormat handleGetDateFormat(String pattern, String override, ULocale locale) {
      this.pattern = pattern;
      this.override = override;
      return PLACEHOLDER;
    }
  }

  private static final DateFormat PLACEHOLDER = new SimpleDateFormat("", ULocale.ROOT);

  private void styles(ULocale asked, String type, Map<String, String> items) {
    PatternSpy spy = new PatternSpy();
    spy.type = type;
    String[][] lists = new String[6][4];
    for (int style = 0; style < 4; style++) {
      spy.getDateTimeFormat(style, DateFormat.NONE, asked);
      lists[0][style] = spy.pattern;
      lists[1][style] = spy.override;
      spy.getDateTimeFormat(DateFormat.NONE, style, asked);
      lists[2][style] = spy.pattern;
      lists[3][style] = spy.override;
      lists[4][style] = Calendar.getDateTimePattern(spy, locale, style);
      lists[5][style] = Calendar.getDateAtTimePattern(spy, locale, style);
    }
    String[] keys = {"date", "dateOverride", "time", "timeOverride", "joining", "joiningAt"};
    for (int i = 0; i < keys.length; i++) items.put("styles." + keys[i], list(lists[i]));
    ULocale.setDefault(ULocale.Category.FORMAT, asked);
    try {
      items.put("styles.default", new SimpleDateFormat().toPattern());
    } catch (UResourceTypeMismatchException shortStyleHasOverride) {
      items.put("styles.default", null);
    }
    ULocale.setDefault(ULocale.Category.FORMAT, ULocale.US);
    // Where a locale only inherits its time styles, ICU makes them from skeletons instead. The ISO
    // calendar has no skeletons, which shows. The variant keeps this out of ICU's cache for the locale.
    String probe = name + (locale.getCountry().isEmpty() ? "__" : "_") + "PROBE@calendar=iso8601";
    spy.getDateTimeFormat(DateFormat.NONE, DateFormat.SHORT, new ULocale(probe));
    if (!name.equals("root") && spy.pattern.contains("\u251c")) {
      items.put("styles.time", null);
      items.put("styles.timeOverride", null);
    }
  }

  /** The calendars whose skeletons a calendar uses, nearest first, as root's aliases have it. */
  private static List<String> skeletonSources(String type) {
    if (type.equals("gregorian") || type.equals("chinese")) return Arrays.asList(type);
    if (type.equals("dangi")) return Arrays.asList(type, "chinese");
    return Arrays.asList(type, type.split("-")[0], "generic");
  }

  /** Root's patterns are kept apart, because they give way to those of the standard styles. */
  private void skeletons(ULocale asked, String type, Map<String, String> items) {
    List<String> sources = skeletonSources(type);
    for (String source : sources) {
      String path = "calendar/" + source + "/availableFormats";
      List<UResourceBundle> tables = CaptureTextBundles.inherited("", name, path);
      for (UResourceBundle table : tables) {
        boolean fromRoot = CaptureTextBundles.parentOf(table.getULocale().getName()) == null;
        if (fromRoot && !source.equals(sources.get(sources.size() - 1))) continue;
        for (UResourceBundle entry : CaptureTextBundles.children(table)) {
          if (items.containsKey("skeleton." + entry.getKey())) continue;
          // ICU4J 72 takes a pattern that varies by plural form for the text "(table)".
          String pattern = entry.getType() == UResourceBundle.TABLE ? "(table)" : entry.getString();
          items.putIfAbsent((fromRoot ? "rootSkeleton." : "skeleton.") + entry.getKey(), pattern);
        }
      }
    }
    DateTimePatternGenerator generator = DateTimePatternGenerator.getInstanceNoStdPat(asked);
    String[] appended = new String[DateTimePatternGenerator.TYPE_LIMIT];
    for (int i = 0; i < appended.length; i++) appended[i] = generator.getAppendItemFormat(i);
    items.put("appendItems", list(appended));
  }

  private Map<String, String> zones() {
    TimeZoneNames names = TimeZoneNames.getInstance(locale);
    TimeZoneNames.NameType[] types = TimeZoneNames.NameType.values();
    Map<String, String> items = new TreeMap<>();
    String[] row = new String[NAMES_PER_ZONE];
    for (String id : names.getAvailableMetaZoneIDs()) {
      for (int i = 0; i < row.length; i++) row[i] = names.getMetaZoneDisplayName(id, types[i]);
      items.put("meta." + id, trimmedList(row));
    }
    for (String id : canonicalZones()) {
      for (int i = 0; i < row.length; i++) row[i] = names.getTimeZoneDisplayName(id, types[i]);
      items.put("zone." + id, trimmedList(row));
      String city = names.getExemplarLocationName(id);
      String lastPart = id.substring(id.lastIndexOf('/') + 1).replace('_', ' ');
      if (city != null && (id.startsWith("Etc/") || !city.equals(lastPart))) {
        items.put("city." + id, city);
      }
    }
    TimeZoneFormat format = TimeZoneFormat.getInstance(locale);
    items.put("gmt", format.getGMTPattern());
    items.put("gmtZero", format.getGMTZeroFormat());
    TimeZoneFormat.GMTOffsetPatternType[] kinds = TimeZoneFormat.GMTOffsetPatternType.values();
    items.put(
        "gmtOffsets",
        list(Arrays.stream(kinds).map(format::getGMTOffsetPattern).toArray(String[]::new)));
    for (String key : new String[] {"regionFormat", "fallbackFormat"}) {
      String path = "zoneStrings/" + key;
      items.put(key, CaptureTextBundles.inherited("/zone", name, path).get(0).getString());
    }
    return items;
  }

  private static Set<String> canonicalZones;

  private static Set<String> canonicalZones() {
    if (canonicalZones == null) {
      canonicalZones = new TreeSet<>();
      for (String id : TimeZone.getAvailableIDs()) canonicalZones.add(TimeZone.getCanonicalID(id));
      canonicalZones.add(TimeZone.UNKNOWN_ZONE_ID);
    }
    return canonicalZones;
  }

  private Map<String, String> names() {
    Map<String, String> items = CaptureTextBundles.leaves("/region", name, "Countries", "region.");
    String[][] tables = {
      {"Languages", "language."}, {"Scripts", "script."}, {"Scripts%stand-alone", "scriptAlone."},
      {"Variants", "variant."}, {"Keys", "key."}, {"Types", "type."},
      {"localeDisplayPattern", "pattern."}
    };
    for (String[] table : tables) {
      items.putAll(CaptureTextBundles.leaves("/lang", name, table[0], table[1]));
    }
    return items;
  }

  /** Null for null; a null item is stored as an empty one. */
  private static String list(String... items) {
    if (items == null) return null;
    StringBuilder joined = new StringBuilder();
    for (int i = 0; i < items.length; i++) {
      String item = items[i] == null ? "" : items[i];
      if (item.contains("|")) throw new IllegalStateException("A name holds a bar: " + item);
      joined.append(i == 0 ? "" : "|").append(item);
    }
    return joined.toString();
  }

  private static String trimmedList(String[] items) {
    return list(items).replaceAll("\\|+$", "");
  }
}
