import { fieldOf } from '../../src/golden/script/answers';
import type { KnownDifference } from '../harness/suite';

const NULL_POINTER = 'java.lang.NullPointerException';

export const knownDifferences: KnownDifference[] = [
  {
    cause: 'Generated NullPointerException messages',
    explanation:
      'HotSpot words a null dereference from its own bytecode (`Cannot invoke "…" because "…" is null`). The same call throws the same class here, without that text.',
    matches: ({ expected, actual }) =>
      fieldOf(expected, 'throws') === NULL_POINTER &&
      fieldOf(actual, 'throws') === NULL_POINTER &&
      /^Cannot (invoke|read|load|store|assign) /.test(String(fieldOf(expected, 'message'))),
  },
];
