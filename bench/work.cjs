/** What every contender shares. jvm/Bench.java has the same. */
exports.ZONE = 'America/New_York';
exports.ISO = "yyyy-MM-dd'T'HH:mm:ss.SSSXXX";
exports.TEXT = 'EEE, dd MMM yyyy HH:mm:ss';

/** One number that depends on all four fields. `month` counts from 0. */
exports.digest = (year, month, day, hour) => ((year * 12 + month) * 32 + day) * 24 + hour;
