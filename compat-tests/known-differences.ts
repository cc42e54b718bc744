/** Every difference from the JVMs that remains, by cause. docs/known-differences.md is made from it. */
import type { Answer } from '../src/core/call-script';
import { shortIds } from '../src/core/zone/short-ids';
import { fieldOf, sameAnswer } from '../src/golden/script/answers';
import type { Difference, KnownDifference } from './harness/suite';

const NULL_POINTER = 'java.lang.NullPointerException';

/** A list of IDs with the short IDs at its end put in order. */
function withSortedTail(ids: Answer): string | undefined {
  if (!Array.isArray(ids)) return undefined;
  const count = shortIds(true).size;
  return JSON.stringify([...ids.slice(0, -count), ...ids.slice(-count).sort()]);
}

const RETIRED = '(?:adp|cnr|drh|drw|jw|mo|prp|scc|scr|sh|tl|tnf)';
const ILL_FORMED = '"(?:[^"]*[_./-][^"]*|.|\\d\\d|USA)"';
const RETIRED_WITH_ODD_PART = new RegExp(
  `"args":\\["(?:${RETIRED}-[A-Z][a-z]{3}[-"]|(?:${RETIRED}|nn)",(?:"[^"]*",)?${ILL_FORMED})`,
);

/** Refusals of a type that JavaScript cannot tell from one that the conversion takes. */
const INDISTINCT = /^[efga] != java\.lang\.(Integer|Long)$| != java\.lang\.Character$/;
const INT_AS_DATE = /^(\w) != java\.lang\.Integer$/;

/** The answer with the nearest double in place of each `BigDecimal`. */
function withoutBigDecimals(answer: Answer): Answer {
  return JSON.parse(JSON.stringify(answer), (_, part: Answer) => {
    if (fieldOf(part, 'object') !== 'BigDecimal') return part;
    const value = Number(fieldOf(part, 'text'));
    if (Object.is(value, -0)) return { double: '-0' };
    return Number.isSafeInteger(value) ? value : { double: String(value) };
  });
}

function refusesRange({ reference, actual }: Difference): boolean {
  return (
    reference === 'icu' &&
    fieldOf(actual, 'throws') === 'java.lang.UnsupportedOperationException' &&
    /^The (chinese|dangi|astronomical Islamic) calendar is supported /.test(
      String(fieldOf(actual, 'message')),
    )
  );
}

/** Of a custom zone ID: written with a minus sign, or with an exponent that overflows an `int`. */
function hasNegativePart(script: string): boolean {
  if (/"gmt[+-]([^"]*:)? *-/i.test(script)) return true;
  const power = /"gmt[+-](?:[^"]*:)?(\d+)e(\d\d?)\b/i.exec(script);
  return power !== null && BigInt.asIntN(32, BigInt(power[1]) * 10n ** BigInt(power[2])) < 0n;
}

const OUT_OF_RANGE =
  /outside the years that js-joda supports|values (-365961662 - 364522971|-999999 - 999999)\)/;

const messageOf = (answer: Answer): string =>
  String(typeof answer === 'string' ? answer : fieldOf(answer, 'message'));
const sameThrown = (a: Answer, b: Answer): boolean => fieldOf(a, 'throws') === fieldOf(b, 'throws');

function withSortedFields(text: string): string {
  return text.replace(
    /\{([^{}]*=[^{}]*)\}/g,
    (_, fields: string) => `{${fields.split(', ').sort().join(', ')}}`,
  );
}

export const knownDifferences: readonly KnownDifference[] = [
  {
    cause: 'Generated NullPointerException messages',
    explanation:
      'HotSpot words a null dereference from its own bytecode (`Cannot invoke "…" because "…" is null`). The same call throws the same class here, without that text.',
    matches: ({ expected, actual }) =>
      fieldOf(expected, 'throws') === NULL_POINTER &&
      fieldOf(actual, 'throws') === NULL_POINTER &&
      /^Cannot (invoke|read|load|store|assign) /.test(String(fieldOf(expected, 'message'))),
  },
  {
    cause: "Names that only a user's Calendar subclass can ask for",
    explanation:
      "If a subclass lets `AM_PM` pass 1, the JVM's standalone and narrow names go on into CLDR's day periods; if it calls its type `roc` or `islamic`, it gets that calendar's names. Profiles do not hold these, and `getDisplayName` throws `UnsupportedOperationException`.",
    matches: ({ actual }) =>
      /^No display names? for .*: override getDisplayName$/.test(messageOf(actual)),
  },
  {
    cause: 'Names of a zone given the ID GMT+0, GMT-0 or gmt',
    explanation:
      'JDK 17 fails with a NullPointerException when it names a zone to which `setID` or a constructor gave one of these IDs. Here it is named as any other unknown ID is.',
    matches: ({ reference, calls, expected, actual }) =>
      reference === 'jdk17' &&
      typeof actual === 'string' &&
      /getRawOffset\(\)" because "tz" is null$/.test(String(fieldOf(expected, 'message'))) &&
      /"(GMT[+-]0|gmt)"/.test(JSON.stringify(calls)),
  },
  {
    cause: 'Order of the short IDs in TimeZone.getAvailableIDs()',
    explanation:
      'JDK 25 lists the three-letter IDs last, in an order that changes each time the JVM starts. Here they are always in the order that JDK 17 has.',
    matches({ reference, calls, index, expected, actual }) {
      const step = calls[index];
      const listsAll =
        'class' in step &&
        'call' in step &&
        step.class === 'TimeZone' &&
        /^(getA|a)vailableIDs$/.test(step.call) &&
        !step.args?.length;
      return (
        reference === 'jdk25' &&
        listsAll &&
        Array.isArray(expected) &&
        withSortedTail(expected) === withSortedTail(actual)
      );
    },
  },
  {
    cause: "Timestamp's before and after with a Timestamp declared as a Date",
    explanation:
      "Java picks the overload by the argument's declared type, and then ignores its nanoseconds. Here its run-time class decides. Call scripts have no declared types, so no comparison meets this.",
    matches: () => false,
  },
  {
    cause: 'Overloads and hooks that JavaScript cannot tell apart',
    explanation:
      "An override of `java.util.Calendar`'s `roll` gets both its forms, and one of ICU's three-argument `format` always gets a `Calendar`. `format(null)` throws as Java's `Date` overload does, never as its `Object` one. ICU's overloads for `Locale` and `ULocale` are one method, as are those of `computeZoneOffset`. No comparison meets these.",
    matches: () => false,
  },
  {
    cause: 'The hash code of DecimalFormatSymbols',
    explanation:
      "The JVM's depends on an identity hash, and so on what it has done before. Here it follows from the symbols. No comparison meets this.",
    matches: () => false,
  },
  {
    cause: 'Zone names that depend on which locales the JVM used before',
    explanation:
      'Where CLDR has no name for a zone, a JVM makes one up, and while it stays cached gives it ' +
      "to that locale's children too: after a lookup in Locale.ROOT, French says GMT+03:00 for " +
      'UTC+03:00. The library answers as a JVM that has used no other locale. The comparisons ' +
      'switch that cache off in the referee, and check some locales on untouched JVMs.',
    matches: ({ calls, index, expected, actual }) =>
      expected === 'GMT+03:00' &&
      actual === 'UTC+03:00' &&
      JSON.stringify(calls.slice(0, index)).includes('"field":"ROOT"'),
  },
  {
    cause: 'The order of getAvailableLocales',
    explanation:
      'Java promises no order, and on JDK 25 it changes from one start to the next. The library ' +
      'gives the same locales, sorted by language tag.',
    matches: ({ calls, index, expected, actual }) =>
      Reflect.get(calls[index], 'call') === 'getAvailableLocales' &&
      Array.isArray(expected) &&
      Array.isArray(actual) &&
      sameAnswer({ set: expected }, { set: actual }),
  },
  {
    cause: 'A retired language code with a script or an ill-formed part',
    explanation:
      'A JVM recognizes some retired codes (tl, sh, mo, jw, cnr), and JDK 17 nn, only in certain steps of its ' +
      'search, so tl-Latn or new Locale("sh", "12") gets a mix of that language and the root. The ' +
      'library gives such a locale the data of the same code with an unknown script or region.',
    matches: ({ calls, expected, actual }) =>
      RETIRED_WITH_ODD_PART.test(JSON.stringify(calls[0])) &&
      [expected, actual].every((answer) => fieldOf(answer, 'throws') === undefined),
  },
  {
    cause: '-u-rg on sr-BA, sr-CS and zh-SG in JDK 17',
    explanation:
      "JDK 17 serves these three from Java 8's data, and stays with that for the region that `-u-rg` names. The library takes that region's usual patterns.",
    endsSequence: true,
    matches: ({ reference, calls }) =>
      reference === 'jdk17' && /"(sr-BA|sr-CS|zh-SG)-u-[^"]*rg-/.test(JSON.stringify(calls)),
  },
  {
    cause: 'A ULocale name with a stray character after its script',
    explanation:
      'Of a name such as `en_Latn x`, ICU keeps parts as a variant, and other parts in each method. The library ends the name with the script.',
    matches: ({ reference, calls, index, expected, actual }) =>
      reference === 'icu' &&
      [expected, actual].every((answer) => fieldOf(answer, 'throws') === undefined) &&
      /"[a-z\d]*[-_][a-z]{4}[^-_@a-z."]/i.test(JSON.stringify(calls.slice(0, index + 1))),
  },
  {
    cause: 'The name of a -u-rg region in a language that lacks it',
    explanation:
      "Where a language has no name for a country, `Locale.getDisplayName` shows the English one, but for the value of `-u-rg` the JVM shows the code (`rg: thzzzz`). The captured names do not tell a language's own from the borrowed ones, so the English name is shown there too.",
    matches: ({ expected, actual }) => {
      if (typeof expected !== 'string' || typeof actual !== 'string') return false;
      const [before, after] = expected.split(/(?<![-\w])[a-z]{2}zzzz\b/);
      if (after === undefined || !actual.startsWith(before) || !actual.endsWith(after))
        return false;
      return /^[A-Z][A-Za-z ]+$/.test(actual.slice(before.length, actual.length - after.length));
    },
  },
  {
    cause: 'The name of the language "root"',
    explanation:
      "Profiles hold a locale's names for the longer language codes that English has a name for. On JDK 25 `root` is not among them, though a language such as yrl names it. The library shows the code.",
    matches: ({ reference, calls, index, expected, actual }) =>
      reference === 'jdk25' &&
      typeof expected === 'string' &&
      /^root\b/.test(String(actual)) &&
      /"root[-"].*"getDisplay|"getDisplay.*"root[-"]/.test(JSON.stringify(calls[index])),
  },
  {
    cause: 'Java types that are one type in JavaScript',
    explanation:
      '`String.format` cannot tell `2` from `2L` or `2.0`, nor a `char` from a string of length 1, so it takes whichever suits the conversion. `%f` or `%tY` of an `int`, and `%d` or `%tY` of a whole `double`, give text where Java throws, the error for a `char` names `String`, and `%x` and `%o` show a small negative `long` in 32 bits.',
    matches: ({ calls, index, expected, actual }) => {
      if (
        typeof expected === 'string' &&
        typeof actual === 'string' &&
        /"long":"-\d{1,10}"/.test(JSON.stringify(calls[index]))
      )
        return /1777777777777|17777777777[67]|f{8}[89a-f][\da-f]{7}/i.test(expected);
      if (fieldOf(expected, 'throws') !== 'java.util.IllegalFormatConversionException')
        return false;
      const message = String(fieldOf(expected, 'message'));
      const isWhole = /"double":"(-0|-?\d{16,19})"/.test(JSON.stringify(calls[index]));
      if (isWhole && message.endsWith(' != java.lang.Double')) return true;
      const letter = INT_AS_DATE.exec(message)?.[1];
      const isDate =
        letter && new RegExp(`%[^a-zA-Z]*[tT]${letter}`).test(JSON.stringify(calls[index]));
      return Boolean(isDate) || INDISTINCT.test(message);
    },
  },
  {
    cause: 'The double 2^63 in a NumberFormat subclass',
    explanation:
      'An override of `format` is given a plain `number`, and ±2^63 stands for `Long.MAX_VALUE` or `MIN_VALUE`. Handed on to `super`, a `Double` of that value is printed as that `long`.',
    matches: ({ calls, index }) =>
      JSON.stringify(calls).includes('"new":"BracketFormat"') &&
      /"double":"-?9223372036854776000"/.test(JSON.stringify(calls.slice(index - 1, index + 1))),
  },
  {
    cause: 'No BigDecimal',
    explanation:
      "Where ICU's `DecimalFormat` parses a `BigDecimal`, the library gives the nearest `number`.",
    matches: ({ reference, expected, actual }) =>
      reference === 'icu' && sameAnswer(withoutBigDecimals(expected), actual),
  },
  {
    cause: "ICU's rough conversion of doubles",
    explanation:
      "ICU first converts a double roughly, and the sixteenth digit may be wrong. Under `ROUND_UNNECESSARY` it shows that in its error, and may throw for a value such as 7.6e73 that needs no rounding; its scientific format prints 1e23 as `0.09999999999999999E24`. The library uses the double's true digits.",
    endsSequence: true,
    matches: ({ reference, calls, index, expected, actual }) => {
      const refusesLongNumber = (answer: Answer): boolean =>
        /^Rounding is required on .* -?\d{15,}E/.test(messageOf(answer));
      if ([expected, actual].some(refusesLongNumber)) return true;
      const script = JSON.stringify(calls.slice(0, index + 1));
      const showsIt =
        /Scientific|E\+?0|setRoundingMode|"getInstance".*[[,]3\]/.test(script) ||
        fieldOf(actual, 'throws') === 'java.lang.ArithmeticException';
      const printed = JSON.stringify(
        calls.findLast((call, at) => at <= index && /"call":"format/.test(JSON.stringify(call))),
      );
      return reference === 'icu' && showsIt && /1e\+23"/.test(printed);
    },
  },
  {
    cause: "A format's toString in a -u-cu locale",
    explanation:
      "On JDK 25 it holds the locale's display name, and so the currency's name, which the library does not have. It throws `UnsupportedOperationException`.",
    matches: ({ expected, actual }) =>
      /^(Decimal|Message)Format \[locale: /.test(String(expected)) &&
      /names of currencies/.test(String(fieldOf(actual, 'message'))),
  },
  {
    cause: 'Number patterns of two billion digits',
    explanation:
      "Where unlimited digits make the JVM's `DecimalFormat.toPattern` run out of memory, the library refuses at its `formatWidth` limit.",
    matches: ({ expected, actual }) =>
      fieldOf(expected, 'throws') === 'java.lang.OutOfMemoryError' &&
      /formatWidth limit/.test(String(fieldOf(actual, 'message'))),
  },
  {
    cause: "Parts of ICU's number patterns that are left out",
    explanation:
      'Rounding increments (`0.05`), padding (`*x`) and currency names (`¤¤¤`) throw `UnsupportedOperationException`.',
    endsSequence: true,
    matches: ({ actual }) =>
      /^jvm-dates' ICU DecimalFormat does not support (rounding|padding|currency names)/.test(
        messageOf(actual),
      ),
  },
  {
    cause: 'An ICU plural or select with no branch for a value',
    explanation:
      'ICU accepts `o` or `oth` in place of `other`, and then formats the whole message in its place. That overflows its stack, unless `DOUBLE_REQUIRED` quotes the message away. The library throws `IllegalArgumentException`.',
    matches: ({ calls, expected, actual }) =>
      messageOf(actual).startsWith("Missing 'other' keyword in {") &&
      (fieldOf(expected, 'throws') === 'java.lang.StackOverflowError' ||
        JSON.stringify(calls).includes('DOUBLE_REQUIRED')),
  },
  {
    cause: 'WALLTIME_NEXT_VALID in a zone of the JDK',
    explanation:
      "In a zone of type `TIMEZONE_JDK`, ICU's search for the end of a skipped time overflows its stack at some early transitions, such as Conakry's in 1912. The library finds the transition.",
    endsSequence: true,
    matches: ({ calls, expected, actual }) =>
      fieldOf(expected, 'throws') === 'java.lang.StackOverflowError' &&
      fieldOf(actual, 'throws') === undefined &&
      JSON.stringify(calls).includes('"call":"setSkippedWallTimeOption","args":[2]'),
  },
  {
    cause: "Far-off years of ICU's astronomical calendars",
    explanation:
      'The Chinese and Dangi calendars are exact for the Gregorian years -2700 to 4700, and the astronomical Islamic one within 10,000 years of AH 1. Outside, they throw `UnsupportedOperationException` where ICU extrapolates, or hangs.',
    endsSequence: true,
    matches: refusesRange,
  },
  {
    cause: 'ICU zone IDs with a negative hour or minute',
    explanation:
      'ICU accepts an ID such as `GMT+-1:00`, or `GMT+12E13` whose hour overflows, and then returns whichever such zone it made first under the same cache key, even for a sound ID: after `GMT--3105`, `GMT+0:31` is five seconds off. Here the ID alone decides.',
    matches: ({ reference, calls, expected, actual }) =>
      reference === 'icu' &&
      fieldOf(expected, 'throws') === undefined &&
      fieldOf(actual, 'throws') === undefined &&
      hasNegativePart(JSON.stringify(calls)),
  },
  {
    cause: 'ICU zone IDs with punctuation in their numbers',
    explanation:
      "ICU reads the digits of an ID such as `GMT+5,30` with the default locale's number format, so the separators, signs and exponents that it accepts depend on that locale. Here they are always those of English.",
    matches: ({ reference, calls }) => {
      const text = JSON.stringify(calls);
      return (
        reference === 'icu' &&
        /"class":"(icu\.U)?Locale","call":"setDefault"/.test(text) &&
        /"gmt[+-][^"]*[ ,.'+e-][^"]*"/i.test(text)
      );
    },
  },
  {
    cause: "ICU's answers that depend on a JVM's history",
    explanation:
      "ICU4J shares some state within a JVM, such as style patterns cached without a locale's keywords; [ICU formats](icu-formats.md#what-depends-on-a-jvms-history) lists it. The library answers as a fresh JVM does. The generators give such locales a variant of their own, so comparisons meet only `setLeapMonthPattern`, which reaches symbols that were made apart.",
    endsSequence: true,
    matches: ({ calls, index, expected }) => {
      const script = JSON.stringify(calls.slice(0, index));
      const [, mark] = /"setLeapMonthPattern","args":\["(?:\{0\})?(.)/.exec(script) ?? [];
      const originals = script.match(/"(new|class)":"icu.DateFormatSymbols"/g) ?? [];
      return originals.length > 1 && mark !== undefined && String(expected).includes(mark);
    },
  },
  {
    cause: "js-joda's range of years",
    explanation:
      "`LocalDate`, `Instant` and the other ISO values are js-joda's, which end at year ±999,999; Java's go on to ±999,999,999. Making one beyond that throws a `DateTimeException` that says so.",
    matches({ actual, calls, index }) {
      if (OUT_OF_RANGE.test(messageOf(actual))) return true;
      // What follows from it: a variable left unset, or a call not made for want of its argument.
      const earlier = JSON.stringify(calls.slice(0, index));
      if (fieldOf(actual, 'skipped'))
        return /"class":"(Instant|LocalDate|IsoChronology)/.test(earlier);
      return /"class":"LocalDate","call":"of","args":\[-?\d{7}/.test(earlier);
    },
  },
  {
    cause: "js-joda's text for a year and month past 9999",
    explanation:
      "`YearMonth.toString()` is js-joda's, which puts a plus sign before a year of five digits or more.",
    matches: ({ expected, actual }) =>
      fieldOf(expected, 'object') === 'YearMonth' &&
      fieldOf(actual, 'text') === `+${fieldOf(expected, 'text')}`,
  },
  {
    cause: 'Identity hashes in java.time texts',
    explanation:
      'The JVM describes a few parts of a `DateTimeFormatter` by class and identity hash, which changes from run to run. The library names them.',
    matches({ expected, actual }) {
      const theirs = messageOf(expected)
        .replace(/java\.time\.format\.DateTimeFormatterBuilder\$\$Lambda\S+/, 'ZoneRegion')
        .replace(
          /java\.time\.format\.DateTimeFormatterBuilder\$(DefaultValue|ChronoPrinter)Parser@[0-9a-f]+/g,
          '$1',
        );
      const ours = messageOf(actual)
        .replace(/Default\([^()]*\)/g, 'DefaultValue')
        .replace(/Chronology(Id|Text)\(\)/g, 'ChronoPrinter');
      return theirs !== messageOf(expected) && sameThrown(expected, actual) && theirs === ours;
    },
  },
  {
    cause: 'Order of parsed fields',
    explanation:
      'The JVM keeps parsed fields in a table ordered by identity hash, which changes from run to run. It shows where a message lists the fields, and in which of several conflicts or faulty week fields is reported.',
    matches({ calls, expected, actual }) {
      if (!sameThrown(expected, actual)) return false;
      const [theirs, ours] = [messageOf(expected), messageOf(actual)];
      const [a, b] = [theirs, ours].map((text) => /Conflict found: Field (\S+) /.exec(text)?.[1]);
      if (a !== undefined && b !== undefined) return a !== b;
      const [conflict, foreign] = [
        /two different dates/,
        /must use the effective parsed chronology/,
      ];
      if ([conflict, foreign].every((fault) => fault.test(theirs) !== fault.test(ours))) {
        // A day number and a week date race to be resolved first.
        return /Pattern","args":\["[^"]*g|JulianFields/.test(JSON.stringify(calls));
      }
      const weekFault = /parsed: (integer overflow|Invalid value for \w+\[WeekFields)/;
      if (weekFault.test(theirs) && weekFault.test(ours))
        return theirs.split(' (valid')[0] !== ours.split(' (valid')[0];
      const swapped = ours.replace(/(two different dates: )(.*?-\d\d-\d\d) (.*)/, '$1$3 $2');
      if (swapped !== ours) return swapped === theirs;
      return theirs !== ours && withSortedFields(theirs) === withSortedFields(ours);
    },
  },
];
