package subclasses;

import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;

/** A number format with only the abstract methods: a stroke for each unit, up to nine. */
public class TallyFormat extends NumberFormat {
  @Override
  public StringBuffer format(double number, StringBuffer toAppendTo, FieldPosition pos) {
    for (int i = 1; i <= Math.min(number, 9); i++) toAppendTo.append("|");
    return toAppendTo;
  }

  @Override
  public StringBuffer format(long number, StringBuffer toAppendTo, FieldPosition pos) {
    return format((double) number, toAppendTo, pos);
  }

  @Override
  public Number parse(String source, ParsePosition pos) {
    if (pos == null) return null;
    int start = pos.getIndex();
    int end = start;
    while (end >= 0 && source.startsWith("|", end)) end++;
    pos.setIndex(end);
    return end - start;
  }
}
