import com.ibm.icu.text.*;
import com.ibm.icu.util.*;
import java.text.AttributedCharacterIterator;
import java.text.CharacterIterator;
import java.text.ParseException;
import java.util.Date;
import java.util.HashMap;
import java.util.Map;

/** The date of birth on a Japanese application form: an era picker, checks and a confirmation. */
public class EraForm {
  static final ULocale WAREKI = new ULocale("ja_JP@calendar=japanese");
  static final TimeZone TOKYO = TimeZone.getTimeZone("Asia/Tokyo");
  static final String[] ERAS = new DateFormatSymbols(WAREKI).getEras();

  static class FormException extends Exception {
    FormException(String message, Throwable cause) {
      super(message, cause);
    }
  }

  static Calendar newCalendar() {
    Calendar calendar = Calendar.getInstance(TOKYO, WAREKI);
    calendar.clear();
    return calendar;
  }

  static SimpleDateFormat formatOf(String pattern) {
    SimpleDateFormat format = new SimpleDateFormat(pattern, WAREKI);
    format.setTimeZone(TOKYO);
    return format;
  }

  static void printPicker() {
    SimpleDateFormat label = formatOf("GGGGG G");
    for (int era = JapaneseCalendar.MEIJI; era <= JapaneseCalendar.REIWA; era++) {
      Calendar first = newCalendar();
      first.set(Calendar.ERA, era);
      first.set(Calendar.YEAR, 1);
      String years = era == JapaneseCalendar.REIWA ? "" : "" + first.getActualMaximum(Calendar.YEAR);
      int since = first.get(Calendar.EXTENDED_YEAR);
      System.out.printf("%s 1-%s (%d)%n", label.format(first), years, since);
    }
  }

  static Calendar fromPicker(int era, int year, int month, int day) throws FormException {
    Calendar calendar = newCalendar();
    calendar.setLenient(false);
    calendar.set(Calendar.ERA, era);
    calendar.set(year, month - 1, day);
    try {
      // Even a strict calendar takes a date beyond the era's end, so it is read back.
      calendar.setTime(calendar.getTime());
    } catch (IllegalArgumentException e) {
      throw new FormException("存在しない日付です", e);
    }
    if (calendar.get(Calendar.ERA) != era) {
      String actual = formatOf("Gy年").format(calendar);
      throw new FormException(ERAS[era] + "ではなく" + actual + "です", null);
    }
    return calendar;
  }

  static Calendar fromText(String text) throws FormException {
    ParseException failure = null;
    for (String pattern : new String[] {"Gy年M月d日", "GGGGGy.M.d"}) {
      try {
        Calendar calendar = newCalendar();
        calendar.setTime(formatOf(pattern).parse(text));
        return calendar;
      } catch (ParseException e) {
        failure = e;
      }
    }
    throw new FormException("読み取れません", failure);
  }

  /** Brackets each field, where the page would draw a box. */
  static String boxed(DateFormat format, Date date) {
    AttributedCharacterIterator text = format.formatToCharacterIterator(date);
    StringBuilder out = new StringBuilder();
    for (char c = text.first(); c != CharacterIterator.DONE; c = text.next()) {
      boolean isField = !text.getAttributes().isEmpty();
      if (isField && text.getIndex() == text.getRunStart()) out.append('[');
      out.append(c);
      if (isField && text.getIndex() == text.getRunLimit() - 1) out.append(']');
    }
    return out.toString();
  }

  static void confirm(Calendar birth, Date today) {
    DateFormat full = DateFormat.getDateInstance(birth, DateFormat.FULL, WAREKI);
    DateFormat formal = new SimpleDateFormat("Gy年M月d日", "jpanfin", WAREKI);
    DateFormat english = DateFormat.getInstanceForSkeleton(birth, "GyMMMd", ULocale.US);
    formal.setTimeZone(TOKYO);
    Date date = birth.getTime();
    System.out.println("  " + boxed(full, date) + " / " + formal.format(date));
    System.out.println("  " + english.format(date));

    Calendar cursor = (Calendar) birth.clone();
    cursor.setLenient(true);
    Map<String, Object> values = new HashMap<>();
    values.put("years", cursor.fieldDifference(today, Calendar.EXTENDED_YEAR));
    values.put("months", cursor.fieldDifference(today, Calendar.MONTH));
    values.put("weekend", String.valueOf(birth.isWeekend()));
    String age = "満{years}歳{months, plural, =0{} other{#か月}}{weekend, select, true{、週末生まれ} other{}}";
    System.out.println("  " + new MessageFormat(age, WAREKI).format(values));
  }

  static void report(FormException e) {
    Throwable cause = e.getCause();
    String detail = cause == null ? "" : " (" + cause.getClass().getSimpleName() + ")";
    System.out.println("  " + e.getMessage() + detail);
  }

  public static void main(String[] args) throws ParseException {
    ULocale.setDefault(ULocale.JAPAN);
    TimeZone.setDefault(TOKYO);
    Date today = new SimpleDateFormat("yyyy-MM-dd", ULocale.ROOT).parse("2025-04-01");
    printPicker();

    int[][] picked = {
      {JapaneseCalendar.SHOWA, 64, 1, 7},
      {JapaneseCalendar.SHOWA, 64, 1, 8},
      {JapaneseCalendar.HEISEI, 12, 2, 29},
      {JapaneseCalendar.HEISEI, 13, 2, 29},
      {JapaneseCalendar.REIWA, 1, 4, 30},
      {JapaneseCalendar.REIWA, 1, 5, 1},
    };
    for (int[] entry : picked) {
      System.out.printf("%s %d/%d/%d%n", ERAS[entry[0]], entry[1], entry[2], entry[3]);
      try {
        confirm(fromPicker(entry[0], entry[1], entry[2], entry[3]), today);
      } catch (FormException e) {
        report(e);
      }
    }

    String[] typed = {"平成元年1月8日", "昭和２３年５月２日", "T15.12.24", "平成32年4月1日", "1990/01/01"};
    for (String text : typed) {
      System.out.println(text);
      try {
        confirm(fromText(text), today);
      } catch (FormException e) {
        report(e);
      }
    }
  }
}
