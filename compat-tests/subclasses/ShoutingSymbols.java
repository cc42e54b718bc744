package subclasses;

import java.text.DateFormatSymbols;
import java.util.Locale;

/** Supplies names by overriding getters. */
public class ShoutingSymbols extends DateFormatSymbols {
  public ShoutingSymbols(Locale locale) {
    super(locale);
  }

  @Override
  public String[] getShortMonths() {
    String[] names = super.getShortMonths();
    for (int i = 0; i < names.length; i++) names[i] += "!";
    return names;
  }

  @Override
  public String[][] getZoneStrings() {
    return new String[][] {{"Asia/Tokyo", "TOKYO!", "PST", "SUMMER!", "S!"}};
  }
}
