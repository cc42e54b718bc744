package subclasses;

import java.text.DateFormat;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.Calendar;
import java.util.Date;
import java.util.Locale;

/** A DateFormat from scratch: year and day of year, through the protected fields. */
public class EpochDateFormat extends DateFormat {
  public EpochDateFormat(boolean equipped) {
    if (!equipped) return;
    calendar = Calendar.getInstance();
    numberFormat = NumberFormat.getIntegerInstance(Locale.US);
  }

  @Override
  public StringBuffer format(Date date, StringBuffer out, FieldPosition pos) {
    calendar.setTime(date);
    pos.setBeginIndex(out.length());
    out.append(numberFormat.format(calendar.get(Calendar.YEAR)));
    pos.setEndIndex(out.length());
    return out.append('#').append(calendar.get(Calendar.DAY_OF_YEAR));
  }

  @Override
  public Date parse(String text, ParsePosition pos) {
    int start = pos.getIndex();
    if (!text.startsWith("epoch", start)) {
      pos.setErrorIndex(start + 1);
      return null;
    }
    pos.setIndex(start + 5);
    return new Date(0);
  }
}
