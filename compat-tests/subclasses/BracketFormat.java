package subclasses;

import java.text.DecimalFormat;
import java.text.FieldPosition;

/** A decimal format whose override wraps what it inherits. */
public class BracketFormat extends DecimalFormat {
  public BracketFormat() {
    super("0.0");
  }

  @Override
  public StringBuffer format(double number, StringBuffer toAppendTo, FieldPosition pos) {
    return super.format(number, toAppendTo.append("["), pos).append("]");
  }

  @Override
  public StringBuffer format(long number, StringBuffer toAppendTo, FieldPosition pos) {
    return super.format(number, toAppendTo.append("["), pos).append("]");
  }
}
