const { TZDate, tz } = require('@date-fns/tz');
const { addMonths } = require('date-fns/addMonths');
const { format } = require('date-fns/format');
const { parse } = require('date-fns/parse');
const { ISO, TEXT, ZONE, digest } = require('../work.cjs');

const inZone = { in: tz(ZONE) };
const at = (millis) => new TZDate(millis, ZONE);
const formatIso = () => (millis) => format(millis, ISO, inZone);

module.exports = {
  formatIso,
  formatText: () => (millis) => format(millis, TEXT, inZone),
  parseIso: () => (text) => parse(text, ISO, 0).getTime(),
  parseText: () => (text) => parse(text, TEXT, 0, inZone).getTime(),
  fields: () => (millis) => {
    const date = at(millis);
    return digest(date.getFullYear(), date.getMonth(), date.getDate(), date.getHours());
  },
  addMonth: () => (millis) => addMonths(millis, 1, inZone).getTime(),
  // It has no formatter objects.
  newFormatter: formatIso,
};
