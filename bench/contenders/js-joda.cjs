const { DateTimeFormatter, Instant, LocalDateTime, ZoneId } = require('@js-joda/core');
require('@js-joda/timezone');
require('@js-joda/locale_en-us');
const { Locale } = require('@js-joda/locale');
const { ISO, TEXT, ZONE, digest } = require('../work.cjs');

const zone = ZoneId.of(ZONE);
const iso = DateTimeFormatter.ofPattern(ISO);
const english = DateTimeFormatter.ofPattern(TEXT).withLocale(Locale.US);
const at = (millis) => Instant.ofEpochMilli(millis).atZone(zone);

module.exports = {
  formatIso: () => (millis) => iso.format(at(millis)),
  formatText: () => (millis) => english.format(at(millis)),
  parseIso: () => (text) => iso.parse(text, Instant.FROM).toEpochMilli(),
  parseText: () => (text) =>
    LocalDateTime.parse(text, english).atZone(zone).toInstant().toEpochMilli(),
  fields: () => (millis) => {
    const date = at(millis);
    return digest(date.year(), date.monthValue() - 1, date.dayOfMonth(), date.hour());
  },
  addMonth: () => (millis) => at(millis).plusMonths(1).toInstant().toEpochMilli(),
  newFormatter: () => (millis) => DateTimeFormatter.ofPattern(ISO).format(at(millis)),
};
