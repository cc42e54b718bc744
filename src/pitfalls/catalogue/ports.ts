/** Traps that only a port meets: the Java is right, and the same words in TypeScript are not. */
import type { PitfallEntries } from './entry';

export const portPitfalls = {
  'integer-division': {
    title: '`/` where Java divided integers',
    explanation: 'Java drops the fraction, and JavaScript keeps it.',
    remedy:
      'Write `Math.trunc(a / b)`. Where Java divided by a `double`, write the divisor as `1000.0`.',
    foundBy: 'lint',
    example: {
      code: `new Date(90000).getTime() / 60000`,
      gives: '1',
      port: { gives: '1.5' },
    },
  },
  'date-identity': {
    title: '`===` between dates',
    explanation:
      '`===` asks whether two objects are the same one, not whether they hold the same instant.',
    remedy: 'Use `equals`.',
    foundBy: 'lint',
    example: {
      code: `new Date(0).equals(new Date(0))`,
      gives: 'true',
      port: { code: 'new Date(0) === new Date(0)', gives: 'false' },
    },
  },
  'millis-truncation': {
    title: '`| 0` on epoch milliseconds',
    explanation: "JavaScript's bit operators work on 32 bits, where Java's keep all of a `long`.",
    remedy: 'Use `Math.trunc`, or the `bigint` getter.',
    foundBy: 'lint',
    example: {
      code: `new Date(1700000000000L).getTime() | 0`,
      gives: '1700000000000',
      port: { gives: '-807049216' },
    },
  },
  'global-date': {
    title: "The global `Date` used as Java's",
    explanation:
      "Without the import, `Date` is JavaScript's. It lacks Java's methods, and does not count years from 1900.",
    remedy: 'Import `Date` from `jvm-dates`.',
    foundBy: 'lint',
    example: {
      code: `new Date(124, 0, 1).getYear()`,
      gives: '124',
      port: { code: 'new globalThis.Date(124, 0, 1).getYear()', gives: '-1776' },
    },
  },
  'date-as-key': {
    title: 'A date as a key',
    explanation:
      "Java's collections find a key by `equals`. A JavaScript `Map`, `Set` or array finds only the same object.",
    remedy: 'Use `getTime()` as the key.',
    foundBy: 'lint',
    example: {
      code: `Set.of(new Date(0)).contains(new Date(0))`,
      gives: 'true',
      port: { code: 'new Set([new Date(0)]).has(new Date(0))', gives: 'false' },
    },
  },
  'shared-across-await': {
    title: 'A shared formatter or calendar across an `await`',
    explanation:
      'Other calls run during an `await`, and may change a shared object that this one had set up.',
    remedy: 'Set it up after the `await`, or use a copy of your own.',
    foundBy: 'lint',
    example: {
      code: `var shared = new SimpleDateFormat("HH:mm", Locale.US);
shared.setTimeZone(TimeZone.getTimeZone("Asia/Tokyo"));
// What another call does during the await:
shared.setTimeZone(TimeZone.getTimeZone("UTC"));
shared.format(new Date(0))`,
      gives: '00:00',
    },
  },
  'rounded-long': {
    title: 'A `long` that was rounded',
    explanation: 'A `number` holds integers exactly only up to 2^53.',
    remedy: 'Use the `bigint` getter, such as `getTimeBigInt()`.',
    foundBy: 'run time',
    example: {
      code: `new Date(Long.MAX_VALUE).getTime()`,
      gives: '9223372036854775807',
      port: { gives: '9223372036854776000' },
    },
  },
  'legacy-api': {
    title: 'Any use of the legacy API',
    explanation:
      'The legacy classes are mutable, so a value can change under whoever else holds it.',
    remedy: 'Move to the java.time or Temporal counterpart that the message names.',
    foundBy: 'lint',
    example: {
      code: `var start = new Date(0);
var end = start;
end.setTime(1000);
start.getTime()`,
      gives: '1000',
    },
  },
} as const satisfies PitfallEntries;
