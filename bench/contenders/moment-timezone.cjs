const moment = require('moment-timezone');
const { ZONE, digest } = require('../work.cjs');

const ISO = 'YYYY-MM-DD[T]HH:mm:ss.SSSZ';
const TEXT = 'ddd, DD MMM YYYY HH:mm:ss';
const formatIso = () => (millis) => moment.tz(millis, ZONE).format(ISO);

module.exports = {
  formatIso,
  formatText: () => (millis) => moment.tz(millis, ZONE).format(TEXT),
  parseIso: () => (text) => moment.utc(text, ISO).valueOf(),
  parseText: () => (text) => moment.tz(text, TEXT, ZONE).valueOf(),
  fields: () => (millis) => {
    const date = moment.tz(millis, ZONE);
    return digest(date.year(), date.month(), date.date(), date.hour());
  },
  addMonth: () => (millis) => moment.tz(millis, ZONE).add(1, 'month').valueOf(),
  // It has no formatter objects.
  newFormatter: formatIso,
};
