/** Text that is parsed as a date, a number or a message. */
import * as jdk from '../../src';
import * as icu from '../../src/icu';
import * as sql from '../../src/sql';
import * as time from '../../src/time';
import { type Target, once, words } from './target';

const { US } = jdk.Locale;

const DATES = [
  ["yyyy-MM-dd'T'HH:mm:ss.SSSXXX", '2024-03-01T12:04:05.006+05:30'],
  ['EEE, d MMM yy h:mm a z', 'Fri, 1 Mar 24 1:04 PM GMT+01:00'],
  ['yyyyMMddHHmm', '202403011204'],
  ['zzzz G y D', 'Pacific Standard Time AD 2024 61'],
  ['Z YYYY ww', '-0800 2024 09'],
];
const DATE_TEXT = {
  samples: DATES.map(([, text]) => text),
  pieces: [...words('0 9 ٣ - + : . , E E9 a GMT Mar ∞ NaN \t \u200e'), ' '],
  shapes: [
    '2024-03-01T12:04:05.<<1>>Z',
    'Fri,<< >>x',
    'Fri, 1 Mar<<.>>',
    'GMT+<<0>>',
    '+<<0>>:',
    '1E<<9>>',
    '<<0>>1-',
  ],
};

const NUMBER_TEXT = {
  samples: ['-1,234.565', '1.5E-300', '(12%)', '$9,223,372,036,854,775,808', '0x1.8p1', '∞'],
  pieces: [...words('0 9 ٣ 1, , . - + E E9 % $ NaN \u200e'), ' '],
  shapes: words('0.<<0>>1 1<<0>>x 1<<0>>1 1E<<9>> 1E-<<0>>1 1.<<5>> 0x<<f>>p1 0x<<f>>x 1<<,>>'),
};
const NUMBER_PATTERNS = ['#,##0.###', '0.0E0', '#%;(#%)', '¤#,##0.00'];

/** A lenient and a strict use of each date pattern. */
function dateParsers(
  make: (pattern: string) => jdk.DateFormat | icu.DateFormat,
): ((text: string) => unknown)[] {
  return DATES.flatMap(([pattern]) => {
    const format = once(() => make(pattern));
    return [true, false].map((lenient) => (text: string) => {
      format().setLenient(lenient);
      return format().parse(text);
    });
  });
}

function parsers<T>(
  sources: readonly T[],
  make: (source: T) => { parse(text: string): unknown },
): ((text: string) => unknown)[] {
  return sources.map((source) => {
    const parser = once(() => make(source));
    return (text) => parser().parse(text);
  });
}

function timeFormatter(pattern: string, lenient: boolean): time.DateTimeFormatter {
  const builder = new time.DateTimeFormatterBuilder();
  if (lenient) builder.parseLenient().parseCaseInsensitive();
  return builder.appendPattern(pattern).toFormatter(US);
}

export const TEXT_TARGETS: readonly Target[] = [
  {
    name: 'SimpleDateFormat text',
    ...DATE_TEXT,
    uses: dateParsers((pattern) => new jdk.SimpleDateFormat(pattern, US)),
  },
  {
    name: 'ICU SimpleDateFormat text',
    ...DATE_TEXT,
    uses: [
      ...dateParsers((pattern) => new icu.SimpleDateFormat(pattern, icu.ULocale.US)),
      ...parsers(
        words('he@calendar=hebrew zh@calendar=chinese ja@calendar=japanese ar@calendar=islamic'),
        (name) => new icu.SimpleDateFormat('y-M-d', new icu.ULocale(name)),
      ),
      ...parsers([icu.ULocale.US], (locale) => icu.TimeZoneFormat.getInstance(locale)),
    ],
  },
  {
    name: 'DateTimeFormatter text',
    ...DATE_TEXT,
    samples: [...DATE_TEXT.samples, '2024-03-01T12:04:05+01:00[Europe/Paris]', '2024-W09-5'],
    uses: [
      ...parsers(DATES, ([pattern]) => timeFormatter(pattern, false)),
      ...parsers(DATES, ([pattern]) => timeFormatter(pattern, true)),
      (text) => time.DateTimeFormatter.ISO_WEEK_DATE.parse(text),
      (text) => time.ZonedDateTime.parse(text),
      (text) => time.Instant.parse(text),
      ...parsers(['O', 'X', 'VV'], (pattern) => timeFormatter(pattern, true)),
    ],
  },
  {
    name: 'Date.parse',
    samples: ['Sat, 12 Aug 1995 13:30:00 GMT+0430', '8/12/95 1:30 PM (a (nested) note) EST'],
    pieces: [...words('( ) () 0 9 / : - + , a Aug GMT pm'), ' '],
    shapes: ['<<(>><<)>>', '8/12/95 <<GMT >>'],
    uses: [(text) => jdk.Date.parse(text), (text) => new jdk.Date(text).toString()],
  },
  {
    name: 'java.sql valueOf',
    samples: ['2024-03-01', '12:04:05', '2024-3-1 12:04:05.123456789'],
    pieces: [...words('0 9 ٣ - + : .'), ' '],
    shapes: ['2024-03-01 12:04:05.<<1>>', '<<0>>1:2:3', '<< >>2024-03-01<< >>x'],
    uses: [sql.Date, sql.Time, sql.Timestamp].map((type) => (text) => `${type.valueOf(text)}`),
  },
  {
    name: 'Number text',
    ...NUMBER_TEXT,
    uses: [
      ...parsers(NUMBER_PATTERNS, (pattern) => new jdk.DecimalFormat(pattern)),
      (text) => jdk.Double.parseDouble(text),
      (text) => jdk.Long.parseLong(text),
      (text) => jdk.Integer.parseInt(text, 16),
    ],
  },
  {
    name: 'ICU number text',
    ...NUMBER_TEXT,
    uses: parsers(NUMBER_PATTERNS, (pattern) => new icu.DecimalFormat(pattern, icu.ULocale.US)),
  },
  {
    name: 'Message text',
    samples: ['a, b: 1,234 on 3/1/24 (one)'],
    pieces: [...words('a , : 9 / ( {0}'), ', ', ' '],
    shapes: ['a, b: <<9>> on'],
    uses: parsers(
      [jdk.MessageFormat, icu.MessageFormat],
      (Type) => new Type('{0}, {1}: {2,number} on {3,date,short} ({4,choice,0#none|1#one})', US),
    ),
  },
];
