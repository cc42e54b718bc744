package subclasses;

import com.ibm.icu.text.DateFormat;
import com.ibm.icu.util.Calendar;
import com.ibm.icu.util.ULocale;
import java.text.FieldPosition;
import java.text.ParsePosition;

/** Writes only the two abstract methods. Its twin is in icu-format-subclasses.ts. */
public class JulianDayFormat extends DateFormat {
  public JulianDayFormat(ULocale locale) {
    calendar = Calendar.getInstance(locale);
  }

  @Override
  public StringBuffer format(Calendar source, StringBuffer out, FieldPosition pos) {
    return out.append("JD").append(source.get(Calendar.JULIAN_DAY));
  }

  @Override
  public void parse(String text, Calendar target, ParsePosition pos) {
    if (!text.matches("JD\\d{1,9}")) {
      pos.setErrorIndex(1);
      return;
    }
    target.set(Calendar.JULIAN_DAY, Integer.parseInt(text.substring(2)));
    pos.setIndex(text.length());
  }
}
