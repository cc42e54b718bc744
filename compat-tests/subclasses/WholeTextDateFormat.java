package subclasses;

import java.text.ParseException;
import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.util.Date;
import java.util.Locale;

/** Overrides only the short form of parse, to refuse trailing text. */
public class WholeTextDateFormat extends SimpleDateFormat {
  public WholeTextDateFormat(String pattern, Locale locale) {
    super(pattern, locale);
  }

  @Override
  public Date parse(String text) throws ParseException {
    ParsePosition pos = new ParsePosition(0);
    parse(text, pos);
    if (pos.getIndex() < text.length()) throw new ParseException("Left over", pos.getIndex());
    return super.parse(text);
  }
}
