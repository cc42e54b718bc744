/** Usage: start-up.cjs CONTENDER. Prints the milliseconds from `require` to a first formatted date. */
const { ISO, ZONE } = require('../work.cjs');

const MILLIS = 1_720_000_000_000;
const firstDates = {
  'jvm-dates'() {
    const { Date, Locale, SimpleDateFormat, TimeZone } = require('jvm-dates');
    const format = new SimpleDateFormat(ISO, Locale.US);
    format.setTimeZone(TimeZone.getTimeZone(ZONE));
    return format.format(new Date(MILLIS));
  },
  'moment-timezone': () =>
    require('moment-timezone').tz(MILLIS, ZONE).format('YYYY-MM-DD[T]HH:mm:ss.SSSZ'),
};

const start = process.hrtime.bigint();
const text = firstDates[process.argv[2]]();
const nanos = process.hrtime.bigint() - start;
if (text !== '2024-07-03T05:46:40.000-04:00') throw new Error(`Wrong date: ${text}`);
console.log('millis', Number(nanos) / 1e6);
