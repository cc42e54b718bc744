package jvmdates.capture;

import java.util.Arrays;
import java.util.List;

/** Everything that a profile holds about locales. */
final class Sections {
  private Sections() {}

  static List<Section> all() {
    return Arrays.asList(
        new DateTextSection(),
        new CalendarNameSection(),
        new WeekSection(),
        new WeekSection.ByRegion(),
        new ZoneNameSection(),
        new ShortZoneIdSection(),
        new NumberSection(),
        new NumberSection.BySystem(),
        new NumberSection.CurrencySymbols(),
        new NumberSection.Currencies(),
        new TimeTextSection(),
        new TimeTableSection(),
        new LocaleNameSection(),
        new LocaleListSection());
  }
}
