import { Calendar, GregorianCalendar, Locale, SimpleDateFormat, TimeZone } from 'jvm-dates';

TimeZone.setDefault(TimeZone.getTimeZone('Europe/Berlin'));
const due = new GregorianCalendar(2024, Calendar.JANUARY, 31);
const format = new SimpleDateFormat('EEE d MMM yyyy z', Locale.US);
for (let i = 0; i < 3; i++) {
  due.add(Calendar.MONTH, 1);
  console.log(format.format(due.getTime()));
}
