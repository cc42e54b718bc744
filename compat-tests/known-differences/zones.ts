import type { Answer } from '../../src/core/call-script';
import { shortIds } from '../../src/core/zone/short-ids';
import { fieldOf } from '../../src/golden/script/answers';
import type { KnownDifference } from '../harness/suite';

/** A list of IDs with the short IDs at its end put in order. */
function withSortedTail(ids: Answer): string | undefined {
  if (!Array.isArray(ids)) return undefined;
  const count = shortIds(true).size;
  return JSON.stringify([...ids.slice(0, -count), ...ids.slice(-count).sort()]);
}

export const knownDifferences: KnownDifference[] = [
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
];
