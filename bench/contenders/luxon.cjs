const { DateTime, IANAZone } = require('luxon');
const { TEXT, ZONE, digest } = require('../work.cjs');

const ISO = "yyyy-MM-dd'T'HH:mm:ss.SSSZZ";
const options = { zone: IANAZone.create(ZONE), locale: 'en-US' };
const at = (millis) => DateTime.fromMillis(millis, options);
const formatIso = () => (millis) => at(millis).toFormat(ISO);

function parsing(pattern) {
  const parser = DateTime.buildFormatParser(pattern, options);
  return (text) => DateTime.fromFormatParser(text, parser, options).toMillis();
}

module.exports = {
  formatIso,
  formatText: () => (millis) => at(millis).toFormat(TEXT),
  parseIso: () => parsing(ISO),
  parseText: () => parsing(TEXT),
  fields: () => (millis) => {
    const date = at(millis);
    return digest(date.year, date.month - 1, date.day, date.hour);
  },
  addMonth: () => (millis) => at(millis).plus({ months: 1 }).toMillis(),
  // It has no formatter objects.
  newFormatter: formatIso,
};
