package subclasses;

import java.text.DecimalFormat;
import java.text.FieldPosition;
import java.text.ParsePosition;

/** Shows which numbers a date format passes to its number format. */
public class MarkedNumberFormat extends DecimalFormat {
  public MarkedNumberFormat() {
    super("0");
  }

  @Override
  public StringBuffer format(long number, StringBuffer out, FieldPosition pos) {
    return super.format(number, out.append('#'), pos);
  }

  @Override
  public Number parse(String text, ParsePosition pos) {
    if (text.startsWith("#", pos.getIndex())) pos.setIndex(pos.getIndex() + 1);
    return super.parse(text, pos);
  }
}
