/** What code around a format needs from `java.lang`. */
import {
  IllegalArgumentException,
  ParseException,
  RuntimeException,
  Throwable,
} from '../../../src';
import { assign, call, callStatic, construct, ref } from '../../../src/core/call-script';
import type { Suite } from '../../harness/suite';
import { charsClass } from '../../subclasses/chars';

const PIECES = ['a', 'é', '年', '𠮷', '\ud842', '\udfb7'];
const EXTREMES = [-(2 ** 31), 2 ** 31 - 1];

export const suites: Suite[] = [
  {
    name: 'date-formats/code-points',
    references: ['jdk25', 'jdk17'],
    weight: 0.2,
    classes: [charsClass],
    generate(random) {
      const text = random.repeat(0, 6, () => random.pick(PIECES)).join('');
      const index = (): number =>
        random.chance(0.05) ? random.pick(EXTREMES) : random.int(-1, text.length + 1);
      const buffer = ref('b');
      return [
        assign('b', construct('StringBuffer', text)),
        call(buffer, 'ensureCapacity', random.int(-1, 100)),
        call(buffer, 'codePointBefore', index()),
        call(buffer, 'codePointCount', index(), index()),
        call(buffer, 'offsetByCodePoints', index(), random.pick([index(), -1, -2, -3])),
        call(buffer, 'trimToSize'),
        callStatic('Chars', 'copied', buffer, index(), index(), random.int(0, 12), index()),
      ];
    },
  },
  {
    name: 'date-formats/wrapped-exceptions',
    references: ['jdk25', 'jdk17'],
    classes: [Throwable, RuntimeException, IllegalArgumentException, ParseException].map(
      (type) => ({ javaName: type.javaName, type, showsText: true }),
    ),
    cases: Object.fromEntries(
      ['RuntimeException', 'IllegalArgumentException'].map((type) => [
        `${type} takes its message from its cause`,
        [
          assign('e', construct(type, construct('ParseException', 'Unparseable date: "x"', 0))),
          call(ref('e'), 'getMessage'),
          call(ref('e'), 'getCause'),
          call(construct(type, construct('RuntimeException')), 'getMessage'),
          call(construct(type, 'Bad date', ref('e')), 'getCause'),
        ],
      ]),
    ),
  },
];
