import type { Answer } from '../../src/core/call-script';
import { fieldOf } from '../../src/golden/script/answers';
import type { KnownDifference } from '../harness/suite';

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
    matches: ({ actual }) =>
      messageOf(actual).includes('is outside the years that js-joda supports'),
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
      return theirs !== ours && withSortedFields(theirs) === withSortedFields(ours);
    },
  },
];
