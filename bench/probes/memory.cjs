/** Prints the live heap in MB, a tenth of the way through long runs and at their end. Needs --expose-gc. */
const { Calendar, Date, Locale, SimpleDateFormat, TimeZone } = require('jvm-dates');
const { ISO, ZONE } = require('../work.cjs');

function liveHeap() {
  globalThis.gc();
  return process.memoryUsage().heapUsed / 1e6;
}

function watch(name, count, step) {
  for (let i = 1; i <= count; i++) {
    step(i);
    if (i === count / 10) console.log(`${name}Early`, liveHeap());
  }
  console.log(`${name}Late`, liveHeap());
}

const calendar = Calendar.getInstance(TimeZone.getTimeZone(ZONE), Locale.US);
const format = new SimpleDateFormat(ISO, Locale.US);
format.setTimeZone(calendar.getTimeZone());

// Five calls a step.
watch('calls', 2_000_000, (i) => {
  calendar.setTimeInMillis(i * 946_728_001);
  calendar.add(Calendar.MONTH, 1);
  format.parse(format.format(calendar.getTime()));
});
watch('patterns', 1_000_000, (i) => {
  new SimpleDateFormat(`d MMM yyyy '${i}'`, Locale.US).format(new Date(i));
});
