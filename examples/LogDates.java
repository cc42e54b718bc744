import java.text.*;
import java.util.*;

/** Finds the timestamps in mixed server logs and HTTP headers, and prints them in one form. */
public class LogDates {
  static final TimeZone GMT = TimeZone.getTimeZone("GMT");

  /** Writes RFC 1123 dates, and reads whichever of its patterns takes the most text. */
  static class AnyDateFormat extends DateFormat {
    private List<SimpleDateFormat> formats = new ArrayList<>();
    String lastPattern;

    AnyDateFormat(String... patterns) {
      calendar = new GregorianCalendar(GMT, Locale.US);
      numberFormat = NumberFormat.getIntegerInstance(Locale.US);
      numberFormat.setGroupingUsed(false);
      Calendar pivot = (Calendar) calendar.clone();
      pivot.clear();
      pivot.set(Calendar.YEAR, 1970);
      for (String pattern : patterns) {
        SimpleDateFormat format = new SimpleDateFormat(pattern, Locale.US);
        format.set2DigitYearStart(pivot.getTime());
        formats.add(format);
      }
    }

    @Override
    public StringBuffer format(Date date, StringBuffer out, FieldPosition field) {
      SimpleDateFormat first = formats.get(0);
      first.setTimeZone(getTimeZone());
      return first.format(date, out, field);
    }

    @Override
    public Date parse(String text, ParsePosition position) {
      int start = position.getIndex();
      if (text.startsWith("@", start)) return parseEpoch(text, position);
      Date best = null;
      for (SimpleDateFormat format : formats) {
        // Parsing a zone's name changes the format's zone, so it is set every time.
        format.setTimeZone(getTimeZone());
        format.setLenient(isLenient());
        ParsePosition attempt = new ParsePosition(start);
        Date date = format.parse(text, attempt);
        if (date == null) {
          position.setErrorIndex(Math.max(position.getErrorIndex(), attempt.getErrorIndex()));
        } else if (attempt.getIndex() > position.getIndex()) {
          best = date;
          lastPattern = format.toPattern();
          position.setIndex(attempt.getIndex());
        }
      }
      if (best != null) position.setErrorIndex(-1);
      return best;
    }

    private Date parseEpoch(String text, ParsePosition position) {
      ParsePosition digits = new ParsePosition(position.getIndex() + 1);
      Number seconds = numberFormat.parse(text, digits);
      if (seconds == null) {
        position.setErrorIndex(digits.getErrorIndex());
        return null;
      }
      position.setIndex(digits.getIndex());
      lastPattern = "epoch";
      return new Date(seconds.longValue() * 1000L);
    }

    @Override
    public Object clone() {
      AnyDateFormat copy = (AnyDateFormat) super.clone();
      copy.formats = new ArrayList<>();
      for (SimpleDateFormat format : formats) copy.formats.add((SimpleDateFormat) format.clone());
      return copy;
    }
  }

  static final AnyDateFormat PROTOTYPE =
      new AnyDateFormat(
          "EEE, dd MMM yyyy HH:mm:ss zzz",
          "EEEE, dd-MMM-yy HH:mm:ss zzz",
          "EEE MMM d HH:mm:ss yyyy",
          "dd/MMM/yyyy:HH:mm:ss Z",
          "yyyy-MM-dd'T'HH:mm:ss.SSSXXX",
          "yyyy-MM-dd HH:mm:ss,SSS",
          "yyyy-MM-dd",
          "MMM d, yyyy h:mm:ss a");

  static final ThreadLocal<AnyDateFormat> FORMAT =
      ThreadLocal.withInitial(() -> (AnyDateFormat) PROTOTYPE.clone());

  static final String[] HEADERS = {
    "Sun, 06 Nov 1994 08:49:37 GMT",
    "Sunday, 06-Nov-94 08:49:37 GMT",
    "Sun Nov  6 08:49:37 1994",
    "Thursday, 01-Jan-69 00:00:00 PST",
    "Mon, 06 Nov 1994 08:49:37 GMT",
    "Fri, 31 Dec 1999 23:59:60 +0100",
    "0",
  };

  static final String[] LOG = {
    "10.0.0.7 - - [10/Mar/2024:01:59:58 -0800] \"GET /\" 200",
    "[2024-03-10 03:00:01,250] WARN pool exhausted",
    "[2024-03-10T10:00:02.5Z] retrying",
    "[Mar 10, 2024 2:30:00 AM] SEVERE clock skew",
    "audit [@1710064805] login",
    "audit [@never] logout",
    "[2024-02-30 12:00:00,000] INFO imported",
  };

  static void readHeaders() {
    AnyDateFormat lenient = FORMAT.get();
    DateFormat strict = (DateFormat) lenient.clone();
    strict.setLenient(false);
    for (String header : HEADERS) {
      System.out.println(header);
      for (DateFormat format : new DateFormat[] {lenient, strict}) {
        try {
          System.out.println("  " + format.format(format.parse(header)));
        } catch (ParseException e) {
          System.out.println("  " + e.getMessage() + " at " + e.getErrorOffset());
        }
      }
    }
  }

  static void readLog() {
    AnyDateFormat local = (AnyDateFormat) FORMAT.get().clone();
    local.setTimeZone(TimeZone.getTimeZone("America/Los_Angeles"));
    List<Date> seen = new ArrayList<>();
    for (String line : LOG) {
      ParsePosition position = new ParsePosition(line.indexOf('[') + 1);
      Date date = local.parse(line, position);
      if (date == null) {
        System.out.println("skipped " + line + ": " + position);
        continue;
      }
      seen.add(date);
      FieldPosition hour = new FieldPosition(DateFormat.Field.HOUR_OF_DAY0);
      StringBuffer out = local.format(date, new StringBuffer("> "), hour);
      out.insert(hour.getEndIndex(), ']').insert(hour.getBeginIndex(), '[');
      out.append(String.format(" .%tL", date)).append(line.substring(position.getIndex() + 1));
      System.out.println(out + " (" + local.lastPattern + ")");
    }

    Collections.sort(seen);
    Date first = seen.get(0);
    Date last = seen.get(seen.size() - 1);
    MessageFormat summary = new MessageFormat("{0} entries from {1} to {2}, {3,number,0.0} hours");
    summary.setFormatByArgumentIndex(1, FORMAT.get());
    summary.setFormatByArgumentIndex(2, local);
    double hours = (last.getTime() - first.getTime()) / 3600000.0;
    System.out.println(summary.format(new Object[] {seen.size(), first, last, hours}));
    System.out.println("Expires: " + FORMAT.get().format(last.getTime() + 365L * 86400 * 1000));
  }

  public static void main(String[] args) {
    Locale.setDefault(Locale.US);
    TimeZone.setDefault(GMT);
    readHeaders();
    readLog();
  }
}
