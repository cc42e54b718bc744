import java.math.RoundingMode;
import java.sql.Timestamp;
import java.text.*;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.*;
import java.util.concurrent.TimeUnit;

/** Bills subscriptions monthly in each customer's zone, and plans the jobs around the invoices. */
public class Billing {
  static final int NET_DAYS = 5;
  static final TimeZone UTC = TimeZone.getTimeZone("UTC");

  static class Subscription {
    final String customer;
    final Locale locale;
    final TimeZone zone;
    final long cents;
    final Date start;
    Date cancelled;

    Subscription(String customer, Locale locale, String zoneId, long cents, String start)
        throws ParseException {
      this.customer = customer;
      this.locale = locale;
      this.zone = TimeZone.getTimeZone(zoneId);
      this.cents = cents;
      this.start = parse(start);
    }

    Date parse(String local) throws ParseException {
      SimpleDateFormat format = new SimpleDateFormat("yyyy-MM-dd HH:mm", Locale.ROOT);
      format.setTimeZone(zone);
      return format.parse(local);
    }

    Calendar calendarAt(Date date) {
      Calendar calendar = Calendar.getInstance(zone, locale);
      calendar.setTime(date);
      return calendar;
    }

    /** Counted from the start, so that a short month does not move later periods. */
    Date periodStart(int period) {
      Calendar calendar = calendarAt(start);
      calendar.add(Calendar.MONTH, period);
      return calendar.getTime();
    }
  }

  static Date dueDate(Subscription subscription, Date issued) {
    Calendar due = subscription.calendarAt(issued);
    for (int left = NET_DAYS; left > 0; ) {
      due.add(Calendar.DAY_OF_MONTH, 1);
      int day = due.get(Calendar.DAY_OF_WEEK);
      if (day != Calendar.SATURDAY && day != Calendar.SUNDAY) left--;
    }
    due.set(Calendar.HOUR_OF_DAY, 0);
    due.clear(Calendar.MINUTE);
    due.clear(Calendar.SECOND);
    due.clear(Calendar.MILLISECOND);
    return due.getTime();
  }

  static void invoice(Subscription subscription, Map<Date, String> collections) {
    Locale locale = subscription.locale;
    DateFormat stamp = DateFormat.getDateTimeInstance(DateFormat.MEDIUM, DateFormat.LONG, locale);
    DateFormat day = DateFormat.getDateInstance(DateFormat.FULL, locale);
    stamp.setTimeZone(subscription.zone);
    day.setTimeZone(subscription.zone);
    NumberFormat money = NumberFormat.getCurrencyInstance(locale);
    money.setRoundingMode(RoundingMode.HALF_UP);

    System.out.println(subscription.customer + ", " + subscription.zone.getDisplayName(locale));
    long total = 0;
    for (int period = 0; period < 4; period++) {
      Date from = subscription.periodStart(period);
      Date to = subscription.periodStart(period + 1);
      long length = to.getTime() - from.getTime();
      long cents = subscription.cents;
      if (subscription.cancelled != null && subscription.cancelled.before(to)) {
        if (!subscription.cancelled.after(from)) break;
        cents = cents * (subscription.cancelled.getTime() - from.getTime()) / length;
      }
      total += cents;
      Date due = dueDate(subscription, from);
      collections.put(due, subscription.customer);
      System.out.printf(
          "  %-34s %2d days (%d h) %12s, due %s%n",
          stamp.format(from),
          TimeUnit.MILLISECONDS.toDays(length),
          TimeUnit.MILLISECONDS.toHours(length),
          money.format(cents / 100.0),
          day.format(due));
    }
    String summary = "  {0,choice,0#Nothing|0<{0,number,currency}} in {1} since {2,date,MMMM yyyy}";
    Object[] values = {total / 100.0, money.getCurrency(), subscription.start};
    System.out.println(new MessageFormat(summary, locale).format(values));
  }

  /** The job runs at 02:30, which one night a year lacks and another has twice. */
  static void planNightlyJob(TimeZone zone, int year, int month, int firstDay) {
    Date previous = null;
    for (int day = firstDay; day < firstDay + 3; day++) {
      GregorianCalendar run = new GregorianCalendar(zone, Locale.GERMANY);
      run.clear();
      run.set(year, month, day, 2, 30);
      StringBuilder line = new StringBuilder(String.format("  %tF %<tR %<tZ", run));
      line.append(", week ").append(run.get(Calendar.WEEK_OF_YEAR));
      line.append(", stored as ").append(new Timestamp(run.getTimeInMillis()));
      if (previous != null) {
        line.append(", after ").append(Duration.between(previous.toInstant(), run.toInstant()));
      }
      if (zone.inDaylightTime(run.getTime())) {
        line.append(", saving ").append(run.get(Calendar.DST_OFFSET) / 60000).append(" min");
      }
      System.out.println(line);
      previous = run.getTime();
    }
  }

  static void checkAppointment(TimeZone zone, int year, int month, int day, int hour) {
    Calendar.Builder builder = new Calendar.Builder().setTimeZone(zone).setLenient(false);
    try {
      Calendar slot = builder.setDate(year, month, day).setTimeOfDay(hour, 15, 0).build();
      ZonedDateTime zoned = ((GregorianCalendar) slot).toZonedDateTime();
      System.out.println("  booked " + zoned.format(DateTimeFormatter.RFC_1123_DATE_TIME));
    } catch (IllegalArgumentException e) {
      System.out.println("  refused: " + e);
    }
  }

  public static void main(String[] args) throws ParseException {
    Locale.setDefault(Locale.US);
    TimeZone.setDefault(UTC);
    List<Subscription> subscriptions =
        Arrays.asList(
            new Subscription("Acme", Locale.US, "America/New_York", 129900, "2024-01-10 02:30"),
            new Subscription("Bergmann", Locale.GERMANY, "Europe/Berlin", 4999, "2024-01-31 00:00"),
            new Subscription(
                "Costa", Locale.forLanguageTag("pt-BR"), "America/Sao_Paulo", 8990, "2018-09-04 00:00"));
    subscriptions.get(1).cancelled = subscriptions.get(1).parse("2024-04-12 18:00");

    Map<Date, String> collections = new TreeMap<>();
    for (Subscription subscription : subscriptions) invoice(subscription, collections);

    System.out.println("Collections");
    for (Map.Entry<Date, String> entry : collections.entrySet()) {
      System.out.println("  " + entry.getKey() + " " + entry.getValue());
    }

    TimeZone berlin = TimeZone.getTimeZone("Europe/Berlin");
    System.out.println("Nightly job");
    planNightlyJob(berlin, 2024, Calendar.MARCH, 30);
    planNightlyJob(berlin, 2024, Calendar.OCTOBER, 26);
    planNightlyJob(TimeZone.getTimeZone("Australia/Lord_Howe"), 2024, Calendar.OCTOBER, 5);

    System.out.println("Appointments");
    for (int hour = 1; hour <= 3; hour++) checkAppointment(berlin, 2024, Calendar.MARCH, 31, hour);
    checkAppointment(berlin, 2023, Calendar.FEBRUARY, 29, 9);
  }
}
