import {
  Calendar,
  Date,
  DateFormat,
  GregorianCalendar,
  IllegalArgumentException,
  Locale,
  MessageFormat,
  NumberFormat,
  RoundingMode,
  SimpleDateFormat,
  String,
  StringBuilder,
  TimeUnit,
  TimeZone,
} from 'jvm-dates';
import { Timestamp } from 'jvm-dates/sql';
import { DateTimeFormatter, Duration } from 'jvm-dates/time';

/** Bills subscriptions monthly in each customer's zone, and plans the jobs around the invoices. */
const NET_DAYS = 5;
const UTC = TimeZone.getTimeZone('UTC');

class Subscription {
  readonly customer: string;
  readonly locale: Locale;
  readonly zone: TimeZone;
  readonly cents: number;
  readonly start: Date;
  cancelled: Date | null = null;

  constructor(customer: string, locale: Locale, zoneId: string, cents: number, start: string) {
    this.customer = customer;
    this.locale = locale;
    this.zone = TimeZone.getTimeZone(zoneId);
    this.cents = cents;
    this.start = this.parse(start);
  }

  parse(local: string): Date {
    const format = new SimpleDateFormat('yyyy-MM-dd HH:mm', Locale.ROOT);
    format.setTimeZone(this.zone);
    return format.parse(local);
  }

  calendarAt(date: Date): Calendar {
    const calendar = Calendar.getInstance(this.zone, this.locale);
    calendar.setTime(date);
    return calendar;
  }

  /** Counted from the start, so that a short month does not move later periods. */
  periodStart(period: number): Date {
    const calendar = this.calendarAt(this.start);
    calendar.add(Calendar.MONTH, period);
    return calendar.getTime();
  }
}

function dueDate(subscription: Subscription, issued: Date): Date {
  const due = subscription.calendarAt(issued);
  for (let left = NET_DAYS; left > 0;) {
    due.add(Calendar.DAY_OF_MONTH, 1);
    const day = due.get(Calendar.DAY_OF_WEEK);
    if (day !== Calendar.SATURDAY && day !== Calendar.SUNDAY) left--;
  }
  due.set(Calendar.HOUR_OF_DAY, 0);
  due.clear(Calendar.MINUTE);
  due.clear(Calendar.SECOND);
  due.clear(Calendar.MILLISECOND);
  return due.getTime();
}

function invoice(subscription: Subscription, collections: Map<number, string>): void {
  const locale = subscription.locale;
  const stamp = DateFormat.getDateTimeInstance(DateFormat.MEDIUM, DateFormat.LONG, locale);
  const day = DateFormat.getDateInstance(DateFormat.FULL, locale);
  stamp.setTimeZone(subscription.zone);
  day.setTimeZone(subscription.zone);
  const money = NumberFormat.getCurrencyInstance(locale);
  money.setRoundingMode(RoundingMode.HALF_UP);

  console.log(subscription.customer + ', ' + subscription.zone.getDisplayName(locale));
  let total = 0;
  for (let period = 0; period < 4; period++) {
    const from = subscription.periodStart(period);
    const to = subscription.periodStart(period + 1);
    const length = to.getTime() - from.getTime();
    let cents = subscription.cents;
    if (subscription.cancelled !== null && subscription.cancelled.before(to)) {
      if (!subscription.cancelled.after(from)) break;
      cents = Math.trunc((cents * (subscription.cancelled.getTime() - from.getTime())) / length);
    }
    total += cents;
    const due = dueDate(subscription, from);
    collections.set(due.getTime(), subscription.customer);
    console.log(
      String.format(
        '  %-34s %2d days (%d h) %12s, due %s',
        stamp.format(from),
        TimeUnit.MILLISECONDS.toDays(length),
        TimeUnit.MILLISECONDS.toHours(length),
        money.format(cents / 100.0),
        day.format(due),
      ),
    );
  }
  const summary = '  {0,choice,0#Nothing|0<{0,number,currency}} in {1} since {2,date,MMMM yyyy}';
  const values = [total / 100.0, money.getCurrency(), subscription.start];
  console.log(new MessageFormat(summary, locale).format(values));
}

/** The job runs at 02:30, which one night a year lacks and another has twice. */
function planNightlyJob(zone: TimeZone, year: number, month: number, firstDay: number): void {
  let previous: Date | null = null;
  for (let day = firstDay; day < firstDay + 3; day++) {
    const run = new GregorianCalendar(zone, Locale.GERMANY);
    run.clear();
    run.set(year, month, day, 2, 30);
    const line = new StringBuilder(String.format('  %tF %<tR %<tZ', run));
    line.append(', week ').append(run.get(Calendar.WEEK_OF_YEAR));
    line.append(', stored as ').append(new Timestamp(run.getTimeInMillis()));
    if (previous !== null) {
      line.append(', after ').append(Duration.between(previous.toInstant(), run.toInstant()));
    }
    if (zone.inDaylightTime(run.getTime())) {
      line
        .append(', saving ')
        .append(Math.trunc(run.get(Calendar.DST_OFFSET) / 60000))
        .append(' min');
    }
    console.log(line.toString());
    previous = run.getTime();
  }
}

function checkAppointment(
  zone: TimeZone,
  year: number,
  month: number,
  day: number,
  hour: number,
): void {
  const builder = new Calendar.Builder().setTimeZone(zone).setLenient(false);
  try {
    const slot = builder.setDate(year, month, day).setTimeOfDay(hour, 15, 0).build();
    const zoned = (slot as GregorianCalendar).toZonedDateTime();
    console.log('  booked ' + zoned.format(DateTimeFormatter.RFC_1123_DATE_TIME));
  } catch (e) {
    if (!(e instanceof IllegalArgumentException)) throw e;
    console.log('  refused: ' + e);
  }
}

Locale.setDefault(Locale.US);
TimeZone.setDefault(UTC);
const subscriptions = [
  new Subscription('Acme', Locale.US, 'America/New_York', 129900, '2024-01-10 02:30'),
  new Subscription('Bergmann', Locale.GERMANY, 'Europe/Berlin', 4999, '2024-01-31 00:00'),
  new Subscription(
    'Costa',
    Locale.forLanguageTag('pt-BR'),
    'America/Sao_Paulo',
    8990,
    '2018-09-04 00:00',
  ),
];
subscriptions[1].cancelled = subscriptions[1].parse('2024-04-12 18:00');

const collections = new Map<number, string>();
for (const subscription of subscriptions) invoice(subscription, collections);

console.log('Collections');
for (const [key, value] of [...collections].sort(([a], [b]) => a - b)) {
  console.log('  ' + new Date(key) + ' ' + value);
}

const berlin = TimeZone.getTimeZone('Europe/Berlin');
console.log('Nightly job');
planNightlyJob(berlin, 2024, Calendar.MARCH, 30);
planNightlyJob(berlin, 2024, Calendar.OCTOBER, 26);
planNightlyJob(TimeZone.getTimeZone('Australia/Lord_Howe'), 2024, Calendar.OCTOBER, 5);

console.log('Appointments');
for (let hour = 1; hour <= 3; hour++) checkAppointment(berlin, 2024, Calendar.MARCH, 31, hour);
checkAppointment(berlin, 2023, Calendar.FEBRUARY, 29, 9);
