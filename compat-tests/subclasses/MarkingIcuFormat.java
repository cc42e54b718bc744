package subclasses;

import com.ibm.icu.text.DateFormat;
import com.ibm.icu.text.DisplayContext;
import com.ibm.icu.text.NumberFormat;
import com.ibm.icu.text.SimpleDateFormat;
import com.ibm.icu.util.Calendar;
import com.ibm.icu.util.ULocale;
import java.text.FieldPosition;

/** Overrides the hooks that ICU calls, and opens up the rest. Its twin is in icu-format-subclasses.ts. */
@SuppressWarnings("deprecation")
public class MarkingIcuFormat extends SimpleDateFormat {
  private int quarterMatches;

  public MarkingIcuFormat(String pattern, ULocale locale) {
    super(pattern, locale);
  }

  @Override
  protected void subFormat(
      StringBuffer out,
      char letter,
      int count,
      int offset,
      int index,
      DisplayContext context,
      FieldPosition pos,
      char reported,
      Calendar source) {
    super.subFormat(out, letter == 'k' ? 'H' : letter, count, offset, index, context, pos, reported, source);
    if (letter == 'd') out.append('.');
  }

  @Override
  protected void zeroPaddingNumber(NumberFormat format, StringBuffer out, int value, int min, int max) {
    super.zeroPaddingNumber(format, out, value, Math.max(min, 2), Math.max(max, 2));
  }

  @Override
  protected DateFormat.Field patternCharToDateFormatField(char letter) {
    return super.patternCharToDateFormatField(letter == 'y' ? 'G' : letter);
  }

  @Override
  protected int matchQuarterString(String text, int start, int field, String[] names, Calendar target) {
    quarterMatches++;
    return super.matchQuarterString(text, start, field, names, target);
  }

  @Override
  public NumberFormat getNumberFormat(char letter) {
    return letter == 'm' ? NumberFormat.getInstance(new ULocale("en@numbers=thai")) : super.getNumberFormat(letter);
  }

  @Override
  public boolean getBooleanAttribute(BooleanAttribute attribute) {
    return attribute != BooleanAttribute.PARSE_ALLOW_WHITESPACE && super.getBooleanAttribute(attribute);
  }

  public int quarterMatches() {
    return quarterMatches;
  }

  public String field(char letter, int count) {
    return subFormat(letter, count, 0, new FieldPosition(0), getSymbols(), calendar);
  }

  public String padded(int value, int min, int max) {
    return zeroPaddingNumber(value, min, max);
  }

  public int readField(String text, int start, char letter, int count, boolean obeyCount) {
    return subParse(text, start, letter, count, obeyCount, !obeyCount, new boolean[1], calendar);
  }

  public int readMonth(String text, int start) {
    return matchString(text, start, Calendar.MONTH, getSymbols().getMonths(), calendar);
  }
}
