import type { Answer } from '../../src/core/call-script';
import { fieldOf } from '../../src/golden/script/answers';
import type { KnownDifference } from '../harness/suite';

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

export const knownDifferences: KnownDifference[] = [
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
    cause: 'The zone that a shared name parses as in java.time',
    explanation:
      '`DateTimeFormatter` reads a name that several zones have as one of them, by a table that the public API does not show. Profiles infer it from the English names, and for about one name in a thousand pick another zone of that name.',
    matches({ calls, expected, actual }) {
      const readsNames =
        /"ofPattern","args":\["[^"]*[zv]|"appendPattern","args":\["[^"]*[zv]|ZoneText|Localized/.test(
          JSON.stringify(calls),
        );
      const [theirs, ours] = [expected, actual].map((answer) =>
        JSON.stringify(answer).replace(/(?<=,|"text":"|\[)[A-Z][a-zA-Z]+\/[\w/+-]+/g, 'region'),
      );
      const isPrinted = typeof expected === 'string' && !expected.startsWith('{');
      return readsNames && !isPrinted && theirs === ours;
    },
  },
  {
    cause: 'Order of parsed fields',
    explanation:
      'The JVM keeps parsed fields in a table ordered by identity hash, which changes from run to run. It shows where a message lists the fields, and in which of several conflicts is reported.',
    matches({ expected, actual }) {
      if (!sameThrown(expected, actual)) return false;
      const [theirs, ours] = [messageOf(expected), messageOf(actual)];
      const [a, b] = [theirs, ours].map((text) => /Conflict found: Field (\S+) /.exec(text)?.[1]);
      if (a !== undefined && b !== undefined) return a !== b;
      const swapped = ours.replace(/(two different dates: )(.*?-\d\d-\d\d) (.*)/, '$1$3 $2');
      if (swapped !== ours) return swapped === theirs;
      return theirs !== ours && withSortedFields(theirs) === withSortedFields(ours);
    },
  },
];
