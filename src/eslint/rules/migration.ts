/** Every use of the legacy API, with its modern counterparts. */
import type { FileAnalysis } from '../analysis/file';
import { isA } from '../analysis/library';
import type { Finding, Searches } from '../rule';

/** In java.time, and in Temporal. */
type Counterparts = readonly [string, string];

interface LegacyClass {
  readonly types: readonly string[];
  readonly counterparts: Counterparts;
  readonly methods?: readonly (readonly [RegExp, Counterparts])[];
}

const COMPARING = [
  /^(before|after|compareTo)$/,
  ['isBefore, isAfter or compareTo', 'compare'],
] as const;

/** Subclasses come before their bases. */
const LEGACY: readonly LegacyClass[] = [
  { types: ['sql.Date'], counterparts: ['LocalDate', 'Temporal.PlainDate'] },
  { types: ['sql.Time'], counterparts: ['LocalTime', 'Temporal.PlainTime'] },
  { types: ['sql.Timestamp'], counterparts: ['Instant or LocalDateTime', 'Temporal.Instant'] },
  {
    types: ['Date'],
    counterparts: ['Instant', 'Temporal.Instant'],
    methods: [
      COMPARING,
      [/^getTime$/, ['Instant.toEpochMilli', 'epochMilliseconds']],
      [/^[gs]et(?!Time$)/, ['ZonedDateTime', 'Temporal.ZonedDateTime']],
    ],
  },
  { types: ['icu.JapaneseCalendar'], counterparts: ['JapaneseDate', "withCalendar('japanese')"] },
  {
    types: ['Calendar', 'Calendar.Builder', 'icu.Calendar'],
    counterparts: ['ZonedDateTime', 'Temporal.ZonedDateTime'],
    methods: [
      COMPARING,
      [/^add$/, ['ZonedDateTime.plus', 'add']],
      [/^(set|roll|clear)$/, ['ZonedDateTime.with', 'with']],
      [/^get$/, ['ZonedDateTime.get', 'a property such as month, which counts from 1']],
      [/^getActualM/, ['ZonedDateTime.range', 'daysInMonth or daysInYear']],
      [/^getTime(InMillis)?$/, ['ZonedDateTime.toInstant', 'toInstant']],
      [/^setTimeZone$/, ['ZonedDateTime.withZoneSameInstant', 'withTimeZone']],
    ],
  },
  {
    types: ['TimeZone', 'icu.TimeZone'],
    counterparts: ['ZoneId', "a zone's ID"],
    methods: [[/Offset$|Daylight|DST/, ['ZoneRules', 'offsetNanoseconds']]],
  },
  {
    types: ['DateFormat', 'icu.DateFormat'],
    counterparts: ['DateTimeFormatter', 'toLocaleString or toString'],
    methods: [[/^parse/, ['DateTimeFormatter.parse', 'from, which reads ISO 8601 only']]],
  },
  {
    types: ['DateFormatSymbols', 'icu.DateFormatSymbols'],
    counterparts: ['Month.getDisplayName or DayOfWeek.getDisplayName', 'toLocaleString'],
  },
];

/** These are the way out. */
const BRIDGES = /^to(Instant|ZonedDateTime|ZoneId|Local(Date|Time|DateTime)|JSDate)$/;

function* legacyUses(file: FileAnalysis): Generator<Finding> {
  const uses = file
    .uses(LEGACY.flatMap(({ types }) => types))
    .filter(({ method }) => !BRIDGES.test(method));
  const subclasses = [...file.nodes('ClassDeclaration'), ...file.nodes('ClassExpression')].flatMap(
    ({ superClass }) =>
      superClass
        ? [{ node: superClass, property: undefined, type: file.pathOf(superClass), method: 'new' }]
        : [],
  );
  for (const { node, property, type, method } of [...uses, ...subclasses]) {
    const legacy = LEGACY.find(({ types }) => isA(type, ...types));
    if (legacy === undefined) continue;
    const [javaTime, temporal] =
      legacy.methods?.find(([names]) => names.test(method))?.[1] ?? legacy.counterparts;
    yield {
      node: property ?? node,
      detail: `${type}${method === 'new' ? '' : `.${method}`} is legacy.`,
      remedy: `In java.time, use ${javaTime}; in Temporal, ${temporal}.`,
    };
  }
}

export const migrationSearches: Searches = { 'legacy-api': legacyUses };
