import type { Answer } from '../../src/core/call-script';
import { shortIds } from '../../src/core/zone/short-ids';
import type { KnownDifference } from '../harness/suite';

/** A list of IDs with the short IDs at its end put in order. */
function withSortedTail(ids: Answer): string | undefined {
  if (!Array.isArray(ids)) return undefined;
  const count = shortIds(true).size;
  return JSON.stringify([...ids.slice(0, -count), ...ids.slice(-count).sort()]);
}

export const knownDifferences: KnownDifference[] = [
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
