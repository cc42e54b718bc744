package subclasses;

import java.text.DateFormat;
import java.text.FieldPosition;
import java.text.Format;
import java.text.ParsePosition;

/** A Format from scratch, with a field of its own. */
public class QuotingFormat extends Format {
  private static class Quarter extends DateFormat.Field {
    Quarter(int calendarField) {
      super("quarter", calendarField);
    }

    String describe() {
      return getName() + " " + getCalendarField() + " " + equals(ofCalendarField(2));
    }
  }

  private String mark = "'";

  public static String describeField(int calendarField) {
    return new Quarter(calendarField).describe();
  }

  public void setMark(String mark) {
    this.mark = mark;
  }

  @Override
  public StringBuffer format(Object value, StringBuffer out, FieldPosition pos) {
    return out.append(mark).append(value).append(mark).append(pos.getField());
  }

  @Override
  public Object parseObject(String text, ParsePosition pos) {
    pos.setErrorIndex(text.length());
    if (!text.startsWith(mark)) return null;
    pos.setIndex(text.length());
    return text.substring(mark.length());
  }
}
