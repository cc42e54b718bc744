/** Stepping through amounts like these would take minutes, which the guard counts as a hang. */
import * as jdk from '../src';
import * as icu from '../src/icu';
import * as time from '../src/time';
import { unlessHung } from './guard';

const HANG_SECONDS = 30;
const INTS = [2 ** 31 - 1, -(2 ** 31), 1_000_000_007, -123_456_789, 5_000_000];
const LONGS = [...INTS, 2n ** 63n - 1n, -(2n ** 63n), 2 ** 53 - 1];
const INSTANT = 1_709_294_645_006;
/** Instants and amounts: each amount from today, and the extremes from far away. */
const STEPS = [...INTS.map((amount) => [INSTANT, amount]), [1e17, INTS[0]], [-1e17, INTS[1]]];

/** The calls that hung, or threw anything but a Java exception. */
function failuresOf(calls: Iterable<[string, () => unknown]>): string[] {
  const failures = [];
  for (const [name, call] of calls) {
    try {
      unlessHung(HANG_SECONDS, call);
    } catch (error) {
      if (!(error instanceof jdk.Throwable)) failures.push(`${name}: ${error}`);
    }
  }
  return failures;
}

function* calendarCalls(
  calendar: jdk.Calendar | icu.Calendar,
  fieldCount: number,
): Generator<[string, () => unknown]> {
  for (const method of ['add', 'roll', 'set'] as const) {
    for (let field = 0; field < fieldCount; field++) {
      for (const [instant, amount] of STEPS) {
        const call = () => {
          calendar.setTimeInMillis(instant);
          calendar[method](field, amount);
          calendar.getTimeInMillis();
          calendar.get(jdk.Calendar.YEAR);
        };
        yield [`${method}(${field}, ${amount}) at ${instant}`, call];
      }
    }
  }
}

test.each(['gregory', 'buddhist', 'japanese'])('the JDK: %s', (type) => {
  const zone = jdk.TimeZone.getTimeZone('America/New_York');
  const calendar = jdk.Calendar.getInstance(zone, jdk.Locale.forLanguageTag(`en-u-ca-${type}`));
  expect(calendar.getCalendarType()).toBe(type);
  expect(failuresOf(calendarCalls(calendar, jdk.Calendar.FIELD_COUNT))).toEqual([]);
});

const ICU_TYPES = `gregorian buddhist japanese roc coptic ethiopic ethiopic-amete-alem indian persian
  hebrew islamic islamic-civil islamic-tbla islamic-umalqura chinese dangi`;

test.each(ICU_TYPES.split(/\s+/))('ICU: %s', (type) => {
  const zone = icu.TimeZone.getTimeZone('America/New_York');
  const calendar = icu.Calendar.getInstance(zone, new icu.ULocale(`en@calendar=${type}`));
  expect(calendar.getType()).toBe(type);
  expect(failuresOf(calendarCalls(calendar, calendar.getFieldCount()))).toEqual([]);
});

test.each([...time.Chronology.getAvailableChronologies()].map(String))('java.time: %s', (id) => {
  const zone = time.ZoneId.of('America/New_York');
  const zoned = time.Chronology.of(id).zonedDateTime(time.Instant.ofEpochMilli(INSTANT), zone);
  const units = [
    ...time.ChronoUnit.values(),
    time.IsoFields.WEEK_BASED_YEARS,
    time.IsoFields.QUARTER_YEARS,
  ];
  // ISO's classes are js-joda's, which take no bigint.
  const amounts = id === 'ISO' ? LONGS.map(Number) : LONGS;
  function* calls(): Generator<[string, () => unknown]> {
    for (const value of [zoned, zoned.toLocalDateTime(), zoned.toLocalDate()]) {
      for (const unit of units) {
        for (const amount of amounts) {
          yield [`${value} plus ${amount} ${unit}`, () => value.plus(amount, unit).toString()];
          yield [`${value} minus ${amount} ${unit}`, () => value.minus(amount, unit).toString()];
        }
      }
    }
  }
  expect(failuresOf(calls())).toEqual([]);
});
