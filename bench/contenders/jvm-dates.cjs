const { Calendar, Date, Locale, SimpleDateFormat, TimeZone } = require('jvm-dates');
const icu = require('jvm-dates/icu');
const { ISO, TEXT, ZONE, digest } = require('../work.cjs');

const ZONED = 'yyyy-MM-dd HH:mm:ss zzzz';
const RUSSIAN = 'EEEE, d MMMM yyyy HH:mm:ss';
const JAPANESE = 'GGGGy年M月d日 HH:mm:ss';

const zone = TimeZone.getTimeZone(ZONE);
const russian = Locale.forLanguageTag('ru-RU');
const imperial = Locale.forLanguageTag('ja-JP-u-ca-japanese');
const icuZone = icu.TimeZone.getTimeZone(ZONE);
const icuImperial = new icu.ULocale('ja_JP@calendar=japanese');

function formatter(pattern, locale) {
  const format = new SimpleDateFormat(pattern, locale);
  format.setTimeZone(zone);
  return format;
}

function icuFormatter() {
  const format = new icu.SimpleDateFormat(JAPANESE, icuImperial);
  format.setTimeZone(icuZone);
  return format;
}

const formatting = (format) => (millis) => format.format(new Date(millis));
const parsing = (format) => (text) => format.parse(text).getTime();
const readingFields = (calendar) => (millis) => {
  calendar.setTimeInMillis(millis);
  return digest(
    calendar.get(Calendar.YEAR),
    calendar.get(Calendar.MONTH),
    calendar.get(Calendar.DATE),
    calendar.get(Calendar.HOUR_OF_DAY),
  );
};
const addingMonth = (calendar) => (millis) => {
  calendar.setTimeInMillis(millis);
  calendar.add(Calendar.MONTH, 1);
  return calendar.getTimeInMillis();
};

module.exports = {
  formatIso: () => formatting(formatter(ISO, Locale.US)),
  formatText: () => formatting(formatter(TEXT, Locale.US)),
  parseIso: () => parsing(formatter(ISO, Locale.US)),
  parseText: () => parsing(formatter(TEXT, Locale.US)),
  fields: () => readingFields(Calendar.getInstance(zone, Locale.US)),
  addMonth: () => addingMonth(Calendar.getInstance(zone, Locale.US)),
  newFormatter: () => (millis) => formatter(ISO, Locale.US).format(new Date(millis)),
  formatZoneName: () => formatting(formatter(ZONED, Locale.US)),
  parseZoneName: () => parsing(formatter(ZONED, Locale.US)),
  formatRussian: () => formatting(formatter(RUSSIAN, russian)),
  parseRussian: () => parsing(formatter(RUSSIAN, russian)),
  fieldsJapanese: () => readingFields(Calendar.getInstance(zone, imperial)),
  formatJapanese: () => formatting(formatter(JAPANESE, imperial)),
  parseJapanese: () => parsing(formatter(JAPANESE, imperial)),
  fieldsIcu: () => readingFields(icu.Calendar.getInstance(icuZone, icuImperial)),
  formatIcu: () => formatting(icuFormatter()),
  parseIcu: () => parsing(icuFormatter()),
};
