/** What a pattern prints, it parses back. These go through the classes, which hold the locale data. */
import fc from 'fast-check';
import * as jdk from '../src';
import * as icu from '../src/icu';
import * as time from '../src/time';

const RUNS = { seed: 1, numRuns: 300 };
const { US } = jdk.Locale;

// From 1972, when the last offset with seconds went, to the year 9000.
const instants = fc.integer({ min: 1e11, max: 2.2e14 });
const zones = fc.constantFrom('UTC', 'America/St_Johns', 'Australia/Lord_Howe', 'Asia/Kathmandu');

const FIELDS = [
  ['y', 'yyyy'],
  ['M', 'MM', 'MMM', 'MMMM'],
  ['d', 'dd'],
  ['HH', 'H', 'h a', 'K a'],
  ['m', 'mm'],
  ['s', 'ss'],
  ['SSS'],
  ['XXX', 'Z'],
  ['EEE', 'EEEE'],
];

/** Patterns that hold a whole instant, in any order. */
const datePatterns = fc
  .tuple(...FIELDS.map((forms) => fc.constantFrom(...forms)))
  .chain((fields) => fc.shuffledSubarray(fields, { minLength: fields.length }))
  .chain((fields) => fc.constantFrom('|', ' / ', " 'o''c' ").map((gap) => fields.join(gap)));

test.each([
  ['the JDK', jdk],
  ['ICU', icu],
] as const)('a date pattern of %s', (_, api) => {
  const property = fc.property(datePatterns, zones, instants, (pattern, zone, millis) => {
    const format = new api.SimpleDateFormat(pattern, US);
    format.setTimeZone(api.TimeZone.getTimeZone(zone) as never);
    return format.parse(format.format(new jdk.Date(millis))).getTime() === millis;
  });
  fc.assert(property, RUNS);
});

test('a date pattern of java.time', () => {
  const property = fc.property(datePatterns, zones, instants, (pattern, zone, millis) => {
    const formatter = time.DateTimeFormatter.ofPattern(pattern, US);
    const zoned = time.Instant.ofEpochMilli(millis).atZone(time.ZoneId.of(zone));
    const parsed = time.ZonedDateTime.parse(formatter.format(zoned), formatter);
    return parsed.toInstant().toEpochMilli() === millis;
  });
  fc.assert(property, RUNS);
});

test.each([
  [
    'the JDK',
    (pattern: string) => new jdk.DecimalFormat(pattern, new jdk.DecimalFormatSymbols(US)),
  ],
  ['ICU', (pattern: string) => new icu.DecimalFormat(pattern, icu.ULocale.US)],
])('a number pattern of %s, and the one that toPattern gives', (_, make) => {
  const patterns = fc.stringMatching(/^(x|'#')?(#,##)?0{1,3}\.0{0,2}#{2,4}(kg)?$/);
  const property = fc.property(patterns, fc.integer(), (pattern, hundredths) => {
    const format = make(pattern);
    const text = format.format(hundredths / 100);
    expect(make(format.toPattern()).format(hundredths / 100)).toBe(text);
    expect(format.parse(text)).toBe(hundredths / 100);
  });
  fc.assert(property, RUNS);
});
